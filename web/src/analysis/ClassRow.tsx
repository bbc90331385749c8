import { useContext, useState } from 'preact/hooks';
import type { ClassFinding } from '../engine/protocol.ts';
import { turtle } from '../syntax/languages.ts';
import { Button, CopyButton } from '../ui/Button.tsx';
import { Code } from '../ui/Code.tsx';
import { Icon } from '../ui/Icon.tsx';
import { LongList } from './LongList.tsx';
import { OpenExample } from './open-example.ts';
import type { Show } from './RulePlace.tsx';
import { RulePlace } from './RulePlace.tsx';

const PREVIEW_CHARACTERS = 4000;
const ICONS = { satisfiable: 'holds', unsatisfiable: 'warning', unknown: 'unchecked' } as const;

function Example({ name, example }: { name: string; example: string }) {
  const openExample = useContext(OpenExample);
  const triples = example.replace(/^(@prefix .*\n)+\n/, '').trimEnd();
  const isCut = triples.length > PREVIEW_CHARACTERS;
  return (
    <div class="query">
      <div class="query-bar">
        <Button
          label={`Open in the editor: example of ${name}`}
          onClick={() => openExample(example)}
        >
          Open in the editor
        </Button>
        <CopyButton label={`Copy the example of ${name}`} text={() => example}>
          Copy
        </CopyButton>
      </div>
      <pre>
        <Code text={triples.slice(0, PREVIEW_CHARACTERS) + (isCut ? '…' : '')} language={turtle} />
      </pre>
    </div>
  );
}

export function ClassRow({ finding, show }: { finding: ClassFinding; show: Show }) {
  const { name, status, example, explanation, conflict } = finding;
  const [isOpen, setOpen] = useState(false);
  const title = (
    <>
      <Icon name={ICONS[status]} />
      <code>{name}</code>
      <span class="analysis-status">{status}</span>
    </>
  );
  return (
    <li class="analysis-class" data-status={status}>
      {status === 'unknown' ? (
        <div class="analysis-title">{title}</div>
      ) : (
        <button
          type="button"
          class="analysis-title"
          aria-expanded={example ? isOpen : undefined}
          onClick={() => (example ? setOpen(!isOpen) : show(conflict))}
        >
          {title}
          <span class="analysis-more">
            {example ? 'Example' : 'Show the conflict'}
            {example && <Icon name="chevron" />}
          </span>
        </button>
      )}
      {explanation && <p>{explanation}</p>}
      <LongList items={conflict}>
        {(rule) => <RulePlace key={rule.id} rule={rule} show={show} />}
      </LongList>
      {example && isOpen && <Example name={name} example={example} />}
    </li>
  );
}

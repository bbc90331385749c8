import { signal } from '@preact/signals';
import type { Omission, Target } from '../engine/protocol.ts';
import type { PanelProps } from '../panels/props.ts';
import { turtle } from '../syntax/languages.ts';
import { Button, CopyButton } from '../ui/Button.tsx';
import { Code } from '../ui/Code.tsx';
import { download } from '../ui/download.ts';
import { Icon } from '../ui/Icon.tsx';
import { useAnswer } from '../ui/use-answer.ts';
import { count, plural } from '../ui/words.ts';

const PREVIEW_CHARACTERS = 20_000;
const LISTED_OMISSIONS = 50;

// Outside the component, so that the choice outlasts a visit to another tab.
const chosen = signal('');
const switchesOn = signal<string[]>([]);

function Omissions({ omitted }: { omitted: Omission[] }) {
  if (omitted.length === 0) return null;
  const unlisted = omitted.length - LISTED_OMISSIONS;
  return (
    <div class="export-omitted">
      <strong>
        <Icon name="warning" /> {plural(omitted.length, 'rule')} left out
      </strong>
      <ul>
        {omitted.slice(0, LISTED_OMISSIONS).map(({ rule, label, line, reason }) => (
          <li key={rule}>
            <code>{label}</code> (line {line}). {reason}
          </li>
        ))}
        {unlisted > 0 && <li>And {count(unlisted)} more.</li>}
      </ul>
    </div>
  );
}

function Preview({ text, target }: { text: string; target: Target }) {
  const shown = text.slice(0, PREVIEW_CHARACTERS).trimEnd();
  return (
    <>
      <pre>
        {target.mediaType === 'text/turtle' ? (
          <Code text={shown} language={turtle} />
        ) : (
          <code>{shown}</code>
        )}
      </pre>
      {text.length > PREVIEW_CHARACTERS && (
        <p class="hint">This is only the start. Copy and Download give all of it.</p>
      )}
    </>
  );
}

function Choices({ targets, target }: { targets: Target[]; target: Target }) {
  const toggle = (name: string, isOn: boolean) => {
    const others = switchesOn.value.filter((other) => other !== name);
    switchesOn.value = isOn ? [...others, name] : others;
  };
  return (
    <>
      <fieldset class="switch" aria-label="Language">
        {targets.map(({ name, title }) => (
          <button
            type="button"
            key={name}
            aria-pressed={name === target.name}
            onClick={() => {
              chosen.value = name;
            }}
          >
            {title}
          </button>
        ))}
      </fieldset>
      {target.switches.map(({ name, title }) => (
        <label key={name}>
          <input
            type="checkbox"
            checked={switchesOn.value.includes(name)}
            onChange={({ currentTarget }) => toggle(name, currentTarget.checked)}
          />
          {title}
        </label>
      ))}
    </>
  );
}

/** The description in the language of one's choice, and what that language cannot say. */
export function DescriptionExport({ targets, result }: PanelProps & { targets: Target[] }) {
  const target = targets.find(({ name }) => name === chosen.value) ?? (targets[0] as Target);
  const on = target.switches.map(({ name }) => name).filter((n) => switchesOn.value.includes(n));
  const { value, error } = useAnswer(
    () => result.ask('tools.exportDescription', target.name, on),
    [result, target.name, on.join()],
  );
  const exported = value?.target === target.name ? value : null;
  const save = (text: string) => download(target.file, target.mediaType, text);

  return (
    <section aria-labelledby="export-description">
      <h3 id="export-description">The description in another language</h3>
      <div class="query">
        <div class="query-bar">
          <Choices targets={targets} target={target} />
          {exported && (
            <span class="export-actions">
              <CopyButton label="Copy the export" text={() => exported.text}>
                Copy
              </CopyButton>
              <Button
                icon="download"
                label={`Download ${target.file}`}
                onClick={() => save(exported.text)}
              >
                Download
              </Button>
            </span>
          )}
        </div>
        <p class="hint">{target.about}</p>
        {exported && <Omissions omitted={exported.omitted} />}
        {exported && <Preview text={exported.text} target={target} />}
        {value === null && <p>The description can be exported once it has no errors.</p>}
        {error && <p role="alert">{error}</p>}
      </div>
    </section>
  );
}

import type { Signal } from '@preact/signals';
import type { Rule } from '../engine/protocol.ts';
import type { PanelProps } from '../panels/props.ts';
import { RuleName } from '../panels/RuleName.tsx';
import type { QueryOptions } from '../state/workspace.ts';
import { CopyButton } from '../ui/Button.tsx';
import { Formula } from '../ui/Formula.tsx';
import { StatusMark } from '../ui/Icon.tsx';
import { count, plural, STATUS_WORDS } from '../ui/words.ts';
import { QueryView } from './QueryView.tsx';

function outcome({ status, checked, violations }: Rule): string {
  if (status === 'holds') return checked ? `holds for ${plural(checked, 'node')}` : 'holds';
  if (status !== 'violated') return STATUS_WORDS[status].toLowerCase();
  if (checked < violations) return 'violated';
  return `violated by ${count(violations)} of ${plural(checked, 'node')}`;
}

interface Props extends PanelProps {
  index: number;
  isOpen: boolean;
  options: Signal<QueryOptions>;
  onToggle(): void;
}

export function RuleRow({ workspace, result, index, isOpen, options, onToggle }: Props) {
  const rule = result.rule(index);
  const isSelected = workspace.selection.within(result)?.rules.includes(index) ?? false;
  return (
    <li class="rule" aria-current={isSelected} data-status={rule.status}>
      <button type="button" class="row-button" aria-expanded={isOpen} onClick={onToggle}>
        <StatusMark status={rule.status} />
        <span class="rule-title">
          <RuleName rule={rule} />
          <span class="rule-outcome">{outcome(rule)}</span>
        </span>
        <span class="message">{rule.english}</span>
        <Formula text={rule.fol} />
      </button>
      {isOpen && (
        <div class="rule-detail">
          <div class="rule-sources">
            {rule.sources.map(({ line, how, from }) => (
              <span key={`${from} ${how}`}>
                <button
                  type="button"
                  class="link"
                  onClick={() => workspace.goTo('description', from)}
                >
                  Line {line}
                </button>
                , {how}
              </span>
            ))}
            <CopyButton text={() => rule.latex}>Copy as LaTeX</CopyButton>
          </div>
          <QueryView workspace={workspace} result={result} rule={index} options={options} />
        </div>
      )}
    </li>
  );
}

import type { Evidence } from '../engine/protocol.ts';
import { Formula } from '../ui/Formula.tsx';
import { Icon, StatusMark } from '../ui/Icon.tsx';
import { plural } from '../ui/words.ts';
import { Fixes } from './Fixes.tsx';
import type { PanelProps } from './props.ts';
import { Quotes } from './Quotes.tsx';
import { RuleName } from './RuleName.tsx';

/** How many lines a violation quotes while it is not selected. */
const BRIEF_LINES = 3;

function firstLines(evidence: Evidence[]): Evidence[] {
  // The excerpts of a very long line differ, and each is quoted by itself.
  const keyOf = ({ excerpt }: Evidence) => `${excerpt.line} ${excerpt.text}`;
  const lines = [...new Set(evidence.map(keyOf))].slice(0, BRIEF_LINES);
  return evidence.filter((place) => lines.includes(keyOf(place)));
}

interface HeadingProps extends PanelProps {
  index: number;
  isCollapsed: boolean;
  onToggle(): void;
}

export function RuleHeading({ workspace, result, index, isCollapsed, onToggle }: HeadingProps) {
  const rule = result.rule(index);
  const selected = workspace.selection.within(result);
  const isSelected = selected?.violations.length === 0 && selected.rules.includes(index);
  return (
    <li class="rule-heading" aria-current={isSelected}>
      <button type="button" class="row-button" aria-expanded={!isCollapsed} onClick={onToggle}>
        <Icon name="chevron" />
        <RuleName rule={rule} />
        {rule.violations > 1 && <span class="badge">{plural(rule.violations, 'violation')}</span>}
      </button>
      <button type="button" class="link" onClick={() => workspace.pick(result, { rules: [index] })}>
        line {rule.sources[0]?.line}
      </button>
    </li>
  );
}

export function ViolationRow({ workspace, result, index }: PanelProps & { index: number }) {
  const violation = result.knownViolation(index);
  if (!violation) return <li class="violation loading" aria-busy="true" />;

  const isSelected = workspace.selection.within(result)?.violations.includes(index) ?? false;
  const quoted = isSelected ? violation.evidence : firstLines(violation.evidence);
  const unquoted = violation.evidenceCount - quoted.length;
  const rule = result.rule(violation.rule);
  const toggle = () =>
    isSelected ? workspace.selection.clear() : workspace.pick(result, { violations: [index] });

  return (
    <li class="violation" aria-current={isSelected}>
      <button type="button" class="row-button" aria-expanded={isSelected} onClick={toggle}>
        <StatusMark status="violated" />
        <span class="message">{violation.message}</span>
        <Quotes excerpts={quoted.map(({ excerpt }) => excerpt)} />
        {violation.inferences.map((sentence) => (
          <span class="hint" key={sentence}>
            {sentence}
          </span>
        ))}
        {unquoted > 0 && <span class="hint">and {plural(unquoted, 'more place')}</span>}
      </button>
      {isSelected && (
        <div class="violation-detail">
          {violation.hint && <p class="hint">{violation.hint}</p>}
          <div class="broken-rule">
            <p>{rule.english}</p>
            <Formula text={rule.fol} />
          </div>
          <Fixes workspace={workspace} result={result} violation={index} />
        </div>
      )}
    </li>
  );
}

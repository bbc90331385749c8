import type { PlacedRule, Range } from '../engine/protocol.ts';
import { rdd } from '../syntax/languages.ts';
import { Code } from '../ui/Code.tsx';

/** Highlights places in the description. */
export type Show = (ranges: Range[]) => void;

export function RulePlace({ rule, show }: { rule: PlacedRule; show: Show }) {
  return (
    <li>
      <button type="button" class="analysis-place" onClick={() => show([rule])}>
        <span class="analysis-line">Line {rule.line}</span>
        <Code text={rule.label} language={rdd} />
      </button>
    </li>
  );
}

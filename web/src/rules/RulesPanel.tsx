import { useSignal } from '@preact/signals';
import { useMemo, useRef } from 'preact/hooks';
import type { Rule } from '../engine/protocol.ts';
import type { PanelProps } from '../panels/props.ts';
import { Empty } from '../ui/Empty.tsx';
import { FilterField } from '../ui/FilterField.tsx';
import { VirtualList } from '../ui/VirtualList.tsx';
import { count } from '../ui/words.ts';
import { RuleRow } from './RuleRow.tsx';

const SHORT_LIST = 15;

function matching(rules: Rule[], needle: string): number[] {
  return rules.flatMap(({ label, scope, english }, index) =>
    !needle || `${label} ${scope ?? ''} ${english}`.toLowerCase().includes(needle) ? [index] : [],
  );
}

export function RulesPanel(panel: PanelProps) {
  const { workspace, result } = panel;
  const { rules, consistent } = result.analysis;
  const filter = useSignal('');
  const needle = filter.value.trim().toLowerCase();
  const rows = useMemo(() => matching(rules, needle), [rules, needle]);

  // One rule is open: the first to begin with, then whichever was selected last.
  const selected = workspace.selection.within(result);
  const isClosed = useSignal(false);
  const lastSelected = useRef(0);
  // Only a new selection scrolls.
  const reveal = useMemo(() => {
    const rule = selected?.rules.find((index) => rows.includes(index));
    if (rule === undefined) return null;
    lastSelected.current = rule;
    return { row: rows.indexOf(rule) };
  }, [selected]);
  const open = isClosed.value && !reveal ? null : lastSelected.current;

  function toggle(index: number) {
    isClosed.value = index === open && reveal !== null;
    lastSelected.current = index;
    if (isClosed.value) workspace.selection.clear();
    else workspace.pick(result, { rules: [index] });
  }

  if (rules.length === 0) {
    return consistent === null ? (
      <Empty icon="warning" title="No rules to show">
        <p>The Violations tab lists the errors that stand in the way.</p>
      </Empty>
    ) : (
      <Empty icon="vacuous" title="No rules yet">
        <p>Each constraint that you write appears here in English, logic and SPARQL.</p>
      </Empty>
    );
  }
  return (
    <>
      {(rules.length > SHORT_LIST || filter.value) && (
        <FilterField label="Filter rules" text={filter}>
          {needle && `${count(rows.length)} of ${count(rules.length)}`}
        </FilterField>
      )}
      <VirtualList
        label="List of rules"
        count={rows.length}
        rowHeight={104}
        reveal={reveal}
        filter={needle}
      >
        {(start, end) =>
          rows
            .slice(start, end)
            .map((index) => (
              <RuleRow
                key={index}
                index={index}
                isOpen={index === open}
                options={workspace.queryOptions}
                onToggle={() => toggle(index)}
                {...panel}
              />
            ))
        }
      </VirtualList>
    </>
  );
}

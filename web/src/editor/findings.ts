// Draws a result and the selection into an editor.

import { type Diagnostic, setDiagnostics } from '@codemirror/lint';
import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type { Range, Side } from '../engine/protocol.ts';
import type { Result } from '../state/result.ts';
import type { Selected } from '../state/selection.ts';
import type { Workspace } from '../state/workspace.ts';
import { markLayer, markRanges } from './decorations.ts';
import { missingNotes, showMissingNotes } from './missing-notes.ts';
import { showStatuses, statusGutter } from './status-gutter.ts';

const violated = markLayer();
const highlighted = markLayer();
const conflicting = markLayer();

/** An editor without the focus scrolls itself only, and not the page that the user is reading. */
const scrollInPlace = EditorView.scrollHandler.of((view, { head }) => {
  if (view.hasFocus) return false;
  const { scrollTop, clientHeight } = view.scrollDOM;
  const line = view.lineBlockAt(head);
  const top = line.top + view.documentPadding.top;
  if (top < scrollTop || top + line.height > scrollTop + clientHeight) {
    view.scrollDOM.scrollTop = top - clientHeight / 3;
  }
  return true;
});

export function findings(workspace: Workspace, side: Side): Extension {
  const pickNote = (violation: number) => {
    if (workspace.checker.current.peek()) {
      workspace.selection.pick({ violations: [violation] }, side);
    }
  };
  return [
    violated.field,
    conflicting.field,
    highlighted.field,
    statusGutter,
    missingNotes(pickNote),
    scrollInPlace,
  ];
}

function violatedRanges(result: Result, side: Side): Iterable<Range> {
  if (side === 'data') return result.marks();
  return result.violatedRules.flatMap((rule) => result.rule(rule).sources);
}

function diagnostics(workspace: Workspace, result: Result, side: Side): Diagnostic[] {
  return result.analysis.problems
    .filter((problem) => problem.side === side)
    .map(({ from, to, severity, message, notes, fix }) => ({
      from,
      to,
      severity,
      message: [message, ...notes].join('\n'),
      actions:
        fix && workspace.canApply(fix)
          ? [{ name: fix.title, apply: () => workspace.applyFix(result, fix) }]
          : [],
    }));
}

/** The result must be that of the editor's present text. Null takes all marks away. */
export function showResult(
  view: EditorView,
  workspace: Workspace,
  side: Side,
  result: Result | null,
) {
  const { doc } = view.state;
  view.dispatch(setDiagnostics(view.state, result ? diagnostics(workspace, result, side) : []), {
    effects: [
      violated.set(markRanges(result ? violatedRanges(result, side) : [], 'cm-violation')),
      showStatuses(result, side, doc),
      showMissingNotes(result && side === 'data' ? result.analysis.notes : [], doc),
    ],
  });
}

export function showConflicts(view: EditorView, ranges: Range[]) {
  const inside = ranges.filter(({ to }) => to <= view.state.doc.length);
  view.dispatch({ effects: conflicting.set(markRanges(inside, 'cm-clash')) });
}

export function showSelection(view: EditorView, side: Side, selected: Selected | null) {
  const ranges = selected?.ranges[side] ?? [];
  const effects = [highlighted.set(markRanges(ranges, 'cm-lit'))];
  if (ranges[0] && selected?.origin !== side && selected?.origin !== 'typing') {
    effects.push(EditorView.scrollIntoView(ranges[0].from));
  }
  view.dispatch({ effects });
}

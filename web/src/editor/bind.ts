import { isolateHistory } from '@codemirror/commands';
import { EditorState, type Extension } from '@codemirror/state';
import { EditorView, keymap, placeholder, type ViewUpdate } from '@codemirror/view';
import { batch, effect } from '@preact/signals';
import type { Side } from '../engine/protocol.ts';
import type { Workspace } from '../state/workspace.ts';
import { rdd, turtle } from '../syntax/languages.ts';
import { completionSource } from './completion.ts';
import { findings, showConflicts, showResult, showSelection } from './findings.ts';
import { hover } from './hover.tsx';
import { quickFix } from './quick-fix.ts';
import { baseExtensions, mountView } from './setup.ts';

const SIDES = {
  description: {
    language: rdd,
    label: 'Description (RDD)',
    hint: 'PREFIX : <http://example.org/>\nCLASS :Book { TOTAL :title; }',
  },
  data: { language: turtle, label: 'Data (Turtle)', hint: 'Type Turtle here, or drop a file.' },
};

function reportTo(workspace: Workspace, side: Side, update: ViewUpdate) {
  const cursor = { side, offset: update.state.selection.main.head };
  const did = (event: string) => update.transactions.some((step) => step.isUserEvent(event));
  batch(() => {
    if (update.docChanged) workspace.edited(side, update.state.doc.toString());
    if (did('select')) workspace.selection.pick(cursor, side);
    else if (did('input') || did('delete')) workspace.selection.pick(cursor, 'typing');
  });
}

function extensionsFor(workspace: Workspace, side: Side): Extension {
  const { language, label, hint } = SIDES[side];
  const fixes = quickFix(workspace, side, completionSource(workspace, side));
  const deselect = () => {
    workspace.selection.clear();
    return false;
  };
  return [
    baseExtensions(label),
    language,
    language.data.of({ autocomplete: fixes.source }),
    placeholder(hint),
    keymap.of([fixes.key, { key: 'Escape', run: deselect }]),
    findings(workspace, side),
    hover(workspace, side),
    EditorView.updateListener.of((update) => reportTo(workspace, side, update)),
  ];
}

/** Makes the element the editor of one side of the workspace. Returns what undoes that. */
export function bindEditor(host: HTMLElement, workspace: Workspace, side: Side, extra: Extension) {
  const extensions = [extensionsFor(workspace, side), extra];
  const stateOf = (doc: string) => EditorState.create({ doc, extensions });
  const view = mountView(host, stateOf(workspace.texts.peek()[side]));

  workspace.editors[side] = {
    reset(text) {
      view.setState(stateOf(text));
      view.scrollDOM.scrollTop = 0;
    },
    replace(changes) {
      view.dispatch({ changes, annotations: isolateHistory.of('full'), filter: false });
    },
    goTo(offset) {
      view.focus();
      const anchor = Math.min(offset, view.state.doc.length);
      view.dispatch({ selection: { anchor }, scrollIntoView: true });
    },
    edit(edits) {
      const changes = view.state.changes(edits);
      const last = edits.at(-1);
      // The cursor and the focus go to the change, so that it is seen and Undo reaches it.
      view.focus();
      view.dispatch({
        changes,
        selection: last && { anchor: changes.mapPos(last.to, 1) },
        annotations: isolateHistory.of('full'),
        scrollIntoView: true,
      });
    },
  };

  const { checker, selection } = workspace;
  const isInEditor = () => workspace.isInEditor(side);
  const stops = [
    effect(() => {
      if (side === 'description') showConflicts(view, workspace.conflicts.value);
    }),
    effect(() => {
      const result = checker.current.value;
      // While a check is under way, the old marks stay and move with the text.
      if (!result && checker.latest.value) return;
      showResult(view, workspace, side, isInEditor() ? result : null);
    }),
    effect(() => {
      const selected = checker.latest.value && isInEditor() ? selection.selected.value : null;
      if (!selected || selected.result === checker.current.value)
        showSelection(view, side, selected);
    }),
  ];

  return () => {
    for (const stop of stops) stop();
    delete workspace.editors[side];
    view.destroy();
  };
}

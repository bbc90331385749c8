import { isolateHistory } from '@codemirror/commands';
import { type Diagnostic, linter } from '@codemirror/lint';
import { Annotation, EditorState, Prec } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { effect, signal } from '@preact/signals';
import { baseExtensions, mountView } from '../editor/setup.ts';
import type { Edit } from '../engine/protocol.ts';
import type { Workspace } from '../state/workspace.ts';
import { sparql } from '../syntax/languages.ts';
import { queryCompletion, starterQuery } from './completion.ts';

/** Marks a change that the workspace already knows of. */
const fromOutside = Annotation.define<boolean>();

/** The editor of `workspace.query`. It outlives its tab, so that Undo does too. */
export class QueryEditor {
  /** What the editor holds: the user's query or, until there is one, a starter. */
  readonly text = signal('');
  #workspace: Workspace;
  #state: EditorState;
  #view: EditorView | null = null;

  constructor(workspace: Workspace, run: () => void) {
    this.#workspace = workspace;
    const runKey = {
      key: 'Mod-Enter',
      run() {
        run();
        return true;
      },
    };
    this.#state = EditorState.create({
      extensions: [
        baseExtensions('Query (SPARQL)'),
        sparql,
        sparql.data.of({ autocomplete: queryCompletion(workspace) }),
        linter((view) => this.#diagnostics(view.state), { delay: 400 }),
        Prec.high(keymap.of([runKey])),
        EditorView.updateListener.of(({ docChanged, state, transactions }) => {
          if (!docChanged) return;
          this.text.value = state.doc.toString();
          if (!transactions.some((step) => step.annotation(fromOutside))) {
            workspace.query.value = this.text.peek();
          }
        }),
      ],
    });
  }

  /** Returns what undoes it. */
  mount(host: HTMLElement) {
    const view = mountView(host, this.#state);
    this.#view = view;
    const { query, checker } = this.#workspace;
    const stop = effect(() => {
      if (query.value !== undefined) return this.#show(query.value);
      checker.latest.value
        ?.ask('vocabulary')
        .catch(() => undefined)
        .then((words) => query.peek() === undefined && this.#show(starterQuery(words)));
    });
    return () => {
      stop();
      this.#state = view.state;
      this.#view = null;
      view.destroy();
    };
  }

  goTo(offset: number) {
    this.#view?.focus();
    const anchor = Math.min(offset, this.text.peek().length);
    this.#view?.dispatch({ selection: { anchor }, scrollIntoView: true });
  }

  /** Does nothing unless the editor still holds the text that the edits are for. */
  edit(text: string, changes: Edit[]) {
    if (text !== this.text.peek()) return;
    this.#view?.focus();
    this.#view?.dispatch({ changes, annotations: isolateHistory.of('full') });
  }

  #show(insert: string) {
    if (insert === this.text.peek()) return;
    this.#view?.dispatch({
      changes: { from: 0, to: this.#view.state.doc.length, insert },
      annotations: [fromOutside.of(true), isolateHistory.of('full')],
    });
  }

  async #diagnostics({ doc }: EditorState): Promise<Diagnostic[]> {
    const text = doc.toString();
    if (!text.trim()) return [];
    // If the engine cannot be had, Run says why.
    const problems = await this.#workspace.session
      .ask(null, 'tools.queryProblems', text)
      .catch(() => []);
    return (problems ?? []).map(({ from, to, severity, message, notes, fix }) => ({
      from,
      to,
      severity,
      message: [message, ...notes].join('\n'),
      actions: fix ? [{ name: fix.title, apply: () => this.edit(text, fix.edits) }] : [],
    }));
  }
}

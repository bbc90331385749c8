import { type Signal, signal } from '@preact/signals';
import type { Answer, AnswerFormat, Effort, Finished, Running } from '../engine/protocol.ts';
import type { Result } from '../state/result.ts';
import type { Workspace } from '../state/workspace.ts';
import { messageOf } from '../ui/words.ts';

const MAX_TIMINGS = 8;

export type RunState =
  | { is: 'idle' }
  | { is: 'running'; effort: Effort | null }
  | { is: 'stopped'; reason: string }
  | ({ is: 'done'; result: Result; text: string } & Finished);

export interface Timing {
  id: number;
  label: string;
  answer: Omit<Answer, 'rows' | 'columns' | 'file'>;
}

let runCount = 0;

const timings = new WeakMap<Workspace, Signal<Timing[]>>();

/** The last runs in a workspace, the newest first, whichever view started them. */
export function timingsOf(workspace: Workspace) {
  const known = timings.get(workspace) ?? signal<Timing[]>([]);
  timings.set(workspace, known);
  return known;
}

/** Runs one query at a time on the data of a workspace. Checks go on between its slices. */
export class QueryRunner {
  readonly state = signal<RunState>({ is: 'idle' });
  #workspace: Workspace;
  /** The run that is under way, or 0. */
  #id = 0;

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
  }

  /** The label names the run among the timings. With a format, the answer is a file and is not timed. */
  async run(text: string, label: string, format?: AnswerFormat): Promise<Answer | null> {
    const id = ++runCount;
    this.#id = id;
    this.state.value = { is: 'running', effort: null };
    const state = await this.#finish(id, text, format).catch(
      (error): RunState => ({ is: 'stopped', reason: messageOf(error) }),
    );
    if (state.is !== 'done') this.#release(id);
    if (this.#id !== id) return null;
    this.#id = 0;
    this.state.value = state;
    const answer = state.is === 'done' ? state.answer : null;
    if (answer && !format) {
      const { rows, columns, file, ...summary } = answer;
      const list = timingsOf(this.#workspace);
      list.value = [{ id, label, answer: summary }, ...list.peek()].slice(0, MAX_TIMINGS);
    }
    return answer;
  }

  cancel() {
    if (!this.#id) return;
    this.#id = 0;
    this.state.value = { is: 'stopped', reason: 'You cancelled the query.' };
  }

  /** Stops the query, and forgets it. */
  reset() {
    this.cancel();
    this.state.value = { is: 'idle' };
  }

  async #finish(id: number, text: string, format?: AnswerFormat): Promise<RunState> {
    const result = await this.#workspace.settled();
    if (!result) return { is: 'stopped', reason: 'The data was not read, so no query can run.' };
    let progress: Running | Finished | null | undefined;
    if (this.#id === id) progress = await result.ask('tools.startQuery', id, text, format ?? '');
    while (progress && !progress.done && this.#id === id) {
      this.state.value = { is: 'running', effort: progress };
      progress = await result.ask('tools.continueQuery', id);
    }
    if (progress?.done) return { is: 'done', result, text, ...progress };
    const cause = progress === undefined ? 'a text changed' : 'the engine was needed elsewhere';
    return { is: 'stopped', reason: `The query was stopped, because ${cause}.` };
  }

  #release(id: number) {
    // It can only fail if the worker has ended, which ends the query too.
    this.#workspace.session.ask(null, 'tools.stopQuery', id).catch(() => {});
  }
}

import { signal } from '@preact/signals';
import type { Optimization } from '../engine/protocol.ts';
import type { Result } from '../state/result.ts';
import type { Workspace } from '../state/workspace.ts';
import { messageOf } from '../ui/words.ts';
import { QueryRunner } from './runner.ts';

export type OptimizerState =
  | { is: 'idle' | 'working' }
  | { is: 'failed'; reason: string }
  | ({ is: 'done'; result: Result; text: string } & Optimization);

/** Rewrites a query, and then runs it as given and as rewritten. */
export class Optimizer {
  readonly state = signal<OptimizerState>({ is: 'idle' });
  readonly before: QueryRunner;
  readonly after: QueryRunner;
  #workspace: Workspace;

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
    this.before = new QueryRunner(workspace);
    this.after = new QueryRunner(workspace);
  }

  close() {
    this.state.value = { is: 'idle' };
    this.before.reset();
    this.after.reset();
  }

  async run(text: string) {
    this.close();
    const working = { is: 'working' } as const;
    this.state.value = working;
    const state = await this.#rewrite(text).catch(
      (error): OptimizerState => ({ is: 'failed', reason: messageOf(error) }),
    );
    if (this.state.peek() !== working) return;
    this.state.value = state;
    if (state.is !== 'done' || !state.after || state.after === state.before) return;
    const first = await this.after.run(state.after, 'Rewritten');
    if (this.state.peek() === state) await this.before.run(text, 'As written');
    // The first run included building indexes and warming up, which would spoil a comparison of short runs.
    if (this.state.peek() === state && first && first.microseconds < 1e6) {
      await this.after.run(state.after, 'Rewritten');
    }
  }

  async #rewrite(text: string): Promise<OptimizerState> {
    const result = await this.#workspace.settled();
    const answer = await result?.ask('tools.optimize', text);
    if (result && answer) return { is: 'done', result, text, ...answer };
    return { is: 'failed', reason: 'A text changed, or its check did not end. Try again.' };
  }
}

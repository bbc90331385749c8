import { computed, signal } from '@preact/signals';
import type { PlaygroundContext } from '../state/playground-context.ts';

export interface InferOptions {
  closed: boolean;
  percent: number;
}

/**
 * Infers a description. It opens as a new draft, as a file would, so the user's own stays where
 * it was. Only a text that was inferred and not edited since is ever replaced.
 */
export class Inference {
  readonly options = signal<InferOptions>({ closed: false, percent: 0 });
  readonly isBusy = signal(false);
  #last = signal<{ inferred: string; own: string } | null>(null);
  /** The latest inference, for as long as the editor holds exactly its text. */
  readonly shown = computed(() => {
    const last = this.#last.value;
    return last?.inferred === this.#playground.workspace.texts.value.description ? last : null;
  });

  #playground: PlaygroundContext;
  #runs = 0;

  constructor(playground: PlaygroundContext) {
    this.#playground = playground;
  }

  async run(change: Partial<InferOptions> = {}) {
    const run = ++this.#runs;
    this.options.value = { ...this.options.peek(), ...change };
    this.isBusy.value = true;
    try {
      const inferred = await this.#ask();
      if (run === this.#runs) await this.#show(inferred);
    } catch (error) {
      if (run === this.#runs) this.#playground.fail(error);
    } finally {
      if (run === this.#runs) this.isBusy.value = false;
    }
  }

  restore() {
    const { workspace, notice } = this.#playground;
    const shown = this.shown.peek();
    if (!shown) return;
    workspace.replace({ description: shown.own });
    workspace.goTo('description', 0);
    notice.value = null;
  }

  async #ask(): Promise<string> {
    const { closed, percent } = this.options.peek();
    const result = await this.#playground.workspace.settled();
    const answer = await result?.ask('tools.infer', closed, percent / 100);
    if (!answer) throw new Error('Nothing was inferred, because the check did not finish.');
    if ('refusal' in answer) throw new Error(answer.refusal);
    return answer.text;
  }

  async #show(inferred: string) {
    const { workspace, notice } = this.#playground;
    const shown = this.shown.peek();
    const own = shown?.own ?? workspace.texts.peek().description;
    if (shown) {
      if (notice.peek()?.tone === 'error') notice.value = null;
      workspace.replace({ description: inferred });
    } else {
      await this.#playground.openFiles({ description: new File([inferred], 'inferred.rdd') });
    }
    this.#last.value = { inferred, own };
  }
}

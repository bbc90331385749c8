import { batch, computed, signal } from '@preact/signals';
import type { Inputs, RemoteSession } from '../engine/remote-session.ts';
import { Result } from './result.ts';

/** A check that ends sooner than this replaces the last result with no "Checking…" between. */
const SLOW_AFTER_MS = 120;

export type Phase =
  | { is: 'idle' | 'quick' | 'cancelled' }
  | { is: 'slow'; progress?: number }
  | { is: 'failed'; reason: string };

/**
 * Keeps a result for the newest inputs. There is no debounce: one check runs at a time, and
 * whatever was typed meanwhile is checked next.
 */
export class Checker {
  readonly phase = signal<Phase>({ is: 'slow' });
  /** The last result, which may be an edit behind. Null after a failure. */
  readonly latest = signal<Result | null>(null);
  #wanted = signal<Inputs | null>(null);
  /** The result for the texts as they are now, if there is one yet. */
  readonly current = computed(() =>
    this.latest.value?.inputs === this.#wanted.value ? this.latest.value : null,
  );

  #session: RemoteSession;
  #running: { inputs: Inputs; abort: AbortController } | null = null;
  #slowTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(session: RemoteSession) {
    this.#session = session;
  }

  check(inputs: Inputs) {
    this.#wanted.value = inputs;
    const { is } = this.phase.peek();
    if (is !== 'quick' && is !== 'slow') {
      this.phase.value = { is: 'quick' };
      this.#slowTimer = setTimeout(() => this.#slowDown(), SLOW_AFTER_MS);
    }
    const running = this.#running;
    if (!running) {
      void this.#run(inputs);
    } else if (typeof running.inputs.data !== 'string' && running.inputs.data !== inputs.data) {
      // Nobody waits for the rest of a file that has been closed.
      running.abort.abort();
    }
  }

  retry() {
    const inputs = this.#wanted.peek();
    if (inputs) this.check({ ...inputs });
  }

  cancel() {
    this.#running?.abort.abort();
    this.#running = null;
    this.#settle({ is: 'cancelled' }, null);
  }

  async #run(inputs: Inputs, isRetry = false): Promise<void> {
    const running = { inputs, abort: new AbortController() };
    this.#running = running;
    const outcome = await this.#session
      .check(inputs, {
        signal: running.abort.signal,
        onProgress: (progress) => this.#slowDown(progress),
      })
      .catch((error: Error) => error);
    if (this.#running !== running) return;
    this.#running = null;

    const wanted = this.#wanted.peek();
    if (wanted && wanted !== inputs) return this.#run(wanted);
    if (!(outcome instanceof Error)) {
      return this.#settle({ is: 'idle' }, new Result(this.#session, inputs, outcome));
    }
    // The worker may have failed for an unrelated reason, so a new one gets one more try.
    if (!isRetry) return this.#run(inputs, true);
    this.#settle({ is: 'failed', reason: outcome.message }, null);
  }

  #slowDown(progress?: number) {
    clearTimeout(this.#slowTimer);
    this.phase.value = { is: 'slow', progress };
  }

  #settle(phase: Phase, result: Result | null) {
    clearTimeout(this.#slowTimer);
    batch(() => {
      this.phase.value = phase;
      this.latest.value = result;
    });
  }
}

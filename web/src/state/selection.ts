import { effect, type ReadonlySignal, signal } from '@preact/signals';
import type { Side } from '../engine/protocol.ts';
import { type Highlights, highlightsOf, type Target } from './highlights.ts';
import type { Result } from './result.ts';

/** Where a pick was made. Every other view scrolls to it; while `typing`, no editor does. */
export type Origin = Side | 'typing' | 'panel';

interface Pick {
  target: Target;
  origin: Origin;
}

export interface Selected extends Highlights, Pick {
  result: Result;
}

/** The one selection that every view shows. */
export class Selection {
  readonly selected = signal<Selected | null>(null);
  readonly dispose: () => void;
  #pick = signal<Pick | null>(null);

  constructor(current: ReadonlySignal<Result | null>) {
    this.dispose = effect(() => {
      const pick = this.#pick.value;
      const result = current.value;
      if (!pick) this.selected.value = null;
      if (!pick || !result) return;

      let superseded = false;
      highlightsOf(result, pick.target)
        // If the engine fails here, nothing is highlighted; the next check reports a lasting failure.
        .catch(() => null)
        .then((highlights) => {
          if (!superseded) this.selected.value = highlights && { ...highlights, ...pick, result };
        });
      return () => {
        superseded = true;
      };
    });
  }

  pick(target: Target, origin: Origin) {
    this.#pick.value = { target, origin };
  }

  clear() {
    this.#pick.value = null;
  }

  /** The selection, provided that its indexes are those of this result. */
  within(result: Result): Selected | null {
    const selected = this.selected.value;
    return selected?.result === result ? selected : null;
  }
}

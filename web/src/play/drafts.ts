import { signal } from '@preact/signals';
import { readStored, removeStored, store, storedKeys } from '../state/storage.ts';
import type { Texts } from '../state/workspace.ts';

const KEY = 'draft:';
const MAX_STORED = 30;

export interface Draft extends Texts {
  query?: string;
  id: string;
  /** What it began as: the name of an example or a file. */
  title: string;
  savedAt: number;
  entail?: 'rdfs';
}

function isDraft(value: unknown): value is Draft {
  const { id, title, description, data, query = '', savedAt } = Object(value);
  const texts = [id, title, description, data, query];
  return texts.every((text) => typeof text === 'string') && Number.isFinite(savedAt);
}

/** Edited texts, each pair under a key of its own, so that opening something overwrites none. */
export class Drafts {
  /** False while the browser refuses to store the draft, which then lasts as long as the page. */
  readonly areKept = signal(true);
  #unstored = new Map<string, Draft>();

  get(id: string): Draft | undefined {
    const draft = this.#unstored.get(id) ?? readStored(KEY + id);
    return isDraft(draft) ? draft : undefined;
  }

  /** The newest first. */
  list(): Draft[] {
    const stored = storedKeys().flatMap((key) =>
      key.startsWith(KEY) ? key.slice(KEY.length) : [],
    );
    return [...new Set([...stored, ...this.#unstored.keys()])]
      .flatMap((id) => this.get(id) ?? [])
      .sort((a, b) => b.savedAt - a.savedAt);
  }

  /** Saves over `previous`, unless another browser tab has changed that: then both are kept. */
  save(
    texts: Texts & Pick<Draft, 'entail' | 'query'>,
    title: string,
    previous: Draft | null,
  ): Draft {
    const inPlace = previous && this.get(previous.id)?.savedAt === previous.savedAt;
    const id = inPlace ? previous.id : crypto.getRandomValues(new Uint32Array(2)).join('-');
    if (!inPlace) {
      for (const old of this.list().slice(MAX_STORED - 1)) removeStored(KEY + old.id);
    }
    const draft = { ...texts, id, title, savedAt: Date.now() };
    const isStored = store(KEY + id, draft);
    if (isStored) this.#unstored.delete(id);
    else this.#unstored.set(id, draft);
    this.areKept.value = isStored;
    return draft;
  }
}

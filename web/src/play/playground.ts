import { examples } from 'build:examples';
import { signal } from '@preact/signals';
import type { Side } from '../engine/protocol.ts';
import type { Inputs } from '../engine/remote-session.ts';
import { Conversion } from '../formats/conversion.ts';
import { openSql } from '../import/open-sql.ts';
import { Inference } from '../infer/inference.ts';
import { readFile } from '../links/read-file.ts';
import type { Notice, PlaygroundContext } from '../state/playground-context.ts';
import type { Texts, Workspace } from '../state/workspace.ts';
import { messageOf } from '../ui/words.ts';
import { type Draft, Drafts } from './drafts.ts';
import {
  BLANK_FRAGMENT,
  EXAMPLE_FRAGMENT,
  exampleSource,
  type Source,
  sourceOf,
} from './sources.ts';

const SAVE_AFTER_MS = 300;

/**
 * Decides which texts the page shows, and keeps them. Links and examples are named by the
 * fragment. The first edit makes them a draft, named by the state of the history entry; so
 * Reload and Back both do what one expects.
 */
export class Playground implements PlaygroundContext {
  readonly workspace: Workspace;
  readonly drafts = new Drafts();
  readonly inference = new Inference(this);
  readonly conversion = new Conversion(this);
  readonly tab = signal('violations');
  readonly notice = signal<Notice | null>(null);

  #title = 'Untitled';
  #draft: Draft | null = null;
  /** The texts as they were last opened or saved. */
  #saved: Texts;
  #savedQuery: string | undefined;
  #savedEntail: Draft['entail'];
  #isEdited = false;
  #hasOpened = false;
  #loading = new AbortController();

  constructor(workspace: Workspace) {
    this.workspace = workspace;
    this.#saved = workspace.texts.peek();
    workspace.openQuery = (text) => this.#openQuery(text);
  }

  start() {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const keepSoon = () => {
      clearTimeout(timer);
      // The first edit is saved at once, so that the address stops naming the unedited texts.
      if (this.#isEdited) timer = setTimeout(() => this.#keep(), SAVE_AFTER_MS);
      else queueMicrotask(() => this.#keep());
    };
    this.workspace.texts.subscribe(keepSoon);
    this.workspace.query.subscribe(keepSoon);
    this.workspace.reading.subscribe(() => queueMicrotask(() => this.#keep()));
    addEventListener('beforeunload', () => this.#keep());
    addEventListener('pagehide', () => this.#keep());
    document.addEventListener('visibilitychange', () => this.#keep());
    addEventListener('popstate', () => void this.#follow());
    void this.#follow();
  }

  openExample(slug: string) {
    this.#navigate(null, EXAMPLE_FRAGMENT + slug);
  }

  openBlank() {
    this.#navigate(null, BLANK_FRAGMENT);
  }

  openDraft({ id }: Draft) {
    this.#navigate({ draft: id }, '');
  }

  async openFiles(files: Partial<Record<Side, File>>) {
    const inputs: Partial<Inputs> = {};
    try {
      if (await openSql(this, files)) return;
      const { description, data } = files;
      if (description) inputs.description = (await readFile(description, 'description')) as string;
      if (data) inputs.data = await readFile(data, 'data');
    } catch (error) {
      return this.fail(error);
    }
    this.#loading.abort();
    this.#keep();
    this.workspace.load(inputs);
    // A large file leaves both texts as they are.
    const changesText = this.workspace.texts.peek() !== this.#saved;
    this.#offerWayBack(changesText ? this.#draft : null);
    if (!changesText) return;

    this.#title = Object.values(files)
      .map(({ name }) => name)
      .join(', ');
    this.#draft = null;
    history.pushState(null, '');
    this.#keep();
  }

  report(text: string) {
    const shown = this.notice.peek();
    if (shown?.tone === 'error') return;
    this.notice.value = { ...shown, tone: 'info', text };
  }

  fail(error: unknown) {
    this.notice.value = { tone: 'error', text: messageOf(error) };
  }

  #openQuery(text: string) {
    const { query } = this.workspace;
    const before = query.peek();
    query.value = text;
    this.tab.value = 'query';
    if (!before?.trim() || before === text) return;
    const run = () => {
      query.value = before;
      this.notice.value = null;
    };
    const action = { title: 'Back to my query', run };
    this.notice.value = { tone: 'info', text: 'This took the place of your query.', action };
  }

  #navigate(state: { draft: string } | null, fragment: string) {
    this.#keep();
    history.pushState(state, '', location.pathname + location.search + fragment);
    void this.#follow();
  }

  #save(): Draft | null {
    const texts = this.workspace.texts.peek();
    const { entail } = this.workspace.reading.peek();
    const query = this.workspace.query.peek();
    if (texts === this.#saved && entail === this.#savedEntail && query === this.#savedQuery)
      return null;
    this.#saved = texts;
    this.#savedQuery = query;
    this.#savedEntail = entail;
    this.#isEdited = true;
    this.#draft = this.drafts.save({ ...texts, entail, query }, this.#title, this.#draft);
    return this.#draft;
  }

  /** Saves any edits, and makes the present history entry stand for them. */
  #keep() {
    const draft = this.#save();
    if (!draft || history.state?.draft === draft.id) return;
    this.#loading.abort();
    history.replaceState({ draft: draft.id }, '', location.pathname + location.search);
  }

  /** Shows what the present history entry stands for. */
  async #follow() {
    this.#save();
    this.#loading.abort();
    this.#loading = new AbortController();
    const { signal } = this.#loading;
    const cancel = { title: 'Cancel', run: () => this.#navigate(null, '') };
    const onFetch = ({ host }: URL) => {
      this.notice.value = { tone: 'info', text: `Loading from ${host}…`, action: cancel };
    };
    signal.addEventListener('abort', () => {
      if (this.notice.peek()?.action === cancel) this.notice.value = null;
    });

    try {
      const source = await sourceOf(location.hash, { signal, onFetch });
      if (signal.aborted) return;
      this.#save();
      if (!source) return await this.#resume();
      this.#offerWayBack(this.#hasOpened ? this.#draft : this.drafts.list()[0]);
      this.#show(source, null);
    } catch (error) {
      if (signal.aborted) return;
      this.#loading.abort();
      if (!this.#hasOpened) await this.#resume();
      this.fail(error);
    }
  }

  /** Shows this entry's draft, or else the newest draft, or else the first example. */
  async #resume() {
    const draft = this.drafts.get(history.state?.draft) ?? this.drafts.list()[0];
    this.notice.value = null;
    if (!draft) return this.#show(await exampleSource(examples[0]), null);
    history.replaceState({ draft: draft.id }, '');
    this.#show(draft, draft);
  }

  #show(source: Source, draft: Draft | null) {
    // Otherwise the data that was open before would stay on behind a large file.
    if (source.data instanceof File) this.workspace.load({ data: '' });
    this.workspace.load({ ...source, reading: { entail: source.entail } });
    this.#savedEntail = source.entail;
    this.workspace.query.value = source.query?.replace(/\r\n?/g, '\n');
    this.#saved = this.workspace.texts.peek();
    this.#savedQuery = this.workspace.query.peek();
    this.#title = source.title;
    this.#draft = draft;
    this.#isEdited = false;
    this.#hasOpened = true;
    if (source.tab) this.tab.value = source.tab;
  }

  #offerWayBack(draft: Draft | null | undefined) {
    this.notice.value = draft
      ? {
          tone: 'info',
          text: 'What you were working on is kept under Drafts.',
          action: { title: 'Back to my draft', run: () => this.openDraft(draft) },
        }
      : null;
  }
}

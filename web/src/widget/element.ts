import { wrongType } from '../api/arguments.ts';
import type { Side } from '../engine/protocol.ts';
import type { Inputs } from '../engine/remote-session.ts';
import type { Texts } from '../state/workspace.ts';
import type { LiveWidget } from './live.tsx';
import { assertNoStrayScript, hasFallback, SIDES, type Source, sourceOf } from './markup.ts';
import type { RddPlaygroundElement } from './public.d.ts';
import { host, loadLive, site } from './shared.ts';
import { Shell } from './shell.ts';
import { followTheme } from './theme.ts';

/** A widget this near to the viewport loads, so that it is mostly live before it is seen. */
const NEAR = '300px';

/** Owns the texts until the editors have loaded, and again once it is taken out of the page. */
export class PlaygroundElement extends HTMLElement implements RddPlaygroundElement {
  static observedAttributes = ['description-src', 'data-src', 'readonly', 'tab', 'entail'];

  #shell = new Shell(this);
  #live: LiveWidget | null = null;
  #sources: Record<Side, Source> = { description: {}, data: {} };
  #fetched: Partial<Inputs> = {};
  #assigned: Partial<Texts> = {};
  /** While there is no live widget: the texts that stand in place of the starting ones. */
  #edited: Partial<Inputs> = {};
  #loading = new AbortController();
  #stopTheme = () => {};
  #children = new MutationObserver(() => this.#readMarkup());
  #viewport = new IntersectionObserver(
    (entries) => entries.some((entry) => entry.isIntersecting) && this.#load(),
    { rootMargin: NEAR },
  );

  constructor() {
    super();
    this.#children.observe(this, { childList: true, characterData: true, subtree: true });
    this.#readMarkup();
    // A property that was set before the element was defined hides the accessor.
    for (const side of SIDES) {
      if (!Object.hasOwn(this, side)) continue;
      const text = this[side];
      Reflect.deleteProperty(this, side);
      this[side] = text;
    }
  }

  get description(): string {
    return this.#text('description');
  }
  set description(text: string) {
    this.#assign('description', text);
  }

  get data(): string {
    return this.#text('data');
  }
  set data(text: string) {
    this.#assign('data', text);
  }

  reset() {
    this.#edited = {};
    this.#live?.readAttribute('entail');
    this.#show(this.#startingInputs());
  }

  connectedCallback() {
    this.#stopTheme = followTheme(this, this.#shell.stage);
    if (!this.#live) this.#restart();
  }

  disconnectedCallback() {
    this.#stopTheme();
    // An element that is only being moved is back by then.
    queueMicrotask(() => this.isConnected || this.#stop());
  }

  attributeChangedCallback(name: string) {
    if (name.endsWith('-src')) this.#readMarkup();
    else this.#live?.readAttribute(name);
  }

  #text(side: Side): string {
    this.#readPendingMarkup();
    const input = this.#live?.inputs()[side] ?? this.#edited[side] ?? this.#startingInputs()[side];
    return typeof input === 'string' ? input : '';
  }

  #assign(side: Side, text: string) {
    if (typeof text !== 'string') throw wrongType(`"${side}"`, 'a string', text);
    this.#readPendingMarkup();
    this.#assigned[side] = this.#edited[side] = text;
    this.#show({ [side]: text });
  }

  #show(inputs: Partial<Inputs>) {
    this.#live?.replace(inputs);
    if (!this.#live || this.#shell.hasFailed) this.#restart();
  }

  #startingInputs(): Inputs {
    const given = (side: Side) => {
      const { text, address } = this.#sources[side];
      return address ? '' : (text ?? this.#assigned[side] ?? '');
    };
    return { description: given('description'), data: given('data'), ...this.#fetched };
  }

  /** Children that a script has only just added count already. */
  #readPendingMarkup() {
    if (this.#children.takeRecords().length > 0) this.#readMarkup();
  }

  /** A side whose markup has changed starts anew, and the other keeps its edits. */
  #readMarkup() {
    const sources = { description: sourceOf(this, 'description'), data: sourceOf(this, 'data') };
    const changed = SIDES.filter(
      (side) =>
        sources[side].text !== this.#sources[side].text ||
        sources[side].address !== this.#sources[side].address,
    );
    const wasLive = this.#live !== null;
    if (wasLive && changed.length === 0) return;
    this.#stop();
    for (const side of changed) {
      // A property may well be set before the first markup for its side arrives.
      const { text, address } = this.#sources[side];
      if (wasLive || (text ?? address) !== undefined) delete this.#edited[side];
      delete this.#fetched[side];
    }
    this.#sources = sources;
    this.#restart();
  }

  #stop() {
    this.#viewport.disconnect();
    this.#loading.abort();
    if (!this.#live) return;
    const [now, start] = [this.#live.inputs(), this.#startingInputs()];
    const edited = SIDES.filter((side) => now[side] !== start[side]);
    this.#edited = Object.fromEntries(edited.map((side) => [side, now[side]]));
    this.#live.dispose();
    this.#live = null;
  }

  #restart() {
    this.#stop();
    if (!this.isConnected) return;
    this.#shell.wait(hasFallback(this) ? null : SIDES.map((side) => this.#text(side)));
    this.#viewport.observe(this);
  }

  async #load() {
    this.#stop();
    this.#loading = new AbortController();
    const { signal } = this.#loading;
    const fail = (reason: string) => this.#shell.fail(reason, () => this.#restart());
    try {
      const [{ LiveWidget, fetchInputs }] = await Promise.all([loadLive(), parsed()]);
      if (signal.aborted) return;
      for (const side of SIDES) {
        const { text, address } = this.#sources[side];
        if ((text ?? address ?? this.#assigned[side]) === undefined)
          assertNoStrayScript(this, side);
      }
      const missing = SIDES.filter((side) => !(side in this.#fetched));
      const fetched = await fetchInputs(this.#sources, missing, this.#edited, signal);
      if (signal.aborted) return;
      Object.assign(this.#fetched, fetched);

      const waits = hasFallback(this);
      this.#live = new LiveWidget({
        element: this,
        mount: this.#shell.mount,
        host,
        site,
        inputs: { ...this.#startingInputs(), ...this.#edited },
        fetched: this.#fetched,
        onFirstVerdict: () => waits && this.#shell.reveal(),
        onFailure: (reason) => waits && fail(reason),
      });
      if (!waits) this.#shell.reveal();
    } catch (error) {
      if (!signal.aborted) fail((error as Error).message);
    }
  }
}

/** Until the page is parsed, a script in it may be only half there. */
function parsed(): Promise<unknown> {
  return new Promise((resolve) => {
    if (document.readyState !== 'loading') resolve(null);
    else document.addEventListener('readystatechange', resolve, { once: true });
  });
}

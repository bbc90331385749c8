import styles from './shell.css?inline';

const RESIZE_MS = 180;
/** A preview is cut to this length, so that a large text costs no layout. */
const PREVIEW_LENGTH = 4000;

const sheet = new CSSStyleSheet();
sheet.replaceSync(styles);

function add(parent: ParentNode, tag: string, className = ''): HTMLElement {
  return parent.appendChild(Object.assign(document.createElement(tag), { className }));
}

/** The element's shadow root: the fallback or a preview at first, and then the live widget. */
export class Shell {
  /** Everything but the fallback. The page's styles do not reach into it. */
  readonly stage: HTMLElement;
  /** Where the live widget goes. */
  readonly mount: HTMLElement;
  #element: HTMLElement;
  #fallback: HTMLElement;
  #preview: HTMLElement;
  #failure: HTMLElement | null = null;

  constructor(element: HTMLElement) {
    const root = element.attachShadow({ mode: 'open' });
    root.adoptedStyleSheets = [sheet];
    this.#element = element;
    this.#fallback = add(root, 'slot');
    this.stage = add(root, 'div', 'stage');
    this.#preview = add(this.stage, 'pre', 'preview');
    this.#preview.hidden = true;
    this.mount = add(this.stage, 'div', 'mount');
  }

  get hasFailed(): boolean {
    return this.#failure !== null;
  }

  /** Shows the fallback or, for want of one, these texts. */
  wait(preview: string[] | null) {
    this.#showLive(false);
    const texts = preview?.map((text) => text.slice(0, PREVIEW_LENGTH));
    this.#preview.textContent = texts?.join('\n\n') ?? '';
    this.#preview.hidden = !preview;
  }

  /** Shows the live widget. What is below it moves to its new place in an animation. */
  reveal() {
    const before = this.#element.getBoundingClientRect();
    this.#showLive(true);
    this.#preview.hidden = true;
    const isSeen = before.top < innerHeight && before.bottom > 0;
    if (!isSeen || matchMedia('(prefers-reduced-motion: reduce)').matches) return;
    const frames = [before, this.#element.getBoundingClientRect()].map(({ height }) => ({
      height: `${height}px`,
      boxSizing: 'border-box',
      overflow: 'clip',
    }));
    this.#element.animate(frames, { duration: RESIZE_MS, easing: 'ease-out' });
  }

  fail(reason: string, retry: () => void) {
    this.#failure?.remove();
    this.#failure = add(this.stage, 'p', 'failure');
    this.#failure.role = 'alert';
    Object.assign(add(this.#failure, 'strong'), { role: 'status', textContent: 'Not checked' });
    this.#failure.append(`. ${reason}`);
    Object.assign(add(this.#failure, 'button'), { textContent: 'Try again', onclick: retry });
    this.#preview.hidden ||= !this.#preview.textContent.trim();
  }

  #showLive(isLive: boolean) {
    this.#failure?.remove();
    this.#failure = null;
    this.#fallback.hidden = isLive;
    this.stage.dataset.shown = String(isLive);
    this.#element.toggleAttribute('live', isLive);
  }
}

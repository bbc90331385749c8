import type { Point } from '@dagrejs/dagre';
import { signal } from '@preact/signals';
import type { Size } from './cards.ts';
import { scaleToFit } from './layout.ts';

const MIN_SCALE = 0.05;
const MAX_SCALE = 4;
const MAX_FITTED_SCALE = 1.15;
/** Below this, labels are hard to read. */
const READABLE_SCALE = 0.7;
/** A pointer that moves less than this clicks, and does not drag. */
const DRAG_THRESHOLD = 4;
const KEY_MOVES: Record<string, [number, number]> = {
  ArrowLeft: [60, 0],
  ArrowRight: [-60, 0],
  ArrowUp: [0, 60],
  ArrowDown: [0, -60],
};
export const ZOOM_STEP = 1.3;

/** Pan and zoom: by dragging, the wheel, two fingers and the keyboard. */
export class PanZoom {
  readonly position = signal({ x: 0, y: 0, scale: 1 });
  view: Size = { width: 0, height: 0 };
  /** True once the user has moved it; from then on it is no longer fitted unasked. */
  isMoved = false;
  #pointers = new Map<number, Point>();

  fit(drawing: Size) {
    const scale = Math.min(MAX_FITTED_SCALE, scaleToFit(drawing, this.view));
    this.#centre({ x: drawing.width / 2, y: drawing.height / 2 }, scale);
    this.isMoved = false;
  }

  /** Brings a box of the drawing into view, large enough to be read. */
  show(box: Point & Size) {
    const { x, y, scale } = this.position.peek();
    const fits = (start: number, length: number, room: number) =>
      start >= 0 && start + length * scale <= room;
    const isVisible =
      fits(x + box.x * scale, box.width, this.view.width) &&
      fits(y + box.y * scale, box.height, this.view.height);
    if (isVisible && scale >= READABLE_SCALE) return;
    const middle = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
    this.#centre(middle, Math.max(scale, READABLE_SCALE));
  }

  zoom(factor: number, around: Point = { x: this.view.width / 2, y: this.view.height / 2 }) {
    const { x, y, scale } = this.position.peek();
    const ratio = Math.min(MAX_SCALE, Math.max(MIN_SCALE, scale * factor)) / scale;
    this.position.value = {
      x: around.x - (around.x - x) * ratio,
      y: around.y - (around.y - y) * ratio,
      scale: scale * ratio,
    };
    this.isMoved = true;
  }

  readonly handlers = {
    onPointerDown: (event: PointerEvent) => {
      if (event.isPrimary) this.#pointers.clear();
      this.#pointers.set(event.pointerId, { x: event.clientX, y: event.clientY });
    },
    onPointerUp: (event: PointerEvent) => this.#pointers.delete(event.pointerId),
    onPointerMove: (event: PointerEvent) => this.#drag(event),
    onWheel: (event: WheelEvent) => {
      event.preventDefault();
      const { left, top } = (event.currentTarget as Element).getBoundingClientRect();
      // A pinch on a touchpad arrives as a wheel with Ctrl, in much smaller steps.
      const factor = Math.exp(-event.deltaY * (event.ctrlKey ? 0.01 : 0.002));
      this.zoom(factor, { x: event.clientX - left, y: event.clientY - top });
    },
    onKeyDown: (event: KeyboardEvent) => {
      const move = KEY_MOVES[event.key];
      if (!move) return;
      event.preventDefault();
      this.#pan(...move);
    },
  };

  #drag({ pointerId, clientX, clientY, currentTarget, buttons }: PointerEvent) {
    const last = this.#pointers.get(pointerId);
    if (!last || buttons === 0) return;
    const element = currentTarget as Element;
    const now = { x: clientX, y: clientY };
    const distance = (a: Point, b: Point) => Math.hypot(a.x - b.x, a.y - b.y);
    if (!element.hasPointerCapture(pointerId) && distance(last, now) < DRAG_THRESHOLD) return;
    element.setPointerCapture(pointerId);
    this.#pointers.set(pointerId, now);

    const other = [...this.#pointers.values()].find((point) => point !== now);
    if (other) this.zoom(distance(now, other) / (distance(last, other) || 1));
    else this.#pan(now.x - last.x, now.y - last.y);
  }

  #pan(right: number, down: number) {
    const { x, y, scale } = this.position.peek();
    this.position.value = { x: x + right, y: y + down, scale };
    this.isMoved = true;
  }

  #centre({ x, y }: Point, scale: number) {
    const { width, height } = this.view;
    this.position.value = { x: width / 2 - x * scale, y: height / 2 - y * scale, scale };
  }
}

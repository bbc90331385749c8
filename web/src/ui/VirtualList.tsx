import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

const WINDOW = 60;
/** The rows kept above the first visible one, and how near to an edge the window moves on. */
const OVERSCAN = 20;
const EDGE = 6;
/** Browsers cap the height of an element, so the room for a row shrinks in a very long list. */
const MAX_HEIGHT = 8_000_000;

interface Props {
  label: string;
  count: number;
  /** The usual height of a row. Rows may differ from it freely. */
  rowHeight: number;
  /** A row to scroll to, each time that this object changes. */
  reveal: { row: number } | null;
  /** What the rows are filtered by. A change goes back to the top. */
  filter: string;
  header?: ComponentChildren;
  /** Draws the rows `start` up to `end`, as one element each. */
  children(start: number, end: number): ComponentChildren;
}

// Unlike scrollIntoView, these two move the list alone, and never the page around it.

function bringIntoView(scroller: Element, row: Element) {
  const view = scroller.getBoundingClientRect();
  const { top } = row.getBoundingClientRect();
  if (top < view.top || top > view.bottom) scroller.scrollTop += top - view.top - view.height / 6;
}

function keepInView(scroller: Element, row: Element) {
  const view = scroller.getBoundingClientRect();
  const { top, bottom } = row.getBoundingClientRect();
  if (top > view.top && top <= view.bottom && bottom > view.bottom) {
    scroller.scrollTop += Math.min(bottom - view.bottom, top - view.top);
  }
}

/** A list of any length, of which a window of rows is in the DOM, between two spacers. */
export function VirtualList({ label, count, rowHeight, reveal, filter, header, children }: Props) {
  const scroller = useRef<HTMLDivElement>(null);
  const rows = useRef<HTMLUListElement>(null);
  /** What to do to the scroll position once the moved window is drawn. */
  const afterMove = useRef<((start: number) => void) | null>(null);
  const [wantedStart, setStart] = useState(0);

  const clamp = (row: number) => Math.max(0, Math.min(Math.floor(row), count - WINDOW));
  const start = clamp(wantedStart);
  const end = Math.min(count, start + WINDOW);
  const unit = Math.min(rowHeight, MAX_HEIGHT / count);
  const boxOf = (position: number) => rows.current?.children[position]?.getBoundingClientRect();

  function moveTo(row: number, then: (start: number) => void) {
    const next = clamp(row - OVERSCAN);
    if (next === start) return then(start);
    afterMove.current = then;
    setStart(next);
  }

  function onScroll({ currentTarget: element }: { currentTarget: HTMLElement }) {
    if (count <= WINDOW || afterMove.current) return;
    const view = element.getBoundingClientRect();
    const boxes = Array.from(rows.current?.children ?? [], (row) => row.getBoundingClientRect());
    const isVisible = (box: DOMRect) => box.bottom > view.top && box.top < view.bottom;
    const first = boxes.findIndex(isVisible);
    const anchor = boxes[first];

    if (!anchor) {
      const atEnd = element.scrollTop + element.clientHeight >= element.scrollHeight - 2;
      moveTo(atEnd ? count : element.scrollTop / unit, () => {
        if (atEnd) element.scrollTop = element.scrollHeight;
      });
    } else if (first < EDGE || boxes.findLastIndex(isVisible) >= WINDOW - EDGE) {
      // Rows are not as high as the room that the spacers keep for them: hold one of them still.
      const before = anchor.top + element.scrollTop;
      moveTo(start + first, (moved) => {
        const top = boxOf(start + first - moved)?.top;
        if (top !== undefined && moved !== start) {
          element.scrollTop += top + element.scrollTop - before;
        }
      });
    }
  }

  useLayoutEffect(() => {
    afterMove.current?.(start);
    afterMove.current = null;
  });

  useLayoutEffect(() => {
    setStart(0);
    scroller.current?.scrollTo(0, 0);
  }, [filter]);

  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element || !reveal || reveal.row < 0) return;
    // A selected row grows as its details arrive.
    const growing = new ResizeObserver(([entry]) => entry && keepInView(element, entry.target));
    const show = (first: number) => {
      const row = rows.current?.children[reveal.row - first];
      if (!row) return;
      bringIntoView(element, row);
      growing.observe(row);
    };
    if (reveal.row >= start && reveal.row < end) show(start);
    else moveTo(reveal.row, show);
    return () => growing.disconnect();
  }, [reveal]);

  return (
    // biome-ignore lint/a11y/useSemanticElements: as landmarks, the lists of many widgets would clash
    <div class="virtual-list" role="group" aria-label={label} ref={scroller} onScroll={onScroll}>
      {header}
      <div style={{ height: `${count && start * unit}px` }} />
      <ul ref={rows}>{children(start, end)}</ul>
      <div style={{ height: `${count && (count - end) * unit}px` }} />
    </div>
  );
}

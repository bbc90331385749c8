import {
  type Extension,
  RangeSet,
  type RangeValue,
  StateEffect,
  StateField,
} from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';
import type { Range } from '../engine/protocol.ts';

/** Ranges that are set from outside, and follow the text until they are set again. */
export interface Layer<T extends RangeValue> {
  field: StateField<RangeSet<T>>;
  set(ranges: RangeSet<T>): StateEffect<unknown>;
}

export function defineLayer<T extends RangeValue>(
  provide?: (field: StateField<RangeSet<T>>) => Extension,
): Layer<T> {
  const replace = StateEffect.define<RangeSet<T>>();
  const field = StateField.define<RangeSet<T>>({
    create: () => RangeSet.empty,
    update: (ranges, { effects, changes }) =>
      effects.findLast((effect) => effect.is(replace))?.value ?? ranges.map(changes),
    provide,
  });
  return { field, set: (ranges) => replace.of(ranges) };
}

export function decorationLayer(): Layer<Decoration> {
  return defineLayer<Decoration>((field) => EditorView.decorations.from(field));
}

/** Marks drawn around the colours, so that a triple is one element and not one for each token. */
export function markLayer(): Layer<Decoration> {
  return defineLayer<Decoration>((field) => EditorView.outerDecorations.from(field));
}

/** Marks the ranges, joining those that overlap so that no background is drawn twice. */
export function markRanges(ranges: Iterable<Range>, className: string): DecorationSet {
  const joined: Range[] = [];
  for (const { from, to } of [...ranges].sort((a, b) => a.from - b.from)) {
    const last = joined.at(-1);
    if (last && from < last.to) last.to = Math.max(last.to, to);
    else if (from < to) joined.push({ from, to });
  }
  const mark = Decoration.mark({ class: className });
  return Decoration.set(joined.map(({ from, to }) => mark.range(from, to)));
}

import type { Answer } from '../engine/protocol.ts';
import { count, plural } from '../ui/words.ts';

export function duration(microseconds: number): string {
  // Browsers round their clocks to about this.
  if (microseconds < 100) return '< 0.1 ms';
  if (microseconds < 10_000) return `${(microseconds / 1e3).toFixed(1)} ms`;
  if (microseconds < 1e6) return `${count(Math.round(microseconds / 1e3))} ms`;
  return `${(microseconds / 1e6).toFixed(1)} s`;
}

export function summary({ form, boolean, count }: Pick<Answer, 'form' | 'boolean' | 'count'>) {
  if (form === 'ASK' || form === 'CHECK') return String(boolean);
  return plural(count, form === 'SELECT' ? 'row' : 'triple');
}

/** A query on one line, without its declarations and comments. */
export function oneLine(text: string): string {
  const body = text.slice(0, 20_000).replace(/^\s*(?:(?:@?prefix|@?base)\b[^>\n]*>|#.*)/gim, '');
  return body.trim().replace(/\s+/g, ' ').slice(0, 200);
}

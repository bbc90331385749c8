// What internal/present/view/querying answers.

import type { Problem } from '../engine/protocol.ts';

/** Its offsets, and those of its fix, are in the query. */
export type QueryProblem = Omit<Problem, 'side'>;

export interface Effort {
  /** The rows found, or the clauses of a CHECK that do not hold. */
  count: number;
  /** A step is about one triple looked at. Unlike the time, it is the same on every run. */
  steps: number;
  microseconds: number;
}

export interface Row {
  /** Terms in the user's prefixes. An unbound variable is empty. */
  cells: string[];
  /** The nodes of the Picture among them. */
  nodes: number[];
  /** What the row matched, for `tools.triplesOfRow`. */
  triples: number[];
}

export interface Answer extends Effort {
  form: 'SELECT' | 'CONSTRUCT' | 'ASK' | 'CHECK';
  /** Belongs to ASK and CHECK. */
  boolean: boolean;
  columns: string[];
  /** The first 1,000. */
  rows: Row[];
  /** All rows, if a format was asked for. */
  file: string;
}

export interface Finished {
  done: true;
  problems: QueryProblem[];
  /** Null if there is an error among the problems. */
  answer: Answer | null;
}

export type Progress = Finished | ({ done: false } & Effort);

export type FileFormat = 'csv' | 'json';

export interface Optimization {
  problems: QueryProblem[];
  /** The query as given and as rewritten, in one layout. Null if there is an error. */
  before: string | null;
  after: string | null;
  /** Each with the indexes of the rules that justify it. */
  steps: { kind: string; text: string; rules: number[] }[];
  /** True if the search for proofs ran out of steps, so that more may be possible. */
  exhausted: boolean;
}

declare module '../engine/protocol.ts' {
  interface Extensions {
    'tools.queryProblems'(text: string): QueryProblem[];
    /** Stops the session's last query, and works on this one for a moment. */
    'tools.startQuery'(id: number, text: string, format: FileFormat | ''): Progress;
    /** Null if the query has been stopped. */
    'tools.continueQuery'(id: number): Progress | null;
    'tools.stopQuery'(id: number): null;
    'tools.optimize'(text: string): Optimization;
    'tools.triplesOfRow'(triples: number[]): Evidence[];
  }
}

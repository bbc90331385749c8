// What the page and the worker that imports SQL say to each other.

import type { ImportedDatabase } from '../engine/protocol.ts';

export interface SqlRequest {
  file: File;
  isDatabase: boolean;
  /** The addresses of the two wasm modules. */
  engine: string;
  sqlite: string;
}

export interface Imported extends ImportedDatabase {
  data: Blob;
  /** Sentences about the source as a whole. */
  warnings: string[];
}

export type SqlReply =
  /** A statement of a script is about to run. The whole script may take that many seconds. */
  | { type: 'statement'; line: number; seconds: number }
  | { type: 'reading' }
  | { type: 'done'; imported: Imported }
  | { type: 'error'; message: string };

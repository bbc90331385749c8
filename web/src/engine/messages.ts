// What the page and the worker say to each other. One request is under way at a time.

import type { Edition } from './editions.ts';
import type { Analysis, Violation } from './protocol.ts';
import type { ReportRequest } from './report-once.ts';
import type { Arguments, Method, Reading } from './session.ts';

/** A file is read by the worker alone, so that its size costs the page nothing. */
export type Data = string | File;

/** The calls that ask about the latest check and change nothing. */
export type Question = Exclude<Method, 'setDescription' | 'setData' | 'check'>;

export type Request =
  | { type: 'start'; module: WebAssembly.Module; lock: string }
  | { type: 'report'; options: ReportRequest }
  /** A side that is left out stays as it was. */
  | { type: 'check'; session: number; description?: string; data?: Data; reading?: Reading }
  | { type: 'ask'; session: number; question: Question; args: Arguments<Question> }
  | { type: 'dispose'; session: number };

export interface Checked {
  analysis: Analysis;
  /** The top of the list comes along, so that it is drawn in the same frame as the verdict. */
  firstViolations: Violation[];
}

export type Reply =
  | { type: 'answer'; value: unknown }
  | { type: 'needs'; edition: Edition }
  | { type: 'progress'; fraction: number }
  | { type: 'error'; message: string };

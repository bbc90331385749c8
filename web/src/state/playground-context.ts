import type { Signal } from '@preact/signals';
import type { Side } from '../engine/protocol.ts';
import type { Workspace } from './workspace.ts';

export interface Notice {
  tone: 'info' | 'error';
  text: string;
  action?: { title: string; run(): void };
}

/** What the playground offers to the features that it puts together, which do not import it. */
export interface PlaygroundContext {
  readonly workspace: Workspace;
  readonly notice: Signal<Notice | null>;
  /** The files replace their sides in a new draft, and the present one stays as it is. */
  openFiles(files: Partial<Record<Side, File>>): Promise<void>;
  /** Tells how something went. The action that undoes it stays offered, and an error stays as it is. */
  report(text: string): void;
  fail(error: unknown): void;
}

import { batch, signal } from '@preact/signals';
import type { EngineHost } from '../engine/host.ts';
import type { Edit, Fix, Range, Side } from '../engine/protocol.ts';
import { type Inputs, RemoteSession } from '../engine/remote-session.ts';
import type { Arguments, Reading } from '../engine/session.ts';
import { Checker } from './checker.ts';
import type { Target } from './highlights.ts';
import type { Result } from './result.ts';
import { Selection } from './selection.ts';

export interface QueryOptions {
  version: Arguments<'query'>[1];
  ask: boolean;
  combine: boolean;
}

export type Texts = Record<Side, string>;

/** What the workspace needs from the editor of one side. */
export interface TextEditor {
  /** Applies the edits as one step of the undo history. */
  edit(edits: Edit[]): void;
  /** Like `edit`, but on behalf of a program: it takes no focus, and a lock does not stop it. */
  replace(edit: Edit): void;
  /** Starts afresh, with no history. */
  reset(text: string): void;
  /** Puts the cursor and the focus there. */
  goTo(offset: number): void;
}

/** An editor counts a line break as one character, so the engine must see the text that way. */
function asEditorText(text: string): string {
  return text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
}

/** The edit that leaves the common start and end of two texts, and a cursor there, alone. */
function difference(before: string, after: string): Edit {
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  while (start < shorter && before[start] === after[start]) start++;
  let end = 0;
  while (start + end < shorter && before.at(-1 - end) === after.at(-1 - end)) end++;
  return { from: start, to: before.length - end, insert: after.slice(start, after.length - end) };
}

/** A description and its data, with their result and selection. Editors and panels share one. */
export class Workspace {
  readonly texts = signal<Texts>({ description: '', data: '' });
  /** Data too large for an editor. While there is one, it is checked in place of `texts.data`. */
  readonly dataFile = signal<File | null>(null);
  readonly reading = signal<Reading>({});
  /** The sides that the user may not change. */
  readonly locked = signal<Side[]>([]);
  readonly queryOptions = signal<QueryOptions>({ version: '1.1', ask: false, combine: false });
  /** The text of the Query tab, once the user or a link has given it one. */
  readonly query = signal<string | undefined>(undefined);
  /** Shows a query in the Query tab, where there is such a tab. */
  openQuery?: (text: string) => void;
  readonly editors: Partial<Record<Side, TextEditor>> = {};
  /** The constraints to mark because they make some class unsatisfiable. */
  readonly conflicts = signal<Range[]>([]);
  readonly host: EngineHost;
  readonly session: RemoteSession;
  readonly checker: Checker;
  readonly selection: Selection;

  constructor(host: EngineHost) {
    this.host = host;
    this.session = new RemoteSession(host);
    this.checker = new Checker(this.session);
    this.selection = new Selection(this.checker.current);
  }

  /** Replaces the given sides, and their undo history. */
  load({ description, data, reading }: Partial<Inputs>) {
    batch(() => {
      if (reading) this.reading.value = { ...this.reading.peek(), ...reading };
      if (description !== undefined) this.#reset('description', description);
      if (typeof data === 'string') this.#reset('data', data);
      if (data !== undefined) this.dataFile.value = typeof data === 'string' ? null : data;
      this.checker.latest.value = null;
      this.#recheck();
    });
  }

  /** Replaces the given sides as one step of their undo history. */
  replace(inputs: Partial<Inputs>) {
    batch(() => {
      const { data } = inputs;
      if (data !== undefined) this.dataFile.value = typeof data === 'string' ? null : data;
      for (const [side, input] of Object.entries(inputs) as [Side, string | File][]) {
        const text = typeof input === 'string' ? asEditorText(input) : '';
        const editor = this.editors[side];
        if (editor) editor.replace(difference(this.texts.peek()[side], text));
        else this.#reset(side, text);
      }
      this.#recheck();
    });
  }

  setEntail(entail: Reading['entail']) {
    if (entail !== this.reading.peek().entail) this.#read({ entail });
  }

  addContext(address: string, text: string) {
    this.#read({ contexts: { ...this.reading.peek().contexts, [address]: text } });
  }

  /** Goes back to the data in the editor. */
  closeDataFile() {
    batch(() => {
      this.dataFile.value = null;
      this.load({});
    });
  }

  /** An editor reports its new text. */
  edited(side: Side, text: string) {
    batch(() => {
      this.texts.value = { ...this.texts.peek(), [side]: text };
      this.#recheck();
    });
  }

  /** Selects something that a panel shows. A result that is out of date selects nothing. */
  pick(result: Result, target: Target) {
    if (this.#isCurrent(result)) this.selection.pick(target, 'panel');
  }

  isInEditor(side: Side): boolean {
    return side === 'description' || this.dataFile.value === null;
  }

  goTo(side: Side, offset: number) {
    if (this.isInEditor(side)) this.editors[side]?.goTo(offset);
  }

  canApply(fix: Fix): boolean {
    return this.isInEditor(fix.side) && !this.locked.value.includes(fix.side);
  }

  /** Does nothing if the texts have changed since the fix was worked out. */
  applyFix(result: Result, fix: Fix) {
    if (this.#isCurrent(result)) this.editors[fix.side]?.edit(fix.edits);
  }

  /** Lays the description out. False if its errors do not allow that. */
  async format(): Promise<boolean> {
    const { description } = this.texts.peek();
    const result = await this.settled();
    const formatted = await result?.ask('format');
    if (typeof formatted !== 'string') return false;
    const untouched = description === this.texts.peek().description;
    if (untouched && formatted !== description) {
      this.editors.description?.edit([difference(description, formatted)]);
    }
    return true;
  }

  /** The public report for the texts as they are now, or undefined if their check did not end. */
  async report(): Promise<string | undefined> {
    return (await this.settled())?.ask('report', 0);
  }

  dispose() {
    this.checker.cancel();
    this.selection.dispose();
    this.session.dispose();
  }

  /** Waits for the check that is under way, if any. */
  settled(): Promise<Result | null> {
    return new Promise((resolve) => {
      const stop = this.checker.phase.subscribe(({ is }) => {
        if (is === 'quick' || is === 'slow') return;
        resolve(this.checker.current.peek());
        queueMicrotask(() => stop());
      });
    });
  }

  #read(change: Reading) {
    batch(() => {
      this.reading.value = { ...this.reading.peek(), ...change };
      this.#recheck();
    });
  }

  #isCurrent(result: Result): boolean {
    return result === this.checker.current.peek();
  }

  #reset(side: Side, raw: string) {
    const text = asEditorText(raw);
    this.texts.value = { ...this.texts.peek(), [side]: text };
    this.editors[side]?.reset(text);
  }

  #recheck() {
    const { description, data } = this.texts.peek();
    this.selection.clear();
    this.checker.check({
      description,
      data: this.dataFile.peek() ?? data,
      reading: this.reading.peek(),
    });
  }
}

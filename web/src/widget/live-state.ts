import type { Signal } from '@preact/signals';
import type { EngineHost } from '../engine/host.ts';
import type { Inputs } from '../engine/remote-session.ts';
import type { Workspace } from '../state/workspace.ts';
import type { RddPlaygroundElement } from './public.d.ts';

export interface LiveOptions {
  element: RddPlaygroundElement;
  mount: HTMLElement;
  host: EngineHost;
  site: URL;
  inputs: Inputs;
  /** What `description-src` and `data-src` gave. */
  fetched: Partial<Inputs>;
  onFirstVerdict(): void;
  /** The engine failed before there was a verdict. */
  onFailure(reason: string): void;
}

/** What the components of a live widget read. */
export interface LiveState {
  readonly options: LiveOptions;
  readonly workspace: Workspace;
  readonly tab: Signal<string>;
  readonly hasEntailSwitch: Signal<boolean>;
  inputs(): Inputs;
}

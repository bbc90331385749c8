// The part of the widget that is fetched when the first one comes into view.

import { effect, signal } from '@preact/signals';
import { render } from 'preact';
import type { Inputs } from '../engine/remote-session.ts';
import type { Result } from '../state/result.ts';
import { Workspace } from '../state/workspace.ts';
import type { LiveOptions, LiveState } from './live-state.ts';
import { entailOf, lockedSides } from './markup.ts';
import { reportEvent } from './report-event.ts';
import { Widget } from './Widget.tsx';
import styles from './widget.css?inline';

export { fetchInputs } from './fetch-inputs.ts';

const sheet = new CSSStyleSheet();
sheet.replaceSync(styles);

/** Editors, verdict and panels for one element, with a session in the shared worker. */
export class LiveWidget implements LiveState {
  readonly options: LiveOptions;
  readonly workspace: Workspace;
  readonly tab = signal('');
  readonly hasEntailSwitch = signal(false);
  #stop: () => void;

  constructor(options: LiveOptions) {
    this.options = options;
    this.workspace = new Workspace(options.host);
    this.workspace.load({ ...options.inputs, reading: { entail: entailOf(options.element) } });
    for (const name of ['readonly', 'tab', 'entail']) this.readAttribute(name);

    const root = options.mount.getRootNode() as ShadowRoot;
    if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets.push(sheet);
    render(<Widget live={this} />, options.mount);
    this.#stop = this.#followChecks();
  }

  inputs(): Inputs {
    const { description, data } = this.workspace.texts.peek();
    return { description, data: this.workspace.dataFile.peek() ?? data };
  }

  replace(inputs: Partial<Inputs>) {
    this.workspace.replace(inputs);
  }

  readAttribute(name: string) {
    const { element } = this.options;
    if (name === 'entail') {
      this.hasEntailSwitch.value = element.hasAttribute('entail');
      this.workspace.setEntail(entailOf(element));
    } else if (name === 'tab') this.tab.value = element.getAttribute('tab') ?? 'violations';
    else this.workspace.locked.value = lockedSides(element);
  }

  dispose() {
    this.#stop();
    render(null, this.options.mount);
    this.workspace.dispose();
  }

  #followChecks(): () => void {
    const { current, phase } = this.workspace.checker;
    let hadVerdict = false;
    let isFollowing = true;

    const announce = async (result: Result) => {
      // Preact draws in a microtask too, so the verdict is in place when the widget is revealed.
      await Promise.resolve();
      if (!isFollowing) return;
      if (!hadVerdict) this.options.onFirstVerdict();
      hadVerdict = true;
      // If the worker fails on this question, a new one answers.
      const event = await reportEvent(result).catch(() => reportEvent(result));
      if (event && isFollowing && result === current.peek()) {
        this.options.element.dispatchEvent(event);
      }
    };
    const stops = [
      effect(() => void (current.value && announce(current.value).catch(reportError))),
      phase.subscribe((now) => {
        if (now.is === 'failed' && !hadVerdict) this.options.onFailure(now.reason);
      }),
    ];
    return () => {
      isFollowing = false;
      for (const stop of stops) stop();
    };
  }
}

import type { Findings } from '../engine/protocol.ts';
import { RemoteSession } from '../engine/remote-session.ts';
import type { Workspace } from '../state/workspace.ts';

export interface Analysed {
  description: string;
  findings: Findings | null;
}

/** Analyses in a worker of its own, one description at a time, and skips those typed over. */
class Analyser {
  #session: RemoteSession;
  #queue: Promise<unknown> = Promise.resolve();
  #wanted = '';
  #last: Analysed | undefined;

  constructor(workspace: Workspace) {
    this.#session = new RemoteSession(workspace.host.another('tools'));
  }

  /** The answer is undefined if another description was asked for before its turn came. */
  analyse(description: string): Promise<Analysed | undefined> {
    this.#wanted = description;
    const answer = this.#queue.then(() => this.#run(description));
    this.#queue = answer.catch(() => {});
    return answer;
  }

  async #run(description: string) {
    if (description !== this.#wanted) return undefined;
    if (description !== this.#last?.description) {
      await this.#session.check({ description, data: '' }, {});
      const findings = await this.#session.ask(null, 'tools.analyze');
      this.#last = { description, findings: findings ?? null };
    }
    return this.#last;
  }
}

const analysers = new WeakMap<Workspace, Analyser>();

export function analyserOf(workspace: Workspace): Analyser {
  const analyser = analysers.get(workspace) ?? new Analyser(workspace);
  analysers.set(workspace, analyser);
  return analyser;
}

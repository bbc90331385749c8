import type { Connection } from './connection.ts';
import type { EngineHost } from './host.ts';
import type { Checked, Data, Question } from './messages.ts';
import type { Answer, Arguments, Reading } from './session.ts';

export interface Inputs {
  description: string;
  data: Data;
  reading?: Reading;
}

interface CheckOptions {
  signal?: AbortSignal;
  onProgress?(fraction: number): void;
}

function sizeOf({ description, data }: Inputs): number {
  return description.length + (typeof data === 'string' ? data.length : data.size);
}

let sessionCount = 0;

/** A session in the worker. It remembers what the worker holds, and sends only what differs. */
export class RemoteSession {
  #host: EngineHost;
  #id = ++sessionCount;
  #held: { connection: Connection; inputs: Inputs } | null = null;

  constructor(host: EngineHost) {
    this.#host = host;
  }

  check(inputs: Inputs, options: CheckOptions): Promise<Checked> {
    return this.#host.run((connection) => this.#check(connection, inputs, options));
  }

  /**
   * Asks about the check of `inputs`, or about the latest check if that is null.
   * The answer is undefined once a newer check has taken its place.
   */
  ask<Q extends Question>(
    inputs: Inputs | null,
    question: Q,
    ...args: Arguments<Q>
  ): Promise<Answer<Q> | undefined> {
    return this.#host.run(async (connection) => {
      const held = this.#held;
      if (!held || (inputs && inputs !== held.inputs)) return undefined;
      // The same texts give the same indexes, so a new worker can replace one that failed.
      if (held.connection !== connection) await this.#check(connection, held.inputs, {});
      const request = { type: 'ask', session: this.#id, question, args } as const;
      return connection.send<Answer<Q>>(request, { bytes: sizeOf(held.inputs) });
    });
  }

  dispose() {
    const freed = this.#host.run((connection) => {
      this.#held = null;
      return connection.send({ type: 'dispose', session: this.#id });
    });
    // It can only fail if the worker has ended, which frees the session too.
    freed.catch(() => {});
  }

  async #check(connection: Connection, inputs: Inputs, { signal, onProgress }: CheckOptions) {
    signal?.throwIfAborted();
    const held = this.#held?.connection === connection ? this.#held.inputs : null;
    const description = inputs.description === held?.description ? undefined : inputs.description;
    const { reading } = inputs;
    const data = inputs.data === held?.data && reading === held.reading ? undefined : inputs.data;

    // WebAssembly cannot be interrupted, so cancelling ends the worker.
    const cancel = () => connection.close(new Error('The check was cancelled.'));
    signal?.addEventListener('abort', cancel);
    this.#held = null;
    try {
      const checked = await connection.send<Checked>(
        { type: 'check', session: this.#id, description, data, reading },
        { bytes: sizeOf(inputs), onProgress },
      );
      this.#held = { connection, inputs };
      return checked;
    } finally {
      signal?.removeEventListener('abort', cancel);
    }
  }
}

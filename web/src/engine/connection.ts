import { type Edition, includes, NeedsEdition } from './editions.ts';
import type { Reply, Request } from './messages.ts';

/** How long a worker may take to answer for a small input before it counts as stuck. */
const TIMEOUT_MS = 20_000;
const TIMEOUT_MS_PER_BYTE = 0.001;

export interface SendOptions {
  /** The size of the input that the request concerns. */
  bytes?: number;
  onProgress?(fraction: number): void;
}

interface Pending extends SendOptions {
  resolve(value: unknown): void;
  reject(error: Error): void;
}

/** One worker, from its start to its end. Any failure ends it, as its state is then unknown. */
export class Connection {
  #worker: Worker;
  #pending: Pending | null = null;
  #watchdog: ReturnType<typeof setTimeout> | undefined;
  #closedBy: Error | null = null;
  #edition: Edition = 'check';

  constructor(worker: Worker) {
    this.#worker = worker;
    worker.onmessage = ({ data }) => this.#receive(data);
    worker.onerror = (event) => {
      event.preventDefault();
      this.close(new Error(event.message || 'The worker could not be loaded.'));
    };
    worker.onmessageerror = () => this.close(new Error('An answer could not be read.'));
  }

  get alive(): boolean {
    return this.#closedBy === null;
  }

  async start(module: WebAssembly.Module, edition: Edition) {
    this.#edition = edition;
    const lock = `rdd-worker-${crypto.getRandomValues(new Uint32Array(2)).join('-')}`;
    await this.send({ type: 'start', module, lock });
    // No event reports a killed worker, but its lock comes free. Without locks, the watchdog acts.
    navigator.locks
      ?.request(lock, () => this.close(new Error('The worker was stopped.')))
      .catch(() => {});
  }

  send<T>(request: Request, options: SendOptions = {}): Promise<T> {
    return new Promise((resolve, reject) => {
      if (this.#closedBy) return reject(this.#closedBy);
      this.#worker.postMessage(request);
      this.#pending = { ...options, resolve: resolve as Pending['resolve'], reject };
      this.#watch(this.#pending);
    });
  }

  close(reason: Error) {
    this.#closedBy ??= reason;
    this.#worker.terminate();
    this.#takePending()?.reject(reason);
  }

  #watch({ bytes = 0 }: Pending) {
    clearTimeout(this.#watchdog);
    this.#watchdog = setTimeout(
      () => this.close(new Error('The engine stopped answering.')),
      TIMEOUT_MS + bytes * TIMEOUT_MS_PER_BYTE,
    );
  }

  #takePending(): Pending | null {
    const pending = this.#pending;
    this.#pending = null;
    clearTimeout(this.#watchdog);
    return pending;
  }

  #receive(reply: Reply) {
    if (reply.type === 'error') {
      this.close(new Error(reply.message));
    } else if (reply.type === 'needs') {
      const error = new NeedsEdition(reply.edition);
      // An edition that asks for itself is broken, and another try would never end.
      if (includes(this.#edition, reply.edition)) this.close(new Error(error.message));
      else this.#takePending()?.reject(error);
    } else if (reply.type === 'answer') {
      this.#takePending()?.resolve(reply.value);
    } else if (this.#pending) {
      this.#watch(this.#pending);
      this.#pending.onProgress?.(reply.fraction);
    }
  }
}

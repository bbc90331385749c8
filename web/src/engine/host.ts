import { editionFiles } from 'build:assets';
import { compileFrom } from './compile.ts';
import { Connection } from './connection.ts';
import { type Edition, includes, NeedsEdition } from './editions.ts';

export interface EngineFiles {
  /** The first edition. The others lie beside it. */
  wasm: URL;
  /** A function, because a page on another origin has to start its worker from a blob. */
  createWorker(): Worker;
}

/** One download and one worker for any number of sessions. A worker that fails is replaced. */
export class EngineHost {
  #files: EngineFiles;
  #modules = new Map<Edition, Promise<WebAssembly.Module>>();
  #edition: Edition = 'check';
  #running: { connection: Connection; edition: Edition } | null = null;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(files: EngineFiles) {
    this.#files = files;
  }

  /** A host with a worker of its own and the same downloads, for work that must not delay checks. */
  another(edition: Edition): EngineHost {
    const host = new EngineHost(this.#files);
    host.#modules = this.#modules;
    host.#edition = edition;
    return host;
  }

  /**
   * Gives the job a running worker to itself, once the jobs before it are done.
   * A job that needs a larger edition is run again in that; other jobs go on while it downloads.
   */
  async run<T>(job: (connection: Connection) => Promise<T>): Promise<T> {
    const outcome = this.#queue.then(() => this.#connect()).then(job);
    this.#queue = outcome.catch(() => {});
    try {
      return await outcome;
    } catch (error) {
      if (!(error instanceof NeedsEdition)) throw error;
      await this.#module(error.edition);
      if (!includes(this.#edition, error.edition)) this.#edition = error.edition;
      return this.run(job);
    }
  }

  #module(edition: Edition): Promise<WebAssembly.Module> {
    let module = this.#modules.get(edition);
    if (!module) {
      module = compileFrom(new URL(editionFiles[edition], this.#files.wasm));
      module.catch(() => this.#modules.delete(edition));
      this.#modules.set(edition, module);
    }
    return module;
  }

  async #connect(): Promise<Connection> {
    const edition = this.#edition;
    const old = this.#running;
    if (old?.connection.alive && old.edition === edition) return old.connection;
    old?.connection.close(new Error('The engine was replaced.'));
    const module = this.#module(edition);
    const connection = new Connection(this.#files.createWorker());
    try {
      await connection.start(await module, edition);
    } catch (error) {
      connection.close(error as Error);
      throw error;
    }
    this.#running = { connection, edition };
    return connection;
  }
}

import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

export interface Step {
  name: string;
  /** The files and folders that people edit. */
  sources: string[];
  /** The files that it takes from earlier steps. */
  generated: string[];
  /** Rejects if it fails. */
  run(): Promise<void>;
}

/** Go's tests, and the temporary files of editors. */
const IGNORED = /^testdata$|_test\.go$|^[.#]|~$/;

/** Changes whenever a file is written, added or removed. */
function fingerprint(path: string): string {
  try {
    const stats = statSync(path);
    if (!stats.isDirectory()) return `${path} ${stats.ctimeMs} ${stats.size}\n`;
    const names = readdirSync(path).filter((name) => !IGNORED.test(name));
    return names.map((name) => fingerprint(join(path, name))).join('');
  } catch {
    // It is missing, if only for the moment in which an editor replaces it.
    return '';
  }
}

/**
 * Runs, in order, the steps whose inputs have changed. It compares the times of files, because
 * fs.watch differs between systems, and loses files that an editor saves by renaming.
 */
export class Rebuilder {
  #steps: Step[];
  #root: string;
  #triedSources: string | undefined;
  /** The fingerprint of each step's inputs when it last began a run that succeeded. */
  #built = new Map<Step, string>();

  constructor(root: string, steps: Step[]) {
    this.#root = root;
    this.#steps = steps;
  }

  /** The names of the steps that ran. Rejects if one fails, and then waits for another change. */
  async update(): Promise<string[]> {
    const sources = this.#fingerprint(this.#steps.flatMap((step) => step.sources));
    if (sources === this.#triedSources) return [];
    this.#triedSources = sources;

    const ran = [];
    for (const step of this.#steps) {
      const inputs = this.#fingerprint([...step.sources, ...step.generated]);
      if (inputs === this.#built.get(step)) continue;
      this.#built.delete(step);
      await step.run();
      this.#built.set(step, inputs);
      ran.push(step.name);
    }
    return ran;
  }

  #fingerprint(paths: string[]): string {
    return [...new Set(paths)].map((path) => fingerprint(join(this.#root, path))).join('');
  }
}

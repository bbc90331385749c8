import { signal } from '@preact/signals';
import type { DataFile } from '../engine/protocol.ts';
import { fetchContext } from '../links/fetch-context.ts';
import { readFile } from '../links/read-file.ts';
import type { PlaygroundContext } from '../state/playground-context.ts';
import { fileSize } from '../ui/words.ts';

/** The files and their Turtle are all in the page's memory at once. */
const MAX_MERGED_BYTES = 30_000_000;

/** Turns data of any syntax into Turtle, and fetches the JSON-LD contexts that the user allows. */
export class Conversion {
  readonly isBusy = signal(false);
  #playground: PlaygroundContext;

  constructor(playground: PlaygroundContext) {
    this.#playground = playground;
  }

  /** Replaces the text in the editor as one step of Undo, unless it is edited meanwhile. */
  convertEditor() {
    const { workspace } = this.#playground;
    return this.#work(async () => {
      const { data } = workspace.texts.peek();
      const content = new TextEncoder().encode(data);
      const answer = await this.#ask([{ name: 'The original', content, format: 'auto' }]);
      if ('refusal' in answer) throw new Error(answer.refusal);
      const turtle = await readFile(new File([answer.turtle], 'converted.ttl'), 'data');
      if (workspace.texts.peek().data !== data || workspace.dataFile.peek()) return;
      workspace.replace({ data: turtle });
      workspace.goTo('data', 0);
    });
  }

  /** Opens several data files as one text, with their blank nodes kept apart. */
  merge(files: File[], description?: File): Promise<void> {
    return this.#work(async () => {
      const size = files.reduce((sum, file) => sum + file.size, 0);
      if (size > MAX_MERGED_BYTES) {
        throw new Error(
          `These files have ${fileSize(size)}, and the playground merges up to ` +
            `${fileSize(MAX_MERGED_BYTES)}. The command "rdd convert" merges larger ones.`,
        );
      }
      const answer = await this.#ask(await Promise.all(files.map(read)));
      if ('turtle' in answer) {
        const data = new File([answer.turtle], 'merged.ttl');
        return this.#playground.openFiles({ ...(description && { description }), data });
      }
      const { refusal, address } = answer;
      const run = async () =>
        (await this.allow(address as string)) && this.merge(files, description);
      const action = address ? { title: 'Fetch the context', run } : undefined;
      this.#playground.notice.value = { tone: 'error', text: refusal, action };
    });
  }

  /** Fetches one context for this page. False if that failed. */
  async allow(address: string): Promise<boolean> {
    let isFetched = false;
    await this.#work(async () => {
      this.#playground.workspace.addContext(address, await fetchContext(address));
      isFetched = true;
    });
    return isFetched;
  }

  async #ask(files: DataFile[]) {
    const { workspace } = this.#playground;
    await workspace.settled();
    const answer = await workspace.session.ask(null, 'formats.convert', files);
    if (!answer) throw new Error('Nothing was converted, because the last check did not finish.');
    return answer;
  }

  async #work(job: () => Promise<void>) {
    const { notice } = this.#playground;
    if (notice.peek()?.tone === 'error') notice.value = null;
    this.isBusy.value = true;
    try {
      await job();
    } catch (error) {
      this.#playground.fail(error);
    } finally {
      this.isBusy.value = false;
    }
  }
}

async function read(file: File): Promise<DataFile> {
  return { name: file.name, content: new Uint8Array(await file.arrayBuffer()), format: '' };
}

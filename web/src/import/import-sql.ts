import { editionFiles } from 'build:assets';
import { sqliteFile, sqlWorkerFile } from 'build:sql';
import type { Signal } from '@preact/signals';
import type { Notice } from '../state/playground-context.ts';
import { fileSize, plural } from '../ui/words.ts';
import type { SqlKind } from './recognise.ts';
import type { Imported, SqlReply, SqlRequest } from './sql-messages.ts';

/** The worker holds the source twice, and its Turtle is several times as large. */
const MAX_SOURCE_BYTES = 200_000_000;

const asset = (name: string) => new URL(name, import.meta.url).href;

function inWorker(file: File, kind: SqlKind, signal: AbortSignal): Promise<Imported | null> {
  const worker = new Worker(asset(sqlWorkerFile), { type: 'module' });
  let timer: ReturnType<typeof setTimeout> | undefined;
  let line = 1;
  return new Promise<Imported | null>((resolve, reject) => {
    const fail = (reason: string) => reject(new Error(`${file.name} was not imported: ${reason}`));
    signal.addEventListener('abort', () => resolve(null));
    worker.onerror = (event) => {
      event.preventDefault();
      fail(event.message || 'SQLite could not be loaded. Are you offline?');
    };
    worker.onmessage = ({ data: reply }: MessageEvent<SqlReply>) => {
      if (reply.type === 'done') resolve(reply.imported);
      else if (reply.type === 'error') fail(reply.message);
      else if (reply.type === 'reading') clearTimeout(timer);
      else {
        line = reply.line;
        // WebAssembly cannot be interrupted, so the page enforces the time limit.
        timer ??= setTimeout(
          () => fail(`line ${line}: the script was stopped here after ${reply.seconds} seconds.`),
          reply.seconds * 1000,
        );
      }
    };
    const addresses = { engine: asset(editionFiles.formats), sqlite: asset(sqliteFile) };
    worker.postMessage({
      file,
      isDatabase: kind === 'database',
      ...addresses,
    } satisfies SqlRequest);
  }).finally(() => {
    clearTimeout(timer);
    worker.terminate();
  });
}

export interface ImportedFiles {
  description: File;
  data: File;
  summary: string;
}

/** Null if the user cancels. So does whatever takes the place of its notice, such as opening an example. */
export async function importSql(
  file: File,
  kind: SqlKind,
  notice: Signal<Notice | null>,
): Promise<ImportedFiles | null> {
  if (file.size > MAX_SOURCE_BYTES) {
    throw new Error(
      `${file.name} has ${fileSize(file.size)}, and the playground imports up to ` +
        `${fileSize(MAX_SOURCE_BYTES)}. The command rdd import reads larger files.`,
    );
  }
  const cancel = () => {
    notice.value = null;
  };
  const busy: Notice = {
    tone: 'info',
    text: `Importing ${file.name}…`,
    action: { title: 'Cancel', run: cancel },
  };
  notice.value = busy;
  const running = new AbortController();
  const stopWatching = notice.subscribe((shown) => shown !== busy && running.abort());
  const imported = await inWorker(file, kind, running.signal).finally(stopWatching);
  if (!imported) return null;

  const { description, data, tables, rows, notes, warnings } = imported;
  const stem = file.name.replace(/\.\w+(\.gz)?$/, '');
  const summary = [`Imported ${plural(tables, 'table')} with ${plural(rows, 'row')}.`];
  if (notes > 0)
    summary.push(`The description has ${plural(notes, 'note')} on what did not carry over.`);
  return {
    description: new File([description], `${stem}.rdd`),
    data: new File([data], `${stem}.ttl`),
    summary: [...summary, ...warnings].join(' '),
  };
}

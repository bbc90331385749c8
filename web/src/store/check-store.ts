import type { Report } from '../api/public.d.ts';
import type { EngineHost } from '../engine/host.ts';
import type { FileFormat, StoreProgress, StoreSettings } from '../engine/protocol.ts';
import { RemoteSession } from '../engine/remote-session.ts';

const POLL_MS = 100;

export interface StoreResult {
  /** A store may fail to count its triples. */
  report: Omit<Report, 'triples'> & { triples: number | null };
  files: { format: FileFormat; text: string }[];
}

interface Options {
  signal: AbortSignal;
  onProgress(progress: StoreProgress): void;
}

/** Checks in a worker of its own. That ends with the check, and takes the credentials with it. */
export async function checkStore(
  engine: EngineHost,
  description: string,
  settings: StoreSettings,
  { signal, onProgress }: Options,
): Promise<StoreResult> {
  const host = engine.another('tools');
  const session = new RemoteSession(host);
  try {
    await session.check({ description, data: '' }, {});
    signal.throwIfAborted();
    const refusal = await session.ask(null, 'tools.storeStart', settings);
    if (refusal) throw new Error(`${refusal.charAt(0).toUpperCase()}${refusal.slice(1)}.`);
    await finished(session, { signal, onProgress });

    const files: StoreResult['files'] = [];
    for (const format of (await session.ask(null, 'tools.exportChoices'))?.reports ?? []) {
      const text = await session.ask(null, 'tools.storeReport', format.name);
      if (text) files.push({ format, text });
    }
    const json = files.find(({ format }) => format.name === 'json');
    if (!json) throw new Error('There is no report, because the check did not finish.');
    return { report: JSON.parse(json.text), files };
  } finally {
    // It can only fail if there is no worker to end.
    host.run(async (worker) => worker.close(new Error('The check is over.'))).catch(() => {});
  }
}

async function finished(session: RemoteSession, { signal, onProgress }: Options) {
  for (;;) {
    const state = await session.ask(null, 'tools.storeState');
    signal.throwIfAborted();
    if (!state) throw new Error('The worker was stopped before the check was done.');
    if (state.finished) return;
    onProgress(state);
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  }
}

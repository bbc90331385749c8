import { NeedsEdition } from './editions.ts';
import type { Checked, Data, Reply, Request } from './messages.ts';
import { reportOnce } from './report-once.ts';
import { startEngine } from './runtime.ts';
import type { Engine, Reading, Session } from './session.ts';

const FIRST_VIOLATIONS = 30;

let engine: Engine;
const sessions = new Map<number, Session>();
const withFile = new WeakSet<Session>();

function reply(message: Reply) {
  self.postMessage(message);
}

/** Holds a lock for as long as this worker lives: its release tells the page that it was killed. */
function holdLock(name: string): Promise<void> {
  return new Promise((held) => {
    if (!navigator.locks) return held();
    navigator.locks.request(name, () => new Promise(() => held())).catch(() => held());
  });
}

function sessionFor(id: number): Session {
  const session = sessions.get(id) ?? engine.createSession();
  sessions.set(id, session);
  return session;
}

async function setData(session: Session, data: Data, reading?: Reading) {
  if (typeof data === 'string') {
    withFile.delete(session);
    session.setData({ content: data, ...reading });
    return;
  }
  withFile.add(session);
  reply({ type: 'progress', fraction: 0 });
  const content = new Uint8Array(await data.arrayBuffer());
  session.setData({ content, name: data.name, ...reading }, (read, all) =>
    reply({ type: 'progress', fraction: read / all }),
  );
}

function check(session: Session): Checked {
  const missing = session.call('missingEdition');
  if (missing) throw new NeedsEdition(missing);
  const analysis = session.call('check', !withFile.has(session));
  const length = Math.min(analysis.violations, FIRST_VIOLATIONS);
  const indexes = Array.from({ length }, (_, i) => i);
  return { analysis, firstViolations: session.call('violations', indexes) };
}

async function handle(request: Request): Promise<unknown> {
  if (request.type === 'start') {
    [engine] = await Promise.all([startEngine(request.module), holdLock(request.lock)]);
    // For a debugger's console, and for the benchmarks.
    Object.assign(self, { engineMemory: engine.memory });
    return;
  }
  if (request.type === 'report') return reportOnce(engine, request.options, true);
  const session = sessionFor(request.session);
  switch (request.type) {
    case 'check':
      if (request.description !== undefined) {
        session.setDescription({ content: request.description });
      }
      if (request.data !== undefined) await setData(session, request.data, request.reading);
      return check(session);
    case 'ask':
      return session.call(request.question, ...request.args);
    case 'dispose':
      sessions.delete(request.session);
      return session.dispose();
  }
}

self.onmessage = ({ data }: MessageEvent<Request>) => {
  handle(data).then(
    (value) => reply({ type: 'answer', value }),
    (error) =>
      reply(
        error instanceof NeedsEdition
          ? { type: 'needs', edition: error.edition }
          : { type: 'error', message: String(error?.message ?? error) },
      ),
  );
};

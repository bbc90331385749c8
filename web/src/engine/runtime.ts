import 'go-wasm-exec';
import { type Edition, NeedsEdition } from './editions.ts';
import type { DataInput, Engine, Input, Session } from './protocol.ts';

/** The one function that wasm/bridge exposes. Answers are JSON text. */
type Bridge = (session: number, method: string, ...args: unknown[]) => string | Failure;
type Failure = Error & { needs?: Edition };

interface GoRuntime {
  importObject: WebAssembly.Imports;
  run(instance: WebAssembly.Instance): Promise<void>;
}

const host = globalThis as unknown as Record<string, unknown> & { Go: new () => GoRuntime };
const BRIDGE_GLOBAL = '__rddEngineBridge';
const encoder = new TextEncoder();

function inputArguments({ content, name, base }: Input, defaultName: string): unknown[] {
  const bytes = typeof content === 'string' ? encoder.encode(content) : content;
  return [bytes, name ?? defaultName, base ?? ''];
}

function readingArguments({ name, format, entail, contexts = {} }: DataInput): unknown[] {
  const texts = Object.entries(contexts).map(([address, context]) => [
    address,
    typeof context === 'string' ? context : JSON.stringify(context),
  ]);
  return [format ?? (name ? '' : 'auto'), entail === 'rdfs', texts];
}

function openSession(bridge: Bridge, id: number): Session {
  const text = (method: string, ...args: unknown[]): string => {
    const answer = bridge(id, method, ...args);
    if (typeof answer === 'string') return answer;
    throw answer.needs ? new NeedsEdition(answer.needs) : answer;
  };
  const call = <T>(method: string, ...args: unknown[]): T => JSON.parse(text(method, ...args));
  call('open');
  return {
    setDescription: (input) => call('setDescription', ...inputArguments(input, 'description.rdd')),
    setData: (input, onProgress) =>
      call('setData', ...inputArguments(input, 'data.ttl'), onProgress, ...readingArguments(input)),
    missingEdition: () => call('missingEdition'),
    check: ({ marks }) => call('check', marks),
    violations: (indexes) => call('violations', indexes),
    filter: (needle) => call('filter', needle),
    query: (rule, { version, ask, combine }) => call('query', rule, version, ask, combine),
    tripleAt: (offset) => call('tripleAt', offset),
    triplesOf: (rule) => call('triplesOf', rule),
    fixes: (violation) => call('fixes', violation),
    format: () => call('format'),
    vocabulary: () => call('vocabulary'),
    picture: (around, maxEdges) => call('picture', around, maxEdges),
    report: (limit) => text('report', limit),
    extension: (name, args) => call(name, ...args),
    dispose: () => call('dispose'),
  };
}

/** Starts one instance of the compiled engine on the calling thread. */
export async function startEngine(module: WebAssembly.Module): Promise<Engine> {
  const go = new host.Go();
  const instance = await WebAssembly.instantiate(module, go.importObject);
  // Go's main runs inside this call until it blocks, and leaves the bridge behind.
  void go.run(instance);
  const bridge = host[BRIDGE_GLOBAL] as Bridge;
  delete host[BRIDGE_GLOBAL];

  let sessions = 0;
  return {
    createSession: () => openSession(bridge, ++sessions),
    memory: () => (instance.exports.mem as WebAssembly.Memory).buffer.byteLength,
  };
}

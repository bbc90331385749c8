import 'go-wasm-exec';
import { type Edition, NeedsEdition } from './editions.ts';
import { STREAMED } from './protocol.ts';
import type { Engine, Input, Session } from './session.ts';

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

function bytesOf(content: Input['content']): Uint8Array {
  return typeof content === 'string' ? encoder.encode(content) : content;
}

function openSession(bridge: Bridge, id: number): Session {
  const send = (method: string, ...args: unknown[]) => {
    const answer = bridge(id, method, ...args);
    if (typeof answer !== 'string') throw answer.needs ? new NeedsEdition(answer.needs) : answer;
    return STREAMED.includes(method) ? answer : JSON.parse(answer);
  };
  const call: Session['call'] = send;
  send('open');
  return {
    call,
    setDescription({ content, name, base }) {
      call('setDescription', bytesOf(content), name ?? 'description.rdd', base ?? '');
    },
    setData({ content, name, base, format, entail, contexts = {} }, onProgress) {
      const texts = Object.entries(contexts).map(([address, context]) => [
        address,
        typeof context === 'string' ? context : JSON.stringify(context),
      ]);
      const input = [bytesOf(content), name ?? 'data.ttl', base ?? ''] as const;
      const syntax = format ?? (name ? '' : 'auto');
      call('setData', ...input, onProgress, syntax, entail === 'rdfs', texts);
    },
    dispose: () => send('dispose'),
  };
}

/** Starts one instance of the compiled engine on the calling thread. */
export async function startEngine(module: WebAssembly.Module): Promise<Engine> {
  const go = new host.Go();
  const instance = await WebAssembly.instantiate(module, go.importObject);
  // Go's main runs inside this call until it blocks, and sets the bridge as a global.
  void go.run(instance);
  const bridge = host[BRIDGE_GLOBAL] as Bridge;
  delete host[BRIDGE_GLOBAL];

  let sessions = 0;
  return {
    createSession: () => openSession(bridge, ++sessions),
    memory: () => (instance.exports.mem as WebAssembly.Memory).buffer.byteLength,
  };
}

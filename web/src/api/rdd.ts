// The public JavaScript API, built as dist/rdd.js. Its contract is public.d.ts.

import { editionFiles } from 'build:assets';
import { compileFrom } from '../engine/compile.ts';
import { type Edition, includes, NeedsEdition } from '../engine/editions.ts';
import { reportOnce } from '../engine/report-once.ts';
import { startEngine } from '../engine/runtime.ts';
import type { Engine } from '../engine/session.ts';
import { assertCheckOptions, isBytes, wrongType } from './arguments.ts';
import type { CheckOptions, LoadOptions, Rdd, Report } from './public.d.ts';
import { copyRequest, withRemoteContexts } from './remote-contexts.ts';

async function compile(wasm: unknown): Promise<WebAssembly.Module> {
  if (wasm instanceof WebAssembly.Module) return wasm;
  if (wasm instanceof ArrayBuffer || isBytes(wasm)) {
    return WebAssembly.compile(wasm as BufferSource);
  }
  if (!(wasm instanceof URL) && typeof wasm !== 'string') {
    throw wrongType('"wasm"', 'a WebAssembly.Module, bytes or a URL', wasm);
  }
  // Asked for at run time, so that bundlers for the browser see no import of Node's modules.
  const files = globalThis.process?.getBuiltinModule?.('node:fs/promises');
  if (!files || /^(https?|data|blob):/.test(String(wasm))) return compileFrom(wasm);
  const path = String(wasm).startsWith('file:') ? new URL(wasm) : wasm;
  return compile(await files.readFile(path));
}

/** The report or, if the engine may be exchanged and is too small, the edition that it takes. */
function attempt(engine: Engine, request: CheckOptions, mayUpgrade: boolean): Report | Edition {
  try {
    return JSON.parse(reportOnce(engine, request, mayUpgrade));
  } catch (error) {
    if (error instanceof NeedsEdition) return error.edition;
    throw error;
  }
}

const shipped = (edition: Edition) => new URL(`assets/${editionFiles[edition]}`, import.meta.url);

export async function load(options: LoadOptions = {}): Promise<Rdd> {
  if (Object.prototype.toString.call(options) !== '[object Object]') {
    throw wrongType('The argument of load()', 'an object like { wasm }', options);
  }
  let edition: Edition = 'check';
  let module = await compile(options.wasm ?? shipped(edition));
  let engine: Engine | null = await startEngine(module);

  async function check(request: CheckOptions): Promise<Report> {
    let needed = edition;
    // A running engine answers before this call returns, so the caller may reuse its buffers.
    if (engine) {
      const running = engine;
      // An engine that ran out of memory stays unusable; the next check gets a new one.
      engine = null;
      const outcome = attempt(running, request, !options.wasm && edition !== 'formats');
      engine = running;
      if (typeof outcome !== 'string') return outcome;
      if (includes(edition, outcome)) throw new Error(`The "${edition}" engine is incomplete.`);
      needed = outcome;
    }
    const copy = copyRequest(request);
    const next = needed === edition ? module : await compile(shipped(needed));
    const started = await startEngine(next);
    if (includes(needed, edition)) [edition, module, engine] = [needed, next, started];
    return check(copy);
  }
  return {
    async check(request) {
      assertCheckOptions(request);
      return withRemoteContexts(request, check);
    },
  };
}

import { execFileSync } from 'node:child_process';
import { root } from './paths.ts';

/** Runs Go with WebAssembly as its target, and returns the lines that it prints. */
export function goForWasm(...args: string[]): string[] {
  const env = { ...process.env, GOOS: 'js', GOARCH: 'wasm' };
  return execFileSync('go', args, { cwd: root, encoding: 'utf8', env }).split('\n').filter(Boolean);
}

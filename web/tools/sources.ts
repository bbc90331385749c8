// Records what rdd.js and its wasm were made from, so that cmd/rdd/wasm_test.go knows a stale build.

import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { intermediate, root } from './paths.ts';

export function sha256(path: string): string {
  return createHash('sha256').update(readFileSync(path)).digest('hex');
}

/** The digest of each file, by its path from the root. */
export function digestsOf(files: string[]): Record<string, string> {
  const paths = files.map((file) => resolve(root, file));
  return Object.fromEntries(paths.map((path) => [relative(root, path), sha256(path)]));
}

/** The record is named after rdd.js, which names the wasm by hash. So it fits no other build. */
export function recordSources(rddJs: string, inputs: string[]) {
  const own = inputs.filter((input) => input.startsWith('web/'));
  const digests = {
    ...JSON.parse(readFileSync(join(intermediate, 'wasm-sources.json'), 'utf8')),
    ...digestsOf([...own, 'web/tools/build.ts', 'web/tools/bundle.ts', 'package-lock.json']),
  };
  const folder = join(intermediate, 'sources');
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, `${sha256(rddJs)}.json`), JSON.stringify(digests));
}

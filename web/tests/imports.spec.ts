// Biome's noImportCycles finds the cycles between files. This finds those between folders.

import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { expect, test } from '@playwright/test';
import { source } from '../tools/paths.ts';

/** Any import by a relative path: static, dynamic, of types alone, or in a style sheet. */
const IMPORT = /\b(?:from|import)[\s(]*['"](\.\.?\/[^'"]+)['"]/g;

/** For each folder of web/src, the other folders that it imports. */
function folderImports(): Map<string, Set<string>> {
  const imports = new Map<string, Set<string>>();
  const folderOf = (path: string) => path.split(sep)[0] ?? '';
  for (const file of readdirSync(source, { recursive: true, encoding: 'utf8' })) {
    if (!/\.(tsx?|css)$/.test(file)) continue;
    const from = folderOf(file);
    for (const [, path = ''] of readFileSync(join(source, file), 'utf8').matchAll(IMPORT)) {
      const to = folderOf(join(dirname(file), path));
      if (to !== from) imports.set(from, (imports.get(from) ?? new Set<string>()).add(to));
    }
  }
  return imports;
}

test('the folders of web/src import each other in no cycle', () => {
  const imports = folderImports();
  expect(imports.get('play')).toContain('state');

  const cycles: string[] = [];
  const visited = new Set<string>();
  function visit(folder: string, path: string[]) {
    const start = path.indexOf(folder);
    if (start >= 0) cycles.push([...path.slice(start), folder].join(' → '));
    if (visited.has(folder)) return;
    visited.add(folder);
    for (const next of imports.get(folder) ?? []) visit(next, [...path, folder]);
  }
  for (const folder of imports.keys()) visit(folder, []);
  expect(cycles).toEqual([]);
});

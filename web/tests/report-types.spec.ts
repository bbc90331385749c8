// The report is written by hand in Go, and declared by hand in public.d.ts. tsc compares the two.

import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';
import type * as Api from '../src/api/public.d.ts';
import { builtSite } from '../src/serve/site.ts';
import { root, source } from '../tools/paths.ts';
import { bookClass, PREFIX, TITLED } from './support/texts.ts';

const SUBCLASS = '<http://www.w3.org/2000/01/rdf-schema#subClassOf>';

/** Together, their reports have every optional member. */
const REQUESTS: Api.CheckOptions[] = [
  TITLED,
  { ...TITLED, description: `${PREFIX}PROPERTIES { TOTAL :title }` },
  { ...TITLED, data: `${PREFIX}:Novel ${SUBCLASS} :Book . :b a :Novel .`, entail: 'rdfs' },
  { description: `${PREFIX}SINGLETON CLASS :Book {} PROPERTIES { :p : IRI }`, data: '' },
  { ...TITLED, description: bookClass('TOTL :title;') },
  { ...TITLED, data: '{ "@context": "https://example.org/context" }' },
];

/** One value with every member that any of them has, and with one item in each array. */
function merged(values: unknown[]): unknown {
  const first = values.find((value) => value !== null && value !== undefined) ?? null;
  if (Array.isArray(first)) return [merged(values.flat())];
  if (first === null || typeof first !== 'object') return first;
  const objects = values.filter(Boolean) as Record<string, unknown>[];
  const keys = new Set(objects.flatMap(Object.keys));
  return Object.fromEntries([...keys].map((key) => [key, merged(objects.map((o) => o[key]))]));
}

test('public.d.ts declares the members that reports have, and no others', async () => {
  const api: typeof Api = await import(pathToFileURL(join(builtSite().folder, 'rdd.js')).href);
  const rdd = await api.load();
  const reports = await Promise.all(REQUESTS.map((request) => rdd.check(request)));

  const program = test.info().outputPath('reports.ts');
  writeFileSync(
    program,
    `import type { Report, ReportDiagnostic, ReportRule } from ${JSON.stringify(join(source, 'api/public.d.ts'))};
    import type { Problem, Status } from ${JSON.stringify(join(source, 'engine/protocol.ts'))};
    type Complete<T> = { [Key in keyof T]-?: Complete<T[Key]> };
    type Same<A, B> = [A, B] extends [B, A] ? true : false;
    true satisfies Same<ReportRule['status'], Status>;
    true satisfies Same<ReportDiagnostic['severity'], Problem['severity']>;
    (${JSON.stringify(reports, null, 1)}) satisfies Report[];
    (${JSON.stringify(merged(reports), null, 1)}) satisfies Complete<Report>;`,
  );
  const flags = ['--strict', '--noEmit', '--allowImportingTsExtensions', '--module', 'preserve'];
  const tsc = spawnSync(join(root, 'node_modules/.bin/tsc'), [...flags, program], {
    cwd: test.info().outputDir,
    encoding: 'utf8',
  });
  expect([tsc.stdout, tsc.status]).toEqual(['', 0]);
});

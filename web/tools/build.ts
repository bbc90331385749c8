// Bundles the front end into dist/. The engine must be in .build/ already.

import { copyFileSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, parse } from 'node:path';
import { bundleAsset, bundleStable } from './bundle.ts';
import { exampleModules } from './examples.ts';
import { notices } from './notices.ts';
import { assets, dist, intermediate, manifest, root, source } from './paths.ts';
import { bundleSite } from './site.ts';
import { recordSources, sha256 } from './sources.ts';
import { buildWidget } from './widget.ts';

const hashOf = (path: string) => sha256(path).slice(0, 10);

function copyAsset(path: string): string {
  const { name, ext } = parse(path);
  const file = `${name}-${hashOf(path)}${ext}`;
  writeFileSync(join(assets, file), readFileSync(path));
  return file;
}

function writePage(route: string, template: string, values: Record<string, string> = {}) {
  const html = readFileSync(join(source, template), 'utf8').replace(/{{(.+?)}}/g, (_, key) => {
    const value = values[key];
    if (value === undefined) throw new Error(`${template}: nothing is called {{${key}}}.`);
    return value;
  });
  mkdirSync(dirname(join(dist, route)), { recursive: true });
  writeFileSync(join(dist, route), html);
}

const engine = join(intermediate, 'rdd.wasm');
if (!existsSync(engine)) {
  console.error('.build/rdd.wasm is missing. Run ./build.sh, which compiles the engine first.');
  process.exit(1);
}

rmSync(assets, { recursive: true, force: true });
mkdirSync(assets, { recursive: true });

const wasmFile = copyAsset(engine);
const editionFiles = {
  check: wasmFile,
  tools: copyAsset(join(intermediate, 'tools.wasm')),
  formats: copyAsset(join(intermediate, 'formats.wasm')),
};
const workerFile = (await bundleAsset('worker', 'engine/worker.ts')).file;
const sqlFiles = {
  sqliteFile: copyAsset(join(root, 'node_modules/sql.js/dist/sql-wasm-browser.wasm')),
  sqlWorkerFile: (await bundleAsset('sql-worker', 'import/sql-worker.ts')).file,
};
const modules = {
  'build:sql': `export const { sqliteFile, sqlWorkerFile } = ${JSON.stringify(sqlFiles)}`,
  'build:assets': `export const { wasmFile, editionFiles, workerFile } = ${JSON.stringify({ wasmFile, editionFiles, workerFile })}`,
  ...exampleModules(),
};

const [play, playStyles, theme, widgetFiles, siteFiles, apiInputs] = await Promise.all([
  bundleAsset('play', 'play/main.tsx', modules, { splitting: true }),
  bundleAsset('play', 'play/play.css'),
  bundleAsset('theme', 'theme/restore.ts', {}, { format: 'iife' }),
  buildWidget(modules),
  bundleSite(),
  bundleStable(join(dist, 'rdd.js'), 'api/rdd.ts', modules),
]);
recordSources(join(dist, 'rdd.js'), apiInputs);
copyFileSync(join(source, 'api/public.d.ts'), join(dist, 'rdd.d.ts'));
writeFileSync(join(dist, 'licenses.txt'), notices());
// Node then reads rdd.js as a module wherever the folder is copied to.
writeFileSync(join(dist, 'package.json'), '{ "type": "module" }\n');

/** Each asset's plain name, and its address from the root of the site. */
const addresses = Object.fromEntries(
  Object.entries({
    'rdd.wasm': wasmFile,
    'tools.wasm': editionFiles.tools,
    'formats.wasm': editionFiles.formats,
    'worker.js': workerFile,
    'play.js': play.file,
    'play.css': playStyles.file,
    'theme.js': theme.file,
    ...widgetFiles,
    ...siteFiles,
    'icon.svg': copyAsset(join(source, 'play/icon.svg')),
  }).map(([name, file]) => [name, `assets/${file}`]),
);
// Our own pages ask for the loader of their release, though its file has no hash.
addresses['embed.js'] = `embed.js?v=${hashOf(join(dist, 'embed.js'))}`;
writeFileSync(manifest, `${JSON.stringify(addresses, null, 2)}\n`);

const preloads = play.imports.map((file) => `<link rel="modulepreload" href="../assets/${file}">`);
writePage('play/index.html', 'play/index.html', { ...addresses, preloads: preloads.join('') });
writePage('embed/index.html', 'widget/frame.html', addresses);

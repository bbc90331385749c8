// The licences of the libraries and fonts that the site ships, as their terms require.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'esbuild';
import { goForWasm } from './go.ts';
import { root } from './paths.ts';

const bundled = new Set<string>();

/** Notes each package that goes into a bundle. */
export const noteLicences: Plugin = {
  name: 'note-licences',
  setup(plugin) {
    plugin.onLoad({ filter: /node_modules/ }, ({ path }) => {
      const inside = path.replaceAll('\\', '/').split('node_modules/').at(-1) ?? '';
      bundled.add(/^(@[^/]+\/)?[^/]+/.exec(inside)?.[0] ?? inside);
      return undefined;
    });
  },
};

/** Pairs of a name and a folder. */
function goModules(): string[][] {
  const format = '{{with .Module}}{{if not .Main}}{{.Path}}\t{{.Dir}}{{end}}{{end}}';
  const lines = goForWasm('list', '-deps', '-f', format, './wasm/formats');
  return [
    ['Go', ...goForWasm('env', 'GOROOT')],
    ...[...new Set(lines)].map((line) => line.split('\t')),
  ];
}

function notice([name, folder = '']: string[]): string {
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8').trim());
  return `${'='.repeat(72)}\n${name}\n\n${texts.join('\n\n') || 'See its own distribution.'}\n`;
}

/** Call it after all bundling. */
export function notices(): string {
  const packages = [...bundled].sort().map((name) => [name, join(root, 'node_modules', name)]);
  return [['RDD Playground', root], ...goModules(), ...packages].map(notice).join('\n');
}

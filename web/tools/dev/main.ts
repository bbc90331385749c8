// `./build.sh dev`: serves the site, and rebuilds it as its sources change. It leaves dist/ alone.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { readHeaderRules } from '../../src/serve/headers.ts';
import { listen } from '../../src/serve/listen.ts';
import { intermediate, root } from '../paths.ts';
import { publish } from './publish.ts';
import { Rebuilder } from './rebuilder.ts';

const POLL_MS = 300;

// Two folders, so that the last good build is served while another is under way or has failed.
const built = join(intermediate, 'dev');
const served = join(intermediate, 'dev-served');

function command(program: string, ...args: string[]) {
  return async () => {
    const env = { ...process.env, DIST: built };
    const [status] = await once(spawn(program, args, { cwd: root, env, stdio: 'inherit' }), 'exit');
    if (status !== 0) throw new Error(`${[program, ...args].join(' ')} failed.`);
  };
}

const rebuilder = new Rebuilder(root, [
  {
    name: 'generated code',
    sources: ['internal', 'wasm', 'cmd/generate'],
    generated: [],
    run: command('go', 'run', './cmd/generate'),
  },
  {
    name: 'wasm',
    sources: ['internal', 'wasm', 'go.mod', 'go.sum', 'package-lock.json'],
    generated: [],
    run: command('./build.sh', 'wasm'),
  },
  {
    name: 'bundles',
    sources: ['web/src', 'web/tools', 'content/examples', 'package.json', 'package-lock.json'],
    generated: ['.build/rdd.wasm', '.build/tools.wasm', '.build/formats.wasm'],
    run: command('npm', 'run', '--silent', 'build'),
  },
  {
    name: 'pages',
    sources: ['content', 'cmd', 'internal', 'version.go', 'go.mod', 'go.sum'],
    generated: ['.build/manifest-dev.json'],
    run: command('go', 'run', './cmd/site'),
  },
]);

const site = { folder: served, headers: readHeaderRules(join(root, 'netlify.toml')) };
await listen(site, 'PORT', process.env.PORT || '8080').catch((error) => {
  console.error(error.message);
  process.exit(2);
});
for (const folder of [built, served]) rmSync(folder, { recursive: true, force: true });
console.log('Building…');

for (; ; await setTimeout(POLL_MS)) {
  const start = performance.now();
  try {
    const ran = await rebuilder.update();
    if (ran.length === 0) continue;
    publish(built, served);
    console.log(`Built ${ran.join(', ')} in ${((performance.now() - start) / 1000).toFixed(1)} s.`);
  } catch (error) {
    console.error(`${(error as Error).message} The site stays as it was until the next change.`);
  }
}

import { randomUUID } from 'node:crypto';
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const RELOAD_SCRIPT = fileURLToPath(new URL('reload.js', import.meta.url));

/**
 * Replaces the served folder by a copy of a finished build, with pages that reload at the next.
 * It is synchronous, so that a server in this process starts no answer from half a copy.
 */
export function publish(built: string, served: string) {
  rmSync(served, { recursive: true, force: true });
  cpSync(built, served, { recursive: true });

  const id = randomUUID();
  writeFileSync(join(served, 'build-id.txt'), id);
  cpSync(RELOAD_SCRIPT, join(served, 'reload.js'));
  const script = `<script type="module" src="/reload.js?${id}"></script>`;
  for (const name of readdirSync(served, { recursive: true, encoding: 'utf8' })) {
    if (!name.endsWith('.html')) continue;
    const page = join(served, name);
    writeFileSync(page, readFileSync(page, 'utf8').replace('</head>', `${script}</head>`));
  }
  // It stores nothing, and takes the place of any that `./build.sh serve` left at this address.
  writeFileSync(join(served, 'sw.js'), 'self.skipWaiting();\n');
}

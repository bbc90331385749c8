// The npm package and the command, built from a fresh clone and used outside the checkout.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { Miniflare } from 'miniflare';
import { root } from '../tools/paths.ts';
import { commitCheckout, installInto, linkPackages, run, userEnv } from './support/outside.ts';
import { TITLED, UNTITLED, UNTITLED_BY_QUERY } from './support/texts.ts';
import { expect, test, widgetHtml } from './support/widget.ts';

const ONE_VIOLATION = { consistent: false, violations: [{ focus: '<http://example.org/b1>' }] };
/** A build with cold caches compiles Go's library and downloads every package. */
const BUILD_MS = 420_000;

/** A folder for the tests of one group, with a repository of the project in it. */
function withRepository() {
  const place = { folder: '', repository: '', project: '' };
  test.describe.configure({ mode: 'default' });
  test.beforeAll(async () => {
    place.folder = mkdtempSync(join(tmpdir(), 'rdd-package-'));
    place.repository = join(place.folder, 'repository');
    place.project = join(place.folder, 'project');
    await commitCheckout(place.repository);
  });
  test.afterAll(() => rmSync(place.folder, { recursive: true }));
  return place;
}

async function freshClone({ folder, repository }: { folder: string; repository: string }) {
  await run(folder, ['git', 'clone', '--quiet', repository, 'clone']);
  return join(folder, 'clone');
}

function worksInNodeAndBrowser(place: { project: string }) {
  test('the API runs in Node', async () => {
    const program = `import { load } from 'rdd-playground';
      const rdd = await load();
      const texts = ${JSON.stringify([UNTITLED, UNTITLED_BY_QUERY])};
      console.log(JSON.stringify(await Promise.all(texts.map(rdd.check))));`;
    writeFileSync(join(place.project, 'check.js'), program);
    const reports = JSON.parse(await run(place.project, ['node', 'check.js']));
    expect(reports).toMatchObject([ONE_VIOLATION, ONE_VIOLATION]);
  });

  test('its command serves the site, the widget and the API to a browser', async ({
    page,
    host,
    widget,
  }) => {
    const command = join(place.project, 'node_modules/.bin/rdd-playground');
    await expect(run(place.project, [command, '--prot'])).rejects.toThrow(/--prot.*Usage/s);
    const env = { ...userEnv, DIST: 'elsewhere' };
    const server = spawn(command, ['--port', '0'], { cwd: place.project, env });
    try {
      const outputs = [server.stdout, server.stderr].map((stream) => once(stream, 'data'));
      const output = String(await Promise.race(outputs));
      expect(output).toContain('RDD Playground is at');
      const [site] = output.match(/http:\S+/);
      const response = await page.goto(`${site}play/`);
      expect(response.headers()['content-security-policy']).toContain("default-src 'none'");
      await expect(page.getByRole('status')).toHaveText(/^\d+ violations$/);

      const loader = `<script type="module" src="${site}embed.js"></script>`;
      await page.goto(host.putPage(loader + widgetHtml(UNTITLED)));
      await widget.expectVerdict('1 violation');
      const report = await page.evaluate(
        async ({ address, texts }) => (await (await import(address)).load()).check(texts),
        { address: `${site}rdd.js`, texts: UNTITLED },
      );
      expect(report).toMatchObject(ONE_VIOLATION);
    } finally {
      server.kill();
    }
  });
}

test.describe('installed from a git URL', () => {
  const place = withRepository();
  test.beforeAll(async () => {
    test.setTimeout(BUILD_MS);
    await installInto(place.project, `git+${pathToFileURL(place.repository)}`);
  });
  worksInNodeAndBrowser(place);
});

test.describe('installed from npm pack', () => {
  const place = withRepository();
  test.beforeAll(async () => {
    test.setTimeout(BUILD_MS);
    const clone = await freshClone(place);
    linkPackages(clone);
    const tarball = await run(clone, ['npm', 'pack', '--silent']);
    await installInto(place.project, join(clone, tarball));
    // From here on, a path that leads back to the build fails.
    rmSync(clone, { recursive: true });
  });
  worksInNodeAndBrowser(place);

  test('it brings no sources and no other package', () => {
    const list = (folder: string) => readdirSync(join(place.project, 'node_modules', folder));
    expect(list('.').filter((name) => !name.startsWith('.'))).toEqual(['rdd-playground']);
    const expected = /^(dist|lib|netlify\.toml|package\.json|LICENSE|README\.md)$/;
    expect(list('rdd-playground').filter((name) => !expected.test(name))).toEqual([]);
  });

  test('its types accept right uses, and refuse wrong ones', async () => {
    const program = `import { load, type Report } from 'rdd-playground';
      import { check } from 'rdd-playground/embed.js';
      const widget = document.createElement('rdd-playground');
      const texts = { description: widget.description, data: new Uint8Array() };
      export const reports: Report[] = [await (await load()).check(texts), await check(texts)];
      document.addEventListener('rdd-report', ({ detail }) => detail.consistent || widget.reset());
      // @ts-expect-error
      widget.data = 1;
      // @ts-expect-error
      (await check(texts)).verdict;
      // @ts-expect-error
      (await load()).check({ description: '' });`;
    writeFileSync(join(place.project, 'uses.ts'), program);
    const flags = ['--strict', '--noEmit', '--module', 'nodenext', '--target', 'es2022'];
    const tsc = join(root, 'node_modules/.bin/tsc');
    expect(await run(place.project, [tsc, ...flags, 'uses.ts'])).toBe('');
  });

  test('the API runs in a Cloudflare Worker', async () => {
    const contents = `import { load } from 'rdd-playground';
      const rdd = await load();
      export default {
        fetch: async (request) => Response.json(await rdd.check(await request.json())),
      };`;
    // Bundled as Wrangler does it: with its export conditions, and the wasm as a module apart.
    const scriptPath = join(place.project, 'worker/index.js');
    await build({
      stdin: { contents, resolveDir: place.project },
      outfile: scriptPath,
      bundle: true,
      format: 'esm',
      conditions: ['workerd', 'worker', 'browser'],
      loader: { '.wasm': 'copy' },
    });
    for (const compatibilityFlags of [[], ['nodejs_compat']]) {
      const worker = new Miniflare({
        scriptPath,
        modules: true,
        modulesRoot: place.project,
        modulesRules: [{ type: 'CompiledWasm', include: ['**/*.wasm'] }],
        compatibilityDate: '2025-07-18',
        compatibilityFlags,
        // Or else Miniflare asks Cloudflare for sample metadata.
        cf: false,
      });
      const check = async (texts: object) => {
        const request = { method: 'POST', body: JSON.stringify(texts) };
        return (await worker.dispatchFetch('http://localhost/', request)).json();
      };
      try {
        const reports = await Promise.all([UNTITLED, TITLED].map(check));
        expect(reports).toMatchObject([ONE_VIOLATION, { consistent: true }]);
        expect(await check(UNTITLED_BY_QUERY)).toMatchObject(ONE_VIOLATION);
      } finally {
        await worker.dispose();
      }
    }
  });
});

test.describe('in a fresh clone', () => {
  const place = withRepository();

  test('go install gives a command that checks, and npm ci builds nothing', async () => {
    test.setTimeout(BUILD_MS);
    const clone = await freshClone(place);
    // A machine's GOFLAGS may switch off the recording of the commit.
    await run(clone, ['go', 'install', '-buildvcs=true', './cmd/rdd'], { GOBIN: place.folder });
    writeFileSync(join(place.folder, 'books.rdd'), TITLED.description);
    writeFileSync(join(place.folder, 'books.ttl'), TITLED.data);
    const command = ['./rdd', 'check', 'books.rdd', 'books.ttl', '--format', 'json'];
    const report = JSON.parse(await run(place.folder, command));
    expect(report).toMatchObject({ consistent: true, triples: 2 });
    const commit = (await run(clone, ['git', 'rev-parse', 'HEAD'])).slice(0, 12);
    expect(await run(place.folder, ['./rdd', '--version'])).toContain(`(commit ${commit})`);

    const flags = ['--omit=dev', '--offline', '--no-audit', '--foreground-scripts'];
    expect(await run(clone, ['npm', 'ci', ...flags])).toContain('prepare.sh');
    expect(existsSync(join(clone, '.build'))).toBe(false);
  });
});

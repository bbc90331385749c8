// The logic of `./build.sh dev`, with steps that only copy files.

import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { serve } from '../src/serve/server.ts';
import { builtSite } from '../src/serve/site.ts';
import { publish } from '../tools/dev/publish.ts';
import { Rebuilder } from '../tools/dev/rebuilder.ts';

const test = base.extend<{ root: string }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads dependencies from this pattern
  root: async ({}, use) => {
    const root = mkdtempSync(join(tmpdir(), 'rdd-dev-'));
    await use(root);
    rmSync(root, { recursive: true });
  },
});

function write(root: string, name: string, text: string) {
  mkdirSync(dirname(join(root, name)), { recursive: true });
  writeFileSync(join(root, name), text);
}

/** Each text that these tests write has a length of its own, since the clock of files is coarse. */
async function builtProject(root: string, whileCompiling = () => {}) {
  write(root, 'code/main', '1');
  write(root, 'text/page', '1');
  async function compile() {
    const code = readFileSync(join(root, 'code/main'), 'utf8');
    if (code === 'broken') throw new Error('It does not compile.');
    write(root, 'compiled', code);
    whileCompiling();
  }
  const rebuilder = new Rebuilder(root, [
    { name: 'compile', sources: ['code'], generated: [], run: compile },
    { name: 'pages', sources: ['text'], generated: ['compiled'], run: async () => {} },
  ]);
  expect(await rebuilder.update()).toEqual(['compile', 'pages']);
  return rebuilder;
}

test('a change runs only the steps that it concerns', async ({ root }) => {
  const rebuilder = await builtProject(root);
  for (const ignored of ['code/main_test.go', 'code/.main.swp']) write(root, ignored, '');
  expect(await rebuilder.update()).toEqual([]);
  write(root, 'text/new/page', '');
  expect(await rebuilder.update()).toEqual(['pages']);
  rmSync(join(root, 'text/page'));
  expect(await rebuilder.update()).toEqual(['pages']);
  write(root, 'saved', '22');
  renameSync(join(root, 'saved'), join(root, 'code/main'));
  expect(await rebuilder.update()).toEqual(['compile', 'pages']);
  expect(await rebuilder.update()).toEqual([]);
});

test('a failed step is tried again at the next change, and not before', async ({ root }) => {
  const rebuilder = await builtProject(root);
  write(root, 'code/main', 'broken');
  await expect(rebuilder.update()).rejects.toThrow('does not compile');
  expect(await rebuilder.update()).toEqual([]);
  write(root, 'text/page', '22');
  await expect(rebuilder.update()).rejects.toThrow('does not compile');
  write(root, 'code/main', '22');
  expect(await rebuilder.update()).toEqual(['compile', 'pages']);
});

test('a change during a build leads to another', async ({ root }) => {
  const rebuilder = await builtProject(root, () => write(root, 'code/main', '22'));
  await rebuilder.update();
  expect(readFileSync(join(root, 'compiled'), 'utf8')).toBe('22');
});

test.describe('in a browser', () => {
  test.use({ serviceWorkers: 'allow' });

  test('an open page reloads, and the service worker of a release gives way', async ({
    root,
    page,
  }) => {
    const { folder, headers } = builtSite();
    const site = { folder, headers };
    const server = await serve(site, 0);
    await page.goto(server.url);
    await page.waitForFunction(() => navigator.serviceWorker.controller);

    site.folder = join(root, 'served');
    publish(folder, site.folder);
    await page.reload();
    await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    await expect.poll(async () => (await page.reload())?.fromServiceWorker()).toBe(false);

    write(root, 'built/index.html', '<head></head><h1>Second</h1>');
    publish(join(root, 'built'), site.folder);
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Second');
    await server.close();
  });
});

test('dist/ has nothing that reloads', () => {
  const { folder } = builtSite();
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  const reloading = files
    .filter((name) => /\.(html|js)$/.test(name))
    .filter((name) => /reload\.js|build-id/.test(readFileSync(join(folder, name), 'utf8')));
  expect(files).toContain('index.html');
  expect(reloading).toEqual([]);
});

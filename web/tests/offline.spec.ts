import { cpSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test as base, expect, type Page } from '@playwright/test';
import { serve } from '../src/serve/server.ts';
import { builtSite } from '../src/serve/site.ts';
import { Exercise } from './support/lesson.ts';
import { PlaygroundPage } from './support/playground-page.ts';

/** A copy of the site under a path prefix, on a server that a test can stop. */
interface Host {
  url: string;
  folder: string;
  stop(): Promise<void>;
}

const test = base.extend<{ host: Host }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads dependencies from this pattern
  host: async ({}, use, info) => {
    const site = builtSite();
    const folder = info.outputPath('host/course');
    cpSync(site.folder, folder, { recursive: true });
    const server = await serve({ ...site, folder: join(folder, '..') }, 0);
    let stopped: Promise<void> | undefined;
    const stop = () => (stopped ??= server.close());
    await use({ url: `${server.url}course/`, folder, stop });
    await stop();
  },
});

test.use({ serviceWorkers: 'allow' });

async function firstVisit(page: Page, address: string) {
  await page.goto(address);
  await page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
}

/** Resolves when the browser has installed the server's release, or given it up. */
function update(page: Page): Promise<string> {
  return page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    const worker = registration.installing ?? registration.waiting ?? registration.active;
    while (worker && !['activated', 'redundant'].includes(worker.state)) {
      await new Promise((resolve) => worker.addEventListener('statechange', resolve));
    }
    return worker?.state ?? 'none';
  });
}

const loads = (page: Page, address: string) =>
  page.evaluate(
    (url) =>
      fetch(url).then(
        async (response) => response.ok && (await response.blob()).size > 0,
        () => false,
      ),
    address,
  );

function asset({ folder }: Host, pattern: RegExp): string {
  const name = readdirSync(join(folder, 'assets')).find((file) => pattern.test(file));
  if (!name) throw new Error(`No asset matches ${pattern}.`);
  return `assets/${name}`;
}

const STYLES = /^site-.*\.css$/;
const TOOLS = /^tools-.*\.wasm$/;

/** Replaces the release in place. Its pages and its style sheet both say which one it is. */
function release(host: Host, name: string) {
  const path = (file: string) => join(host.folder, file);
  const edit = (file: string, change: (text: string) => string) =>
    writeFileSync(path(file), change(readFileSync(path(file), 'utf8')));
  const [styles, tools] = [asset(host, STYLES), asset(host, TOOLS)];
  const [newStyles, newTools] = [`assets/site-${name}.css`, `assets/tools-${name}.wasm`];
  edit(styles, (css) => `${css}:root{--release:${name}}`);
  renameSync(path(styles), path(newStyles));
  renameSync(path(tools), path(newTools));
  for (const file of readdirSync(host.folder, { recursive: true, encoding: 'utf8' })) {
    if (!/\.html$|^sw\.js$/.test(file)) continue;
    edit(file, (text) =>
      text
        .replace(styles, newStyles)
        .replace(tools, newTools)
        .replace(/<html[^>]*>/, `<html lang="en" data-release="${name}">`)
        .replace(/"id":"\w+"/, `"id":"${name}"`),
    );
  }
}

async function releasesOf(page: Page, address: string) {
  await page.goto(address);
  return page
    .locator('html')
    .evaluate((html) => [
      html.dataset.release,
      getComputedStyle(html).getPropertyValue('--release'),
    ]);
}

test('after one visit, the playground, the lessons and search work offline', async ({
  page,
  host,
}) => {
  await firstVisit(page, `${host.url}reference/`);
  await host.stop();

  const play = new PlaygroundPage(page, host.url);
  await page.goto(`${host.url}play`);
  await play.expectVerdict('4 violations');
  await play.choose('Examples', 'A bus network');
  await play.expectVerdict('2 violations');
  await page.getByRole('tab', { name: 'Graph' }).click();
  await expect(page.locator('.graph-node').first()).toBeVisible();
  await play.editor('description').press('ControlOrMeta+a');
  await page.keyboard.insertText('PROPERTIES { PARTIAL rdf:type }');
  await play.expectVerdict('Consistent');

  const exercise = await Exercise.open(page, `${host.url}tutorial/keys/#double-booking`);
  await exercise.expectFeedback('still has 3 violations');
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('dialog').getByRole('textbox').fill('singleton');
  await expect(page.getByRole('dialog').getByRole('link').first()).toContainText('SINGLETON');
  expect(await loads(page, host.url + asset(host, TOOLS)), 'an unused module').toBe(false);
});

test('a new release arrives whole, with the large modules that were used', async ({
  page,
  host,
}) => {
  release(host, 'first');
  await firstVisit(page, `${host.url}tutorial/`);
  expect(await loads(page, `${host.url}assets/tools-first.wasm`)).toBe(true);

  release(host, 'second');
  expect(await releasesOf(page, `${host.url}reference/`)).toEqual(['second', 'second']);
  expect(await update(page)).toBe('activated');
  expect(await loads(page, `${host.url}assets/site-first.css`), 'for open tabs').toBe(true);

  release(host, 'broken');
  rmSync(join(host.folder, 'reference/limits/index.html'));
  expect(await update(page)).toBe('redundant');

  await host.stop();
  expect(await releasesOf(page, `${host.url}examples/`)).toEqual(['second', 'second']);
  expect(await loads(page, `${host.url}assets/tools-second.wasm`)).toBe(true);
});

// released-site.json is what the released site left in a browser after a visit, with the verdicts
// that it gave on the drafts, and its addresses. Readers still have all this, so never edit it.

import { readFileSync } from 'node:fs';
import { Exercise } from './support/lesson.ts';
import { editorText } from './support/playground-page.ts';
import { expect, test } from './support/test.ts';

const released: {
  localStorage: Record<string, string>;
  /** By the title of a draft. */
  verdicts: Record<string, string>;
  /** The sort of each exercise, by its address. */
  exercises: Record<string, string>;
  addresses: string[];
} = JSON.parse(readFileSync(new URL('fixtures/released-site.json', import.meta.url), 'utf8'));

function stored<T>(kind: string): Map<string, T> {
  const prefix = `rdd-playground:${kind}:`;
  const entries = Object.entries(released.localStorage).filter(([key]) => key.startsWith(prefix));
  return new Map(entries.map(([key, value]) => [key.slice(prefix.length), JSON.parse(value)]));
}

const drafts = [
  ...stored<{
    title: string;
    description: string;
    data: string;
    savedAt: number;
    query?: string;
    entail?: string;
  }>('draft').values(),
].sort((a, b) => b.savedAt - a.savedAt);
const answers = stored<string>('answer');
const solved = stored<boolean>('solved');

test.use({
  // Tall enough for the editors to draw every line.
  viewport: { width: 1360, height: 1600 },
  colorScheme: 'light',
  storageState: ({ site }, use) => {
    const entries = Object.entries(released.localStorage).map(([name, value]) => ({ name, value }));
    return use({ cookies: [], origins: [{ origin: new URL(site).origin, localStorage: entries }] });
  },
});

test('stored drafts open whole, the newest first', async ({ play, page }) => {
  expect(drafts.map(({ title }) => title).sort()).toEqual(Object.keys(released.verdicts).sort());
  await play.open();
  await expect.poll(() => play.text('description')).toBe(drafts[0]?.description);
  await play.button('Drafts').click();
  await expect(page.getByRole('menuitem')).toContainText(drafts.map(({ title }) => title));
  await page.keyboard.press('Escape');

  for (const draft of drafts) {
    await play.choose('Drafts', draft.title);
    await expect.poll(() => play.text('description')).toBe(draft.description);
    await expect.poll(() => play.text('data')).toBe(draft.data);
    await play.expectVerdict(released.verdicts[draft.title]);
    await expect(page.getByRole('switch', { name: 'Apply RDFS' })).toBeChecked({
      checked: draft.entail === 'rdfs',
    });
    if (draft.query === undefined) continue;
    await play.showTab('Query');
    const lines = page.getByRole('textbox', { name: 'Query (SPARQL)' }).locator('.cm-line');
    await expect(lines).toHaveText(draft.query.split('\n'));
    await play.showTab('Violations');
  }
  expect(await page.evaluate(() => ({ ...localStorage }))).toMatchObject(released.localStorage);
});

test('stored answers come back, and are judged as before', async ({ play: { page }, site }) => {
  const found: string[] = [];
  for (const [address, sort] of Object.entries(released.exercises)) {
    const id = address.slice(address.indexOf('#') + 1);
    const answer = answers.get(id);
    if (answer === undefined && !solved.has(id)) continue;
    found.push(id);
    const exercise = await Exercise.open(page, site + address);
    await expect(exercise.section.getByText('Solved')).toBeVisible({ visible: solved.has(id) });
    if (answer === undefined) continue;
    await exercise.section.scrollIntoViewIfNeeded();
    const pane = exercise.section.locator(
      `.pane[data-side=${sort === 'repair' ? 'data' : 'description'}]`,
    );
    await expect.poll(() => editorText(pane)).toBe(answer);
    await exercise.expectFeedback(solved.has(id) ? 'Right.' : 'Not yet.');
  }
  expect(new Set(found)).toEqual(new Set([...answers.keys(), ...solved.keys()]));
});

test('stored progress is counted, and the stored theme holds', async ({ play, page, site }) => {
  await page.goto(`${site}tutorial/`);
  await expect(page.getByText(`You have solved ${solved.size} of`)).toBeVisible();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await play.open();
  await expect(play.button('Switch to the light theme')).toBeVisible();
});

test('every released address answers, and every exercise is where it was', async ({
  page,
  request,
  site,
}) => {
  const pages: Record<string, string> = {};
  for (const address of released.addresses) {
    const response = await request.get(site + address);
    expect(response.status(), address).toBe(200);
    if (address.endsWith('/')) pages[address] = await response.text();
  }
  const exercises = await page.evaluate(
    (sources) =>
      sources.flatMap(([address, html]) =>
        Array.from(
          new DOMParser().parseFromString(html, 'text/html').querySelectorAll('.exercise'),
          (section) => [
            `${address}#${section.id}`,
            JSON.parse(section.getAttribute('data-exercise') ?? '').sort,
          ],
        ),
      ),
    Object.entries(pages),
  );
  expect(Object.fromEntries(exercises)).toMatchObject(released.exercises);
});

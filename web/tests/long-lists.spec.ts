import { expect, test } from './support/test.ts';
import { bookClass, lines, PREFIX, TITLED } from './support/texts.ts';

test('100,000 violations scroll from end to end, and can be filtered', async ({ play, page }) => {
  await play.open(TITLED);
  const content = PREFIX + lines(100_000, (n) => `:b${n} a :Book .`);
  await play.openFile('data', { name: 'many.ttl', content });
  await play.expectVerdict('100000 violations');
  const list = page.getByRole('group', { name: 'List of violations' });
  const rows = list.locator('.violation');
  const book = (n: number) => rows.filter({ hasText: `:b${n} a ` });

  // Small steps across the edge of the drawn rows move the list by just those steps.
  await expect(book(50)).toBeAttached();
  const drift = await book(50).evaluate(async (row) => {
    const scroller = row.closest('.virtual-list');
    const top = row.getBoundingClientRect().top;
    for (let step = 0; step < 20; step++) {
      scroller.scrollTop += 200;
      await new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn)));
    }
    return top - 4000 - row.getBoundingClientRect().top;
  });
  expect(Math.abs(drift)).toBeLessThan(3);
  await expect(book(0)).toHaveCount(0);

  await list.evaluate((element) => element.scrollTo(0, element.scrollHeight));
  await expect(book(99_999)).toBeInViewport();
  expect(await rows.count()).toBeLessThan(100);
  await book(99_999).getByRole('button').click();
  await expect(play.highlighted('data')).toHaveText(['a :Book']);
  await expect(play.pane('data').locator('.cm-line:has(.cm-lit)')).toContainText(':b99999 ');
  await expect(play.highlighted('data')).toBeInViewport();

  await page.getByLabel('Filter violations').fill(':B5432');
  await expect(play.panel).toContainText('11 of 100,000');
  await expect(rows).toHaveCount(11);
  await expect(book(5432)).toBeInViewport();
});

test('of 5,000 rules only those in sight are drawn, and any can be reached', async ({
  play,
  page,
}) => {
  const description = bookClass(lines(5000, (n) => `MAX(1) :p${n};`));
  await play.open({ ...TITLED, description, tab: 'rules' });
  const rules = play.panel.locator('.rule');
  await expect(page.getByRole('tab', { name: 'Rules' })).toContainText('5,000');
  expect(await rules.count()).toBeLessThan(100);

  await play.editor('description').press('ControlOrMeta+End');
  await play.token('description', 'p4995').click();
  const selected = play.panel.locator('[aria-current=true]');
  await expect(selected.locator('pre')).toContainText(':p4995');
  await expect(selected).toBeInViewport();

  await page.getByLabel('Filter rules').fill(':p2500');
  await expect(rules).toHaveCount(1);
});

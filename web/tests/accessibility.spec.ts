import { axeFindings } from './support/axe.ts';
import { expect, test } from './support/test.ts';
import { UNTITLED } from './support/texts.ts';

for (const colorScheme of ['light', 'dark'] as const) {
  test(`axe-core finds nothing in the ${colorScheme} theme`, async ({ play, page }) => {
    await page.emulateMedia({ colorScheme });
    await play.open();
    await play.panel.getByRole('button', { name: /about 1815/ }).click();
    await expect(play.panel.locator('.fixes button').first()).toBeVisible();
    expect(await axeFindings(page)).toEqual([]);

    await play.showTab('Rules');
    await expect(play.panel.locator('pre')).toBeVisible();
    await play.button('Examples').click();
    expect(await axeFindings(page)).toEqual([]);

    await play.showTab('Graph');
    await expect(page.locator('.graph-node').first()).toBeVisible();
    await play.copyWith('Share');
    expect(await axeFindings(page)).toEqual([]);

    await play.showTab('Violations');
    await play.paste('description', 'CLASS :Book { TOTL :title; }');
    await play.button('Format the description').click();
    await expect(play.alert).toBeVisible();
    expect(await axeFindings(page)).toEqual([]);
  });
}

test('the chosen theme outlasts a reload', async ({ play, page }) => {
  await play.open();
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  await play.button('Switch to the dark theme').click();
  await page.reload();
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
  await expect(page.locator('body')).not.toHaveCSS('background-color', 'rgb(255, 255, 255)');
});

test('the keyboard alone gets through the editors, to a fix, the tabs and a menu', async ({
  play,
  page,
}) => {
  await play.open(UNTITLED);
  async function tabTo(target) {
    await expect(target).toBeVisible();
    for (let presses = 0; presses < 30; presses++) {
      if (await target.evaluate((element) => element.matches(':focus'))) break;
      await page.keyboard.press('Tab');
    }
    await expect(target).toBeFocused();
  }

  await tabTo(play.panel.locator('.violation .row-button'));
  await page.keyboard.press('Enter');
  await tabTo(play.panel.locator('[data-fixes=data]').first());
  await page.keyboard.press('Enter');
  await play.expectVerdict('Consistent');

  await tabTo(page.getByRole('tab', { selected: true }));
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('ArrowRight');
  await tabTo(play.button(':b1 a :Book'));
  await page.keyboard.press('Enter');
  await expect(play.highlighted('data')).toContainText([':b1']);

  await play.button('Examples').press('Enter');
  await page.keyboard.press('ArrowDown');
  await expect(page.getByRole('menuitem').nth(1)).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(play.button('Examples')).toBeFocused();
});

test('at 360 px the panes stack, nothing overflows and the verdict stays in sight', async ({
  play,
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 700 });
  await play.open();
  const expectNoOverflow = async () =>
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);

  await expect(play.verdict).toBeInViewport();
  await play.copyWith('Share');
  await expect(page.getByRole('dialog')).toBeInViewport({ ratio: 1 });
  await page.keyboard.press('Escape');
  await play.typeAtEnd('data', ':anonymous a :Person .');
  await play.expectVerdict('3 violations');
  await expect(play.verdict).toBeInViewport();

  for (const [tab, content] of [
    ['Rules', 'pre'],
    ['Graph', '.graph-node'],
    ['Violations', '.violation'],
  ]) {
    await play.showTab(tab);
    await expect(play.panel.locator(content).first()).toBeVisible();
    await expectNoOverflow();
  }
  expect(await axeFindings(page)).toEqual([]);
});

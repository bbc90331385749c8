import { expect, test } from './support/test.ts';
import { lines, PREFIX, TITLED } from './support/texts.ts';

test('the graph marks violations, and shares the selection', async ({ play, page }) => {
  await play.open();
  const layoutLibrary = page.waitForRequest(/GraphPanel-/);
  await play.showTab('Graph');
  await layoutLibrary;

  await expect(page.locator('.graph-node:not(.missing)')).toHaveCount(5);
  await expect(
    page.locator('.graph-node[data-violated=true]:not(.missing) .graph-title'),
  ).toHaveText(['✗ :emma', '✗ :frankenstein', '✗ :shelley']);
  const missing = page.locator('.graph-edge.missing').first();
  await expect(missing.locator('text')).toHaveText('✗ :title');
  await expect(missing.locator('.graph-line')).not.toHaveCSS('stroke-dasharray', 'none');

  await play.button(':frankenstein :author :anonymous (violation)').locator('text').click();
  await expect(play.highlighted('data')).toHaveText([':anonymous']);
  await expect(play.highlighted('description')).toHaveText(['RANGE(:Person)']);

  await play.token('data', '"Jane Austen"').click();
  await expect(play.panel.locator('[aria-pressed=true] > title')).toHaveText([
    ':austen a :Person',
    ':austen :name "Jane Austen"',
  ]);
});

test('the graph pans, zooms, fits and downloads', async ({ play, page }) => {
  await play.open({ ...TITLED, tab: 'graph' });
  const box = () => page.locator('.graph-node > rect').boundingBox();
  const start = await box();

  await page.mouse.move(800, 250);
  await page.mouse.down();
  await page.mouse.move(860, 280, { steps: 3 });
  await page.mouse.up();
  expect((await box())?.x).toBeCloseTo(start.x + 60, 0);
  await page.mouse.wheel(0, -200);
  await expect.poll(async () => (await box())?.width).toBeGreaterThan(start.width * 1.2);
  await play.button('Fit to the view').click();
  expect(await box()).toEqual(start);
  await play.button('Zoom out').click();
  expect((await box())?.width).toBeLessThan(start.width);

  const image = await play.download('Download the picture');
  expect(image.name).toBe('graph.svg');
  expect(image.text).toMatch(/<text [^>]*fill="rgb[^>]*>"One"<\/text>/);
  const width = await page.evaluate(async (svg) => {
    const picture = new Image();
    picture.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
    await picture.decode();
    return picture.naturalWidth;
  }, image.text);
  expect(width).toBeGreaterThan(100);
});

test('of a large graph it shows the neighbourhood of the selection', async ({ play, page }) => {
  const chain = lines(500, (n) => `:n${n} :next :n${n + 1} .`);
  await play.open({ ...TITLED, data: `${PREFIX}${chain}:lone a :Book .\n`, tab: 'graph' });
  await expect(play.panel).toContainText('Part of a larger graph');
  await expect(play.button(':lone a :Book (violation)')).toBeVisible();
  await expect(play.button(':n499')).toHaveCount(0);

  await play.editor('data').press('ControlOrMeta+End');
  await play.token('data', 'n500').click();
  await expect(play.button(':n499')).toBeInViewport();
  expect(await page.locator('.graph-node').count()).toBeLessThan(100);
});

test('unconnected nodes fill the view in rows, and stay readable', async ({ play, page }) => {
  const books = lines(30, (n) => `:b${n} a :Book ; :title "${n}" .`);
  await play.open({ ...TITLED, data: `${PREFIX}${books}:b0 :cites :b0 .`, tab: 'graph' });
  await expect(page.locator('.graph-node')).toHaveCount(30);
  await expect(play.button(':b0 :cites ↺ itself')).toBeInViewport();
  const title = page.locator('.graph-title').last();
  await expect(title).toBeInViewport();
  expect((await title.boundingBox())?.height).toBeGreaterThan(12);
});

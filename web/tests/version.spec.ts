import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../tools/paths.ts';
import { run } from './support/outside.ts';
import { expect, test } from './support/test.ts';

const readJson = (name: string) => JSON.parse(readFileSync(join(root, name), 'utf8'));

test('the package, its lock, the command and the site have one version', async ({
  play,
  page,
  site,
}) => {
  const { version } = readJson('package.json');
  expect(version).toMatch(/^\d+\.\d+\.\d+/);
  expect(readJson('package-lock.json')).toMatchObject({ version, packages: { '': { version } } });
  expect(await run(root, ['go', 'run', '-buildvcs=false', './cmd/rdd', '--version'])).toBe(
    `rdd ${version} (commit unknown)`,
  );

  await page.goto(`${site}reference/`);
  await expect(page.getByRole('contentinfo').locator('span')).toHaveText(`Version ${version}`);

  await play.open();
  await page.getByRole('button', { name: 'Share' }).click();
  await expect(
    page.getByRole('dialog').getByText(`RDD Playground ${version}`, { exact: true }),
  ).toBeVisible();
});

import { axeFindings } from './support/axe.ts';
import { expect, test } from './support/test.ts';

const PREFIX = 'PREFIX : <http://example.org/>\n';
const description = `${PREFIX}CLASS :Boat { TOTAL :berth; }`;
const data = `${PREFIX}:gull a :Boat ; :berth "A1" .\n:tern a :Boat ; :berth "B4" .`;
const query = `${PREFIX}SELECT DISTINCT * { ?boat a :Boat OPTIONAL { ?boat :berth ?berth } }`;

test('Optimize shows its steps, their rules and both answers, and warns of violations', async ({
  play,
  page,
}) => {
  await play.open({ description, data, query, tab: 'query' });
  await play.button('Optimize').click();
  const steps = page.getByRole('list', { name: 'Steps' }).getByRole('listitem');
  await expect(steps).toHaveText([/becomes a join.*MIN\(1\) :berth/, /DISTINCT goes/]);
  const before = page.getByRole('region', { name: 'Before' });
  const after = page.getByRole('region', { name: 'After' });
  await expect(before).toContainText(/2 rows.*ms.*OPTIONAL/s);
  await expect(after).toContainText(/2 rows.*ms/s);
  await expect(after).not.toContainText('OPTIONAL');
  await expect(play.panel).not.toContainText('void');
  await steps.getByRole('button').click();
  await expect(play.highlighted('description')).toHaveText(['TOTAL']);

  await play.typeAtEnd('data', ' :skua a :Boat .');
  await expect(play.panel).toContainText('Optimize again');
  await play.button('Optimize').click();
  await expect(play.panel).toContainText('1 violation, so the guarantee is void');
  await expect(before).toContainText('3 rows');
  await expect(after).toContainText('2 rows');
  await page.setViewportSize({ width: 360, height: 900 });
  expect(await axeFindings(page)).toEqual([]);

  await play.button('Use this query').click();
  await expect(page.getByRole('textbox', { name: 'Query (SPARQL)' })).not.toContainText('OPTIONAL');
  await play.button('Optimize').click();
  await expect(play.panel).toContainText('Nothing to simplify');

  await play.typeAtEnd('description', ' CLASS');
  await play.button('Optimize').click();
  await expect(play.panel).toContainText('the description has errors');
});

import { axeFindings } from './support/axe.ts';
import { expect, test } from './support/test.ts';

const PREFIX = 'PREFIX : <http://example.org/>\n';
const description = `${PREFIX}CLASS :Person SUBCLASS :Spy { KEY :name; MIN(1) :name; }
CLASS :Spy { MIN(2) :name; }
CLASS :Team { MIN(2), RANGE(:Person) :member; }`;

test('a conflict is explained, marked in the editor, and goes when it is mended', async ({
  play,
}) => {
  await play.open({ description, data: '', tab: 'analysis' });
  await expect(play.panel).toContainText('3 classes: 1 unsatisfiable, 2 satisfiable');
  await expect(play.panel).toContainText(
    'No :Spy can exist: every :Spy has at least 2 :name, but every :Spy has at most 1 :name (implied by KEY, inherited from :Person).',
  );
  const marks = play.pane('description').locator('.cm-clash');
  await expect(marks).toHaveText(['KEY', 'MIN(2)']);
  await play.button(/:Spy unsatisfiable/).click();
  await expect(play.highlighted('description')).toHaveText(['KEY', 'MIN(2)']);
  await play.button(/MIN\(1\) :name follows from KEY :name/).click();
  await expect(play.highlighted('description')).toContainText(['KEY', 'MIN(1)']);

  await play.showTab('Rules');
  await expect(marks).toHaveCount(0);
  await play.showTab('Analysis');
  await expect(marks).toHaveCount(2);

  await play.paste('description', description.replace('MIN(2) :name', 'MIN(2) :alias'));
  await expect(play.panel).toContainText('3 classes: 3 satisfiable');
  await expect(marks).toHaveCount(0);
  await play.typeAtEnd('description', ' CLASS');
  await expect(play.panel).toContainText('The description has an error');
});

test('example data is consistent, and the data before it is kept', async ({ play }) => {
  await play.open({ description, data: PREFIX, tab: 'analysis' });
  await play.typeAtEnd('data', ':mine a :Team .');
  const own = await play.text('data');
  await play.expectVerdict('1 violation');

  await play.button('Generate example data').click();
  await play.expectVerdict('Consistent');
  expect(await play.text('data')).toContain(':team1 a :Team');
  await play.button('Back to my draft').click();
  await play.expectVerdict('1 violation');
  expect(await play.text('data')).toBe(own);
});

test('a long analysis does not hold up the verdict', async ({ play, page }) => {
  const hard = Array.from(
    { length: 40 },
    (_, i) => `CLASS :C${i} { MIN(2), RANGE(:C${i}) :p; UNIQUE :p }`,
  ).join('\n');
  await play.open({ description, data: PREFIX, tab: 'analysis' });
  await expect(play.panel).toContainText('3 classes');
  expect(page.workers()).toHaveLength(2);

  await play.paste('description', PREFIX + hard);
  await play.paste('data', `${PREFIX}:x a :C0 .`);
  await play.expectVerdict('1 violation');
  expect(await play.panel.locator('.analysis').getAttribute('aria-busy')).toBe('true');
});

test('the tab is accessible in both themes, and fits a phone', async ({ play, page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await play.open({
    description: `${description}\nPROPERTIES { IN(1) :p }`,
    data: '',
    tab: 'analysis',
  });
  await play.button(/:Team satisfiable/).click();
  for (const summary of await play.panel.locator('summary').all()) await summary.click();
  await expect(play.panel).toContainText(':Team ⊑ ∀:member.:Person');
  await expect(play.panel).toContainText('ALCHIQ cannot name single terms.');
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme });
    expect(await axeFindings(page)).toEqual([]);
  }
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

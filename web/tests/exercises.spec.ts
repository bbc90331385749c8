import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Rdd } from '../src/api/public.d.ts';
import { builtSite } from '../src/serve/site.ts';
import { gradeTexts } from '../src/site/grading.ts';
import { axeFindings } from './support/axe.ts';
import { Exercise, routes } from './support/lesson.ts';
import { expect, test } from './support/test.ts';

const PREFIX = 'PREFIX : <http://example.org/>\n';

test('predict the result', async ({ play: { page }, site }) => {
  const nodes = await Exercise.open(page, `${site}tutorial/keys/#shared-addresses`);
  const box = (name: string) => nodes.section.getByRole('checkbox', { name });
  await expect(nodes.section.getByText('2 violations')).toBeHidden();
  await nodes.expectFeedback('Tick at least one box.');
  await box('None of them').check();
  await nodes.expectFeedback('You have missed a node');
  for (const name of [':ada', ':bo', ':cy']) await box(name).check();
  await expect(box('None of them')).not.toBeChecked();
  await nodes.expectFeedback('No violation has :cy');
  await expect(nodes.section.getByText('Solved')).toBeHidden();
  await box(':cy').uncheck();
  await nodes.expectFeedback('Right.');
  await expect(nodes.section.getByRole('status')).toHaveText('2 violations');

  const count = await Exercise.open(page, `${site}tutorial/cardinalities/#count-the-violations`);
  await count.section.getByRole('spinbutton').fill('4');
  await count.expectFeedback('fewer');
  await count.section.getByRole('spinbutton').fill('3');
  await count.expectFeedback('Right.');
});

test('repair the data', async ({ play: { page }, site }) => {
  const exercise = await Exercise.open(page, `${site}tutorial/keys/#double-booking`);
  await expect(exercise.editor('data')).toBeVisible();
  await expect.poll(async () => (await exercise.section.boundingBox())?.y).toBeLessThan(200);
  await exercise.expectFeedback('still has 3 violations');
  // Typed over a note on a missing triple, which must not become part of the text.
  await expect(exercise.editor('data')).toContainText('no :seat');
  await exercise.type('data', '# nothing\n');
  await exercise.expectFeedback('A repair keeps the good facts');
  await expect(exercise.feedback).toContainText(':ada :seat 1 .');
  await exercise.type('data', ':ada a');
  await exercise.expectFeedback('cannot be read');

  // Not the published solution: Bo moves to another row.
  await exercise.type(
    'data',
    `${PREFIX}:cy a :Booking; :row "B"; :seat 9 . :bo a :Booking; :row "C"; :seat 1 .
     :ada a :Booking; :row "A"; :seat 1 .`,
  );
  await exercise.expectFeedback('Right.');
});

test('write the constraint', async ({ play: { page }, site }) => {
  const exercise = await Exercise.open(page, `${site}tutorial/keys/#identify-a-flight`);
  await exercise.type('description', '');
  await exercise.expectFeedback('accepts this graph. It should reject it');
  await exercise.type('description', `${PREFIX}CLASS :Flight { KEY :number, :day; KEY :slot }`);
  await exercise.expectFeedback('rejects this graph. It should accept it');
  await expect(exercise.feedback).toContainText(':slot 1, 2');
  await exercise.section.getByText('Hint', { exact: true }).click();
  expect(await axeFindings(page)).toEqual([]);
  await exercise.section.getByRole('button', { name: 'Put this graph in the editor' }).click();
  await expect(exercise.editor('data')).toContainText(':slot 1, 2');

  // Not the published solution either.
  const answer = 'CLASS :Flight { UNIQUE :day, :number; TOTAL :day; TOTAL :number; UNIQUE :slot }';
  await exercise.type('description', PREFIX + answer);
  await exercise.expectFeedback('Right.');

  await page.reload();
  await expect(exercise.section.getByText('Solved')).toBeVisible();
  await expect(exercise.editor('description')).toContainText(answer);
  await expect(page.locator('.sidebar [aria-current]')).toContainText('1/3');

  await page.getByRole('link', { name: 'Overview' }).click();
  await expect(page.getByText(/You have solved 1 of \d+ exercises/)).toBeVisible();
  page.once('dialog', (dialog) => dialog.accept());
  await page.getByRole('button', { name: 'Start over' }).click();
  await expect(page.getByText('You have solved 0 of')).toBeVisible();
});

test("the browser's grading passes every solution, and fails every start and empty text", async ({
  page,
}) => {
  const { folder } = builtSite();
  const { check }: Rdd = await (await import(pathToFileURL(join(folder, 'rdd.js')).href)).load();
  const html = routes().map((route) => readFileSync(join(folder, route, 'index.html'), 'utf8'));
  const exercises = await page.evaluate((sources) => {
    const all = new DOMParser().parseFromString(sources.join(''), 'text/html');
    return Array.from(all.querySelectorAll<HTMLElement>('.exercise'), (section) => {
      const text = (selector: string) => section.querySelector(selector)?.textContent ?? '';
      return {
        id: section.id,
        exercise: JSON.parse(section.dataset.exercise ?? ''),
        starts: { write: text('[type="text/rdd"]'), repair: text('[type="text/turtle"]') },
        solution: text('.solution > .code'),
      };
    });
  }, html);
  expect(exercises.length).toBeGreaterThanOrEqual(20);

  for (const { id, exercise, starts, solution } of exercises) {
    const sort: string = exercise.sort;
    if (sort !== 'write' && sort !== 'repair') continue;
    const graded: boolean[] = [];
    for (const text of [solution, starts[sort], '']) {
      graded.push((await gradeTexts(exercise, { description: text, data: text }, check)).right);
    }
    expect(graded, id).toEqual([true, false, false]);
  }
});

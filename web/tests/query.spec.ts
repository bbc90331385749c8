import { axeFindings } from './support/axe.ts';
import { contentOf } from './support/links.ts';
import type { PlaygroundPage } from './support/playground-page.ts';
import { expect, test } from './support/test.ts';

const PREFIX = 'PREFIX : <http://example.org/>\n';
const description = `${PREFIX}CLASS :Team { MAX(4) :player; }`;
const data = `${PREFIX}:owls a :Team ; :player :a, :b, :c, :d, :e .
:bats a :Team ; :player :a ; :motto "<b>=up</b>" .`;
const RUNAWAY = `SELECT (COUNT(*) AS ?n) { ${[...'abcdefghijkl'].map((v) => `?${v} ?${v}p ?${v}o .`).join(' ')} }`;

const editor = (play: PlaygroundPage) => play.page.getByRole('textbox', { name: 'Query (SPARQL)' });
const outcome = (play: PlaygroundPage) => play.panel.locator('.answer-bar strong');
const rows = (play: PlaygroundPage) => play.panel.locator('.answer-table tr[aria-current]');

async function write(play: PlaygroundPage, query: string) {
  await editor(play).press('ControlOrMeta+a');
  await editor(play).press('Backspace');
  await play.page.keyboard.insertText(query);
}

async function run(play: PlaygroundPage, query: string) {
  await write(play, query);
  await editor(play).press('ControlOrMeta+Enter');
}

test('a rule’s query runs in both versions, and the engine for it loads only then', async ({
  play,
  page,
}) => {
  const loaded: string[] = [];
  page.on('request', (request) => loaded.push(request.url()));
  await play.open({ description, data, tab: 'rules' });
  await expect(play.button('Run the query')).toBeVisible();
  const queryCode = () => loaded.filter((url) => /tools|RuleRun/.test(url));
  expect(queryCode()).toEqual([]);

  await play.button('Run the query').click();
  await expect(rows(play)).toHaveText([/:owls/]);
  expect(queryCode()).not.toEqual([]);
  await play.button('1.0').click();
  await expect(rows(play)).toHaveCount(0);
  await play.button('Run the query').click();
  const timings = page.getByRole('table', { name: 'Timings' }).locator('tbody tr');
  await expect(timings).toHaveText([/1\.0 MAX\(4\) :player1 row/, /1\.1 MAX\(4\) :player1 row/]);
  const steps = await timings.locator('td:last-child').allTextContents();
  const [joined = 0, grouped = 0] = steps.map((text) => Number(text.replaceAll(',', '')));
  expect(joined).toBeGreaterThan(10 * grouped);

  await play.button('Edit in the Query tab').click();
  await expect(editor(play)).toContainText('?o5');
});

test('rows lead to their triples, and can be downloaded', async ({ play }) => {
  await play.open({ description, data, tab: 'query' });
  await expect(editor(play)).toContainText('SELECT *');
  await play.button('Run').click();
  await expect(outcome(play)).toHaveText('9 rows');

  await run(play, `${PREFIX}SELECT ?motto ?none { ?team a :Team ; :motto ?motto }`);
  await expect(rows(play).locator('td')).toHaveText(['"<b>=up</b>"', '']);
  await play.button('Show the triples of row 1').click();
  await expect(play.highlighted('data')).toHaveText(['a :Team', ':motto "<b>=up</b>"']);
  await expect(play.panel.locator('.matched mark')).toHaveCount(2);
  expect(await axeFindings(play.page)).toEqual([]);
  expect(await play.download('Download all rows as CSV')).toEqual({
    name: 'answer.csv',
    text: 'motto,none\r\n<b>=up</b>,\r\n',
  });

  await run(play, 'SELECT * { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i . ?j ?k ?l }');
  await expect(outcome(play)).toHaveText('6,561 rows');
  await play.button('Show more').click();
  await expect(play.panel).toContainText('The first 200 of 6,561.');

  await run(play, `${PREFIX}CHECK { POSC "Has a motto" { ?t :motto ?m } NEGC { ?t a :Team } }`);
  await expect(outcome(play)).toHaveText('false');
  await expect(rows(play)).toHaveText([/POSCHas a motto/]);
  await play.typeAtEnd('data', ' :broken');
  await expect(play.panel).toContainText('from before the last edit');
  await play.button('Run').click();
  await expect(play.panel).toContainText('the data has errors');
});

test('the editor completes, declares prefixes and offers fixes', async ({ play, page }) => {
  await play.open({ description, data, tab: 'query' });
  await expect(editor(play)).toContainText('SELECT *');
  const complete = async (typed: string, option: RegExp) => {
    await page.keyboard.type(typed);
    await page.getByRole('option', { name: option }).click();
  };
  await write(play, '');
  await complete('SEL', /^SELECT/);
  await complete(' * { ?team a :T', /:Team/);
  await complete(' ; :mo', /:motto/);
  await complete(' ?motto FILTER (STRL', /^STRLEN/);
  await complete('?mo', /\?motto/);
  await expect(editor(play).locator('.cm-line')).toHaveText([
    PREFIX.trim(),
    'SELECT * { ?team a :Team ; :motto ?motto FILTER (STRLEN(?motto))}',
  ]);

  await run(play, 'ASK { ?s :player ?o }');
  await expect(play.panel).toContainText('the prefix : is not declared');
  await play.button('Declare : as <http://example.org/>').click();
  await play.button('Run').click();
  await expect(outcome(play)).toHaveText('true');
  await run(play, 'DESCRIBE <x>');
  await expect(play.panel).toContainText('DESCRIBE is not supported');
});

test('a runaway query can be cancelled, and does not hold up the verdict', async ({ play }) => {
  await play.open({ description, data, tab: 'query', query: RUNAWAY });
  await expect(editor(play)).toContainText('COUNT');
  await expect(outcome(play)).toHaveCount(0);
  await play.button('Run').click();
  await expect(play.panel.locator('.answer-cost')).toContainText('steps');
  await play.button('Cancel').click();
  await expect(outcome(play)).toHaveText('You cancelled the query.');

  await play.button('Run').click();
  await expect(play.panel.locator('.answer-cost')).toContainText('steps');
  await play.typeAtEnd('description', ' CLASS :Team { TOTAL :motto; }');
  await play.expectVerdict('2 violations');
  await expect(outcome(play)).toContainText('a text changed');

  // As long and as deep as the limits allow.
  const deep = `${'FILTER EXISTS { '.repeat(190)}${'}'.repeat(190)}`;
  await run(play, `ASK { ${'?s a ?c . '.repeat(600)} ${deep} }`);
  await expect(outcome(play)).toHaveText('true');
});

test('the query is kept in the draft and in the link', async ({ play, page }) => {
  await play.open({ description, data, tab: 'query' });
  await expect(editor(play)).toContainText('SELECT *');
  await write(play, 'ASK { }');
  await page.reload();
  await play.showTab('Query');
  await expect(editor(play)).toHaveText('ASK { }');
  expect(contentOf(await play.copyWith('Share'))).toMatchObject({ query: 'ASK { }', tab: 'query' });
  await page.keyboard.press('Escape');

  await play.showTab('Rules');
  await play.button('Run the query').click();
  await play.button('Edit in the Query tab').click();
  await expect(editor(play)).toContainText('HAVING');
  await play.button('Back to my query').click();
  await expect(editor(play)).toHaveText('ASK { }');
});

test('a USER rule is checked and shown like any other', async ({ play }) => {
  const user = `${PREFIX}USER { POSC "Plays twice" { ?t :player ?this . ?u :player ?this FILTER (?t != ?u) } }`;
  await play.open({ description: user, data });
  await play.expectVerdict('1 violation');
  await expect(play.panel).toContainText(':a: Plays twice. Here ?t is');
  await expect(play.underlined()).toHaveText([':player :a', ':player :a']);
  await play.showTab('Rules');
  await expect(play.panel).toContainText(
    '∀this, t, u (T(t, :player, this) ∧ T(u, :player, this) ∧ ⟦?t != ?u⟧ → ⊥)',
  );
  await play.button('Run the query').click();
  await expect(rows(play)).toHaveText([/:a/]);

  await play.paste('description', `USER { NEGC { ${RUNAWAY} } }`);
  await play.expectVerdict('Not checked');
  await play.showTab('Violations');
  await expect(play.panel).toContainText('rule r1 was not checked: the query needs more steps');
});

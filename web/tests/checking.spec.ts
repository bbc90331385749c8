import { expect, test } from './support/test.ts';
import { bookClass, PREFIX, TITLED, UNTITLED } from './support/texts.ts';

const LITERAL_YEARS = `${PREFIX}PROPERTIES { :year : LITERAL(xsd:integer); }\n`;

test('it opens on an example with violations, and a mark for each constraint', async ({ play }) => {
  await play.open();
  await play.expectVerdict('4 violations');
  await expect(play.panel.locator('.violation')).toHaveCount(4);
  await expect(play.pane('data').locator('.cm-missing')).toHaveText([
    'no :title',
    ':anonymous is not a :Person',
  ]);
  const marks = play.pane('description').locator('.cm-gutter .status-mark');
  expect(await marks.evaluateAll((all) => all.map((mark) => mark.title))).toEqual([
    'Holds',
    'Violated',
    'Violated',
    'Violated',
    'Violated',
    'Applied to nothing',
  ]);
});

test('every example in the menu opens and is checked', async ({ play, page }) => {
  await play.open();
  await play.button('Examples').click();
  const titles = await page.getByRole('menuitem').locator('strong').allTextContents();
  await page.keyboard.press('Escape');
  expect(titles.length).toBeGreaterThanOrEqual(3);
  for (const title of titles.reverse()) {
    const before = await play.text('description');
    await play.choose('Examples', title);
    await expect.poll(() => play.text('description')).not.toBe(before);
    await play.settled();
    await expect(play.verdict).toHaveText(/^(Consistent|\d+ violations?)$/);
    await expect(play.panel.locator('.problem')).toHaveCount(0);
  }
});

test('the verdict follows the typing, on either side', async ({ play }) => {
  await play.open(TITLED);
  await play.expectVerdict('Consistent');

  await play.typeAtEnd('data', ':b2 a :Book');
  await play.expectVerdict('Not checked');
  await expect(play.panel).toContainText('Error in the data, line 3');
  await play.typeAtEnd('data', ' . :b3 a :Book .');
  await play.expectVerdict('2 violations');
  await play.typeAtEnd('data', ' :b3 :title "Three" .');
  await play.expectVerdict('1 violation');
  await expect(play.underlined()).toHaveText(['a :Book']);

  await play.paste('description', bookClass('MAX(1) :title;'));
  await play.expectVerdict('Consistent');
  await expect(play.underlined()).toHaveCount(0);
  await expect(play.pane('data').locator('.cm-missing')).toHaveCount(0);
});

test('exactly the offending triples are underlined, however they are written', async ({ play }) => {
  await play.open({ description: LITERAL_YEARS, data: '' });
  const cases: [string, string, string[]][] = [
    ['a statement', ':a :year "x" .', [':year "x"']],
    ['a ; list', ':a :p 1 ; :year "x" ; :q 2 .', [':year "x"']],
    ['a , list', ':a :year 1, "x", 2, "y" .', ['"x"', '"y"']],
    ['a blank node', ':a :p [ :q 1 ; :year "x" ] .', [':year "x"']],
    ['a collection', ':a :p ( 1 [ :year "x" ] 2 ) .', [':year "x"']],
    ['emoji and accents', '# 👩‍👩‍👧 é\n:a :p "🎉𝔸 ñ" ; :year "é😀", "z" .', [':year "é😀"', '"z"']],
    ['a triple written twice', ':a :year "x" .\n:a :year "x" .', [':year "x"', ':year "x"']],
  ];
  for (const [name, data, expected] of cases) {
    await play.paste('data', PREFIX + data);
    await play.settled();
    await expect(play.underlined(), name).toHaveText(expected);
  }

  await play.paste('description', `${PREFIX}PROPERTIES { rdf:first : IRI; }`);
  await play.paste('data', `${PREFIX}:a :p ( :one "two" :three ) .`);
  await play.expectVerdict('1 violation');
  await expect(play.underlined()).toHaveText(['"two"']);
});

test('a byte-order mark, CRLF and UTF-16 move no highlight', async ({ play }) => {
  const dataWith = (value: string) =>
    `\uFEFF${PREFIX}# 🎉 é\n\n:a :p 1 ;\n  :year "${value}" .`.replaceAll('\n', '\r\n');
  const expectOnly = (value: string) => expect(play.underlined()).toHaveText([`:year "${value}"`]);

  await play.open({ description: LITERAL_YEARS.replaceAll('\n', '\r\n'), data: dataWith('link') });
  await expectOnly('link');
  await expect(play.underlined('description')).toHaveText(['LITERAL(xsd:integer)']);
  await play.paste('data', dataWith('pasted'));
  await expectOnly('pasted');
  await play.openFile('data', { name: 'a.ttl', content: dataWith('UTF-8') });
  await expectOnly('UTF-8');
  await play.openFile('data', { name: 'a.ttl', content: Buffer.from(dataWith('wide'), 'utf16le') });
  await expectOnly('wide');
});

test('one selection is highlighted everywhere, from wherever it is made', async ({
  play,
  page,
}) => {
  await play.open();
  const current = play.panel.locator('[aria-current=true]');

  await play.panel.getByRole('button', { name: /:anonymous/ }).click();
  await expect(play.highlighted('data')).toHaveText([':anonymous']);
  await expect(play.highlighted('description')).toHaveText(['RANGE(:Person)']);

  await play.token('data', '"about 1815"').click();
  await expect(current).toContainText('about 1815');
  await expect(play.highlighted('description')).toHaveText(['LITERAL(xsd:integer)']);

  await play.pane('data').getByText('no :title').click();
  await expect(current).toContainText(':frankenstein');
  await expect(play.highlighted('description')).toHaveText(['TOTAL']);

  await play.showTab('Rules');
  await expect(current).toContainText(':title');
  await play.token('description', 'MIN').click();
  await expect(current.locator('.rule-name')).toHaveText(['MIN(1) :author on :Book']);
  await expect(play.highlighted('data').filter({ hasText: ':author :austen' })).toHaveCount(1);

  await play.token('data', '"Jane Austen"').click();
  await expect(current.locator('.rule-name')).toContainText([':name on :Person']);
  await expect(play.highlighted('description')).toHaveText(['PARTIAL']);

  await play.panel.getByRole('button', { name: /:borrower/ }).click();
  await expect(play.highlighted('description')).toHaveText(['MIN(1)']);
  await play.editor('data').press('Escape');
  await expect(page.locator('.cm-lit')).toHaveCount(0);
});

test('a rule shows its English, formula, origin and SPARQL in each form', async ({ play }) => {
  await play.open({ ...UNTITLED, description: bookClass('TOTAL :title;'), tab: 'rules' });
  const rule = play.panel.locator('.rule').first();
  const query = rule.locator('pre');
  await expect(rule.locator('.message')).toContainText(/:Book.*:title/);
  await expect(rule.locator('.formula')).toHaveText(
    '∀s (T(s, rdf:type, :Book) → ∃o T(s, :title, o))',
  );
  await expect(rule).toContainText('violated by 1 of 1 node');
  await expect(rule.locator('.rule-sources')).toContainText('Line 3');
  expect(await play.copyWith('Copy as LaTeX')).toContain('\\forall');

  await expect(query).toContainText('NOT EXISTS');
  await expect(query.locator('.syntax-keyword').getByText('SELECT')).toBeVisible();
  await play.button('1.0').click();
  await expect(query).toContainText('!BOUND');
  await play.button('ASK').click();
  await expect(query).toContainText('ASK');
  await expect(query).not.toContainText('SELECT');

  const alone = await query.innerText();
  await rule.getByLabel('Combine').check();
  await expect.poll(() => query.innerText()).not.toBe(alone);
  expect((await play.copyWith('Copy the query')).trim()).toBe(await query.innerText());

  await play.paste('description', bookClass('MAX(100) :title;'));
  await expect(query).toHaveCount(0);
  await expect(rule.locator('.query > p')).toContainText('1.1');
});

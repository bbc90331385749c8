// What can come next at the cursor, going by the text before it. That text is unfinished by
// nature, so this looks at a few tokens and does not parse.

import type { KeywordPlace } from '../syntax/keywords.ts';
import type { RddKeyword, SparqlKeyword } from '../syntax/words.ts';

export interface Expectation {
  keywords?: KeywordPlace;
  terms?: 'classes' | 'properties' | 'datatypes' | 'any';
  /** The rest of a prefix declaration. */
  declaration?: 'sparql' | 'turtle';
}

const TOKEN =
  /"""[\s\S]*?(?:"""|$)|'''[\s\S]*?(?:'''|$)|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?|<[^\s<>]*>?|#.*|\^\^|[{}()[\];,./|]|(?:[^\s{}()[\];,./|#<"'^]|\.(?=[\p{L}\p{N}]))+/gu;

/** The tokens in capitals, without comments. Null inside a comment, a string or an IRI. */
function tokensOf(before: string): string[] | null {
  // One more letter shows whether the last token is still open.
  const tokens: string[] = `${before}x`.match(TOKEN) ?? [];
  if (/^["'#<]/.test(tokens.pop() ?? '')) return null;
  return tokens.filter((token) => token[0] !== '#').map((token) => token.toUpperCase());
}

function is(token: string | undefined, ...keywords: (RddKeyword | SparqlKeyword)[]): boolean {
  return keywords.some((keyword) => keyword === token);
}

/** `otherwise` is what braces without a known heading enclose. */
function enclosingBlock(tokens: string[], otherwise: KeywordPlace): KeywordPlace {
  const open: KeywordPlace[] = [];
  let heading: KeywordPlace | null = null;
  for (const token of tokens) {
    if (is(token, 'CLASSES')) heading = 'classes';
    else if (is(token, 'PROPERTIES')) heading = 'properties';
    else if (is(token, 'CLASS')) heading = 'class';
    else if (is(token, 'USER', 'CHECK')) heading = 'user';
    else if (token === '{') open.push(heading ?? (open.includes('user') ? 'pattern' : otherwise));
    else if (token === '}') open.pop();
    if (token === '{' || token === '}') heading = null;
  }
  return heading === 'class' ? 'heading' : (open.at(-1) ?? 'top');
}

function expectedInPattern(tokens: string[], block: KeywordPlace): Expectation {
  const [before = '', last = ''] = [tokens.at(-2), tokens.at(-1)];
  if (block === 'user') return { keywords: block };
  if (last === '^^') return { terms: 'datatypes' };
  const sinceBrace = tokens.slice(tokens.findLastIndex((token) => /^[{}]$/.test(token)) + 1);
  const howMany = (mark: string) => sinceBrace.filter((token) => token === mark).length;
  if (howMany('(') > howMany(')')) return { keywords: 'expression', terms: 'any' };
  if (block === 'top') return { keywords: 'query' };
  if (last === 'A' || last === 'RDF:TYPE') return { terms: 'classes' };
  const ends = /^[{}.)]$/;
  const afterSubject = ends.test(before) && !ends.test(last) && !/^[A-Z]+$/.test(last);
  if (afterSubject || /^[;[/|]$/.test(last)) return { terms: 'properties' };
  return { keywords: 'pattern', terms: 'any' };
}

export function expectedInQuery(before: string): Expectation | null {
  const tokens = tokensOf(before);
  if (!tokens) return null;
  if (is(tokens.at(-1), 'PREFIX')) return { declaration: 'sparql' };
  return expectedInPattern(tokens, enclosingBlock(tokens, 'pattern'));
}

export function expectedInDescription(before: string): Expectation | null {
  const tokens = tokensOf(before);
  if (!tokens) return null;
  const last = tokens.at(-1) ?? '';
  if (is(last, 'PREFIX')) return { declaration: 'sparql' };
  if (last === '@PREFIX') return { declaration: 'turtle' };
  const block = enclosingBlock(tokens, 'class');
  if (block === 'user' || block === 'pattern') return expectedInPattern(tokens, block);
  if (is(last, 'CLASS', 'SUBCLASS', 'REFERENCES')) return { terms: 'classes' };

  const parenthesis = tokens.findLastIndex((token) => /^[(){};]$/.test(token));
  if (tokens[parenthesis] === '(') {
    const head = tokens[parenthesis - 1] ?? '';
    if (is(head, 'MIN', 'MAX')) return null;
    if (is(head, 'RANGE', 'DOMAIN')) return { terms: 'classes' };
    if (head.endsWith('LITERAL')) return { terms: 'datatypes' };
    return { terms: is(head, 'IN') ? 'any' : 'properties' };
  }

  if (block === 'heading') return last === ',' ? { terms: 'classes' } : { keywords: block };
  if (block === 'top' || block === 'classes') return { keywords: block };
  return last.endsWith(':') ? { keywords: 'kind' } : { keywords: block, terms: 'properties' };
}

export function expectedInData(before: string): Expectation | null {
  const tokens = tokensOf(before);
  if (!tokens) return null;
  const last = tokens.at(-1);
  if (is(last, 'PREFIX')) return { declaration: 'sparql' };
  if (last === '@PREFIX') return { declaration: 'turtle' };
  if (last === '^^') return { terms: 'datatypes' };
  if (last === ';' || last === '[') return { terms: 'properties' };

  let verb = tokens.length - 1;
  while (tokens[verb] === ',') verb -= 2;
  if (tokens[verb] === 'A' || tokens[verb] === 'RDF:TYPE') return { terms: 'classes' };

  const afterSubject = tokens.length === 1 || tokens.at(-2) === '.' || is(tokens.at(-4), 'PREFIX');
  return { terms: afterSubject && last !== '.' ? 'properties' : 'any' };
}

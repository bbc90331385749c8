import { ARGUMENT, BLOCK, type Keyword, type KeywordPlace, offer, offered } from './keywords.ts';
import { AGGREGATES, FUNCTIONS, type SparqlKeyword } from './words.ts';

function functions(names: string[], help: string): Keyword[] {
  return names.map((word) => ({ word, ...offer(['expression'], help, ARGUMENT) }));
}

const ANYWHERE: KeywordPlace[] = ['query', 'pattern'];

const KEYWORDS = offered<SparqlKeyword>({
  FILTER: offer(['pattern'], 'keep the solutions that meet a condition', ` ${ARGUMENT}`),
  OPTIONAL: offer(['pattern'], 'match this too, where it can be', BLOCK),
  NOT: {
    phrase: 'NOT EXISTS',
    ...offer(['pattern', 'expression'], 'this pattern has no match', ' { #{} }'),
  },
  EXISTS: offer(['pattern', 'expression'], 'this pattern has a match', ' { #{} }'),
  UNION: offer(['pattern'], 'the solutions of either side', BLOCK),
  MINUS: offer(['pattern'], 'drop the solutions that match this', BLOCK),
  BIND: offer(['pattern'], 'name a computed value', ' (#{1} AS ?#{2})'),
  VALUES: offer(ANYWHERE, 'a list of values for a variable', ' ?#{1} { #{2} }'),
  SELECT: offer(ANYWHERE, 'a table of solutions'),
  PREFIX: offer(['query'], 'give a namespace a short name'),
  BASE: offer(['query'], 'resolve relative IRIs against this one'),
  ASK: offer(['query'], 'is there a solution?', BLOCK),
  CONSTRUCT: offer(['query'], 'make triples from the solutions', BLOCK),
  CHECK: offer(['query'], 'do all these POSC and NEGC hold?', BLOCK),
  WHERE: offer(ANYWHERE, 'the pattern to match', BLOCK),
  DISTINCT: offer([...ANYWHERE, 'expression'], 'each only once'),
  GROUP: { phrase: 'GROUP BY', ...offer(ANYWHERE, 'one row for each value') },
  HAVING: offer(ANYWHERE, 'keep the groups that meet a condition', ` ${ARGUMENT}`),
  ORDER: { phrase: 'ORDER BY', ...offer(ANYWHERE, 'sort the rows') },
  DESC: offer(ANYWHERE, 'largest first', ARGUMENT),
  LIMIT: offer(ANYWHERE, 'at most this many rows'),
  OFFSET: offer(ANYWHERE, 'skip this many rows'),
  AS: offer(['expression'], 'name the result'),
  IN: offer(['expression'], 'equals one of these', ` ${ARGUMENT}`),
  BY: null,
  ASC: null,
  REDUCED: null,
  SEPARATOR: null,
  UNDEF: null,
});

export const SPARQL_KEYWORDS = [
  ...KEYWORDS,
  ...functions(AGGREGATES, 'aggregate'),
  ...functions(FUNCTIONS, 'function'),
];

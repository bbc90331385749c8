import type { RddKeyword } from './words.ts';

/** Where in a description or a query a keyword can stand. */
export type KeywordPlace =
  | 'top'
  | 'classes'
  | 'heading'
  | 'class'
  | 'properties'
  | 'kind'
  | 'user'
  | 'query'
  | 'pattern'
  | 'expression';

/** How completion offers a keyword. */
interface Offer {
  places: KeywordPlace[];
  help: string;
  /** What to insert after the word. `#{}` is where the cursor goes. */
  rest?: string;
  /** The words that it is offered with, as in GROUP BY. */
  phrase?: string;
}

export interface Keyword extends Offer {
  word: string;
}

const ENTRY: KeywordPlace[] = ['class', 'properties'];
const OUTER: KeywordPlace[] = ['top', 'classes'];

export function offer(places: KeywordPlace[], help: string, rest?: string): Offer {
  return { places, help, rest };
}

/** The table must have an entry for every keyword that the engine knows. Null does not offer it. */
export function offered<Word extends string>(table: Record<Word, Offer | null>): Keyword[] {
  return Object.entries<Offer | null>(table).flatMap(([word, entry]) =>
    entry ? [{ ...entry, word: entry.phrase ?? word }] : [],
  );
}

export const BLOCK = ' {\n\t#{}\n}';
export const ARGUMENT = '(#{})';

export const RDD_KEYWORDS = offered<RddKeyword>({
  PREFIX: offer(['top'], 'give a namespace a short name'),
  BASE: offer(['top'], 'resolve relative IRIs against this one'),
  CLASSES: offer(['top'], 'a section of class definitions', BLOCK),
  PROPERTIES: offer(['top'], 'constraints on every node', BLOCK),
  USER: offer(['top'], 'your own constraints, in SPARQL', BLOCK),
  POSC: offer(['user'], 'this pattern must have no solution', ' "#{1}" {\n\t#{2}\n}'),
  NEGC: offer(['user'], 'this pattern must have a solution', ' "#{1}" {\n\t#{2}\n}'),
  CLASS: offer(OUTER, 'constraints on the instances of a class', ' #{1} {\n\t#{2}\n}'),
  OWA: offer(OUTER, 'open: what is not named is allowed'),
  CWA: offer(OUTER, 'closed: only what is named is allowed'),
  SINGLETON: offer(OUTER, 'the class has exactly one instance'),
  SUBCLASS: offer(['heading'], 'classes that inherit these constraints'),
  TOTAL: offer(ENTRY, 'exactly one value'),
  PARTIAL: offer(ENTRY, 'at most one value'),
  FUNCTIONAL: offer(ENTRY, 'at most one value, like PARTIAL'),
  MIN: offer(ENTRY, 'at least this many values', ARGUMENT),
  MAX: offer(ENTRY, 'at most this many values', ARGUMENT),
  KEY: offer(ENTRY, 'exactly one value, which identifies the node'),
  UNIQUE: offer(ENTRY, 'no two nodes share a value'),
  DOMAIN: offer(ENTRY, 'whatever has a value is of this class', ARGUMENT),
  RANGE: offer(ENTRY, 'every value is of this class', ARGUMENT),
  IN: offer(ENTRY, 'every value is one of these terms', ARGUMENT),
  PATH: offer(ENTRY, 'every value is also reached along this path', ARGUMENT),
  CHAIN: offer(ENTRY, 'whatever this path reaches is a value', ARGUMENT),
  SUBPROPERTY: offer(ENTRY, 'the values of that property are values too', ARGUMENT),
  FOREIGN: offer(['class'], 'values match a key elsewhere', ' KEY #{1} REFERENCES #{2}(#{3})'),
  REFERENCES: offer(['class'], 'the class and key that a foreign key points to'),
  ANTIKEY: offer(['class'], 'some two instances share these values'),
  IRI: offer(['kind'], 'every value is an IRI'),
  BNODE: offer(['kind'], 'every value is a blank node'),
  RESOURCE: offer(['kind'], 'every value is an IRI or a blank node'),
  LITERAL: offer(['kind'], 'every value is a literal; LITERAL(d) fixes its datatype'),
});

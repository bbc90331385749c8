import {
  type Completion,
  type CompletionSource,
  insertCompletionText,
  snippetCompletion,
} from '@codemirror/autocomplete';
import type { Side, Vocabulary } from '../engine/protocol.ts';
import type { Workspace } from '../state/workspace.ts';
import { type KeywordPlace, RDD_KEYWORDS } from '../syntax/keywords.ts';
import { SPARQL_KEYWORDS } from '../syntax/sparql-keywords.ts';
import { plural } from '../ui/words.ts';
import { type Expectation, expectedInData, expectedInDescription } from './context.ts';

type Prefix = Vocabulary['wellKnown'][number];

const WORD = /[\p{L}\p{N}_:-]*$/u;
const PLAIN_LOCAL_NAME = /^[\p{L}\p{N}_][\p{L}\p{N}_-]*$/u;
/** Turtle's context is its current statement, so a large text need not be read from the top. */
const DATA_LOOKBACK = 5000;
const DATATYPES = 'string integer decimal double boolean date dateTime time gYear duration anyURI'
  .split(' ')
  .map((name) => ({ iri: `http://www.w3.org/2001/XMLSchema#${name}`, count: 0 }));

function keywordOptions(place: KeywordPlace): Completion[] {
  return [...RDD_KEYWORDS, ...SPARQL_KEYWORDS]
    .filter(({ places }) => places.includes(place))
    .map(({ word, help, rest }, position) => {
      // The table lists the most useful first.
      const option = { label: word, detail: help, boost: Math.max(50 - position, 0) };
      return rest ? snippetCompletion(word + rest, option) : option;
    });
}

/** The names that one text can use, and those it could use after one more declaration. */
export class Names {
  #style: Expectation['declaration'];
  #vocabulary: Vocabulary;
  #declared: Prefix[];
  #undeclared: Prefix[];

  constructor(
    vocabulary: Vocabulary,
    declared: Prefix[],
    others: Prefix[],
    style: Expectation['declaration'],
  ) {
    this.#style = style;
    this.#vocabulary = vocabulary;
    this.#declared = declared;
    const taken = new Set(this.#declared.map(({ name }) => name));
    this.#undeclared = [...others, ...vocabulary.wellKnown].filter(
      ({ name }) => !taken.has(name) && taken.add(name),
    );
  }

  declarations(style: Expectation['declaration']): Completion[] {
    return this.#undeclared.map(({ name, iri }) => ({
      label: `${name}:`,
      detail: iri,
      apply: `${name}: <${iri}>${style === 'turtle' ? ' .' : ''}`,
    }));
  }

  prefixes(): Completion[] {
    return [...this.#declared, ...this.#undeclared].map((prefix) => ({
      ...this.#option(prefix, ''),
      detail: prefix.iri,
      boost: this.#declared.includes(prefix) ? -10 : -20,
    }));
  }

  terms(kind: Expectation['terms']): Completion[] {
    if (!kind || kind === 'any') return [];
    const terms = kind === 'datatypes' ? DATATYPES : this.#vocabulary[kind];
    const noun = kind === 'classes' ? 'instance' : 'triple';
    return terms.map(({ iri, count }) => ({
      ...this.#abbreviate(iri),
      detail: count ? plural(count, noun) : undefined,
    }));
  }

  #abbreviate(iri: string): Completion {
    const prefix = [...this.#declared, ...this.#undeclared].find(
      (known) => iri.startsWith(known.iri) && PLAIN_LOCAL_NAME.test(iri.slice(known.iri.length)),
    );
    return prefix ? this.#option(prefix, iri.slice(prefix.iri.length)) : { label: `<${iri}>` };
  }

  /** Choosing a name whose prefix is not declared declares it in the same edit. */
  #option(prefix: Prefix, local: string): Completion {
    const label = `${prefix.name}:${local}`;
    if (this.#declared.includes(prefix)) return { label };
    const binding = `${prefix.name}: <${prefix.iri}>`;
    const insert = this.#style === 'turtle' ? `@prefix ${binding} .\n` : `PREFIX ${binding}\n`;
    return {
      label,
      apply(view, _option, from, to) {
        const name = insertCompletionText(view.state, label, from, to);
        view.dispatch(name, { changes: { from: 0, insert }, sequential: true });
      },
    };
  }
}

/** A lone `a` in Turtle is a whole word, and a name with a colon has its prefix already. */
function wantsPrefix(word: string): boolean {
  return !word.includes(':') && word !== 'a';
}

/** How completion works in one language. */
interface Dialect {
  expect(before: string): Expectation | null;
  names(vocabulary: Vocabulary, before: string): Names;
  /** Turtle has no variables, and may be too long to be read from the top. */
  isTurtle?: boolean;
}

function variablesIn(text: string): Completion[] {
  const names = new Set(text.match(/(?<=[?$])[\p{L}\p{N}_]+/gu));
  return [...names].map((label) => ({ label, displayLabel: `?${label}` }));
}

export function completionSource(workspace: Workspace, side: Side): CompletionSource {
  const isTurtle = side === 'data';
  return completions(workspace, {
    isTurtle,
    expect: isTurtle ? expectedInData : expectedInDescription,
    names(vocabulary) {
      const { [side]: declared, [isTurtle ? 'description' : 'data']: others } = vocabulary.prefixes;
      return new Names(vocabulary, declared, others, isTurtle ? 'turtle' : 'sparql');
    },
  });
}

export function completions(workspace: Workspace, dialect: Dialect): CompletionSource {
  return async (context) => {
    const word = context.matchBefore(WORD);
    if (!word || (word.text === '' && !context.explicit)) return null;
    const { doc } = context.state;
    const isLanguageTag = doc.sliceString(word.from - 1, word.from) === '@';
    if (isLanguageTag || /^[\d-]/.test(word.text)) return null;
    const start = dialect.isTurtle ? doc.lineAt(Math.max(0, word.from - DATA_LOOKBACK)).from : 0;
    const before = doc.sliceString(start, word.from);
    const expected = dialect.expect(before);
    if (!expected) return null;
    if (!dialect.isTurtle && /[?$]/.test(before.slice(-1))) {
      // After a variable that is used elsewhere too, Enter should start a new line.
      const elsewhere = variablesIn(`${before} ${doc.sliceString(word.to)}`);
      const isKnown = elsewhere.some(({ label }) => label === word.text);
      return isKnown && !context.explicit ? null : { from: word.from, options: elsewhere };
    }

    const options = expected.keywords ? keywordOptions(expected.keywords) : [];
    if (expected.terms || expected.declaration) {
      const vocabulary = await workspace.session.ask(null, 'vocabulary').catch(() => undefined);
      const names = vocabulary && dialect.names(vocabulary, before);
      if (names && expected.declaration) options.push(...names.declarations(expected.declaration));
      if (names && expected.terms) options.push(...names.terms(expected.terms));
      if (names && expected.terms && wantsPrefix(word.text)) options.push(...names.prefixes());
    }
    // After a finished name, Enter should start a new line. In the data this tells nothing,
    // because a half-typed name is itself among the terms there.
    const isOffered = (text: string) => options.some(({ label }) => label === text);
    if (isOffered(word.text) && !dialect.isTurtle && !context.explicit) return null;
    return {
      from: word.from,
      options: options.filter(({ label }) => label !== word.text),
      // The list stays usable as the word grows, with no wait for the worker.
      validFor: (text) =>
        WORD.exec(text)?.index === 0 &&
        wantsPrefix(text) === wantsPrefix(word.text) &&
        !isOffered(text),
    };
  };
}

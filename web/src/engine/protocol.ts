// What the Go engine (internal/present/view, through wasm/) offers an editor.
// Offsets count UTF-16 code units of the text that was handed in. Lines and columns start at 1.
// Rules and violations are named by their index in the latest Analysis.

import type { Edition } from './editions.ts';

export type Side = 'description' | 'data';

export interface Range {
  from: number;
  to: number;
}

export interface Edit extends Range {
  insert: string;
}

/** Edits of one text, in order and apart, all against the text as it was checked. */
export interface Fix {
  title: string;
  side: Side;
  edits: Edit[];
}

/** A source line, cut down where it is long. `from` and `to` mark a part of `text`. */
export interface Excerpt extends Range {
  line: number;
  column: number;
  text: string;
}

export interface Problem extends Range {
  side: Side;
  severity: 'error' | 'warning';
  code: string;
  message: string;
  notes: string[];
  /** The JSON-LD context that would have to be fetched. */
  address: string | null;
  excerpt: Excerpt;
  fix: Fix | null;
}

/** `vacuous`: the rule applied to nothing. `unchecked`: an error stood in the way. */
export type Status = 'holds' | 'violated' | 'vacuous' | 'unchecked';

/** A place in the description that gave rise to a rule: one constraint, such as `MAX(2)`. */
export interface RuleSource extends Range {
  line: number;
  /** The entry, key or heading that the constraint stands in. */
  statement: Range;
  /** "written here", "implied by KEY", "inherited from :Book", … */
  how: string;
}

export interface Rule {
  id: string;
  kind: string;
  /** The rule alone, spelled as RDD: `MAX(2) :author`. */
  label: string;
  /** The class, in the user's prefixes. Null for a rule about the whole graph. */
  scope: string | null;
  english: string;
  fol: string;
  latex: string;
  sources: RuleSource[];
  status: Status;
  /** How many nodes the rule applied to. */
  checked: number;
  /** Its violations are `firstViolation` up to `firstViolation + violations`. */
  violations: number;
  firstViolation: number;
}

/** A note on a node that lacks a triple, such as "no :title". It belongs on the line of `at`. */
export interface MissingNote {
  at: number;
  text: string;
  violation: number;
}

export interface Analysis {
  /** Null when an error kept anything from being checked. */
  consistent: boolean | null;
  /** The written ones. */
  triples: number;
  /** Missing unless RDFS was applied. */
  inferred?: number;
  /** That of the data, such as "RDF/XML". Null if it is no text. */
  syntax: string | null;
  violations: number;
  /** Empty while the description has errors. */
  rules: Rule[];
  problems: Problem[];
  /** What to underline in the data: `from, to, violation` again and again, ordered by `from`. */
  marks: number[];
  notes: MissingNote[];
  /** True when there was too much to underline, and `marks` and `notes` hold only a part. */
  marksCut: boolean;
}

export interface Evidence extends Range {
  /** The triple in the user's prefixes. */
  triple: string;
  excerpt: Excerpt;
}

export interface Violation {
  index: number;
  rule: number;
  /** The focus node in the user's prefixes. Null for the two kinds without one. */
  focus: string | null;
  /** The focus node in the Picture. */
  node: number | null;
  message: string;
  hint: string | null;
  /** Where the inferred triples that it rests on come from, as sentences. */
  inferences: string[];
  /** The first 50 places. */
  evidence: Evidence[];
  evidenceCount: number;
}

export interface QueryOptions {
  version: '1.0' | '1.1';
  ask: boolean;
  combine: boolean;
}

/** Either the query, or the reason why it is not printed. */
export interface RuleQuery {
  rules: number[];
  query: string | null;
  omitted: string | null;
}

/** A written triple, and the rules that look at it. */
export interface TripleInfo extends Range {
  subject: number;
  rules: number[];
}

export interface Vocabulary {
  /** As each text declares them; the description's include those declared in advance. */
  prefixes: Record<Side, { name: string; iri: string }[]>;
  wellKnown: { name: string; iri: string }[];
  /** From the data, most used first. */
  classes: { iri: string; count: number }[];
  properties: { iri: string; count: number }[];
}

export interface PictureNode {
  id: number;
  kind: 'iri' | 'blank' | 'literal' | 'missing';
  label: string;
  /** Its classes. Type triples are edges only where they are stray. */
  types: string[];
  /** The violations that it is the focus of. */
  violations: number[];
  /** Where it is written. Null for a missing value. */
  range: Range | null;
}

export interface PictureEdge {
  source: number;
  target: number;
  label: string;
  missing: boolean;
  violations: number[];
  range: Range | null;
}

export interface Picture {
  nodes: PictureNode[];
  edges: PictureEdge[];
  /** True when this is only a neighbourhood. */
  partial: boolean;
}

/** How data is read, beyond its syntax. */
export interface Reading {
  entail?: 'rdfs';
  /** JSON-LD contexts by their addresses. The engine fetches none itself. */
  contexts?: Record<string, string | object>;
}

export interface DataInput extends Input, Reading {
  /** By default the name and the content decide, or without a name the content alone. */
  format?: string;
}

export interface Input {
  content: string | Uint8Array;
  name?: string;
  base?: string;
}

/**
 * A description and a graph inside the engine. Every call is synchronous.
 * The calls after `check` answer for the texts of the latest `check`.
 */
export interface Session {
  setDescription(input: Input): void;
  /** Parses at once. The graph is kept until the next call. */
  setData(input: DataInput, onProgress?: (bytesRead: number, bytesInAll: number) => void): void;
  /** The edition that the texts need, if this one is too small. Checking then gives an error. */
  missingEdition(): Edition | null;
  /** Without `marks`, for data that is in no editor, `marks` and `notes` stay empty. */
  check(options: { marks: boolean }): Analysis;
  violations(indexes: number[]): Violation[];
  /** The violations whose message or rule contains the text, whatever the case. */
  filter(text: string): number[];
  query(rule: number, options: QueryOptions): RuleQuery;
  tripleAt(offset: number): TripleInfo | null;
  /** The triples that a rule looks at, as `from, to` again and again; the first 2,000. */
  triplesOf(rule: number): number[];
  fixes(violation: number): Fix[];
  /** The description in canonical layout. Null while it has syntax errors. */
  format(): string | null;
  vocabulary(): Vocabulary;
  /** The whole graph if it has at most `maxEdges` edges, else what is around the given nodes. */
  picture(around: number[], maxEdges: number): Picture;
  /** The public report as JSON text, with at most `limit` violations a rule (0: all). */
  report(limit: number): string;
  /** Calls one of the Extensions. Throws NeedsEdition if this edition lacks it. */
  extension(name: string, args: unknown[]): unknown;
  dispose(): void;
}

/**
 * The methods of the larger editions, named like 'tools.runQuery'. Each feature declares its own
 * beside its code, by merging into this interface, and calls them through `ask`.
 */
// biome-ignore lint/suspicious/noEmptyInterface: filled by declaration merging
export interface Extensions {}

export interface Engine {
  createSession(): Session;
  /** The size of the engine's memory, in bytes. */
  memory(): number;
}

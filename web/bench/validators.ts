// Each validator gets ready, and then goes from bytes to a result. Only the second step is timed.
// This file runs in Node and in Chromium.

import type * as Api from '../src/api/public.d.ts';

export interface Job {
  description: string;
  queries: { rules: [string]; query: string }[];
  shapes: string;
}

export interface Outcome {
  ms: number;
  triples: number;
  /** The sorted focus nodes of each rule that was checked. Blank nodes are all "_". */
  foci: Record<string, string[]>;
}

interface Term {
  termType: string;
  value: string;
}

type Found = Pick<Outcome, 'triples'> & { foci: Map<string, Set<string>> };
type Validator = (job: Job, site: string) => Promise<(data: Uint8Array) => Promise<Found>>;

const spelled = ({ termType, value }: Term) =>
  termType === 'BlankNode' ? `_:${value}` : `<${value}>`;

function noFoci(rules: string[]): Found['foci'] {
  return new Map(rules.map((rule) => [rule, new Set()]));
}

async function parseWithN3(text: string, add: (quad: unknown) => void) {
  const { Parser } = await import('n3');
  await new Promise<void>((resolve, reject) => {
    new Parser().parse(text, (error: Error | null, quad: unknown) => {
      if (error) reject(error);
      else if (quad) add(quad);
      else resolve();
    });
  });
}

const VALIDATORS = {
  async RDD({ description }, site) {
    const api: typeof Api = await import(`${site}dist/rdd.js`);
    const rdd = await api.load();
    return async (data) => {
      const report = await rdd.check({ description, data });
      if (report.consistent === null) throw new Error(report.diagnostics[0]?.message);
      const foci = noFoci(report.rules.map(({ id }) => id));
      for (const { rule, focus } of report.violations) foci.get(rule)?.add(focus ?? '');
      return { triples: report.triples, foci };
    };
  },

  async Oxigraph({ queries }, site) {
    const oxigraph = await import('oxigraph');
    // Only the build for browsers has to be started.
    const start: unknown = Reflect.get(oxigraph, 'default');
    if (typeof start === 'function') await start({ module_or_path: `${site}oxigraph.wasm` });
    return async (data) => {
      const store = new oxigraph.Store();
      store.load(data, { format: 'text/turtle', no_transaction: true });
      const foci: Found['foci'] = new Map();
      for (const { rules, query } of queries) {
        const rows = store.query(query) as Map<string, Term>[];
        foci.set(rules[0], new Set(rows.flatMap((row) => [...row.values()].map(spelled))));
      }
      return { triples: store.size, foci };
    };
  },

  async 'shacl-engine'({ shapes }) {
    const { Validator } = await import('shacl-engine');
    const { default: datasets } = await import('@rdfjs/dataset');
    const { DataFactory } = await import('n3');
    const load = async (text: string) => {
      const dataset = datasets.dataset();
      await parseWithN3(text, (quad) => dataset.add(quad));
      return dataset;
    };
    const ruleOf = (shape: Term) => /r\d+$/.exec(shape.value)?.[0] ?? shape.value;
    const shapeGraph = await load(shapes);
    const rules = [...shapeGraph].map(({ subject }) => ruleOf(subject));
    return async (data) => {
      const dataset = await load(new TextDecoder().decode(data));
      const validator = new Validator(shapeGraph, { factory: DataFactory });
      const foci = noFoci(rules.filter((rule) => /^r\d+$/.test(rule)));
      for (const { shape, focusNode } of (await validator.validate({ dataset })).results) {
        const rule = ruleOf(shape.ptr.term);
        foci.set(rule, (foci.get(rule) ?? new Set()).add(spelled(focusNode.term)));
      }
      return { triples: dataset.size, foci };
    };
  },

  async 'N3.js, parsing only'() {
    await import('n3');
    return async (data) => {
      let triples = 0;
      await parseWithN3(new TextDecoder().decode(data), () => triples++);
      return { triples, foci: new Map() };
    };
  },
} satisfies Record<string, Validator>;

export type Name = keyof typeof VALIDATORS;
export const NAMES = Object.keys(VALIDATORS) as Name[];

export async function timeValidator(
  name: Name,
  job: Job,
  site: string,
  data: Uint8Array,
): Promise<Outcome> {
  const validator: Validator = VALIDATORS[name];
  const check = await validator(job, site);
  const start = performance.now();
  const { triples, foci } = await check(data);
  const ms = performance.now() - start;
  const comparable = (nodes: Set<string>) =>
    [...nodes].map((node) => (node.startsWith('_:') ? '_' : node)).sort();
  return {
    ms,
    triples,
    foci: Object.fromEntries([...foci].map(([rule, nodes]) => [rule, comparable(nodes)])),
  };
}

import type { Range, Side } from '../engine/protocol.ts';
import type { Result } from './result.ts';

/** What the user pointed at. */
export type Target =
  | { side: Side; offset: number }
  | { rules: number[] }
  /** Places in the description, and nothing else. */
  | { ranges: Range[] }
  | { violations: number[] }
  | { node: number; range: Range | null }
  | { nodes: number[]; triples: Range[] };

/** Everything that belongs to a target: in both texts, both lists and the picture. */
export interface Highlights {
  rules: number[];
  /** Empty when rules were picked as a whole. */
  violations: number[];
  nodes: number[];
  /** The first range of each side is the one to scroll to. */
  ranges: Record<Side, Range[]>;
}

/** Bounds the questions that one movement of the cursor puts to the engine. */
const MAX_LOOKUPS = 12;

function sourcesOf(result: Result, rules: number[]): Range[] {
  return rules.flatMap((rule) => result.rule(rule).sources);
}

async function ofViolations(result: Result, indexes: number[]): Promise<Highlights> {
  const violations = await result.violations(indexes.slice(0, MAX_LOOKUPS));
  const rules = [...new Set(violations.map(({ rule }) => rule))];
  return {
    rules,
    violations: indexes,
    nodes: violations.flatMap(({ node }) => node ?? []),
    ranges: {
      description: sourcesOf(result, rules),
      data: violations.flatMap(({ evidence }) => evidence),
    },
  };
}

async function ofRules(result: Result, rules: number[]): Promise<Highlights> {
  const asked = rules.slice(0, MAX_LOOKUPS);
  const violated = asked.map((index) => result.rule(index)).filter((rule) => rule.violations > 0);
  const firsts = violated.map((rule) => rule.firstViolation);
  const { nodes, ranges } = await ofViolations(result, firsts);
  for (const rule of asked) {
    const offsets = (await result.ask('triplesOf', rule)) ?? [];
    for (let i = 0; i < offsets.length; i += 2) {
      ranges.data.push({ from: offsets[i] ?? 0, to: offsets[i + 1] ?? 0 });
    }
  }
  ranges.description = sourcesOf(result, rules);
  return { rules, violations: [], nodes, ranges };
}

function ofNode(result: Result, node: number, range: Range | null, rules: number[]): Highlights {
  const ranges = { description: sourcesOf(result, rules), data: range ? [range] : [] };
  return { rules, violations: [], nodes: [node], ranges };
}

export async function highlightsOf(result: Result, target: Target): Promise<Highlights | null> {
  if ('ranges' in target) {
    const ranges = { description: target.ranges, data: [] };
    return { rules: [], violations: [], nodes: [], ranges };
  }
  if ('rules' in target) return ofRules(result, target.rules);
  if ('violations' in target) return ofViolations(result, target.violations);
  if ('node' in target) return ofNode(result, target.node, target.range, []);
  if ('triples' in target) {
    const ranges = { description: [], data: target.triples };
    return { rules: [], violations: [], nodes: target.nodes, ranges };
  }
  if (target.side === 'description') {
    const rules = result.rulesAt(target.offset);
    return rules.length > 0 ? ofRules(result, rules) : null;
  }
  const violations = result.violationsAt(target.offset);
  if (violations.length > 0) return ofViolations(result, violations);
  const triple = await result.ask('tripleAt', target.offset);
  return triple ? ofNode(result, triple.subject, triple, triple.rules) : null;
}

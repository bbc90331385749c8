import type { Checked, Question } from '../engine/messages.ts';
import type { Analysis, Range, Rule, Violation } from '../engine/protocol.ts';
import type { Inputs, RemoteSession } from '../engine/remote-session.ts';
import type { Answer, Arguments } from '../engine/session.ts';

const MAX_CACHED_VIOLATIONS = 5000;

function covers({ from, to }: Range, offset: number): boolean {
  return from <= offset && offset <= to;
}

/** One finished check. Its indexes and offsets mean something only for its own inputs. */
export class Result {
  readonly inputs: Inputs;
  readonly analysis: Analysis;
  /** The indexes of the violated rules, in the order of their violations. */
  readonly violatedRules: number[];
  #session: RemoteSession;
  #violations = new Map<number, Violation>();

  constructor(session: RemoteSession, inputs: Inputs, { analysis, firstViolations }: Checked) {
    this.#session = session;
    this.inputs = inputs;
    this.analysis = analysis;
    this.violatedRules = analysis.rules.flatMap((rule, index) => (rule.violations ? [index] : []));
    this.#remember(firstViolations);
  }

  /** The answer is undefined once a newer check has taken this one's place in the engine. */
  ask<Q extends Question>(question: Q, ...args: Arguments<Q>): Promise<Answer<Q> | undefined> {
    return this.#session.ask(this.inputs, question, ...args);
  }

  rule(index: number): Rule {
    const rule = this.analysis.rules[index];
    if (!rule) throw new RangeError(`There is no rule ${index}.`);
    return rule;
  }

  knownViolation(index: number): Violation | undefined {
    return this.#violations.get(index);
  }

  async violations(indexes: number[]): Promise<Violation[]> {
    const known = indexes.map((index) => this.#violations.get(index));
    if (known.every((violation) => violation !== undefined)) return known;
    const fetched = (await this.ask('violations', indexes)) ?? [];
    this.#remember(fetched);
    return fetched;
  }

  /** The rules of the constraint at an offset, or else of the whole statement around it. */
  rulesAt(offset: number): number[] {
    const exact: number[] = [];
    const near: number[] = [];
    this.analysis.rules.forEach(({ sources }, index) => {
      if (sources.some((source) => covers(source, offset))) exact.push(index);
      else if (sources.some((source) => covers(source.statement, offset))) near.push(index);
    });
    return exact.length > 0 ? exact : near;
  }

  /** The underlined places in the data, in order. */
  *marks(): Generator<Range & { violation: number }> {
    const { marks } = this.analysis;
    for (let i = 0; i < marks.length; i += 3) {
      yield { from: marks[i] ?? 0, to: marks[i + 1] ?? 0, violation: marks[i + 2] ?? 0 };
    }
  }

  violationsAt(offset: number): number[] {
    const found = new Set<number>();
    for (const mark of this.marks()) {
      if (mark.from > offset) break;
      if (covers(mark, offset)) found.add(mark.violation);
    }
    return [...found];
  }

  #remember(violations: Violation[]) {
    if (this.#violations.size > MAX_CACHED_VIOLATIONS) this.#violations.clear();
    for (const violation of violations) this.#violations.set(violation.index, violation);
  }
}

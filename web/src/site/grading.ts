// Grades answers. internal/site/blocks writes the exercises, and holds them to the same rules.

import type { Report } from '../api/public.d.ts';
import { plural } from '../ui/words.ts';
import type { Check, Texts } from './widget.ts';

interface Repair {
  sort: 'repair';
  description: string;
  keep: { key: string; turtle: string }[];
}

interface Write {
  sort: 'write';
  trials: { accept: boolean; why: string; data: string }[];
}

interface Predict {
  sort: 'predict';
  count: number;
  /** The nodes at fault. Without them, the question is the count. */
  nodes?: string[];
}

export type Exercise = (Repair | Write | Predict) & { entail?: 'rdfs' | '' };

export interface Grade {
  right: boolean;
  message: string;
  /** Turtle that the message is about. */
  turtle?: string;
  /** Set if `turtle` is a whole graph, which the reader can go on working with. */
  isTestGraph?: boolean;
  reasons?: string[];
}

const SHOWN_REASONS = 3;

/** Every triple breaks one of these two rules, so their evidence lists the graph. */
const NOTHING_ALLOWED = 'CWA CLASSES {} CWA PROPERTIES {}';

function wrong(message: string, more: Partial<Grade> = {}): Grade {
  return { right: false, message, ...more };
}

function messages(report: Report): string[] {
  const errors = report.diagnostics.filter(({ severity }) => severity === 'error');
  const all = [
    ...errors.map(({ line, message }) => `Line ${line}: ${message}`),
    ...report.violations.map(({ message }) => message),
  ];
  return all.slice(0, SHOWN_REASONS);
}

async function gradeRepair(exercise: Repair, data: string, check: Check) {
  const report = await check({ description: exercise.description, data });
  const reasons = messages(report);
  if (report.consistent === null) return wrong('The data cannot be read.', { reasons });

  const { violations } = await check({ description: NOTHING_ALLOWED, data });
  const triples = violations.flatMap((violation) => violation.triples);
  const present = new Set(triples.map((t) => `${t.subject} ${t.predicate} ${t.object}`));
  const lost = exercise.keep.filter(({ key }) => !present.has(key));
  if (lost.length > 0) {
    return wrong(`A repair keeps the good facts. Yours lacks ${plural(lost.length, 'triple')}:`, {
      turtle: lost.map(({ turtle }) => turtle).join('\n'),
    });
  }
  if (report.consistent) {
    return { right: true, message: 'The data is consistent, and no good fact was lost.' };
  }
  return wrong(`The data still has ${plural(report.violations.length, 'violation')}.`, { reasons });
}

async function gradeWrite({ trials }: Write, description: string, check: Check) {
  for (const { accept, why, data } of trials) {
    const report = await check({ description, data });
    const reasons = messages(report);
    if (report.consistent === null) return wrong('The description cannot be read.', { reasons });
    if (report.consistent !== accept) {
      const [does, should] = accept ? ['rejects', 'accept'] : ['accepts', 'reject'];
      return wrong(`Your description ${does} this graph. It should ${should} it: ${why}`, {
        turtle: data,
        isTestGraph: true,
        reasons,
      });
    }
  }
  return { right: true, message: `Your description gets all ${trials.length} test graphs right.` };
}

export function gradeTexts(exercise: Exclude<Exercise, Predict>, answer: Texts, engine: Check) {
  // The exercise decides on inference, however the reader has left the switch.
  const check: Check = (texts) => engine({ ...texts, entail: exercise.entail || undefined });
  return exercise.sort === 'repair'
    ? gradeRepair(exercise, answer.data, check)
    : gradeWrite(exercise, answer.description, check);
}

export function gradePrediction({ count, nodes }: Predict, answer: FormData): Grade {
  const finds = count === 0 ? 'nothing wrong' : plural(count, 'violation');
  const right = { right: true, message: `The checker finds ${finds}.` };
  if (!nodes) {
    const given = answer.get('count');
    if (!given) return wrong('Type a number first.');
    if (Number(given) === count) return right;
    return wrong(`There are ${Number(given) < count ? 'more' : 'fewer'} than that.`);
  }
  const ticked = answer.getAll('node').map(String);
  if (ticked.length === 0 && !answer.has('none')) return wrong('Tick at least one box.');
  const wronglyTicked = ticked.find((node) => !nodes.includes(node));
  if (wronglyTicked) return wrong(`No violation has ${wronglyTicked} as its focus node.`);
  return ticked.length < nodes.length ? wrong('You have missed a node that breaks a rule.') : right;
}

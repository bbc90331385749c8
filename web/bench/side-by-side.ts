import type { Runner } from './runners.ts';
import { median, megabytes, repeat, seconds, table, times } from './tables.ts';
import { NAMES, type Name, type Outcome } from './validators.ts';
import { jobFor, SIZES, type Workload } from './workloads.ts';

export interface Options {
  runs: number;
  /** Runs shacl-engine on a million triples too, which takes minutes and gigabytes. */
  all: boolean;
}

function assertAgreement(name: Name, theirs: Outcome, ours: Outcome) {
  if (theirs.triples !== ours.triples) {
    throw new Error(`${name} read ${theirs.triples} triples, and RDD ${ours.triples}.`);
  }
  for (const [rule, foci] of Object.entries(theirs.foci)) {
    if (String(foci) !== String(ours.foci[rule])) {
      throw new Error(
        `For ${rule}, ${name} found other focus nodes (${foci.length}) than RDD (${ours.foci[rule]?.length}).`,
      );
    }
  }
}

export async function sideBySide(title: string, run: Runner, loads: Workload[], options: Options) {
  const row = table(title, 'Data', 'Engine', 'Rules', 'Violations', 'Time', 'Ratio', 'Peak memory');
  for (const load of loads) {
    const job = jobFor(load);
    let ours: Outcome | undefined;
    for (const name of NAMES) {
      if (name === 'shacl-engine' && SIZES[load.size] >= 1e6 && !options.all) continue;
      const outcomes = await repeat(options.runs, () => run(name, job, load.data));
      const ms = median(outcomes.map((outcome) => outcome.ms));
      for (const outcome of outcomes) {
        ours ??= { ...outcome, ms };
        assertAgreement(name, outcome, ours);
      }
      const foci = Object.values(outcomes[0]?.foci ?? {});
      const memory = megabytes(median(outcomes.map(({ bytes }) => bytes)));
      row(
        load.name,
        name,
        foci.length,
        foci.flat().length,
        seconds(ms),
        times(ms / (ours?.ms ?? ms)),
        memory,
      );
    }
  }
}

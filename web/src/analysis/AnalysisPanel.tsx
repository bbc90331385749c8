import { useContext, useEffect, useState } from 'preact/hooks';
import type { Findings } from '../engine/protocol.ts';
import type { PanelProps } from '../panels/props.ts';
import { Button } from '../ui/Button.tsx';
import { Empty } from '../ui/Empty.tsx';
import { useAnswer } from '../ui/use-answer.ts';
import { count } from '../ui/words.ts';
import { analyserOf } from './analyser.ts';
import { ClassRow } from './ClassRow.tsx';
import { FragmentView } from './FragmentView.tsx';
import { LongList } from './LongList.tsx';
import { OpenExample } from './open-example.ts';
import type { Show } from './RulePlace.tsx';

interface Props {
  findings: Findings;
  show: Show;
}

const STATUS_ORDER = { unsatisfiable: 0, unknown: 1, satisfiable: 2 };

function Classes({ findings, show }: Props) {
  const { classes, example, exampleClasses, summary, steps, budget } = findings;
  const openExample = useContext(OpenExample);
  const satisfiable = classes.filter(({ status }) => status === 'satisfiable');
  return (
    <section aria-labelledby="analysis-classes">
      <header>
        <h3 id="analysis-classes">{summary}</h3>
        {example && (
          <Button look="outlined" onClick={() => openExample(example)}>
            Generate example data
          </Button>
        )}
      </header>
      <p class="hint">
        A class is satisfiable if some consistent graph has an instance of it, whatever your data
        says. The search took {count(steps)} of {count(budget)} steps.
        {exampleClasses < satisfiable.length &&
          ` No one graph was found for all satisfiable classes, so the example is for ${satisfiable[0]?.name} alone.`}
      </p>
      <LongList items={classes.toSorted((a, b) => STATUS_ORDER[a.status] - STATUS_ORDER[b.status])}>
        {(finding) => <ClassRow key={finding.name} finding={finding} show={show} />}
      </LongList>
    </section>
  );
}

function ImpliedConstraints({ findings: { implied, impliedCut }, show }: Props) {
  return (
    <section aria-labelledby="analysis-implied">
      <h3 id="analysis-implied">Constraints that others imply</h3>
      {implied.length === 0 && <p class="hint">None was found.</p>}
      {impliedCut && <p class="hint">The search ran out of steps, so there may be more.</p>}
      <LongList items={implied}>
        {(constraint) => (
          <li key={constraint.from}>
            <button
              type="button"
              class="analysis-place"
              onClick={() => show([constraint, ...constraint.because])}
            >
              <span class="analysis-line">Line {constraint.line}</span>
              {constraint.explanation}
            </button>
          </li>
        )}
      </LongList>
    </section>
  );
}

export function AnalysisPanel({ workspace, result }: PanelProps) {
  const { description } = result.inputs;
  const [attempt, setAttempt] = useState(0);
  const { value, error } = useAnswer(
    () => analyserOf(workspace).analyse(description),
    [workspace, description, attempt],
  );
  const isCurrent = value?.description === workspace.texts.value.description;
  const findings = value?.findings;

  useEffect(() => {
    // While an analysis is under way, the old marks stay and move with the text.
    if (!isCurrent && !error) return;
    workspace.conflicts.value = findings?.classes.flatMap(({ conflict }) => conflict) ?? [];
  }, [workspace, findings, isCurrent, error, result]);
  useEffect(
    () => () => {
      workspace.conflicts.value = [];
    },
    [workspace],
  );

  if (error) {
    return (
      <Empty icon="warning" title="The description could not be analysed">
        <p>{error}</p>
        <Button look="outlined" onClick={() => setAttempt(attempt + 1)}>
          Try again
        </Button>
      </Empty>
    );
  }
  if (findings === null) {
    return (
      <Empty icon="warning" title="The description has an error">
        <p>It can be analysed once it has none. The Violations tab says what is wrong.</p>
      </Empty>
    );
  }
  if (!findings) return <p class="note">Analysing…</p>;
  const show: Show = (ranges) => isCurrent && workspace.pick(result, { ranges });
  return (
    <div class="analysis" aria-busy={!isCurrent}>
      <Classes findings={findings} show={show} />
      <ImpliedConstraints findings={findings} show={show} />
      <FragmentView fragment={findings.fragment} show={show} />
    </div>
  );
}

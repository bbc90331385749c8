import type { ComponentChildren } from 'preact';
import { RuleName } from '../panels/RuleName.tsx';
import type { Workspace } from '../state/workspace.ts';
import { sparql } from '../syntax/languages.ts';
import { Button } from '../ui/Button.tsx';
import { Code } from '../ui/Code.tsx';
import { Icon } from '../ui/Icon.tsx';
import { plural } from '../ui/words.ts';
import type { OptimizerState } from './optimizer.ts';
import { ProblemView, RunView } from './RunView.tsx';
import type { QueryRunner } from './runner.ts';
import type { QueryTabState } from './tab-state.ts';

type Done = Extract<OptimizerState, { is: 'done' }>;

const ROWS_AT_A_TIME = 5;

/** Why the rewritten query need not give the same answers on this data, if there is a reason. */
function caveat(workspace: Workspace, { result }: Done): string | null {
  if (result !== workspace.checker.current.value) {
    return 'This is from before the last edit. Optimize again.';
  }
  const { consistent, violations } = result.analysis;
  if (consistent) return null;
  const cause = consistent === null ? 'no verdict' : plural(violations, 'violation');
  return `The data has ${cause}, so the guarantee is void: these steps hold only for consistent data.`;
}

function Steps({ workspace, done }: { workspace: Workspace; done: Done }) {
  const isCurrent = done.result === workspace.checker.current.value;
  return (
    <ol class="rewrite-steps" aria-label="Steps">
      {done.steps.map(({ text, rules }, position) => (
        <li key={position}>
          <p>{text}</p>
          <div class="rewrite-reasons">
            {rules.length === 0 && <span class="hint">This follows from the query alone.</span>}
            {rules.map((rule) => (
              <button
                type="button"
                key={rule}
                disabled={!isCurrent}
                title={done.result.rule(rule).english}
                onClick={() => workspace.selection.pick({ rules: [rule] }, 'panel')}
              >
                <RuleName rule={done.result.rule(rule)} />
              </button>
            ))}
          </div>
        </li>
      ))}
    </ol>
  );
}

function Version(props: {
  workspace: Workspace;
  title: string;
  text: string;
  runner: QueryRunner;
  children?: ComponentChildren;
}) {
  return (
    <section class="query" aria-label={props.title}>
      <div class="query-bar">
        <span class="caption">{props.title}</span>
        {props.children}
      </div>
      <RunView workspace={props.workspace} runner={props.runner} page={ROWS_AT_A_TIME} />
      <pre>
        <Code text={props.text.trimEnd()} language={sparql} />
      </pre>
    </section>
  );
}

/** The steps from a query to a simpler one, and both with their answers. */
export function OptimizeView({ workspace, tab }: { workspace: Workspace; tab: QueryTabState }) {
  const { optimizer, editor } = tab;
  const state = optimizer.state.value;
  if (state.is === 'idle') return null;
  if (state.is !== 'done') {
    return <p class="note">{state.is === 'failed' ? state.reason : 'Looking for proofs…'}</p>;
  }
  const { before, after, steps, text } = state;
  const warning = steps.length > 0 && caveat(workspace, state);
  return (
    <div class="answer rewrite">
      <div class="answer-bar">
        <strong aria-live="polite">
          {after === null && 'Not optimized'}
          {after !== null && (steps.length ? plural(steps.length, 'step') : 'Nothing to simplify')}
        </strong>
        <span class="answer-cost">
          {state.exhausted
            ? 'The search ran out of steps, so more may be possible.'
            : after !== null && steps.length === 0 && 'No step follows from the description.'}
        </span>
      </div>
      {state.problems.map((problem, position) => (
        <ProblemView problem={problem} key={position} />
      ))}
      {warning && (
        <div class="answer-problem">
          <Icon name="warning" />
          <p class="message">{warning}</p>
        </div>
      )}
      {steps.length > 0 && <Steps workspace={workspace} done={state} />}
      {before && after && before !== after && (
        <div class="rewrite-versions">
          <Version workspace={workspace} title="Before" text={before} runner={optimizer.before} />
          <Version workspace={workspace} title="After" text={after} runner={optimizer.after}>
            {editor.text.value === text && (
              <Button
                onClick={() => editor.edit(text, [{ from: 0, to: text.length, insert: after }])}
              >
                Use this query
              </Button>
            )}
          </Version>
        </div>
      )}
    </div>
  );
}

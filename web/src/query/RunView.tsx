import type { ComponentChildren } from 'preact';
import type { Effort, Problem } from '../engine/protocol.ts';
import type { Workspace } from '../state/workspace.ts';
import { Button } from '../ui/Button.tsx';
import { Icon } from '../ui/Icon.tsx';
import { plural } from '../ui/words.ts';
import { AnswerTable } from './AnswerTable.tsx';
import type { QueryRunner } from './runner.ts';
import { duration, summary } from './words.ts';

interface Props {
  workspace: Workspace;
  runner: QueryRunner;
  page: number;
  /** Buttons beside the summary. */
  children?: ComponentChildren;
  /** Shows a problem with more than its words. */
  problemView?(problem: Problem): ComponentChildren;
}

function cost({ microseconds, steps }: Effort): string {
  return `${duration(microseconds)} · ${plural(steps, 'step')}`;
}

export function ProblemView({
  problem,
  children,
}: {
  problem: Problem;
  children?: ComponentChildren;
}) {
  return (
    <div class="answer-problem">
      <Icon name="warning" />
      <p class="message">
        {problem.severity === 'error' ? 'Error' : 'Warning'}: {problem.message}
      </p>
      {problem.notes.map((note) => (
        <p class="hint" key={note}>
          {note}
        </p>
      ))}
      {children}
    </div>
  );
}

/** A query's progress, and then its answer or its errors. */
export function RunView({ workspace, runner, page, children, problemView }: Props) {
  const state = runner.state.value;
  if (state.is === 'idle') return null;
  const done = state.is === 'done' ? state : null;
  const answer = done?.answer;
  const isStale = done !== null && done.result !== workspace.checker.current.value;
  return (
    <div class="answer" data-stale={isStale}>
      <div class="answer-bar">
        <strong aria-live="polite">
          {state.is === 'running' && 'Running…'}
          {state.is === 'stopped' && state.reason}
          {done && (answer ? summary(answer) : 'No answer')}
        </strong>
        <span class="answer-cost">
          {state.is === 'running' && state.effort && cost(state.effort)}
          {answer && cost(answer)}
          {isStale && ' · from before the last edit'}
        </span>
        {state.is === 'running' ? (
          <Button look="outlined" onClick={() => runner.cancel()}>
            Cancel
          </Button>
        ) : (
          children
        )}
      </div>
      {done?.problems.map((problem, position) => (
        <ProblemView problem={problem} key={position}>
          {problemView?.(problem)}
        </ProblemView>
      ))}
      {done && answer && answer.rows.length > 0 && (
        <AnswerTable workspace={workspace} result={done.result} answer={answer} page={page} />
      )}
    </div>
  );
}

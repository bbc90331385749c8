import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Problem } from '../engine/protocol.ts';
import type { PanelProps } from '../panels/props.ts';
import { Button } from '../ui/Button.tsx';
import { OptimizeView } from './OptimizeView.tsx';
import { RunView } from './RunView.tsx';
import { Timings } from './Timings.tsx';
import { type QueryTabState, queryTabStateOf } from './tab-state.ts';

const ROWS_AT_A_TIME = 100;

function ProblemActions({
  tab,
  text,
  problem,
}: {
  tab: QueryTabState;
  text: string;
  problem: Problem;
}) {
  const { from, to, excerpt, fix } = problem;
  // A problem of the whole query has no place.
  if (text !== tab.editor.text.value || to === 0) return null;
  return (
    <div class="fixes">
      <button type="button" class="link" onClick={() => tab.editor.goTo(from)}>
        Line {excerpt.line}, column {excerpt.column}
      </button>
      {fix && (
        <Button look="outlined" icon="fix" onClick={() => tab.editor.edit(text, fix.edits)}>
          {fix.title}
        </Button>
      )}
    </div>
  );
}

function Downloads({ tab, text }: { tab: QueryTabState; text: string }) {
  return (['csv', 'json'] as const).map((format) => (
    <Button
      key={format}
      icon="download"
      label={`Download all rows as ${format.toUpperCase()}`}
      onClick={() => tab.download(text, format)}
    >
      {format.toUpperCase()}
    </Button>
  ));
}

export function QueryPanel({ workspace }: PanelProps) {
  const tab = queryTabStateOf(workspace);
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (host.current) return tab.editor.mount(host.current);
  }, [tab]);

  const state = tab.runner.state.value;
  const done = state.is === 'done' ? state : null;
  const isOptimizing = tab.optimizer.state.value.is !== 'idle';
  const hasRows = done?.answer?.form === 'SELECT' || done?.answer?.form === 'CONSTRUCT';
  return (
    <div class="query-tab">
      <div class="editor" ref={host} />
      <div class="query-actions">
        <Button look="primary" icon="run" onClick={() => tab.run()}>
          Run
        </Button>
        <Button look="outlined" icon="fix" onClick={() => tab.optimize()}>
          Optimize
        </Button>
        <span class="hint wide-only">Ctrl+Enter runs</span>
      </div>
      <div class="query-outcome">
        {state.is === 'idle' && !isOptimizing && (
          <p class="note">
            SELECT, ASK, CONSTRUCT or CHECK, on the data. Pick a row of the answer to see the
            triples that it matched.
          </p>
        )}
        <RunView workspace={workspace} runner={tab.fileRunner} page={0} />
        <RunView
          workspace={workspace}
          runner={tab.runner}
          page={ROWS_AT_A_TIME}
          problemView={(problem) =>
            done && <ProblemActions tab={tab} text={done.text} problem={problem} />
          }
        >
          {done && hasRows && <Downloads tab={tab} text={done.text} />}
        </RunView>
        <OptimizeView workspace={workspace} tab={tab} />
        {!isOptimizing && <Timings workspace={workspace} />}
      </div>
    </div>
  );
}

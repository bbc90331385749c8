import { useEffect, useMemo } from 'preact/hooks';
import { RunView } from '../query/RunView.tsx';
import { QueryRunner } from '../query/runner.ts';
import { Timings } from '../query/Timings.tsx';
import type { Workspace } from '../state/workspace.ts';
import { Button } from '../ui/Button.tsx';

export interface RunRequest {
  text: string;
  label: string;
}

/** The answer under a rule's query. Each new request runs. */
export function RuleRun({ workspace, request }: { workspace: Workspace; request: RunRequest }) {
  const runner = useMemo(() => new QueryRunner(workspace), [workspace]);
  useEffect(() => {
    void runner.run(request.text, request.label);
    return () => runner.cancel();
  }, [runner, request]);

  const { openQuery } = workspace;
  return (
    <>
      <RunView workspace={workspace} runner={runner} page={10}>
        {openQuery && (
          <Button onClick={() => openQuery(request.text)}>Edit in the Query tab</Button>
        )}
      </RunView>
      <Timings workspace={workspace} />
    </>
  );
}

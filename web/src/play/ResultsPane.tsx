import type { ComponentType } from 'preact';
import { LazyAnalysisPanel } from '../analysis/LazyAnalysisPanel.tsx';
import { OpenExample } from '../analysis/open-example.ts';
import { LazyExportPanel } from '../export/LazyExportPanel.tsx';
import { LazyGraphPanel } from '../graph/LazyGraphPanel.tsx';
import type { PanelProps } from '../panels/props.ts';
import { Verdict } from '../panels/Verdict.tsx';
import { ViolationsPanel } from '../panels/ViolationsPanel.tsx';
import { WithResult } from '../panels/WithResult.tsx';
import { LazyQueryPanel } from '../query/LazyQueryPanel.tsx';
import { RulesPanel } from '../rules/RulesPanel.tsx';
import { Button } from '../ui/Button.tsx';
import { download } from '../ui/download.ts';
import { Tabs } from '../ui/Tabs.tsx';
import type { Playground } from './playground.ts';

async function downloadReport(playground: Playground) {
  try {
    const report = await playground.workspace.report();
    if (report) download('report.json', 'application/json', report);
    else playground.fail('There is no report, because the check did not finish.');
  } catch (error) {
    playground.fail(error);
  }
}

export function ResultsPane({ playground }: { playground: Playground }) {
  const { workspace } = playground;
  const analysis = workspace.checker.latest.value?.analysis;
  const tab = (title: string, panel: ComponentType<PanelProps>, badge?: number) => ({
    id: title.toLowerCase(),
    title,
    badge,
    panel: () => <WithResult workspace={workspace} panel={panel} />,
  });
  // As a file, the example starts a new draft, and the user's own data stays in the old one.
  const openExample = (turtle: string) =>
    playground.openFiles({ data: new File([turtle], 'example.ttl') });

  return (
    <section class="pane results" aria-label="Results">
      <div class="pane-bar">
        <Verdict checker={workspace.checker} />
        <Button
          icon="download"
          label="Download the report"
          onClick={() => downloadReport(playground)}
        >
          <span class="wide-only">Report</span>
        </Button>
      </div>
      <OpenExample.Provider value={openExample}>
        <Tabs
          label="Views of the result"
          open={playground.tab}
          tabs={[
            tab('Violations', ViolationsPanel, analysis?.violations),
            tab('Rules', RulesPanel, analysis?.rules.length),
            tab('Graph', LazyGraphPanel),
            tab('Query', LazyQueryPanel),
            tab('Analysis', LazyAnalysisPanel),
            tab('Export', LazyExportPanel),
          ]}
        />
      </OpenExample.Provider>
    </section>
  );
}

import { lazyPanel } from '../panels/lazy-panel.tsx';

export const LazyAnalysisPanel = lazyPanel(
  'Analysis tab',
  async () => (await import('./AnalysisPanel.tsx')).AnalysisPanel,
);

import type { Workspace } from '../state/workspace.ts';
import { download } from '../ui/download.ts';
import { QueryEditor } from './editor.ts';
import { Optimizer } from './optimizer.ts';
import { QueryRunner } from './runner.ts';
import { oneLine } from './words.ts';

const MEDIA_TYPES = { csv: 'text/csv', json: 'application/sparql-results+json' };

/** What the Query tab keeps while another tab is open. */
export class QueryTabState {
  readonly editor: QueryEditor;
  readonly runner: QueryRunner;
  /** Makes files, so that the table stays while it does. */
  readonly fileRunner: QueryRunner;
  readonly optimizer: Optimizer;

  constructor(workspace: Workspace) {
    this.editor = new QueryEditor(workspace, () => this.run());
    this.runner = new QueryRunner(workspace);
    this.fileRunner = new QueryRunner(workspace);
    this.optimizer = new Optimizer(workspace);
  }

  run() {
    const text = this.editor.text.peek();
    this.fileRunner.reset();
    this.optimizer.close();
    void this.runner.run(text, oneLine(text));
  }

  optimize() {
    this.fileRunner.reset();
    this.runner.reset();
    void this.optimizer.run(this.editor.text.peek());
  }

  async download(text: string, format: keyof typeof MEDIA_TYPES) {
    const answer = await this.fileRunner.run(text, '', format);
    if (!answer) return;
    this.fileRunner.reset();
    download(`answer.${format}`, MEDIA_TYPES[format], answer.file);
  }
}

const tabStates = new WeakMap<Workspace, QueryTabState>();

export function queryTabStateOf(workspace: Workspace): QueryTabState {
  const tab = tabStates.get(workspace) ?? new QueryTabState(workspace);
  tabStates.set(workspace, tab);
  return tab;
}

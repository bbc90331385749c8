import { EditorState } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type { ComponentType } from 'preact';
import { Editor } from '../editor/Editor.tsx';
import type { Side } from '../engine/protocol.ts';
import { EntailSwitch } from '../panels/EntailSwitch.tsx';
import type { PanelProps } from '../panels/props.ts';
import { Verdict } from '../panels/Verdict.tsx';
import { ViolationsPanel } from '../panels/ViolationsPanel.tsx';
import { WithResult } from '../panels/WithResult.tsx';
import { RulesPanel } from '../rules/RulesPanel.tsx';
import { Button } from '../ui/Button.tsx';
import { Empty } from '../ui/Empty.tsx';
import { Tabs } from '../ui/Tabs.tsx';
import { fileSize } from '../ui/words.ts';
import type { LiveState } from './live-state.ts';
import { OpenInPlayground } from './OpenInPlayground.tsx';

const CAPTIONS = { description: ['Description', 'RDD'], data: ['Data', 'Turtle'] };

/** The cursor still moves, since it selects. No keyboard comes up for it on a phone. */
const READ_ONLY = [
  EditorState.readOnly.of(true),
  EditorState.changeFilter.of(() => false),
  EditorView.contentAttributes.of({ inputmode: 'none' }),
];

function Pane({ live, side }: { live: LiveState; side: Side }) {
  const { workspace } = live;
  const [title, language] = CAPTIONS[side];
  const isLocked = workspace.locked.value.includes(side);
  const file = side === 'data' ? workspace.dataFile.value : null;
  return (
    <div class="pane" data-side={side}>
      <p class="pane-caption">
        <strong>{title}</strong>{' '}
        {(side === 'data' && workspace.checker.latest.value?.analysis.syntax) || language}
        {isLocked && <span class="badge">Read-only</span>}
        {side === 'data' && live.hasEntailSwitch.value && <EntailSwitch workspace={workspace} />}
      </p>
      {file ? (
        <Empty icon="file" title={`${file.name} · ${fileSize(file.size)}`}>
          <p>This is too large to show here, so it is checked straight from the file.</p>
        </Empty>
      ) : (
        <Editor
          key={String(isLocked)}
          workspace={workspace}
          side={side}
          extensions={isLocked ? READ_ONLY : []}
        />
      )}
    </div>
  );
}

/**
 * To the page, our keys come from an element that is no text field. So a documentation site would
 * open its search on "/", and a slide show would turn on a space.
 */
function keepKey(event: KeyboardEvent) {
  const isTyping = (event.composedPath()[0] as Element).matches('input, [contenteditable]');
  const isForPage = event.ctrlKey || event.metaKey || ['Escape', 'Tab'].includes(event.key);
  if (event.defaultPrevented || (isTyping && !isForPage)) event.stopPropagation();
}

export function Widget({ live }: { live: LiveState }) {
  const { workspace, options } = live;
  const analysis = workspace.checker.latest.value?.analysis;
  const panel = (component: ComponentType<PanelProps>) => () => (
    <WithResult workspace={workspace} panel={component} />
  );
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only holds back its children's keys
    <div class="widget" lang="en" onKeyDown={keepKey} onKeyPress={keepKey} onKeyUp={keepKey}>
      <div class="panes">
        <Pane live={live} side="description" />
        <Pane live={live} side="data" />
      </div>
      <div class="widget-bar">
        <Verdict checker={workspace.checker} />
        {workspace.locked.value.length < 2 && (
          <Button icon="reset" label="Reset" onClick={() => options.element.reset()}>
            <span class="button-text">Reset</span>
          </Button>
        )}
        <OpenInPlayground live={live} />
      </div>
      <Tabs
        label="Views of the result"
        open={live.tab}
        tabs={[
          {
            id: 'violations',
            title: 'Violations',
            badge: analysis?.violations,
            panel: panel(ViolationsPanel),
          },
          { id: 'rules', title: 'Rules', badge: analysis?.rules.length, panel: panel(RulesPanel) },
        ]}
      />
    </div>
  );
}

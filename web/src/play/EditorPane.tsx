import { keymap } from '@codemirror/view';
import { useRef } from 'preact/hooks';
import { Editor } from '../editor/Editor.tsx';
import type { Side } from '../engine/protocol.ts';
import { ConversionBar } from '../formats/ConversionBar.tsx';
import { ExtractButton } from '../import/ExtractButton.tsx';
import { SqlBar } from '../import/SqlBar.tsx';
import { InferButton, InferOptionsBar } from '../infer/InferControls.tsx';
import { EntailSwitch } from '../panels/EntailSwitch.tsx';
import { StoreButton } from '../store/StoreButton.tsx';
import { Button } from '../ui/Button.tsx';
import { download } from '../ui/download.ts';
import { Empty } from '../ui/Empty.tsx';
import { fileSize } from '../ui/words.ts';
import type { Playground } from './playground.ts';

const PANES = {
  description: {
    title: 'Description',
    language: 'RDD',
    name: 'description.rdd',
    type: 'text/plain',
  },
  data: { title: 'Data', language: 'Turtle', name: 'data.ttl', type: 'text/turtle' },
};

const EXTENSIONS: Record<string, string> = {
  'N-Quads': 'nq',
  TriG: 'trig',
  'JSON-LD': 'jsonld',
  'RDF/XML': 'rdf',
};

interface Props {
  playground: Playground;
  side: Side;
}

function OpenButton({ playground, side }: Props) {
  const input = useRef<HTMLInputElement>(null);
  function open({ currentTarget }: { currentTarget: HTMLInputElement }) {
    const files = [...(currentTarget.files ?? [])];
    if (files.length > 1) void playground.conversion.merge(files);
    else if (files[0]) void playground.openFiles({ [side]: files[0] });
    // Otherwise choosing the same file again would go unnoticed.
    currentTarget.value = '';
  }
  return (
    <>
      <Button icon="open" label={`Open a ${side} file`} onClick={() => input.current?.click()}>
        <span class="wide-only">Open</span>
      </Button>
      <input type="file" multiple={side === 'data'} hidden ref={input} onChange={open} />
    </>
  );
}

async function format(playground: Playground) {
  try {
    if (await playground.workspace.format()) return;
    playground.fail('The description can be formatted once it is checked and has no errors.');
  } catch (error) {
    playground.fail(error);
  }
}

function formatKey(playground: Playground) {
  const run = () => {
    void format(playground);
    return true;
  };
  return keymap.of([{ key: 'Shift-Alt-f', run }]);
}

export function EditorPane({ playground, side }: Props) {
  const { workspace } = playground;
  const { title, name, type } = PANES[side];
  const syntax = side === 'data' && workspace.checker.latest.value?.analysis.syntax;
  const language = syntax || PANES[side].language;
  const file = side === 'data' ? workspace.dataFile.value : null;
  const ownName = name.replace('ttl', EXTENSIONS[language] ?? 'ttl');
  const save = () =>
    download(
      file?.name ?? ownName,
      ownName === name ? type : 'text/plain',
      file ?? workspace.texts.peek()[side],
    );

  return (
    <section class="pane" data-side={side} aria-label={title}>
      <div class="pane-bar">
        <h2>
          {title} <span>{language}</span>
        </h2>
        {side === 'description' && <ExtractButton playground={playground} />}
        {side === 'description' && <InferButton inference={playground.inference} />}
        {side === 'description' && (
          <Button icon="format" label="Format the description" onClick={() => format(playground)}>
            <span class="wide-only">Format</span>
          </Button>
        )}
        {side === 'data' && <EntailSwitch workspace={workspace} />}
        {side === 'data' && <StoreButton playground={playground} />}
        <OpenButton playground={playground} side={side} />
        <Button icon="download" label={`Download the ${side}`} onClick={save} />
      </div>
      {side === 'description' && <InferOptionsBar inference={playground.inference} />}
      {side === 'data' && <SqlBar playground={playground} />}
      {side === 'data' && (
        <ConversionBar workspace={workspace} conversion={playground.conversion} />
      )}
      <div class="pane-body" hidden={file !== null}>
        <Editor
          workspace={workspace}
          side={side}
          extensions={side === 'description' ? formatKey(playground) : []}
        />
      </div>
      {file && (
        <Empty icon="file" title={`${file.name} · ${fileSize(file.size)}`}>
          <p>
            {syntax === null
              ? 'This file cannot be edited here.'
              : 'Too large to edit here, so it is checked from the file.'}
          </p>
          <Button look="outlined" onClick={() => workspace.closeDataFile()}>
            Close the file
          </Button>
        </Empty>
      )}
    </section>
  );
}

import type { PlaygroundContext } from '../state/playground-context.ts';
import { Button } from '../ui/Button.tsx';
import { looksLikeSql } from './recognise.ts';

/** Shown above SQL that was pasted as the data. The script stays behind as a draft. */
export function SqlBar({ playground }: { playground: PlaygroundContext }) {
  const { texts, dataFile } = playground.workspace;
  const script = texts.value.data;
  if (dataFile.value || !looksLikeSql(script)) return null;
  const open = () => playground.openFiles({ data: new File([script], 'script.sql') });
  return (
    <div class="conversion-bar">
      <p>This is SQL. SQLite can run it here, and give you Turtle and a description.</p>
      <Button look="outlined" onClick={open}>
        Import
      </Button>
    </div>
  );
}

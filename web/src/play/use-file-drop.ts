import { useEffect, useState } from 'preact/hooks';
import type { Side } from '../engine/protocol.ts';
import type { Playground } from './playground.ts';

/** A known extension decides; any other file belongs to the pane that it was dropped on. */
function sideOf({ name }: File, target: EventTarget | null): Side {
  if (/\.rdd$/i.test(name)) return 'description';
  if (/\.(ttl|nt|n3|turtle|nq|nquads|trig|jsonld|json|rdf|rdfs|owl|xml|gz)$/i.test(name))
    return 'data';
  const onDescription = (target as Element | null)?.closest?.('[data-side=description]');
  return onDescription ? 'description' : 'data';
}

function open(playground: Playground, { dataTransfer, target }: DragEvent) {
  const files: Partial<Record<Side, File>> = {};
  const data: File[] = [];
  for (const file of dataTransfer?.files ?? []) {
    const side = sideOf(file, target);
    const other = files[side];
    if (side === 'data') data.push(file);
    else if (other) {
      return playground.fail(
        `${other.name} and ${file.name} would both be the description. Drop only one.`,
      );
    }
    files[side] = file;
  }
  if (data.length > 1) void playground.conversion.merge(data, files.description);
  else void playground.openFiles(files);
}

/** Opens files that are dropped anywhere on the page. True while some are held over it. */
export function useFileDrop(playground: Playground): boolean {
  const [isDragging, setDragging] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    function onDrag(event: DragEvent) {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      // An editor would otherwise paste the file at the pointer.
      event.stopPropagation();
      setDragging(event.type === 'dragover');
      if (event.type === 'drop') open(playground, event);
    }
    for (const type of ['dragover', 'dragleave', 'drop'] as const) {
      addEventListener(type, onDrag, { capture: true, signal: listening.signal });
    }
    return () => listening.abort();
  }, [playground]);
  return isDragging;
}

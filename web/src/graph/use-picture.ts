import { useRef } from 'preact/hooks';
import type { Picture } from '../engine/protocol.ts';
import type { Result } from '../state/result.ts';
import type { Selected } from '../state/selection.ts';
import { useAnswer } from '../ui/use-answer.ts';

/** More than this is no longer a picture that one can read. */
const MAX_EDGES = 60;
const MAX_CENTRES = 3;

interface Pictured {
  result: Result;
  picture: Picture;
}

/** The whole graph if it is small; else what is around the selection, or the first violation. */
export function usePicture(result: Result, selected: Selected | null) {
  const last = useRef<Pictured | null>(null);
  const nodes = selected?.nodes.slice(0, MAX_CENTRES) ?? [];

  return useAnswer(async () => {
    const previous = last.current?.result === result ? last.current : null;
    if (previous && (!previous.picture.partial || nodes.length === 0)) return previous;
    const first = result.knownViolation(0)?.node ?? [];
    const picture = await result.ask(
      'picture',
      nodes.length > 0 ? nodes : [first].flat(),
      MAX_EDGES,
    );
    if (!picture) return undefined;
    last.current = { result, picture };
    return last.current;
  }, [result, nodes.join()]);
}

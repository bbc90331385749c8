import { useSignal } from '@preact/signals';
import { type LinkContent, linkTo } from '../links/permalink.ts';
import { Icon } from '../ui/Icon.tsx';
import { useAnswer } from '../ui/use-answer.ts';
import { messageOf } from '../ui/words.ts';
import type { LiveState } from './live-state.ts';
import { SIDES, sourceOf } from './markup.ts';

/** A longer text is packed only on a click, and goes by its address if it is still as fetched. */
const LONG_TEXT = 100_000;
const TITLE = 'Open in playground';

function isLong(input: string | File): boolean {
  return typeof input !== 'string' || input.length > LONG_TEXT;
}

function linkFor(live: LiveState): Promise<string> {
  const { element, fetched, site } = live.options;
  const content: LinkContent = {
    tab: live.tab.peek(),
    entail: live.workspace.reading.peek().entail,
  };
  for (const side of SIDES) {
    const input = live.inputs()[side];
    const address = isLong(input) && input === fetched[side] && sourceOf(element, side).address;
    if (address) content[`${side}Url`] = new URL(address, document.baseURI).href;
    else content[side] = input as string;
  }
  return linkTo(new URL('play/', site).href, content);
}

/** A real link, so that it can be copied or opened in any way. */
export function OpenInPlayground({ live }: { live: LiveState }) {
  const { texts, dataFile, reading } = live.workspace;
  const shown = [texts.value, dataFile.value, reading.value, live.tab.value];
  const { value } = useAnswer(async () => {
    if (Object.values(texts.peek()).some(isLong)) return undefined;
    return { shown, address: await linkFor(live) };
  }, shown);
  const address = value?.shown.every((part, at) => part === shown[at]) ? value.address : null;
  const error = useSignal<string | null>(null);

  async function openUnprepared(event: MouseEvent) {
    error.value = null;
    if (address || event.button > 1) return;
    event.preventDefault();
    try {
      window.open(await linkFor(live), '_blank', 'noreferrer');
    } catch (cause) {
      error.value = messageOf(cause);
    }
  }

  return (
    <>
      <a
        class="button"
        href={address ?? new URL('play/', live.options.site).href}
        target="_blank"
        rel="noreferrer"
        aria-label={TITLE}
        title={TITLE}
        onClick={openUnprepared}
        onAuxClick={openUnprepared}
      >
        <Icon name="leave" />
        <span class="button-text">{TITLE}</span>
      </a>
      {error.value && (
        <p class="widget-error" role="alert">
          {error.value}
        </p>
      )}
    </>
  );
}

import { useSignal } from '@preact/signals';
import type { PlaygroundContext } from '../state/playground-context.ts';
import { Button } from '../ui/Button.tsx';

type Dialog = typeof import('./StoreDialog.tsx').StoreDialog;

/** The only way to a store. No link, draft or example holds an address, or opens the dialog. */
export function StoreButton({ playground }: { playground: PlaygroundContext }) {
  const shown = useSignal<Dialog | null>(null);
  async function open() {
    try {
      shown.value = (await import('./StoreDialog.tsx')).StoreDialog;
    } catch {
      playground.fail('The dialog could not be loaded. Check your connection, then reload.');
    }
  }
  const close = () => {
    shown.value = null;
  };
  const Shown = shown.value;
  return (
    <>
      <Button icon="store" label="Check a SPARQL store" aria-haspopup="dialog" onClick={open}>
        <span class="wide-only">Store</span>
      </Button>
      {Shown && <Shown workspace={playground.workspace} onClose={close} />}
    </>
  );
}

import { useSignal } from '@preact/signals';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { StoreProgress, StoreSettings } from '../engine/protocol.ts';
import type { Workspace } from '../state/workspace.ts';
import { Button } from '../ui/Button.tsx';
import { count, messageOf, plural } from '../ui/words.ts';
import { checkStore, type StoreResult } from './check-store.ts';
import { StoreForm } from './StoreForm.tsx';
import { StoreReport } from './StoreReport.tsx';

type Phase =
  | { is: 'idle' }
  | { is: 'checking'; progress?: StoreProgress }
  | { is: 'failed'; message: string }
  | { is: 'done'; result: StoreResult };

export function StoreDialog({ workspace, onClose }: { workspace: Workspace; onClose(): void }) {
  const dialog = useRef<HTMLDialogElement>(null);
  const running = useRef<AbortController>(null);
  const phase = useSignal<Phase>({ is: 'idle' });
  useLayoutEffect(() => {
    dialog.current?.showModal();
    dialog.current?.querySelector('input')?.focus();
    return () => running.current?.abort();
  }, []);

  function cancel() {
    running.current?.abort();
    phase.value = { is: 'idle' };
  }

  async function check(settings: StoreSettings) {
    cancel();
    running.current = new AbortController();
    const { signal } = running.current;
    const show = (next: Phase) => {
      if (!signal.aborted) phase.value = next;
    };
    show({ is: 'checking' });
    try {
      const onProgress = (progress: StoreProgress) => show({ is: 'checking', progress });
      const { description } = workspace.texts.peek();
      const options = { signal, onProgress };
      show({
        is: 'done',
        result: await checkStore(workspace.host, description, settings, options),
      });
    } catch (error) {
      show({ is: 'failed', message: messageOf(error) });
    }
  }

  const now = phase.value;
  return (
    <dialog class="store" ref={dialog} aria-labelledby="store-title" onClose={onClose}>
      <div class="store-title">
        <h2 id="store-title">Check a SPARQL store</h2>
        <Button icon="close" label="Close" onClick={() => dialog.current?.close()} />
      </div>
      <p class="hint">
        The description is checked where the data lives, instead of against the Data pane. Its
        queries go straight from this browser to the store.
      </p>
      <StoreForm onCheck={check} />
      {now.is === 'checking' && <Checking progress={now.progress} onCancel={cancel} />}
      {now.is === 'failed' && (
        <p class="store-problem" role="alert">
          {now.message}
        </p>
      )}
      <div aria-live="polite">{now.is === 'done' && <StoreReport result={now.result} />}</div>
    </dialog>
  );
}

function Checking({
  progress,
  onCancel,
}: {
  progress: StoreProgress | undefined;
  onCancel(): void;
}) {
  return (
    <div class="verdict">
      <span class="verdict-detail">
        {progress ? `${count(progress.done)} of ${plural(progress.total, 'rule')}` : 'Starting…'}
      </span>
      <progress aria-label="Rules checked" value={progress?.done ?? 0} max={progress?.total || 1} />
      <Button look="outlined" onClick={onCancel}>
        Cancel
      </Button>
    </div>
  );
}

import type { Signal } from '@preact/signals';
import type { Notice } from '../state/playground-context.ts';
import { Button } from '../ui/Button.tsx';
import { Icon } from '../ui/Icon.tsx';

export function NoticeBar({ notice }: { notice: Signal<Notice | null> }) {
  const shown = notice.value;
  const dismiss = () => {
    notice.value = null;
  };
  return (
    <div aria-live="polite">
      {shown && (
        <div class="notice" data-tone={shown.tone}>
          {shown.tone === 'error' && <Icon name="warning" />}
          <p role={shown.tone === 'error' ? 'alert' : undefined}>{shown.text}</p>
          {shown.action && (
            <Button look="outlined" onClick={shown.action.run}>
              {shown.action.title}
            </Button>
          )}
          <Button icon="close" label="Dismiss" onClick={dismiss} />
        </div>
      )}
    </div>
  );
}

import { Button } from '../ui/Button.tsx';
import type { Inference } from './inference.ts';

const PERCENTAGES = [0, 1, 2, 5, 10, 20];

export function InferButton({ inference }: { inference: Inference }) {
  const isBusy = inference.isBusy.value;
  return (
    <Button
      icon="infer"
      label="Infer a description from the data"
      aria-busy={isBusy}
      onClick={() => inference.run()}
    >
      {isBusy ? 'Inferring…' : 'Infer'}
    </Button>
  );
}

/** Shown above an inferred description until that is edited. */
export function InferOptionsBar({ inference }: { inference: Inference }) {
  const shown = inference.shown.value;
  if (!shown) return null;
  const { closed, percent } = inference.options.value;
  return (
    <fieldset class="query-bar infer-bar" aria-label="How to infer the description">
      <label>
        <input
          type="checkbox"
          checked={closed}
          onChange={({ currentTarget }) => inference.run({ closed: currentTarget.checked })}
        />
        Closed classes
      </label>
      <label title="Also propose rules that this share of their nodes breaks">
        Tolerance
        <select
          value={percent}
          onChange={({ currentTarget }) => inference.run({ percent: Number(currentTarget.value) })}
        >
          {PERCENTAGES.map((choice) => (
            <option key={choice} value={choice}>
              {choice} %
            </option>
          ))}
        </select>
      </label>
      {shown.own.trim() && (
        <Button icon="reset" onClick={() => inference.restore()}>
          Restore mine
        </Button>
      )}
    </fieldset>
  );
}

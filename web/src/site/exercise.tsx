import { render } from 'preact';
import { readStored, removeStored, store } from '../state/storage.ts';
import { Button } from '../ui/Button.tsx';
import { type Exercise, type Grade, gradePrediction, gradeTexts } from './grading.ts';
import { markSolved } from './progress.tsx';
import { embed, widgetIn } from './widget.ts';

function Feedback({ grade, load }: { grade: Grade; load(data: string): void }) {
  const { right, message, turtle, isTestGraph, reasons = [] } = grade;
  return (
    <div data-right={right}>
      <p>
        <strong>{right ? 'Right.' : 'Not yet.'}</strong> {message}
      </p>
      {turtle !== undefined && (
        <pre class="code">
          <code>{turtle}</code>
        </pre>
      )}
      {reasons.length > 0 && (
        <ul>
          {reasons.map((reason) => (
            <li key={reason}>{reason}</li>
          ))}
        </ul>
      )}
      {isTestGraph && (
        <Button look="outlined" onClick={() => load(turtle ?? '')}>
          Put this graph in the editor
        </Button>
      )}
    </div>
  );
}

async function gradeAnswer(exercise: Exercise, section: HTMLElement, form: HTMLFormElement) {
  if (exercise.sort === 'predict') return gradePrediction(exercise, new FormData(form));
  try {
    const [{ check }, widget] = await Promise.all([embed(), widgetIn(section)]);
    return await gradeTexts(exercise, widget, check);
  } catch (error) {
    return { right: false, message: `The checker could not run: ${(error as Error).message}` };
  }
}

/** Brings back what the reader typed on an earlier visit. */
async function keepAnswer(section: HTMLElement, side: 'description' | 'data') {
  const key = `answer:${section.id}`;
  const widget = await widgetIn(section);
  const [start, earlier] = [widget[side], readStored(key)];
  if (typeof earlier === 'string') widget[side] = earlier;
  let stored = widget[side];
  const keep = () => {
    if (widget[side] === stored) return;
    stored = widget[side];
    if (stored === start) removeStored(key);
    else store(key, stored);
  };
  widget.addEventListener('rdd-report', keep);
  addEventListener('pagehide', keep);
}

/** "None of them" and the nodes exclude each other. */
function untickOpposites(form: HTMLFormElement, changed: HTMLInputElement) {
  for (const box of form.querySelectorAll<HTMLInputElement>('[type=checkbox]')) {
    if (box.name !== changed.name) box.checked = false;
  }
}

export function enhanceExercise(section: HTMLElement) {
  const exercise: Exercise = JSON.parse(section.dataset.exercise ?? '');
  const form = section.querySelector('form');
  const feedback = section.querySelector('.feedback');
  const solution = section.querySelector<HTMLDetailsElement>('.solution');
  if (!form || !feedback || !solution) return;

  const load = async (data: string) => {
    const widget = Object.assign(await widgetIn(section), { data });
    widget.scrollIntoView({ block: 'nearest' });
  };
  form.addEventListener('change', ({ target }) =>
    untickOpposites(form, target as HTMLInputElement),
  );
  form.addEventListener('submit', async (event) => {
    event.preventDefault();
    // Emptied first, so that a screen reader announces a repeated grade too.
    render(null, feedback);
    const grade = await gradeAnswer(exercise, section, form);
    render(<Feedback grade={grade} load={load} />, feedback);
    if (!grade.right) return;
    markSolved(section.id);
    solution.open = true;
  });
  if (exercise.sort !== 'predict') {
    keepAnswer(section, exercise.sort === 'repair' ? 'data' : 'description');
  }
}

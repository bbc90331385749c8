import { render } from 'preact';
import { readStored, removeStored, store, storedKeys } from '../state/storage.ts';
import { Button } from '../ui/Button.tsx';

/** For browsers that store nothing. */
const solvedOnThisPage = new Set<string>();

const isSolved = (id: string) => solvedOnThisPage.has(id) || readStored(`solved:${id}`) === true;

export function markSolved(id: string) {
  solvedOnThisPage.add(id);
  store(`solved:${id}`, true);
  update();
}

function startOver() {
  if (!confirm('Forget which exercises you have solved, and your answers to them?')) return;
  for (const key of storedKeys()) if (/^(solved|answer):/.test(key)) removeStored(key);
  update();
}

function update() {
  for (const section of document.querySelectorAll('.exercise')) {
    section.toggleAttribute('data-solved', isSolved(section.id));
  }
  const all = new Set<string>();
  for (const counter of document.querySelectorAll<HTMLElement>('.progress')) {
    const ids = counter.dataset.exercises?.split(' ') ?? [];
    const solved = ids.filter(isSolved).length;
    for (const id of ids) all.add(id);
    counter.toggleAttribute('data-done', solved === ids.length);
    render(
      <>
        {solved}/{ids.length}
        <span class="visually-hidden"> exercises solved</span>
      </>,
      counter,
    );
  }
  const overall = document.querySelector('.overall');
  const solved = [...all].filter(isSolved).length;
  if (!overall) return;
  render(
    <>
      You have solved {solved} of {all.size} exercises.{' '}
      {solved > 0 && (
        <Button look="outlined" onClick={startOver}>
          Start over
        </Button>
      )}
    </>,
    overall,
  );
}

/** Shows what is solved, and follows other tabs and the Back button. */
export function showProgress() {
  update();
  addEventListener('storage', update);
  addEventListener('pageshow', update);
}

import { render } from 'preact';
import { ThemeButton } from '../theme/ThemeButton.tsx';
import { holdAnchor } from './anchor.ts';
import { enhanceExercise } from './exercise.tsx';
import { workOffline } from './offline.ts';
import { showProgress } from './progress.tsx';
import { Search } from './Search.tsx';
import { enhanceExample } from './steps.ts';

const tools = document.querySelector<HTMLElement>('.tools');
if (tools) {
  const address = (name: string) => new URL(tools.dataset[name] ?? '', location.href);
  const root = address('root');
  render(
    <>
      <Search root={root} index={address('search')} />
      <ThemeButton />
    </>,
    tools,
  );
  workOffline(root);
}

document.querySelectorAll<HTMLElement>('.example').forEach(enhanceExample);
document.querySelectorAll<HTMLElement>('.exercise').forEach(enhanceExercise);
showProgress();
holdAnchor();

const menu = document.getElementById('pages_menu');
const current = menu?.querySelector<HTMLElement>('[aria-current]');
if (menu && current) menu.scrollTop = current.offsetTop - menu.clientHeight / 3;

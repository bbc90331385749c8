import { readStored, store } from '../state/storage.ts';

export type Theme = 'light' | 'dark';

/** Applies the theme that the user chose earlier. Without one, the system's holds. */
export function restoreTheme() {
  const theme = readStored('theme');
  if (theme === 'light' || theme === 'dark') document.documentElement.dataset.theme = theme;
}

export function currentTheme(): Theme {
  const system = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
  return (document.documentElement.dataset.theme as Theme | undefined) ?? system;
}

export function chooseTheme(theme: Theme) {
  document.documentElement.dataset.theme = theme;
  store('theme', theme);
}

import { useState } from 'preact/hooks';
import { Button } from '../ui/Button.tsx';
import { chooseTheme, currentTheme } from './theme.ts';

export function ThemeButton() {
  const [theme, setTheme] = useState(currentTheme);
  const other = theme === 'dark' ? 'light' : 'dark';
  const toggle = () => {
    chooseTheme(other);
    setTheme(other);
  };
  const icon = other === 'dark' ? 'moon' : 'sun';
  return <Button icon={icon} label={`Switch to the ${other} theme`} onClick={toggle} />;
}

import { create } from 'zustand';
import { useEngine } from './engine/state';

const systemIsDark = matchMedia('(prefers-color-scheme: dark)');

/** The theme in effect: the user's setting, or else the system's. */
export const useTheme = create<'light' | 'dark'>(() => 'light');

function apply(): void {
  const setting = useEngine.getState().settings?.theme ?? 'system';
  const theme = setting !== 'system' ? setting : systemIsDark.matches ? 'dark' : 'light';
  if (document.documentElement.dataset.theme === theme) return;
  document.documentElement.dataset.theme = theme;
  useTheme.setState(theme, true);
}

systemIsDark.addEventListener('change', apply);
useEngine.subscribe(apply);
apply();

import { useEffect, type ReactNode } from 'react';
import { bindKeys } from '../commands/bind-keys';
import { bindNativeMenu } from '../commands/bind-native-menu';
import { useEngine } from '../engine/state';
import { StartScreen } from '../start/StartScreen';
import { DialogStack } from '../ui/Dialog';
import '../ui/theme';
import { ToastStack } from '../ui/ToastStack';
import { COMMANDS } from './app-commands';
import { CrashGuard, Stopped } from './CrashGuard';
import { FEATURES } from './features';
import './shell.css';
import { Features, Slot } from './Slot';
import { StatusBar } from './StatusBar';
import { TopBar } from './TopBar';
import { Workspace } from './Workspace';

function Frame(): ReactNode {
  const opening = useEngine(({ log }) => log?.opening);
  useEffect(() => bindKeys(COMMANDS), []);
  useEffect(() => bindNativeMenu(COMMANDS), []);
  return (
    <Features value={FEATURES}>
      <div className="app">
        <TopBar />
        <Slot name="Banner" />
        {opening === undefined ? <StartScreen /> : <Workspace key={opening} />}
        <StatusBar />
      </div>
      <DialogStack />
      <ToastStack />
    </Features>
  );
}

export function App(): ReactNode {
  const lost = useEngine((state) => state.lost);
  return <CrashGuard>{lost ? <Stopped failure={lost} /> : <Frame />}</CrashGuard>;
}

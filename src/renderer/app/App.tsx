import { useEffect, type ReactNode } from 'react';
import { bindKeys } from '../kit/commands/bind-keys';
import { bindNativeMenu } from '../kit/commands/bind-native-menu';
import { useEngine } from '../kit/engine/state';
import { StartScreen } from './StartScreen';
import { ContextMenu } from '../kit/controls/ContextMenu';
import { offerViews } from '../kit/feature/dock';
import { DialogStack } from '../kit/controls/Dialog';
import '../kit/theme';
import { ToastStack } from './ToastStack';
import { COMMANDS } from './app-commands';
import { CrashGuard, Stopped } from './CrashGuard';
import { FEATURES, VIEWS } from './features';
import './app.css';
import { Features, Slot } from '../kit/feature/Slot';
import { StatusBar } from './StatusBar';
import { TopBar } from './TopBar';
import { Workspace } from './dock/Workspace';

offerViews(VIEWS);

function Frame(): ReactNode {
  const opening = useEngine(({ log }) => log?.opening);
  useEffect(() => bindKeys(COMMANDS), []);
  useEffect(() => bindNativeMenu(COMMANDS), []);
  return (
    <Features value={FEATURES}>
      <div className="app">
        <TopBar />
        <Slot name="Banner" />
        <ToastStack />
        {opening === undefined ? <StartScreen /> : <Workspace key={opening} />}
        <StatusBar />
      </div>
      <ContextMenu />
      <DialogStack />
    </Features>
  );
}

export function App(): ReactNode {
  const lost = useEngine((state) => state.lost);
  return <CrashGuard>{lost ? <Stopped failure={lost} /> : <Frame />}</CrashGuard>;
}

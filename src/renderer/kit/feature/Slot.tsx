import { createContext, useContext, type ReactNode } from 'react';
import type { Command } from '../commands/command';
import type { Feature } from './feature';

export const Features = createContext<Feature[]>([]);

/** What every feature has for one place in the frame. */
export function Slot({
  name,
  isReversed,
}: {
  name: Exclude<keyof Feature, 'commands' | 'views' | 'definitions' | 'UserHeader'>;
  /** For a place that fills from its far end. */
  isReversed?: boolean;
}): ReactNode {
  const all = useContext(Features).map(({ [name]: Content }, k) => Content && <Content key={k} />);
  return isReversed ? all.reverse() : all;
}

/** Commands of any feature, by id. A menu can so offer those of features that build on its own. */
export function useCommands(...ids: string[]): Command[] {
  const all = useContext(Features).flatMap(({ commands = [] }) => commands);
  return ids.flatMap((id) => all.find((command) => command.id === id) ?? []);
}

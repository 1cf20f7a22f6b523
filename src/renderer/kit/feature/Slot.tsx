import { createContext, useContext, type ReactNode } from 'react';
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

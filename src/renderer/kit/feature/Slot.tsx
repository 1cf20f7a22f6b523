import { createContext, useContext, type ReactNode } from 'react';
import type { Feature } from './feature';

export const Features = createContext<Feature[]>([]);

/** What every feature has for one place in the frame. */
export function Slot({
  name,
}: {
  name: Exclude<keyof Feature, 'commands' | 'UserHeader'>;
}): ReactNode {
  return useContext(Features).map(({ [name]: Content }, k) => Content && <Content key={k} />);
}

import { createContext, type ReactNode } from 'react';
import type { Reply } from '../../kit/engine/call';
import { useEngine } from '../../kit/engine/state';
import { usePacedPlayhead } from '../../kit/engine/use-paced-playhead';
import { useReply } from '../../kit/engine/use-reply';

const INTERVAL_MS = 60;

/** Each series' value at the playhead. */
export const Readings = createContext<Reply<'plots.readings'> | undefined>(undefined);

/** Only what shows a reading is rendered again as the playhead moves. */
export function ReadingsProvider({ children }: { children: ReactNode }): ReactNode {
  const revision = useEngine(({ plotData }) => plotData.revision);
  const { time, record = 0 } = usePacedPlayhead(INTERVAL_MS);
  const { value } = useReply('plots.readings', { time, record }, revision);
  return <Readings value={value}>{children}</Readings>;
}

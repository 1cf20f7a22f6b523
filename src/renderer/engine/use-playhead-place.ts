import { useEffect, useState } from 'react';
import type { Nanos } from '../../shared/time';
import { useEngine } from './state';

function placeNow(): { time: Nanos; record: number } {
  const { time, record = 0 } = useEngine.getState().playhead;
  return { time, record };
}

/** Where the playhead is: at once after a seek, and every `intervalMs` while it keeps moving. */
export function usePlayheadPlace(intervalMs: number): { time: Nanos; record: number } {
  const [place, setPlace] = useState(placeNow);
  useEffect(() => {
    let timer: number | undefined;
    let shown: typeof place | undefined;
    const update = (): void => {
      const now = placeNow();
      const hasMoved = now.time !== shown?.time || now.record !== shown.record;
      timer = hasMoved ? window.setTimeout(update, intervalMs) : undefined;
      if (hasMoved) setPlace((shown = now));
    };
    update();
    const unsubscribe = useEngine.subscribe(() => timer ?? update());
    return () => {
      unsubscribe();
      clearTimeout(timer);
    };
  }, [intervalMs]);
  return place;
}

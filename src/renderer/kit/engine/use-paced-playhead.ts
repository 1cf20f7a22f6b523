import { useEffect, useState } from 'react';
import type { State } from '../../../shared/api';
import { useEngine } from './state';

/** The playhead: at once after a seek or a step, and every `intervalMs` while it moves by itself. */
export function usePacedPlayhead(intervalMs: number): State['playhead'] {
  const [playhead, setPlayhead] = useState(useEngine.getState().playhead);
  useEffect(() => {
    let timer: number | undefined;
    const update = (): void => {
      clearTimeout(timer);
      timer = undefined;
      setPlayhead(useEngine.getState().playhead);
    };
    update();
    const unsubscribe = useEngine.subscribe(({ playhead: { state, following } }) => {
      if (state === 'playing' || following) timer ??= window.setTimeout(update, intervalMs);
      else update();
    });
    return () => {
      unsubscribe();
      clearTimeout(timer);
    };
  }, [intervalMs]);
  return playhead;
}

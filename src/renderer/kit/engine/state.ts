import { create } from 'zustand';
import type { State } from '../../../shared/api';
import { toFailure, type Failure } from '../../../shared/errors';
import { call } from './call';

/** A hidden page draws no frames, but its menu and title should still keep up. */
const HIDDEN_INTERVAL_MS = 500;

/** The engine's state. It is whole before anything is rendered, and only the engine changes it. */
export const useEngine = create<State & { lost?: Failure }>(() => ({}) as State);

function nextFrame(): Promise<unknown> {
  return new Promise((resolve) => {
    requestAnimationFrame(resolve);
    setTimeout(resolve, HIDDEN_INTERVAL_MS);
  });
}

/** Resolves with the first state, and then takes at most one batch of changes a frame. */
export function followEngine(): Promise<void> {
  return new Promise((ready) => {
    const follow = async (): Promise<never> => {
      for (let since = 0; ; await nextFrame()) {
        const { version, changed } = await call('state.changes', { since });
        since = version;
        useEngine.setState(changed);
        ready();
      }
    };
    follow().catch((error) => {
      useEngine.setState({ lost: toFailure(error) });
      ready();
    });
  });
}

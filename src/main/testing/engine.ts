import { expect, onTestFinished } from 'vitest';
import { fromFailure } from '../../shared/errors';
import { startEngine } from '../hosts/assembly/engine';
import { WORKER } from './cli';

function asWindow(engine) {
  const call = async (name, input?) => {
    const outcome = await engine.dispatch(name, input);
    if (!outcome.ok) throw fromFailure(outcome.failure);
    return outcome.value;
  };
  const state = async () => (await call('state.changes', { since: 0 })).changed;
  return {
    session: engine.session,
    close: engine.close,
    call,
    state,
    /** Waits until the state has these values. */
    until: (wanted) => expect.poll(state).toMatchObject(wanted),
  };
}

/** A real engine with real workers, asked as a window asks it. It is closed when the running test ends. */
export function testEngine() {
  const engine = startEngine(WORKER);
  onTestFinished(() => engine.close());
  return { ...asWindow(engine), addSession: () => asWindow(engine.addSession()) };
}

import { REQUESTS } from '../../../shared/api';
import type { Handlers } from '../../../shared/api/contract';
import { stateRequests } from '../../../shared/api/state-changes';
import { MAX_WINDOWS } from '../../../shared/api/windows';
import { LogdeckError } from '../../../shared/errors';
import { JobPool } from '../../engine/jobs/job-pool';
import { dispatcher, type Dispatch } from '../../engine/session/dispatch';
import { Session } from '../../engine/session/session';
import { UserSettings } from '../../engine/session/user-settings';
import { FEATURES } from './features';

/** A session with all its features: everything that a host has to put a window in front of. */
export interface ServedSession {
  session: Session;
  dispatch: Dispatch;
  /** What quitting now would interrupt. */
  activities(): string[];
  close(): Promise<void>;
}

/** The workers and the settings, with a first session. Closing it ends every session. */
export interface Engine extends ServedSession {
  /** The first session alone. */
  first: ServedSession;
  /** Makes room for another open log, with features, requests and state of its own. */
  addSession(): ServedSession;
}

function serve(session: Session): ServedSession {
  const features = FEATURES.map((create) => create(session));
  const handlers: Handlers<typeof REQUESTS> = Object.assign({}, ...features.map((f) => f.handlers));
  return {
    session,
    dispatch: dispatcher(
      stateRequests,
      { 'state.changes': ({ since }) => session.state.changesSince(since) },
      dispatcher(REQUESTS, handlers),
    ),
    activities: () => features.flatMap((feature) => feature.activity?.() ?? []),
    async close() {
      await Promise.allSettled(features.map(async (feature) => feature.close?.()));
      await session.end();
    },
  };
}

export function startEngine(workerFile: string): Engine {
  const jobs = new JobPool(workerFile);
  jobs.warm();
  const settings = new UserSettings();
  const running = new Set<ServedSession>();
  const addSession = (): ServedSession => {
    if (running.size >= MAX_WINDOWS) {
      throw new LogdeckError(
        'limit',
        `At most ${MAX_WINDOWS} windows can be open.`,
        'Close one first.',
      );
    }
    const served = serve(new Session(jobs, settings));
    running.add(served);
    return { ...served, close: () => served.close().finally(() => running.delete(served)) };
  };
  const first = addSession();
  return {
    ...first,
    first,
    addSession,
    activities: () => [...running].flatMap((served) => served.activities()),
    async close() {
      await Promise.all([...running].map((served) => served.close()));
      await jobs.close();
    },
  };
}

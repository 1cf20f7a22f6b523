import { REQUESTS } from '../../../shared/api';
import type { Handlers } from '../../../shared/api/contract';
import { stateRequests } from '../../../shared/api/state-changes';
import { JobPool } from '../../engine/jobs/job-pool';
import { dispatcher, type Dispatch } from '../../engine/session/dispatch';
import { FEATURES } from './features';
import { Session } from '../../engine/session/session';

/** A session with all its features: everything that a host has to put a window in front of. */
export interface Engine {
  session: Session;
  dispatch: Dispatch;
  /** What quitting now would interrupt. */
  activities(): string[];
  close(): Promise<void>;
}

export function startEngine(workerFile: string): Engine {
  const jobs = new JobPool(workerFile);
  jobs.warm();
  const session = new Session(jobs);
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
      await session.tasks.cancelAll();
      session.close();
      await jobs.close();
    },
  };
}

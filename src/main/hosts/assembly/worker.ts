import { getPriority, setPriority } from 'node:os';
import { parentPort } from 'node:worker_threads';
import { cancelled, toFailure } from '../../../shared/errors';
import { collectGarbage } from '../../engine/jobs/collect-garbage';
import type { JobContext, JobMessage, JobRequest, WorkerRequest } from '../../engine/jobs/job';
import { JOB_GROUPS } from './job-groups';

const PROGRESS_INTERVAL_MS = 50;

// Scans give way to the window and to capture. Only on Linux is a priority a thread's own.
if (process.platform === 'linux') setPriority(Math.max(getPriority(), 10));

type Job = (input: unknown, context: JobContext<unknown>) => unknown;

const post = (message: JobMessage): void => parentPort?.postMessage(message);

let lastParts: unknown;

async function run({ group, name, input, hasSameParts, cancelFlag }: JobRequest): Promise<unknown> {
  const given = Object(input) as { parts?: unknown };
  if (hasSameParts) given.parts = lastParts;
  else lastParts = given.parts ?? lastParts;
  const jobs: object = await JOB_GROUPS[group as keyof typeof JOB_GROUPS]();
  let reportAt = 0;
  return (jobs as Record<string, Job>)[name](input, {
    emit: (partial) => post({ kind: 'partial', partial }),
    progress(fraction) {
      if (Atomics.load(cancelFlag, 0)) throw cancelled();
      if (performance.now() < reportAt) return;
      reportAt = performance.now() + PROGRESS_INTERVAL_MS;
      post({ kind: 'progress', fraction });
    },
  });
}

parentPort?.on('message', (request: WorkerRequest) => {
  if (request === 'tidy') {
    lastParts = undefined;
    return void collectGarbage();
  }
  run(request)
    .then((result) => post({ kind: 'done', result }))
    .catch((error) => post({ kind: 'failed', failure: toFailure(error) }));
});

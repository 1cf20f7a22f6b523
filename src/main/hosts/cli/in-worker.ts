import { bundlePath } from '../../engine/files/bundle-path';
import { JobPool, type JobOptions } from '../../engine/jobs/job-pool';
import { clearProgress, progressBar } from './terminal';

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/** Runs a job with a progress bar. Ctrl+C lets it remove its unfinished output before we exit. */
export async function inWorker<T>(
  label: string,
  start: (jobs: JobPool, options: JobOptions) => Promise<T>,
): Promise<T> {
  const controller = new AbortController();
  const cancel = (signal: NodeJS.Signals): void => controller.abort(signal);
  for (const signal of SIGNALS) process.once(signal, cancel);
  try {
    const jobs = new JobPool(bundlePath('worker.js'));
    return await start(jobs, { signal: controller.signal, onProgress: progressBar(label) });
  } finally {
    clearProgress();
    for (const signal of SIGNALS) process.off(signal, cancel);
    if (controller.signal.aborted) process.kill(process.pid, controller.signal.reason);
  }
}

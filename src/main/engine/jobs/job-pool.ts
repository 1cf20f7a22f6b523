import { Worker } from 'node:worker_threads';
import { cancelled, fromFailure, hasCode, LogdeckError } from '../../../shared/errors';
import { collectGarbage } from './collect-garbage';
import type { JobContext, JobList, JobMessage, WorkerRequest } from './job';

type Groups = { [G in keyof JobList['groups']]: Awaited<ReturnType<JobList['groups'][G]>> };
type InputOf<Job> = Job extends (input: infer Input, context: never) => unknown ? Input : never;
type PartialOf<Job> = Job extends (input: never, context: JobContext<infer P>) => unknown
  ? P
  : never;
type ResultOf<Job> = Job extends (...args: never) => infer Result ? Awaited<Result> : never;

export interface JobOptions<Partial = never> {
  /** The job stops at its next call of `progress`, cleans up, and fails with `cancelled`. */
  signal?: AbortSignal;
  onProgress?: (fraction: number) => void;
  /** Not called once the job is cancelled. */
  onPartial?: (partial: Partial) => void;
}

/** A live log keeps this many kinds of job going, and none should wait for a thread to start. */
const MAX_IDLE_WORKERS = 6;
/** Tidying slows the next jobs for a moment, so it waits until there is this much to gain. */
const TIDY_BYTES = 64 * 2 ** 20;
/** By then cancelled jobs have ended, and the next log shows its rows. */
const TIDY_AFTER_MS = 2000;

/** Runs each job on a worker thread of its own, so that none waits for another. */
export class JobPool {
  private readonly idle = new Set<Worker>();
  private readonly lastToRun = new Map<string, Worker>();
  /** The parts that each worker was sent last. Sending thousands takes longer than most jobs. */
  private readonly sentParts = new Map<Worker, unknown>();
  private droppedBytes = 0;
  private tidying?: NodeJS.Timeout;

  constructor(private readonly workerFile: string) {}

  /** Starts a worker ahead of the first job. */
  warm(): void {
    this.release(this.spawn());
  }

  run<G extends keyof Groups, N extends keyof Groups[G] & string>(
    group: G,
    name: N,
    input: InputOf<Groups[G][N]>,
    { signal, onProgress, onPartial }: JobOptions<PartialOf<Groups[G][N]>> = {},
  ): Promise<ResultOf<Groups[G][N]>> {
    if (signal?.aborted) return Promise.reject(cancelled());
    const worker = this.take(`${group}.${name}`);
    worker.ref();
    const cancelFlag = new Int32Array(new SharedArrayBuffer(4));
    const cancel = (): void => void Atomics.store(cancelFlag, 0, 1);
    signal?.addEventListener('abort', cancel);

    return new Promise<ResultOf<Groups[G][N]>>((resolve, reject) => {
      const onCrash = (cause: unknown): void =>
        reject(new LogdeckError('crashed', `A background worker stopped (${String(cause)}).`));
      const onMessage = (message: JobMessage): void => {
        if (message.kind === 'progress') return onProgress?.(message.fraction);
        if (message.kind === 'partial') {
          if (!signal?.aborted) onPartial?.(message.partial as PartialOf<Groups[G][N]>);
          return;
        }
        worker.off('message', onMessage).off('error', onCrash).off('exit', onCrash);
        this.release(worker);
        if (message.kind === 'done') resolve(message.result as ResultOf<Groups[G][N]>);
        else reject(fromFailure(message.failure));
      };
      worker.on('message', onMessage).on('error', onCrash).on('exit', onCrash);
      const request = { group, name, cancelFlag, ...this.inputFor(worker, input) };
      worker.postMessage(request satisfies WorkerRequest);
    }).finally(() => signal?.removeEventListener('abort', cancel));
  }

  /**
   * `run` for a job that may be done twice, since a result that it sends again replaces the earlier
   * one: if its worker dies, another takes over.
   */
  readonly runSurely: JobPool['run'] = (...job) =>
    this.run(...job).catch((error) =>
      hasCode(error, 'crashed') ? this.run(...job) : Promise.reject(error),
    );

  /** Tells of shared memory that jobs were given and that is no longer wanted, so as to have it back. */
  drop(bytes: number): void {
    this.droppedBytes += bytes;
    if (this.droppedBytes < TIDY_BYTES) return;
    this.tidying ??= setTimeout(() => {
      this.droppedBytes = 0;
      this.tidying = undefined;
      for (const worker of new Set([...this.idle, ...this.sentParts.keys()])) {
        worker.postMessage('tidy' satisfies WorkerRequest);
      }
      this.sentParts.clear();
      void collectGarbage();
    }, TIDY_AFTER_MS).unref();
  }

  async close(): Promise<void> {
    clearTimeout(this.tidying);
    await Promise.all([...this.idle].map((worker) => worker.terminate()));
  }

  private inputFor(worker: Worker, input: unknown): { input: unknown; hasSameParts: boolean } {
    const { parts, ...rest } = Object(input);
    if (!parts) return { input, hasSameParts: false };
    const hasSameParts = this.sentParts.get(worker) === parts;
    this.sentParts.set(worker, parts);
    return { input: hasSameParts ? rest : input, hasSameParts };
  }

  /** Prefers the worker that ran the job last, where its code is loaded and optimised already. */
  private take(job: string): Worker {
    const last = this.lastToRun.get(job);
    const [any] = this.idle;
    const worker = last && this.idle.has(last) ? last : (any ?? this.spawn());
    this.idle.delete(worker);
    this.lastToRun.set(job, worker);
    return worker;
  }

  private spawn(): Worker {
    const worker = new Worker(this.workerFile);
    const forget = (): void => {
      this.idle.delete(worker);
      this.sentParts.delete(worker);
    };
    return worker.on('error', forget).on('exit', forget);
  }

  private release(worker: Worker): void {
    worker.unref();
    if (this.idle.size < MAX_IDLE_WORKERS) this.idle.add(worker);
    else void worker.terminate();
  }
}

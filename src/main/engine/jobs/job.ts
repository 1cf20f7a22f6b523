import type { Failure } from '../../../shared/errors';
import type { Progress } from '../../../shared/progress';

/** What a job may use while it runs on a worker thread. Its input and results are cloned. */
export interface JobContext<Partial = never> {
  progress: Progress;
  /** Sends a result ahead, to be shown while the job goes on. */
  emit: (partial: Partial) => void;
}

export interface JobRequest {
  group: string;
  name: string;
  input: unknown;
  /** Whether `input.parts` is left out, being the same as the last that this worker was sent. */
  hasSameParts: boolean;
  /** Shared with the worker, which is busy and reads no messages: nonzero once cancelled. */
  cancelFlag: Int32Array;
}

/** `tidy` asks a worker to let go of what earlier jobs were given. */
export type WorkerRequest = JobRequest | 'tidy';

export type JobMessage =
  | { kind: 'progress'; fraction: number }
  | { kind: 'partial'; partial: unknown }
  | { kind: 'done'; result: unknown }
  | { kind: 'failed'; failure: Failure };

/** The host's list of jobs adds its type here, so that the pool checks each call yet knows no feature. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface JobList {}

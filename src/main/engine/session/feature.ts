import type { Handlers, Requests } from '../../../shared/api/contract';

/** A part of the engine that answers one table of requests. */
export interface Feature<Table extends Requests> {
  handlers: Handlers<Table>;
  /** What quitting now would interrupt, as a sentence. While there is one, the machine is kept awake. */
  activity?(): string | undefined;
  /** Finishes its work before the app exits. */
  close?(): void | Promise<void>;
}

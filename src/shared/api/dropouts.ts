import type { Dropout } from '../dropouts/silences';
import { request } from './contract';
import { none } from './schemas';
import type { IdLabel } from './view';

export interface DropoutsState {
  dropouts: {
    total: number;
    /** The longest, in order of time. */
    listed: (Dropout & IdLabel)[];
    /** The share of the log read, until it is all. */
    scanning?: number;
    /** A very large log is read again only when the user asks. */
    awaitsRequest: boolean;
  };
}

export const dropoutsRequests = { 'dropouts.find': request(none) };

import { z } from 'zod';
import { request } from './contract';
import type { State } from './index';
import { count } from './schemas';

export interface StateChanges {
  version: number;
  changed: Partial<State>;
}

export const stateRequests = {
  /** Replies once a slice is newer than `since`. A window asks once a frame: that is the back-pressure. */
  'state.changes': request(z.object({ since: count })).replies<StateChanges>(),
};

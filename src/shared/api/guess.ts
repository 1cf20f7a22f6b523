import { z } from 'zod';
import type { PayloadStudy } from '../guess/fields/study-payloads';
import { request } from './contract';
import { count } from './schemas';

export const guessRequests = {
  /** Of the records of record `n`'s id, within the timeline's range. */
  'guess.fields': request(z.object({ n: count })).replies<
    PayloadStudy & { id: number; bodyStart: number }
  >(),
};

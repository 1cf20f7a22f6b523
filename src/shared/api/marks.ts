import { z } from 'zod';
import { MAX_NOTE_LENGTH, type Place } from '../marks/mark';
import { request } from './contract';
import { count, nanos } from './schemas';

export interface MarkRow extends Place {
  /** Names the mark while the log is open. */
  key: number;
  note: string;
}

export interface MarksState {
  /** In order of time. */
  marks: MarkRow[];
}

const note = z.string().trim().max(MAX_NOTE_LENGTH);

export const marksRequests = {
  'marks.add': request(z.object({ time: nanos, record: count, note })),
  'marks.setNote': request(z.object({ key: count, note })),
  'marks.remove': request(z.object({ key: count })),
  'marks.goTo': request(z.object({ key: count })),
  /** Goes to the next or the previous mark, and round from the last to the first. */
  'marks.step': request(z.object({ direction: z.literal([1, -1]) })),
};

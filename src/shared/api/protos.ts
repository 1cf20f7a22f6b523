import { z } from 'zod';
import { MAX_MESSAGE_IDS } from '../profiles/from-headers/struct-choice';
import { request } from './contract';
import { path } from './schemas';

/** What a type makes of some records of its ids. */
export interface TypeTrial {
  type: string;
  text: string;
  isSound: boolean;
}

export interface ProtoReading {
  /** The full names of the files' messages. */
  types: string[];
  warnings: string[];
  trials: TypeTrial[];
}

const chosen = z.object({
  files: z.array(path).min(1),
  choices: z.array(
    z.object({ type: z.string(), ids: z.array(z.int32()).min(1).max(MAX_MESSAGE_IDS) }),
  ),
  delimited: z.boolean(),
});

/** The profile's requests for making messages of `.proto` files. */
export const protoRequests = {
  /** Nothing is saved. */
  'profile.readProtos': request(chosen).replies<ProtoReading>(),
  'profile.importProtos': request(chosen.extend({ saveAs: path.optional() })),
};

import { z } from 'zod';
import { framingSchema } from '../framing/framing';
import { remoteOptionsSchema } from './remote-options';

export const MAX_SOURCES = 256;

const id = z.int32().min(1);

/** A device, and how its bytes become records. Sources that name one device share its link. */
export const sourceSchema = z.strictObject({
  device: z.string(),
  /** Without one, each read is a record. */
  framing: framingSchema.optional(),
  /** For frames that give no id of their own. The default is the source's place, from 1. */
  id: id.optional(),
  /** Added to the ids that frames give, to keep two like devices apart. */
  idOffset: z.int32().min(0).optional(),
  /** The id under which missed bytes are stored. Without one they are only counted. */
  missedId: id.optional(),
  /** The index of an earlier source, whose frames this one reads in place of the device's bytes. */
  after: z.int().min(0).optional(),
  remote: remoteOptionsSchema.optional(),
});

export type Source = z.infer<typeof sourceSchema>;

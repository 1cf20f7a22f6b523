import { MAX_BUS } from '../../can/frame';
import type { Format } from '../../fields/format';
import { nameSchema } from '../../fields/name-schema';
import type { Mistake } from '../../fields/problem';
import { MAX_FIELDS } from '../../limits';
import { frameCodec } from './frame-codec';
import { type CanDefinition, MAX_MESSAGE_BYTES } from './signal';
import { faultOf } from './signal-faults';

/** Signals in a CAN frame, as a DBC defines them. */
export const canFormat: Format<CanDefinition> = {
  keys(z) {
    const upTo = (most: number) => z.int().min(0).max(most);
    const ranges = z.array(z.tuple([z.number(), z.number()]));
    const signal = z.strictObject({
      name: nameSchema(z),
      start: upTo(8 * MAX_MESSAGE_BYTES),
      width: z.int(),
      bigEndian: z.boolean().optional(),
      type: z.enum(['signed', 'float']).optional(),
      scale: z.number().optional(),
      add: z.number().optional(),
      unit: z.string().optional(),
      enum: z.record(z.string().regex(/^-?\d+$/), z.string()).optional(),
      when: z.strictObject({ signal: z.string(), ranges }).optional(),
      description: z.string().optional(),
    });
    return {
      signals: z.array(signal).max(MAX_FIELDS).optional(),
      dataBytes: upTo(MAX_MESSAGE_BYTES).optional(),
      j1939: z.boolean().optional(),
      bus: upTo(MAX_BUS).optional(),
    };
  },
  reads: ({ signals }) => signals !== undefined,
  check(definition) {
    const { signals = [] } = definition;
    const all = new Map(signals.map((signal) => [signal.name, signal]));
    const mistakes = signals.flatMap((signal, k): Mistake[] => {
      const fault = all.get(signal.name) === signal ? faultOf(signal, all) : 'is given twice';
      return fault ? [{ path: ['signals', k], message: `The signal ${signal.name} ${fault}` }] : [];
    });
    if (!('fields' in definition)) return mistakes;
    return [{ path: ['fields'], message: 'A CAN message has signals, and no other fields' }];
  },
  compile: frameCodec,
};

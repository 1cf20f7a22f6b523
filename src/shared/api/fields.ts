import { z } from 'zod';
import { BINARY_TYPES, COLUMN_TYPES, type FieldType } from '../fields/field-types';
import { MAX_FILTER_LENGTH } from '../limits';
import { request } from './contract';
import { count, path } from './schemas';

const name = z.string().max(256);
/** A field of record `n`. With no file of its own, the profile needs `saveAs`. */
const field = z.object({
  n: count,
  path: z.string().max(MAX_FILTER_LENGTH),
  saveAs: path.optional(),
});

export const fieldsRequests = {
  /** A scale or unit that is left out is removed. Plots, columns and formulas follow a new name. */
  'fields.change': request(
    field.extend({
      name,
      type: z.enum([...BINARY_TYPES, ...COLUMN_TYPES]).optional(),
      scale: z.number().optional(),
      unit: name.optional(),
    }),
  ),
  'fields.remove': request(field),
  /** The types that these bytes of an id's payloads behave as, the likeliest first. */
  'fields.likelyTypes': request(z.object({ id: z.int32(), start: count, end: count })).replies<
    FieldType[]
  >(),
};

import type { Format } from '../../fields/format';
import type { Members } from '../struct/field';
import { membersSchema } from '../struct/field-schema';
import { structFormat } from '../struct/format';

/** PIP's chunk stream. Structs and streams nest in each other, so one layout serves both. */
export const chunksFormat: Format<Members> = {
  ...structFormat,
  keys: (z) => ({ chunks: membersSchema(z).chunks }),
  reads: ({ chunks }) => chunks !== undefined,
};

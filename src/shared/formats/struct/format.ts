import type { Format } from '../../fields/format';
import { checkFields } from './check-fields';
import type { Members } from './field';
import { membersSchema } from './field-schema';
import { layoutOf } from './layout';
import { layoutCodec } from './layout-codec';

/** Binary fields, one after another or at their offsets. */
export const structFormat: Format<Pick<Members, 'fields'>> = {
  keys: (z) => ({ fields: membersSchema(z).fields }),
  reads: ({ fields }) => fields !== undefined,
  check: (definition) => checkFields(definition, false),
  compile: (definition, body) => layoutCodec(layoutOf(definition), body),
};

import type { Format } from '../../fields/format';
import { checkFields } from '../struct/check-fields';
import type { Members } from '../struct/field';
import { layoutOf } from '../struct/layout';
import { layoutCodec } from '../struct/layout-codec';
import { TextLine } from './text-line';

export interface TextDefinition extends Members {
  /** Makes the payload a line of text, whose columns are the fields. */
  separator?: string;
  /** The line ends at this character, if that comes before CR or LF. */
  terminator?: string;
}

/** A line of text, laid out as a struct whose offsets and sizes count columns. */
export const textFormat: Format<TextDefinition> = {
  keys(z) {
    const character = z.string().regex(/^[\t\n -~]$/, 'Give one ASCII character, in quotes');
    return { separator: character.optional(), terminator: character.optional() };
  },
  reads: ({ separator, terminator }) => (separator ?? terminator) !== undefined,
  check: (definition) =>
    definition.separator === undefined
      ? [{ path: ['terminator'], message: 'A terminator needs a separator' }]
      : checkFields(definition, true),
  compile: ({ separator = ',', terminator, fields }, body) =>
    layoutCodec(layoutOf({ fields }, new TextLine(separator, terminator)), body),
};

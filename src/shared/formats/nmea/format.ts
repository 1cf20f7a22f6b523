import { Body } from '../../fields/body';
import { choiceCodec } from '../../fields/choice-codec';
import type { Codec, Format } from '../../fields/format';
import { layoutOf } from '../struct/layout';
import { type TextDefinition, textFormat } from '../text/format';
import { TextLine } from '../text/text-line';

const DOT = 0x2e;
/** A receiver has one or two; only a hostile log has more. */
const MOST_KEPT_LAYOUTS = 64;

export interface SentenceDefinition extends TextDefinition {
  /** The array that takes the columns which a line has over those of the other fields. */
  spare?: string;
}

/**
 * A sentence that some devices stretch in its middle, as they do GSA for over twelve satellites. Its
 * last field is a decimal, and then may come a newer, optional one that has no point.
 */
export const nmeaFormat: Format<SentenceDefinition> = {
  keys: (z) => ({ spare: z.string().optional() }),
  reads: ({ spare }) => spare !== undefined,
  check(definition) {
    const { spare, separator, fields = [] } = definition;
    const isArray = fields.some(({ name, count }) => name === spare && count === 'rest');
    if (separator !== undefined && isArray) return textFormat.check(definition);
    return [
      { path: ['spare'], message: 'spare names an array of a line of text, with count: rest' },
    ];
  },
  compile({ spare, separator = ',', terminator, fields = [] }, rules) {
    const withSpare = (count: number | 'rest') =>
      fields.flatMap((field) => (field.name !== spare ? field : count ? { ...field, count } : []));
    const compile = (count: number | 'rest') =>
      textFormat.compile({ separator, terminator, fields: withSpare(count) }, rules);
    const usual = compile(0);
    const stretched = new Map<number, Codec>();
    const [body, line] = [new Body(rules, 0), new TextLine(separator, terminator)];
    const needed = layoutOf({ fields: withSpare(0).filter((one) => !one.optional) }, line).root
      .reach;
    const spareShape = compile('rest').fields.filter(({ name }) => name === spare);

    const hasPoint = (back: number): boolean =>
      body.bytes
        .subarray(line.startOf(line.count - back), line.endBefore(line.count - back + 1))
        .includes(DOT);
    return choiceCodec([...usual.fields, ...spareShape], (bytes, start, length) => {
      body.find(bytes, start, length);
      line.split(body.bytes, body.start, body.end);
      const over = line.count - needed;
      if (over <= 0) return usual;
      // Where the decimals have no point either, the list is taken to be of even length.
      const count = over - Number(!hasPoint(1) && (hasPoint(2) || over % 2 === 1));
      if (count === 0) return usual;
      if (stretched.size === MOST_KEPT_LAYOUTS) stretched.clear();
      const codec = stretched.get(count) ?? compile(count);
      stretched.set(count, codec);
      return codec;
    });
  },
};

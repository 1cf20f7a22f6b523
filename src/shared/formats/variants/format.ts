import { Body } from '../../fields/body';
import { choiceCodec } from '../../fields/choice-codec';
import type { Format } from '../../fields/format';
import type { Mistake } from '../../fields/problem';
import type { Shape } from '../../fields/shape';
import { parseHex } from '../../hex';
import type { Field } from '../struct/field';
import { membersSchema } from '../struct/field-schema';
import { structFormat } from '../struct/format';

/** Holds for a body of this `size`, which begins with the bytes of `header`. */
interface Variant {
  size?: number;
  header?: string;
  fields?: Field[];
}

export interface VariantsDefinition {
  /** Other layouts of the message. A record has the first that holds, or else `fields`. */
  variants?: Variant[];
  fields?: Field[];
}

/** What a filter or a column relies on. */
const outlineOf = (shape: Shape): string =>
  JSON.stringify(shape, ['name', 'kind', 'count', 'unit', 'fields']);

/** A struct that versions of a device lay out in different ways, as UBX's NAV-RELPOSNED is. */
export const variantsFormat: Format<VariantsDefinition> = {
  keys(z) {
    const variant = z.strictObject({
      size: z.int().min(0).optional(),
      header: z
        .stringFormat('hex', /^([\da-f]{2} ?)+$/i, 'Write hex bytes, such as "B5 62"')
        .optional(),
      fields: membersSchema(z).fields,
    });
    return { variants: z.array(variant).optional() };
  },
  reads: ({ variants }) => variants !== undefined,
  check({ fields, variants = [] }) {
    const mistakes = structFormat.check({ fields });
    variants.forEach((variant, k) => {
      const within = (mistake: Mistake) => ({ ...mistake, path: ['variants', k, ...mistake.path] });
      mistakes.push(...structFormat.check(variant).map(within));
      if (variant.size !== undefined || variant.header) return;
      mistakes.push(within({ path: [], message: 'A variant needs a size or a header' }));
    });
    return mistakes.length > 0 ? mistakes : disagreements([{ fields }, ...variants]);
  },
  compile({ fields, variants = [] }, rules) {
    const usual = structFormat.compile({ fields }, rules);
    const others = variants.map(({ size, header = '', fields }) => ({
      size,
      header: parseHex(header),
      codec: structFormat.compile({ fields }, rules),
    }));
    const shapes = [usual, ...others.map(({ codec }) => codec)].flatMap((codec) => codec.fields);
    const union = new Map(shapes.map((shape) => [shape.name, shape]));
    const body = new Body(rules, 0);
    return choiceCodec([...union.values()], (bytes, start, length) => {
      body.find(bytes, start, length);
      const room = body.end - body.start;
      for (const { size = room, header, codec } of others) {
        if (size === room && body.startsWith(header)) return codec;
      }
      return usual;
    });
  },
};

function disagreements(layouts: Variant[]): Mistake[] {
  const outlines = new Map<string, string>();
  return layouts.flatMap((layout, k) =>
    structFormat.compile(layout, []).fields.flatMap((shape, index) => {
      const outline = outlineOf(shape);
      if (!outlines.has(shape.name)) outlines.set(shape.name, outline);
      if (outlines.get(shape.name) === outline) return [];
      const message = `${shape.name} has another kind, count or unit in an earlier layout`;
      return [{ path: ['variants', k - 1, 'fields', index], message }];
    }),
  );
}

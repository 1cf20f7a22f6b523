import { parsePath } from '../fields/field-path';
import type { Source } from './plot';

const stepsOf = (source: Source): (string | number)[] =>
  ('field' in source && parsePath(source.field)) || [];
const isNamed = (pattern: RegExp) => (source: Source) =>
  pattern.test(String(stepsOf(source).at(-1)));

export const isLatitude: (source: Source) => boolean = isNamed(/^lat(itude)?(_?deg)?$/i);
export const isLongitude: (source: Source) => boolean = isNamed(
  /^(lon|lng|long|longitude)(_?deg)?$/i,
);
export const isPosition = (source: Source): boolean => isLatitude(source) || isLongitude(source);

/** The name of a field's message. A measure has none. */
export const messageOf = (source: Source): string | number | undefined => stepsOf(source)[0];

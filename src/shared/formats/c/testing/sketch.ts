import { certainLayout, findStruct } from '../find-struct';
import { importHeaders } from '../import-headers';

/** Imports one text as `a.h`, or the first of several files. */
export function imported(source, { given, ...options } = {}) {
  const files = typeof source === 'string' ? { 'a.h': source } : source;
  return importHeaders(given ?? Object.keys(files).slice(0, 1), (path) => files[path], options);
}

export const layoutIn = (source, name = 'A', options = {}) =>
  certainLayout(findStruct(imported(source, options), name));

/** A struct's fields as `a@0 b@4`, or as `a:u8 b:f32le[prefixed]` where they have no offsets. */
export function sketch(source, name, options) {
  return sketchOf(layoutIn(source, name, options));
}

function sketchOf({ fields, chunks }) {
  if (chunks)
    return Object.entries(chunks)
      .map(([id, field]) => `${id}=${sketchField(field)}`)
      .join(' ');
  return fields
    .map((field) =>
      field.offset === undefined ? sketchField(field) : `${field.name}@${field.offset}`,
    )
    .join(' ');
}

function sketchField(field) {
  const { name, type, count } = field;
  return `${name}:${type ?? `{${sketchOf(field)}}`}${count === undefined ? '' : `[${count}]`}`;
}

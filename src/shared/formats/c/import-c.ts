import type { Field } from '../struct/field';
import type { CTarget } from './headers';
import { importHeader } from './import-headers';

/** The structs of a text that are plain lists of fields. */
export function importC(text: string, target?: CTarget): { name: string; fields: Field[] }[] {
  return importHeader(text, { target }).structs.flatMap(({ name, layout }) =>
    layout?.fields ? { name, fields: layout.fields } : [],
  );
}

import type { DefinitionFiles } from '../fields/definition';
import { readDbc } from '../formats/dbc/read-dbc';
import { readDialect } from '../formats/mavlink/read-dialect';
import { type DefinitionExtension, definitionExtensionOf } from './definition-extensions';
import type { Profile } from './profile';

/** Gives what `parseProfile` would accept, or throws with the file and line of each mistake. */
type Reader = (file: string, files: DefinitionFiles) => Omit<Profile, 'name'>;

const READERS: Record<DefinitionExtension, Reader> = { dbc: readDbc, xml: readDialect };

/** The profile that a definition in another's language amounts to. Undefined for any other file. */
export function readDefinition(file: string, files: DefinitionFiles): Profile | undefined {
  const extension = definitionExtensionOf(file);
  if (!extension) return undefined;
  const name = file.replace(/^.*[\\/]|\.\w+$|[`\p{Cc}]/gu, '').trim() || extension;
  return { name, ...READERS[extension](file, files) };
}

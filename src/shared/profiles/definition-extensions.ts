/** The files, other than profiles, that define messages. Each has its reader in `readDefinition`. */
export const DEFINITION_EXTENSIONS = ['dbc', 'xml'] as const;

export type DefinitionExtension = (typeof DEFINITION_EXTENSIONS)[number];

export function definitionExtensionOf(file: string): DefinitionExtension | undefined {
  return DEFINITION_EXTENSIONS.find((extension) => file.toLowerCase().endsWith(`.${extension}`));
}

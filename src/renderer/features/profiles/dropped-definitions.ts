import { HEADER_EXTENSIONS, SOURCE_EXTENSIONS } from '../../../shared/formats/c/headers';
import { DEFINITION_EXTENSIONS } from '../../../shared/profiles/definition-extensions';
import { call } from '../../kit/engine/call';
import type { DefinitionKind } from '../../kit/feature/feature';
import { importStructs } from './headers/ImportStructs';
import { importProtos } from './ImportProtos';

async function applyProfile(files: string[]): Promise<void> {
  if (files.length > 1) await call('profile.combine', { files });
  else await call('profile.use', { source: files[0] });
}

/** What becomes of a definition that is dropped on a log. */
export const DROPPED_DEFINITIONS: DefinitionKind[] = [
  {
    extensions: [...HEADER_EXTENSIONS, ...SOURCE_EXTENSIONS],
    takesFolders: true,
    apply: importStructs,
  },
  { extensions: ['proto'], apply: importProtos },
  { extensions: ['yaml', 'yml', ...DEFINITION_EXTENSIONS], apply: applyProfile },
];

import { LogdeckError } from '../../../shared/errors';
import { HEADER_EXTENSIONS, SOURCE_EXTENSIONS } from '../../../shared/formats/c/headers';
import { DEFINITION_EXTENSIONS } from '../../../shared/profiles/definition-extensions';
import { call } from '../../kit/engine/call';
import type { DefinitionKind } from '../../kit/feature/feature';
import { importStructs } from './headers/ImportStructs';
import { importProtos } from './ImportProtos';

async function applyProfile([source, ...others]: string[]): Promise<void> {
  if (others.length > 0)
    throw new LogdeckError('usage', 'A log is read with one profile.', 'Drop one.');
  await call('profile.use', { source });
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

import { existsSync, readFileSync } from 'node:fs';
import type { convertRequests } from '../../../shared/api/convert';
import { checkOutput, saveFile } from '../../engine/files/output';
import type { Feature } from '../../engine/session/feature';
import type { Session } from '../../engine/session/session';
import { profileBeside } from '../profiles/profile-beside';
import { ImportedLogs } from './imported-logs';

/** Opening and importing files of other formats. */
export function convertFeature(session: Session): Feature<typeof convertRequests> {
  const { jobs, tasks } = session;
  const imports = new ImportedLogs(session);
  session.setImporter((paths) => imports.logsFor(paths));
  return {
    handlers: {
      'tools.import': ({ file, more = [], ...rest }) =>
        tasks.run('Importing', (control) =>
          jobs.run('convert', 'importFrom', { ...rest, files: [file, ...more] }, control),
        ),
      'import.redo': (choices) => imports.redo(choices),
      'import.dismiss': () => imports.dismiss(),
      'import.save': async (output) => {
        const { parts, files } = session.requireWholeLog();
        const own = files.map(profileBeside).find(existsSync);
        const beside = profileBeside(output.file);
        if (own) checkOutput({ file: beside, force: output.force }, [own]);
        const outcome = await tasks.run('Saving', (control) =>
          jobs.run('tools', 'cut', { parts, selection: {}, output }, control),
        );
        if (own) saveFile(beside, readFileSync(own));
        return outcome;
      },
    },
  };
}

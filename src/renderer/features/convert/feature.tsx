import { Download, TriangleAlert, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { baseName, compareNaturally } from '../../../shared/binlog/part-name';
import { IMPORT_EXTENSIONS } from '../../../shared/convert/import-formats';
import { plural } from '../../../shared/units';
import { hasRecords } from '../../kit/commands/command';
import { Button, IconButton } from '../../kit/controls/Button';
import { showDialog } from '../../kit/controls/dialogs';
import { showError } from '../../kit/controls/toasts';
import { act, call } from '../../kit/engine/call';
import { useEngine } from '../../kit/engine/state';
import type { Feature } from '../../kit/feature/feature';
import { choose, chooseOutput, pathBeside } from '../../kit/files/choose';
import { announce } from '../tools/announce';
import { ImportOptions } from './ImportOptions';
import './convert.css';

async function importFiles(): Promise<void> {
  const filters = [{ name: 'Captures, tables and streams', extensions: IMPORT_EXTENSIONS }];
  const [file, ...more] = (await choose({ kind: 'files', title: 'Import', filters })).sort(
    compareNaturally,
  );
  const output = file && (await chooseOutput('Save as a log', pathBeside('.binlog', file)));
  if (output)
    announce(call('tools.import', { file, more: more.length > 0 ? more : undefined, output }));
}

async function saveImported(): Promise<void> {
  const output = await chooseOutput('Save as a log', pathBeside('.binlog'));
  if (output) announce(call('import.save', output));
}

function ImportedBanner(): ReactNode {
  const imported = useEngine((state) => state.imported);
  const canSave = useEngine((state) => hasRecords(state) && state.log?.indexing === undefined);
  if (!imported) return null;
  const { files, warnings, failure } = imported;
  const name =
    baseName(files[0] ?? '') +
    (files.length > 1 ? ` and ${plural(files.length - 1, 'more file')}` : '');
  // What a command would be told with an option, the dialog asks.
  const [warning] = warnings.map((text) =>
    text.replaceAll(files[0], name).replace(/\. [^.]* --\w.*$/, '.'),
  );
  return (
    <section className="banner" aria-label="Imported log">
      <span className="clip">
        {failure
          ? `${name} could not be read as it is.`
          : `This log is a temporary copy, imported from ${name}.`}
      </span>
      <Button small onClick={() => void showDialog(<ImportOptions imported={imported} />)}>
        Import options…
      </Button>
      {!failure && (
        <Button small disabled={!canSave} onClick={() => void saveImported().catch(showError)}>
          Save as a log…
        </Button>
      )}
      {warning && <TriangleAlert aria-hidden />}
      <span className="clip muted import-warning" title={warning}>
        {warning}
      </span>
      {failure && (
        <IconButton small icon={X} label="Dismiss" onClick={() => act('import.dismiss')} />
      )}
    </section>
  );
}

export const convertFeature: Feature = {
  commands: [
    {
      id: 'tools.import',
      label: 'Import…',
      menu: 'Tools',
      group: 1,
      icon: Download,
      run: importFiles,
    },
  ],
  Banner: ImportedBanner,
};

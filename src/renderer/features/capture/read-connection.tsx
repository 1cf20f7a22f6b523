import type { Connection } from '../../../shared/devices/connection-file';
import { Dialog } from '../../kit/controls/Dialog';
import { showDialog } from '../../kit/controls/dialogs';
import { Field } from '../../kit/controls/Field';
import { call } from '../../kit/engine/call';

/** Reads a PIP configuration file, and asks what it leaves open. Undefined if the user cancels. */
export async function readConnection(file: string): Promise<Connection | undefined> {
  const { sections, guessedCodePage } = await call('capture.connectionChoices', { file });
  const hasSections = sections.length > 1;
  if (!hasSections && !guessedCodePage) return call('capture.readConnection', { file });

  let section = hasSections ? sections[0] : undefined;
  let codePage = guessedCodePage;
  let connection: Connection | undefined;
  const run = async (): Promise<void> => {
    connection = await call('capture.readConnection', { file, section, codePage });
  };
  await showDialog(
    <Dialog title="Read a PIP configuration file" submit={{ label: 'Read', run }}>
      {hasSections && (
        <Field label="Section" hint="Several sections of the file name a device.">
          <select onChange={(event) => (section = event.target.value || undefined)}>
            {sections.map((name) => (
              <option key={name}>{name}</option>
            ))}
            <option value="">All of them</option>
          </select>
        </Field>
      )}
      {guessedCodePage && (
        <Field label="Code page" hint="The file does not say its code page, so this is a guess.">
          <input
            defaultValue={codePage}
            spellCheck={false}
            onChange={(event) => (codePage = event.target.value)}
          />
        </Field>
      )}
    </Dialog>,
  );
  return connection;
}

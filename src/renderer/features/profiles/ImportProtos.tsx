import { FilePlus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { create } from 'zustand';
import type { TypeTrial } from '../../../shared/api/protos';
import { toFailure } from '../../../shared/errors';
import type { Decoder } from '../../../shared/profiles/decoder';
import { Button } from '../../kit/controls/Button';
import { Dialog } from '../../kit/controls/Dialog';
import { showDialog } from '../../kit/controls/dialogs';
import { ErrorNote } from '../../kit/controls/ErrorNote';
import { call } from '../../kit/engine/call';
import { useEngine } from '../../kit/engine/state';
import { useReply } from '../../kit/engine/use-reply';
import { choose } from '../../kit/files/choose';
import { formatIds, parseIds } from './headers/typed-choices';
import { editProfileFile, useEditNote } from './profile-file';
import './profiles.css';
import { useDecoder } from './use-decoder';

/** The dialog's files; null while it is closed. */
const useFiles = create<string[] | null>(() => null);

/** Asks which of the files' types serves which ids. An open dialog gains the files. */
export async function importProtos(files: string[]): Promise<void> {
  if (files.length === 0) return;
  const earlier = useFiles.getState();
  useFiles.setState([...new Set([...(earlier ?? []), ...files])], true);
  if (earlier) return;
  await showDialog(<ImportProtos />);
  useFiles.setState(null, true);
}

export async function chooseProtos(): Promise<void> {
  const filters = [{ name: 'Protobuf', extensions: ['proto'] }];
  await importProtos(await choose({ kind: 'files', title: 'Choose .proto files', filters }));
}

interface Row {
  type: string;
  text: string;
  ids: number[];
  mistake?: string;
  /** The messages that would lose ids to it. */
  replaces: string[];
}

/** A type that the profile has already starts with its ids there. */
function rowsOf(types: string[], typed: Map<string, string>, decoder?: Decoder): Row[] {
  const owners = new Map<number, string>();
  return types.map((type) => {
    const own = decoder?.messages.find(({ protobuf }) => protobuf?.[0].name === type);
    const text = typed.get(type) ?? (Array.isArray(own?.id) ? formatIds(own.id) : '');
    try {
      const ids = parseIds(text);
      const shared = ids.find((id) => owners.has(id));
      const mistake =
        shared === undefined ? undefined : `${owners.get(shared)} has id ${shared} too.`;
      for (const id of ids) owners.set(id, type);
      const others = ids.flatMap((id) => decoder?.messageOf(id) ?? []).filter((one) => one !== own);
      return { type, text, ids, mistake, replaces: [...new Set(others.map(({ name }) => name))] };
    } catch (error) {
      return { type, text, ids: [], mistake: toFailure(error).message, replaces: [] };
    }
  });
}

function Verdict({ row, trial }: { row: Row; trial?: TypeTrial }): ReactNode {
  const replaces = row.replaces.length > 0 ? `Replaces ${row.replaces.join(', ')}. ` : '';
  const fault = row.mistake ?? replaces + (trial?.isSound === false ? trial.text : '');
  return (
    <td className="selectable">
      {fault && <div className="proto-fault">{fault}</div>}
      {!row.mistake && trial?.isSound && <div className="clip mono">{trial.text}</div>}
    </td>
  );
}

function ImportProtos(): ReactNode {
  const files = useFiles() ?? [];
  const decoder = useDecoder();
  const logIds = useEngine(({ ids }) => ids.listed);
  const [typed, setTyped] = useState(new Map<string, string>());
  const [delimited, setDelimited] = useState(() =>
    Boolean(
      decoder?.profile.framing?.mode === 'varint' || decoder?.messages.some((one) => one.delimited),
    ),
  );
  const ask = (choices: Row[]) =>
    files.length > 0
      ? { files, delimited, choices: choices.map(({ type, ids }) => ({ type, ids })) }
      : undefined;

  const { value: read, failure } = useReply('profile.readProtos', ask([]));
  const rows = rowsOf(read?.types ?? [], typed, decoder);
  const chosen = rows.filter(({ ids }) => ids.length > 0);
  const input = chosen.length > 0 ? ask(chosen) : undefined;
  const trials = useReply('profile.readProtos', input).value?.trials ?? [];
  const given = new Set(chosen.flatMap(({ ids }) => ids));
  const unmatched = logIds.filter(({ id, name }) => !name && !given.has(id)).map(({ id }) => id);
  const names = files.map((file) => file.split(/[\\/]/).at(-1)).join(', ');

  const run = async (): Promise<boolean> =>
    input !== undefined &&
    editProfileFile((saveAs) => call('profile.importProtos', { ...input, saveAs }));
  return (
    <Dialog
      title="Import protobuf types"
      width={820}
      submit={{ label: 'Import', run, disabled: !input || rows.some(({ mistake }) => mistake) }}
      footer={<span className="muted clip">{useEditNote()}</span>}
    >
      <div className="row">
        <span className="grow clip muted" title={names}>
          {names}
        </span>
        <Button icon={FilePlus} onClick={() => void chooseProtos()}>
          Add files…
        </Button>
      </div>
      <ErrorNote failure={failure} />
      {read?.warnings.map((warning) => (
        <p key={warning} className="proto-fault selectable">
          {warning}
        </p>
      ))}
      {read?.types.length === 0 && <ErrorNote failure={{ message: 'There is no message here.' }} />}
      {rows.length > 0 && (
        <div className="proto-types">
          <table aria-label="Types">
            <thead>
              <tr>
                <th>Type</th>
                <th>Ids</th>
                <th>Sample record</th>
              </tr>
            </thead>
            <tbody>
              {rows.map((row) => (
                <tr key={row.type}>
                  <th scope="row" className="clip" title={row.type}>
                    {row.type}
                  </th>
                  <td>
                    <input
                      aria-label={`Id of ${row.type}`}
                      aria-invalid={row.mistake !== undefined}
                      placeholder="leave out"
                      spellCheck={false}
                      value={row.text}
                      onChange={({ target }) =>
                        setTyped(new Map(typed).set(row.type, target.value))
                      }
                    />
                  </td>
                  <Verdict row={row} trial={trials.find(({ type }) => type === row.type)} />
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
      <label className="row">
        <input
          type="checkbox"
          checked={delimited}
          onChange={({ target }) => setDelimited(target.checked)}
        />
        Each record begins with its size (delimited)
      </label>
      {unmatched.length > 0 && (
        <p className="muted clip">No type yet for id {formatIds(unmatched)}.</p>
      )}
    </Dialog>
  );
}

import { FilePlus } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { create } from 'zustand';
import {
  C_TARGETS,
  type CTarget,
  HEADER_EXTENSIONS,
  SOURCE_EXTENSIONS,
} from '../../../../shared/formats/c/headers';
import type {
  HeaderReading,
  StructRow,
} from '../../../../shared/profiles/from-headers/struct-choice';
import { plural } from '../../../../shared/units';
import { Button } from '../../../kit/controls/Button';
import { Dialog } from '../../../kit/controls/Dialog';
import { showDialog } from '../../../kit/controls/dialogs';
import { ErrorNote } from '../../../kit/controls/ErrorNote';
import { Field } from '../../../kit/controls/Field';
import { call } from '../../../kit/engine/call';
import { useEngine } from '../../../kit/engine/state';
import { useReply } from '../../../kit/engine/use-reply';
import { choose } from '../../../kit/files/choose';
import { editProfileFile, useEditNote } from '../profile-file';
import { confirmPlans } from './confirm-plans';
import { StructTable } from './StructTable';
import { StructValues } from './StructValues';
import { entriesOf, formatIds, parseFlags, type Typed } from './typed-choices';
import './headers.css';

const EXAMPLE = '#pragma pack(push, 1)\nstruct Status {\n  uint32_t uptime;\n  float speed[4];\n};';
const HEADER_FILTER = {
  name: 'C and C++',
  extensions: [...HEADER_EXTENSIONS, ...SOURCE_EXTENSIONS],
};

/** What is proposed comes first, then what needs a look, and last the parts of other structs. */
const rankOf = ({ ids, constants, fitting, isMember, fault }: StructRow): number =>
  [ids.length, constants.length, !isMember && fitting.length, fault, !isMember, true].findIndex(
    Boolean,
  );

function Warnings({ warnings }: Pick<HeaderReading, 'warnings'>): ReactNode {
  if (warnings.length === 0) return null;
  return (
    <details className="header-warnings">
      <summary className="clip">
        {warnings.length > 1 && `${plural(warnings.length, 'warning')}: `}
        {warnings[0]}
      </summary>
      <ul className="struct-changes muted selectable">
        {warnings.map((warning, k) => (
          <li key={k}>{warning}</li>
        ))}
      </ul>
    </details>
  );
}

/** The dialog's files and folders; null while it is closed. */
const usePaths = create<string[] | null>(() => null);

/** Makes messages of the structs in headers, or with no `paths` in pasted text. An open dialog gains them. */
export async function importStructs(paths: string[] = []): Promise<void> {
  const earlier = usePaths.getState();
  usePaths.setState([...new Set([...(earlier ?? []), ...paths])], true);
  if (earlier) return;
  await showDialog(<ImportStructs />);
  usePaths.setState(null, true);
}

function ImportStructs(): ReactNode {
  const paths = usePaths() ?? [];
  const [text, setText] = useState('');
  const [target, setTarget] = useState<CTarget>('linux64');
  const [flags, setFlags] = useState('');
  const [typed, setTyped] = useState(new Map<string, Typed>());
  const [shownName, show] = useState<string>();
  const logIds = useEngine(({ ids }) => ids.listed);
  const isIndexing = useEngine(({ log }) => log?.indexing !== undefined);

  const source = paths.length > 0 ? paths : text;
  const input =
    source.length > 0 ? { source, options: { target, ...parseFlags(flags) } } : undefined;
  const { value: read, failure } = useReply('profile.readHeaders', input, isIndexing);
  const entries = useMemo(
    () => entriesOf(read?.structs.toSorted((a, b) => rankOf(a) - rankOf(b)) ?? [], typed),
    [read, typed],
  );
  const choices = entries.flatMap(({ row, layout, ids }) =>
    layout && ids.length > 0 ? { struct: row.name, layout, ids } : [],
  );
  const chosen = read && { reading: read.reading, choices };
  const plans = useReply('profile.planStructs', chosen).value ?? [];
  const shown = entries.find(({ row }) => row.name === shownName) ?? entries.at(0);
  const given = new Set(choices.flatMap(({ ids }) => ids));
  const unmatched = logIds.filter(({ id, name }) => !name && !given.has(id)).map(({ id }) => id);

  const change = (name: string, changes: Typed): void =>
    setTyped(new Map(typed).set(name, { ...typed.get(name), ...changes }));
  const addFiles = async (): Promise<void> => {
    const more = await choose({ kind: 'files', title: 'Choose headers', filters: [HEADER_FILTER] });
    await importStructs(more);
  };
  const run = async (): Promise<boolean> =>
    chosen !== undefined &&
    (await confirmPlans(await call('profile.planStructs', chosen))) &&
    editProfileFile((saveAs) => call('profile.importStructs', { ...chosen, saveAs }));
  const disabled = choices.length === 0 || entries.some(({ mistake }) => mistake);
  const names = paths.map((path) => path.split(/[\\/]/).at(-1)).join(', ');

  return (
    <Dialog
      title="Import C structs"
      width={1100}
      submit={{ label: 'Import', run, disabled }}
      footer={<span className="muted clip">{useEditNote()}</span>}
    >
      {paths.length === 0 && (
        <Field
          label="Declarations"
          hint="Paste the structs, with the enums and constants that they use. Or drop headers on the window."
        >
          <textarea
            className="mono declarations"
            rows={entries.length > 0 ? 4 : 10}
            spellCheck={false}
            placeholder={EXAMPLE}
            value={text}
            onChange={(event) => setText(event.target.value)}
          />
        </Field>
      )}
      <div className="header-options">
        <Field label="Compiled for">
          <select value={target} onChange={(event) => setTarget(event.target.value as CTarget)}>
            {Object.entries(C_TARGETS).map(([key, { title }]) => (
              <option key={key} value={key}>
                {title}
              </option>
            ))}
          </select>
        </Field>
        <Field label="Compiler options">
          <input
            className="mono"
            spellCheck={false}
            placeholder="-DNAME=1 -I folder"
            value={flags}
            onChange={(event) => setFlags(event.target.value)}
          />
        </Field>
        <div className="row">
          <span className="grow clip muted" title={names}>
            {names}
          </span>
          <Button icon={FilePlus} onClick={() => void addFiles()}>
            {paths.length > 0 ? 'Add files…' : 'Choose files…'}
          </Button>
        </div>
      </div>
      <ErrorNote failure={failure} />
      {input && !read && !failure && (
        <p className="muted">Reading the headers, and trying their structs on the log…</p>
      )}
      {read?.betterTarget && (
        <div className="row struct-note">
          More ids are matched if the code was compiled for {C_TARGETS[read.betterTarget].title}.
          <Button small onClick={() => setTarget(read.betterTarget ?? target)}>
            Use that
          </Button>
        </div>
      )}
      {read && <Warnings warnings={read.warnings} />}
      {read && !shown && (
        <ErrorNote failure={{ message: 'There is no struct with members here.' }} />
      )}
      {read && shown && (
        <div className="header-match">
          <StructTable
            entries={entries}
            plans={plans}
            shown={shown}
            onShow={show}
            onType={(name, ids) => change(name, { ids })}
          />
          <StructValues
            key={shown.row.name}
            reading={read.reading}
            entry={shown}
            plan={plans.find(({ struct }) => struct === shown.row.name)}
            onLayout={(layout) => change(shown.row.name, { layout })}
          />
        </div>
      )}
      {shown && unmatched.length > 0 && (
        <p className="muted clip">No struct yet for id {formatIds(unmatched)}.</p>
      )}
    </Dialog>
  );
}

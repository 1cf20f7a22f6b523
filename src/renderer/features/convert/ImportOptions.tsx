import { useState, type ReactNode } from 'react';
import type { Imported } from '../../../shared/api/convert';
import { baseName } from '../../../shared/binlog/part-name';
import { type ImportChoices, TIME_UNITS } from '../../../shared/convert/import-choices';
import { importFormatOf } from '../../../shared/convert/import-formats';
import { formatSize } from '../../../shared/units';
import { Dialog } from '../../kit/controls/Dialog';
import { ErrorNote } from '../../kit/controls/ErrorNote';
import { Field } from '../../kit/controls/Field';
import { act } from '../../kit/engine/call';
import { useEngine } from '../../kit/engine/state';
import { Choice } from '../tools/Choice';

type Listed = 'profile' | 'timeUnit' | 'dateOrder' | 'decimal';
type Options = [value: string, label: string][];

const TABLE_LISTS: [key: Listed, label: string, options: Options][] = [
  ['timeUnit', 'Unit of time', TIME_UNITS.map((unit) => [unit, unit])],
  [
    'dateOrder',
    'Dates',
    [
      ['dmy', 'Day first: 31/01/2026'],
      ['mdy', 'Month first: 01/31/2026'],
    ],
  ],
  [
    'decimal',
    'Decimals',
    [
      ['point', 'Point: 1,234.5'],
      ['comma', 'Comma: 1.234,5'],
    ],
  ],
];

/** Reads the files of an imported log again, as the user says. */
export function ImportOptions({ imported }: { imported: Imported }): ReactNode {
  const { files, senders, failure } = imported;
  const [choices, setChoices] = useState(imported.choices);
  const profiles = useEngine(({ profileChoices }) => profileChoices);
  const change = (changes: ImportChoices): void => setChoices({ ...choices, ...changes });
  const format = importFormatOf(files[0], new Uint8Array());
  const mayBeTable = senders.length === 0 && ['csv', 'jsonl', 'stream'].includes(format);
  const chosen = choices.senders ?? senders.map(({ name }) => name);

  const list = (key: Listed, label: string, options: Options, unset = 'Automatic'): ReactNode => (
    <Field key={key} label={label}>
      <select
        value={choices[key] ?? ''}
        onChange={({ target }) => change({ [key]: target.value || undefined })}
      >
        <option value="">{unset}</option>
        {options.map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </select>
    </Field>
  );
  const entry = (key: 'timeColumn' | 'encoding', label: string): ReactNode => (
    <Field label={label}>
      <input
        value={choices[key] ?? ''}
        placeholder="Automatic"
        onChange={({ target }) => change({ [key]: target.value || undefined })}
      />
    </Field>
  );
  const choose = (name: string, isChosen: boolean): void => {
    const next = isChosen ? [...chosen, name] : chosen.filter((other) => other !== name);
    change({ senders: next.length === senders.length ? undefined : next });
  };

  return (
    <Dialog
      title={`How to read ${baseName(files[0])}`}
      width={520}
      submit={{ label: 'Read again', run: () => act('import.redo', choices) }}
    >
      <ErrorNote failure={failure && { ...failure, tip: undefined }} />
      {list(
        'profile',
        'Cut into frames by',
        profiles.map(({ source, title }) => [source, title]),
        senders.length > 0 ? 'Nothing: a record for each payload' : 'Automatic',
      )}
      {senders.length > 0 && (
        <fieldset className="tool-group">
          <legend>Senders</legend>
          <div className="import-senders">
            {senders.map(({ name, bytes }) => (
              <Choice
                key={name}
                label={name}
                detail={formatSize(bytes)}
                checked={chosen.includes(name)}
                disabled={chosen.length === 1 && chosen[0] === name}
                onChange={(isChosen) => choose(name, isChosen)}
              />
            ))}
          </div>
          <Choice
            label="An id for each sender"
            detail="the second to port 2368 gets 102368"
            checked={choices.bySender ?? false}
            onChange={(bySender) => change({ bySender })}
          />
        </fieldset>
      )}
      {mayBeTable && (
        <div className="import-table">
          {entry('timeColumn', 'Column of the time')}
          {TABLE_LISTS.map((row) => list(...row))}
          {entry('encoding', 'Code page')}
        </div>
      )}
      <Choice
        label="Start at zero"
        detail="count from the first record"
        checked={choices.rebase ?? false}
        onChange={(rebase) => change({ rebase })}
      />
    </Dialog>
  );
}

import { FilePlus, FolderPlus, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { baseName } from '../../../shared/binlog/part-name';
import { parseTime } from '../../../shared/time';
import { call } from '../../kit/engine/call';
import { useEngine } from '../../kit/engine/state';
import { choose, chooseOutput, LOG_FILTER, pathBeside } from '../../kit/files/choose';
import { Button, IconButton } from '../../kit/controls/Button';
import { Dialog } from '../../kit/controls/Dialog';
import { showError } from '../../kit/controls/toasts';
import { announce } from './announce';
import { parseWhole } from './parse-whole';
import { AS_SHOWN, ScopeFields } from './ScopeFields';

const MOVES = [
  ['shift', 'Time shift', '0 s'],
  ['idOffset', 'Id offset', '0'],
] as const;

interface Row {
  name: string;
  /** Undefined for the open log. */
  log?: string;
  shift?: string;
  idOffset?: string;
}

export function MergeDialog(): ReactNode {
  const title = useEngine(({ log }) => log?.title);
  const [rows, setRows] = useState<Row[]>(title === undefined ? [] : [{ name: title }]);
  const [scope, setScope] = useState(AS_SHOWN);
  const add = (kind: 'files' | 'folder'): void => {
    choose({ kind, title: 'Add to the merge', filters: [LOG_FILTER] }).then(
      (logs) => setRows((rows) => [...rows, ...logs.map((log) => ({ name: baseName(log), log }))]),
      showError,
    );
  };
  const change = (k: number, changes: Partial<Row>): void =>
    setRows(rows.map((row, at) => (at === k ? { ...row, ...changes } : row)));
  const run = async (): Promise<boolean> => {
    const inputs = rows.map(({ log, shift, idOffset }) => ({
      log,
      shift: parseTime(shift?.trim() || '0'),
      idOffset: parseWhole(idOffset?.trim() || '0'),
    }));
    const output = await chooseOutput('Merge', pathBeside('-merged.binlog', rows[0].log));
    if (output) announce(call('tools.merge', { scope, inputs, output }));
    return output !== undefined;
  };

  return (
    <Dialog
      title="Merge by time"
      width={600}
      submit={{ label: 'Merge…', run, disabled: rows.length < 2 }}
    >
      {rows.length > 0 && (
        <table className="tool-table tool-inputs" aria-label="Logs to merge">
          <thead>
            <tr>
              <th>Log</th>
              {MOVES.map(([key, label]) => (
                <th key={key}>{label}</th>
              ))}
              <td />
            </tr>
          </thead>
          <tbody>
            {rows.map((row, k) => (
              <tr key={k}>
                <td className="clip" title={row.log ?? row.name}>
                  {row.name}
                </td>
                {MOVES.map(([key, label, placeholder]) => (
                  <td key={key}>
                    <input
                      aria-label={`${label} of ${row.name}`}
                      placeholder={placeholder}
                      value={row[key] ?? ''}
                      onChange={({ target }) => change(k, { [key]: target.value })}
                    />
                  </td>
                ))}
                <td>
                  <IconButton
                    icon={X}
                    label={`Remove ${row.name}`}
                    onClick={() => setRows(rows.filter((other) => other !== row))}
                  />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      <div className="row">
        <Button icon={FilePlus} onClick={() => add('files')}>
          Add files…
        </Button>
        <Button icon={FolderPlus} onClick={() => add('folder')}>
          Add a folder of parts…
        </Button>
      </div>
      <p className="muted">
        {rows.length < 2
          ? 'Add a log for each device.'
          : 'A shift, such as -250ms, lines clocks up. An offset keeps equal ids apart. At equal times the upper log comes first.'}
      </p>
      {rows.some(({ log }) => log === undefined) && (
        <ScopeFields legend="Records of the open log" scope={scope} onChange={setScope} />
      )}
    </Dialog>
  );
}

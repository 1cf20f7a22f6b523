import { useState, type ReactNode } from 'react';
import { cancelled, hasCode, LogdeckError } from '../../../shared/errors';
import { parseTime } from '../../../shared/time';
import type { Outcome } from '../../../shared/tools/outcome';
import { parseSize } from '../../../shared/units';
import { call, type Input } from '../../kit/engine/call';
import { choose, pathBeside } from '../../kit/files/choose';
import { Button } from '../../kit/controls/Button';
import { confirm } from '../../kit/controls/confirm';
import { Dialog } from '../../kit/controls/Dialog';
import { Field } from '../../kit/controls/Field';
import { showError } from '../../kit/controls/toasts';
import { announce } from './announce';
import { parseWhole } from './parse-whole';
import { AS_SHOWN, ScopeFields } from './ScopeFields';

const LIMITS = {
  size: { label: 'Size', example: '64MB', parse: parseSize },
  time: { label: 'Time', example: '10min', parse: parseTime },
  count: { label: 'Number of records', example: '100000', parse: parseWhole },
};
type Kind = keyof typeof LIMITS;

async function split(input: Omit<Input<'tools.split'>, 'force'>): Promise<Outcome> {
  try {
    return await call('tools.split', { ...input, force: false });
  } catch (error) {
    if (!hasCode(error, 'exists')) throw error;
    const message = `${input.dir} already holds parts with this log's name and times.`;
    if (!(await confirm('Replace the parts?', message, 'Replace'))) throw cancelled();
    return call('tools.split', { ...input, force: true });
  }
}

export function SplitDialog(): ReactNode {
  const [scope, setScope] = useState(AS_SHOWN);
  const [kind, setKind] = useState<Kind>('size');
  const [typed, setTyped] = useState<Partial<Record<Kind, string>>>({});
  const [dir, setDir] = useState(() => pathBeside('-parts'));
  const text = typed[kind] ?? LIMITS[kind].example;
  const run = (): void => {
    const limit = LIMITS[kind].parse(text);
    if (limit <= 0) throw new LogdeckError('usage', 'The limit must be above 0.');
    announce(split({ scope, limits: { [kind]: limit }, dir }));
  };
  const browse = async (): Promise<void> => {
    const [chosen = dir] = await choose({ kind: 'folder', title: 'Folder for the parts' });
    setDir(chosen);
  };
  return (
    <Dialog title="Split into parts" width={480} submit={{ label: 'Split', run, disabled: !dir }}>
      <div className="row tool-fields">
        <Field label="Split by">
          <select value={kind} onChange={({ target }) => setKind(target.value as Kind)}>
            {Object.entries(LIMITS).map(([value, { label }]) => (
              <option key={value} value={value}>
                {label}
              </option>
            ))}
          </select>
        </Field>
        <Field label="At most, in each part">
          <input
            value={text}
            onChange={({ target }) => setTyped({ ...typed, [kind]: target.value })}
          />
        </Field>
      </div>
      <div className="row tool-fields">
        <Field label="Folder">
          <input value={dir} spellCheck={false} onChange={({ target }) => setDir(target.value)} />
        </Field>
        <Button onClick={() => void browse().catch(showError)}>Browse…</Button>
      </div>
      <ScopeFields scope={scope} onChange={setScope} />
    </Dialog>
  );
}

import { useDeferredValue, useMemo, useState, type ReactNode } from 'react';
import type { IdRow } from '../../../shared/api/view';
import { type Failure, LogdeckError, toFailure } from '../../../shared/errors';
import { aboutStruct } from '../../../shared/formats/c/find-struct';
import {
  C_TARGETS,
  type CTarget,
  formatRemark,
  type StructLayout,
} from '../../../shared/formats/c/headers';
import { importHeader } from '../../../shared/formats/c/import-headers';
import { formatCount, plural } from '../../../shared/units';
import { call } from '../../kit/engine/call';
import { useEngine } from '../../kit/engine/state';
import { Dialog } from '../../kit/controls/Dialog';
import { ErrorNote } from '../../kit/controls/ErrorNote';
import { Field } from '../../kit/controls/Field';
import { editProfileFile, useEditNote } from './profile-file';
import './profiles.css';

const EXAMPLE = '#pragma pack(push, 1)\nstruct Status {\n  uint32_t uptime;\n  float speed[4];\n};';

type CStruct = StructLayout & { name: string; isMember: boolean };

function read(declarations: string, target: CTarget): { structs: CStruct[]; failure?: Failure } {
  try {
    const { structs, warnings } = importHeader(declarations, { target });
    const [message] = [
      ...structs.flatMap((struct) =>
        struct.fault ? `${aboutStruct(struct, struct.fault)} It is left out.` : [],
      ),
      ...structs.flatMap(
        (struct) => struct.layout?.warnings.map((said) => aboutStruct(struct, said)) ?? [],
      ),
      ...warnings.map(formatRemark),
      ...(declarations.trim() && structs.length === 0
        ? ['The text declares no struct with members.']
        : []),
    ];
    return {
      structs: structs.flatMap(({ name, isMember, layout }) =>
        layout ? { name, isMember, ...layout } : [],
      ),
      failure: message ? { code: 'c', message } : undefined,
    };
  } catch (error) {
    return { structs: [], failure: toFailure(error) };
  }
}

const idsOfSize = (ids: IdRow[], size?: number): number[] =>
  ids.filter(({ minSize, maxSize }) => minSize === size && maxSize === size).map(({ id }) => id);

function parseIds(typed: [name: string, id: string][]): [string, number][] {
  const ids = typed.map(([name, id]): [string, number] => [name, Number(id)]);
  const bad = ids.find(
    ([, id], k) => (id | 0) !== id || ids.findIndex(([, other]) => other === id) < k,
  );
  if (bad) throw new LogdeckError('usage', `${bad[0]} needs an id of its own, such as 7 or 0x107.`);
  return ids;
}

export function ImportStructs(): ReactNode {
  const [text, setText] = useState('');
  const [target, setTarget] = useState<CTarget>('linux64');
  const [typed, setTyped] = useState(new Map<string, string>());
  const declarations = useDeferredValue(text);
  const { structs, failure } = useMemo(() => read(declarations, target), [declarations, target]);
  const logIds = useEngine(({ ids }) => ids.listed);

  // An id is filled in only where its size leaves no doubt, and never to replace a message.
  const idOf = ({ name, size, isMember }: CStruct): string => {
    if (isMember) return typed.get(name) ?? '';
    const fitting = idsOfSize(
      logIds.filter((id) => !id.name),
      size,
    );
    const isOnly =
      fitting.length === 1 && structs.filter((other) => other.size === size).length === 1;
    return typed.get(name) ?? (isOnly ? String(fitting[0]) : '');
  };
  const chosen = structs.filter((struct) => idOf(struct).trim());
  const run = (): Promise<boolean> => {
    const ids = parseIds(chosen.map((struct) => [struct.name, idOf(struct)]));
    return editProfileFile((saveAs) =>
      call('profile.addStructs', { declarations, target, ids, saveAs }),
    );
  };

  return (
    <Dialog
      title="Import C structs"
      width={620}
      submit={{ label: 'Import', run, disabled: chosen.length === 0 }}
      footer={<span className="muted clip">{useEditNote()}</span>}
    >
      <Field
        label="Declarations"
        hint="Paste the structs, with the enums, typedefs and constants that they use."
      >
        <textarea
          className="mono declarations"
          rows={10}
          spellCheck={false}
          placeholder={EXAMPLE}
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
      </Field>
      <Field label="Compiled for">
        <select value={target} onChange={(event) => setTarget(event.target.value as CTarget)}>
          {Object.entries(C_TARGETS).map(([key, { title }]) => (
            <option key={key} value={key}>
              {title}
            </option>
          ))}
        </select>
      </Field>
      <ErrorNote failure={failure} />
      {structs.length > 0 && (
        <table className="structs figures">
          <thead>
            <tr>
              <th>Struct</th>
              <th>Size</th>
              <th>Ids of that size</th>
              <th>Import as id</th>
            </tr>
          </thead>
          <tbody>
            {structs.map((struct) => (
              <tr key={struct.name}>
                <td>
                  {struct.name}{' '}
                  <span className="muted">
                    {plural(Object.keys(struct.chunks ?? struct.fields ?? []).length, 'field')}
                  </span>
                </td>
                <td>{struct.size === undefined ? 'varies' : `${formatCount(struct.size)} B`}</td>
                <td className="muted">{idsOfSize(logIds, struct.size).join(', ') || 'none'}</td>
                <td>
                  <input
                    aria-label={`Id of ${struct.name}`}
                    placeholder="leave out"
                    value={idOf(struct)}
                    onChange={(event) =>
                      setTyped(new Map(typed).set(struct.name, event.target.value))
                    }
                  />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </Dialog>
  );
}

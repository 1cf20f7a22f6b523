import { useState, type ReactNode } from 'react';
import type { LayoutKind } from '../../../../shared/formats/c/headers';
import type { StructPlan } from '../../../../shared/profiles/from-headers/struct-choice';
import { formatCount } from '../../../../shared/units';
import { ErrorNote } from '../../../kit/controls/ErrorNote';
import { useReply } from '../../../kit/engine/use-reply';
import type { Entry } from './typed-choices';

const LAYOUT_TITLES: Record<LayoutKind, string> = {
  memory: 'Memory image',
  stream: 'Member by member',
  chunks: 'Chunk stream',
};
const HEADINGS = [[], ['Record'], ['First', 'Last'], ['First', 'Middle', 'Last']];
const MOST_IDS_OFFERED = 200;

interface StructValuesProps {
  reading: number;
  entry: Entry;
  plan?: StructPlan;
  onLayout(layout: LayoutKind): void;
}

/** What a struct makes of an id's records, before anything is saved. */
export function StructValues({ reading, entry, plan, onLayout }: StructValuesProps): ReactNode {
  const { row, layout } = entry;
  const [picked, pick] = useState<number>();
  const tried =
    entry.ids.length > 0 ? entry.ids : [...row.constants.map(({ id }) => id), ...row.fitting];
  const ids = [...new Set(tried)].slice(0, MOST_IDS_OFFERED);
  const id = ids.find((each) => each === picked) ?? ids.at(0);
  const { value } = useReply(
    'profile.previewStruct',
    layout && { reading, struct: row.name, layout, id },
  );
  const size = row.layouts.find(({ kind }) => kind === layout)?.size;
  const isMisfit =
    id !== undefined &&
    (entry.ids.length > 0 ? plan?.misfits.includes(id) : !row.fitting.includes(id));
  const sizes = [...new Set(value?.sizes)].map(formatCount).join(' to ');
  const own = size === undefined ? 'does not decode them exactly' : `has ${formatCount(size)}`;
  const notes = [
    ...(isMisfit && sizes
      ? [`The records of id ${id} have ${sizes} bytes, and ${row.name} ${own}.`]
      : []),
    ...(value?.error ? [value.error] : []),
    ...(plan?.notes ?? []),
    ...(value?.warnings ?? []),
  ];

  return (
    <section className="struct-values" aria-label={`Values of ${row.name}`}>
      <div className="row">
        <p className="grow clip" title={row.place}>
          <b>{row.name}</b> <span className="muted">{row.place}</span>
        </p>
        {row.layouts.length > 0 && (
          <select
            aria-label="Stored as"
            value={layout ?? ''}
            onChange={(event) => onLayout(event.target.value as LayoutKind)}
          >
            {!layout && <option value="">Stored as…</option>}
            {row.layouts.map(({ kind }) => (
              <option key={kind} value={kind}>
                {LAYOUT_TITLES[kind]}
              </option>
            ))}
          </select>
        )}
        {ids.length > 0 && (
          <select
            aria-label="Values of id"
            value={id}
            onChange={(event) => pick(Number(event.target.value))}
          >
            {ids.map((each) => (
              <option key={each} value={each}>
                id {each}
              </option>
            ))}
          </select>
        )}
      </div>
      <div className="struct-scroll" tabIndex={0}>
        <ErrorNote failure={layout ? undefined : row.fault} />
        {notes.map((note, k) => (
          <p key={k} className="struct-note selectable">
            {note}
          </p>
        ))}
        {value && !value.sizes && (
          <p className="muted">
            {id === undefined
              ? 'Type an id to see what its records hold.'
              : `This log has no record of id ${id}.`}
          </p>
        )}
        {value && value.fields.length > 0 && (
          <table className="figures selectable">
            <thead>
              <tr>
                <th>Field</th>
                {HEADINGS[value.fields[0].values.length].map((heading) => (
                  <th key={heading}>{heading}</th>
                ))}
                <th>Unit</th>
              </tr>
            </thead>
            <tbody>
              {value.fields.map(({ path, unit, values }) => (
                <tr key={path}>
                  <th scope="row" className="clip" title={path}>
                    {path}
                  </th>
                  {values.map((text, k) => (
                    <td key={k} className="clip" title={text}>
                      {text}
                    </td>
                  ))}
                  <td className="clip muted">{unit}</td>
                </tr>
              ))}
            </tbody>
          </table>
        )}
      </div>
    </section>
  );
}

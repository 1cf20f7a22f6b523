import { useMemo, useState, type ReactNode } from 'react';
import { formatPath } from '../../../shared/fields/field-path';
import type { Shape } from '../../../shared/fields/shape';
import { isNumeric } from '../../../shared/fields/value';
import { formatCount, plural } from '../../../shared/units';
import { seriesToken } from '../../kit/controls/colors';
import { ErrorNote } from '../../kit/controls/ErrorNote';
import { useEngine } from '../../kit/engine/state';
import { usePacedPlayhead } from '../../kit/engine/use-paced-playhead';
import { useReply } from '../../kit/engine/use-reply';
import { ValueChart } from '../plots/ValueChart';
import { useDecoder } from '../profiles/use-decoder';

const INTERVAL_MS = 100;
/** A longer array is a line. */
const MOST_BARS = 128;
/** A type may hold itself. */
const MOST_DEPTH = 4;

/** The paths, such as `svs[].cno`, of the numbers that are in exactly one array. */
function arraysIn(shapes: Shape[], parent: string, depth = 0, isInArray = false): string[] {
  return shapes.flatMap((shape) => {
    const isArray = shape.count !== undefined;
    const path = `${parent}.${formatPath([shape.name])}${isArray ? '[]' : ''}`;
    if ((isArray && isInArray) || depth > MOST_DEPTH) return [];
    if (shape.kind === 'group')
      return arraysIn(shape.fields, path, depth + 1, isArray || isInArray);
    return (isArray || isInArray) && isNumeric(shape.kind) && shape.kind !== 'bool' && !shape.labels
      ? path
      : [];
  });
}

/** An array of the latest record, across its index. */
export function ArrayView(): ReactNode {
  const decoder = useDecoder();
  const listed = useEngine(({ ids }) => ids.listed);
  const revision = useEngine(({ rows }) => rows.revision);
  const [choice, setChoice] = useState('');
  const arrays = useMemo(
    () =>
      listed.flatMap(({ id, color }) => {
        const message = decoder?.messageOf(id);
        if (!decoder || !message) return [];
        const suffix = decoder.hasSeveralIds(message) ? ` (id ${id})` : '';
        return arraysIn(decoder.fieldsOf(message), formatPath([message.name])).map((path) => ({
          id,
          color,
          path,
          name: path + suffix,
        }));
      }),
    [listed, decoder],
  );
  const array = arrays.find(({ name }) => name === choice) ?? arrays.at(0);
  const { time, record = 0 } = usePacedPlayhead(INTERVAL_MS);
  const { value, failure } = useReply(
    'latest.array',
    array && { time, record, id: array.id, path: array.path },
    revision,
  );
  const steps = useMemo(() => {
    const { values = [], unit = '' } = value ?? {};
    const describe = (k: number): string => `[${k}] ${values[k]} ${unit}`;
    return { values, first: 0, step: 1, isBars: values.length <= MOST_BARS, describe };
  }, [value]);

  if (!array)
    return (
      <p className="side-note">
        An array of numbers shows here. Choose a profile that gives this log one.
      </p>
    );
  return (
    <section className="chart-view" aria-label="Array">
      <header className="row">
        <select
          aria-label="Array field"
          value={array.name}
          onChange={({ target }) => setChoice(target.value)}
        >
          {arrays.map(({ name }) => (
            <option key={name}>{name}</option>
          ))}
        </select>
        <p className="muted figures">
          {value &&
            `${value.isCut ? 'The first ' : ''}${plural(value.values.length, 'value')} of record ${formatCount(value.n)}`}
          {value?.where && `, where ${value.where}`}
          {value === null && 'None before the playhead. Play, or press End.'}
        </p>
      </header>
      <ErrorNote failure={failure} />
      {steps.values.length > 0 && (
        <ValueChart
          label={`${array.name} across its index`}
          token={seriesToken(array.color)}
          steps={steps}
        />
      )}
    </section>
  );
}

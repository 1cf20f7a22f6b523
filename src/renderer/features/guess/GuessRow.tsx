import { ChartLine, Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { isOneOf, NUMBER_TYPES, widthOf } from '../../../shared/fields/field-types';
import { formatValue } from '../../../shared/fields/format-value';
import { NUMBER_READERS } from '../../../shared/fields/number-readers';
import type { FieldGuess } from '../../../shared/guess/fields/guess-fields';
import { toPrintable } from '../../../shared/hex';
import { Button, IconButton } from '../../kit/controls/Button';
import { Sparkline } from './Sparkline';

interface GuessRowProps {
  field: FieldGuess;
  shown: Uint8Array[];
  isAccepted: boolean;
  onChange(field: FieldGuess): void;
  onAccept(): void;
  onPlot(): void;
  onPoint(): void;
}

export function GuessRow({
  field,
  shown,
  isAccepted,
  onChange,
  onAccept,
  onPlot,
  onPoint,
}: GuessRowProps): ReactNode {
  const { name, offset, size, type, nature } = field;
  const whole = shown.filter(({ length }) => offset + size <= length);
  const values = type === 'text' ? [] : whole.map((bytes) => NUMBER_READERS[type](bytes, offset));
  const first =
    type === 'text'
      ? toPrintable(whole[0]?.subarray(offset, offset + size).filter(Boolean) ?? new Uint8Array())
      : formatValue({
          value: values[0] ?? null,
          kind: type.startsWith('f32') ? 'float32' : 'float64',
        });
  const room = shown[0].length - offset;
  const retype = (next: string): void =>
    onChange(
      isOneOf(NUMBER_TYPES, next)
        ? { ...field, type: next, size: widthOf(next) ?? size }
        : { ...field, type: 'text' },
    );
  return (
    <tr onPointerEnter={onPoint} onFocus={onPoint}>
      <td className="figures muted">{offset}</td>
      <td>
        <input
          aria-label={`Name of the field at ${offset}`}
          value={name}
          disabled={isAccepted}
          spellCheck={false}
          onChange={({ target }) => onChange({ ...field, name: target.value })}
        />
      </td>
      <td>
        <select
          aria-label={`Type of the field at ${offset}`}
          value={type}
          disabled={isAccepted}
          onChange={({ target }) => retype(target.value)}
        >
          {[
            ...NUMBER_TYPES.filter((one) => one === type || (widthOf(one) ?? 0) <= room),
            'text',
          ].map((one) => (
            <option key={one}>{one}</option>
          ))}
        </select>
      </td>
      <td className="muted">{nature}</td>
      <td>{type !== 'text' && <Sparkline values={values} />}</td>
      <td className="figures clip">{first}</td>
      <td>
        <div className="row">
          <Button
            small
            icon={isAccepted ? Check : undefined}
            disabled={isAccepted || !name.trim()}
            aria-label={`${isAccepted ? 'Accepted' : 'Accept'} ${name}`}
            onClick={onAccept}
          >
            {isAccepted ? 'Accepted' : 'Accept'}
          </Button>
          {type !== 'text' && (
            <IconButton small icon={ChartLine} label={`Accept and plot ${name}`} onClick={onPlot} />
          )}
        </div>
      </td>
    </tr>
  );
}

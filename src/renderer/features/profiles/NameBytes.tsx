import { useState, type ReactNode } from 'react';
import type { RecordDetails } from '../../../shared/api/view';
import { toHex } from '../../../shared/hex';
import { BINARY_TYPES, widthOf, type FieldType } from '../../../shared/fields/field-types';
import { plural } from '../../../shared/units';
import { call, type Input } from '../../kit/engine/call';
import type { ByteRange } from '../../kit/feature/byte-selection';
import { useBytes } from '../view/inspector/use-bytes';
import { Dialog } from '../../kit/controls/Dialog';
import { Field } from '../../kit/controls/Field';
import { preview, useFieldForm } from './field-form';
import { editProfileFile, useEditNote } from './profile-file';
import './profiles.css';
import { useDecoder } from './use-decoder';

type NewField = Input<'profile.addField'>['field'];
type Type = NewField['type'];

const PREVIEW_BYTES = 4096;
const SHOWN_BYTES = 16;
const USUAL_TYPES: Record<number, Type> = { 1: 'u8', 2: 'u16le', 4: 'i32le', 8: 'f64le' };

/** Several values' worth of selected bytes make an array. */
function countOf(type: Type, size: number): number | undefined {
  if (type === 'text' || type === 'bytes') return size;
  const count = Math.floor(size / (widthOf(type) ?? Infinity));
  return count > 1 ? count : undefined;
}

export function NameBytes({
  record,
  range,
  likely,
}: {
  record: RecordDetails;
  range: ByteRange;
  /** The types to offer first. */
  likely: FieldType[];
}): ReactNode {
  const size = range.end - range.start;
  const message = useDecoder()?.messageOf(record.id);
  const isNewMessage = !message || message.id === 'any';
  const [messageName, setMessageName] = useState(`Message${record.id}`.replace('-', '_'));
  const bytes = useBytes(record, range.start, PREVIEW_BYTES);
  const fitting = BINARY_TYPES.filter((type) => size === 1 || size % (widthOf(type) ?? 1) === 0);
  const types = [
    ...new Set([
      ...likely.flatMap((type) => fitting.filter((other) => other === type)),
      USUAL_TYPES[size] ?? 'bytes',
      ...fitting,
    ]),
  ];
  const placed = (type: Type) => ({ offset: range.start, type, count: countOf(type, size) });
  const form = useFieldForm({ name: '', type: types[0] }, types, (type) =>
    preview({ name: '', ...placed(type) }, bytes),
  );
  const field = {
    name: form.field.name,
    ...placed(form.field.type),
    scale: form.field.scale,
    unit: form.field.unit,
  };

  const run = (): Promise<boolean> => {
    form.check();
    return editProfileFile((saveAs) =>
      call('profile.addField', { n: record.n, messageName, field, saveAs }),
    );
  };
  return (
    <Dialog
      title={`Name ${plural(size, 'byte')} at offset ${range.start}`}
      width={480}
      submit={{ label: 'Add field', run, disabled: !field.name }}
      footer={<span className="muted clip">{useEditNote()}</span>}
    >
      {form.inputs}
      {isNewMessage && (
        <Field label="Message" hint={`The name for all records of id ${record.id}.`}>
          <input
            value={messageName}
            spellCheck={false}
            onChange={({ target }) => setMessageName(target.value)}
          />
        </Field>
      )}
      <div className="value-preview">
        <span className="mono muted">
          {toHex(bytes.subarray(0, Math.min(size, SHOWN_BYTES)), ' ')}
          {size > SHOWN_BYTES && '…'}
        </span>
        <output className="clip figures" aria-label="Value">
          {preview(field, bytes)} <span className="muted">{field.unit}</span>
        </output>
      </div>
    </Dialog>
  );
}

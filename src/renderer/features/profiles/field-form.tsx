import { useState, type ChangeEvent, type ComponentProps, type ReactNode } from 'react';
import { LogdeckError } from '../../../shared/errors';
import { constantValue } from '../../../shared/expressions/constant-value';
import { isBranch } from '../../../shared/fields/field-node';
import { isOneOf, NUMBER_TYPES, type FieldType } from '../../../shared/fields/field-types';
import { formatValue, listNodes } from '../../../shared/fields/format-value';
import type { Field as ProfileField } from '../../../shared/formats/struct/field';
import { Decoder } from '../../../shared/profiles/decoder';
import { Field } from '../../kit/controls/Field';
import './profiles.css';

const PREVIEW_LENGTH = 80;
const OPTION_LENGTH = 24;

/** `bytes` start where the field does. */
export function preview(field: ProfileField, bytes: Uint8Array): string {
  const messages = [{ id: 'any', name: '', fields: [{ ...field, offset: 0 }] }];
  const [node] = new Decoder({ name: '', body: [], messages }).decode(0, bytes)?.fields ?? [];
  if (!node) return 'does not fit';
  return isBranch(node) ? listNodes(node.children, PREVIEW_LENGTH) : formatValue(node);
}

interface FieldForm<Type> {
  /** What the inputs say, with no scale while that has a mistake. */
  field: { name: string; type: Type; scale?: number; unit?: string };
  /** Throws that mistake. */
  check(): void;
  inputs: ReactNode;
}

/** A field's name, type, scale and unit. `valueAs` shows what each of `types` would read. */
export function useFieldForm<Type extends FieldType>(
  initial: FieldForm<Type>['field'],
  types: Type[],
  valueAs?: (type: Type) => string,
): FieldForm<Type> {
  const [form, setForm] = useState({
    ...initial,
    scale: String(initial.scale ?? ''),
    unit: initial.unit ?? '',
  });
  const bind = (
    key: keyof typeof form,
  ): Pick<ComponentProps<'input'>, 'value' | 'spellCheck'> & {
    onChange(event: ChangeEvent<{ value: string }>): void;
  } => ({
    value: form[key],
    spellCheck: false,
    onChange: ({ target }) => setForm({ ...form, [key]: target.value }),
  });
  const isNumber = isOneOf([...NUMBER_TYPES, 'integer', 'decimal'], form.type);
  const scale = isNumber && form.scale.trim() ? constantValue(form.scale) : undefined;
  const isScaleBad = scale !== undefined && !Number.isFinite(scale);
  return {
    field: {
      name: form.name.trim(),
      type: form.type,
      scale: isScaleBad ? undefined : scale,
      unit: form.unit.trim() || undefined,
    },
    check() {
      const tip = 'Write 0.01, 1e-7, 1/256 or 180/pi.';
      if (isScaleBad) throw new LogdeckError('usage', `"${form.scale}" is not a scale.`, tip);
    },
    inputs: (
      <div className="form-columns">
        <Field label="Name">
          <input {...bind('name')} onFocus={({ target }) => target.select()} />
        </Field>
        <Field label="Type">
          <select {...bind('type')}>
            {types.map((type) => (
              <option key={type} value={type}>
                {valueAs ? `${type} – ${valueAs(type).slice(0, OPTION_LENGTH)}` : type}
              </option>
            ))}
          </select>
        </Field>
        <Field label="Scale">
          <input
            placeholder="Such as 0.01 or 180/pi"
            disabled={!isNumber}
            aria-invalid={isScaleBad}
            {...bind('scale')}
          />
        </Field>
        <Field label="Unit">
          <input {...bind('unit')} />
        </Field>
      </div>
    ),
  };
}

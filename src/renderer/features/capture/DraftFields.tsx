import type { ComponentProps, ReactNode } from 'react';
import { Field } from '../../kit/controls/Field';

interface DraftFieldProps {
  label: string;
  value: string;
  onChange(value: string): void;
  /** How many of its row's columns it takes. */
  span?: number;
}

type TextFieldProps = DraftFieldProps & Omit<ComponentProps<'input'>, 'onChange'>;

export function TextField({ label, onChange, span = 1, ...input }: TextFieldProps): ReactNode {
  return (
    <div style={{ gridColumn: `span ${span}` }}>
      <Field label={label}>
        <input
          spellCheck={false}
          autoComplete="off"
          onChange={({ target }) => onChange(target.value)}
          {...input}
        />
      </Field>
    </div>
  );
}

interface ChoiceFieldProps extends DraftFieldProps {
  /** Values, or labels by value. */
  options: readonly (string | number)[] | Record<string, string>;
}

export function ChoiceField({
  label,
  value,
  onChange,
  span = 1,
  options,
}: ChoiceFieldProps): ReactNode {
  const entries = Array.isArray(options)
    ? options.map((option) => [option, option])
    : Object.entries(options);
  return (
    <div style={{ gridColumn: `span ${span}` }}>
      <Field label={label}>
        <select value={value} onChange={({ target }) => onChange(target.value)}>
          {entries.map(([option, text]) => (
            <option key={option} value={option}>
              {text}
            </option>
          ))}
        </select>
      </Field>
    </div>
  );
}

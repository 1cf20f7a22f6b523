import { useId, type ReactNode } from 'react';

interface ChoiceProps {
  /** Makes it a radio button of this group, in place of a checkbox. */
  group?: string;
  label: string;
  detail?: string;
  checked: boolean;
  disabled?: boolean;
  onChange(checked: boolean): void;
}

/** A checkbox or radio button with its name, and a muted line of detail after it. */
export function Choice({ group, label, detail, onChange, ...rest }: ChoiceProps): ReactNode {
  const id = useId();
  return (
    <label className="tool-choice">
      <input
        type={group ? 'radio' : 'checkbox'}
        name={group}
        aria-label={label}
        aria-describedby={id}
        onChange={({ target }) => onChange(target.checked)}
        {...rest}
      />
      <span>{label}</span>
      <span id={id} className="muted figures">
        {detail}
      </span>
    </label>
  );
}

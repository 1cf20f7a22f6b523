import type { ComponentProps, ReactNode } from 'react';
import type { Suggestions } from './use-suggestions';

/** For the input that the list `id` completes. */
export function choiceProps(id: string, { choices, active }: Suggestions): ComponentProps<'input'> {
  return {
    role: 'combobox',
    'aria-autocomplete': 'list',
    'aria-expanded': choices.length > 0,
    'aria-controls': id,
    'aria-activedescendant': active >= 0 ? `${id}-${active}` : undefined,
    spellCheck: false,
    autoComplete: 'off',
  };
}

interface ChoiceListProps {
  id: string;
  className?: string;
  suggestions: Suggestions;
  onTake(index: number): void;
}

export function ChoiceList({ id, className, suggestions, onTake }: ChoiceListProps): ReactNode {
  const { choices, active } = suggestions;
  return (
    <ul
      id={id}
      className={className}
      role="listbox"
      aria-label="Suggestions"
      tabIndex={-1}
      hidden={choices.length === 0}
    >
      {choices.map(({ text, hint }, index) => (
        <li
          key={text}
          id={`${id}-${index}`}
          className="menu-item"
          role="option"
          aria-selected={index === active}
          data-highlighted={index === active || undefined}
          ref={(item) => void (index === active && item?.scrollIntoView({ block: 'nearest' }))}
          onMouseDown={(event) => event.preventDefault()}
          onClick={() => onTake(index)}
        >
          <span className="mono grow clip">{text}</span>
          <span className="muted clip">{hint}</span>
        </li>
      ))}
    </ul>
  );
}

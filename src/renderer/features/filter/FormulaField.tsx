import { useId, useRef, type KeyboardEvent, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { checkFormula } from '../../../shared/expressions/compiled-formula';
import { MAX_FILTER_LENGTH } from '../../../shared/limits';
import { ErrorNote } from '../../kit/controls/ErrorNote';
import { Field } from '../../kit/controls/Field';
import { useDecoder } from '../profiles/use-decoder';
import { ChoiceList, choiceProps } from './ChoiceList';
import './filter.css';
import { useSuggestions } from './use-suggestions';

interface FormulaFieldProps {
  label: string;
  hint?: ReactNode;
  text: string;
  /** While the text is something else, such as a search, it is neither completed nor checked. */
  isResting?: boolean;
  onChange(text: string): void;
}

/** A field of a dialog for a formula, which is completed and checked as it is typed. */
export function FormulaField({
  label,
  hint,
  text,
  isResting,
  onChange,
}: FormulaFieldProps): ReactNode {
  const listId = useId();
  const input = useRef<HTMLInputElement>(null);
  const decoder = useDecoder();
  const offered = useSuggestions(text, decoder);
  const suggestions = isResting ? { ...offered, choices: [], active: -1 } : offered;
  const { choices, active, start, end } = suggestions;
  const mistake =
    !isResting && text.trim() && choices.length === 0 ? checkFormula(text, decoder) : undefined;

  const take = (index: number): void => {
    const choice = choices[index].text;
    const caret = start + choice.length;
    flushSync(() => onChange(text.slice(0, start) + choice + text.slice(end)));
    input.current?.setSelectionRange(caret, caret);
    suggestions.show(choice.endsWith('.') ? { caret } : undefined);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const { key, shiftKey, nativeEvent } = event;
    if (choices.length === 0 || nativeEvent.isComposing) return;
    if (key === 'ArrowDown' || key === 'ArrowUp') suggestions.move(key === 'ArrowDown' ? 1 : -1);
    else if (key === 'Enter' && active >= 0) take(active);
    else if (key === 'Tab' && !shiftKey) take(Math.max(active, 0));
    else return;
    event.preventDefault();
  };
  return (
    <>
      <Field label={label} hint={hint}>
        <input
          ref={input}
          className="mono"
          {...choiceProps(listId, suggestions)}
          aria-invalid={mistake !== undefined}
          maxLength={MAX_FILTER_LENGTH}
          value={text}
          onChange={({ target: { value, selectionStart } }) => {
            onChange(value);
            suggestions.show({ caret: selectionStart ?? value.length });
          }}
          onKeyDown={onKeyDown}
        />
      </Field>
      <div className="formula-help" hidden={isResting}>
        <ChoiceList id={listId} suggestions={suggestions} onTake={take} />
        <ErrorNote
          failure={
            mistake && {
              message: `Column ${mistake.at.start + 1}: ${mistake.fault}`,
              tip: mistake.tip,
            }
          }
        />
      </div>
    </>
  );
}

import { Check, CornerDownLeft, Funnel, History, TriangleAlert, X } from 'lucide-react';
import { createRef, useMemo, useState, type KeyboardEvent, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { MAX_FILTER_LENGTH } from '../../../shared/limits';
import { checkFilter } from '../../../shared/expressions/compile-filter';
import { act } from '../../kit/engine/call';
import { useEngine } from '../../kit/engine/state';
import { useDecoder } from '../profiles/use-decoder';
import { IconButton } from '../../kit/controls/Button';
import { ErrorNote } from '../../kit/controls/ErrorNote';
import { ChoiceList, choiceProps } from './ChoiceList';
import './filter.css';
import { useSuggestions } from './use-suggestions';

export const filterInput = createRef<HTMLInputElement>();

/** The text being typed. It starts afresh whenever the engine's filter changes. */
function useDraft(applied: string): [string, (text: string) => void] {
  const [draft, setDraft] = useState({ of: applied, text: applied });
  if (draft.of !== applied) setDraft({ of: applied, text: applied });
  return [draft.text, (text) => setDraft({ of: applied, text })];
}

export function FilterBar(): ReactNode {
  const applied = useEngine(({ query }) => query.filter);
  const hasHistory = useEngine(({ filterHistory }) => filterHistory.length > 0);
  const decoder = useDecoder();
  const [text, setText] = useDraft(applied);
  const [scrolled, setScrolled] = useState(0);
  const error = useMemo(() => checkFilter(text, decoder), [text, decoder]);
  const suggestions = useSuggestions(text, decoder);
  const { choices, active, start, end } = suggestions;

  const apply = (filter: string): void => {
    setText(filter);
    suggestions.show(undefined);
    if (!checkFilter(filter, decoder)) act('filter.set', { filter });
  };
  const take = (index: number): void => {
    const choice = choices[index].text;
    if (suggestions.offer === 'history') return apply(choice);
    const caret = start + choice.length;
    flushSync(() => setText(text.slice(0, start) + choice + text.slice(end)));
    filterInput.current?.setSelectionRange(caret, caret);
    suggestions.show(choice.endsWith('.') ? { caret } : undefined);
  };
  const onKeyDown = (event: KeyboardEvent<HTMLInputElement>): void => {
    const { key, shiftKey, currentTarget, nativeEvent } = event;
    const completes = typeof suggestions.offer === 'object' && choices.length > 0;
    if (nativeEvent.isComposing) return;
    if (key === 'ArrowDown' || key === 'ArrowUp') suggestions.move(key === 'ArrowDown' ? 1 : -1);
    else if (key === 'Enter' && active >= 0) take(active);
    else if (key === 'Enter') apply(text);
    else if (key === 'Tab' && !shiftKey && completes) take(Math.max(active, 0));
    else if (key === 'Escape' && choices.length > 0) suggestions.show(undefined);
    else if (key === 'Escape') {
      setText(applied);
      currentTarget.blur();
    } else return;
    event.preventDefault();
  };

  const isApplied = !error && text.trim() === applied;
  // A name that can still be completed is not marked as a mistake.
  const mistake = choices.length === 0 ? error : undefined;
  const [Icon, status] = mistake
    ? [TriangleAlert, 'The filter has a mistake, and is not in use']
    : isApplied
      ? [Check, 'The filter is in use']
      : [CornerDownLeft, 'Press Enter to use the filter'];
  return (
    <div className="filter-bar" role="search" aria-label="Filter">
      <Funnel className="muted" aria-hidden />
      <div className="filter-text mono">
        <input
          ref={filterInput}
          {...choiceProps('filter-choices', suggestions)}
          aria-label="Filter"
          aria-invalid={error !== undefined}
          placeholder="Filter, such as id == 7 && size > 16"
          maxLength={MAX_FILTER_LENGTH + 1}
          value={text}
          onChange={({ target: { value, selectionStart } }) => {
            setText(value);
            suggestions.show({ caret: selectionStart ?? value.length });
          }}
          onKeyDown={onKeyDown}
          onPointerDown={() => suggestions.show(undefined)}
          onScroll={(event) => setScrolled(event.currentTarget.scrollLeft)}
          onBlur={() => suggestions.show(undefined)}
        />
        {mistake && (
          <div className="filter-marks" style={{ textIndent: -scrolled }} aria-hidden>
            {text.slice(0, mistake.at.start)}
            <u>{text.slice(mistake.at.start, mistake.at.end) || ' '}</u>
          </div>
        )}
      </div>
      {(text || applied) && (
        <>
          <span
            className={`filter-status ${mistake ? 'bad' : isApplied ? 'good' : ''}`}
            title={status}
          >
            <Icon role="img" aria-label={status} />
          </span>
          <IconButton small icon={X} label="Clear the filter" onClick={() => apply('')} />
        </>
      )}
      <IconButton
        small
        icon={History}
        label="Earlier filters"
        disabled={!hasHistory}
        onClick={() => {
          filterInput.current?.focus();
          suggestions.show('history');
        }}
      />
      <ChoiceList
        id="filter-choices"
        className="menu filter-popup"
        suggestions={suggestions}
        onTake={take}
      />
      {mistake && (
        <div className="menu filter-popup filter-error">
          <ErrorNote
            failure={{
              message: `Column ${mistake.at.start + 1}: ${mistake.fault}`,
              tip: mistake.tip,
            }}
          />
        </div>
      )}
    </div>
  );
}

import { ChevronDown, ChevronUp, Search, X } from 'lucide-react';
import type { KeyboardEvent, ReactNode } from 'react';
import { MAX_FILTER_LENGTH } from '../../../shared/limits';
import { hasLog } from '../../kit/commands/command';
import { useEngine } from '../../kit/engine/state';
import { Button, IconButton } from '../../kit/controls/Button';
import './filter.css';
import { findInput, findNext, useFind } from './find';

function close(): void {
  useFind.setState({ isOpen: false, outcome: '' });
}

function onKeyDown({ key, shiftKey }: KeyboardEvent): void {
  if (key === 'Enter') void findNext(shiftKey ? -1 : 1);
  if (key === 'Escape') close();
}

export function FindBar(): ReactNode {
  const { isOpen, text, as, outcome } = useFind();
  if (!useEngine(hasLog) || !isOpen) return null;
  return (
    <div className="banner find-bar" role="search" aria-label="Find">
      <Search className="muted" aria-hidden />
      <input
        ref={findInput}
        className="mono"
        aria-label="Find in payloads"
        placeholder={as === 'hex' ? 'Bytes, such as DE AD' : 'Text in a payload'}
        spellCheck={false}
        maxLength={MAX_FILTER_LENGTH}
        value={text}
        onChange={(event) => useFind.setState({ text: event.target.value, outcome: '' })}
        onKeyDown={onKeyDown}
      />
      {(['text', 'hex'] as const).map((other) => (
        <Button
          key={other}
          small
          look="quiet"
          aria-pressed={other === as}
          onClick={() => useFind.setState({ as: other, outcome: '' })}
        >
          {other === 'hex' ? 'Hex' : 'Text'}
        </Button>
      ))}
      <IconButton small icon={ChevronUp} label="Find previous" onClick={() => findNext(-1)} />
      <IconButton small icon={ChevronDown} label="Find next" onClick={() => findNext(1)} />
      <output className="grow clip muted figures">{outcome}</output>
      <IconButton small icon={X} label="Close find" onClick={close} />
    </div>
  );
}

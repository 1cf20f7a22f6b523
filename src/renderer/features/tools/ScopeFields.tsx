import type { ReactNode } from 'react';
import type { Scope } from '../../../shared/api/tools';
import { toSeconds } from '../../../shared/time';
import { formatCount, formatDuration, plural } from '../../../shared/units';
import { useEngine } from '../../kit/engine/state';
import { formatClock } from '../../kit/controls/format';
import { Choice } from './Choice';

/** A tool starts out working on what the user sees. */
export const AS_SHOWN: Scope = { filter: true, range: true };

interface ScopeFieldsProps {
  legend?: string;
  scope: Scope;
  onChange(scope: Scope): void;
}

export function ScopeFields({ legend = 'Records', scope, onChange }: ScopeFieldsProps): ReactNode {
  const records = useEngine(({ log }) => log?.records ?? 0);
  const base = useEngine(({ log }) => log?.base ?? 0n);
  const range = useEngine(({ playOptions }) => playOptions.range);
  const { filtered, count, scanning } = useEngine(({ rows }) => rows);
  const soFar = scanning === undefined ? '' : ' so far';
  return (
    <fieldset className="tool-group">
      <legend>{legend}</legend>
      {range && (
        <Choice
          label="Only the selected range"
          detail={`${formatClock(range.from - base)} – ${formatClock(range.to - base)} · ${formatDuration(toSeconds(range.to - range.from))}`}
          checked={scope.range}
          onChange={(range) => onChange({ ...scope, range })}
        />
      )}
      {filtered && (
        <Choice
          label="Only what the filter shows"
          detail={`${formatCount(count)} of ${plural(records, 'record')}${soFar}`}
          checked={scope.filter}
          onChange={(filter) => onChange({ ...scope, filter })}
        />
      )}
      {!range && !filtered && (
        <p className="muted">
          All {formatCount(records)}. To take fewer, first drag a range on the timeline, hide ids or
          set a filter.
        </p>
      )}
    </fieldset>
  );
}

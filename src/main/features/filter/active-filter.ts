import { EventEmitter } from 'node:events';
import type { Decoder } from '../../../shared/profiles/decoder';
import { checkFilter } from '../../../shared/expressions/compile-filter';
import { activeProfile } from '../profiles/active-profile';
import { oncePerSession } from '../../engine/session/once-per-session';
import type { Session } from '../../engine/session/session';
import { profileDescriber } from './profile-describer';

function hasField(decoder: Decoder, path: string): boolean {
  try {
    decoder.field(path);
    return true;
  } catch {
    return false;
  }
}

/**
 * The filter bar's text and the list's field columns. What names a field that the profile lacks is
 * kept, and takes effect once the profile has it. Both end with the log.
 */
class ActiveFilter extends EventEmitter<{ changed: [] }> {
  filter = '';
  columns: string[] = [];

  constructor(private readonly session: Session) {
    super();
    activeProfile(session).on('changed', () => {
      this.setColumns(this.columns);
      this.setFilter(this.filter);
    });
    session.on('closing', () => {
      this.setColumns([]);
      this.setFilter('');
    });
  }

  setFilter(filter: string): void {
    const { decoder } = activeProfile(this.session);
    const applies = filter !== '' && !checkFilter(filter, decoder);
    this.filter = filter;
    if (applies || this.session.filter.conditions) {
      this.session.filter.setConditions(
        applies ? { where: filter, profile: decoder?.profile } : undefined,
      );
    }
    this.emit('changed');
  }

  setColumns(columns: string[]): void {
    const { decoder } = activeProfile(this.session);
    this.columns = columns;
    const known = columns.filter((path) => decoder && hasField(decoder, path));
    this.session.setDescriber(decoder && profileDescriber(decoder, known));
    this.emit('changed');
  }
}

export const activeFilter = oncePerSession((session) => new ActiveFilter(session));

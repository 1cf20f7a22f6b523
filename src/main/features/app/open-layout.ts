import { EventEmitter } from 'node:events';
import type { Settings } from '../../../shared/api/settings';
import { oncePerSession } from '../../engine/session/once-per-session';
import type { Session } from '../../engine/session/session';

type Layout = Pick<Settings, 'layout' | 'arrangement'>;

/** One window's views and their sizes. A log starts with those that the user last chose anywhere. */
class OpenLayout extends EventEmitter<{ changed: [] }> {
  private own?: Layout;

  constructor(private readonly session: Session) {
    super();
    session.on('opened', () => (this.own ??= this.value));
    session.on('closing', () => {
      this.own = undefined;
      session.state.touch('settings');
    });
  }

  get value(): Layout {
    const { layout, arrangement } = this.own ?? this.session.settings.value;
    return { layout, arrangement };
  }

  /** With no log open there is nothing to lay out. */
  change({
    layout = this.value.layout,
    arrangement = this.value.arrangement,
  }: Partial<Layout>): void {
    if (!this.session.parts) return;
    this.own = { layout, arrangement };
    this.session.state.touch('settings');
    this.emit('changed');
  }
}

export const openLayout = oncePerSession((session) => new OpenLayout(session));

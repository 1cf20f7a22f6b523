import { randomUUID } from 'node:crypto';
import { windowRequests } from '../../../shared/api/windows';
import { dispatcher, type Dispatch } from '../../engine/session/dispatch';
import type { Engine, ServedSession } from '../assembly/engine';

/** A session outlasts its page by this long, since a reload looks like closing it. */
const GRACE_MS = 60_000;

interface WebWindow {
  served: ServedSession;
  pages: number;
  timer?: NodeJS.Timeout;
}

/** The sessions behind a browser's windows. The printed URL always leads to the first. */
export class WebWindows {
  private readonly windows = new Map<string, WebWindow>();

  constructor(private readonly engine: Engine) {}

  /** A window whose session has ended gets an empty one. Call `leave` when the page has gone. */
  join(id: string | null): { dispatch: Dispatch; leave(): void } {
    if (id === null) return { dispatch: this.dispatchTo(this.engine.first), leave() {} };
    const window = this.windows.get(id) ?? this.add(id);
    window.pages++;
    const leave = (): void => {
      window.pages--;
      window.timer?.refresh();
    };
    return { dispatch: this.dispatchTo(window.served), leave };
  }

  close(): void {
    for (const { timer } of this.windows.values()) clearInterval(timer);
  }

  private add(id: string): WebWindow {
    const window: WebWindow = { served: this.engine.addSession(), pages: 0 };
    // A recording goes on with no page, as it does in the first window.
    window.timer = setInterval(() => {
      if (window.pages > 0 || window.served.activities().length > 0) return;
      clearInterval(window.timer);
      this.windows.delete(id);
      void window.served.close();
    }, GRACE_MS).unref();
    this.windows.set(id, window);
    return window;
  }

  private dispatchTo(served: ServedSession): Dispatch {
    const open = ({ paths }: { paths?: string[] }): string => {
      const id = randomUUID();
      const { session } = this.add(id).served;
      if (paths) session.open(paths).catch(session.reports.fail);
      return id;
    };
    return dispatcher(windowRequests, { 'windows.open': open }, served.dispatch);
  }
}

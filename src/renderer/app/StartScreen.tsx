import { FileClock } from 'lucide-react';
import type { ReactNode } from 'react';
import icon from '../../../resources/icon.svg';
import { act } from '../kit/engine/call';
import { useEngine } from '../kit/engine/state';
import { Slot } from '../kit/feature/Slot';
import { Button } from '../kit/controls/Button';
import './start.css';

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export function StartScreen(): ReactNode {
  const recent = useEngine((state) => state.recent);
  return (
    <main className="start">
      <div className="start-column">
        <div className="start-title">
          <img src={icon} alt="" />
          <div>
            <h2>Logdeck</h2>
            <p className="muted">Inspect, record and replay .binlog files.</p>
          </div>
        </div>
        <div className="start-cards">
          <Slot name="StartCard" />
        </div>
        <section aria-label="Recent logs">
          <div className="row start-recent-head">
            <h3 className="grow">Recent logs</h3>
            {recent.length > 0 && (
              <Button small look="quiet" onClick={() => act('recent.clear')}>
                Clear
              </Button>
            )}
          </div>
          {recent.length === 0 && (
            <p className="start-drop muted">
              None yet. Drop .binlog files or a folder anywhere on this window.
            </p>
          )}
          {recent.map(({ title, folder, openedAt }) => (
            <button
              key={openedAt}
              type="button"
              className="start-recent row"
              onClick={() => act('recent.open', { openedAt })}
            >
              <FileClock aria-hidden className="muted" />
              <span className="clip">{title}</span>
              <span className="clip grow muted">{folder}</span>
              <span className="muted figures">{WHEN.format(openedAt)}</span>
            </button>
          ))}
        </section>
      </div>
    </main>
  );
}

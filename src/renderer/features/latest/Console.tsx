import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { textFieldsOf } from '../../../shared/plots/text-lines';
import { Dot } from '../../kit/controls/Dot';
import { ErrorNote } from '../../kit/controls/ErrorNote';
import { formatClock, idName } from '../../kit/controls/format';
import { oneTabStop } from '../../kit/controls/one-tab-stop';
import { act } from '../../kit/engine/call';
import { useEngine } from '../../kit/engine/state';
import { usePacedPlayhead } from '../../kit/engine/use-paced-playhead';
import { useReply } from '../../kit/engine/use-reply';
import { useDecoder } from '../profiles/use-decoder';

const INTERVAL_MS = 300;

/** The text fields up to the playhead, as the lines of a terminal. */
export function Console(): ReactNode {
  const decoder = useDecoder();
  const listed = useEngine(({ ids }) => ids.listed);
  const base = useEngine(({ log }) => log?.base ?? 0n);
  const revision = useEngine(({ rows }) => rows.revision);
  const [choice, setChoice] = useState('');
  const speaking = useMemo(
    () =>
      listed.filter(({ id }) => {
        const message = decoder?.messageOf(id);
        return decoder && message && textFieldsOf(decoder, message).texts.length > 0;
      }),
    [listed, decoder],
  );
  const chosen = speaking.filter(({ id }) => String(id) === choice);
  const ids = (chosen.length > 0 ? chosen : speaking).map(({ id }) => id);
  const { time, record = 0 } = usePacedPlayhead(INTERVAL_MS);
  const { value: lines, failure } = useReply(
    'latest.texts',
    ids.length > 0 ? { time, record, ids } : undefined,
    revision,
  );
  const scroller = useRef<HTMLDivElement>(null);
  const newest = lines?.at(-1)?.n;
  useEffect(
    () => void scroller.current?.scrollTo({ top: scroller.current.scrollHeight }),
    [newest],
  );

  if (speaking.length === 0) {
    return (
      <p className="side-note">Text fields show here. Choose a profile that gives this log one.</p>
    );
  }
  return (
    <section className="chart-view" aria-label="Console">
      <header className="row">
        <select
          aria-label="Message"
          value={choice}
          onChange={({ target }) => setChoice(target.value)}
        >
          <option value="">All text</option>
          {speaking.map((label) => (
            <option key={label.id} value={label.id}>
              {idName(label)}
            </option>
          ))}
        </select>
        <p className="muted">
          {lines?.length === 0 && 'None before the playhead. Play, or press End.'}
        </p>
      </header>
      <ErrorNote failure={failure} />
      <div className="console" ref={scroller}>
        <ol ref={oneTabStop}>
          {lines?.map(({ n, time, id, states, text }) => {
            const label = speaking.find((one) => one.id === id);
            return (
              <li key={n}>
                <button type="button" onClick={() => act('player.seek', { record: n })}>
                  <span className="muted figures">{formatClock(time - base)}</span>{' '}
                  {label && <Dot color={label.color} />}
                  <span className="muted">
                    {label && idName(label)} {states}
                  </span>{' '}
                  <span className="mono">{text}</span>
                </button>
              </li>
            );
          })}
        </ol>
      </div>
    </section>
  );
}

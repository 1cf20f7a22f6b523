import type { ReactNode } from 'react';
import type { State } from '../../../shared/api';
import type { DropoutsState } from '../../../shared/api/dropouts';
import { toSeconds } from '../../../shared/time';
import { formatCount, formatDuration } from '../../../shared/units';
import { act } from '../../kit/engine/call';
import { useEngine } from '../../kit/engine/state';
import '../marks/marks.css';
import { rulerTime } from '../marks/ruler-time';
import type { Feature } from '../../kit/feature/feature';
import { showSpan, toAxis } from '../view/timeline/viewport';
import { Button } from '../../kit/controls/Button';
import { Dot } from '../../kit/controls/Dot';
import { idName } from '../../kit/controls/format';
import { ProgressBar } from '../../kit/controls/ProgressBar';
import { oneTabStop } from '../../kit/controls/one-tab-stop';

/** A dropout is shown with this many times its length on either side. */
const SURROUNDINGS = 3;

function DropoutItem({
  dropout,
}: {
  dropout: DropoutsState['dropouts']['listed'][number];
}): ReactNode {
  const { record, from, to, usual, isFinal, color } = dropout;
  const seconds = toSeconds(to - from);
  const length = formatDuration(seconds);
  const show = (): void => {
    act('player.seek', { record });
    showSpan({
      from: toAxis(from) - SURROUNDINGS * seconds,
      to: toAxis(to) + SURROUNDINGS * seconds,
    });
  };
  const title = `Silent for ${isFinal ? 'the last ' : ''}${length}; its usual interval is ${formatDuration(usual)}`;
  return (
    <li className="side-item moment">
      <button type="button" className="row grow" title={title} onClick={show}>
        <span className="muted figures">{rulerTime(from)}</span> <Dot color={color} />
        <span className="grow clip">{idName(dropout)}</span>{' '}
        <span className="figures">{isFinal ? 'to the end' : length}</span>
      </button>
    </li>
  );
}

function knownTotal({
  dropouts: { total, scanning, awaitsRequest },
  log,
}: State): number | undefined {
  return awaitsRequest || log?.indexing !== undefined || scanning !== undefined ? undefined : total;
}

function DropoutList(): ReactNode {
  const { total, listed, scanning, awaitsRequest } = useEngine((state) => state.dropouts);
  const isKnown = useEngine(knownTotal) !== undefined;
  return (
    <section aria-label="Dropouts">
      <ul ref={oneTabStop}>
        {listed.map((dropout) => (
          <DropoutItem key={dropout.record} dropout={dropout} />
        ))}
      </ul>
      {total > listed.length && (
        <p className="side-note">Only the longest {formatCount(listed.length)} are listed.</p>
      )}
      {isKnown && total === 0 && <p className="side-note">No id falls silent.</p>}
      {!isKnown && (
        <div className="side-note row">
          {awaitsRequest ? (
            <Button small title="Reads the whole log" onClick={() => act('dropouts.find')}>
              Look for dropouts
            </Button>
          ) : (
            <>
              Looking <ProgressBar label="Looking for dropouts" fraction={scanning ?? 0} />
            </>
          )}
        </div>
      )}
    </section>
  );
}

export const dropoutsFeature: Feature = {
  views: [
    { id: 'dropouts', title: 'Dropouts', home: 'moments', Content: DropoutList, count: knownTotal },
  ],
};

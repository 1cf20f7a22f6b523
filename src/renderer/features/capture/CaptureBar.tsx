import { Circle, Pause, Square, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { CaptureStatus } from '../../../shared/capture/capture-status';
import { deletedParts, describeMatches } from '../../../shared/capture/describe-status';
import { describeEvent } from '../../../shared/capture/recording-event';
import { sumCounts } from '../../../shared/capture/source-stream';
import { formatCount, formatSize, plural } from '../../../shared/units';
import { act } from '../../kit/engine/call';
import { useEngine } from '../../kit/engine/state';
import { Button } from '../../kit/controls/Button';
import { formatClock } from '../../kit/controls/format';
import { CommandButtons } from './CommandButtons';
import { Faults } from './Faults';
import { LinkLight } from './LinkLight';
import { SendBox } from './SendBox';
import './capture.css';

function warningsOf({ devices, spaceWarning, lostRecords }: CaptureStatus): string[] {
  const loss = (kind: 'dropped' | 'removed', count: number | null, device?: string): string =>
    count ? `${describeEvent({ kind, from: 0n, count, device })}.` : '';
  return [
    ...devices.map(({ problem }) => (problem ? `${problem.message} ${problem.tip ?? ''}` : '')),
    ...devices.map(({ warning }) => warning ?? ''),
    ...devices.map(({ dropped, device }) => loss('dropped', dropped, device)),
    loss('removed', lostRecords),
    spaceWarning ?? '',
  ].filter(Boolean);
}

export function CaptureBar(): ReactNode {
  const capture = useEngine((state) => state.capture);
  if (!capture) return null;
  const { paused, time, records, bytes, recordsPerSecond, bytesPerSecond, devices } = capture;
  const { trigger, deleted } = capture;
  const mode = paused ? 'Paused' : trigger?.isKeeping === false ? 'Armed' : 'Recording';
  return (
    <section className="capture-bar figures" aria-label="Capture">
      <div className="capture-line">
        <strong className={`recording ${mode.toLowerCase()}`}>
          <span className="dot" />
          {mode} {formatClock(time, 0)}
        </strong>
        <Button
          small
          icon={paused ? Circle : Pause}
          onClick={() => act('capture.pause', { paused: !paused })}
        >
          {paused ? 'Resume' : 'Pause recording'}
        </Button>
        <Button
          small
          icon={Square}
          title="Stop recording (Ctrl+E)"
          onClick={() => act('capture.stop')}
        >
          Stop
        </Button>
        {!capture.shown && (
          <Button small look="primary" onClick={() => act('capture.show')}>
            Show the recording
          </Button>
        )}
        <div className="links">
          {devices.map((device) => (
            <LinkLight key={device.device} status={device} />
          ))}
        </div>
        <div className="capture-counts">
          <span title={`${plural(records, 'record')} and ${formatSize(bytes)} so far`}>
            {formatCount(Math.round(recordsPerSecond))} records/s ·{' '}
            {formatSize(Math.round(bytesPerSecond))}/s
          </span>
          <Faults counts={sumCounts(devices)} />
          {trigger && (
            <span className={trigger.matches > 0 ? undefined : 'muted'}>
              {describeMatches(trigger.matches)}
            </span>
          )}
          {deletedParts(capture) > 0 && (
            <span className="muted" title={`With ${plural(deleted.records, 'record')} of this run`}>
              {plural(deletedParts(capture), 'old part')} deleted
            </span>
          )}
        </div>
        <SendBox devices={devices} />
      </div>
      <CommandButtons commands={capture.commands} />
      {warningsOf(capture).map((warning) => (
        <p key={warning} className="row fault" role="alert">
          <TriangleAlert aria-hidden />
          {warning}
        </p>
      ))}
    </section>
  );
}

import { Circle, Pause, Square, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { sumCounts } from '../../../shared/capture/source-stream';
import { formatCount, formatSize, plural } from '../../../shared/units';
import { act } from '../../kit/engine/call';
import { useEngine } from '../../kit/engine/state';
import { Button } from '../../kit/controls/Button';
import { formatClock } from '../../kit/controls/format';
import { Faults } from './Faults';
import { LinkLight } from './LinkLight';
import { SendBox } from './SendBox';
import './capture.css';

export function CaptureBar(): ReactNode {
  const capture = useEngine((state) => state.capture);
  if (!capture) return null;
  const { paused, time, records, bytes, recordsPerSecond, bytesPerSecond, devices } = capture;
  const problems = devices.flatMap(({ problem }) =>
    problem ? `${problem.message} ${problem.tip ?? ''}` : [],
  );
  const warnings = capture.spaceWarning ? [...problems, capture.spaceWarning] : problems;
  return (
    <section className="capture-bar figures" aria-label="Capture">
      <div className="capture-line">
        <strong className={paused ? 'recording paused' : 'recording'}>
          <span className="dot" />
          {paused ? 'Paused' : 'Recording'} {formatClock(time, 0)}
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
        </div>
        <SendBox devices={devices} />
      </div>
      {warnings.map((warning) => (
        <p key={warning} className="row fault" role="alert">
          <TriangleAlert aria-hidden />
          {warning}
        </p>
      ))}
    </section>
  );
}

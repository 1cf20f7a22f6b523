import { CircleAlert, CircleCheck, CircleHelp } from 'lucide-react';
import type { ReactNode } from 'react';
import type { LogDamage } from '../../../shared/binlog/log';
import { baseName } from '../../../shared/binlog/part-name';
import { formatCount } from '../../../shared/units';
import type { Reply } from '../../kit/engine/call';
import { Dialog } from '../../kit/controls/Dialog';

interface CheckDialogProps {
  report: Reply<'tools.check'>;
  /** Gives false if the user thinks better of it. */
  onRepair(): Promise<boolean>;
}

const MAX_LISTED_DOUBTS = 200;

const VERDICTS = {
  sound: {
    Icon: CircleCheck,
    tone: 'sound',
    advice: 'A log has no checksums, so a changed byte within a payload cannot be seen.',
  },
  'in doubt': {
    Icon: CircleHelp,
    tone: 'doubtful',
    advice:
      'These records are shown as the file has them. Their bytes cannot tell whether they were written so: look at each.',
  },
  damaged: {
    Icon: CircleAlert,
    tone: 'damaged',
    advice: 'Repair writes the readable records to a new log, and leaves this one as it is.',
  },
};

export function CheckDialog({ report, onRepair }: CheckDialogProps): ReactNode {
  const { verdict, damage, doubts, unreadable, unlisted, summary, parts } = report;
  const { Icon, tone, advice } = VERDICTS[verdict];
  return (
    <Dialog
      title="Check for damage"
      width={verdict === 'sound' ? 480 : 720}
      submit={verdict === 'damaged' ? { label: 'Repair…', run: onRepair } : undefined}
    >
      <p className={`row tool-verdict ${tone}`}>
        <Icon aria-hidden />
        {summary}
      </p>
      {unreadable.map((message) => (
        <p key={message} className="selectable">
          {message}
        </p>
      ))}
      <Ranges
        label="Damaged ranges"
        why="Cause"
        ranges={damage}
        unlisted={unlisted}
        parts={parts}
      />
      <Ranges
        label="Records in doubt"
        why="Doubt"
        ranges={doubts.slice(0, MAX_LISTED_DOUBTS)}
        unlisted={doubts.length - MAX_LISTED_DOUBTS}
        parts={parts}
      />
      <p className="muted">{advice}</p>
    </Dialog>
  );
}

interface RangesProps {
  label: string;
  /** The heading of the reasons. */
  why: string;
  ranges: LogDamage[];
  unlisted: number;
  parts: number;
}

function Ranges({ label, why, ranges, unlisted, parts }: RangesProps): ReactNode {
  if (ranges.length === 0) return null;
  return (
    <>
      <table className="tool-table tool-damage figures selectable" aria-label={label}>
        <thead>
          <tr>
            {parts > 1 && <th>Part</th>}
            <th className="number">At byte</th>
            <th className="number">Bytes</th>
            <th className="number">Record</th>
            <th>{why}</th>
          </tr>
        </thead>
        <tbody>
          {ranges.map(({ file, offset, length, record, reason }, k) => (
            <tr key={k}>
              {parts > 1 && <td>{baseName(file)}</td>}
              <td className="number">{formatCount(offset)}</td>
              <td className="number">{formatCount(length)}</td>
              <td className="number">{formatCount(record)}</td>
              <td>{reason}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {unlisted > 0 && <p className="muted">And {formatCount(unlisted)} more.</p>}
    </>
  );
}

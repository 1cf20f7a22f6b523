import { CircleAlert, CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { baseName } from '../../../shared/binlog/part-name';
import { isSound } from '../../../shared/tools/check-report';
import { formatCount } from '../../../shared/units';
import type { Reply } from '../../kit/engine/call';
import { Dialog } from '../../kit/controls/Dialog';

interface CheckDialogProps {
  report: Reply<'tools.check'>;
  /** Gives false if the user thinks better of it. */
  onRepair(): Promise<boolean>;
}

export function CheckDialog({ report, onRepair }: CheckDialogProps): ReactNode {
  const { damage, unreadable, unlisted, summary, parts } = report;
  const sound = isSound(report);
  const Icon = sound ? CircleCheck : CircleAlert;
  return (
    <Dialog
      title="Check for damage"
      width={sound ? 480 : 720}
      submit={sound ? undefined : { label: 'Repair…', run: onRepair }}
    >
      <p className={`row tool-verdict ${sound ? 'sound' : 'damaged'}`}>
        <Icon aria-hidden />
        {summary}
      </p>
      {unreadable.map((message) => (
        <p key={message} className="selectable">
          {message}
        </p>
      ))}
      {damage.length > 0 && (
        <table className="tool-table tool-damage figures selectable" aria-label="Damaged ranges">
          <thead>
            <tr>
              {parts > 1 && <th>Part</th>}
              <th className="number">At byte</th>
              <th className="number">Bytes</th>
              <th>Cause</th>
            </tr>
          </thead>
          <tbody>
            {damage.map(({ file, offset, length, reason }, k) => (
              <tr key={k}>
                {parts > 1 && <td>{baseName(file)}</td>}
                <td className="number">{formatCount(offset)}</td>
                <td className="number">{formatCount(length)}</td>
                <td>{reason}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {unlisted > 0 && <p className="muted">And {formatCount(unlisted)} more.</p>}
      <p className="muted">
        {sound
          ? 'A log has no checksums, so a changed byte within a payload cannot be seen.'
          : 'Repair writes the readable records to a new log, and leaves this one as it is.'}
      </p>
    </Dialog>
  );
}

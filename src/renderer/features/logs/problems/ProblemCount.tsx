import { CircleAlert, CircleCheck, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatCount, plural } from '../../../../shared/units';
import { hasLog, runCommand, type Command } from '../../../kit/commands/command';
import { act } from '../../../kit/engine/call';
import { useEngine } from '../../../kit/engine/state';
import { Button } from '../../../kit/controls/Button';
import { Dialog, useCloseDialog } from '../../../kit/controls/Dialog';
import { showDialog } from '../../../kit/controls/dialogs';
import './problems.css';

const ICONS = { warning: TriangleAlert, error: CircleAlert };

function ProblemsDialog(): ReactNode {
  const { total, listed } = useEngine((state) => state.problems);
  const close = useCloseDialog();
  const goTo = (record: number): void => {
    act('player.seek', { record });
    close();
  };
  return (
    <Dialog title="Problems" width={660}>
      {total === 0 && (
        <p className="muted">None. Every byte of this log belongs to a header or a whole record.</p>
      )}
      {listed.map(({ severity, message, tip, record }, k) => {
        const Icon = ICONS[severity];
        return (
          <div key={k} className={`problem ${severity}`}>
            <Icon role="img" aria-label={severity} />
            <div className="grow selectable">
              <p>{message}</p>
              {tip !== listed[k - 1]?.tip && <p className="muted">{tip}</p>}
            </div>
            {record !== undefined && (
              <Button small onClick={() => goTo(record)}>
                Go there
              </Button>
            )}
          </div>
        );
      })}
      {total > listed.length && (
        <p className="muted">And {formatCount(total - listed.length)} more.</p>
      )}
    </Dialog>
  );
}

export const showProblems: Command = {
  id: 'problems.show',
  label: 'Problems',
  menu: 'View',
  group: 10,
  enabled: hasLog,
  run: () => showDialog(<ProblemsDialog />),
};

export function ProblemCount(): ReactNode {
  const isOpen = useEngine(hasLog);
  const { total, listed } = useEngine((state) => state.problems);
  if (!isOpen) return null;
  const worst = listed.some(({ severity }) => severity === 'error') ? 'error' : 'warning';
  return (
    <Button
      small
      look="quiet"
      className={total > 0 ? `problem-count ${worst}` : undefined}
      icon={total > 0 ? ICONS[worst] : CircleCheck}
      onClick={() => runCommand(showProblems)}
    >
      {total > 0 ? plural(total, 'problem') : 'No problems'}
    </Button>
  );
}

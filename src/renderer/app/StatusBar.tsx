import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatCount, formatSize, plural } from '../../shared/units';
import { act } from '../kit/engine/call';
import { useEngine } from '../kit/engine/state';
import { IconButton } from '../kit/controls/Button';
import { ProgressBar } from '../kit/controls/ProgressBar';
import { Slot } from '../kit/feature/Slot';

function Work({
  label,
  fraction,
  onCancel,
}: {
  label: string;
  fraction: number;
  onCancel?: () => void;
}): ReactNode {
  return (
    <div className="row">
      {label}
      <ProgressBar label={label} fraction={fraction} />
      {onCancel && (
        <IconButton small icon={X} label={`Cancel ${label.toLowerCase()}`} onClick={onCancel} />
      )}
    </div>
  );
}

function LogStatus(): ReactNode {
  const log = useEngine((state) => state.log);
  const rows = useEngine((state) => state.rows);
  if (!log) return <span>No log is open</span>;
  const facts = [
    plural(log.records, 'record'),
    `${formatCount(rows.count)} shown`,
    formatSize(log.bytes),
    log.indexing === undefined && (log.live ? 'being written' : 'indexed'),
  ];
  return (
    <>
      <span className="clip">{facts.filter(Boolean).join(' · ')}</span>
      {log.indexing !== undefined && (
        <Work label="Indexing" fraction={log.indexing} onCancel={() => act('log.close')} />
      )}
      {rows.scanning !== undefined && !log.live && (
        <Work label="Filtering" fraction={rows.scanning} />
      )}
    </>
  );
}

export function StatusBar(): ReactNode {
  const tasks = useEngine((state) => state.tasks);
  return (
    <footer className="status-bar figures">
      <LogStatus />
      {tasks.map(({ id, label, fraction }) => (
        <Work
          key={id}
          label={label}
          fraction={fraction}
          onCancel={() => act('tasks.cancel', { id })}
        />
      ))}
      <span className="grow" />
      <Slot name="Status" isReversed />
    </footer>
  );
}

import { baseName } from '../../../shared/binlog/part-name';
import type { Outcome } from '../../../shared/tools/outcome';
import { formatSize, plural } from '../../../shared/units';
import { act } from '../../kit/engine/call';
import { showError, showToast } from '../../kit/controls/toasts';

const SHOWN_REMARKS = 3;

/** Tells how a tool ended. Until then the status bar has its progress, and the window is free. */
export function announce(work: Promise<Outcome>, { isLog = true } = {}): void {
  work.then(({ file, parts, records, bytes, warnings, notes = [] }) => {
    const where = parts === undefined ? 'to' : `as ${plural(parts, 'part')} in`;
    const remarks = [...warnings, ...notes];
    const more =
      remarks.length > SHOWN_REMARKS ? ` And ${remarks.length - SHOWN_REMARKS} more.` : '';
    showToast({
      kind: warnings.length > 0 ? 'warning' : 'info',
      message: `Wrote ${plural(records, 'record')} (${formatSize(bytes)}) ${where} ${baseName(file)}.`,
      tip: remarks.slice(0, SHOWN_REMARKS).join(' ') + more,
      action: isLog ? { label: 'Open', run: () => act('log.open', { paths: [file] }) } : undefined,
    });
  }, showError);
}

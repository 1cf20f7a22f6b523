import { CircleAlert, Info, TriangleAlert, X } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { act } from '../kit/engine/call';
import { useEngine } from '../kit/engine/state';
import { Button, IconButton } from '../kit/controls/Button';
import '../kit/controls/popups.css';
import { dismissToast, dismissToastsOfLog, useToasts, type Toast } from '../kit/controls/toasts';

/** Warnings and errors stay until they are dismissed, in strips that cover nothing. */
const INFO_MS = 10_000;
const ICONS = { info: Info, warning: TriangleAlert, error: CircleAlert };

const dismissNotice = (id: number): void => act('notices.dismiss', { id });

useEngine.subscribe(({ log }, before) => {
  if (log?.opening !== before.log?.opening) dismissToastsOfLog();
});

function ToastCard({ toast, dismiss }: { toast: Toast; dismiss: (id: number) => void }): ReactNode {
  const { id, kind, message, tip, action } = toast;
  const Icon = ICONS[kind];
  useEffect(() => {
    if (kind !== 'info') return;
    const timer = setTimeout(dismiss, INFO_MS, id);
    return () => clearTimeout(timer);
  }, [id, kind, dismiss]);
  const runAction = (): void => {
    dismiss(id);
    action?.run();
  };
  return (
    <div className={`toast ${kind}`} role={kind === 'info' ? 'status' : 'alert'}>
      <Icon aria-hidden />
      <div className="grow selectable">
        <p>{message}</p>
        {tip && <p className="muted">{tip}</p>}
      </div>
      {action && (
        <Button small onClick={runAction}>
          {action.label}
        </Button>
      )}
      <IconButton small label="Dismiss" icon={X} onClick={() => dismiss(id)} />
    </div>
  );
}

export function ToastStack(): ReactNode {
  const notices = useEngine((state) => state.notices);
  const toasts = useToasts();
  const cards = (isWanted: (toast: Toast) => boolean): ReactNode => [
    ...notices
      .filter(isWanted)
      .map((notice) => (
        <ToastCard key={`engine ${notice.id}`} toast={notice} dismiss={dismissNotice} />
      )),
    ...toasts
      .filter(isWanted)
      .map((toast) => <ToastCard key={toast.id} toast={toast} dismiss={dismissToast} />),
  ];
  return (
    <section className="messages" aria-label="Messages" aria-live="polite">
      <div className="message-strips">{cards(({ kind }) => kind !== 'info')}</div>
      <div className="toasts">{cards(({ kind }) => kind === 'info')}</div>
    </section>
  );
}

import { Dialog as Base } from '@base-ui/react/dialog';
import { X } from 'lucide-react';
import {
  createContext,
  useContext,
  useEffect,
  useRef,
  useState,
  type FormEvent,
  type ReactNode,
} from 'react';
import { toFailure, type Failure } from '../../../shared/errors';
import { Button, IconButton } from './Button';
import { useDialogs } from './dialogs';
import { ErrorNote } from './ErrorNote';
import './popups.css';

const Level = createContext(0);

/** Renders the dialogs of `showDialog`. Each is nested in the one below, which focus and Escape need. */
export function DialogStack({ level = 0 }: { level?: number }): ReactNode {
  const dialog = useDialogs((open) => open.at(level));
  return (
    dialog && (
      <Level key={dialog.key} value={level}>
        {dialog.content}
      </Level>
    )
  );
}

/** Closes the dialog that the calling component is, or is in. */
export function useCloseDialog(): () => void {
  const level = useContext(Level);
  const [close] = useState(() => useDialogs.getState()[level].close);
  return close;
}

interface DialogProps {
  title: string;
  width?: number;
  /** The main button, which Enter presses. The dialog shows what `run` throws, and closes unless it gives false. */
  submit?: { label: string; run: () => unknown; disabled?: boolean; danger?: boolean };
  /** Shown at the left of the buttons. */
  footer?: ReactNode;
  children: ReactNode;
}

export function Dialog({ title, width = 440, submit, footer, children }: DialogProps): ReactNode {
  const level = useContext(Level);
  const close = useCloseDialog();
  const body = useRef<HTMLDivElement>(null);
  const [isBusy, setBusy] = useState(false);
  const [failure, setFailure] = useState<Failure>();

  const onSubmit = async (event: FormEvent): Promise<void> => {
    event.preventDefault();
    if (!submit || isBusy) return;
    setBusy(true);
    setFailure(undefined);
    try {
      if ((await submit.run()) !== false) close();
    } catch (error) {
      const failure = toFailure(error);
      if (failure.code !== 'cancelled') setFailure(failure);
    } finally {
      setBusy(false);
    }
  };
  useEffect(() => {
    if (failure) body.current?.lastElementChild?.scrollIntoView({ block: 'nearest' });
  }, [failure]);
  const firstInput = (): HTMLElement | true =>
    body.current?.querySelector<HTMLElement>('input:enabled, select:enabled, textarea:enabled') ??
    true;

  return (
    <Base.Root open onOpenChange={close} disablePointerDismissal={submit !== undefined}>
      <Base.Portal>
        <Base.Backdrop className="dialog-backdrop" />
        <Base.Popup className="dialog" style={{ width }} initialFocus={firstInput}>
          <form onSubmit={onSubmit}>
            <div className="dialog-head row">
              <Base.Title className="grow">{title}</Base.Title>
              <IconButton label="Close" icon={X} onClick={close} />
            </div>
            <div className="dialog-body" ref={body}>
              {children}
              <ErrorNote failure={failure} />
            </div>
            {(submit ?? footer) && (
              <div className="dialog-foot row">
                <div className="grow row">{footer}</div>
                {submit && <Button onClick={close}>Cancel</Button>}
                {submit && (
                  <Button
                    type="submit"
                    look={submit.danger ? 'danger' : 'primary'}
                    disabled={submit.disabled || isBusy}
                  >
                    {submit.label}
                  </Button>
                )}
              </div>
            )}
          </form>
        </Base.Popup>
      </Base.Portal>
      <DialogStack level={level + 1} />
    </Base.Root>
  );
}

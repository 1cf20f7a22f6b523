import { Dialog } from './Dialog';
import { showDialog } from './dialogs';

/** Asks before something that cannot be undone. */
export async function confirm(title: string, message: string, action: string): Promise<boolean> {
  let isConfirmed = false;
  await showDialog(
    <Dialog title={title} submit={{ label: action, danger: true, run: () => (isConfirmed = true) }}>
      <p className="selectable">{message}</p>
    </Dialog>,
  );
  return isConfirmed;
}

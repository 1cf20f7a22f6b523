import { showToast } from '../../../kit/controls/toasts';
import { call } from '../../../kit/engine/call';

/** Opens another window, which has a log and a playhead of its own. */
export async function openWindow(paths?: string[]): Promise<void> {
  const id = await call('windows.open', { paths });
  if (!id) return;
  const url = new URL(location.href);
  url.searchParams.set('window', id);
  if (window.open(url)) return;
  const action = { label: 'Open', run: () => void window.open(url) };
  showToast({ kind: 'warning', message: 'The browser kept the new window from opening.', action });
}

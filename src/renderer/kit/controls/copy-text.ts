import { showError, showToast } from './toasts';

/** `what` is for the message that says so, such as "20 rows". */
export function copyText(text: string, what: string): Promise<void> {
  return navigator.clipboard
    .writeText(text)
    .then(() => showToast({ kind: 'info', message: `Copied ${what}.` }), showError);
}

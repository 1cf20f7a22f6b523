import type { ReactNode } from 'react';
import { create } from 'zustand';

interface OpenDialog {
  key: number;
  content: ReactNode;
  close(): void;
}

/** The open dialogs, the topmost last. */
export const useDialogs = create<OpenDialog[]>(() => []);
let nextKey = 0;

/** Shows a `<Dialog>` above any other. Resolves when it has been closed. */
export function showDialog(content: ReactNode): Promise<void> {
  const key = nextKey++;
  return new Promise((closed) => {
    const close = (): void => {
      useDialogs.setState((open) => open.filter((dialog) => dialog.key !== key), true);
      closed();
    };
    useDialogs.setState((open) => [...open, { key, content, close }], true);
  });
}

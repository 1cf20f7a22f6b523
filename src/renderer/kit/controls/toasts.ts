import { create } from 'zustand';
import type { Notice } from '../../../shared/api/app';
import { toFailure } from '../../../shared/errors';

export interface Toast extends Notice {
  action?: { label: string; run(): void };
  /** It goes when the open log does, as every error does. */
  isOfLog?: boolean;
}

const MAX_TOASTS = 3;

/** The page's own messages. The engine's are in its `notices`. */
export const useToasts = create<Toast[]>(() => []);
let nextId = 0;

export function showToast(toast: Omit<Toast, 'id'>): void {
  const others = useToasts
    .getState()
    .filter(
      ({ message, kind, action }) => message !== toast.message && (kind !== 'info' || action),
    );
  useToasts.setState([...others, { ...toast, id: nextId++ }].slice(-MAX_TOASTS), true);
}

export function dismissToast(id: number): void {
  useToasts.setState((toasts) => toasts.filter((toast) => toast.id !== id), true);
}

export function dismissToastsOfLog(): void {
  useToasts.setState(
    (toasts) => toasts.filter(({ kind, isOfLog }) => kind !== 'error' && !isOfLog),
    true,
  );
}

/** Cancelled work needs no word. */
export function showError(error: unknown): void {
  const { code, message, tip } = toFailure(error);
  if (code !== 'cancelled') showToast({ kind: 'error', message, tip });
}

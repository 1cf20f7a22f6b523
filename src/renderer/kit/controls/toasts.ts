import { create } from 'zustand';
import type { Notice } from '../../../shared/api/app';
import { toFailure } from '../../../shared/errors';

export interface Toast extends Notice {
  action?: { label: string; run(): void };
}

const MAX_TOASTS = 3;

/** The page's own messages. The engine's are in its `notices`. */
export const useToasts = create<Toast[]>(() => []);
let nextId = 0;

export function showToast(toast: Omit<Toast, 'id'>): void {
  const others = useToasts.getState().filter(({ message }) => message !== toast.message);
  useToasts.setState([...others, { ...toast, id: nextId++ }].slice(-MAX_TOASTS), true);
}

export function dismissToast(id: number): void {
  useToasts.setState((toasts) => toasts.filter((toast) => toast.id !== id), true);
}

/** Cancelled work needs no word. */
export function showError(error: unknown): void {
  const { code, message, tip } = toFailure(error);
  if (code !== 'cancelled') showToast({ kind: 'error', message, tip });
}

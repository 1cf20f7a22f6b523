import { createRef } from 'react';
import { flushSync } from 'react-dom';
import { create } from 'zustand';
import type { Direction } from '../../../shared/binlog/log';
import { toFailure } from '../../../shared/errors';
import { formatCount } from '../../../shared/units';
import { call } from '../../kit/engine/call';
import { useByteSelection } from '../../kit/feature/byte-selection';
import { followPlayhead } from '../view/records/store';

interface FindState {
  isOpen: boolean;
  text: string;
  as: 'text' | 'hex';
  isBusy: boolean;
  /** What came of the last search. */
  outcome: string;
}

export const useFind = create<FindState>(() => ({
  isOpen: false,
  text: '',
  as: 'text',
  isBusy: false,
  outcome: '',
}));

export const findInput = createRef<HTMLInputElement>();

export function openFind(): void {
  flushSync(() => useFind.setState({ isOpen: true }));
  findInput.current?.focus();
  findInput.current?.select();
}

export async function findNext(direction: Direction): Promise<void> {
  const { text, as, isBusy } = useFind.getState();
  if (!text) return openFind();
  if (isBusy) return;
  useFind.setState({ isOpen: true, isBusy: true });
  const outcome = await search(text, as, direction).catch((error) => {
    const { message, tip = '' } = toFailure(error);
    return `${message} ${tip}`;
  });
  useFind.setState({ isBusy: false, outcome });
}

async function search(text: string, as: FindState['as'], direction: Direction): Promise<string> {
  const found = await call('find.next', { text, as, direction });
  if (!found) return 'None of the shown records holds this.';
  const { n, start, end, wrapped } = found;
  // The hex view scrolls to what is lit, and one render of that is enough.
  flushSync(() => useByteSelection.setState({ selected: { start, end }, lit: { start, end } }));
  useByteSelection.setState({ lit: undefined });
  followPlayhead();
  const lap = wrapped ? `, going round from the ${direction > 0 ? 'start' : 'end'}` : '';
  return `Found in record ${formatCount(n)} at offset ${formatCount(start)}${lap}.`;
}

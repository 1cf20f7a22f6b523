import { BookmarkPlus } from 'lucide-react';
import type { State } from '../../../shared/api';
import type { MarkRow } from '../../../shared/api/marks';
import { hasRecords, type Command } from '../../kit/commands/command';
import { act, call } from '../../kit/engine/call';
import { useEngine } from '../../kit/engine/state';
import { ask } from '../../kit/controls/ask';
import { showToast } from '../../kit/controls/toasts';
import { rulerTime } from './ruler-time';

export function editNote({ key, time, note }: MarkRow): Promise<void> {
  return ask({
    title: `Mark at ${rulerTime(time)}`,
    label: 'Note',
    initial: note,
    action: 'Save',
    run: (note) => call('marks.setNote', { key, note }),
  });
}

export function removeMark({ key, time, record = 0, note }: MarkRow): void {
  const undo = (): void => act('marks.add', { time, record, note });
  act('marks.remove', { key });
  showToast({
    kind: 'info',
    message: `Removed the mark at ${rulerTime(time)}.`,
    action: { label: 'Undo', run: undo },
    isOfLog: true,
  });
}

/** The place is taken at once, so that the playhead may move on while the note is typed. */
function addMark(): Promise<void> {
  const { time, record = 0 } = useEngine.getState().playhead;
  return ask({
    title: `Mark ${rulerTime(time)}`,
    label: 'Note',
    hint: 'It may be left empty.',
    action: 'Mark',
    run: (note) => call('marks.add', { time, record, note }),
  });
}

const go = { menu: 'Go', group: 50, enabled: ({ marks }: State) => marks.length > 0 } as const;

export const MARK_COMMANDS = {
  add: {
    ...go,
    id: 'marks.add',
    label: 'Mark the playhead…',
    icon: BookmarkPlus,
    keys: ['Ctrl+M', 'M'],
    enabled: hasRecords,
    run: addMark,
  },
  next: {
    ...go,
    id: 'marks.next',
    label: 'Next mark',
    keys: ['Ctrl+Shift+N', 'N'],
    run: () => call('marks.step', { direction: 1 }),
  },
  previous: {
    ...go,
    id: 'marks.previous',
    label: 'Previous mark',
    keys: ['Ctrl+Shift+B', 'B'],
    run: () => call('marks.step', { direction: -1 }),
  },
} satisfies Record<string, Command>;

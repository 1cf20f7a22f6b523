import { Play, Radio, Repeat, SkipBack, SkipForward, StepBack, StepForward } from 'lucide-react';
import { fromSeconds } from '../../../../shared/time';
import { hasRecords, type Command } from '../../../kit/commands/command';
import { call } from '../../../kit/engine/call';
import { useEngine } from '../../../kit/engine/state';
import { useRecords } from '../records/store';
import { useViewport } from '../timeline/viewport';
import { askWhereToGo } from './go-to';
import { askDelay, askSpeed, stepSpeed, toggleGapSkipping } from './pace';

/** A step in time is a round time of about this share of what the timeline shows. */
const TIME_STEP_SHARE = 1 / 15;

function stepInTime(direction: 1 | -1): Promise<void> {
  const { from, to } = useViewport.getState();
  const step = 10 ** Math.floor(Math.log10((to - from) * TIME_STEP_SHARE));
  return call('player.seek', { byTime: fromSeconds(direction * step) });
}

const turnPage = (direction: 1 | -1): Promise<void> =>
  call('player.seek', { byRows: direction * useRecords.getState().pageRows });

function command(
  group: number,
  id: string,
  label: string,
  run: Command['run'],
  more?: Partial<Command>,
): Command {
  return { id: `player.${id}`, label, menu: 'Go', group, enabled: hasRecords, run, ...more };
}

function toggle(option: 'loop' | 'rapidStart', label: string, more?: Partial<Command>): Command {
  const run = (): Promise<void> =>
    call('player.configure', { [option]: !useEngine.getState().playOptions[option] });
  return command(31, option, label, run, {
    checked: ({ playOptions }) => playOptions[option],
    ...more,
  });
}

export const PLAYER_COMMANDS = {
  toggle: command(0, 'toggle', 'Play or pause', () => call('player.toggle'), {
    icon: Play,
    keys: ['Space'],
  }),
  reverse: command(0, 'reverse', 'Play backwards', () => call('player.play', { reverse: true }), {
    icon: Play,
    keys: ['R'],
  }),
  live: command(0, 'live', 'Return to live', () => call('player.followLive'), {
    icon: Radio,
    enabled: ({ log }) => log?.live ?? false,
  }),
  previous: command(
    10,
    'previous',
    'Previous record',
    () => call('player.step', { direction: -1 }),
    { icon: StepBack, keys: ['Left', 'Up'] },
  ),
  next: command(10, 'next', 'Next record', () => call('player.step', { direction: 1 }), {
    icon: StepForward,
    keys: ['Right', 'Down'],
  }),
  pageUp: command(10, 'pageUp', 'A page back', () => turnPage(-1), { keys: ['PageUp'] }),
  pageDown: command(10, 'pageDown', 'A page on', () => turnPage(1), { keys: ['PageDown'] }),
  earlier: command(10, 'earlier', 'Step back in time', () => stepInTime(-1), {
    keys: ['Shift+Left'],
  }),
  later: command(10, 'later', 'Step on in time', () => stepInTime(1), { keys: ['Shift+Right'] }),
  first: command(20, 'first', 'First record', () => call('player.seek', { end: 'first' }), {
    icon: SkipBack,
    keys: ['Home'],
  }),
  last: command(20, 'last', 'Last record', () => call('player.seek', { end: 'last' }), {
    icon: SkipForward,
    keys: ['End'],
  }),
  goTo: command(20, 'goTo', 'Go to a record or time…', askWhereToGo, { keys: ['Ctrl+G'] }),
  faster: command(29, 'faster', 'Faster', () => stepSpeed(1), { keys: ['+', '='] }),
  slower: command(29, 'slower', 'Slower', () => stepSpeed(-1), { keys: ['-'] }),
  speed: command(30, 'speed', 'Another speed…', askSpeed),
  delay: command(30, 'delay', 'Fixed delay…', askDelay, {
    checked: ({ playOptions }) => playOptions.pace.kind === 'delay',
  }),
  loop: toggle('loop', 'Loop', { icon: Repeat, keys: ['L'] }),
  rapidStart: toggle('rapidStart', 'Rapid start'),
  skipGaps: command(31, 'skipGaps', 'Skip long gaps…', toggleGapSkipping, {
    checked: ({ playOptions }) => playOptions.maxGap !== undefined,
  }),
};

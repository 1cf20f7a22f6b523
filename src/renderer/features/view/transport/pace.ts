import { LogdeckError } from '../../../../shared/errors';
import { checkPlayOptions, type Pace } from '../../../../shared/playback/play-options';
import { parseTime, toSeconds, type Nanos } from '../../../../shared/time';
import { formatDuration } from '../../../../shared/units';
import { call } from '../../../kit/engine/call';
import { useEngine } from '../../../kit/engine/state';
import { ask } from '../../../kit/controls/ask';

export const SPEEDS = [0.001, 0.01, 0.1, 0.25, 0.5, 1, 2, 5, 10, 100, 1000, 10_000];

export const formatSpeed = (speed: number): string =>
  `${speed.toLocaleString('en-US', { maximumSignificantDigits: 5 })}×`;
export const formatSpan = (span: Nanos): string => formatDuration(toSeconds(span));

export function describePace(pace: Pace): string {
  return pace.kind === 'speed' ? formatSpeed(pace.speed) : `every ${formatSpan(pace.delay)}`;
}

async function setPace(pace: Pace): Promise<void> {
  checkPlayOptions({ ...useEngine.getState().playOptions, pace });
  await call('player.configure', { pace });
}

export async function stepSpeed(direction: 1 | -1): Promise<void> {
  const { pace } = useEngine.getState().playOptions;
  const now = pace.kind === 'speed' ? pace.speed : 1;
  const speed =
    direction > 0 ? SPEEDS.find((speed) => speed > now) : SPEEDS.findLast((speed) => speed < now);
  if (speed) await setPace({ kind: 'speed', speed });
}

export function askSpeed(): Promise<void> {
  return ask({
    title: 'Speed',
    label: 'Times real time',
    hint: 'From 0.001 to 10000.',
    action: 'Set',
    run(text) {
      const speed = Number(text.replace(/[x×]\s*$/i, ''));
      if (Number.isNaN(speed))
        throw new LogdeckError('usage', `"${text}" is not a speed.`, 'Write a number such as 2.5.');
      return setPace({ kind: 'speed', speed });
    },
  });
}

export function askDelay(): Promise<void> {
  return ask({
    title: 'Fixed delay',
    label: 'Time between records',
    hint: 'The records’ own times are ignored. 0 plays as fast as possible.',
    initial: '250ms',
    action: 'Set',
    run: (text) => setPace({ kind: 'delay', delay: parseTime(text) }),
  });
}

export async function toggleGapSkipping(): Promise<void> {
  if (useEngine.getState().playOptions.maxGap !== undefined)
    return call('player.configure', { maxGap: null });
  return ask({
    title: 'Skip long gaps',
    label: 'Longest wait',
    hint: 'A longer silence between two shown records is cut to this.',
    initial: '1s',
    action: 'Set',
    run: (text) => call('player.configure', { maxGap: parseTime(text) }),
  });
}

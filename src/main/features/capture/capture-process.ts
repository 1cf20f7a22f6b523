// The entry of the process in which a window's capture runs. There nothing that the window or the
// session does can hold up a read; a thread would not do, since serialport works only on a main one.
import { describeEvent } from '../../../shared/capture/recording-event';
import { formatTime } from '../../../shared/time';
import { toFailure } from '../../../shared/errors';
import { untilSignal } from '../../engine/until-signal';
import { Capture } from './capture';
import { Preview } from './preview';
import type { Assignment, Order, Report } from './process-messages';

const STATUS_MS = 100;

function report(message: Report<unknown>): Promise<unknown> {
  return new Promise((sent) => process.send?.(message, undefined, undefined, sent));
}

function obey(work: Capture | Preview, order: Order): void {
  try {
    if (order.kind === 'stop') work.stop();
    if (work instanceof Preview) return;
    if (order.kind === 'pause') work.setPaused(order.paused);
    if (order.kind === 'send') work.send(order.device, order.data);
    if (order.kind === 'command') work.commands.send(order.command);
    if (order.kind === 'repeat') work.commands.setRepeating(order.command, order.isRepeating);
  } catch (error) {
    void report({ kind: 'warning', failure: toFailure(error) });
  }
}

function begin(assignment: Assignment): Capture | Preview {
  if (assignment.kind === 'preview') return new Preview(assignment.sources);
  const warn = (code: string, message: string, tip?: string): void =>
    void report({ kind: 'warning', failure: { code, message, tip } });
  return new Capture(assignment.config, {
    onWarning: (message) => warn('capture', message),
    onNews(message, event) {
      const { kind, from, to = from } = event;
      if (kind !== 'trigger' && kind !== 'mid-frame') return warn(kind, message);
      // A notice replaces one with the same words, so these do not pile up and crowd out a loss.
      warn(kind, describeEvent({ ...event, count: 1 }), `Last at ${formatTime(to, 1)} s.`);
    },
  });
}

async function run(assignment: Assignment): Promise<void> {
  let work: Capture | Preview | undefined;
  let failure;
  let reporting = false;
  // A status is skipped while the one before has not been taken, so a stalled app costs no memory.
  const timer = setInterval(() => {
    if (reporting || !work) return;
    reporting = true;
    void report({ kind: 'status', status: work.status() }).then(() => (reporting = false));
  }, STATUS_MS);
  try {
    const started = (work = begin(assignment));
    process.on('message', (order: Order) => obey(started, order));
    process.once('disconnect', () => started.stop());
    await untilSignal<unknown>(started.done, () => started.stop());
  } catch (error) {
    failure = toFailure(error);
  }
  clearInterval(timer);
  await report({ kind: 'ended', status: work?.status(), failure });
  process.exit();
}

process.once('message', (assignment: Assignment) => void run(assignment));

import assert from 'node:assert/strict';
import { describeEvent } from '../../../shared/capture/recording-event';
import { eventAsJson, headingLine, parseEvents } from '../../engine/logs/events-file';
import { neverThrows, textTarget } from './target';

const EVENTS = [
  { n: 0, kind: 'gap', from: 5n, device: 'COM3' },
  { n: 0, kind: 'gap', from: 5n, to: 9_000_000_000n, device: 'COM3' },
  { n: 1, kind: 'clock', from: -1n, to: 7n, count: -3600 },
  { n: 2, kind: 'trigger', from: 8n, to: 8n, count: 2, filter: 'id == 1' },
];
const textOf = (events) =>
  headingLine('a', 0n) + events.map((event) => `${JSON.stringify(eventAsJson(event))}\n`).join('');

/** What is read can be put in words, and is written as a file that reads the same. */
export const events = textTarget(
  () => [textOf(EVENTS)],
  (text) => {
    const { events, unread } = parseEvents(text, 0n, 0n);
    neverThrows(() => {
      events.forEach(describeEvent);
      assert.deepEqual(parseEvents(textOf(events), 0n, 0n).events, events);
    });
    return [events.map(({ kind }) => kind), unread];
  },
);

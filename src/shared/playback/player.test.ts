import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { selectRecords } from '../filter/match-records';
import { record } from '../testing/binlog';
import { ManualClock } from '../testing/manual-clock';
import { anyRecords, logOf } from '../testing/memory-log';
import { fromSeconds as s } from '../time';
import { Player } from './player';
import { Track } from './track';

const timed = (times) => times.map((time, n) => record(1 + (n % 2), time, 'x'));
const speed = (speed) => ({ pace: { kind: 'speed', speed } });

/** A player with a sink. `sent` lists record numbers, and `at` the clock's time for each. */
function setUp(records, options = {}, { sink = true, growing = false } = {}) {
  const clock = new ManualClock();
  const log = logOf(typeof records[0] === 'number' ? timed(records) : records);
  const player = new Player(
    new Track(log, undefined, growing),
    clock,
    sink ? {} : { onChange() {} },
  );
  const rig = { clock, log, player, sent: [], at: [], late: [], onSend: () => true };
  player.configure(options);
  if (sink) {
    player.setSink((n, late) => {
      rig.sent.push(n);
      rig.at.push(Math.round(clock.time * 1000) / 1000);
      rig.late.push(late);
      return rig.onSend(n);
    });
  }
  return rig;
}

function playFor(ms, records, options) {
  const rig = setUp(records, options);
  rig.player.play();
  rig.clock.advance(ms);
  return rig;
}

describe('modes', () => {
  it.each([
    ['real time', {}, [500, 1000, 3000]],
    ['10,000×', speed(10_000), [0.05, 0.1, 0.3]],
    ['0.001×', speed(0.001), [5e5, 1e6, 3e6]],
    ['rapid start', { rapidStart: true }, [0, 500, 2500]],
    ['a fixed delay', { pace: { kind: 'delay', delay: s(0.25) } }, [0, 250, 500]],
    ['no delay', { pace: { kind: 'delay', delay: 0n } }, [0, 0, 0]],
    ['gaps cut to 0.6 s', { maxGap: s(0.6) }, [500, 1000, 1600]],
  ])('%s', (_name, options, wanted) => {
    const { sent, at, player } = playFor(4e6, [0.5, 1, 3], options);
    expect({ sent, at }).toEqual({ sent: [0, 1, 2], at: wanted });
    expect(player.playhead).toEqual({ state: 'ended', time: s(3), record: 2 });
  });

  it('plays backwards', () => {
    const { player, clock, sent, at } = setUp([0.5, 1, 3], { reverse: true });
    player.seekRecord(2);
    player.play();
    clock.advance(9000);
    expect({ sent, at }).toEqual({ sent: [2, 1, 0], at: [0, 2000, 2500] });
  });

  it('does not wait from 1970 for epoch times', () =>
    expect(playFor(2000, [1.79e9, 1.79e9 + 1]).at).toEqual([0, 1000]));

  it('follows a clock that restarts, and sends slightly early stamps at once', () =>
    expect(playFor(9000, [4, 3.9, 5, 0, 1]).at).toEqual([4000, 4000, 5000, 5000, 6000]));

  it('loops over a range without drift', () => {
    const rig = setUp([0, 1, 2, 3], { loop: true, range: { from: s(0.5), to: s(3) } });
    rig.clock.lateness = 3;
    rig.player.play();
    rig.clock.advance(250_000);
    expect(rig.sent.join('')).toBe('12'.repeat(100));
    expect(rig.at.at(-1)).toBe(99 * 2500 + 1500 + 3);
  });

  it('loops over a range backwards', () => {
    const { sent } = playFor(5000, [0, 1, 2, 3], {
      loop: true,
      reverse: true,
      range: { from: s(1), to: s(3) },
    });
    expect(sent).toEqual([2, 1, 2, 1, 2]);
  });

  it('loops over a log of no length without spinning', () =>
    expect(playFor(10, [0], { loop: true }).sent.length).toBeLessThan(15));

  it('steps one record at a time, equal times included', () => {
    const { player, sent } = setUp([1, 1, 1]);
    for (const direction of [1, 1, 1, 1, -1]) player.step(direction);
    expect(sent).toEqual([0, 1, 2, 1]);
  });

  it('starts again from the end', () => {
    const { player, clock, sent } = playFor(5000, [1, 2]);
    player.play();
    clock.advance(5000);
    expect(sent).toEqual([0, 1, 0, 1]);
  });

  it('refuses a speed out of range', () =>
    expect(() => setUp([1], speed(10_001))).toThrow('outside 0.001× to 10,000×'));
});

it('does not let late wake-ups add up', () => {
  const rig = setUp(Array.from({ length: 2000 }, (_, n) => n / 1000));
  rig.clock.lateness = 2.5;
  rig.player.play();
  rig.clock.advance(2003);
  expect(rig.sent).toHaveLength(2000);
  expect(Math.max(...rig.late)).toBeLessThanOrEqual(2.5001);
});

describe('races', () => {
  it('stops within a long gap, and waits out only the rest of it', () => {
    const { player, clock, at } = playFor(1000, [0, 3600]);
    player.pause();
    expect([clock.timers.size, player.playhead.time]).toEqual([0, s(1)]);
    clock.advance(5000);
    player.play();
    clock.advance(4e6);
    expect(at).toEqual([0, 3_605_000]);
  });

  it('obeys only the last of two seeks', () => {
    const { player, clock, sent } = playFor(100, [0, 1, 2, 3, 4]);
    player.seekTime(s(0.5));
    player.seekTime(s(2.5));
    clock.advance(9000);
    expect(sent).toEqual([0, 3, 4]);
  });

  it('takes a pause or a seek from within the sink', () => {
    const rig = setUp([0, 0, 0, 0, 0]);
    rig.onSend = (n) => void (n === 0 ? rig.player.seekRecord(2) : n === 3 && rig.player.pause());
    rig.player.play();
    rig.clock.advance(1000);
    expect([rig.sent, rig.player.playhead.state]).toEqual([[0, 2, 3], 'paused']);
  });

  it('holds records for a full sink, and reports how late they are', () => {
    const rig = setUp([0, 1, 2]);
    rig.onSend = (n) => n !== 0;
    rig.player.play();
    rig.clock.advance(5000);
    expect(rig.sent).toEqual([0]);
    rig.player.drained();
    expect(rig.late).toEqual([0, 4000, 3000]);
  });

  it('does not go back for records that a wider filter lets in', () => {
    const records = [record(1, 0), record(2, 1), record(2, 2), record(2, 3), record(1, 4)];
    const { player, clock, log, sent } = setUp(records.map((r) => ({ ...r, time: r.time + 1n })));
    player.select(new Track(log, selectRecords(log, { ids: [[1, 1]] })));
    player.play();
    clock.advance(2500);
    player.select(new Track(log));
    clock.advance(9000);
    expect(sent).toEqual([0, 3, 4]);
  });

  it('waits at the end of a growing log', () => {
    const { player, clock, sent } = setUp([0, 1], {}, { growing: true });
    player.play();
    clock.advance(5000);
    expect(player.playhead.state).toBe('waiting');
    player.extend(new Track(logOf(timed([0, 1, 2]))));
    clock.advance(1000);
    expect([sent, player.playhead.state]).toEqual([[0, 1, 2], 'ended']);
  });

  it('pauses and reports a sink that throws', () => {
    const failures = [];
    const player = new Player(new Track(logOf(timed([0]))), new ManualClock(), {
      onError: (f) => failures.push(f.message),
    });
    player.setSink(() => {
      throw new Error('unplugged');
    });
    player.play();
    expect([failures, player.playhead.state]).toEqual([['unplugged'], 'paused']);
  });
});

describe('whatever the user does', () => {
  const action = fc.oneof(
    fc.tuple(fc.constant('wait'), fc.integer({ min: 1, max: 900 })),
    fc.tuple(fc.constantFrom('pause', 'play', 'step', 'block', 'drain')),
    fc.tuple(
      fc.constant('configure'),
      fc.constantFrom(
        speed(0.3),
        speed(1),
        speed(40),
        { maxGap: s(0.01) },
        { pace: { kind: 'delay', delay: s(0.02) } },
      ),
    ),
  );

  it('sends each selected record once, in order', () =>
    fc.assert(
      fc.property(
        anyRecords(120),
        fc.array(action, { maxLength: 40, size: 'max' }),
        fc.boolean(),
        (records, actions, reverse) => {
          const wanted = records.flatMap(({ id }, n) => (id === 3 ? [] : [n]));
          fc.pre(wanted.length > 0);
          const rig = setUp(records, { reverse });
          const { player, clock, log } = rig;
          player.select(new Track(log, selectRecords(log, { hiddenIds: [3] })));
          player.seekRecord(reverse ? Infinity : 0);
          const does = {
            wait: (ms) => clock.advance(ms),
            pause: () => player.pause(),
            play: () => rig.sent.length < wanted.length && player.play(),
            step: () => player.step(reverse ? -1 : 1),
            block: () => (rig.onSend = () => false),
            drain: () => ((rig.onSend = () => true), player.drained()),
            configure: (options) => player.configure(options),
          };
          for (const [name, value] of [...actions, ['drain'], ['play'], ['wait', 1e7]])
            does[name](value);
          expect(rig.sent).toEqual(reverse ? wanted.reverse() : wanted);
        },
      ),
    ));

  it('puts the playhead on the same record with or without a sink', () =>
    fc.assert(
      fc.property(
        anyRecords(),
        fc.array(fc.integer({ min: 1, max: 500 })),
        fc.boolean(),
        (unsorted, waits, reverse) => {
          fc.pre(unsorted.length > 1);
          const records = [...unsorted].sort((a, b) => Number(a.time - b.time));
          const rigs = [true, false].map((sink) =>
            setUp(records, { ...speed(7), reverse }, { sink }),
          );
          const positions = rigs.map(({ player, clock }) => {
            player.seekRecord(reverse ? Infinity : 0);
            player.play();
            return [1, ...waits].map(
              (ms) => (clock.advance(ms), player.drained(), player.playhead.record),
            );
          });
          expect(positions[1]).toEqual(positions[0]);
        },
      ),
      { numRuns: 40 },
    ));
});

describe('lateness is only what the device or the machine causes', () => {
  it.each([
    ['a small step back', [1, 2, 1.2, 1.3, 3], [1000, 2000, 2000, 2000, 3000]],
    ['a restart after one', [4, 3.2, 0, 0.5], [4000, 4000, 4000, 4500]],
  ])('not %s', (_name, times, wanted) => {
    const { at, late } = playFor(9000, times);
    expect([at, Math.max(...late)]).toEqual([wanted, 0]);
  });

  it('not a loop whose last record steps back', () =>
    expect(Math.max(...playFor(9000, [0, 1, 0.2], { loop: true }).late)).toBe(0));
});

describe('after the machine has slept', () => {
  const sleep = (clock, ms) => {
    clock.time += ms;
    for (const timer of clock.timers) timer.time = clock.time;
  };

  it.each([
    ['by times', {}],
    ['by a delay', { pace: { kind: 'delay', delay: s(1) } }],
  ])('it goes on %s from where it was', (_name, options) => {
    const { clock, at } = playFor(500, [0, 1, 2, 3], options);
    sleep(clock, 60_000);
    clock.advance(9000);
    expect(at).toEqual([0, 60_500, 61_500, 62_500]);
  });

  it('also if the device was holding it', () => {
    const rig = setUp([0, 1, 2, 3]);
    rig.onSend = (n) => n !== 0;
    rig.player.play();
    sleep(rig.clock, 60_000);
    rig.player.drained();
    rig.clock.advance(9000);
    expect(rig.at).toEqual([0, 60_750, 61_750, 62_750]);
  });
});

it('counts a new delay from the last record, however often it changes', () => {
  const delay = (seconds) => ({ pace: { kind: 'delay', delay: s(seconds) } });
  const { player, clock, at } = playFor(0, [0, 0, 0], delay(5));
  for (let k = 0; k < 15; k++) {
    clock.advance(100);
    player.configure(delay(1));
  }
  player.configure(delay(0.1));
  expect(at).toEqual([0, 1000, 1500]);
});

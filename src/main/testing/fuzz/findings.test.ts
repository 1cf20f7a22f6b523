import { expect, test } from 'vitest';
import { outcomeOf } from './target';
import { TARGETS } from './targets';

const [mcap] = await TARGETS.mcap.seeds();

/** What the fuzzer has found: the fault, its target, the input, and what the outcome now says. */
const FINDINGS = [
  ['a port in brackets lost them', 'device', 'ser://[:]', 'brackets are for an IPv6 address'],
  [
    'lists in lists overflowed the stack',
    'profile',
    `${'- '.repeat(20_000)}a\nb`,
    'nested more than',
  ],
  ['a host was taken for the word mcast', 'device', 'udp://mcast:0', 'udp'],
  [
    'a time shift that is no number threw',
    'mcap',
    Buffer.from(mcap.toString('latin1').replace('1250000000', '1r50000000'), 'latin1'),
    'time shift',
  ],
  [
    'macros that double took seconds to refuse',
    'c',
    `${Array.from({ length: 28 }, (_, k) => `#define M${k + 1} M${k} + M${k}\n`).join('')}M28`,
    'Macros or templates expand too far',
  ],
  [
    'a long macro that is used often took seconds to refuse',
    'c',
    `#define N ${'N '.repeat(1000)}\n${'N '.repeat(1000)}`,
    'Macros or templates expand too far',
  ],
];

test.each(FINDINGS)('%s', (_, name, input, outcome) => {
  expect(outcomeOf(TARGETS[name].run, Buffer.from(input))).toContain(outcome);
});

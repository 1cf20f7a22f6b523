import { expect, test } from 'vitest';
import { excessValue } from './yaml-source';

test('as many fields as fit in a profile are not too dense, and as many other keys are', () => {
  const listOf = (entry) => `[${entry.repeat(220_000)}]`;
  expect(excessValue(listOf('{name: a,type: u8},'))).toBeUndefined();
  expect(excessValue(listOf('{mane: a,tape: u8},'))).toBeGreaterThan(0);
}, 60_000);

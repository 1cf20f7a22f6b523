import { expect, test } from 'vitest';
import { search } from './search';
import { bytesTarget } from './target';
import { TARGETS } from './targets';

function findingsOf(target, seeds, inputs) {
  const searching = search(target, seeds, 1);
  return Array.from({ length: inputs }, () => searching.next().value ?? []).flat();
}

test('a planted fault is found once, and shrunk', async () => {
  const target = bytesTarget(
    () => ['sound input'],
    (input) => input.includes(0xff) && undefined.length,
  );
  expect(findingsOf(target, await target.seeds(), 500)).toEqual([
    { input: Buffer.of(0xff), fault: expect.stringContaining('TypeError') },
  ]);
});

test.each(Object.entries(TARGETS))(
  '%s takes its seeds, and the first inputs made from them',
  async (_, target) => {
    const seeds = await target.seeds();
    for (const seed of seeds) target.run(seed);
    expect(findingsOf(target, seeds, 50).map(({ fault }) => fault)).toEqual([]);
  },
);

import { expect, it } from 'vitest';
import { faultsOf } from './floors.mjs';

const faults = (...pairs) =>
  faultsOf(
    new Map(
      pairs
        .map((pair) => pair.split(' ').map((file) => `src/${file}`))
        .map(([file, ...targets]) => [file, targets]),
    ),
  );

it('allows imports that go down, or one way between neighbours', () => {
  expect(
    faults(
      'main/hosts/cli/a.ts main/features/x/a.ts main/engine/a.ts',
      'main/features/x/a.ts main/features/y/a.ts shared/a.ts',
      'renderer/main.tsx renderer/app/a.ts renderer/kit/a.ts',
    ),
  ).toEqual([]);
});

it.each([
  'main/engine/jobs/a.ts main/features/x/a.ts',
  'main/features/x/a.ts main/hosts/cli/a.ts',
  'renderer/kit/a.ts renderer/app/a.ts',
  'shared/a.ts main/engine/a.ts',
  'shared/framing/a.ts shared/fields/a.ts',
  'shared/formats/x/a.ts shared/plots/a.ts',
  'shared/plots/a.ts shared/api/a.ts',
  'shared/a.ts shared/binlog/a.ts',
  'renderer/app/a.ts main/engine/a.ts',
])('refuses an import that goes up: %s', (pair) => {
  expect(faults(pair)).toEqual([expect.stringContaining('stands above it')]);
});

it('refuses a folder beside the floors', () => {
  expect(faults('main/extra/a.ts')).toEqual([expect.stringContaining('none of the floors')]);
});

it('names a circle of files, and one of folders whose files make none', () => {
  expect(faults('shared/x/a.ts shared/x/b.ts', 'shared/x/b.ts shared/x/a.ts')).toEqual([
    expect.stringContaining('src/shared/x/a.ts → src/shared/x/b.ts → src/shared/x/a.ts'),
  ]);
  expect(
    faults(
      'shared/x/a.ts shared/y/a.ts',
      'shared/y/b.ts shared/z/a.ts',
      'shared/z/b.ts shared/x/b.ts',
    ),
  ).toEqual([expect.stringContaining('src/shared/x → src/shared/y → src/shared/z → src/shared/x')]);
});

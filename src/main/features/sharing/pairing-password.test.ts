import { inspect } from 'node:util';
import { expect, it } from 'vitest';
import { PairingPassword } from './pairing-password';

it('keeps no password, and takes either spelling of an accent', async () => {
  const password = await PairingPassword.from('caf\u00e9 noir');
  expect(inspect(password, { depth: 9 })).not.toContain('noir');
  expect(await password.check('cafe\u0301 noir', 'a')).toEqual({ granted: true });
});

it('counts tries made at once, for each address and in all, for a minute', async () => {
  let now = 0;
  const password = await PairingPassword.from('right', () => now);
  const tries = (count, addressOf) =>
    Promise.all(Array.from({ length: count }, (_, k) => password.check('wrong', addressOf(k))));
  const looked = (checks) => checks.filter(({ waitSeconds }) => !waitSeconds).length;
  expect(looked(await tries(50, () => 'a'))).toBe(5);
  expect(await password.check('right', 'b')).toEqual({ granted: true });
  expect(looked(await tries(50, String))).toBe(15);
  now = 45_000;
  expect(await password.check('right', 'c')).toEqual({ granted: false, waitSeconds: 15 });
  now = 60_000;
  expect(await password.check('right', 'a')).toEqual({ granted: true });
});

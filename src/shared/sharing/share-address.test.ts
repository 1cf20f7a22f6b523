import fc from 'fast-check';
import { expect, it } from 'vitest';
import { formatEndpoint, parseEndpoint, parseShareAddress } from './share-address';

it.each([
  ['logdeck://ada@Rig.Lab:80', { user: 'ada', host: 'rig.lab', port: 80 }],
  [' LOGDECK://a@lab.org@[::1]/ ', { user: 'a@lab.org', host: '::1', port: 7411 }],
  ['logdeck://ада@rig?id=0x10-17&from=now', { user: 'ада', ids: [[16, 17]], fromNow: true }],
])('reads %j', (url, address) => expect(parseShareAddress(url)).toMatchObject(address));

it.each([
  ['logdeck://rig:80', 'not the address of a share'],
  ['logdeck://ada@rig:65536', 'not a host and port'],
  ['logdeck://ada@7411', 'not a host and port'],
  ['logdeck://../ada@rig', 'cannot be the name'],
  ['logdeck://ada@rig?id=x', 'not an id'],
  ['logdeck://ada@rig?speed=2', 'not an option'],
  ['logdeck://ada:sesame@rig', /^A password cannot be part of an address.$/],
])('refuses %j', (url, fault) => expect(() => parseShareAddress(url)).toThrow(fault));

it('reads back the endpoints that it writes', () => {
  const host = fc.oneof(fc.ipV4(), fc.ipV6(), fc.domain());
  fc.assert(
    fc.property(fc.record({ host, port: fc.nat(65_535) }), (endpoint) => {
      expect(parseEndpoint(formatEndpoint(endpoint))).toEqual(endpoint);
    }),
  );
});

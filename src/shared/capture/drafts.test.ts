import { expect, test } from 'vitest';
import { UBX } from '../testing/frames';
import { deviceDraft, deviceString } from './device-draft';
import { framingDraft, parseFramingDraft } from './framing-draft';
import {
  BLANK_SOURCE,
  DEMO_SETUP,
  parseSetupDraft,
  setupDraft,
  withoutSource,
} from './setup-draft';

test.each([
  ['ser://COM3:250000:7:E:2 (xonxoff,rts=off)', 'serial'],
  ['tcp://[::1]:80', 'tcp'],
  ['eth://UDP:0.0.0.0:5:mcast:239.1.1.1', 'udp'],
  ['binlog:///logs', 'binlog'],
  ['binlog:///logs:a_:1:2X', 'text'],
  ['eth://UDP:127.0.0.1:1:127.0.0.1:2', 'text'],
  ['ser://COM3 (ro)', 'text'],
  ['nope://', 'text'],
])('%s comes back from the form unchanged', (text, kind) => {
  const draft = deviceDraft(text);
  expect([draft.kind, deviceString(draft)]).toEqual([kind, text]);
});

test.each([
  UBX,
  { mode: 'idle', timeout: 2.5 },
  { mode: 'slip', checksum: { algorithm: { width: 16, poly: 0x8005, reflect: true } } },
])('%j comes back from the form unchanged', (framing) => {
  expect(parseFramingDraft(framingDraft(framing))).toEqual({ framing });
});

test("another mode's fields are left out, and a fault names its field", () => {
  const draft = { mode: 'size', header: 'zz', packetSize: '4' };
  expect(parseFramingDraft(draft).framing).toEqual({ mode: 'size', packetSize: 4 });
  expect(parseFramingDraft({ ...draft, packetSize: 'four' }).problem).toEqual({
    path: 'packetSize',
    message: 'Frame bytes needs a whole number',
  });
});

test('a set-up comes back from the form unchanged, and a fault names its device', () => {
  const draft = setupDraft(DEMO_SETUP);
  expect(parseSetupDraft(draft)).toEqual(DEMO_SETUP);
  const sources = [...draft.sources, BLANK_SOURCE];
  expect(() => parseSetupDraft({ ...draft, sources })).toThrow('Device 2: No serial port');
});

test('removing a source keeps the chain of the others', () => {
  const chain = [undefined, 0, 1, 2].map((after) => ({ ...BLANK_SOURCE, after }));
  expect(withoutSource(chain, 1).map(({ after }) => after)).toEqual([undefined, 0, 1]);
});

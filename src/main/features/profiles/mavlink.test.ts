import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decodedToJson } from '../../../shared/fields/to-json';
import { mavlinkMessages } from '../../../shared/framing/mavlink-messages';
import { Decoder } from '../../../shared/profiles/decoder';
import { decodedTree } from '../../../shared/profiles/field-tree';
import { parseProfile } from '../../../shared/profiles/parse-profile';
import { logBytes, record } from '../../../shared/testing/binlog';
import { BASE_XML, dialectOf, PUMP_XML } from '../../../shared/testing/dialects';
import { expectContract } from '../../../shared/testing/format-contract';
import { extract, mavlinkFrame, tlogBytes } from '../../../shared/testing/frames';
import { cli } from '../../testing/cli';
import { testEngine } from '../../testing/engine';
import { SAMPLES, tempFile, tempFolder } from '../../testing/files';
import { loadProfile, openProfile } from './load-profile';

const hex = (text) => Buffer.from(text.replaceAll(' ', ''), 'hex');
const builtIn = new Decoder(loadProfile('mavlink'));
const frameOf = (id, payload, sender = {}) =>
  mavlinkFrame({ id, ...mavlinkMessages().get(id), ...sender }, payload);
const decode = (decoder, id, frame) => decodedToJson(decoder.decode(id + 1, frame));

async function importAndCat(tlog, profile) {
  const log = join(tempFolder(), 'out.binlog');
  const { stderr } = await cli('import', tlog, '-o', log);
  const { stdout } = await cli('cat', log, '--profile', profile, '--format', 'jsonl');
  return {
    stderr,
    records: stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  };
}

describe('the built-in profile', () => {
  it('decodes VFR_HUD and STATUSTEXT, each with its sender', () => {
    const hud = frameOf(74, hex('00004841 00003041 0000c842 0000003f 5a00 2800'), { system: 2 });
    expect(decode(builtIn, 74, hud).fields).toEqual({
      ...{ airspeed: 12.5, groundspeed: 11, alt: 100, climb: 0.5, heading: 90, throttle: 40 },
      ...{ sysid: 2, compid: 1 },
    });
    const status = decode(builtIn, 253, frameOf(253, [4, ...Buffer.from('Battery low')]));
    expect(status.fields).toMatchObject({ severity: 'WARNING', text: 'Battery low', id: 0 });
  });

  it("frames a maker's message, such as HERELINK_TELEM", () => {
    const frame = mavlinkFrame({ id: 50_003, crcExtra: 62 }, [1, 2, 3]);
    expect(extract({ mode: 'mavlink' }, [frame]).frames).toMatchObject([{ id: 50_004 }]);
  });

  it('keeps a bit mask a number, and names its flags in the inspector', () => {
    const frame = frameOf(0, hex('00000000 02 03 81 04 03'));
    const { fields } = decode(builtIn, 0, frame);
    expect(fields).toMatchObject({ type: 'QUADROTOR', base_mode: 0x81, armed: true });
    expect(decodedTree(builtIn, 1, frame).nodes[3].note).toBe('CUSTOM_MODE_ENABLED | SAFETY_ARMED');
  });

  it('has trees, columns and readers that agree, on sound, cut and foreign frames', () => {
    const ids = fc.constantFrom(0, 22, 33, 147, 251, 253);
    const payload = fc.uint8Array({ minLength: 1, maxLength: 60, size: 'max' });
    fc.assert(
      fc.property(ids, payload, fc.nat(40), (id, data, cut) => {
        const frame = Uint8Array.from(frameOf(id, data));
        const foreign = Uint8Array.from(frameOf(id, data, { crcExtra: 1 }));
        expectContract(builtIn, id + 1, [frame, frame.subarray(0, cut), foreign, data]);
      }),
      { numRuns: 40 },
    );
  });
});

describe("a user's dialect", () => {
  const profile = dialectOf({ 'pump.xml': PUMP_XML, 'base.xml': BASE_XML });
  const { crcExtra } = profile.messages[0];
  const pump = mavlinkFrame({ id: 150, crcExtra }, hex('8079a21c e803d007 02 01 05 0000c03f'));
  const fields = {
    lat: 48.0409984,
    volts: [1000, 2000],
    unit: 2,
    state: 'RUNNING',
    faults: 5,
    flow: 1.5,
  };
  const save = (text = PUMP_XML) => {
    const folder = tempFolder();
    tempFile('base.xml', BASE_XML, folder);
    return tempFile('Pump.XML', text, folder);
  };

  it('frames and decodes, with the enums of its includes', () => {
    expect(extract(profile.framing, [pump]).frames).toHaveLength(1);
    expect(decode(new Decoder(profile), 150, pump).fields).toEqual({
      ...fields,
      sysid: 1,
      compid: 1,
    });
    expect(profile.messages[0].key).toEqual(['sysid', 'compid', 'unit']);
  });

  it('is never read as the built-in message of its id', () => {
    expect(decode(builtIn, 150, pump)).toMatchObject({ error: expect.stringContaining('dialect') });
    expect(decode(builtIn, 150, pump).fields).toEqual({ sysid: 1, compid: 1 });
  });

  it('is imported whole from a .tlog, where a damaged frame is not', async () => {
    const damaged = Buffer.from(pump).fill(0x55, 12, 14);
    const tlog = tempFile('a.tlog', tlogBytes([pump, damaged, pump, pump]));
    const { stderr, records } = await importAndCat(tlog, save());
    expect(records).toMatchObject(Array(3).fill({ message: 'PUMP', fields }));
    expect(stderr).toMatch(/3 frames of another MAVLink dialect/);
  });

  it('reads back from the YAML that stands for it', () => {
    const { profile, text } = openProfile(save());
    expect(parseProfile(text())).toEqual(profile);
  });

  it('is used by the window, followed with its includes, and never written to', async () => {
    const { call, until } = testEngine();
    const source = save();
    await call('log.open', { paths: [tempFile('a.binlog', logBytes([record(151, 0, pump)]))] });
    await until({ log: { records: 1 } });
    await call('profile.use', { source });
    await until({ profile: { isEditable: false } });
    const stateText = async () => (await call('record.fields', { n: 0 })).nodes[3].text;
    expect(await stateText()).toBe('RUNNING');
    const edited = BASE_XML.replace('value="0"', 'value="1"');
    await expect
      .poll(() => tempFile('base.xml', edited, join(source, '..')) && stateText())
      .toBe('IDLE');
    await expect(call('profile.saveAs', { saveAs: source })).rejects.toThrow(
      'no name for a profile',
    );
  });

  it.each([
    [
      '"uint8_t" name="state"',
      '"uint8" name="state"',
      /^pump.xml, line 10, column 7: There is no type "uint8"/,
    ],
    ['name="state"', 'name="unit"', /line 10.*Another field here is named unit/],
    ['id="60000"', 'id="150"', /line 17.*id 150 already belongs to PUMP \(pump.xml, line 8\)/],
    ['id="60000"', 'id="0x10"', /line 17.*needs an id from 0 to 16777215/],
    ['char[8]', 'char[256]', /line 17.*over the 255 bytes/],
    ['base.xml', 'gone.xml', /line 3.*gone.xml does not exist/],
    ['</enums>', '</enum>', /line 6.*end tag/],
    [/mavlink>/g, 'protocol>', /line 2.*no MAVLink dialect/],
    ['<extensions/>', '<a>'.repeat(50_000), /nested too deeply/],
  ])('names the place of a mistake (%#)', (right, wrong, message) => {
    const texts = { 'pump.xml': PUMP_XML.replace(right, wrong), 'base.xml': BASE_XML };
    expect(() => dialectOf(texts)).toThrow(message);
  });

  it('names an include that has the mistake, and reads a circle of includes once', () => {
    const circular = BASE_XML.replace('<enums>', '<include>pump.xml</include><enums>');
    expect(dialectOf({ 'pump.xml': PUMP_XML, 'base.xml': circular })).toEqual(profile);
    const texts = { 'pump.xml': PUMP_XML, 'base.xml': BASE_XML.replace('2**2', 'four') };
    expect(() => dialectOf(texts)).toThrow(/^base.xml, line 9.*whole number/);
  });
});

describe.skipIf(!SAMPLES)("pymavlink's answers", () => {
  const inSamples = (name) =>
    name.startsWith('shared:') ? join(SAMPLES, name.slice(7)) : join(SAMPLES, 'mavlink', name);
  const { messages, cases } = SAMPLES
    ? JSON.parse(readFileSync(inSamples('expected.json')))
    : { cases: [] };

  it('are the messages of the built-in tables, which are those of all.xml', () => {
    const ours = builtIn.profile.messages;
    expect(ours).toEqual(loadProfile(inSamples('definitions/all.xml')).messages);
    const answers = Object.entries(messages).map(([id, [name, crcExtra]]) => [
      +id,
      { name, crcExtra },
    ]);
    expect(ours.map(({ id, name, crcExtra }) => [id[0] - 1, { name, crcExtra }])).toEqual(answers);
    expect([...mavlinkMessages()]).toEqual(answers);
  });

  it.each(cases)('hold for $name', async ({ log, definition, counts, samples }) => {
    const { records } = await importAndCat(inSamples(log), inSamples(definition));
    const found = {};
    for (const { message } of records) found[message] = (found[message] ?? 0) + 1;
    expect([found, records.filter(({ error }) => error)]).toEqual([counts, []]);
    for (const { record, message, system, component, fields } of samples) {
      const wanted = { sysid: system, compid: component };
      for (const { name, scale, enum: labels = {} } of builtIn.message(message).fields) {
        const shown = (raw) => (scale ? raw / Math.round(1 / scale) : (labels[raw] ?? raw));
        const raw = fields[name];
        wanted[name] =
          name === 'armed' && raw === undefined
            ? fields.base_mode >= 128
            : (raw.map?.(shown) ?? shown(raw));
      }
      expect(Object.keys(wanted)).toEqual(expect.arrayContaining(Object.keys(fields)));
      expect(records[record].fields, `${message}, record ${record}`).toEqual(
        JSON.parse(JSON.stringify(wanted)),
      );
    }
  });
});

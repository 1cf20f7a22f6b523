import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { record } from '../../../shared/testing/binlog';
import { tempFile } from '../../testing/files';
import { imported } from '../../testing/tools';

const EXPECTED = [record(7, 1.5, [0xb5, 0x62]), record(263, 2, [1])];
const CSV = 'time,id,data\n1.5,7,b562\n2,263,01\n';
const JSONL = '{"time":"1.5","id":7,"data":"b562"}\n{"time":2,"id":263,"data":"01"}\n';
const read = async (name, content) => (await imported(tempFile(name, content))).records;

describe.each([
  ['a.csv', CSV],
  ['a.JSONL', JSONL],
])('%s', (name, text) => {
  test.each([
    ['plain', text],
    ['with a byte-order mark', `\ufeff${text}`],
    ['in UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['in big-endian UTF-16', Buffer.from(text, 'utf16le').swap16()],
    ['with CR LF', text.replaceAll('\n', '\r\n')],
    ['with CR', text.replaceAll('\n', '\r')],
    ['with empty lines', text.replaceAll('\n', '\n \n')],
    ['without a last line end', text.trimEnd()],
    ['in upper case', text.toUpperCase()],
  ])('is read %s', async (_, content) => {
    expect(await read(name, content)).toEqual(EXPECTED);
  });

  test('gives records or a message, whatever is done to it', async () => {
    const change = fc.tuple(fc.nat(text.length), fc.nat(5), fc.string({ unit: 'binary-ascii' }));
    await fc.assert(
      fc.asyncProperty(change, async ([at, taken, put]) => {
        const content = text.slice(0, at) + put + text.slice(at + taken);
        const result = await read(name, content).catch((error) => error.name);
        expect(Array.isArray(result) || result === 'LogdeckError').toBe(true);
      }),
    );
  });
});

test.each([
  ['semicolons and decimal commas', 'Time;ID;Data\n1,5;7;B5 62\n2,0;263;01\n;;\n'],
  ['tabs', CSV.replaceAll(',', '\t')],
  ['a title and a separator hint', `sep=,\nRover on a 5" wheel\n\n${CSV}`],
  ['no header', CSV.slice(CSV.indexOf('\n'))],
  ['quotes', '"data","note","id","time"\n"b5,62","two\n""lines""",7,1.5\n01,5" disk,0x107,2e0\n'],
  ['a code page', Buffer.from('time,id,data,note\n1.5,7,b562,20 °C\n2,263,01,é\n', 'latin1')],
  ['a row of units and a comment', CSV.replace('\n', '\n[s],,hex\n# second run\n')],
  ['units', 'time (s), id, payload\n1500ms, 7, 0xb562\n0:02, 263.0, 01\n'],
])('CSV is read with %s', async (_, content) => {
  expect(await read('a.csv', content)).toEqual(EXPECTED);
});

test.each([
  ['1700000000.123456789', 1_700_000_000_123_456_789n],
  ['0.29999999999999999', 300_000_000n],
  ['-1.5e-3', -1_500_000n],
  ['"2023-11-14T23:13:20.5+01:00"', 1_700_000_000_500_000_000n],
])('the time %s is exact', async (text, time) => {
  const [first] = await read('a.jsonl', `{"x":{"time":1},"time":${text},"id":1,"data":[1]}`);
  expect(first).toEqual(record(1, time, [1]));
});

test.each([
  ['a.csv', `${CSV}3,1,abc`, 'line 4: the data "abc" is not hex'],
  ['a.csv', `${CSV}\r\nsoon,1,ab`, 'line 5: the time "soon" cannot be read'],
  ['a.csv', `${CSV}#VALUE!,1,ab`, 'line 4: the time "#VALUE!"'],
  ['a.csv', `${CSV}3,1`, 'line 4: there is no data'],
  ['a.csv', `${CSV}3,5,1,ab`, 'line 4: there are 4 cells'],
  ['a.csv', `${CSV}"1,500",1,ab`, 'line 4: the comma'],
  ['a.csv', `${CSV}3,1.000,ab`, 'line 4: the id "1.000"'],
  ['a.csv', `${CSV}3,0,ab`, 'line 4: the id is 0'],
  ['a.csv', `${CSV}3,1,`, 'line 4: the data is empty'],
  ['a.csv', `${CSV}1700000000000,1,ab`, 'line 4: the time does not fit'],
  ['a.csv', `${CSV}3,1,"ab\n4,1,cd\n`, 'line 4: a quote is never closed'],
  ['a.csv', 'time,id,size,data\n1,1,2,12', 'line 2: the size is "2"'],
  ['a.csv', 'when,what\nnow,this', 'holds no record'],
  ['a.csv', 'time,id,data\n', 'holds no record'],
  ['a.jsonl', `${JSONL}{"time":3,`, 'line 3: this is not a JSON object'],
  ['a.jsonl', `${JSONL}{"time":3,"data":"ab"}`, 'line 3: there is no id'],
  ['a.jsonl', `${JSONL}{"time":3,"id":1,"data":[256]}`, 'line 3: the data is of the wrong type'],
  ['a.xyz', '\x01\x02\x03', 'nor a file that can be imported'],
])('a bad %s is refused (%#)', async (name, content, message) => {
  await expect(read(name, content)).rejects.toThrow(message);
});

test('lines are counted across reads, wherever a CR LF is parted', async () => {
  for (const pad of ['', ' ', '  ']) {
    const content = `time,id,data${pad}\r\n${' \r\n'.repeat(100_000)}1,1,x`;
    await expect(read('a.csv', content)).rejects.toThrow('line 100002:');
  }
});

test.each(['1.500,25', '1,500.25', '1 500,25'])('the grouped time %s is read', async (time) => {
  expect(await read('a.csv', `time;id;data\n${time};1;ab`)).toEqual([record(1, 1500.25, [0xab])]);
});

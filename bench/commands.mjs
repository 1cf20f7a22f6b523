// Whole processes, beside Wireshark's tools on the same records as pcap.

import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { dataFile, dataParts, NEEDLE, profileFile, RECORDS_PER_SECOND, USUAL } from './data.mjs';
import {
  COMPARISON,
  forgetIndexes,
  freshOutput,
  inTurn,
  logdeck,
  printFaster,
  printHeading,
  printWithin,
  recache,
  run,
  RUNS,
} from './measure.mjs';

/** The same reads that indexing makes, with nothing done to the bytes. */
const BARE_READ = `
  const fs = require('node:fs');
  const [file, buffer] = [fs.openSync(process.argv[1]), Buffer.allocUnsafe(512 * 1024)];
  let total = 0;
  for (let count; (count = fs.readSync(file, buffer)) > 0; ) total += count;
  console.log(total);`;

const packetsIn = (text) => Number(/Number of packets: +(\d+)/.exec(text)[1]);
const recordsIn = (json) => JSON.parse(json).records;

const writesBinlog = (...args) => ({
  before() {
    forgetIndexes();
    return freshOutput('out.binlog');
  },
  work: (out) => logdeck(...args, '-o', out),
  result: (_text, out) => [
    recordsIn(logdeck('info', out, '--json', '--no-cache')),
    statSync(out).size - 7,
  ],
});

const writesPcap = (work) => ({
  before: () => freshOutput('out.pcap'),
  work,
  result: (_text, out) => [packetsIn(run('capinfos', '-cM', out)), statSync(out).size - 24],
});

printHeading('Commands', ...COMPARISON);
const [binlog, pcap] = [await dataFile('binlog', USUAL), await dataFile('pcap', USUAL)];
recache(binlog, pcap);

const info = { work: () => logdeck('info', binlog, '--json', '--no-cache'), result: recordsIn };
const [indexing, capinfos, read] = await inTurn(
  [
    info,
    { work: () => run('capinfos', '-c', '-u', '-M', pcap), result: packetsIn },
    {
      work: () => run(process.execPath, '-e', BARE_READ, binlog),
      result: (bytes) => Number(bytes) === statSync(binlog).size && USUAL,
    },
  ],
  3 * RUNS,
);
printFaster('`info --no-cache`', indexing, '`capinfos -c -u`', capinfos, 5);
printWithin('`info --no-cache`', indexing, 'a bare read in Node', read, 4);

const tenth = await dataFile('pcap', USUAL / 10);
const filter = `frame contains ${NEEDLE.toString('hex').match(/../g).join(':')}`;
const counting = (...options) => ({
  work: () => logdeck('cat', binlog, '--count', '--contains', NEEDLE.toString('hex'), ...options),
  result: Number,
});
const [contains, containsUnindexed, tshark] = await inTurn([
  counting(),
  counting('--no-cache'),
  {
    work: () => run('tshark', '-n', '-r', tenth, '-Y', filter),
    result: (lines) => 10 * lines.trim().split('\n').length,
  },
]);
for (const [index, ours] of [
  ['with the saved index', contains],
  ['no saved index', containsUnindexed],
]) {
  printFaster(
    `\`cat --contains --count\`, ${index}`,
    ours,
    '`tshark -Y` on a tenth, times 10',
    10 * tshark,
    50,
  );
}

const where = ['--profile', await profileFile(), '--where', 'M7.level == 42'];
const [filtering, indexingAgain] = await inTurn([
  {
    work: () => logdeck('cat', binlog, '--no-cache', '--count', ...where),
    result: (count) => Number(count) * 1600,
  },
  info,
]);
printWithin(
  '`cat --where --count` on a field, no saved index',
  filtering,
  '`info --no-cache`',
  indexingAgain,
  3,
);

const seconds = USUAL / RECORDS_PER_SECOND;
const [cut, editcap] = await inTurn([
  writesBinlog('cut', binlog, '--from', seconds / 4, '--to', (3 * seconds) / 4),
  writesPcap((out) =>
    run('editcap', '-F', 'nsecpcap', '-r', pcap, out, `${USUAL / 4 + 1}-${(3 * USUAL) / 4}`),
  ),
]);
printFaster('`cut` of the middle half, no saved index', cut, '`editcap -r`', editcap, 2);

const [parts, pcapParts] = [await dataParts('binlog', USUAL, 4), await dataParts('pcap', USUAL, 4)];
recache(parts, pcapParts);
const [joining, mergecap] = await inTurn([
  writesBinlog('join', parts),
  writesPcap((out) =>
    run(
      'mergecap',
      '-a',
      '-F',
      'nsecpcap',
      '-w',
      out,
      ...readdirSync(pcapParts).map((name) => join(pcapParts, name)),
    ),
  ),
]);
printFaster('`join` of 4 parts, no saved index', joining, '`mergecap -a`', mergecap, 2);
freshOutput('');

// Each export and import as a whole command. Usage: npm run build && node bench/tools.mjs

import { rmSync, statSync } from 'node:fs';
import { dataFile, USUAL } from './data.mjs';
import { duration, freshOutput, inTurn, logdeck, printHeading, printRow } from './measure.mjs';

const RECORDS = USUAL / 10;
const FORMATS = { bin: false, pcapng: true, mcap: true, csv: true, jsonl: true, parquet: false };

async function timed(command, input, output) {
  const before = () => rmSync(output, { force: true });
  const work = () => logdeck(command, input, '-o', output);
  return duration((await inTurn([{ before, work }]))[0]);
}

const log = await dataFile('binlog', RECORDS);
printHeading(
  `Converting ${RECORDS.toLocaleString('en-US')} records`,
  'Format',
  'Size',
  'Export',
  'Import',
);
for (const [format, canImport] of Object.entries(FORMATS)) {
  const file = freshOutput(`out.${format}`);
  const exporting = await timed('export', log, file);
  const importing = canImport ? await timed('import', file, `${file}.binlog`) : '';
  printRow(format, `${Math.round(statSync(file).size / 1e6)} MB`, exporting, importing);
}
freshOutput('');

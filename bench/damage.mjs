// Harms seeded logs once each, and counts how often recovery gets a record wrong.
// Usage: node bench/damage.mjs [LOGS_FOR_EACH_KIND]
import { runnerImport } from 'vite';
import { printHeading, printRow } from './measure.mjs';

const load = async (name) =>
  (await runnerImport(`./src/shared/testing/${name}.ts`, { logLevel: 'warn' })).module;
const { deviceRecords, dice, harmedLog, HARMS, PAYLOADS } = await load('damage');
const { readDamaged } = await load('read-damaged');

const SEEDS = Number(process.argv[2] ?? 1000);
const headerOf = ({ id, time, data }) => `${id} ${time} ${data.length}`;

const table = {};
for (const [kind, payload] of Object.entries(PAYLOADS)) {
  const row = (table[kind] = { noticed: 0, 'lost a clear record': 0, 'gave a wrong header': 0 });
  for (const harm of Object.values(HARMS)) {
    for (let seed = 0; seed < SEEDS; seed++) {
      const roll = dice(seed);
      const written = deviceRecords(roll, payload, 120);
      const { bytes, clear } = harmedLog(roll, written, harm);
      const { records, damage } = readDamaged(bytes);
      if (damage.length === 0) continue;
      const [before, after] = [written, records].map((all) => new Set(all.map(headerOf)));
      row.noticed++;
      if (clear.some((one) => !after.has(headerOf(one)))) row['lost a clear record']++;
      if (records.some((one) => !before.has(headerOf(one)))) row['gave a wrong header']++;
    }
  }
}
printHeading(
  `Recovery of ${SEEDS * Object.keys(HARMS).length} harmed logs of each kind`,
  'Payloads',
  'Noticed',
  'Lost a clear record',
  'Gave a wrong header',
);
for (const [kind, row] of Object.entries(table)) printRow(kind, ...Object.values(row));

// Harms seeded logs of real length, and counts how often recovery gets them wrong.
// Usage: node bench/damage.mjs [LOGS_FOR_EACH_ROW] [FIRST_SEED]
import { importBundled } from './import-bundled.mjs';
import { printHeading, printRow } from './measure.mjs';

const { dice, PAYLOADS } = await importBundled('src/shared/testing/damage.ts');
const { CLOCKS, harmMany, longLog, score, SPREADS } = await importBundled(
  'src/shared/testing/long-logs.ts',
);

const [LOGS = 1000, FIRST_SEED = 2_000_000] = process.argv.slice(2).map(Number);
const HARM_COUNTS = [1, 3, 10, 30];
/** Making a log takes longer than reading it, so each is harmed anew this many times. */
const HARMINGS = 8;
const [KINDS, [STEADY, STEPPING, ...UNTIDY]] = [PAYLOADS, CLOCKS].map(Object.keys);
let seed = FIRST_SEED;

function printScore(name, count, kinds, clocks, spread) {
  const row = { logs: 0, over: 0, silent: 0, invented: 0, worst: 0 };
  for (let k = 0; row.logs < count; k++) {
    const roll = dice(seed++);
    const log = longLog(roll, kinds[k % kinds.length], clocks[k % clocks.length]);
    for (let round = 0; round < HARMINGS; round++, row.logs++) {
      const harms = HARM_COUNTS[round % HARM_COUNTS.length];
      const { lost, invented, isSilent } = score(harmMany(roll, log, harms, spread));
      row.over += Number(lost > 3 * harms);
      row.silent += Number(isSilent);
      row.invented += Number(invented > 0);
      row.worst = Math.max(row.worst, lost);
    }
  }
  printRow(name, ...Object.values(row));
}

printHeading(
  `Recovery of logs of 20,000 records with ${HARM_COUNTS.join(', ')} harms`,
  'Log',
  'Logs',
  'Lost over 3 a harm',
  'Wrongly sound',
  'Gave a false record',
  'Most lost',
);
for (const kind of KINDS) {
  for (const clock of [STEADY, STEPPING]) printScore(`${kind}, ${clock}`, LOGS, [kind], [clock]);
}
for (const clock of UNTIDY) printScore(`any, ${clock}`, LOGS, KINDS, [clock]);
for (const spread of Object.keys(SPREADS).slice(1)) {
  printScore(`any, harms ${spread}`, LOGS, KINDS, Object.keys(CLOCKS), spread);
}

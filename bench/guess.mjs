// Scores guesses on seeded random protocols and structs. The search was tuned on lower seeds.
import { importBundled } from './import-bundled.mjs';
import { duration, printHeading, printRow, verdict } from './measure.mjs';

const { randomStream, scoreFields, scoreFraming, dice } = await importBundled(
  'src/shared/testing/unknown-devices.ts',
);
const { guessFraming } = await importBundled('src/shared/guess/framing/guess-framing.ts');

const seeds = (count) => Array.from({ length: count }, (_, k) => 2_000_000 + k);
const sum = (values) => values.reduce((total, value) => total + value, 0);
const printShare = (work, hits, all, target) =>
  printRow(
    work,
    `${hits} of ${all}`,
    `${((100 * hits) / all).toFixed(1)}%`,
    target ? `${target}%` : '',
    target ? verdict(hits >= (target * all) / 100) : '',
  );

printHeading('Guesses', 'Work', 'Right', 'Share', 'Target', 'Result');
const protocols = seeds(300).map((seed) => scoreFraming(seed));
const isRight = ({ share }) => share >= 0.99;
printShare(
  'Protocols that give 99% of their frames',
  protocols.filter(isRight).length,
  protocols.length,
  90,
);
for (const kind of ['length', 'fixed', 'delimiter', 'stuffed', 'slip', 'cobs', 'no checksum']) {
  const some = protocols.filter(({ about }) => about.includes(kind));
  printShare(`Of those, ${kind}`, some.filter(isRight).length, some.length);
}
const structs = seeds(500).map((seed) => scoreFields(seed));
const varying = sum(structs.map(({ varying }) => varying));
printShare(
  'Varying fields that give their exact values',
  varying - sum(structs.map(({ missed }) => missed.length)),
  varying,
  85,
);
const onNoise = seeds(50).map((seed) => guessFraming(Uint8Array.from(dice(seed).bytes(60_000))));
printShare(
  'Streams of noise that give no guess',
  onNoise.filter(({ length }) => length === 0).length,
  onNoise.length,
);

const times = seeds(20).map((seed) => {
  const { bytes } = randomStream(seed, 1e6);
  const start = performance.now();
  guessFraming(bytes);
  return performance.now() - start;
});
printRow(
  'The slowest of 20 streams of 1 MB',
  '',
  duration(Math.max(...times)),
  '3 s',
  verdict(Math.max(...times) < 3000),
);

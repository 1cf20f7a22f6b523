// Reads every record through the library, and with an output writes each of them too.
// Usage: node bench/every-record.mjs [OUTPUT] LOG

import { createRequire } from 'node:module';

const { LogReader, LogWriter } = createRequire(import.meta.url)('../out/main/library.js');

const [log, file] = process.argv.slice(2).reverse();
const writer = file && new LogWriter({ file });
let bytes = 0;
new LogReader(log).scan((record) => {
  const data = record.payload();
  bytes += data.length;
  writer?.write(record.id, data, record.time);
});
writer?.close();
console.log(bytes);

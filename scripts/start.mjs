// `npm start [-- LOG...]`: sets up, then does what `logdeck open` does.

import { createRequire } from 'node:module';
import { setUp } from './set-up.mjs';

setUp();
// npm runs scripts in the project's folder, but paths are meant from where the user stands.
process.chdir(process.env.INIT_CWD ?? '.');
process.argv.splice(2, 0, 'open');
createRequire(import.meta.url)('../out/main/cli.js');

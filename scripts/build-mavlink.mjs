// `npm run mavlink -- FOLDER/all.xml`, after a build: makes the built-in MAVLink profile, and the
// framer's table, from the definitions of https://github.com/mavlink/mavlink.

import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { parse } from 'yaml';

const PROFILE = 'resources/profiles/mavlink.yaml';
const TABLE = 'src/shared/framing/mavlink-table.ts';
const ORIGIN = "Generated from MAVLink's all.xml by `npm run mavlink`.";

const show = ['out/main/cli.js', 'profile', 'show', process.argv[2]];
const text = execFileSync(process.execPath, show, { encoding: 'utf8' });
const { messages } = parse(text, { maxAliasCount: -1 });

writeFileSync(
  PROFILE,
  `# ${ORIGIN}
# A record's id is the MAVLink message id plus 1. Fields are in the order of their bytes.
name: mavlink
description: MAVLink 1 and 2
framing: { mode: mavlink }
${text.slice(text.indexOf('\nbody:') + 1)}`,
);

const entries = messages.map(({ id, name, crcExtra }) => `${id - 1}:${name}:${crcExtra}`);
writeFileSync(
  TABLE,
  `// ${ORIGIN} Each entry is id:NAME:CRC_EXTRA.
export const MAVLINK_TABLE = \`
${entries.join(' ').replace(/(.{1,100})(?: |$)/g, '$1\n')}\`;
`,
);

import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { tempFolder } from '../../../main/testing/files';
import { findNode } from '../../fields/field-node';
import { parsePath } from '../../fields/field-path';
import { Decoder } from '../../profiles/decoder';
import { parseProfile } from '../../profiles/parse-profile';
import { certainLayout, findStruct } from './find-struct';
import { importHeader, importHeaders } from './import-headers';
import { generateHeaders } from './testing/generate-headers';

const STRUCTS = 250;
const isOnX64 = process.arch === 'x64' && process.platform === 'linux';

const COMPILERS = [
  ['linux64', '', []],
  ['x86', '', ['-m32']],
  ['windows64', 'x86_64-w64-mingw32-', []],
  ['arm32', 'arm-none-eabi-', ['-mabi=aapcs-linux']],
  ['cortex-m', 'arm-none-eabi-', ['-mcpu=cortex-m4', '-mthumb']],
  ['avr', 'avr-', ['-mmcu=atmega2560', '-std=gnu++11']],
];

/** Compiles, and gives each variable's bytes, from its start on, out of the object file. */
function compile({ files, defines }, prefix, flags) {
  const cwd = tempFolder();
  mkdirSync(join(cwd, 'inc'));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  const run = (tool, ...rest) =>
    execFileSync(prefix + tool, rest, { cwd, encoding: 'utf8', stdio: 'pipe' });
  const options = [
    '-std=gnu++14',
    '-ffreestanding',
    '-w',
    '-fmax-errors=5',
    '-Wno-packed-bitfield-compat',
    '-Iinc',
  ];
  run(
    'g++',
    ...options,
    ...flags,
    ...defines.map((text) => `-D${text}`),
    '-c',
    'probe.cpp',
    '-o',
    'probe.o',
  );
  run('objcopy', '-O', 'binary', '-j', '.probe', 'probe.o', 'probe.bin');
  const data = readFileSync(join(cwd, 'probe.bin'));
  const symbols = run('nm', 'probe.o').matchAll(/^(\w+) \w (\w+)$/gm);
  return new Map([...symbols].map(([, at, name]) => [name, data.subarray(parseInt(at, 16))]));
}

describe.each(COMPILERS)('generated headers for %s', (target, prefix, flags) => {
  const hasCompiler = (prefix || isOnX64) && !spawnSync(`${prefix}g++`, ['-v']).error;

  it.skipIf(!hasCompiler)("take the compiler's branch on its own macros, or report it", () => {
    const listed = execFileSync(`${prefix}g++`, [...flags, '-dM', '-E', '-xc++', '-'], {
      input: '',
      encoding: 'utf8',
    });
    const tellsMachines =
      /SIZEOF|_MAX__|ORDER|ARM|^_*AVR|[xi]\d?86|amd|linux|unix|WIN(32|64)|LP\d|ELF|^__CHAR_/;
    const macros = [...listed.matchAll(/^#define (\w+) (0x[\da-f]+|\d+)U?L*$/gm)].filter(
      ([, name]) => tellsMachines.test(name),
    );
    const text = macros.map(
      ([, name, value]) =>
        `struct of${name} { char a;\n#if ${name} == ${value}\nchar b;\n#endif\n};`,
    );
    const { structs } = importHeader(text.join('\n'), { target });
    expect(structs.filter(({ layout }) => layout?.size === 1).map(({ name }) => name)).toEqual([]);
    expect(structs.filter(({ layout }) => layout).length).toBeGreaterThan(15);
  });

  it.skipIf(!hasCompiler)(
    'decode to the values that were compiled in',
    { timeout: 120_000 },
    () => {
      const generated = generateHeaders(STRUCTS);
      const { structs, files, defines } = generated;
      const variables = compile(generated, prefix, flags);
      const headers = importHeaders(['wire.h'], (path) => files[path], {
        target,
        defines,
        includeFolders: ['inc'],
      });
      expect(headers.warnings.filter(({ message }) => !message.includes('GCC 5'))).toEqual([]);
      const layouts = structs.map(({ name }) => certainLayout(findStruct(headers, name)));
      const messages = layouts.map(({ fields }, id) => ({ id, name: `M${id}`, fields }));
      const decoder = new Decoder(parseProfile(JSON.stringify({ messages })));
      for (const [id, { text, values }] of structs.entries()) {
        const size = variables.get('sizes').readUInt32LE(4 * id);
        const { fields, error } = decoder.decode(id, variables.get(`v${id}`).subarray(0, size));
        const decoded = values.map(
          ([path]) => `${path}=${findNode(fields, parsePath(path))?.value}`,
        );
        expect({ size: layouts[id].size, error, decoded }, text).toEqual({
          size,
          decoded: values.map(([path, value]) => `${path}=${value}`),
        });
      }
    },
  );
});

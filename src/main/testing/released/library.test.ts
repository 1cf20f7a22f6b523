import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { tempFile, tempFolder } from '../files';
import { typeBreaks } from './type-breaks';
import { RELEASE } from './unpack';

const DECLARATIONS = join(RELEASE, 'library.d.ts');
const TEXT = readFileSync(DECLARATIONS, 'utf8');

function programOf(files, types) {
  const { config } = ts.readConfigFile('tsconfig.base.json', ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, '.');
  return ts.createProgram([DECLARATIONS, ...files], { ...options, types });
}

it('keeps every export, member, option and event of the released types', () => {
  const today = resolve('src/main/hosts/library/index.ts');
  expect(typeBreaks(programOf([today], ['node']), DECLARATIONS, today)).toEqual([]);
});

it('builds every value that the released types declare', () => {
  const declared = [...TEXT.matchAll(/^export declare \w+ (\w+)/gm)].map(([, name]) => name);
  const built = createRequire(import.meta.url)(resolve('out/main/library.js'));
  expect(declared).toContain('LogReader');
  expect(Object.keys(built)).toEqual(expect.arrayContaining(declared));
});

/** Text of the released types, what replaces it, and the break that this is, if it is one. */
const EDITS = [
  ['function parseTime', 'function readTime', 'parseTime is gone'],
  ['export interface Frame ', 'interface Frame ', 'Frame is gone'],
  ['flush(): void', 'private flush(): void', 'flush is gone'],
  ['rapidStart?: boolean;', '', 'rapidStart is gone'],
  ['onMissed?:', 'onLost?:', 'onMissed is gone'],
  ['passwordFile?: string', 'passwordFile: string', 'passwordFile is no longer undefined'],
  ['cache?: boolean;', 'cache?: boolean; zone: string;', 'zone is now demanded'],
  ['"slip",', '', 'is no longer "slip"'],
  ['type: "password-request"', 'type: "ask"', 'is no longer "password-request"'],
  ['setSpeed(speed: number', 'setSpeed(speed: number, at: Nanos', 'demands more arguments'],
  ['seekTime(time: Nanos): number', 'seekTime(time: number): number', 'is no longer bigint'],
  ['read(n: number): LogRecord', 'read(n: number): LogRecord | null', 'may now be null'],
  ['badChecksums: number;', 'badChecksums?: number;', 'may now be undefined'],
  ['onWarning?: (message: string', 'onWarning?: (message: Error', 'is no longer string'],
  ['minSize: number;', '', 'minSize is gone'],
  ['"slip",', '"slip", "hdlc",'],
  ['read(n: number): LogRecord', 'count(): number; read(n: number): LogRecord'],
  ['cache?: boolean;', 'cache?: boolean; zone?: string;'],
  ['badChecksums: number;', 'badChecksums: number; dropped: number | null;'],
  ['setSpeed(speed: number', 'stop(): void; setSpeed(speed: number | "max", at?: Nanos'],
  ['kind: "stdio" | "demo";', 'kind: "stdio" | "demo"; } | { kind: "can"; bus: string;'],
];

it('tells a break from an addition', () => {
  const folder = tempFolder();
  const files = EDITS.map(([from, to], k) => tempFile(`${k}.d.ts`, TEXT.replace(from, to), folder));
  const program = programOf(files, []);
  EDITS.forEach(([from, to, fault], k) => {
    const found = typeBreaks(program, DECLARATIONS, files[k]).join('\n');
    expect(TEXT).toContain(from);
    expect.soft(found, `${from} → ${to}`).toEqual(fault ? expect.stringContaining(fault) : '');
  });
});

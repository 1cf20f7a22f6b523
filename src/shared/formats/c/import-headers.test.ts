import { execFileSync, spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { tempFile } from '../../../main/testing/files';
import { Decoder } from '../../profiles/decoder';
import { findNode } from '../../fields/field-node';
import { parsePath } from '../../fields/field-path';
import { LogdeckError } from '../../errors';
import { parseProfile } from '../../profiles/parse-profile';
import { certainLayout } from './find-struct';
import { importHeader } from './import-headers';

const importC = (text, target?) =>
  importHeader(text, { target }).structs.map((struct) => ({ ...struct, ...certainLayout(struct) }));

const HEADER = `#ifndef ROVER_H
#define ROVER_H
#include <stdint.h>
#define WHEELS (2 * 2)
#ifdef __GNUC__
#  define PACKED __attribute__((packed))
#else
#  define PACKED
#endif
namespace rover {
constexpr int NAME_SIZE = 1 << 3;
enum class Mode : uint8_t { Idle, Drive = 0x10, Fault };
typedef struct vec_s Vec;
struct vec_s { float x, y; /* m */ };
struct PACKED Wheel { char side; unsigned short rpm; };
struct Status {
  Status() : mode(Mode::Idle), t{} {}
  bool operator==(const Status &other) const;
  static const int VERSION = 2;
  Mode mode;  // padded
  PISystemTime t;
  Vec at = {0, 0};
  Wheel wheels[WHEELS];
  char name[NAME_SIZE];
  union { std::uint32_t word; uint8_t low; };
  const char *note;
  int16_t tail[];
};
int parse(struct Status *status);
}
#endif`;

describe('importC', () => {
  it('reads a header as people write them', () => {
    const structs = importC(HEADER);
    expect(structs.map(({ name, size, isMember }) => [name, size, isMember])).toEqual([
      ['Vec', 8, true],
      ['Wheel', 3, true],
      ['Status', undefined, false],
    ]);
    expect(structs[2].fields).toMatchObject([
      { name: 'mode', offset: 0, type: 'u8', enum: { 0: 'Idle', 16: 'Drive', 17: 'Fault' } },
      { name: 't', offset: 4, type: 'pitime' },
      { name: 'at', offset: 12, fields: [{ name: 'x' }, { name: 'y', offset: 4 }] },
      { name: 'wheels', offset: 20, count: 4, size: 3 },
      { name: 'name', offset: 32, type: 'text', count: 8 },
      { name: 'word', offset: 40 },
      { name: 'low', offset: 40 },
      { name: 'note', offset: 48, type: 'u64le' },
      { name: 'tail', offset: 56, count: 'rest' },
    ]);
  });

  it.each([
    ['struct A {\n  Thing t;\n};', 'line 2, column 3: A: The type Thing is not known.'],
    ['struct A { struct B b; };', 'The type of b is not defined.'],
    ['struct A { int a[N]; };', 'column 18: A: N is not a known constant.'],
    ['struct A { int a }', 'Expected ;, but found }.'],
    ['struct A : B { int a; };', 'The type B is not known.'],
    ['struct A { virtual void f(); };', 'not a plain struct'],
    ['struct A { char a[1LL << 40]; };', 'larger than a record'],
    ['struct A {'.repeat(40), 'more than 32 deep'],
  ])('refuses %j', (source, message) => expect(() => importC(source)).toThrow(message));

  it('leaves out what it cannot read, and whatever holds that, and says so', () => {
    const source = 'typedef struct { QString s; } A; struct B { A a; }; struct C { int c; };';
    expect(importHeader(source).structs.map(({ name, fault }) => [name, fault?.message])).toEqual([
      ['A', 'The type QString is not known.'],
      ['B', 'The type QString is not known.'],
      ['C', undefined],
    ]);
  });

  it('meets any damage with an error of its own', () => {
    fc.assert(
      fc.property(
        fc.nat(HEADER.length),
        fc.nat(30),
        fc.string({ maxLength: 3 }),
        (at, cut, put) => {
          try {
            importC(HEADER.slice(0, at) + put + HEADER.slice(at + cut));
          } catch (error) {
            expect(error).toBeInstanceOf(LogdeckError);
          }
        },
      ),
      { numRuns: 500 },
    );
  });
});

const isGccOnX64 =
  process.arch === 'x64' && process.platform === 'linux' && !spawnSync('gcc', ['-v']).error;

describe.skipIf(!isGccOnX64)('against gcc', () => {
  const INTEGERS = [
    'signed char',
    'uint8_t',
    'short',
    'unsigned',
    'int32_t',
    'unsigned long',
    'long long',
  ];
  const member = fc.record({
    type: fc.constantFrom(
      ...INTEGERS,
      'float',
      'double',
      'enum E',
      'enum Small',
      'earlier',
      'bits',
      'bits',
    ),
    pick: fc.nat(1000),
    dimensions: fc.array(fc.integer({ min: 1, max: 3 }), { maxLength: 2 }),
    attribute: fc.constantFrom(
      '',
      '',
      '',
      '',
      '__attribute__((aligned(8)))',
      '__attribute__((packed))',
    ),
  });
  const aggregate = fc.record({
    keyword: fc.constantFrom('struct', 'struct', 'struct', 'union'),
    pack: fc.constantFrom('', '', '', 1, 2, 4),
    attribute: fc.constantFrom(
      '',
      '',
      '',
      '__attribute__((packed))',
      '__attribute__((aligned(16)))',
    ),
    members: fc.array(member, { minLength: 1, maxLength: 7 }),
  });

  function declare({ type, pick, dimensions, attribute }, i, k) {
    if (type === 'bits') {
      const [base, most] = [
        ['uint8_t', 8],
        ['short', 16],
        ['unsigned', 32],
        ['long long', 25],
      ][pick % 4];
      return `${pick % 7 ? '' : `${base} : ${pick % 3};`} ${base} m${i} : ${1 + (pick % most)};`;
    }
    const name = type !== 'earlier' ? type : k > 0 ? `S${pick % Math.min(k, 12)}` : 'int';
    return `${name} m${i}${dimensions.map((size) => `[${size}]`).join('')} ${attribute};`;
  }

  const source = [
    '#include <stddef.h>\n#include <stdint.h>',
    'enum E { A = -1, B }; enum __attribute__((packed)) Small { C, D = 200 };',
    ...fc.sample(aggregate, 250).map(
      ({ keyword, pack, attribute, members }, k) =>
        `#pragma pack(push${pack && `, ${pack}`})
        typedef ${keyword} { ${members.map((m, i) => declare(m, i, k)).join(' ')} } ${attribute} S${k};
        #pragma pack(pop)`,
    ),
  ].join('\n');

  it.each([
    ['linux64', []],
    ['x86', ['-m32']],
  ])('agrees with sizeof and offsetof for %s', (target, flags) => {
    const claims = importC(source, target).flatMap(({ name, size, fields }) => [
      `sizeof(${name}) == ${size}`,
      ...fields.filter((f) => !f.bits).map((f) => `offsetof(${name}, ${f.name}) == ${f.offset}`),
    ]);
    const input =
      source + claims.map((claim) => `\n_Static_assert(${claim}, "${claim}");`).join('');
    const options = [...flags, '-w', '-ffreestanding', '-fsyntax-only', '-xc', '-'];
    const { stderr, status } = spawnSync('gcc', options, { input, encoding: 'utf8' });
    expect(importC(source, target)).toHaveLength(250);
    expect(claims.length).toBeGreaterThan(700);
    expect(status, stderr.slice(0, 2000)).toBe(0);
  });

  it('reads bit fields as a compiled program does', () => {
    const structs = importC(source).filter(({ fields }) => fields.some((field) => field.bits));
    const messages = structs.map(({ name, fields }, id) => ({
      id,
      name,
      fields: fields.filter((f) => f.bits),
    }));
    const decoder = new Decoder(parseProfile(JSON.stringify({ messages })));
    const bytes = Uint8Array.from({ length: 2 ** 20 }, (_, i) => i * 151 + 77);
    const paths = messages.flatMap(({ id, name, fields }) => fields.map((f) => [id, name, f.name]));
    const file = tempFile(
      'bits.c',
      `${source}\nint printf(const char *, ...); _Alignas(16) unsigned char b[1 << 20];
      int main(void) { for (int i = 0; i < sizeof b; i++) b[i] = i * 151 + 77;
      ${paths.map(([, s, m]) => `printf("%lld ", (long long)((${s} *)b)->${m});`).join('\n')} }`,
    );
    execFileSync('gcc', ['-w', '-Wno-packed-bitfield-compat', file, '-o', `${file}.out`]);
    const ours = paths.map(
      ([id, , m]) => findNode(decoder.decode(id, bytes).fields, parsePath(m)).value,
    );
    expect(`${ours.join(' ')} `).toBe(execFileSync(`${file}.out`, { encoding: 'utf8' }));
  });
});

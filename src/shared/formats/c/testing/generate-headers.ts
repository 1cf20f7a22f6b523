// Writes headers in the forms that people use, and a source file that gives each struct values.
// It knows nothing of layout: only the compiler and the importer do.

import fc from 'fast-check';

/** What the real headers of the standard library, Qt and PIP would give the compiler. */
const LIBRARIES = `
#include <stdint.h>
namespace std { using ::uint16_t; template <class T, unsigned N> struct array { T items[N]; }; }
typedef int8_t qint8; typedef uint16_t quint16; typedef int32_t qint32; typedef uint64_t quint64;
typedef unsigned char uchar; typedef unsigned short ushort; typedef unsigned uint; typedef long long llong;
#define PIMETA(...)
#define BINARY_STREAM_FRIEND(T) friend struct Stream;
#define Q_GADGET
#define Q_PACKED __attribute__((packed))
#define Q_INVOKABLE
#define signals public
#define slots
#define MAVPACKED(...) __VA_ARGS__ __attribute__((packed))
`;

const COMMON = `#pragma once
#include <stdint.h>
#if defined(__GNUC__) && __cplusplus >= 201103L
#  define WIRE_PACKED __attribute__((__packed__))
#  define PRAGMA(text) _Pragma(#text)
#else
#  define WIRE_PACKED
#endif
#define MEMBER(type, name, ...) type name __VA_ARGS__
#define JOIN(a, b) a##b
#define GREATER(a, b) ((a) > (b) ? (a) : (b))
constexpr unsigned kTwo = (~0u >> (sizeof(int) * 8 - 2)) - 1;
namespace left { enum { Count = 1 }; typedef uint8_t Word; }
namespace right { enum { Count = 3 }; using Word = int32_t; }
enum Plain { PlainA, PlainB = 100 };
enum Signed { SignedA = -2, SignedB = 300 };
enum Wide { WideA, WideB = 70000 };
typedef enum WIRE_PACKED { TinyA, TinyB = 200 } Tiny;
enum class Scoped { A, B };
enum class Fixed : uint16_t { A, B = 0x8001 };
template <typename T, int N = 2> struct Box { uint8_t tag; T items[N]; };
struct Nothing {};
`;

/** With the bits that each has on every target. */
const INTEGERS = Object.entries({
  'signed char': -8,
  'unsigned char': 8,
  short: -16,
  'unsigned short int': 16,
  int: -16,
  unsigned: 16,
  long: -32,
  'unsigned long': 32,
  'long long': -64,
  uint8_t: 8,
  int16_t: -16,
  'std::uint16_t': 16,
  'JOIN(uint32, _t)': 32,
  int64_t: -64,
  qint8: -8,
  quint16: 16,
  qint32: -32,
  quint64: 64,
  uchar: 8,
  ushort: 16,
  uint: 16,
  llong: -64,
  'left::Word': 8,
  '::right::Word': -32,
});
const ENUMS = [
  ['Plain', 'PlainB', 100, 7],
  ['enum Signed', 'SignedA', -2, 10],
  ['Wide', 'WideB', 70000, 17],
  ['Tiny', 'TinyB', 200, 8],
  ['Scoped', 'Scoped::B', 1, 2],
  ['Fixed', 'Fixed::B', 0x8001, 16],
];
const COUNTS = Object.entries({
  2: 2,
  kTwo: 2,
  'left::Count': 1,
  'right::Count': 3,
  'GREATER(1, WHEELS)': 3,
  'sizeof(int16_t)': 2,
});
const NOISE = [
  'int twice(int x) const { return x > 0 ? x << 1 : 0; } // скорость',
  'static const int Version = 2; static int instances;',
  'template <class T> void set(const T &, int = (1, 2)) {}',
  'signals: void changed(int);\npublic slots: Q_INVOKABLE void reset();\npublic:',
  'bool operator<(int) const; explicit operator bool() const { return "};"[0]; }',
  'BINARY_STREAM_FRIEND(Any) Q_GADGET',
  'using Alias = long; enum { Count = 9 }; /* int hidden; */',
  '\n#ifdef ABSENT\n long hidden;\n#endif\n',
];

/** `values` are `[path, value]` for each number in it, and `init` is the C++ that sets them. */
export function generateHeaders(count) {
  const numbers = fc.sample(fc.noBias(fc.nat(2 ** 30)), 200 * count);
  let used = 0;
  const below = (limit) => numbers[used++ % numbers.length] % limit;
  const pick = (list) => list[below(list.length)];
  const oneIn = (odds) => below(odds) === 0;
  const structs = [];
  let serial = 0;

  const integer = (bits) => {
    const random = (BigInt(below(2 ** 30)) << 34n) + BigInt(below(2 ** 30)) * 17n;
    const value = (bits < 0 ? BigInt.asIntN : BigInt.asUintN)(Math.abs(bits), random | 1n);
    return { init: `${value}${bits < 0 ? 'LL' : 'ULL'}`, values: [['', value]] };
  };
  const within = (prefix, { values }) => values.map(([path, value]) => [prefix + path, value]);
  const braced = (parts) =>
    `{${parts
      .map(({ init }) => init)
      .filter(Boolean)
      .join(', ')}}`;
  const several = (length, make) => {
    const parts = Array.from({ length }, make);
    return { init: braced(parts), values: parts.flatMap((part, k) => within(`[${k}]`, part)) };
  };

  /** A type, and a maker of values for it. */
  function anyType() {
    const small = structs.filter(({ values }) => values.length < 12);
    const kind = below(10);
    if (kind < 2 && small.length > 0) {
      const { name, init, values } = pick(small);
      return [name, () => ({ init, values: within('.', { values }) })];
    }
    if (kind === 2) {
      const [name, init, value] = pick(ENUMS);
      return [name, () => ({ init, values: [['', value]] })];
    }
    if (kind === 3) {
      const real = (value = below(4000) / 4 - 500) => ({ init: `${value}`, values: [['', value]] });
      return oneIn(4)
        ? ['bool', () => ({ init: 'true', values: [['', true]] })]
        : [pick(['float', 'double']), () => real()];
    }
    const [name, bits] = pick(INTEGERS);
    return [name, () => integer(bits)];
  }

  function bitFields() {
    return Array.from({ length: 1 + below(4) }, () => {
      const name = `m${serial++}`;
      const [type, bits] = pick(INTEGERS);
      const width = 1 + below(Math.min(Math.abs(bits), 24));
      const padding = oneIn(5) ? `${pick(INTEGERS)[0]} : ${pick([0, 0, 3, 7])}; ` : '';
      if (!oneIn(8))
        return {
          name,
          text: `${padding}${type} ${name} : ${width}`,
          isBits: true,
          ...integer(width * Math.sign(bits)),
        };
      // GCC cannot initialise a union's bit field of a scoped enum.
      const [enumName, init, value, least] = pick(ENUMS.slice(0, 4));
      return {
        name,
        text: `${enumName} ${name} : ${least}`,
        isBits: true,
        init,
        values: [['', value]],
      };
    });
  }

  function member() {
    const name = `m${serial++}`;
    const [type, make] = anyType();
    const [size, length] = pick(COUNTS);
    switch (below(14)) {
      case 0:
        return { name, text: `MEMBER(${type}, ${name}, [${size}])`, ...several(length, make) };
      case 1: {
        const { init, values } = several(length, make);
        return { name, text: `std::array<${type}, ${size}> ${name}`, init: `{${init}}`, values };
      }
      case 2: {
        const items = several(2, make);
        return {
          name,
          text: `Box<${type}> ${name}`,
          init: `{7, ${items.init}}`,
          values: [['.tag', 7], ...within('.items', items)],
        };
      }
      case 3:
        return {
          name,
          text: `char ${name}[${size} + 2]`,
          init: "{'o', 'k'}",
          values: [['', 'ok']],
        };
      case 4:
        return {
          name,
          text: `${type} ${name} __attribute__((${pick(['packed', 'aligned(2)', 'aligned(8)'])}))`,
          ...make(),
        };
      case 5:
        return oneIn(2)
          ? {
              name,
              text: `alignas(${/^n\d/.test(type) ? 32 : pick([8, 16])}) ${type} ${name}`,
              ...make(),
            }
          : { name, text: `const void *${name}`, init: 'nullptr', values: [['', 0]] };
      default:
        return { name, text: `${type} ${name}`, ...make() };
    }
  }

  function nameless() {
    const [first, second] = [pick(INTEGERS), pick(INTEGERS)];
    const [name, value] = [`m${serial++}`, integer(first[1])];
    return {
      name,
      text: `union { ${first[0]} ${name}; ${second[0]} other${serial}; }`,
      isNameless: true,
      ...value,
    };
  }

  function struct(k) {
    const tag = `S${k % 7}`;
    const scope = `n${Math.floor(k / 7)}`;
    const candidates = structs.filter(({ values, isUnion }) => values.length < 12 && !isUnion);
    const kind = pick([
      'plain',
      'plain',
      'typedef',
      'union',
      'assigns',
      'defaults',
      'built',
      'derived',
      'derived',
    ]);
    const [first, second] = [pick(candidates), pick(candidates)];
    const bases = kind === 'derived' && first ? [first] : [];
    if (bases.length > 0 && oneIn(3) && !second.family.some((name) => first.family.includes(name)))
      bases.push(second);
    const members = Array.from({ length: 1 + below(4) }, () =>
      oneIn(5)
        ? bitFields()
        : [kind !== 'union' && kind !== 'defaults' && oneIn(12) ? nameless() : member()],
    ).flat();
    const hasConstructor =
      kind === 'built' ||
      kind === 'derived' ||
      (kind === 'defaults' && members.some(({ isBits }) => isBits));
    const set = kind === 'union' ? members.slice(0, 1) : members;
    const listed = ({ init }) => (init.startsWith('{') ? init : `{${init}}`);
    const lines = members.map((one) => {
      const initial = kind === 'defaults' && !hasConstructor ? ` = ${one.init}` : '';
      const noise = oneIn(6) && kind !== 'typedef' ? pick(NOISE) : '';
      return { text: `  ${one.text}${initial};\n`, noise };
    });
    const noise = [...new Set(lines.map(({ noise }) => noise))].join('\n');
    let body = `${lines[0].text}${noise}\n${lines
      .slice(1)
      .map(({ text }) => text)
      .join('')}`;
    if (kind === 'assigns') body += `  ${tag} &operator=(const ${tag} &);\n`;
    if (hasConstructor)
      body += `  constexpr ${tag}() : ${[...bases, ...set].map((one) => one.name + listed(one)).join(', ')} {}\n`;
    const parents = [
      ...bases.map(({ name }) => name),
      ...(kind === 'derived' && bases.length === 0 ? ['Nothing'] : []),
    ];
    const inherits =
      parents.length > 0 ? ` : ${parents.map((name) => `public ${name}`).join(', ')}` : '';
    const key = kind === 'union' ? 'union' : oneIn(5) && kind !== 'typedef' ? 'class' : 'struct';
    const spelling = below(14);
    const before = ['WIRE_PACKED', '[[gnu::packed]]', 'alignas(32)'][spelling] ?? '';
    const after = ['Q_PACKED', '__attribute__((packed, aligned(4)))'][spelling - 3] ?? '';
    const meta = oneIn(6) ? 'PIMETA(no-stream)' : '';
    let text = `${key} ${before} ${tag}${inherits} ${meta} {${key === 'class' ? ' public:' : ''}\n${body}} ${after};`;
    if (kind === 'typedef') {
      text =
        spelling === 5
          ? `MAVPACKED(typedef struct {\n${body}}) ${tag};`
          : `typedef struct ${before} {\n${body}} ${after} ${tag};`;
    }
    const limit = pick([1, 1, 2, 4]);
    if (spelling === 6 || spelling === 7)
      text = `#pragma pack(push, ${limit})\n${text}\n#pragma pack(pop)`;
    if (spelling === 8) text = `PRAGMA(pack(${limit}))\n${text}\nPRAGMA(pack())`;
    const name = `${scope}::${tag}`;
    const hasOwnValues = hasConstructor || kind === 'defaults';
    return {
      name,
      text: `namespace ${scope} {\n${text}\n}\n`,
      isUnion: kind === 'union',
      family: [name, ...bases.flatMap(({ family }) => family)],
      init: hasOwnValues
        ? '{}'
        : braced(set.map((one) => (one.isNameless ? { init: listed(one) } : one))),
      values: [
        ...bases.flatMap(({ values }) => values),
        ...set.flatMap((one) => within(one.name, one)),
      ],
    };
  }

  while (structs.length < count) structs.push(struct(structs.length));
  const probe = (type, name, init) =>
    `extern "C" { ${type} ${name} __attribute__((section(".probe"))) = ${init}; }\n`;
  const sizes = `{${structs.map(({ name }) => `sizeof(${name})`).join(', ')}}`;
  return {
    structs,
    defines: ['WHEELS=3'],
    files: {
      'inc/common.h': COMMON,
      'wire.h': `#ifndef WIRE_H\n#define WIRE_H\n#include "common.h"\n${structs.map(({ text }) => text).join('')}#endif\n`,
      'probe.cpp': `${LIBRARIES}#include "wire.h"\n${probe('uint32_t', 'sizes[]', sizes)}${structs.map(({ name, init }, k) => probe(name, `v${k}`, init)).join('')}`,
    },
  };
}

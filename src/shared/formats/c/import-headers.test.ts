import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { LogdeckError } from '../../errors';
import { decodeHeader } from './decode-header';
import { findStruct } from './find-struct';
import { imported, layoutIn, sketch } from './testing/sketch';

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

const BODY = '{ char a; int b; }';
const [PACKED, NATURAL] = ['a@0 b@1', 'a@0 b@4'];

it('reads a header as people write them', () => {
  const { structs } = imported(HEADER);
  expect(structs.map(({ name, layout, isMember }) => [name, layout.size, isMember])).toEqual([
    ['Vec', 8, true],
    ['Wheel', 3, true],
    ['Status', undefined, false],
  ]);
  expect(structs[2].layout.fields).toMatchObject([
    { name: 'mode', offset: 0, type: 'u8', enum: { 0: 'Idle', 16: 'Drive', 17: 'Fault' } },
    { name: 't', offset: 4, type: 'pitime' },
    { name: 'at', offset: 12, fields: [{ name: 'x' }, { name: 'y', offset: 4, unit: 'm' }] },
    { name: 'wheels', offset: 20, count: 4, size: 3 },
    { name: 'name', offset: 32, type: 'text', count: 8 },
    { name: 'word', offset: 40 },
    { name: 'low', offset: 40 },
    { name: 'note', offset: 48, type: 'u64le' },
    { name: 'tail', offset: 56, count: 'rest' },
  ]);
});

describe('layouts', () => {
  it.each([
    `typedef __packed struct ${BODY} A;`,
    `__packed struct A ${BODY};`,
    `typedef struct __packed ${BODY} A;`,
    `struct A ${BODY} __packed;`,
    `typedef __PACKED_STRUCT ${BODY} A;`,
    `MAVPACKED(\ntypedef struct ${BODY}) A;`,
    `#define PACK(d) __pragma(pack(push, 1)) d __pragma(pack(pop))\nPACK(struct A ${BODY});`,
    `#define BEGIN _Pragma("pack(push, 1)")\nBEGIN struct A ${BODY};`,
    `#ifdef __cplusplus\n#pragma pack(push, 1)\n#endif\nstruct A ${BODY};`,
    `#include <pshpack1.h>\nstruct A ${BODY};\n#include <poppack.h>`,
    `#pragma pack(push, r, 1)\n#pragma pack(push, 8)\n#pragma pack(pop)\nstruct A ${BODY};`,
    `#pragma pack(1)\nextern "C" { namespace { struct A ${BODY}; } }`,
    `#if __has_attribute(packed) && !defined _MSC_VER\n#pragma pack(1)\n#endif\nstruct A ${BODY};`,
    'struct A { char a; __packed int b; };',
  ])('packs %j', (source) => expect(sketch(source)).toBe(PACKED));

  it.each([
    [
      `#pragma pack(push, r, 1)\n#pragma pack(push, 2)\n#pragma pack(pop, r)\nstruct A ${BODY};`,
      NATURAL,
    ],
    ['struct A { BINARY_STREAM_FRIEND(A) float x; float y; };', 'x@0 y@4'],
    [
      'namespace g { struct H { char k; }; } namespace i { struct H { int k, s; }; } struct A { g::H h; char n; };',
      'h@0 n@1',
    ],
    [
      'struct L { enum { N = 2 }; }; struct R { enum { N = 8 }; }; struct A { char a[L::N], b; };',
      'a@0 b@2',
    ],
    ['typedef int T; namespace n { typedef char T; struct A { T a; ::T b; }; }', NATURAL],
    [
      'namespace a::b { using T = char; } namespace c = a::b; using namespace c; struct A { T a, b; };',
      PACKED,
    ],
    [
      'namespace n { inline namespace v1 { using T = char; } } using n::T; struct A { T a, b; };',
      PACKED,
    ],
    ['struct B { typedef char T; }; typedef int T; struct A : B { T a, b; };', PACKED],
    ['struct O { struct A; typedef char T; }; struct O::A { T a, b; };', PACKED],
    ['struct B { int i; char c; }; struct A : B { char d; };', 'i@0 c@4 d@8'],
    ['struct B { B(); int i; char c; }; struct A : B { char d; };', 'i@0 c@4 d@5'],
    ['struct B { B() = default; int i; char c; }; struct A : B { char d; };', 'i@0 c@4 d@8'],
    ['struct B { ~B() {} int i; char c; }; struct A : B { char d; };', 'i@0 c@4 d@5'],
    ['class B { int i; char c; }; struct A : B { char d; };', 'i@0 c@4 d@5'],
    ['struct E {}; struct A : E { E e; char c; };', 'c@2'],
    ['struct B { char x; }; struct A : B { char x; };', 'B_x@0 x@1'],
    [
      'template <class D> struct M { char id; D *self(); }; struct A : M<A> { char x; };',
      'id@0 x@1',
    ],
    ['template <class T> struct N { T v; N<T> *next; }; typedef N<char> A;', 'v@0 next@8'],
    [
      'template <class T> using Two = std::array<T, 2>; struct A { Two<Two<char>> a; char b; };',
      NATURAL,
    ],
    [
      'struct A { uint8_t slots, signals[2], class_, private_; };',
      'slots@0 signals@1 class_@3 private_@4',
    ],
    [
      'struct A { void (*call)(int), *p; int (*rows)[3]; Other *o; char c; };',
      'call@0 p@8 rows@16 o@24 c@32',
    ],
    ['enum Os { LINUX };\n#if __linux__\nstruct A { char a; Os b; };\n#endif', NATURAL],
    [
      'struct BATTERY_PACK { char x; }; struct A { struct { BATTERY_PACK x; } pack; char b; };',
      'pack@0 b@1',
    ],
    [
      'struct P { char x; }; struct A { struct P p{1}; struct { char y; } GPS; char c; };',
      'p@0 GPS@1 c@2',
    ],
    [
      'enum { N = true ? (uint8_t)0x103 : 1 / 0 }; struct A { char a[N + (-1 < 0u)], b; };',
      'a@0 b@3',
    ],
    ["constexpr auto N = static_cast<int>('\\x03'); struct A { char a[N + 1'0], b; };", 'a@0 b@13'],
    ['#define F(X) X(char, a) X(int, b)\n#define D(t, n) t n;\nstruct A { F(D) };', NATURAL],
    ['#define R(n) char r##n[n]\nstruct A { R(3); char b; // \\\n int hidden;\n};', 'r3@0 b@3'],
    ['struct A { char a; int b; } first, *second; typedef A Again;', NATURAL],
    [
      'Q_DECLARE_METATYPE(X)\nMY_API void f();\nstruct A { A(int v) : a{1}, b(v) {} char a; QMap<int, QString> m() const; int b; };',
      NATURAL,
    ],
    ['struct A { enum F { X }; Q_DECLARE_FLAGS(Fs, F) char a; Fs b; };', NATURAL],
  ])('%j', (source, expected) => expect(sketch(source)).toBe(expected));

  it('finds the structs inside a class of signals and slots', () => {
    const source = `class LIB_EXPORT Link : public QObject, public PIThread {
      Q_OBJECT
      PIOBJECT_SUBCLASS(Link, PIThread)
      Q_PROPERTY(int rate READ rate NOTIFY changed)
      SOMETHING_ELSE(1)
    public:
      explicit Link(QObject *parent = nullptr);
      struct A ${BODY};
      EVENT_HANDLER1(void, take, int, n) { if (n) stop(); }
      EVENT2(got, int, a, PIString, b)
    Q_SIGNALS:
      void changed(QList<QPair<int, int>> all = {});
    private slots:
      void on(std::function<void(int)> f);
    private:
      QTimer timer;
      struct B { A a; char c; };
    };`;
    expect([sketch(source), sketch(source, 'Link::B')]).toEqual([NATURAL, 'a@0 c@8']);
  });

  it.each([
    ['cortex-m', 'e@0 c@1 i@4'],
    ['avr', 'e@0 c@2 i@3'],
    ['arm32', 'e@0 c@4 i@8'],
  ])('follows %s', (target, expected) => {
    expect(sketch('enum E { X }; struct A { E e; char c; int i; };', 'A', { target })).toBe(
      expected,
    );
  });
});

describe('what is not certain', () => {
  it.each([
    ['struct A {\n  Thing t;\n};', 'a.h, line 2, column 3: A: The type Thing is not known.'],
    ['struct A { struct B b; }; struct B { int i; };', 'The type of b is not defined.'],
    ['struct A { int a[N]; };', 'column 18: A: N is not a known constant.'],
    ['struct A { int a }', 'Expected ;, but found }.'],
    ['struct A { int a;', 'closing brace'],
    ['struct A : B { int a; };', 'The type B is not known.'],
    ['struct A { virtual void f(); int a; };', 'not a plain struct'],
    ['struct A { char a[1LL << 40]; };', 'larger than a record'],
    ['struct A { std::vector<int> a; };', 'keeps its data elsewhere'],
    ['struct T { int i; }; namespace n { typedef QString T; struct A { T t; }; }', 'QString'],
    ['struct T { int i; }; struct A { other::T t; };', 'other::T'],
    ['enum E { X = Qt::UserRole }; struct A { E e; };', 'Qt::UserRole'],
    ['enum E { X } SMALL; struct A { E e; };', 'SMALL'],
    ['enum SMALL E { X }; struct A { E e; };', 'SMALL'],
    ['typedef enum { X } SMALL E; struct A { E e; };', 'SMALL'],
    ['typedef int V __attribute__((vector_size(16))); struct A { V v; };', 'vector_size'],
    [
      'template <class T> struct B { T t; }; template <> struct B<int> { char c; }; struct A { B<int> b; };',
      'specialisation',
    ],
    [`struct A ${BODY}; static_assert(sizeof(A) == 5, "wire");`, 'static_assert'],
    [`#pragma pack(WIRE)\nstruct A ${BODY};`, 'WIRE'],
    [`#include "pack_push.h"\nstruct A ${BODY};`, 'pack_push.h was not found'],
    ['struct A { char a;\n#include "more.inc"\n};', 'more.inc was not found'],
    [
      '#include "config.h"\nstruct A { char a;\n#ifdef GPS\nint lat;\n#endif\n};',
      'GPS may be defined by config.h',
    ],
    [
      '#include "config.h"\nstruct A {\n#ifndef SMALL\nint lat;\n#endif\nchar a; };',
      'SMALL may be',
    ],
    ['#include "config.h"\n#ifndef N\n#define N 4\n#endif\nstruct A { char a[N]; };', 'N may be'],
    [
      '#include "config.h"\n#if WIDE\ntypedef int T;\n#else\ntypedef char T;\n#endif\nstruct A { T t; };',
      'WIDE may be',
    ],
    [
      `#include "config.h"\n#ifdef TIGHT\n#pragma pack(1)\n#endif\nstruct A ${BODY};`,
      'TIGHT may be',
    ],
    [
      'struct A {\n#if QT_VERSION >= QT_VERSION_CHECK(5, 0, 0)\nint i;\n#endif\nchar c; };',
      'QT_VERSION',
    ],
  ])('refuses %j', (source, message) => expect(() => layoutIn(source)).toThrow(message));

  it.each([
    `struct A ${BODY} ODD;`,
    `struct A ${BODY} ODD(4);`,
    `struct ODD A ${BODY};`,
    `struct ODD(4) A ${BODY};`,
    `struct A ODD ${BODY};`,
    `ODD struct A ${BODY};`,
    `ODD\nstruct A ${BODY};`,
    `ODD(1) struct A ${BODY};`,
    `ODD(struct A ${BODY});`,
    `ODD(typedef struct ${BODY}) A;`,
    `typedef ODD struct ${BODY} A;`,
    `typedef ODD(struct) ${BODY} A;`,
    `typedef struct ODD_PACKED ${BODY} A;`,
    `typedef struct ODD ${BODY} A;\ntypedef struct ODD ${BODY} B;`,
    `typedef struct ${BODY} ODD A;`,
    `typedef struct ${BODY} A ODD;`,
    `typedef struct tag ${BODY} ODD(2) A;`,
    `ODD_PACK_BEGIN\nstruct B ${BODY};\nstruct A ${BODY};\nODD_PACK_END`,
    'struct A { ODD(A) float x; float y; };',
    'struct A { float x; ODD(y); };',
    'struct A { float x; ODD };',
    'struct A { float x; ODD; };',
    'struct A { ODD\nvoid f(); float x; };',
    'struct A { ODD\nA(); float x; };',
    'struct A { ODD\nQString f(); float x; };',
    'struct A { float x; float y ODD(2); };',
    'struct A { float x; float y ODD; };',
    'struct A { float x; float ODD(4) y; };',
    'struct A { float x; float ODD(y); };',
    'struct A { float x; ODD float y; };',
    'struct A { float x; const ODD(y); };',
    'struct B { int i; }; struct A : B ODD(1) { int x; };',
  ])('never passes over the macro in %j', (source) => {
    expect(() => layoutIn(source)).toThrow(/a\.h, line \d.*: A: .*ODD/);
  });

  it.each([
    [`typedef __attribute__((packed)) struct ${BODY} A;`, 'ignores packed'],
    [`typedef struct ${BODY} A __attribute__((packed));`, 'ignores packed'],
    [`struct MY_EXPORT A ${BODY};`, 'MY_EXPORT'],
    [`ODD\nstruct B ${BODY};\nstruct A ${BODY};`, 'ODD'],
    [
      `struct A ${BODY}; QDataStream &operator<<(QDataStream &s, const A &v) { return s << v.b; }`,
      'QDataStream',
    ],
    ['enum E { X }; struct A { char a; E b; };', 'cortex-m'],
  ])('warns of %j', (source, message) => {
    const options = { target: 'arm32' };
    expect(sketch(source, 'A', options)).toBe(NATURAL);
    expect(JSON.stringify(layoutIn(source, 'A', options).warnings)).toContain(message);
  });

  it('is settled by -D or -U, and is not raised by guards or methods', () => {
    const source = `#include "config.h"\n#ifndef A_H\n#define A_H\nstruct A { char a;
      #ifdef DEBUG\nvoid print() const { int n = 0; }\n#endif
      #ifdef GPS\nint b;\n#endif\n};\n#endif`;
    expect(sketch(source, 'A', { defines: ['GPS'] })).toBe(NATURAL);
    expect(sketch(source, 'A', { undefines: ['GPS'] })).toBe('a@0');
  });

  it('costs only the struct and those that hold it', () => {
    const source = 'typedef struct { QString s; } A; struct B { A a; }; struct C { A *a; };';
    expect(imported(source).structs.map(({ name, fault }) => [name, fault?.message])).toEqual([
      ['A', 'The type QString is not known.'],
      ['B', 'The type QString is not known.'],
      ['C', undefined],
    ]);
  });

  it('asks which of two structs with one name is meant', () => {
    const headers = imported(
      'namespace a { struct H { int i; }; } namespace b { struct H { char c; }; }',
    );
    expect(() => findStruct(headers, 'H')).toThrow('a::H (a.h, line 1) or b::H');
    expect(findStruct(headers, 'b::H').name).toBe('b_H');
  });
});

describe('files', () => {
  const wire = `#pragma once\n#include "../compiler.h"\n#include <sizes.h>\nstruct A { char a[N]; int b; } P;`;
  const files = {
    'src/wire.h': wire,
    'compiler.h': '#define P __attribute__((packed))',
    'inc/sizes.h': '#define N (M + 1)',
  };

  it('are included from beside the file and from -I, with -D', () => {
    expect(sketch(files, 'A', { includeFolders: ['inc'], defines: ['M=2'] })).toBe('a@0 b@3');
  });

  it('are found among those given, and read as their includer has them', () => {
    const dropped = {
      'a.h': `struct A ${BODY};`,
      'z.h': '#pragma pack(push, 1)\n#include "proto\\A.h"\n#pragma pack(pop)',
    };
    expect(sketch(dropped, 'A', { given: ['a.h', 'z.h'] })).toBe(PACKED);
  });

  it('are packed by what they include, and not by their neighbours', () => {
    const all = {
      'a.h': '#include "on.h"',
      'b.h': `struct B ${BODY};`,
      'c.h': `#include "on.h"\nstruct C ${BODY};`,
      'on.h': '#ifndef ON_H\n#define ON_H\n#pragma pack(1)\n#endif',
    };
    const given = Object.keys(all);
    expect(['B', 'C'].map((name) => sketch(all, name, { given }))).toEqual([NATURAL, PACKED]);
  });

  it('are reported when missing, unless they are a library’s', () => {
    const { warnings } = imported(
      '#include <QtCore>\n#include "pistring.h"\n#include <math.h>\n#include "pid.h"',
    );
    expect(warnings).toMatchObject([{ line: 4, message: 'pid.h was not found.' }]);
  });

  it('may lack a generated export header, which settles no condition', () => {
    const source = '#include "rig_export.h"\nstruct A { char a;\n#ifdef TRACE\nint t;\n#endif\n};';
    expect(sketch(source)).toBe('a@0');
    expect(() => sketch(source.replace('export', 'config'))).toThrow('TRACE may be defined');
  });

  it('may have comments in a code page', () => {
    const bytes = (comment) =>
      Uint8Array.from([
        ...Buffer.from('struct A { float v; // '),
        ...comment,
        ...Buffer.from('\r\n};'),
      ]);
    const unitOf = (comment) => layoutIn(decodeHeader(bytes(comment), 'a.h')).fields[0].unit;
    expect(unitOf([0xf5, 0xee, 0xe4, 0x2c, 0x20, 0xec, 0x2f, 0xf1])).toBe('м/с');
    expect(unitOf([0xe5, 0xae, 0xa4, 0x2c, 0x20, 0xac, 0x2f, 0xe1])).toBe('м/с');
    expect(unitOf([0xb0, 0x43])).toBe('°C');
    expect(unitOf([0x95, 0x5c])).toBeUndefined();
  });
});

it.each([
  ['PIMathVectorT3d', 'linux64', 32],
  ['PIMathVectorT<3, float>', 'linux64', 16],
  ['PIMathVectorT<2>', 'x86', 20],
  ['struct timeval', 'linux64', 24],
  ['timespec', 'linux64', 24],
  ['__le16', 'linux64', 4],
  ['float64_t', 'cortex-m', 16],
  ['uint_fast16_t', 'linux64', 16],
  ['uint_fast16_t', 'windows64', 4],
  ['int_fast8_t', 'cortex-m', 8],
])('knows %s on %s', (type, target, offset) => {
  expect(sketch(`struct A { char a; ${type} v; char z; };`, 'A', { target })).toMatch(
    new RegExp(` z@${offset}$`),
  );
});

it('gives a unit to the declaration before its comment alone', () => {
  const { fields } = layoutIn('struct A { int n; float x, y; /* m */ float t; /* s */ int k; };');
  expect(fields.map(({ unit }) => unit)).toEqual([undefined, 'm', 'm', 's', undefined]);
});

it.each([
  ['// m/s', 'm/s'],
  ['///< Ground speed [km/h]', 'km/h'],
  ['/* acceleration (m/s^2) */', 'm/s^2'],
  ['/*!< @brief height in meters. Above the pad */', 'meters'],
  ['// heading, 0.01 deg', '0.01 deg'],
  ['PIMETA(no=1, unit="rad")', 'rad'],
  ['// latitude, deg * 1e7', undefined],
  ['// A value that is set in a loop', undefined],
  ['// count (N)', undefined],
])('takes the unit of %s', (comment, unit) => {
  const member = comment.startsWith('/') ? `float v; ${comment}` : `float v ${comment};`;
  const { fields } = layoutIn(`struct A {\n${member}\nfloat w;\n/// Supply, V\nfloat u;\n};`, 'A', {
    layout: 'memory',
  });
  expect(fields.map((field) => field.unit)).toEqual([unit, undefined, 'V']);
});

it('lists the enums and constants that may be ids', () => {
  const { enums, constants } =
    imported(`#define ID_FIX (BASE + 1)\n#define BASE 0x100\n#define NAME "x"
    namespace log { enum Id { Fix = 3, Imu }; struct Imu { static const int ID = 4; int i; }; }`);
  expect(enums).toEqual([
    {
      name: 'log::Id',
      values: [
        { name: 'Fix', value: 3 },
        { name: 'Imu', value: 4 },
      ],
    },
  ]);
  expect(constants.map(({ name, value }) => `${name}=${value}`)).toEqual([
    'ID_FIX=257',
    'BASE=256',
    'log::Imu::ID=4',
  ]);
});

describe('limits', () => {
  const chain = (length, link) => Array.from({ length }, (_, k) => link(k + 1, k)).join('\n');

  it.each([
    ['macros', `${chain(40, (k, j) => `#define M${k} M${j} M${j}`)}\nM40`, 'expand too far'],
    [
      'templates',
      `template <int N> struct T { T<2 * N> *a; T<2 * N + 1> *b; }; struct A { T<1> t; };`,
      'expand too far',
    ],
    ['nesting', `struct A {${'struct {'.repeat(400)}${'} a;'.repeat(401)}`, 'more than 32 deep'],
    [
      'members',
      `struct S0 { int i; };${chain(5000, (k, j) => `struct S${k} { S${j} s; };`)} struct A { S5000 s; };`,
      'more than 32 deep',
    ],
    [
      'bases',
      `struct S0 { int i; };${chain(5000, (k, j) => `struct S${k} : S${j} {};`)} struct A : S5000 {};`,
      'more than 32 deep',
    ],
    ['a struct that holds itself', 'struct A { PIVector<A> children; };', 'holds itself'],
    ['size', ' '.repeat(2 ** 22 + 1), 'limit of 4 MiB'],
  ])('are met by %s', (_, source, message) => expect(() => layoutIn(source)).toThrow(message));

  it('meets any damage with an error of its own', () => {
    const damage = [fc.nat(HEADER.length), fc.nat(30), fc.string({ maxLength: 3 })];
    const survives = (at, cut, put) => {
      try {
        expect(imported(HEADER.slice(0, at) + put + HEADER.slice(at + cut)).structs).toBeDefined();
      } catch (error) {
        expect(error).toBeInstanceOf(LogdeckError);
      }
    };
    fc.assert(fc.property(...damage, survives), { numRuns: 200 });
  });
});

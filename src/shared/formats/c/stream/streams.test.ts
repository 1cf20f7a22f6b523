import { describe, expect, it } from 'vitest';
import { fieldsToJson } from '../../../fields/to-json';
import { parseHex } from '../../../hex';
import { Decoder } from '../../../profiles/decoder';
import { parseProfile } from '../../../profiles/parse-profile';
import { imported, layoutIn, sketch } from '../testing/sketch';

const STRUCT =
  'enum M : uint8_t { Off, On }; struct P { char c; int i; }; struct A { uchar a; double b; M m; P p; short r[2]; PIVector<float> f; };';
const written = (body) =>
  `${STRUCT} inline PIByteArray & operator <<(PIByteArray & s, const A & v) { ${body} }`;

function decoded(source, hex, options) {
  const { fields, chunks } = layoutIn(source, 'A', options);
  const profile = parseProfile(
    JSON.stringify({ messages: [{ id: 1, name: 'A', fields, chunks }] }),
  );
  const tree = new Decoder(profile).decode(1, parseHex(hex));
  return tree.error ?? fieldsToJson(tree.fields);
}

describe('an operator<<', () => {
  it.each([
    ['s << v.b << v.a; return s;', 'b:f64le a:u8'],
    ['return s << v.m << (uchar)v.m << float(v.b);', 'm_2:i32le m:u8 b:f32le'],
    [
      's << static_cast<quint16>(v.a) << v.p << v.p.i << v.r[1]; return s;',
      'a:u16le p:{c@0 i@4} p_i:i32le r_1:i16le',
    ],
    ["s << '\\n' << v.a << true; return s;", 'constant_2:i8 a:u8 constant:bool'],
    ['s.append(&v.b, sizeof v.b); s.append(v.r, 2 + 2); return s;', 'b:f64le r:i16le[2]'],
    [
      's << (int)v.f.size(); piForeachC(float x, v.f) s << x; return s;',
      'f_size:i32le f:f32le[f_size]',
    ],
    ['s << uchar(2) << v.f; return s;', 'constant:u8 f:f32le[prefixed]'],
    ['for (int i = 0; i < 2; ++i) s << v.r[i]; s << v.a; return s;', 'r:i16le[2] a:u8'],
    [
      's << (ushort)v.f.size(); for (const auto & x : v.f) { s << x; } return s;',
      'f_size:u16le f:f32le[f_size]',
    ],
    ['s << v.a; for (int i = 0; i < v.a; i++) s << v.r[i]; return s;', 'a:u8 r:i16le[a]'],
    [
      's << PIByteArray::RawData(&v.m, sizeof(v.m)); s.append(v.r, 4); return s;',
      'm:u8 r:i16le[2]',
    ],
    [
      's << (uchar)v.f.size() << PIMemoryBlock(v.f.data(), sizeof(float) * v.f.size()) << v.a; return s;',
      'f_size:u8 f:f32le[f_size] a:u8',
    ],
    [
      's << v.a; s.append(v.f.data(), v.f.size() * sizeof(v.f[0])); return s;',
      'a:u8 f:f32le[rest]',
    ],
    [
      'PIChunkStream cs; cs.add(7, v.b).add(On, v.f); s << cs.data(); return s;',
      '1=f:f32le[prefixed] 7=b:f64le',
    ],
    [
      'PIChunkStream c(&s); c << c.chunk(2, v.a) << PIChunkStream::Chunk<int>(3, v.m); return s;',
      '2=a:u8 3=m:i32le',
    ],
    [
      'PIChunkStream cs; cs.add(1, v.b); s << v.a << cs.data(); return s;',
      'a:u8 chunks:{1=b:f64le}',
    ],
  ])('is followed through %s', (body, expected) => expect(sketch(written(body))).toBe(expected));

  it.each([
    's << v.a; if (v.a) s << v.b; return s;',
    's << v.total(); return s;',
    's << v.a + 1; return s;',
    's << (int)(v.b * 100); return s;',
    's << PIByteArray::RawData(&v.r, 1); return s;',
    'for (auto x : v.f) s << x; return s;',
    'for (int i = 1; i < 2; ++i) s << v.r[i]; return s;',
    'write(s, v); return s;',
    's << PIMemoryBlock(v.p.data(), 8); return s;',
    's << PIMemoryBlock(v.f.data(), v.f.size()); return s;',
    's << PIMemoryBlock(v.f.data(), v.f.size() * 4 - 4); return s;',
    's << PIMemoryBlock(v.f.data(), v.f.size() * 4) << v.a; return s;',
    's << PIMemoryBlock(&v, sizeof(v) - sizeof(v.r)); return s;',
    'const_cast<A &>(v).a = (s << v.b).size(); return s;',
  ])('is a fault at %s', (body) => expect(() => layoutIn(written(body))).toThrow(/line 1.*A: /));

  it.each([
    'struct A { char a; int b; }; BINARY_STREAM_WRITE(A) { s << v.b; return s; }',
    'struct A { char a; int b; friend PIByteArray &operator<<(PIByteArray &o, A const &x) { return o << x.b; } };',
    'namespace n { struct A { char a; int b; }; } template <typename P> PIBinaryStream<P> &operator<<(PIBinaryStream<P> &s, const n::A &v) { s << v.b; return s; }',
    'template <class T> struct V { char a; T b; }; template <class T> PIByteArray &operator<<(PIByteArray &s, const V<T> &v) { return s << v.b; } using A = V<int>;',
    'class PIByteArray { void *data; }; struct A { char a; int b; }; PIByteArray &operator<<(PIByteArray &, const A &); PIByteArray &operator<<(PIByteArray &s, const A &v) { return s << v.b; }',
    'struct A { char a; int b; }; PIByteArray &operator<<(PIByteArray &s, const A *v) { return s << v->b; }',
    'struct A { QString name; int b; }; PIByteArray &operator<<(PIByteArray &s, const A &v) { return s << v.b; }',
  ])('is found in %s', (source) => expect(sketch(source)).toBe('b:i32le'));

  it('is passed over where it prints, and may copy the memory', () => {
    const source = 'struct A { char a; int b; };';
    const prints = 'PICout operator<<(PICout s, const A &v) { s << v.b; return s; }';
    const copies =
      'PIByteArray &operator<<(PIByteArray &s, const A &v) { return s << PIMemoryBlock(&v, sizeof(A)); }';
    expect([prints, copies].map((text) => layoutIn(source + text).kind)).toEqual([
      'memory',
      'memory',
    ]);
  });

  it('has to be given if it is declared, unless a layout is chosen', () => {
    const source =
      'struct A { char a; int b; }; PIByteArray &operator<<(PIByteArray &, const A &);';
    expect(() => layoutIn(source)).toThrow('not defined in these files');
    expect(sketch(source, 'A', { layout: 'stream' })).toBe('a:i8 b:i32le');
  });

  it.each([
    ['#pragma pack(1)', '07 02 0100 0200'],
    ['', '07 02 ffffffffffff 0100 0200'],
  ])('may copy a struct up to its container, and then the elements: %s', (packing, hex) => {
    const source = `${packing}
      struct H { uchar code; }; struct B : H { uchar n; PIVector<ushort> words; }; struct A : B {};
      BINARY_STREAM_WRITE(A) {
        const_cast<A &>(v).n = v.words.size();
        s << PIMemoryBlock(&v, sizeof(v) - sizeof(v.words));
        s << PIMemoryBlock(v.words.data(), v.words.size() * 2);
        return s;
      }`;
    expect(decoded(source, hex)).toEqual({ code: 7, n: 2, words: [1, 2] });
  });

  it('is stood in for by an operator>>', () => {
    const reads =
      'struct A { char a; int b; }; BINARY_STREAM_READ(A) { s >> v.b >> v.a; return s; }';
    expect(sketch(reads)).toBe('b:i32le a:i8');
    expect(sketch(`${reads} BINARY_STREAM_WRITE(A) { return s << v.a; }`)).toBe('a:i8');
  });

  it('writes a base as that is written, padding and all', () => {
    const source = `struct B { int i; char c; }; struct A : B { char d; };
      BINARY_STREAM_WRITE(A) { s << v.d << static_cast<const B &>(v) << v.i; return s; }`;
    expect(decoded(source, '09 01000000 02 ffffff 03000000')).toEqual({ d: 9, B_i: 1, c: 2, i: 3 });
  });
});

describe('annotations', () => {
  const motor = 'struct A { int rpm PIMETA(id=1); float amps = 0 PIMETA(id=5); double heat; };';

  it.each([
    [motor, undefined, '1=rpm:i32le 3=heat:f64le 5=amps:f32le'],
    [`#define PIMETA(...)\n${motor}`, 'memory', 'rpm@0 amps@4 heat@8'],
    ['struct A PIMETA(simple-stream) { char a; int b; };', undefined, 'a:i8 b:i32le'],
    [
      'struct B PIMETA(no-stream) { char a; }; struct A: public B PIMETA(port=1, no-stream) { int b = 0; };',
      undefined,
      'a@0 b@4',
    ],
    ['struct B { char a; }; struct A : B { int b; };', 'chunks', '1=a:i8 2=b:i32le'],
  ])('%s as %s', (source, layout, expected) =>
    expect(sketch(source, 'A', { layout })).toBe(expected),
  );

  it('refuse a chunk id that is used twice', () => {
    expect(() => layoutIn('struct A { int a PIMETA(id=2); int b; };')).toThrow('chunk id 2');
  });

  it('leave the other layouts to choose from', () => {
    const [{ alternatives }] = imported(motor).structs;
    expect(alternatives.map(({ kind, size }) => [kind, size])).toEqual([
      ['memory', 16],
      ['stream', 16],
    ]);
  });
});

describe('containers', () => {
  it('are streamed, nested at will', () => {
    const source = `struct P { char c; short s; }; struct N { short n PIMETA(id=4); };
      struct A { char k; PIString t; PIByteArray b; PIVector<PIDeque<uchar>> g; PIVector<P> p; N n; };`;
    const hex =
      '07 01000000 6800 01000000 ff 02000000 01000000 05 00000000 01000000 01ee0200 05000000 8204020900';
    expect(decoded(source, hex)).toEqual({
      k: 7,
      t: 'h',
      b: 'ff',
      g: [{ items: [5] }, { items: [] }],
      p: [{ c: 1, s: 2 }],
      n: { n: 9 },
    });
    expect(() => layoutIn(source, 'A', { layout: 'memory' })).toThrow('PIString');
  });

  it('leave a nameless union its bits', () => {
    const source =
      'struct A { char k; union { uchar raw; struct { uchar low : 4, high : 4; }; }; PIVector<char> v; char z; };';
    expect(decoded(source, '01 32 00000000 09')).toEqual({
      k: 1,
      raw: 0x32,
      low: 2,
      high: 3,
      v: [],
      z: 9,
    });
  });

  it.each([
    [
      'with an index',
      '02000000 01000000 0a00 00000000 1400 02000000 01000000 6200 01000000 6100 09',
    ],
    ['as pairs', '02000000 0a00 01000000 6100 1400 01000000 6200 09'],
  ])('read a map %s', (_, hex) => {
    const source = 'struct A { PIMap<short, PIString> m; char z; };';
    expect(decoded(source, hex)).toEqual({
      m: [
        { key: 10, value: 'a' },
        { key: 20, value: 'b' },
      ],
      z: 9,
    });
    expect(decoded(source, hex.slice(0, -5))).toMatch(/^m/);
  });
});

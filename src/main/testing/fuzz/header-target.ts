import { C_TARGETS } from '../../../shared/formats/c/headers';
import { importHeaders } from '../../../shared/formats/c/import-headers';
import { Decoder } from '../../../shared/profiles/decoder';
import { editProfile, EMPTY_PROFILE } from '../../../shared/profiles/edit-profile';
import { parseProfile } from '../../../shared/profiles/parse-profile';
import { textTarget } from './target';

const HEADERS = [
  `#ifndef A_H
#define A_H
#include <stdint.h>
#define COUNT (2 * SIDE + 1)
#define SIDE 2
#if defined(__GNUC__) && SIDE > 1
#  define PACKED __attribute__((packed, aligned(2)))
#elif 0
#else
#  define PACKED
#endif
struct PACKED Wheel { char side; unsigned short rpm[COUNT][2]; };
#endif
`,
  `namespace rover {
constexpr int SIZE = (1 << 3) / 2 % 3 - ~0 + sizeof(long);
enum class Mode : uint8_t { Idle, Drive = 0x10, Fault = Drive | 'a' };
typedef struct vec_s Vec;
struct vec_s { float x, y; /* m */ };
struct Status {
  Status() : mode(Mode::Idle) {}
  Mode mode; // padded
  PISystemTime t;
  Vec at[2] = {0, 0};
  char name[SIZE];
  union { std::uint32_t word; uint8_t low; };
  const char *note;
  int16_t tail[];
};
}
`,
  `#pragma pack(push, 1)
using Id = long long;
typedef enum { OFF = -1, ON } Power;
typedef struct { unsigned a : 3, : 0; Id b : 40; bool c : 1; Power p; alignas(8) double d; } Bits;
#pragma pack(pop)
extern "C" { typedef union { Bits bits; char raw[sizeof(Bits)]; void (*call)(int); } Both; }
`,
  `#define M0 1
#define M1 M0 + M0
enum { E0 = M1,
E1 = E0 * E0,
};
struct S0 { char a[E1]; };
struct S1 { S0 a, b; };
struct S2 { union { S1 a, b; }; };
typedef S2 T0;
typedef T0 T1[1];
`,
  `#include "base.h"
#include "absent.h"
#define JOIN(a, ...) a##__VA_ARGS__ __VA_OPT__()
#define PRAGMA(x) _Pragma(#x)
PRAGMA(pack(push, r, 2))
template <class T, int N = 2> struct Box { T v[N]; Box<T> *next; };
namespace a::b { using Word = JOIN(uint, 16_t); }
using namespace a;
class Link : public QObject { Q_OBJECT public slots: void f() {}
struct Spin : Head PIMETA(no-stream) { Box<b::Word> w; std::array<char, 3> s; /* m/s */ }; };
#if defined(X) || __has_include(<y.h>) ? 1 : 0
MAVPACKED(typedef struct { int i; }) T;
#endif
static_assert(sizeof(Head) == 8, "");
`,
  `struct M { int a PIMETA(id=3); PIMap<PIString, PIVector<float>> m; PIPair<int, char> p; };
struct W { uchar n; short r[2]; PIDeque<M> d; union { int u; char c; }; };
BINARY_STREAM_WRITE(W) { s << (int)v.n << PIMemoryBlock(&v.u, sizeof(v.u));
for (int i = 0; i < v.n; ++i) s << v.r[i];
PIChunkStream cs; cs.add(1, v.d) << cs.chunk(2, v.r[1]); s << cs.data(); return s; }
`,
];

const BASE = '#pragma once\nstruct Head { Head(); int id; char kind; };';
const PAYLOAD = Uint8Array.from({ length: 64 }, (_, k) => Number(k % 8 === 0));

export const c = textTarget(
  () => HEADERS,
  (text) => {
    const files = new Map([
      ['a.h', text],
      ['base.h', BASE],
    ]);
    const targets = Object.keys(C_TARGETS);
    const target = targets[text.length % targets.length];
    const { structs } = importHeaders(['a.h'], (path) => files.get(path), { target });
    const layouts = structs
      .flatMap(({ layout, alternatives }) => [layout ?? [], alternatives].flat())
      .slice(-6);
    const messages = layouts.map(({ fields, chunks }, id) => ({
      id,
      name: `M${id}`,
      fields,
      chunks,
    }));
    // A few nested structs may spell out megabytes of fields, and writing those is slow by right.
    if (JSON.stringify(messages).length < 20_000) {
      const decoder = new Decoder(
        parseProfile(editProfile(EMPTY_PROFILE, { kind: 'messages', messages })),
      );
      for (const { id } of messages) decoder.decode(id, PAYLOAD);
    }
    return structs.slice(-4).map(({ layout, fault }) => layout?.kind ?? fault.message.slice(0, 8));
  },
);

import { remark } from '../model/remark';
import type { Target } from '../model/targets';
import type { Token } from '../model/token';
import {
  type Argument,
  arrayOf,
  complete,
  type CType,
  elementOf,
  type Entity,
  integerOf,
  newRecord,
  newScope,
  type Scalar,
  scalar,
  type Scope,
  unknown,
} from '../model/types';

type Make = (values: Argument[], at: Token) => CType | undefined;

const typesIn = (values: Argument[]) => values.filter((value) => value.kind !== 'constant');

function floatOf(size: number, target: Target): Scalar {
  return scalar(size === 4 ? 'f32le' : size === 8 ? 'f64le' : 'bytes', size, target);
}

/** The type that words such as `unsigned long long` name. None for `void` and `auto`. */
export function typeNamed(words: string[], target: Target): Scalar | undefined {
  const has = (word: string) => words.includes(word);
  if (has('void') || has('auto')) return undefined;
  if (has('float')) return floatOf(4, target);
  if (has('double')) return floatOf(has('long') ? target.longDouble : target.double, target);
  if (words.join() === 'char')
    return { ...integerOf(target.isCharSigned, 1, target), role: 'char' };
  const longs = words.filter((word) => word === 'long').length;
  const stated = Number(/__int(\d+)/.exec(words.join())?.[1]) / 8;
  const size = has('char') ? 1 : has('short') ? 2 : ([target.int, target.long][longs] ?? 8);
  return integerOf(!has('unsigned'), stated || size, target);
}

/** A library's struct of two members, which PIP may stream one by one. */
function pairOf(names: string[], types: CType[], at: Token): CType | undefined {
  const isOpen = (type: CType) => type.kind === 'record' && !type.isComplete;
  if (types.length !== 2 || types.map(elementOf).some(isOpen)) return undefined;
  const members = types.map((type, k) => ({ at, name: names[k], type, isPublic: true }));
  return complete({ ...newRecord(at, undefined), hasBehaviour: true, members });
}

/** The scope around the global one: the names of the standard library, Qt and PIP. */
export function knownTypes(target: Target): Scope {
  const { int, long, pointer } = target;
  const scope = newScope(undefined);
  const add = (names: string, entity: Entity) => {
    for (const name of names.split(' ')) scope.names.set(name, entity);
  };
  const integers = (signed: string, unsigned: string, size: number) => {
    add(signed, integerOf(true, size, target));
    add(unsigned, integerOf(false, size, target));
  };
  const template = (names: string, make: Make) => add(names, { kind: 'builtin-template', make });
  for (const bits of [8, 16, 32, 64]) {
    const [signed, unsigned] = ['', 'u'].map(
      (u) => `${u}int${bits}_t ${u}int_least${bits}_t q${u}int${bits}`,
    );
    integers(
      `${signed} i${bits} s${bits} __s${bits}`,
      `${unsigned} u${bits} __u${bits} __le${bits} u_int${bits}_t`,
      bits / 8,
    );
    integers(`int_fast${bits}_t`, `uint_fast${bits}_t`, target.fast[Math.log2(bits / 8)] ?? 8);
  }
  add('uchar u_char byte BYTE char8_t', integerOf(false, 1, target));
  add('ushort u_short WORD char16_t PIChar QChar', integerOf(false, 2, target));
  add('DWORD char32_t', integerOf(false, 4, target));
  add('uint u_int', integerOf(false, int, target));
  add('ulong u_long', integerOf(false, long, target));
  integers('llong qlonglong intmax_t', 'ullong qulonglong uintmax_t', 8);
  integers(
    'ssize_t intptr_t ptrdiff_t qintptr qptrdiff qsizetype',
    'size_t uintptr_t quintptr',
    pointer,
  );
  if (pointer === 8) add('time_t', integerOf(true, 8, target));
  add(
    'wchar_t',
    integerOf(target.isCharSigned && target.bitFields !== 'microsoft', target.wchar, target),
  );
  add('bool _Bool', scalar('bool', 1, target));
  add('float32_t', floatOf(4, target));
  add('float64_t qreal', floatOf(target.double, target));
  add('ldouble', floatOf(target.longDouble, target));
  add('PISystemTime', { ...scalar('pitime', 4, target), size: 8 });
  add('PIByteArray', { kind: 'string', name: 'PIByteArray', type: 'pibytes' });
  const string: CType = { kind: 'string', name: 'PIString', type: 'pistring' };
  add('PIString', string);
  add('PIStringList', { kind: 'list', name: 'PIStringList', of: string });
  for (const name of ['PIVector', 'PIDeque', 'PIList', 'PIQueue', 'PIStack']) {
    template(name, (values) => typesIn(values).map((of): CType => ({ kind: 'list', name, of }))[0]);
  }
  template('PIMap', (values) => {
    const [key, value] = typesIn(values);
    return value && { kind: 'map', name: 'PIMap', key, value };
  });
  template('PIPair', (values, at) => pairOf(['first', 'second'], typesIn(values), at));
  template('PIFlags QFlags', () => integerOf(true, int, target));
  const complex: Make = (values, at) => pairOf(['re', 'im'], typesIn([...values, ...values]), at);
  const nowhere = { file: 'built in', line: 1, column: 1, text: '' };
  add('complexf', complex([floatOf(4, target)], nowhere)!);
  add('complexd', complex([floatOf(target.double, target)], nowhere)!);
  template('complex', complex);
  const mathVector = (of: CType, count: number, at: Token): CType => {
    const members = [{ at, name: 'c', type: arrayOf(of, [count]) }];
    return complete({ ...newRecord(at, undefined), hasBehaviour: true, members });
  };
  const double = floatOf(target.double, target);
  template('PIMathVectorT', ([count, of = double], at) => {
    const isSound = count?.kind === 'constant' && count.value > 0 && of.kind === 'scalar';
    return isSound ? mathVector(of, Number(count.value), at) : undefined;
  });
  for (const count of [2, 3, 4]) {
    add(`PIMathVectorT${count}i`, mathVector(integerOf(true, int, target), count, nowhere));
    add(`PIMathVectorT${count}d`, mathVector(double, count, nowhere));
  }
  // Elsewhere the width of these depends on the C library and on how it was built.
  if (long === 8) {
    for (const [name, fraction] of Object.entries({ timeval: 'tv_usec', timespec: 'tv_nsec' })) {
      const type = integerOf(true, long, target);
      const members = ['tv_sec', fraction].map((name) => ({
        at: nowhere,
        name,
        type,
        isPublic: true,
      }));
      const record = complete({ ...newRecord(nowhere, undefined, name), members });
      add(name, record);
      scope.tags.set(name, record);
    }
  }

  const std = { ...newScope(undefined, 'std'), names: new Map(scope.names) };
  const standard = (name: string, make: Make) =>
    std.names.set(name, { kind: 'builtin-template', make });
  standard('pair', (values, at) => pairOf(['first', 'second'], typesIn(values), at));
  standard('array', ([of, count]) => {
    const isSound = of?.kind !== 'constant' && count?.kind === 'constant' && count.value > 0;
    const array = isSound ? arrayOf(of, [Number(count.value)]) : undefined;
    return array?.kind === 'array' ? { ...array, isWrapped: true } : array;
  });
  for (const name of ['vector', 'deque', 'list', 'map']) {
    const message = `A std::${name} keeps its data elsewhere, and PIP does not stream it.`;
    standard(name, (_, at) => unknown(remark(at, message)));
  }
  add('std', { kind: 'namespace', scope: std });
  return scope;
}

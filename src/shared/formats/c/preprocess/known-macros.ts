import type { Target } from '../model/targets';

// Each entry is what would follow `#define`.

const each = (names: string, rest: string) =>
  names
    .trim()
    .split(/\s+/)
    .map((name) => name + rest);
const numbered = (name: string) => ['', 0, 1, 2, 3, 4].map((count) => name + count).join(' ');

/** What the compiler and its standard headers define, and `#if` may test. */
export function predefinedMacros(target: Target): string[] {
  const { int, long, pointer, double, longDouble, wchar } = target;
  const limits = (name: string, unsignedName: string, size: number) => {
    const greatest = 2n ** BigInt(size * 8 - 1) - 1n;
    return [
      `${name}_MAX ${greatest}`,
      `${name}_MIN (-${greatest} - 1)`,
      `${unsignedName}_MAX 0x${(2n * greatest + 1n).toString(16)}`,
    ];
  };
  const sizes = {
    ...{ SHORT: 2, INT: int, LONG: long, LONG_LONG: 8, WCHAR_T: wchar },
    ...{ POINTER: pointer, SIZE_T: pointer, FLOAT: 4, DOUBLE: double, LONG_DOUBLE: longDouble },
  };
  return [
    // These stand for themselves, since one such as `LINUX` may also be an enumerator.
    ...`${target.macros} __STDC__ Q_CC_GNU CC_GCC`.split(' ').map((name) => `${name} ${name}`),
    ...['__cplusplus 201703L', '__GNUC__ 12', '__GNUG__ 12', '__GNUC_MINOR__ 2'],
    ...each('__CHAR_BIT__ CHAR_BIT', ' 8'),
    ...each('__BYTE_ORDER__ __FLOAT_WORD_ORDER__ __BYTE_ORDER BYTE_ORDER Q_BYTE_ORDER', ' 1234'),
    ...each('__ORDER_LITTLE_ENDIAN__ __LITTLE_ENDIAN Q_LITTLE_ENDIAN', ' 1234'),
    ...each('__ORDER_BIG_ENDIAN__ __BIG_ENDIAN Q_BIG_ENDIAN', ' 4321'),
    ...Object.entries(sizes).map(([name, size]) => `__SIZEOF_${name}__ ${size}`),
    ...[1, 2, 4, 8].flatMap((size) => limits(`INT${size * 8}`, `UINT${size * 8}`, size)),
    ...limits('SCHAR', 'UCHAR', 1),
    ...limits('SHRT', 'USHRT', 2),
    ...limits('INT', 'UINT', int),
    ...limits('LONG', 'ULONG', long),
    ...limits('LLONG', 'ULLONG', 8),
    ...limits('INTPTR', 'UINTPTR', pointer),
    'SIZE_MAX UINTPTR_MAX',
    ...['INT', 'LONG', 'UINTPTR', 'SIZE'].map((name) => `__${name}_MAX__ ${name}_MAX`),
    '__ORDER_PDP_ENDIAN__ 3412',
    `QT_POINTER_SIZE ${pointer}`,
    `__WORDSIZE ${pointer * 8}`,
    ...each('__has_attribute __has_cpp_attribute __has_include', '(x) 1'),
  ];
}

/**
 * Stand-ins for the macros of Qt, PIP and chip vendors, whose headers are seldom at hand. Each
 * does to a layout what the real one does. A header's own definition comes first, and `#ifdef`
 * does not see these.
 */
export const STAND_INS = [
  ...each(
    `Q_GADGET Q_NAMESPACE Q_INVOKABLE Q_SIGNAL Q_SLOT Q_SCRIPTABLE Q_REQUIRED_RESULT
     Q_DECL_EXPORT Q_DECL_IMPORT Q_DECL_DEPRECATED Q_DECL_UNUSED Q_CORE_EXPORT QML_ELEMENT
     QT_BEGIN_NAMESPACE QT_END_NAMESPACE QT_USE_NAMESPACE QT_BEGIN_HEADER QT_END_HEADER
     QT_CHARTS_USE_NAMESPACE QT_WARNING_PUSH QT_WARNING_POP Q_DECL_NOEXCEPT Q_DECL_NOTHROW
     PIP_EXPORT __BEGIN_DECLS __END_DECLS G_BEGIN_DECLS G_END_DECLS PROGMEM
     __cdecl __stdcall __restrict __restrict__ EIGEN_MAKE_ALIGNED_OPERATOR_NEW`,
    '',
  ),
  ...each(
    `Q_PROPERTY Q_ENUM Q_ENUMS Q_ENUM_NS Q_FLAG Q_FLAGS Q_FLAG_NS Q_CLASSINFO Q_INTERFACES
     Q_DECLARE_METATYPE Q_DECLARE_TYPEINFO Q_DECLARE_OPERATORS_FOR_FLAGS Q_DECLARE_INTERFACE
     Q_DECLARE_PRIVATE Q_DECLARE_PUBLIC Q_DECLARE_TR_FUNCTIONS Q_DECLARE_LOGGING_CATEGORY
     Q_DISABLE_COPY Q_DISABLE_COPY_MOVE Q_PLUGIN_METADATA Q_PRIVATE_SLOT Q_REVISION Q_UNUSED
     QT_FORWARD_DECLARE_CLASS BINARY_STREAM_FRIEND NO_COPY_CLASS REGISTER_VARIANT
     REGISTER_NS_VARIANT REGISTER_VARIANT_CAST REGISTER_DEVICE PIOBJECT_PARENT
     __PICONTAINERS_SIMPLE_TYPE__ __PIVECTOR_SIMPLE_TYPE__ __PIDEQUE_SIMPLE_TYPE__`,
    '(...)',
  ),
  'Q_OBJECT virtual void describe();',
  ...each('PIOBJECT PIOBJECT_SUBCLASS PIIODEVICE', '(...) virtual void describe();'),
  ...each(numbered('EVENT'), '(...) void event();'),
  ...each(numbered('EVENT_HANDLER'), '(...) void handler()'),
  ...each(numbered('EVENT_VHANDLER'), '(...) virtual void handler()'),
  'BINARY_STREAM_WRITE(...) PIByteArray &operator<<(PIByteArray &s, const __VA_ARGS__ &v)',
  'BINARY_STREAM_READ(...) PIByteArray &operator>>(PIByteArray &s, __VA_ARGS__ &v)',
  ...each('piForeach piForeachC piForeachA piForeachCA', '(item, items) for (item : items)'),
  'Q_DECLARE_FLAGS(name, of) typedef QFlags<of> name;',
  ...['Q_SIGNALS signals', 'Q_SLOTS slots', 'Q_DECL_OVERRIDE override', 'Q_DECL_FINAL final'],
  ...each('Q_DECL_CONSTEXPR Q_CONSTEXPR', ' constexpr'),
  ...each('__IO __I __O __IM __OM __IOM', ' volatile'),
  '__STATIC_INLINE static inline',
  ...each('Q_PACKED __PACKED', ' __attribute__((packed))'),
  '__PACKED_STRUCT struct __attribute__((packed))',
  '__PACKED_UNION union __attribute__((packed))',
  'MAVPACKED(...) __VA_ARGS__ __attribute__((packed))',
  ...each('Q_DECL_ALIGN __ALIGNED __aligned', '(n) __attribute__((aligned(n)))'),
  'Q_STATIC_ASSERT(...) static_assert(__VA_ARGS__)',
  ...['LITTLE_ENDIAN 1234', 'BIG_ENDIAN 4321'],
  ...each('INT8_C UINT8_C INT16_C UINT16_C', '(n) n'),
  ...['INT32_C(n) ((int32_t)n)', 'UINT32_C(n) ((uint32_t)n)'],
  ...each('INT64_C Q_INT64_C', '(n) n##LL'),
  ...each('UINT64_C Q_UINT64_C', '(n) n##ULL'),
];

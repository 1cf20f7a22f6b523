/** How GCC lays out plain types for one kind of machine. All are little-endian. Sizes are bytes. */
export interface Target {
  title: string;
  int: number;
  long: number;
  pointer: number;
  double: number;
  longDouble: number;
  wchar: number;
  /** No plain type is aligned to more than this. */
  widest: number;
  /** What `aligned` with no number means. */
  greatestAlignment: number;
  /** The compiler ignores an `alignas` above this. */
  alignasLimit?: number;
  isCharSigned: boolean;
  /** `short` enums take the least room; of `unsure` ones, that depends on the toolchain. */
  enums: 'int' | 'short' | 'unsure';
  bitFields: 'system-v' | 'arm' | 'microsoft' | 'tight';
  /** Compilers for it that do not let a derived class use its base's padding. */
  keepsPadding?: string;
  /** What the compiler, Qt and PIP define on it. */
  macros: string;
}

const LINUX = '__linux__ __linux __unix__ __unix Q_OS_LINUX Q_OS_UNIX LINUX';

const LINUX_64: Target = {
  title: '64-bit Linux or macOS',
  int: 4,
  long: 8,
  pointer: 8,
  double: 8,
  longDouble: 16,
  wchar: 4,
  widest: 16,
  greatestAlignment: 16,
  isCharSigned: true,
  enums: 'int',
  bitFields: 'system-v',
  macros: `${LINUX} __x86_64__ __amd64__ __LP64__ _LP64`,
};

const ARM: Target = {
  ...LINUX_64,
  long: 4,
  pointer: 4,
  longDouble: 8,
  widest: 8,
  greatestAlignment: 8,
  isCharSigned: false,
  bitFields: 'arm',
};

export const C_TARGETS = {
  linux64: LINUX_64,
  windows64: {
    ...LINUX_64,
    title: '64-bit Windows',
    long: 4,
    wchar: 2,
    bitFields: 'microsoft',
    keepsPadding: 'Visual C++',
    macros: '_WIN32 _WIN64 WIN32 WIN64 __MINGW32__ __MINGW64__ __x86_64__ Q_OS_WIN WINDOWS',
  },
  arm32: {
    ...ARM,
    title: '32-bit ARM Linux',
    enums: 'unsure',
    macros: `${LINUX} __arm__ __ARMEL__ __ARM_EABI__`,
  },
  x86: {
    ...LINUX_64,
    title: '32-bit x86 Linux',
    long: 4,
    pointer: 4,
    longDouble: 12,
    widest: 4,
    macros: `${LINUX} __i386__`,
  },
  'cortex-m': {
    ...ARM,
    title: 'ARM Cortex-M',
    enums: 'short',
    macros: '__arm__ __thumb__ __ARMEL__ __ARM_EABI__',
  },
  avr: {
    title: '8-bit AVR',
    int: 2,
    long: 4,
    pointer: 2,
    double: 4,
    longDouble: 4,
    wchar: 2,
    widest: 1,
    greatestAlignment: 1,
    alignasLimit: 8,
    isCharSigned: true,
    enums: 'int',
    bitFields: 'tight',
    keepsPadding: 'GCC 5 with C++14',
    macros: '__AVR__ __AVR AVR',
  },
} satisfies Record<string, Target>;

export type CTarget = keyof typeof C_TARGETS;

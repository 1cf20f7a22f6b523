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
  /** Macros that it has or lacks by the chip, or by the compiler's flags. */
  chipMacros: RegExp;
  /** Of `int_fast8_t`, `int_fast16_t` and `int_fast32_t`. */
  fast: [number, number, number];
}

const LINUX =
  '__linux__ __linux linux __gnu_linux__ __unix__ __unix unix __ELF__ Q_OS_LINUX Q_OS_UNIX LINUX';
const WINDOWS =
  '_WIN32 _WIN64 WIN32 WIN64 __WIN32 __WIN64 __WIN32__ __WIN64__ WINNT __WINNT __WINNT__ ' +
  '__MINGW32__ __MINGW64__ _M_X64 _M_AMD64 Q_OS_WIN Q_OS_WIN32 Q_OS_WIN64 Q_OS_WINDOWS WINDOWS';
const X86_64 = '__x86_64__ __x86_64 __amd64__ __amd64 Q_PROCESSOR_X86 Q_PROCESSOR_X86_64';
const ARM_32 =
  '__arm__ __ARMEL__ __ARM_EABI__ __CHAR_UNSIGNED__ Q_PROCESSOR_ARM Q_PROCESSOR_ARM_32';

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
  macros: `${LINUX} ${X86_64} __LP64__ _LP64`,
  chipMacros: /^__(S?SSE|AVX|MMX|i[4-6]86)/,
  fast: [1, 8, 8],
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
  chipMacros: /^__(ARM_|thumb|THUMB|VFP_|SOFTFP|CORTEX_|FPU_)/,
  fast: [1, 4, 4],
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
    macros: `${WINDOWS} ${X86_64}`,
    fast: [1, 2, 4],
  },
  arm32: {
    ...ARM,
    title: '32-bit ARM Linux',
    enums: 'unsure',
    macros: `${LINUX} ${ARM_32}`,
  },
  x86: {
    ...LINUX_64,
    title: '32-bit x86 Linux',
    long: 4,
    pointer: 4,
    longDouble: 12,
    widest: 4,
    macros: `${LINUX} __i386__ __i386 i386 __ILP32__ _ILP32 Q_PROCESSOR_X86 Q_PROCESSOR_X86_32`,
    fast: [1, 4, 4],
  },
  'cortex-m': {
    ...ARM,
    title: 'ARM Cortex-M',
    enums: 'short',
    macros: `${ARM_32} __thumb__ __ELF__`,
    fast: [4, 4, 4],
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
    macros: '__AVR__ __AVR AVR __ELF__',
    chipMacros: /^__AVR_/,
    fast: [1, 2, 4],
  },
} satisfies Record<string, Target>;

export type CTarget = keyof typeof C_TARGETS;

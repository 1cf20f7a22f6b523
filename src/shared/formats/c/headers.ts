import type { Field } from '../struct/field';
import type { Remark } from './model/remark';
import type { CTarget } from './model/targets';
import type { LayoutKind } from './stream/plan';

export { formatRemark, type Remark } from './model/remark';
export { C_TARGETS, type CTarget } from './model/targets';
export { MAX_HEADER_BYTES, MAX_HEADER_FILES } from './preprocess/includes';
export { type LayoutKind, LAYOUTS } from './stream/plan';

export const HEADER_EXTENSIONS = ['h', 'hh', 'hpp', 'hxx', 'h++'];
/** Of files that may define how a struct is streamed. */
export const SOURCE_EXTENSIONS = ['cpp', 'cc', 'cxx', 'c++'];

export interface HeaderOptions {
  /** By default `linux64`. */
  target?: CTarget;
  /** Overrides what the headers imply, for every struct. */
  layout?: LayoutKind;
  /** As after `-I`, `-D` (`NAME` or `NAME=VALUE`) and `-U`. */
  includeFolders?: string[];
  defines?: string[];
  undefines?: string[];
}

/** One way in which a struct may lie in a payload. Has `fields` or `chunks`, as a message does. */
export interface StructLayout {
  kind: LayoutKind;
  fields?: Field[];
  chunks?: Record<string, Field>;
  /** The bytes of a payload, unless that varies. */
  size?: number;
  /** What had to be assumed. */
  warnings: Remark[];
}

export interface HeaderStruct {
  /** A name for its message, which no other struct here has: `Fix`, or else `gps_Fix`. */
  name: string;
  /** Such as `gps::Fix`: the one that people use first, and then its tag or other typedefs. */
  qualifiedNames: string[];
  file: string;
  line: number;
  /** Whether another struct holds it, which makes it less likely to be a message. */
  isMember: boolean;
  /** The layout that was asked for, or else implied. Without one there is a `fault`. */
  layout?: StructLayout;
  fault?: Remark;
  /** The other layouts that it can have. */
  alternatives: StructLayout[];
}

/** Plain data, which survives a structured clone. Values past 2^53 are left out. */
export interface Headers {
  structs: HeaderStruct[];
  /** Names are qualified; that of a nameless enum is empty. */
  enums: { name: string; values: { name: string; value: number }[] }[];
  /** Whole numbers from `#define`, `const`, `constexpr` and nameless enums, by qualified name. */
  constants: { name: string; value: number }[];
  /** Those about no one struct, such as a file that was not found. */
  warnings: Remark[];
}

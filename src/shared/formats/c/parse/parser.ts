import type { Integer } from '../model/expression';
import type { Remark } from '../model/remark';
import type { Target } from '../model/targets';
import type { Tokens } from '../model/tokens';
import type { CType, EnumType, RecordType, Scope } from '../model/types';

/** What has been read of all the files of one import. */
export interface Unit {
  target: Target;
  /** In the order in which their definitions end. */
  records: Set<RecordType>;
  /** The one whose definition ended last. */
  latest?: RecordType;
  /** What is done once every file has been read. */
  afterwards: (() => void)[];
  enums: EnumType[];
  constants: Map<string, bigint>;
  warnings: Remark[];
  /** Unknown macros outside any struct, which may pack those that follow, or probably do. */
  suspicion?: { remark: Remark; isLikely: boolean };
}

/** The rules that lead back into the grammar from below. */
export interface Grammar {
  declaration(parser: Parser): void;
  /** A type with no name declared, as in a cast. */
  type(parser: Parser): CType;
  constant(parser: Parser, inAngles?: boolean): Integer;
}

/** Where a parse stands. A nested scope has its own, on the same tokens. */
export interface Parser {
  tokens: Tokens;
  scope: Scope;
  unit: Unit;
  grammar: Grammar;
  /** The class whose body this is. */
  body?: { record: RecordType; isPublic: boolean };
  /** Inside a template that is being filled in, whose types are not the header's own. */
  isInstance?: boolean;
}

export const CLASS_KEYS = ['struct', 'class', 'union'];

export const TYPE_WORDS = [
  ...['signed', 'unsigned', 'char', 'short', 'int', 'long', 'float', 'double', 'void', 'auto'],
  ...['__signed__', '__int64', '__int32', '__int16', '__int8'],
];

export const SPECIFIERS = [
  ...['const', 'volatile', 'mutable', 'register', 'typename', '__extension__', '__const'],
  ...['typedef', 'static', 'extern', 'thread_local', 'constexpr', 'constinit', 'consteval'],
  ...['inline', '__inline', '__inline__', '__forceinline', 'virtual', 'explicit', 'friend'],
];

import type { Place, Remark } from './remark';

/** An `#if` that could go either way, since it tests a name that an unread file may define. */
export interface Doubt {
  remark: Remark;
  /** Whether it has an `#else`, which could declare the same names otherwise. */
  hasAlternative: boolean;
}

/** The state of `#pragma pack`. */
export interface Packing {
  limit?: number;
  fault?: Remark;
}

export interface Token extends Place {
  /** Empty past the end. */
  text: string;
  /** Whether space comes before it. */
  isSpaced?: boolean;
  /** The comment that ends its line, or else the one on the line above. */
  comment?: string;
  packing?: Packing;
  /** The token is here only if this went the way that was assumed. */
  doubt?: Doubt;
  /** Text that could not be read, or may belong here, comes before it. */
  gap?: { remark: Remark; mayHoldData: boolean };
  /** The macros that it came out of, which it does not call again. */
  origin?: { macro: string; outer?: Token['origin'] };
}

export const isName = (text: string): boolean => /^[\p{L}_$][^"']*$/u.test(text);

export const looksLikeMacro = (text: string): boolean => /^(__\w+|_?[A-Z][A-Z\d_]{2,})$/.test(text);

/** A name such as a library gives the macro that exports its classes. */
export const looksLikeExport = (text: string): boolean =>
  /^[A-Z\d_]*(EXPORTS?|IMPORT|_API|_DLL|DLLSPEC|_PUBLIC)$/.test(text);

/** Whether a macro's or file's name speaks of packing, as `PACK_BEGIN` does and `packet.h` does not. */
export const speaksOfPacking = (name: string): boolean => /pack(?!et|age)|align|pragma/i.test(name);

/** Whether a name can hardly be anything but an attribute: `BATTERY_PACK` may be a struct's. */
export const looksLikeAttribute = (name: string): boolean =>
  /(^|_)(PACKED|ALIGNED|ALIGN\d+|ATTR|ATTRIBUTE)(_|\d|$)|^_*(PACK|packed)_*$/.test(name);

/** Whether such a name ends a packed stretch. */
export const endsPacking = (name: string): boolean =>
  /pop|end|off|reset|restore|default|unpack/i.test(name);

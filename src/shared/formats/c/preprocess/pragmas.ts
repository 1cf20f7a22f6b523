import { type Place, type Remark, remark } from '../model/remark';
import { endsPacking, type Packing, speaksOfPacking } from '../model/token';

/** Follows the pragmas and includes that change how structs are packed. */
export class Pragmas {
  packing: Packing = {};
  private readonly stack: { label?: string; packing: Packing }[] = [];

  /** `words` follow `#pragma`. `doubt` is set if the compiler may not see it. */
  apply(at: Place, [name, ...rest]: string[], doubt?: Remark): void {
    const words = rest.filter((word) => !'(),='.includes(word));
    if (name === 'pack') this.pack(at, words, doubt);
    // Arm's own compiler saves all pragmas with these two.
    else if (name === 'push' || name === 'pop') this.pack(at, [name], doubt);
    else if (name === 'scalar_storage_order' || name === 'ms_struct' || words[0] === 'align') {
      const isOff = /^(default|little|off|reset)$/.test(words[Number(words[0] === 'align')]);
      this.suspect(isOff ? undefined : remark(at, `#pragma ${name} is not supported.`));
    }
  }

  /** A `#pragma pack` in a branch that was passed over, but that the compiler may take. */
  applyPerhaps(words: string[], doubt: Remark): void {
    this.suspect(words.includes('pop') || words.length <= 3 ? undefined : doubt);
  }

  /** Says whether a file that was not found is one of Windows's, which only set the packing. */
  includeMissing(name: string, missing: Remark): boolean {
    const [, isKnown, limit] = /^(pshpack(\d+)|poppack)\.h$/i.exec(name) ?? [];
    if (isKnown) this.pack(missing, limit ? ['push', limit] : ['pop']);
    else if (speaksOfPacking(name)) this.suspect(endsPacking(name) ? undefined : missing);
    return Boolean(isKnown);
  }

  private suspect(fault: Remark | undefined): void {
    this.packing = { ...this.packing, fault };
  }

  private pack(at: Place, words: string[], doubt?: Remark): void {
    const verb = /^(push|pop|show)$/.test(words[0]) ? words.shift() : undefined;
    const size = words.find((word) => /^\d/.test(word));
    const label = words.find((word) => word !== size);
    if (verb === 'push') this.stack.push({ label, packing: this.packing });
    if (verb === 'pop') {
      const labelled = this.stack.findLastIndex((entry) => label && entry.label === label);
      this.packing = this.stack.splice(labelled)[0]?.packing ?? this.packing;
    } else if (!verb && words.length === 0) this.packing = {};
    if (size ? !/^(0|1|2|4|8|16)[ul]?$/i.test(size) : label && !verb) {
      this.suspect(remark(at, `pack takes 1, 2, 4, 8 or 16, and not ${size ?? label}.`));
    } else if (size) this.packing = { limit: parseInt(size) || undefined, fault: doubt };
    else if (label && verb === 'push') {
      this.suspect(remark(at, `${label} is not known, and may stand for a packing.`));
    }
  }
}

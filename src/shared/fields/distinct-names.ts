export const MAX_NAME_LENGTH = 128;
/** Leaves room for `_2` and the like. */
const KEPT_LENGTH = MAX_NAME_LENGTH - 8;

/** A name that a path can spell, from whatever a file or a device calls a value. */
export function spellableName(text: string): string {
  const name = text
    .normalize()
    .replaceAll('`', "'")
    .replace(/\p{Cc}+/gu, ' ')
    .slice(0, KEPT_LENGTH)
    .trim();
  return name === '' || name === '__proto__' ? `_${name}` : name;
}

/** Gives out each name once: the second `x` is `x_2`. */
export class NameTaker {
  /** By name: the last number that was put after it. */
  private readonly taken = new Map<string, number>();

  take(wanted: string): string {
    let [name, count] = [wanted, this.taken.get(wanted) ?? 1];
    while (this.taken.has(name)) name = `${wanted}_${++count}`;
    this.taken.set(name, 1).set(wanted, count);
    return name;
  }
}

export function distinctNames(texts: string[]): string[] {
  const names = new NameTaker();
  return texts.map((text) => names.take(spellableName(text)));
}

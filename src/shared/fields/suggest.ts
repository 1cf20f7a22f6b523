const MOST_LISTED = 12;
const LONGEST_COMPARED = 64;

/** A tip for a name that is not among `known`: the nearest of them, or else a list. */
export function suggest(name: string, known: readonly string[]): string | undefined {
  if (known.length === 0) return undefined;
  const fold = (text: string) => text.slice(0, LONGEST_COMPARED).toLowerCase();
  let best: string | undefined;
  let least = Math.min(2, name.length / 2) + 0.5;
  for (const candidate of known) {
    const distance = editDistance(fold(name), fold(candidate));
    if (distance < least) [best, least] = [candidate, distance];
  }
  if (best !== undefined) return `Did you mean ${best}?`;
  const more = known.length > MOST_LISTED ? ', …' : '.';
  return `Choose from ${known.slice(0, MOST_LISTED).join(', ')}${more}`;
}

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, i) => i);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + (a[i] === b[j] ? 0 : 1)));
    }
    row = next;
  }
  return row[b.length];
}

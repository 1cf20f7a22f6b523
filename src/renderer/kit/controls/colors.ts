const PALETTE_SIZE = 10;

/** The custom property of an id's or a series' colour. */
export function seriesToken(color: number): string {
  return `--series-${color % PALETTE_SIZE}`;
}

/** A token's present value, for a canvas. Draw again when `useTheme` changes. */
export function tokenValue(token: string): string {
  return getComputedStyle(document.documentElement).getPropertyValue(token).trim();
}

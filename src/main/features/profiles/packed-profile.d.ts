/** A profile of `resources/profiles`, as `scripts/packed-profiles.mjs` gives it. */
declare module '*.yaml?profile' {
  const packed: { description: string; text: () => string; data: () => unknown };
  export default packed;
}

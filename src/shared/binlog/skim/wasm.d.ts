/** An AssemblyScript file, compiled by `scripts/assembly.mjs`. */
declare module '*?wasm' {
  const bytes: Uint8Array;
  export default bytes;
}

/** The build compiles WebAssembly text to these bytes. */
declare module "*.wat" {
  const bytes: Uint8Array;
  export default bytes;
}

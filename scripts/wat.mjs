// Lets `import bytes from "./kernel.wat"` give the compiled WebAssembly, in the build and in the tests.
import { readFileSync } from "node:fs";
import loadWabt from "wabt";

async function compile(path) {
  const module = (await loadWabt()).parseWat(path, readFileSync(path, "utf8"), { simd: true });
  module.validate();
  return `export default Uint8Array.of(${module.toBinary({}).buffer.join()});`;
}

export const watForEsbuild = {
  name: "wat",
  setup(build) {
    build.onLoad({ filter: /\.wat$/ }, async ({ path }) => ({ contents: await compile(path) }));
  },
};

export const watForVite = { name: "wat", load: (path) => (path.endsWith(".wat") ? compile(path) : undefined) };

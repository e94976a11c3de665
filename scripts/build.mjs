// Bundles the programs with their dependencies, so that an installed copy needs nothing else.
import { context } from "esbuild";
import { lazyLibraries } from "./lazy-libraries.mjs";
import { notices } from "./notices.mjs";
import { writeSchema } from "./schema.mjs";

const bundler = await context({
  entryPoints: {
    cli: "server/cli/main.ts",
    server: "server/lsp/main.ts",
    worker: "server/engine/worker.ts",
    report: "server/report/page.ts",
    solver: "server/engine/solver.ts",
    highs: "node_modules/highs/build/highs.wasm",
    extension: "client/extension.ts",
  },
  outdir: "dist",
  bundle: true,
  platform: "node",
  target: "node20",
  external: ["vscode"],
  loader: { ".wasm": "copy" },
  alias: {
    // Its ES module finds the WebAssembly through import.meta, which a CommonJS bundle lacks.
    highs: "./node_modules/highs/build/highs.js",
    // Its CommonJS build hides its imports from the bundler.
    "jsonc-parser": "jsonc-parser/lib/esm/main.js",
    // linkedom would load a native library of this name, if the user had one.
    canvas: "./node_modules/linkedom/commonjs/canvas-shim.cjs",
  },
  // Less to parse at every start. Names stay, for stack traces.
  minifyWhitespace: true,
  sourcemap: true,
  logLevel: "warning",
  plugins: [lazyLibraries, notices],
});

await writeSchema("dist/phonolint.schema.json");

if (process.argv.includes("--watch")) {
  await bundler.watch();
} else {
  await bundler.rebuild();
  await bundler.dispose();
}

// Runs a TypeScript program, compiled as the product is, so that its timings mean the same.
import { spawnSync } from "node:child_process";
import { build } from "esbuild";
import { watForEsbuild } from "./wat.mjs";

const [source, ...args] = process.argv.slice(2);
const outfile = `build/${source.replace(/\W+/g, "-")}.mjs`;
await build({
  entryPoints: [source],
  outfile,
  bundle: true,
  packages: "external",
  platform: "node",
  format: "esm",
  sourcemap: true,
  plugins: [watForEsbuild],
});
const { status } = spawnSync(process.execPath, ["--enable-source-maps", outfile, ...args], { stdio: "inherit" });
process.exitCode = status ?? 1;

// The JSON schema of phonolint.json, made from the declaration that files are validated against.
import { mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { compileFunction } from "node:vm";
import { toJsonSchema } from "@valibot/to-json-schema";
import { build } from "esbuild";
import { watForEsbuild } from "./wat.mjs";

export async function writeSchema(path) {
  const entryPoints = ["server/engine/config/schema.ts"];
  const { outputFiles } = await build({
    entryPoints,
    bundle: true,
    packages: "external",
    platform: "node",
    write: false,
    plugins: [watForEsbuild],
  });
  const module = {};
  compileFunction(outputFiles[0].text, ["module", "require"])(module, createRequire(import.meta.url));
  // JSON Schema cannot ask whether an encoding exists.
  const schema = toJsonSchema(module.exports.configSchema, { ignoreActions: ["check"] });
  mkdirSync(dirname(path), { recursive: true });
  const jsonc = { allowComments: true, allowTrailingCommas: true };
  writeFileSync(path, `${JSON.stringify({ title: "phonolint.json", ...jsonc, ...schema }, null, 2)}\n`);
}

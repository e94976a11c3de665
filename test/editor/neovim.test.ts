import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { createWorkspace, lineOf, partOfCmudict } from "./harness/workspace";

test("Neovim gets findings, hovers and quick fixes", async ({ signal }) => {
  const text = partOfCmudict(/^[E-G]/).replace(
    "\nFINISHING  F IH1 N IH0 SH IH0 NG\n",
    "\nFINISHING  F IH1 N IH0 SH IH0 NG Z\n",
  );
  const folder = createWorkspace({ "part.dict": text });
  const env = {
    ...process.env,
    XDG_CACHE_HOME: join(folder, "cache"),
    NODE: process.execPath,
    PHONOLINT: resolve("dist/cli.js"),
    SLIP_LINE: String(lineOf(text, "FINISHING  ")),
    NEW_WORD: "GLIFTING",
  };
  const args = ["--headless", "--clean", "-n", "part.dict", "-S", resolve("test/editor/neovim.lua")];
  const { stdout } = await promisify(execFile)("nvim", args, { cwd: folder, env, signal });

  const { slip, hover, bare, fix } = JSON.parse(stdout);
  expect(slip).toMatchObject({ source: "phonolint", col: "FINISHING  F IH1 N IH0 SH IH0 NG ".length });
  expect(hover).toContain("F IH1 N IH0 SH IH0 NG");
  expect(bare.message).toContain("GLIFTING");
  expect(fix).toMatch(/^Pronounce as G L IH\d F T IH0 NG /);
  const phones = /as (.+) \(/.exec(fix)![1];
  expect(readFileSync(join(folder, "part.dict"), "utf8")).toBe(`${text}GLIFTING  ${phones}\n`);
});

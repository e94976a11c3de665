import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { compileFunction } from "node:vm";

/** Writes what server/cli/launcher.ts loads. V8 checks only the source's length, so no older file may stay. */
export const codeCache = {
  name: "code-cache",
  setup(build) {
    build.onStart(() => {
      for (const name of readdirSync("dist")) if (name.endsWith(".v8")) rmSync(`dist/${name}`, { force: true });
    });
    build.onEnd(({ errors }) => {
      if (errors.length > 0) return;
      const source = readFileSync("dist/commands.js", "utf8");
      const { cachedData } = compileFunction(source, ["require", "__filename", "__dirname"], {
        produceCachedData: true,
      });
      const path = `dist/commands-${process.version}-${process.platform}-${process.arch}.v8`;
      writeFileSync(path, cachedData);
    });
  },
};

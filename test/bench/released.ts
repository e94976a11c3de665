import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, symlinkSync } from "node:fs";
import { resolve } from "node:path";
import { withCli } from "../support/cli";
import type { Suite } from "./suite";

const RELEASED = "fb13265";

/** Times drift by a third with the host's other work, so the released commit is measured in the same run. */
export function besideReleased(suite: Suite): Suite {
  return {
    name: suite.name,
    async run() {
      const before = await withCli(releasedCli(), () => suite.run());
      const keyOf = (what: string) => what.replace(/ of \d+$/, "");
      return (await suite.run()).map((row) => {
        const old = before.find(({ what }) => keyOf(what) === keyOf(row.what));
        return old?.value && row.value
          ? { ...row, released: `${old.measured} (×${(row.value / old.value).toFixed(2)})` }
          : row;
      });
    },
  };
}

function releasedCli(): string {
  const folder = resolve("build", RELEASED);
  if (!existsSync(`${folder}/dist/cli.js`)) {
    mkdirSync(folder, { recursive: true });
    execFileSync("tar", ["-x", "-C", folder], {
      input: execFileSync("git", ["archive", RELEASED], { maxBuffer: 2 ** 28 }),
    });
    if (!existsSync(`${folder}/node_modules`))
      symlinkSync(resolve("node_modules"), `${folder}/node_modules`, "junction");
    execFileSync(process.execPath, ["scripts/build.mjs"], { cwd: folder });
  }
  return `${folder}/dist/cli.js`;
}

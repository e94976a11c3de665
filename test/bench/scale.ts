import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { readLexicon } from "../../server/engine/files";
import { checkAsJson } from "../support/cli";
import { requireData } from "../support/data";
import { splicedLexicon } from "./spliced";
import { atMost, type Suite } from "./suite";

function written(name: string, text: string): string {
  mkdirSync("build", { recursive: true });
  writeFileSync(`build/${name}`, text);
  return `build/${name}`;
}

const small: Suite = {
  name: "small",
  async run() {
    const parts = ["train", "dev", "test"].map((part) => requireData(`data/sigmorphon2021/dut_${part}.tsv`));
    const lines = parts.flatMap((path) => readFileSync(path, "utf8").trim().split("\n"));
    const { seconds, entries } = await checkAsJson(["--no-cache", written("dut.tsv", lines.sort().join("\n"))]);
    return [atMost(`Checking ${entries} Dutch entries from cold`, seconds, 1.4, "s")];
  },
};

const huge: Suite = {
  name: "huge",
  async run() {
    const cmudict = requireData("data/cmudict/cmudict-0.7b");
    const { lexicon } = readLexicon(cmudict);
    const path = written("huge.dict", splicedLexicon(lexicon, 10 * lexicon.entryCount));
    const tenfold = await checkAsJson(["--no-cache", path]);
    return [
      atMost(`Checking ${tenfold.entries} generated entries`, tenfold.seconds, 70, "s"),
      atMost("Peak memory", tenfold.peakBytes / 1e9, 1.5, "GB"),
    ];
  },
};

export const scaleSuites: readonly Suite[] = [small, huge];

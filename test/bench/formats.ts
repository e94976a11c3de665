import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Lexicon } from "../../core/lexicon/lexicon";
import { difference } from "../../core/support/difference";
import { Random } from "../../core/support/random";
import { appendTo } from "../../core/support/tally";
import { checkAsJson } from "../support/cli";
import { requireData } from "../support/data";
import { savedAs, slipped, type Row as Entry } from "../support/saved-as";
import { inScratch } from "./measuring";
import { atLeast, figure, type Row, type Suite } from "./suite";

const WORDS = /^(B[E-L]|C[O-R])[A-Z]*$/;
/** One word in so many gets a slip, and one in so many of those with variants. */
const RARITY = 40;
const CHOICE_RARITY = 4;
const LEAST_SHARE = 0.9;

/** Plants the same slips in a part of CMUdict, and checks it in each format. */
export const formats: Suite = {
  name: "formats",
  async run() {
    const words = new Map<string, (readonly string[])[]>();
    for (const { headword, symbols } of new Lexicon(
      readFileSync(requireData("data/cmudict/cmudict-0.7b"), "latin1"),
    ).entries())
      if (WORDS.test(headword)) appendTo(words, headword, symbols);
    return [...(await inEachFormat(words)), ...(await besideChoices(words))];
  },
};

type Words = ReadonlyMap<string, readonly (readonly string[])[]>;

async function inEachFormat(words: Words): Promise<Row[]> {
  const random = new Random(1);
  const planted = new Set<string>();
  const entries = [...words].flatMap(([word, variants]): Entry[] => {
    if (variants[0].length < 4 || random.below(RARITY) > 0) return variants.map((phones) => [word, phones]);
    planted.add(word);
    return variants.map((phones, nth) => [word, nth === 0 ? slipped(phones, random) : phones]);
  });
  const rows: Row[] = [figure("Slips planted", planted.size, "")];
  let inTable: number | undefined;
  for (const [name, save] of Object.entries(savedAs)) {
    const { found, others } = await check(save(entries), planted);
    inTable ??= found;
    rows.push(atLeast(`Found in ${name}`, found, Math.ceil(LEAST_SHARE * inTable), ""));
    rows.push(figure("  other words with a learned finding", others, ""));
  }
  return rows;
}

/** A slip outside a line's choice is in all of its pronunciations. The table lists only the first of them. */
async function besideChoices(words: Words): Promise<Row[]> {
  const random = new Random(2);
  const planted = new Set<string>();
  const entries = [...words].flatMap(([word, variants]): Entry[] => {
    const [first] = variants;
    const choices = variants.slice(1).map((other) => difference(first, other));
    const head = Math.min(...choices.map(({ start }) => start));
    const tail = first.length - Math.max(...choices.map(({ end }) => end));
    if (choices.length === 0 || Math.max(head, tail) < 3 || random.below(CHOICE_RARITY) > 0)
      return variants.map((phones) => [word, phones]);
    planted.add(word);
    const slip = slipped(head >= tail ? first.slice(0, head) : first.slice(-tail), random);
    return variants.map((phones) => [
      word,
      head >= tail ? [...slip, ...phones.slice(head)] : [...phones.slice(0, -tail), ...slip],
    ]);
  });
  const plain = entries.filter(([word], i) => !planted.has(word) || entries[i - 1]?.[0] !== word);
  const inTable = (await check(savedAs.table(plain), planted)).found;
  const { found } = await check(savedAs["EPHOD-style"](entries), planted);
  return [
    figure("Slips planted beside a choice", planted.size, ""),
    figure("Found in a table, without the choice", inTable, ""),
    atLeast("Found in EPHOD-style", found, Math.ceil(LEAST_SHARE * inTable), ""),
  ];
}

/** A slip is found if its word has a warning or an error, of any rule. */
function check(text: string, planted: ReadonlySet<string>): Promise<{ found: number; others: number }> {
  return inScratch(async (cwd) => {
    writeFileSync(join(cwd, "lexicon.txt"), text);
    const { findings } = await checkAsJson(["lexicon.txt"], { cwd });
    const named = new Set(findings.filter(({ severity }) => severity !== "info").map(({ word }) => word));
    const doubted = new Set(findings.filter(({ score }) => typeof score === "number").map(({ word }) => word));
    return {
      found: [...planted].filter((word) => named.has(word)).length,
      others: [...doubted].filter((word) => !planted.has(word ?? "")).length,
    };
  });
}

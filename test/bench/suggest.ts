import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { alignCorpus } from "../../core/align/aligned-corpus";
import { buildCorpus } from "../../core/align/corpus";
import { Analysis } from "../../core/analysis/analysis";
import { Guesser } from "../../core/features/bootstrap/guesser";
import { Suggester } from "../../core/features/bootstrap/suggester";
import { jointNgram } from "../../core/learners/joint-ngram";
import { textEditOf } from "../../core/lexicon/edits";
import { Lexicon } from "../../core/lexicon/lexicon";
import { writerOf } from "../../core/lexicon/writer";
import { Random } from "../../core/support/random";
import { requireData } from "../support/data";
import { inScratch, median, readTable, runOrThrow, tableText, type Table } from "./measuring";
import { predictHeldOut } from "./predict";
import { atLeast, atMost, figure, type Row, type Suite } from "./suite";

const SEEDS = [1, 2, 3, 4, 5];
const FIRST_WORDS = 50;
const MORE_WORDS = 450;
const UPDATES = 100;

export const suggest: Suite = {
  name: "suggest",
  async run() {
    const dutch = rowsOf("sigmorphon2021/dut_train");
    return [
      ...(await inScratch((folder) => choosing("dut", folder))),
      ...(await inScratch((folder) => choosing("fre", folder))),
      ...updating("an empty lexicon", [], dutch),
      ...updating("the CMUdict split", rowsOf("cmudict-split/train"), rowsOf("cmudict-split/test")),
    ];
  },
};

function rowsOf(name: string): Table {
  return readTable(`data/${name}.tsv`);
}

/** The chosen and the random lexicon of a seed start from the same words. */
async function choosing(language: string, folder: string): Promise<Row[]> {
  const train = rowsOf(`sigmorphon2021/${language}_train`);
  const test = requireData(`data/sigmorphon2021/${language}_test.tsv`);
  const saved = (name: string, rows: Table): string => {
    writeFileSync(join(folder, name), tableText(rows));
    return join(folder, name);
  };
  const errorsOf = async (rows: Table): Promise<number> =>
    (await predictHeldOut(saved("lexicon.tsv", rows), test)).wordErrorPercent / SEEDS.length;
  let [random, chosen] = [0, 0];
  for (const seed of SEEDS) {
    const shuffled = new Random(seed).shuffled(train);
    const [first, rest] = [shuffled.slice(0, FIRST_WORDS), shuffled.slice(FIRST_WORDS)];
    const words = rest.map(([word]) => [word]);
    const files = ["--lexicon", saved("first.tsv", first), saved("words.txt", words)];
    const { stdout } = await runOrThrow(["suggest", "--count", String(MORE_WORDS), ...files]);
    const suggested = new Set(stdout.split("\n"));
    chosen += await errorsOf([...first, ...rest.filter(([word]) => suggested.has(word))]);
    random += await errorsOf(shuffled.slice(0, FIRST_WORDS + MORE_WORDS));
  }
  return [
    figure(`${language}: word errors from random words`, random, "%"),
    figure(`${language}: word errors from chosen words`, chosen, "%"),
    atLeast(`${language}: fewer errors`, 100 * (1 - chosen / random), 8, "%"),
  ];
}

/** An update learns the entry that was just written, chooses the next word and guesses it. */
function updating(name: string, known: Table, unknown: Table): Row[] {
  const analysis = new Analysis(new Lexicon(tableText(known)));
  if (known.length > 0) {
    const snapshot = analysis.snapshot();
    const corpus = alignCorpus(buildCorpus(snapshot.entries, analysis.lexicon.notation));
    Array.from(analysis.adopt(snapshot, { corpus, ngrams: jointNgram.train(corpus) }));
  }
  const answers = new Map(unknown.map(([word, phones]) => [word, phones.split(" ")]));
  const [suggester, guesser] = [new Suggester(), new Guesser()];
  Array.from(suggester.prepare(analysis, [...answers.keys()]));
  const times: number[] = [];
  while (times.length < UPDATES) {
    const start = performance.now();
    const headword = suggester.take(analysis) ?? "";
    guesser.guess(analysis, headword);
    times.push(performance.now() - start);
    const [edit] = writerOf(analysis.lexicon).add([{ headword, symbols: answers.get(headword) ?? [] }]);
    const { range, newText } = textEditOf(analysis.lexicon, edit);
    analysis.edit(range, newText);
    suggester.cover(headword);
    guesser.notice(headword);
  }
  return [
    figure(`Median update, from ${name}`, median(times), "ms"),
    atMost(`Slowest update, from ${name}`, Math.max(...times), 100, "ms"),
  ];
}

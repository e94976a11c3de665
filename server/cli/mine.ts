import { Option, type Command } from "commander";
import { counted, isTitle, mine, miners, number, readPairList, type Mined, type PairList } from "../../core";
import { decode } from "../engine/encoding";
import { aboutFile, readBytes } from "../engine/files";
import { note, print } from "./terminal";

interface MineOptions {
  readonly seed?: string;
  readonly method: string;
  readonly words?: boolean;
  readonly encoding?: string;
}

const MOST_SKIPS_NAMED = 5;
/** With fewer true pairs than this to learn from, many are missed. */
const FEW_PAIRS = 200;

export function addMine(program: Command): void {
  const names = miners.map(({ name }) => name);
  program
    .command("mine")
    .description("print the lines of a list that are true transliteration pairs, each with a score")
    .argument("<file>", "a source and a target on each line")
    .option("--seed <file>", "pairs that are known to be true")
    .addOption(new Option("--method <name>", "how pairs are judged").choices(names).default(names[0]))
    .option("--words", "print the word pairs found inside the lines, instead of the lines")
    .option("--encoding <name>", "the encoding of the lists (default: detected)")
    .action(printMined);
}

function printMined(path: string, options: MineOptions): void {
  const { rows, delimiter } = openList(path, options);
  const seed = options.seed === undefined ? [] : openList(options.seed, options).rows;
  const [miner] = miners.filter(({ name }) => name === options.method);
  const mined = aboutFile(path, () => mine(rows, seed, miner));
  const lines = mined.flatMap((found) => (options.words ? wordLines(found) : keptLine(found, delimiter)));
  print(lines.join("\n"));

  const outcome = options.words ? `Found ${counted(lines.length, "word pair")} in` : `Kept ${number(lines.length)} of`;
  note(`${path}: ${outcome} ${counted(rows.length, "line")}.`);
  if (!options.words && rows.some(isTitle)) note("--words prints the word pairs inside titles of several words.");
  if (lines.length + seed.length < FEW_PAIRS)
    note("There was little to learn from. More true pairs in --seed would help.");
}

function keptLine({ row, score }: Mined, delimiter: string): string[] {
  return score === undefined ? [] : [row.text + (delimiter === " " ? "\t" : delimiter) + score.toFixed(4)];
}

function wordLines({ words }: Mined): string[] {
  return words.map(({ source, target, score }) => `${source}\t${target}\t${score.toFixed(4)}`);
}

function openList(path: string, { encoding }: MineOptions): PairList {
  const { text, doubt } = aboutFile(path, () => decode(readBytes(path), encoding));
  if (doubt !== undefined) note(`${path}: ${doubt}`);
  const list = aboutFile(path, () => readPairList(text));
  for (const { line, cause } of list.skipped.slice(0, MOST_SKIPS_NAMED)) note(`${path}:${line}: Skipped. ${cause}`);
  const more = list.skipped.length - MOST_SKIPS_NAMED;
  if (more > 0) note(`${path}: Skipped ${counted(more, "more line")}.`);
  return list;
}

import { Option, type Command } from "commander";
import {
  convert,
  counted,
  formatNamed,
  formats,
  InputError,
  Lexicon,
  listed,
  number,
  phoneSetNamed,
  phoneSets,
  shortened,
  targetNamed,
} from "../../core";
import { aboutFile } from "../engine/files";
import { openLexicon, targetOption, withLexiconOptions, type LexiconOptions } from "./options";
import { note, write } from "./terminal";

interface ConvertOptions extends LexiconOptions {
  readonly to?: string;
  readonly phones?: string;
}

const MOST_LOSSES = 20;
const MOST_WORDS = 50;

export function addConvert(program: Command): void {
  const writable = formats.filter((format) => "write" in format).map(({ id }) => id);
  const command = program
    .command("convert")
    .description("print the lexicon in another format or phone set")
    .argument("<file>", "the lexicon")
    .addOption(new Option("--to <format>", "the format to write (default: that of --target)").choices(writable))
    .addOption(targetOption("leave out what this tool would refuse, and write a format that it loads"))
    .addOption(
      new Option("--phones <set>", "the phone set to write (default: the lexicon's own)").choices(
        phoneSets.map(({ id }) => id),
      ),
    );
  withLexiconOptions(command).action(convertFile);
}

function convertFile(path: string, options: ConvertOptions): void {
  const { lexicon } = openLexicon(path, options);
  const phones = options.phones === undefined ? undefined : phoneSetNamed(options.phones);
  const target = targetNamed(lexicon.options.target);
  const to = options.to ?? target?.formats[0];
  if (to === undefined) throw new InputError("Name the format with --to <format>, or the tool with --target.");
  const { text, phoneSet, losses, extras, words } = aboutFile(path, () => convert(lexicon, formatNamed(to), phones));
  write(text);

  if (phoneSet && !phones) note(`${to} is written in ${phoneSet.title}, so the phones were translated.`);
  const commonest = [...losses].sort((a, b) => b[1] - a[1]);
  for (const [what, count] of commonest.slice(0, MOST_LOSSES)) {
    note(`The target cannot hold ${what}: ${counted(count, "entry", "entries")}.`);
  }
  if (losses.size > MOST_LOSSES) note(`It cannot hold ${counted(losses.size - MOST_LOSSES, "rarer thing")} either.`);
  for (const [what, count] of extras) note(`Not carried over: ${what}, in ${counted(count, "place")}.`);
  for (const [cause, concerned] of words) {
    const more = concerned.length > MOST_WORDS ? [`${number(concerned.length - MOST_WORDS)} more`] : [];
    note(`${cause}: ${listed([...concerned.slice(0, MOST_WORDS).map((word) => shortened(word)), ...more])}.`);
  }
  noteSkipped(path, lexicon);
  if (!target || options.target === undefined) return;
  const causes = target.formats.includes(to)
    ? target.refusesFile?.(new Lexicon(text, { format: to }))
    : [`does not read ${to}`];
  for (const cause of causes ?? []) note(`${target.title} ${cause}.`);
  if (causes?.length) process.exitCode = 1;
}

/** For a command that takes only the entries. */
export function noteSkipped(path: string, { blocks }: Lexicon): void {
  const faulty = blocks.filter(
    ({ entries, problems }) =>
      problems.some(({ severity }) => severity === undefined) || entries.some(({ symbols }) => symbols.length === 0),
  );
  const header = blocks.find(({ problems }) => problems.some(({ trait }) => trait?.includes("header")));
  if (header) note(`${path}: Left out line ${number(header.line + 1)}, which is taken for a title or a header row.`);
  if (faulty.length === 0) return;
  note(
    `${path}: Left out what is unreadable or has no pronunciation, in ${counted(faulty.length, "place")} ` +
      `from line ${number(faulty[0].line + 1)}. "phonolint check" lists them.`,
  );
}

import { Option, type Command } from "commander";
import { convert, counted, formatNamed, formats, number, phoneSetNamed, phoneSets, type Lexicon } from "../../core";
import { aboutFile } from "../engine/files";
import { openLexicon, withLexiconOptions, type LexiconOptions } from "./options";
import { note, write } from "./terminal";

interface ConvertOptions extends LexiconOptions {
  readonly to: string;
  readonly phones?: string;
}

const MOST_LOSSES = 20;

export function addConvert(program: Command): void {
  const writable = formats.filter((format) => "write" in format).map(({ id }) => id);
  const command = program
    .command("convert")
    .description("print the lexicon in another format or phone set")
    .argument("<file>", "the lexicon")
    .addOption(new Option("--to <format>", "the format to write").choices(writable).makeOptionMandatory())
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
  const { text, phoneSet, losses } = aboutFile(path, () => convert(lexicon, formatNamed(options.to), phones));
  write(text);

  if (phoneSet && !phones) note(`${options.to} is written in ${phoneSet.title}, so the phones were translated.`);
  const commonest = [...losses].sort((a, b) => b[1] - a[1]);
  for (const [what, count] of commonest.slice(0, MOST_LOSSES)) {
    note(`The target cannot hold ${what}: ${counted(count, "entry", "entries")}.`);
  }
  if (losses.size > MOST_LOSSES) note(`It cannot hold ${counted(losses.size - MOST_LOSSES, "rarer thing")} either.`);
  noteSkipped(path, lexicon);
}

/** Only entries are converted. */
function noteSkipped(path: string, { blocks }: Lexicon): void {
  const faulty = blocks.filter(
    ({ entries, problems }) =>
      problems.some(({ severity }) => severity === undefined) || entries.some(({ symbols }) => symbols.length === 0),
  );
  if (faulty.length === 0) return;
  note(
    `${path}: Left out what is unreadable or has no pronunciation, in ${counted(faulty.length, "place")} ` +
      `from line ${number(faulty[0].line + 1)}. "phonolint check" lists them.`,
  );
}

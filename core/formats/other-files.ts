import { InputError } from "../support/input-error";
import { shareOf } from "../support/tally";

/** Files that are taken for lexicons, and are not ones that can be read here. */
interface OtherFile {
  readonly is: (share: (pattern: RegExp) => number, lines: readonly string[]) => boolean;
  readonly message: string;
}

const WORD_LIST = 'It has no pronunciations. To get some for its words, give them to "phonolint predict".';

const OTHER_FILES: readonly OtherFile[] = [
  {
    is: (share, [first]) =>
      /^\d+[ \t]*(#.*)?$/.test(first) && (share(/^[^\s/]+\/[^\s/]+(\s|$)/) > 0.2 || share(/\s[a-z]{2}:\S/) > 0.5),
    message: `This is a Hunspell spelling dictionary. ${WORD_LIST}`,
  },
  {
    is: (share) => share(/^\S+ \d+( [a-z]{1,4})?$/) > 0.9 && share(/^\p{sc=Han}/u) > 0.5,
    message: `This is a jieba list of words and their frequencies. ${WORD_LIST}`,
  },
  {
    is: (share) => share(/\t`\[[^\]]*\]/) > 0.4,
    message:
      "This is an IBM text-to-speech dictionary, whose notation is not read. Save its words and phones as a table, with spaces between the phones.",
  },
  {
    is: (share) =>
      share(/^\/\//) > 0.02 &&
      share(/^_\S+\s|\s\$[a-z\d]+(\s|$)|^\?!?\d+\s/) + share(/^\/\/.*(espeak|_list|_extra|_rules)/i) > 0 &&
      share(/^\S+\s+\S{1,3}( \S{1,3}){2,}$/) < 0.3,
    message:
      "This is an eSpeak dictionary source, which mixes pronunciations with flags and rules. To use what eSpeak NG says, give --compare-with or --learn-from espeak:VOICE.",
  },
  {
    is: (_, [first]) => /^```\w*\s*$/.test(first),
    message: "Its first line opens a Markdown code block. Remove that line, and the one that closes it.",
  },
  {
    is: (_, lines) => /^\s*\/[/*]/.test(lines[0]) && lines.slice(1, 20).some((line) => /^[[{]\s*$/.test(line)),
    message: "This is JSON under a comment, which JSON does not allow. Remove the comment.",
  },
];

/** Throws an `InputError` that names such a file, and says what to do instead. */
export function refuseOtherFiles(sample: readonly string[]): void {
  const lines = sample.filter((line) => line.length < 500 && line.trim() !== "");
  const share = (pattern: RegExp): number => shareOf(lines, (line) => pattern.test(line));
  const other = lines.length > 0 && OTHER_FILES.find(({ is }) => is(share, lines));
  if (other) throw new InputError(other.message);
}

import { contentOf, splitCells } from "../../formats/lines/cells";
import { InputError } from "../../support/input-error";
import { shareOf } from "../../support/tally";

/** Gives the spoken text of each line of one file, in order. */
export type TranscriptReader = (line: string) => string;

/** `undefined` if the file, of which these are the first lines, is not of this format. */
type TranscriptFormat = (head: readonly string[], name: string) => TranscriptReader | undefined;

const TEXT_NAME = /^(sentence|normalized_text|text|transcript(ion)?|utterance)$/i;
/** Tiers that hold something other than words. */
const OTHER_TIER = /(^|[\s_-])(phon\w*|segments?|syllables?|tones?|mau|kan(-mau)?|notes?|comments?)$/i;
const mostly = (head: readonly string[], pattern: RegExp): boolean => shareOf(head, (line) => pattern.test(line)) > 0.6;

/** The first that fits is taken. */
const FORMATS: Readonly<Record<string, TranscriptFormat>> = {
  textGrid: ([first]) => (first.includes("ooTextFile") ? textGridReader() : undefined),
  subtitles: (head) =>
    head[0].startsWith("WEBVTT") || head.some((line) => /\d:\d\d[.,]\d+ +--> /.test(line))
      ? subtitleReader()
      : undefined,
  subStation: ([first]) =>
    first === "[Script Info]"
      ? (line) => /^Dialogue:(?:[^,]*,){9}(.*)/.exec(line)?.[1].replace(/\\[Nnh]/g, " ") ?? ""
      : undefined,
  nemo: (head) => (mostly(head, /^\s*\{\s*"/) ? manifestText : undefined),
  commonVoice: ([first]) => tableReader(first),
  // The last field is the text with its numbers written out.
  ljSpeech: (head) =>
    mostly(head, /^[^\s|]+\|/)
      ? (line) =>
          line
            .split("|")
            .slice(1)
            .findLast((field) => /\p{L}/u.test(field)) ?? ""
      : undefined,
  timedLabels: (head) =>
    mostly(head, /^\s*[\d.]+\s+[\d.]+\s+\S/)
      ? (line) => line.replace(/^\s*[\d.]+\s+[\d.]+|\s(sil|sp|pau)\s*$/g, "")
      : undefined,
  kaldi: (head, name) => (name === "text" || startsWithIds(head) ? (line) => line.replace(/^\s*\S+/, "") : undefined),
};

/** `name` is the file's, without its folder. */
export function transcriptReader(name: string, firstLines: readonly string[]): TranscriptReader {
  const head = firstLines.filter((line) => line.trim() !== "").map((line) => line.slice(0, 2000));
  const readers = head.length > 0 ? Object.values(FORMATS).map((format) => format(head, name)) : [];
  // Sphinx has the utterance's id last.
  return readers.find(Boolean) ?? ((line) => (line.endsWith(")") ? line.replace(/(?<=<\/s>)\s*\(\S+\)$/, "") : line));
}

/** An utterance's id has digits, and no other line has it. */
function startsWithIds(head: readonly string[]): boolean {
  const ids = head.map((line) => /^\s*(\S+)/.exec(line)?.[1] ?? "");
  const isId = (id: string): boolean =>
    /\d/.test(id) && (head.length > 2 || /^[a-z]+\d*_\w*\d|^\d+-\d+-\d+$|^utt/i.test(id));
  return ids.every(isId) && new Set(ids).size === ids.length;
}

/** In the long form a text follows `text =`. In the short form every string after a tier's name is one. */
function textGridReader(): TranscriptReader {
  let awaits: "header" | "name" | "text" = "header";
  let isWords = true;
  let isOpen = false;
  return (line) => {
    const isContinued = isOpen;
    if ((line.match(/"/g)?.length ?? 0) % 2 === 1) isOpen = !isOpen;
    if (!isContinued && !line.includes('"')) return "";
    const text = (isContinued ? line : line.slice(line.indexOf('"') + 1)).replace(/"\s*$/, "").replaceAll('""', '"');
    if (!isContinued && /^(Interval|Text)Tier$/.test(text)) awaits = "name";
    else if (awaits === "name") [awaits, isWords] = ["text", !OTHER_TIER.test(text)];
    else if (awaits === "text" && isWords && !/^(sil|sp|spn)$/.test(text)) return text;
    return "";
  };
}

/** Only the lines between a cue's times and the next empty line are spoken. */
function subtitleReader(): TranscriptReader {
  let isInCue = false;
  return (line) => {
    const wasInCue = isInCue;
    isInCue = line.includes("-->") || (isInCue && line.trim() !== "");
    if (!wasInCue || line.includes("-->")) return "";
    return line.replace(/<[^<>]*>|\([^()]*\)|^[-\s]*\p{Lu}{2,}( \p{Lu}+)?:/gu, "").replace(/&(amp|nbsp|lt|gt);/g, " ");
  };
}

function manifestText(line: string): string {
  if (line.trim() === "") return "";
  try {
    const record = JSON.parse(line) as Record<string, unknown>;
    const text = record.normalized_text ?? record[Object.keys(record).find((key) => TEXT_NAME.test(key)) ?? ""];
    return typeof text === "string" ? text : "";
  } catch {
    throw new InputError("It is not valid JSON.");
  }
}

function tableReader(header: string): TranscriptReader | undefined {
  const delimiter = ["\t", ",", ";", "|"].find((each) => header.includes(each));
  if (delimiter === undefined || /\w \w+ \w/.test(header)) return undefined;
  const cellsOf = (line: string): string[] =>
    delimiter === "\t"
      ? line.split("\t")
      : splitCells(line, line.length, delimiter).map((cell) => contentOf(line, cell));
  const column = cellsOf(header).findIndex((name) => TEXT_NAME.test(name));
  return column < 0 ? undefined : (line) => (line === header ? "" : (cellsOf(line).at(column) ?? ""));
}

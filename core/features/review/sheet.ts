// A review as a spreadsheet. Its rows name entries by word and pronunciation, so they outlast sorting and edits.
import { Analysis } from "../../analysis/analysis";
import { LEARNED, type Verdict } from "../../analysis/verdicts";
import { structuralChecks } from "../../checks";
import { duplicateEntry } from "../../checks/duplicate-entry";
import type { Finding } from "../../checks/finding";
import { lineNumberOf, type Entry, type Edit } from "../../formats/block";
import { LOOK_BACK } from "../../formats/format";
import { contentOf, endsInOpenCell, escapeCell, formulaGuard, splitCells } from "../../formats/lines/cells";
import { changeEntries, type EntryChange } from "../../lexicon/changes";
import { Lexicon } from "../../lexicon/lexicon";
import { writerOf } from "../../lexicon/writer";
import { InputError } from "../../support/input-error";
import { sameSequence } from "../../support/packed";
import { composed, splitLines, wordKey } from "../../support/text";
import { shortened } from "../../support/wording";
import { fixesOf } from "../fix/fixes-of";
import { readTyped } from "../pronounce/typed";
import { inReadingOrder } from "./finding-data";

const COLUMNS = [
  "word",
  "pronunciation",
  "suggestion",
  "decision",
  "suggested word",
  "score",
  "rule",
  "reason",
  "line",
] as const;
type Row = Record<(typeof COLUMNS)[number], string>;

export interface Decisions {
  readonly edits: readonly Edit[];
  readonly verdicts: readonly Verdict[];
  readonly fixedCount: number;
  /** The rows that are not applied, as the spreadsheet numbers them. */
  readonly faults: readonly { readonly row: number; readonly message: string }[];
}

/** One row for each entry that a finding is about. The byte-order mark tells Excel that it is UTF-8. */
export function sheetOf(analysis: Analysis, findings: readonly Finding[]): string {
  const { reader } = analysis.lexicon;
  const rows = inReadingOrder(findings).flatMap((group) =>
    (group.members ?? [group]).flatMap((finding): Row[] => {
      const { entry, score = group.score, rule, message } = finding;
      if (!entry) return [];
      const suggestion = fixesOf(analysis, finding).find((fix) => fix.suggestion)?.suggestion;
      return [
        {
          word: formulaGuard.encode(entry.headword),
          pronunciation: reader.join(entry.symbols),
          suggestion: suggestion ? reader.join(suggestion.symbols) : "",
          decision: "",
          "suggested word":
            suggestion && suggestion.headword !== entry.headword ? formulaGuard.encode(suggestion.headword) : "",
          score: score === undefined ? "" : `${Math.round(100 * score)}%`,
          rule,
          reason: message.replace(/[\r\n]+/g, " "),
          line: String(lineNumberOf(entry)),
        },
      ];
    }),
  );
  // A semicolon outside quotes would part cells where that is the usual separator.
  const cell = (text: string): string =>
    /[;\t]/.test(text) ? `"${escapeCell(text, ",", true)}"` : escapeCell(text, ",");
  return `\uFEFF${[COLUMNS, ...rows.map((row) => COLUMNS.map((name) => cell(row[name])))].map((cells) => `${cells.join(",")}\r\n`).join("")}`;
}

export function decisionsOf(analysis: Analysis, sheet: string): Decisions {
  const { lexicon } = analysis;
  const changes = new Map<Entry, EntryChange>();
  const decided = new Map<Entry, { row: number; outcome: string }>();
  const verdicts: Verdict[] = [];
  const faults: Decisions["faults"][number][] = [];
  for (const [index, cells] of rowsOf(sheet).entries()) {
    const row = index + 2;
    if (cells.decision === "") continue;
    const entry = entryOf(lexicon, cells);
    const outcome = entry
      ? outcomeOf(analysis, entry, cells)
      : `${shortened(cells.word)} is no longer listed as ${shortened(cells.pronunciation)}`;
    const earlier = entry && decided.get(entry);
    if (!entry || typeof outcome === "string") faults.push({ row, message: outcome as string });
    else if (earlier && earlier.outcome !== JSON.stringify(outcome.change))
      faults.push({ row, message: `row ${earlier.row} decides otherwise on ${shortened(entry.headword)}` });
    else {
      decided.set(entry, { row, outcome: JSON.stringify(outcome.change) });
      if (outcome.change) changes.set(entry, outcome.change);
      else
        verdicts.push({
          word: composed(entry.headword),
          pronunciation: composed(lexicon.reader.join(entry.symbols)),
          rule: structuralChecks.some(({ name }) => name === cells.rule) ? cells.rule : LEARNED,
        });
    }
  }
  const { edits, refused } = changeEntries(lexicon, changes);
  for (const [entry, message] of refused) faults.push({ row: decided.get(entry)?.row ?? 0, message });
  return { edits, verdicts, fixedCount: changes.size - refused.size, faults: faults.sort((a, b) => a.row - b.row) };
}

/** No change means that the entry is right, and a string says what is wrong with the row. */
function outcomeOf(analysis: Analysis, entry: Entry, cells: Row): { change?: EntryChange } | string {
  const decision = cells.decision.toLowerCase();
  if (decision === "right") return {};
  if (
    decision === "fix" &&
    cells["suggested word"] !== "" &&
    wordKey(cells["suggested word"]) !== wordKey(entry.headword)
  )
    return { change: { headword: formulaGuard.decode(cells["suggested word"]) } };
  if (decision === "fix" && cells.rule === duplicateEntry.name && writerOf(analysis.lexicon).isListed(entry, entry))
    return { change: {} };
  if (decision === "fix" && cells.suggestion === "")
    return "it says fix, but has no suggestion. Type the pronunciation as the decision";
  const { symbols, fault } = readTyped(analysis, decision === "fix" ? cells.suggestion : cells.decision);
  if (fault !== undefined) return `a decision is fix, right or a pronunciation, and ${fault}`;
  return sameSequence(symbols, entry.symbols) ? {} : { change: { symbols } };
}

/** A spreadsheet may take a leading apostrophe for its own mark, and may turn a word into a date or a truth value. */
function entryOf(lexicon: Lexicon, { word, pronunciation, line }: Row): Entry | undefined {
  const plain = (text: string): string => composed(text).replace(/^'/, "").trim();
  const says = ({ symbols }: Entry): boolean => plain(lexicon.reader.join(symbols)) === plain(pronunciation);
  const there = lexicon.blockAt(Number(line) - 1 || 0).entries.filter(says);
  const listed = [formulaGuard.decode(word), `'${word}`].flatMap((form) => lexicon.lookUp(form)).filter(says);
  const isMangled = /^[\d#]|^(wahr|falsch|vrai|faux)$/i.test(word);
  return (
    there.find((entry) => isMangled || wordKey(entry.headword) === wordKey(word)) ??
    listed.find(({ headword }) => headword === word) ??
    listed.at(0)
  );
}

function rowsOf(sheet: string): Row[] {
  const lines = splitLines(sheet.replace(/^sep=.\r?\n/, "")).texts;
  const namesWith = (delimiter: string): string[] => cellsOf(lines[0], delimiter).map((name) => name.toLowerCase());
  const delimiter = [",", ";", "\t"].find((each) =>
    ["word", "pronunciation", "decision"].every((name) => namesWith(each).includes(name)),
  );
  if (delimiter === undefined)
    throw new InputError("Its first row must name the columns word, pronunciation and decision.", { line: 1 });
  const names = namesWith(delimiter);
  const rows: Row[] = [];
  for (let at = 1; at < lines.length; at++) {
    let record = lines[at];
    for (const last = at + LOOK_BACK; endsInOpenCell(record) && at + 1 < Math.min(last, lines.length);)
      record += `\n${lines[++at]}`;
    const cells = cellsOf(record, delimiter);
    rows.push(Object.fromEntries(COLUMNS.map((name) => [name, cells[names.indexOf(name)] ?? ""])) as Row);
  }
  return rows;
}

function cellsOf(record: string, delimiter: string): string[] {
  return splitCells(record, record.length, delimiter).map((cell) => contentOf(record, cell).trim());
}

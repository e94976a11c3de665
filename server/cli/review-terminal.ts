import {
  Analysis,
  bracketed,
  fixesOf,
  Lexicon,
  listed,
  locationOf,
  markedAgainst,
  number,
  shortened,
  typedFix,
  verdictsAgainst,
  type Entry,
  type Finding,
  type Fix,
} from "../../core";
import type { Opened } from "../engine/open";
import { ReviewSitting } from "../engine/review";
import { sourceOf } from "./reporters/reporter";
import { note, print, write, writeBytes } from "./terminal";

const KEYS = "[f]ix  [a]nother  [t]ype  [r]ight  [s]kip  [u]ndo  [q]uit";
/** Ctrl+C and Ctrl+D, which a raw terminal passes on as they are. */
const ENDS = ["\x03", "\x04"];

export async function reviewInTerminal({ analysis, file }: Opened, sitting: ReviewSitting): Promise<void> {
  const keys = keyPresses();
  const nextKey = async (): Promise<string> => (await keys.next()).value ?? ENDS[0];
  let choice = 0;
  /** Returns what to say, if the finding stays. */
  const decide = async (key: string, finding: Finding | undefined): Promise<string | undefined> => {
    if (key === "u") return (await sitting.undo()) ? undefined : "There is nothing to undo.";
    if (!finding) return "Press u to undo, or q to quit.";
    const fixes = fixesOf(analysis, finding);
    if (key === "s" || key === " ") sitting.skip(finding);
    else if (key === "r" && verdictsAgainst(analysis.lexicon, finding).length > 0) await sitting.markRight(finding);
    else if (key === "f" && fixes.length > 0) sitting.fix(finding, fixes[choice].edits);
    else if (key === "a" && fixes.length > 1)
      return proposal(analysis.lexicon, finding, fixes, (choice = (choice + 1) % fixes.length));
    else if (key === "t" && finding.entry) {
      const text = await readLine(nextKey);
      const fix = text === "" ? "Nothing was typed." : typedFix(analysis, finding.entry, text);
      if (typeof fix === "string") return fix;
      sitting.fix(finding, fix.edits);
    } else return "fatr".includes(key) ? "This finding does not offer that." : KEYS;
    return undefined;
  };
  try {
    if (sitting.current) show(file.path, analysis, sitting);
    while (sitting.current ?? sitting.count() > 0) {
      const key = (await nextKey()).toLowerCase();
      if (key === "q" || ENDS.includes(key)) break;
      const remark = await decide(key, sitting.current);
      if (remark !== undefined) print(`  ${remark}`);
      else if (!sitting.current) break;
      else {
        choice = 0;
        show(file.path, analysis, sitting);
      }
    }
  } finally {
    await keys.return(undefined);
  }
  const counts = (["fixed", "right", "skipped"] as const).map((kind) => `${number(sitting.count(kind))} ${kind}`);
  note(
    sitting.count() + sitting.left === 0
      ? "There is nothing to review."
      : `${listed(counts)}; ${number(sitting.left)} left.`,
  );
}

function show(path: string, analysis: Analysis, sitting: ReviewSitting): void {
  const finding = sitting.current;
  if (!finding) return;
  const { lexicon } = analysis;
  const { entry, block, message, severity, related = [] } = finding;
  const fixes = fixesOf(analysis, finding);
  const said = ({ headword, symbols }: Entry): string => `${headword}  ${lexicon.reader.join(symbols)}`;
  const lines = [
    message,
    ...related.map((each) => `${said(each.entry)}: ${each.message}`),
    ...(fixes.length > 0 ? [proposal(lexicon, finding, fixes, 0)] : []),
  ];
  print([
    {
      text: `\n${sitting.count() + 1} of ${sitting.count() + sitting.left}  ${path}:${locationOf(finding).line}  ${sourceOf(finding)}\n`,
      colour: "aside",
    },
    { text: `  ${entry ? said(entry) : shortened(block.text, 200)}\n`, colour: severity },
    ...lines.map((line) => `  ${line}\n`),
    { text: KEYS, colour: "aside" },
  ]);
}

function proposal(lexicon: Lexicon, { entry }: Finding, fixes: readonly Fix[], index: number): string {
  const { title, suggestion } = fixes[index];
  const marked =
    entry &&
    suggestion?.kind === "replace" &&
    title.startsWith("Replace with") &&
    bracketed(markedAgainst(lexicon, suggestion.symbols, entry.symbols));
  return `Fix ${index + 1} of ${fixes.length}: ${marked ? `Replace with ${marked}` : title}`;
}

/** Escape gives an empty line. */
async function readLine(nextKey: () => Promise<string>): Promise<string> {
  let text = "";
  write("  Pronunciation: ");
  for (let key; !/[\r\n]/.test((key = await nextKey()));) {
    if (key === "\x1b" || ENDS.includes(key)) {
      text = "";
      break;
    }
    const isErasing = key === "\x7f" || key === "\b";
    if (isErasing && text !== "") writeBytes("\b \b");
    if (isErasing) text = text.replace(/\P{M}\p{M}*$/u, "");
    else if (!/\p{Cc}/u.test(key)) {
      text += key;
      write(key);
    }
  }
  write("\n");
  return text.trim();
}

/** An arrow key is one press, so that its letter is not taken for a command. */
async function* keyPresses(): AsyncGenerator<string, undefined> {
  process.stdin.setRawMode(true).setEncoding("utf8");
  // Node puts the terminal back as it was when the process ends.
  for await (const chunk of process.stdin as AsyncIterable<string>)
    yield* chunk.match(/(?![\r\n])\p{Cc}[[O][\d;]*[~A-Z]|[^]/gu) ?? [];
}

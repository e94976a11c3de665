import { CodeActionKind, MessageType, type CodeAction } from "vscode-languageserver/node";
import type { Feature, Document } from "./workspace";
import { answer, lexiconAt } from "./requests";
import {
  findEntries,
  patternFor,
  counted,
  rewrite,
  listed,
  shortened,
  textEditsOf,
  type HouseRule,
  InputError,
  type Finding,
} from "../../core";
import { MOST_ROWS, listedEntry } from "./entry-list";
import { addHouseRule } from "../engine/config/list-file";
import { pathOf } from "./settings";
import { refuse } from "./lexicon-command";

const ADD_HOUSE_RULE = "phonolint.addHouseRule";
/** An editor's preview of more edits than this would stall, so they are shown as one. */
const MOST_PREVIEWED = 3000;

/** Find by pattern, rewrite, and house rules. */
export const patterns: Feature = (workspace) => {
  answer(workspace, "phonolint/find", ({ uri, word, phones }) => {
    const { lexicon } = lexiconAt(workspace, uri).session.analysis;
    const found = findEntries(lexicon, { word, phones });
    const pattern = phones === undefined ? undefined : patternFor(lexicon, phones);
    const entries = found
      .slice(0, MOST_ROWS)
      .map((entry) => listedEntry(lexicon, entry, "match", pattern?.find(entry.symbols)));
    return { summary: `${counted(found.length, "entry matches", "entries match")}.`, entries, count: found.length };
  });

  answer(workspace, "phonolint/rewrite", ({ uri, rule, word }) => {
    const { session, version } = lexiconAt(workspace, uri);
    const { lexicon } = session.analysis;
    const { changes, edits, merged, refused, newPhones } = rewrite(lexicon, rule, word);
    const summary = [
      `The rule changes ${counted(changes.size, "entry", "entries")}.`,
      merged.length > 0 && `It merges ${counted(merged.length, "duplicate")}.`,
      refused.size > 0 && `${counted(refused.size, "entry", "entries")} cannot be written so.`,
      newPhones.length > 0 && `New to this lexicon: ${listed(newPhones.map((phone) => shortened(phone)))}.`,
    ];
    return { summary: summary.filter(Boolean).join(" "), version, edits: textEditsOf(lexicon, edits, MOST_PREVIEWED) };
  });

  workspace.commands.set(ADD_HOUSE_RULE, async ({ uri, rule }: { uri: string; rule: HouseRule }): Promise<boolean> => {
    try {
      const config = await addHouseRule(pathOf(uri) ?? refuse("Save the lexicon first."), rule);
      await workspace.configure(lexiconAt(workspace, uri));
      workspace.tell(MessageType.Info, `phonolint: ${rule.rule} is now a house rule, in ${config}.`);
      return true;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      workspace.tell(MessageType.Error, `phonolint: ${error.message}`);
      return false;
    }
  });
  return {};
};

/** Offers to keep to the usual side of a split convention from now on. */
export function houseRuleActions({ uri, session }: Document, here: readonly Finding[]): CodeAction[] {
  const rule = here.find(({ houseRule }) => houseRule)?.houseRule;
  const kept = session.analysis.lexicon.options.houseRules ?? [];
  if (!rule || pathOf(uri) === undefined || kept.some((each) => each.rule === rule.rule && each.word === rule.word))
    return [];
  const title = `Make this a house rule: ${rule.rule}`;
  return [
    { title, kind: CodeActionKind.QuickFix, command: { title, command: ADD_HOUSE_RULE, arguments: [{ uri, rule }] } },
  ];
}

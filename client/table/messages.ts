/** What the extension and the table's page tell each other. Every text is plain. */

import type { Proposal, Stretch } from "../../server/lsp/protocol";

export interface Row {
  readonly id: string;
  readonly word: string;
  readonly listed: readonly Stretch[];
  readonly proposals: readonly Proposal[];
  /** What the rows can be filtered by. */
  readonly kind: string;
  readonly reason: string;
  /** From 0 to 1. */
  readonly score?: number;
  /** Of a group. */
  readonly members?: number;
  /** Of a member: its group's id. */
  readonly group?: string;
}

export type Column = "word" | "listed" | "proposal" | "score" | "kind" | "reason";

export type ActionName = "accept" | "acceptAll" | "dismiss" | "undo";

/** One list, as it is shown. */
export interface Content {
  readonly rows: readonly Row[];
  /** The headings of the columns that it has. */
  readonly columns: Partial<Record<Column, string>>;
  /** The labels of the actions that it has. */
  readonly actions: Partial<Record<ActionName, string>>;
  /** How far the work has come, or why there are no rows. */
  readonly summary: string;
  /** The cursor stays in the field for a typed pronunciation, where Enter accepts. It may hold new phones. */
  readonly isDictation?: boolean;
}

export type ToPage =
  | {
      readonly type: "show";
      readonly tabs: readonly { readonly name: string; readonly canClose: boolean }[];
      readonly tab: string;
      readonly content: Content;
      /** By row: the proposals that the user chose instead of the first. */
      readonly chosen: readonly (readonly [string, Proposal])[];
    }
  | { readonly type: "select"; readonly id: string }
  | { readonly type: "typed"; readonly text: string; readonly proposal?: Proposal; readonly fault?: string }
  | { readonly type: "sound"; readonly wav: string; readonly caption: string }
  | { readonly type: "notice"; readonly text: string };

export type FromPage =
  | { readonly type: "ready" }
  | { readonly type: "tab" | "close"; readonly name: string }
  /** `ids` is empty while the table does not have the focus. */
  | { readonly type: "focus"; readonly ids: readonly string[] }
  | { readonly type: "open"; readonly id: string; readonly takesFocus: boolean }
  | { readonly type: "expand"; readonly id: string }
  | { readonly type: "choose"; readonly id: string; readonly proposal: Proposal }
  | { readonly type: "type"; readonly text: string; readonly listed: string }
  | { readonly type: "play"; readonly pronunciation: string }
  | { readonly type: "act"; readonly action: ActionName; readonly ids: readonly string[] };

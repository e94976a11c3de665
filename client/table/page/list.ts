import type { Proposal, Stretch } from "../../../server/lsp/protocol";
import type { Column, Content, Row } from "../messages";

const collator = new Intl.Collator(undefined, { numeric: true });

export function textOf(stretches: readonly Stretch[]): string {
  return stretches.map(({ text }) => text).join("");
}

/** One tab's rows as the user has filtered, sorted and selected them. */
export class List {
  content: Content = { rows: [], columns: {}, actions: {}, summary: "" };
  chosen = new Map<string, Proposal>();
  /** Those that pass the filters, in order. */
  rows: readonly Row[] = [];
  selected = new Set<string>();
  query = "";
  kind = "";
  order?: { readonly column: Column; readonly sign: 1 | -1 };
  index = 0;
  private anchor = 0;

  get active(): Row | undefined {
    return this.rows.at(this.index);
  }

  get selectedIds(): string[] {
    return this.rows.filter(({ id }) => this.selected.has(id)).map(({ id }) => id);
  }

  proposalOf(row: Row): Proposal | undefined {
    return this.chosen.get(row.id) ?? row.proposals.at(0);
  }

  /** The active row stays active; if it is gone, the one in its place is. */
  arrange(): void {
    const active = this.active?.id;
    const { order, kind } = this;
    const query = plain(this.query.trim());
    const passes = (row: Row): boolean =>
      (kind === "" || row.kind === kind) &&
      (query === "" ||
        (["word", "listed", "proposal", "reason"] as const).some((column) =>
          plain(this.keyOf(row, column)).includes(query),
        ));
    const heads = this.content.rows.filter((row) => row.group === undefined && passes(row));
    if (order) {
      const { column, sign } = order;
      const keys = new Map(heads.map((row) => [row, this.keyOf(row, column)]));
      heads.sort(
        (a, b) =>
          sign *
          (column === "score"
            ? (a.score ?? -1) - (b.score ?? -1)
            : collator.compare(keys.get(a) ?? "", keys.get(b) ?? "")),
      );
    }
    const members = this.content.rows.filter(({ group }) => group !== undefined);
    this.rows = heads.flatMap((row) =>
      row.members ? [row, ...members.filter(({ group }) => group === row.id)] : [row],
    );

    const index = this.rows.findIndex(({ id }) => id === active);
    if (index >= 0) this.index = index;
    else this.moveTo(this.index);
  }

  /** `extend` selects all rows from the last one that was clicked; `toggle` adds or removes one. */
  moveTo(index: number, mode?: "extend" | "toggle"): void {
    this.index = Math.max(0, Math.min(index, this.rows.length - 1));
    if (mode !== "extend") this.anchor = this.index;
    const ids = this.rows
      .slice(Math.min(this.anchor, this.index), Math.max(this.anchor, this.index) + 1)
      .map(({ id }) => id);
    if (mode !== "toggle") this.selected = new Set(ids);
    else if (!this.selected.delete(ids[0])) this.selected.add(ids[0]);
  }

  /** A third click on a heading brings back the first order. */
  sortBy(column: Column): void {
    const sign = this.order?.column === column ? this.order.sign : undefined;
    this.order = sign === -1 ? undefined : { column, sign: sign ? -1 : 1 };
    this.arrange();
    this.moveTo(0);
  }

  private keyOf(row: Row, column: Column): string {
    if (column === "listed") return textOf(row.listed);
    if (column === "proposal") return this.proposalOf(row)?.pronunciation ?? "";
    return column === "score" ? "" : row[column];
  }
}

function plain(text: string): string {
  return text.normalize("NFC").toLowerCase();
}

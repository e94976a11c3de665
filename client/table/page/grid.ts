import type { Column, Row } from "../messages";
import { button, element, marked } from "./dom";
import type { List } from "./list";

/** As in the style sheet. */
const ROW_HEIGHT = 22;
const SPARE_ROWS = 10;
/** A longer cell is cut short. */
const MOST_CHARACTERS = 34;

export interface GridListener {
  clicked(index: number, event: MouseEvent): void;
  expanded(row: Row): void;
  sorted(column: Column): void;
}

/** Draws only the rows that are in sight. */
export class Grid {
  private readonly head = element("div", { role: "row", class: "head", "aria-rowindex": 1 });
  private readonly body = element("div", { role: "rowgroup", class: "body" });
  readonly root = element(
    "div",
    { role: "grid", class: "grid", tabindex: 0, "aria-multiselectable": true },
    this.head,
    this.body,
  );
  private list?: List;

  constructor(private readonly listener: GridListener) {
    this.root.addEventListener("scroll", () => this.drawRows());
    new ResizeObserver(() => this.drawRows()).observe(this.root);
    this.body.addEventListener("mousedown", (event) => {
      const index = Math.floor((event.clientY - this.body.getBoundingClientRect().top) / ROW_HEIGHT);
      const row = this.list?.rows.at(index);
      if (!row) return;
      event.preventDefault();
      if (event.target instanceof Element && event.target.matches(".twisty")) listener.expanded(row);
      listener.clicked(index, event);
    });
  }

  get pageSize(): number {
    return Math.max(1, Math.floor(this.root.clientHeight / ROW_HEIGHT) - 1);
  }

  show(list: List, name: string): void {
    this.list = list;
    const columns = columnsOf(list);
    const focused = [...this.head.querySelectorAll("button")].findIndex((each) => each === document.activeElement);
    this.head.replaceChildren(
      ...columns.map(([column, heading]) => {
        const sort = list.order?.column === column ? (list.order.sign > 0 ? "ascending" : "descending") : undefined;
        return element(
          "div",
          { role: "columnheader", class: column, "aria-sort": sort },
          button(heading, {}, () => this.listener.sorted(column)),
        );
      }),
    );
    if (focused >= 0) this.head.querySelectorAll("button")[focused].focus();
    this.root.style.setProperty(
      "--columns",
      columns.map(([column, heading]) => widthOf(list, column, heading)).join(" "),
    );
    this.root.ariaLabel = name;
    this.root.ariaRowCount = String(list.rows.length + 1);
    this.body.style.height = `${list.rows.length * ROW_HEIGHT}px`;
    this.drawRows();
  }

  revealActive(): void {
    const top = (this.list?.index ?? 0) * ROW_HEIGHT;
    this.root.scrollTop = Math.min(top, Math.max(this.root.scrollTop, top + 2 * ROW_HEIGHT - this.root.clientHeight));
    this.drawRows();
  }

  private drawRows(): void {
    const { list } = this;
    if (!list) return;
    const first = Math.max(0, Math.floor(this.root.scrollTop / ROW_HEIGHT) - SPARE_ROWS);
    const indices = Array.from({ length: this.pageSize + 2 * SPARE_ROWS }, (_, i) => first + i);
    // A screen reader needs the active row, wherever it is.
    const drawn = [...new Set([...indices, list.index])].filter((index) => index < list.rows.length);
    this.body.replaceChildren(...drawn.map((index) => rowOf(list, index)));
    this.root.setAttribute("aria-activedescendant", list.active ? `row-${list.index}` : "");
  }
}

function columnsOf({ content }: List): [Column, string][] {
  return Object.entries(content.columns) as [Column, string][];
}

/** Wide enough for nearly all of its cells, in characters of the editor's font. */
function widthOf({ content: { rows } }: List, column: Column, heading: string): string {
  if (column === "reason") return "minmax(18em, 1fr)";
  const lengthOf = (row: Row): number => {
    if (column === "listed") return row.listed.reduce((sum, { text }) => sum + text.length, 0);
    if (column === "proposal")
      return row.proposals.reduce(
        (most, { pronunciation = "", note }) => Math.max(most, pronunciation.length + 1 + note.length),
        0,
      );
    return column === "score" ? 0 : row[column].length + (column === "word" ? 4 : 0);
  };
  const lengths = rows.map(lengthOf).sort((a, b) => a - b);
  const usual = lengths.at(Math.floor(0.93 * lengths.length)) ?? 0;
  const characters = Math.min(MOST_CHARACTERS, Math.max(usual, heading.length, column === "proposal" ? 16 : 0)) + 2;
  return `minmax(${characters / 2}ch, ${characters}ch)`;
}

function rowOf(list: List, index: number): HTMLElement {
  const row = list.rows[index];
  const isExpanded = list.rows.at(index + 1)?.group === row.id;
  const made = element(
    "div",
    {
      role: "row",
      id: `row-${index}`,
      class: `row${index === list.index ? " active" : ""}${row.group === undefined ? "" : " member"}`,
      "aria-rowindex": index + 2,
      "aria-selected": list.selected.has(row.id),
      "aria-expanded": row.members ? isExpanded : undefined,
    },
    ...columnsOf(list).map(([column]) =>
      element("div", { role: "gridcell", class: column }, ...cellOf(list, row, column)),
    ),
  );
  made.style.top = `${index * ROW_HEIGHT}px`;
  return made;
}

function cellOf(list: List, row: Row, column: Column): (Node | string)[] {
  const proposal = list.proposalOf(row);
  switch (column) {
    case "word":
      return [
        element("span", { class: row.members ? "twisty" : "indent", "aria-hidden": true }),
        row.word,
        ...(row.members ? [element("small", {}, `+${(row.members - 1).toLocaleString("en")}`)] : []),
      ];
    case "listed":
      return marked(proposal?.listed ?? row.listed);
    case "proposal":
      if (!proposal?.marked) return proposal ? [element("span", { class: "reason" }, proposal.note)] : [];
      return [...marked(proposal.marked), element("small", {}, proposal.note)];
    case "score":
      return row.score === undefined ? [] : [`${Math.min(99, Math.round(100 * row.score))}%`];
    default:
      return [row[column]];
  }
}

import { markup, type Content, type Html } from "./html";

export interface Column<Row> {
  readonly title: string;
  readonly cell: (row: Row) => Content;
  /** What it sorts by, where that is not its text. */
  readonly value?: (row: Row) => number;
  readonly look?: "number" | "term" | "label";
}

/** Sortable and searchable, by `TABLE_SCRIPT`. `what` names the rows. */
export function table<Row>(what: string, rows: readonly Row[], columns: readonly Column<Row>[]): Html {
  const heads = columns.map(
    ({ title, look }) => markup`<th scope="col" class="${look}"><button type="button">${title}</button></th>`,
  );
  const cells = (row: Row): Html[] =>
    columns.map(
      ({ cell, value, look }) =>
        markup`<td class="${look}"${value && markup` data-value="${value(row)}"`}>${cell(row)}</td>`,
    );
  return markup`<div class="table">
<p><input type="search" placeholder="Search the ${what}" aria-label="Search the ${what}"> <output></output></p>
<div class="rows" tabindex="0" role="region" aria-label="The ${what}"><table>
<thead><tr>${heads}</tr></thead>
<tbody>${rows.map((row) => markup`<tr>${cells(row)}</tr>\n`)}</tbody>
</table></div></div>`;
}

/** Runs in the page. */
export const TABLE_SCRIPT = `
const plain = (text) => text.normalize("NFC").toLowerCase();
const collator = new Intl.Collator();
// In VS Code, a finding leads to its line.
if (typeof acquireVsCodeApi === "function") {
  const editor = acquireVsCodeApi();
  for (const row of document.querySelectorAll("#findings tbody tr")) {
    const open = () => editor.postMessage({ line: Number(row.cells[0].dataset.value) });
    row.tabIndex = 0;
    row.style.cursor = "pointer";
    row.addEventListener("click", () => getSelection().isCollapsed && open());
    row.addEventListener("keydown", ({ key }) => key === "Enter" && open());
  }
}
for (const box of document.querySelectorAll(".table")) {
  const [input, output, body] = ["input", "output", "tbody"].map((name) => box.querySelector(name));
  const heads = [...box.querySelectorAll("th")];
  const rows = [...body.rows];
  const texts = rows.map((row) => plain([...row.cells].map((cell) => cell.textContent).join("\\t")));
  input.addEventListener("input", () => {
    const query = plain(input.value.trim());
    rows.forEach((row, i) => (row.hidden = !texts[i].includes(query)));
    output.value = query ? rows.filter((row) => !row.hidden).length + " of " + rows.length : "";
  });
  heads.forEach((head, column) => head.addEventListener("click", () => {
    const sign = head.getAttribute("aria-sort") === "ascending" ? -1 : 1;
    for (const other of heads) other.removeAttribute("aria-sort");
    head.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
    const compare = (a, b) =>
      "value" in a.dataset ? a.dataset.value - b.dataset.value : collator.compare(a.textContent, b.textContent);
    body.replaceChildren();
    body.append(...[...rows].sort((a, b) => sign * compare(a.cells[column], b.cells[column])));
  }));
}
`;

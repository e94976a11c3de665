import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { formats } from "../core/formats";
import { learners } from "../core/learners";
import { phoneSets } from "../core/phones";

const read = (path) => readFileSync(path, "utf8");
const prose = (page) => read(page).replace(/^```[^]*?^```/gm, "");
const docs = readdirSync("docs", { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".md"));
const pages = ["README.md", ...docs.map((name) => join("docs", name))];

function linksOf(page) {
  const targets = Array.from(prose(page).matchAll(/\]\(([^):\s]+)\)/g), ([, target]) => target.split("#"));
  return targets.map(([path, anchor]) => ({ file: path ? join(dirname(page), path) : page, anchor }));
}

/** As GitHub names headings. */
function anchorsOf(page) {
  const titles = Array.from(prose(page).matchAll(/^#+ (.*)/gm), ([, title]) => title.toLowerCase());
  return titles.map((title) => title.replace(/[^\p{L}\p{N} _-]/gu, "").replaceAll(" ", "-"));
}

test.each(pages)("the links of %s lead somewhere", (page) => {
  const leads = ({ file, anchor }) => existsSync(file) && (!anchor || anchorsOf(file).includes(anchor));
  expect(linksOf(page).filter((link) => !leads(link))).toEqual([]);
});

test("every page is listed in the README", () => {
  const listed = linksOf("README.md").map(({ file }) => file);
  expect(pages.slice(1).filter((page) => !listed.includes(page))).toEqual([]);
});

const folders = ["core", "server"].flatMap((top) =>
  readdirSync(top, { withFileTypes: true }).flatMap((each) => (each.isDirectory() ? `${top}/${each.name}/` : [])),
);

test.each([
  ["folder", folders, "architecture"],
  ["format", formats.map(({ id }) => id), "formats"],
  ["learner", learners.map(({ name }) => name), "learners"],
  ["phone set", phoneSets.map(({ id }) => id), "formats"],
])("the manual names every %s", (_, names, topic) => {
  const text = read(`docs/${topic}.md`);
  expect(names.filter((name) => !text.includes(`\`${name}\``))).toEqual([]);
});

// An installed extension shows its README and nothing else, so the pages that it links to are appended to it.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path/posix";

const pages = ["README.md"];
const read = (page) => readFileSync(page, "utf8");
/** As headings are named. */
const anchorOf = (page) =>
  /^# (.*)/m
    .exec(read(page))[1]
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");

let text = "";
for (const page of pages) {
  text += `${read(page).replace(/\]\(([^):\s#]+\.md)(?:#([^)]+))?\)/g, (_, path, anchor) => {
    const target = join(dirname(page), path);
    if (!pages.includes(target)) pages.push(target);
    return `](#${anchor ?? anchorOf(target)})`;
  })}\n`;
}
mkdirSync("dist", { recursive: true });
writeFileSync("dist/README.md", text);

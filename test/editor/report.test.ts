import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { runCli } from "../support/cli";
import { planted } from "../support/planted";
import { openEditor } from "./harness/editor";

const IMAGE = "<img src=x onerror=alert(1)>";

async function sortAndSearch(page) {
  const words = () => page.locator("#findings tbody tr:visible td:nth-child(2)").allInnerTexts();
  // The last line has no pronunciation, and is out of order.
  await expect.poll(words).toEqual([IMAGE, planted.word, IMAGE]);
  expect(await page.locator("img").count()).toBe(0);
  // As text, line 1001 would come before line 601.
  await page.locator("#findings").getByRole("button", { name: "Line" }).press("Enter");
  await expect.poll(words).toEqual([planted.word, IMAGE, IMAGE]);
  await page.getByLabel("Search the findings").fill("ONERROR");
  await expect.poll(words).toEqual([IMAGE, IMAGE]);
  await page.getByLabel("Search the findings").fill("");
}

const paper = (page) => page.locator("body").evaluate((body) => getComputedStyle(body).backgroundColor);
const PAPERS = { dark: "rgb(31, 31, 31)", light: "rgb(255, 255, 255)" };

test("the report can be sorted and searched in both themes, in the editor and as a file", async () => {
  const editor = await openEditor({ "toy.lex": `${planted.text}${IMAGE}\n` });
  await editor.waitUntilLearned();
  await editor.command("Show Report");
  const view = editor.page.frameLocator("iframe.webview").frameLocator("#active-frame");
  await view.locator("h1", { hasText: "toy.lex" }).waitFor({ timeout: 90_000 });
  await sortAndSearch(view);
  for (const theme of ["dark", "light"]) {
    await editor.setTheme(theme);
    await expect.poll(() => paper(view)).toBe(PAPERS[theme]);
    await editor.screenshot(`report-${theme}`);
  }

  await view.locator("#findings tbody tr", { hasText: planted.word }).first().click();
  await editor.page
    .locator(".statusbar-item", { hasText: `Ln ${planted.line + 1},` })
    .first()
    .waitFor();

  await runCli(["report", "toy.lex", "--output", "report.html"], { cwd: editor.folder });
  const page = await editor.page.context().browser()!.newPage();
  const events: string[] = [];
  page.on("request", (request) => events.push(request.url()));
  page.on("console", (message) => events.push(message.text()));
  page.on("pageerror", (error) => events.push(error.message));
  const url = pathToFileURL(join(editor.folder, "report.html")).href;
  await page.goto(url);
  await sortAndSearch(page);
  for (const colorScheme of ["dark", "light"] as const) {
    await page.emulateMedia({ colorScheme });
    expect(await paper(page)).toBe(PAPERS[colorScheme]);
    await page.screenshot({ path: `build/screenshots/report-page-${colorScheme}.png`, fullPage: true });
  }
  expect(events).toEqual([url]);
});

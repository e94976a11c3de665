// Draws media/icon.png from media/icon.svg, since an extension's icon may not be an SVG. Takes Chromium's path.
import { readFileSync } from "node:fs";
import { chromium } from "playwright-core";

const browser = await chromium.launch({ executablePath: process.argv[2] });
const page = await browser.newPage();
await page.setContent(readFileSync("media/icon.svg", "utf8"));
await page.locator("svg").screenshot({ path: "media/icon.png", omitBackground: true });
await browser.close();

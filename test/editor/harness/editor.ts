/** Drives VS Code in Chromium as a user would: by keyboard, reading what is on the screen. */
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { chromium, type Page } from "playwright-core";
import { expect, inject, onTestFinished, vi } from "vitest";
import { findProgram } from "./programs";
import { createWorkspace } from "./workspace";

const LEARNING_TIMEOUT_MS = 240_000;
const THEMES = { light: "Default Light Modern", dark: "Default Dark Modern" };

/**
 * Opens the first of `files` in a fresh workspace and browser, which last until the test ends.
 * A failed test leaves a screenshot in build/screenshots.
 */
export async function openEditor(files, { theme = "dark", settings = {}, restricted = false } = {}) {
  const folder = createWorkspace(files);
  const browser = await chromium.launch({ executablePath: findProgram("chromium") });
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  const editor = new Editor(page, folder);
  onTestFinished(async ({ task }) => {
    try {
      if (task.result?.state === "fail") await editor.screenshot(`failed-${task.name.replace(/\W+/g, "-")}`);
      // Leaving the page ends the window's extension host; one that is merely cut off waits hours to reconnect.
      await page.goto("about:blank");
    } finally {
      await browser.close();
    }
  });

  if (restricted) await page.addInitScript(enableWorkspaceTrust);
  editor.configure({ "workbench.colorTheme": THEMES[theme], ...settings });
  const url = new URL(inject("editorUrl"));
  const file = `vscode-remote://${url.host}${join(folder, Object.keys(files)[0])}`;
  url.search = String(new URLSearchParams({ folder, payload: JSON.stringify([["openFile", file]]) }));
  await page.goto(url.href);
  await page.locator(".editor-instance .view-line").first().waitFor({ timeout: 90_000 });
  return editor;
}

/** The shared code-server runs without workspace trust. This turns it on for one window, which starts restricted. */
function enableWorkspaceTrust() {
  new MutationObserver((_, observer) => {
    const meta = document.getElementById("vscode-workbench-web-configuration");
    if (!meta) return;
    meta.dataset.settings = JSON.stringify({ ...JSON.parse(meta.dataset.settings!), enableWorkspaceTrust: true });
    observer.disconnect();
  }).observe(document, { childList: true, subtree: true });
}

export type { Editor };

class Editor {
  private settings = {};

  constructor(
    readonly page: Page,
    readonly folder: string,
  ) {}

  /** The bytes of a file of the workspace, as they are on disk. */
  bytes(name) {
    return readFileSync(join(this.folder, name));
  }

  /** Changes workspace settings. The window takes a moment to notice. */
  configure(settings) {
    const path = join(this.folder, ".vscode/settings.json");
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, JSON.stringify(Object.assign(this.settings, settings)));
  }

  async setTheme(theme) {
    this.configure({ "workbench.colorTheme": THEMES[theme] });
    await this.page.locator(`.monaco-workbench.${theme === "dark" ? "vs-dark" : "vs"}`).waitFor();
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  async type(text) {
    await this.page.keyboard.type(text);
  }

  /** Runs a command by its title in the command palette. */
  async command(title) {
    await this.pick(`>${title}`, title);
  }

  async open(name) {
    await this.pick(name, name);
    await this.page.locator(".tab.active", { hasText: name }).waitFor();
  }

  /** Moves the cursor; lines and columns count from 1. */
  async goTo(line, column = 1) {
    await this.pick(`:${line}:${column}`, `Go to line ${line}`);
  }

  async save() {
    await this.press("Control+s");
    await this.page.locator(".editor-group-container.active .tab.active.dirty").waitFor({ state: "detached" });
  }

  /** Opens the hover at the cursor and returns its text, once it holds `expected`. */
  async hover(expected: string | RegExp = /\S/) {
    await this.press("Control+k", "Control+i");
    const hover = this.page.locator(".monaco-hover:not(.hidden)", { hasText: expected });
    return hover.innerText();
  }

  /** Opens the quick fixes at the cursor and returns their titles. */
  async quickFixes() {
    const rows = this.page.locator(".action-widget .monaco-list-row.action");
    // VS Code drops the request if new findings arrive meanwhile, and a user would press again.
    await vi.waitFor(async () => {
      await this.press("Control+.");
      await rows.first().waitFor({ timeout: 5000 });
    }, 30_000);
    return (await rows.allInnerTexts()).map((title) => title.trim());
  }

  /** Applies the first quick fix whose title matches, and returns that title. */
  async applyQuickFix(pattern) {
    const titles = await this.quickFixes();
    expect(titles).toContainEqual(expect.stringMatching(pattern));
    const index = titles.findIndex((title) => pattern.test(title));
    // An overlay blocks clicks on this menu.
    await this.press(...Array(index).fill("ArrowDown"), "Enter");
    return titles[index];
  }

  /** The lines on screen in the active editor, from the top. */
  visibleLines() {
    return this.page
      .locator(".editor-group-container.active .view-line")
      .evaluateAll((lines) =>
        lines.sort((a, b) => a.offsetTop - b.offsetTop).map((line) => line.textContent.replaceAll("\u00A0", " ")),
      );
  }

  /** The text on screen that is underlined as an `error`, a `warning` or an `info`. */
  underlined(severity) {
    return this.page.locator(`.editor-instance .squiggly-${severity}`).evaluateAll((squiggles) =>
      squiggles.map((squiggle) => {
        const { left, right, top, height } = squiggle.getBoundingClientRect();
        const [start, end] = [left + 1, right - 1].map((x) => document.caretRangeFromPoint(x, top + height / 2));
        start.setEnd(end.startContainer, end.startOffset);
        return start.toString().replaceAll("\u00A0", " ");
      }),
    );
  }

  /** The text of phonolint's item in the status bar; empty when it is hidden. */
  async status() {
    return (await this.page.locator('[id="phonolint.phonolint.status"]').allInnerTexts()).join("").trim();
  }

  async waitUntilLearned() {
    await expect.poll(() => this.status(), { timeout: LEARNING_TIMEOUT_MS }).toMatch(/findings?(,.*)?$/);
    expect(await this.status()).not.toContain("failed");
  }

  /** Waits for a notification, presses its `button` if one is named, and returns its text. */
  async notification(expected, button?) {
    const toast = this.page.locator(".notification-toast", { hasText: expected });
    const text = await toast.locator(".notification-list-item-message").innerText();
    if (button) await toast.getByRole("button", { name: button }).click();
    return text;
  }

  /** The page of the table in the Review panel. */
  get table() {
    return this.page.frameLocator('iframe.webview[src*="purpose=webviewView"]').frameLocator("#active-frame");
  }

  /** The texts of the table's rows that are drawn, with their cells parted by bars. */
  rows(selector = ".row") {
    return this.table
      .locator(selector)
      .evaluateAll((rows) => rows.map((row) => [...row.children].map((cell) => cell.textContent).join("|")));
  }

  /** Waits until the table has the keys. */
  async inTable(control = ".grid") {
    await expect
      .poll(() =>
        this.table.locator(control).evaluate((element) => document.hasFocus() && document.activeElement === element),
      )
      .toBe(true);
  }

  async screenshot(name) {
    await this.page.screenshot({ path: `build/screenshots/${name}.png` });
  }

  private async pick(query, row) {
    const input = this.page.locator(".quick-input-widget input");
    await this.press("F1");
    await input.fill(query);
    await this.page.locator(".quick-input-list .monaco-list-row.focused", { hasText: row }).waitFor();
    await this.press("Enter");
  }
}

import { expect, test } from "vitest";
import { statusText } from "../../client/status-text";

const status = { uri: "", state: "ready", message: "", progress: 1, entries: 134373, findings: 0, heldBack: 0 };

test.each([
  [{}, "$(book) phonolint: no findings"],
  [{ findings: 1 }, "$(book) phonolint: 1 finding"],
  [{ findings: 1700, heldBack: 1200 }, "$(book) phonolint: 1,700 findings, 1,200 not shown"],
  [{ state: "learning", progress: 0.999 }, "$(sync~spin) phonolint: learning 99%"],
  [{ state: "unlearned" }, "$(info) phonolint: no findings (structure only)"],
  [{ state: "failed", findings: 2 }, "$(error) phonolint: learning failed, 2 findings"],
])("%j reads %s", (change, text) => {
  expect(statusText({ ...status, ...change }).text).toBe(text);
});

test("the tooltip says why nothing was learned", () => {
  const { tooltip } = statusText({ ...status, state: "unlearned", entries: 1, message: "Too few entries." });
  expect(tooltip).toBe("1 entry, no findings.\nToo few entries.");
});

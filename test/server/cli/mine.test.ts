import { expect, test } from "vitest";
import { runCli } from "../../support/cli";
import { tempFolder } from "../../support/temp";
import { toyNames } from "../../support/toy-names";

const seed = toyNames(150).join("\n");
const mine = (list, ...args) =>
  runCli(["mine", "list.txt", "--seed", "seed.csv", ...args], {
    cwd: tempFolder({ "list.txt": list, "seed.csv": seed }),
  });

test("prints true lines as they were, with a score, and names a bad one", async () => {
  const list = Buffer.from("\uFEFFMarin\tм а р и н\t3\r\nTolima\tш о д а\t1\r\nShoda\r\n", "utf16le");
  const { status, stdout, stderr } = await mine(list);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^Marin\tм а р и н\t3\t[01]\.\d{4}\n$/);
  expect(stderr).toContain("list.txt:3: Skipped. Expected a source and a target");
});

test("--words prints the pairs inside a title", async () => {
  const { stdout } = await mine("Marin Shoda\tШода, Марин\n", "--words");
  expect(stdout).toMatch(/^Marin\tМарин\t[\d.]+\nShoda\tШода\t[\d.]+\n$/);
});

test("says that a list is empty", async () => {
  expect(await mine("")).toMatchObject({ status: 2, stderr: "phonolint: list.txt: The list is empty.\n" });
});

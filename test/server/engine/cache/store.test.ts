import { chmodSync, copyFileSync, readdirSync, readFileSync, utimesSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { cacheFolder } from "../../../../server/engine/cache/folder";
import { Store } from "../../../../server/engine/cache/store";
import { tempFile, tempFolder } from "../../../support/temp";

const data = { name: "fern", counts: Int32Array.of(1, 2, 3), odd: Uint8Array.of(7) };

async function filled(mostBytes?: number) {
  const folder = tempFolder();
  const store = new Store(folder, "build", mostBytes);
  const key = store.keyOf("a");
  await store.write(key, data);
  return { folder, store, key, pathOf: (each: string) => join(folder, `${each}.cache`) };
}

test("gives back what was stored, in shared memory", async () => {
  const { store, key } = await filled();
  const read = (await store.read(key)) as typeof data;
  expect(read).toEqual(data);
  expect(read.counts.buffer).toBeInstanceOf(SharedArrayBuffer);
  expect(await store.read(store.keyOf("b"))).toBeUndefined();
  expect(store.keyOf("a", "b")).not.toBe(store.keyOf("ab"));
});

test("trusts no file that is cut short, grown, or wrong in any one byte", async () => {
  const { store, key, pathOf } = await filled();
  const whole = readFileSync(pathOf(key));
  const spoiled = [...whole.keys()].flatMap((at) => [whole.subarray(0, at), whole.map((b, i) => b ^ +(i === at))]);
  for (const bytes of [...spoiled, Buffer.concat([whole, whole])]) {
    writeFileSync(pathOf(key), bytes);
    expect(await store.read(key)).toBeUndefined();
  }
  await store.write(key, data);
  expect(await store.read(key)).toEqual(data);
});

test("trusts nothing of another build, even under the right name", async () => {
  const { folder, key, pathOf } = await filled();
  const other = new Store(folder, "next build");
  copyFileSync(pathOf(key), pathOf(other.keyOf("a")));
  expect(await other.read(other.keyOf("a"))).toBeUndefined();
});

test("does without a folder that cannot be made, and reads one that is read-only", async () => {
  const blocked = new Store(join(tempFile(""), "cache"), "build");
  await blocked.write(blocked.keyOf("a"), data);
  expect(await blocked.read(blocked.keyOf("a"))).toBeUndefined();

  const { folder, store, key } = await filled();
  chmodSync(folder, 0o500);
  await store.write(store.keyOf("b"), data);
  const read = await store.read(key);
  chmodSync(folder, 0o700);
  expect(read).toEqual(data);
});

test("of writers at once, one wins whole", async () => {
  const { folder, store, key } = await filled();
  const versions = [1, 2, 3, 4].map((n) => new Int32Array(300_000 * n).fill(n));
  await Promise.all(versions.map((version) => new Store(folder, "build").write(key, version)));
  const read = (await store.read(key)) as Int32Array;
  expect([read.length, new Set(read).size]).toEqual([300_000 * read[0], 1]);
  expect(readdirSync(folder)).toHaveLength(1);
});

test("drops the least recently used and the abandoned, and nothing that is not its own", async () => {
  const { folder, store, key, pathOf } = await filled(2500);
  const [b, c, huge] = ["b", "c", "huge"].map((name) => store.keyOf(name));
  await store.write(key, new Uint8Array(1000));
  await store.write(b, new Uint8Array(1000));
  const strays = ["notes.txt", `${c}.${crypto.randomUUID()}.tmp`].map((name) => join(folder, name));
  for (const path of strays) writeFileSync(path, "x");
  [...strays, pathOf(key), pathOf(b)].forEach((path, age) => {
    utimesSync(path, age, age);
  });
  await store.read(key);
  await store.write(c, new Uint8Array(1000));
  await store.write(huge, new Uint8Array(3000));
  expect(readdirSync(folder).sort()).toEqual([`${key}.cache`, `${c}.cache`, "notes.txt"].sort());
});

test.each([
  [{}, "linux", "/h/.cache/phonolint"],
  [{}, "darwin", "/h/Library/Caches/phonolint"],
  [{ LOCALAPPDATA: "/l" }, "win32", "/l/phonolint/Cache"],
  [{ XDG_CACHE_HOME: "/x" }, "darwin", "/x/phonolint"],
  [{ XDG_CACHE_HOME: "x" }, "linux", "/h/.cache/phonolint"],
  [{ XDG_CACHE_HOME: "/x", PHONOLINT_CACHE: "mine" }, "linux", resolve("mine")],
  [{ PHONOLINT_CACHE: "off" }, "linux", undefined],
] as const)("the folder for %o on %s", (env, platform, folder) => {
  expect(cacheFolder(env, platform, () => "/h")).toBe(folder && join(folder));
});

import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { cacheFolder } from "./folder";
import { Store } from "./store";

let store: Store | undefined;

/** The store in the user's cache folder; `undefined` if it is turned off, or there is no such folder to be had. */
export function userStore(): Store | undefined {
  try {
    const folder = cacheFolder();
    return folder === undefined ? undefined : (store ??= new Store(folder, buildId()));
  } catch {
    return undefined;
  }
}

/** A version number would not tell two builds of a work tree apart. Node's tables of Unicode matter too. */
function buildId(): string {
  const hash = createHash("sha1").update(process.version + process.arch);
  const bundles = readdirSync(__dirname).filter((name) => name.endsWith(".js"));
  for (const name of bundles.sort()) hash.update(readFileSync(join(__dirname, name)));
  return hash.digest("hex");
}

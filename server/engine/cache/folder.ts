import { homedir } from "node:os";
import { isAbsolute, join, resolve } from "node:path";

/** Where the platform keeps a user's caches, unless the environment says otherwise; `undefined` for no cache. */
export function cacheFolder(env = process.env, platform = process.platform, home = homedir): string | undefined {
  const { PHONOLINT_CACHE: named, XDG_CACHE_HOME: xdg, LOCALAPPDATA: local } = env;
  if (named) return named === "off" ? undefined : resolve(named);
  // The XDG specification has a relative path ignored.
  if (xdg && isAbsolute(xdg)) return join(xdg, "phonolint");
  if (platform === "win32") return join(local ?? join(home(), "AppData", "Local"), "phonolint", "Cache");
  return join(home(), platform === "darwin" ? "Library/Caches" : ".cache", "phonolint");
}

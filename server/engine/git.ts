import { spawnSync } from "node:child_process";
import { realpathSync } from "node:fs";
import { dirname, isAbsolute, posix, relative, sep } from "node:path";
import { InputError } from "../../core/support/input-error";
import { MOST_BYTES } from "./files";

const MOST_LINKS = 8;

/** A revision of the repository that holds a file. Git runs without a shell, and no name can reach it as an option. */
export class Revision {
  private readonly root: string;
  /** None before a repository's first commit. */
  private readonly commit?: string;

  /** `path` is absolute and has no symbolic link in it. */
  constructor(path: string, name: string) {
    // Where GIT_DIR is set, as in some hooks, git takes the folder that it runs in for the top of the work tree.
    const { ok, output, complaint } = git(process.env.GIT_DIR ? "." : dirname(path), "rev-parse", "--show-toplevel");
    if (!ok && !complaint.includes("not a git repository")) throw new InputError(`git failed: ${complaint}`);
    this.root = ok ? realpathSync.native(output.toString().replace(/\n$/, "")) : "";
    if (!ok || this.nameOf(path) === undefined) {
      throw new InputError("--since needs a file in a git repository, and this is in none.");
    }
    const object = name.startsWith("-") ? undefined : this.resolve(name);
    this.commit = object && this.resolve(`${object}^{commit}`);
    if (this.commit === undefined && name !== "HEAD") {
      const isShallow = this.ask("rev-parse", "--is-shallow-repository").toString().trim() === "true";
      const remedy = isShallow ? " It is a shallow clone: fetch more history, as with fetch-depth: 0." : "";
      throw new InputError(`Its repository has no revision "${name}".${remedy}`);
    }
  }

  /** What the repository calls a path; `undefined` for one outside it. */
  nameOf(path: string): string | undefined {
    const parts = relative(this.root, path).split(sep);
    return parts[0] === ".." || isAbsolute(parts.join(sep)) ? undefined : parts.join("/");
  }

  /** The file as a checkout would write it; `undefined` if the revision has none of that name. */
  read(name: string, links = 0): Buffer | undefined {
    if (this.commit === undefined || links > MOST_LINKS || /^(\.\.)?(\/|$)/.test(name)) return undefined;
    const [mode, type, object] = this.ask("ls-tree", "-z", this.commit, "--", name).toString().split(/[ \t]/);
    if (type !== "blob") return undefined;
    if (mode !== "120000") return this.ask("cat-file", "--filters", `${this.commit}:${name}`);
    const target = this.ask("cat-file", "blob", object).toString();
    return this.read(posix.join(posix.dirname(name), target), links + 1);
  }

  /** The revision's files that the work tree no longer has. */
  goneFiles(): string[] {
    if (this.commit === undefined) return [];
    const names = this.ask("diff-index", "-z", "--name-only", "--diff-filter=D", this.commit, "--");
    return names.toString().split("\0").slice(0, -1);
  }

  private resolve(name: string): string | undefined {
    const { ok, output } = git(this.root, "rev-parse", "--verify", "--quiet", name);
    return ok ? /^[\da-f]+(?=\n$)/.exec(output.toString())?.[0] : undefined;
  }

  private ask(...args: string[]): Buffer {
    const { ok, output, complaint } = git(this.root, ...args);
    if (!ok) throw new InputError(`git failed: ${complaint}`);
    return output;
  }
}

function git(cwd: string, ...args: string[]): { ok: boolean; output: Buffer; complaint: string } {
  const { error, status, stdout, stderr } = spawnSync("git", ["--literal-pathspecs", ...args], {
    cwd,
    env: { ...process.env, LC_ALL: "C" },
    maxBuffer: MOST_BYTES,
  });
  const { code }: Partial<NodeJS.ErrnoException> = error ?? {};
  if (code === "ENOENT") throw new InputError("--since needs git, which is not on the PATH.");
  if (code === "ENOBUFS") throw new InputError("Its earlier version is larger than the limit for a file.");
  if (error) throw error;
  return { ok: status === 0, output: stdout, complaint: stderr.toString().trim() };
}

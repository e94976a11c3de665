/** Finds or installs the programs that the editor tests drive. */
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";

/** The last that runs on Node 20. It is VS Code 1.100, the oldest that the extension supports. */
const CODE_SERVER_VERSION = "4.100.3";

/** The Debian package of each program. The last three compile code-server's native modules. */
const DEBIAN_PACKAGES = {
  chromium: "chromium",
  nvim: "neovim",
  rg: "ripgrep",
  "espeak-ng": "espeak-ng",
  festival: "festival",
  pocketsphinx_continuous: "pocketsphinx pocketsphinx-en-us",
  make: "make",
  "g++": "g++",
  python3: "python3",
};

export function findProgram(name) {
  return (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync);
}

export function installSystemPrograms() {
  const missing = Object.entries(DEBIAN_PACKAGES).flatMap(([program, name]) =>
    findProgram(program) ? [] : name.split(" "),
  );
  if (missing.length === 0) return;
  const packages = [...missing, "fonts-dejavu-core"];
  if (!findProgram("apt-get") || process.getuid?.() !== 0) {
    throw new Error(`The editor tests need more programs. On Debian: sudo apt-get install ${packages.join(" ")}`);
  }
  run(".", "apt-get", ["update"]);
  run(".", "apt-get", ["install", "--yes", "--no-install-recommends", ...packages], {
    DEBIAN_FRONTEND: "noninteractive",
  });
}

/** Installs code-server in the user's cache folder, once, and returns the script that starts it. */
export function installCodeServer() {
  const cache = process.env.XDG_CACHE_HOME || join(homedir(), ".cache");
  const folder = join(cache, "phonolint-editor", `code-server-${CODE_SERVER_VERSION}`);
  const vscode = join(folder, "node_modules/code-server/lib/vscode");
  const complete = join(folder, "complete");
  if (!existsSync(complete)) {
    console.log(`Installing code-server in ${folder}`);
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, "package.json"), "{}");
    // Its own install script fetches binaries from outside the registry, so we compile the few that it needs.
    const fromSource = { npm_config_build_from_source: "true" };
    run(folder, "npm", ["install", "--save-exact", "--ignore-scripts", `code-server@${CODE_SERVER_VERSION}`]);
    run(folder, "npm", ["rebuild", "argon2"], fromSource);
    run(vscode, "npm", ["install", "--omit=dev", "--ignore-scripts"]);
    run(vscode, "npm", ["rebuild", "@vscode/spdlog", "native-watchdog"], fromSource);
    mkdirSync(join(vscode, "node_modules/@vscode/ripgrep/bin"), { recursive: true });
    symlinkSync(findProgram("rg"), join(vscode, "node_modules/@vscode/ripgrep/bin/rg"));
    symlinkSync("node_modules", join(vscode, "node_modules.asar"));
    writeFileSync(complete, "");
  }
  return join(folder, "node_modules/code-server/out/node/entry.js");
}

function run(cwd, command, args, env = {}) {
  execFileSync(command, args, { cwd, env: { ...process.env, ...env }, stdio: ["ignore", 2, 2] });
}

/** Starts the one code-server that all scenarios share, with phonolint.vsix installed. */
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { createWriteStream, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { installCodeServer, installSystemPrograms } from "./programs";

const USER_SETTINGS = {
  "phonolint.bestLearner": "never",
  "files.autoSave": "off",
  "files.hotExit": "off",
  "editor.minimap.enabled": false,
  "workbench.startupEditor": "none",
  "workbench.editorLargeFileConfirmation": 100,
  "workbench.tips.enabled": false,
  "chat.commandCenter.enabled": false,
  "extensions.ignoreRecommendations": true,
  "security.workspace.trust.startupPrompt": "never",
};

export default async function setup({ provide }) {
  installSystemPrograms();
  const entry = installCodeServer();

  const root = realpathSync(mkdtempSync(join(tmpdir(), "phonolint-editor-")));
  mkdirSync(join(root, "user/User"), { recursive: true });
  writeFileSync(join(root, "user/User/settings.json"), JSON.stringify(USER_SETTINGS));
  writeFileSync(join(root, "config.yaml"), "auth: none\n");
  // Its own cache and data folders: every run learns from cold, and leaves nothing behind.
  const env = {
    ...process.env,
    EXTENSIONS_GALLERY: "{}",
    PHONOLINT_CACHE: "off",
    XDG_CACHE_HOME: join(root, "cache"),
    XDG_DATA_HOME: join(root, "data"),
  };
  const args = [
    entry,
    `--config=${join(root, "config.yaml")}`,
    `--user-data-dir=${join(root, "user")}`,
    `--extensions-dir=${join(root, "extensions")}`,
    "--disable-telemetry",
    "--disable-update-check",
  ];
  execFileSync(process.execPath, [...args, "--install-extension", resolve("phonolint.vsix")], { env });

  // It has no password, so it listens on loopback only.
  const serve = ["--bind-addr=127.0.0.1:0", "--disable-proxy", "--disable-workspace-trust"];
  const server = spawn(process.execPath, [...args, ...serve, "--disable-getting-started-override"], {
    env,
    stdio: ["ignore", "pipe", "pipe"],
    // A process group of its own, so that its extension hosts and their language servers end with it.
    detached: true,
  });
  const exited = once(server, "exit");
  const stop = () => server.exitCode === null && server.signalCode === null && process.kill(-server.pid!, "SIGKILL");
  process.once("exit", stop);

  provide("editorUrl", await addressOf(server));
  provide("editorRoot", root);
  return async () => {
    stop();
    await exited;
    rmSync(root, { recursive: true, force: true, maxRetries: 5 });
  };
}

function addressOf(server) {
  mkdirSync("build", { recursive: true });
  const log = createWriteStream("build/code-server.log");
  server.stdout.pipe(log, { end: false });
  server.stderr.pipe(log, { end: false });
  return new Promise((resolve, reject) => {
    server.stdout.on("data", (chunk) => {
      const address = /listening on (http:\S+)/.exec(String(chunk));
      if (address) resolve(address[1]);
    });
    server.once("exit", () => reject(new Error("code-server did not start: see build/code-server.log")));
  });
}

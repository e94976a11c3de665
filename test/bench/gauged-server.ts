import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { LspClient } from "../support/lsp-client";

interface Reading {
  readonly cpuMs: number;
  readonly bytes: number;
}

/** Loaded into the server. SIGUSR2 asks for a reading, and SIGHUP for one after a full collection. */
const GAUGE = `
  const read = () => {
    const [{ user, system }, { heapUsed, arrayBuffers }] = [process.cpuUsage(), process.memoryUsage()];
    const reading = { cpuMs: (user + system) / 1000, bytes: heapUsed + arrayBuffers };
    require("node:fs").appendFileSync(__dirname + "/readings", JSON.stringify(reading) + "\\n");
  };
  if (require("node:worker_threads").isMainThread) {
    process.on("SIGUSR2", read).on("SIGHUP", () => {
      require("node:v8").setFlagsFromString("--expose-gc");
      require("node:vm").runInNewContext("gc")();
      read();
    });
  }`;

/** The built server, with a gauge inside it: resident memory would show when garbage is collected, not what is kept. */
export class GaugedServer {
  static async start(): Promise<GaugedServer> {
    const folder = mkdtempSync(join(tmpdir(), "phonolint-"));
    writeFileSync(join(folder, "gauge.cjs"), GAUGE);
    const { NODE_OPTIONS = "" } = process.env;
    process.env.NODE_OPTIONS = `${NODE_OPTIONS} --require ${JSON.stringify(join(folder, "gauge.cjs"))}`;
    try {
      return new GaugedServer(await LspClient.start(), folder);
    } finally {
      process.env.NODE_OPTIONS = NODE_OPTIONS;
    }
  }

  private constructor(
    readonly client: LspClient,
    private readonly folder: string,
  ) {}

  /** Of all its threads, since it started. */
  async cpuMs(): Promise<number> {
    return (await this.read("SIGUSR2")).cpuMs;
  }

  async liveBytes(): Promise<number> {
    return (await this.read("SIGHUP")).bytes;
  }

  async stop(): Promise<void> {
    await this.client.stop();
    rmSync(this.folder, { recursive: true });
  }

  private async read(signal: NodeJS.Signals): Promise<Reading> {
    const path = join(this.folder, "readings");
    writeFileSync(path, "");
    for (let isAlive = this.client.server.kill(signal); isAlive; isAlive = this.client.server.kill(0)) {
      await sleep(10);
      const text = readFileSync(path, "utf8");
      if (text.endsWith("\n")) return JSON.parse(text) as Reading;
    }
    throw new Error("The server has ended.");
  }
}

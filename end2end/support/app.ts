import { type SpawnOptions, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, existsSync, mkdtempSync, openSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { test as base } from "./fixtures.ts";
import { type Hub, freePort } from "./hub.ts";

/** Where `scripts/test` installs the programs from conda-forge, and those from PyPI. */
export const CONDA = join(import.meta.dirname, "../build/conda/bin");
export const PYPI = join(import.meta.dirname, "../build/pypi/bin");

export const test = base.extend<{ app: App }>({
  app: async ({ emptyHub, page }, use, testInfo) => {
    const app = new App(emptyHub, await freePort());
    await use(app);
    if (testInfo.status !== testInfo.expectedStatus) console.error(app.log());
    // A page that is still loading would log errors once the app is gone.
    else await page.goto("about:blank");
    await app.remove();
  },
});

/** Skips a file's tests if their program from conda-forge is missing. With `HUB_REQUIRE_APPS` they fail instead. */
export function skipWithout(program: string): void {
  const missing = !existsSync(program) && !process.env.HUB_REQUIRE_APPS;
  const reason = `Skipping the tests of ${basename(program)}: scripts/test needs micromamba to install it.`;
  // The list reporter does not print reasons. Workers load the file again, and need not repeat it.
  if (missing && !process.env.TEST_WORKER_INDEX) console.warn(reason);
  test.skip(missing, reason);
}

/** An empty folder and a loopback port, in which a test sets up and runs one real app. */
export class App {
  readonly folder = mkdtempSync(join(tmpdir(), "app-"));
  readonly url: string;
  /** How the app's commands are run. They inherit no variables, so no proxy or setting of this machine applies. */
  readonly options: Pick<SpawnOptions, "cwd" | "uid" | "gid"> & { env: Record<string, string> } = {
    cwd: this.folder,
    env: { HOME: this.folder, PATH: "/usr/bin:/bin" },
  };
  private stop?: () => Promise<void>;

  constructor(
    readonly hub: Hub,
    readonly port: number,
  ) {
    this.url = `http://127.0.0.1:${port}`;
  }

  /**
   * Registers the app by its preset, under the preset's name. Returns the code of each step that
   * `client config` prints, with the secret filled in.
   */
  register(preset: string, addFlags: string[] = [], configFlags: string[] = []): string[] {
    const { client_secret } = this.hub.addClient(preset, "--preset", preset, "--home", this.url, ...addFlags);
    const printed = this.hub.run("client", "config", preset, "--for", preset, ...configFlags);
    const [instructions] = printed.split(/^# Endpoints$/m);
    const steps = instructions.split(/^# Step \d+\. .*\n/m).slice(1);
    return steps.map((code) => code.replaceAll("YOUR_CLIENT_SECRET", client_secret!));
  }

  path(name: string): string {
    return join(this.folder, name);
  }

  run(program: string, ...words: string[]): void {
    execFileSync(program, words, { ...this.options, stdio: "pipe" });
  }

  /** Starts the app's server, and waits until it answers at `readyPath`. */
  async serve([program, ...words]: string[], readyPath: string): Promise<void> {
    const log = openSync(this.path("output.log"), "a");
    const child = spawn(program, words, { ...this.options, stdio: ["ignore", log, log] });
    closeSync(log);
    await once(child, "spawn");
    this.stop = async () => {
      if (child.kill("SIGKILL")) await once(child, "exit");
    };
    while (!(await answers(this.url + readyPath))) {
      if (child.exitCode !== null || child.signalCode)
        throw new Error(`${program} ended before it was ready`);
      await sleep(200);
    }
  }

  /** The last lines that the server has printed. */
  log(): string {
    const file = this.path("output.log");
    return existsSync(file) ? readFileSync(file, "utf8").split("\n").slice(-40).join("\n") : "";
  }

  async remove(): Promise<void> {
    await this.stop?.();
    rmSync(this.folder, { recursive: true, maxRetries: 3 });
  }
}

async function answers(url: string): Promise<boolean> {
  try {
    return (await fetch(url, { redirect: "manual" })).status < 400;
  } catch {
    return false;
  }
}

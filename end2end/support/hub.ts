import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { type Page, expect } from "@playwright/test";
import { account } from "./page.ts";
import { type Started, start, stop } from "./process.ts";

export const PASSWORD = "correct horse battery";

export const TARGET = resolve(import.meta.dirname, "../..", process.env.CARGO_TARGET_DIR ?? "target");
const BINARY = process.env.HUB_BINARY ?? join(TARGET, "debug/openid-hub");

type Options = { cwd: string; env: Record<string, string> };

/** The binary, serving from an empty folder. It is on `localhost` and sites are on `127.0.0.1`, so they share no cookies. */
export class Hub {
  private constructor(
    readonly url: string,
    readonly options: Options,
    private server: Started,
  ) {}

  static async start(settings: Record<string, string> = {}, host = "localhost"): Promise<Hub> {
    const port = await freePort();
    const env = {
      HUB_URL: `http://${host}:${port}`,
      HUB_LISTEN: `127.0.0.1:${port}`,
      HUB_LOG_LEVEL: "warn",
      ...settings,
    };
    const options = { cwd: mkdtempSync(join(tmpdir(), "hub-")), env };
    return new Hub(env.HUB_URL, options, await start([BINARY, "serve"], /\/setup\//, options));
  }

  get setupLink(): string {
    return this.server.line;
  }

  id(handle: string): string {
    return `${this.url}/u/${handle}`;
  }

  run(...command: string[]): string {
    // A command that reads nothing may be gone before its input is written.
    const input = command.some((word) => word.endsWith("-stdin")) ? PASSWORD : undefined;
    return execFileSync(BINARY, command, { ...this.options, input })
      .toString()
      .trim();
  }

  addClient(name: string, ...options: string[]): { client_id: string; client_secret: string | null } {
    return JSON.parse(this.run("client", "add", name, "--json", ...options)) as ReturnType<Hub["addClient"]>;
  }

  /** The account `ada`, with the personas `ada` and `nightowl`. */
  addAda(): void {
    this.run("user", "add", "ada", "--password-stdin");
    this.run(
      "persona",
      "set",
      "ada",
      "nickname=Ada",
      "fullname=Ada Løvlace",
      "email=ada+id@example.org",
      "country=GB",
    );
    this.run("persona", "add", "ada", "nightowl");
    this.run("persona", "set", "nightowl", "nickname=Ночная сова", "email=owl@example.net");
  }

  async logIn(page: Page, name = "ada"): Promise<void> {
    await page.goto(`${this.url}/login`);
    await fillLogin(page, name);
    await expect(account(page)).toHaveText(name);
  }

  /** Stops the server, and serves at the same address from a new database that was imported from this one. */
  async moveByExport(): Promise<void> {
    this.run("export", "export.jsonl");
    await stop(this.server);
    this.options.env.HUB_DATA_DIR = "moved";
    this.run("import", "export.jsonl");
    this.server = await start([BINARY, "serve"], /listening/, this.options);
  }

  async stop(): Promise<void> {
    await stop(this.server);
    rmSync(this.options.cwd, { recursive: true });
  }
}

export async function fillLogin(page: Page, name = "ada"): Promise<void> {
  // The fields are found by their names, which are the same in every language.
  await page.locator("input[name=username]").fill(name);
  await page.locator("input[name=password]").fill(PASSWORD);
  await page.locator("form:has([name=password]) button.primary").first().click();
}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "@playwright/test";

const ROOT = join(import.meta.dirname, "..");

/** What both sites' `/login` takes. */
export interface Request {
  version?: "1.1" | "2.0";
  stateless?: true;
  /** Associate with HMAC-SHA256 instead of HMAC-SHA1. */
  sha256?: true;
  immediate?: true;
  /** Send the request by a form, which needs a press of Continue. */
  post?: true;
  /** SReg fields. */
  required?: string[];
  optional?: string[];
  /** AX type URIs, and how many values of each. */
  ax?: string[];
  count?: number;
  max_auth_age?: number;
  /** The last part of a PAPE policy's URI; the Python site alone takes it. */
  policy?: string;
}

/** What the site's library made of the answer. */
export interface Result {
  status: "success" | "cancel" | "setup_needed" | "failure";
  identifier?: string;
  version?: string;
  stateful?: boolean;
  method: string;
  sreg?: Record<string, string>;
  ax?: Record<string, string[]>;
  authTime?: string | null;
  policies?: string[];
}

export class Site {
  constructor(readonly url: string) {}

  get name(): string {
    return new URL(this.url).host;
  }

  async begin(page: Page, identifier: string, request: Request = {}): Promise<void> {
    const options = Object.entries(request).map(([name, value]) => [name, String(value)]);
    await page.goto(
      `${this.url}/login?${new URLSearchParams([["openid_identifier", identifier], ...options]).toString()}`,
    );
    if (request.post) await page.getByRole("button", { name: "Continue" }).click();
  }
}

export async function result(page: Page): Promise<Result> {
  return JSON.parse(await page.locator("#result").innerText()) as Result;
}

/** Presses one of the consent page's buttons, and reads the site's result. */
export async function decide(page: Page, decision: "always" | "once" | "never" | "cancel"): Promise<Result> {
  await page.locator(`button[name=decision][value=${decision}]`).click();
  return result(page);
}

/** Debian's own Python is the one that sees Debian's packages. */
export function python(script: string): string[] {
  return ["/usr/bin/python3", "-B", "-W", "ignore", join(ROOT, "peers/python", script)];
}

export function java(name: string): string[] {
  const classpath = readFileSync(join(ROOT, "build/classpath"), "utf8").trim();
  return [
    "java",
    "--add-opens",
    "java.base/java.lang=ALL-UNNAMED",
    "-Djava.util.logging.config.file=/dev/null",
    "-cp",
    classpath,
    name,
  ];
}

import { type Page, expect } from "@playwright/test";
import { type Hub, PASSWORD } from "./hub.ts";
import { account, press } from "./page.ts";

export interface Member {
  handle: string;
  fullname: string;
  email: string;
}

export const ZOE: Member = { handle: "zoe", fullname: "Zoë Müller", email: "zoe@example.org" };
export const MAX: Member = { handle: "max", fullname: "Max Okafor", email: "max@example.org" };

/** Joins by a personal invite that vouches for the address. The member types only a login name and a password. */
export async function joinVouched(page: Page, hub: Hub, member: Member, ...groups: string[]): Promise<void> {
  const person = ["--email", member.email, "--fullname", member.fullname, "--vouch"];
  await open(page, hub.run("invite", "add", ...person, ...groups.flatMap((group) => ["--group", group])));
  await expect(page.locator("input[name=fullname]")).toHaveValue(member.fullname);
  await expect(page.locator("input[name=email]")).toHaveValue(member.email);
  await makeAccount(page, member);
}

/** Joins by a plain invite, and types a name and an address that nobody has confirmed. */
export async function joinUnconfirmed(page: Page, hub: Hub, member: Member): Promise<void> {
  await open(page, hub.run("invite", "add"));
  await page.locator("input[name=fullname]").fill(member.fullname);
  await page.locator("input[name=email]").fill(member.email);
  await makeAccount(page, member);
}

/** Opens a link as a new visitor, who is logged in nowhere. */
async function open(page: Page, link: string): Promise<void> {
  await page.context().clearCookies();
  await page.goto(link);
}

async function makeAccount(page: Page, { handle }: Member): Promise<void> {
  await page.getByLabel("Username").fill(handle);
  await page.getByLabel("Password").fill(PASSWORD);
  await press(page, "Make account");
  await expect(account(page)).toHaveText(handle);
}

/** Presses "Always allow", and checks that the hub shows the consent page again with an error. */
export async function expectAllowRefused(page: Page, hub: Hub): Promise<void> {
  await press(page, "Always allow");
  await expect(page.getByRole("alert")).toBeVisible();
  expect(new URL(page.url()).origin).toBe(hub.url);
}

/** Ends the browser's session at the app, and keeps its login at the hub. */
export async function forgetAppSession(page: Page): Promise<void> {
  await page.goto("about:blank");
  await page.context().clearCookies({ domain: "127.0.0.1" });
}

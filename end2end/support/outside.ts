import { type Page, expect } from "@playwright/test";
import type { Hub } from "./hub.ts";

export async function link(page: Page, hub: Hub, typed: string): Promise<void> {
  await page.goto(`${hub.url}/identities`);
  await page.getByLabel("OpenID", { exact: true }).fill(typed);
  await page.getByRole("button", { name: "Link", exact: true }).click();
}

/** With no hub given, uses the login page that is open. */
export async function logInWith(page: Page, hub: Hub | null, typed: string): Promise<void> {
  if (hub) await page.goto(`${hub.url}/login`);
  await page.getByText("Other ways to log in").click();
  await page.getByLabel("OpenID", { exact: true }).fill(typed);
  await page.getByRole("button", { name: "Continue with OpenID" }).click();
}

export async function logOut(page: Page, hub: Hub): Promise<void> {
  await page.goto(`${hub.url}/logout`);
  await page.getByRole("button", { name: "Log out" }).click();
  await expect(page.getByRole("heading", { name: "Log in" })).toBeVisible();
}

/** Answers the page of the provider on python3-openid. */
export async function allow(page: Page, { name = "grace", age = "", post = false } = {}): Promise<void> {
  await page.getByLabel("Name", { exact: true }).fill(name);
  await page.getByLabel("Logged in seconds ago").fill(age);
  await page.getByLabel("Answer by POST").setChecked(post);
  await page.getByRole("button", { name: "Allow", exact: true }).click();
  if (post) await page.getByRole("button", { name: "Continue" }).click();
}

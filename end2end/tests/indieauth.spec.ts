import { join } from "node:path";
import type { Page } from "@playwright/test";
import { PYPI } from "../support/app.ts";
import { test as base, expect } from "../support/fixtures.ts";
import { look } from "../support/look.ts";
import { change, press } from "../support/page.ts";
import { start, stop } from "../support/process.ts";

const SITE = join(import.meta.dirname, "../peers/python/authl_site.py");

/** The value is the URL of a site that runs Authl. */
const test = base.extend<{ authl: string }>({
  authl: async ({}, use) => {
    const site = await start([join(PYPI, "python"), "-B", SITE], /^http/, { env: {} });
    await use(site.line);
    await stop(site);
  },
});

const begin = (page: Page, authl: string, me: string) =>
  page.goto(`${authl}/begin?me=${encodeURIComponent(me)}`);
const result = async (page: Page) =>
  JSON.parse(await page.locator("pre").innerText()) as Record<string, string>;

test("Authl signs in a persona with its ticked profile, and then a private identifier", async ({
  page,
  hub,
  authl,
}) => {
  await begin(page, authl, hub.id("ada"));
  await look(page, "consent-indieauth");
  await press(page, "Allow once");
  expect(await result(page)).toMatchObject({
    me: hub.id("ada"),
    name: "Ada Løvlace",
    email: "ada+id@example.org",
  });

  await begin(page, authl, hub.url);
  await change(page);
  await page.getByRole("radio", { name: /nightowl/ }).check();
  await page.getByLabel("Use a private OpenID").check();
  await page.locator("[name=release][value=email]").uncheck();
  await press(page, "Always allow");
  const { me, email } = await result(page);
  expect([me.startsWith(`${hub.url}/p/`), email]).toEqual([true, undefined]);
  await begin(page, authl, me);
  expect(await result(page)).toMatchObject({ me });
});

test("a personal site with the persona's tags passes the check, and signs in at Authl", async ({
  page,
  hub,
  authl,
}) => {
  await page.goto(`${hub.url}/personas/nightowl`);
  await page.getByText("Use your own site as your OpenID").click();
  const head = await page.locator(".copyable code", { hasText: "<link" }).innerText();
  await fetch(`${authl}/publish`, { method: "POST", body: new URLSearchParams({ head }) });
  await page.getByLabel("Address of your page").fill(`${authl}/me`);
  await press(page, "Check my page");
  await expect(page.locator("h1")).toHaveText("Your page is set up correctly");
  await expect(page.locator("main")).toContainText("IndieAuth: the page names this hub and this persona.");

  await begin(page, authl, `${authl}/me`);
  await press(page, "Always allow");
  expect(await result(page)).toMatchObject({ me: `${authl}/me`, email: "owl@example.net" });
});

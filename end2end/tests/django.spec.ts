import type { Page } from "@playwright/test";
import { type App, test } from "../support/app.ts";
import { startDjango } from "../support/django.ts";
import { expect } from "../support/fixtures.ts";
import { MAX, ZOE, expectAllowRefused, joinUnconfirmed, joinVouched } from "../support/member.ts";
import { press } from "../support/page.ts";

// mozilla-django-oidc finds an account by its address, in any case, and ignores `email_verified`.
const ZOES_ADDRESSES = [ZOE.email, "Zoe@Example.ORG"];

/** Signs in by one button, and checks which of Django's accounts the member got. */
async function enter(page: Page, app: App, account: string): Promise<void> {
  await page.goto(app.url);
  await press(page, "Always allow");
  await expect(page.getByRole("heading")).toHaveText(account);
}

async function expectZoesAddressRefused(page: Page, app: App): Promise<void> {
  for (const address of ZOES_ADDRESSES) {
    await page.goto(app.url);
    await page.locator("input[name=email]").fill(address);
    await expectAllowRefused(page, app.hub);
  }
}

test("a member who types another's confirmed address does not get that other's Django account", async ({
  page,
  app,
}) => {
  await startDjango(app);
  await joinVouched(page, app.hub, ZOE);
  await enter(page, app, `Account 1: ${ZOE.email}`);

  await joinUnconfirmed(page, app.hub, { ...MAX, email: ZOE.email });
  await page.goto(app.url);
  await expectAllowRefused(page, app.hub);
  app.hub.run("persona", "set", "max", "email=");
  await expectZoesAddressRefused(page, app);
  await expect(page.locator("main")).toContainText("Ask an admin to vouch for");

  app.hub.run("persona", "set", "max", `email=${MAX.email}`);
  app.hub.run("user", "vouch", "max", MAX.email);
  await enter(page, app, `Account 2: ${MAX.email}`);
});

test("where Django takes unconfirmed addresses, an address stays with the first member who gave it", async ({
  page,
  app,
}) => {
  await startDjango(app, "--email", "any");
  await joinUnconfirmed(page, app.hub, ZOE);
  await enter(page, app, `Account 1: ${ZOE.email}`);

  await joinUnconfirmed(page, app.hub, { ...MAX, email: ZOE.email });
  await expectZoesAddressRefused(page, app);

  await page.locator("input[name=email]").fill(MAX.email);
  await press(page, "Always allow");
  await expect(page.getByRole("heading")).toHaveText(`Account 2: ${MAX.email}`);
});

import type { Server } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import type { Page } from "@playwright/test";
import { test as base, skipWithout } from "../support/app.ts";
import { expect } from "../support/fixtures.ts";
import { PASSWORD } from "../support/hub.ts";
import { look } from "../support/look.ts";
import { ZOE, expectAllowRefused, joinUnconfirmed, joinVouched } from "../support/member.ts";
import { OAUTH2_PROXY, startProxy, startUpstream } from "../support/oauth2-proxy.ts";
import { press } from "../support/page.ts";

skipWithout(OAUTH2_PROXY);

const test = base.extend<{ upstream: Server }>({
  upstream: async ({}, use) => {
    const upstream = await startUpstream();
    await use(upstream);
    upstream.close();
    upstream.closeAllConnections();
  },
});

/** The headers that reached the app behind the proxy. */
const forwarded = async (page: Page): Promise<unknown> => JSON.parse(await page.locator("pre").innerText());

/**
 * Waits until the proxy is due to refresh, and sends requests at once, as a page with pictures does.
 * Returns the access token that each one brought to the app, or null where the proxy asked for a new sign-in.
 */
async function refreshInParallel(page: Page, count: number): Promise<(string | null)[]> {
  // The proxy counts a session's age in whole seconds.
  await sleep(2100);
  return page.evaluate((length) => {
    const send = async (_: unknown, index: number) => {
      const response = await fetch(`/picture/${index}`, { redirect: "manual", cache: "no-store" });
      if (!response.ok) return null;
      return ((await response.json()) as Record<string, string>)["x-forwarded-access-token"];
    };
    return Promise.all(Array.from({ length }, send));
  }, count);
}

test("oauth2-proxy passes on an invited member's handle, address and role", async ({
  page,
  app,
  upstream,
}) => {
  app.hub.run("group", "add", "staff");
  await startProxy(app, upstream, { hubFlags: ["--claim", "staff:roles=editor"] });
  await joinVouched(page, app.hub, ZOE, "staff");
  await page.goto(`${app.url}/notes`);
  await press(page, "Always allow");
  await expect(page).toHaveURL(`${app.url}/notes`);
  expect(await forwarded(page)).toMatchObject({
    "x-forwarded-preferred-username": "zoe",
    "x-forwarded-email": ZOE.email,
    "x-forwarded-groups": "editor",
  });
});

test("on a phone, an invited member is inside the app after two forms, and finds it again", async ({
  page,
  app,
  upstream,
}) => {
  await startProxy(app, upstream, {});
  const person = ["--email", ZOE.email, "--fullname", ZOE.fullname, "--vouch"];
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto(app.hub.run("invite", "add", ...person, "--app", "oauth2-proxy"));
  await page.getByLabel("Username").fill("zoe");
  await page.locator("#password").fill(PASSWORD);
  await press(page, "Make account");
  await expect(page.getByRole("button", { name: "Always allow" })).toBeInViewport({ ratio: 1 });
  await press(page, "Always allow");
  expect(await forwarded(page)).toMatchObject({ "x-forwarded-email": ZOE.email });

  await page.goto(app.hub.url);
  await expect(page.locator(".tile")).toContainText("Knows you as zoe");
  await page.locator(".tile").click({ position: { x: 20, y: 20 } });
  expect(await forwarded(page)).toMatchObject({ "x-forwarded-preferred-username": "zoe" });
});

test("parallel refreshes by oauth2-proxy all get working tokens, and keep its session", async ({
  page,
  app,
  upstream,
}) => {
  await startProxy(app, upstream, { proxyFlags: ["--cookie-refresh=1s", "--pass-access-token"] });
  await joinVouched(page, app.hub, ZOE);
  await page.goto(app.url);
  await press(page, "Always allow");
  await forwarded(page);

  // The proxy goes on with its old token when a refresh fails, so each token must be new and must work.
  const seen = new Set<string | null>();
  for (let round = 0; round < 3; round++) {
    const tokens = await refreshInParallel(page, 6);
    expect(tokens.filter((token) => token === null || seen.has(token))).toEqual([]);
    for (const token of tokens) {
      seen.add(token);
      const headers = { authorization: `Bearer ${token}` };
      expect((await fetch(`${app.hub.url}/connect/userinfo`, { headers })).status).toBe(200);
    }
  }
  // One token for each round would mean that no refresh token was sent twice.
  expect(seen.size).toBeGreaterThan(3);
});

test("a member with no confirmed address is told to ask an admin, and enters oauth2-proxy once vouched for", async ({
  page,
  app,
  upstream,
}) => {
  await startProxy(app, upstream);
  await joinUnconfirmed(page, app.hub, ZOE);
  await page.goto(app.url);
  await expect(page.locator("main")).toContainText("Ask an admin to vouch for");
  await look(page, "consent-unconfirmed");
  await expectAllowRefused(page, app.hub);

  app.hub.run("user", "vouch", "zoe", ZOE.email);
  await page.goto(app.url);
  await press(page, "Always allow");
  expect(await forwarded(page)).toMatchObject({ "x-forwarded-email": ZOE.email });
});

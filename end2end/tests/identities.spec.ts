import type { Page } from "@playwright/test";
import { expect, test } from "../support/fixtures.ts";
import { Hub, fillLogin } from "../support/hub.ts";
import { allow, link, logInWith, logOut } from "../support/outside.ts";
import { decide } from "../support/site.ts";
import { change } from "../support/page.ts";

const loggedInAs = (page: Page, name: string | RegExp) =>
  expect(page.locator("header .account")).toHaveText(name);

for (const javaScriptEnabled of [true, false]) {
  test.describe(`with scripts ${javaScriptEnabled ? "on" : "off"}`, () => {
    test.use({ javaScriptEnabled });

    test("an identity is linked, copied from, logged in with, and unlinked", async ({
      page,
      hub,
      providers,
    }) => {
      await link(page, hub, ` ${providers.python.replace("http://", "")} `);
      await allow(page, { post: true });
      await expect(page.getByRole("heading", { level: 1 })).toHaveText(`${providers.python}/id/grace`);
      await expect(
        page.getByRole("group", { name: "What the provider sent" }).getByRole("checkbox"),
      ).toHaveCount(4);
      await page.getByRole("radio", { name: "nightowl" }).check();
      await expect(page.getByText("In place of owl@example.net")).toBeVisible();
      await page.getByRole("checkbox", { name: /Last name/ }).check();
      await page.getByRole("checkbox", { name: /Country/ }).check();
      await page.getByRole("button", { name: "Copy the ticked values" }).click();
      await expect(page.getByRole("status")).toHaveText("The values were copied.");
      await page.goto(`${hub.url}/personas/nightowl`);
      for (const [label, value] of Object.entries({
        "Last name": "Höpper",
        Country: "United States",
        Email: "owl@example.net",
      })) {
        await expect(page.getByLabel(label, { exact: true })).toHaveValue(value);
      }

      await logOut(page, hub);
      await logInWith(page, hub, `${providers.python}/id/grace`);
      await allow(page, { age: "0" });
      await loggedInAs(page, "ada");
      await page.goto(`${hub.url}/identities`);
      await page.getByRole("button", { name: /^Unlink/ }).click();
      await expect(page.getByText("No linked accounts yet")).toBeVisible();
      await logOut(page, hub);
      await logInWith(page, hub, providers.python);
      await allow(page);
      await expect(page.getByRole("alert")).toContainText("No account here is linked to");
    });
  });
}

test("OpenID4Java, a 1.1 provider and a Steam-shaped one are ways in", async ({ page, hub, providers }) => {
  for (const [typed, answer, shown] of [
    [`${providers.java}/id/duke`, async () => {}, "duke+1@example.org"],
    [`${providers.python}/old/grace`, () => allow(page), "grace@example.org"],
    [
      `${providers.steam}/openid`,
      () => page.getByRole("link", { name: "Sign in" }).click(),
      "/openid/id/76561197960287930",
    ],
  ] as const) {
    await link(page, hub, typed);
    await answer();
    await expect(page.getByRole("status")).toContainText("The account is linked");
    await expect(page.getByText(shown)).toBeVisible();
    await logOut(page, hub);
    await logInWith(page, hub, typed);
    await answer();
    await loggedInAs(page, "ada");
    // None of these says when the person logged in, and the next link needs a recent login.
    await logOut(page, hub);
    await hub.logIn(page);
  }
});

test("a refusal or a blocking provider is reported as such, and links nothing", async ({
  page,
  hub,
  providers,
}) => {
  await link(page, hub, providers.python);
  await page.getByRole("button", { name: "Deny" }).click();
  await expect(page.getByRole("alert")).toContainText("cancelled at the provider");
  await link(page, hub, `${providers.steam}/openid`);
  await page.getByRole("link", { name: "Block" }).click();
  await expect(page.getByRole("alert")).toContainText("status 403; it may be down, or blocking");
  await page.getByRole("link", { name: "Go back" }).click();
  await expect(page.getByText("No linked accounts yet")).toBeVisible();
});

for (const [how, cause] of Object.entries({
  empty: "No OpenID provider was found",
  loop: "redirects more than 10 times",
  doctype: "DOCTYPE",
  endless: "larger than 1 MiB",
  stall: "did not answer in time",
  drip: "did not answer in time",
})) {
  test(`an identifier whose page is broken (${how}) gets its cause within the limit`, async ({
    page,
    hub,
    providers,
  }) => {
    const [typed, start] = [`${providers.steam}/broken/${how}`, Date.now()];
    await link(page, hub, typed);
    await expect(page.getByLabel("OpenID", { exact: true })).toHaveAccessibleDescription(new RegExp(cause));
    await expect(page.getByLabel("OpenID", { exact: true })).toHaveValue(typed);
    expect(Date.now() - start).toBeLessThan(14_500);
  });
}

test("an answer counts only in the browser and account that asked, and an identity has one account", async ({
  page,
  browser,
  hub,
  providers,
}) => {
  hub.run("user", "add", "other", "--password-stdin");
  const other = await browser.newPage();
  await hub.logIn(other, "other");
  await link(other, hub, `${providers.steam}/openid`);
  const answer = (await other.getByRole("link", { name: "Sign in" }).getAttribute("href"))!;
  await page.goto(answer);
  await expect(page.getByRole("alert")).toContainText("another browser");
  await other.goto(answer);
  await expect(other.getByRole("status")).toContainText("linked");
  await other.close();

  await link(page, hub, `${providers.steam}/openid`);
  await page.getByRole("link", { name: "Sign in" }).click();
  await expect(page.getByRole("alert")).toContainText("linked to another account");

  await link(page, hub, providers.python);
  const tab = await page.context().newPage();
  await logOut(tab, hub);
  await hub.logIn(tab, "other");
  await allow(page);
  await expect(page.getByRole("alert")).toContainText("no longer logged in to the account that began this");
});

test("the hub's own identities cannot be linked, under any name", async ({ page, hub, sites }) => {
  await link(page, hub, hub.id("ada"));
  await expect(page.getByRole("alert")).toContainText("provided by this hub itself");
  const alias = hub.url.replace("localhost", "127.0.0.1");
  const head = `<link rel=openid.server href=${alias}/openid><link rel=openid.delegate href=${hub.id("ada")}>`;
  await link(page, hub, `${sites.python.url}/me?head=${encodeURIComponent(head)}`);
  await page.waitForURL(`${alias}/login?**`);
  await page.goto(page.url().replace(alias, hub.url));
  await fillLogin(page);
  await page.getByRole("button", { name: "Allow once" }).click();
  await expect(page.getByRole("alert")).toContainText("provided by this hub itself");
});

test("an unsolicited assertion logs nobody in until the person confirms", async ({
  page,
  hub,
  providers,
}) => {
  const identity = `${providers.java}/id/duke`;
  await link(page, hub, identity);
  await expect(page.getByRole("status")).toContainText("linked");
  await logOut(page, hub);
  const request = {
    ns: "http://specs.openid.net/auth/2.0",
    mode: "checkid_setup",
    claimed_id: identity,
    identity,
    realm: `${hub.url}/`,
    return_to: `${hub.url}/identities/return`,
  };
  await page.goto(
    `${providers.java}/openid?${Object.entries(request)
      .map(([key, value]) => `openid.${key}=${encodeURIComponent(value)}`)
      .join("&")}`,
  );
  await expect(page.getByText("sent you here unasked")).toBeVisible();
  expect((await page.request.get(`${hub.url}/sites`, { maxRedirects: 0 })).status()).toBe(303);
  await page.getByRole("button", { name: "Log in" }).click();
  await loggedInAs(page, "ada");
});

test("an outside login serves a waiting site, and is recent only with a fresh time", async ({
  page,
  hub,
  providers,
  sites,
}) => {
  await link(page, hub, providers.python);
  await allow(page);
  await expect(page.getByRole("status")).toContainText("linked");
  await logOut(page, hub);

  await sites.python.begin(page, hub.url, { max_auth_age: 3600 });
  for (const age of ["", "900"]) {
    await logInWith(page, null, providers.python);
    await expect(page.getByText("Asked for a fresh login")).toBeVisible();
    await allow(page, { age });
    await expect(page.getByText("did not say when you last logged in")).toBeVisible();
  }
  await logInWith(page, null, providers.python);
  await allow(page, { age: "100" });
  const { identifier, authTime } = await decide(page, "once");
  expect(identifier).toBe(hub.id("ada"));
  expect(Date.now() - Date.parse(authTime!)).toBeGreaterThanOrEqual(100_000);
});

test("a partner's people join without an invite, and the list can be the only one", async ({
  page,
  emptyHub: hub,
  providers,
}) => {
  hub.run("partner", "add", "localhost");
  await logInWith(page, hub, providers.python);
  await allow(page);
  await expect(page.getByRole("alert")).toContainText("No account here is linked");
  hub.run("partner", "only", "on");
  await logInWith(page, hub, providers.python);
  await expect(page.getByRole("alert")).toContainText("only from its partner providers");
  await expect(page.getByLabel("OpenID", { exact: true })).toBeVisible();
  await expect(page.getByRole("button", { name: "Steam" })).toHaveCount(0);

  hub.run("partner", "add", providers.python);
  await logInWith(page, hub, providers.python);
  await allow(page);
  await loggedInAs(page, "grace");
});

test.describe("with open sign-up", () => {
  test.use({ settings: { HUB_SIGNUP: "open" } });

  test("an unknown identity makes an account, of which it stays the last way in", async ({
    page,
    emptyHub: hub,
    providers,
    sites,
  }) => {
    hub.addAda();
    await sites.python.begin(page, hub.url, {
      required: ["nickname", "email", "fullname", "dob"],
      max_auth_age: 0,
    });
    await logInWith(page, null, providers.python);
    await allow(page, { name: "ada" });
    const { identifier, sreg } = await decide(page, "once");
    expect(identifier).toMatch(/\/u\/ada-\d{6}$/);
    expect(sreg).toEqual({ nickname: "Ada", email: "grace@example.org", fullname: "Höpper" });
    await page.goto(`${hub.url}/identities`);
    await page.getByRole("button", { name: /^Unlink/ }).click();
    await expect(page.getByRole("alert")).toContainText("your last way in");
  });

  test("a member who logs in again with an unknown identity gets no second account", async ({
    page,
    hub,
    providers,
  }) => {
    await page.goto(`${hub.url}/login?fresh`);
    await logInWith(page, null, providers.python);
    await allow(page);
    await expect(page.getByRole("alert")).toContainText("you are logged in as ada");
  });

  test("two hubs sign in to each other", async ({ page, hub }) => {
    const other = await Hub.start({ HUB_SIGNUP: "open" }, "127.0.0.1");
    try {
      await logInWith(page, other, hub.id("nightowl"));
      await expect(page.getByText("Verified return address")).toBeVisible();
      await change(page);
      await page.getByRole("checkbox", { name: /Email/ }).check();
      await page.getByRole("button", { name: "Always allow" }).click();
      await loggedInAs(page, /^member-\d{6}$/);

      await link(page, hub, other.url);
      await change(page);
      await page.getByRole("checkbox", { name: /Email/ }).check();
      await page.getByRole("button", { name: "Always allow" }).click();
      await expect(page.getByRole("checkbox", { name: /owl@example.net/ })).toBeVisible();
      await logOut(page, hub);
      await logInWith(page, hub, other.url);
      await loggedInAs(page, "ada");
    } finally {
      await other.stop();
    }
  });
});

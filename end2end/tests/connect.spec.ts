import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { startApache } from "../support/apache.ts";
import { test as base, expect } from "../support/fixtures.ts";
import { type Hub, fillLogin } from "../support/hub.ts";
import { look } from "../support/look.ts";
import { link, logInWith } from "../support/outside.ts";
import { change, press } from "../support/page.ts";
import { addPasskey } from "../support/passkey.ts";
import { start, stop } from "../support/process.ts";
import { decide, python, result } from "../support/site.ts";

interface Outcome {
  claims: Record<string, unknown>;
  userinfo: Record<string, unknown>;
  idToken: string;
}

/** The URL of the app on Authlib. */
const test = base.extend<object, { app: string }>({
  app: [
    async ({}, use) => {
      const app = await start(python("connect_app.py"), /^http/);
      await use(app.line);
      await stop(app);
    },
    { scope: "worker" },
  ],
});

const outcome = async (page: Page) => (await result(page)) as unknown as Outcome;

/** Registers the app on Authlib, and gives a function that begins a sign-in there. */
function register(page: Page, hub: Hub, app: string, method: string, ...options: string[]) {
  const { client_id, client_secret } = hub.addClient(
    "Forum",
    "--redirect-uri",
    `${app}/callback`,
    ...options,
  );
  const client = { issuer: hub.url, client_id, method, ...(client_secret && { client_secret }) };
  return (request: Record<string, string>) =>
    page.goto(
      `${app}/login?${new URLSearchParams({ ...client, scope: "openid profile email", ...request }).toString()}`,
    );
}

test("Apache signs a member in as the chosen persona, and logs them out", async ({ page, emptyHub: hub }) => {
  hub.addAda();
  const apache = await startApache(hub, "openid profile email");
  try {
    await page.goto(`${apache.url}/page.html`);
    await expect(page.getByText("to go on to Wiki")).toBeVisible();
    await fillLogin(page);
    await change(page);
    await page.getByRole("radio", { name: "nightowl" }).check();
    await press(page, "Always allow");
    const { id_token, userinfo } = await apache.session(page);
    expect(userinfo).toEqual({
      sub: id_token.sub,
      preferred_username: "nightowl",
      profile: hub.id("nightowl"),
      updated_at: expect.any(Number),
      email: "owl@example.net",
      email_verified: false,
    });
    await page.goto(`${apache.url}/callback?logout=${encodeURIComponent(`${apache.url}/bye.html`)}`);
    await look(page, "logout-app");
    await press(page, "Log out");
    await expect(page.getByRole("heading")).toHaveText("Goodbye");
    await page.goto(`${apache.url}/page.html`);
    await fillLogin(page);
    expect((await apache.session(page)).id_token.sub).toBe(id_token.sub);
    await page.goto(hub.url);
    await look(page, "home-app");
  } finally {
    await apache.stop();
  }
});

test("somebody who has only Steam joins and reaches Apache in one pass, with their verified identity", async ({
  page,
  emptyHub: hub,
  providers,
}) => {
  hub.run("partner", "add", providers.steam);
  const apache = await startApache(hub, "openid profile linked");
  try {
    await page.goto(`${apache.url}/page.html`);
    await logInWith(page, null, `${providers.steam}/openid`);
    await page.getByRole("link", { name: "Sign in" }).click();
    await change(page);
    await page.getByRole("checkbox", { name: /Linked account/ }).check();
    await press(page, "Always allow");
    const { id_token, userinfo } = await apache.session(page);
    expect(id_token.amr).toEqual(["fed"]);
    // This is not Steam's own host, so there is no steam_id.
    expect(userinfo).toEqual({
      sub: id_token.sub,
      preferred_username: expect.stringMatching(/^member-/),
      profile: expect.any(String),
      updated_at: expect.any(Number),
      linked_identities: [`${providers.steam}/openid/id/76561197960287930`],
    });
  } finally {
    await apache.stop();
  }
});

for (const [method, alg, mode, ...options] of [
  ["client_secret_basic", "RS256", "query"],
  ["client_secret_post", "ES256", "form_post"],
  ["none", "RS256", "query", "--public"],
]) {
  test(`Authlib signs in by ${method}, ${alg} and ${mode}, refreshes and revokes, across a rotation`, async ({
    page,
    hub,
    app,
  }) => {
    const begin = register(page, hub, app, method, "--algorithm", alg, ...options);
    const request = { scope: "openid profile email offline_access", response_mode: mode };
    await begin(request);
    await change(page);
    await page.getByRole("checkbox", { name: /Keep access/ }).check();
    await press(page, "Always allow");
    const expected = {
      alg,
      method: mode === "query" ? "GET" : "POST",
      userinfo: { name: "Ada Løvlace", email: "ada+id@example.org" },
      afterRevoking: 401,
    };
    const first = await outcome(page);
    expect(first).toMatchObject(expected);
    hub.run("rotate-keys");
    await begin({ ...request, prompt: "none", id_token_hint: first.idToken });
    expect(await outcome(page)).toMatchObject({ ...expected, claims: { sub: first.claims.sub } });
  });
}

test("an app that asks for a passkey gets a step-up, and is told how the member logged in", async ({
  page,
  hub,
  app,
}) => {
  await addPasskey(page, hub);
  await register(page, hub, app, "client_secret_basic")({ acr_values: "phr" });
  await press(page, "Use a passkey");
  await press(page, "Allow once");
  expect((await outcome(page)).claims).toMatchObject({ acr: "phr", amr: ["pop", "mfa"] });
});

test("a linked identity is put on a persona, outlasts an edit, and goes with its link", async ({
  page,
  hub,
  app,
  providers,
  sites,
}) => {
  const identifier = `${providers.steam}/openid/id/76561197960287930`;
  await link(page, hub, `${providers.steam}/openid`);
  await page.getByRole("link", { name: "Sign in" }).click();
  await page.getByLabel("On ada").check();
  await press(page, "Save");
  await expect(page.getByRole("status")).toHaveText("Saved.");
  await look(page, "identity-verified");
  await page.goto(`${hub.url}/personas/ada`);
  await press(page, "Save");
  await page.getByRole("status").waitFor();
  hub.run("persona", "set", "ada", "city=Oslo");
  const type = "urn:openid-hub:verified-identity";
  await sites.python.begin(page, hub.url, { ax: [type] });
  await change(page);
  await page.getByRole("checkbox", { name: /Linked account/ }).check();
  expect((await decide(page, "once")).ax).toEqual({ [type]: [identifier] });
  const begin = register(page, hub, app, "client_secret_basic");
  await begin({ scope: "openid linked" });
  await change(page);
  await page.getByRole("checkbox", { name: /Linked account/ }).check();
  await press(page, "Always allow");
  expect((await outcome(page)).userinfo.linked_identities).toEqual([identifier]);
  await page.goto(`${hub.url}/identities`);
  await page.getByRole("button", { name: /^Unlink/ }).click();
  await page.getByRole("status").waitFor();
  await begin({ scope: "openid linked" });
  expect(Object.keys((await outcome(page)).userinfo)).toEqual(["sub"]);
});

test("an admin adds an app on the page, and a browser app uses what it shows across origins", async ({
  page,
  hub,
  app,
}) => {
  hub.run("user", "promote", "ada");
  await page.goto(`${hub.url}/admin/clients`);
  await page.getByLabel("Name", { exact: true }).fill("Photos");
  // The form begins with confirmed addresses only.
  hub.run("user", "vouch", "ada", "ada+id@example.org");
  await page.getByLabel("Redirect URIs", { exact: true }).fill("photos.example/back");
  await press(page, "Add app");
  await expect(page.getByRole("alert")).toContainText("is not a whole URL");
  await look(page, "admin-apps");
  await page.getByLabel("Redirect URIs", { exact: true }).fill(` ${app}/back \n\n`);
  await press(page, "Add app");
  const shown = (name: string) => page.getByRole("group", { name, exact: true }).locator("code").innerText();
  const [client_id, client_secret, discovery] = [
    await shown("Client ID"),
    await shown("Client secret"),
    await shown("Discovery URL"),
  ];
  await look(page, "admin-app");
  await page.getByLabel("Logo (PNG").setInputFiles({
    name: "logo.png",
    mimeType: "image/png",
    buffer: readFileSync(join(import.meta.dirname, "../../docs/images/home.png")),
  });
  await press(page, "Save");
  await page.getByRole("status").waitFor();

  const redirect_uri = `${app}/back`;
  await page.goto(
    `${hub.url}/connect/authorize?${new URLSearchParams({ client_id, redirect_uri, response_type: "code", scope: "openid profile email groups offline_access" }).toString()}`,
  );
  await expect(page.locator("img.logo")).toBeVisible();
  await change(page);
  await expect(page.getByRole("checkbox", { name: /Date of birth/ })).toBeHidden();
  await look(page, "consent-app");
  await page.getByText("more optional details").click();
  await expect(page.getByRole("checkbox", { name: /Date of birth/ })).toBeVisible();
  await press(page, "Allow once");
  await result(page);
  const email = await page.evaluate(
    async ({ discovery, ...client }) => {
      const json = async (url: string, init?: RequestInit) =>
        (await (await fetch(url, init)).json()) as Record<string, string>;
      const { token_endpoint, userinfo_endpoint, jwks_uri } = await json(discovery);
      await json(jwks_uri);
      const body = new URLSearchParams({
        ...client,
        grant_type: "authorization_code",
        code: new URLSearchParams(location.search).get("code")!,
      });
      const { access_token } = await json(token_endpoint, { method: "POST", body });
      return (await json(userinfo_endpoint, { headers: { authorization: `Bearer ${access_token}` } })).email;
    },
    { discovery, client_id, client_secret, redirect_uri },
  );
  expect(email).toBe("ada+id@example.org");
});

test("the playground shows one set of ticks as SReg, AX and claims", async ({ page, hub }) => {
  hub.run("persona", "set", "ada", "gender=f", "firstname=Ada");
  await page.goto(`${hub.url}/playground`);
  await page.getByRole("link", { name: "Connect mode" }).click();
  await press(page, "Sign in by Connect");
  await change(page);
  for (const name of [/Gender/, /First name/]) await page.getByRole("checkbox", { name }).check();
  await page.getByRole("checkbox", { name: /Email/ }).uncheck();
  await press(page, "Allow once");
  const cells = (name: string) => page.getByRole("row", { name: new RegExp(`^${name}`) }).getByRole("cell");
  await expect(cells("Gender")).toHaveText([
    "sreg.genderF",
    "http://axschema.org/person/genderF",
    'gender"female"',
  ]);
  await expect(cells("First name").first()).toHaveText("Not carried");
  await expect(page.locator("main")).not.toContainText("example.org");
  await look(page, "playground-connect");
  await press(page, "Replay");
  await expect(page.locator("#result").getByRole("status")).toContainText("used before");
});

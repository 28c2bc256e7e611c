import type { Page } from "@playwright/test";
import { expect, test } from "../support/fixtures.ts";
import type { Hub } from "../support/hub.ts";
import { fillLogin } from "../support/hub.ts";
import { look } from "../support/look.ts";
import { allow } from "../support/outside.ts";
import { press } from "../support/page.ts";

async function example(page: Page, hub: Hub, name: string): Promise<void> {
  await page.goto(`${hub.url}/playground`);
  await page.getByRole("button", { name }).click();
}

async function compose(
  page: Page,
  hub: Hub,
  identifier: string,
  choices: Record<string, string> = {},
): Promise<void> {
  await page.goto(`${hub.url}/playground`);
  await page.getByLabel("Identifier").fill(identifier);
  for (const [label, value] of Object.entries(choices))
    await page.getByLabel(label, { exact: true }).selectOption(value);
  await page.getByRole("button", { name: "Send the request" }).click();
}

async function open(page: Page, title: string) {
  const step = page.locator(".sequence li", { has: page.locator("summary strong", { hasText: title }) });
  await step.locator("summary").first().click();
  return step;
}

/** Changes a field of the run's answer, and checks which checks then fail. */
async function cheat(page: Page, field: string, value: string, checks: string[]): Promise<void> {
  await page.getByLabel("Field").selectOption(field);
  await page.getByLabel("New value").fill(value);
  await press(page, "Change a field");
  await expect(page.locator("#result h3")).toContainText(field);
  await expect(failed(page)).toHaveText(checks);
}

/** Fetches and stores by Attribute Exchange, and compares the protocols, with every default untouched. */
async function showAttributeExchange(page: Page, hub: Hub): Promise<void> {
  await example(page, hub, "Fetch attributes");
  await press(page, "Allow once");
  await expect(rows(page)).toHaveText([
    /Email.*axschema.org\/contact\/email.*released robin@example.org, r.sample@example.net/,
    /Full name.*released Robin Sample/,
    /Website.*released https:\/\/robin.example/,
  ]);
  await expect(await open(page, "Consent")).toContainText("released: Email, Full name and Website");
  await expect(await open(page, "Response")).toContainText("Full name: a value of this attribute");
  await cheat(page, "op_endpoint", "nonsense", ["Discovery"]);

  await example(page, hub, "Store an attribute");
  await press(page, "Allow once");
  await expect(rows(page)).toHaveText([/Favourite colour.*AX storekept teal/]);

  await page.goto(`${hub.url}/playground`);
  await page.getByRole("link", { name: "Connect mode" }).click();
  await press(page, "Sign in by Connect");
  await page.getByRole("checkbox", { name: /Date of birth/ }).uncheck();
  await press(page, "Allow once");
  await expect(rows(page).filter({ hasText: "Nickname" }).getByRole("cell")).toHaveText([
    "sreg.nicknameRobin",
    "http://axschema.org/namePerson/friendlyRobin",
    'nickname"Robin"',
  ]);
  await expect(page.locator("main")).not.toContainText("1990-04-23");
  await expect(await open(page, "Tokens")).toContainText("The secret behind the challenge");
  await cheat(page, "id_token.aud", "wiki", ["Signature", "Audience"]);
  await press(page, "Replay");
  await expect(failed(page)).toHaveText(["Code"]);
}

const rows = (page: Page) => page.locator("tbody tr");
const failed = (page: Page) => page.locator("#result li", { hasText: "failed" }).locator("strong");
const verdict = (page: Page) => page.getByRole("status").first();

for (const javaScriptEnabled of [true, false]) {
  test.describe(`with scripts ${javaScriptEnabled ? "on" : "off"}`, () => {
    test.use({ javaScriptEnabled });

    test("a newcomer's first run shows eight steps, and each way of cheating is caught", async ({
      page,
      emptyHub: hub,
    }) => {
      hub.addAda();
      await page.goto(`${hub.url}/playground`);
      await fillLogin(page);
      await page.getByRole("button", { name: "A first sign-in" }).click();
      await expect(page.getByRole("heading", { level: 1 })).toContainText("Playground (OpenID 2.0)");
      await press(page, "Allow once");

      await expect(verdict(page)).toHaveText(`Verified: ${hub.id("ada")}`);
      await expect(page.locator(".sequence summary strong")).toHaveText([
        /Identifier/,
        /Normalization/,
        /Discovery/,
        /Association/,
        /Request/,
        /Consent/,
        /Response/,
        /Verification/,
      ]);
      await expect(await open(page, "Discovery")).toContainText(`<URI>${hub.url}/openid</URI>`);
      await expect(await open(page, "Association")).toContainText("enc_mac_key:(masked)");
      const response = await open(page, "Response");
      await expect(response.getByRole("term").filter({ hasText: /openid\.(sreg\.email|sig)\b/ })).toHaveText([
        "openid.sreg.email signed",
        "openid.sig",
      ]);
      await expect((await open(page, "Verification")).locator(".badge")).toHaveText(Array(4).fill("passed"));
      await expect(rows(page)).toHaveText([
        /nickname.*released Ada/,
        /email.*released/,
        /fullname.*optional.*withheld/,
      ]);

      await cheat(page, "return_to", "https://other.example/", ["Return URL"]);
      await cheat(page, "claimed_id", hub.id("nightowl"), ["Discovery"]);
      await cheat(page, "sreg.email", "admin@example.org", ["Signature"]);
      await press(page, "Replay");
      await expect(failed(page)).toHaveText(["Nonce"]);
    });
  });
}

test("a new member shows attribute exchange with the sample persona", async ({ page, emptyHub: hub }) => {
  hub.run("user", "add", "zoe", "--password-stdin");
  await hub.logIn(page, "zoe");
  await showAttributeExchange(page, hub);
  const data = await (await page.request.get(`${hub.url}/security/data`)).text();
  expect(data).toContain("zoe");
  expect(data).not.toMatch(/robin|teal/i);

  await page.getByRole("link", { name: "Change and run again" }).click();
  await page.getByLabel("One of my personas").check();
  await look(page, "playground-connect-form");
  await press(page, "Sign in by Connect");
  await expect(page.getByRole("heading", { level: 1 })).toContainText("Playground (Connect)");
  await press(page, "Cancel");
  await expect(verdict(page)).toContainText("refused at the provider");
});

test.describe("with scripts off", () => {
  test.use({ javaScriptEnabled: false });

  test("a visitor shows attribute exchange once an admin opens the playground", async ({ page, hub }) => {
    hub.run("user", "promote", "ada");
    await page.goto(`${hub.url}/playground`);
    await press(page, "Open to visitors");
    await expect(verdict(page)).toContainText("now open to visitors");
    await page.context().clearCookies();
    await showAttributeExchange(page, hub);
    await example(page, hub, "With no page");
    await expect(verdict(page)).toContainText("cannot answer without showing a page");
    await example(page, hub, "A first sign-in");
    await press(page, "Cancel");
    await expect(verdict(page)).toContainText("refused at the provider");
    expect(await page.context().cookies()).toEqual([]);
  });
});

test("the sample persona's pages are accessible", async ({ page, hub }) => {
  hub.run("user", "promote", "ada");
  await page.goto(`${hub.url}/playground`);
  await page.getByLabel("a sample persona").check();
  await look(page, "playground-admin");
  await page.getByRole("button", { name: "Fetch attributes" }).click();
  await page.getByRole("heading", { name: "as Robin?" }).waitFor();
  await look(page, "playground-sample-consent");
  await press(page, "Allow once");
  await verdict(page).waitFor();
  await look(page, "playground-sample-run");
  await page.goto(`${hub.url}/playground/sample?protocol=connect&scope=email&decision=once&release=email`);
  await cheat(page, "id_token.nonce", "x", ["Signature", "Nonce"]);
  for (const summary of await page.locator(".sequence li > details > summary").all()) await summary.click();
  await look(page, "playground-connect-open");
});

test("every example runs", async ({ page, hub }) => {
  hub.run("persona", "set", "ada", "email=a@example.org", "email=b@example.org");
  const always = () => page.getByRole("button", { name: "Always allow" }).click();
  await example(page, hub, "With no page");
  await expect(verdict(page)).toContainText("cannot answer without showing a page");

  await example(page, hub, "Fetch attributes");
  await always();
  await expect(rows(page)).toHaveText([/released a@example.org, b@example.org/, /withheld/, /withheld/]);
  await example(page, hub, "With no page");
  await expect(verdict(page)).toContainText("Verified");

  await example(page, hub, "Store an attribute");
  await expect(page.getByRole("checkbox", { name: /Now: no value.*New: teal/ })).not.toBeChecked();
  await page.getByRole("checkbox", { name: /teal/ }).check();
  await always();
  await expect(rows(page)).toHaveText([/AX storekept teal/]);

  await example(page, hub, "With no association");
  await always();
  await expect(await open(page, "Verification")).toContainText("is_valid:true");

  await example(page, hub, "With a fresh login");
  await fillLogin(page);
  await expect(await open(page, "Response")).toContainText("openid.pape.auth_time signed");
});

test("a run against another provider shows only its OpenID parts, and links nothing", async ({
  page,
  hub,
  providers,
}) => {
  for (const [path, Association] of [
    ["id", "HMAC-SHA1"],
    ["old", "none"],
  ]) {
    await compose(page, hub, `${providers.python}/${path}/grace`, { Association, Country: "required" });
    await allow(page, { post: path === "id" });
    await expect(verdict(page)).toHaveText(`Verified: ${providers.python}/${path}/grace`);
    await expect(rows(page).filter({ hasText: "country" })).toContainText("released us");
    await expect(await open(page, "Discovery")).toContainText(`href="${providers.python}/openid"`);
    expect(await page.content()).not.toContain("secret diary");
  }
  await page.getByRole("link", { name: "Change and run again" }).click();
  await expect(page.getByLabel("Association", { exact: true })).toHaveValue("none");

  await compose(page, hub, `${providers.java}/id/duke`, { Association: "none" });
  await expect(verdict(page)).toContainText("Verified");
  await compose(page, hub, `${providers.steam}/broken/doctype`);
  await expect(page.locator("details[open]")).toContainText(/3\. Discovery.*DOCTYPE/);
  await page.goto(`${hub.url}/identities`);
  await expect(page.getByText("No linked accounts yet")).toBeVisible();
});

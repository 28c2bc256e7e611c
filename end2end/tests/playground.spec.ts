import type { Page } from "@playwright/test";
import { expect, test } from "../support/fixtures.ts";
import type { Hub } from "../support/hub.ts";
import { fillLogin } from "../support/hub.ts";
import { allow } from "../support/outside.ts";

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
  const step = page.locator(".sequence li", { has: page.locator("summary", { hasText: title }) });
  await step.locator("summary").first().click();
  return step;
}

const rows = (page: Page) => page.locator("tbody tr");
const verdict = (page: Page) => page.getByRole("status").first();

for (const javaScriptEnabled of [true, false]) {
  test.describe(`with scripts ${javaScriptEnabled ? "on" : "off"}`, () => {
    test.use({ javaScriptEnabled });

    test("a newcomer's first run shows seven steps, and each way of cheating is caught", async ({
      page,
      emptyHub: hub,
    }) => {
      hub.addAda();
      await page.goto(hub.url);
      await page.getByRole("link", { name: "Open the playground" }).click();
      await fillLogin(page);
      await page.getByRole("button", { name: "A first sign-in" }).click();
      await expect(page.getByText(`${hub.url}/playground/`, { exact: true })).toBeVisible();
      await expect(page.getByText("Verified return address")).toBeVisible();
      await page.getByRole("button", { name: "Allow once" }).click();

      await expect(verdict(page)).toHaveText(`Verified: ${hub.id("ada")}`);
      await expect(page.locator(".sequence summary strong")).toHaveText([
        /Identifier/,
        /Normalization/,
        /Discovery/,
        /Association/,
        /Request/,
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

      const failed = page.locator("#result li", { hasText: "failed" });
      for (const [field, value, check] of [
        ["return_to", "https://other.example/", "Return URL"],
        ["claimed_id", hub.id("nightowl"), "Discovery"],
        ["sreg.email", "admin@example.org", "Signature"],
      ]) {
        await page.getByLabel("Field").selectOption(field);
        await page.getByLabel("New value").fill(value);
        await page.getByRole("button", { name: "Change a field" }).click();
        await expect(failed).toContainText(check);
      }
      await page.getByRole("button", { name: "Replay" }).click();
      await expect(failed).toContainText("Nonce");
    });
  });
}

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
  await expect(rows(page)).toHaveText([/some or all were keptoffered teal/]);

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
    await compose(page, hub, `${providers.python}/${path}/grace`, { Association, country: "required" });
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
  await expect(page.getByText("No linked identities yet")).toBeVisible();
});

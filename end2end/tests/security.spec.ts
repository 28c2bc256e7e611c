import { execFileSync } from "node:child_process";
import type { Page } from "@playwright/test";
import { expect, test } from "../support/fixtures.ts";
import { type Hub, PASSWORD, fillLogin } from "../support/hub.ts";
import { look } from "../support/look.ts";
import { allow, link, logInWith, logOut } from "../support/outside.ts";
import { decide, result } from "../support/site.ts";
import { account, press } from "../support/page.ts";
import { addPasskey, plugInAuthenticator } from "../support/passkey.ts";

/** Scans the QR code as an app would, and turns the second factor on. Gives the code of the next time step, and the recovery codes. */
async function enrol(page: Page, hub: Hub): Promise<{ next: string; codes: string[] }> {
  await page.goto(`${hub.url}/security`);
  await press(page, "Set up an app");
  const path = test.info().outputPath("qr.png");
  await page.getByRole("img", { name: "QR code" }).screenshot({ path });
  const secret = new URL(
    execFileSync("zbarimg", ["-q", "--raw", "--nodbus", path]).toString(),
  ).searchParams.get("secret")!;
  await expect(page.locator("code")).toHaveText(secret);
  const [now, next] = execFileSync("oathtool", ["--totp", "--base32", "--window=1", secret])
    .toString()
    .split("\n");
  await page.getByLabel("Code from the app").fill(`${now.slice(0, 3)} ${now.slice(3)}`);
  await press(page, "Turn on");
  await page.getByText("Keep these recovery codes").waitFor();
  return { next, codes: (await page.locator("code").innerText()).split("\n") };
}

async function enterCode(page: Page, code: string): Promise<void> {
  await page.getByLabel("Code", { exact: true }).fill(code);
  await page.getByLabel("Code", { exact: true }).press("Enter");
}

test("a passkey is added, named, used with no name, and becomes the only way in", async ({ page, hub }) => {
  const offer = page.getByText("A passkey is quicker and safer");
  await page.getByRole("link", { name: "Add a passkey" }).click();
  await expect(page.getByRole("button", { name: "Add a passkey" })).toBeVisible();
  await expect(offer).toBeVisible();
  await addPasskey(page, hub);
  for (const path of ["/", "/security"]) {
    await page.goto(hub.url + path);
    await expect(offer).toBeHidden();
  }
  await press(page, "Add a passkey");
  await expect(page.getByRole("alert")).toContainText("has a passkey for your account already");
  await page.getByLabel("Name of the passkey Laptop").fill("<b>Desk</b>");
  await press(page, "Rename Laptop");
  await expect(page.getByLabel("Name of the passkey <b>Desk</b>")).toBeVisible();
  await look(page, "security");
  await press(page, "Remove password");
  await expect(page.getByText("This account has no password.")).toBeVisible();

  await logOut(page, hub);
  await fillLogin(page);
  await expect(page.getByRole("alert")).toContainText("do not match");
  const sent = page.waitForRequest((request) => request.postData()?.includes("credential=") ?? false);
  await press(page, "Use a passkey");
  await expect(account(page)).toHaveText("ada");
  expect((await page.request.post(`${hub.url}/login`, { data: (await sent).postData() })).status()).toBe(403);

  await page.goto(`${hub.url}/security`);
  await press(page, "Remove <b>Desk</b>");
  await expect(page.getByRole("alert")).toContainText("your last way in");
  await page.goto(`${hub.url}/security`);
  await page.getByLabel("New password").fill(PASSWORD);
  for (const type of ["text", "password"]) {
    await press(page, "Show password");
    await expect(page.getByLabel("New password")).toHaveAttribute("type", type);
  }
  await press(page, "Set password");
  await press(page, "Remove <b>Desk</b>");
  await expect(page.getByRole("status")).toHaveText("Saved.");
  await logOut(page, hub);
  await press(page, "Use a passkey");
  await expect(page.getByRole("alert")).toContainText("does not know that passkey");
});

test("an account takes twenty passkeys, and says why not one more", async ({ page, hub }) => {
  const wipe = await plugInAuthenticator(page);
  for (let count = 0; count < 20; count++) {
    await page.goto(`${hub.url}/security`);
    await press(page, "Add a passkey");
    await expect(page.getByRole("status")).toHaveText("The passkey was added.");
    await wipe();
  }
  await press(page, "Add a passkey");
  await expect(page.getByRole("alert")).toContainText("at most 20 passkeys");
});

test("the first admin can begin with a passkey and no password", async ({ page, emptyHub: hub }) => {
  await plugInAuthenticator(page);
  await page.goto(hub.setupLink);
  await press(page, "Use a passkey instead");
  await expect(page.getByRole("alert")).toContainText("Enter a username first");
  await page.getByLabel("Username").fill("Grace");
  await press(page, "Use a passkey instead");
  await expect(account(page)).toHaveText("grace");
  await logOut(page, hub);
  await press(page, "Use a passkey");
  await expect(account(page)).toHaveText("grace");
});

test("a site that wants more gets a step-up where the account can give it, and always the truth", async ({
  page,
  hub,
  sites,
}) => {
  const begin = (immediate?: true) =>
    sites.python.begin(page, hub.url, { policy: "phishing-resistant", ...(immediate && { immediate }) });
  await begin();
  expect((await decide(page, "always")).policies).toEqual([]);
  await addPasskey(page, hub);
  // An answer with no page does not show that the account now has a passkey.
  await begin(true);
  expect(await result(page)).toMatchObject({ status: "success", policies: [] });
  await begin();
  await fillLogin(page);
  await page.getByRole("link", { name: "Go on without one" }).click();
  expect(await result(page)).toMatchObject({ status: "success", policies: [] });
  await begin();
  await look(page, "step-up");
  await press(page, "Use a passkey");
  expect((await result(page)).policies).toEqual(["phishing-resistant", "multi-factor"]);
});

for (const javaScriptEnabled of [true, false]) {
  test.describe(`with scripts ${javaScriptEnabled ? "on" : "off"}`, () => {
    test.use({ javaScriptEnabled });

    test("no way in gets around the authenticator app", async ({ page, hub, providers, sites }) => {
      await link(page, hub, providers.python);
      await allow(page);
      await page.getByRole("status").waitFor();
      const { next, codes } = await enrol(page, hub);

      await logOut(page, hub);
      await sites.python.begin(page, hub.url, { policy: "multi-factor" });
      await fillLogin(page);
      await enterCode(page, next);
      expect((await decide(page, "once")).policies).toEqual(["multi-factor"]);

      await logOut(page, hub);
      await logInWith(page, hub, providers.python);
      await allow(page);
      await enterCode(page, next);
      await expect(page.getByRole("alert")).toContainText("has been used");
      expect((await page.request.get(`${hub.url}/sites`, { maxRedirects: 0 })).status()).toBe(303);
      await enterCode(page, codes[0]);
      await expect(account(page)).toHaveText("ada");

      await page.goto(hub.run("user", "recover", "ada"));
      await page.getByLabel("New password").fill(PASSWORD);
      await enterCode(page, codes[0]);
      await expect(page.getByRole("alert")).toContainText("has been used");
      hub.run("user", "reset-second-factor", "ada");
      await logOut(page, hub);
      await hub.logIn(page);
      await expect(page.getByText(/An admin (made a recovery link|removed your authenticator)/)).toHaveCount(
        2,
      );
    });

    test("another login is seen and ended", async ({ page, browser, hub }) => {
      const other = await browser.newPage();
      await hub.logIn(other);
      await page.goto(`${hub.url}/security`);
      await expect(page.getByText("Chrome on Linux at 127.0.0.1")).toHaveCount(2);
      await press(page, "End");
      await expect(page.getByRole("status")).toBeVisible();
      await other.goto(`${hub.url}/sites`);
      await expect(other.getByRole("heading", { name: "Log in" })).toBeVisible();
      await other.close();
    });
  });
}

test("a login that is not recent is sent to log in again before it changes a way in", async ({
  page,
  hub,
  providers,
}) => {
  await link(page, hub, providers.python);
  await allow(page);
  await page.getByRole("status").waitFor();
  await logOut(page, hub);
  await logInWith(page, hub, providers.python);
  await allow(page);
  await expect(account(page)).toHaveText("ada");
  await page.goto(`${hub.url}/identities`);
  await page.getByRole("button", { name: /^Unlink/ }).click();
  await expect(page.getByRole("heading", { name: "Log in again" })).toBeVisible();
  await fillLogin(page);
  await page.getByRole("button", { name: /^Unlink/ }).click();
  await expect(page.getByText("No linked accounts yet")).toBeVisible();
});

test("another account cannot touch a passkey or a linked identity", async ({
  page,
  browser,
  hub,
  providers,
}) => {
  await addPasskey(page, hub);
  const passkey = await page.locator("input[name=id]").inputValue();
  await link(page, hub, `${providers.java}/id/duke`);
  await page.getByRole("status").waitFor();
  const identity = new URL(page.url()).pathname;
  hub.run("user", "add", "other", "--password-stdin");
  const other = await browser.newPage();
  await hub.logIn(other, "other");
  for (const [path, id] of [
    ["/api/rename-passkey", passkey],
    ["/api/remove-passkey", passkey],
    ["/api/unlink", identity.split("/")[2]],
    [identity, ""],
  ]) {
    const response = await other.request.post(hub.url + path, {
      form: { id, name: "x", persona: "other", copy: "email" },
      maxRedirects: 0,
    });
    expect([path, response.status()]).toEqual([path, 404]);
  }
  expect((await other.request.get(hub.url + identity)).status()).toBe(404);
  await other.close();
});

test("the settings, leaving and the second factor are accessible at any width", async ({ page, hub }) => {
  await page.goto(`${hub.url}/security`);
  await page.getByRole("link", { name: "Settings" }).click();
  await page.getByLabel("Language").selectOption("English");
  await press(page, "Save");
  await expect(page.getByRole("status")).toHaveText("Saved.");
  await expect(page.getByLabel("Language")).toHaveValue("en");
  await look(page, "settings");
  await page.getByRole("link", { name: "Delete account…" }).click();
  await page.getByLabel("Your username").waitFor();
  await look(page, "delete-account");
  await page.goto(`${hub.url}/security`);
  await press(page, "Set up an app");
  await page.getByRole("img", { name: "QR code" }).waitFor();
  await look(page, "totp");
  await enrol(page, hub);
  await look(page, "recovery-codes");
  await logOut(page, hub);
  await fillLogin(page);
  await page.getByText("Enter your code").waitFor();
  await look(page, "code");
});

import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { test as base, expect } from "../support/fixtures.ts";
import { PASSWORD } from "../support/hub.ts";
import { look } from "../support/look.ts";
import { type Mailbox, openMailbox } from "../support/mail.ts";
import { allow, link, logInWith, logOut } from "../support/outside.ts";
import { account, change, press } from "../support/page.ts";
import { addPasskey } from "../support/passkey.ts";
import { decide, result } from "../support/site.ts";

const test = base.extend<{ mailbox: Mailbox }>({
  mailbox: async ({}, use) => {
    const mailbox = await openMailbox();
    await use(mailbox);
    mailbox.close();
  },
  settings: ({ mailbox }, use) => use({ HUB_SMTP_URL: mailbox.url }),
});

const tab = (page: Page, name: string) =>
  page.getByRole("navigation", { name: "Admin" }).getByRole("link", { name }).click();
const IMAGE = {
  name: "logo.png",
  mimeType: "image/png",
  buffer: readFileSync(join(import.meta.dirname, "../../docs/images/home.png")),
};

test("an admin sets the hub up and invites a list, and a guest joins, resets a password and is suspended", async ({
  page,
  hub,
  mailbox,
  browser,
}) => {
  hub.run("user", "promote", "ada");
  await page.goto(`${hub.url}/admin`);
  await tab(page, "Name and logo");
  await page.getByLabel("Name", { exact: true }).fill("Riverside Choir");
  await page.getByLabel("Welcome text").fill("One login for the wiki and the forum.\nAsk Ada for an invite.");
  await page.getByLabel("Logo (PNG").setInputFiles(IMAGE);
  await press(page, "Save");
  await expect(page).toHaveTitle("Name and logo · Riverside Choir");

  await tab(page, "Groups");
  await page.getByLabel("Name of a new group").fill("altos");
  await press(page, "Make group");
  await page.getByRole("status").waitFor();
  await tab(page, "Groups");
  await look(page, "admin-groups");

  await tab(page, "Invites");
  const sheet = Buffer.from(
    "\ufeffAltos 2026\t\r\n\t\r\nName\tMail\r\nZoë\tzoe@example.org\r\nAl\tal@example.org\r\n",
    "utf16le",
  );
  await page
    .getByLabel("Or choose a file")
    .setInputFiles({ name: "altos.txt", mimeType: "text/plain", buffer: sheet });
  await press(page, "Preview");
  await page.getByLabel("al@example.org").uncheck();
  await page.getByLabel("altos").check();
  await look(page, "admin-preview");
  await press(page, "Invite the ticked");
  await expect(page.getByRole("status")).toHaveText("One invite is on its way by mail.");

  const guest = await browser.newPage();
  const invite = await mailbox.next();
  expect([invite.to, invite.subject]).toEqual(["zoe@example.org", "Riverside Choir: You are invited"]);
  await guest.goto(invite.link);
  await guest.getByLabel("Username").fill("zoe");
  await guest.getByLabel("Password").fill(PASSWORD);
  await press(guest, "Make account");
  await expect(account(guest)).toHaveText("zoe");
  await logOut(guest, hub);
  await guest.getByRole("link", { name: "Locked out?" }).click();
  await guest.getByLabel("Username or recovery address").fill("zoe");
  await look(guest, "reset");
  await press(guest, "Send a link");
  await guest.goto((await mailbox.next()).link);
  await guest.getByLabel("New password").fill("some other long phrase");
  await press(guest, "Set password and log in");
  await expect(guest.getByRole("listitem").filter({ hasText: "zoe@example.org" })).toContainText(
    "Recovery address",
  );
  await look(guest, "security-mail");

  await tab(page, "Members");

  await page.getByRole("link", { name: "zoe" }).click();
  await expect(page.getByLabel("altos")).toBeChecked();
  await press(page, "Suspend");
  await page.getByRole("status").waitFor();

  await guest.reload();
  await expect(guest.getByRole("heading", { name: "Log in" })).toBeVisible();
  await guest.goto(hub.url);
  await look(guest, "front-branded");
  for (const name of ["Partners", "Blocked sites", "Reserved names", "Log"]) {
    await tab(page, "Advanced");
    await page.getByRole("main").getByRole("link", { name, exact: true }).click();
    await page.getByRole("heading", { name, level: 1 }).waitFor();
    await look(page, `admin-${name.split(" ")[0].toLowerCase()}`);
  }
});

test("a reset gives no password to an account that has only a passkey", async ({ page, hub, mailbox }) => {
  await page.goto(`${hub.url}/security`);
  await page.getByLabel("New recovery address").fill("Ada <safe@example.net>");
  await press(page, "Send a link");
  await page.goto((await mailbox.next()).link);
  await look(page, "confirm");
  await press(page, "Confirm");
  await expect(page.getByRole("status")).toHaveText("The address is confirmed.");
  await addPasskey(page, hub);
  expect((await mailbox.next()).body).toContain("Added the passkey “Laptop”");
  await page.request.post(`${hub.url}/reset`, { form: { username: "ada" } });
  const earlier = await mailbox.next();
  await press(page, "Remove password");
  await mailbox.next();
  await page.request.post(`${hub.url}/reset`, { form: { username: "ada" } });
  const { body } = await mailbox.next();
  expect([
    body.includes("has no password"),
    body.includes("http"),
    (await page.request.get(earlier.link)).status(),
  ]).toEqual([true, false, 404]);
});

test("a partner's people join its group", async ({ page, hub, providers }) => {
  hub.run("user", "promote", "ada");
  hub.run("group", "add", "guests");
  await page.goto(`${hub.url}/admin/partners`);
  await page.getByLabel("Host, such as").fill(providers.python);
  await page.getByLabel("Group that its people join").selectOption("guests");
  await press(page, "Add partner");
  await page.getByRole("status").waitFor();
  await logOut(page, hub);
  await logInWith(page, hub, providers.python);
  await allow(page);
  await expect(account(page)).toHaveText("grace");
  expect(hub.run("user", "list", "group:guests")).toMatch(/^grace .* guests$/);
});

// What this leaves in `build/sample` is what `server/tests/samples` keeps for each schema.
test("after an export and import, every way in and every site is as it was", async ({
  page,
  hub,
  sites,
  providers,
}) => {
  for (const line of [
    "group add staff",
    "user vouch ada vouched@example.org",
    "handle reserve treasurer",
    "client add Files --gate https://files.example --device",
    "client add Chat --preset synapse --home https://chat.example --claim staff:roles=admin",
    "group join staff ada",
    "invite add --group staff",
    "block add spam.example",
    "partner add partner.example --group staff",
    "client add Wiki --redirect-uri https://wiki.example/back --group staff",
    "rotate-keys",
  ])
    hub.run(...line.split(" "));
  await page.request.post(`${hub.url}/personas/nightowl/addresses`, {
    form: { pattern: "{random}@owl.example" },
  });
  await sites.java.begin(page, hub.id("nightowl"), { required: ["email"] });
  await decide(page, "always");
  await addPasskey(page, hub);
  await link(page, hub, providers.python);
  await allow(page);
  await page.getByRole("status").waitFor();
  await page.goto(`${hub.url}/personas/ada`);
  await page.getByLabel("Picture", { exact: true }).setInputFiles(IMAGE);
  await press(page, "Save");
  await page.getByRole("status").waitFor();
  const picture = await page.locator("input[name=picture]").inputValue();
  const bytes = await (await page.request.get(picture)).body();
  await sites.python.begin(page, hub.url, { required: ["email"] });
  await change(page);
  await page.getByLabel("Use a private OpenID").check();
  const before = await decide(page, "always");
  await sites.python.begin(page, hub.url, { required: ["email"] });
  expect(await result(page)).toMatchObject({ identifier: before.identifier });
  await page.goto(`${hub.url}/playground/connect`);
  await press(page, "Sign in by Connect");
  await press(page, "Always allow");
  await page.getByText("What you ticked", { exact: true }).waitFor();
  await logOut(page, hub);

  await hub.moveByExport();
  const sample = join(import.meta.dirname, "../build/sample");
  mkdirSync(sample, { recursive: true });
  copyFileSync(join(hub.options.cwd, "export.jsonl"), join(sample, "export.jsonl"));
  execFileSync("sqlite3", [
    join(hub.options.cwd, "data/hub.sqlite"),
    `.backup '${join(sample, "hub.sqlite")}'`,
  ]);

  await press(page, "Use a passkey");
  await expect(account(page)).toHaveText("ada");
  await sites.python.begin(page, hub.url, { required: ["email"], immediate: true });
  expect(await result(page)).toMatchObject({
    identifier: before.identifier,
    sreg: before.sreg,
    stateful: true,
  });
  expect(await (await page.request.get(picture)).body()).toEqual(bytes);
  await logOut(page, hub);
  await logInWith(page, hub, providers.python);
  await allow(page);
  await expect(account(page)).toHaveText("ada");
});

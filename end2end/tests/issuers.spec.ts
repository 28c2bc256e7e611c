import { join } from "node:path";
import type { Page } from "@playwright/test";
import { test as base, expect } from "../support/fixtures.ts";
import { type Hub, PASSWORD } from "../support/hub.ts";
import { look } from "../support/look.ts";
import { logOut } from "../support/outside.ts";
import { account, openMenu, press } from "../support/page.ts";
import { start, stop } from "../support/process.ts";

/** The URLs of two providers, at which the hub is registered as `campus` and as `other`. */
const test = base.extend<{ issuers: string[] }>({
  issuers: async ({ emptyHub: hub }, use) => {
    const script = join(import.meta.dirname, "../peers/node/issuer.js");
    const serve = (name: string) =>
      start(
        [
          "sh",
          "-c",
          'exec node "$@" 2>/dev/null',
          "sh",
          script,
          `${hub.url}/identities/return/${name}`,
          PASSWORD,
        ],
        /^http/,
      );
    const started = await Promise.all(["campus", "other"].map(serve));
    await use(started.map(({ line }) => line));
    await Promise.all(started.map((server) => stop(server)));
  },
});

const add = (hub: Hub, name: string, url: string, ...options: string[]) =>
  hub.run("issuer", "add", name, url, "--client-id", "hub", "--secret-stdin", ...options);

/** Presses an issuer's button on the open page, and gives it a name. */
async function visit(page: Page, issuer: string, name: string): Promise<void> {
  await page.context().clearCookies({ domain: "127.0.0.1" });
  await press(page, issuer);
  await page.getByLabel("Name", { exact: true }).fill(name);
  await press(page, "Allow");
}

test("an admin adds an issuer, and a member links it and logs in by issuer and sub alone", async ({
  page,
  hub,
  issuers,
}) => {
  hub.run("user", "promote", "ada");
  add(hub, "other", issuers[1]);
  await page.goto(`${hub.url}/admin/issuers`);
  await page.getByLabel("Short name").fill("Campus");
  await page.getByLabel("Issuer URL").fill(`${issuers[0]}/nothing`);
  await page.getByLabel("Client ID").fill("hub");
  await press(page, "Save");
  await expect(page.getByRole("alert")).toContainText("cannot be discovered");
  await page.getByLabel("Issuer URL").fill(` ${issuers[0]}/ `);
  await page.getByLabel("Client secret").fill(PASSWORD);
  await press(page, "Save");
  await page.getByRole("status").waitFor();
  await look(page, "admin-issuers");

  await page.goto(`${hub.url}/identities`);
  await visit(page, "campus", "grace");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(`grace at ${issuers[0]}`);
  await expect(page.getByRole("checkbox", { name: /Full name Grace Höpper/ })).toBeVisible();
  await logOut(page, hub);
  await look(page, "login-issuers");
  for (const [issuer, name, refusal] of [
    ["other", "grace", "No account here"],
    ["campus", "Grace", "No account here"],
    ["campus", "", "cancelled"],
  ]) {
    await visit(page, issuer, name);
    await expect(page.getByRole("alert")).toContainText(refusal);
    await page.getByRole("link", { name: "Go back" }).click();
  }
  await visit(page, "campus", "grace");
  await expect(account(page)).toHaveText("ada");

  hub.run("issuer", "remove", "campus");
  await page.goto(`${hub.url}/security`);
  await openMenu(page);
  await press(page, "Log out");
  await expect(page.getByRole("button", { name: "campus" })).toBeHidden();
});

test("a partner issuer's people join its group, and its answer counts once, there and in that browser", async ({
  page,
  emptyHub: hub,
  issuers,
  browser,
}) => {
  hub.run("group", "add", "students");
  add(hub, "campus", issuers[0], "--partner", "--group", "students");
  add(hub, "other", issuers[1], "--partner");
  await page.goto(`${hub.url}/login`);
  await press(page, "campus");
  await page.getByLabel("Name", { exact: true }).waitFor();
  let answer = `${page.url()}?name=grace`;
  while (!answer.startsWith(hub.url))
    answer = (await page.request.get(answer, { maxRedirects: 0 })).headers().location;
  const statuses = [
    await (await browser.newPage()).goto(answer),
    await page.goto(answer.replace("/campus?", "/other?")),
    await page.goto(answer.replace(/iss=[^&]+/, `iss=${issuers[1]}`)),
    await page.goto(answer),
    await page.goto(answer),
  ].map((response) => response!.status());
  expect(statuses).toEqual([403, 400, 400, 200, 403]);
  expect(hub.run("user", "list")).toMatch(/^grace .* students$/);
});

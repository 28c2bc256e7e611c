import { addDetail } from "../support/editor.ts";
import { expect, test } from "../support/fixtures.ts";
import { fillLogin } from "../support/hub.ts";
import { decide, result } from "../support/site.ts";
import { change, press } from "../support/page.ts";

for (const library of ["python", "java"] as const) {
  test(`once, cancel and never, at a site on ${library}`, async ({ page, hub, sites }) => {
    const begin = () => sites[library].begin(page, hub.url, { required: ["email"], optional: ["nickname"] });
    await begin();
    await change(page);
    await page.getByRole("radio", { name: "nightowl" }).check();
    await page.getByRole("checkbox", { name: /Email/ }).uncheck();
    await page.getByRole("checkbox", { name: /Nickname/ }).check();
    expect((await decide(page, "once")).sreg).toEqual({ nickname: "Ночная сова" });

    await begin();
    await change(page);
    await expect(page.getByRole("radio", { name: "nightowl" })).toBeChecked();
    await expect(page.getByRole("checkbox", { name: /Email/ })).not.toBeChecked();
    await expect(page.getByRole("checkbox", { name: /Nickname/ })).toBeChecked();
    expect((await decide(page, "cancel")).status).toBe("cancel");

    await begin();
    expect((await decide(page, "never")).status).toBe("cancel");
    await begin();
    expect((await result(page)).status).toBe("cancel");
  });
}

test("the Sites page changes and forgets a site", async ({ page, hub, sites: { python: site } }) => {
  await site.begin(page, hub.url, { required: ["email", "nickname"] });
  await decide(page, "never");
  await page.goto(`${hub.url}/sites`);
  await page.getByRole("link", { name: site.name }).click();
  await page.getByRole("radio", { name: "Always" }).check();
  await page.getByRole("radio", { name: "nightowl" }).check();
  await page.getByRole("checkbox", { name: /Email/ }).check();
  await page.getByRole("button", { name: "Save" }).click();
  await expect(page.getByRole("listitem")).toContainText("nightowl");
  await expect(page.getByRole("button", { pressed: true })).toHaveText("Always");

  await site.begin(page, hub.url, { required: ["email", "nickname"] });
  expect((await result(page)).sreg).toEqual({ email: "owl@example.net" });

  await page.goto(`${hub.url}/sites`);
  await page.getByRole("link", { name: site.name }).click();
  await page.getByText("Forget this site…").click();
  await press(page, "Forget");
  await expect(page.getByRole("listitem")).toContainText("forgotten");
  await site.begin(page, hub.url, { immediate: true });
  expect((await result(page)).status).toBe("setup_needed");
});

test("two tabs in two sign-ins do not mix, and one login serves both", async ({
  page,
  context,
  emptyHub: hub,
  sites,
}) => {
  hub.addAda();
  const second = await context.newPage();
  await sites.python.begin(page, hub.url, { required: ["email"] });
  await sites.java.begin(second, hub.url, { required: ["nickname"] });
  await expect(page.getByText(sites.python.name)).toBeVisible();
  await fillLogin(page);
  await change(page);
  await page.getByRole("radio", { name: "nightowl" }).check();
  await sites.java.begin(second, hub.url, { required: ["nickname"] });

  expect(await decide(page, "once")).toMatchObject({
    identifier: hub.id("nightowl"),
    sreg: { email: "owl@example.net" },
  });
  expect(await decide(second, "once")).toMatchObject({
    identifier: hub.id("ada"),
    sreg: { nickname: "Ada" },
  });
});

test("a missing value or a new persona can be added in the middle of a sign-in", async ({
  page,
  hub,
  sites,
}) => {
  await sites.python.begin(page, hub.url, { required: ["timezone"] });
  await change(page);
  await page.getByRole("radio", { name: "nightowl" }).check();
  await page.getByRole("button", { name: "Add one" }).click();
  await page.getByLabel("Time zone", { exact: true }).fill("europe/berlin");
  await page.getByRole("button", { name: "Save and go back" }).click();
  expect(await decide(page, "once")).toMatchObject({
    identifier: hub.id("nightowl"),
    sreg: { timezone: "Europe/Berlin" },
  });

  await sites.java.begin(page, hub.url, { required: ["language"] });
  await change(page);
  await page.getByRole("button", { name: "New persona" }).click();
  await page.getByLabel("Persona name").fill("third");
  await addDetail(page, "Language", "en_us");
  await page.getByRole("button", { name: "Save and go back" }).click();
  expect(await decide(page, "once")).toMatchObject({ identifier: hub.id("third"), sreg: { language: "en" } });
});

test("the login page leads back to the site, and to another account", async ({
  page,
  emptyHub: hub,
  sites,
}) => {
  hub.addAda();
  hub.run("user", "add", "other", "--password-stdin");
  await sites.python.begin(page, hub.id("other"));
  expect((await decide(page, "cancel")).status).toBe("cancel");

  await sites.python.begin(page, hub.id("other"));
  await fillLogin(page);
  await page.getByRole("link", { name: "Log in to another account" }).click();
  await fillLogin(page, "other");
  expect((await decide(page, "once")).identifier).toBe(hub.id("other"));
});

test("another site's form cannot answer the consent page", async ({ page, hub, sites }) => {
  await sites.python.begin(page, hub.url);
  const form = `<form method=post action=${page.url()}><input name=persona value=ada><button name=decision value=always>Go</button></form>`;
  await page.goto(`${sites.python.url}/me?head=${encodeURIComponent(form)}`);
  await page.getByRole("button", { name: "Go" }).click();
  await expect(page.getByRole("alert")).toContainText("not sent from the hub's own pages");
});

test("a visit to the editor keeps what was withheld and the private identifier", async ({
  page,
  hub,
  sites,
}) => {
  await sites.python.begin(page, hub.url, { required: ["email", "timezone"], optional: ["nickname"] });
  await change(page);
  await page.getByLabel("Use a private OpenID").check();
  await page.getByRole("checkbox", { name: /Email/ }).uncheck();
  await page.getByRole("checkbox", { name: /Nickname/ }).check();
  await page.getByRole("button", { name: "Add one" }).click();
  await page.getByLabel("Time zone", { exact: true }).fill("Oslo");
  await page.getByRole("button", { name: "Save and go back" }).click();
  const { identifier, sreg } = await decide(page, "once");
  expect(identifier).toContain("/p/");
  expect(sreg).toEqual({ nickname: "Ada", timezone: "Europe/Oslo" });
});

test("each persona brings its own ticks and identifier", async ({ page, hub, sites }) => {
  const beginAs = async (handle: string) => {
    await sites.python.begin(page, hub.url, { required: ["email"] });
    await change(page);
    await page.getByRole("radio", { name: handle }).check();
  };
  await beginAs("nightowl");
  await page.getByLabel("Use a private OpenID").check();
  await page.getByRole("checkbox", { name: /Email/ }).uncheck();
  const first = await decide(page, "once");
  await beginAs("ada");
  await expect(
    page.getByText("will treat ada as a new user. Your work there stays with nightowl."),
  ).toBeVisible();
  expect(await decide(page, "once")).toMatchObject({
    identifier: hub.id("ada"),
    sreg: { email: "ada+id@example.org" },
  });
  await beginAs("nightowl");
  expect(await decide(page, "once")).toEqual(first);
});

import type { Page } from "@playwright/test";
import { type App, skipWithout, test } from "../support/app.ts";
import { expect } from "../support/fixtures.ts";
import { GITEA, giteaUser, startGitea } from "../support/gitea.ts";
import { look } from "../support/look.ts";
import { MAX, ZOE, forgetAppSession, joinVouched } from "../support/member.ts";
import { change, press } from "../support/page.ts";

skipWithout(GITEA);

/** Sets Gitea up by its preset. The group `staff` gives its admin role, and `guests` its restricted role. */
async function setUp(app: App): Promise<void> {
  for (const group of ["staff", "guests"]) app.hub.run("group", "add", group);
  const roles = ["--claim", "staff:roles=admin", "--claim", "guests:roles=restricted"];
  const [settings, addSource] = app.register("gitea", roles);
  await startGitea(app, settings);
  app.run("sh", "-ec", addSource);
}

async function beginSignIn(page: Page, app: App): Promise<void> {
  await forgetAppSession(page);
  await page.goto(`${app.url}/user/login`);
  await page.getByRole("link", { name: "Sign in with hub" }).click();
}

const expectSignedIn = (page: Page, name: string) =>
  expect(page.locator("#navbar .user-menu > .header")).toHaveText(`Signed in as ${name}`);

test("an invited member enters Gitea by one button, and is its admin for as long as they are in the group", async ({
  page,
  app,
}) => {
  await setUp(app);
  await joinVouched(page, app.hub, ZOE, "staff");
  await beginSignIn(page, app);
  await page.getByRole("button", { name: "Always allow" }).waitFor();
  await look(page, "consent-gitea");
  await press(page, "Always allow");
  await expectSignedIn(page, "zoe");
  expect(await giteaUser(app, "zoe")).toMatchObject({
    full_name: ZOE.fullname,
    email: ZOE.email,
    is_admin: true,
    restricted: false,
  });

  app.hub.run("group", "leave", "staff", "zoe");
  await beginSignIn(page, app);
  await expectSignedIn(page, "zoe");
  expect(await giteaUser(app, "zoe")).toMatchObject({ is_admin: false });
});

test("a guest who unticks every box is still restricted in Gitea, until they leave the group", async ({
  page,
  app,
}) => {
  await setUp(app);
  await joinVouched(page, app.hub, MAX, "guests");
  await beginSignIn(page, app);
  await expect(page.locator("main")).toContainText("restricted");
  await change(page);
  for (const box of await page.getByRole("checkbox").all()) await box.uncheck();
  await press(page, "Always allow");
  await expectSignedIn(page, "max");
  expect(await giteaUser(app, "max")).toMatchObject({
    full_name: "",
    email: MAX.email,
    is_admin: false,
    restricted: true,
  });

  app.hub.run("group", "leave", "guests", "max");
  await beginSignIn(page, app);
  await expectSignedIn(page, "max");
  expect(await giteaUser(app, "max")).toMatchObject({ restricted: false });
});

test("a member signs up at Gitea by OpenID 2.0, and returns with no page", async ({ page, app }) => {
  await startGitea(
    app,
    `[openid]
    ENABLE_OPENID_SIGNIN = true
    ENABLE_OPENID_SIGNUP = true
    WHITELISTED_URIS = ^${app.hub.url}/`,
  );
  const enterHub = async () => {
    await forgetAppSession(page);
    await page.goto(`${app.url}/user/login/openid`);
    await page.getByLabel("OpenID URI").fill(`${app.hub.url}/`);
    await press(page, "Sign In");
  };
  await joinVouched(page, app.hub, ZOE);
  app.hub.run("persona", "set", "zoe", "nickname=zoe");
  await enterHub();
  await change(page);
  for (const name of [/Nickname/, /Email/]) await page.getByRole("checkbox", { name }).check();
  await press(page, "Always allow");
  await expect(page.getByLabel("Username")).toHaveValue("zoe");
  await expect(page.getByLabel("Email Address")).toHaveValue(ZOE.email);
  await expect(page.getByLabel("OpenID URI")).toHaveValue(app.hub.id("zoe"));
  await press(page, "Register Account");
  await expectSignedIn(page, "zoe");
  expect(await giteaUser(app, "zoe")).toMatchObject({ email: ZOE.email, is_admin: false });

  await enterHub();
  await expectSignedIn(page, "zoe");
});

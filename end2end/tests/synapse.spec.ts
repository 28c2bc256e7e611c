import type { Page } from "@playwright/test";
import { type App, test } from "../support/app.ts";
import { expect } from "../support/fixtures.ts";
import { MAX, ZOE, joinVouched } from "../support/member.ts";
import { logOut } from "../support/outside.ts";
import { press } from "../support/page.ts";
import { SERVER_NAME, matrix, startSynapse } from "../support/synapse.ts";

const ENDED = { errcode: "M_UNKNOWN_TOKEN" };

/** Signs in from the login page that Synapse itself serves, and returns the new device's access token. */
async function signIn(page: Page, app: App, button?: "Always allow"): Promise<string> {
  await page.goto(`${app.url}/_matrix/static/client/login/`);
  const login = page.waitForResponse(
    (response) => response.request().method() === "POST" && response.url().startsWith(`${app.url}/_matrix/`),
  );
  await page.locator("#sso_form").getByRole("button").click();
  if (button) await press(page, button);
  return ((await (await login).json()) as { access_token: string }).access_token;
}

const whoami = (app: App, token: string) => matrix(app, token, "account/whoami");

test("an invited member enters Synapse by one button, and a suspension ends their session and no other", async ({
  page,
  app,
}) => {
  await startSynapse(app);
  await joinVouched(page, app.hub, ZOE);
  const zoe = await signIn(page, app, "Always allow");
  const user_id = `@zoe:${SERVER_NAME}`;
  expect(await whoami(app, zoe)).toMatchObject({ user_id });
  expect(await matrix(app, zoe, `profile/${user_id}`)).toEqual({ displayname: ZOE.fullname });
  expect(await matrix(app, zoe, "account/3pid")).toMatchObject({ threepids: [{ address: ZOE.email }] });

  await joinVouched(page, app.hub, MAX);
  const max = await signIn(page, app, "Always allow");
  app.hub.run("user", "suspend", "zoe");
  await expect.poll(() => whoami(app, zoe)).toMatchObject(ENDED);
  expect(await whoami(app, max)).toMatchObject({ user_id: `@max:${SERVER_NAME}` });
});

test("logging out of the hub ends the Synapse session of that login, and keeps that of another", async ({
  page,
  app,
}) => {
  await startSynapse(app);
  await joinVouched(page, app.hub, ZOE);
  const phone = await signIn(page, app, "Always allow");
  await page.context().clearCookies();
  await app.hub.logIn(page, "zoe");
  const laptop = await signIn(page, app);
  expect(await whoami(app, laptop)).toMatchObject({ user_id: `@zoe:${SERVER_NAME}` });

  await logOut(page, app.hub);
  await expect.poll(() => whoami(app, laptop)).toMatchObject(ENDED);
  expect(await whoami(app, phone)).toMatchObject({ user_id: `@zoe:${SERVER_NAME}` });
});

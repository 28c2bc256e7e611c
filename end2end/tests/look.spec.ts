import { addDetail, unfold } from "../support/editor.ts";
import { test } from "../support/fixtures.ts";
import { look } from "../support/look.ts";
import { allow, link } from "../support/outside.ts";
import { decide } from "../support/site.ts";

test("the pages of a visitor are accessible at any width", async ({ page, emptyHub: hub }) => {
  await page.goto(hub.setupLink);
  await look(page, "setup");
  hub.addAda();
  await page.goto(hub.run("user", "recover", "ada"));
  await look(page, "recover");
  const paths = {
    front: "/",
    login: "/login",
    signup: "/signup",
    endpoint: "/openid",
    missing: "/u/none",
    private: `/p/${"0".repeat(32)}`,
  };
  for (const [name, path] of Object.entries(paths)) {
    await page.goto(hub.url + path);
    await look(page, name);
  }
});

test("the pages of a member are accessible at any width", async ({ page, hub, sites }) => {
  await look(page, "home-empty");
  await page.goto(`${hub.url}/personas`);
  await look(page, "personas");
  await page.goto(`${hub.url}/sites`);
  await look(page, "sites-empty");

  await page.goto(`${hub.url}/personas/ada`);
  await addDetail(page, "Website", "ada example");
  for (const label of ["Full name", "Country", "Website"]) await page.getByLabel(`Public: ${label}`).check();
  await page.getByRole("button", { name: "Save" }).click();
  await page.getByRole("alert").first().waitFor();
  await look(page, "editor");
  await page.getByLabel("Website", { exact: true }).fill("ada.example");
  await page.getByRole("button", { name: "Save" }).click();
  await page.getByRole("status").waitFor();
  await page.goto(hub.id("ada"));
  await look(page, "public");

  await sites.python.begin(page, hub.url, { required: ["nickname", "email"], optional: ["fullname", "dob"] });
  await look(page, "consent");
  await decide(page, "always");
  await sites.java.begin(page, hub.id("nightowl"), { required: ["email"] });
  await look(page, "consent-named");
  await decide(page, "never");
  await page.goto(`${hub.url}/sites`);
  await look(page, "sites");
  await page.getByRole("link", { name: sites.python.name }).click();
  await page.getByText("When it asks").waitFor();
  await look(page, "site");
  await page.goto(`${hub.url}/personas/ada/delete`);
  await look(page, "delete");
});

test("the pages of the hub as a site are accessible at any width", async ({ page, hub, providers }) => {
  await link(page, hub, providers.python);
  await allow(page);
  await page.getByRole("status").waitFor();
  await look(page, "identity");
  await page.goto(`${hub.url}/identities`);
  await look(page, "identities");
  await page.goto(`${hub.url}/personas/ada`);
  await unfold(page, "Use your own site as your OpenID");
  await page.getByLabel("Address of your page").fill(`${providers.python}/id/grace`);
  await page.getByRole("button", { name: "Check my page" }).click();
  await page.getByText("needs a change").waitFor();
  await look(page, "delegation");

  await page.goto(`${hub.url}/playground`);
  await look(page, "playground");
  await page.getByRole("button", { name: "Store an attribute" }).click();
  await page.getByText("would like to save").waitFor();
  await look(page, "consent-store");
  await page.goto(`${hub.url}/playground`);
  await page.getByRole("button", { name: "A first sign-in" }).click();
  await page.getByRole("button", { name: "Allow once" }).click();
  await page.getByRole("status").waitFor();
  await look(page, "run");
  await page.getByRole("button", { name: "Replay" }).click();
  await page.locator("#result").waitFor();
  for (const summary of await page.locator(".sequence li > details > summary").all()) await summary.click();
  await look(page, "run-open");
});

import { addDetail } from "../support/editor.ts";
import { expect, test } from "../support/fixtures.ts";
import { PASSWORD } from "../support/hub.ts";
import { look } from "../support/look.ts";
import { change, press } from "../support/page.ts";
import { decide, result } from "../support/site.ts";

test("an admin sets up: a name, a group, an app, an invite, and a member whom they can tell", async ({
  page,
  emptyHub: hub,
  browser,
}) => {
  const tab = (name: string) =>
    page.getByRole("navigation", { name: "Admin" }).getByRole("link", { name }).click();
  const steps = page.getByRole("region", { name: "First steps" });
  await page.goto(hub.setupLink);
  await page.getByLabel("Name of your hub").fill("Riverside Choir");
  await page.getByLabel("Username").fill("ada");
  await page.locator("#password").fill(PASSWORD);
  await press(page, "Make account");
  await expect(page).toHaveTitle("Overview · Riverside Choir");
  await expect(steps).toContainText("1 of 5 done");
  await look(page, "admin-first-steps");
  await steps.getByRole("link", { name: "Set up mail" }).click();
  await expect(page.getByRole("heading", { name: "Mail", exact: true })).toBeInViewport();
  await look(page, "admin-manual");

  await tab("Name and logo");
  await page.getByLabel("Teal").check();
  await page.getByLabel("How to reach an admin").fill("ada@choir.example");
  await page.getByLabel("Steam").uncheck();
  await press(page, "Save");
  await expect(page.getByRole("button", { name: "Save" })).toHaveCSS("background-color", "rgb(95, 208, 204)");
  await look(page, "admin-look");

  await tab("Groups");
  await page.getByLabel("Name of a new group").fill("Wiki Editors");
  await press(page, "Make group");
  await expect(page.getByRole("definition").first()).toHaveText("wiki-editors");

  // The hub's own health page stands in for the app, so that the browser has somewhere to arrive.
  const wiki = `${hub.url.replace("localhost", "127.0.0.1")}/healthz`;
  await tab("Apps");
  await page.getByLabel("Address", { exact: true }).fill(wiki);
  await page.getByLabel("Name", { exact: true }).fill("Wiki");
  await page.getByLabel("Redirect URIs", { exact: true }).fill(wiki);
  await page.getByLabel("Wiki Editors").check();
  await press(page, "Add app");
  await expect(page.getByRole("group", { name: "Client secret" })).toBeVisible();
  await page.reload();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Wiki");
  await expect(page.getByRole("group", { name: "Client secret" })).toBeHidden();
  await tab("Apps");
  await expect(page.getByRole("main").getByRole("listitem")).toContainText("Only for: Wiki Editors");

  await tab("Invites");
  await page.getByLabel("What it is for").fill("Open evening");
  await page.getByLabel("How many can join").fill("20");
  await page.getByLabel("After joining").selectOption("Wiki");
  await page.getByLabel("Wiki Editors").check();
  await press(page, "Make a link");
  await expect(page.getByRole("img", { name: "The link as a QR code" })).toBeVisible();
  await look(page, "admin-invites");

  const guest = await browser.newPage();
  await guest.goto(await page.getByRole("status").locator("code").innerText());
  await expect(guest.getByText("go straight on to Wiki")).toBeVisible();
  const username = guest.getByLabel("Username");
  await username.fill("Ada");
  await guest.locator("#password").fill(PASSWORD);
  await expect(username).toHaveAccessibleDescription(/ada is not available/);
  await press(guest, "Make account");
  await username.fill("Maria Lopez");
  await username.blur();
  await expect(username).toHaveValue("maria-lopez");
  await look(guest, "join");
  await press(guest, "Make account");
  await expect(guest).toHaveURL(wiki);

  await tab("Members");
  await page.getByRole("searchbox").fill("evening");
  await press(page, "Search");
  await expect(page.getByRole("main").getByRole("listitem")).toContainText(["Invite: Open evening"]);
  await look(page, "admin-members");
  await page.getByRole("link", { name: "maria-lopez" }).click();
  await page.getByText("Make admin…").click();
  await look(page, "admin-member");
  await press(page, "Yes, make admin");
  await expect(page.getByRole("definition").first()).toHaveText("Admin");

  await tab("Groups");
  await page.getByRole("link", { name: "Wiki Editors" }).click();
  await page.getByRole("checkbox", { name: "ada" }).check();
  await look(page, "admin-group");
  await press(page, "Add the ticked");
  await expect(page.getByRole("heading", { name: "2 members" })).toBeVisible();

  await tab("Overview");
  await expect(steps).toContainText("3 of 5 done");
  await press(page, "Hide this list");
  await expect(steps).toBeHidden();
  await expect(page.getByText("maria-lopez joined by an invite.")).toBeVisible();
});

for (const javaScriptEnabled of [true, false]) {
  test.describe(`with scripts ${javaScriptEnabled ? "on" : "off"}`, () => {
    test.use({ javaScriptEnabled });

    test("a newcomer makes two personas and signs in to two sites", async ({
      page,
      emptyHub: hub,
      sites,
    }) => {
      await page.goto(hub.setupLink);
      await page.getByLabel("Username").fill("Ada");
      await page.getByLabel("Password").fill(PASSWORD);
      await page.getByRole("button", { name: "Make account" }).click();

      await page.getByRole("link", { name: "Personas" }).click();
      await page.getByRole("link", { name: "Edit ada" }).click();
      await page.getByLabel("Email", { exact: true }).fill(" ada@Example.org ");
      await addDetail(page, "Country", "germany");
      await addDetail(page, "Date of birth", "03/04/1985");
      await page.getByRole("button", { name: "Save" }).click();
      await expect(page.getByLabel("Date of birth", { exact: true })).toHaveAccessibleDescription(
        /3 April 1985 or 4 March/,
      );
      await page.getByLabel("Date of birth", { exact: true }).fill("3 Apr 1985");
      await page.getByRole("button", { name: "Save" }).click();
      await expect(page.getByRole("status")).toHaveText("Saved.");

      await page.getByRole("link", { name: "Personas" }).click();
      await page.getByRole("link", { name: "New persona" }).click();
      await page.getByLabel("Persona name").fill("nightowl");
      await page.getByLabel("Email", { exact: true }).fill("owl@example.net");
      await page.getByRole("button", { name: "Create persona" }).click();
      await expect(page.getByText(hub.id("nightowl"))).toBeVisible();

      await page.goto(sites.python.url);
      await page.getByLabel("OpenID").fill(hub.url.replace("http://", ""));
      await page.getByRole("button", { name: "Sign in" }).click();
      await expect(page.getByRole("heading", { level: 1 })).toHaveText(`Sign in to ${sites.python.name}`);
      await expect(page.getByText("Verified return address")).toBeVisible();
      await change(page);
      await page.getByRole("checkbox", { name: /Date of birth/ }).check();
      const first = await decide(page, "always");
      expect([first.identifier, first.sreg]).toEqual([
        hub.id("ada"),
        { email: "ada@example.org", dob: "1985-04-03" },
      ]);

      await sites.java.begin(page, hub.url, { required: ["email"] });
      await expect(page.getByText("Unverified site")).toBeVisible();
      await expect(page.getByText("owl@example.net")).toBeHidden();
      await change(page);
      await page.getByRole("radio", { name: "nightowl" }).check();
      await expect(page.getByText("owl@example.net")).toBeVisible();
      await expect(page.getByText("ada@example.org")).toBeHidden();
      expect(await decide(page, "always")).toMatchObject({
        identifier: hub.id("nightowl"),
        sreg: { email: "owl@example.net" },
      });

      for (const [site, handle] of [
        [sites.python, "ada"],
        [sites.java, "nightowl"],
      ] as const) {
        await site.begin(page, hub.url, { immediate: true });
        expect((await result(page)).identifier).toBe(hub.id(handle));
        await page.goto(`${hub.url}/sites`);
        await expect(page.getByRole("listitem").filter({ hasText: site.name })).toContainText(handle);
      }
    });

    test("an answer too long for a URL goes by a form", async ({ page, hub, sites }) => {
      const values = [..."abcdefghij"].map((letter) => `"${letter}é&`.repeat(200));
      hub.run("persona", "set", "ada", ...values.map((value) => `urn:example:notes=${value}`));
      for (const site of [sites.python, sites.java]) {
        await site.begin(page, hub.url, { ax: ["urn:example:notes"], count: 10, stateless: true });
        await page.getByRole("button", { name: "Allow once" }).click();
        if (!javaScriptEnabled) await page.getByRole("button", { name: "Continue" }).click();
        expect(await result(page)).toMatchObject({
          status: "success",
          method: "POST",
          ax: { "urn:example:notes": values },
        });
      }
    });
  });
}

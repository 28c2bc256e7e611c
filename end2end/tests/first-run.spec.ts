import { expect, test } from "../support/fixtures.ts";
import { PASSWORD } from "../support/hub.ts";
import { decide, result } from "../support/site.ts";

for (const javaScriptEnabled of [true, false]) {
  test.describe(`with scripts ${javaScriptEnabled ? "on" : "off"}`, () => {
    test.use({ javaScriptEnabled });

    test("a newcomer makes two personas and signs in to two sites", async ({
      page,
      emptyHub: hub,
      sites,
    }) => {
      await page.goto(hub.setupLink);
      await page.getByLabel("Login name").fill("Ada");
      await page.getByLabel("Password").fill(PASSWORD);
      await page.getByRole("button", { name: "Make account" }).click();

      await page.getByRole("link", { name: "Personas" }).click();
      await page.getByRole("link", { name: "Edit ada" }).click();
      await page.getByLabel("Email", { exact: true }).fill(" ada@Example.org ");
      await page.getByLabel("Country", { exact: true }).fill("germany");
      await page.getByLabel("Date of birth", { exact: true }).fill("03/04/1985");
      await page.getByRole("button", { name: "Save" }).click();
      await expect(page.getByLabel("Date of birth", { exact: true })).toHaveAccessibleDescription(
        /3 April 1985 or 4 March/,
      );
      await page.getByLabel("Date of birth", { exact: true }).fill("3 Apr 1985");
      await page.getByRole("button", { name: "Save" }).click();
      await expect(page.getByRole("status")).toHaveText("Saved.");

      await page.getByRole("link", { name: "Personas" }).click();
      await page.getByRole("link", { name: "New persona" }).click();
      await page.getByLabel("Handle").fill("nightowl");
      await page.getByLabel("Email", { exact: true }).fill("owl@example.net");
      await page.getByRole("button", { name: "Create persona" }).click();
      await expect(page.getByText(hub.id("nightowl"))).toBeVisible();

      await page.goto(sites.python.url);
      await page.getByLabel("OpenID").fill(hub.url.replace("http://", ""));
      await page.getByRole("button", { name: "Sign in" }).click();
      await expect(page.getByRole("heading", { level: 1 })).toHaveText(`Sign in to ${sites.python.name}`);
      await expect(page.getByText("Verified return address")).toBeVisible();
      await page.getByRole("checkbox", { name: /Date of birth/ }).check();
      const first = await decide(page, "always");
      expect([first.identifier, first.sreg]).toEqual([
        hub.id("ada"),
        { email: "ada@example.org", dob: "1985-04-03" },
      ]);

      await sites.java.begin(page, hub.url, { required: ["email"] });
      await expect(page.getByText("Unverified site")).toBeVisible();
      await expect(page.getByText("owl@example.net")).toBeHidden();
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

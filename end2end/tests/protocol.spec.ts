import { expect, test } from "../support/fixtures.ts";
import { fillLogin } from "../support/hub.ts";
import { type Request, decide, result } from "../support/site.ts";
import { change } from "../support/page.ts";

const MODES: [string, Request][] = [
  ["2.0 with HMAC-SHA256", { version: "2.0", sha256: true }],
  ["2.0 with HMAC-SHA1", { version: "2.0" }],
  ["2.0, stateless", { version: "2.0", stateless: true }],
  ["2.0 by cross-site POST", { version: "2.0", post: true }],
  ["1.1 with an association", { version: "1.1" }],
  ["1.1, stateless", { version: "1.1", stateless: true }],
];

for (const library of ["python", "java"] as const) {
  test.describe(`a site on ${library}`, () => {
    for (const [name, request] of MODES) {
      test(`signs in by ${name}`, async ({ page, hub, sites }) => {
        const options = { ...request, required: ["nickname", "email"], optional: ["fullname"] };
        await sites[library].begin(page, hub.id("nightowl"), { ...options, immediate: true });
        expect((await result(page)).status).toBe("setup_needed");

        await sites[library].begin(page, hub.id("nightowl"), options);
        await expect(page.getByText("The site asks for you as")).toBeVisible();
        await expect(page.getByRole("radio")).toHaveCount(0);
        const expected = {
          status: "success",
          identifier: hub.id("nightowl"),
          version: request.version,
          stateful: !request.stateless,
          sreg: { nickname: "Ночная сова", email: "owl@example.net" },
        };
        expect(await decide(page, "always")).toMatchObject(expected);
        await sites[library].begin(page, hub.id("nightowl"), { ...options, immediate: true });
        expect(await result(page)).toMatchObject(expected);
      });
    }

    for (const version of ["2.0", "1.1"] as const) {
      test(`signs in with a page that delegates by the hub's tags, in ${version}`, async ({
        page,
        hub,
        sites,
      }) => {
        await page.goto(`${hub.url}/personas/ada`);
        const head = await page.locator("code", { hasText: "openid2.provider" }).textContent();
        const me = `${sites.python.url}/me?head=${encodeURIComponent(head!)}`;
        await sites[library].begin(page, me, { version });
        expect(await decide(page, "once")).toMatchObject({ status: "success", identifier: me, version });
      });
    }

    test("fetches attributes of every family, within its count", async ({ page, hub, sites }) => {
      hub.run(
        "persona",
        "set",
        "ada",
        ...["a+1", "b", "c"].map((name) => `email=${name}@example.org`),
        "urn:example:team=R&D",
      );
      const [email, name, country, nickname, dob] = [
        "http://axschema.org/contact/email",
        "http://schema.openid.net/namePerson",
        "http://openid.net/schema/contact/country/home",
        "http://axschema.org/namePerson/friendly",
        "http://axschema.org/birthDate",
      ];
      for (const count of [1, 2]) {
        await sites[library].begin(page, hub.url, {
          ax: [email, name, country, nickname, dob, "urn:example:team"],
          count,
        });
        await change(page);
        await page.getByRole("checkbox", { name: /Nickname/ }).uncheck();
        expect((await decide(page, "once")).ax).toEqual({
          [email]: ["a+1@example.org", "b@example.org"].slice(0, count),
          [name]: ["Ada Løvlace"],
          [country]: ["GB"],
          "urn:example:team": ["R&D"],
        });
      }
      await sites[library].begin(page, hub.url, { ax: [dob], required: ["dob"] });
      expect(await decide(page, "once")).toMatchObject({ status: "success", ax: {}, sreg: {} });
    });

    test("verifies a private identifier", async ({ page, hub, sites }) => {
      await sites[library].begin(page, hub.url);
      await change(page);
      await page.getByLabel("Use a private OpenID").check();
      const { identifier } = await decide(page, "always");
      expect(identifier).toMatch(/\/p\/[0-9a-f]{32}$/);
      await sites[library].begin(page, identifier!);
      expect(await result(page)).toMatchObject({ status: "success", identifier });
    });

    test("gets a fresh login when it asks for one", async ({ page, hub, sites }) => {
      await sites[library].begin(page, hub.url, { max_auth_age: 0 });
      await expect(page.getByRole("heading", { name: "Log in again" })).toBeVisible();
      const before = Math.floor(Date.now() / 1000) * 1000;
      await fillLogin(page);
      expect(Date.parse((await decide(page, "always")).authTime!)).toBeGreaterThanOrEqual(before);
      await sites[library].begin(page, hub.url);
      expect(await result(page)).toMatchObject({ status: "success", authTime: null });
    });
  });
}

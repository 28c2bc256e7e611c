import type { Page } from "@playwright/test";
import { expect, test } from "../support/fixtures.ts";
import { type Hub, PASSWORD } from "../support/hub.ts";
import { look } from "../support/look.ts";
import { link } from "../support/outside.ts";
import { decide, result } from "../support/site.ts";

const SELECT = "http://specs.openid.net/auth/2.0/identifier_select";

/** Answers a made-up site's request, and does not follow the answer. */
async function signIn(
  page: Page,
  hub: Hub,
  realm: string,
  persona: string,
  decision: string,
  release: string[],
): Promise<void> {
  const request = {
    ns: "http://specs.openid.net/auth/2.0",
    mode: "checkid_setup",
    claimed_id: SELECT,
    identity: SELECT,
    return_to: realm,
    "sreg.optional": release.join(),
  };
  const params = Object.fromEntries(Object.entries(request).map(([key, value]) => [`openid.${key}`, value]));
  const consent = (await page.request.get(`${hub.url}/openid`, { params, maxRedirects: 0 })).headers()
    .location;
  const data = new URLSearchParams([
    ["persona", persona],
    ["decision", decision],
    ...release.map((key) => ["release", key]),
  ]).toString();
  expect(
    (await page.request.post(hub.url + consent, { data, maxRedirects: 0 })).headers().location,
  ).toContain(realm);
}

test("home is a picture and a table of the same sites", async ({ page, hub, sites, providers }) => {
  await link(page, hub, `${providers.java}/id/duke`);
  await page.getByRole("status").waitFor();
  await signIn(page, hub, `${sites.java.url}/`, "ada", "always", ["email", "fullname"]);
  await signIn(page, hub, `${providers.java}/`, "nightowl", "once", ["nickname"]);
  await signIn(page, hub, `${providers.python}/`, "ada", "never", []);
  hub.run("persona", "set", "ada", "email=new@example.org");
  await page.goto(hub.url);
  await expect(page.locator(".branch")).toHaveText([/^ada.*always/, /^nightowl.*once/, /^No persona.*never/]);
  await expect(page.locator(".feeds")).toContainText("/id/duke");
  await expect(
    page
      .getByRole("table", { name: "Personas and their sites" })
      .getByRole("row", { name: `nightowl ${providers.java}/ once` }),
  ).toHaveCount(1);
  await expect(
    page
      .getByRole("region", { name: "Who knows what" })
      .getByRole("cell", { name: /ada\+id@example.org changed since/ }),
  ).toBeVisible();
  await look(page, "home");
  await page.goto(`${hub.url}/activity`);
  await look(page, "activity");
});

test.describe("with sites added faster than one address may", () => {
  test.use({ settings: { HUB_RATE_LIMIT: "off" } });

  test("with 10 personas and 200 sites nothing overlaps, and the pages stay light", async ({
    page,
    browser,
    hub,
    sites,
  }) => {
    test.slow();
    const handles = ["ada", "nightowl", ...[..."abcdefgh"].map((letter) => `face-${letter}`)];
    handles.slice(2).forEach((handle) => hub.run("persona", "add", "ada", handle));
    for (let n = 0; n < 200; n++) {
      await signIn(
        page,
        hub,
        `${sites.java.url}/${n}`,
        handles[n % 10],
        n % 23 ? ["always", "once"][Math.floor(n / 10) % 2] : "never",
        ["email"],
      );
    }
    await page.goto(hub.url);
    await expect(page.locator(".leaves a")).toHaveCount(200);
    await look(page, "home-full");
    for (const width of [1100, 360]) {
      await page.setViewportSize({ width, height: 700 });
      const overlaps = await page.locator(".leaves a, .node").evaluateAll((nodes) => {
        const boxes = nodes.map((node) => node.getBoundingClientRect());
        const meet = (a: DOMRect, b: DOMRect) =>
          a.left + 1 < b.right && b.left + 1 < a.right && a.top + 1 < b.bottom && b.top + 1 < a.bottom;
        return boxes.filter((box, index) => boxes.slice(0, index).some((other) => meet(box, other))).length;
      });
      expect(overlaps).toBe(0);
    }

    await sites.python.begin(page, hub.url, {
      required: ["nickname", "email"],
      optional: ["fullname", "dob", "country"],
    });
    for (const [url, storageState, limit] of [
      [`${hub.url}/login`, undefined, 30_000],
      [page.url(), await page.context().storageState(), 30_000],
      [`${hub.url}/`, undefined, 200_000],
    ] as const) {
      const cold = await browser.newPage({ storageState });
      await cold.goto(url, { waitUntil: "networkidle" });
      const sizes = await cold.evaluate(() =>
        ["navigation", "resource"]
          .flatMap((kind) => performance.getEntriesByType(kind) as PerformanceResourceTiming[])
          .map(({ name, transferSize }) => ({ name, transferSize })),
      );
      expect(sizes.filter(({ name }) => !name.startsWith(hub.url))).toEqual([]);
      expect(sizes.some(({ name }) => name.endsWith(".wasm"))).toBe(limit > 30_000);
      const total = sizes.reduce((sum, { transferSize }) => sum + transferSize, 0);
      test
        .info()
        .annotations.push({ type: "bytes", description: `${new URL(url).pathname.split("/")[1]}: ${total}` });
      expect(total).toBeLessThan(limit);
      await cold.close();
    }
  });
});

test("markup in a value stays text on every page", async ({ page, hub, sites }) => {
  const markup = `"'></title></script><blink>x</blink>`;
  hub.run("persona", "set", "ada", `fullname=${markup}`, `urn:x:<blink>=${markup}`);
  await sites.python.begin(page, hub.url, { required: ["fullname"], ax: ["urn:x:<blink>"] });
  await expect(page.getByText(markup).first()).toBeVisible();
  await expect(page.locator("blink")).toHaveCount(0);
  await decide(page, "always");
  const editor = `/sites/edit?site=${encodeURIComponent(`${sites.python.url}/`)}`;
  for (const path of [
    "/",
    "/personas",
    "/personas/ada",
    "/personas/ada/delete",
    "/new-persona?like=ada",
    "/sites",
    editor,
    `/activity?q=<blink>`,
  ]) {
    await page.goto(hub.url + path);
    await expect(page.locator("blink")).toHaveCount(0);
    expect(await page.content(), path).toContain("&lt;blink&gt;");
  }
});

test("a sign-in takes the keyboard alone", async ({ page, emptyHub: hub, sites }) => {
  hub.addAda();
  await sites.python.begin(page, hub.url, { optional: ["email"] });
  await expect(page.getByLabel("Username")).toBeFocused();
  await page.keyboard.type("ada");
  await page.keyboard.press("Tab");
  await page.keyboard.type(`${PASSWORD}\n`);
  await page.getByText("As whom").waitFor();
  await page.waitForLoadState();
  // To the personas and down one; past New persona and the private identifier to Email, where Enter must do nothing; then Allow once.
  for (const key of "Tab Tab ArrowDown Tab Tab Tab Space Enter Tab Enter".split(" "))
    await page.keyboard.press(key);
  expect(await result(page)).toMatchObject({
    identifier: hub.id("nightowl"),
    sreg: { email: "owl@example.net" },
  });
});

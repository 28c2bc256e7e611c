import { PERSONAS, authorization, fill, signIn } from "../support/crowd.ts";
import { expect, test } from "../support/fixtures.ts";
import { PASSWORD } from "../support/hub.ts";
import { look } from "../support/look.ts";
import { link } from "../support/outside.ts";
import { change, press } from "../support/page.ts";
import { decide, result } from "../support/site.ts";

test("home maps linked accounts, personas and sites", async ({ page, hub, sites, providers }) => {
  await link(page, hub, `${providers.java}/id/duke`);
  await page.getByRole("status").waitFor();
  await signIn(page, hub, `${sites.java.url}/`, "ada", "always", ["email", "fullname"]);
  await signIn(page, hub, `${providers.java}/`, "nightowl", "once", ["nickname"]);
  await signIn(page, hub, `${providers.python}/`, "ada", "never", []);
  hub.run("persona", "set", "ada", "email=new@example.org");
  await page.goto(hub.url);
  await expect(page.locator(".branch")).toHaveText([
    /^ada.*Always/,
    /^nightowl.*Ask each time/,
    /^No persona.*Block/,
  ]);
  await expect(page.locator(".feeds")).toContainText("/id/duke");
  await look(page, "home");
  await page.goto(`${hub.url}/activity`);
  await look(page, "activity");
});

test.describe("with sites added faster than one address may", () => {
  test.use({ settings: { HUB_RATE_LIMIT: "off" } });

  test("a member with 40 sites finds who has a value, blocks one in place, and undoes it", async ({
    page,
    hub,
    sites,
  }) => {
    await fill(page, hub, sites.java.url);
    await page.goto(hub.url);
    await look(page, "home-apps");
    await page.getByRole("button", { name: "Unblock Polls" }).click();
    await expect(page.getByRole("link", { name: "Polls" }).first()).toHaveAttribute(
      "href",
      "https://polls.example.org",
    );

    await page.goto(`${hub.url}/sites`);
    await expect(page.getByRole("button", { name: "Search" })).toBeHidden();
    await look(page, "sites-full");
    await page.setViewportSize({ width: 1100, height: 700 });
    let loads = 0;
    page.on("load", () => loads++);
    const [rows, lit] = [page.locator(".site"), page.locator(".site.lit")];
    await page.getByRole("searchbox").pressSequentially("owl@ex");
    await expect(rows).toHaveCount(7);
    await expect(rows.first()).toContainText(/Chat.*nightowl.*Email: owl@example.net/);
    await page.getByRole("searchbox").clear();
    await expect(rows).toHaveCount(40);
    await page.getByRole("radio", { name: "knitfox" }).check();
    await expect(lit).toHaveText(Array(6).fill(/knitfox/));
    await page.getByRole("group", { name: "Persona" }).getByRole("radio", { name: "All" }).check();
    await page.getByRole("radio", { name: /^Email \d+ sites/ }).check();
    const value = page.getByRole("radio", { name: "ada+id@example.org" });
    await value.check();
    await expect(page.getByRole("heading", { name: "5 sites have “ada+id@example.org”" })).toBeVisible();
    await expect(value).toBeFocused();

    const wiki = page.getByRole("group", { name: "Wiki" });
    const silently = async () => {
      const params = { ...authorization("Wiki"), scope: "openid email", prompt: "none" };
      return (await page.request.get(`${hub.url}/connect/authorize`, { params, maxRedirects: 0 })).headers()
        .location;
    };
    await wiki.getByRole("button", { name: "Block" }).click();
    await expect(page.getByRole("status")).toContainText("Wiki is blocked");
    await expect(wiki.getByRole("button", { pressed: true })).toHaveText("Block");
    await expect(wiki.getByRole("button", { name: "Block" })).toBeFocused();
    expect(await silently()).toContain("error=");
    await look(page, "sites-selected");
    await press(page, "Undo");
    await expect(wiki.getByRole("button", { pressed: true })).toHaveText("Always");
    expect(await silently()).toContain("code=");
    expect(loads).toBe(0);
    await page.reload();
    await expect(lit).toHaveCount(5);
  });

  test("the dashboard searches and changes a choice with scripts off", async ({
    page,
    browser,
    hub,
    sites,
  }) => {
    await fill(page, hub, sites.java.url);
    const plain = await browser.newPage({
      javaScriptEnabled: false,
      storageState: await page.context().storageState(),
    });
    await plain.goto(`${hub.url}/sites`);
    await plain.getByRole("searchbox").fill("wiki");
    await press(plain, "Search");
    await expect(plain.locator(".site")).toHaveCount(1);
    await press(plain, "Block");
    await expect(plain.getByRole("button", { pressed: true })).toHaveText("Block");
    await press(plain, "Undo");
    await expect(plain.getByRole("button", { pressed: true })).toHaveText("Always");
  });

  test("with six personas, consent is a summary with its buttons on a phone's first screen", async ({
    page,
    hub,
    sites,
  }) => {
    await fill(page, hub, sites.java.url);
    await page.setViewportSize({ width: 360, height: 740 });
    await page.goto(`${hub.url}/connect/authorize?${new URLSearchParams(authorization("Cloud")).toString()}`);
    const expectInSight = async () => {
      for (const name of ["Always allow", "Allow once", "Never allow"])
        await expect(page.getByRole("button", { name })).toBeInViewport({ ratio: 1 });
    };
    await expectInSight();
    await expect(page.locator(".persona-card:visible")).toHaveText([/^ada/]);
    await expect(page.getByText("ada+id@example.org")).toBeInViewport();
    await look(page, "consent-summary");
    await page.setViewportSize({ width: 360, height: 740 });
    await change(page);
    await expectInSight();
    await page.getByRole("radio", { name: PERSONAS[2] }).check();
    await expect(
      page.getByText("Cloud will treat knitfox as a new user. Your work there stays with ada."),
    ).toBeVisible();
    const box = async (selector: string) => (await page.locator(selector).boundingBox())!;
    const [warning, buttons] = [await box(".stack-of:visible"), await box(".pinned")];
    expect(warning.y + warning.height).toBeLessThanOrEqual(buttons.y);
    await look(page, "consent-open");
  });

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
    await expect(page.locator(".leaves a")).toHaveCount(11 * 6);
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
    const { client_id } = hub.addClient("Gitea", "--preset", "gitea", "--home", "https://git.example");
    const { redirect_uris } = JSON.parse(hub.run("client", "show", "Gitea", "--json")) as {
      redirect_uris: string[];
    };
    const asked = {
      client_id,
      redirect_uri: redirect_uris[0],
      response_type: "code",
      scope: "openid profile email groups",
    };
    for (const [url, storageState, limit] of [
      [
        `${hub.url}/connect/authorize?${new URLSearchParams(asked).toString()}`,
        await page.context().storageState(),
        30_000,
      ],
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
    "/personas",
    "/personas/ada",
    "/personas/ada/delete",
    "/new-persona?like=ada",
    "/sites?detail=fullname",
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
  await page.getByText("Continue as").waitFor();
  await page.waitForLoadState();
  // Open Change; to the personas and down one; past New persona and the private identifier to Email, where Enter must do nothing; then Allow once.
  for (const key of "Tab Tab Enter Tab ArrowDown Tab Tab Tab Space Enter Tab Tab Enter".split(" "))
    await page.keyboard.press(key);
  expect(await result(page)).toMatchObject({
    identifier: hub.id("nightowl"),
    sreg: { email: "owl@example.net" },
  });
});

import { join } from "node:path";
import type { Page } from "@playwright/test";
import { authorization, fill } from "../support/crowd.ts";
import { expect, test } from "../support/fixtures.ts";
import type { Hub } from "../support/hub.ts";

test.use({ settings: { HUB_RATE_LIMIT: "off" } });

/** Opens one page of each kind that a link leads to, as an admin and then as a visitor. */
async function visitAll(page: Page, hub: Hub, site: string, check: (name: string) => Promise<void>) {
  hub.run("user", "promote", "ada");
  hub.run("group", "add", "altos");
  const invite = hub.run("invite", "add", "--group", "altos");
  await fill(page, hub, site);
  const consent = `/connect/authorize?${new URLSearchParams(authorization("Forge")).toString()}`;
  const kindOf = (url: string) =>
    new URL(url, hub.url).pathname.replace(
      /^\/(personas|u|admin\/(members|clients|groups))\/[^/]+/,
      "/$1/one",
    );
  const seen = new Set<string>();
  const crawl = async (who: string, waiting: string[]) => {
    for (const url of waiting) {
      const name = who + kindOf(url).replaceAll("/", "-").slice(0, 30);
      // The manual is in English, and the rest are downloads.
      if (seen.has(name) || /manual|vcard|\/data|xrds/.test(url)) continue;
      seen.add(name);
      await page.goto(new URL(url, hub.url).href);
      await check(name);
      const links = await page
        .locator("a[href^='/']")
        .evaluateAll((all) => all.map((a) => a.getAttribute("href")!));
      waiting.push(...links);
    }
  };
  await crawl("member", [
    "/",
    consent,
    "/connect/logout",
    "/missing",
    "/openid",
    "/u/ada",
    "/personas/ada/delete",
    "/personas/ada/erasure",
    "/device",
  ]);
  await page.goto(`${hub.url}/playground`);
  await page.locator("main form button").first().click();
  await page.locator("button[value=once]").click();
  await page.locator(".sequence").first().waitFor();
  await check("member-run");
  await page.context().clearCookies();
  await crawl("visitor", ["/", invite, "/signup", consent]);
  expect(seen.size).toBeGreaterThan(35);
}

test.describe(() => {
  test.use({ locale: "en-XA" });
  test("in the pseudo-language, every word of every page comes from a language's file", async ({
    page,
    hub,
    sites,
  }) => {
    test.slow();
    await visitAll(page, hub, sites.java.url, async (name) => {
      const texts = await page.evaluate(() => {
        const body = document.body.cloneNode(true) as HTMLElement;
        const labels = ["aria-label", "placeholder", "alt"].flatMap((attribute) =>
          [...body.querySelectorAll(`[${attribute}]:not([translate=no])`)].map((own) =>
            own.getAttribute(attribute)!,
          ),
        );
        // What people typed, code and the browser's own dates are in no language.
        const verbatim =
          "[translate=no], [dir=auto], bdi, code, pre, time, script, noscript, textarea, datalist";
        body.querySelectorAll(verbatim).forEach((element) => element.remove());
        body.querySelectorAll("*").forEach((element) => element.after(" "));
        return [body.textContent, ...labels];
      });
      let rest = texts.join(" ");
      while (/⟦[^⟦⟧]*⟧/.test(rest)) rest = rest.replaceAll(/⟦[^⟦⟧]*⟧/g, " ");
      expect.soft(rest.match(/\p{L}{2,}/gu)?.join(" ") ?? "", name).toBe("");
    });
  });
});

test.describe(() => {
  test.use({ locale: "de" });
  test("in German, every page fits a phone, with its navigation in one row", async ({ page, hub, sites }) => {
    test.slow();
    await visitAll(page, hub, sites.java.url, async (name) => {
      await expect(page.locator("html")).toHaveAttribute("lang", "de");
      for (const width of [1100, 360]) {
        await page.setViewportSize({ width, height: 740 });
        const path = join(import.meta.dirname, `../build/screenshots/de/${name}-${width}.png`);
        await page.screenshot({ path, fullPage: true });
        const sizes = await page.evaluate(() => [
          document.documentElement.scrollWidth,
          (document.querySelector(".bar")?.clientHeight ?? 0) < 60,
        ]);
        expect.soft(sizes, name).toEqual([width, true]);
      }
    });
  });
});

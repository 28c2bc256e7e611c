import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type Page, expect } from "@playwright/test";
import type axe from "axe-core";

const ROOT = join(import.meta.dirname, "..");
const AXE = readFileSync(join(ROOT, "node_modules/axe-core/axe.min.js"), "utf8");
const WCAG_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
const VIEWS = [
  { width: 1100, height: 700, colorScheme: "light" },
  { width: 360, height: 700, colorScheme: "dark" },
] as const;

/** Checks the open page wide and light, then narrow and dark, and saves both in `build/screenshots`. */
export async function look(page: Page, name: string): Promise<void> {
  await page.waitForLoadState();
  await page.evaluate(AXE);
  for (const { colorScheme, ...size } of VIEWS) {
    await page.setViewportSize(size);
    await page.emulateMedia({ colorScheme });
    await page.screenshot({
      path: join(ROOT, `build/screenshots/${name}-${colorScheme}.png`),
      fullPage: true,
    });
    const violations = await page.evaluate(async (runOnly) => {
      // At the end of the page, a bar that sticks to the window's foot covers nothing.
      scrollTo(0, document.body.scrollHeight);
      const found = await (window as unknown as { axe: typeof axe }).axe.run({ runOnly, preload: false });
      return found.violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.html).join(" ")}`);
    }, WCAG_AA);
    expect.soft(violations, `${name}, ${colorScheme}`).toEqual([]);
    expect
      .soft(await page.evaluate(() => document.documentElement.scrollWidth), `${name} scrolls sideways`)
      .toBe(size.width);
    await page.evaluate(() => scrollTo(0, 0));
  }
}

import type { Page } from "@playwright/test";

/** Presses the editor's button that adds a detail, or that opens one of its tools. */
export async function unfold(page: Page, label: string): Promise<void> {
  await page.locator("summary").getByText(label, { exact: true }).first().click();
}

/** Adds a detail that the persona in the editor has no value for. */
export async function addDetail(page: Page, label: string, value: string): Promise<void> {
  await unfold(page, label);
  await page.getByLabel(label, { exact: true }).fill(value);
}

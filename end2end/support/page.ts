import type { Locator, Page } from "@playwright/test";

export const press = (page: Page, name: string): Promise<void> =>
  page.getByRole("button", { name, exact: true }).click();

/** The login name in the page's header. */
export const account = (page: Page): Locator => page.locator("header .account");

/** Opens the choices behind the consent page's summary. */
export const change = (page: Page): Promise<void> => page.locator(".change:not([open]) summary").click();

/** Opens the header's menu. */
export const openMenu = (page: Page): Promise<void> => page.locator("header .menu-button").click();

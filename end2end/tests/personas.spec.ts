import { expect, test } from "../support/fixtures.ts";

test("the islands hydrate: copying, and adding values", async ({ page, context, hub }) => {
  await page.goto(`${hub.url}/personas`);
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.getByRole("button", { name: "Copy", exact: true }).first().click();
  await expect(page.getByRole("button", { name: "Copied" })).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(hub.id("ada"));

  await page.getByRole("link", { name: "Edit ada" }).click();
  await page.getByLabel("Email 2").fill("second@example.org");
  await page.getByRole("button", { name: "Add another" }).first().click();
  await expect(page.getByLabel("Another value for Email")).toBeFocused();
  await page.keyboard.type("third@example.org");
  await page.getByRole("button", { name: "Save", exact: true }).click();
  await expect(page.getByLabel("Email 3")).toHaveValue("third@example.org");
});

test("a persona is made public in part, made the default, and deleted", async ({ page, hub }) => {
  await page.goto(`${hub.url}/personas`);
  await page.getByRole("link", { name: "Edit nightowl" }).click();
  await page.getByLabel("Type URI").fill("urn:example:motto");
  await page.getByLabel("Value", { exact: true }).fill("<i>Hoot</i>");
  await page.getByLabel("Public: Value").check();
  await page.getByRole("button", { name: "Save", exact: true }).click();
  await expect(page.getByRole("status")).toHaveText("Saved.");
  await page.getByRole("link", { name: "View public page" }).click();
  await expect(page.getByRole("definition")).toHaveText(["<i>Hoot</i>"]);

  await page.goto(`${hub.url}/personas`);
  await page.getByRole("button", { name: "Make default" }).click();
  await expect(page.getByRole("listitem").first()).toContainText(/nightowl.*Default/);
  await page.getByRole("link", { name: "Edit nightowl" }).click();
  await page.getByRole("link", { name: "Delete…" }).click();
  await page.getByRole("button", { name: "Delete persona" }).click();
  await expect(page.getByRole("listitem")).toHaveText([/ada.*Default/]);
});

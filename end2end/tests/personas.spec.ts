import { addDetail, unfold } from "../support/editor.ts";
import { expect, test } from "../support/fixtures.ts";
import { look } from "../support/look.ts";
import { press } from "../support/page.ts";

test("the islands hydrate: copying, and adding values", async ({ page, context, hub }) => {
  await page.goto(`${hub.url}/personas`);
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.getByRole("button", { name: "Copy", exact: true }).first().click();
  await expect(page.getByRole("button", { name: "Copied" })).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(hub.id("ada"));

  await page.getByRole("link", { name: "Edit ada" }).click();
  await unfold(page, "Add another");
  await expect(page.getByLabel("Email 2")).toBeFocused();
  await page.keyboard.type("second@example.org");
  await page.getByRole("button", { name: "Add another" }).first().click();
  await expect(page.getByLabel("Another value for Email")).toBeFocused();
  await page.keyboard.type("third@example.org");
  await page.getByRole("button", { name: "Save", exact: true }).click();
  await expect(page.getByLabel("Email 3")).toHaveValue("third@example.org");
});

test("a persona is made public in part, made the default, and deleted", async ({ page, hub }) => {
  await page.goto(`${hub.url}/personas`);
  await page.getByRole("link", { name: "Edit nightowl" }).click();
  await unfold(page, "Custom attribute");
  await page.getByLabel("Type URI").fill("urn:example:motto");
  await page.getByLabel("Value", { exact: true }).fill("<i>Hoot</i>");
  await page.getByLabel("Public: Value").check();
  await page.getByRole("button", { name: "Save", exact: true }).click();
  await expect(page.getByRole("status")).toHaveText("Saved.");
  await page.getByRole("link", { name: "View public page" }).click();
  await expect(page.getByRole("definition")).toHaveText(["<i>Hoot</i>"]);

  await page.goto(`${hub.url}/personas`);
  await page.getByRole("button", { name: "Make default" }).click();
  await expect(page.locator(".persona").first()).toContainText(/nightowl.*Default/);
  await page.getByRole("link", { name: "Edit nightowl" }).click();
  await page.getByRole("link", { name: "Retire this persona…" }).click();
  await page.getByRole("button", { name: "Retire and delete" }).click();
  await expect(page.locator(".persona")).toHaveText([/ada.*Default/]);
});

test("the editor previews as one types, and a persona starts as a copy", async ({ page, hub }) => {
  await page.goto(`${hub.url}/personas`);
  await page.getByRole("link", { name: "Duplicate ada" }).click();
  await expect(page.getByText("The same email as ada")).toBeVisible();
  await page.getByLabel("Persona name").fill("Twin");
  await page.getByLabel("Email", { exact: true }).fill("twin@example.net");
  await addDetail(page, "Date of birth", "10 Dec 1985");
  await page.getByLabel("Nickname", { exact: true }).fill("<img src=x>");
  await page.getByLabel("Public: Nickname").check();
  await expect(page.locator("#public-preview .p-name")).toHaveText("<img src=x>");
  await expect(page.locator("#public-preview")).toContainText(hub.id("twin"));
  await expect(page.locator("#public-preview")).not.toContainText("twin@example.net");
  await expect(page.locator("#site-preview")).toContainText(/twin@example.net.*GB.*1985-12-10/);
  await expect(page.getByText("The same email as ada")).toBeHidden();
  await page.getByRole("radio", { name: "Teal" }).check();
  await expect(page.locator(".portrait .avatar")).toHaveClass("avatar hue-6");
  await look(page, "new-persona");
  await press(page, "Create persona");
  await expect(page.locator(".persona", { hasText: "twin" })).toHaveClass(/hue-6/);
  await page.goto(hub.id("twin"));
  await expect(page.locator(".h-card .p-nickname")).toHaveText("<img src=x>");
  await expect(page.locator(".h-card .u-url")).toHaveAttribute("href", hub.id("twin"));
});

for (const javaScriptEnabled of [true, false]) {
  test.describe(`on a phone with scripts ${javaScriptEnabled ? "on" : "off"}`, () => {
    test.use({ javaScriptEnabled, viewport: { width: 360, height: 740 } });

    test("one form saves a picture and a new detail, and a vCard is imported", async ({ page, hub }) => {
      const photo = await page.screenshot({ type: "jpeg" });
      const save = page.getByRole("button", { name: "Save", exact: true });
      await page.goto(`${hub.url}/personas/nightowl`);
      await expect(save).toBeInViewport({ ratio: 1 });
      await expect(page.getByRole("textbox")).toHaveCount(3);
      await page
        .getByLabel("Picture", { exact: true })
        .setInputFiles({ name: "me.jpg", mimeType: "image/jpeg", buffer: photo });
      await expect(page.locator(".portrait img")).toHaveCount(Number(javaScriptEnabled));
      await addDetail(page, "Country", "Atlantis");
      await save.click();
      await expect(page.getByLabel("Country", { exact: true })).toHaveAccessibleDescription(/country/);
      await page.getByLabel("Country", { exact: true }).fill("Norway");
      await page.getByRole("link", { name: "Retire this persona…" }).scrollIntoViewIfNeeded();
      await expect(save).toBeInViewport({ ratio: 1 });
      await save.click();
      await expect(page.locator(".portrait img")).toHaveAttribute("src", /^\/picture\/[0-9a-f]{32}$/);
      await expect(page.getByLabel("Country", { exact: true })).toHaveValue("Norway");

      const card = `BEGIN:VCARD\r\nVERSION:2.1\r\nFN;CHARSET=ISO-8859-1;ENCODING=QUOTED-PRINTABLE:Zo=EB\r\nEMAIL:z@example.org\r\nPHOTO;ENCODING=BASE64:${photo.toString("base64")}\r\n\r\nEND:VCARD`;
      await unfold(page, "Import or export a contact card");
      await page
        .getByLabel("A contact file")
        .setInputFiles({ name: "z.vcf", mimeType: "text/vcard", buffer: Buffer.from(card) });
      await press(page, "Preview import");
      await page.getByRole("checkbox", { name: /In place of owl@example.net/ }).uncheck();
      await expect(page.getByRole("checkbox", { name: "Picture" })).toBeChecked();
      if (javaScriptEnabled) await look(page, "import");
      await press(page, "Save the ticked values");
      await expect(page.getByLabel("Full name", { exact: true })).toHaveValue("Zoë");
      await expect(page.getByLabel("Email", { exact: true })).toHaveValue("owl@example.net");

      await page.getByLabel("Remove picture").check();
      await save.click();
      await expect(page.locator(".portrait svg")).toBeVisible();
    });
  });
}

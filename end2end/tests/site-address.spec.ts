import { expect, test } from "../support/fixtures.ts";
import { look } from "../support/look.ts";
import { change, press } from "../support/page.ts";
import { decide } from "../support/site.ts";

test("a site gets an address of its own, and a request to erase it once the persona is retired", async ({
  page,
  hub,
  sites,
}) => {
  await page.goto(`${hub.url}/personas/nightowl`);
  await page.getByRole("link", { name: "An email address for each site" }).click();
  await page.getByLabel("Pattern").fill("{random}@owl.example");
  await press(page, "Save");
  await look(page, "address-pattern");

  await sites.python.begin(page, hub.url, { required: ["email"] });
  const [shown, box] = [
    page.locator(".ticks .values:visible"),
    page.getByLabel("An email address made for this site"),
  ];
  await change(page);
  await expect(box).toBeHidden();
  await page.getByRole("radio", { name: /nightowl/ }).check();
  await box.uncheck();
  await expect(shown).toHaveText("owl@example.net", { useInnerText: true });
  await box.check();
  const address = await shown.innerText();
  expect(address).toMatch(/^[a-z0-9]{12}@owl\.example$/);
  await look(page, "consent-site-address");
  expect(await decide(page, "always")).toMatchObject({ sreg: { email: address } });

  await page.goto(`${hub.url}/personas/nightowl/addresses`);
  await page.getByLabel("Address", { exact: true }).fill(address);
  await press(page, "Find the site");
  await expect(page.getByRole("link", { name: new URL(sites.python.url).host })).toBeVisible();

  await page.goto(`${hub.url}/personas/nightowl/delete`);
  await press(page, "Retire and delete");
  await expect(page.locator(".copyable code")).toContainText(`- Email: ${address}`);
  await look(page, "erasure");
});

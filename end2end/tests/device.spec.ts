import { expect, test } from "../support/fixtures.ts";
import { fillLogin } from "../support/hub.ts";
import { look } from "../support/look.ts";
import { press } from "../support/page.ts";

test("a member follows a device's link, compares its code, and the device gets tokens", async ({
  page,
  emptyHub: hub,
}) => {
  hub.addAda();
  const { client_id } = hub.addClient("Living room", "--device", "--public");
  type Answer = Record<string, string>;
  const call = async (url: string, form: Answer) => {
    const response = await fetch(url, { method: "POST", body: new URLSearchParams({ client_id, ...form }) });
    return (await response.json()) as Answer;
  };
  const found = (await (await fetch(`${hub.url}/.well-known/openid-configuration`)).json()) as Answer;
  const { device_code, user_code, verification_uri_complete } = await call(
    found.device_authorization_endpoint,
    {},
  );

  await page.goto(verification_uri_complete);
  await fillLogin(page);
  await expect(page.getByLabel("Code")).toHaveValue(user_code);
  await look(page, "device");
  await press(page, "Continue");
  await look(page, "consent-device");
  await expect(page.getByText(user_code)).toBeInViewport();
  await press(page, "Always allow");
  await look(page, "device-allowed");
  const grant_type = "urn:ietf:params:oauth:grant-type:device_code";
  expect(await call(found.token_endpoint, { grant_type, device_code })).toMatchObject({
    scope: "openid profile email",
  });
});

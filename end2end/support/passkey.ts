import { type Page, expect } from "@playwright/test";
import type { Hub } from "./hub.ts";
import { press } from "./page.ts";

/** Gives a function that makes the authenticator as good as new. */
export async function plugInAuthenticator(page: Page): Promise<() => Promise<unknown>> {
  const session = await page.context().newCDPSession(page);
  await session.send("WebAuthn.enable");
  const { authenticatorId } = await session.send("WebAuthn.addVirtualAuthenticator", {
    options: {
      protocol: "ctap2",
      transport: "internal",
      hasResidentKey: true,
      hasUserVerification: true,
      isUserVerified: true,
    },
  });
  return () => session.send("WebAuthn.clearCredentials", { authenticatorId });
}

export async function addPasskey(page: Page, hub: Hub): Promise<void> {
  await plugInAuthenticator(page);
  await page.goto(`${hub.url}/security`);
  await page.getByLabel("Name of a new passkey").fill("Laptop");
  await press(page, "Add a passkey");
  await expect(page.getByRole("status")).toHaveText("The passkey was added.");
}

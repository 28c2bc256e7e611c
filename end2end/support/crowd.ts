import { type Page, expect } from "@playwright/test";
import type { Hub } from "./hub.ts";

const SELECT = "http://specs.openid.net/auth/2.0/identifier_select";

/** Answers a made-up site's request, and does not follow the answer. */
export async function signIn(
  page: Page,
  hub: Hub,
  realm: string,
  persona: string,
  decision: string,
  release: string[],
): Promise<void> {
  const request = {
    ns: "http://specs.openid.net/auth/2.0",
    mode: "checkid_setup",
    claimed_id: SELECT,
    identity: SELECT,
    return_to: realm,
    "sreg.optional": release.join(),
  };
  const params = Object.fromEntries(Object.entries(request).map(([key, value]) => [`openid.${key}`, value]));
  await answer(page, `${hub.url}/openid`, params, persona, decision, release, realm);
}

async function answer(
  page: Page,
  endpoint: string,
  params: Record<string, string>,
  persona: string,
  decision: string,
  release: string[],
  back: string,
): Promise<void> {
  const consent = (await page.request.get(endpoint, { params, maxRedirects: 0 })).headers().location;
  const fields = [["persona", persona], ["decision", decision], ...release.map((key) => ["release", key])];
  const data = new URLSearchParams(fields).toString();
  const answered = await page.request.post(new URL(consent, endpoint).href, { data, maxRedirects: 0 });
  expect(answered.headers().location).toContain(back);
}

export const PERSONAS = ["ada", "nightowl", "knitfox", "treasurer-ada", "gamer", "lovelace"];

/** Each app's name, description, and what `ada` has told it, if anything. */
const APPS = [
  ["Wiki", "Minutes, how-tos and the song list", "ada", "always"],
  ["Chat", "Talk between rehearsals", "nightowl", "always"],
  ["Cloud", "Scores, recordings and the calendar", "ada", "once"],
  ["Forge", "The source of our website", "", ""],
  ["Photos", "Pictures from concerts and trips", "knitfox", "always"],
  ["Polls", "Pick dates and vote", "ada", "never"],
];

/** Returns the query with which an app of {@link fill} asks for a sign-in. */
export const authorization = (name: string): Record<string, string> => ({
  client_id: name.toLowerCase(),
  redirect_uri: `https://${name.toLowerCase()}.example.org/back`,
  response_type: "code",
  scope: "openid profile email",
});

/**
 * Gives `ada` six personas and forty sites. Five of the sites are apps, which the hub never contacts. The
 * others are paths of `origin`, a server that the test has started.
 */
export async function fill(page: Page, hub: Hub, origin: string): Promise<void> {
  for (const handle of PERSONAS.slice(2)) {
    hub.run("persona", "add", "ada", handle);
    hub.run("persona", "set", handle, `email=${handle}@example.com`, `nickname=${handle.toUpperCase()}`);
  }
  for (let n = 0; n < 35; n++) {
    const release = [["email"], ["email", "nickname"], [], ["fullname", "country", "email"]][n % 4];
    const decision = n % 11 === 10 ? "never" : n % 5 ? "always" : "once";
    await signIn(page, hub, `${origin}/club-${n}`, PERSONAS[n % 6], decision, release);
  }
  for (const [name, description, persona, decision] of APPS) {
    const params = authorization(name);
    const flags = ["--id", params.client_id, "--redirect-uri", params.redirect_uri];
    hub.addClient(name, ...flags, "--description", description);
    if (!decision) continue;
    const release = ["email", "fullname", "nickname"];
    await answer(
      page,
      `${hub.url}/connect/authorize`,
      params,
      persona,
      decision,
      release,
      params.redirect_uri,
    );
  }
}

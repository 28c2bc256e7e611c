import { once } from "node:events";
import { type IncomingMessage, type OutgoingHttpHeaders, type Server, request } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import type { Page } from "@playwright/test";
import { type App, test as base, skipWithout } from "../support/app.ts";
import { expect } from "../support/fixtures.ts";
import { CADDY, PROXIES, TRAEFIK } from "../support/gate.ts";
import { fillLogin } from "../support/hub.ts";
import { look } from "../support/look.ts";
import { startUpstream } from "../support/oauth2-proxy.ts";
import { press } from "../support/page.ts";

const test = base.extend<{ upstream: Server }>({
  upstream: async ({}, use) => {
    const upstream = await startUpstream();
    await use(upstream);
    upstream.close();
    upstream.closeAllConnections();
  },
});

type Headers = Record<string, string | undefined>;

/** Sends a request exactly as it is written. `got` is the headers that reached the app, if it was reached. */
async function send(app: App, path: string, headers: OutgoingHttpHeaders = {}, method = "GET") {
  const sent = request({ host: "127.0.0.1", port: app.port, path, headers, method, agent: false }).end();
  const [response] = (await once(sent, "response")) as [IncomingMessage];
  const body = await text(response);
  const got = body.startsWith('{"') ? (JSON.parse(body) as Headers) : undefined;
  return { status: response.statusCode, location: response.headers.location, got };
}

async function cookieOf(page: Page, app: App): Promise<string> {
  const cookies = await page.context().cookies(app.url);
  return cookies.map(({ name, value }) => `${name}=${value}`).join("; ");
}

/** The mistakes by which other gates have let people in, or sent them elsewhere. */
async function tryKnownMistakes(app: App, cookie: string): Promise<void> {
  const start = `${app.url}/hub-gate/files/start?return_to=/a`;
  const forged = {
    "Remote-User": "root",
    "Remote-Groups": "admin",
    Remote_User: "root",
    remote_groups: "admin",
  };
  const elsewhere = {
    "X-Forwarded-Host": "evil.example",
    "X-Forwarded-Proto": "https",
    "X-Forwarded-Uri": "/other",
    "X-Original-URL": "https://evil.example/other",
  };
  const otherApps = cookie
    .replaceAll("hub_gate.files=", "x=")
    .replaceAll("hub_gate.other=", "hub_gate.files=");
  for (const headers of [
    forged,
    elsewhere,
    { cookie: "hub_gate.files" },
    { cookie: 'hub_gate.files="; =' },
    { cookie: otherApps },
  ]) {
    expect(await send(app, "/a", headers), JSON.stringify(headers)).toMatchObject({
      location: start,
      got: undefined,
    });
  }
  for (const path of [
    "/healthz",
    "/a?/hub-gate/files/start",
    "/hub-gate/files/../../a",
    "/hub-gate/files/%2e%2e/%2e%2e/a",
    "/hub-gate/files/check",
    "/hub-gate/filesx/a",
    "/a?%zz=%00",
    "/%zz",
    "//evil.example/a",
    `/${"a".repeat(5000)}`,
  ]) {
    const { status, location, got } = await send(app, path);
    expect([got, status! >= 300 && status! < 500], path).toEqual([undefined, true]);
    expect(new URL(location ?? "", app.url).origin, path).toBe(app.url);
  }
  expect(await send(app, "/a", {}, "POST")).toMatchObject({ status: 303, location: start });
  expect(await send(app, "/a", { accept: "application/json" })).toMatchObject({
    status: 401,
    location: undefined,
  });
  expect((await send(app, "/a", { cookie, host: "evil.example" })).got).toBeUndefined();

  for (const headers of [forged, elsewhere]) {
    const { got } = await send(app, "/a", { cookie, ...headers });
    expect([got?.["remote-user"], got?.["remote-groups"] ?? ""]).toEqual(["ada", ""]);
    expect(JSON.stringify(got)).not.toMatch(/root|admin/);
  }
  // A proxy may drop these headers or refuse the request, but the app must never get them or lose its own.
  for (const headers of [{ "Remote.User": "root" }, { connection: "close, Remote-User" }]) {
    const { got } = await send(app, "/a", { cookie, ...headers });
    expect(got?.["remote.user"]).toBeUndefined();
    expect(got ? got["remote-user"] : "ada").toBe("ada");
  }
}

for (const [proxy, configure] of Object.entries(PROXIES)) {
  test.describe(proxy, () => {
    if (proxy !== "nginx") skipWithout(proxy === "caddy" ? CADDY : TRAEFIK);

    test("on the printed configuration, it lets in a member and nobody else", async ({
      page,
      app,
      upstream,
    }) => {
      const { hub } = app;
      hub.addAda();
      for (const line of [
        "group add staff",
        "group join staff ada",
        "user vouch ada ada+id@example.org",
        `client add Files --id files --gate ${app.url} --group staff --claim staff:roles=editor`,
        `client add Other --id other --gate ${app.url}`,
      ])
        hub.run(...line.split(" "));
      const { port } = upstream.address() as AddressInfo;
      const printed = hub.run(
        "client",
        "config",
        "Files",
        "--for",
        proxy,
        "--upstream",
        `http://127.0.0.1:${port}`,
      );
      await app.serve(configure(app, printed), "/hub-gate/files/start");

      const wanted = `${app.url}/notes/a%20b?c=d+e&f=%26`;
      await page.goto(wanted);
      await fillLogin(page);
      if (proxy === "nginx") await look(page, "consent-gate");
      await press(page, "Always allow");
      await expect(page).toHaveURL(wanted);
      const got = JSON.parse(await page.locator("pre").innerText()) as Headers;
      expect(got).toMatchObject({
        "remote-user": "ada",
        "remote-email": "ada+id@example.org",
        "remote-groups": "editor",
      });
      expect(Buffer.from(got["remote-name"]!, "latin1").toString()).toBe("Ada Løvlace");
      expect(got.cookie).not.toContain("hub_login");

      // The browser also gets a cookie of another app, by the two steps that its proxy would pass on.
      const begun = await fetch(`${hub.url}/hub-gate/other/start`, { redirect: "manual" });
      await page.goto(begun.headers.get("location")!);
      const form = { persona: "ada", decision: "once" };
      const allowed = await page.request.post(page.url(), { form, maxRedirects: 0 });
      const headers = { cookie: begun.headers.get("set-cookie")!.split(";")[0] };
      const callback = allowed.headers().location.replace(app.url, hub.url);
      const other = (await fetch(callback, { headers, redirect: "manual" })).headers
        .get("set-cookie")!
        .split(";")[0];

      hub.run("client", "edit", "Files", "--clear", "claim");
      const cookie = `${await cookieOf(page, app)}; ${other}`;
      await tryKnownMistakes(app, cookie);

      await page.request.post(`${hub.url}/logout`);
      expect((await send(app, "/a", { cookie })).got).toBeUndefined();
    });
  });
}

test("an admin adds an app with no login, and finds its proxy's configuration", async ({ page, hub }) => {
  hub.run("user", "promote", "ada");
  await page.goto(`${hub.url}/admin/clients`);
  await page.getByLabel("Name", { exact: true }).fill("Files");
  await page.getByText("For an app with no login").click();
  await page.getByLabel("Put a gate in front of this address").fill("Files.example.org");
  await press(page, "Add app");
  await page.getByText("Caddy", { exact: true }).click();
  await expect(page.locator("details[open] code", { hasText: "forward_auth" })).toContainText(
    "https://files.example.org {",
  );
  await look(page, "admin-gate");
  await press(page, "Save");
  await expect(page.getByRole("status")).toHaveText("Saved.");
  expect(JSON.parse(hub.run("client", "show", "Files", "--json"))).toMatchObject({
    gate: "https://files.example.org",
    email: "confirmed",
  });
});

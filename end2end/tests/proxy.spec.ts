import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { request } from "node:https";
import { join } from "node:path";
import { test as base, expect } from "../support/fixtures.ts";
import { freePort } from "../support/hub.ts";
import { start, stop } from "../support/process.ts";
import { Site, decide, python } from "../support/site.ts";

const CERTIFICATE =
  "req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -addext subjectAltName=DNS:localhost -addext basicConstraints=CA:FALSE -out fullchain.pem -keyout privkey.pem";

/** nginx with the packaged configuration, but for its ports and files. The value is its certificate. */
const test = base.extend<{ proxies: string; nginx: string }>({
  proxies: ["127.0.0.1", { option: true }],
  settings: async ({ proxies }, use) =>
    use({ HUB_URL: `https://localhost:${await freePort()}`, HUB_TRUSTED_PROXIES: proxies }),
  nginx: async ({ emptyHub: hub }, use) => {
    const { cwd, env } = hub.options;
    execFileSync("openssl", CERTIFICATE.split(" "), { cwd, stdio: "ignore" });
    const servers = readFileSync(join(import.meta.dirname, "../../packaging/nginx.conf"), "utf8")
      .replace("listen 80", `listen 127.0.0.1:${await freePort()}`)
      .replace("listen [::]:80", `listen [::1]:${await freePort()}`)
      .replace("listen [::]:443", `listen [::1]:${new URL(hub.url).port}`)
      .replace("listen 443", `listen 127.0.0.1:${new URL(hub.url).port}`)
      .replaceAll("/etc/letsencrypt/live/id.example.org", cwd)
      .replace("127.0.0.1:3000;", `${env.HUB_LISTEN};`);
    const folders = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"]
      .map((kind) => `${kind}_temp_path ${cwd}/${kind};`)
      .join("");
    writeFileSync(
      join(cwd, "nginx.conf"),
      `daemon off; master_process off; pid ${cwd}/pid; error_log stderr notice; events {} http { access_log off; ${folders} ${servers} }`,
    );
    const nginx = await start(
      ["sh", "-c", `exec /usr/sbin/nginx -e stderr -c ${cwd}/nginx.conf 2>&1`],
      /getrlimit/,
    );
    await use(join(cwd, "fullchain.pem"));
    await stop(nginx);
  },
});
test.use({ ignoreHTTPSErrors: true });

/** Tries a wrong password from a loopback address of its own, claiming to be somebody else. */
function guess(url: string, certificate: string, localAddress: string, claimed: string): Promise<string> {
  return new Promise((resolve, reject) => {
    const options = {
      method: "POST",
      ca: readFileSync(certificate),
      localAddress,
      family: 4,
      agent: false,
      headers: { "x-forwarded-for": claimed },
    };
    request(`${url}/login`, options, (response) =>
      resolve(`${response.resume().statusCode} ${"retry-after" in response.headers}`),
    )
      .on("error", reject)
      .end("username=nobody&password=wrong");
  });
}

test("behind nginx with TLS, a site signs in with an answer as long as a URL may be", async ({
  page,
  context,
  emptyHub: hub,
  nginx,
}) => {
  hub.addAda();
  hub.run(
    "persona",
    "set",
    "ada",
    ...[..."abcdef"].map((letter) => `urn:example:notes=${letter.repeat(1000)}`),
  );
  await hub.logIn(page);
  expect((await context.cookies()).map(({ name, secure }) => [name.slice(0, 7), secure])).toEqual([
    ["__Host-", true],
    ["__Host-", true],
  ]);
  const site = await start(python("relying_party.py"), /^http/, { env: { SSL_CERT_FILE: nginx } });
  try {
    await new Site(site.line).begin(page, hub.url, { ax: ["urn:example:notes"], count: 10, stateless: true });
    expect(await decide(page, "always")).toMatchObject({
      status: "success",
      method: "GET",
      identifier: hub.id("ada"),
    });
  } finally {
    await stop(site);
  }
  hub.options.env.SSL_CERT_FILE = nginx;
  expect(hub.run("doctor")).toContain("ok       url");
});

for (const [proxies, neighbour] of [
  ["127.0.0.1", "403 false"],
  ["none", "429 true"],
]) {
  test.describe(`with HUB_TRUSTED_PROXIES=${proxies}`, () => {
    test.use({ proxies });

    test("no visitor gets around a limit by a header, and who shares it depends on the setting", async ({
      emptyHub: hub,
      nginx,
    }) => {
      const answers = [];
      for (let n = 1; n <= 6; n++) answers.push(await guess(hub.url, nginx, "127.0.0.2", `198.51.100.${n}`));
      expect(answers.slice(4)).toEqual(["403 false", "429 true"]);
      expect(await guess(hub.url, nginx, "127.0.0.3", "127.0.0.2")).toBe(neighbour);
    });
  });
}

import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { type Server, createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { type App, CONDA } from "./app.ts";

export const OAUTH2_PROXY = join(CONDA, "oauth2-proxy");

/** Serves the app that stands behind the proxy. Every page shows the headers of its request. */
export async function startUpstream(): Promise<Server> {
  const server = createServer((request, response) => {
    response.setHeader("content-type", "text/plain; charset=utf-8");
    response.end(JSON.stringify(request.headers));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server;
}

/** Registers oauth2-proxy by its preset, and serves it. `hubFlags` go to `client add`, and `proxyFlags` to the proxy. */
export async function startProxy(
  app: App,
  upstream: Server,
  { hubFlags = [], proxyFlags = [] }: { hubFlags?: string[]; proxyFlags?: string[] } = {},
): Promise<void> {
  const { port } = upstream.address() as AddressInfo;
  const [makeKey, config] = app.register("oauth2-proxy", hubFlags, [
    "--upstream",
    `http://127.0.0.1:${port}`,
  ]);
  app.run("sh", "-ec", makeKey);
  writeFileSync(app.path("oauth2-proxy.cfg"), config);
  await app.serve(
    [OAUTH2_PROXY, "--config", "oauth2-proxy.cfg", `--http-address=127.0.0.1:${app.port}`, ...proxyFlags],
    "/ping",
  );
}

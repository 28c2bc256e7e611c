import { randomBytes } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { type App, PYPI } from "./app.ts";

export const SERVER_NAME = "chat.test";

/** Registers Synapse by its preset, and serves it with federation switched off. */
export async function startSynapse(app: App): Promise<void> {
  const [printed] = app.register("synapse");
  const own = [
    `server_name: ${SERVER_NAME}`,
    `listeners: [{port: ${app.port}, bind_addresses: [127.0.0.1], type: http, resources: [{names: [client]}]}]`,
    `database: {name: sqlite3, args: {database: ":memory:"}}`,
    `signing_key: ed25519 a_test ${randomBytes(32).toString("base64")}`,
    `macaroon_secret_key: ${randomBytes(32).toString("base64")}`,
    "report_stats: false",
    "trusted_key_servers: []",
    "federation_domain_whitelist: []",
  ];
  writeFileSync(app.path("homeserver.yaml"), [...own, printed].join("\n"));
  await app.serve([join(PYPI, "synapse_homeserver"), "--config-path", "homeserver.yaml"], "/health");
}

/** Calls the Matrix client API with an access token. */
export async function matrix(app: App, token: string, path: string): Promise<unknown> {
  const headers = { authorization: `Bearer ${token}` };
  return (await fetch(`${app.url}/_matrix/client/v3/${path}`, { headers })).json();
}

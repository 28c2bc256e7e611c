import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { CONDA, skipWithout } from "../support/app.ts";

const COMPOSE = join(CONDA, "docker-compose");

skipWithout(COMPOSE);

interface Project {
  services: { hub: { environment: Record<string, string> } };
  networks: { default: { ipam: { config: { gateway: string }[] } } };
}

/** What Compose makes of `compose.yaml` beside these files. That needs no Docker engine. */
function project(files: Record<string, string>): Project {
  const cwd = test.info().outputPath("hub");
  mkdirSync(cwd, { recursive: true });
  for (const name of ["compose.yaml", "packaging"])
    cpSync(join(import.meta.dirname, "../..", name), join(cwd, name), { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  const env = { HOME: cwd, DOCKER_HOST: `unix://${cwd}/none`, OTEL_SDK_DISABLED: "true" };
  const json = execFileSync(COMPOSE, ["config", "--format", "json"], { cwd, env, encoding: "utf8" });
  // Compose prints each $ twice, so that its output can be read again.
  return JSON.parse(json.replaceAll("$$", () => "$")) as Project;
}

test("the hub trusts the gateway of its network alone, unless a setting says otherwise", () => {
  const { services, networks } = project({});
  expect(services.hub.environment.HUB_TRUSTED_PROXIES).toBe(networks.default.ipam.config[0].gateway);
  for (const [file, proxy] of [
    [".env", "10.0.0.1"],
    ["hub.env", "10.0.0.2"],
  ]) {
    const { environment } = project({ [file]: `HUB_TRUSTED_PROXIES=${proxy}\n` }).services.hub;
    expect(environment.HUB_TRUSTED_PROXIES).toBe(proxy);
  }
});

test("a password reaches the hub to the letter", () => {
  const password = "pa$word$$ #and${more";
  const { environment } = project({ "hub.env": `HUB_SMTP_PASSWORD=${password}\n` }).services.hub;
  expect(environment.HUB_SMTP_PASSWORD).toBe(password);
});

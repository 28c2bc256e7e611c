import { chownSync, copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type App, CONDA } from "./app.ts";
import { PASSWORD } from "./hub.ts";

export const GITEA = join(CONDA, "gitea");

const NOBODY = 65534;

/** Serves a new Gitea with `settings` added to its `app.ini`. Its only account is the administrator `owner`. */
export async function startGitea(app: App, settings: string): Promise<void> {
  // Gitea keeps its files beside its binary, and its user may not be able to read the checkout.
  copyFileSync(GITEA, app.path("gitea"));
  app.options.env.PATH = `${app.folder}:${CONDA}:${app.options.env.PATH}`;
  mkdirSync(app.path("custom/conf"), { recursive: true });
  writeFileSync(
    app.path("custom/conf/app.ini"),
    `[server]
    HTTP_ADDR = 127.0.0.1
    HTTP_PORT = ${app.port}
    ROOT_URL = ${app.url}/
    OFFLINE_MODE = true
    DISABLE_SSH = true
    [database]
    DB_TYPE = sqlite3
    SQLITE_JOURNAL_MODE = WAL
    [security]
    INSTALL_LOCK = true
    [picture]
    DISABLE_GRAVATAR = true
    ENABLE_FEDERATED_AVATAR = false
    [cron.update_checker]
    ENABLED = false
    [ui.notification]
    ; Gitea's script logs an error when its stream of notifications is cut, which would fail the test.
    EVENT_SOURCE_UPDATE_TIME = -1
    ${settings}`,
  );
  // Gitea refuses to run as root.
  if (process.getuid?.() === 0) {
    for (const name of [".", "custom", "custom/conf", "custom/conf/app.ini"])
      chownSync(app.path(name), NOBODY, NOBODY);
    Object.assign(app.options, { uid: NOBODY, gid: NOBODY });
  }
  await app.serve(["gitea", "web"], "/api/healthz");
  const owner = ["--username", "owner", "--password", PASSWORD, "--email", "owner@example.org"];
  app.run("gitea", "admin", "user", "create", "--admin", "--must-change-password=false", ...owner);
}

/** An account, as Gitea's API shows it to an administrator. */
export async function giteaUser(app: App, name: string): Promise<unknown> {
  const headers = { authorization: `Basic ${btoa(`owner:${PASSWORD}`)}` };
  return (await fetch(`${app.url}/api/v1/users/${name}`, { headers })).json();
}

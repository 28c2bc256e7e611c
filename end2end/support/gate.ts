import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { type App, CONDA } from "./app.ts";

export const CADDY = process.env.CADDY ?? join(CONDA, "caddy");
export const TRAEFIK = join(CONDA, "traefik");

/** Each puts what `client config` printed into the least that its proxy needs, and returns the command. */
export const PROXIES: Record<string, (app: App, printed: string) => string[]> = {
  nginx(app, printed) {
    const folders = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map(
      (kind) => `${kind}_temp_path ${app.path(kind)};`,
    );
    writeFileSync(
      app.path("nginx.conf"),
      `daemon off; master_process off; pid ${app.path("pid")}; events {}
       http { access_log off; ${folders.join(" ")} server { listen 127.0.0.1:${app.port}; ${printed} } }`,
    );
    return ["/usr/sbin/nginx", "-e", "stderr", "-c", app.path("nginx.conf")];
  },
  caddy(app, printed) {
    writeFileSync(
      app.path("Caddyfile"),
      `{\nadmin off\nauto_https off\ndefault_bind 127.0.0.1\n}\n${printed}\n`,
    );
    return [CADDY, "run", "--adapter", "caddyfile", "--config", app.path("Caddyfile")];
  },
  traefik(app, printed) {
    writeFileSync(app.path("app.yml"), printed);
    return [
      TRAEFIK,
      "--global.checkNewVersion=false",
      "--global.sendAnonymousUsage=false",
      `--entryPoints.web.address=127.0.0.1:${app.port}`,
      `--providers.file.filename=${app.path("app.yml")}`,
    ];
  },
};

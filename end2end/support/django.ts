import { appendFileSync, copyFileSync } from "node:fs";
import { join } from "node:path";
import { type App, PYPI } from "./app.ts";

const PYTHON = join(PYPI, "python");

/** Makes a new Django project, adds mozilla-django-oidc to it by the preset, and serves it. */
export async function startDjango(app: App, ...hubFlags: string[]): Promise<void> {
  const [settings, urls] = app.register("mozilla-django-oidc", hubFlags);
  app.run(PYTHON, "-m", "django", "startproject", "project", ".");
  copyFileSync(join(import.meta.dirname, "../peers/python/django_urls.py"), app.path("project/urls.py"));
  appendFileSync(app.path("project/settings.py"), settings);
  appendFileSync(app.path("project/urls.py"), urls);
  app.run(PYTHON, "manage.py", "migrate");
  await app.serve(
    [PYTHON, "manage.py", "runserver", "--noreload", `127.0.0.1:${app.port}`],
    "/static/admin/css/base.css",
  );
}

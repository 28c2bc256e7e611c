//! The page that a handler returns, and its rendering by `leptos_axum`.

use std::sync::{Arc, Mutex};

use axum::{
    body::{Body, to_bytes},
    extract::Request,
    http::{HeaderValue, header},
    response::{IntoResponse, Response},
};
use hub::{Hub, base::Account, registry::Branding};
use leptos::{nonce::use_nonce, prelude::*};
use leptos_axum::{ResponseOptions, render_app_async_with_context};

use crate::components::layout::{Alone, Section, Wide};

type Content = Box<dyn FnOnce() -> AnyView + Send>;

/// A page that has not been rendered yet. A handler returns it, and [`render`] turns it into HTML.
pub struct Page {
    title: String,
    head: Option<Content>,
    body: Content,
    islands: bool,
    is_wide: bool,
}

/// The location of the style sheet and the islands.
#[derive(Clone, Copy, Debug)]
pub struct Assets {
    /// The URL path of the assets, with no slash at either end.
    pub folder: &'static str,
    pub has_islands: bool,
}

/// A page on its way from a handler to [`render`].
#[derive(Clone)]
struct Unrendered(Arc<Mutex<Option<Page>>>);

impl Page {
    /// Returns a page that is one card in the middle of the window.
    pub(crate) fn alone<V: IntoView + 'static>(
        title: impl Into<String>,
        content: impl FnOnce() -> V + Send + 'static,
    ) -> Self {
        Self::new(title, move || {
            let content = content().into_any();
            view! { <Alone>{content}</Alone> }.into_any()
        })
    }

    /// Returns a page with the hub's navigation above it.
    pub(crate) fn wide<V: IntoView + 'static>(
        title: impl Into<String>,
        account: Option<&Account>,
        section: Section,
        content: impl FnOnce() -> V + Send + 'static,
    ) -> Self {
        let account = account.cloned();
        let body = move || {
            let content = content().into_any();
            view! { <Wide account section>{content}</Wide> }.into_any()
        };
        Self { is_wide: true, ..Self::new(title, body) }
    }

    pub(crate) fn with_head<V: IntoView + 'static>(
        self,
        head: impl FnOnce() -> V + Send + 'static,
    ) -> Self {
        Self { head: Some(Box::new(move || head().into_any())), ..self }
    }

    /// Makes the page load the wasm for islands, which other pages do without.
    pub(crate) fn with_islands(self) -> Self {
        Self { islands: true, ..self }
    }

    fn new(title: impl Into<String>, body: impl FnOnce() -> AnyView + Send + 'static) -> Self {
        Self {
            title: title.into(),
            head: None,
            body: Box::new(body),
            islands: false,
            is_wide: false,
        }
    }

    fn document(self, assets: Assets, branding: Branding) -> AnyView {
        set_policy();
        let title = format!("{} · {}", self.title, branding.name);
        let icon = branding
            .logo
            .as_ref()
            .map_or(format!("/{}/icon.svg", assets.folder), |logo| logo.path());
        let accent = branding.accent.as_str();
        provide_context(branding);
        let scripts = (self.islands && assets.has_islands).then(|| {
            let options = LeptosOptions::builder()
                .output_name("frontend")
                .site_pkg_dir(assets.folder)
                .build();
            view! { <HydrationScripts options islands=true /> }
        });
        view! {
            <!DOCTYPE html>
            <html lang=locales::current().tag() data-accent=accent>
                <head>
                    <meta charset="utf-8" />
                    <meta name="viewport" content="width=device-width, initial-scale=1" />
                    <title>{title}</title>
                    {self.head.map(|head| head())}
                    <link rel="stylesheet" href=format!("/{}/hub.css", assets.folder) />
                    {self.is_wide.then(|| view! {
                        <link rel="stylesheet" href=format!("/{}/wide.css", assets.folder) />
                    })}
                    <link rel="icon" href=icon />
                    <script src=format!("/{}/forms.js", assets.folder)></script>
                    {scripts}
                </head>
                <body>{(self.body)()}</body>
            </html>
        }
        .into_any()
    }
}

impl IntoResponse for Page {
    fn into_response(self) -> Response {
        axum::Extension(Unrendered(Arc::new(Mutex::new(Some(self))))).into_response()
    }
}

/// Renders the page that a handler returned, if it returned one.
pub async fn render(hub: &Hub, assets: Assets, mut response: Response) -> Response {
    match response.extensions_mut().remove() {
        // This future is boxed, because every request's future would otherwise have to hold its
        // size.
        Some(page) => Box::pin(render_page(hub, assets, page, response)).await,
        None => response,
    }
}

async fn render_page(
    hub: &Hub,
    assets: Assets,
    Unrendered(page): Unrendered,
    mut response: Response,
) -> Response {
    // The page may be the one that says that the database is down.
    let branding = if response.status().is_server_error() {
        Branding::default()
    } else {
        hub.registry.branding().await.unwrap_or_default()
    };
    // Leptos needs an executor; all calls but the first report that it has one.
    let _ = any_spawner::Executor::init_tokio();
    let document = move || {
        page.lock()
            .ok()
            .and_then(|mut page| page.take())
            .map(|page| page.document(assets, branding.clone()))
    };
    let mut rendered =
        render_app_async_with_context(|| (), document)(Request::new(Body::empty())).await;
    response.headers_mut().remove(header::CONTENT_LENGTH);
    rendered.headers_mut().extend(std::mem::take(response.headers_mut()));
    *rendered.status_mut() = response.status();
    // The page is complete already. A body in one piece states its size, which the server's limits
    // rely on.
    let (parts, body) = rendered.into_parts();
    Response::from_parts(parts, to_bytes(body, usize::MAX).await.unwrap_or_default().into())
}

/// Sets the Content Security Policy. It has no `form-action`, because Chromium applies that to the
/// redirects that lead back to a site.
fn set_policy() {
    let nonce = use_nonce().map(|nonce| format!(" 'nonce-{nonce}'")).unwrap_or_default();
    let policy = format!(
        "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'{nonce}; style-src 'self'; img-src 'self' data:; \
         connect-src 'self'; base-uri 'none'; frame-ancestors 'none'"
    );
    if let (Some(options), Ok(policy)) =
        (use_context::<ResponseOptions>(), HeaderValue::from_str(&policy))
    {
        options.insert_header(header::CONTENT_SECURITY_POLICY, policy);
    }
}

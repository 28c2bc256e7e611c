//! What a person is shown when a request fails.

use axum::{
    http::{StatusCode, header},
    response::{AppendHeaders, IntoResponse, Redirect, Response},
};
use hub::{Error, base::Reason};
use leptos::prelude::*;
use locales::{Localize, t};

use super::{Next, Page};

pub type Reply = Result<Response, Failure>;

/// Something that went wrong, in words for the person. Alone it makes a page; a form shows it in place.
#[derive(Clone, Debug)]
pub struct Failure {
    pub status: StatusCode,
    pub message: String,
    /// The form field to blame.
    pub(crate) field: Option<&'static str>,
    /// The page's heading, where the status alone would give a misleading one.
    heading: Option<String>,
    retry_after: Option<u64>,
    /// If a fresh login would mend it: the page to come back to from there.
    after_login: Option<String>,
}

impl Failure {
    pub fn new(status: StatusCode, message: impl Into<String>) -> Self {
        Self {
            status,
            message: message.into(),
            field: None,
            heading: None,
            retry_after: None,
            after_login: None,
        }
    }

    pub fn bad_request(message: impl Into<String>) -> Self {
        Self::new(StatusCode::BAD_REQUEST, message)
    }

    pub fn not_found() -> Self {
        Self::new(StatusCode::NOT_FOUND, t!("failure-no-page"))
    }

    /// Returns the same failure with no field to blame, so that it shows above the form.
    pub(crate) fn of_the_whole_form(self) -> Self {
        Self { field: None, ..self }
    }

    pub(crate) fn coming_back_to(self, page: &str) -> Self {
        Self { after_login: self.after_login.map(|_| page.to_owned()), ..self }
    }

    /// Where to log in again, if that is what it takes.
    pub(crate) fn login_path(&self) -> Option<String> {
        self.after_login.as_deref().map(|page| Next::new(Some(page)).login(true))
    }

    /// Sends `page` under this failure's status.
    pub(crate) fn respond(&self, page: Page) -> Response {
        if let Some(session) = self.login_path() {
            return Redirect::to(&session).into_response();
        }
        self.with_body(page)
    }

    /// This failure's status and headers, for an answer that a program reads.
    pub fn with_body(&self, body: impl IntoResponse) -> Response {
        let retry_after = self.retry_after.map(|seconds| (header::RETRY_AFTER, seconds));
        (self.status, AppendHeaders(retry_after), body).into_response()
    }

    fn title(&self) -> String {
        self.heading.clone().unwrap_or_else(|| match self.status {
            StatusCode::NOT_FOUND => t!("failure-title-not-found"),
            StatusCode::FORBIDDEN => t!("failure-title-forbidden"),
            StatusCode::TOO_MANY_REQUESTS => t!("failure-title-throttled"),
            status if status.is_server_error() => t!("failure-title-server"),
            _ => t!("failure-title-unusable"),
        })
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        let plain = |status| Self::new(status, error.localize());
        match &error {
            Error::Invalid { field, .. } => {
                Self { field: Some(field), ..plain(StatusCode::BAD_REQUEST) }
            }
            Error::NotFound(Reason::SignInOver) => Self {
                heading: Some(t!("failure-title-sign-in-over")),
                ..plain(StatusCode::NOT_FOUND)
            },
            Error::NotFound(_) => plain(StatusCode::NOT_FOUND),
            Error::Forbidden(_) | Error::WrongLogin => plain(StatusCode::FORBIDDEN),
            Error::Throttled(wait) => Self {
                retry_after: Some(wait.as_secs() + 1),
                ..plain(StatusCode::TOO_MANY_REQUESTS)
            },
            Error::NotRecent => {
                Self { after_login: Some("/security".to_owned()), ..plain(StatusCode::FORBIDDEN) }
            }
            Error::Busy => plain(StatusCode::SERVICE_UNAVAILABLE),
            Error::Database(_) | Error::Internal(_) => {
                tracing::error!(%error, "a request failed");
                let message = if error.is_disk_full() {
                    t!("failure-disk-full")
                } else {
                    t!("failure-internal")
                };
                Self::new(StatusCode::SERVICE_UNAVAILABLE, message)
            }
        }
    }
}

impl IntoResponse for Failure {
    fn into_response(self) -> Response {
        let (title, message) = (self.title(), self.message.clone());
        self.respond(Page::alone(title.clone(), move || {
            view! {
                <h1>{title}</h1>
                <p role="alert">{message}</p>
                <p><a href="/">{t!("failure-go-home")}</a></p>
            }
        }))
    }
}

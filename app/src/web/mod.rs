//! The types that every handler works with: the visitor, the form that they sent, and the page that
//! they get.

mod agent;
mod cookies;
mod failure;
mod form;
mod next;
mod page;
mod pairs;
mod segment;
mod upload;
mod visit;

pub use cookies::CookieScope;
pub(crate) use cookies::{bind_flow, log_in, log_out};
pub use failure::{Failure, Reply};
pub use form::{Form, FromPairs, Query};
pub(crate) use form::{FormField, PageNumber, PageQuery, form};
pub use next::Next;
pub use page::{Assets, Page, render};
pub(crate) use pairs::read_body;
pub use pairs::{FORM, Pairs, is_form, with_query};
pub use segment::{PathToken, Segment};
pub(crate) use upload::{PHOTO, Upload};
pub use visit::{Admin, ClientAddress, HeldTurns, Member, Visit};

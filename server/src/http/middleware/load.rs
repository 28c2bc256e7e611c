//! Bounds the memory that requests hold at one moment: their heads, their bodies, and their unread answers.

use std::{net::IpAddr, sync::Arc, time::Duration};

use app::web::{Failure, HeldTurns, Visit};
use axum::{
    body::{Body, Bytes, HttpBody},
    extract::Request,
    http::{StatusCode, header},
    response::Response,
};
use futures_util::{StreamExt, stream};
use hub::{
    Error, Hub,
    base::{AccountId, Budget, Shares, Turn, network_of},
};
use locales::t;

use super::deadline;

/// The size limit of the request line and headers. It covers the longest URL, and room for cookies.
pub const MAX_HEAD_BYTES: usize = 96 * 1024;
/// A body up to this size needs no turn, so that large ones never keep anybody from logging in.
const SMALL_BODY_BYTES: u64 = 16 * 1024;
/// How many large bodies are read at once. Members have this many, and visitors as many again, so that
/// visitors stop no member's upload.
const LARGE_BODIES: usize = 128;
const LARGE_BODIES_PER_ADDRESS: usize = 32;
const LARGE_BODIES_PER_ACCOUNT: usize = 8;
const PAGES_PER_ADDRESS: usize = 16;
/// An answer up to this size takes nothing from the budget, so that signing in goes on when that is spent.
const SMALL_ANSWER_BYTES: u64 = 64 * 1024;
const UNSENT_BYTES: usize = 48 * 1024 * 1024;
/// The paths that do not count as pages. Signing in must not wait for an address's pages. The consent page
/// takes its account's turn.
const NOT_PAGES: [&str; 8] = [
    "/openid",
    "/connect/",
    "/indieauth/",
    "/gate/",
    "/hub-gate/",
    "/consent/",
    "/pkg/",
    "/healthz",
];

/// The limits on the requests and responses that are under way.
pub struct Load {
    /// Whether the limits for each address apply.
    per_address: bool,
    /// The places for large bodies. The key is whether a member sends them.
    large_bodies: Shares<bool>,
    large_bodies_of_address: Shares<IpAddr>,
    large_bodies_of_account: Shares<AccountId>,
    pages_of_address: Shares<IpAddr>,
    unsent: Budget,
}

/// A piece of an answer. hyper keeps it until the client has read it, and with it the turns.
struct Piece {
    bytes: Bytes,
    _turns: Arc<Vec<Turn>>,
}

/// What a request asks for, as far as the budget for unsent answers cares.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum RequestKind {
    /// A file that is part of the binary, and so takes no memory of its own.
    Asset,
    Read,
    Change,
}

impl RequestKind {
    pub fn of(request: &Request) -> Self {
        match request.method().is_safe() {
            true if request.uri().path().starts_with("/pkg/") => Self::Asset,
            true => Self::Read,
            false => Self::Change,
        }
    }
}

impl Load {
    pub fn new(per_address: bool) -> Self {
        Self {
            per_address,
            large_bodies: Shares::new(LARGE_BODIES),
            large_bodies_of_address: Shares::new(LARGE_BODIES_PER_ADDRESS),
            large_bodies_of_account: Shares::new(LARGE_BODIES_PER_ACCOUNT),
            pages_of_address: Shares::new(PAGES_PER_ADDRESS),
            unsent: Budget::new(UNSENT_BYTES),
        }
    }

    /// Takes the turns that a request needs, and returns it with the time that it may take.
    pub async fn admit(
        &self,
        hub: &Hub,
        mut request: Request,
        address: IpAddr,
        held: &HeldTurns,
    ) -> Result<(Request, Duration), Failure> {
        if head_bytes(&request) > MAX_HEAD_BYTES {
            let message = t!("failure-header-size", kib = MAX_HEAD_BYTES / 1024);
            return Err(Failure::new(StatusCode::REQUEST_HEADER_FIELDS_TOO_LARGE, message));
        }
        request.extensions_mut().insert(held.clone());
        let address = network_of(address);
        let is_page = request.method().is_safe()
            && !NOT_PAGES.iter().any(|start| request.uri().path().starts_with(start));
        if is_page && self.per_address {
            held.add(self.pages_of_address.take(address).await?);
        }
        if is_small(request.body()) {
            return Ok((request, deadline::TIME));
        }
        // The future is boxed, since every request's future would otherwise have room for it.
        Box::pin(self.admit_body(hub, request, address, held)).await
    }

    /// Takes the turns for a body that is large, or that does not state its size.
    async fn admit_body(
        &self,
        hub: &Hub,
        request: Request,
        address: IpAddr,
        held: &HeldTurns,
    ) -> Result<(Request, Duration), Failure> {
        let (parts, mut body) = request.into_parts();
        if body.size_hint().upper().is_none() {
            body = deadline::enforce(deadline::TIME, read_start(body)).await??;
            if is_small(&body) {
                return Ok((Request::from_parts(parts, body), deadline::TIME));
            }
        }
        let session = Visit::of(hub.clone(), &parts).session().await?;
        match &session {
            Some(session) => {
                held.add(self.large_bodies_of_account.take(session.account.id.clone()).await?)
            }
            None if self.per_address => held.add(self.large_bodies_of_address.take(address).await?),
            None => {}
        }
        held.add(self.large_bodies.take(session.is_some()).await.map_err(|_| Error::Busy)?);
        let is_multipart = (parts.headers.get(header::CONTENT_TYPE))
            .is_some_and(|value| value.as_bytes().starts_with(b"multipart/"));
        let time =
            if is_multipart && session.is_some() { deadline::UPLOAD_TIME } else { deadline::TIME };
        Ok((Request::from_parts(parts, body), time))
    }

    /// Counts a large page against the bytes that may wait to be sent. It does not wait, since that would
    /// hold them too.
    ///
    /// The answer to a change that was made is sent even so, since it may show a link only once.
    pub fn make_room_for(
        &self,
        response: &Response,
        kind: RequestKind,
        held: &HeldTurns,
    ) -> Result<(), Failure> {
        let bytes = response.body().size_hint().lower();
        if bytes <= SMALL_ANSWER_BYTES || kind == RequestKind::Asset {
            return Ok(());
        }
        match self.unsent.try_take(bytes) {
            Some(turn) => held.add(turn),
            None if kind == RequestKind::Change && response.status().is_success() => {}
            None => return Err(Error::Busy.into()),
        }
        Ok(())
    }
}

/// Keeps the turns until the client has read the whole answer, or has gone.
pub fn hold_until_sent(turns: Vec<Turn>, response: Response) -> Response {
    if turns.is_empty() {
        return response;
    }
    let (mut parts, body) = response.into_parts();
    if let Some(length) = body.size_hint().exact().filter(|length| *length > 0) {
        parts.headers.insert(header::CONTENT_LENGTH, length.into());
    } else if body.is_end_stream() {
        return Response::from_parts(parts, body);
    }
    let turns = Arc::new(turns);
    let pieces = body.into_data_stream().map(move |piece| {
        piece.map(|bytes| Bytes::from_owner(Piece { bytes, _turns: turns.clone() }))
    });
    Response::from_parts(parts, Body::from_stream(pieces))
}

fn is_small(body: &Body) -> bool {
    body.size_hint().upper().is_some_and(|size| size <= SMALL_BODY_BYTES)
}

/// Reads a body of unknown size until it ends or proves large, and returns the whole of it.
async fn read_start(body: Body) -> Result<Body, Failure> {
    let (mut start, mut rest) = (Vec::new(), body.into_data_stream());
    while start.len() as u64 <= SMALL_BODY_BYTES {
        let Some(piece) = rest.next().await else { return Ok(start.into()) };
        start.extend(piece.map_err(|_| Failure::bad_request(t!("failure-request-cut")))?);
    }
    Ok(Body::from_stream(stream::iter([Ok(Bytes::from(start))]).chain(rest)))
}

impl AsRef<[u8]> for Piece {
    fn as_ref(&self) -> &[u8] {
        &self.bytes
    }
}

/// Returns the size of a request's target and headers. hyper's own limit lets a larger head pass if it
/// arrives at once.
fn head_bytes(request: &Request) -> usize {
    let target = request.uri().path_and_query().map_or(0, |target| target.as_str().len());
    target
        + request
            .headers()
            .iter()
            .map(|(name, value)| name.as_str().len() + value.len() + 4)
            .sum::<usize>()
}

#[cfg(test)]
mod tests {
    use super::{RequestKind::*, *};

    #[test]
    fn a_spent_budget_refuses_large_pages_but_no_asset_and_no_answer_to_a_change() {
        let (load, held) = (Load::new(true), HeldTurns::default());
        let is_sent = |kind, status: u16, bytes: usize| {
            let response = Response::builder().status(status).body(vec![0; bytes].into()).unwrap();
            load.make_room_for(&response, kind, &held).is_ok()
        };
        assert!(is_sent(Asset, 200, UNSENT_BYTES) && is_sent(Read, 200, UNSENT_BYTES));
        assert_eq!(
            [(Read, 200), (Change, 400), (Change, 200), (Asset, 200)]
                .map(|(kind, status)| is_sent(kind, status, 100_000)),
            [false, false, true, true]
        );
        assert!(is_sent(Read, 200, 1000));
        held.take();
        assert!(is_sent(Read, 200, 100_000));
    }
}

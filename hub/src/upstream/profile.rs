//! The details that the hub asks of an upstream provider, and what it makes of them.

use jiff::Timestamp;
use openid2::{
    Version,
    consumer::{Options, Verified},
    extension::{ax, sreg},
};

use crate::{
    attribute::{Attributes, Key},
    base::hyphenated,
    protocol::oidc::claims_to_take,
};

/// The attributes that are asked for under every family of type URIs, since providers know them under
/// different ones.
const IN_EVERY_FAMILY: [&str; 3] = ["email", "firstname", "lastname"];
/// The attributes that are asked for under the usual family alone. They are few enough that the request
/// usually fits in a URL, and SReg covers the rest.
const IN_THE_USUAL_FAMILY: [&str; 4] = ["nickname", "fullname", "picture", "website"];
/// The attributes that are marked as required. Ubuntu One ticks only the required details, so a newcomer
/// would otherwise arrive with none.
const REQUIRED: [&str; 2] = ["nickname", "email"];

pub(super) fn ask(options: Options, version: Version) -> Options {
    let (required, optional): (Vec<_>, Vec<_>) =
        sreg::Field::ALL.iter().partition(|field| REQUIRED.contains(&field.as_str()));
    let options = options.with_sreg(sreg::Request::new(&required, &optional));
    if version == Version::V1_1 {
        return options;
    }
    let uris = |name| {
        Key::named(name).type_uris().into_iter().map(move |uri| (uri, REQUIRED.contains(&name)))
    };
    let wanted = IN_EVERY_FAMILY
        .into_iter()
        .flat_map(uris)
        .chain(IN_THE_USUAL_FAMILY.into_iter().flat_map(|name| uris(name).take(1)));
    let fetch = wanted.fold(ax::Fetch::default(), |fetch, (uri, required)| {
        fetch.with(uri, required, ax::Count::Single)
    });
    options.with_ax(ax::Request::Fetch(fetch))
}

/// Reads an assertion's signed values as if they were typed. An invalid one is left out.
pub(super) fn received(verified: &Verified, now: Timestamp) -> Attributes {
    let extensions = verified.extensions();
    let fetched =
        extensions.ax.iter().filter_map(ax::Response::fetched).flat_map(ax::Attributes::iter);
    let by_ax =
        fetched.filter_map(|(uri, values)| Some((Key::from_type_uri(uri)?, values.to_vec())));
    let by_sreg = extensions
        .sreg
        .iter()
        .flat_map(sreg::Response::iter)
        .map(|(field, value)| (Key::from_sreg(field), vec![value.to_owned()]));
    read(by_ax.chain(by_sreg), now)
}

/// Reads attributes from a Connect provider's sets of claims, which are given with the best first.
pub(super) fn from_claims(sets: &[serde_json::Value], now: Timestamp) -> Attributes {
    let of = |claims| {
        claims_to_take().filter_map(move |(claim, key)| {
            Some((key, vec![serde_json::Value::get(claims, claim)?.as_str()?.to_owned()]))
        })
    };
    read(sets.iter().flat_map(of), now)
}

/// Collects values into attributes. Of several entries for one attribute, the first counts.
fn read(values: impl Iterator<Item = (Key, Vec<String>)>, now: Timestamp) -> Attributes {
    values.fold(Attributes::default(), |attributes, change| match attributes.get(&change.0) {
        Some(_) => attributes,
        None => attributes.with(&[change], now).unwrap_or(attributes),
    })
}

/// Returns the start of a handle for a newcomer. It comes from the nickname alone, since a handle is public.
pub(super) fn handle_stem(received: &Attributes) -> Option<String> {
    let nickname =
        received.values(&Key::NICKNAME).into_iter().next().filter(|name| !name.contains('@'))?;
    Some(hyphenated(&nickname).chars().take(24).collect::<String>()).filter(|stem| stem.len() >= 2)
}

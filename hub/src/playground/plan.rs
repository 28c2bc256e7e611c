//! The request that a person composes in the playground.

use std::time::Duration;

use openid2::{
    AssocType,
    consumer::{Options, Preference, Verified},
    extension::{ax, pape, sreg},
};
use serde::{Deserialize, Serialize};

use crate::{
    attribute::Key,
    base::{Error, Reason, Result, trim},
};

/// The form's values, as they were typed.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Plan {
    pub identifier: String,
    pub immediate: bool,
    /// The name of an association type; any other text means stateless.
    pub association: String,
    /// SReg field names, and whether each is required.
    pub sreg: Vec<(String, bool)>,
    /// Whether `ax` is to be stored, not fetched.
    pub store: bool,
    pub ax: Vec<AxRow>,
    pub max_auth_age: String,
    pub policies: Vec<String>,
}

/// One row of the form's Attribute Exchange table.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct AxRow {
    /// A type URI, or a name from the catalogue.
    pub type_uri: String,
    pub required: bool,
    pub count: String,
    pub value: String,
}

/// One attribute that was asked for or offered, and what came of it.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Exchanged {
    /// The SReg field's name, or the AX type URI.
    pub name: String,
    pub asked: Asked,
    /// The values that came back, or none if they were withheld.
    pub values: Vec<String>,
}

/// How an attribute was requested. The stored names are those that a member's data download shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Asked {
    #[serde(rename = "SReg, required")]
    SregRequired,
    #[serde(rename = "SReg, optional")]
    SregOptional,
    #[serde(rename = "AX fetch, required")]
    FetchRequired,
    #[serde(rename = "AX fetch, optional")]
    FetchOptional,
    #[serde(rename = "AX store: some or all were kept")]
    Stored,
    #[serde(rename = "AX store: none was kept")]
    NotStored,
}

impl Plan {
    pub(super) fn preference(&self) -> Preference {
        AssocType::from_name(&self.association).map_or(Preference::Stateless, Preference::Type)
    }

    pub(super) fn options(&self) -> Result<Options> {
        let fields = |required: bool| -> Vec<sreg::Field> {
            self.sreg
                .iter()
                .filter(|(_, is)| *is == required)
                .filter_map(|(name, _)| sreg::Field::from_name(name))
                .collect()
        };
        let mut options = Options::default()
            .with_sreg(sreg::Request::new(&fields(true), &fields(false)))
            .with_ax(self.ax_request()?);
        options.immediate = self.immediate;
        let mut request = pape::Request::default();
        request.policies = self.policies.clone();
        if !trim(&self.max_auth_age).is_empty() {
            let seconds = trim(&self.max_auth_age)
                .parse::<u32>()
                .map_err(|_| Error::invalid("max_auth_age", Reason::BadMaxAuthAge))?;
            request.max_auth_age = Some(Duration::from_secs(seconds.into()));
        }
        options.extensions.pape =
            Some(request).filter(|request| *request != pape::Request::default());
        Ok(options)
    }

    fn ax_request(&self) -> Result<ax::Request> {
        let (mut fetch, mut offered) = (ax::Fetch::default(), Vec::<(String, Vec<String>)>::new());
        for row in
            self.ax.iter().filter(|row| !trim(&row.type_uri).is_empty()).take(ax::MAX_ATTRIBUTES)
        {
            let typed = trim(&row.type_uri);
            let key: Key = typed.parse().map_err(|advice| {
                Error::invalid(
                    "ax",
                    Reason::NotAnAttribute { typed: typed.to_string(), problem: advice },
                )
            })?;
            let uri = if typed.contains(':') {
                typed.to_owned()
            } else {
                key.type_uris().into_iter().next().ok_or_else(|| {
                    Error::invalid("ax", Reason::NotCarriedByAx { key: key.to_string() })
                })?
            };
            match (
                self.store,
                trim(&row.value),
                offered.iter_mut().find(|(known, _)| *known == uri),
            ) {
                (false, ..) => fetch = fetch.with(uri, row.required, count(&row.count)?),
                (true, "", _) => {
                    return Err(Error::invalid(
                        "ax",
                        Reason::NoValueToStore { typed: typed.to_string() },
                    ));
                }
                (true, value, Some((_, values))) => values.push(value.to_owned()),
                (true, value, None) => offered.push((uri, vec![value.to_owned()])),
            }
        }
        let attributes = offered
            .into_iter()
            .fold(ax::Attributes::default(), |all, (uri, values)| all.with(uri, values));
        Ok(if self.store { ax::Request::Store(attributes) } else { ax::Request::Fetch(fetch) })
    }
}

/// Pairs each attribute of the request with what the assertion says of it.
pub(super) fn exchanged(options: &Options, verified: &Verified) -> Vec<Exchanged> {
    let (asked, answer) = (&options.extensions, verified.extensions());
    let row = |name: &str, asked: Asked, values: &[String]| Exchanged {
        name: name.to_owned(),
        asked,
        values: values.to_vec(),
    };
    let mut rows = Vec::new();
    for (field, required) in asked.sreg.iter().flat_map(sreg::Request::fields) {
        let value = answer.sreg.as_ref().and_then(|sreg| sreg.get(field)).map(str::to_owned);
        let how = if required { Asked::SregRequired } else { Asked::SregOptional };
        rows.push(row(field.as_str(), how, value.as_slice()));
    }
    match &asked.ax {
        Some(ax::Request::Fetch(fetch)) => rows.extend(fetch.wanted.iter().map(|wanted| {
            let values = answer
                .ax
                .as_ref()
                .and_then(ax::Response::fetched)
                .map(|fetched| fetched.get(&wanted.type_uri));
            let how = if wanted.required { Asked::FetchRequired } else { Asked::FetchOptional };
            row(&wanted.type_uri, how, values.unwrap_or_default())
        })),
        Some(ax::Request::Store(offered)) => rows.extend(offered.iter().map(|(uri, values)| {
            let is_stored = answer.ax == Some(ax::Response::Stored);
            row(uri, if is_stored { Asked::Stored } else { Asked::NotStored }, values)
        })),
        _ => {}
    }
    rows
}

fn count(typed: &str) -> Result<ax::Count> {
    match trim(typed).to_ascii_lowercase().as_str() {
        "" => Ok(ax::Count::Single),
        "unlimited" | "all" => Ok(ax::Count::Unlimited),
        number => (number.parse().ok().filter(|&count| count > 0).map(ax::Count::UpTo))
            .ok_or_else(|| Error::invalid("ax", Reason::BadCount)),
    }
}

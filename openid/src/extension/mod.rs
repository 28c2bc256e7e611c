//! Extensions (§12), as typed requests and responses. Any other extension is ignored.

pub mod ax;
mod namespace;
pub mod pape;
pub mod sreg;
pub mod teams;

pub(crate) use namespace::Namespaces;

use crate::{Message, MessageError, Version};

/// What a site asks for beside the identifier.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Requests {
    /// Simple Registration fields.
    pub sreg: Option<sreg::Request>,
    /// Attributes to fetch or to store.
    pub ax: Option<ax::Request>,
    /// How recent and how strong the login should be.
    pub pape: Option<pape::Request>,
    /// Teams to ask about.
    pub teams: Option<teams::Request>,
}

/// What a provider answers beside the identifier.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Responses {
    /// Simple Registration values.
    pub sreg: Option<sreg::Response>,
    /// Fetched attributes, or the outcome of a store.
    pub ax: Option<ax::Response>,
    /// How and when the person logged in.
    pub pape: Option<pape::Response>,
    /// Teams that the person is in.
    pub teams: Option<teams::Response>,
}

impl Requests {
    pub(crate) fn read(message: &Message, namespaces: &Namespaces) -> Result<Self, MessageError> {
        let section = |spec| namespaces.section(message, spec);
        Ok(Self {
            sreg: section(&sreg::SPEC).map(|fields| sreg::Request::read(&fields)),
            ax: section(&ax::SPEC).map(|fields| ax::Request::read(&fields)).transpose()?,
            pape: section(&pape::SPEC).map(|fields| pape::Request::read(&fields)).transpose()?,
            teams: section(&teams::SPEC).map(|fields| teams::Request::read(&fields)),
        })
    }

    pub(crate) fn write(
        &self,
        message: &mut Message,
        version: Version,
    ) -> Result<(), MessageError> {
        let sections = [
            (&sreg::SPEC, self.sreg.as_ref().map(sreg::Request::write)),
            (&ax::SPEC, self.ax.as_ref().map(ax::Request::write)),
            (&pape::SPEC, self.pape.as_ref().map(pape::Request::write)),
            (&teams::SPEC, self.teams.as_ref().map(teams::Request::write)),
        ];
        sections.into_iter().try_for_each(|(spec, fields)| {
            Namespaces::default().write(message, version, spec, &fields.unwrap_or_default())
        })
    }
}

impl Responses {
    /// `signed` holds the signed fields alone. An extension that is malformed counts as absent.
    pub(crate) fn read(signed: &Message, version: Version) -> Self {
        let Ok(namespaces) = Namespaces::read(signed) else { return Self::default() };
        // In 2.0, fields whose declaration is unsigned could belong to any extension.
        let section = |spec| {
            namespaces
                .section(signed, spec)
                .filter(|_| version == Version::V1_1 || namespaces.declares(spec))
        };
        Self {
            sreg: section(&sreg::SPEC).map(|fields| sreg::Response::read(&fields)),
            ax: section(&ax::SPEC).and_then(|fields| ax::Response::read(&fields)),
            pape: section(&pape::SPEC).map(|fields| pape::Response::read(&fields)),
            teams: section(&teams::SPEC).map(|fields| teams::Response::read(&fields)),
        }
    }

    /// Answers under the aliases and type URIs of the request: simple sites read no others.
    pub(crate) fn write(
        &self,
        message: &mut Message,
        version: Version,
        asked: &Namespaces,
    ) -> Result<(), MessageError> {
        for (spec, fields) in [
            (&sreg::SPEC, self.sreg.as_ref().map(sreg::Response::write)),
            (&ax::SPEC, self.ax.as_ref().map(ax::Response::write)),
            (&pape::SPEC, self.pape.as_ref().map(pape::Response::write)),
            (&teams::SPEC, self.teams.as_ref().map(teams::Response::write)),
        ] {
            asked.write(message, version, spec, &fields.unwrap_or_default())?;
        }
        Ok(())
    }
}

use super::{Associated, BeginError, Consumer, PendingLogin, callback::TOKEN_PARAMETER};
use crate::{
    Indirect, Message, Version,
    extension::{Requests, ax, pape, sreg, teams},
    message::IDENTIFIER_SELECT,
    timestamp::unix_seconds,
};

/// What to ask of the provider beside the identifier. The default is nothing.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// Whether the provider must answer with no page (§9.3).
    pub immediate: bool,
    /// The extension requests.
    pub extensions: Requests,
    other_fields: Vec<(String, String)>,
}

impl Options {
    /// Asks for an answer with no page; [`Rejection::SetupNeeded`](super::Rejection::SetupNeeded) if there can be none.
    #[must_use]
    pub fn immediate(self) -> Self {
        Self { immediate: true, ..self }
    }

    /// Asks for Simple Registration fields.
    #[must_use]
    pub fn with_sreg(mut self, request: sreg::Request) -> Self {
        self.extensions.sreg = Some(request);
        self
    }

    /// Asks to fetch or to store attributes.
    #[must_use]
    pub fn with_ax(mut self, request: ax::Request) -> Self {
        self.extensions.ax = Some(request);
        self
    }

    /// Asks for a recent or a strong login. Whether the answer meets that is for the site to judge.
    #[must_use]
    pub fn with_pape(mut self, request: pape::Request) -> Self {
        self.extensions.pape = Some(request);
        self
    }

    /// Asks about teams.
    #[must_use]
    pub fn with_teams(mut self, request: teams::Request) -> Self {
        self.extensions.teams = Some(request);
        self
    }

    /// Adds a field that the library does not know, without its `openid.` prefix: another
    /// extension's `ns.<alias>` and keys, say. A typed extension has its usual alias, such as `pape`.
    #[must_use]
    pub fn with_field(mut self, key: impl Into<String>, value: impl Into<String>) -> Self {
        self.other_fields.push((key.into(), value.into()));
        self
    }
}

impl Consumer {
    /// Makes the request (§9), and the pending login that its answer will be checked against.
    pub fn authenticate(
        &self,
        associated: &Associated,
        options: &Options,
    ) -> Result<(Indirect, PendingLogin), BeginError> {
        let (service, environment) = (&associated.service, &self.discoverer.environment);
        let claimed_id = associated.claimed_id.as_deref().unwrap_or(IDENTIFIER_SELECT);
        let login = PendingLogin {
            token: environment.token(),
            begun: unix_seconds(environment.now()),
            version: service.version,
            endpoint: service.endpoint.clone(),
            claimed_id: claimed_id.to_owned(),
            identity: service.local_id.as_deref().unwrap_or(claimed_id).to_owned(),
        };
        let mut return_to = self.return_to.clone();
        return_to.query_pairs_mut().append_pair(TOKEN_PARAMETER, &login.token);

        let mut message = Message::of(
            service.version,
            &[("mode", if options.immediate { "checkid_immediate" } else { "checkid_setup" })],
        );
        if service.version == Version::V2_0 {
            message.insert("claimed_id", claimed_id)?;
        }
        message.insert("identity", &login.identity)?;
        message.insert("return_to", return_to.as_str())?;
        message.insert(
            if service.version == Version::V2_0 { "realm" } else { "trust_root" },
            &self.realm.to_string(),
        )?;
        if let Some(handle) = &associated.handle {
            message.insert("assoc_handle", handle)?;
        }
        options.extensions.write(&mut message, service.version)?;
        options.other_fields.iter().try_for_each(|(key, value)| message.insert(key, value))?;
        Ok((Indirect::new(service.endpoint.clone(), message), login))
    }
}

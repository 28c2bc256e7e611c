use std::time::Duration;

use base64::Engine;

use super::{BeginError, Consumer, ProviderTrouble};
use crate::{
    AssocType, Association, Message, SessionType, Version,
    association::BASE64,
    dh::{Group, Secret},
    discovery::{Discovery, Service},
    fetch::Budget,
    uri::normal,
};

const MAX_SERVICES_TRIED: usize = 4;
/// An association must outlast the person's visit to the provider.
const SPARE_LIFETIME: Duration = Duration::from_mins(10);
const MAX_LIFETIME: Duration = Duration::from_hours(14 * 24);

/// How a consumer would like to check signatures.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Preference {
    /// With the strongest association that the version has.
    #[default]
    Strongest,
    /// With an association of this type, or the one that the provider offers instead. 1.1 has only HMAC-SHA1.
    Type(AssocType),
    /// By asking the provider about each assertion.
    Stateless,
}

/// The service that a login will use, and the association with it if there is one.
#[derive(Clone, Debug)]
pub struct Associated {
    pub(super) claimed_id: Option<String>,
    pub(super) service: Service,
    pub(super) handle: Option<String>,
}

impl Associated {
    /// The chosen service.
    pub fn service(&self) -> &Service {
        &self.service
    }

    /// The association's handle; `None` in stateless mode.
    pub fn handle(&self) -> Option<&str> {
        self.handle.as_deref()
    }
}

impl Consumer {
    /// Chooses the best service that answers, and associates with it if it will (§8).
    ///
    /// A provider that makes no associations is used statelessly. Only if every service is
    /// down is there an error.
    pub async fn associate(&self, discovery: &Discovery) -> Result<Associated, BeginError> {
        let chosen = |service: &Service, handle| Associated {
            claimed_id: discovery.claimed_id.clone(),
            service: service.clone(),
            handle,
        };
        let budget = Budget::start(&self.discoverer.environment, self.discoverer.timeout);
        let (mut failed, mut fallback, mut first_trouble) = (Vec::new(), None, None);
        for service in &discovery.services {
            if failed.contains(&&service.endpoint) || failed.len() == MAX_SERVICES_TRIED {
                continue;
            }
            match self.association_with(service, &budget).await {
                Ok(handle) => return Ok(chosen(service, handle)),
                // Something answers there, so if nothing better does, it may yet serve the person.
                Err(BeginError::Provider(
                    ProviderTrouble::Garbled { .. }
                    | ProviderTrouble::Status { status: ..=501 | 505.., .. },
                )) => fallback = fallback.or(Some(service)),
                Err(trouble @ BeginError::Provider(_)) => {
                    first_trouble = first_trouble.or(Some(trouble))
                }
                Err(other) => return Err(other),
            }
            failed.push(&service.endpoint);
        }
        let service = fallback.ok_or(first_trouble.unwrap_or(BeginError::NoService))?;
        if failed.len() == 1 {
            self.stateless.insert(normal(&service.endpoint), (), self.discoverer.environment.now());
        }
        Ok(chosen(service, None))
    }

    async fn association_with(
        &self,
        service: &Service,
        budget: &Budget<'_>,
    ) -> Result<Option<String>, BeginError> {
        let (endpoint, now) = (normal(&service.endpoint), self.discoverer.environment.now());
        let kind = match self.preference {
            Preference::Stateless => return Ok(None),
            Preference::Type(kind) if service.version == Version::V2_0 => kind,
            _ => AssocType::strongest(service.version),
        };
        let usable = |kept: &Association| {
            kept.expires > now + SPARE_LIFETIME
                && is_allowed(service, kept.kind(), kept.kind().dh_session())
        };
        if let Some(kept) = self.store.find_association(&endpoint, None).await?.filter(usable) {
            return Ok(Some(kept.handle));
        }
        if self.stateless.get(&endpoint, now).is_some() {
            return Ok(None);
        }
        let made = self.negotiate(service, kind, budget).await?;
        match &made {
            Some(association) => self.store.save_association(&endpoint, association).await?,
            None => self.stateless.insert(endpoint, (), now),
        }
        Ok(made.map(|association| association.handle))
    }

    /// Asks once, and once more if the provider offers another pair (§8.2.4).
    async fn negotiate(
        &self,
        service: &Service,
        kind: AssocType,
        budget: &Budget<'_>,
    ) -> Result<Option<Association>, ProviderTrouble> {
        let first = (kind, kind.dh_session());
        let (association, reply) = self.request_association(service, first, budget).await?;
        let offer = reply
            .get("assoc_type")
            .and_then(AssocType::from_name)
            .zip(reply.get("session_type").and_then(SessionType::from_name));
        match offer.filter(|&(kind, session)| {
            (kind, session) != first && is_allowed(service, kind, session)
        }) {
            Some(offer) if reply.get("error_code") == Some("unsupported-type") => {
                Ok(self.request_association(service, offer, budget).await?.0)
            }
            _ => Ok(association),
        }
    }

    async fn request_association(
        &self,
        service: &Service,
        (kind, session): (AssocType, SessionType),
        budget: &Budget<'_>,
    ) -> Result<(Option<Association>, Message), ProviderTrouble> {
        let secret = (session != SessionType::NoEncryption)
            .then(|| Group::default().secret(&self.discoverer.environment));
        // 1.1 has no name for a session in the clear (§14.2.1).
        let session_name = if secret.is_none() && service.version == Version::V1_1 {
            ""
        } else {
            session.as_str()
        };
        let public = secret.as_ref().map(Secret::public);
        let mut fields = vec![
            ("mode", "associate"),
            ("assoc_type", kind.as_str()),
            ("session_type", session_name),
        ];
        fields.extend(public.as_deref().map(|public| ("dh_consumer_public", public)));
        // Half the time at most, so that a provider that stalls leaves some for the next.
        let timeout = budget.left().min(self.discoverer.timeout / 2);
        let reply =
            self.call(&service.endpoint, &Message::of(service.version, &fields), timeout).await?;
        let as_asked = reply.get("assoc_type") == Some(kind.as_str())
            && reply.get("session_type").unwrap_or_default() == session_name;
        Ok((self.read_association(&reply, kind, secret.as_ref()).filter(|_| as_asked), reply))
    }

    fn read_association(
        &self,
        reply: &Message,
        kind: AssocType,
        secret: Option<&Secret>,
    ) -> Option<Association> {
        let bytes =
            |field| BASE64.decode(reply.get(field)?).ok().filter(|key| key.len() == kind.key_len());
        let key = match secret {
            Some(secret) => secret.mask(
                &Group::default().element(reply, "dh_server_public").ok()?,
                kind,
                &bytes("enc_mac_key")?,
            ),
            None => bytes("mac_key")?,
        };
        let lifetime = Some(Duration::from_secs(reply.get("expires_in")?.parse().ok()?))
            .filter(|lifetime| *lifetime > SPARE_LIFETIME)?;
        Association::new(
            reply.get("assoc_handle")?,
            kind,
            &key,
            self.discoverer.environment.now() + lifetime.min(MAX_LIFETIME),
        )
    }
}

fn is_allowed(service: &Service, kind: AssocType, session: SessionType) -> bool {
    (service.version == Version::V2_0 || kind == AssocType::HmacSha1)
        && (session == kind.dh_session()
            || session == SessionType::NoEncryption && service.endpoint.scheme() == "https")
}

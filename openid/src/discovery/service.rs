use url::Url;

use super::{
    DiscoveryError, PageFault, ServiceFault,
    cause::quote,
    html::Head,
    xrds::{Document, Xrd, XrdService},
};
use crate::{
    Identifier, Realm, Version,
    identifier::MAX_BYTES,
    message::{SIGNON10, SIGNON11},
    normalize_url,
    uri::{parse_http, strip_prefix_in_any_case},
};

pub(super) const SERVER2: &str = "http://specs.openid.net/auth/2.0/server";
pub(super) const SIGNON2: &str = "http://specs.openid.net/auth/2.0/signon";
pub(super) const RETURN2: &str = "http://specs.openid.net/auth/2.0/return_to";
/// §7.3.2.4 and §14.2.1 spell these differently.
const SIGNON1: [&str; 4] =
    [SIGNON11, SIGNON10, "http://openid.net/server/1.1", "http://openid.net/server/1.0"];

// Each endpoint gets a copy of its service's types and local identifier, so all three are bounded.
const MAX_SERVICES: usize = 32;
const MAX_ENDPOINTS: usize = 8;
const MAX_TYPES: usize = 32;
const MAX_TYPE_BYTES: usize = 255;
/// Callers keep a site's return URLs.
const MAX_RETURN_URL_BYTES: usize = 16 * 1024;

/// What discovery found (§7.3.1): at least one service.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Discovery {
    /// The Claimed Identifier, or `None` if the input named a provider and not a person.
    pub claimed_id: Option<String>,
    /// The services, best first.
    pub services: Vec<Service>,
}

/// One endpoint, in one version of the protocol.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Service {
    /// The version that the endpoint speaks.
    pub version: Version,
    /// The provider's endpoint.
    pub endpoint: Url,
    /// The name by which the provider knows the person, if the document gives one.
    pub local_id: Option<String>,
    /// The type URIs of the service, extensions among them. HTML discovery gives none.
    pub types: Vec<String>,
}

impl Discovery {
    /// The services by which `endpoint` may speak for the Claimed Identifier as `identity` (§11.2).
    pub fn services_for(&self, endpoint: &Url, identity: &str) -> impl Iterator<Item = &Service> {
        let (endpoint, identity) = (normalize_url(endpoint.as_str()), comparable(identity));
        self.services.iter().filter(move |service| {
            self.claimed_id.as_ref().is_some_and(|claimed_id| {
                normalize_url(service.endpoint.as_str()) == endpoint
                    && comparable(service.local_id.as_ref().unwrap_or(claimed_id)) == identity
            })
        })
    }

    /// Type outranks priority: OP Identifier services alone, else 2.0, then 1.x (§7.3.2.2).
    pub(super) fn from_xrds(claimed_id: &str, xrds: &[Xrd]) -> Option<Self> {
        let all = &xrds.last()?.services;
        let of_type =
            |types: &'static [&str]| all.iter().filter(move |service| service.has_any(types));
        let providers: Vec<Service> = of_type(&[SERVER2])
            .flat_map(|s| s.endpoints(Version::V2_0, None))
            .take(MAX_SERVICES)
            .collect();
        if !providers.is_empty() {
            return Some(Self { claimed_id: None, services: providers });
        }
        let v2 = of_type(&[SIGNON2]).flat_map(|s| s.signon(Version::V2_0, &s.local_ids));
        let v1 = of_type(&SIGNON1).flat_map(|s| s.signon(Version::V1_1, s.v1_local_ids().1));
        let services: Vec<Service> = v2.chain(v1).take(MAX_SERVICES).collect();
        (!services.is_empty()).then(|| Self { claimed_id: Some(claimed_id.to_owned()), services })
    }

    /// §7.3.3 and §14.2.1.
    pub(super) fn from_html(url: &Url, head: &Head) -> Result<Self, DiscoveryError> {
        let url = url.to_string();
        let (mut services, mut fault) = (Vec::new(), None);
        for (version, provider, local_id) in [
            (Version::V2_0, "openid2.provider", "openid2.local_id"),
            (Version::V1_1, "openid.server", "openid.delegate"),
        ] {
            let Some(link) = head.link(provider) else { continue };
            let is_long = |rel: &&str| head.link(rel).is_some_and(|link| link.len() > MAX_BYTES);
            if let Some(rel) = [provider, local_id].into_iter().find(is_long) {
                fault = Some(DiscoveryError::LongLink { url: url.clone(), rel });
            } else if let Some(endpoint) = endpoint(link) {
                if let Some(error) = lost_local_id(&url, head, local_id) {
                    // A page whose 2.0 links are sound keeps working, without its 1.1 service.
                    if services.is_empty() {
                        return Err(error);
                    }
                    continue;
                }
                let local_id = head.link(local_id).filter(|id| !id.is_empty()).map(str::to_owned);
                services.push(Service { version, endpoint, local_id, types: Vec::new() });
            } else {
                fault = Some(DiscoveryError::bad_link(&url, link));
            }
        }
        match fault {
            _ if !services.is_empty() => Ok(Self { claimed_id: Some(url), services }),
            Some(fault) => Err(fault),
            None => Err(match head.end_before_provider() {
                Some(ended_by) => DiscoveryError::LinkInBody { url, ended_by },
                None => DiscoveryError::NoProvider { url, cause: head.provider_fault() },
            }),
        }
    }
}

/// Without its local identifier, a service would ask the provider about the wrong person.
fn lost_local_id(url: &str, head: &Head, rel: &'static str) -> Option<DiscoveryError> {
    let url = url.to_owned();
    match head.end_before_local_id(rel) {
        Some(ended_by) => Some(DiscoveryError::LocalIdInBody { url, rel, ended_by }),
        None => {
            head.local_id_fault(rel).map(|cause| DiscoveryError::UnreadLocalId { url, rel, cause })
        }
    }
}

impl Document {
    /// Explains why the document at `url` gave no service, if it was meant to give one.
    pub(super) fn fault(&self, url: &Url) -> Option<PageFault> {
        let of_service =
            self.xrds.last().and_then(|xrd| xrd.services.iter().find_map(XrdService::fault));
        let of_namespace = self.foreign_element.map(|element| ServiceFault::Namespace { element });
        let fault = match of_service {
            // A URI in another namespace looks like none at all.
            Some(ServiceFault::NoUri) | None => of_namespace.or(of_service),
            fault => fault,
        };
        fault.map(|fault| PageFault::XrdsService { url: url.to_string(), fault })
    }
}

impl XrdService {
    fn fault(&self) -> Option<ServiceFault> {
        let (element, local_ids) = if self.has_any(&[SERVER2]) {
            ("LocalID", [].as_slice())
        } else if self.has_any(&[SIGNON2]) {
            ("LocalID", self.local_ids.as_slice())
        } else if self.has_any(&SIGNON1) {
            self.v1_local_ids()
        } else {
            return self.https_type().map(|expected| ServiceFault::HttpsType { expected });
        };
        if local_ids.iter().any(|id| Some(id) != local_ids.first()) {
            return Some(ServiceFault::TwoLocalIds { element });
        }
        if local_ids.iter().any(|id| id.len() > MAX_BYTES) {
            return Some(ServiceFault::TooLong { element });
        }
        Some(match self.uris.first() {
            None => ServiceFault::NoUri,
            Some(uri) if parse_http(uri).is_ok() => ServiceFault::TooLong { element: "URI" },
            Some(uri) => ServiceFault::BadUri { uri: quote(uri) },
        })
    }

    /// Returns the OpenID type that the service spells with https.
    fn https_type(&self) -> Option<&'static str> {
        self.types.iter().find_map(|uri| {
            let rest = strip_prefix_in_any_case(uri, "https://")?;
            let mut known = [SERVER2, SIGNON2].into_iter().chain(SIGNON1);
            known.find(|known| known.strip_prefix("http://") == Some(rest))
        })
    }

    /// Returns the name of the element that gives the local identifier in OpenID 1.x, and its values.
    fn v1_local_ids(&self) -> (&'static str, &[String]) {
        if self.delegates.is_empty() {
            ("LocalID", &self.local_ids)
        } else {
            ("Delegate", &self.delegates)
        }
    }

    fn has_any(&self, types: &[&str]) -> bool {
        self.types.iter().any(|uri| types.contains(&uri.as_str()))
    }

    /// A service that names two different local identifiers, or an overlong one, is of no use.
    fn signon(&self, version: Version, local_ids: &[String]) -> Vec<Service> {
        let first = local_ids.first();
        if local_ids.iter().all(|id| Some(id) == first && id.len() <= MAX_BYTES) {
            self.endpoints(version, first)
        } else {
            Vec::new()
        }
    }

    fn endpoints(&self, version: Version, local_id: Option<&String>) -> Vec<Service> {
        let endpoints = self.uris.iter().filter_map(|uri| endpoint(uri)).take(MAX_ENDPOINTS);
        let types = self.types.iter().filter(|uri| uri.len() <= MAX_TYPE_BYTES).take(MAX_TYPES);
        endpoints
            .map(|endpoint| Service {
                version,
                endpoint,
                local_id: local_id.cloned(),
                types: types.clone().cloned().collect(),
            })
            .collect()
    }
}

fn endpoint(link: &str) -> Option<Url> {
    parse_http(link).ok().filter(|url| url.as_str().len() <= MAX_BYTES)
}

/// `None` if the document has no return URL service. Wildcards are not allowed there (§9.2.1).
pub(super) fn return_urls(xrds: &[Xrd]) -> Option<Vec<Realm>> {
    let services = xrds.last()?.services.iter().filter(|service| service.has_any(&[RETURN2]));
    let uris: Vec<&String> = services.flat_map(|service| &service.uris).collect();
    let realms = uris
        .iter()
        .filter_map(|uri| uri.parse::<Realm>().ok())
        .filter(|realm| !realm.is_wildcard())
        .scan(0, |bytes, realm| {
            *bytes += realm.to_string().len();
            (*bytes <= MAX_RETURN_URL_BYTES).then_some(realm)
        });
    (!uris.is_empty()).then(|| realms.collect())
}

/// The normal form of an identifier, where it has one.
pub(crate) fn comparable(identifier: &str) -> String {
    match identifier.parse() {
        Ok(Identifier::Xri(xri)) => xri,
        _ => normalize_url(identifier).map_or_else(|_| identifier.to_owned(), String::from),
    }
}

//! The identifier by which an app knew a persona before it moved from OpenID 2.0 to Connect.

use sea_orm::ConnectionTrait;

use super::{SignIns, request::SignIn};
use crate::{
    attribute::Key,
    audit::read_receipts,
    base::{Identifier, Result},
    consent::{FormerId, PersonaConsent},
    persona,
};

impl SignIns {
    /// Gives the consent the identifier that the persona last had at the realm that an app has moved from.
    pub(crate) async fn recall_former_id(
        &self,
        db: &impl ConnectionTrait,
        request: &SignIn,
        consent: &mut PersonaConsent,
    ) -> Result<()> {
        let Some(site) = &request.former_site else { return Ok(()) };
        let receipts = read_receipts(db, &consent.persona.account, site).await?;
        let own = receipts.into_iter().find(|receipt| receipt.handle == consent.persona.handle);
        let told = own.map(|receipt| receipt.told);
        let mut former = None;
        if let Some(url) = told.and_then(|mut told| told.latest.or(told.identifiers.pop_first())) {
            former = match Identifier::from_url(&url, &self.settings.url) {
                // A receipt goes by the handle, which an earlier persona may have had.
                Some(Identifier::Private(id)) => persona::resolve_private_id(db, &id)
                    .await?
                    .filter(|(owner, _)| *owner == consent.persona.id)
                    .map(|_| FormerId { url, private: true }),
                _ => Some(FormerId { url, private: false }),
            };
        }
        // Consent covers only the identifier that was shown with it.
        if former != consent.former_id {
            consent.attribute_consents.remove(&Key::FORMER_ID);
        }
        consent.former_id = former;
        Ok(())
    }
}

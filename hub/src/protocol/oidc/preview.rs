//! The claims that an app would get for an admin's own personas. Nothing is recorded or sent.

use super::{
    Oidc,
    claims::{self, USUAL_SCOPES},
    grant::request_for,
};
use crate::{
    base::{Handle, Reason, Result, Session},
    consent::{self, AccessPurpose, Choice, ConsentForm, pin::Pin},
    registry::{Claims, Client},
};

/// What an app would get for one persona.
#[derive(Clone, Debug)]
pub struct Preview {
    pub handle: Handle,
    /// The claims of userinfo, or what the member would be told.
    pub claims: Result<Claims, Reason>,
}

impl Oidc {
    /// Shows each persona as if it had just allowed the app. An attribute that was never decided on gets the
    /// consent page's default.
    pub async fn preview_claims(&self, client: &Client, session: &Session) -> Result<Vec<Preview>> {
        let registry = self.registry.snapshot().await?;
        let asked = claims::asked(USUAL_SCOPES, &[], client.rules());
        let mut request = request_for(client.clone().into(), &asked, self.clock.now());
        request.return_to = client.destinations().next().and_then(|uri| uri.parse().ok());
        let access_request = request.access_request(
            &registry,
            Some(Choice::Once),
            Some(session),
            AccessPurpose::SignIn,
        );
        let mut previews = Vec::new();
        for mut consent in
            consent::persona_consents(&self.db.pool, &session.account.id, &request.site).await?
        {
            for (key, want) in &request.wants {
                consent.attribute_consents.entry(key.clone()).or_insert(want.required);
            }
            consent.consent_to_needs(client.rules(), &ConsentForm::default());
            let private =
                *consent.private.get_or_insert(consent.pin.as_ref().is_some_and(|pin| pin.private));
            let persona_id = consent.persona.id.clone();
            consent.pin.get_or_insert(Pin { persona_id, private, persona_exists: true });
            let handle = consent.persona.handle.clone();
            self.consents.screen_addresses(None, Some(client), &mut consent).await?;
            let claims = self
                .consents
                .admit_for_preview(access_request, consent.clone())
                .await?
                .map_err(|denial| denial.explain(&consent))
                .map(|admitted| {
                    let release = self.sign_ins.release(&request, Some(session), &admitted);
                    self.all_claims(client, &admitted, &asked, &release)
                });
            previews.push(Preview { handle, claims });
        }
        Ok(previews)
    }
}

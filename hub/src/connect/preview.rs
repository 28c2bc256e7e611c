//! The claims that an app would get for an admin's own personas. Nothing is recorded or sent.

use super::{Claims, claims, grant::request_for};
use crate::{
    Hub, Result,
    access::{Pin, Purpose},
    account::Login,
    client::Client,
    handle::Handle,
    trust::{self, Choice, Selection},
};

#[derive(Clone, Debug)]
pub struct Preview {
    pub handle: Handle,
    /// The claims of userinfo, or what the member would be told.
    pub claims: Result<Claims, String>,
}

impl Hub {
    /// Shows each persona as if it had just allowed the app. What was never decided on is ticked as the page would begin.
    pub async fn preview_claims(&self, client: &Client, login: &Login) -> Result<Vec<Preview>> {
        let policy = self.policy().await?;
        let asked = claims::asked(claims::USUAL_SCOPES, &[], client.rules());
        let mut request = request_for(client.clone().into(), &asked, self.now());
        request.return_to =
            client.registration.redirect_uris.first().and_then(|uri| uri.parse().ok());
        let case = request.case(&policy, Some(Choice::Once), Some(login), Purpose::SignIn);
        let mut previews = Vec::new();
        for mut standing in trust::standings(&self.db, &login.account.id, &request.site).await? {
            for (key, want) in &request.wants {
                standing.ticks.entry(key.clone()).or_insert(want.required);
            }
            standing.tick_needs(client.rules(), &Selection::default());
            let private = *standing
                .private
                .get_or_insert(standing.pin.as_ref().is_some_and(|pin| pin.private));
            let persona_id = standing.persona.id.clone();
            standing.pin.get_or_insert(Pin { persona_id, private, persona_exists: true });
            let handle = standing.persona.handle.clone();
            self.screen_addresses(None, Some(client), &mut standing).await?;
            let claims = self
                .admit_for_preview(case, standing.clone())
                .await?
                .map_err(|denial| denial.explain(&standing))
                .map(|admitted| {
                    let release = self.release(&request, Some(login), &admitted);
                    self.all_claims(client, &admitted, &asked, &release)
                });
            previews.push(Preview { handle, claims });
        }
        Ok(previews)
    }
}

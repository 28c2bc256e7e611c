//! The forms of the Apps pages, and how they map to an app's settings.

use hub::{admin::app::ClientEdit, registry::Client};

use crate::web::form;

form! {
    /// The forms on an app's page. `action` says which one was sent.
    pub struct AppForm {
        pub action: String,
        pub settings: AppSettings,
        pub no_logo: bool,
        /// Whether the old secret stops working at once when it is replaced.
        pub revoke: bool,
        /// The username of the member who may pick a new persona.
        pub member: String,
        /// The app's name, which the admin types to confirm its removal.
        pub confirm: String,
    }
}

form! {
    /// An app's settings as the form posts them.
    pub struct AppSettings {
        /// A hidden field of the page's own form. An unticked box lifts a rule only in a post that
        /// has this field, so a script that knows nothing of the rules leaves them as they are.
        pub has_rules: bool,
        pub preset: Option<String>,
        pub public: bool,
        pub name: Option<String>,
        pub id: Option<String>,
        pub secret: Option<String>,
        pub home: Option<String>,
        pub moves_uris: bool,
        pub description: Option<String>,
        pub redirect_uris: String,
        pub logout_uris: String,
        pub backchannel_logout_uri: Option<String>,
        pub gate: Option<String>,
        pub device: bool,
        pub algorithm: String,
        pub full_id_token: bool,
        pub group: Vec<String>,
        pub need: Vec<String>,
        pub email: Option<String>,
        pub roles: Option<String>,
        pub single_claims: Option<String>,
        pub one_persona: bool,
        pub require_mfa: bool,
    }
}

impl AppSettings {
    /// Returns the saved settings of an app.
    pub fn of(client: &Client) -> Self {
        let (registration, rules) = (&client.registration, client.rules());
        let roles: Vec<String> = rules.roles.iter().map(ToString::to_string).collect();
        Self {
            name: Some(client.name.clone()),
            id: Some(client.id.clone()),
            home: registration.home.clone(),
            moves_uris: true,
            description: registration.description.clone(),
            redirect_uris: registration.redirect_uris.join("\n"),
            logout_uris: registration.logout_uris.join("\n"),
            backchannel_logout_uri: registration.backchannel_logout_uri.clone(),
            gate: registration.gate.clone(),
            device: registration.device,
            algorithm: registration.algorithm.as_str().to_owned(),
            full_id_token: registration.full_id_token,
            group: rules.groups.clone(),
            need: rules.needs.iter().map(|need| need.as_str().to_owned()).collect(),
            email: Some(if rules.confirmed_email { "confirmed" } else { "any" }.to_owned()),
            roles: Some(roles.join("\n")),
            single_claims: Some(Vec::from_iter(rules.single_claims.clone()).join(" ")),
            one_persona: rules.one_persona,
            require_mfa: rules.require_mfa,
            ..Self::default()
        }
    }

    /// Returns the change to make to an existing app.
    pub fn to_edit(&self) -> ClientEdit {
        let lines = |text: &str| text.lines().map(str::to_owned).collect::<Vec<String>>();
        ClientEdit {
            name: self.name.clone().filter(|_| self.has_rules),
            id: self.id.clone(),
            secret: self.secret.clone().filter(|secret| is_filled(secret)),
            home: self.home.clone(),
            moves_uris: self.moves_uris,
            description: self.description.clone(),
            redirect_uris: Some(lines(&self.redirect_uris)),
            logout_uris: Some(lines(&self.logout_uris)),
            backchannel_logout_uri: self.backchannel_logout_uri.clone(),
            gate: self.gate.clone(),
            device: self.has_rules.then_some(self.device),
            algorithm: Some(self.algorithm.parse().unwrap_or_default()),
            full_id_token: Some(self.full_id_token),
            groups: Some(self.group.clone()),
            needs: self.has_rules.then(|| self.need.clone()),
            confirmed_email: self.email.as_ref().map(|choice| choice != "any"),
            roles: self.roles.as_deref().map(lines),
            single_claims: self
                .single_claims
                .as_ref()
                .map(|claims| claims.split([' ', ',']).map(str::to_owned).collect()),
            one_persona: self.has_rules.then_some(self.one_persona),
            require_mfa: self.has_rules.then_some(self.require_mfa),
            ..ClientEdit::default()
        }
    }

    /// Returns the settings of a new app. A blank field is left to the preset, or to the default.
    pub fn to_new_app(&self) -> ClientEdit {
        let edit = self.to_edit();
        ClientEdit {
            name: self.name.clone(),
            preset: self.preset.clone(),
            public: self.public.then_some(true),
            redirect_uris: edit.redirect_uris.filter(|_| is_filled(&self.redirect_uris)),
            logout_uris: edit.logout_uris.filter(|_| is_filled(&self.logout_uris)),
            backchannel_logout_uri: edit.backchannel_logout_uri.filter(|uri| is_filled(uri)),
            full_id_token: edit.full_id_token.filter(|_| self.has_rules),
            ..edit
        }
    }
}

fn is_filled(text: &str) -> bool {
    !text.trim().is_empty()
}

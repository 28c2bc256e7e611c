//! The flags that `client add` and `client edit` share.

use clap::{Args, ValueEnum, builder::PossibleValuesParser};
use hub::{admin::app::ClientEdit, registry::Algorithm};

use super::preset_names;
use crate::{Result, cli::user::read_secret};

#[derive(Args)]
pub(in crate::cli) struct Flags {
    /// A known program. With --home, it fills in the URIs and the rules
    #[arg(long, value_name = "NAME", ignore_case = true, value_parser = PossibleValuesParser::new(preset_names()))]
    preset: Option<String>,
    /// The app's own address
    #[arg(long, value_name = "URL")]
    home: Option<String>,
    /// What the app is for
    #[arg(long, value_name = "TEXT")]
    description: Option<String>,
    /// Where sign-ins return; repeat for several
    #[arg(long, value_name = "URI")]
    redirect_uri: Vec<String>,
    /// Where a logout may return; repeat for several
    #[arg(long, value_name = "URI")]
    logout_uri: Vec<String>,
    /// Where the hub posts a logout token when a session ends
    #[arg(long, value_name = "URI")]
    backchannel_logout_uri: Option<String>,
    /// The origin of an app with no login, whose proxy asks the hub about each request
    #[arg(long, value_name = "ORIGIN")]
    gate: Option<String>,
    /// Let it use the device flow, as a command line or a television does
    #[arg(long)]
    device: bool,
    /// A group whose members may use it; repeat for several. With none, everyone may
    #[arg(long)]
    group: Vec<String>,
    /// A detail that members cannot withhold, such as email, fullname, handle, groups or offline_access; repeat for several
    #[arg(long, value_name = "KEY")]
    need: Vec<String>,
    /// Which addresses it gets. A new app gets any, unless it has a preset or a gate
    #[arg(long, value_name = "confirmed|any", ignore_case = true, hide_possible_values = true)]
    email: Option<Addresses>,
    /// A role, such as staff:roles=admin; repeat for several
    #[arg(long, value_name = "GROUP:CLAIM=VALUE")]
    claim: Vec<String>,
    /// A role claim that holds the first value that applies, and not a list; repeat for several
    #[arg(long, value_name = "CLAIM")]
    single_claim: Vec<String>,
    /// Hold each member to the first persona and identifier that they use there
    #[arg(long)]
    one_persona: bool,
    /// Sign nobody in on a login with one factor
    #[arg(long)]
    require_mfa: bool,
    /// A chosen client ID, of letters, digits and . _ -
    #[arg(long)]
    id: Option<String>,
    /// Read a chosen secret from standard input
    #[arg(long)]
    secret_stdin: bool,
    /// Give it no secret, as for an app that runs in a browser or on a phone
    #[arg(long)]
    public: bool,
    /// How ID tokens are signed; RS256 for a new app
    #[arg(long, value_name = "RS256|ES256")]
    algorithm: Option<Algorithm>,
    /// Put the claims into the ID token too, as a new app has it
    #[arg(long)]
    full_id_token: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Addresses {
    Confirmed,
    Any,
}

/// The settings that `--clear` can empty, named as their flags are.
#[derive(Clone, Copy, ValueEnum)]
pub(in crate::cli) enum Clearable {
    Preset,
    Home,
    Description,
    RedirectUri,
    LogoutUri,
    BackchannelLogoutUri,
    Gate,
    Device,
    Group,
    Need,
    Email,
    Claim,
    SingleClaim,
    OnePersona,
    RequireMfa,
    FullIdToken,
}

impl Flags {
    /// Reads standard input, if the flags say so.
    pub(in crate::cli) fn into_edit(self) -> Result<ClientEdit> {
        let listed = |items: Vec<String>| (!items.is_empty()).then_some(items);
        Ok(ClientEdit {
            name: None,
            id: self.id,
            secret: self.secret_stdin.then(read_secret).transpose()?,
            public: self.public.then_some(true),
            preset: self.preset,
            home: self.home,
            moves_uris: false,
            description: self.description,
            redirect_uris: listed(self.redirect_uri),
            logout_uris: listed(self.logout_uri),
            backchannel_logout_uri: self.backchannel_logout_uri,
            gate: self.gate,
            device: self.device.then_some(true),
            algorithm: self.algorithm,
            full_id_token: self.full_id_token.then_some(true),
            groups: listed(self.group),
            needs: listed(self.need),
            confirmed_email: self.email.map(|addresses| addresses == Addresses::Confirmed),
            roles: listed(self.claim),
            single_claims: listed(self.single_claim),
            one_persona: self.one_persona.then_some(true),
            require_mfa: self.require_mfa.then_some(true),
            logo: None,
        })
    }
}

impl Clearable {
    pub(in crate::cli) fn clear(self, edit: &mut ClientEdit) -> Result<()> {
        let is_also_set = match self {
            Self::Preset => empty(&mut edit.preset),
            Self::Home => empty(&mut edit.home),
            Self::Description => empty(&mut edit.description),
            Self::RedirectUri => empty(&mut edit.redirect_uris),
            Self::Gate => empty(&mut edit.gate),
            Self::Device => empty(&mut edit.device),
            Self::LogoutUri => empty(&mut edit.logout_uris),
            Self::BackchannelLogoutUri => empty(&mut edit.backchannel_logout_uri),
            Self::Group => empty(&mut edit.groups),
            Self::Need => empty(&mut edit.needs),
            Self::Email => empty(&mut edit.confirmed_email),
            Self::Claim => empty(&mut edit.roles),
            Self::SingleClaim => empty(&mut edit.single_claims),
            Self::OnePersona => empty(&mut edit.one_persona),
            Self::RequireMfa => empty(&mut edit.require_mfa),
            Self::FullIdToken => empty(&mut edit.full_id_token),
        };
        match self.to_possible_value().filter(|_| is_also_set) {
            Some(flag) => {
                Err(format!("--{0} and --clear {0} contradict each other.", flag.get_name()).into())
            }
            None => Ok(()),
        }
    }
}

/// Makes the edit empty a setting, and tells whether it was going to set something else.
fn empty<T: Default + PartialEq>(setting: &mut Option<T>) -> bool {
    setting.replace(T::default()).is_some_and(|earlier| earlier != T::default())
}

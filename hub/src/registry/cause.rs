//! The causes for which an app is refused, each with its remedy.

macro_rules! causes {
    ($($variant:ident $name:literal, $what:literal, $label:literal, $mend:literal;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Cause {
            $(#[doc = $what] $variant),*
        }

        impl Cause {
            /// Returns the name in the database, the log and JSON output.
            pub fn name(self) -> &'static str {
                match self { $(Self::$variant => $name),* }
            }

            pub(super) fn from_name(name: &str) -> Option<Self> {
                match name { $($name => Some(Self::$variant),)* _ => None }
            }

            /// Returns a sentence that says what happened.
            pub fn describe(self) -> &'static str {
                match self { $(Self::$variant => $what),* }
            }

            /// Returns the label of a refusal's detail.
            pub fn detail_label(self) -> &'static str {
                match self { $(Self::$variant => $label),* }
            }

            /// Returns what the admin can do about it.
            pub fn mend(self) -> &'static str {
                match self { $(Self::$variant => $mend),* }
            }
        }
    };
}

causes! {
    ClientId "client_id", "A request had a client ID that is not registered.", "Sent",
        "Paste the client ID into the app again. Capitals count.";
    RedirectUri "redirect_uri", "The app sent a redirect URI that is not registered.", "Sent",
        "If that is the app's own address, add it to the redirect URIs. If it is not, mend the app's setting of its public URL. Every letter counts, a final slash too.";
    Scope "scope", "The app asked for a scope that the hub cannot take.", "Fault",
        "Set the app's scopes to openid profile email, with spaces between them.";
    Request "request", "The app's request was faulty.", "Fault",
        "Set the app to use the authorization code flow, with PKCE by S256 if it offers that.";
    Secret "secret", "The app sent a wrong secret, or none.", "Fault",
        "Paste the secret into the app again, or make a new one. An app that cannot keep a secret must be registered as public.";
    Code "code", "The app's code was refused.", "Fault",
        "The app must redeem a code once, within a minute, with the redirect URI and PKCE verifier that it began with. Check the app's public URL and its cookies.";
    Unredeemed "unredeemed_code", "A member was sent back to the app, but the app never redeemed the code.", "",
        "A wrong secret or a refused code has this effect too, so mend those first. Otherwise check that the app's server can reach the hub and trusts its certificate. The app's own log should name the cause.";
    Refresh "refresh_token", "The app's refresh token was refused.", "Fault",
        "This is usual after a member withdraws access. If it goes on, check that the app keeps each new refresh token that it is given.";
    Group "group", "A member who is in none of the app's groups was stopped.", "Groups",
        "If they should get in, put them in one of these groups.";
    SecondFactor "second_factor", "A login with one factor was stopped.", "",
        "The member must add a passkey or an authenticator app under Security, and log in with it.";
    Persona "persona", "A member could not use the one persona that the app knows them by.", "",
        "If they have deleted it, let them choose afresh, on the app's page or with `client readmit`.";
    Address "address", "A member had no confirmed address to give.", "",
        "Vouch for their address, on their page or with `user vouch`. On a hub with mail they can confirm it themselves.";
    Need "need", "A member had not given a detail that the app needs.", "Needed",
        "They are asked for it at their next sign-in.";
    Blocked "blocked", "The app's host is among the blocked sites.", "",
        "Unblock the host.";
    LogoutUri "logout_uri", "After a logout, the app wanted to return to a URI that is not registered.", "Sent",
        "The member could still log out, and stayed at the hub. To send members back, add it to the logout URIs.";
    LogoutToken "backchannel_logout", "The app did not take a logout token.", "Fault",
        "Unless the status is 400, the hub tries again for about 17 hours. Check the back-channel logout URI, and that back-channel logout is turned on in the app.";
}

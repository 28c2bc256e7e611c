use std::time::Duration;

use jiff::Timestamp;

use super::request::{SignIn, Subject};
use crate::{
    attribute::Key,
    base::{Session, Strength},
    consent::{Admitted, Choice, PersonaConsent, Trust},
};

/// How long a login that was made for this very request counts as fresh, however low the request's `max_age`.
const TIME_TO_CONSENT: Duration = Duration::from_mins(5);

/// The next step for a site's request.
#[derive(Clone, Debug)]
pub enum Outcome<T = Admitted> {
    /// The site is answered with no page. [`decide`] gives the consent, which has yet to be admitted.
    Grant(Box<T>),
    Refuse(Refusal),
    LogIn,
    /// The person is logged in, but the site would like a login of this strength.
    StepUp(Strength),
    Ask,
}

/// The reason that a site is given for a refusal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Refusal {
    /// The person said no.
    Denied,
    /// The request would need a login, or another one, and no page may be shown.
    NeedsLogin,
    /// The request would need the consent page.
    NeedsConsent,
}

/// Decides the next step for a request, by the session and the stored trust.
///
/// It sees only the persona that the site is trusted with. So nothing that it decides can show whether some
/// other identifier is the account's.
pub fn decide(
    request: &SignIn,
    session: Option<&Session>,
    trust: Option<&Trust>,
    now: Timestamp,
) -> Outcome<PersonaConsent> {
    let with_a_page = |outcome: Outcome<PersonaConsent>, refusal: Refusal| {
        if request.interactive { outcome } else { Outcome::Refuse(refusal) }
    };
    let Some(session) = session else { return with_a_page(Outcome::LogIn, Refusal::NeedsLogin) };
    if trust.is_some_and(|trust| trust.choice == Choice::Never) {
        return Outcome::Refuse(Refusal::Denied);
    }
    let consent = trust.and_then(|trust| trust.consent.as_ref());
    let allowed =
        trust.filter(|trust| trust.choice == Choice::Always && covers(trust, request)).and(consent);
    // A site that would need the page anyway is told so, and learns nothing of the login.
    if allowed.is_none() && !request.interactive {
        let names_another = matches!(&request.subject, Subject::Known(subject)
            if consent.is_some_and(|consent| consent.subject() != Some(subject)));
        return Outcome::Refuse(if names_another {
            Refusal::NeedsLogin
        } else {
            Refusal::NeedsConsent
        });
    }
    if !is_fresh(
        request,
        session,
        allowed.is_some_and(|consent| consent.private == Some(true)),
        now,
    ) {
        return with_a_page(Outcome::LogIn, Refusal::NeedsLogin);
    }
    if !session.method.strength().meets(request.strength) {
        return with_a_page(Outcome::StepUp(request.strength), Refusal::NeedsLogin);
    }
    allowed.map_or(Outcome::Ask, |consent| Outcome::Grant(Box::new(consent.clone())))
}

/// Returns the time of the login, as a site is told it.
///
/// Two sites could match their private identifiers by its second. So under one, a login that was not made for
/// this site is stated, and compared, only to the hour.
pub(super) fn stated_time(
    request: &SignIn,
    session: &Session,
    is_private: bool,
) -> Option<Timestamp> {
    let at = session.authenticated_at?;
    if is_private && session.made_for.as_ref() != Some(&request.site) {
        Timestamp::from_second(at.as_second() - at.as_second().rem_euclid(3600)).ok()
    } else {
        Some(at)
    }
}

pub(super) fn is_fresh(
    request: &SignIn,
    session: &Session,
    is_private: bool,
    now: Timestamp,
) -> bool {
    request.max_age.is_none_or(|max_age| {
        stated_time(request, session, is_private).is_some_and(|at| {
            let age = now.duration_since(at).unsigned_abs();
            age <= max_age || at >= request.received_at && age <= TIME_TO_CONSENT
        })
    })
}

fn covers(trust: &Trust, request: &SignIn) -> bool {
    let Some(consent) = &trust.consent else { return false };
    // Whether such an attribute has a value must not show, since another site may have stored it as a marker.
    let may_be_a_marker = |key: &Key| {
        consent.private == Some(true)
            && key.entry().is_none()
            && !consent.asked_in_private.contains(key)
    };
    let identity = match &request.subject {
        Subject::Nobody => true,
        Subject::Anyone => consent.identifier().is_some_and(|known| {
            request.suggestion.as_ref().is_none_or(|typed| typed.identifier == known)
        }),
        Subject::Own { identifier, .. } => consent.identifier().as_ref() == Some(identifier),
        Subject::Known(subject) => consent.subject() == Some(subject),
        Subject::Foreign(_) => false,
    };
    let undecided =
        request.wants.keys().any(|key| consent.is_undecided(key) || may_be_a_marker(key))
            || request.teams.as_ref().is_some_and(|asked| consent.has_new_teams(asked))
            || request.wants_offline() && consent.offline.is_none();
    // What a site offers to store is always for the person to see.
    identity && !undecided && request.offers.is_empty() && !request.force_consent
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        base::{Account, AccountId, Factor, Identifier, Method, PrivateId, Site},
        consent::Choice::*,
        persona::Persona,
    };

    const NOW: i64 = 10_000;

    fn at(seconds: i64) -> Timestamp {
        Timestamp::from_second(seconds).unwrap()
    }

    fn request(subject: &str, wants: &[&'static str]) -> SignIn {
        let subject = match subject {
            "nobody" => Subject::Nobody,
            "anyone" => Subject::Anyone,
            "foreign" => Subject::Foreign("https://else.example/".into()),
            "private" => Subject::Own {
                identifier: Identifier::Private(PrivateId("p".into())),
                delegator: None,
            },
            handle => Subject::Own {
                identifier: Identifier::Public(handle.parse().unwrap()),
                delegator: None,
            },
        };
        let wants = wants.iter().map(|name| (Key::named(name), Default::default())).collect();
        SignIn { wants, ..SignIn::new(Site::stored("s"), subject, at(NOW)) }
    }

    fn session(authenticated_at: i64) -> Session {
        Session {
            id: "l".into(),
            method: Factor::Password.into(),
            account: Account {
                id: AccountId("a".into()),
                name: "a".into(),
                admin: false,
                language: None,
            },
            authenticated_at: Some(at(authenticated_at)),
            made_for: None,
        }
    }

    /// Returns a trust whose persona `ada` has an email (allowed), a phone (withheld) and a city (undecided).
    fn trust(choice: Choice, private: Option<bool>) -> Trust {
        let value = r#"{"values":["x"],"public":false}"#;
        let attributes =
            serde_json::from_str(&format!(r#"{{"email":{value},"phone":{value},"city":{value}}}"#))
                .unwrap();
        let consent = PersonaConsent {
            persona: Persona {
                id: "1".into(),
                account: AccountId("a".into()),
                handle: "ada".parse().unwrap(),
                is_default: true,
                attributes,
                revision: 0,
                upload: None,
                colour: Default::default(),
            },
            attribute_consents: [(Key::named("email"), true), (Key::named("phone"), false)].into(),
            private,
            offline: None,
            private_id: Some(PrivateId("p".into())),
            asked_in_private: Default::default(),
            groups: Vec::new(),
            former_id: None,
            teams: None,
            changed_at: None,
            suspended: false,
            pin: None,
            site_address: None,
            uses_site_address: None,
            addresses: Default::default(),
        };
        Trust {
            site: Site::stored("s"),
            choice,
            consent: Some(consent),
            asked: Default::default(),
            decided_at: at(0),
        }
    }

    /// Returns the outcome with a page allowed, after checking that with none, all but a grant is a refusal.
    fn outcome(request: &SignIn, session: Option<&Session>, trust: Option<&Trust>) -> &'static str {
        let name = |interactive| match decide(
            &SignIn { interactive, ..request.clone() },
            session,
            trust,
            at(NOW),
        ) {
            Outcome::Grant(_) => "grant",
            Outcome::Refuse(_) => "refuse",
            Outcome::LogIn => "log in",
            Outcome::StepUp(_) => "step up",
            Outcome::Ask => "ask",
        };
        assert_eq!(name(false), if name(true) == "grant" { "grant" } else { "refuse" });
        name(true)
    }

    #[test]
    fn the_choice_and_the_identity_decide() {
        let subjects = ["nobody", "anyone", "ada", "private", "other", "foreign"];
        for (trust, expected) in [
            (None, ["ask"; 6]),
            (Some(trust(Once, Some(false))), ["ask"; 6]),
            (Some(trust(Never, Some(false))), ["refuse"; 6]),
            (Some(trust(Always, Some(false))), ["grant", "grant", "grant", "ask", "ask", "ask"]),
            (Some(trust(Always, Some(true))), ["grant", "grant", "ask", "grant", "ask", "ask"]),
            (Some(trust(Always, None)), ["grant", "ask", "ask", "ask", "ask", "ask"]),
            (Some(Trust { consent: None, ..trust(Always, None) }), ["ask"; 6]),
        ] {
            assert_eq!(
                subjects.map(|subject| outcome(
                    &request(subject, &[]),
                    Some(&session(0)),
                    trust.as_ref()
                )),
                expected,
                "{trust:?}"
            );
            assert_eq!(
                subjects.map(|subject| outcome(&request(subject, &[]), None, trust.as_ref())),
                ["log in"; 6]
            );
        }
    }

    #[test]
    fn always_asks_again_only_for_an_undecided_attribute_with_a_value() {
        for (wants, expected) in [
            (&["email", "phone"][..], "grant"),
            (&["email", "dob"], "grant"),
            (&["email", "city"], "ask"),
        ] {
            assert_eq!(
                outcome(
                    &request("anyone", wants),
                    Some(&session(0)),
                    Some(&trust(Always, Some(false)))
                ),
                expected
            );
        }
    }

    #[test]
    fn a_login_steps_up_until_it_is_as_strong_as_the_site_asks() {
        let methods = [
            Factor::Password.into(),
            Method { first: Factor::Password, code: true },
            Factor::Passkey.into(),
        ];
        for (phishing_resistant, multi_factor, expected) in [
            (false, true, ["step up", "grant", "grant"]),
            (true, false, ["step up", "step up", "grant"]),
        ] {
            let request = SignIn {
                strength: Strength { phishing_resistant, multi_factor },
                ..request("anyone", &[])
            };
            assert_eq!(
                methods.map(|method| outcome(
                    &request,
                    Some(&Session { method, ..session(0) }),
                    Some(&trust(Always, Some(false)))
                )),
                expected
            );
        }
    }

    #[test]
    fn under_a_private_identifier_another_sites_login_counts_from_its_hour() {
        // The hour began 2,800 seconds ago, and the login was made 100 seconds ago.
        for (private, made_for, max_age, expected) in [
            (false, None, 100, "grant"),
            (true, Some("s"), 100, "grant"),
            (true, Some("other"), 2799, "log in"),
            (true, None, 2800, "grant"),
        ] {
            let request =
                SignIn { max_age: Some(Duration::from_secs(max_age)), ..request("anyone", &[]) };
            let session = Session { made_for: made_for.map(Site::stored), ..session(NOW - 100) };
            assert_eq!(
                outcome(&request, Some(&session), Some(&trust(Always, Some(private)))),
                expected
            );
        }
    }

    #[test]
    fn a_login_must_be_as_fresh_as_the_site_asks() {
        for (max_age, received_ago, logged_in_ago, choice, expected) in [
            (60, 0, 60, Always, "grant"),
            (60, 0, 61, Always, "log in"),
            (60, 0, 61, Never, "refuse"),
            (0, 0, 1, Always, "log in"),
            (0, 30, 10, Always, "grant"),
            (0, 30, 10, Once, "ask"),
            (0, 900, 301, Always, "log in"),
            (60, 0, -3600, Always, "log in"),
        ] {
            let request = SignIn {
                max_age: Some(Duration::from_secs(max_age)),
                received_at: at(NOW - received_ago),
                ..request("anyone", &[])
            };
            assert_eq!(
                outcome(
                    &request,
                    Some(&session(NOW - logged_in_ago)),
                    Some(&trust(choice, Some(false)))
                ),
                expected
            );
        }
    }
}

//! The checks of a sign-in by Connect, on its messages as they were or with one field changed.
//!
//! The provider's checks are the token endpoint's own rule, applied to the code as it stood on arrival. So no
//! experiment touches a member's real tokens.

use serde_json::Value;

use super::{ConnectRun, IdToken, Tokens, params, refusal, text};
use crate::{
    base::{Error, Reason, Result, sentence, time},
    playground::verdict::{Check, Experiment, Verdict},
    protocol::{
        oauth::{CodeFault, CodeTerms, OAuthError},
        oidc::at_hash,
    },
};

/// The checks, in the order in which a verdict holds them.
pub(in crate::playground) const CHECKS: [Check; 12] = [
    Check::State,
    Check::ResponseIssuer,
    Check::Code,
    Check::RedirectUri,
    Check::Pkce,
    Check::TokenSignature,
    Check::TokenIssuer,
    Check::Audience,
    Check::Expiry,
    Check::TokenNonce,
    Check::AccessToken,
    Check::Subject,
];

/// One pass through the checks. A stage that returns `None` ends it.
struct Trial<'a> {
    run: &'a ConnectRun,
    change: Option<(&'a str, &'a str)>,
    passed: Vec<Check>,
    failed: Vec<Check>,
    problems: Vec<String>,
}

impl ConnectRun {
    /// The fields that an experiment can change, in the order in which they are sent.
    pub const CHANGEABLE: [&str; 15] = [
        "state",
        "iss",
        "code",
        "redirect_uri",
        "code_verifier",
        "access_token",
        "id_token",
        "id_token.alg",
        "id_token.iss",
        "id_token.sub",
        "id_token.aud",
        "id_token.exp",
        "id_token.nonce",
        "id_token.signature",
        "userinfo.sub",
    ];

    /// Returns whether the authorization response is one whose code an app may send on.
    pub(in crate::playground) fn may_redeem(&self) -> bool {
        Trial::new(self, None).response().is_some()
    }

    /// Returns whether the token request redeems the code, by the token endpoint's rule.
    pub(in crate::playground) fn redeems(&self) -> Result<(), String> {
        let mut trial = Trial::new(self, None);
        trial.redemption(false).ok_or_else(|| trial.problems.concat())
    }

    pub(in crate::playground) fn judge(&self, experiment: Option<&Experiment>) -> Result<Verdict> {
        if self.response.is_none() {
            return Err(Error::invalid("field", Reason::RunHasNoAnswer));
        }
        let change = experiment.and_then(Experiment::change);
        if change.is_some_and(|(field, _)| !Self::CHANGEABLE.contains(&field)) {
            let text = format!("The field must be one of {}.", Self::CHANGEABLE.join(", "));
            return Err(Error::invalid("field", Reason::Protocol { text }));
        }
        let mut trial = Trial::new(self, change);
        let subject = trial.all(matches!(experiment, Some(Experiment::Replay)));
        let result = |check| match trial.failed.contains(&check) {
            true => Some(false),
            false => trial.passed.contains(&check).then_some(true),
        };
        Ok(Verdict {
            checks: CHECKS.map(result).into(),
            outcome: subject.ok_or_else(|| sentence(trial.problems.join("; "))),
            exchanges: Vec::new(),
            attributes: Vec::new(),
        })
    }
}

impl<'a> Trial<'a> {
    fn new(run: &'a ConnectRun, change: Option<(&'a str, &'a str)>) -> Self {
        Self { run, change, passed: Vec::new(), failed: Vec::new(), problems: Vec::new() }
    }

    /// Runs every stage, and returns the verified subject.
    fn all(&mut self, is_replay: bool) -> Option<String> {
        self.response()?;
        let run = self.run;
        let tokens = match run.tokens.as_ref()? {
            Ok(tokens) => tokens,
            Err(refusal) => return self.fail(Check::Code, refused(refusal)),
        };
        self.redemption(is_replay)?;
        let token = self.id_token(tokens)?;
        let subject = text(&token.claims, "sub");
        let stated = self.sent("userinfo.sub", text(&tokens.userinfo, "sub"));
        self.check(Check::Subject, stated == subject, "userinfo is about somebody else");
        self.go_on().map(|()| subject.to_owned())
    }

    /// Checks the authorization response (Core §3.1.2.7, RFC 9207 §2.4).
    fn response(&mut self) -> Option<()> {
        let run = self.run;
        let [state, issuer] =
            ["state", "iss"].map(|name| self.sent(name, run.answered(name).unwrap_or_default()));
        self.check(Check::State, state == run.asked("state"), "state is not that of the request");
        self.check(Check::ResponseIssuer, issuer == run.issuer, "iss names another provider");
        if let Some(error) = run.answered("error") {
            self.problems.push(format!("the provider answered with the error {error}"));
        }
        self.go_on()
    }

    /// Checks the token request as the provider does (Core §3.1.3.2).
    fn redemption(&mut self, is_spent: bool) -> Option<()> {
        let run = self.run;
        let mut request = run.token_request();
        for (name, value) in &mut request {
            if let Some(changed) = self.changed(name) {
                changed.clone_into(value);
            }
        }
        if self.changed("code").is_some_and(|code| Some(code) != run.answered("code")) {
            let unknown = OAuthError::new("invalid_grant", "the code is unknown");
            return self.fail(Check::Code, refused(&refusal(unknown)));
        }
        let terms = CodeTerms {
            redirect_uri: run.asked("redirect_uri"),
            challenge: Some(run.asked("code_challenge")),
            is_spent,
            is_public: true,
        };
        let fault = match params(&request) {
            Ok(request) => terms.check(&request).err(),
            Err(unreadable) => return self.fail(Check::Code, refused(&refusal(unreadable))),
        };
        let failed = fault.as_ref().map(|fault| match fault {
            CodeFault::Spent => Check::Code,
            CodeFault::RedirectUri(_) => Check::RedirectUri,
            CodeFault::Verifier(_) => Check::Pkce,
        });
        let in_order = [Check::Code, Check::RedirectUri, Check::Pkce].into_iter();
        self.passed.extend(in_order.take_while(|&check| Some(check) != failed));
        match failed.zip(fault) {
            Some((check, fault)) => self.fail(check, refused(&refusal(fault.into()))),
            None => Some(()),
        }
    }

    /// Checks the ID token (Core §3.1.3.7). Every check is made, although a changed claim has already broken
    /// the signature, so that each shows what it would notice.
    fn id_token(&mut self, tokens: &'a Tokens) -> Option<IdToken> {
        let run = self.run;
        let Some(mut token) = IdToken::read(self.sent("id_token", text(&tokens.reply, "id_token")))
        else {
            return self.fail(Check::TokenSignature, "the ID token is not a signed JWT");
        };
        if let Some((field, value)) = self.change
            && let Some(name) = field.strip_prefix("id_token.")
        {
            token.alter(name, value);
        }
        let signature = token.check_signature(&tokens.keys);
        self.check(Check::TokenSignature, signature.is_ok(), signature.err().unwrap_or_default());

        let claim = |name: &str| text(&token.claims, name);
        let is_ours = claim("iss") == run.issuer;
        self.check(Check::TokenIssuer, is_ours, "the ID token names another issuer");
        let is_for_us = claim("aud") == run.asked("client_id");
        self.check(Check::Audience, is_for_us, "the ID token was made for another app");
        let expiry = token.claims.get("exp").and_then(Value::as_i64);
        let is_live = expiry.is_some_and(|at| at > time(run.arrived_at).as_second());
        self.check(Check::Expiry, is_live, "the ID token's exp is no time in the future");
        let is_fresh = claim("nonce") == run.asked("nonce");
        self.check(Check::TokenNonce, is_fresh, "the ID token's nonce is not that of the request");
        let hash = self.changed("access_token").map_or_else(|| tokens.access_hash.clone(), at_hash);
        self.check(
            Check::AccessToken,
            claim("at_hash") == hash,
            "the access token does not fit at_hash",
        );
        self.go_on().map(|()| token)
    }

    fn changed(&self, name: &str) -> Option<&'a str> {
        self.change.filter(|(field, _)| *field == name).map(|(_, value)| value)
    }

    /// Returns the value that a field has in this trial.
    fn sent(&self, name: &str, original: &'a str) -> &'a str {
        self.changed(name).unwrap_or(original)
    }

    fn check(&mut self, check: Check, holds: bool, problem: &str) {
        if holds {
            self.passed.push(check);
        } else {
            self.fail::<()>(check, problem);
        }
    }

    fn fail<T>(&mut self, check: Check, problem: impl Into<String>) -> Option<T> {
        self.failed.push(check);
        self.problems.push(problem.into());
        None
    }

    fn go_on(&self) -> Option<()> {
        self.problems.is_empty().then_some(())
    }
}

fn refused(refusal: &str) -> String {
    format!("the token endpoint answered {refusal}")
}

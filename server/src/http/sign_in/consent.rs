//! `/consent/{token}`: where a pending request goes on, and where the person answers it.

use app::{
    pages::consent::{AS_IS, CONFIRM, ConsentDraft, Start, selection},
    web::{Failure, Form, Pairs, PathToken, Query, Reply, Visit},
};
use hub::{
    base::Token,
    consent::Choice,
    sign_in::{ConsentOutcome, Decision, Refusal},
};
use locales::{Localize, t};

use super::{Flow, front};

pub async fn show(visit: Visit, PathToken(token): PathToken, Query(query): Query) -> Reply {
    let mut flow = resume(visit, &token).await?;
    // The site is still told the truth about the login.
    if query.get(AS_IS).is_some() {
        (flow.request.strength, flow.as_is) = (Default::default(), true);
    }
    let kept = flow
        .visit
        .session()
        .await?
        .map(|session| ConsentDraft::read(&query, &session))
        .unwrap_or_default();
    flow.proceed(Start { kept, notice: None }).await
}

pub async fn answer(visit: Visit, PathToken(token): PathToken, Form(form): Form) -> Reply {
    let flow = resume(visit, &token).await?;
    let (hub, session) = (&flow.visit.hub, flow.visit.session().await?);
    let choice = match form.text("decision") {
        "cancel" => {
            let refusal = flow.refuse(Refusal::Denied).await?;
            if let Some(session) = &session {
                hub.sign_ins.cancelled(&flow.request, session).await;
            }
            return Ok(refusal);
        }
        CONFIRM => return confirm_address(flow, &form).await,
        other => {
            Choice::from_name(other).ok_or_else(|| Failure::bad_request(t!("failure-decision")))?
        }
    };
    let (Some(session), registry) = (session, hub.registry.snapshot().await?) else {
        return flow.to_login().await;
    };
    let decision = if choice == Choice::Never {
        Decision::Never
    } else {
        match flow.front.check_site(&flow.visit, &registry, &session).await? {
            Ok(site) if choice == Choice::Always => Decision::Always(site),
            Ok(site) => Decision::Once(site),
            Err(rejection) => return flow.show_rejection(rejection).await,
        }
    };
    match hub.sign_ins.answer(&token, &flow.request, &session, &decision, &selection(&form)).await?
    {
        ConsentOutcome::Release(release) => {
            flow.front.approve(hub, &registry, &session, &release).await
        }
        ConsentOutcome::Refuse => flow.front.deny(hub, Refusal::Denied).await,
        ConsentOutcome::LogIn => flow.to_login().await,
        ConsentOutcome::Denied(denial) => flow.show_rejection(denial.into()).await,
        ConsentOutcome::Incomplete(problem) => {
            let start =
                Start { kept: ConsentDraft::of_form(&form), notice: Some(Err(problem.localize())) };
            flow.ask(&registry, session, start).await
        }
    }
}

/// Mails a link for the address that an app needs, and shows the page again.
async fn confirm_address(flow: Flow, form: &Pairs) -> Reply {
    let hub = flow.visit.hub.clone();
    let Some(session) = flow.visit.session().await? else { return flow.to_login().await };
    let mailed =
        hub.sign_ins.confirm_for_consent(&flow.request, &session, &selection(form)).await?;
    let notice = mailed.map(|address| t!("consent-link-sent", address));
    let start = Start {
        kept: ConsentDraft::of_form(form),
        notice: Some(notice.map_err(|reason| reason.localize())),
    };
    flow.ask(&*hub.registry.snapshot().await?, session, start).await
}

async fn resume(visit: Visit, token: &Token) -> Result<Flow, Failure> {
    let pending = visit.hub.sign_ins.pending(token).await?;
    let front = front::resume(&visit, &pending).await?;
    Ok(Flow::new(visit, front, pending.received_at, Some(token.clone())))
}

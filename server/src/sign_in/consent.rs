//! `/consent/{token}`: where a parked request goes on, and where the person answers it.

use app::{
    pages::consent::{AS_IS, CONFIRM, Kept, Start, selection},
    web::{Failure, Form, Pairs, PathToken, Query, Reply, Visit},
};
use hub::{
    Token,
    sign_in::{Answer, Refusal},
    trust::Choice,
};

use super::{Flow, Front};

pub async fn show(visit: Visit, PathToken(token): PathToken, Query(query): Query) -> Reply {
    let mut flow = resume(visit, &token).await?;
    // The site is still told the truth about the login.
    if query.get(AS_IS).is_some() {
        (flow.request.strength, flow.as_is) = (Default::default(), true);
    }
    let kept =
        flow.visit.login().await?.map(|login| Kept::read(&query, &login)).unwrap_or_default();
    flow.proceed(Start { kept, notice: None }).await
}

pub async fn answer(visit: Visit, PathToken(token): PathToken, Form(form): Form) -> Reply {
    let flow = resume(visit, &token).await?;
    let (hub, login) = (&flow.visit.hub, flow.visit.login().await?);
    let choice = match form.text("decision") {
        "cancel" => {
            let refusal = flow.refuse(Refusal::Denied).await?;
            if let Some(login) = &login {
                hub.cancelled(&flow.request, login).await;
            }
            return Ok(refusal);
        }
        CONFIRM => return confirm_address(flow, &form).await,
        other => Choice::from_name(other).ok_or_else(|| {
            Failure::bad_request("The decision must be always, once, never or cancel.")
        })?,
    };
    let (Some(login), policy) = (login, hub.policy().await?) else { return flow.to_login().await };
    if choice != Choice::Never
        && let Err(objection) = flow.front.vet(&flow.visit, &policy, &login).await?
    {
        return flow.object(objection).await;
    }
    match hub.answer(&token, &flow.request, &login, choice, &selection(&form)).await? {
        Answer::Release(release) => flow.front.approve(hub, &policy, &login, &release).await,
        Answer::Refuse => Ok(flow.front.deny(hub, Refusal::Denied)),
        Answer::LogIn => flow.to_login().await,
        Answer::Denied(denial) => flow.object(denial.into()).await,
        Answer::Incomplete(problem) => {
            let start = Start { kept: Kept::of_form(&form), notice: Some(Err(problem)) };
            flow.ask(&policy, login, start).await
        }
    }
}

/// Mails a link for the address that an app needs, and shows the page again.
async fn confirm_address(flow: Flow, form: &Pairs) -> Reply {
    let hub = flow.visit.hub.clone();
    let Some(login) = flow.visit.login().await? else { return flow.to_login().await };
    let mailed = hub.confirm_for_consent(&flow.request, &login, &selection(form)).await?;
    let notice = mailed.map(|address| {
        format!("A link is on its way to {address}. Open it in this browser, then come back to this page and allow the app.")
    });
    let start = Start { kept: Kept::of_form(form), notice: Some(notice) };
    flow.ask(&*hub.policy().await?, login, start).await
}

async fn resume(visit: Visit, token: &Token) -> Result<Flow, Failure> {
    let pending = visit.hub.pending(token).await?;
    let front = Front::resume(&visit.hub, &pending).await?;
    Ok(Flow::new(visit, front, pending.received_at, Some(token.clone())))
}

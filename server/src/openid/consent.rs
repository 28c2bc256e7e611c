//! `/consent/{token}`: where a parked request goes on, and where the person answers it.

use app::{
    pages::consent::selection,
    web::{Failure, Form, PathToken, Query, Reply, Visit},
};
use axum::Extension;
use hub::{Token, sign_in::Answer, trust::Choice};
use openid2::{Message, provider::CheckId};

use super::{flow::Flow, unusable};
use crate::limits::Limits;

pub async fn show(
    visit: Visit,
    Extension(limits): Extension<Limits>,
    PathToken(token): PathToken,
    Query(query): Query,
) -> Reply {
    resume(visit, limits, &token).await?.proceed(query.get("persona")).await
}

pub async fn answer(
    visit: Visit,
    Extension(limits): Extension<Limits>,
    PathToken(token): PathToken,
    Form(form): Form,
) -> Reply {
    let flow = resume(visit, limits, &token).await?;
    let choice = match form.text("decision") {
        "cancel" => return flow.refuse().await,
        other => Choice::from_name(other).ok_or_else(|| {
            Failure::bad_request("The decision must be always, once, never or cancel.")
        })?,
    };
    let Some(login) = flow.visit.login().await? else { return flow.to_login().await };
    let hub = &flow.visit.hub;
    if choice != Choice::Never
        && let Err(objection) = hub.vet(&flow.checkid).await
    {
        return flow.object(objection).await;
    }
    match hub.answer(&token, &flow.request, &login, choice, &selection(&form)).await? {
        Answer::Release(release) => Ok(flow.approve(&release)),
        Answer::Refuse => Ok(flow.deny()),
        Answer::LogIn => flow.to_login().await,
    }
}

async fn resume(visit: Visit, limits: Limits, token: &Token) -> Result<Flow, Failure> {
    let pending = visit.hub.pending(token).await?;
    let message = Message::from_key_value(&pending.message).map_err(|error| unusable(&error))?;
    let checkid = CheckId::read(message).map_err(|bad| unusable(bad.reason()))?;
    Ok(Flow::new(visit, limits, checkid, pending.received_at, Some(token.clone())))
}

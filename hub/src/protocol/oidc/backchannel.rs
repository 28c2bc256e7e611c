//! Sessions at apps, and telling an app that one has ended (Back-Channel Logout 1.0).
//!
//! An app session is one hub session at one app under one `sub`. Its `sid` is random, so it correlates no two
//! apps and no two personas. Once it has ended, its row is also its entry in the queue.

use std::{ops::Range, time::Duration};

use openid2::{
    Url,
    fetch::{Fetcher, Request},
};
use sea_orm::{
    ColumnTrait, ConnectionTrait, EntityTrait, ExprTrait, QueryFilter, QueryOrder, QuerySelect,
    Statement, sea_query::Expr,
};
use serde_json::json;

use super::Oidc;
use crate::{
    base::{Result, Retries, Session, digest},
    db::{Row, entity::app_session},
    protocol::oauth::append,
    registry::{Cause, Claims, Client, LOGOUT_TOKEN_TYPE},
};

/// How long an app session is kept. It can outlast the hub session, and a suspension must still reach it.
const LIFETIME: Duration = Duration::from_hours(365 * 24);
const RETRIES: Retries = Retries { first_pause: Duration::from_secs(10) };
const TOKEN_LIFETIME_SECONDS: i64 = 120;
/// The tokens for two identifiers of one account are sent so many seconds apart: to one app, and to two.
const STAGGER_AT_ONE_APP: Range<u64> = 5..30;
const STAGGER_ACROSS_APPS: Range<u64> = 2..10;
const EVENT: &str = "http://schemas.openid.net/event/backchannel-logout";

/// One attempt at a logout, which this node alone has claimed.
#[derive(Clone, Debug)]
pub struct DueLogout(app_session::Model);

impl Oidc {
    /// Returns the key of a sign-in's session, and the statement that opens it if it is not open yet.
    ///
    /// The statement does nothing once the hub session has ended, because no logout would follow.
    pub(super) fn open_session(
        &self,
        client: &Client,
        session: &Session,
        persona_id: &str,
        subject: &str,
    ) -> (String, Statement) {
        let key = digest(format!("{}\n{}\n{subject}", session.id, client.id));
        let sql = "INSERT INTO app_session \
                   (id, open_key, login_id, account_id, persona_id, client_id, subject, attempts, expires_at) \
                   SELECT $1, $2, $3, $4, $5, $6, $7, 0, $8 \
                   WHERE EXISTS (SELECT 1 FROM login WHERE account_id = $4 AND id = $3) ON CONFLICT DO NOTHING";
        let texts = [
            &self.environment.token(),
            &key,
            &session.id,
            &session.account.id.0,
            persona_id,
            &client.id,
            subject,
        ];
        let values = texts.map(Into::into).into_iter().chain([self.clock.expiry(LIFETIME).into()]);
        (key, Statement::from_sql_and_values(self.db.pool.get_database_backend(), sql, values))
    }

    /// Returns the `sid` of the session with this key, or `None` once it has ended.
    pub(super) async fn session_id(&self, key: &str) -> Result<Option<String>> {
        let row = app_session::Entity::find().filter(app_session::Column::OpenKey.eq(key));
        Ok(row.one(&self.db.pool).await?.map(|row| row.id))
    }

    /// Claims the logouts that are due. The claim itself schedules the next attempt, so a crash loses none.
    ///
    /// `under_way` are those that this node is still sending. An app that is slow gets no more than its share
    /// of them.
    pub async fn claim_logouts(&self, under_way: &[DueLogout]) -> Result<Vec<DueLogout>> {
        let is_full = |claimed: &[DueLogout], id: &str| {
            Retries::fill_a_share(under_way, claimed, |DueLogout(row)| row.client_id == id)
        };
        let full = under_way
            .iter()
            .map(|DueLogout(row)| row.client_id.as_str())
            .filter(|id| is_full(&[], id));
        let due = app_session::Entity::find()
            .filter(app_session::Column::ClientId.is_not_in(full))
            .filter(app_session::Column::DueAt.lte(self.clock.millis()))
            .order_by_asc(app_session::Column::DueAt)
            .order_by_asc(app_session::Column::Id)
            .limit(Retries::AT_ONCE);
        if due.clone().one(&self.db.pool).await?.is_none() {
            return Ok(Vec::new());
        }
        let transaction = self.db.begin().await?;
        let mut claimed: Vec<DueLogout> = Vec::new();
        for row in due.all(&transaction).await? {
            if is_full(&claimed, &row.client_id)
                || claimed.iter().any(|DueLogout(other)| are_siblings(&row, other))
            {
                continue;
            }
            self.put_off_siblings(&transaction, &row).await?;
            match RETRIES.next_due(&self.clock, row.attempts) {
                due_at @ Some(_) => {
                    let expires_at = self.clock.expiry(LIFETIME);
                    app_session::Model {
                        attempts: row.attempts + 1,
                        due_at,
                        expires_at,
                        ..row.clone()
                    }
                    .put(&transaction)
                    .await?;
                }
                None => {
                    app_session::Entity::delete_by_id(&row.id).exec(&transaction).await?;
                }
            }
            claimed.push(DueLogout(row));
        }
        transaction.commit().await?;
        Ok(claimed)
    }

    /// Signs a logout token afresh, and posts it. Unless the app takes or refuses it, the logout stays due.
    pub async fn send_logout(
        &self,
        DueLogout(row): &DueLogout,
        fetcher: &dyn Fetcher,
    ) -> Result<()> {
        let registry = self.registry.snapshot().await?;
        let client = registry.client(&row.client_id);
        let uri = client.as_ref().and_then(|client| {
            client.registration.backchannel_logout_uri.as_ref()?.parse::<Url>().ok()
        });
        if let Some((client, url)) = client.zip(uri) {
            let key = self.registry.signing_key(registry, client.registration.algorithm).await?;
            let token = key.sign_as(LOGOUT_TOKEN_TYPE, &self.logout_claims(row))?;
            let form =
                append("", [("logout_token", token.as_str())]).trim_start_matches('?').to_owned();
            let mut request = Request::get(url, "*/*", Retries::SEND_TIME);
            request.form = Some(form);
            let (problem, is_final) = match fetcher.fetch(request).await {
                Ok(response) if matches!(response.status, 200..=299) => (None, true),
                // By 400 the app says that it has read the token and refuses it (§2.8).
                Ok(response) => (
                    Some(format!("it answered with status {}", response.status)),
                    response.status == 400,
                ),
                Err(error) => (Some(error.to_string()), false),
            };
            if let Some(problem) = problem {
                self.registry.report_refusal(Some(&client), Cause::LogoutToken, &problem);
            }
            if !is_final {
                return Ok(());
            }
        }
        app_session::Entity::delete_by_id(&row.id).exec(&self.db.writer).await?;
        Ok(())
    }

    /// Returns the claims of a logout token (Back-Channel Logout §2.4).
    fn logout_claims(&self, row: &app_session::Model) -> Claims {
        let now = self.clock.now().as_second();
        let claims = [
            ("iss", json!(self.settings.url.to_string())),
            ("aud", json!(row.client_id)),
            ("iat", json!(now)),
            ("exp", json!(now + TOKEN_LIFETIME_SECONDS)),
            ("jti", json!(self.environment.token())),
            ("sub", json!(row.subject)),
            ("sid", json!(row.id)),
            ("events", json!({ EVENT: {} })),
        ];
        claims.into_iter().map(|(name, value)| (name.to_owned(), value)).collect()
    }

    /// Delays the logouts of the account's other identifiers, which apps could correlate by their timing.
    async fn put_off_siblings(
        &self,
        db: &impl ConnectionTrait,
        row: &app_session::Model,
    ) -> Result<()> {
        let app = app_session::Column::ClientId;
        for (apps, stagger) in [
            (app.eq(&row.client_id), STAGGER_AT_ONE_APP),
            (app.ne(&row.client_id), STAGGER_ACROSS_APPS),
        ] {
            let random = u64::from_be_bytes(self.environment.random());
            let later = self.clock.expiry(Duration::from_secs(
                stagger.start + random % (stagger.end - stagger.start),
            ));
            app_session::Entity::update_many()
                .filter(app_session::Column::AccountId.eq(&row.account_id))
                .filter(apps)
                .filter(
                    app_session::Column::Subject
                        .ne(&row.subject)
                        .and(app_session::Column::DueAt.lt(later)),
                )
                .col_expr(app_session::Column::DueAt, Expr::value(later))
                .exec(db)
                .await?;
        }
        Ok(())
    }
}

/// Returns whether two sessions are of one account, under different identifiers.
fn are_siblings(one: &app_session::Model, other: &app_session::Model) -> bool {
    one.account_id == other.account_id && one.subject != other.subject
}

//! Email addresses that a member has shown to be theirs. A confirmation is of the exact address,
//! and one account at a time holds it.
//!
//! An [`AddressPattern`] is confirmed and held as an address is, under its own text.

use std::collections::BTreeSet;

use locales::t;
use migrations::address_fingerprint;
use sea_orm::{
    ColumnTrait, ConnectionTrait, EntityTrait, PaginatorTrait, QueryFilter, sea_query::Expr,
};

use super::{Accounts, link::cancel};
use crate::{
    attribute::{AddressPattern, Key, read_address},
    audit::{Event, MailMessage, MailedLink, mail_language},
    base::{AccountId, Error, Reason, Result, Session, Token},
    db::{
        Row,
        column::LinkPurpose,
        entity::{account, confirmed_address},
        execute,
    },
};

const MAX_CONFIRMED: u64 = 200;

/// An account's email addresses, as its owner sees them.
#[derive(Clone, Debug, Default)]
pub struct Addresses {
    pub recovery: Option<String>,
    /// The personas' addresses and every confirmed address, each with whether it is confirmed.
    pub all: Vec<(String, bool)>,
}

/// The evidence on which an address is confirmed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Evidence {
    Mail,
    /// A mailed link that also makes it the recovery address.
    RecoveryMail,
    /// An admin vouched for the address.
    Admin,
}

impl Accounts {
    pub async fn addresses(&self, id: &AccountId) -> Result<Addresses> {
        let rows = confirmed_address::Entity::find()
            .filter(confirmed_address::Column::AccountId.eq(&id.0))
            .all(&self.db.pool)
            .await?;
        let confirmed: BTreeSet<String> = rows.into_iter().map(|row| row.address).collect();
        let mut all: BTreeSet<String> = self
            .personas
            .list(id)
            .await?
            .iter()
            .flat_map(|persona| persona.attributes.values(&Key::EMAIL))
            .collect();
        all.extend(confirmed.iter().cloned());
        Ok(Addresses {
            recovery: recovery_address(&self.db.pool, id).await?,
            all: all
                .into_iter()
                .map(|address| (address.clone(), confirmed.contains(&address)))
                .collect(),
        })
    }

    /// Mails a link to the address. With `for_recovery`, using it also makes that the recovery address.
    pub async fn ask_to_confirm(
        &self,
        session: &Session,
        typed: &str,
        for_recovery: bool,
    ) -> Result<()> {
        self.check_has_mail()?;
        let id = if for_recovery {
            self.clock.require_recent_login(session)?
        } else {
            &session.account.id
        };
        let address = read_address_or_pattern(typed)?;
        // A pattern's link goes to a new address that is never shown. At a mail service that anyone can join,
        // the member could otherwise register that one address.
        let recipient = match AddressPattern::read(&address) {
            Ok(_) if for_recovery => {
                return Err(Error::invalid("address", Reason::PatternForRecovery));
            }
            Ok(pattern) => pattern.probe(u128::from_be_bytes(self.environment.random())),
            Err(_) => address.clone(),
        };
        let transaction = self.db.tx_for_session(session).await?;
        self.charge_mail(&transaction, &format!("confirmation by {}", id.0)).await?;
        if for_recovery {
            cancel(&transaction, id, LinkPurpose::ConfirmRecovery).await?;
        }
        let token = self
            .issue(
                &transaction,
                if for_recovery { LinkPurpose::ConfirmRecovery } else { LinkPurpose::Confirm },
                Some(id),
                Some(address.clone()),
            )
            .await?;
        let row = account::Entity::find_by_id(&id.0).one(&transaction).await?;
        let letter =
            row.as_ref().map_or_else(locales::current, mail_language).with(|| MailMessage {
                account: Some(id),
                to: &recipient,
                subject: t!("mail-confirm-subject"),
                paragraphs: vec![t!("mail-confirm-asked"), t!("mail-confirm-link")],
                link: Some((MailedLink::Confirm, &token)),
            });
        self.audit.enqueue_mail(&transaction, letter).await?;
        Ok(transaction.commit().await?)
    }

    /// Returns the address that a link confirms, and whether it also becomes the recovery address.
    ///
    /// The link works only in the account that asked for it. Otherwise a careless click would vouch for a
    /// stranger.
    pub async fn check_confirmation(
        &self,
        session: &Session,
        token: &Token,
    ) -> Result<(String, bool)> {
        let link =
            self.live_link(&[LinkPurpose::Confirm, LinkPurpose::ConfirmRecovery], token).await?;
        if link.account_id.as_ref() != Some(&session.account.id.0) {
            return Err(Error::Forbidden(Reason::LinkOfAnotherAccount {
                name: session.account.name.to_string(),
            }));
        }
        Ok((link.address.unwrap_or_default(), link.purpose == LinkPurpose::ConfirmRecovery))
    }

    pub async fn confirm(&self, session: &Session, token: &Token) -> Result<()> {
        let ((address, for_recovery), id) =
            (self.check_confirmation(session, token).await?, &session.account.id);
        let transaction = self.db.tx_for_session(session).await?;
        self.spend(&transaction, &[LinkPurpose::Confirm, LinkPurpose::ConfirmRecovery], token)
            .await?;
        if for_recovery {
            // The notice comes before the change, so that it goes to the old address.
            self.audit
                .record_and_notify(
                    &transaction,
                    id,
                    Event::RecoveryAddressSet { address: address.clone() },
                )
                .await?;
        } else {
            self.audit
                .record(&transaction, id, Event::AddressConfirmed { address: address.clone() })
                .await?;
        }
        let evidence = if for_recovery { Evidence::RecoveryMail } else { Evidence::Mail };
        self.confirm_address(&transaction, id, &address, evidence).await?;
        Ok(transaction.commit().await?)
    }

    /// Withdraws the confirmation of an address. If it was the recovery address, it no longer is.
    pub async fn forget_address(&self, session: &Session, address: &str) -> Result<()> {
        let (id, transaction) =
            (self.clock.require_recent_login(session)?, self.db.tx_for_session(session).await?);
        let event = if recovery_address(&transaction, id).await?.as_deref() == Some(address) {
            Event::RecoveryAddressRemoved
        } else {
            Event::AddressWithdrawn { address: address.to_owned() }
        };
        if !self.withdraw_address(&transaction, id, address, event).await? {
            return Err(Error::NotFound(Reason::NotYourAddress));
        }
        Ok(transaction.commit().await?)
    }

    /// Confirms an address for an account, and tells whether that took it from another account.
    pub(crate) async fn confirm_address(
        &self,
        db: &impl ConnectionTrait,
        id: &AccountId,
        address: &str,
        evidence: Evidence,
    ) -> Result<bool> {
        let fingerprint = address_fingerprint(address);
        let own = confirmed_address::Entity::find()
            .filter(confirmed_address::Column::AccountId.eq(&id.0))
            .filter(confirmed_address::Column::Address.ne(address));
        if own.count(db).await? >= MAX_CONFIRMED {
            return Err(Error::Forbidden(Reason::TooManyAddresses { max: MAX_CONFIRMED }));
        }
        let holders = other_holders(db, id, address).await?;
        // Whoever registers a look-alike domain can read its mail, and some apps would take them for the
        // holder.
        if evidence != Evidence::Admin
            && holders.iter().any(|holder| !is_same_mailbox(&holder.address, address))
        {
            return Err(Error::Forbidden(Reason::LookAlikeAddress {
                address: address.to_string(),
            }));
        }
        for holder in &holders {
            self.tell_of_takeover(db, holder).await?;
        }
        take_given_address(db, id, &fingerprint).await?;
        let vouched = evidence == Evidence::Admin;
        confirmed_address::Model {
            account_id: id.0.clone(),
            address: address.to_owned(),
            fingerprint,
            vouched,
        }
        .put(db)
        .await?;
        if evidence == Evidence::RecoveryMail {
            set_recovery_address(db, id, Some(address)).await?;
        }
        Ok(!holders.is_empty())
    }

    /// Takes an address from its earlier holder, who is told by mail too if they can be.
    async fn tell_of_takeover(
        &self,
        db: &impl ConnectionTrait,
        holder: &confirmed_address::Model,
    ) -> Result<()> {
        let id = AccountId(holder.account_id.clone());

        let event = Event::AddressTakenOver { address: holder.address.clone() };
        self.audit.record_and_notify(db, &id, event).await?;
        remove_confirmation(db, &id, &holder.address).await.map(drop)
    }

    /// Ends a confirmation, records `event`, and tells whether there was one.
    pub(super) async fn withdraw_address(
        &self,
        db: &impl ConnectionTrait,
        id: &AccountId,
        address: &str,
        event: Event,
    ) -> Result<bool> {
        // The notice comes before the change, so that the old recovery address hears of it.
        if recovery_address(db, id).await?.as_deref() == Some(address) {
            self.audit.record_and_notify(db, id, event).await?;
        } else {
            self.audit.record(db, id, event).await?;
        }
        remove_confirmation(db, id, address).await
    }

    pub(super) fn check_has_mail(&self) -> Result<()> {
        self.settings.mail.then_some(()).ok_or_else(|| Error::Forbidden(Reason::NoMail))
    }
}

/// Parses what is to be confirmed into its stored form.
pub(super) fn read_address_or_pattern(typed: &str) -> Result<String> {
    match AddressPattern::read(typed) {
        Ok(pattern) => Ok(pattern.to_string()),
        Err(_) => read_address(typed).map_err(|problem| Error::invalid("address", problem)),
    }
}

/// Returns the other accounts' confirmations of this address, in any spelling.
pub(super) async fn other_holders(
    db: &impl ConnectionTrait,
    id: &AccountId,
    address: &str,
) -> Result<Vec<confirmed_address::Model>> {
    let rows = confirmed_address::Entity::find()
        .filter(confirmed_address::Column::Fingerprint.eq(address_fingerprint(address)))
        .filter(confirmed_address::Column::AccountId.ne(&id.0));
    Ok(rows.all(db).await?)
}

/// Removes an address's confirmation and its use as the recovery address. Returns whether it was confirmed.
async fn remove_confirmation(
    db: &impl ConnectionTrait,
    id: &AccountId,
    address: &str,
) -> Result<bool> {
    if recovery_address(db, id).await?.as_deref() == Some(address) {
        set_recovery_address(db, id, None).await?;
    }
    let row = confirmed_address::Entity::delete_by_id((id.0.clone(), address.to_owned()));
    Ok(row.exec(db).await?.rows_affected > 0)
}

/// Returns whether two addresses differ only in case, or in how the domain is encoded.
///
/// This is narrower than a fingerprint, so that the owner of `josé@` cannot take `jose@` from its holder.
fn is_same_mailbox(one: &str, other: &str) -> bool {
    let mailbox = |address: &str| {
        let (local_part, domain) = address.rsplit_once('@')?;
        Some((local_part.to_ascii_lowercase(), url::quirks::domain_to_ascii(domain)))
    };
    mailbox(one) == mailbox(other)
}

async fn recovery_address(db: &impl ConnectionTrait, id: &AccountId) -> Result<Option<String>> {
    Ok(account::Entity::find_by_id(&id.0).one(db).await?.and_then(|row| row.recovery_address))
}

/// Sets or clears the recovery address, and cancels any reset link that went to the old one.
async fn set_recovery_address(
    db: &impl ConnectionTrait,
    id: &AccountId,
    address: Option<&str>,
) -> Result<()> {
    account::Entity::update_many()
        .filter(account::Column::Id.eq(&id.0))
        .col_expr(account::Column::RecoveryAddress, Expr::value(address))
        .exec(db)
        .await?;
    cancel(db, id, LinkPurpose::Reset).await
}

/// Takes an address from the other accounts that gave it to an app, for good, at each app that this account
/// has also given it to.
pub(crate) async fn take_given_address(
    db: &impl ConnectionTrait,
    account: &AccountId,
    fingerprint: &str,
) -> Result<()> {
    let sql = "DELETE FROM given_address WHERE fingerprint = $1 AND account_id <> $2 AND client_id IN \
               (SELECT client_id FROM given_address WHERE fingerprint = $1 AND account_id = $2)";
    execute(db, sql, [fingerprint.into(), (&account.0).into()]).await.map(drop)
}

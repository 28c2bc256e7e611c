//! Invites: links that make accounts.

use std::time::Duration;

use jiff::Timestamp;
use sea_orm::{
    ColumnTrait, Condition, ConnectionTrait, EntityTrait, ExprTrait, QueryFilter, QueryOrder,
    sea_query::Expr,
};

use super::{
    Accounts, address::Evidence, address_list::MAX_ADDRESSES, joined_by::JoinedBy,
    vouching::domain_of,
};
use crate::{
    attribute::{Attributes, Key, read_address},
    audit::{AdminEvent, MailedLink},
    base::{self, AccountId, Actor, Error, Reason, Result, Signup, Token, read_line, trim},
    db::{
        Row,
        entity::{invite, invite_group},
    },
    registry::{Client, all_clients, client_named, group},
};

const MAX_USES: u32 = 10_000;
const MAX_DAYS: u32 = 365;
const REPEAT_TIME: Duration = Duration::from_mins(10);

/// How long an invite lasts, and what the new account gets from it.
#[derive(Clone, Debug)]
pub struct InviteTerms {
    pub days: u32,
    pub groups: Vec<String>,
    /// Whether the admin vouches that the invitee's address belongs to whoever uses the link.
    pub vouch: bool,
    /// The name or ID of the app to which the new member goes on.
    pub app: Option<String>,
}

/// The one person whom an invite is for. Both fields fill in their form, and either may be blank.
#[derive(Clone, Debug, Default)]
pub struct Invitee {
    pub fullname: String,
    pub address: String,
}

/// What a usable invite holds for the person who opens it.
#[derive(Clone, Debug)]
pub struct Invitation {
    pub invitee: Invitee,
    /// The app to which the person goes on after joining.
    pub app: Option<Client>,
}

/// The result of inviting one address of a list.
#[derive(Clone, Debug)]
pub struct Invited {
    pub address: String,
    /// The link to hand over; `None` if it is mailed.
    pub link: Option<String>,
}

impl Accounts {
    /// Creates an invite and returns its link. The hub keeps only a hash of it.
    pub async fn invite(
        &self,
        actor: Actor<'_>,
        note: &str,
        uses: u32,
        invitee: &Invitee,
        terms: &InviteTerms,
    ) -> Result<String> {
        let note = read_line("note", note, 0..=100)?;
        let invitee = invitee.checked(self.clock.now())?;
        if uses > 1 && !(invitee.fullname.is_empty() && invitee.address.is_empty()) {
            return Err(Error::invalid("uses", Reason::PersonalInviteHasOneUse));
        }
        if terms.vouch && invitee.address.is_empty() {
            return Err(Error::invalid("email", Reason::NoAddressToVouchFor));
        }
        let transaction = self.db.tx_for_fresh_admin(actor).await?;
        let token =
            self.insert_invite(&transaction, actor, (note, uses), &invitee, false, terms).await?;

        self.audit
            .commit_admin_change(
                transaction,
                actor,
                AdminEvent::InviteCreated {
                    uses,
                    groups: terms.groups.clone(),
                    vouched_domain: terms.vouch.then(|| domain_of(&invitee.address)),
                },
            )
            .await?;
        Ok(self.invite_link(&token))
    }

    /// Creates one invite for each address, mailed if the hub has mail. All are made, or none.
    pub async fn invite_each(
        &self,
        actor: Actor<'_>,
        addresses: &[String],
        terms: &InviteTerms,
    ) -> Result<Vec<Invited>> {
        if !(1..=MAX_ADDRESSES).contains(&addresses.len()) {
            return Err(Error::invalid("address", Reason::InviteListLength { max: MAX_ADDRESSES }));
        }
        let transaction = self.db.tx_for_fresh_admin(actor).await?;
        let mut invited = Vec::new();
        for typed in addresses {
            let address = read_address(typed).map_err(|problem| {
                Error::invalid(
                    "address",
                    Reason::ListedAddress { typed: typed.to_string(), problem },
                )
            })?;
            // A form that is sent twice mails nobody twice.
            let just_mailed =
                invite::Entity::find().filter(invite::Column::MailedTo.eq(&address)).filter(
                    invite::Column::CreatedAt.gt(self.clock.millis() - base::millis(REPEAT_TIME)),
                );
            if just_mailed.one(&transaction).await?.is_some() {
                invited.push(Invited { address, link: None });
                continue;
            }
            let invitee = Invitee { address: address.clone(), ..Invitee::default() };
            let token = self
                .insert_invite(
                    &transaction,
                    actor,
                    (address.clone(), 1),
                    &invitee,
                    self.settings.mail,
                    terms,
                )
                .await?;
            if self.settings.mail {
                self.mail_invite(&transaction, actor, &address, &token, terms.days).await?;
            }
            invited.push(Invited {
                address,
                link: (!self.settings.mail).then(|| self.invite_link(&token)),
            });
        }
        self.audit
            .commit_admin_change(
                transaction,
                actor,
                AdminEvent::ListInvited {
                    count: invited.len(),
                    groups: terms.groups.clone(),
                    vouched: terms.vouch,
                },
            )
            .await?;
        Ok(invited)
    }

    /// Checks that an invite is usable, and returns whom it is for and where it leads.
    pub async fn check_invite(&self, token: &Token) -> Result<Invitation> {
        let row = self.usable_invite(&self.db.pool, token).await?;
        let app = match row.client_id {
            Some(id) => all_clients(&self.db.pool).await?.into_iter().find(|app| app.id == id),
            None => None,
        };
        let invitee = Invitee {
            fullname: row.fullname.unwrap_or_default(),
            address: row.address.or(row.mailed_to).unwrap_or_default(),
        };
        Ok(Invitation { invitee, app })
    }

    /// Uses an invite once, in the transaction that makes the account.
    pub(crate) async fn spend_invite(
        &self,
        db: &impl ConnectionTrait,
        token: &Token,
        account: &AccountId,
    ) -> Result<()> {
        let row = self.usable_invite(db, token).await?;
        let spend = invite::Entity::update_many()
            .filter(invite::Column::Id.eq(&row.id))
            .filter(self.is_usable());
        if spend
            .col_expr(invite::Column::UsesLeft, Expr::col(invite::Column::UsesLeft).sub(1))
            .exec(db)
            .await?
            .rows_affected
            == 0
        {
            return Err(dead());
        }
        for name in groups_of(db, &row.id).await? {
            group::join(db, account, &name).await?;
        }
        JoinedBy::of(&row).store(db, account).await?;
        // What a used invite says of the person is kept only on their account, and is erased with it.
        if row.uses_left == 1 {
            invite::Entity::delete_by_id(&row.id).exec(db).await?;
        }
        match (row.mailed_to, row.address) {
            (Some(address), _) => {
                match self.confirm_address(db, account, &address, Evidence::RecoveryMail).await {
                    // A look-alike of another's address stays unconfirmed, and the person still joins.
                    Err(Error::Forbidden(_)) => Ok(()),
                    other => other.map(drop),
                }
            }
            (None, Some(address)) if row.vouched => {
                self.confirm_address(db, account, &address, Evidence::Admin).await.map(drop)
            }
            _ => Ok(()),
        }
    }

    async fn usable_invite(
        &self,
        db: &impl ConnectionTrait,
        token: &Token,
    ) -> Result<invite::Model> {
        self.check_takes_members()?;
        invite::Entity::find()
            .filter(invite::Column::TokenHash.eq(token.hash()))
            .filter(self.is_usable())
            .one(db)
            .await?
            .ok_or_else(dead)
    }

    async fn insert_invite(
        &self,
        db: &impl ConnectionTrait,
        actor: Actor<'_>,
        (note, uses): (String, u32),
        invitee: &Invitee,
        is_mailed: bool,
        terms: &InviteTerms,
    ) -> Result<Token> {
        self.check_takes_members()?;
        if !(1..=MAX_USES).contains(&uses) {
            return Err(Error::invalid("uses", Reason::InviteUses { max: MAX_USES }));
        }
        if !(1..=MAX_DAYS).contains(&terms.days) {
            return Err(Error::invalid("days", Reason::InviteDays { max: MAX_DAYS }));
        }
        let client_id = terms.app_id(db).await?;
        let (id, token, uses) =
            (self.environment.token(), Token::random(&self.environment), uses.cast_signed());
        invite::Model {
            id: id.clone(),
            token_hash: token.hash(),
            note,
            mailed_to: is_mailed.then(|| invitee.address.clone()),
            address: Some(invitee.address.clone()).filter(|address| !address.is_empty()),
            fullname: Some(invitee.fullname.clone()).filter(|name| !name.is_empty()),
            vouched: terms.vouch,
            client_id,
            issued_by: actor.account_id(),
            uses,
            uses_left: uses,
            created_at: self.clock.millis(),
            expires_at: self.clock.expiry(terms.lifetime()),
        }
        .put(db)
        .await?;
        for typed in &terms.groups {
            invite_group::Model {
                invite_id: id.clone(),
                group_id: group::existing(db, typed).await?,
            }
            .insert_if_new(db)
            .await?;
        }
        Ok(token)
    }

    fn check_takes_members(&self) -> Result<()> {
        match self.settings.signup {
            Signup::Closed => Err(Error::Forbidden(Reason::SignupClosed)),
            _ => Ok(()),
        }
    }

    pub(super) fn is_usable(&self) -> Condition {
        Condition::all()
            .add(invite::Column::UsesLeft.gt(0))
            .add(invite::Column::ExpiresAt.gt(self.clock.millis()))
    }

    pub(super) fn invite_link(&self, token: &Token) -> String {
        MailedLink::Invite.url(&self.settings.url, token)
    }
}

impl Invitee {
    /// Returns the name and the address as the attributes of a persona.
    pub(crate) fn attributes(&self, now: Timestamp) -> Result<Attributes> {
        let mut attributes = Attributes::default();
        for (field, typed) in [("fullname", &self.fullname), ("email", &self.address)] {
            if !trim(typed).is_empty() {
                let key = Key::named(field);
                let value =
                    key.read(typed, now).map_err(|problem| Error::invalid(field, problem))?;
                attributes = attributes
                    .with(&[(key, vec![value])], now)
                    .map_err(|reason| Error::invalid("attributes", reason))?;
            }
        }
        Ok(attributes)
    }

    fn checked(&self, now: Timestamp) -> Result<Self> {
        let attributes = self.attributes(now)?;
        let [fullname, address] =
            [Key::FULLNAME, Key::EMAIL].map(|key| attributes.values(&key).concat());
        Ok(Self { fullname, address })
    }
}

impl InviteTerms {
    /// Returns the ID of the invite's app, after checking that a new member could get into it.
    async fn app_id(&self, db: &impl ConnectionTrait) -> Result<Option<String>> {
        let Some(typed) = &self.app else { return Ok(None) };
        let app = client_named(db, typed).await?;
        if app.registration.home.is_none() {
            return Err(Error::invalid("app", Reason::InviteAppHasNoAddress { app: app.name }));
        }
        if !app.rules().admits(&Vec::from_iter(group::possible_names(&self.groups))) {
            let groups = app.rules().groups.join(", ");
            return Err(Error::invalid("app", Reason::InviteLacksGroup { app: app.name, groups }));
        }
        Ok(Some(app.id))
    }
    fn lifetime(&self) -> Duration {
        Duration::from_hours(24 * u64::from(self.days))
    }
}

pub(super) async fn groups_of(db: &impl ConnectionTrait, id: &str) -> Result<Vec<String>> {
    let rows = invite_group::Entity::find()
        .filter(invite_group::Column::InviteId.eq(id))
        .order_by_asc(invite_group::Column::GroupId);
    Ok(rows.all(db).await?.into_iter().map(|row| row.group_id).collect())
}

fn dead() -> Error {
    Error::NotFound(Reason::InviteOver)
}

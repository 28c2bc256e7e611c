//! Personas: the identities that an account shows to sites.

mod address_pattern;
mod colour;
mod correlation;
mod edit;
pub(crate) mod handles;
mod identifier;
mod picture;
mod propagate;
pub mod vcard;

use std::sync::Arc;

use openid2::Environment;
use sea_orm::{
    ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter, QueryOrder, sea_query::Expr,
};

use self::propagate::{follow_attributes, release_persona};
pub use self::{
    colour::Colour,
    correlation::{Correlation, correlations},
    edit::PersonaEdit,
};
pub(crate) use self::{correlation::mailbox, identifier::resolve_private_id};
use crate::{
    attribute::{Attributes, Key},
    audit::{AdminEvent, Audit, Event},
    base::{
        AccountId, Actor, BadHandle, Clock, Error, Handle, Identifier, Reason, Result, Settings,
    },
    db::{self, AppSessions, Database, JsonText, Row, end_app_sessions, entity::persona},
    media::{Media, Upload},
};

/// The service that reads and changes personas.
#[derive(Clone)]
pub struct Personas {
    pub(crate) settings: Arc<Settings>,
    pub(crate) environment: Environment,
    pub(crate) clock: Clock,
    pub(crate) media: Arc<Media>,
    pub(crate) db: Arc<Database>,
    pub(crate) audit: Arc<Audit>,
}

pub const MAX_PERSONAS: usize = 20;

/// One of an account's identities, with its own handle and attributes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Persona {
    pub(crate) id: String,
    pub(crate) account: AccountId,
    pub handle: Handle,
    pub is_default: bool,
    pub attributes: Attributes,
    /// A counter that grows with each change of the attributes.
    pub revision: i64,
    pub upload: Option<Upload>,
    pub colour: Colour,
}

impl Persona {
    /// Returns a persona that is yet to be made, for a preview.
    pub fn unsaved(typed_handle: &str) -> Self {
        let (handle, account) =
            (typed_handle.parse().unwrap_or(Handle("handle".to_owned())), AccountId(String::new()));
        Self {
            id: String::new(),
            account,
            colour: Colour::of_handle(&handle),
            handle,
            is_default: false,
            attributes: Attributes::default(),
            revision: 0,
            upload: None,
        }
    }

    /// Returns the persona as anyone may see it: with only its public attributes, and in the colour of
    /// its handle.
    pub fn public(self) -> Self {
        Self {
            attributes: self.attributes.public(),
            colour: Colour::of_handle(&self.handle),
            ..self
        }
    }

    pub fn identifier(&self) -> Identifier {
        Identifier::Public(self.handle.clone())
    }

    /// Returns the upload, if these attributes use it.
    pub fn upload_in(&self, attributes: &Attributes) -> Option<&Upload> {
        self.upload.as_ref().filter(|upload| {
            attributes.values(&Key::PICTURE).iter().any(|url| url.ends_with(&upload.path()))
        })
    }

    pub(crate) fn from_row(row: persona::Model) -> Self {
        let handle = Handle(row.handle);
        let chosen = row.colour.and_then(Colour::from_number);
        Self {
            id: row.id,
            account: AccountId(row.account_id),
            colour: chosen.unwrap_or_else(|| Colour::of_handle(&handle)),
            handle,
            is_default: row.is_default,
            attributes: row.attributes.0,
            revision: row.revision,
            upload: row.upload.map(|upload| upload.0),
        }
    }
}

impl Personas {
    /// Returns an account's personas, the default first.
    pub async fn list(&self, account: &AccountId) -> Result<Vec<Persona>> {
        of_account(&self.db.pool, account).await
    }

    /// Returns one of the account's own personas.
    pub async fn get(&self, account: &AccountId, handle: &str) -> Result<Persona> {
        owned(&self.db.pool, account, handle).await
    }

    /// Returns the persona as its page shows it: with only its public attributes, or with none while its
    /// account is suspended.
    pub async fn public_persona(&self, handle: &Handle) -> Result<Option<Persona>> {
        let Some(mut persona) = by_handle(&self.db.pool, handle).await? else { return Ok(None) };
        if !self.is_active(&persona.identifier()).await? {
            persona.attributes = Attributes::default();
        }
        Ok(Some(persona.public()))
    }

    /// Makes an empty persona for a member on an admin's word. The handle may be a reserved one.
    pub async fn give_persona(
        &self,
        actor: Actor<'_>,
        member: &str,
        handle: &str,
    ) -> Result<Handle> {
        let transaction = self.db.tx_for_fresh_admin(actor).await?;
        let member = db::account_named(&transaction, member).await?;
        let handle =
            handle.parse().map_err(|BadHandle| Error::invalid("handle", Reason::BadHandle))?;
        self.insert_persona(&transaction, &AccountId(member.id), &handle, &Attributes::default())
            .await?;
        self.audit
            .commit_admin_change(
                transaction,
                actor,
                AdminEvent::HandleGiven { member: member.name, handle: handle.to_string() },
            )
            .await?;
        Ok(handle)
    }

    /// Gives each named attribute the values paired with it, and keeps the rest. The operator's command uses
    /// this. Returns all that the persona then has.
    pub async fn set_attributes(
        &self,
        handle: &str,
        pairs: &[(Key, String)],
    ) -> Result<Attributes> {
        let transaction = self.db.begin().await?;
        let found = match handle.parse() {
            Ok(handle) => by_handle(&transaction, &handle).await?,
            Err(BadHandle) => None,
        };
        let mut persona = found
            .ok_or_else(|| Error::NotFound(Reason::NoSuchPersona { handle: handle.to_string() }))?;
        let values = |key: &Key| {
            pairs.iter().filter(|(other, _)| other == key).map(|(_, value)| value.clone()).collect()
        };
        let changes: Vec<(Key, Vec<String>)> =
            pairs.iter().map(|(key, _)| (key.clone(), values(key))).collect();
        self.change_attributes(&transaction, &mut persona, &changes).await?;
        transaction.commit().await?;
        Ok(persona.attributes)
    }

    pub async fn make_default(&self, account: &AccountId, handle: &str) -> Result<()> {
        let transaction = self.db.begin().await?;
        mark_default(&transaction, account, &owned(&transaction, account, handle).await?).await?;
        Ok(transaction.commit().await?)
    }

    /// Deletes a persona. Sites that knew it ask again, and its handle stays with the account.
    pub async fn delete_persona(&self, account: &AccountId, handle: &str) -> Result<()> {
        let transaction = self.db.begin().await?;
        let doomed = owned(&transaction, account, handle).await?;
        let heir = (of_account(&transaction, account)
            .await?
            .into_iter()
            .find(|other| other.id != doomed.id))
        .ok_or_else(|| Error::invalid("handle", Reason::LastPersona))?;
        release_persona(&transaction, &doomed).await?;
        self.audit
            .record(
                &transaction,
                account,
                Event::PersonaDeleted { handle: doomed.handle.to_string() },
            )
            .await?;
        end_app_sessions(&transaction, account, AppSessions::OfPersona(&doomed.id)).await?;
        persona::Entity::delete_by_id(doomed.id).exec(&transaction).await?;
        mark_default(&transaction, account, &heir).await?;
        Ok(transaction.commit().await?)
    }

    /// Gives some attributes new values, and keeps the rest.
    pub(crate) async fn change_attributes(
        &self,
        db: &impl ConnectionTrait,
        persona: &mut Persona,
        changes: &[(Key, Vec<String>)],
    ) -> Result<()> {
        let attributes = persona
            .attributes
            .with(changes, self.clock.now())
            .map_err(|reason| Error::invalid("attributes", reason))?;
        self.write_attributes(db, persona, &attributes).await?;
        (persona.attributes, persona.revision) = (attributes, persona.revision + 1);
        Ok(())
    }

    pub(crate) async fn write_attributes(
        &self,
        db: &impl ConnectionTrait,
        persona: &Persona,
        attributes: &Attributes,
    ) -> Result<()> {
        let update = (persona::Entity::update_many().filter(persona::Column::Id.eq(&persona.id)))
            .filter(persona::Column::Revision.eq(persona.revision))
            .col_expr(persona::Column::Attributes, Expr::value(JsonText(attributes.clone())))
            .col_expr(persona::Column::Revision, Expr::value(persona.revision.saturating_add(1)));
        if update.exec(db).await?.rows_affected == 0 {
            return Err(Error::invalid("revision", Reason::PersonaChangedElsewhere));
        }
        if persona.upload.is_some() && persona.upload_in(attributes).is_none() {
            picture::set_upload(db, persona, None).await?;
        }
        self.schedule_updates(db, persona, attributes).await?;
        follow_attributes(db, persona, attributes, self.clock.millis()).await
    }

    pub(crate) async fn insert_persona(
        &self,
        db: &impl ConnectionTrait,
        account: &AccountId,
        handle: &Handle,
        attributes: &Attributes,
    ) -> Result<()> {
        let siblings = of_account(db, account).await?;
        if siblings.len() >= MAX_PERSONAS {
            return Err(Error::invalid("handle", Reason::TooManyPersonas { max: MAX_PERSONAS }));
        }
        handles::take(db, account, handle).await?;
        let row = persona::Model {
            id: self.environment.token(),
            account_id: account.0.clone(),
            handle: handle.to_string(),
            is_default: siblings.is_empty(),
            attributes: JsonText(attributes.clone()),
            revision: 0,
            upload: None,
            colour: next_colour(&siblings).map(Colour::number),
            created_at: self.clock.millis(),
        };
        if row.insert_if_new(db).await? {
            self.audit
                .record(db, account, Event::PersonaCreated { handle: handle.to_string() })
                .await
        } else {
            Err(Error::invalid("handle", Reason::HandleTaken { handle: handle.to_string() }))
        }
    }
}

/// Returns the colour for a new persona beside these. The first persona has none but its handle's.
pub fn next_colour(siblings: &[Persona]) -> Option<Colour> {
    Colour::apart_from(&siblings.iter().map(|sibling| sibling.colour).collect::<Vec<_>>())
}

pub(crate) async fn of_account(
    db: &impl ConnectionTrait,
    account: &AccountId,
) -> Result<Vec<Persona>> {
    let rows = (persona::Entity::find().filter(persona::Column::AccountId.eq(&account.0)))
        .order_by_desc(persona::Column::IsDefault)
        .order_by_asc(persona::Column::CreatedAt)
        .order_by_asc(persona::Column::Handle);
    Ok(rows.all(db).await?.into_iter().map(Persona::from_row).collect())
}

pub(crate) async fn by_id(db: &impl ConnectionTrait, id: &str) -> Result<Option<Persona>> {
    Ok(persona::Entity::find_by_id(id).one(db).await?.map(Persona::from_row))
}

async fn by_handle(db: &impl ConnectionTrait, handle: &Handle) -> Result<Option<Persona>> {
    let row = persona::Entity::find().filter(persona::Column::Handle.eq(handle.as_str()));
    Ok(row.one(db).await?.map(Persona::from_row))
}

pub(crate) async fn owned(
    db: &impl ConnectionTrait,
    account: &AccountId,
    handle: &str,
) -> Result<Persona> {
    let handle = handle.parse().ok();
    (of_account(db, account)
        .await?
        .into_iter()
        .find(|persona| Some(&persona.handle) == handle.as_ref()))
    .ok_or_else(|| Error::NotFound(Reason::NotYourPersona))
}

async fn mark_default(
    db: &impl ConnectionTrait,
    account: &AccountId,
    chosen: &Persona,
) -> Result<()> {
    let all = persona::Entity::update_many().filter(persona::Column::AccountId.eq(&account.0));
    all.col_expr(persona::Column::IsDefault, persona::Column::Id.eq(&chosen.id)).exec(db).await?;
    Ok(())
}

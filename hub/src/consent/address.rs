//! Which email addresses a site may be sent. Many apps match their users by address, so an address
//! must not stand for two accounts.

use std::sync::LazyLock;

use migrations::address_fingerprint;
use sea_orm::{ConnectionTrait, DatabaseTransaction, FromQueryResult, Statement, Value};

use super::{Consents, persona_consent::PersonaConsent};
use crate::{
    attribute::Key,
    base::{Error, Result, WithheldBecause},
    db::Lookup,
    registry::Client,
};

/// How many different typed addresses one account can give one app.
const MAX_GIVEN: i64 = 100;

/// The lookup of the facts about one address. Its key is the address, its fingerprint, the account, the
/// client, and the pattern that it was made from.
static FACTS: LazyLock<Lookup> = LazyLock::new(|| {
    let given = "FROM given_address g WHERE g.fingerprint = $2 AND g.client_id = $4";
    let columns = format!(
        "EXISTS (SELECT 1 FROM confirmed_address c WHERE c.account_id = $3 AND c.address IN ($1, $5)) AS confirmed_here, \
         EXISTS (SELECT 1 FROM confirmed_address c WHERE c.fingerprint = $2 AND c.account_id <> $3) AS confirmed_elsewhere, \
         EXISTS (SELECT 1 FROM site_address e JOIN persona p ON p.id = e.persona_id \
         JOIN confirmed_address c ON c.account_id = p.account_id AND c.address = e.pattern \
         WHERE e.fingerprint = $2 AND p.account_id <> $3) AS made_for_another, \
         EXISTS (SELECT 1 {given} AND g.account_id = $3) AS given_by_this_account, \
         EXISTS (SELECT 1 {given}) AS given_by_any, \
         (SELECT count(*) FROM given_address g WHERE g.account_id = $3 AND g.client_id = $4) AS addresses_given"
    );
    Lookup::new(&["text"; 5], &columns, "(SELECT 1 AS one) one_row")
});

/// The columns of [`FACTS`].
#[derive(FromQueryResult)]
struct AddressFacts {
    confirmed_here: bool,
    confirmed_elsewhere: bool,
    /// Whether it was made for a site from a pattern that another account holds as confirmed.
    made_for_another: bool,
    given_by_this_account: bool,
    given_by_any: bool,
    addresses_given: i64,
}

/// The status of one address of a persona at one site. `is_new` means that an app has yet to be given it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AddressStatus {
    Confirmed {
        is_new: bool,
    },
    Typed {
        is_new: bool,
    },
    /// Another account holds it as confirmed.
    HeldByAnother,
    /// Another account gave it to this app first.
    GivenByAnother,
    /// The app takes confirmed addresses alone.
    Unconfirmed,
    /// The account has given this app too many addresses.
    OverLimit,
}

/// How many addresses stand for several accounts. Only data from before the rule can have any.
#[derive(Clone, Copy, Debug, Default, FromQueryResult)]
pub struct SharedAddresses {
    pub confirmed: i64,
    /// Each address counts once for each app that it was given to.
    pub typed: i64,
    /// How many accounts gave those.
    pub typing_accounts: i64,
}

impl AddressStatus {
    /// Returns why the address is withheld, to tell the member, or `None` if it is sent.
    pub fn why_withheld(self) -> Option<WithheldBecause> {
        match self {
            Self::Confirmed { .. } | Self::Typed { .. } => None,
            Self::HeldByAnother => Some(WithheldBecause::HeldByAnother),
            Self::GivenByAnother => Some(WithheldBecause::GivenByAnother),
            Self::Unconfirmed => Some(WithheldBecause::Unconfirmed),
            Self::OverLimit => Some(WithheldBecause::OverLimit),
        }
    }

    pub fn is_confirmed(self) -> bool {
        matches!(self, Self::Confirmed { .. })
    }
}

impl PersonaConsent {
    /// Returns the address that an app would get, if it is not yet on record there.
    pub(super) fn new_address(&self) -> Option<String> {
        use AddressStatus::{Confirmed, Typed};
        self.released(&Key::EMAIL).into_iter().next().filter(|address| {
            matches!(
                self.addresses.get(address),
                Some(Confirmed { is_new: true } | Typed { is_new: true })
            )
        })
    }
}

impl Consents {
    /// Finds the status of each of the persona's addresses. Until then, the consent releases none.
    pub(crate) async fn screen_addresses(
        &self,
        within: Option<&DatabaseTransaction>,
        app: Option<&Client>,
        consent: &mut PersonaConsent,
    ) -> Result<()> {
        let app = app.filter(|app| !app.is_built_in());
        let pattern = consent.site_address_in_use().map(|own| own.pattern.clone());
        for address in consent.values(&Key::EMAIL) {
            let key = [
                address.as_str(),
                &address_fingerprint(&address),
                &consent.persona.account.0,
                app.map_or("", |app| &app.id),
                pattern.as_ref().unwrap_or(&address),
            ];
            let key = key.map(Value::from).into();
            let found = match within {
                Some(transaction) => FACTS.find_in(transaction, key).await?,
                None => self.db.reader.find(&FACTS, key).await?,
            };
            let status = match found {
                Some(found) => {
                    status(AddressFacts::from_query_result(&found, "")?, app, pattern.is_some())
                }
                None => return Err(Error::internal("an address could not be looked up")),
            };
            consent.addresses.insert(address, status);
        }
        Ok(())
    }

    /// Puts on record that the account gives the app this address, and tells whether it did.
    ///
    /// A typed address is recorded only if no account has given it. A confirmed one takes it from the others.
    pub(super) async fn record_address(
        &self,
        within: Option<&DatabaseTransaction>,
        app: &Client,
        consent: &PersonaConsent,
        address: &str,
    ) -> Result<bool> {
        let is_confirmed =
            consent.addresses.get(address).is_some_and(|status| status.is_confirmed());
        let values = [
            self.environment.token(),
            app.id.clone(),
            address_fingerprint(address),
            consent.persona.account.0.clone(),
        ];
        let statement = |sql: &str| {
            let values = values.iter().map(Value::from);
            Statement::from_sql_and_values(self.db.pool.get_database_backend(), sql, values)
        };
        let given = "FROM given_address WHERE client_id = $2 AND fingerprint = $3";
        let insert = statement(&format!(
            "INSERT INTO given_address (id, client_id, fingerprint, account_id) \
             SELECT $1, $2, $3, $4 WHERE NOT EXISTS (SELECT 1 {given} {})",
            if is_confirmed { "AND account_id = $4" } else { "" }
        ));
        let take_over = statement(&format!(
            "DELETE {given} AND id <> $1 AND (account_id IS NULL OR account_id <> $4)"
        ));
        let Some(transaction) = within else {
            return self.db.committer.once(vec![insert, take_over]).await;
        };
        let is_recorded = transaction.execute_raw(insert).await?.rows_affected() > 0;
        if is_recorded {
            transaction.execute_raw(take_over).await?;
        }
        Ok(is_recorded)
    }
}

/// Applies the rule for addresses. `is_made` is whether the address comes from a pattern.
fn status(facts: AddressFacts, app: Option<&Client>, is_made: bool) -> AddressStatus {
    let AddressFacts {
        confirmed_here,
        confirmed_elsewhere,
        made_for_another,
        given_by_this_account,
        given_by_any,
        addresses_given,
    } = facts;
    let is_new = app.is_some() && !given_by_this_account;
    // The confirmation of one exact address counts for more than that of a pattern.
    let confirmed_here = confirmed_here && !(is_made && confirmed_elsewhere);
    // Only data from before the rule has an address confirmed twice. The first to give it then keeps it.
    if confirmed_here && confirmed_elsewhere && is_new && given_by_any {
        AddressStatus::GivenByAnother
    } else if confirmed_here {
        AddressStatus::Confirmed { is_new }
    } else if confirmed_elsewhere || made_for_another {
        AddressStatus::HeldByAnother
    } else if app.is_some_and(|app| app.rules().confirmed_email) {
        AddressStatus::Unconfirmed
    } else if is_new && given_by_any {
        AddressStatus::GivenByAnother
    } else if is_new && addresses_given >= MAX_GIVEN {
        AddressStatus::OverLimit
    } else {
        AddressStatus::Typed { is_new }
    }
}

pub(crate) async fn shared_addresses(db: &impl ConnectionTrait) -> Result<SharedAddresses> {
    let typed = "(SELECT count(DISTINCT account_id) AS accounts FROM given_address \
                 WHERE fingerprint NOT IN (SELECT fingerprint FROM confirmed_address) \
                 GROUP BY client_id, fingerprint HAVING count(DISTINCT account_id) > 1) typed";
    let sql = format!(
        "SELECT (SELECT count(*) FROM (SELECT 1 AS one FROM confirmed_address GROUP BY fingerprint \
         HAVING count(DISTINCT account_id) > 1) confirmed) AS confirmed, count(*) AS typed, \
         CAST(coalesce(sum(accounts), 0) AS bigint) AS typing_accounts FROM {typed}"
    );
    Ok(crate::db::select_as(db, &sql, []).await?.pop().unwrap_or_default())
}

//! The Account page for the member's language and data.

use axum::response::{IntoResponse, Redirect};
use leptos::prelude::*;
use locales::{Language, t};

use super::personal_data::PersonalDataCards;
use crate::{
    components::{
        account::{AccountHeading, AccountTab},
        layout::{Done, Section, Setting},
    },
    web::{Failure, Form, Member, Page, PageQuery, Query, Reply, form},
};

pub(super) const PATH: &str = AccountTab::Settings.path();

form! {
    /// The tag of a language, which is empty to follow the browser.
    pub struct LanguageForm {
        language: String,
    }
}

pub async fn show(Member { account, .. }: Member, Query(query): Query<PageQuery>) -> Page {
    let (name, chosen) = (account.name.clone(), account.language);
    Page::wide(AccountTab::Settings.title(), Some(&account), Section::Account, move || {
        view! {
            <AccountHeading tab=AccountTab::Settings name />
            <Done done=query.done />
            <LanguageCard chosen />
            <PersonalDataCards />
        }
    })
}

pub async fn set_language(
    Member { hub, account, .. }: Member,
    Form(form): Form<LanguageForm>,
) -> Reply {
    let language = Language::all().find(|language| language.tag() == form.language);
    if language.is_none() && !form.language.is_empty() {
        return Err(Failure::bad_request(t!("settings-unknown-language")));
    }
    hub.accounts.set_language(&account.id, language).await?;
    Ok(Redirect::to(&format!("{PATH}?done=saved")).into_response())
}

#[component]
fn LanguageCard(chosen: Option<Language>) -> impl IntoView {
    let option = |language: Language| {
        view! {
            <option
                value=language.tag()
                lang=language.tag()
                translate="no"
                selected={chosen == Some(language)}
            >
                {language.own_name()}
            </option>
        }
    };
    let options = Language::all().map(option).collect_view();
    view! {
        <Setting title=t!("settings-language") about=t!("settings-language-about")>
            <form method="post" action=PATH class="inline">
                <div class="field">
                    <select name="language" aria-label=t!("settings-language")>
                        <option value="">{t!("settings-language-of-browser")}</option>
                        {options}
                    </select>
                </div>
                <button class="button">{t!("save")}</button>
            </form>
            <p class="hint">{t!("settings-translations")}</p>
        </Setting>
    }
}

//! The form that the persona editor posts.
//!
//! The inputs of a catalogue attribute have its name. Custom attribute N has `type.N` and
//! `value.N`. The value of a `public` checkbox is the name of the inputs that it belongs to.

use std::collections::BTreeMap;

use axum::{
    extract::{FromRequest, Request},
    http::header,
};
use hub::{
    Hub,
    attribute::{CATALOGUE, Draft, DraftField, Key},
    base::Turn,
    media::Picture,
    persona::Colour,
};
use locales::t;

use crate::web::{Failure, Form, FromPairs, Pairs, Upload, form};

form! {
    /// The editor's form. A new persona sends `handle`, and a saved one sends `revision`.
    pub struct PersonaForm {
        pub handle: String,
        pub revision: String,
        pub colour: Option<String>,
        /// The picture in base64, which a refused form carries so that it need not be chosen again.
        pub photo: Option<String>,
        pub draft: Draft,
    }
}

/// The editor's form with its file. It is multipart from a browser, and may be URL-encoded.
pub struct PostedPersona {
    pub form: PersonaForm,
    file: Option<Vec<u8>>,
    _turn: Option<Turn>,
}

impl PersonaForm {
    pub(super) fn colour(&self) -> Result<Option<Colour>, Failure> {
        let read = |number: &String| {
            let colour = number.parse().ok().and_then(Colour::from_number);
            colour.ok_or_else(|| Failure::bad_request(t!("editor-unknown-colour")))
        };
        self.colour.as_ref().map(read).transpose()
    }
}

impl PostedPersona {
    /// Returns the new picture, if the form brings one. A failure blames the field `file`.
    pub(super) async fn take_picture(&mut self, hub: &Hub) -> Result<Option<Picture>, Failure> {
        let picture = match (self.file.take(), &self.form.photo) {
            (Some(file), _) => hub.personas.read_picture(file).await,
            (None, Some(carried)) => hub.personas.read_carried_picture(carried).await,
            (None, None) => return Ok(None),
        };
        picture.map(Some).map_err(|error| {
            let mut failure = Failure::from(error);
            failure.field = Some("file");
            failure
        })
    }
}

impl FromRequest<Hub> for PostedPersona {
    type Rejection = Failure;

    async fn from_request(request: Request, hub: &Hub) -> Result<Self, Failure> {
        let media_type = request.headers().get(header::CONTENT_TYPE);
        if media_type.is_some_and(|value| value.as_bytes().starts_with(b"multipart/")) {
            let Upload { file, fields, turn } =
                Upload::<PersonaForm>::from_request(request, hub).await?;
            return Ok(Self { form: fields, file, _turn: Some(turn) });
        }
        let Form(form) = Form::<PersonaForm>::from_request(request, hub).await?;
        Ok(Self { form, file: None, _turn: None })
    }
}

impl FromPairs for Draft {
    fn from_pairs(form: &Pairs) -> Self {
        let is_removed =
            |input: &str| input == Key::PICTURE.as_str() && form.get("remove_picture").is_some();
        let field = |key: &str, input: &str| DraftField {
            key: key.to_owned(),
            values: form.all(input).filter(|_| !is_removed(input)).map(str::to_owned).collect(),
            public: form.all("public").any(|name| name == input),
        };
        let types: BTreeMap<usize, &str> = form
            .iter()
            .filter_map(|(name, uri)| Some((name.strip_prefix("type.")?.parse().ok()?, uri)))
            .collect();
        let custom = types.into_iter().map(|(index, uri)| field(uri, &format!("value.{index}")));
        let custom = custom.filter(|field| !field.key.is_empty() || field.typed().next().is_some());
        let fields = CATALOGUE
            .iter()
            .map(|entry| field(entry.name, entry.name))
            .filter(|field| field.public || field.typed().next().is_some());
        Draft { fields: fields.chain(custom).collect() }
    }
}

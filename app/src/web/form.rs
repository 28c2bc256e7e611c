//! Typed forms and queries.
//!
//! A handler declares its fields once with [`form!`], and takes them as `Form<T>` or `Query<T>`.
//! Reading never fails: a missing field gets its default, an unknown one is ignored, and the first
//! of a repeated one counts. The hub's rules then say what is wrong, in words for the person.

use axum::{
    extract::{FromRequest, FromRequestParts, Request},
    http::request::Parts,
};

use super::{Failure, Next, Pairs, read_body};

/// The extractor for a URL-encoded body.
pub struct Form<T = Pairs>(pub T);

/// The extractor for the query string.
pub struct Query<T = Pairs>(pub T);

/// A value that is read from a whole form or query.
pub trait FromPairs {
    fn from_pairs(pairs: &Pairs) -> Self;
}

/// A type that a field in a [`form!`] can have.
pub(crate) trait FormField {
    fn read(pairs: &Pairs, name: &str) -> Self;
}

/// Declares a struct whose fields are read from the form fields of the same names.
///
/// The type of each field says how it is read; see the implementations of [`FormField`].
macro_rules! form {
    (
        $(#[$meta:meta])*
        $vis:vis struct $name:ident {
            $($(#[$field_meta:meta])* $field_vis:vis $field:ident: $type:ty,)*
        }
    ) => {
        $(#[$meta])*
        #[derive(Clone, Default)]
        $vis struct $name {
            $($(#[$field_meta])* $field_vis $field: $type,)*
        }

        impl $crate::web::FromPairs for $name {
            fn from_pairs(pairs: &$crate::web::Pairs) -> Self {
                Self { $($field: $crate::web::FormField::read(pairs, stringify!($field)),)* }
            }
        }
    };
}
pub(crate) use form;

form! {
    /// The query parameters that many pages take.
    pub struct PageQuery {
        /// The key of the sentence that confirms the last action.
        pub done: String,
        pub page: PageNumber,
        pub next: Next,
    }
}

/// A page of a list. A URL counts pages from 1, and anything that is not a number means the first.
#[derive(Clone, Copy, Default)]
pub struct PageNumber {
    /// The page, counted from 0.
    pub index: u32,
}

/// A text field is empty if it is missing.
impl FormField for String {
    fn read(pairs: &Pairs, name: &str) -> Self {
        pairs.text(name).to_owned()
    }
}

/// An optional field tells a missing value from an empty one.
impl FormField for Option<String> {
    fn read(pairs: &Pairs, name: &str) -> Self {
        pairs.get(name).map(str::to_owned)
    }
}

/// A list holds every value of a repeated field, in order.
impl FormField for Vec<String> {
    fn read(pairs: &Pairs, name: &str) -> Self {
        pairs.all(name).map(str::to_owned).collect()
    }
}

/// A checkbox is ticked if it is present, whatever its value.
impl FormField for bool {
    fn read(pairs: &Pairs, name: &str) -> Self {
        pairs.get(name).is_some()
    }
}

impl FormField for Next {
    fn read(pairs: &Pairs, name: &str) -> Self {
        Self::new(pairs.get(name))
    }
}

impl FormField for PageNumber {
    fn read(pairs: &Pairs, name: &str) -> Self {
        Self { index: pairs.text(name).parse::<u32>().unwrap_or(1).saturating_sub(1) }
    }
}

/// A nested form reads its own fields from the same pairs, so its name does not matter.
impl<T: FromPairs> FormField for T {
    fn read(pairs: &Pairs, _: &str) -> Self {
        Self::from_pairs(pairs)
    }
}

impl FromPairs for Pairs {
    fn from_pairs(pairs: &Pairs) -> Self {
        pairs.clone()
    }
}

impl FromPairs for () {
    fn from_pairs(_: &Pairs) {}
}

impl<S: Send + Sync, T: FromPairs> FromRequest<S> for Form<T> {
    type Rejection = Failure;

    async fn from_request(request: Request, _: &S) -> Result<Self, Failure> {
        let pairs = Pairs::parse(&read_body(request.into_body()).await?)?;
        Ok(Self(T::from_pairs(&pairs)))
    }
}

impl<S: Send + Sync, T: FromPairs> FromRequestParts<S> for Query<T> {
    type Rejection = Failure;

    async fn from_request_parts(parts: &mut Parts, _: &S) -> Result<Self, Failure> {
        let pairs = Pairs::parse(parts.uri.query().unwrap_or_default().as_bytes())?;
        Ok(Self(T::from_pairs(&pairs)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    form! {
        struct Sample {
            text: String,
            optional: Option<String>,
            list: Vec<String>,
            ticked: bool,
            nested: PageQuery,
        }
    }

    fn read(encoded: &str) -> Sample {
        Sample::from_pairs(&Pairs::parse(encoded.as_bytes()).unwrap())
    }

    #[test]
    fn missing_and_malformed_fields_get_their_defaults() {
        let form = read("unknown=1&page=x&next=//a.example");
        assert_eq!((form.text.as_str(), form.optional, form.ticked), ("", None, false));
        assert!(form.list.is_empty());
        assert_eq!((form.nested.page.index, form.nested.next.path()), (0, "/"));
    }

    #[test]
    fn the_first_value_counts_except_in_a_list() {
        let form = read("text=a&list=1&text=b&optional=&optional=c&list=2&ticked&page=3");
        assert_eq!((form.text.as_str(), form.optional.as_deref()), ("a", Some("")));
        assert_eq!(form.list, ["1", "2"]);
        assert_eq!((form.ticked, form.nested.page.index), (true, 2));
    }
}

//! Reading a row by position.

use sea_orm::{QueryResult, TryGetable};
use serde_json::Value;

use crate::{Error, Result};

/// Reads a row's columns from left to right.
pub(crate) enum Columns<'a> {
    Row { row: &'a QueryResult, next: usize },
    Packed(std::vec::IntoIter<Value>),
}

/// A type that a column can have.
pub(crate) trait Column: TryGetable {
    fn unpack(value: Value) -> Option<Self>;
}

impl<'a> Columns<'a> {
    pub(crate) fn of(row: &'a QueryResult) -> Self {
        Self::Row { row, next: 0 }
    }

    /// The columns that SQLite's `json_array` made into one.
    pub(crate) fn packed(array: &str) -> Result<Self> {
        Ok(Self::Packed(serde_json::from_str::<Vec<Value>>(array)?.into_iter()))
    }

    pub(crate) fn take<T: Column>(&mut self) -> Result<T> {
        match self {
            Self::Row { row, next } => {
                *next += 1;
                Ok(row.try_get_by_index(*next - 1)?)
            }
            Self::Packed(values) => (values.next().and_then(T::unpack))
                .ok_or_else(|| Error::internal("a packed column is missing, or of another type")),
        }
    }
}

impl Column for String {
    fn unpack(value: Value) -> Option<Self> {
        if let Value::String(text) = value { Some(text) } else { None }
    }
}

impl Column for i64 {
    fn unpack(value: Value) -> Option<Self> {
        value.as_i64()
    }
}

impl Column for bool {
    fn unpack(value: Value) -> Option<Self> {
        value.as_i64().map(|number| number != 0)
    }
}

impl<T: Column> Column for Option<T> {
    fn unpack(value: Value) -> Option<Self> {
        if value.is_null() { Some(None) } else { T::unpack(value).map(Some) }
    }
}

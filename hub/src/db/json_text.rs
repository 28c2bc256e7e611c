//! Values that are stored as JSON.

use std::{any::type_name, sync::Arc};

use sea_orm::{
    ColIdx, ColumnType, DbErr, QueryResult, TryGetError, TryGetable, Value,
    sea_query::{ArrayType, Nullable, ValueType, ValueTypeErr},
};
use serde::{Serialize, de::DeserializeOwned};

/// A value that a `TEXT` column holds as JSON.
///
/// sea-orm's own JSON columns need PostgreSQL's `json` type. Text is the same on both databases, in an
/// export, and to the statements that edit it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct JsonText<T>(pub T);

impl<T: Serialize> From<JsonText<T>> for Value {
    /// Only a map whose keys are not texts cannot be written, and no column holds one.
    fn from(JsonText(value): JsonText<T>) -> Self {
        serde_json::to_string(&value).ok().into()
    }
}

impl<T: DeserializeOwned> TryGetable for JsonText<T> {
    fn try_get_by<I: ColIdx>(row: &QueryResult, index: I) -> Result<Self, TryGetError> {
        serde_json::from_str(&String::try_get_by(row, index)?).map(Self).map_err(|error| {
            let source = Arc::new(error);
            DbErr::TryIntoErr { from: "JSON", into: type_name::<T>(), source }.into()
        })
    }
}

impl<T: DeserializeOwned> ValueType for JsonText<T> {
    fn try_from(value: Value) -> Result<Self, ValueTypeErr> {
        let text = <String as ValueType>::try_from(value)?;
        serde_json::from_str(&text).map(Self).map_err(|_| ValueTypeErr)
    }

    fn type_name() -> String {
        type_name::<Self>().to_owned()
    }

    fn array_type() -> ArrayType {
        ArrayType::String
    }

    fn column_type() -> ColumnType {
        ColumnType::Text
    }
}

impl<T> Nullable for JsonText<T> {
    fn null() -> Value {
        Value::String(None)
    }
}

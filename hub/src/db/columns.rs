//! Reading a row by position.

use sea_orm::{QueryResult, TryGetable};

use crate::base::Result;

/// Reads a row's columns from left to right.
pub(crate) struct Columns<'a> {
    row: &'a QueryResult,
    next: usize,
}

impl<'a> Columns<'a> {
    pub(crate) fn of(row: &'a QueryResult) -> Self {
        Self::starting_at(row, 0)
    }

    pub(super) fn starting_at(row: &'a QueryResult, next: usize) -> Self {
        Self { row, next }
    }

    pub(crate) fn take<T: TryGetable>(&mut self) -> Result<T> {
        self.next += 1;
        Ok(self.row.try_get_by_index(self.next - 1)?)
    }
}

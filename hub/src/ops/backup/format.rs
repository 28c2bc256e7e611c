//! The export's format, which is JSON lines. A header comes first. Each table has a line that describes it,
//! and then a line for each row. The last line has the SHA-256 of all the lines before, each ended by a line
//! feed.

use std::io::{self, BufRead, Read, Write};

use base64::{Engine, engine::general_purpose::STANDARD};
use migrations::{Migrator, MigratorTrait};
use sea_orm::{QueryResult, Value};
use serde::{Deserialize, Serialize};
use serde_json::{Value as Json, json};
use sha2::{Digest, Sha256};

use crate::base::{Error, FileError, Result, from_utf16};

const NAME: &str = "openid-hub export";
const VERSION: u32 = 1;
const MAX_LINE_BYTES: u64 = 32 * 1024 * 1024;

/// The first line of an export.
#[derive(Default, Serialize, Deserialize)]
pub(super) struct Header {
    format: String,
    version: u32,
    /// How many migrations had been applied to the database.
    pub(super) migrations: u32,
    pub(super) rows: u64,
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub(super) struct Table {
    #[serde(rename = "table")]
    pub(super) name: String,
    pub(super) columns: Vec<(String, ColumnKind)>,
}

#[derive(Clone, Copy, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(super) enum ColumnKind {
    Text,
    Int32,
    Int64,
    Boolean,
    /// Bytes, written in base64.
    Bytes,
}

#[derive(Serialize, Deserialize)]
struct Trailer {
    sha256: String,
}

pub(super) enum Line {
    Table(Table),
    Row(Vec<Value>),
}

pub(super) struct Writer<W> {
    file: W,
    hash: Sha256,
}

pub(super) struct Reader<R> {
    pub(super) header: Header,
    pub(super) bytes_read: u64,
    file: R,
    hash: Sha256,
    line_number: u64,
    table: Table,
}

/// Returns whether a file begins as an export of any version does: with a header whose first field names the
/// format. A script that merely mentions the command does not.
pub fn is_export(file: impl Read) -> bool {
    let mut start = Vec::new();
    if file.take(200).read_to_end(&mut start).is_err() {
        return false;
    }
    let start = String::from_utf8_lossy(&start);
    let opening = ["{", "\"format\"", ":", &format!("\"{NAME}\"")];
    let text = start.trim_start_matches('\u{feff}');
    opening
        .into_iter()
        .try_fold(text, |rest, token| rest.trim_start().strip_prefix(token))
        .is_some()
}

impl Table {
    pub(super) fn column_names(&self) -> Vec<String> {
        self.columns.iter().map(|(name, _)| name.clone()).collect()
    }
}

impl ColumnKind {
    fn write(self, row: &QueryResult, index: usize) -> Result<Json> {
        Ok(match self {
            Self::Text => json!(row.try_get_by_index::<Option<String>>(index)?),
            Self::Int32 => json!(row.try_get_by_index::<Option<i32>>(index)?),
            Self::Int64 => json!(row.try_get_by_index::<Option<i64>>(index)?),
            Self::Boolean => json!(row.try_get_by_index::<Option<bool>>(index)?),
            Self::Bytes => json!(
                row.try_get_by_index::<Option<Vec<u8>>>(index)?.map(|bytes| STANDARD.encode(bytes))
            ),
        })
    }

    fn read(self, json: Json) -> Option<Value> {
        Some(match self {
            Self::Text => Option::<String>::deserialize(json).ok()?.into(),
            Self::Int32 => Option::<i32>::deserialize(json).ok()?.into(),
            Self::Int64 => Option::<i64>::deserialize(json).ok()?.into(),
            Self::Boolean => Option::<bool>::deserialize(json).ok()?.into(),
            Self::Bytes => Option::<String>::deserialize(json)
                .ok()?
                .map(|text| STANDARD.decode(text))
                .transpose()
                .ok()?
                .into(),
        })
    }
}

impl<W: Write> Writer<W> {
    pub(super) fn new(file: W, migrations: usize, rows: u64) -> Result<Self> {
        let mut writer = Self { file, hash: Sha256::new() };
        writer.line(&Header {
            format: NAME.to_owned(),
            version: VERSION,
            migrations: migrations.try_into().map_err(Error::internal)?,
            rows,
        })?;
        Ok(writer)
    }

    pub(super) fn table(&mut self, table: &Table) -> Result<()> {
        self.line(table)
    }

    pub(super) fn row(&mut self, table: &Table, row: &QueryResult) -> Result<()> {
        let values =
            table.columns.iter().enumerate().map(|(index, (_, kind))| kind.write(row, index));
        self.line(&values.collect::<Result<Vec<Json>>>()?)
    }

    pub(super) fn finish(mut self) -> Result<()> {
        self.line(&Trailer { sha256: hex(&self.hash) })?;
        self.file.flush().map_err(cannot_write)
    }

    fn line(&mut self, value: &impl Serialize) -> Result<()> {
        let mut line = serde_json::to_vec(value)?;
        line.push(b'\n');
        self.hash.update(&line);
        self.file.write_all(&line).map_err(cannot_write)
    }
}

impl<R: BufRead> Reader<R> {
    pub(super) fn new(file: R) -> Result<Self> {
        let mut reader = Self {
            header: Header::default(),
            bytes_read: 0,
            file,
            hash: Sha256::new(),
            line_number: 0,
            table: Table::default(),
        };
        let line = reader.line()?.ok_or_else(|| refusal(FileError::ExportEmpty))?;
        if line.starts_with(&[0x1f, 0x8b]) {
            return Err(refusal(FileError::ExportCompressed));
        }
        if from_utf16(&line).is_some_and(|text| is_export(text.as_bytes())) {
            return Err(refusal(FileError::ExportInUtf16));
        }
        let first = serde_json::from_slice::<Json>(&line)
            .ok()
            .filter(|first| first.get("format").is_some_and(|name| name == NAME));
        let first = first.ok_or_else(|| {
            if is_export(line.as_slice()) {
                reader.damaged()
            } else {
                refusal(FileError::NotAnExport)
            }
        })?;
        let exceeds = |field: &str, known: u64| {
            first.get(field).and_then(Json::as_u64).is_some_and(|number| number > known)
        };
        if exceeds("version", VERSION.into())
            || exceeds("migrations", Migrator::migrations().len() as u64)
        {
            return Err(refusal(FileError::ExportFromNewerVersion));
        }
        reader.header = Header::deserialize(first).map_err(|_| reader.damaged())?;
        reader.absorb(&line);
        Ok(reader)
    }

    /// Reads the next table or row. Returns `None` only at the end of a file that is complete.
    pub(super) fn next(&mut self) -> Result<Option<Line>> {
        let line = self
            .line()?
            .ok_or_else(|| refusal(FileError::ExportCutOff { line: self.line_number }))?;
        let read = if let Ok(values) = serde_json::from_slice::<Vec<Json>>(&line) {
            let whole = values.len() == self.table.columns.len() && !values.is_empty();
            let values: Option<Vec<Value>> = self
                .table
                .columns
                .iter()
                .zip(values)
                .map(|((_, kind), json)| kind.read(json))
                .collect();
            Line::Row(values.filter(|_| whole).ok_or_else(|| self.damaged())?)
        } else if let Ok(Trailer { sha256 }) = serde_json::from_slice(&line) {
            if sha256 != hex(&self.hash) {
                return Err(refusal(FileError::ExportChecksum));
            }
            return if self.line()?.is_none() { Ok(None) } else { Err(self.damaged()) };
        } else {
            self.table = serde_json::from_slice(&line).map_err(|_| self.damaged())?;
            Line::Table(self.table.clone())
        };
        self.absorb(&line);
        Ok(Some(read))
    }

    /// Returns the next line that is not blank, less what a transfer as text may have put around it.
    fn line(&mut self) -> Result<Option<Vec<u8>>> {
        loop {
            let mut line = Vec::new();
            let length =
                self.file.by_ref().take(MAX_LINE_BYTES).read_until(b'\n', &mut line).map_err(
                    |error| refusal(FileError::ExportUnreadable { cause: error.to_string() }),
                )?;
            if length == 0 {
                return Ok(None);
            }
            (self.line_number, self.bytes_read) =
                (self.line_number + 1, self.bytes_read + length as u64);
            let line = line.strip_prefix("\u{feff}".as_bytes()).unwrap_or(&line).trim_ascii();
            if !line.is_empty() {
                return Ok(Some(line.to_vec()));
            }
        }
    }

    fn absorb(&mut self, line: &[u8]) {
        self.hash.update(line);
        self.hash.update(b"\n");
    }

    fn damaged(&self) -> Error {
        refusal(FileError::ExportDamaged { line: self.line_number })
    }
}

fn hex(hash: &Sha256) -> String {
    hash.clone().finalize().iter().map(|byte| format!("{byte:02x}")).collect()
}

fn refusal(problem: FileError) -> Error {
    Error::invalid("file", problem)
}

fn cannot_write(error: io::Error) -> Error {
    Error::Internal(format!("cannot write the export: {error}"))
}

//! The manual, which `build.rs` turns into HTML and puts into the binary.

use app::{
    pages::{Chapter, manual},
    web::{Admin, Reply, Segment},
};

static CHAPTERS: &[Chapter] = &include!(concat!(env!("OUT_DIR"), "/manual.rs"));

pub async fn show(admin: Admin, Segment(name): Segment) -> Reply {
    manual(&admin, CHAPTERS, &name)
}

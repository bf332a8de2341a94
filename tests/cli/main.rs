//! The command line, run as a user would run it.

mod cache;
#[path = "../common/mod.rs"]
mod common;
mod input;
mod manual;
mod output;
mod points;
mod studies;

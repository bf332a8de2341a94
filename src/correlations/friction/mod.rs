//! Two-phase friction.

pub mod choi_2001;
pub mod friedel;
pub mod goto_2001;
pub mod muller_steinhagen_heck;

//! What connects the store to the browser around it.

pub mod address;
pub mod files;
pub mod handle;
pub mod host;
pub mod inbox;
pub mod storage;
pub mod worker;

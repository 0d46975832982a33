//! The browser around the page: its address, its storage, its files and its workers.

pub mod address;
pub mod files;
pub mod host;
pub mod storage;
pub mod worker;

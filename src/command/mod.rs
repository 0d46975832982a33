//! What the commands do once their arguments are read. Native only.

mod exemplars;

pub use exemplars::{ColumnList, Exemplars};

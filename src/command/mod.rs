//! What the commands do once their arguments are read. Native only.

mod exemplars;

pub use exemplars::{ColumnList, Exemplars};

mod opening_view;
pub use opening_view::opening_view;

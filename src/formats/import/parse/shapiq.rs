//! Reads what shapiq prints of its interaction values: a few settings, and then a list of sets.

use super::json::take_setting;
use crate::formats::import::parser::Parser;
use crate::formats::import::record::Condition;
use crate::formats::import::{ReadError, Role, scan};

/// Only the largest coefficients are printed, so one that is left out is not taken as 0.
pub fn parse(parser: &mut Parser, call: scan::Group) -> Result<(), ReadError> {
    parser.expect_points();
    parser.mark(call.before, Role::Heading);
    for item in scan::split(call.inside, |c| c == ',' || c == '\n') {
        if let Some((key, value)) = item.split_once('=') {
            parser.mark(item, Role::Heading);
            take_setting(parser, key, value)?;
        } else if item.starts_with("Top ") && item.ends_with("interactions:") {
            parser.mark(item, Role::Heading);
        } else if let Some((label, value)) = item.split_once(':') {
            let label = parser.text_label(label);
            parser.entry(Condition::Is(label), value.trim());
        }
    }
    Ok(())
}

//! What the page says of the best set under one budget of the experiment.

use crate::experiment::{Selection, Source};

/// `noun` is what the points are called, in the plural.
pub fn conclusion(selection: &Selection, noun: &str) -> String {
    let Selection { groups, covered, uncovered, limit, .. } = selection;
    let (budget, size) = (groups.len(), covered + uncovered.len());
    format!(
        "The best set found covers {covered} of the {size} {noun}, and no set of {budget} covers more than {limit}."
    )
}

pub fn remark(selection: &Selection, is_running: bool) -> String {
    let source = match selection.source {
        Source::Mixed => "It is the mixed cuts’ solution, rounded.",
        Source::Margin => "It is Mγ’s solution, rounded.",
        Source::Greedy => "It is the greedy choice.",
    };
    let standing = match (selection.covered == selection.limit, selection.is_provisional) {
        (true, _) => " It is optimal.",
        (false, true) if is_running => " The bound may still tighten.",
        (false, true) => " The run was cut short: the bound is valid, but could be tighter.",
        (false, false) => "",
    };
    format!("{source}{standing}")
}

//! The numbers in the tour's texts, computed from each step's own view.

use crate::analysis::{Minimum, Verdict, optimum};
use crate::document::Document;
use crate::extension::{Extensions, OperatorId};

/// Replaces each `[…]` by its figure.
pub fn fill(text: &str, document: &Document) -> String {
    let extensions = Extensions::new(document.problem());
    let fill = |part: &str| match part.split_once(']') {
        Some((name, rest)) => {
            figure(name, document, &extensions).expect("the tour names only known figures") + rest
        }
        None => part.into(),
    };
    text.split('[').map(fill).collect()
}

fn figure(name: &str, document: &Document, extensions: &Extensions) -> Option<String> {
    let (g, view) = (extensions.g(), &document.view);
    let operator = |key: &str| key.parse::<OperatorId>().ok();
    let value = match name.split(' ').collect::<Vec<_>>()[..] {
        ["g", position] => g.values().get(position.parse::<usize>().ok()?)?.clone(),
        ["h", position] => {
            g.without_modular_part().values().get(position.parse::<usize>().ok()?)?.clone()
        }
        ["at", key] => extensions[operator(key)?].at(view.place.probe()),
        ["gap", high, low] => Verdict::new(extensions, [operator(high)?, operator(low)?]).above.gap,
        ["min", key] => Minimum::new(&extensions[operator(key)?], view.minimisation.budget).value,
        ["optimum"] => g[optimum(g, view.minimisation.budget)].clone(),
        ["tilt"] => extensions.inverse_gamma(),
        _ => return None,
    };
    Some(document.table.notation().brief(&value))
}

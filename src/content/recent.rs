//! How a piece of recent work is listed.

use itertools::Itertools;

use crate::document::{Document, Entry, Table};
use crate::formats::fragment;
use crate::formats::stored::{Contents, StoredLesson};
use crate::number::Rational;
use crate::set_function::Subset;
use crate::text::counted;

/// Both times are in milliseconds.
pub fn age(edited: Option<u64>, now: u64) -> String {
    let Some(edited) = edited else { return "from an earlier version".into() };
    let span = match (now.saturating_sub(edited) / 60_000) as usize {
        0 => return "just now".into(),
        minutes @ ..60 => counted(minutes, "minute"),
        minutes @ ..1440 => counted(minutes / 60, "hour"),
        minutes => counted(minutes / 1440, "day"),
    };
    format!("{span} ago")
}

fn function(Document { table, .. }: &Document) -> String {
    if let Some(formula) = &table.formula {
        return format!("g(A) = {formula}");
    }
    let (g, subsets) = (table.function(), Subset::in_size_order(table.size()));
    let given = |value: &Rational| table.notation().given(value);
    let rows = subsets[1..].chunk_by(|a, b| a.len() == b.len());
    if table.size() > 2 && Table::numbers(&g, Entry::BySize).iter().all(Option::is_some) {
        return format!("g by size = {}", rows.map(|row| given(&g[row[0]])).join(" | "));
    }
    let of_one_size = |row: &[Subset]| row.iter().map(|&subset| given(&g[subset])).join(", ");
    format!("g = {}", rows.map(of_one_size).join(" | "))
}

/// A title, and a few facts to go under it.
pub fn summary(contents: &Contents) -> (String, Vec<String>) {
    match contents {
        Contents::Lesson(StoredLesson { lesson, is_copied, .. }) => {
            let mut facts = vec![counted(lesson.steps.len(), "step")];
            facts.extend((!is_copied).then(|| "only in this browser".into()));
            (lesson.title().into(), facts)
        }
        Contents::Sheet { title, answered, .. } => {
            (title.clone(), vec![format!("{} changed", counted(*answered, "step"))])
        }
        Contents::Function { link, step } => {
            let Ok((document, _)) = fragment::read_view(link) else {
                return ("A function that this version cannot read".into(), Vec::new());
            };
            let (table, own) = (&document.table, document.operators.own());
            let mut facts = vec![table.names.of(Subset::full(table.size()))];
            if !own.is_empty() {
                facts.push(format!("with {}", own.iter().map(|own| &own.symbol).join(", ")));
            }
            facts.extend(step.clone());
            (function(&document), facts)
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_piece_is_listed_with_its_function_its_operators_and_its_age() {
        let link = "g=0,1,2,7&own1=g(V);0&name1=Mine".into();
        let (title, facts) = summary(&Contents::Function { link, step: None });
        assert_eq!((&*title, facts.join(" ")), ("g = 1, 2 | 7", "{a,b} with Mine".into()));
        assert_eq!(function(&Document::default()), "g by size = −1/2 | −2/3 | −1/2 | 0");
        let ages = [0, 1, 59, 60, 3000].map(|minutes| age(Some(5), 5 + minutes * 60_000));
        assert_eq!(
            ages,
            ["just now", "1 minute ago", "59 minutes ago", "1 hour ago", "2 days ago"]
        );
    }
}

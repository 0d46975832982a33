use super::Document;

/// The most steps that can be undone.
const DEPTH: usize = 200;

/// What kind of step a change to the function is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Change {
    /// An edit of the table or the operators. Those of one gesture, such as a drag, are one step.
    Edit { gesture: u64 },
    /// An example, an import or a link: undoing it brings the view back as well.
    Replacement,
}

#[derive(Clone, Debug, Default)]
pub struct History {
    past: Vec<(Document, Change)>,
    future: Vec<(Document, Change)>,
}

impl History {
    pub fn record(&mut self, before: Document, change: Change) {
        let continues = change != Change::Replacement
            && self.future.is_empty()
            && self.past.last().is_some_and(|(_, last)| *last == change);
        if !continues {
            self.past.push((before, change));
            self.past.drain(..self.past.len().saturating_sub(DEPTH));
        }
        self.future.clear();
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    pub fn undo(&mut self, document: &mut Document) {
        travel(&mut self.past, &mut self.future, document);
    }

    pub fn redo(&mut self, document: &mut Document) {
        travel(&mut self.future, &mut self.past, document);
    }
}

fn travel(
    from: &mut Vec<(Document, Change)>,
    to: &mut Vec<(Document, Change)>,
    document: &mut Document,
) {
    let Some((target, change)) = from.pop() else { return };
    to.push((document.clone(), change));
    if change == Change::Replacement {
        *document = target;
    } else {
        let is_resized = target.table.size() != document.table.size();
        document.set_table(target.table);
        if is_resized {
            document.view.place = target.view.place;
        }
        document.set_operators(target.operators);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::document::Table;
    use crate::testing::function;

    fn edit(history: &mut History, document: &mut Document, value: usize, gesture: u64) {
        history.record(document.clone(), Change::Edit { gesture });
        document.set_table(Table::new(function(&format!("0 {value}"))));
    }

    #[test]
    fn a_drag_is_one_step_and_leaves_the_camera_alone() {
        let (mut history, mut document) = (History::default(), Document::default());
        (1..5).for_each(|value| edit(&mut history, &mut document, value, 7));
        document.camera = document.camera.turned(10.0, 0.0);
        let after = document.clone();
        history.undo(&mut document);
        assert_eq!((&document.table, document.camera), (&Document::default().table, after.camera));
        assert!(!history.can_undo() && history.can_redo());
        history.redo(&mut document);
        assert_eq!(document, after);
    }

    #[test]
    fn undo_takes_gamma_back() {
        let (mut history, mut document) = (History::default(), Document::default());
        history.record(document.clone(), Change::Edit { gesture: 1 });
        document.operators.gamma_scale = 2.into();
        history.undo(&mut document);
        assert_eq!(document, Document::default());
    }

    #[test]
    fn the_history_is_bounded() {
        let (mut history, mut document) = (History::default(), Document::default());
        (0..2 * DEPTH).for_each(|value| edit(&mut history, &mut document, value, value as u64));
        assert_eq!(history.past.len(), DEPTH);
    }
}

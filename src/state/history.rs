/// The most steps that can be undone.
const DEPTH: usize = 200;

/// What Undo and Redo return to.
#[derive(Clone, Debug)]
pub struct History<T> {
    past: Vec<T>,
    future: Vec<T>,
    /// The future that the last step took the place of.
    displaced: Vec<T>,
}

impl<T> Default for History<T> {
    fn default() -> Self {
        Self { past: Vec::new(), future: Vec::new(), displaced: Vec::new() }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Back,
    Forward,
}

impl<T> History<T> {
    pub fn record(&mut self, before: T) {
        self.past.push(before);
        self.past.drain(..self.past.len().saturating_sub(DEPTH));
        self.displaced = std::mem::take(&mut self.future);
    }

    /// What the last step began with.
    pub fn last(&self) -> Option<&T> {
        self.past.last()
    }

    /// Takes back the step that was just recorded, as if it had never been.
    pub fn retract(&mut self) -> Option<T> {
        self.future = std::mem::take(&mut self.displaced);
        self.past.pop()
    }

    pub fn can_go(&self, direction: Direction) -> bool {
        match direction {
            Direction::Back => !self.past.is_empty(),
            Direction::Forward => !self.future.is_empty(),
        }
    }

    /// Takes a step, if there is one. `exchange` puts it in force, and gives what it replaced.
    pub fn go(&mut self, direction: Direction, exchange: impl FnOnce(T) -> T) -> bool {
        let (from, to) = match direction {
            Direction::Back => (&mut self.past, &mut self.future),
            Direction::Forward => (&mut self.future, &mut self.past),
        };
        let Some(target) = from.pop() else { return false };
        to.push(exchange(target));
        true
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_history_is_bounded() {
        let mut history = History::default();
        (0..2 * DEPTH).for_each(|value| history.record(value));
        assert_eq!(history.past, (DEPTH..2 * DEPTH).collect::<Vec<_>>());
    }
}

//! A lesson: views in order, each with a title and a few sentences.

use super::{Choice, Document, Entry, Goal, Id, Tab};

pub const MAX_STEPS: usize = 60;
/// In characters, as is the next.
pub const MAX_TITLE: usize = 100;
pub const MAX_TEXT: usize = 1_000;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Lesson {
    pub title: String,
    pub steps: Vec<Step>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Step {
    /// Unique within its lesson.
    pub id: Id,
    pub title: String,
    /// Marked up, as the hint is.
    pub text: String,
    pub goal: Vec<Goal>,
    pub hint: String,
    pub document: Document,
    /// All that stands beside the pictures. A step that does not say has the whole page, and when
    /// presented, the controls that `Control::implied` gives.
    pub controls: Option<Vec<Control>>,
}

impl Lesson {
    /// Gives the steps their ids.
    pub fn new(title: String, mut steps: Vec<Step>) -> Self {
        for (position, step) in steps.iter_mut().enumerate() {
            step.id = Id::of_position(position);
        }
        Self { title, steps }
    }

    pub fn ids(&self) -> impl Iterator<Item = Id> {
        self.steps.iter().map(|step| step.id)
    }

    pub fn position(&self, step: Id) -> Option<usize> {
        self.ids().position(|id| id == step)
    }

    pub fn step(&self, id: Id) -> Option<&Step> {
        self.steps.iter().find(|step| step.id == id)
    }

    pub fn step_mut(&mut self, id: Id) -> Option<&mut Step> {
        self.steps.iter_mut().find(|step| step.id == id)
    }

    pub fn title(&self) -> &str {
        if self.title.trim().is_empty() { "Untitled lesson" } else { &self.title }
    }
}

impl Step {
    pub fn new(document: Document) -> Self {
        let (id, title, text, goal, hint) = Default::default();
        Self { id, title, text, goal, hint, document, controls: None }
    }

    /// Those that it chooses, or else those that it implies.
    pub fn controls(&self) -> Vec<Control> {
        self.controls.clone().unwrap_or_else(|| Control::implied(&self.document, Some(self)))
    }

    /// The symbols of the pair that its goal is about.
    pub fn pair(&self) -> [&str; 2] {
        self.document.view.pair.map(|id| self.document.operators.symbol(id))
    }

    /// Such as "g is supermodular; S dominates Mγ".
    pub fn goal_in_words(&self) -> String {
        let fact = |part: &Goal| part.words(self.pair())[0].clone();
        self.goal.iter().map(fact).collect::<Vec<_>>().join("; ")
    }

    /// Such as "2 of 9: A bowl".
    pub fn heading(&self, index: usize, count: usize) -> String {
        match self.title.trim() {
            "" => format!("{} of {count}", index + 1),
            title => format!("{} of {count}: {title}", index + 1),
        }
    }
}

/// A part of the page that a slide can keep beside its pictures.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Control {
    Values,
    Verdict,
    Legend,
    Gamma,
    Layout,
    Tools,
    Locator,
    Probe,
    Bound,
    Budget,
    Minima,
    Chart,
    Cuts,
    Points,
}

impl Choice for Control {
    const CHOICES: &[(Self, &str, &str)] = &[
        (Self::Values, "values", "The values"),
        (Self::Verdict, "verdict", "The verdict"),
        (Self::Legend, "legend", "The legend"),
        (Self::Gamma, "gamma", "γ"),
        (Self::Layout, "layout", "The layout"),
        (Self::Tools, "tools", "The pair and the pictures’ tools"),
        (Self::Locator, "locator", "The locator"),
        (Self::Probe, "probe", "The slice and the probe"),
        (Self::Bound, "bound", "The drawn operators’ bounds"),
        (Self::Budget, "budget", "The budget"),
        (Self::Minima, "minima", "The table of bounds"),
        (Self::Chart, "chart", "The chart of bounds"),
        (Self::Cuts, "cuts", "The cuts"),
        (Self::Points, "points", "The exemplars’ points"),
    ];
}

impl Control {
    /// The controls that a view has in play, and the values if a step has a goal or its text names a
    /// value, as in "g({a})".
    pub fn implied(Document { table, view, .. }: &Document, step: Option<&Step>) -> Vec<Self> {
        let needs_values =
            step.is_some_and(|step| !step.goal.is_empty() || step.text.contains("g("));
        let is_minimising = view.tab == Tab::Minimise;
        let has_short_table = view.size() <= 2 || view.entry == Entry::BySize;
        let is_implied = |control: &Self| match control {
            Self::Verdict | Self::Legend | Self::Gamma | Self::Layout => true,
            Self::Values => {
                needs_values
                    || !table.parameters.is_empty()
                    || has_short_table && table.exemplars.is_none()
            }
            Self::Budget | Self::Minima => is_minimising,
            Self::Cuts => is_minimising || view.tab == Tab::Experiment,
            Self::Points => is_minimising && table.exemplars.is_some(),
            Self::Tools | Self::Locator | Self::Probe | Self::Bound | Self::Chart => false,
        };
        Self::all().filter(is_implied).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_slide_has_the_controls_that_its_view_and_its_text_speak_of() {
        let has = |control, link, text: &str| {
            Step { text: text.into(), ..Step::new(Document::built_in(link)) }
                .controls()
                .contains(&control)
        };
        assert!(!has(Control::Values, "", "Look at the map."));
        assert!(has(Control::Values, "", "Raise g({a})."));
        assert!(has(Control::Values, "g=0,1,2,7", ""));
        assert!(has(Control::Cuts, "tab=minimise", "") && !has(Control::Cuts, "", ""));
        assert!(has(Control::Points, "g=0,1,1,1&points=0,0,1,1&eps=1/2&tab=minimise", ""));
    }
}

use super::{Camera, Entry, Layout, MapMode, Picture, Tab};
use crate::analysis::{Coordinate, Segment, Slice, Stage};
use crate::extension::{Operator, Problem};
use crate::geometry::Point;
use crate::number::Rational;
use crate::set_function::SetFunction;

/// The line of the profile. It passes through the probe.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Line {
    /// Along the slice's s (0) or t (1).
    Along(usize),
    Between(Segment),
}

/// How the function is looked at.
#[derive(Clone, Debug, PartialEq)]
pub struct View {
    /// Two different operators.
    pub pair: [Operator; 2],
    /// The operators that are drawn, in their usual order.
    pub shown: Vec<Operator>,
    // These three change together, so that the probe stays on the slice and on the line.
    slice: Slice,
    probe: Point,
    line: Line,
    pub camera: Camera,
    pub layout: Layout,
    pub map_mode: MapMode,
    pub pictures: Vec<Picture>,
    pub entry: Entry,
    pub is_locked: bool,
    pub tab: Tab,
    pub gamma_scale: Rational,
    pub members: Vec<Operator>,
    /// The operator whose pieces the Probe tab spells out.
    pub explained: Option<Operator>,
    /// How many of that operator's planes are drawn, if it is being built plane by plane.
    pub planes: Option<usize>,
    /// The most elements in a solution. All of them is no limit.
    pub budget: usize,
    /// The operator whose minimiser is marked.
    pub minimised: Operator,
    /// Who may give cuts beside M_γ.
    pub cutters: Vec<Operator>,
    /// The cutting-plane steps taken, with rising budgets.
    pub stages: Vec<Stage>,
}

impl View {
    pub fn new(size: usize) -> Self {
        Self {
            pair: [Operator::S, Operator::M],
            shown: vec![Operator::S, Operator::M],
            slice: Slice::diagonal(size),
            probe: Point(vec![Rational::new(4, 5); size]),
            line: Line::Along(usize::from(size > 1)),
            camera: Camera::default(),
            layout: Layout::Overlay,
            map_mode: MapMode::Pair,
            pictures: Picture::ALL.into(),
            entry: Entry::Values,
            is_locked: false,
            tab: Tab::Probe,
            gamma_scale: Rational::ONE,
            members: Problem::DEFAULT_MEMBERS.into(),
            explained: None,
            planes: None,
            budget: size,
            minimised: Operator::M,
            cutters: vec![Operator::S, Operator::J1, Operator::J2],
            stages: Vec::new(),
        }
    }

    pub fn size(&self) -> usize {
        self.probe.len()
    }

    pub fn slice(&self) -> &Slice {
        &self.slice
    }

    pub fn probe(&self) -> &Point {
        &self.probe
    }

    pub fn line(&self) -> &Line {
        &self.line
    }

    /// The probe's (s, t).
    pub fn parameters(&self) -> Point {
        self.slice.project(&self.probe)
    }

    pub fn problem(&self, g: SetFunction) -> Problem {
        Problem { g, gamma_scale: self.gamma_scale.clone(), members: self.members.clone() }
    }

    /// Whether `operator` is compared or drawn.
    pub fn uses(&self, operator: Operator) -> bool {
        self.pair.contains(&operator) || self.shown.contains(&operator)
    }

    /// The operators that the Minimise tab lists.
    pub fn relaxed(&self) -> Vec<Operator> {
        Operator::ALL
            .into_iter()
            .filter(|operator| Operator::SIX.contains(operator) || self.uses(*operator))
            .collect()
    }

    /// The operator that is being built plane by plane, and how many planes it has so far.
    pub fn planes_being_added(&self) -> Option<(Operator, usize)> {
        self.explained
            .filter(|operator| self.tab == Tab::Probe && Operator::BY_SUBSET.contains(operator))
            .zip(self.planes)
    }

    /// One element has only a profile. A projector has room for two pictures, or one and a tab.
    pub fn visible_pictures(&self, is_presenting: bool) -> Vec<Picture> {
        let room = match self.tab {
            _ if !is_presenting => Picture::ALL.len(),
            Tab::Order | Tab::Minimise => 1,
            Tab::Probe | Tab::Search => 2,
        };
        let is_visible = |picture: &Picture| {
            if self.size() == 1 {
                *picture == Picture::Profile
            } else {
                self.pictures.contains(picture)
            }
        };
        Picture::ALL.into_iter().filter(is_visible).take(room).collect()
    }

    /// Drops the settings that made sense only for the last function.
    pub fn reset_for_new_function(&mut self) {
        (self.gamma_scale, self.entry, self.planes) = (Rational::ONE, Entry::Values, None);
        self.stages.clear();
    }

    pub fn segment(&self) -> Segment {
        let end = |axis: usize, parameter: Rational| {
            let mut parameters = self.parameters();
            parameters.0[axis] = parameter;
            self.slice.at(&parameters)
        };
        match &self.line {
            Line::Along(axis) => {
                Segment { from: end(*axis, Rational::ZERO), to: end(*axis, Rational::ONE) }
            }
            Line::Between(segment) => segment.clone(),
        }
    }

    pub(super) fn resize(&mut self, size: usize) {
        if size != self.size() {
            let fresh = Self::new(size);
            self.take_place_of(&fresh);
            (self.budget, self.stages, self.planes) = (fresh.budget, fresh.stages, fresh.planes);
        }
    }

    /// Takes the slice, the probe and the line of `other`.
    pub fn take_place_of(&mut self, other: &Self) {
        (self.slice, self.probe, self.line) =
            (other.slice.clone(), other.probe.clone(), other.line.clone());
    }

    /// Moves the probe to any point of the cube. The slice and the line follow if they must.
    pub fn move_probe(&mut self, probe: Point) {
        if let Some(slice) = self.slice.through(&[&probe]) {
            (self.slice, self.probe) = (slice, probe);
        }
        if matches!(&self.line, Line::Between(segment) if segment.locate(&self.probe).is_none()) {
            self.line = Line::Along(0);
        }
    }

    /// Goes to a point of interest, on a slice with corners if one passes through it.
    pub fn visit(&mut self, point: Point) {
        if self.slice.locate(&point).is_none() {
            self.slice = Slice::diagonal(self.size());
        }
        self.move_probe(point);
    }

    /// Sets one coordinate of the probe. Those that the slice ties to it move along.
    pub fn slide(&mut self, element: usize, value: Rational) {
        let mut probe = self.probe.clone();
        if let Some(axis) = self.slice.coordinates()[element].axis() {
            let mut parameters = self.parameters();
            parameters.0[axis] = self.slice.coordinates()[element].apply(&value);
            probe = self.slice.at(&parameters);
        }
        probe.0[element] = value;
        self.move_probe(probe);
    }

    /// The probe keeps its (s, t).
    pub fn set_coordinate(&mut self, element: usize, coordinate: Coordinate) {
        let parameters = self.parameters();
        self.slice = self.slice.with(element, coordinate);
        self.move_probe(self.slice.at(&parameters));
    }

    pub fn set_slice(&mut self, slice: Slice) {
        self.slice = slice;
        self.move_probe(self.slice.at(&self.parameters()));
    }

    /// The probe moves to the middle of a segment that it is not on.
    pub fn set_line(&mut self, line: Line) {
        if let Line::Between(segment) = &line {
            if segment.from == segment.to {
                return;
            }
            let probe = segment.locate(&self.probe).unwrap_or(Rational::new(1, 2));
            self.slice =
                self.slice.through(&[&segment.from, &segment.to]).unwrap_or(self.slice.clone());
            self.move_probe(segment.at(&probe));
        }
        self.line = if self.size() == 1 { Line::Along(0) } else { line };
    }

    /// Compares a pair, and draws it in place of the last one.
    pub fn compare(&mut self, pair: [Operator; 2]) {
        let old = std::mem::replace(&mut self.pair, pair);
        if self.shown.iter().all(|operator| old.contains(operator)) {
            self.shown.clear();
        }
        self.shown = Operator::ALL
            .into_iter()
            .filter(|operator| pair.contains(operator) || self.shown.contains(operator))
            .collect();
    }

    /// Raising the budget keeps the cuts; lowering it starts again.
    pub fn set_budget(&mut self, budget: usize) {
        self.stages.retain(|stage| stage.steps > 0 && budget >= self.budget);
        self.budget = budget;
        if self.stages.last().is_some_and(|stage| stage.budget < budget) {
            self.stages.push(Stage { budget, steps: 0 });
        }
    }

    pub fn step_forward(&mut self) {
        match self.stages.last_mut() {
            Some(stage) => stage.steps += 1,
            None => self.stages.push(Stage { budget: self.budget, steps: 1 }),
        }
    }

    /// Takes back a step, or the raising of the budget.
    pub fn step_back(&mut self) {
        match self.stages.as_mut_slice() {
            [Stage { steps: ..=1, .. }] => self.stages.clear(),
            [.., earlier, Stage { steps: 0, .. }] => {
                self.budget = earlier.budget;
                self.stages.pop();
            }
            [.., stage] => stage.steps -= 1,
            [] => {}
        }
    }
}

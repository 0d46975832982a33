use std::sync::Arc;

use itertools::Itertools;

use super::axis::{Axis, Tick};
use super::notes::Notes;
use super::scene::Text;
use crate::analysis::{Coordinate, Section, Slice, budget_constraint};
use crate::content::Wording;
use crate::document::{Extra, Tab, View};
use crate::extension::loss::staircase;
use crate::extension::{Domain, Extensions, Look, MULTILINEAR, OperatorId, multilinear};
use crate::geometry::{Affine, Comparison, Embedding, Facet, Piecewise, Point, Polytope};
use crate::number::Rational;
use crate::set_function::{Names, Subset};

/// The most room that all the elements' names may take in one label, in ems.
const WIDEST_NAMES: f64 = 13.0;
pub const PARAMETERS: [&str; 2] = ["s", "t"];

/// What all the pictures are of.
#[derive(Clone, Debug)]
pub struct PlotData {
    pub slice: Slice,
    /// The operators on the slice.
    pub section: Arc<Section>,
    pub pair: [OperatorId; 2],
    /// The pair on the slice.
    pub comparison: Arc<Comparison>,
    pub shown: Vec<OperatorId>,
    pub shows_multilinear: bool,
    pub hides_modular_part: bool,
    pub wording: Wording,
    /// Planes whose maximum is drawn under the surfaces, each with the operator that it is from.
    pub model: Vec<(OperatorId, Affine)>,
    /// The budget, if what it excludes is to be shaded.
    pub budget: Option<usize>,
    pub extras: Vec<Extra>,
    /// Whether the map has its legend, and each picture its notes.
    pub has_key: bool,
    pub has_hatching: bool,
}

/// The names for labels: the user's, or letters if those are too long. Then a key gives them whole.
pub fn label_names(names: &Names, size: usize) -> Names {
    let is_short = Text::width_of(&names.first(size).concat(), 1.0) <= WIDEST_NAMES;
    if is_short { names.clone() } else { Names::default() }
}

/// Explains the dagger if one of `operators` has it, and the `short` names if they stand for others.
pub fn key(wording: &Wording, operators: &[OperatorId], short: &Names) -> Vec<String> {
    let Wording { extensions, names, .. } = wording;
    let (mut key, size) = (Vec::new(), extensions.g().size());
    if operators.iter().any(|&id| extensions.miss(id).is_some()) {
        key.push("† not an extension".into());
    }
    if short.first(size) != names.first(size) {
        let letter = |element| format!("{}: {}", short.get(element), names.get(element));
        key.extend((0..size).map(letter));
    }
    key
}

/// Such as `s = x(a) = 1−x(b)`, or `margin of a, b`.
pub fn parameter_title(slice: &Slice, axis: usize, names: &Names) -> String {
    let followers = |reversed| {
        let follows = move |own: &Coordinate| *own == Coordinate::Follows { axis, reversed };
        slice.coordinates().iter().positions(follows).map(|element| names.get(element))
    };
    let sides = [("", false), ("1−", true)];
    if slice.domain() == Domain::Cube {
        let terms = sides.into_iter().flat_map(|(sign, reversed)| {
            followers(reversed).map(move |name| format!(" = {sign}x({name})"))
        });
        return format!("{}{}", PARAMETERS[axis], terms.format(""));
    }
    let groups = sides.map(|(sign, reversed)| (sign, followers(reversed).join(", ")));
    let present = groups.iter().filter(|(_, names)| !names.is_empty());
    present.map(|(sign, names)| format!("{sign}margin of {names}")).join(" = ")
}

/// The margins' ticks, with these labels at the two ends.
fn margin_axis([low, high]: [&str; 2]) -> Axis {
    let ticks = [(0.0, low), (3.0, high), (1.0, "0"), (2.0, "1")];
    let tick = |(thirds, label): (f64, &str)| Tick { at: thirds / 3.0, label: label.into() };
    Axis { ticks: ticks.map(tick).into(), offset: None }
}

impl PlotData {
    /// Shares with the `last` data all that is unchanged, and is that data if nothing has changed.
    pub fn after(
        last: Option<&Arc<Self>>,
        wording: Wording,
        view: &View,
        model: Vec<(OperatorId, Affine)>,
    ) -> Arc<Self> {
        let slice = view.place.slice().clone();
        let last = last.filter(|last| last.wording == wording && last.slice == slice);
        let section = match last {
            Some(last) => last.section.clone(),
            None => {
                Section::on(slice.domain(), wording.extensions.clone(), slice.embedding()).into()
            }
        };
        let last = last.filter(|last| last.pair == view.pair);
        let comparison = match last {
            Some(last) => last.comparison.clone(),
            None => section.compare(view.pair).into(),
        };
        let is_minimising = view.tab == Tab::Minimise && slice.domain() == Domain::Cube;
        let data = Self {
            slice,
            section,
            pair: view.pair,
            comparison,
            shown: view.shown.clone(),
            shows_multilinear: view.shows_multilinear,
            hides_modular_part: view.hides_modular_part,
            wording,
            model,
            budget: is_minimising.then_some(view.minimisation.budget),
            extras: view.extras.clone(),
            has_key: true,
            has_hatching: true,
        };
        last.filter(|last| last.draws_as(&data)).cloned().unwrap_or_else(|| data.into())
    }

    /// For data of the same pair on the same slice.
    fn draws_as(&self, other: &Self) -> bool {
        self.shown == other.shown
            && self.shows_multilinear == other.shows_multilinear
            && self.hides_modular_part == other.hides_modular_part
            && self.model == other.model
            && self.budget == other.budget
            && self.extras == other.extras
    }

    pub fn extensions(&self) -> &Arc<Extensions> {
        &self.section.extensions
    }

    /// Whether the operators are drawn as losses.
    pub fn is_loss(&self) -> bool {
        self.slice.domain() == Domain::Margins
    }

    /// The pair on the slice of the cube, whether or not the pictures go beyond that.
    pub fn comparison_on_cube(&self) -> Arc<Comparison> {
        if !self.is_loss() {
            return self.comparison.clone();
        }
        let embedding = self.slice.clone().within(Domain::Cube).embedding();
        Section::new(self.extensions().clone(), embedding).compare(self.pair).into()
    }

    /// The ticks along s or t, which divide a side of the cube into so many `parts`.
    pub fn side_axis(&self, parts: i64) -> Axis {
        if self.is_loss() { margin_axis(["−1 wrong", "2 right"]) } else { Axis::unit(parts) }
    }

    /// The same, where there is no room for words.
    pub fn narrow_side_axis(&self) -> Axis {
        if self.is_loss() { margin_axis(["−1", "2"]) } else { Axis::unit(2) }
    }

    pub fn size(&self) -> usize {
        self.extensions().g().size()
    }

    pub fn names(&self) -> Names {
        label_names(&self.wording.names, self.size())
    }

    /// Such as `S = Mγ`. A dagger marks an operator that is not an extension.
    pub fn label(&self, operators: &[OperatorId]) -> String {
        operators.iter().map(|&operator| self.wording.flagged(operator)).join(" = ")
    }

    /// A difference of values, such as `+2/9`.
    pub fn gap_label(&self, gap: &Rational) -> String {
        self.wording.notation.signed(gap)
    }

    /// The small print under a picture of `operators`. The ticks' `offset` stays even without the
    /// key, since they would be false without it.
    pub fn notes(
        &self,
        offset: Option<String>,
        remarks: impl IntoIterator<Item = Option<String>>,
        operators: &[OperatorId],
    ) -> Notes {
        let mut notes = Vec::from_iter(offset);
        if self.has_key {
            notes.extend(remarks.into_iter().flatten());
            notes.extend(key(&self.wording, operators, &self.names()));
        }
        notes.into_iter().collect()
    }

    /// Such as `Fixed: x(a) = x(b) = 4/5`, if any coordinate is the same at both points.
    pub fn fixed_note(&self, from: &Point, to: &Point) -> Option<String> {
        let names = self.names();
        let fixed = (0..self.size()).filter(|&element| from[element] == to[element]);
        let equation = |value: &Rational| {
            let elements = fixed.clone().filter(|&element| from[element] == *value);
            let (mut names, notation) = (elements.map(|it| names.get(it)), self.wording.notation);
            if self.is_loss() {
                format!(
                    "margin of {} {}",
                    names.join(", "),
                    notation.stated(&(Rational::ONE - value))
                )
            } else {
                let left = names.map(|name| format!("x({name})")).join(" = ");
                format!("{left} {}", notation.stated(value))
            }
        };
        let values = fixed.clone().map(|element| &from[element]).unique();
        let equations = values.map(equation).join(", ");
        (!equations.is_empty()).then(|| format!("Fixed: {equations}"))
    }

    /// The coordinates that the slice holds fixed, if there are any.
    pub fn slice_note(&self) -> Option<String> {
        let [from, to] = [0, 3].map(|corner| self.slice.at(&Subset::at(corner).corner(2)));
        self.fixed_note(&from, &to)
    }

    /// For losses on a slice or a line.
    pub fn loss_note(&self, embedding: &Embedding) -> Option<String> {
        let cube = if self.cube_on(embedding).is_some() { ". Bold: the cube" } else { "" };
        self.is_loss().then(|| format!("Wrong: a margin of 0 or less{cube}"))
    }

    pub fn baseline_note(&self) -> Option<String> {
        self.hides_modular_part.then(|| "Drawn less g's modular part, so h in place of g".into())
    }

    /// What is taken off every value before it is drawn: g's modular part, or nothing.
    pub fn baseline(&self) -> Affine {
        if !self.hides_modular_part {
            return Affine::constant(&Rational::ZERO);
        }
        let slope = |element| self.extensions().g()[Subset::single(element)].clone();
        Affine::new(&Rational::ZERO, &(0..self.size()).map(slope).collect_vec())
    }

    /// On the cube, or as a loss.
    pub fn value(&self, operator: OperatorId, point: &Point) -> Rational {
        self.extensions().on(self.slice.domain(), operator).at(point)
    }

    /// An operator's value as it is drawn.
    pub fn drawn(&self, operator: OperatorId, point: &Point) -> Rational {
        self.value(operator, point) - self.baseline().at(point)
    }

    /// The multilinear extension as it is drawn.
    pub fn drawn_multilinear(&self, point: &Point) -> Rational {
        multilinear(self.extensions().g(), point) - self.baseline().at(point)
    }

    /// The drawn value of each surface at a point.
    pub fn readings(&self, point: &Point) -> Vec<(Look, Rational)> {
        let operators = self.shown.iter().map(|&id| (id.look(), self.drawn(id, point)));
        let multilinear =
            self.shows_multilinear.then(|| (MULTILINEAR.look, self.drawn_multilinear(point)));
        operators.chain(multilinear).collect()
    }

    pub fn drawn_corner(&self, subset: Subset) -> Rational {
        &self.extensions().g()[subset] - self.baseline().at(&subset.corner(self.size()))
    }

    /// The drawn values at the vertices of the shown operators, and the true losses. Their extremes are among them.
    pub fn drawn_vertices(&self, section: &Section) -> Vec<Rational> {
        let baseline = self.baseline().after(&section.embedding);
        let values = self.shown.iter().flat_map(|&operator| section[operator].vertex_values());
        let steps = self.steps_on(&section.embedding).into_iter();
        let values = values.map(|(vertex, value)| value - baseline.at_vertex(vertex));
        values.chain(steps.map(|(wrong, _)| self.drawn_corner(wrong))).collect()
    }

    /// The operators at these indices of `shown`.
    pub fn owners(&self, indices: &[usize]) -> Vec<OperatorId> {
        indices.iter().map(|&index| self.shown[index]).collect()
    }

    /// The model's facets on a slice or a line, each with the operator of its plane.
    pub fn model_on(&self, embedding: &Embedding) -> Vec<(OperatorId, Facet)> {
        let model = Piecewise::maximum(
            embedding.parameters(),
            self.model.iter().map(|(_, plane)| plane.after(embedding)).collect(),
        );
        let facet = |(index, (operator, _)): (usize, &(OperatorId, Affine))| {
            let cell = model.cell_of(index)?;
            Some((
                *operator,
                Facet { owners: vec![index], function: cell.function, polytope: cell.polytope },
            ))
        };
        self.model.iter().enumerate().filter_map(facet).collect()
    }

    /// The steps of the true loss on a slice or a line, each with the outputs that are wrong there.
    pub fn steps_on(&self, embedding: &Embedding) -> Vec<(Subset, Polytope)> {
        if !self.is_loss() {
            return Vec::new();
        }
        let steps = staircase(self.extensions().g()).after(embedding);
        let step = |wrong: Subset| Some((wrong, steps.cell_of(wrong.position())?.polytope));
        Subset::all(self.size()).filter_map(step).collect()
    }

    /// Among losses, the part of a slice or a line that is in the cube.
    pub fn cube_on(&self, embedding: &Embedding) -> Option<Polytope> {
        if !self.is_loss() {
            return None;
        }
        let coordinates =
            (0..self.size()).map(|element| Affine::coordinate(element).after(embedding));
        let walls = coordinates.flat_map(|x| [&Affine::constant(&Rational::ONE) - &x, x]);
        Polytope::unit_cube(embedding.parameters()).clip_all(&walls.collect_vec())
    }

    /// The part of a slice or a line that the budget excludes.
    pub fn excluded(&self, embedding: &Embedding) -> Option<Polytope> {
        let excess = -&budget_constraint(self.size(), self.budget?).after(embedding);
        Polytope::unit_cube(embedding.parameters()).within(&[excess])
    }
}

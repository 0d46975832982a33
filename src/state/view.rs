//! The changes of how the function is looked at. None is a step of Undo.

use super::State;
use crate::analysis::proof::{Class, Elements, Statement};
use crate::analysis::{Coordinate, CuttingPlanes, Segment, Sight, Slice};
use crate::document::{
    Along, ClaimSettings, Document, Entry, Extra, Layout, Line, MapMode, Minimisation, Picture,
    Tab, View,
};
use crate::extension::{Domain, Extensions, OperatorId};
use crate::geometry::Point;
use crate::number::Rational;
use crate::set_function::Subset;
use crate::sorting::Arrange;

#[derive(Clone, Debug)]
pub enum ViewChange {
    Compare([OperatorId; 2]),
    Show(OperatorId, bool),
    /// Draws the paper's six apart, or only the pair again.
    ShowSix(bool),
    ShowMultilinear(bool),
    HideModularPart(bool),
    Extra(Extra, bool),
    Layout(Layout),
    /// Two different elements, for the atlas's maps.
    Inside([usize; 2]),
    MapMode(MapMode),
    Pictures(Vec<Picture>),
    Entry(Entry),
    Lock(bool),
    Tab(Tab),

    MoveProbe(Point),
    /// Goes to a point of interest.
    Visit(Point),
    /// Sets one coordinate of the probe, and those that are tied to it.
    SlideCoordinate(usize, Rational),
    /// Makes a coordinate follow s or t. `None` fixes it where it is.
    Tie(usize, Option<Coordinate>),
    Slice(Slice),
    /// Chooses a slice, and a point on it.
    Look(Slice, Point),
    /// Goes to a corner, on a slice and a line that show who is higher near it.
    Corner(Subset),
    Line(Line),
    /// Shows a pair on a profile through two points.
    Join([OperatorId; 2], Segment),

    /// Opens "Why" on an operator, or closes it.
    Explain(Option<OperatorId>),
    /// How many planes of the explained operator are drawn. `None` ends the building.
    Planes(Option<usize>),
    /// Goes to a point, and says why one of the pair is higher there. `None` closes that.
    Contrast(Option<Point>),
    /// Opens the chart of gaps, or closes it.
    Sweep(Option<Along>),

    Budget(usize),
    /// Marks an operator's minimiser, and goes there.
    Minimiser(OperatorId, Point),
    Cutters(Vec<OperatorId>),
    NextCut,
    PreviousCut,
    ClearCuts,

    Claim(ClaimSettings),
    /// Goes to the Prove tab, with this claim for every number of elements.
    Prove(Statement, Class),

    Quantile(Rational),
    ExperimentBudget(usize),
    OwnData(bool),
}

/// The probe follows the step, so that the pictures show where the cut is made.
fn take_cut(document: &mut Document, step: fn(&mut Minimisation)) {
    let extensions = Extensions::new(document.problem());
    let View { minimisation, place, .. } = &mut document.view;
    let mut cutters = minimisation.cutters.clone();
    cutters.retain(|&id| extensions.is_defined(id));
    minimisation.rounds = CuttingPlanes::run(&extensions, &cutters, &minimisation.rounds).rounds;
    step(minimisation);
    if let Some(last) = CuttingPlanes::run(&extensions, &cutters, &minimisation.rounds).steps.pop()
    {
        place.move_probe(last.point);
    }
}

fn go_to_corner(document: &mut Document, corner: Subset) {
    let (extensions, mut in_force) = (Extensions::new(document.problem()), document.view.clone());
    in_force.restrict_to(&extensions);
    let place = &mut document.view.place;
    if corner.is_within(Subset::full(place.size())) {
        let present = place.slice().clone().within(Domain::Cube);
        let Sight { slice, line, .. } = Sight::best(&extensions, in_force.pair, corner, &present);
        place.set_slice(slice);
        place.move_probe(corner.corner(place.size()));
        place.set_line(line.map_or(Line::Along(0), Line::Between));
    }
}

fn prove(view: &mut View, statement: Statement, class: Class) {
    view.compare(match statement {
        Statement::Dominance(pair) => pair,
        Statement::Extension(id) => [id, view.pair[usize::from(view.pair[1] != id)]],
    });
    let is_extension = matches!(statement, Statement::Extension(_));
    view.claim = ClaimSettings { is_extension, class, elements: Elements::ALL };
    view.tab = Tab::Prove;
}

impl ViewChange {
    fn apply(self, document: &mut Document) {
        let view = &mut document.view;
        match self {
            Self::Compare(pair) => view.compare(pair),
            Self::Show(operator, is_shown) => view.show(operator, is_shown),
            Self::ShowSix(is_shown) => view.show_six(is_shown),
            Self::ShowMultilinear(is_shown) => view.shows_multilinear = is_shown,
            Self::HideModularPart(is_hidden) => view.hides_modular_part = is_hidden,
            Self::Extra(extra, is_on) => {
                view.extras.retain(|&other| other != extra);
                view.extras.extend(is_on.then_some(extra));
                view.extras.arrange();
            }
            Self::Layout(layout) => view.set_layout(layout),
            Self::Inside(elements) => view.inside = elements,
            Self::MapMode(mode) => view.map_mode = mode,
            Self::Pictures(pictures) => view.pictures = pictures,
            Self::Entry(entry) => view.entry = entry,
            Self::Lock(is_locked) => view.is_locked = is_locked,
            Self::Tab(tab) => view.tab = tab,

            Self::MoveProbe(point) => view.place.move_probe(point),
            Self::Visit(point) => view.place.visit(point),
            Self::SlideCoordinate(element, value) => view.place.slide(element, value),
            Self::Tie(element, moving) => {
                let fixed = Coordinate::Constant(view.place.probe()[element].clone());
                view.place.set_coordinate(element, moving.unwrap_or(fixed));
            }
            Self::Slice(slice) => view.place.set_slice(slice),
            Self::Look(slice, point) => {
                view.place.set_slice(slice);
                view.place.move_probe(point);
            }
            Self::Corner(corner) => go_to_corner(document, corner),
            Self::Line(line) => view.place.set_line(line),
            Self::Join(pair, segment) => {
                view.compare(pair);
                view.place.move_probe(segment.from.clone());
                view.place.set_line(Line::Between(segment));
                if !view.pictures.contains(&Picture::Profile) {
                    view.pictures.push(Picture::Profile);
                }
            }

            Self::Explain(operator) => {
                (view.tab, view.explained, view.planes) = (Tab::Explore, operator, None);
                view.has_contrast &= operator.is_none();
            }
            Self::Planes(planes) => view.planes = planes,
            Self::Contrast(None) => view.has_contrast = false,
            Self::Contrast(Some(point)) => {
                view.place.visit(point);
                (view.tab, view.explained, view.planes) = (Tab::Explore, None, None);
                view.has_contrast = true;
            }
            Self::Sweep(None) => view.sweep = None,
            Self::Sweep(Some(along)) => {
                if document.value_of(&along).is_some() {
                    (document.view.tab, document.view.sweep) = (Tab::Explore, Some(along));
                }
            }

            Self::Budget(budget) => view.minimisation.set_budget(budget),
            Self::Minimiser(operator, point) => {
                view.minimisation.marked = operator;
                view.show(operator, true);
                view.place.visit(point);
            }
            Self::Cutters(cutters) => view.minimisation.cutters = cutters,
            Self::NextCut => take_cut(document, Minimisation::step_forward),
            Self::PreviousCut => take_cut(document, Minimisation::step_back),
            Self::ClearCuts => view.minimisation.rounds.clear(),

            Self::Claim(claim) => view.claim = claim,
            Self::Prove(statement, class) => prove(view, statement, class),

            Self::Quantile(quantile) => view.experiment.quantile = quantile,
            Self::ExperimentBudget(budget) => view.experiment.budget = budget,
            Self::OwnData(is_own) => view.experiment.has_own_data = is_own,
        }
    }
}

impl State {
    pub(super) fn change_view(&mut self, change: ViewChange) {
        // A sign that leads to its proof acts as a link does, so Back returns from it.
        if matches!(change, ViewChange::Prove(..)) && self.document().view.tab != Tab::Prove {
            self.pacing.navigate();
        }
        let work = self.current_mut();
        let was_building = work.document.view.planes.is_some();
        change.apply(&mut work.document);
        let view = &mut work.document.view;
        if !was_building && view.planes.is_some() {
            let alone = view.explained.into_iter().collect();
            work.shown_before_planes = Some(std::mem::replace(&mut view.shown, alone));
        }
        self.remark.take_if(|remark| matches!(remark.field, super::Field::Probe(_)));
    }

    /// Draws the other operators again, however the building of one has ended.
    pub(super) fn end_building(&mut self) {
        let work = self.current_mut();
        let Document { view, operators, .. } = &mut work.document;
        if view.planes.is_none()
            && let Some(shown) = work.shown_before_planes.take()
        {
            view.shown = shown.into_iter().filter(|&id| operators.get(id).is_some()).collect();
        }
    }
}

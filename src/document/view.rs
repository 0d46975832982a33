use itertools::Itertools;

use super::{Along, Choice, Entry, Extra, Layout, MapMode, Minimisation, Picture, Place, Tab};
use crate::analysis::proof::{Class, Elements, Statement};
use crate::extension::built_in::{M, M_PLUS, S, S_PLUS, SIX};
use crate::extension::{Domain, Extensions, OperatorId, Operators};
use crate::number::Rational;
use crate::set_function::Property;
use crate::sorting::{Arrange, Arranged};

/// How the function is looked at.
#[derive(Clone, Debug, PartialEq)]
pub struct View {
    /// Two different operators.
    pub pair: [OperatorId; 2],
    /// The operators that are drawn, sorted.
    pub shown: Vec<OperatorId>,
    pub shows_multilinear: bool,
    /// Whether heights are drawn less g's modular part, which tilts all the surfaces alike.
    pub hides_modular_part: bool,
    pub place: Place,
    /// `set_layout` keeps the place in its domain.
    pub layout: Layout,
    /// The two elements within each of the atlas's maps: across, and up.
    pub inside: [usize; 2],
    /// Sorted.
    pub extras: Vec<Extra>,
    pub map_mode: MapMode,
    pub pictures: Vec<Picture>,
    pub entry: Entry,
    pub is_locked: bool,
    pub tab: Tab,
    /// The operator whose pieces "Why" spells out.
    pub explained: Option<OperatorId>,
    /// How many of that operator's planes are drawn, if it is being built plane by plane.
    pub planes: Option<usize>,
    /// Whether the pair's winning planes at the probe are set side by side.
    pub has_contrast: bool,
    /// What the chart of gaps runs along, if it is open.
    pub sweep: Option<Along>,
    pub minimisation: Minimisation,
    pub claim: ClaimSettings,
    pub experiment: ExperimentSettings,
}

/// What the Prove tab's claim needs beside the pair.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ClaimSettings {
    /// Whether it says that the pair's first is an extension, and not that it is the higher.
    pub is_extension: bool,
    pub class: Class,
    pub elements: Elements,
}

/// The settings of the Experiment tab.
#[derive(Clone, Debug, PartialEq)]
pub struct ExperimentSettings {
    /// The share of the pairs of points that lie within ε. Above 0, and at most 1.
    pub quantile: Rational,
    /// The budget whose exemplars are shown.
    pub budget: usize,
    /// Whether it runs on the user's own data, which no link holds.
    pub has_own_data: bool,
}

impl View {
    pub fn new(size: usize) -> Self {
        Self {
            pair: [S, M],
            shown: vec![S, M],
            shows_multilinear: false,
            hides_modular_part: false,
            place: Place::new(size),
            layout: Layout::Overlay,
            inside: [0, 1],
            extras: Vec::new(),
            map_mode: MapMode::Pair,
            pictures: Picture::all().collect(),
            entry: Entry::Values,
            is_locked: false,
            tab: Tab::Explore,
            explained: None,
            planes: None,
            has_contrast: false,
            sweep: None,
            minimisation: Minimisation::new(size),
            claim: ClaimSettings {
                is_extension: false,
                class: Class::default(),
                elements: Elements::TABLE,
            },
            experiment: ExperimentSettings {
                quantile: Rational::new(1, 10),
                budget: 5,
                has_own_data: false,
            },
        }
    }

    pub fn size(&self) -> usize {
        self.place.size()
    }

    pub fn shows_own_data(&self) -> bool {
        self.tab == Tab::Experiment && self.experiment.has_own_data
    }

    /// What the Prove tab's claim says.
    pub fn statement(&self) -> Statement {
        if self.claim.is_extension {
            Statement::Extension(self.pair[0])
        } else {
            Statement::Dominance(self.pair)
        }
    }

    /// Whether `operator` is compared or drawn.
    pub fn uses(&self, operator: OperatorId) -> bool {
        self.pair.contains(&operator) || self.shown.contains(&operator)
    }

    /// All that it `uses`, sorted.
    pub fn in_use(&self) -> Vec<OperatorId> {
        self.pair.iter().chain(&self.shown).copied().arranged().dedup().collect()
    }

    /// The paper's six, and any other operator that is in use.
    pub fn listed(&self) -> Vec<OperatorId> {
        SIX.iter().chain(&self.pair).chain(&self.shown).copied().arranged().dedup().collect()
    }

    /// The operator that is being built plane by plane, and how many planes it has so far.
    pub fn building(&self, operators: &Operators) -> Option<(OperatorId, usize)> {
        let id = self.explained?;
        (self.tab == Tab::Explore && operators[id].slopes().is_some()).then_some((id, self.planes?))
    }

    pub fn set_layout(&mut self, layout: Layout) {
        self.layout = layout;
        self.place.set_domain(layout.domain());
    }

    /// Whether the paper's six are drawn, each in a box of its own.
    pub fn shows_six(&self) -> bool {
        self.layout == Layout::Apart && SIX.iter().all(|id| self.shown.contains(id))
    }

    /// Draws those six, or else only the pair, in one box.
    pub fn show_six(&mut self, is_shown: bool) {
        self.set_layout(if is_shown { Layout::Apart } else { Layout::Overlay });
        self.shown = if is_shown { SIX.into() } else { self.pair.into_iter().arranged().collect() };
        self.shows_multilinear = false;
        if !self.pictures.contains(&Picture::Surfaces) {
            self.pictures.insert(0, Picture::Surfaces);
        }
    }

    pub fn possible_layout(&self) -> Layout {
        if self.layout.exists_for(self.size()) { self.layout } else { Layout::Overlay }
    }

    /// The extras of a link that lists none. If it names the map of the highest but hides the map,
    /// only the floor can show that.
    pub fn implied_extras(&self) -> Vec<Extra> {
        let needs_floor =
            self.map_mode == MapMode::Highest && !self.pictures.contains(&Picture::Map);
        if needs_floor { vec![Extra::Floor] } else { Vec::new() }
    }

    pub(super) fn resize(&mut self, size: usize) {
        if size != self.size() {
            self.place = Place::new(size).with_tilts(self.place.marks_tilts());
            self.place.set_domain(self.layout.domain());
            self.inside = [0, 1];
            self.planes = None;
            self.minimisation.budget = size;
            self.minimisation.rounds.clear();
        }
    }

    pub fn show(&mut self, operator: OperatorId, is_shown: bool) {
        self.shown.retain(|&other| other != operator);
        self.shown.extend(is_shown.then_some(operator));
        self.shown.arrange();
    }

    /// Compares a pair, and draws it in place of the last one.
    pub fn compare(&mut self, pair: [OperatorId; 2]) {
        let old = std::mem::replace(&mut self.pair, pair);
        if self.shown.iter().all(|operator| old.contains(operator)) {
            self.shown.clear();
        }
        for operator in pair {
            self.show(operator, true);
        }
    }

    /// Makes this the view in force, whose operators can all be evaluated. A function that is no
    /// loss is shown on the cube.
    pub fn restrict_to(&mut self, extensions: &Extensions) {
        self.restrict(|id| extensions.is_defined(id));
        if self.layout != Layout::Loss {
            return;
        }
        if Property::Increasing.holds(extensions.g()) {
            self.draw_only(&|id| extensions.is_defined_on(Domain::Margins, id), [S_PLUS, M_PLUS]);
            self.shows_multilinear = false;
            self.hides_modular_part = false;
        } else {
            self.set_layout(Layout::Overlay);
        }
    }

    fn draw_only(&mut self, available: &dyn Fn(OperatorId) -> bool, spares: [OperatorId; 2]) {
        if let Some((first, second)) =
            self.pair.into_iter().chain(spares).filter(|&id| available(id)).unique().next_tuple()
            && [first, second] != self.pair
        {
            self.compare([first, second]);
        }
        self.shown.retain(|&operator| available(operator));
    }

    /// Drops the operators that are not `available`. In the pair, built-in ones take their places.
    pub fn restrict(&mut self, available: impl Fn(OperatorId) -> bool) {
        self.draw_only(&available, [S, M]);
        self.explained.take_if(|operator| !available(*operator));
        self.minimisation.cutters.retain(|&operator| available(operator));
        if !available(self.minimisation.marked) {
            self.minimisation.marked = M;
        }
    }
}

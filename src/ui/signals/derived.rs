use std::sync::Arc;

use leptos::prelude::*;

use super::Page;
use crate::analysis::{CuttingPlanes, Section, Slice};
use crate::content::Wording;
use crate::document::{Tab, View};
use crate::extension::{Extensions, OperatorId, Problem};
use crate::geometry::{Comparison, Point};
use crate::number::Notation;
use crate::set_function::{Names, SetFunction};
use crate::ui::memo::{memo, shared};

/// What follows from the document at once: everything on the slice, and nothing of the whole cube.
#[derive(Clone, Copy)]
pub struct Derived {
    pub g: Signal<SetFunction>,
    pub names: Signal<Names>,
    pub notation: Signal<Notation>,
    pub size: Signal<usize>,
    pub extensions: Signal<Arc<Extensions>>,
    pub wording: Signal<Arc<Wording>>,
    /// The view without any operator that is undefined for this function.
    view: Signal<Arc<View>>,
    pub pair: Signal<[OperatorId; 2]>,
    pub shown: Signal<Vec<OperatorId>>,
    pub slice: Signal<Slice>,
    pub probe: Signal<Point>,
    pub section: Signal<Arc<Section>>,
    /// The pair on the slice.
    pub comparison: Signal<Arc<Comparison>>,
    /// The cutting-plane steps taken so far, while their tab is open.
    pub run: Signal<Option<CuttingPlanes>>,
}

impl Derived {
    pub fn new(page: Page) -> Self {
        let (table, operators) = (page.table(), page.operators());
        let g = memo(move || table.read().function());
        let names = memo(move || table.read().names.clone());
        let notation = memo(move || table.read().notation());
        let extensions =
            shared(move || Extensions::new(Problem { g: g.get(), operators: operators.get() }));
        let defined = memo(move || {
            let extensions = extensions.get();
            let mut ids = extensions.operators().ids();
            ids.retain(|&id| extensions.is_defined(id));
            ids
        });
        let view = shared(move || {
            let (mut view, defined) = (page.view().get(), defined.get());
            view.restrict(|id| defined.contains(&id));
            view
        });
        let (pair, slice) =
            (memo(move || view.read().pair), page.select(|view| view.place.slice().clone()));
        let section = shared(move || Section::new(extensions.get(), slice.read().embedding()));
        let cutting = memo(move || {
            let view = view.get();
            let is_running = view.tab == Tab::Minimise && !view.minimisation.rounds.is_empty();
            is_running.then(|| view.minimisation.clone())
        });
        Self {
            g,
            names,
            notation,
            size: page.select(View::size),
            extensions,
            wording: shared(move || Wording {
                extensions: extensions.get(),
                names: names.get(),
                notation: notation.get(),
            }),
            view,
            pair,
            shown: memo(move || view.read().shown.clone()),
            slice,
            probe: page.select(|view| view.place.probe().clone()),
            section,
            comparison: shared(move || section.read().compare(pair.get())),
            run: memo(move || {
                let settings = cutting.get()?;
                Some(CuttingPlanes::run(&extensions.read(), &settings.cutters, &settings.rounds))
            }),
        }
    }

    /// A part of the view in force, whose operators can all be evaluated.
    pub fn select<T>(self, part: impl Fn(&View) -> T + Send + Sync + 'static) -> Signal<T>
    where
        T: Clone + PartialEq + Send + Sync + 'static,
    {
        let view = self.view;
        memo(move || part(&view.read()))
    }
}

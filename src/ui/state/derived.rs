use std::sync::Arc;

use leptos::prelude::*;

use super::{Store, cached};
use crate::analysis::{CuttingPlanes, Section, Slice};
use crate::document::{Tab, wording};
use crate::extension::{Extensions, Operator};
use crate::geometry::{Comparison, Point};
use crate::set_function::{Names, SetFunction};

/// What follows from the document at once: everything on the slice, and nothing of the whole cube.
#[derive(Clone, Copy)]
pub struct Derived {
    pub g: Memo<SetFunction>,
    pub names: Memo<Names>,
    pub size: Memo<usize>,
    pub pair: Memo<[Operator; 2]>,
    pub shown: Memo<Vec<Operator>>,
    pub slice: Memo<Slice>,
    pub probe: Memo<Point>,
    pub extensions: Memo<Arc<Extensions>>,
    pub section: Memo<Arc<Section>>,
    /// The pair on the slice.
    pub comparison: Memo<Arc<Comparison>>,
    /// The cutting-plane steps taken so far, while their tab is open.
    pub run: Memo<Option<CuttingPlanes>>,
}

impl Derived {
    pub fn new(store: Store) -> Self {
        let g = Memo::new(move |_| store.table.read().function());
        let problem = Memo::new(move |_| store.view.read().problem(g.get()));
        let extensions = cached(move || Arc::new(Extensions::new(problem.get())));
        let (slice, pair) =
            (store.select(|view| view.slice().clone()), store.select(|view| view.pair));
        let section =
            cached(move || Arc::new(Section::new(extensions.get(), slice.read().embedding())));
        let cutting = store.select(|view| {
            (view.tab == Tab::Minimise && !view.stages.is_empty())
                .then(|| (view.cutters.clone(), view.stages.clone()))
        });
        Self {
            g,
            names: Memo::new(move |_| store.table.read().names.clone()),
            size: store.select(|view| view.size()),
            pair,
            shown: store.select(|view| view.shown.clone()),
            slice,
            probe: store.select(|view| view.probe().clone()),
            extensions,
            section,
            comparison: cached(move || Arc::new(section.get().compare(pair.get()))),
            run: Memo::new(move |_| {
                cutting.get().map(|(cutters, stages)| {
                    CuttingPlanes::run(&extensions.get(), &cutters, &stages)
                })
            }),
        }
    }

    /// What gives `operator` its value at the probe.
    pub fn attained_by(self, operator: Operator) -> String {
        wording::attained_by(&self.extensions.get(), &self.names.get(), operator, &self.probe.get())
    }

    /// Why `operator` is not an extension, if it is not.
    pub fn miss(self, operator: Operator) -> Option<String> {
        wording::miss(&self.extensions.get(), &self.names.get(), operator)
    }
}

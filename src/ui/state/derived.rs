use super::Store;
use crate::analysis::{CuttingPlanes, Section, Slice};
use crate::content::wording;
use crate::document::Tab;
use crate::extension::{Extensions, OperatorId};
use crate::geometry::{Comparison, Point};
use crate::set_function::{Names, SetFunction};
use crate::ui::computed::Computed;

/// What follows from the document at once: everything on the slice, and nothing of the whole cube.
pub type Derived = &'static DerivedParts;

pub struct DerivedParts {
    pub g: Computed<SetFunction>,
    pub names: Computed<Names>,
    pub size: Computed<usize>,
    pub pair: Computed<[OperatorId; 2]>,
    pub shown: Computed<Vec<OperatorId>>,
    pub slice: Computed<Slice>,
    pub probe: Computed<Point>,
    pub extensions: Computed<Extensions>,
    pub section: Computed<Section>,
    /// The pair on the slice.
    pub comparison: Computed<Comparison>,
    /// The cutting-plane steps taken so far, while their tab is open.
    pub run: Computed<Option<CuttingPlanes>>,
}

impl DerivedParts {
    pub fn new(store: Store) -> Derived {
        let g = Computed::new(move || store.table.read().function());
        let problem = Computed::new(move || store.view.read().problem(g.get()));
        let extensions = Computed::uncompared(move || Extensions::new(problem.get()));
        let (slice, pair) =
            (store.select(|view| view.slice().clone()), store.select(|view| view.pair));
        let section =
            Computed::uncompared(move || Section::new(extensions.read(), slice.read().embedding()));
        let cutting = store.select(|view| {
            (view.tab == Tab::Minimise && !view.rounds.is_empty())
                .then(|| (view.cutters.clone(), view.rounds.clone()))
        });
        Box::leak(Box::new(Self {
            g,
            names: Computed::new(move || store.table.read().names.clone()),
            size: store.select(|view| view.size()),
            pair,
            shown: store.select(|view| view.shown.clone()),
            slice,
            probe: store.select(|view| view.probe().clone()),
            extensions,
            section,
            comparison: Computed::uncompared(move || section.read().compare(pair.get())),
            run: Computed::new(move || {
                cutting.get().map(|(cutters, rounds)| {
                    CuttingPlanes::run(&extensions.read(), &cutters, &rounds)
                })
            }),
        }))
    }

    /// What gives `operator` its value at the probe.
    pub fn attained_by(&'static self, operator: OperatorId) -> String {
        wording::attained_by(
            &self.extensions.read(),
            &self.names.get(),
            operator,
            &self.probe.get(),
        )
    }

    /// Why `operator` is not an extension, if it is not.
    pub fn miss(&'static self, operator: OperatorId) -> Option<String> {
        wording::miss(&self.extensions.read(), &self.names.get(), operator)
    }
}

use std::sync::Arc;

use leptos::prelude::*;

use super::Page;
use crate::analysis::{CuttingPlanes, Slice};
use crate::content::Wording;
use crate::document::{Camera, Document, View};
use crate::extension::{Domain, Extensions, OperatorId};
use crate::geometry::{Comparison, Point};
use crate::number::Notation;
use crate::plot::{self, Attention};
use crate::set_function::{Names, SetFunction};
use crate::state::{InForce, State};
use crate::ui::memo::{by_address, memo};

/// What follows from the document at once: everything on the slice, and nothing of the whole cube.
#[derive(Clone, Copy)]
pub struct Derived {
    pub(super) pictures: Signal<Arc<plot::Pictures>>,
    view: Signal<View>,
    pub g: Signal<SetFunction>,
    pub names: Signal<Names>,
    pub notation: Signal<Notation>,
    pub size: Signal<usize>,
    pub extensions: Signal<Arc<Extensions>>,
    pub wording: Signal<Arc<Wording>>,
    /// For words that give no value of g. It stays until a name or one of the pair's daggers changes.
    pub naming: Signal<Arc<Wording>>,
    pub pair: Signal<[OperatorId; 2]>,
    /// These three are of the cube, even while the pictures go beyond it.
    pub slice: Signal<Slice>,
    pub probe: Signal<Point>,
    /// The pair on the slice.
    pub comparison: Signal<Arc<Comparison>>,
    /// The cutting-plane steps taken so far, while their tab is open.
    pub run: Signal<Option<CuttingPlanes>>,
}

fn follow(page: Page) -> Signal<Arc<plot::Pictures>> {
    let attention = page.watch(|state| Attention {
        highlighted: state.screen.highlighted,
        piece: state.screen.pointed,
        corner: state.screen.corner,
        holds_scales: state.drag.holds_value,
    });
    let last = StoredValue::new(None::<Arc<plot::Pictures>>);
    by_address(move || {
        let document = Document {
            table: page.table().get(),
            operators: page.operators().get(),
            view: page.view().get(),
            // It enters only when a scene is laid out.
            camera: Camera::default(),
        };
        let extensions = page.peek(|state| state.in_force.extensions.clone());
        let next = plot::Pictures::after(
            last.get_value().as_deref(),
            document,
            extensions,
            attention.get(),
        );
        last.write_value().insert(next.into()).clone()
    })
}

fn naming(page: Page) -> Signal<Arc<Wording>> {
    page.follow(
        |State { in_force: InForce { document, view, extensions, .. }, .. }| {
            let Document { table, operators, .. } = document;
            let daggers = view.pair.map(|id| (id, extensions.miss(id).is_some()));
            (table.size(), table.names.clone(), table.notation(), operators.clone(), daggers)
        },
        |State {
             in_force: InForce { document: Document { table, .. }, extensions, .. }, ..
         }| {
            let (extensions, names) = (extensions.clone(), table.names.clone());
            Wording { extensions, names, notation: table.notation() }
        },
    )
}

impl Derived {
    /// What an edit of a value leaves alone is not derived from the pictures, which it does change.
    pub fn new(page: Page) -> Self {
        let (pictures, view) = (follow(page), page.view_in_force());
        let data = by_address(move || pictures.get().data.clone());
        Self {
            pictures,
            view,
            g: page.watch(|state| state.in_force.extensions.g().clone()),
            names: page.watch(|state| state.document().table.names.clone()),
            notation: page.watch(|state| state.document().table.notation()),
            size: page.select(View::size),
            extensions: by_address(move || data.get().extensions().clone()),
            wording: memo(move || Arc::new(data.get().wording.clone())),
            naming: naming(page),
            pair: memo(move || view.read().pair),
            slice: memo(move || view.read().place.slice().clone().within(Domain::Cube)),
            probe: page.select(|view| {
                view.place.probe().iter().map(|x| Domain::Cube.nearest(x)).collect()
            }),
            comparison: by_address(move || data.get().comparison_on_cube()),
            run: memo(move || pictures.get().run.clone()),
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

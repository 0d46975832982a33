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
use crate::ui::memo::{by_address, memo};

/// What follows from the document at once: everything on the slice, and nothing of the whole cube.
#[derive(Clone, Copy)]
pub struct Derived {
    /// The rest are its parts, for those that need not hear of every change.
    pub(super) pictures: Signal<Arc<plot::Pictures>>,
    pub g: Signal<SetFunction>,
    pub names: Signal<Names>,
    pub notation: Signal<Notation>,
    pub size: Signal<usize>,
    pub extensions: Signal<Arc<Extensions>>,
    pub wording: Signal<Arc<Wording>>,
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

impl Derived {
    pub fn new(page: Page) -> Self {
        let pictures = follow(page);
        let data = by_address(move || pictures.get().data.clone());
        let extensions = by_address(move || data.get().extensions().clone());
        Self {
            pictures,
            g: memo(move || extensions.get().g().clone()),
            names: memo(move || data.get().wording.names.clone()),
            notation: memo(move || data.get().wording.notation),
            size: page.select(View::size),
            extensions,
            wording: memo(move || Arc::new(data.get().wording.clone())),
            pair: memo(move || data.get().pair),
            slice: memo(move || data.get().slice.clone().within(Domain::Cube)),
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
        let pictures = self.pictures;
        memo(move || part(&pictures.get().document.view))
    }
}

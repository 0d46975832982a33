use leptos::prelude::*;

use crate::plot::{Palette, Scene, Xy};

/// A picture that the Export dialog offers, beside the three of the function.
#[derive(Clone, Copy)]
pub struct Exportable {
    /// Its group in the dialog. The files' names follow from it.
    pub name: &'static str,
    /// Its size in a paper, in CSS pixels.
    pub size: Xy,
    /// Nothing, while the picture is still being worked out.
    pub scene: Callback<(Xy, Palette), Option<Scene>>,
}

/// The further pictures that are on the screen.
#[derive(Clone, Copy, Default)]
pub struct Exportables(RwSignal<Vec<Exportable>>);

impl Exportables {
    pub fn get(self) -> Vec<Exportable> {
        self.0.get()
    }
}

impl Exportable {
    /// Offers the picture for as long as the calling component lives.
    pub fn offer(self) {
        let Exportables(list) = expect_context();
        list.write().push(self);
        on_cleanup(move || {
            list.update(|list| {
                let oldest = list.iter().position(|other| other.name == self.name);
                list.remove(oldest.expect("it was offered"));
            });
        });
    }
}

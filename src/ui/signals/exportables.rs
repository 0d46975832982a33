use kurbo::Size;
use leptos::prelude::*;

use crate::document::Control;
use crate::formats::figure::{Colours, FigureOptions};
use crate::plot::{Palette, Scene};

/// A picture that the Export dialog offers, beside the three of the function.
#[derive(Clone, Copy)]
pub struct Exportable {
    /// Its group in the dialog. The files' names follow from it.
    pub name: &'static str,
    /// Its size in a paper, in CSS pixels.
    pub size: Size,
    /// The control without which a step that chooses its controls leaves it out.
    pub control: Option<Control>,
    /// Nothing, while the picture is still being worked out.
    pub scene: Callback<(Size, Palette), Option<Scene>>,
    /// Its numbers, likewise.
    pub csv: Option<Callback<(), Option<String>>>,
}

/// How pictures are exported. The choices last from one opening of the dialog to the next.
#[derive(Clone, Copy, Default)]
pub struct ExportOptions {
    pub figure: RwSignal<FigureOptions>,
    /// Overrules those of `figure`. Until some are chosen, the page's own do.
    pub colours: RwSignal<Option<Colours>>,
}

/// The further pictures that are on the screen.
#[derive(Clone, Copy, Default)]
pub struct Exportables {
    list: RwSignal<Vec<Exportable>>,
    pub options: ExportOptions,
}

impl Exportables {
    pub fn get(self) -> Vec<Exportable> {
        self.list.get()
    }
}

impl Exportable {
    /// Offers the picture for as long as the calling component lives.
    pub fn offer(self) {
        let Exportables { list, .. } = expect_context();
        list.write().push(self);
        on_cleanup(move || {
            list.update(|list| {
                let oldest = list.iter().position(|other| other.name == self.name);
                list.remove(oldest.expect("it was offered"));
            });
        });
    }
}

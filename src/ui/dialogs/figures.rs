//! The Export dialog's choices for a figure, and its preview.

use leptos::prelude::*;

use crate::document::{Choice, Document, Picture, Tab};
use crate::formats::figure::{Colours, FigureKind, FigureOptions};
use crate::plot::{Figure, Palette, Scene, Typesetter};
use crate::ui::canvas::Canvas;
use crate::ui::memo::{memo, shared};
use crate::ui::signals::{Derived, Display, ExportOptions, Exportable, Exportables, Page};
use crate::ui::widgets::{Check, Segments, Select, labelled};

/// A picture that the dialog offers.
#[derive(Clone, Copy)]
pub enum Offered {
    /// One that is drawn from the document alone.
    Kind(FigureKind),
    Scene(Exportable),
}

impl Offered {
    pub fn name(self) -> &'static str {
        match self {
            Self::Kind(kind) => kind.label(),
            Self::Scene(picture) => picture.name,
        }
    }
}

/// Makes figures as the dialog's choices have them.
#[derive(Clone, Copy)]
pub struct Figures {
    document: Signal<Document>,
    choices: ExportOptions,
    options: Signal<FigureOptions>,
    has_function: Signal<bool>,
    derived: Derived,
    exportables: Exportables,
}

impl Figures {
    pub fn new() -> Self {
        let (derived, display, exportables): (Derived, Display, Exportables) =
            (expect_context(), expect_context(), expect_context());
        let choices = exportables.options;
        let options = memo(move || {
            let theme = if display.palette.get().is_dark { Colours::Dark } else { Colours::Light };
            FigureOptions {
                colours: choices.colours.get().unwrap_or(theme),
                ..choices.figure.get()
            }
        });
        let has_function = derived.select(|view| view.tab != Tab::Experiment);
        let document = expect_context::<Page>().watch(|state| state.document().clone());
        Self { document, choices, options, has_function, derived, exportables }
    }

    /// The function's three pictures, and those of the open tab.
    pub fn offered(self) -> Vec<Offered> {
        let mut offered = Vec::new();
        if self.has_function.get() {
            let layout = self.document.read().view.possible_layout();
            let kinds = Picture::all().map(|picture| FigureKind::of(picture, layout));
            offered.extend(
                kinds.filter(|kind| kind.exists_for(self.derived.size.get())).map(Offered::Kind),
            );
        }
        for picture in self.exportables.get() {
            let kind = FigureKind::all().find(|kind| kind.label() == picture.name);
            offered.push(kind.map_or(Offered::Scene(picture), Offered::Kind));
        }
        offered
    }

    pub fn csv(self, picture: Offered) -> Option<Callback<(), Option<String>>> {
        self.exportables.get().into_iter().find(|other| other.name == picture.name())?.csv
    }

    pub fn make(self, picture: Offered, typesetter: Typesetter) -> Result<Figure, String> {
        let (document, options) = (self.document.get(), self.options.get());
        match picture {
            Offered::Kind(kind) => {
                Figure::new(&document, kind, options, typesetter).map_err(|error| error.to_string())
            }
            Offered::Scene(Exportable { size, scene, .. }) => {
                Figure::of_scene(&document, size, options, |size, palette| {
                    scene.run((size, palette))
                })
                .ok_or_else(|| "the picture is still being worked out".into())
            }
        }
    }
}

#[component]
pub fn FigureChoices(figures: Figures) -> impl IntoView {
    let Figures { choices, options, has_function, .. } = figures;
    let check = move |label: &'static str, part: fn(&mut FigureOptions) -> &mut bool| {
        view! {
            <Check
                value=memo(move || *part(&mut options.get()))
                on_change=move |has| *part(&mut choices.figure.write()) = has
            >
                {label}
            </Check>
        }
    };
    view! {
        <div class="row export-options">
            <Segments
                name="Width"
                options=labelled()
                value=memo(move || options.get().width)
                on_change=move |width| choices.figure.write().width = width
            />
            <Segments
                name="Colours"
                options=labelled()
                value=memo(move || options.get().colours)
                on_change=move |colours| choices.colours.set(Some(colours))
            />
            <Show when=move || has_function.get()>
                {check("With the key", |options| &mut options.has_key)}
                {check("With the probe", |options| &mut options.has_probe)}
                {check("With hatching", |options| &mut options.has_hatching)}
            </Show>
        </div>
    }
}

/// One of the figures at its size on paper.
#[component]
pub fn FigurePreview(figures: Figures) -> impl IntoView {
    let names = memo(move || {
        figures
            .offered()
            .into_iter()
            .map(|picture| (picture.name(), picture.name().to_string()))
            .collect::<Vec<_>>()
    });
    let chosen = RwSignal::new(names.read_untracked().first().map_or("", |(name, _)| *name));
    let make = move |typesetter| {
        let offered = figures.offered();
        let picture = offered.iter().find(|picture| picture.name() == chosen.get());
        figures.make(*picture.or(offered.first())?, typesetter).ok()
    };
    let figure = shared(move || make(Typesetter::Viewer));
    let size = memo(move || (*figure.get()).as_ref().map(Figure::millimetres).unwrap_or_default());
    let measures =
        move || format!("{:.1} × {:.1} cm", size.get().width / 10.0, size.get().height / 10.0);
    let style = move || {
        format!("width: {0}mm; aspect-ratio: {0} / {1}", size.get().width, size.get().height)
    };
    let scene = move |size, palette: Palette| match &*figure.get() {
        Some(figure) => figure.scene.clone(),
        None => Scene::new(size, palette.paper),
    };
    view! {
        <Show when=move || figure.get().is_some()>
            <div class="row">
                <span class="caption" aria-hidden="true">"Preview"</span>
                <Select name="Figure to preview" options=names value=chosen on_change=move |name| chosen.set(name) />
                <span class="caption">{measures}</span>
            </div>
            <div class="figure-preview">
                <div style=style>
                    <Canvas test_id="figure-preview" description=memo(move || format!("The figure, {}", measures())) scene />
                </div>
            </div>
            <p class="remark" data-testid="latex-note">{move || make(Typesetter::PdfLatex)?.latex_note()}</p>
        </Show>
    }
}

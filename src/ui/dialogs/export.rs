use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::JsFuture;
use web_sys::Blob;

use super::figures::{FigureChoices, FigurePreview, Figures, Offered};
use super::share::Additions;
use crate::content::sharing::DOWNLOAD_IN_FRAME;
use crate::content::{Latex, LatexWriter, Supplements};
use crate::formats::{export, fragment};
use crate::plot::Typesetter;
use crate::state::{Dialog, State};
use crate::ui::browser::{files, host, worker};
use crate::ui::memo::memo;
use crate::ui::signals::{Derived, Page};
use crate::ui::widgets::{Button, Check, LatestNotice};
use crate::ui::{canvas, handle};

#[derive(Clone, Copy)]
enum File {
    Svg(Offered),
    Png(Offered),
    Tikz(Offered),
    Numbers(Offered, Callback<(), Option<String>>),
    Csv,
    Json,
    LatexTable,
    Report,
    Verdict,
    Theorem,
    Page,
}

impl File {
    /// The file's name, and the label of its button.
    fn names(self) -> (String, &'static str) {
        let stem = |picture: Offered| picture.name().to_lowercase().replace(' ', "-");
        match self {
            Self::Svg(picture) => (format!("{}.svg", stem(picture)), "SVG"),
            Self::Png(picture) => (format!("{}.png", stem(picture)), "PNG"),
            Self::Tikz(picture) => (format!("{}.tex", stem(picture)), "TikZ"),
            Self::Numbers(picture, _) => (format!("{}.csv", stem(picture)), "CSV"),
            Self::Csv => ("function.csv".into(), "CSV"),
            Self::Json => ("function.json".into(), "JSON"),
            Self::LatexTable => ("function.tex".into(), "LaTeX table"),
            Self::Report => ("report.json".into(), "Report as JSON"),
            Self::Verdict => ("verdict.tex".into(), "Verdict as LaTeX"),
            Self::Theorem => ("theorem.tex".into(), "Theorem as LaTeX"),
            Self::Page => ("convex-extensions.html".into(), "This page, as it is now"),
        }
    }
}

#[derive(Clone, Copy)]
struct Sources {
    page: Page,
    derived: Derived,
    figures: Figures,
    supplements: RwSignal<Supplements>,
}

impl Sources {
    async fn make(self, file: File) -> Result<Blob, JsValue> {
        let Self { page, derived, .. } = self;
        let (g, names) = (derived.g.get_untracked(), derived.names.get_untracked());
        let figure = |picture, typesetter| untrack(|| self.figures.make(picture, typesetter));
        files::text(&match file {
            File::Png(picture) => return canvas::png(&figure(picture, Typesetter::Viewer)?).await,
            File::Svg(picture) => figure(picture, Typesetter::Viewer)?.svg(),
            File::Tikz(picture) => figure(picture, Typesetter::PdfLatex)?.tikz(),
            File::Numbers(_, csv) => page.wait_in(Dialog::Export, || csv.run(())).await?,
            File::Csv => export::csv(&g, &names),
            File::Json => export::json(&g, &names),
            File::LatexTable => latex(page, Latex::Table).await?,
            File::Report => handle::report(page).await?,
            File::Verdict => latex(page, Latex::Verdict(self.supplements.get_untracked())).await?,
            File::Theorem => latex(page, Latex::Theorem).await?,
            File::Page => {
                JsFuture::from(host::standalone(&page.peek(State::shared_link).to_string()))
                    .await?
                    .as_string()
                    .ok_or("the page is not text")?
            }
        })
    }
}

/// Nothing is claimed of an operator whose rule is being mended.
async fn latex(page: Page, wanted: Latex) -> Result<String, JsValue> {
    let link = page.peek(|state| match state.in_force.broken_rule(&state.document().view.pair) {
        Some(cause) if wanted != Latex::Table => Err(cause.to_string()),
        _ => Ok(fragment::write(state.document())),
    });
    Ok(worker::ask::<LatexWriter>((link?, wanted)).await??)
}

#[component]
pub fn Exports() -> impl IntoView {
    let figures = Figures::new();
    let (page, supplements) = (expect_context(), RwSignal::new(Supplements::default()));
    let sources = Sources { page, derived: expect_context(), figures, supplements };
    let group = move |picture: Offered| {
        let mut files = vec![File::Svg(picture), File::Png(picture), File::Tikz(picture)];
        files.extend(figures.csv(picture).map(|csv| File::Numbers(picture, csv)));
        view! { <Group sources name=picture.name() files /> }
    };
    let proofs = RwSignal::new(vec![File::Verdict, File::Report]);
    spawn_local(async move {
        if latex(page, Latex::Theorem).await.is_ok() {
            proofs.try_update(|files| files.push(File::Theorem));
        }
    });
    let check = move |label: &'static str, part: fn(&mut Supplements) -> &mut bool| {
        view! {
            <Check
                value=memo(move || *part(&mut supplements.get()))
                on_change=move |has| *part(&mut supplements.write()) = has
            >
                {label}
            </Check>
        }
    };
    view! {
        <FigureChoices figures />
        {move || figures.offered().into_iter().map(group).collect_view()}
        <FigurePreview figures />
        <Group sources name="Function" files=vec![File::Csv, File::Json, File::LatexTable] />
        <Group sources name="Proofs" files=proofs />
        <div class="row export-options" role="group" aria-label="What the verdict adds">
            {check("Verdict near the corners too", |supplements| &mut supplements.corners)}
            {check("With volumes", |supplements| &mut supplements.volumes)}
        </div>
        <Group sources name="Whole app" files=vec![File::Page] />
        <Additions />
        <p class="caption">
            "The whole app is one HTML file that works without a network. Import reads the function's files and the report back, and opens the view of a figure."
        </p>
        {files::may_be_forbidden().then(|| view! { <p class="remark">{DOWNLOAD_IN_FRAME}</p> })}
        <LatestNotice />
    }
}

#[component]
fn Group(
    sources: Sources,
    name: &'static str,
    #[prop(into)] files: Signal<Vec<File>>,
) -> impl IntoView {
    view! {
        <div class="row export" role="group" aria-label=name>
            <span aria-hidden="true">{name}</span>
            {move || files.get().into_iter().map(|file| view! { <SaveButton sources file /> }).collect_view()}
        </div>
    }
}

#[component]
fn SaveButton(sources: Sources, file: File) -> impl IntoView {
    let (label, is_busy) = (file.names().1, RwSignal::new(false));
    let save = move || {
        is_busy.set(true);
        spawn_local(async move {
            let name = file.names().0;
            let saved = sources.make(file).await.and_then(|contents| files::save(&name, &contents));
            if let Err(error) = saved {
                let cause = host::describe(&error);
                sources.page.tell_error(format!(
                    "{name} could not be made: {}.",
                    cause.trim_end_matches('.')
                ));
            }
            is_busy.try_set(false);
        });
    };
    view! {
        <Button
            label=memo(move || if is_busy.get() { "Working…" } else { label }.to_string())
            on_press=save
            disabled=is_busy
        />
    }
}

use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::JsFuture;
use web_sys::Blob;

use super::figures::{FigureChoices, FigurePreview, Figures, Offered};
use super::share::Additions;
use crate::analysis::proof::Proof;
use crate::content::sharing::DOWNLOAD_IN_FRAME;
use crate::formats::export;
use crate::plot::Typesetter;
use crate::state::{Dialog, State};
use crate::ui::browser::{files, host};
use crate::ui::memo::memo;
use crate::ui::signals::{Answers, Derived, Page};
use crate::ui::widgets::{Button, LatestNotice};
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
    answers: Answers,
    figures: Figures,
}

impl Sources {
    async fn make(self, file: File) -> Result<Blob, JsValue> {
        let Self { page, derived, answers, .. } = self;
        let (g, names) = (derived.g.get_untracked(), derived.names.get_untracked());
        let figure = |picture, typesetter| untrack(|| self.figures.make(picture, typesetter));
        files::text(&match file {
            File::Png(picture) => return canvas::png(&figure(picture, Typesetter::Viewer)?).await,
            File::Svg(picture) => figure(picture, Typesetter::Viewer)?.svg(),
            File::Tikz(picture) => figure(picture, Typesetter::PdfLatex)?.tikz(),
            File::Numbers(_, csv) => page.wait_in(Dialog::Export, || csv.run(())).await?,
            File::Csv => export::csv(&g, &names),
            File::Json => export::json(&g, &names),
            File::LatexTable => export::latex_table(&g, &names),
            File::Report => handle::report(page).await?,
            File::Verdict => {
                let verdict = match untrack(|| answers.chosen_verdict()) {
                    Some(verdict) => verdict,
                    None => page.wait_in(Dialog::Export, || answers.chosen_verdict()).await?,
                };
                export::latex_verdict(
                    &derived.extensions.get_untracked(),
                    &names,
                    derived.pair.get_untracked(),
                    &verdict,
                )
            }
            File::Theorem => page.peek(theorem).ok_or("nothing is proved of this pair")?.to_latex(),
            File::Page => {
                JsFuture::from(host::standalone(&page.peek(State::shared_link).to_string()))
                    .await?
                    .as_string()
                    .ok_or("the page is not text")?
            }
        })
    }
}

fn theorem(state: &State) -> Option<Proof> {
    let document = state.document();
    if state.in_force.broken_rule(&document.view.pair).is_some() {
        None
    } else {
        document.theorem()
    }
}

#[component]
pub fn Exports() -> impl IntoView {
    let figures = Figures::new();
    let sources = Sources {
        page: expect_context(),
        derived: expect_context(),
        answers: expect_context(),
        figures,
    };
    let group = move |picture: Offered| {
        let mut files = vec![File::Svg(picture), File::Png(picture), File::Tikz(picture)];
        files.extend(figures.csv(picture).map(|csv| File::Numbers(picture, csv)));
        view! { <Group sources name=picture.name() files /> }
    };
    let mut proofs = vec![File::Verdict, File::Report];
    if sources.page.peek(theorem).is_some() {
        proofs.insert(1, File::Theorem);
    }
    view! {
        <FigureChoices figures />
        {move || figures.offered().into_iter().map(group).collect_view()}
        <FigurePreview figures />
        <Group sources name="Function" files=vec![File::Csv, File::Json, File::LatexTable] />
        <Group sources name="Proofs" files=proofs />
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
fn Group(sources: Sources, name: &'static str, files: Vec<File>) -> impl IntoView {
    view! {
        <div class="row export" role="group" aria-label=name>
            <span aria-hidden="true">{name}</span>
            {files.into_iter().map(|file| view! { <SaveButton sources file /> }).collect_view()}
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
                sources.page.tell_error(format!("{name} could not be made: {cause}."));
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

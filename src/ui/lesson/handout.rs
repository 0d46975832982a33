//! Makes a handout by drawing each step behind the dialog, so that it has the page's own pictures.

use std::sync::Arc;

use leptos::prelude::*;
use wasm_bindgen::JsValue;

use crate::document::{Choice, Control, Layout, Picture, Tab};
use crate::formats::handout::{Figure, Shown, html};
use crate::formats::link::LinkedLesson;
use crate::formats::markup::Typeset;
use crate::plot::{Palette, svg};
use crate::state::{Dialog, Message};
use crate::text::Phrase;
use crate::ui::browser::find;
use crate::ui::figures::locator::lattice;
use crate::ui::figures::loss::loss_sentence;
use crate::ui::signals::{Answers, Derived, Exportable, Exportables, Page, Pictures};

#[derive(Clone, Copy)]
pub struct Handout {
    page: Page,
    derived: Derived,
    answers: Answers,
    pictures: Pictures,
    exportables: Exportables,
    of_losses: Signal<Option<Phrase>>,
}

impl Handout {
    pub fn new() -> Self {
        Self {
            page: expect_context(),
            derived: expect_context(),
            answers: expect_context(),
            pictures: expect_context(),
            exportables: expect_context(),
            of_losses: loss_sentence(),
        }
    }

    /// The handout as HTML. The page is left as it was.
    pub async fn make(self, lesson: &LinkedLesson) -> Result<String, JsValue> {
        let shown = self.visit_steps(lesson).await;
        self.page.send(Message::Rehearse(None));
        let (shown, typeset) = shown?;
        Ok(html(lesson, &shown, &typeset))
    }

    async fn visit_steps(
        self,
        lesson: &LinkedLesson,
    ) -> Result<(Vec<Shown>, Arc<Typeset>), JsValue> {
        let mut shown = Vec::new();
        for step in lesson.ids() {
            self.page.send(Message::Rehearse(Some((lesson.clone(), step))));
            shown.push(self.page.wait_in(Dialog::Lesson, || self.shown()).await?);
        }
        let typeset = || self.page.peek(|state| state.jobs.typesetting.typeset());
        Ok((shown, self.page.wait_in(Dialog::Lesson, typeset).await?))
    }

    /// What the step shows, once nothing is being worked out.
    fn shown(self) -> Option<Shown> {
        let (done, wanted) = self.answers.progress();
        if done < wanted || find("[aria-busy=true]").is_some() {
            return None;
        }
        Some(Shown { figures: self.figures()?, verdicts: self.verdicts() })
    }

    /// The verdict on the pair, and the prover's if its tab is open.
    fn verdicts(self) -> Vec<String> {
        if self.page.view().read().tab == Tab::Experiment {
            return Vec::new();
        }
        let (wording, pair) = (self.derived.wording.get(), self.derived.pair.get());
        let undefined =
            self.page.view().read().pair.into_iter().filter_map(|id| wording.undefined(id));
        let verdict = match self.pictures.layout.get() {
            Layout::Loss => self.of_losses.get(),
            _ => self.answers.chosen_gaps().map(|gaps| wording.verdict(pair, &gaps)),
        };
        let explanation = self.page.peek(|state| state.jobs.proving.claim.explanation.clone());
        let ruling = explanation.map(|explanation| explanation.summary().to_string());
        undefined.chain(verdict.map(|said| said.to_string())).chain(ruling).collect()
    }

    fn figures(self) -> Option<Vec<Figure>> {
        let has_function = self.page.view().read().tab != Tab::Experiment;
        let pictures = if has_function { self.pictures.visible.get() } else { Vec::new() };
        let chosen = self.page.peek(|state| Some(state.shown_step()?.step().controls.clone()))?;
        let is_wanted = |picture: &Exportable| {
            picture.control.zip(chosen.as_ref()).is_none_or(|(own, chosen)| chosen.contains(&own))
        };
        let further = self.exportables.get().into_iter().filter(is_wanted);
        let has_locator = chosen.iter().flatten().any(|&control| control == Control::Locator);
        let figures = pictures.into_iter().map(|picture| self.figure(picture));
        let locator = has_locator.then(|| self.locator());
        Some(figures.chain(locator).chain(further.filter_map(further_figure)).collect())
    }

    fn locator(self) -> Figure {
        let locator = lattice(self.derived, self.answers.corners().unwrap_or_default());
        let probe = self.derived.probe.get();
        let scene = locator.scene((360.0, 320.0).into(), Some(&probe), None, &Palette::LIGHT);
        Figure { svg: svg(&scene), caption: "Locator", description: locator.description() }
    }

    fn figure(self, picture: Picture) -> Figure {
        let size = if picture == Picture::Surfaces { (480.0, 360.0) } else { (420.0, 320.0) };
        Figure {
            svg: svg(&self.pictures.scene(picture, size.into(), &Palette::LIGHT)),
            caption: picture.label(),
            description: self.pictures.description(picture).get(),
        }
    }
}

fn further_figure(Exportable { name, size, scene, .. }: Exportable) -> Option<Figure> {
    Some(Figure {
        svg: svg(&scene.run((size, Palette::LIGHT))?),
        caption: name,
        description: name.into(),
    })
}

//! Makes a handout by drawing each step behind the dialog, so that it has the page's own pictures.

use std::time::Duration;

use js_sys::Promise;
use leptos::prelude::*;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::JsFuture;

use crate::document::{Control, Picture, Tab};
use crate::formats::handout::{Figure, html};
use crate::formats::link::LinkedLesson;
use crate::plot::{Locator, Palette, svg};
use crate::state::{Dialog, Message};
use crate::ui::signals::{Answers, Derived, Exportable, Exportables, Page, Pictures};

/// How often a step is asked whether its pictures are ready.
const PACE: Duration = Duration::from_millis(40);

#[derive(Clone, Copy)]
pub struct Handout {
    page: Page,
    derived: Derived,
    answers: Answers,
    pictures: Pictures,
    exportables: Exportables,
}

async fn pause() {
    let timer = Promise::new(&mut |done, _| set_timeout(move || _ = done.call0(&done), PACE));
    let _ = JsFuture::from(timer).await;
}

impl Handout {
    pub fn new() -> Self {
        Self {
            page: expect_context(),
            derived: expect_context(),
            answers: expect_context(),
            pictures: expect_context(),
            exportables: expect_context(),
        }
    }

    /// The handout as HTML. The page is left as it was.
    pub async fn make(self, lesson: &LinkedLesson) -> Result<String, JsValue> {
        let figures = self.visit_steps(lesson).await;
        self.page.send(Message::Rehearse(None));
        Ok(html(lesson, &figures?))
    }

    async fn visit_steps(self, lesson: &LinkedLesson) -> Result<Vec<Vec<Figure>>, JsValue> {
        let mut figures = Vec::new();
        for step in lesson.ids() {
            self.page.send(Message::Rehearse(Some((lesson.clone(), step))));
            figures.push(self.wait_for_figures().await?);
        }
        Ok(figures)
    }

    async fn wait_for_figures(self) -> Result<Vec<Figure>, JsValue> {
        loop {
            pause().await;
            if self.page.peek(|state| state.dialog) != Some(Dialog::Lesson) {
                return Err("the dialog was closed before the handout was ready".into());
            }
            if let Some(figures) = untrack(|| self.figures()) {
                return Ok(figures);
            }
        }
    }

    /// The pictures that the step shows, once nothing is being worked out.
    fn figures(self) -> Option<Vec<Figure>> {
        let (done, wanted) = self.answers.progress();
        if done < wanted || matches!(document().query_selector("[aria-busy=true]"), Ok(Some(_))) {
            return None;
        }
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
        let Derived { slice, names, probe, .. } = self.derived;
        let locator = Locator::new(slice.get(), names.get());
        let scene = locator.scene((360.0, 320.0).into(), Some(&probe.get()), None, &Palette::LIGHT);
        Figure { svg: svg(&scene), description: locator.description() }
    }

    fn figure(self, picture: Picture) -> Figure {
        let size = if picture == Picture::Surfaces { (480.0, 360.0) } else { (420.0, 320.0) };
        Figure {
            svg: svg(&self.pictures.scene(picture, size.into(), &Palette::LIGHT)),
            description: self.pictures.description(picture),
        }
    }
}

fn further_figure(Exportable { name, size, scene, .. }: Exportable) -> Option<Figure> {
    Some(Figure { svg: svg(&scene.run((size, Palette::LIGHT))?), description: name.into() })
}

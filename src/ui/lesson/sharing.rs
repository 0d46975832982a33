//! The ways in which a lesson travels.

use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::JsFuture;

use super::handout::Handout;
use crate::content::sharing::DOWNLOAD_IN_FRAME;
use crate::formats::lesson;
use crate::formats::link::{Bookmark, LinkedLesson};
use crate::state::{LessonEdit, Message};
use crate::ui::browser::{address, files, host};
use crate::ui::memo::memo;
use crate::ui::signals::Page;
use crate::ui::widgets::Button;

#[derive(Clone, Copy, PartialEq)]
enum Way {
    Link,
    Json,
    Page,
    Handout,
}

impl Way {
    fn label(self) -> &'static str {
        match self {
            Self::Link => "Copy its link",
            Self::Json => "JSON file",
            Self::Page => "One-file app",
            Self::Handout => "Handout to print",
        }
    }

    /// Hands the lesson over, and says what was done.
    async fn send(self, lesson: LinkedLesson, handout: Handout) -> Result<String, JsValue> {
        let link = Bookmark::Step(lesson.clone(), 0).fragment();
        let (name, contents) = match self {
            Self::Link => {
                JsFuture::from(host::copy(&address::to_hand_over(&link))).await?;
                return Ok("The link is copied.".into());
            }
            Self::Json => ("lesson.json", lesson::pretty(&lesson)),
            Self::Page => {
                let page = JsFuture::from(host::standalone(&link)).await?;
                ("lesson.html", page.as_string().expect("the host gives the page as text"))
            }
            Self::Handout => ("handout.html", handout.make(&lesson).await?),
        };
        files::save(name, &files::text(&contents)?)?;
        Ok(if files::may_be_forbidden() {
            DOWNLOAD_IN_FRAME.into()
        } else {
            format!("Saved as {name}.")
        })
    }
}

/// `lesson` has at least one step.
#[component]
pub fn Sharing(lesson: Signal<LinkedLesson>) -> impl IntoView {
    let (page, handout) = (expect_context::<Page>(), Handout::new());
    let (busy, status) = (RwSignal::new(None), RwSignal::new(None));
    let send = move |way: Way| {
        busy.set(Some(way));
        let sending = way.send(lesson.get_untracked(), handout);
        spawn_local(async move {
            let outcome = sending.await.map_err(|error| {
                page.tell_error(format!("“{}” failed: {}.", way.label(), host::describe(&error)));
            });
            let is_own =
                lesson.try_get_untracked() == Some(page.peek(|state| state.writing.lesson.clone()));
            if is_own && outcome.is_ok() && way != Way::Handout {
                page.send(Message::Lesson(LessonEdit::Copied));
            }
            status.try_set(outcome.ok());
            busy.try_set(None);
        });
    };
    let button = move |way: Way| {
        let label = move || if busy.get() == Some(way) { "Working…" } else { way.label() };
        view! {
            <Button
                label=memo(move || label().to_string())
                class="link"
                on_press=move || send(way)
                disabled=memo(move || busy.read().is_some())
            />
        }
    };
    view! {
        <div class="row sharing">
            {[Way::Link, Way::Json, Way::Page, Way::Handout].map(button)}
            <span class="caption" role="status">{status}</span>
        </div>
    }
}

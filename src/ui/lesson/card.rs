//! What stands above the pictures while a lesson is open or the page is presented.

use leptos::prelude::*;

use super::Slide;
use super::bounds::Bounds;
use super::editor::add_this_view;
use super::goal::{GoalLine, SheetLine};
use super::text::{StepText, add_fonts};
use crate::content::tour::BuiltIn;
use crate::document::Control;
use crate::state::{Dialog, LessonEdit, Message, ScreenChange, Sheet, Source};
use crate::text::counted;
use crate::ui::memo::memo;
use crate::ui::signals::Page;
use crate::ui::widgets::Button;

#[component]
pub fn LessonBar(slide: Slide) -> impl IntoView {
    let page: Page = expect_context();
    add_fonts(page);
    let is_playing = page.watch(|state| state.playing.is_some());
    let is_presenting = page.watch(|state| state.screen.is_presenting);
    let is_writing = page.watch(|state| {
        state.writing.has_bar()
            && !state.screen.is_presenting
            && !state.screen.is_embedded
            && state.dialog != Some(Dialog::Lesson)
    });
    view! {
        <Show when=move || is_playing.get()>
            <StepCard slide />
        </Show>
        <Show when=move || !is_playing.get() && is_writing.get()>
            <WritingBar />
        </Show>
        <Show when=move || !is_playing.get() && is_presenting.get()>
            <div class="row presenter" role="toolbar" aria-label="Presentation">
                <SlideButtons slide />
            </div>
        </Show>
    }
}

/// A part of the lesson that plays. The card outlives that for a moment, and then gets the default.
fn watch<T>(part: fn(&Sheet) -> T) -> Signal<T>
where
    T: Clone + Default + PartialEq + Send + Sync + 'static,
{
    expect_context::<Page>()
        .watch(move |state| state.playing.as_ref().map(part).unwrap_or_default())
}

#[component]
fn StepCard(slide: Slide) -> impl IntoView {
    let title = watch(|playing| playing.lesson.title().to_string());
    let heading =
        watch(|playing| playing.step().heading(playing.index(), playing.lesson.steps.len()));
    let text = watch(|playing| playing.step().text.clone());
    let is_tour = watch(|playing| matches!(playing.source, Source::BuiltIn(_)));
    let step = NodeRef::<leptos::html::Div>::new();
    Effect::watch(
        move || heading.track(),
        move |_, _, _| step.get_untracked().map(|step| step.set_scroll_top(0)),
        false,
    );
    view! {
        <section class="lesson" aria-label=title>
            <h2 aria-live="polite">{heading}</h2>
            <div class="step" node_ref=step tabindex="0" aria-live="polite" data-testid=move || is_tour.get().then_some("tour-text")>
                <StepText text test_id="lesson-text" />
            </div>
            <div class="task">
                <GoalLine />
                <StepHint />
            </div>
            <SheetLine />
            <Show when=move || slide.has(Control::Bound)>
                <Bounds />
            </Show>
            <Navigation slide />
        </section>
    }
}

#[component]
fn StepHint() -> impl IntoView {
    let hint = watch(|playing| playing.step().hint.clone());
    // Keyed, so that the next step's hint is a new element and starts folded.
    view! {
        <For each=move || Some(hint.get()).filter(|hint| !hint.is_empty()) key=String::clone let:hint>
            <details class="step-hint">
                <summary>"Hint"</summary>
                <StepText text=hint test_id="hint-text" />
            </details>
        </For>
    }
}

#[component]
fn Navigation(slide: Slide) -> impl IntoView {
    let page: Page = expect_context();
    let is_tour = watch(|playing| playing.source == Source::BuiltIn(BuiltIn::Tour));
    let can_leave = page.watch(|state| !state.screen.is_presenting && !state.screen.is_embedded);
    let is_last = watch(|playing| playing.index() + 1 == playing.lesson.steps.len());
    let finishes = move || is_last.get() && can_leave.get();
    let next =
        move || page.send(if untrack(finishes) { Message::LeaveLesson } else { Message::Step(1) });
    let leave_label =
        move || String::from(if is_tour.get() { "Leave the tour" } else { "Leave the lesson" });
    // The step's text may then speak of other numbers than the pictures show.
    let is_changed = page.watch(|state| {
        state
            .shown_step()
            .is_some_and(|playing| !playing.step().document.has_same_work(state.document()))
    });
    view! {
        <nav class="row" aria-label="Steps">
            <Show when=move || is_changed.get()>
                <Button label="Reset" name="Reset this step" class="link" on_press=move || page.send(Message::ResetStep) />
            </Show>
            <SlideButtons slide />
            <Show when=move || can_leave.get()>
                <Button label=memo(leave_label) class="quiet leave" on_press=move || page.send(Message::LeaveLesson) />
            </Show>
            <Show when=move || is_tour.get() && is_last.get()>
                <Button label="Go further" class="further" on_press=move || page.send(Message::Play(Source::BuiltIn(BuiltIn::Further), None)) />
            </Show>
            <Button label="Back" on_press=move || page.send(Message::Step(-1)) disabled=watch(|playing| playing.index() == 0) />
            <Button
                label=memo(move || String::from(if finishes() { "Finish" } else { "Next" }))
                class="primary"
                on_press=next
                ignores_repeats=is_last
                disabled=memo(move || is_last.get() && !can_leave.get())
            />
        </nav>
    }
}

#[component]
fn SlideButtons(slide: Slide) -> impl IntoView {
    let page: Page = expect_context();
    let label = page.watch(|state| {
        String::from(if state.screen.shows_everything { "Fewer controls" } else { "All controls" })
    });
    let (is_embedded, is_presenting) = (
        page.watch(|state| state.screen.is_embedded),
        page.watch(|state| state.screen.is_presenting),
    );
    view! {
        <Show when=move || slide.is_possible.get() && !is_embedded.get()>
            <span class="row all-controls">
                <Button label class="quiet" on_press=move || page.send(Message::Screen(ScreenChange::ToggleControls)) />
                <kbd class="wide-only" aria-hidden="true">"C"</kbd>
            </span>
        </Show>
        <Show when=move || is_presenting.get()>
            <Button label="QR code" class="quiet wide-only" on_press=move || page.open(Dialog::CodeForAudience) />
            <Button label="Stop presenting" class="quiet" on_press=move || page.send(Message::Present(false)) />
        </Show>
    }
}

/// The user's own lesson, between two visits to the editor.
#[component]
fn WritingBar() -> impl IntoView {
    let page: Page = expect_context();
    let count = page.watch(|state| counted(state.writing.lesson.steps.len(), "step"));
    view! {
        <section class="row draft" aria-label="Your lesson">
            <h2>{page.watch(|state| state.writing.lesson.title().to_string())}</h2>
            <span class="caption">{count}</span>
            <Button label="Add this view" class="primary" on_press=move || add_this_view(page) />
            <Button label="Edit" on_press=move || page.open(Dialog::Lesson) />
            <Button label="Play" name="Play your lesson" on_press=move || page.send(Message::Play(Source::Own, None)) />
            <Button label="×" name="Put the lesson away" class="quiet push" on_press=move || page.send(Message::Lesson(LessonEdit::PutAway)) />
        </section>
    }
}

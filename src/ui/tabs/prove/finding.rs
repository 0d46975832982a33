use leptos::prelude::*;

use crate::analysis::proof::Class;
use crate::content::proof::Finding;
use crate::state::Message;
use crate::state::proving::{Inquiry, Surveyed};
use crate::ui::memo::memo;
use crate::ui::signals::Page;

/// Shows what became of a claim, and leads to its proof or its counterexample.
#[component]
pub fn FindingButton(
    surveyed: Signal<Surveyed>,
    /// The class that goes without saying. A proof for another is marked.
    #[prop(optional)]
    assumed: Option<Class>,
) -> impl IntoView {
    let page: Page = expect_context();
    let look = memo(move || match surveyed.get() {
        Surveyed { class, finding: Finding::Proved, .. }
            if assumed.is_some_and(|it| it != class) =>
        {
            ("(✓)".into(), format!("proved for {class} functions"))
        }
        Surveyed { finding, .. } => (finding.sign(), finding.meaning()),
    });
    let name = move || {
        format!("{}: {}", surveyed.read().statement.phrase(&page.operators().read()), look.get().1)
    };
    let open = move |_| {
        let Surveyed { statement, class, .. } = surveyed.get_untracked();
        page.send(Message::Proving(Inquiry::Open(statement, class)));
    };
    view! {
        <button
            type="button"
            class="finding"
            class:holds=move || surveyed.read().finding == Finding::Proved
            aria-label=name
            title=name
            on:click=open
        >
            {move || look.get().0}
        </button>
    }
}

//! An operator's pieces at the probe: the table that its proof by hand has too.

use leptos::prelude::*;

use crate::content::{PieceRow, PieceTable};
use crate::extension::OperatorId;
use crate::state::{Message, ScreenChange, ViewChange};
use crate::text::Phrase;
use crate::ui::memo::memo;
use crate::ui::signals::{Derived, Page};
use crate::ui::widgets::{Button, said};

/// With more rows than this, only those that win are shown at first.
const UNFOLDED: usize = 5;

#[component]
pub fn Pieces(operator: OperatorId) -> impl IntoView {
    let (page, derived): (Page, Derived) = (expect_context(), expect_context());
    on_cleanup(move || page.send(Message::Screen(ScreenChange::Point(None))));
    // The panel can outlive its operator for a moment.
    let wording =
        move || Some(derived.wording.get()).filter(|it| it.extensions.is_defined(operator));
    let tables = memo(move || {
        wording().map_or_else(Vec::new, |it| it.piece_tables(operator, &derived.probe.read()))
    });
    let count = memo(move || tables.read().iter().map(|table| table.rows.len()).sum::<usize>());
    let shows_all = RwSignal::new(false);
    let listed = move || {
        let mut tables = tables.get();
        if !shows_all.get() && count.get() > UNFOLDED {
            tables.iter_mut().for_each(|table| table.rows.retain(|row| row.wins));
            tables.retain(|table| !table.rows.is_empty());
        }
        tables.into_iter().map(|own| table(page, operator, own)).collect_view()
    };
    let summary = move || {
        let (wording, probe) = (wording()?, derived.probe.get());
        Some(format!(
            "At {} it is exactly {}, from {}. Its plane gives",
            probe.written(wording.notation),
            wording.notation.exact(&wording.extensions[operator].at(&probe)),
            wording.attained_by(operator, &probe)
        ))
    };
    let sum = move || wording().map(|it| it.winning_sum(operator, &derived.probe.read()).html());
    let compare =
        move || page.change_view(ViewChange::Contrast(Some(derived.probe.get_untracked())));
    view! {
        <p data-testid="attained">{summary} " " <span inner_html=sum />"."</p>
        <p class="remark">{move || derived.wording.read().miss(operator)}</p>
        <div class="scrolls" data-testid="pieces">{listed}</div>
        <Show when=move || { count.get() > UNFOLDED }>
            <button
                type="button"
                class="fold"
                aria-expanded=move || shows_all.get().to_string()
                on:click=move |_| shows_all.update(|shows| *shows ^= true)
            >
                {move || format!("All {} rows", count.get())}
            </button>
        </Show>
        <Show when=move || derived.pair.read().contains(&operator)>
            <Button label="Why is one of the pair higher here?" class="link" on_press=compare />
        </Show>
    }
}

fn cells(tag: &str, cells: &[Phrase]) -> String {
    cells.iter().map(|cell| format!("<{tag}>{}</{tag}>", cell.html())).collect()
}

/// Pointing at a row draws its plane.
fn table(page: Page, operator: OperatorId, table: PieceTable) -> impl IntoView {
    let row = move |PieceRow { piece, cells: own, wins }| {
        let point = move |is_on: bool| {
            page.send(Message::Screen(ScreenChange::Point(is_on.then_some((operator, piece)))))
        };
        view! {
            <tr
                tabindex="0"
                class:winner=wins
                aria-current=wins.then_some("true")
                inner_html=cells("td", &own)
                on:pointerenter=move |_| point(true)
                on:pointerleave=move |_| point(false)
                on:focus=move |_| point(true)
                on:blur=move |_| point(false)
            />
        }
    };
    view! {
        <table class="grid planes">
            <caption class="caption">{said(&table.caption)}</caption>
            <thead><tr inner_html=cells("th", &table.head) /></thead>
            <tbody>{table.rows.into_iter().map(row).collect_view()}</tbody>
        </table>
    }
}

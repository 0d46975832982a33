//! The first rows of the user's table, with the controls that change how it is read.

use std::ops::Range;

use leptos::prelude::*;

use super::inbox::Inbox;
use crate::formats::points::{Layout, Part, Preview, PreviewRow, Remedy, Role};
use crate::number::DecimalMark;
use crate::ui::memo::memo;
use crate::ui::widgets::{Button, Check, Segments, Select};

/// A wider table shows this many of its columns at a time.
const MOST_COLUMNS: usize = 32;
const ROLES: [(Role, &str); 3] =
    [(Role::Coordinate, "coordinate"), (Role::Label, "label"), (Role::LeftOut, "left out")];

#[component]
pub fn TableReading() -> impl IntoView {
    let inbox: Inbox = expect_context();
    let preview = memo(move || inbox.upload.read().as_ref()?.preview.clone());
    let remedy = memo(move || inbox.upload.read().as_ref()?.refusal.as_ref()?.remedy());
    let layout =
        memo(move || inbox.upload.get().map(|upload| upload.layout.clone()).unwrap_or_default());
    let is_refused =
        memo(move || inbox.upload.get().is_some_and(|upload| upload.refusal.is_some()));
    let summary = move || {
        let name = inbox.upload.get()?.name.clone();
        Some(match remedy.get() {
            _ if !is_refused.get() => format!("{name}, as it is read"),
            Some(Remedy::SkipGaps) => format!("{name} is not loaded: a row has a gap"),
            Some(Remedy::FirstRowOrRoles) => {
                format!("{name} is not loaded: try another first row, or another role")
            }
            Some(Remedy::NameLabels) => format!("{name} is not loaded: settle each column’s role"),
            Some(Remedy::DecimalMark) => format!("{name} is not loaded: choose its decimal mark"),
            Some(Remedy::NameCoordinates) | None => format!("{name} is not loaded"),
        })
    };
    // Each new reading opens it again, if the user has folded it.
    let details = NodeRef::<leptos::html::Details>::new();
    Effect::new(move || {
        inbox.upload.track();
        details.get().inspect(|details| details.set_open(true));
    });

    let on_first_row = move |event| {
        let first_row = event_target_value(&event).parse().ok();
        inbox.read_as(Layout { first_row, has_header: None, ..layout.get_untracked() });
    };
    let first_row = move || {
        let found = preview.read().as_ref().map(|preview| preview.first_row);
        found.or(layout.read().first_row).map(|row| row.to_string()).unwrap_or_default()
    };
    let may_keep_roles = move || {
        matches!(remedy.get(), Some(Remedy::NameCoordinates | Remedy::NameLabels))
            && preview.get().is_some_and(|preview| preview.roles.contains(&Role::Coordinate))
    };
    let marks = || {
        vec![
            (Some(DecimalMark::Point), "Decimal point".into()),
            (Some(DecimalMark::Comma), "Decimal comma".into()),
        ]
    };
    let keep_roles = move || {
        if let Some(preview) = preview.get_untracked() {
            inbox.read_as(preview.with_role(layout.get_untracked(), 0, preview.roles[0]));
        }
    };
    view! {
        <details class="table-reading aside" class:refused=is_refused node_ref=details data-testid="points-preview">
            <summary>{summary}</summary>
            <div class="row">
                <label class="row">
                    "First row"
                    <input type="number" min="1" prop:value=first_row on:change=on_first_row />
                </label>
                <Select
                    name="What the first row is"
                    options=vec![(true, "is a header".into()), (false, "is a point".into())]
                    value=memo(move || preview.read().as_ref().is_some_and(|preview| preview.has_header))
                    on_change=move |is_header| inbox.read_as(Layout { has_header: Some(is_header), ..layout.get_untracked() })
                />
                <Show when=move || layout.read().skips_gaps || remedy.get() == Some(Remedy::SkipGaps)>
                    <Check
                        value=memo(move || layout.read().skips_gaps)
                        on_change=move |skips_gaps| inbox.read_as(Layout { skips_gaps, ..layout.get_untracked() })
                    >
                        "Leave out rows with gaps"
                    </Check>
                </Show>
                <Show when=move || layout.read().mark.is_some() || remedy.get() == Some(Remedy::DecimalMark)>
                    <Segments
                        name="Decimal mark"
                        options=marks()
                        value=memo(move || layout.read().mark)
                        on_change=move |mark| inbox.read_as(Layout { mark, ..layout.get_untracked() })
                    />
                </Show>
                <Show when=may_keep_roles>
                    <Button label="Take these roles" on_press=keep_roles />
                </Show>
            </div>
            <Show when=move || preview.read().is_some()>
                <FirstRows preview layout />
            </Show>
        </details>
    }
}

#[component]
fn FirstRows(preview: Signal<Option<Preview>>, layout: Signal<Layout>) -> impl IntoView {
    let inbox: Inbox = expect_context();
    let width = memo(move || preview.read().as_ref().map_or(0, |preview| preview.roles.len()));
    let page_start = RwSignal::new(0);
    let pages = memo(move || {
        let page = |start| {
            (start, format!("Columns {} to {}", start + 1, width.get().min(start + MOST_COLUMNS)))
        };
        (0..width.get()).step_by(MOST_COLUMNS).map(page).collect::<Vec<_>>()
    });
    // The menus are made anew only for other columns, so that one keeps the focus when it changes.
    let columns = memo(move || {
        let start = Some(page_start.get()).filter(|&start| start < width.get()).unwrap_or(0);
        start..width.get().min(start + MOST_COLUMNS)
    });
    let menu = move |column: usize| {
        let role = memo(move || {
            match preview.read().as_ref().and_then(|preview| preview.roles.get(column)) {
                Some(Role::Empty) | None => Role::LeftOut,
                Some(&role) => role,
            }
        });
        let on_change = move |role| {
            if let Some(preview) = preview.get_untracked() {
                inbox.read_as(preview.with_role(layout.get_untracked(), column, role));
            }
        };
        let options = ROLES.map(|(role, label)| (role, label.into())).to_vec();
        view! {
            <th scope="col">
                {column + 1}" "
                <Select name=format!("Role of column {}", column + 1) options value=role on_change />
            </th>
        }
    };
    let rows = move || {
        let preview = preview.get()?;
        Some(preview.rows.iter().map(|row| row_view(&preview, row, columns.get())).collect_view())
    };
    view! {
        <Show when=move || { width.get() > MOST_COLUMNS }>
            <Select name="Columns shown" options=pages value=page_start on_change=move |start| page_start.set(start) />
        </Show>
        <div class="first-rows" role="group" aria-label="The first rows" tabindex="0">
            <table>
                <thead>
                    <tr>
                        <th scope="col">"Row"</th>
                        {move || columns.get().map(menu).collect_view()}
                    </tr>
                </thead>
                <tbody>{rows}</tbody>
            </table>
        </div>
    }
}

fn row_view(preview: &Preview, row: &PreviewRow, columns: Range<usize>) -> impl IntoView + use<> {
    let (part, span) = match row.part {
        Part::Above => ("above", columns.len()),
        Part::Header => ("header", 1),
        Part::Point => ("point", 1),
        Part::Refused => ("refused", 1),
    };
    let cell = |(text, column): (&String, usize)| {
        let role = match preview.roles[column] {
            Role::Coordinate => "coordinate",
            Role::Label => "label",
            Role::LeftOut | Role::Empty => "left-out",
        };
        view! { <td data-role=role colspan=span>{text.clone()}</td> }
    };
    let hidden = if row.part == Part::Above { 0 } else { columns.start };
    view! {
        <tr data-part=part>
            <th scope="row">{row.number}</th>
            {row.cells.iter().skip(hidden).zip(columns).map(cell).collect_view()}
        </tr>
    }
}

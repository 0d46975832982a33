use leptos::prelude::*;

use super::{Button, NumberField, Slider};
use crate::document::{Along, Document, Tab};
use crate::extension::OperatorId;
use crate::formula::Setting;
use crate::state::{Edit, Field, ViewChange};
use crate::ui::memo::memo;
use crate::ui::signals::Page;

/// The operator in whose editor a parameter's slider stands. Otherwise it is beside the table.
fn home(Document { table, operators, view, .. }: &Document, name: &str) -> Option<OperatorId> {
    let open = view.explained?;
    let is_in_rules = operators.get(open)?.slopes()?.uses_parameter(name);
    (view.tab == Tab::Explore && is_in_rules && !table.uses_parameter(name)).then_some(open)
}

#[component]
pub fn ParameterSliders(
    /// The operator whose editor this is in.
    #[prop(optional)]
    editor: Option<OperatorId>,
) -> impl IntoView {
    let page: Page = expect_context();
    let names = page.watch(move |state| {
        let document = state.document();
        let names = document.table.parameters.iter().map(|parameter| parameter.name.clone());
        names.enumerate().filter(|(_, name)| home(document, name) == editor).collect::<Vec<_>>()
    });
    let row = |(index, name)| view! { <Row index name /> };
    view! {
        <Show when=move || !names.read().is_empty()>
            <div class="parameters fields">
                {move || names.get().into_iter().map(row).collect_view()}
            </div>
        </Show>
    }
}

#[component]
fn Row(index: usize, name: String) -> impl IntoView {
    let (page, name) = (expect_context::<Page>(), StoredValue::new(name));
    // A row can outlive its parameter for a moment.
    let parameter = memo(move || page.table().read().parameters.get(index).cloned());
    let number = move |setting| memo(move || Some(parameter.get()?.get(setting).clone()));
    let [value, least, most] = [Setting::Value, Setting::Least, Setting::Most].map(number);
    let field = move |setting, value, label: &str, id: &str| {
        let name = name.get_value();
        view! { <NumberField field=Field::Parameter(index, setting) name=format!("{label} of {name}") value test_id=format!("{id}-{name}") /> }
    };
    let is_unused = page.watch(move |state| {
        name.try_get_value().is_some_and(|name| !state.document().uses_parameter(&name))
    });
    let remove = move || page.edit(Edit::RemoveParameter(name.get_value()));
    let chart = move || view! { <SweepButton along=Along::Parameter(name.get_value()) label="Chart the gaps" /> };
    view! {
        <div class="row">
            <span aria-hidden="true">{name.get_value()} " ="</span>
            {field(Setting::Value, value, "Value", "param")}
            <Show when=move || is_unused.get() fallback=chart>
                <Button label=format!("Remove {}", name.get_value()) class="link push" on_press=remove />
            </Show>
        </div>
        <div class="range">
            {field(Setting::Least, least, "Lower end", "least")}
            <Slider
                name=format!("Slider for {}", name.get_value())
                value=memo(move || value.get().unwrap_or_default())
                step=memo(move || parameter.get().map_or(1.into(), |parameter| parameter.step()))
                range=memo(move || [least, most].map(|end| end.get().unwrap_or_default()))
                on_change=move |number| page.edit(Edit::SlideParameter(index, number))
                is_of_field=true
            />
            {field(Setting::Most, most, "Upper end", "most")}
        </div>
    }
}

/// Opens the chart of gaps, unless that is in sight already.
#[component]
pub fn SweepButton(along: Along, label: &'static str) -> impl IntoView {
    let (page, wanted) = (expect_context::<Page>(), Some(along.clone()));
    let is_open = page.select(move |view| view.tab == Tab::Explore && view.sweep == wanted);
    let open = Callback::new(move |()| page.change_view(ViewChange::Sweep(Some(along.clone()))));
    view! {
        <Show when=move || !is_open.get()>
            <Button label class="link chart-gaps" on_press=open />
        </Show>
    }
}

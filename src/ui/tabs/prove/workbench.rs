//! What can be proved of a user's operator, under its rules and as they are typed.

use itertools::Itertools;
use leptos::prelude::*;

use super::FindingButton;
use super::claim_form::ClassSelect;
use crate::analysis::proof::Statement;
use crate::extension::OperatorId;
use crate::state::proving::RIVALS;
use crate::ui::memo::memo;
use crate::ui::signals::Page;
use crate::ui::widgets::said;

#[component]
pub fn Workbench(operator: OperatorId) -> impl IntoView {
    let page: Page = expect_context();
    let findings = page.watch(|state| state.jobs.proving.findings.clone());
    let class = page.select(|view| view.claim.class);
    let surveyed = move |statement| memo(move || findings.read().of(statement, class.get()));
    let extension = surveyed(Statement::Extension(operator));
    let row = move |heading: &'static str, pairs: [_; RIVALS.len()]| {
        let cell = |pair| view! { <td><FindingButton surveyed=surveyed(Statement::Dominance(pair)) /></td> };
        view! { <tr><th scope="row">{heading}</th> {Vec::from(pairs.map(cell))}</tr> }
    };
    let settings = move || {
        let (table, operators) = (page.table().get(), page.operators().get());
        let slopes = operators.get(operator).and_then(|own| own.slopes());
        let is_used = |name: &str| slopes.is_some_and(|slopes| slopes.uses_parameter(name));
        let used = table.parameters.iter().filter(|one| is_used(&one.name)).join(" and ");
        if used.is_empty() { used } else { format!(", at {used} only") }
    };
    let heading = |rival| view! { <th scope="col">{page.operators().read_untracked().symbol(rival).to_string()}</th> };
    view! {
        <section
            class="workbench"
            aria-label="What is proved of it"
            data-testid="workbench"
            aria-busy=move || findings.read().is_busy().to_string()
        >
            <p class="caption">
                "For every " <ClassSelect /> " g, on any number of elements" {settings}
                ". Press a sign for the reason."
            </p>
            <table class="grid pairs">
                <tbody>
                    <tr>
                        <th scope="row">"An extension"</th>
                        <td><FindingButton surveyed=extension /></td>
                        <td class="caption meaning" colspan="4">{move || extension.read().finding.meaning()}</td>
                    </tr>
                    <tr><td /> {Vec::from(RIVALS.map(heading))}</tr>
                    {row("At or above", RIVALS.map(|rival| [operator, rival]))}
                    {row("At or below", RIVALS.map(|rival| [rival, operator]))}
                </tbody>
            </table>
            <p class="caption">{move || findings.read().first_open().map(said)}</p>
        </section>
    }
}

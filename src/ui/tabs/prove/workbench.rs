//! What can be proved of a user's operator, under its rules and as they are typed.

use leptos::prelude::*;

use super::survey::{Entry, FindingButton, Survey, look};
use crate::analysis::Finding;
use crate::analysis::proof::Statement;
use crate::content::proof as sentences;
use crate::document::Tab;
use crate::extension::OperatorId;
use crate::extension::built_in::{J1, J2, M, S};
use crate::ui::memo::memo;
use crate::ui::signals::Page;

const RIVALS: [OperatorId; 4] = [S, M, J1, J2];

#[derive(Clone, Copy)]
pub struct WorkbenchSurvey(Survey);

impl WorkbenchSurvey {
    pub fn new(page: Page) -> Self {
        let entries = page.select(|view| match view.explained {
            Some(own) if own.is_own() && view.tab == Tab::Explore => {
                let orders = RIVALS.into_iter().flat_map(|rival| [[own, rival], [rival, own]]);
                let statements =
                    [Statement::Extension(own)].into_iter().chain(orders.map(Statement::Dominance));
                statements.map(|statement| (statement, view.claim.class)).collect()
            }
            _ => Vec::<Entry>::new(),
        });
        Self(Survey::new(page, entries))
    }
}

#[component]
pub fn Workbench(operator: OperatorId) -> impl IntoView {
    let (page, WorkbenchSurvey(survey)): (Page, WorkbenchSurvey) =
        (expect_context(), expect_context());
    let class = page.select(|view| view.claim.class);
    let finding = move |statement| memo(move || survey.finding((statement, class.get())));
    let button = move |statement, finding| {
        view! { <FindingButton entry=memo(move || (statement, class.get())) finding assumed=class /> }
    };
    let extension = finding(Statement::Extension(operator));
    let orders = [RIVALS.map(|rival| [operator, rival]), RIVALS.map(|rival| [rival, operator])]
        .map(|row| row.map(Statement::Dominance).map(|statement| (statement, finding(statement))));
    let findings = move || {
        [extension].into_iter().chain(orders.into_iter().flatten().map(|(_, finding)| finding))
    };
    let row = move |heading: &'static str, cells: [_; 4]| {
        let cells =
            cells.map(|(statement, finding)| view! { <td>{button(statement, finding)}</td> });
        view! { <tr><th scope="row">{heading}</th> {cells}</tr> }
    };
    let reason = move || {
        findings().find_map(|finding| match finding.get()? {
            Finding::Open(coverage) => {
                let claim =
                    sentences::statement(coverage.claim.statement, &coverage.claim.operators);
                Some(format!("Open: {claim}. {}", sentences::obstacle(&coverage)))
            }
            _ => None,
        })
    };
    let settings = move || {
        let (table, operators) = (page.table().get(), page.operators().get());
        let slopes = operators.get(operator).and_then(|own| own.slopes());
        let used = table
            .parameters
            .iter()
            .filter(|one| slopes.is_some_and(|it| it.uses_parameter(&one.name)));
        let used = used.map(ToString::to_string).collect::<Vec<_>>().join(" and ");
        if used.is_empty() { used } else { format!(", at {used} only") }
    };
    let heading = |rival| view! { <th scope="col">{page.operators().read_untracked().symbol(rival).to_string()}</th> };
    view! {
        <section
            class="workbench"
            aria-label="What is proved of it"
            data-testid="workbench"
            aria-busy=move || findings().any(|finding| finding.read().is_none()).to_string()
        >
            <p class="caption">
                {move || format!("For every {} g, on any number of elements{}. Press a sign for the reason.", class.get(), settings())}
            </p>
            <table class="grid pairs">
                <tbody>
                    <tr>
                        <th scope="row">"An extension"</th>
                        <td>{button(Statement::Extension(operator), extension)}</td>
                        <td class="caption meaning" colspan="3">{move || look(extension.read().as_ref()).1}</td>
                    </tr>
                    <tr><td /> {RIVALS.map(heading)}</tr>
                    {row("At or above", orders[0])}
                    {row("At or below", orders[1])}
                </tbody>
            </table>
            <p class="caption">{reason}</p>
        </section>
    }
}

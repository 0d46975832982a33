//! A lesson as one HTML page to read or print: each step's pictures with its text.

use std::iter::once;

use base64::prelude::{BASE64_STANDARD, Engine};
use itertools::Itertools;
use percent_encoding::{AsciiSet, CONTROLS, utf8_percent_encode};

use super::markup::{self, SMALL_FONT, Typeset, escape_html};
use crate::document::{Document, Lesson, Step, Tab};
use crate::extension::built_in::MAX;
use crate::formula::Side;
use crate::number::Rational;
use crate::set_function::Subset;

/// What may not stand in a `data:` address within an attribute.
const RESERVED: &AsciiSet = &CONTROLS.add(b'"').add(b'#').add(b'%').add(b'&').add(b'<').add(b'>');

const STYLE: &str = "
body { max-width: 50rem; margin: 2rem auto; padding: 0 1rem; font: 1rem/1.45 system-ui, sans-serif; overflow-wrap: anywhere; }
section { margin-bottom: 2rem; break-inside: avoid; }
h2 { margin-bottom: 0; font-size: 1.15rem; }
p { white-space: pre-wrap; }
.figures { display: flex; flex-wrap: wrap; gap: 0.5rem 2%; align-items: end; justify-content: center; }
figure { max-width: 49%; margin: 0; text-align: center; }
figure:only-child { max-width: 100%; }
figcaption { font-size: smaller; }
img { max-width: 100%; max-height: 18rem; }
@media print { body { margin: 0 auto; font-size: 11pt; } }
";

const MATHEMATICS_STYLE: &str = include_str!("../../style/mathematics.css");

pub struct Figure {
    pub svg: String,
    pub caption: &'static str,
    pub description: String,
}

/// What the page shows at a step.
#[derive(Default)]
pub struct Shown {
    pub figures: Vec<Figure>,
    pub verdicts: Vec<String>,
}

const ORDER_KEY: &str = "A solid line leads down to an operator that is nowhere higher, and a dashed one \
    joins two that cross. A proved order holds for every supermodular g.";

fn figure(Figure { svg, caption, description }: &Figure) -> String {
    let (description, svg) = (escape_html(description), utf8_percent_encode(svg, RESERVED));
    format!(
        "<figure><img alt=\"{description}\" src=\"data:image/svg+xml,{svg}\"><figcaption>{}</figcaption></figure>\n",
        escape_html(caption)
    )
}

fn small_print(words: impl AsRef<str>) -> String {
    format!("<p><small>{}</small></p>\n", escape_html(words.as_ref()))
}

/// The step's text, with its goal and its hint.
fn task(step: &Step, typeset: &Typeset) -> String {
    let mut html = format!("<p>{}</p>\n", markup::html(&step.text, typeset));
    if !step.goal.is_empty() {
        html += &format!("<p><strong>Goal.</strong> {}.</p>\n", escape_html(&step.goal_in_words()));
    }
    if !step.hint.is_empty() {
        html += &format!("<p><strong>Hint.</strong> {}</p>\n", markup::html(&step.hint, typeset));
    }
    html
}

/// The function, and the operators and settings that a reader cannot look up anywhere else.
fn definitions(Document { table, operators, view, .. }: &Document) -> Vec<String> {
    if view.tab == Tab::Experiment {
        return Vec::new();
    }
    let (g, notation) = (table.function(), table.notation());
    let value = |set| format!("g({}) = {}", table.names.of(set), notation.exact(&g[set]));
    let values = Subset::in_size_order(g.size()).into_iter().map(value).join(", ") + ".";

    let in_use = view.listed().into_iter().chain(view.explained).collect_vec();
    let gamma = (operators.gamma_scale != Rational::ONE).then(|| {
        format!(
            "For this g, Mγ takes γ at {} times its best value. Proofs take the best γ.",
            notation.given(&operators.gamma_scale)
        )
    });
    let operators = operators.needed_for(&in_use);
    let maximum = in_use
        .contains(&MAX)
        .then(|| format!("Max is the highest of {}.", operators.symbols(&operators.members, ", ")));
    let rules = operators.own().iter().filter_map(|own| {
        let slopes = own.slopes()?;
        let rules = Side::BOTH.map(|side| format!("{} for {side}", slopes.text(side).trim()));
        Some(format!("{} has the slope {}.", own.symbol, rules.join(", and ")))
    });
    let key = (view.tab == Tab::Order).then(|| ORDER_KEY.into());
    let parameters = (!table.parameters.is_empty())
        .then(|| format!("Here {}.", table.parameters.iter().join(", ")));
    once(values).chain(gamma).chain(maximum).chain(rules).chain(parameters).chain(key).collect()
}

/// The style of formulas, with the font in it.
fn mathematics_style(typeset: &Typeset) -> String {
    let font = BASE64_STANDARD.encode(typeset.large_font.as_deref().unwrap_or(SMALL_FONT));
    format!(
        "@font-face {{ font-family: \"Large mathematics\"; src: url(data:font/woff2;base64,{font}); }}\n\
         {MATHEMATICS_STYLE}"
    )
}

/// `shown` has an entry for each step.
pub fn html(lesson: &Lesson, shown: &[Shown], typeset: &Typeset) -> String {
    assert_eq!(lesson.steps.len(), shown.len(), "every step has its figures");
    let (title, mathematics) = (escape_html(lesson.title()), mathematics_style(typeset));
    let mut page = format!(
        "<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width\">\n\
         <title>{title}</title>\n<style>{STYLE}{mathematics}</style>\n<main>\n<h1>{title}</h1>\n"
    );
    for (index, (step, Shown { figures, verdicts })) in lesson.steps.iter().zip(shown).enumerate() {
        page += &format!(
            "<section>\n<h2>{}</h2>\n{}<div class=\"figures\">\n{}</div>\n{}{}</section>\n",
            escape_html(&step.heading(index, lesson.steps.len())),
            task(step, typeset),
            figures.iter().map(figure).collect::<String>(),
            verdicts.iter().map(|verdict| format!("<p>{}</p>\n", escape_html(verdict))).join(""),
            definitions(&step.document).iter().map(small_print).join("")
        );
    }
    page + "</main>\n</html>\n"
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::analysis::{Relation, Service};
    use crate::document::Goal;
    use crate::formats::markup::Typesetter;

    #[test]
    fn a_step_defines_its_function_and_the_operators_that_need_it() {
        let handout = |keys: &str| {
            let document =
                Document::built_in(&format!("v=1&g=0,1,2,7&own1=g(A)-g(A-i)%3Bg(i){keys}"));
            html(
                &Lesson { title: "Week 3".into(), steps: vec![Step::new(document)] },
                &[Shown::default()],
                &Typeset::default(),
            )
        };
        let rules = "has the slope g(A)-g(A-i) for i in A, and g(i) for i not in A.";
        assert!(handout("&compare=U1,M").contains(rules) && !handout("").contains(rules));
        assert!(
            handout("&gamma=1/2").contains("γ at 1/2 times") && !handout("").contains("best γ")
        );
        assert!(handout("&params=p:1/2:0:1").contains("Here p = 1/2."));
        assert!(handout("&tab=order").contains(ORDER_KEY));
        let with_maximum = handout("&max=M,U1&compare=Max,C");
        assert!(with_maximum.contains(rules) && with_maximum.contains("highest of Mγ, U1."));
        assert!(with_maximum.contains("g(∅) = 0, g({a}) = 1, g({b}) = 2, g({a,b}) = 7."));
    }

    #[test]
    fn an_exercise_keeps_its_markup_goal_and_hint() {
        let step = Step {
            text: "Make **them** cross.".into(),
            goal: vec![Goal::Relation(Relation::Crossing)],
            hint: "Try *three* elements.".into(),
            ..Step::new(Document::default())
        };
        let goal = "S and Mγ cross";
        let page = html(
            &Lesson::new("Week 3".into(), vec![step]),
            &[Shown::default()],
            &Typeset::default(),
        );
        assert!(["<strong>them</strong>", goal, "<em>three</em>"].iter().all(|x| page.contains(x)));
    }

    #[test]
    fn formulas_are_set_and_bring_their_font() {
        let step = Step { hint: r"\(\sqrt[3]{x}\)".into(), ..Step::new(Document::default()) };
        let typeset = Typesetter::default().respond(markup::formulas(&step.hint));
        let page = html(&Lesson::new("Roots".into(), vec![step]), &[Shown::default()], &typeset);
        assert!(page.contains("<mroot>"));
        assert!(page.contains(&BASE64_STANDARD.encode(typeset.large_font.unwrap())));
    }

    #[test]
    fn what_the_lecturer_wrote_stays_text() {
        let markup = "\"><b>a & b</b>";
        let step =
            Step { title: markup.into(), text: markup.into(), ..Step::new(Document::default()) };
        let lesson = Lesson { title: markup.into(), steps: vec![step] };
        let figure = Figure { svg: markup.into(), caption: markup, description: markup.into() };
        let page = html(
            &lesson,
            &[Shown { figures: vec![figure], verdicts: vec![markup.into()] }],
            &Typeset::default(),
        );
        assert!(!page.contains("<b>"));
        assert_eq!(page.matches("&quot;&gt;&lt;b&gt;a &amp; b&lt;/b&gt;").count(), 7);
    }
}

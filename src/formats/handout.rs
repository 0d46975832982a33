//! A lesson as one HTML page to read or print: each step's pictures with its text.

use percent_encoding::{AsciiSet, CONTROLS, utf8_percent_encode};

use crate::document::{Document, Lesson};
use crate::extension::Definition;
use crate::formula::Side;

/// What may not stand in a `data:` address within an attribute.
const RESERVED: &AsciiSet = &CONTROLS.add(b'"').add(b'#').add(b'%').add(b'&').add(b'<').add(b'>');

const STYLE: &str = "
body { max-width: 50rem; margin: 2rem auto; padding: 0 1rem; font: 1rem/1.45 system-ui, sans-serif; overflow-wrap: anywhere; }
section { margin-bottom: 2rem; break-inside: avoid; }
h2 { margin-bottom: 0; font-size: 1.15rem; }
p { white-space: pre-wrap; }
figure { display: flex; flex-wrap: wrap; gap: 0.5rem 2%; align-items: center; justify-content: center; margin: 0; }
img { max-width: 49%; max-height: 18rem; }
img:only-child { max-width: 100%; }
@media print { body { margin: 0 auto; font-size: 11pt; } }
";

pub struct Figure {
    pub svg: String,
    pub description: String,
}

fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

fn image(Figure { svg, description }: &Figure) -> String {
    let (description, svg) = (escape(description), utf8_percent_encode(svg, RESERVED));
    format!("<img alt=\"{description}\" src=\"data:image/svg+xml,{svg}\">\n")
}

/// A reader cannot look up the lecturer's own operators anywhere else.
fn own_rules(Document { operators, view, .. }: &Document) -> String {
    let paragraph = |definition: &Definition| {
        let slopes = definition.slopes()?;
        let rules = Side::BOTH.map(|side| format!("{} for {side}", slopes.text(side).trim()));
        let words = format!("{} has the slope {}.", definition.symbol, rules.join(", and "));
        Some(format!("<p>{}</p>\n", escape(&words)))
    };
    let in_use: Vec<_> = view.listed().into_iter().chain(view.explained).collect();
    operators.needed_for(&in_use).own().iter().filter_map(paragraph).collect()
}

/// `figures` has those of each step in turn.
pub fn html(lesson: &Lesson, figures: &[Vec<Figure>]) -> String {
    assert_eq!(lesson.steps.len(), figures.len(), "every step has its figures");
    let title = escape(lesson.title());
    let mut page = format!(
        "<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width\">\n\
         <title>{title}</title>\n<style>{STYLE}</style>\n<main>\n<h1>{title}</h1>\n"
    );
    for (index, (step, figures)) in lesson.steps.iter().zip(figures).enumerate() {
        page += &format!(
            "<section>\n<h2>{}</h2>\n<p>{}</p>\n<figure>\n{}</figure>\n{}</section>\n",
            escape(&step.heading(index, lesson.steps.len())),
            escape(&step.text),
            figures.iter().map(image).collect::<String>(),
            own_rules(&step.document)
        );
    }
    page + "</main>\n</html>\n"
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::document::Step;

    #[test]
    fn an_own_operator_in_use_comes_with_its_rules() {
        let handout = |keys: &str| {
            let document = Document::built_in(&format!("v=1&own1=g(A)-g(A-i)%3Bg(i){keys}"));
            html(&Lesson { title: "Week 3".into(), steps: vec![Step::new(document)] }, &[vec![]])
        };
        let rules = "has the slope g(A)-g(A-i) for i in A, and g(i) for i not in A.";
        assert!(handout("&compare=U1,M").contains(rules) && !handout("").contains(rules));
        assert!(handout("&max=M,U1&compare=Max,C").contains(rules));
    }

    #[test]
    fn what_the_lecturer_wrote_stays_text() {
        let markup = "\"><b>a & b</b>";
        let step =
            Step { title: markup.into(), text: markup.into(), ..Step::new(Document::default()) };
        let lesson = Lesson { title: markup.into(), steps: vec![step] };
        let figure = Figure { svg: markup.into(), description: markup.into() };
        let page = html(&lesson, &[vec![figure]]);
        assert!(!page.contains("<b>"));
        assert_eq!(page.matches("&quot;&gt;&lt;b&gt;a &amp; b&lt;/b&gt;").count(), 5);
    }
}

use super::*;
use crate::formula::{Setting, Side};
use crate::number::Rational;

const P: Field = Field::Parameter(0, Setting::Value);
const FAMILY: &str = "g=0,1,0,2&params=p:1:0:3&formula=a%2Bp*a*b";

impl Browser {
    fn offered(&self, field: Field) -> Option<String> {
        self.state()
            .drafts()
            .into_iter()
            .find(|draft| draft.field == field)?
            .objection?
            .new_parameter
    }

    fn link(&self) -> String {
        fragment::write(self.document())
    }

    fn rules(&self) -> [String; 2] {
        let slopes = self.document().operators.own()[0].slopes().unwrap();
        [slopes.typed(), slopes.to_string()]
    }
}

#[test]
fn a_letter_becomes_a_parameter_only_when_asked_and_in_one_step() {
    let mut browser = Browser::at(PAIR);
    browser.type_keys(Field::Formula, "p*a + q*a*b");
    assert_eq!(
        (browser.offered(Field::Formula).unwrap(), browser.g()),
        ("p".into(), "0 1/2 3/2 4".into())
    );
    browser.edit(Edit::AddParameter(Field::Formula));
    assert_eq!(browser.offered(Field::Formula).unwrap(), "q");
    browser.edit(Edit::AddParameter(Field::Formula));
    assert_eq!(browser.g(), "0 1 0 2");
    browser.reload();
    assert!(browser.link().contains("params=p:1:0:3,q:1:0:3&formula=p"), "{}", browser.link());

    let mut browser = Browser::at(PAIR);
    browser.fill(Field::Formula, "p*a");
    browser.edit(Edit::AddParameter(Field::Formula));
    browser.send(Message::Undo);
    assert_eq!(browser.g(), "0 1/2 3/2 4");
    assert!(browser.document().table.parameters.is_empty());
}

#[test]
fn a_drag_is_one_step_and_keeps_to_the_range_which_typing_can_widen() {
    let mut browser = Browser::at(FAMILY);
    browser.edit(Edit::SlideParameter(0, 2.into()));
    browser.edit(Edit::SlideParameter(0, 9.into()));
    assert_eq!(browser.g(), "0 1 0 4");
    browser.send(Message::Undo);
    browser.send(Message::Nudge(P, 2));
    assert_eq!(browser.g(), "0 1 0 21/10");
    browser.fill(P, "-5");
    assert!(browser.link().contains("g=0,1,0,-4&params=p:-5:-5:3"), "{}", browser.link());
    browser.fill(Field::Parameter(0, Setting::Least), "1/2");
    assert_eq!(browser.g(), "0 1 0 3/2");
    browser.fill(Field::Parameter(0, Setting::Most), "0");
    assert!(browser.field(Field::Parameter(0, Setting::Most)).1.contains("must be below"));
}

#[test]
fn a_value_at_which_the_formula_fails_is_refused() {
    let mut browser = Browser::at("g=0,1&params=p:1:0:3&formula=a/p");
    browser.edit(Edit::SlideParameter(0, Rational::ZERO));
    let (shown, objection) = browser.field(P);
    assert!(
        shown == "1" && objection.contains("at p = 0") && objection.contains("by zero"),
        "{objection}"
    );
}

#[test]
fn a_name_that_is_taken_is_refused_with_the_reason() {
    let mut browser = Browser::at("g=0,0,0,1&params=p:1:0:3,q:1:0:3");
    for (text, reason) in
        [("c", "name of an element"), ("k", "meaning of its own"), ("e^a", "exp(")]
    {
        browser.fill(Field::Formula, text);
        assert!(browser.field(Field::Formula).1.contains(reason), "{text}");
        assert_eq!(browser.offered(Field::Formula), None);
    }
    browser.fill(Field::Formula, "r+s");
    browser.edit(Edit::AddParameter(Field::Formula));
    assert!(browser.field(Field::Formula).1.contains("3 parameters already"));
    browser.fill(Field::ElementName(0), "p");
    assert!(browser.field(Field::ElementName(0)).1.contains("name of a parameter"));
    for (params, reason) in [("a:1:0:3", "element"), ("p:1", "NAME:VALUE"), ("p:4:0:3", "between")]
    {
        assert!(
            Browser::at(&format!("g=0,1&params={params}")).notice().contains(reason),
            "{params}"
        );
    }
}

#[test]
fn only_a_parameter_that_nothing_uses_can_be_removed() {
    let mut browser = Browser::at(FAMILY);
    browser.fill(Field::ElementName(0), "rain");
    browser.edit(Edit::RemoveParameter("p".into()));
    assert!(browser.link().contains("params=p:1:0:3&formula=rain"), "{}", browser.link());
    browser.fill(row(1), "7");
    browser.edit(Edit::RemoveParameter("p".into()));
    assert!(!browser.link().contains("params"));
}

#[test]
fn a_rule_follows_its_parameter_and_takes_it_to_another_function() {
    let mut browser = Browser::at("g=0,0,0,1&own1=k;0");
    let rule = Field::Rule(OperatorId::own().next().unwrap(), Side::Inside);
    browser.fill(rule, "p*k");
    browser.edit(Edit::AddParameter(rule));
    browser.fill(P, "1/3");
    browser.reload();
    assert_eq!(browser.rules(), ["p*k;0", "(1/3)*k;0"]);
    browser.open_example(FAMILY);
    assert_eq!(
        (browser.rules(), browser.g()),
        (["q*k;0", "(1/3)*k;0"].map(String::from), "0 1 0 2".into())
    );
    browser.receive("g(q)=1, g(r)=2, g(qr)=9");
    assert_eq!(browser.rules(), ["s*k;0", "(1/3)*k;0"]);
    browser.open_example("g=0,1&params=p:0:0:1,q:0:0:1,r:0:0:1");
    assert_eq!(browser.rules(), ["(1/3)*k;0", "(1/3)*k;0"]);
}

#[test]
fn values_that_an_earlier_version_rounded_do_not_disagree_with_their_formula() {
    assert_eq!(Browser::at("g=0,1.414214,1.414214,2.828427&formula=sqrt(2)*(a%2Bb)").notice(), "");
}

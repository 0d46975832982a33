//! The experiment's data and its run.

use super::{Browser, PAIR};
use crate::document::Tab;
use crate::extension::built_in::{J1, J2};
use crate::formats::experiment::figures_csv;
use crate::formats::points::Role;
use crate::formula::Side;
use crate::state::experiment::{Experiment, ExperimentMessage, Status, Upload};
use crate::state::{Field, Message, ViewChange};
use crate::testing::number;

const VILLAGE: &str = include_str!("../../../tests/data/formats/points-1.csv");

impl Browser {
    fn experiment(&self) -> &Experiment {
        &self.state().jobs.experiment
    }

    fn load_points(&mut self, name: &str, text: &str) {
        self.send(Message::Experiment(ExperimentMessage::Table(name.into(), text.into())));
        while self.experiment().loading.reading.is_some() {
            self.answer();
        }
    }

    fn upload(&self) -> Upload {
        Upload::clone(self.experiment().loading.upload(self.experiment().data()).unwrap())
    }

    fn figures(&self) -> String {
        let (data, results) = self.experiment().results().unwrap();
        figures_csv(results, &data.name())
    }
}

/// On the village, before the run has begun.
fn with_village(keys: &str) -> Browser {
    let mut browser = Browser::at(&format!("v=1&tab=experiment&quantile=1/5&exemplars=3{keys}"));
    browser.load_points("village.csv", VILLAGE);
    browser
}

#[test]
fn a_stopped_run_stays_as_it_was_whatever_happens_on_other_tabs() {
    let mut browser = Browser::at("v=1&tab=experiment&quantile=1/50&exemplars=7");
    while browser.experiment().results().is_none_or(|(_, results)| results.cuts() == 0) {
        browser.answer();
    }
    browser.send(Message::Experiment(ExperimentMessage::Stop));
    let (figures, settings) = (browser.figures(), browser.document().view.experiment.clone());
    let errands: [fn(&mut Browser); 4] = [
        |browser| browser.look(ViewChange::Cutters(vec![J1, J2])),
        |browser| browser.open_example(PAIR),
        |browser| browser.send(Message::OpenRandom),
        |browser| browser.receive("a 1\nb 1\nab 3"),
    ];
    for errand in errands {
        browser.look(ViewChange::Tab(Tab::Minimise));
        errand(&mut browser);
        browser.look(ViewChange::Tab(Tab::Experiment));
        browser.answer();
        assert_eq!(browser.experiment().status(), Status::Stopped);
        assert_eq!(
            (&browser.figures(), &browser.document().view.experiment),
            (&figures, &settings)
        );
    }
    browser.look(ViewChange::Cutters(vec![J1]));
    assert!(browser.experiment().status().is_running());
}

#[test]
fn a_run_that_is_stopped_before_its_data_is_there_waits_to_be_run_again() {
    let mut browser = Browser::at("v=1&tab=experiment&cuts=");
    browser.send(Message::Experiment(ExperimentMessage::Stop));
    browser.settle();
    assert_eq!(browser.experiment().status(), Status::Stopped);
    browser.send(Message::Experiment(ExperimentMessage::Restart));
    browser.settle();
    assert_eq!(browser.experiment().status(), Status::Done);
}

#[test]
fn the_last_results_stay_until_the_next_are_there() {
    let mut browser = with_village("");
    browser.settle();
    let before = browser.figures();
    browser.look(ViewChange::Quantile(number("1/2")));
    assert_eq!(
        (browser.experiment().status(), browser.figures()),
        (Status::Preparing(0.0), before)
    );
    browser.settle();
    assert!(browser.figures().contains("village.csv\",12,0.5,"));
}

#[test]
fn a_good_tables_columns_can_be_chosen_after_a_bad_one() {
    let mut browser = with_village("");
    browser.load_points("empty.csv", "no numbers");
    assert!(browser.notice().starts_with("empty.csv could not be loaded"));
    assert_eq!(browser.upload().name, "village.csv");

    browser.load_points("bad.csv", "x,y\n1,2\n3,oops\n5,6");
    assert_eq!(browser.upload().name, "bad.csv");
    browser.send(Message::Experiment(ExperimentMessage::UseOwn(true)));
    let Upload { layout, preview, .. } = browser.upload();
    let layout = preview.unwrap().with_role(layout, 2, Role::LeftOut);
    browser.send(Message::Experiment(ExperimentMessage::ReadAs(layout)));
    browser.settle();
    let title = browser.experiment().results().unwrap().0.title();
    assert_eq!(title, "village.csv: 12 points with 1 coordinate");
}

#[test]
fn saved_figures_name_the_cuts_and_an_own_rule_gives_some_only_while_it_is_proved() {
    let rules = "own1=g(A)-g(A-i);g(i)&own2=g(A)-g(A-i)%2B(4-n)*h(A);g(i)&own3=g(i)%2Bn*k;g(i)";
    let mut browser = with_village(&format!("&{rules}&cuts=J1,U1,U2,U3"));
    browser.settle();
    assert!(
        browser.figures().ends_with(",\"M & J1 & g(A)-g(A-i);g(i)\"\r\n"),
        "{}",
        browser.figures()
    );

    let rule = Field::Rule("U1".parse().unwrap(), Side::Inside);
    browser.fill(rule, "g(A)+h(A-");
    browser.settle();
    assert!(browser.figures().ends_with(",\"M & J1\"\r\n"), "{}", browser.figures());
}

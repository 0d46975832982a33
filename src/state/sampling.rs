//! The chart of gaps as a question for a worker.

use super::scheduler::{Question, Request};
use crate::analysis::Service;
use crate::document::Document;
use crate::document::sweep::{Sample, Sweep};
use crate::formats::fragment;
use crate::number::Rational;
use crate::sorting::Arrange;

/// Samples the sweep of a link at some values.
#[derive(Default)]
pub struct Sampler;

impl Service for Sampler {
    const NAME: &str = "sampler";
    type Request = (String, Vec<Rational>);
    type Response = Vec<Sample>;

    fn respond(&mut self, (link, values): Self::Request) -> Vec<Sample> {
        let sweep = Sweep::of(&Document::built_in(&link)).expect("the link is a sweep's");
        values.into_iter().map(|value| sweep.sample(value)).collect()
    }
}

impl Question for Sweep {
    type Service = Sampler;
    /// In rising order.
    type Answer = Vec<Sample>;

    fn request(&self, so_far: Option<&Vec<Sample>>, _: Option<&Self>) -> Request<Self> {
        (fragment::write(&self.document), self.next_values(so_far.map_or(&[], Vec::as_slice)))
    }

    fn file(&self, so_far: &mut Option<Vec<Sample>>, batch: Vec<Sample>) -> bool {
        let samples = so_far.get_or_insert_default();
        samples.extend(batch);
        samples.arrange_by(|a, b| a.value.cmp(&b.value));
        self.next_values(samples).is_empty()
    }
}

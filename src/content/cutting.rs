//! What the page says of the cutting-plane method. A value is called a bound only if it is one.

use itertools::Itertools;

use super::Wording;
use crate::analysis::{CuttingPlanes, Step, round_to_set};

const START: &str = "Start at x = 0. Each step finds the subset whose plane of Mγ is highest there. \
    Of the allowed operators’ planes for that subset, the highest becomes a cut, and the method moves \
    to the lowest point of all the cuts.";

/// The last step of a run, if one has begun.
pub fn narration(wording: &Wording, run: Option<&CuttingPlanes>) -> String {
    let Some(run) = run else { return START.into() };
    let (Some(step), Some(1..)) = (run.steps.last(), run.rounds.last().map(|round| round.steps))
    else {
        return format!("The {} cuts so far are kept for this budget.", run.cuts().count());
    };
    let Step { point, subset, source, cut, lifts, bound, budget, overshoot } = step;
    let (number, value) = (run.steps.len(), wording.number(&bound.value));
    let mut sentences = vec![format!(
        "Step {number}. At {}, Mγ picks {}.",
        point.written(wording.notation),
        wording.names.of(*subset)
    )];
    let what = if overshoot.is_none() { "bound" } else { "lowest value" };
    if *lifts {
        let (symbol, plane) = (wording.symbol(*source), wording.plane(cut));
        sentences.push(format!("The cut is {symbol}'s piece, {plane}. The {what} is {value}."));
    } else {
        sentences
            .push(format!("Its cut lifts nothing, so the method ends with the {what} {value}."));
    }
    sentences.extend(overshoot.map(|set| {
        format!("That proves no bound, since a cut lies above g at {}.", wording.names.of(set))
    }));
    if !lifts {
        let rounded = wording.valued(round_to_set(point, *budget));
        sentences.push(format!("The point rounds to {rounded}."));
    }
    sentences.join(" ")
}

/// The values of a run under its last budget, beside those that M_γ reaches alone in as many steps.
pub fn race(wording: &Wording, run: &CuttingPlanes) -> Option<String> {
    let budget = run.rounds.last().filter(|round| round.steps > 0)?.budget;
    let alone = CuttingPlanes::run(&wording.extensions, &[], &run.rounds);
    let values = |run: &CuttingPlanes| {
        let values = run.rises(budget).map(|step| wording.number(&step.bound.value)).join(", ");
        format!("{values}{}", if run.has_ended { " (ended)" } else { "" })
    };
    let are_bounds =
        run.rises(budget).chain(alone.rises(budget)).all(|step| step.overshoot.is_none());
    let what = if are_bounds { "bounds" } else { "lowest values" };
    Some(format!(
        "This budget’s {what} so far: {}. With Mγ alone: {}.",
        values(run),
        values(&alone)
    ))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::analysis::{Round, optimum};
    use crate::document::Document;
    use crate::extension::built_in::{J1, J2, S};
    use crate::testing::{COUNTEREXAMPLE, wording};

    fn to_the_end(wording: &Wording) -> CuttingPlanes {
        let round = Round { budget: wording.extensions.g().size(), steps: 100 };
        CuttingPlanes::run(&wording.extensions, &[S, J1, J2], &[round])
    }

    #[test]
    fn cuts_that_lie_above_g_end_with_no_bound() {
        let link = "g=0,0,0,0,0,0,0,0&formula=abs(a-b)%2Babs(b-c)-2a";
        let wording = Wording::of(&Document::built_in(link));
        let (run, g) = (to_the_end(&wording), wording.extensions.g());
        assert!(run.steps.last().unwrap().bound.value > g[optimum(g, 3)]);
        let words = narration(&wording, Some(&run));
        assert!(words.contains("ends with the lowest value −1. That proves no bound"), "{words}");
        assert!(!race(&wording, &run).unwrap().contains("bound"));
    }

    #[test]
    fn cuts_of_extensions_end_with_a_bound() {
        let wording = wording(COUNTEREXAMPLE);
        let run = to_the_end(&wording);
        assert!(narration(&wording, Some(&run)).contains("ends with the bound −"));
        assert!(race(&wording, &run).unwrap().starts_with("This budget’s bounds so far"));
    }
}

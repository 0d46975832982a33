//! Writes a proof for every number of elements in the form that the checker reads.

use std::fmt::Display;

use itertools::Itertools;
use serde_json::{Value, json};

use super::blocks::{Case, Extrema, Fact, GOrH, name};
use super::{Class, Lemma, Reason, Statement};
use crate::extension::built_in::MAX;
use crate::extension::{OperatorId, Operators};
use crate::formula::Side;
use crate::number::Rational;

/// The last of the `steps` is the claim.
pub fn certificate(steps: &[Lemma], class: Class, operators: &Operators) -> String {
    let operator = |id: OperatorId| match operators[id].slopes() {
        Some(slopes) if id.is_own() => slopes.to_string(),
        _ => id.key().to_string(),
    };
    let statement = |statement: Statement| {
        let ids = statement.operators();
        json!({ "first": operator(ids[0]), "second": ids.get(1).map(|&id| operator(id)) })
    };
    let step = |step: &Lemma| {
        let mut written = statement(step.statement);
        if let Reason::Slopes(proof) = &step.reason {
            let above = proof.mixture().into_iter().map(|(id, share)| json!([operator(id), share]));
            let side = |index: usize| {
                let side = Side::BOTH[index];
                cases(&proof.cases[index], 0, &proof.stacking.extrema(operators, side), side)
            };
            written["slopes"] =
                json!({ "above": above.collect_vec(), "inside": side(0), "outside": side(1) });
        }
        written
    };
    let has_extrema = |step: &Lemma| match &step.reason {
        Reason::Slopes(proof) => {
            Side::BOTH.iter().any(|&side| !proof.stacking.extrema(operators, side).is_empty())
        }
        _ => false,
    };
    let format = if steps.iter().any(has_extrema) { 2 } else { 1 };
    let last = steps.last().expect("a proof ends in its claim").statement;
    let mut claim = statement(last);
    claim["class"] = class.key().into();
    if last.operators().contains(&MAX) {
        claim["max"] = operators.members.iter().map(|&member| operator(member)).collect();
    }
    let steps = steps.iter().map(|one| format!("    {}", step(one))).join(",\n");
    format!(
        "{{\n  \"format\": {format},\n  \"claim\": {claim},\n  \"steps\": [\n{steps}\n  ]\n}}\n"
    )
}

/// A set or a rule in the keyboard's signs.
fn typed(text: impl Display) -> String {
    text.to_string().replace('−', "-").replace('·', "*").replace('∅', "{}").replace(' ', "")
}

/// Those that share their first `depth` choices, as a tree.
fn cases(group: &[Case], depth: usize, extrema: &Extrema, side: Side) -> Value {
    let call = |index: usize| typed(&extrema[index].call);
    let Case { chosen, gaps, facts } = &group[0];
    if let Some(choice) = chosen.get(depth) {
        let parts = group.chunk_by(|a, b| a.chosen[depth] == b.chosen[depth]);
        let parts = parts.map(|part| cases(part, depth + 1, extrema, side));
        return json!({ "split": call(choice.extremum), "cases": parts.collect_vec() });
    }
    let gaps = gaps.iter().map(|(choice, multiple)| {
        json!({ "multiple": multiple, "fact": "gap", "of": call(choice.extremum), "term": choice.term })
    });
    gaps.chain(facts.iter().map(|(one, multiple)| fact(one, multiple, side))).collect()
}

fn fact(fact: &Fact, multiple: &Rational, side: Side) -> Value {
    let (kind, unions) = match fact {
        Fact::Supermodular(pair) => ("supermodular", &pair[..]),
        Fact::Increasing(GOrH::G, pair) => ("g increasing", &pair[..]),
        Fact::Increasing(GOrH::H, pair) => ("h increasing", &pair[..]),
        Fact::ModularPart(union) => ("m non-negative", std::slice::from_ref(union)),
        Fact::Steepest(GOrH::G) => ("kg non-negative", &[][..]),
        Fact::Steepest(GOrH::H) => ("k non-negative", &[][..]),
        Fact::WholeRise(GOrH::G) => ("kg at most g(V)", &[][..]),
        Fact::WholeRise(GOrH::H) => ("k at most h(V)", &[][..]),
        Fact::NoSteeper(GOrH::G, pair) => ("kg steepest", &pair[..]),
        Fact::NoSteeper(GOrH::H, pair) => ("k steepest", &pair[..]),
    };
    let sets = unions.iter().map(|&union| typed(name(union, side)));
    json!({ "multiple": multiple, "fact": kind, "sets": sets.collect_vec() })
}

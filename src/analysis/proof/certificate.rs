//! Writes a proof for every number of elements in the form that the checker reads.

use itertools::Itertools;
use serde_json::{Value, json};

use super::blocks::{Fact, Function, SlopeProof, Sum, name};
use super::{Class, Reason, Statement, Step};
use crate::extension::built_in::MAX;
use crate::extension::{OperatorId, Operators};
use crate::formula::Side;

/// The last of the `steps` is the claim.
pub fn certificate(steps: &[Step], class: Class, operators: &Operators) -> String {
    let operator = |id: OperatorId| match operators[id].slopes() {
        Some(slopes) if id.is_own() => slopes.to_string(),
        _ => id.key().to_string(),
    };
    let statement = |statement: Statement| {
        let ids = statement.operators();
        json!({ "first": operator(ids[0]), "second": ids.get(1).map(|&id| operator(id)) })
    };
    let step = |step: &Step| {
        let mut written = statement(step.statement);
        if let Reason::Slopes(SlopeProof { above, sums, .. }) = &step.reason {
            let above = above.iter().map(|(id, weight)| json!([operator(*id), weight]));
            written["slopes"] = json!({
                "above": above.collect_vec(),
                "inside": sum(&sums[0], Side::Inside),
                "outside": sum(&sums[1], Side::Outside),
            });
        }
        written
    };
    let last = steps.last().expect("a proof ends in its claim").statement;
    let mut claim = statement(last);
    claim["class"] = class.key().into();
    if last.operators().contains(&MAX) {
        claim["max"] = operators.members.iter().map(|&member| operator(member)).collect();
    }
    let steps = steps.iter().map(|one| format!("    {}", step(one))).join(",\n");
    format!("{{\n  \"format\": 1,\n  \"claim\": {claim},\n  \"steps\": [\n{steps}\n  ]\n}}\n")
}

fn sum(sum: &Sum, side: Side) -> Vec<Value> {
    let term = |(fact, multiple): &(Fact, _)| {
        let (kind, unions) = match fact {
            Fact::Supermodular(pair) => ("supermodular", &pair[..]),
            Fact::Increasing(Function::G, pair) => ("g increasing", &pair[..]),
            Fact::Increasing(Function::H, pair) => ("h increasing", &pair[..]),
            Fact::ModularPart(union) => ("m non-negative", std::slice::from_ref(union)),
            Fact::Steepest(Function::G) => ("kg non-negative", &[][..]),
            Fact::Steepest(Function::H) => ("k non-negative", &[][..]),
            Fact::WholeRise(Function::G) => ("kg at most g(V)", &[][..]),
            Fact::WholeRise(Function::H) => ("k at most h(V)", &[][..]),
            Fact::NoSteeper(Function::G, pair) => ("kg steepest", &pair[..]),
            Fact::NoSteeper(Function::H, pair) => ("k steepest", &pair[..]),
        };
        let typed = |&union| name(union, side).to_string().replace('−', "-").replace('∅', "{}");
        json!({ "multiple": multiple, "fact": kind, "sets": unions.iter().map(typed).collect_vec() })
    };
    sum.iter().map(term).collect()
}

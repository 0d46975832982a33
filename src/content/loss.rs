//! What is said of the operators as losses.

use super::Wording;
use crate::analysis::{Lead, LossVerdict, Relation, Surrogate};
use crate::extension::built_in::{L, M_PLUS, S_PLUS};
use crate::extension::loss::margins;
use crate::extension::{Domain, OperatorId};
use crate::set_function::Property;
use crate::text::{Phrase, phrase};

fn qualities(surrogate: Surrogate) -> &'static str {
    match (surrogate.is_convex, surrogate.is_upper_bound) {
        (true, true) => "convex and never below the true loss",
        (true, false) => "convex but in places below the true loss",
        (false, true) => "never below the true loss but not convex",
        (false, false) => "not convex and in places below the true loss",
    }
}

impl Wording {
    /// Why g is no loss, if it is none.
    pub fn no_loss(&self) -> Option<String> {
        let g = self.extensions.g();
        let witness =
            Property::Increasing.violation(g)?.explain("g", g, &self.names, self.notation);
        Some(format!("This g is no loss, since one more mistake can cost less: {witness}."))
    }

    /// Why an operator has no values beyond the cube, if it has none.
    pub fn no_form_as_loss(&self, id: OperatorId) -> Option<String> {
        let lacks = !self.extensions.is_defined_on(Domain::Margins, id);
        let cause = || format!("{} has no form as a loss.", self.symbol(id));
        lacks.then(|| self.undefined(id).unwrap_or_else(cause))
    }

    pub fn loss_verdict(&self, pair: [OperatorId; 2], verdict: &LossVerdict) -> Phrase {
        let [first, second] = pair.map(|id| self.operator(id));
        let [own, other] = verdict.surrogates.map(|it| Phrase::from(qualities(it)).strong());
        let qualities = if own == other {
            phrase!("both are {}", own)
        } else {
            phrase!("{} is {}, and {} is {}", &first, own, &second, other)
        };
        let lead = |operator: &Phrase, lead: &Lead<()>| {
            let place = lead.witness.as_ref().map(|point| {
                Phrase::Witness(point.clone(), Phrase::point(&margins(point), self.notation).into())
            });
            let gap = self.notation.brief_number(&lead.gap);
            phrase!("{} is up to {} higher, at the margins {}", operator, gap, place)
        };
        let (above, below) =
            (lead(&first, &verdict.gaps.above), lead(&second, &verdict.gaps.below));
        let order = match verdict.gaps.relation() {
            Relation::Equal => "the two are equal".into(),
            Relation::Above => phrase!("{}, and nowhere lower", above),
            Relation::Below => phrase!("{}, and nowhere lower", below),
            Relation::Crossing => phrase!("{}, and {}", above, below),
        };
        phrase!("For margins from −1 to 2, {}; {}.", qualities, order)
    }

    /// What a loss is called, in a word or two.
    pub fn loss_title(&self, id: OperatorId) -> &'static str {
        match id {
            S_PLUS => "SVM slack",
            M_PLUS => "SVM margin",
            L => "Lovász hinge",
            _ => "our reading",
        }
    }

    /// Whose idea each of these losses is.
    pub fn loss_origins(&self, ids: &[OperatorId]) -> Phrase {
        let known = [
            (S_PLUS, "the SVM’s own slack rescaling"),
            (M_PLUS, "the SVM’s own margin rescaling"),
            (L, "the Lovász hinge"),
        ];
        let named = known.iter().filter(|(id, _)| ids.contains(id));
        let mut sentences: Vec<_> =
            named.map(|&(id, name)| phrase!("{} is {}.", self.operator(id), name)).collect();
        let mut others = ids.to_vec();
        others.retain(|id| known.iter().all(|(own, _)| own != id));
        if !others.is_empty() {
            sentences.push(phrase!(
                "Beyond the cube, {} {} our reading of the paper’s closing suggestion.",
                Phrase::list(others.iter().map(|&id| self.operator(id))),
                if others.len() == 1 { "is" } else { "are" }
            ));
        }
        Phrase::join(sentences, " ")
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::extension::built_in::{J2, S};
    use crate::testing::wording;

    #[test]
    fn one_sentence_has_the_qualities_and_the_order() {
        let wording = wording("0 1 1 3");
        let say = |pair| {
            wording.loss_verdict(pair, &LossVerdict::new(&wording.extensions, pair)).to_string()
        };
        assert_eq!(
            say([S_PLUS, M_PLUS]),
            "For margins from −1 to 2, both are convex and never below the true loss; S₊ is up \
             to 2 higher, at the margins (−1, −1), and M₊ is up to 1 higher, at the margins (−1, 2)."
        );
        assert!(
            say([L, S]).contains("L is never below the true loss but not convex, and S is convex")
        );
    }

    #[test]
    fn only_the_plain_rescalings_are_called_the_svm_s() {
        assert_eq!(
            wording("0 1 1 3").loss_origins(&[S, S_PLUS, J2, L]).to_string(),
            "S₊ is the SVM’s own slack rescaling. L is the Lovász hinge. Beyond the cube, S and J₂ \
             are our reading of the paper’s closing suggestion."
        );
    }
}

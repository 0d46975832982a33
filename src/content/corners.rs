//! What is said of a pair near the corners of the cube.

use itertools::Itertools;

use super::Wording;
use crate::analysis::{Form, LocalFormula, Near, Neighbourhood, Relation};
use crate::extension::OperatorId;
use crate::number::Rational;
use crate::set_function::Subset;
use crate::text::{Phrase, phrase};

/// More corners or pieces than this are counted, and not listed.
const LONGEST_LIST: usize = 4;

impl Wording {
    /// Who is higher near a corner, in a word.
    pub fn near_mark(&self, pair: [OperatorId; 2], relation: Relation) -> Phrase {
        match relation.leaders(&pair) {
            [] => "equal".into(),
            [leader] => self.operator(*leader),
            _ => "both".into(),
        }
    }

    /// Who is higher near `corners`, as a sentence.
    pub fn near(&self, pair: [OperatorId; 2], relation: Relation, corners: &[Subset]) -> Phrase {
        let place = self.corners_named(corners);
        match relation.leaders(&pair) {
            [] => phrase!("They are equal near {}.", place),
            [leader] => phrase!("{} is higher near {}.", self.operator(*leader), place),
            _ => phrase!("Each is higher in some direction from {}.", place),
        }
    }

    /// The same for all the corners, which are in binary order.
    pub fn corners(&self, pair: [OperatorId; 2], corners: &[Near]) -> Phrase {
        let sentence = |relation: Relation| {
            let mut own = Subset::in_size_order(self.extensions.g().size());
            own.retain(|corner| corners[corner.position()].relation == relation);
            (!own.is_empty()).then(|| self.near(pair, relation, &own))
        };
        let relations = [Relation::Above, Relation::Below, Relation::Crossing, Relation::Equal];
        Phrase::join(relations.into_iter().filter_map(sentence), " ")
    }

    fn corners_named(&self, corners: &[Subset]) -> Phrase {
        let all = Subset::all(self.extensions.g().size());
        let sizes = corners.iter().map(|corner| corner.len()).dedup().collect_vec();
        let of_those_sizes = all.clone().filter(|corner| sizes.contains(&corner.len())).count();
        match corners.len() {
            count if count == all.count() => "every corner".into(),
            count if count > 2 && count == of_those_sizes => {
                phrase!("the corners of size {}", Phrase::list(sizes.into_iter().map(Phrase::from)))
            }
            ..=LONGEST_LIST => {
                Phrase::list(corners.iter().map(|&corner| Phrase::set(corner, &self.names)))
            }
            count => phrase!("{} corners", count),
        }
    }

    /// The reason for the verdict near a corner, how far it reaches, and where the two are level.
    pub fn neighbourhood(&self, found: &Neighbourhood) -> Vec<Phrase> {
        let number = |number: &Rational| self.notation.given_number(number);
        let formula = found.formula(&self.names, &number);
        let mut sentences = vec![self.difference(found, &formula), self.reach(found)];
        if found.near.relation != Relation::Equal {
            sentences.push(self.level(found, &formula));
        }
        sentences
    }

    fn difference(&self, found: &Neighbourhood, formula: &LocalFormula) -> Phrase {
        let corner = Phrase::set(found.corner, &self.names);
        let [first, second] = formula.pair.map(|operator| self.operator(operator));
        if found.near.relation == Relation::Equal {
            return phrase!("Near {}, ${} = {}$.", corner, first, second);
        }
        let left = phrase!("${} − {}$", first, second);
        let extent = match &found.holds_to {
            Some(end) => phrase!("up to a distance of {}", self.notation.brief_number(end)),
            None => "as on the whole cube".into(),
        };
        match formula.whole() {
            Some(whole) => phrase!("Near {}, ${} = {},$ {}.", corner, left, whole, extent),
            None if formula.count() <= LONGEST_LIST => {
                let pieces = Phrase::list(formula.pieces());
                phrase!("Near {}, {} is by direction one of {}.", corner, left, pieces)
            }
            None => phrase!("Near {}, {} has {} linear pieces.", corner, left, formula.count()),
        }
    }

    fn reach(&self, found: &Neighbourhood) -> Phrase {
        let [first, second] = found.pair.map(|operator| self.operator(operator));
        if let [Some(ahead), Some(behind)] = &found.towards {
            let [ahead, behind] = [ahead, behind].map(|end| Phrase::witness(end, self.notation));
            return phrase!(
                "They cross there: {} is higher towards {}, and {} towards {}.",
                first,
                ahead,
                second,
                behind
            );
        }
        let leads = |higher, other| {
            (phrase!("{} is higher or level", higher), phrase!("{}’s lead begins", other))
        };
        let (claim, change) = match found.near.relation {
            Relation::Above => leads(first, second),
            Relation::Below => leads(second, first),
            Relation::Equal | Relation::Crossing => ("They are equal".into(), "They part".into()),
        };
        match found.near.reach.as_ref().zip(found.limit.as_ref()) {
            Some((reach, limit)) => phrase!(
                "{} up to a distance of {}, summed over the coordinates. {} at {}.",
                claim,
                self.notation.brief_number(reach),
                change,
                limit.written(self.notation)
            ),
            None => phrase!("{} on the whole cube.", claim),
        }
    }

    fn level(&self, found: &Neighbourhood, formula: &LocalFormula) -> Phrase {
        if !found.at_corner.is_zero() {
            return "They differ at the corner itself, so they are level nowhere near it.".into();
        }
        let is_crossing = found.near.relation == Relation::Crossing;
        let size = self.extensions.g().size();
        let faces = found.level_faces.iter().filter(|face| face.len() < size);
        let faces = faces.map(|&face| phrase!("where {}", self.face(found.corner, face)));
        let mut places = faces.collect_vec();
        if found.is_level_elsewhere {
            let sides = formula.sides().into_iter();
            if formula.count() == 1 {
                places =
                    sides.map(|[plus, minus]| phrase!("where ${} = {}$", minus, plus)).collect();
            } else if formula.form == Form::Maximum && !is_crossing {
                let bounds = sides.map(|[plus, minus]| phrase!("${} ≤ {}$", plus, minus));
                places = vec![phrase!("where {}", Phrase::list(bounds))];
            } else if is_crossing {
                places.push("where the lead changes hands".into());
            } else {
                places.push("in some slanting directions".into());
            }
        }
        if places.is_empty() {
            return "Nearby they are level only at the corner.".into();
        }
        phrase!("Nearby they are level {}.", Phrase::join(places, ", and "))
    }

    /// Such as `x(a) = x(b) = 1 and x(c) = 0`: the `kept` elements, as they are at a corner.
    fn face(&self, corner: Subset, kept: Subset) -> Phrase {
        let equation = |(elements, value): (Subset, usize)| {
            let left = |element| phrase!("$x({}) = $", Phrase::element(element, &self.names));
            let left: Phrase = elements.elements().map(left).collect();
            (!elements.is_empty()).then(|| phrase!("${}{}$", left, value))
        };
        let outside = kept.minus(corner);
        Phrase::list([(kept.minus(outside), 1), (outside, 0)].into_iter().filter_map(equation))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::extension::built_in::{C, J1, J2, M, S, S_PLUS};
    use crate::testing::{COUNTEREXAMPLE, wording};

    fn say(values: &str, pair: [OperatorId; 2], position: usize) -> Vec<String> {
        let wording = wording(values);
        let found = Neighbourhood::new(&wording.extensions, pair, Subset::at(position));
        wording.neighbourhood(&found).iter().map(Phrase::to_string).collect()
    }

    #[test]
    fn the_summary_is_the_papers_claim() {
        let wording = wording(COUNTEREXAMPLE);
        let summary = |pair| {
            wording.corners(pair, &Near::every_corner(&wording.extensions, pair)).to_string()
        };
        assert_eq!(
            summary([S, M]),
            "S is higher near the corners of size 1 and 2. Mγ is higher near the corners of size 3 \
             and 4. They are equal near ∅."
        );
        assert!(summary([M, C]).starts_with("C is higher near "));
    }

    #[test]
    fn the_formulas_are_written_as_by_hand() {
        let formulas = [
            (0b0000, "Near ∅, S = Mγ."),
            (
                0b0001,
                "Near {a}, S − Mγ = 1/3·max(0, x(a) + x(b) − 1, x(a) + x(c) − 1, x(a) + x(d) − 1), \
                 up to a distance of 2/3.",
            ),
            (0b0011, "Near {a,b}, S − Mγ = 2/3·(2 − x(a) − x(b)), up to a distance of 1/3."),
            (0b0111, "Near {a,b,c}, Mγ − S = x(d), up to a distance of 1/2."),
            (
                0b1111,
                "Near {a,b,c,d}, Mγ − S = 4 − x(a) − x(b) − x(c) − x(d), up to a distance of 1/2.",
            ),
        ];
        for (position, formula) in formulas {
            assert_eq!(say(COUNTEREXAMPLE, [S, M], position)[0], formula);
            if position > 0 {
                assert_eq!(
                    say(COUNTEREXAMPLE, [M, S], position),
                    say(COUNTEREXAMPLE, [S, M], position)
                );
            }
        }
    }

    #[test]
    fn each_corner_says_where_the_two_are_level() {
        let level = |position| say(COUNTEREXAMPLE, [S, M], position).remove(2);
        assert_eq!(
            level(0b0001),
            "Nearby they are level where x(a) + x(b) ≤ 1, x(a) + x(c) ≤ 1 and x(a) + x(d) ≤ 1."
        );
        assert_eq!(level(0b0011), "Nearby they are level where x(a) = x(b) = 1.");
        assert_eq!(level(0b0111), "Nearby they are level where x(d) = 0.");
        assert_eq!(level(0b1111), "Nearby they are level only at the corner.");
        assert!(say(COUNTEREXAMPLE, [S_PLUS, S], 0)[2].contains("differ at the corner itself"));
    }

    #[test]
    fn a_reach_names_its_end_and_a_crossing_its_two_directions() {
        let reach = &say(COUNTEREXAMPLE, [S, M], 0b0011)[1];
        assert!(reach.starts_with("S is higher or level up to a distance of 1/3, "), "{reach}");
        assert!(reach.ends_with("Mγ’s lead begins at (1, 1, 1/3, 0)."));
        assert_eq!(say(COUNTEREXAMPLE, [C, M], 3)[1], "C is higher or level on the whole cube.");
        let crossing = say("0 0 0 1 0 1 1 3", [S, M], 0b011);
        assert!(crossing[0].contains("S − Mγ = 2 − x(a) − x(b) − 2·x(c)"), "{crossing:?}");
        assert!(crossing[1].starts_with("They cross there: S is higher towards ("));
        assert_eq!(crossing[2], "Nearby they are level where x(a) + x(b) + 2·x(c) = 2.");
    }

    #[test]
    fn a_patchwork_claims_no_single_formula() {
        let values = "0 0 0 1 0 2 3 9";
        let extensions = wording(values).extensions;
        let is_patchwork = |&corner: &Subset| {
            Neighbourhood::new(&extensions, [J1, J2], corner).form == Form::Patchwork
        };
        let corner = Subset::all(3).find(is_patchwork).unwrap();
        let said = say(values, [J1, J2], corner.position()).remove(0);
        assert!(said.contains("by direction one of") || said.contains("linear pieces"), "{said}");
    }
}

//! The built-in examples. Each is a link, so it sets its own slice and pair.

pub struct Example {
    pub title: &'static str,
    /// One line on what to see.
    pub hint: &'static str,
    pub link: &'static str,
}

/// The functions that the examples, the tour and the paper's page share, as the start of a link.
macro_rules! fragment {
    (counterexample $rest:literal) => {
        concat!(
            "g=0,-1/2,-1/2,-2/3,-1/2,-2/3,-2/3,-1/2,-1/2,-2/3,-2/3,-1/2,-2/3,-1/2,-1/2,0&",
            $rest
        )
    };
    (three $rest:literal) => {
        concat!("g=0,0,0,1,0,1,1,3&", $rest)
    };
    (positive_pair $rest:literal) => {
        concat!("g=0,1/2,3/2,4&", $rest)
    };
    (negative_pair $rest:literal) => {
        concat!("g=0,-3/2,-1/2,4&", $rest)
    };
    (slack_and_first $rest:literal) => {
        concat!("g=0,0,0,0,0,0,1,2&compare=S,J1&slice=s,t,t&at=1/2,2/3,2/3&line=s&", $rest)
    };
    (first_and_second $rest:literal) => {
        concat!("g=0,0,0,0,0,1,1,3&compare=J1,J2&slice=s,s,t&at=1/3,1/3,3/4&", $rest)
    };
    (exemplars $rest:literal) => {
        concat!("points=1/5,3/10,2/5,3/5,13/20,2/5,17/20,7/10&eps=2/5&tab=minimise&", $rest)
    };
}
pub(super) use fragment;

pub const JACCARD: Example = Example {
    title: "The Jaccard loss",
    hint: "A holds the mislabelled pixels; a and b are the object. It is increasing, so S₊ and M₊ extend it, and submodular, so L is convex.",
    link: "formula=%7CA%7C%20/%20(2%20+%20c%20+%20d)&entry=formula&layout=loss&compare=L,S+&show=S+,M+,L&at=3/2,3/2,1/2,1/2&line=s",
};

pub const EXAMPLES: [Example; 16] = [
    Example {
        title: "Slack versus margin",
        hint: "The paper's counterexample: S is higher in two corners of this slice, Mγ in a third.",
        link: fragment!(counterexample ""),
    },
    Example {
        title: "All six operators",
        hint: "All six extend this g, and no two agree. Each is grey where it touches C, and sags below it elsewhere.",
        link: "g=0,1,1,4,1,4,4,7,1,4,4,7,4,7,7,14&entry=size&show=C,S,S+,M,J1,J2&layout=apart&at=1/2,1/2,1/2,1/2&line=0,0,0,0,1,1,1,1&camera=-24,38,1",
    },
    Example {
        title: "Slack versus margin, three elements",
        hint: "Three elements are enough for the two rescalings to cross.",
        link: fragment!(three "at=5/7,5/7,5/7"),
    },
    Example {
        title: "Two elements, positive values",
        hint: "S reaches the convex closure. S₊, which keeps the modular part in, sags below it.",
        link: fragment!(positive_pair "compare=S,S+&layout=apart&at=2/3,2/3&line=0,0,1,1&camera=-20,24,1"),
    },
    Example {
        title: "Two elements, negative singletons",
        hint: "This g is not increasing, so S₊ misses corners, while S still passes through them all.",
        link: fragment!(negative_pair "compare=S,S+&at=1/2,1/2&line=s"),
    },
    Example {
        title: "S and J₁ cross",
        hint: "J₁ is always at least Mγ, yet it is not always at least S.",
        link: fragment!(slack_and_first ""),
    },
    Example {
        title: "J₁ and J₂ cross",
        hint: "The two modular bounds each win somewhere.",
        link: fragment!(first_and_second ""),
    },
    Example {
        title: "A family with a parameter",
        hint: "Slide p, or press on the chart: S and J₁ cross for every p above 0, by p/(p+2) and p/(p+1).",
        link: "g=0,0,0,0,0,0,0,0&params=p:1:-1:3&formula=ab%20+%20p*abc&entry=formula&compare=S,J1&slice=s,s,t&at=2/3,2/3,1/2&sweep=p",
    },
    Example {
        title: "A modular function",
        hint: "With no interaction between elements, C, S, Mγ, J₁ and J₂ are one plane.",
        link: "g=0,1,-2,-1,3,4,1,2&compare=S,M&show=C,S,M,J1,J2&at=1/2,1/2,1/2",
    },
    Example {
        title: "A submodular function",
        hint: "Here the Lovász extension is the closure, and Mγ overshoots the corners.",
        link: "g=0,1,1,1,1,1,1,1&compare=M,C&show=C,M,L&at=1/2,1/2,1/2",
    },
    Example {
        title: "Exemplar selection",
        hint: "Choose points that cover the most others. Drag them in the Minimise tab.",
        link: fragment!(exemplars "compare=J1,M&budget=2&at=1/2,1/2,1/2,1/2"),
    },
    Example {
        title: "A graph cut",
        hint: "The edges of the path a–b–c that leave A. A cut is submodular, so L is its convex closure.",
        link: "g=0,1,2,1,1,2,1,0&formula=abs(a-b)%20+%20abs(b-c)&entry=formula&compare=L,C&slice=s,t,0&at=1/2,1/4,0&camera=-20,28,1",
    },
    Example {
        title: "A concave function of size",
        hint: "The square root of |A| is submodular. L lies lowest, the concave closure highest, and the multilinear extension between.",
        link: "g=0,0,0,0,0,0,0,0&formula=sqrt(%7CA%7C)&entry=formula&compare=CC,L&show=L,CC,ML&at=1/2,1/2,1/2&line=0,0,0,1,1,1&layout=apart",
    },
    Example {
        title: "A coverage function",
        hint: "Each element covers two of three items. Maximising it goes through the multilinear extension, which lies well above L.",
        link: "g=0,0,0,0,0,0,0,0&formula=max(a,b)%20+%20max(b,c)%20+%20max(a,c)&entry=formula&compare=L,C&show=L,ML&at=1/2,1/2,1/2&line=0,0,0,1,1,1",
    },
    JACCARD,
    Example {
        title: "The Dice loss",
        hint: "A holds the mislabelled pixels; a and b are the object. It is neither sub- nor supermodular, but increasing, so S₊ and M₊ extend it.",
        link: "formula=%7CA%7C%20/%20(4%20-%20a%20-%20b%20+%20c%20+%20d)&entry=formula&compare=S+,M+&at=3/4,3/4,1/2,1/2",
    },
];

#[cfg(test)]
mod tests {
    use itertools::Itertools;

    use super::*;
    use crate::analysis::Relation::{Above, Below, Crossing, Equal};
    use crate::analysis::{Relation, Section, Verdict};
    use crate::document::Document;
    use crate::extension::Extensions;
    use crate::extension::built_in::SIX;
    use crate::set_function::Property::{self, Modular, Submodular, Supermodular};

    #[test]
    fn each_example_has_the_verdict_and_the_kind_that_it_speaks_of() {
        let kind = |document: &Document| {
            let holds = |property: &Property| property.holds(&document.table.function());
            [Modular, Supermodular, Submodular].into_iter().find(holds)
        };
        let found = EXAMPLES.each_ref().map(|example| {
            let document = Document::built_in(example.link);
            let verdict = Verdict::new(&Extensions::new(document.problem()), document.view.pair);
            (verdict.relation(), kind(&document))
        });
        let (supermodular, submodular) = (Some(Supermodular), Some(Submodular));
        let expected = [
            (Crossing, supermodular),
            (Crossing, supermodular),
            (Crossing, supermodular),
            (Above, supermodular),
            (Below, supermodular),
            (Crossing, supermodular),
            (Crossing, supermodular),
            (Crossing, supermodular),
            (Equal, Some(Modular)),
            (Above, submodular),
            (Above, supermodular),
            (Equal, submodular),
            (Above, submodular),
            (Equal, submodular),
            (Above, submodular),
            (Crossing, None),
        ];
        assert_eq!(found, expected);
    }

    #[test]
    fn the_six_are_extensions_and_no_two_agree_on_the_slice() {
        let document = Document::built_in(EXAMPLES[1].link);
        let embedding = document.view.place.slice().embedding();
        let section = Section::new(Extensions::new(document.problem()).into(), embedding);
        assert!(document.view.shows_six());
        assert!(SIX.iter().all(|&id| section.extensions.miss(id).is_none()));
        for (first, second) in SIX.into_iter().tuple_combinations() {
            assert_ne!(Relation::of(&section.compare([first, second])), Equal);
        }
    }
}

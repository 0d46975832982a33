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

pub const EXAMPLES: [Example; 9] = [
    Example {
        title: "Slack versus margin",
        hint: "The paper's counterexample: S is higher in two corners of this slice, Mγ in a third.",
        link: fragment!(counterexample ""),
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
];

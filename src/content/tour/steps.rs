//! The tour's one line of thought: we want the least value of g; a convex extension gives a bound;
//! a higher one gives a better bound; and of the two rescalings, neither is the higher.

use super::TourStep;
use crate::analysis::Relation::Equal;
use crate::content::examples::fragment;
use crate::document::Control::{Bound, Gamma, Legend, Locator, Probe, Values, Verdict};
use crate::document::Goal;
use crate::set_function::Property::{Modular, Supermodular};

/// The steps on two elements share a camera and a profile, from a's corner to b's.
macro_rules! square {
    ($rest:literal) => {
        concat!("at=1/2,1/2&line=1,0,0,1&camera=-24,38,1&pictures=surfaces,profile&", $rest)
    };
}

/// A convex extension of the shops' costs, to stand for any before the named ones are explained.
macro_rules! with_bowl {
    ($link:expr) => {
        concat!($link, "&own1=g(V)-g(V-i)%2B2;g(i)-2&name1=Bowl")
    };
}

pub(super) use {square, with_bowl};

pub const STEPS: &[TourStep] = &[
    TourStep {
        name: "goal",
        title: "We want the cheapest set",
        text: "A **set function** $g$ gives every set a cost, here of opening the shops in it. A cost below 0 is a profit. Shop a alone costs [g 1], and b alone [g 2]. They compete, so both together cost [g 3]. Each set is a corner of this square, with its cost as the height. With 100 shops there would be too many corners to try.",
        try_it: "Change a cost so that the shops neither compete nor help each other. Such a $g$ is called *modular*.",
        goal: &[Goal::Property(Modular)],
        hint: "Each shop must add the same, whether or not the other is open.",
        link: square!("g=0,-1,-2,1&show=&pictures=surfaces"),
        controls: &[Values, Bound],
    },
    TourStep {
        name: "extension",
        title: "Fill the square in, and walk downhill",
        text: "Let the shops be partly open: $x_a$ along the axis s and $x_b$ along t are anywhere from 0 to 1. An **extension** of $g$ is a surface through every corner’s cost. On a surface we can walk downhill. But this one, L, has a ridge: start on a’s side, and you end at [g 1] and never find [g 2].",
        try_it: "Find costs for which L has no ridge. It then equals C, the next step’s surface.",
        goal: &[Goal::Relation(Equal)],
        hint: "The ridge joins ∅ to {a,b}. Lower one of its ends.",
        link: square!("g=0,-1,-2,1&compare=L,C&show=L"),
        controls: &[Values, Legend],
    },
    TourStep {
        name: "closure",
        title: "A higher bowl gives a better bound",
        text: "A **convex** extension is a bowl: walking downhill finds its lowest point. Every corner lies on the bowl, so that point is a lower bound on the cheapest set. The higher the bowl, the better the bound. The highest is the **convex closure** C. Its bound is [min C], the least value itself, while this other bowl gives [min U1]. But with many shops, C is as hard to find as the cheapest set.",
        try_it: "Can you find costs for which C’s bound falls short of the least value?",
        link: with_bowl!(square!("g=0,-1,-2,1&compare=C,U1&tab=minimise&minimise=C")),
        controls: &[Values, Bound],
        ..TourStep::BLANK
    },
    TourStep {
        name: "planes",
        title: "Build a bowl from planes",
        text: r"So we want simpler bowls. For each set $A$, take a plane through its corner, and keep the highest plane at every point. A rule for the planes’ tilts is an **operator**. The rules ahead need $g$ to be **supermodular**, as our shops are: the more that are open, the more another adds to the cost. We set the elements’ own costs aside as $m(x) = \sum_i g(i) x_i$, and call what is left of $g(A)$ the extra cost $h(A)$.",
        try_it: "Slide “Planes”. How many does this bowl need?",
        link: with_bowl!(square!("g=0,-1,-2,1&compare=U1,C&show=U1&why=U1&planes=2")),
        controls: &[],
        ..TourStep::BLANK
    },
    TourStep {
        name: "slack",
        title: "Slack rescaling: each plane has its own tilt",
        text: r"The slack rescaling S tilts each set’s plane by that set’s extra cost: $S(x) = m(x) + \max_A h(A)(1 - \sum_{i \in A}(1 - x_i))$. The plain version S₊ tilts by the whole cost $g(A)$ instead. A gentler tilt keeps a plane higher. With these new costs, in the middle S is at [at S], and S₊ at [at S+].",
        try_it: "Keep $g$ supermodular, and make S₊ miss a corner.",
        goal: &[Goal::Property(Supermodular), Goal::NotExtension],
        hint: "What if a shop makes a profit?",
        link: square!("g=0,1/2,3/2,4&compare=S+,S"),
        controls: &[Values, Legend],
    },
    TourStep {
        name: "margin",
        title: "Margin rescaling: one tilt for all",
        text: r"Margin rescaling gives every plane the same tilt, $1/\gamma$: $M_\gamma(x) = m(x) + \max_A (h(A) - \frac{1}{\gamma} \sum_{i \in A}(1 - x_i))$. Here the tilt is [tilt], which is steeper than it need be, so the bowl sags, and its bound is only [min M].",
        try_it: "Find the best γ: the one that lifts Mγ as far as an extension can go.",
        goal: &[Goal::Relation(Equal)],
        hint: "Slide γ, and watch the bound. Past the best γ, a plane pokes above a corner.",
        link: square!("g=0,-1,-2,1&compare=M,C&show=M&gamma=1/2&tab=minimise&line=0,1,1,1"),
        controls: &[Gamma, Bound],
    },
    TourStep {
        name: "cube",
        title: "Three elements make a cube",
        text: "On two elements, S is the same as Mγ at its best. To tell them apart we need a third, c, and a new g. The eight sets are now the corners of a cube, and no direction is left for the height. So we draw Mγ over one square slice, shaded in the outline of the cube. Here it is the face where c is out, and the dot is the probe.",
        try_it: "Slide x(c), how far c is in. Where does the slice go in the outline?",
        link: fragment!(three "show=M&slice=s,t,0&at=1/2,1/2,0&pictures=surfaces&camera=-24,38,1"),
        controls: &[Locator, Probe],
        ..TourStep::BLANK
    },
    TourStep {
        name: "four",
        title: "Four elements: 16 corners",
        text: "A fourth element, d, doubles the cube, here with the paper’s own $g$. The outline has the empty set at the bottom and the whole set at the top, and marks who is higher near each corner: S near the small sets, Mγ near the large. So over the shaded slice the two bowls pass through each other.",
        try_it: "Press a corner for the reason, and a slice that shows it.",
        link: fragment!(counterexample "pictures=surfaces"),
        controls: &[Locator],
        ..TourStep::BLANK
    },
    TourStep {
        name: "tilts",
        title: "Why neither wins",
        text: "The heights are now the extra costs: [h 3] for a pair, and [h 15] for the whole set. At a corner both planes start together, so the one that falls more gently is higher. S tilts by $h(A)$, and Mγ tilts by [tilt] everywhere. So S is the gentler at a pair, and Mγ at the whole set. One tilt cannot be the gentler both where $h$ is small and where it is large: **neither rescaling dominates.**",
        try_it: "Drag the probe along the profile. Where does the lead change hands?",
        link: "g=0,0,0,1/3,0,1/3,1/3,1,0,1/3,1/3,1,1/3,1,1,2&pictures=profile&tilts=1&line=1,1,0,0,1,1,1,1",
        controls: &[Legend],
        ..TourStep::BLANK
    },
    TourStep {
        name: "crossing",
        title: "The whole cube",
        text: "This atlas sets slices side by side, and colours who is higher. S leads near the corners of size 1 and 2, and Mγ near the larger ones. Their largest leads are [gap S M] and [gap M S].",
        try_it: "Make the two agree everywhere.",
        goal: &[Goal::Property(Supermodular), Goal::Relation(Equal)],
        hint: "Let no set but the whole one have an extra cost: each element then adds the same, up to the last.",
        link: fragment!(counterexample "layout=atlas&pictures=surfaces&entry=size"),
        controls: &[Values, Verdict],
    },
];

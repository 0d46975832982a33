//! The tour's one line of thought: we want the least value of g; a convex extension gives a bound;
//! a higher one gives a better bound.

use super::TourStep;
use crate::content::examples::fragment;
use crate::document::Control::{
    Bound, Budget, Chart, Cuts, Gamma, Legend, Locator, Probe, Values, Verdict,
};

/// The steps on the subjects that the links `tour=1` to `tour=10` were released with.
pub const RELEASED: [&str; 10] = [
    "goal",
    "extension",
    "closure",
    "planes",
    "slack",
    "margin",
    "marginals",
    "tilts",
    "order",
    "bounds",
];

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

pub const STEPS: &[TourStep] = &[
    TourStep {
        name: "goal",
        title: "We want the cheapest set",
        text: "A set function g gives every set of elements a cost, and we want the set with the least. Say the elements a and b are shops that you could open, and a cost below 0 is a profit. Shop a alone costs g({a}) = [g 1], and b alone [g 2]. They compete, so both together cost [g 3]. Each set is a corner of this square, with its cost as the height; ∅ is no shop at all. With 100 shops there would be 2¹⁰⁰ corners: too many to try.",
        try_it: "Set g({a}) to −3. The lowest corner moves from b to a.",
        link: square!("g=0,-1,-2,1&show=&pictures=surfaces"),
        controls: &[Values, Bound],
    },
    TourStep {
        name: "extension",
        title: "Fill the square in, and walk downhill",
        text: "Let shop a be partly open: x(a), along the axis s, is anywhere from 0 to 1, and so is x(b), along t. An extension of g is a surface over the whole square that passes through every corner’s cost. On a surface we can walk downhill. But this one, L, has a ridge: start on a’s side, and you end at [g 1] and never find [g 2]. The profile is the surface cut from a’s corner to b’s.",
        try_it: "Drag the probe along the profile. L rises to the ridge, and falls again.",
        link: square!("g=0,-1,-2,1&compare=L,C&show=L"),
        controls: &[Legend],
    },
    TourStep {
        name: "bowl",
        title: "A bowl gives a bound",
        text: "A convex extension is shaped like a bowl. It has no ridge, so walking downhill always finds its lowest point, here [min U1]. Every corner lies on the bowl, so no set costs less than that. We have a lower bound on the cheapest set, without trying them all.",
        try_it: "Set g({a}) to −3. The bound moves, and is still below the least value.",
        link: with_bowl!(square!("g=0,-1,-2,1&compare=U1,C&show=U1&tab=minimise&minimise=U1")),
        controls: &[Values, Bound],
    },
    TourStep {
        name: "closure",
        title: "A higher bowl gives a better bound",
        text: "Push the bowl up until the corners stop it. That is the convex closure C, the highest convex extension. Its bound is [min C], the least value itself. The catch: with many shops, C is as hard to compute as the cheapest set. So we need bowls with simpler formulas, as high as we can get them.",
        try_it: "Set g({a}) to −3. C’s bound is again exactly the least value.",
        link: with_bowl!(square!("g=0,-1,-2,1&compare=C,U1&tab=minimise&minimise=C")),
        controls: &[Values, Bound],
    },
    TourStep {
        name: "planes",
        title: "Build a bowl from planes",
        text: "For each set, take a plane through its corner, tilted so that it stays under the other corners. Keep the highest plane at every point, and you have a bowl. A rule for the tilts is called an operator. The simple rules ahead need g to be supermodular, as our shops are: the more that are open, the more another adds to the cost.",
        try_it: "Slide “Planes” up to 4, and watch the bowl fill in.",
        link: with_bowl!(square!("g=0,-1,-2,1&compare=U1,C&show=U1&why=U1&planes=2")),
        controls: &[],
    },
    TourStep {
        name: "names",
        title: "Where “margin” and “slack” come from",
        text: "Two rules come from machine learning. There a set is the parts of an answer that are wrong, and g is its loss: [g 1] for a, [g 2] for b, [g 3] for both. The right answer should outscore each wrong one by a margin, and the slack is how far it falls short. Each wrong answer’s slack is a plane, and the learner pays the highest. Scale the margin by the loss, and you get the bowl Mγ: margin rescaling. Scale the slack by it, and you get S₊: slack rescaling.",
        try_it: "Set g({a,b}) to 6. Both bowls follow that corner up.",
        link: square!("g=0,1/2,3/2,4&compare=S,C&show=S+,M&layout=apart&pictures=surfaces"),
        controls: &[Values],
    },
    TourStep {
        name: "slack",
        title: "Slack rescaling: each plane has its own tilt",
        text: "S₊ tilts each set’s plane by that set’s cost. It is better to set the elements’ own costs aside, and tilt only by the set’s extra cost: for {a,b}, [g 3]\u{a0}−\u{a0}[g 1]\u{a0}−\u{a0}[g 2]\u{a0}=\u{a0}[h 3]. A gentler tilt keeps a plane higher. This rule is S, the slack rescaling that we use from here on. In the middle it is at [at S], and S₊ at [at S+].",
        try_it: "Set g({a}) to −1. S₊ now misses a’s corner, and is marked †. S still fits.",
        link: square!("g=0,1/2,3/2,4&compare=S,S+"),
        controls: &[Values, Legend],
    },
    TourStep {
        name: "margin",
        title: "Margin rescaling: one tilt for all",
        text: "Back to the shops. Margin rescaling, Mγ, gives every plane the same tilt, 1/γ. Here that is [tilt], which is steeper than it need be, so the bowl sags between {b} and {a,b}, and its bound is only [min M]. The best γ is the largest with which no plane pokes above a corner.",
        try_it: "Slide γ up. At the best γ the bound reaches the least value; beyond it, Mγ is no extension.",
        link: square!("g=0,-1,-2,1&compare=M,C&show=M&gamma=1/2&tab=minimise&line=0,1,1,1"),
        controls: &[Gamma, Bound],
    },
    TourStep {
        name: "cube",
        title: "Three elements make a cube",
        text: "On two elements, S is the same as Mγ at its best. To tell them apart we need a third, c, and a new g. The eight sets are now the corners of a cube, and no direction is left for the height. So we draw Mγ over one square slice of the cube, shaded in the outline. Here it is the floor, where c is out. The probe is marked on it.",
        try_it: "Slide x(c), how far c is in, up to 1. The slice rises through the cube.",
        link: fragment!(three "show=M&slice=s,t,0&at=1/2,1/2,0&pictures=surfaces&camera=-24,38,1"),
        controls: &[Locator, Probe],
    },
    TourStep {
        name: "four",
        title: "Four elements: 16 corners",
        text: "A fourth element, d, doubles the cube into a 4-cube, here with the paper’s own g. The outline draws its 16 corners, the 16 sets, from the empty one at the bottom to the whole at the top. Again we draw the bowl over one shaded square. On this one, a and b come in together, along s, and c and d together, along t. So its corners are the empty set, the pairs {a,b} and {c,d}, and the whole set.",
        try_it: "Press elsewhere in the outline to see the bowl over another square.",
        link: fragment!(counterexample "show=M&pictures=surfaces"),
        controls: &[Locator],
    },
    TourStep {
        name: "crossing",
        title: "Neither rescaling wins",
        text: "Now draw both bowls over that slice. They pass through each other. The map is the slice seen from above, coloured by who is higher, with each one’s share of the area. Near the two pairs it is S, by up to [gap S M]. Near the whole set it is Mγ, by up to [gap M S].",
        try_it: "Drag the probe on the map into an orange part. There S has the higher value.",
        link: fragment!(counterexample "pictures=surfaces,map"),
        controls: &[Legend],
    },
    TourStep {
        name: "tilts",
        title: "Why neither wins",
        text: "Set each element’s own cost aside, which moves both bowls alike. The heights are now extra costs: [h 3] for a pair, and [h 15] for the whole set. At a corner both planes start together, so the one that falls more gently is higher. S tilts by the extra cost of that corner’s set. Mγ tilts by [tilt] everywhere. So S is the gentler at a pair, and Mγ at the whole set.",
        try_it: "Drag the probe to just left of {a,b}, where S is the higher. Then drag it into the blue area, where Mγ is.",
        link: "g=0,0,0,1/3,0,1/3,1/3,1,0,1/3,1/3,1,1/3,1,1,2&pictures=profile&tilts=1&line=1,1,0,0,1,1,1,1",
        controls: &[Legend],
    },
    TourStep {
        name: "marginals",
        title: "J₁ and J₂: a tilt for each element",
        text: "Why tilt a plane equally in all directions? J₁ and J₂ tilt it along each element by what it adds to a set’s cost: J₂ looks at smaller sets than J₁ does. Both dominate Mγ: they are nowhere lower. But neither dominates the other: for this g J₁ is up to [gap J1 J2] higher in one place, and J₂ up to [gap J2 J1] in another.",
        try_it: "The sentence above the picture names two points. Press each, and the probe goes there.",
        link: fragment!(first_and_second "pictures=surfaces,map"),
        controls: &[Verdict, Legend],
    },
    TourStep {
        name: "order",
        title: "The whole order",
        text: "This diagram compares every two operators over the whole cube, for one more g. A solid line says that the upper one dominates, and a dashed line that the two cross. For every supermodular g, C is on top, J₁ and J₂ dominate Mγ, and J₂ dominates S. Here J₂ is above S by up to [gap J2 S].",
        try_it: "Press the line between J₁ and Mγ to see that pair.",
        link: "g=0,0,0,1,0,1,2,5&compare=J2,S&tab=order&pictures=surfaces&slice=s,t,t&at=2/5,1,1",
        controls: &[Verdict],
    },
    TourStep {
        name: "bounds",
        title: "Each bound against the best set",
        text: "Back to our goal, on four elements. The cheapest set costs [optimum]. S proves only that none is below [min S]. Mγ proves [min M], and C [min C]. The chart draws each bound against the best set, also under a budget: a limit on the size of the set. The higher the bowl, the smaller the gap.",
        try_it: "Set the budget to 1. The cheapest set is now a single element, and the bounds rise.",
        link: fragment!(counterexample "tab=minimise&show=S,M&pictures=surfaces"),
        controls: &[Bound, Budget, Chart],
    },
    TourStep {
        name: "cuts",
        title: "What is cheap: one plane at a time",
        text: "With n elements a bowl has 2ⁿ planes, far too many to list. What is cheap is finding the set whose plane is highest at a given point, and of our operators that is known only for Mγ. So find that set, keep the highest plane that any operator has for it, go to the lowest point of the planes kept, and repeat. These planes are called cuts.",
        try_it: "Press “Step” until the method ends. For this new g, three cuts reach the least value. Mγ’s alone stop below it.",
        link: "g=0,-2,-2,-3,-2,-3,-3,-3,-1,-3,-3,-4,-1,-2,-2,-1&tab=minimise&show=M&pictures=surfaces",
        controls: &[Cuts],
    },
    TourStep {
        name: "experiment",
        title: "The same, with 400 elements",
        text: "Choose a few of 400 handwritten digits. Each covers those that look like it, and the cost is minus the number covered. The best set lies between the dashed bounds and the solid curves, which are sets that were found. Mγ’s own bound drops off the chart. With cuts mixed in from the higher bowls, the gap nearly closes.",
        try_it: "Slide “Budget” up. More digits are chosen, and they cover more.",
        link: "tab=experiment",
        controls: &[],
    },
    TourStep {
        name: "invent",
        title: "Invent an operator",
        text: "An operator is just two rules: a plane’s slope along an element i that is in its set A, and along one that is not. V is the whole set. This one, Price, is up to [gap U1 M] above Mγ here. Can you find a higher one that still meets every corner? After the tour, “More” under the picture starts your own, and the Prove tab proves or refutes it.",
        try_it: "Change the second rule to g(A+i)-g(A). You have invented J₁.",
        link: "g=0,0,0,1,0,1,2,5&own1=g(V)-g(V-i);g(i)&name1=Price&compare=U1,M&why=U1&pictures=surfaces&slice=s,t,t&at=2/5,1,1",
        controls: &[Verdict],
    },
];

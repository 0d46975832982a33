//! The lesson after the tour: the other operators, their order, and the bounds that they give.

use super::TourStep;
use super::steps::{square, with_bowl};
use crate::analysis::Relation::Equal;
use crate::content::examples::fragment;
use crate::document::Control::{Bound, Budget, Chart, Cuts, Legend, Values, Verdict};
use crate::document::Goal;

pub const STEPS: &[TourStep] = &[
    TourStep {
        name: "bowl",
        title: "A bowl gives a bound",
        text: "The tour showed why we want a high convex extension. This one is a bowl with its lowest point at [min U1]. Every corner lies on it, so no set costs less than that. We have a lower bound on the cheapest set, without trying them all.",
        try_it: "Change a cost. Does the bound ever pass the least value?",
        link: with_bowl!(square!("g=0,-1,-2,1&compare=U1,C&show=U1&tab=minimise&minimise=U1")),
        controls: &[Values, Bound],
        ..TourStep::BLANK
    },
    TourStep {
        name: "names",
        title: "Where “margin” and “slack” come from",
        text: "Two rules come from machine learning. There a set is the parts of an answer that are wrong, and g is its loss: [g 1] for a, [g 2] for b, [g 3] for both. A part is wrong at a margin of 0 or less, so the true loss is the grey staircase. The learner pays a bowl above it. Demand a margin that grows with the loss, and you get M₊: margin rescaling. Scale the slack, by which a margin is missed, and you get S₊: slack rescaling.",
        try_it: "Change the loss for both. Which bowl follows the staircase more closely?",
        link: "g=0,1/2,3/2,4&compare=S+,M+&layout=loss&pictures=surfaces,profile&at=3/2,1/2&line=s",
        controls: &[Values],
        ..TourStep::BLANK
    },
    TourStep {
        name: "marginals",
        title: "J₁ and J₂: a tilt for each element",
        text: r"Why tilt a plane equally in all directions? J₁ and J₂ tilt it along each element $i$ by what $i$ adds to a set. For $i \in A$, J₁ takes $g(V) - g(V - i)$, where $V$ is the whole set, and J₂ takes $g(A) - g(A - i)$. Outside $A$, J₁ takes $g(A + i) - g(A)$, and J₂ takes $g(i)$. Neither dominates the other: here J₁ is up to [gap J1 J2] higher in one place, and J₂ up to [gap J2 J1] in another.",
        try_it: "The verdict names two points. Press each, and compare the values in the legend.",
        link: fragment!(first_and_second "pictures=surfaces,map"),
        controls: &[Verdict, Legend],
        ..TourStep::BLANK
    },
    TourStep {
        name: "order",
        title: "The whole order",
        text: "This diagram compares every two operators over the whole cube, for one more g. A solid line says that the upper one dominates, and a dashed line that the two cross. For every supermodular g, C is on top, J₁ and J₂ dominate Mγ, and J₂ dominates S. Here J₂ is above S by up to [gap J2 S].",
        try_it: "Press the line between J₁ and Mγ to see that pair.",
        link: "g=0,0,0,1,0,1,2,5&compare=J2,S&tab=order&pictures=surfaces&slice=s,t,t&at=2/5,1,1",
        controls: &[Verdict],
        ..TourStep::BLANK
    },
    TourStep {
        name: "bounds",
        title: "Each bound against the best set",
        text: "Back to our goal, on four elements. The cheapest set costs [optimum]. S proves only that none is below [min S]. Mγ proves [min M], and C [min C]. The chart draws each bound against the best set, also under a budget: a limit on the size of the set. The higher the bowl, the smaller the gap.",
        try_it: "Is there a budget at which every bound is tight?",
        link: fragment!(counterexample "tab=minimise&show=S,M&pictures=surfaces"),
        controls: &[Bound, Budget, Chart],
        ..TourStep::BLANK
    },
    TourStep {
        name: "cuts",
        title: "What is cheap: one plane at a time",
        text: "With n elements a bowl has 2ⁿ planes, far too many to list. What is cheap is finding the set whose plane is highest at a given point, and of our operators that is known only for Mγ. So find that set, keep the highest plane that any operator has for it, go to the lowest point of the planes kept, and repeat. These planes are called cuts.",
        try_it: "Press “Step” until the method ends. How many cuts does it take, and where do Mγ’s alone stop?",
        link: "g=0,-2,-2,-3,-2,-3,-3,-3,-1,-3,-3,-4,-1,-2,-2,-1&tab=minimise&show=M&pictures=surfaces",
        controls: &[Cuts],
        ..TourStep::BLANK
    },
    TourStep {
        name: "experiment",
        title: "The same, with 400 elements",
        text: "Choose a few of 400 handwritten digits. Each covers those that look like it, and the cost is minus the number covered. The best set lies between the dashed bounds and the solid curves, which are sets that were found. Mγ’s own bound drops off the chart. With cuts mixed in from the higher bowls, the gap nearly closes.",
        try_it: "Slide “Budget”. How many digits does it take to cover nine in ten?",
        link: "tab=experiment",
        controls: &[],
        ..TourStep::BLANK
    },
    TourStep {
        name: "invent",
        title: "Invent an operator",
        text: "An operator is just two rules: a plane’s slope along an element $i$ that is in its set $A$, and along one that is not. $V$ is the whole set. This one, Price, is nowhere above J₁, and up to [gap J1 U1] below it. After this lesson, “Add an operator” starts your own, and the Prove tab proves or refutes it.",
        try_it: "Change one rule so that Price becomes J₁.",
        goal: &[Goal::Relation(Equal)],
        hint: "Outside $A$, J₁ asks what $i$ adds to $A$. Write that set as A+i.",
        link: "g=0,0,0,1,0,1,2,5&own1=g(V)-g(V-i);g(i)&name1=Price&compare=U1,J1&why=U1&pictures=surfaces&slice=s,t,t&at=2/5,1,1",
        controls: &[Verdict],
    },
];

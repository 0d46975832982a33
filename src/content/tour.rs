//! The guided tour, as data: each step is a state of the app and a few sentences about it.

use super::examples::fragment;
use crate::analysis::{Minimum, Verdict, optimum};
use crate::document::Document;
use crate::extension::{Extensions, OperatorId};

pub struct TourStep {
    pub title: &'static str,
    /// `[…]` stands for a figure that the core computes: see `figure`.
    text: &'static str,
    pub challenge: &'static str,
    link: &'static str,
    /// Early steps leave out the verdict, which speaks of things not yet explained.
    pub compares: bool,
}

pub const TOUR: [TourStep; 10] = [
    TourStep {
        title: "Values on the corners",
        text: "A set function g gives each subset a number. With two elements, a and b, the four subsets are the corners of a square: a coordinate is 1 if its element is in the set. Here a alone costs [g 1], b alone [g 2], and both together [g 3], which is more than the sum. A function whose parts cost extra together is called supermodular.",
        challenge: "Change g({a,b}) in the table and watch its corner move. Drag the picture to turn it.",
        link: fragment!(positive_pair "show=&pictures=surfaces&at=0,0&camera=-28,28,1"),
        compares: false,
    },
    TourStep {
        title: "An extension fills the square in",
        text: "Optimisers like to move smoothly, not to hop between corners. An extension is any surface over the whole square that passes through the corner values. This one, L, has the value [at L] in the middle. But it has a ridge, and a solver that walks downhill can get stuck on the wrong side of a ridge. We want a convex surface: a bowl.",
        challenge: "Drag the ring along the profile to cross the ridge.",
        link: fragment!(positive_pair "compare=L,C&show=L&pictures=surfaces,profile&at=1/2,1/2&line=1,0,0,1&camera=-28,28,1"),
        compares: false,
    },
    TourStep {
        title: "C is the tightest",
        text: "Push a sheet up from below until the corners stop it. That is the convex closure C, the highest convex extension there is; in the middle it is [at C]. Higher is better, because it stays closer to g. The catch: with many elements, C is too hard to compute. So we look for cheaper bowls, as high as we can get them.",
        challenge: "Lower g({a,b}) below 2, and watch the crease swap diagonals.",
        link: fragment!(positive_pair "compare=L,C&show=C&pictures=surfaces,profile&at=1/2,1/2&line=0,0,1,1"),
        compares: false,
    },
    TourStep {
        title: "One plane for each subset",
        text: "Here is a cheap recipe. For each subset, take a plane through its corner value, tilted so that it stays under the other corners. Then keep the highest plane at every point. A maximum of planes is always convex, and since it meets every corner, it is an extension. The pale surface, S₊, is made this way. The recipes ahead differ only in how they tilt the planes.",
        challenge: "Move the “Planes” slider to add them one by one.",
        link: fragment!(positive_pair "compare=S,S+&show=S+&why=S+&planes=2&pictures=surfaces,profile&at=1/2,1/2&line=0,0,1,1"),
        compares: false,
    },
    TourStep {
        title: "Slack rescaling",
        text: "Slack rescaling tilts each plane in proportion to its own value: large values fall fast. Done plainly (S₊), it gives [at S+] in the middle. But the part of g that is a plain sum over elements needs no bending at all. Set it aside first and add it back after, and you get S, which gives [at S] there, and is nowhere lower.",
        challenge: "Make g({a}) negative. S₊ now floats above a corner, so it is no extension and its height counts for nothing. S still fits.",
        link: fragment!(positive_pair "compare=S,S+&layout=apart&pictures=surfaces,profile&at=1/2,1/2&line=0,0,1,1"),
        compares: true,
    },
    TourStep {
        title: "Margin rescaling",
        text: "Margin rescaling, Mγ, gives every plane the same tilt, 1/γ. The gentler the tilt, the higher the surface, until a plane pokes above some other corner. The tilt here is [tilt], twice as steep as it need be, and Mγ lies up to [gap C M] under C.",
        challenge: "Slide γ up, under the table. At its best value Mγ meets C; beyond it, Mγ is no longer an extension.",
        link: fragment!(positive_pair "compare=C,M&gamma=1/2&pictures=surfaces,profile&at=1/2,1/2&line=0,0,1,1"),
        compares: true,
    },
    TourStep {
        title: "J₁ and J₂",
        text: "Now three elements: the square has become a cube, and we see one slice of it. J₁ and J₂ tilt each plane by what the elements add to g, so every direction gets its own slope. Both are always at least as high as Mγ, but neither beats the other: J₁ is up to [gap J1 J2] higher in one place, J₂ up to [gap J2 J1] in another. The map shows who is higher where.",
        challenge: "Click a point in the sentence above the pictures to go there.",
        link: fragment!(first_and_second "pictures=surfaces,map"),
        compares: true,
    },
    TourStep {
        title: "Why neither rescaling wins",
        text: "Here is the paper's own function, on four elements. With the plain sum set aside, a pair is worth [h 3] and the whole set [h 15], and those are the tilts that S gives their planes. Mγ gives every plane the tilt [tilt]. So near a pair's corner S falls more gently, and is up to [gap S M] higher. Near the whole set's corner it falls more steeply, and Mγ is up to [gap M S] higher. Neither wins.",
        challenge: "Drag the ring on the map from one colour into the other, and watch the curves cross in the profile.",
        link: fragment!(counterexample ""),
        compares: true,
    },
    TourStep {
        title: "The whole order",
        text: "The Order tab compares every pair over the whole cube. A solid line means that the upper operator is nowhere lower, and a dashed one that the two cross. For every supermodular function C is on top, J₁ and J₂ are above Mγ, and J₂ is above S. For this one, J₂ is above S by up to [gap J2 S].",
        challenge: "Click a line to see that pair. Then raise g({a}) to 2, which ends supermodularity, and see what breaks.",
        link: "g=0,0,0,1,0,1,2,5&compare=J2,S&tab=order&pictures=surfaces,map&slice=s,t,t&at=2/5,1,1",
        compares: true,
    },
    TourStep {
        title: "Why tightness matters",
        text: "The lowest point of a bowl is easy to find, and no subset can be lower, so it is a bound on the best subset. The best subset here has [optimum]. S proves only that none is below [min S]; Mγ proves [min M], and C [min C]. A tighter extension is a better guarantee.",
        challenge: "In the Minimise tab, press “Step” to build the bowl one plane at a time.",
        link: fragment!(counterexample "tab=minimise&show=M&pictures=surfaces,profile&line=0,0,0,0,1,1,1,1&at=1/2,1/2,1/2,1/2"),
        compares: true,
    },
];

impl TourStep {
    pub fn document(&self) -> Document {
        Document::built_in(self.link)
    }

    /// The text with its figures, which are those of the step's own state.
    pub fn text(&self) -> String {
        let document = self.document();
        let extensions = Extensions::new(document.problem());
        let fill = |part: &str| match part.split_once(']') {
            Some((name, rest)) => {
                figure(name, &document, &extensions).unwrap_or_else(|| format!("[{name}]")) + rest
            }
            None => part.into(),
        };
        self.text.split('[').map(fill).collect()
    }
}

fn figure(name: &str, document: &Document, extensions: &Extensions) -> Option<String> {
    let (g, view) = (extensions.g(), &document.view);
    let operator = |key: &str| key.parse::<OperatorId>().ok();
    let value = match name.split(' ').collect::<Vec<_>>()[..] {
        ["g", position] => g.values().get(position.parse::<usize>().ok()?)?.clone(),
        ["h", position] => {
            g.without_modular_part().values().get(position.parse::<usize>().ok()?)?.clone()
        }
        ["at", key] => extensions[operator(key)?].at(view.place.probe()),
        ["gap", high, low] => Verdict::new(extensions, [operator(high)?, operator(low)?]).above.gap,
        ["min", key] => Minimum::new(&extensions[operator(key)?], view.minimisation.budget).value,
        ["optimum"] => g[optimum(g, view.minimisation.budget)].clone(),
        ["tilt"] => extensions.inverse_gamma(),
        _ => return None,
    };
    Some(value.brief())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::analysis::Relation::{Above, Crossing, Equal};
    use crate::formats::link::Link;
    use crate::set_function::Property;

    fn relation(link: &str) -> crate::analysis::Relation {
        let document = link.parse::<Link>().unwrap().document;
        Verdict::new(&Extensions::new(document.problem()), document.view.pair).relation()
    }

    #[test]
    fn each_step_shows_what_it_says() {
        let expected =
            [Equal, Above, Above, Above, Above, Above, Crossing, Crossing, Above, Crossing];
        assert_eq!(TOUR.each_ref().map(|step| relation(step.link)), expected);
        for step in &TOUR {
            assert!(!step.text().contains('['), "{}", step.text());
            assert!(Property::Supermodular.holds(&step.document().table.function()));
        }
        assert!(TOUR[7].text().contains("a pair is worth 1/3 and the whole set 2,"));
        assert!(
            TOUR[9].text().contains(
                "has −2/3. S proves only that none is below −9/7; Mγ proves −1, and C −2/3"
            )
        );
    }
}

use crate::extension::built_in;
use crate::extension::{Look, OperatorId};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Colour {
    pub rgb: [u8; 3],
    pub opacity: f64,
}

impl Colour {
    const fn hex(value: u32) -> Self {
        let [_, red, green, blue] = value.to_be_bytes();
        Self { rgb: [red, green, blue], opacity: 1.0 }
    }

    /// A blend with this `share` of another colour.
    pub fn mixed(self, other: Self, share: f64) -> Self {
        let mix = |index: usize| {
            f64::from(self.rgb[index]) * (1.0 - share) + f64::from(other.rgb[index]) * share
        };
        Self { rgb: [0, 1, 2].map(|index| mix(index).round() as u8), ..self }
    }

    /// The colour under a light of this strength, where 1 leaves it alone.
    pub fn lit(self, strength: f64) -> Self {
        Self { rgb: self.rgb.map(|channel| (f64::from(channel) * strength) as u8), ..self }
    }

    pub fn css(self) -> String {
        let [red, green, blue] = self.rgb;
        let rgba = u32::from_be_bytes([red, green, blue, (self.opacity * 255.0).round() as u8]);
        format!("#{rgba:08x}")
    }

    pub fn faded(self, opacity: f64) -> Self {
        Self { opacity, ..self }
    }
}

/// The colours of one theme. `style/theme.css` has the same five.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Palette {
    pub paper: Colour,
    pub ink: Colour,
    pub muted: Colour,
    pub grid: Colour,
    pub accent: Colour,
    pub is_dark: bool,
    /// In greyscale, the looks of the pair, which get the lightest grey and the darkest.
    grey_pair: Option<[Look; 2]>,
}

impl Palette {
    pub const LIGHT: Self = Self {
        paper: Colour::hex(0xffffff),
        ink: Colour::hex(0x1b2430),
        muted: Colour::hex(0x566170),
        grid: Colour::hex(0xd9dee5),
        accent: Colour::hex(0x24529b),
        is_dark: false,
        grey_pair: None,
    };
    pub const DARK: Self = Self {
        paper: Colour::hex(0x191f29),
        ink: Colour::hex(0xe9edf3),
        muted: Colour::hex(0xa5b0bf),
        grid: Colour::hex(0x333d4b),
        accent: Colour::hex(0x9cc1fb),
        is_dark: true,
        grey_pair: None,
    };

    /// For print. There are too few greys for all the operators, so the others have their dashes.
    pub fn greyscale(pair: [OperatorId; 2]) -> Self {
        Self {
            ink: Colour::hex(0x000000),
            muted: Colour::hex(0x555555),
            grid: Colour::hex(0xdddddd),
            accent: Colour::hex(0x333333),
            grey_pair: Some(pair.map(OperatorId::look)),
            ..Self::LIGHT
        }
    }

    pub fn is_grey(&self) -> bool {
        self.grey_pair.is_some()
    }

    pub fn of_look(&self, look: Look) -> Colour {
        Colour::hex(match self.grey_pair {
            Some([first, _]) if look == first => 0x969696,
            Some([_, second]) if look == second => 0x303030,
            Some(_) => 0x636363,
            None if self.is_dark => look.dark,
            None => look.light,
        })
    }

    pub fn of(&self, operator: OperatorId) -> Colour {
        self.of_look(operator.look())
    }

    /// The colour of an area that `owners` have: the operator's own, or neutral if it is shared.
    pub fn area_of(&self, owners: &[OperatorId]) -> Colour {
        match owners {
            // C is drawn in ink, which as an area would swallow every line on it.
            [built_in::C] if !self.is_grey() => self.of(built_in::C).mixed(self.paper, 0.15),
            [owner] => self.of(*owner),
            _ => self.muted.mixed(self.paper, if self.is_dark { 0.2 } else { 0.85 }),
        }
    }

    /// The colour of a face under a lamp, whose `brightness` there is from 0 to 1.
    pub fn shaded(&self, colour: Colour, brightness: f64) -> Colour {
        // In greyscale, strong shading would turn one operator's grey into the other's.
        let brightness = if self.is_grey() { 0.7 + 0.3 * brightness } else { brightness };
        let tint = if self.is_dark { 0.18 } else { 0.2 + 0.18 * brightness };
        colour.mixed(self.paper, tint).lit(0.8 + 0.2 * brightness)
    }

    pub fn crease_of(&self, operator: OperatorId) -> Colour {
        let (dark, share) = if self.is_dark { (self.paper, 0.87) } else { (self.ink, 0.65) };
        self.of(operator).mixed(dark, share)
    }

    /// The colour of a tag that names what `owners` have.
    pub fn rim_of(&self, owners: &[OperatorId]) -> Colour {
        if let [owner] = owners { self.of(*owner) } else { self.muted }
    }

    /// The paler colour that such an area has on the map.
    pub fn region_of(&self, owners: &[OperatorId]) -> Colour {
        match owners {
            [_] => self.paper.mixed(self.area_of(owners), 0.5),
            _ => self.paper.mixed(self.muted, 0.075),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Dash {
    pub on: f64,
    pub off: f64,
    /// How far along the line the first dash starts.
    pub delay: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pen {
    pub colour: Colour,
    pub width: f64,
    pub dash: Option<Dash>,
}

impl Pen {
    /// For the outline of a `Shape::Tile`.
    pub fn seam(colour: Colour) -> Self {
        Self::new(colour, 0.75)
    }

    pub fn new(colour: Colour, width: f64) -> Self {
        Self { colour, width, dash: None }
    }

    pub fn dashed(self, on: f64, off: f64) -> Self {
        Self { dash: Some(Dash { on, off, delay: 0.0 }), ..self }
    }

    pub fn magnified(self, factor: f64) -> Self {
        let dash = |Dash { on, off, delay }| Dash {
            on: on * factor,
            off: off * factor,
            delay: delay * factor,
        };
        Self { width: self.width * factor, dash: self.dash.map(dash), ..self }
    }

    /// With the dashes that tell an operator's curve from the others without colour.
    pub fn dashed_as(self, look: Look) -> Self {
        look.dashes.map_or(self, |[on, off]| self.dashed(on.into(), off.into()))
    }
}

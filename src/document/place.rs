use crate::analysis::{Coordinate, Segment, Slice};
use crate::extension::Domain;
use crate::geometry::Point;
use crate::number::Rational;

/// The line of the profile.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Line {
    /// Along the slice's s (0) or t (1).
    Along(usize),
    Between(Segment),
}

/// Where the pictures look. The probe is always on the slice and on the profile.
#[derive(Clone, Debug, PartialEq)]
pub struct Place {
    slice: Slice,
    probe: Point,
    line: Line,
    /// Whether the profile marks the tilts of the pair's planes at its two ends.
    marks_tilts: bool,
}

impl Place {
    pub fn new(size: usize) -> Self {
        Self {
            slice: Slice::diagonal(size),
            probe: Point(vec![Rational::new(4, 5); size]),
            line: Line::Along(usize::from(size > 1)),
            marks_tilts: false,
        }
    }

    pub fn with_tilts(self, marks_tilts: bool) -> Self {
        Self { marks_tilts, ..self }
    }

    pub fn marks_tilts(&self) -> bool {
        self.marks_tilts
    }

    pub fn size(&self) -> usize {
        self.probe.len()
    }

    pub fn domain(&self) -> Domain {
        self.slice.domain()
    }

    /// What lies beyond the new domain moves to its nearest point.
    pub fn set_domain(&mut self, domain: Domain) {
        self.slice = self.slice.clone().within(domain);
        if let Line::Between(Segment { from, to }) = &self.line
            && !from.iter().chain(to.iter()).all(|x| domain.holds(x))
        {
            self.line = Line::Along(0);
        }
        self.move_probe(self.probe.clone());
    }

    pub fn slice(&self) -> &Slice {
        &self.slice
    }

    pub fn probe(&self) -> &Point {
        &self.probe
    }

    pub fn line(&self) -> &Line {
        &self.line
    }

    /// The probe's (s, t).
    pub fn parameters(&self) -> Point {
        self.slice.project(&self.probe)
    }

    pub fn segment(&self) -> Segment {
        let end = |axis: usize, parameter: Rational| {
            let mut parameters = self.parameters();
            parameters.0[axis] = parameter;
            self.slice.at(&parameters)
        };
        match &self.line {
            Line::Along(axis) => {
                Segment { from: end(*axis, Rational::ZERO), to: end(*axis, Rational::ONE) }
            }
            Line::Between(segment) => segment.clone(),
        }
    }

    /// The segments of the profile. The last is the line.
    pub fn legs(&self) -> Vec<Segment> {
        match &self.line {
            Line::Along(_) => vec![self.segment()],
            Line::Between(line) => self.legs_to(line),
        }
    }

    pub fn probed_leg(&self) -> Segment {
        let leg = self.legs().into_iter().rfind(|leg| leg.locate(&self.probe).is_some());
        leg.unwrap_or_else(|| self.segment())
    }

    /// A plane's tilt shows only where elements leave its set. Towards a superset none leave, so the
    /// way from ∅ comes first.
    fn legs_to(&self, line: &Segment) -> Vec<Segment> {
        let rises = line.corners().is_some_and(|[from, to]| !from.is_empty() && from.is_within(to));
        let lead_in = Segment { from: Point::origin(self.size()), to: line.from.clone() };
        if self.marks_tilts && rises { vec![lead_in, line.clone()] } else { vec![line.clone()] }
    }

    fn leads_through_probe(&self, line: &Segment) -> bool {
        self.legs_to(line).iter().any(|leg| leg.locate(&self.probe).is_some())
    }

    /// Moves the probe to any point of the domain. The slice and the line follow if they must.
    pub fn move_probe(&mut self, probe: Point) {
        let probe: Point = probe.iter().map(|x| self.domain().nearest(x)).collect();
        if let Some(slice) = self.slice.through(&[&probe]) {
            (self.slice, self.probe) = (slice, probe);
        }
        if matches!(&self.line, Line::Between(segment) if !self.leads_through_probe(segment)) {
            self.line = Line::Along(0);
        }
    }

    /// Goes to a point of interest, on a slice with corners if one passes through it.
    pub fn visit(&mut self, point: Point) {
        if self.slice.locate(&point).is_none() {
            self.slice = Slice::diagonal(self.size()).within(self.domain());
        }
        self.move_probe(point);
    }

    /// Sets one coordinate of the probe. Those that the slice ties to it move along.
    pub fn slide(&mut self, element: usize, value: Rational) {
        let mut probe = self.probe.clone();
        if let Some(axis) = self.slice.coordinates()[element].axis() {
            let mut parameters = self.parameters();
            parameters.0[axis] =
                self.domain().along(&self.slice.coordinates()[element].apply(&value));
            probe = self.slice.at(&parameters);
        }
        probe.0[element] = value;
        self.move_probe(probe);
    }

    /// The probe keeps its (s, t).
    pub fn set_coordinate(&mut self, element: usize, coordinate: Coordinate) {
        let parameters = self.parameters();
        self.slice = self.slice.with(element, coordinate);
        self.move_probe(self.slice.at(&parameters));
    }

    pub fn set_slice(&mut self, slice: Slice) {
        self.slice = slice.within(self.domain());
        self.move_probe(self.slice.at(&self.parameters()));
    }

    /// A probe that would be off the profile moves to the middle of the new line.
    pub fn set_line(&mut self, line: Line) {
        if let Line::Between(segment) = &line {
            if segment.from == segment.to {
                return;
            }
            let probe = if self.leads_through_probe(segment) {
                self.probe.clone()
            } else {
                segment.at(&Rational::new(1, 2))
            };
            self.slice =
                self.slice.through(&[&segment.from, &segment.to]).unwrap_or(self.slice.clone());
            self.move_probe(probe);
        }
        self.line = if self.size() == 1 { Line::Along(0) } else { line };
    }
}

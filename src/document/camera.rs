/// A parallel projection, by where the eye is. Angles are in degrees.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    /// Around the vertical, from looking along t.
    pub azimuth: f64,
    /// Above the floor; negative from below.
    pub elevation: f64,
    pub zoom: f64,
}

impl Default for Camera {
    fn default() -> Self {
        Self { azimuth: 32.0, elevation: 34.0, zoom: 1.0 }
    }
}

impl Camera {
    /// Brings the values into range, rounded so that a link stays short.
    pub fn new(azimuth: f64, elevation: f64, zoom: f64) -> Self {
        // Adding 0 turns −0 into 0, so that one view has one link.
        let round = |value: f64, steps: f64| (value * steps).round() / steps + 0.0;
        Self {
            azimuth: round(azimuth % 360.0, 10.0) % 360.0 + 0.0,
            elevation: round(elevation.clamp(-90.0, 90.0), 10.0),
            zoom: round(zoom.clamp(0.5, 4.0), 1000.0),
        }
    }

    pub fn turned(self, around: f64, up: f64) -> Self {
        Self::new(self.azimuth + around, self.elevation + up, self.zoom)
    }

    pub fn zoomed(self, factor: f64) -> Self {
        Self::new(self.azimuth, self.elevation, self.zoom * factor)
    }
}

//! Scales an image down or up to a small square. Browsers each do that in their own way, and this
//! way needs no rounding until the end.

use std::iter::zip;

const CHANNELS: usize = 3;

/// Each pixel is the mean colour of the part of the image that it stands for.
pub struct Thumbnail {
    width: usize,
    height: usize,
    rows_added: usize,
    sums: Vec<[u64; CHANNELS]>,
}

impl Thumbnail {
    pub const SIDE: usize = 32;
    /// Red, green and blue for each pixel.
    pub const COORDINATES: usize = CHANNELS * Self::SIDE * Self::SIDE;

    /// For an image of this size, at least 1×1.
    pub fn new(width: usize, height: usize) -> Self {
        Self { width, height, rows_added: 0, sums: vec![[0; CHANNELS]; Self::SIDE * Self::SIDE] }
    }

    /// Takes the image's next rows, opaque, as a canvas gives them: four bytes for each pixel.
    pub fn add_rows(&mut self, bytes: &[u8]) {
        let columns: Vec<_> = (0..self.width).flat_map(|x| overlaps(x, self.width)).collect();
        for pixels in bytes.as_chunks::<4>().0.chunks_exact(self.width) {
            let mut row = [[0; CHANNELS]; Self::SIDE];
            for &Overlap { source, target, length } in &columns {
                let ([red, green, blue, _], sum) = (pixels[source], &mut row[target]);
                sum[0] += length * u64::from(red);
                sum[1] += length * u64::from(green);
                sum[2] += length * u64::from(blue);
            }
            for Overlap { target, length, .. } in overlaps(self.rows_added, self.height) {
                let sums = self.sums[target * Self::SIDE..].as_flattened_mut();
                zip(sums, row.as_flattened()).for_each(|(sum, part)| *sum += length * part);
            }
            self.rows_added += 1;
        }
    }

    /// Row by row, as whole numbers from 0 to 255.
    pub fn coordinates(&self) -> Vec<f64> {
        let area = self.width as u64 * self.height as u64;
        self.sums.iter().flatten().map(|sum| ((sum + area / 2) / area) as f64).collect()
    }
}

/// Along one axis, what a pixel of the image has in common with one of the thumbnail.
struct Overlap {
    source: usize,
    target: usize,
    length: u64,
}

/// The axis is `size × SIDE` long, so that both kinds of pixel have whole lengths.
fn overlaps(source: usize, size: usize) -> impl Iterator<Item = Overlap> {
    let (start, end) = (source * Thumbnail::SIDE, (source + 1) * Thumbnail::SIDE);
    (start / size..end.div_ceil(size)).map(move |target| {
        let length = end.min((target + 1) * size) - start.max(target * size);
        Overlap { source, target, length: length as u64 }
    })
}

#[cfg(test)]
mod tests {
    use itertools::iproduct;

    use super::*;
    use crate::testing::for_random_cases;

    #[test]
    fn each_pixel_is_the_mean_of_its_part_however_the_rows_come() {
        const SIDE: usize = Thumbnail::SIDE;
        for_random_cases(6, |_, random| {
            let (width, height) = (random.usize(1..50), random.usize(1..50));
            let bytes: Vec<u8> = (0..4 * width * height).map(|_| random.u8(..)).collect();
            let mut thumbnail = Thumbnail::new(width, height);
            bytes.chunks(4 * width * random.usize(1..9)).for_each(|rows| thumbnail.add_rows(rows));
            // Enlarged 32 times, the image falls into blocks of whole pixels.
            let mean = |(row, column, channel): (usize, usize, usize)| {
                let block = iproduct!(0..height, 0..width).map(|(y, x)| {
                    let (y, x) = ((row * height + y) / SIDE, (column * width + x) / SIDE);
                    f64::from(bytes[4 * (y * width + x) + channel])
                });
                (block.sum::<f64>() / (width * height) as f64).round()
            };
            let expected: Vec<f64> = iproduct!(0..SIDE, 0..SIDE, 0..CHANNELS).map(mean).collect();
            assert_eq!(thumbnail.coordinates(), expected);
        });
    }
}

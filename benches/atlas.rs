//! Times the opening function's atlas against its one map, each as an SVG from the command.

use std::error::Error;
use std::path::Path;
use std::process::Command;
use std::time::Instant;

const RUNS: usize = 21;

/// The median, in milliseconds. It includes starting the command and writing the file.
fn time(link: &str, picture: &str) -> Result<f64, Box<dyn Error>> {
    let mut command = Command::new(env!("CARGO_BIN_EXE_convex-extensions"));
    command.args(["figure", link, "--picture", picture, "--force", "--output"]);
    command.arg(Path::new(env!("CARGO_TARGET_TMPDIR")).join("atlas.svg"));
    let mut times = Vec::new();
    for _ in 0..RUNS {
        let start = Instant::now();
        let output = command.output()?;
        times.push(start.elapsed());
        if !output.status.success() {
            return Err(String::from_utf8_lossy(&output.stderr).into());
        }
    }
    times.sort();
    Ok(times[RUNS / 2].as_secs_f64() * 1e3)
}

fn main() -> Result<(), Box<dyn Error>> {
    for (what, link) in [("S and M", "#v=1"), ("Five drawn", "#v=1&show=C,S,M,J1,J2&map=highest")] {
        let [map, atlas, corners] = ["map", "atlas", "locator"].map(|picture| time(link, picture));
        let (map, atlas, corners) = (map?, atlas?, corners?);
        println!(
            "{what}: one map {map:.1} ms. The atlas of 25 with its verdict {atlas:.1} ms, {:.1} \
             times as long. The 16 corners {corners:.1} ms.",
            atlas / map
        );
    }
    Ok(())
}

//! One line of a terminal that is written over, and wiped at the end.

use std::io::{IsTerminal, Write, stderr};
use std::time::{Duration, Instant};

/// Between two drawings.
const PAUSE: Duration = Duration::from_millis(100);

pub struct Progress {
    is_on_terminal: bool,
    drawn_at: Option<Instant>,
    width: usize,
}

impl Progress {
    /// Shows nothing unless standard error is a terminal.
    pub fn on_terminal() -> Self {
        Self { is_on_terminal: stderr().is_terminal(), drawn_at: None, width: 0 }
    }

    /// For work that prints as it goes. On a terminal, that output shows the progress itself.
    pub fn beside_output() -> Self {
        let mut progress = Self::on_terminal();
        progress.is_on_terminal &= !std::io::stdout().is_terminal();
        progress
    }

    pub fn show(&mut self, text: impl FnOnce() -> String) {
        if !self.is_on_terminal || self.drawn_at.is_some_and(|time| time.elapsed() < PAUSE) {
            return;
        }
        let text = text();
        (self.drawn_at, self.width) = (Some(Instant::now()), self.width.max(text.len()));
        // A terminal that has gone away is no reason to stop.
        let _ = write!(stderr(), "\r{text:0$}", self.width);
    }

    pub fn wipe(&mut self) {
        if self.width > 0 {
            let _ = write!(stderr(), "\r{:1$}\r", "", std::mem::take(&mut self.width));
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        self.wipe();
    }
}

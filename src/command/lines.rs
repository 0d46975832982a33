//! Works through a stream of any length: line by line, on all cores, and in order.

use std::io::{self, BufRead, BufReader, Read};
use std::sync::mpsc::{SyncSender, sync_channel};
use std::sync::{Arc, Mutex};
use std::thread;

use crate::formats::import::MAX_INPUT_BYTES;

/// How many items may be under way for each core. This bounds the memory.
const QUEUE_PER_CORE: usize = 16;
const UTF16_MARKS: [[u8; 2]; 2] = [[0xff, 0xfe], [0xfe, 0xff]];

/// The lines of a text in UTF-8, Windows-1252 or marked UTF-16, each still encoded. One that is too
/// long for the reader is cut off just past its limit.
pub struct Lines<R> {
    source: BufReader<R>,
    /// UTF-16's byte-order mark, which is put before every line.
    mark: Option<[u8; 2]>,
    follows_return: bool,
}

impl<R: Read> Lines<R> {
    pub fn new(source: R) -> io::Result<Self> {
        let mut source = BufReader::new(source);
        let start = source.fill_buf()?;
        let mark = UTF16_MARKS.into_iter().find(|mark| start.starts_with(mark));
        Ok(Self { source, mark, follows_return: false })
    }

    fn read_line(&mut self) -> io::Result<Option<Vec<u8>>> {
        let mut line = self.mark.map_or(Vec::new(), Vec::from);
        let (start, mut buffer) = (line.len(), [0; 2]);
        let unit = &mut buffer[..if self.mark.is_some() { 2 } else { 1 }];
        loop {
            match self.source.read_exact(unit) {
                Err(error) if error.kind() == io::ErrorKind::UnexpectedEof => {
                    return Ok((line.len() > start).then_some(line));
                }
                outcome => outcome?,
            }
            let character = match (&*unit, self.mark) {
                (&[byte], _) | (&[byte, 0], Some([0xff, _])) | (&[0, byte], Some([0xfe, _])) => {
                    Some(byte)
                }
                _ => None,
            };
            let follows_return =
                std::mem::replace(&mut self.follows_return, character == Some(b'\r'));
            match character {
                Some(b'\n') if follows_return => {}
                Some(b'\n' | b'\r') => return Ok(Some(line)),
                _ if line.len() > MAX_INPUT_BYTES => {}
                _ => line.extend_from_slice(unit),
            }
        }
    }
}

impl<R: Read> Iterator for Lines<R> {
    type Item = io::Result<Vec<u8>>;

    fn next(&mut self) -> Option<Self::Item> {
        self.read_line().transpose()
    }
}

/// Maps the items on all cores, and yields each result as soon as those before it are done.
///
/// No thread is waited for, so a caller that stops early is not held up by a silent input.
pub fn map_in_order<Item: Send + 'static, Mapped: Send + 'static>(
    items: impl Iterator<Item = Item> + Send + 'static,
    map: impl Fn(Item) -> Mapped + Send + Sync + 'static,
) -> impl Iterator<Item = Mapped> {
    let cores = thread::available_parallelism().map_or(1, usize::from);
    let (job_sender, jobs) = sync_channel::<(Item, SyncSender<Mapped>)>(cores * QUEUE_PER_CORE);
    let (turn_sender, turns) = sync_channel(cores * QUEUE_PER_CORE);
    thread::spawn(move || {
        for item in items {
            let (reply, turn) = sync_channel(1);
            if turn_sender.send(turn).is_err() || job_sender.send((item, reply)).is_err() {
                break;
            }
        }
    });
    let shared = Arc::new((Mutex::new(jobs), map));
    for _ in 0..cores {
        let shared = shared.clone();
        thread::spawn(move || {
            let (jobs, map) = &*shared;
            let next = || jobs.lock().ok()?.recv().ok();
            while let Some((item, reply)) = next() {
                let _ = reply.send(map(item));
            }
        });
    }
    turns.into_iter().map(|turn| turn.recv().expect("only a panic keeps a worker from replying"))
}

#[cfg(test)]
mod tests {
    use std::sync::atomic::{AtomicUsize, Ordering};
    use std::time::Duration;

    use super::*;
    use crate::formats::import::decode;

    #[test]
    fn every_encoding_and_line_end_gives_the_same_lines() {
        // In UTF-16, Ċ has the byte of a line feed.
        let text = "\u{feff}a 1\r\n\nĊ 2\rb 3";
        let utf16 = |unit: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(unit).collect();
        for bytes in [text.as_bytes().to_vec(), utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)] {
            let lines = Lines::new(&bytes[..]).unwrap().map(|line| decode(&line.unwrap()).unwrap());
            assert_eq!(lines.collect::<Vec<_>>(), ["a 1", "", "Ċ 2", "b 3"]);
        }
    }

    #[test]
    fn a_long_line_is_not_kept_whole() {
        let text = io::repeat(b'1').take(3 * MAX_INPUT_BYTES as u64).chain(&b"\n12"[..]);
        let lengths = Lines::new(text).unwrap().map(|line| line.unwrap().len());
        assert_eq!(lengths.collect::<Vec<_>>(), [MAX_INPUT_BYTES + 1, 2]);
    }

    #[test]
    fn results_keep_their_order_and_reading_waits_for_them() {
        static READ: AtomicUsize = AtomicUsize::new(0);
        let endless = std::iter::repeat_with(|| READ.fetch_add(1, Ordering::Relaxed));
        let mut results = map_in_order(endless, |item| {
            thread::sleep(Duration::from_millis(if item % 10 == 0 { 20 } else { 0 }));
            item
        });
        assert!(results.by_ref().take(50).eq(0..50));
        let queue = thread::available_parallelism().unwrap().get() * QUEUE_PER_CORE;
        assert!(READ.load(Ordering::Relaxed) <= 50 + queue + 1);
    }
}

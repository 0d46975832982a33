//! The command, run as a user runs it, each test in an empty folder.

#![cfg(unix)]

mod answers;
mod files;
mod lines;
mod manual;
mod points;
mod replacing;

use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::{env, fs, thread};

use serde_json::{Deserializer, Value};

const PROGRAM: &str = env!("CARGO_BIN_EXE_convex-extensions");
const ROOT: &str = env!("CARGO_MANIFEST_DIR");

struct Folder(PathBuf);

impl Folder {
    /// The running test's own, with `g.csv` in it.
    fn new() -> Self {
        let name = thread::current().name().unwrap().replace("::", "-");
        let folder = Self(Path::new(env!("CARGO_TARGET_TMPDIR")).join(name));
        let _ = fs::remove_dir_all(&folder.0);
        fs::create_dir_all(&folder.0).unwrap();
        folder.write("g.csv", "set,value\na,1/2\nb,3/2\nab,4\n");
        folder
    }

    fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::write(self.0.join(name), contents).unwrap();
    }

    fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.0.join(name)).unwrap()
    }

    /// A shell's line, with the program on its path and the released samples in `$SAMPLES`.
    fn shell(&self, line: &str) -> Output {
        let programs = Path::new(PROGRAM).parent().unwrap().display();
        Command::new("sh")
            .args(["-c", line])
            .current_dir(&self.0)
            .env("PATH", format!("{programs}:{}", env::var("PATH").unwrap()))
            .env("SAMPLES", Path::new(ROOT).join("tests/data/formats"))
            .env("XDG_CACHE_HOME", &self.0)
            .env("BROWSER", "true")
            .output()
            .unwrap()
    }

    fn run(&self, arguments: &str) -> Output {
        self.shell(&format!("convex-extensions {arguments}"))
    }

    fn text(&self, arguments: &str) -> String {
        printed(self.run(arguments))
    }

    fn json(&self, arguments: &str) -> Value {
        self.text(&format!("{arguments} --json")).parse().unwrap()
    }

    /// Asserts a failure that is no panic, prints nothing, and gives this cause.
    fn assert_refuses(&self, arguments: &str, cause: &str) {
        let Output { status, stdout, stderr } = self.run(arguments);
        let message = String::from_utf8(stderr).unwrap();
        assert!(matches!(status.code(), Some(1 | 2)) && stdout.is_empty(), "{arguments}: {status}");
        assert!(message.contains(cause), "{arguments}: {message}");
    }
}

/// The output of a run that succeeded.
fn printed(output: Output) -> String {
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

fn sample(name: &str) -> String {
    fs::read_to_string(Path::new(ROOT).join("tests/data/formats").join(name)).unwrap()
}

/// Asserts that each line has all the fields of the sample's line. A later release may add others.
fn assert_as_in_sample(lines: &str, name: &str) {
    let expected = sample(name);
    let values = |text| Deserializer::from_str(text).into_iter::<Value>().map(Result::unwrap);
    assert_eq!(values(lines).count(), values(&expected).count(), "{name}: {lines}");
    for (found, expected) in values(lines).zip(values(&expected)) {
        for (key, value) in expected.as_object().unwrap() {
            assert_eq!(&found[key], value, "{key} of {name}");
        }
    }
}

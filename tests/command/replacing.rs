//! Which files the command replaces unasked.

use std::fs::{self, Permissions};
use std::os::unix::fs::PermissionsExt;

use crate::{Folder, printed, sample};

const APP: &str = r#"<head></head><script id="wasm"></script>"#;
/// Each writes the file that it names last.
const WRITERS: [&str; 6] = [
    "figure '#g=0,1' --width 4cm -o out.svg",
    "figure '#g=0,1' --width 4cm -o out.tex",
    "figure '#g=0,1' --width 4cm -o out.pdf",
    "figure '#g=0,1' --width 4cm -o out.png",
    "prove J2 S --certificate out.json",
    "open '#g=0,1' --page app.html --no-browser -o out.html",
];

impl Folder {
    fn assert_keeps(&self, arguments: &str, contents: impl AsRef<[u8]>) {
        let name = arguments.rsplit(' ').next().unwrap();
        self.write(name, &contents);
        self.assert_refuses(arguments, "--force");
        assert_eq!(self.read(name), contents.as_ref(), "{arguments}");
    }

    fn mode(&self, name: &str) -> u32 {
        self.0.join(name).metadata().unwrap().permissions().mode() & 0o777
    }
}

#[test]
fn only_an_earlier_output_with_nothing_added_is_replaced_and_its_mode_stays() {
    let folder = Folder::new();
    folder.write("app.html", APP);
    for arguments in WRITERS {
        let name = arguments.rsplit(' ').next().unwrap();
        let other = arguments.replace("0,1", "0,2").replace("J2 S", "C M");
        printed(folder.shell(&format!("umask 027; convex-extensions {other}")));
        assert_eq!(folder.mode(name), 0o640);
        let earlier = folder.read(name);
        fs::set_permissions(folder.0.join(name), Permissions::from_mode(0o600)).unwrap();
        folder.text(arguments);
        assert_ne!(folder.read(name), earlier);

        folder.assert_keeps(arguments, [b"Before.\n", &earlier[..]].concat());
        folder.assert_keeps(arguments, [&earlier[..], b"After.\n"].concat());
        folder.assert_keeps(arguments, earlier.repeat(2));
        folder.assert_keeps(arguments, "{\"thesis\": 1}");
        folder.text(&format!("{arguments} --force"));
        assert!(folder.read(name).len() > 20 && folder.mode(name) == 0o600, "{arguments}");
    }
}

#[test]
fn a_figure_is_redrawn_in_place_unless_it_was_edited() {
    let folder = Folder::new();
    folder.write("old.tex", sample("figure-1.tex"));
    folder.text("figure old.tex -o old.tex");
    let figure = String::from_utf8(folder.read("old.tex")).unwrap();
    folder.write("old.tex", figure.replace('\n', "\r\n"));
    folder.text("figure old.tex -o old.tex");
    folder.assert_keeps("figure old.tex -o old.tex", figure.replace("anchor=east", "anchor=west"));

    let paper = format!("\\section{{Results}}\n{}", sample("figure-1.tex"));
    folder.assert_keeps("figure paper.tex -o paper.tex", paper);
    folder.assert_keeps("figure g.tex -o ./g.tex", "0 1 1 3");
}

#[test]
fn a_saved_page_and_an_annotated_certificate_are_kept() {
    let folder = Folder::new();
    folder.write("app.html", APP);
    let open = "open g.csv --page app.html --no-browser -o";
    folder.assert_keeps(&format!("{open} app.html"), APP);
    let state = r#"<meta name="convex-extensions-state" content="g=0,7"></head>"#;
    folder.assert_keeps(&format!("{open} saved.html"), APP.replace("</head>", state));
    folder.text(r#"open "$SAMPLES/lesson-2.json" --page app.html --no-browser -o lesson.html"#);
    folder.assert_keeps(&format!("{open} lesson.html"), folder.read("lesson.html"));

    let annotated = sample("certificate-1.json").replacen('{', r#"{"todo": "cite this","#, 1);
    folder.assert_keeps("prove J2 S --certificate proof.json", annotated);
}

#[test]
fn a_link_to_a_file_stays_a_link() {
    let folder = Folder::new();
    printed(folder.shell("ln -s real.json link.json"));
    for claim in ["J2 S", "C M"] {
        folder.text(&format!("prove {claim} --certificate link.json"));
        assert!(folder.0.join("link.json").is_symlink());
    }
    assert!(folder.text("check real.json").contains("C ≥ M"));
}

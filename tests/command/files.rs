//! The files that `figure` and `open` write.

use std::fs;

use crate::{Folder, printed};

#[test]
fn every_kind_of_figure_can_be_drawn_again_from_its_file() {
    let folder = Folder::new();
    let link = "'#g=0,0,0,1,0,1,1,3&names=%3Cb%3E%26,Жук,)%5C&own1=g(A);0&compare=U1,M&gamma=2'";
    let draw = format!("figure {link} --picture map --width half --colours grey --key false");
    folder.text(&format!("{draw} --output first.svg"));
    for (ending, start) in
        [("svg", &b"<svg"[..]), ("tex", b"% convex"), ("pdf", b"%PDF"), ("PNG", b"\x89PNG")]
    {
        folder.text(&format!("{draw} --output map.{ending}"));
        assert!(folder.read(&format!("map.{ending}")).starts_with(start));
        folder.text(&format!("figure map.{ending} --output again.svg"));
        assert_eq!(folder.read("again.svg"), folder.read("first.svg"), "{ending}");
    }
}

#[test]
fn the_released_figures_are_drawn_again() {
    let folder = Folder::new();
    for ending in ["tex", "pdf", "png"] {
        let line = folder.text(&format!(r#"figure "$SAMPLES/figure-1.{ending}" -o again.svg"#));
        assert!(line.contains("profile, 57 ×"), "{line}");
    }
}

#[test]
fn a_pdf_holds_its_font_and_a_png_its_size() {
    let folder = Folder::new();
    let output = folder.run("figure '#v=1' --width 2in -o figure.pdf");
    assert_eq!(output.stderr, b"", "the font has all the app's own characters");
    let pdf = String::from_utf8_lossy(&folder.read("figure.pdf")).into_owned();
    assert!(pdf.contains("DejaVuSans") && pdf.contains("/FontFile2"));
    assert!(pdf.contains("/MediaBox [0 0 144 "));

    folder.text("figure '#v=1' --width 2in -o figure.png");
    let bytes = folder.read("figure.png");
    let image = png::Decoder::new(&bytes[..]).read_info().unwrap();
    assert_eq!((image.info().width, image.info().pixel_dims.unwrap().xppu), (600, 11811));
}

#[test]
fn text_that_cannot_be_set_is_refused_or_gets_a_stand_in() {
    let folder = Folder::new();
    // No font has a character that Unicode has not assigned.
    for file in ["a.pdf", "a.png"] {
        folder.assert_refuses(&format!("figure '#g=0,1,1,3&names=\u{378},b' -o {file}"), "no font");
    }
    let output = folder.run("figure '#g=0,1,1,3&names=Жук,b' -o a.tex");
    assert!(String::from_utf8(output.stderr).unwrap().contains("“a” for “Жук”"));
}

#[test]
fn a_refused_figure_leaves_the_folder_as_it_was() {
    let folder = Folder::new();
    folder.write("old.svg", "old");
    for (arguments, cause) in [
        ("g.csv -o new.jpg", ".svg, .tex, .pdf or .png"),
        ("g.csv -o absent/new.svg", "could not be written"),
        ("g.csv -o old.svg --width 8", "not a width"),
        ("g.csv -o old.svg --compare S S", "two different"),
        ("'#g=0,1' -o old.svg --picture map", "at least two elements"),
        ("'#own1=0;1/g(A)&compare=U1,S' -o old.svg", "U1 is undefined"),
    ] {
        folder.assert_refuses(&format!("figure {arguments}"), cause);
    }
    assert_eq!(folder.read("old.svg"), b"old");
    assert_eq!(fs::read_dir(&folder.0).unwrap().count(), 2);
}

#[test]
fn open_needs_a_page_and_puts_its_input_in_it() {
    let folder = Folder::new();
    folder.assert_refuses("open g.csv", "--page");
    folder.assert_refuses("open g.csv --page g.csv", "not the one-file app");

    folder.write("app.html", r#"<head></head><script id="wasm"></script>"#);
    let address = folder.text("open g.csv --page app.html");
    assert!(address.starts_with("file:///") && address.contains(".html#v=1&g=0,1/2,3/2,4&"));
    folder.text("open '#g=0,7&embed=1' --page convex-extensions/*.html -o again.html");
    let page = String::from_utf8(folder.read("again.html")).unwrap();
    assert!(page.contains("g=0,7&amp;") && page.contains("embed=1") && !page.contains("3/2"));

    let lesson = folder.text(r#"open "$SAMPLES/lesson-2.json" --page https://example.org/#old"#);
    assert!(lesson.starts_with("https://example.org/#v=1&step=1&zip="));
}

#[test]
fn the_browser_may_have_flags() {
    let folder = Folder::new();
    folder.write("browser", "echo \"$@\" > heard");
    // The browser runs on its own, and a named pipe waits for it.
    let open = "convex-extensions open '#g=0,7' --page https://example.org/ > /dev/null";
    let line =
        format!("mkfifo heard; BROWSER='sh browser --new-window' {open}; timeout 60 cat heard");
    assert!(
        printed(folder.shell(&line)).starts_with("--new-window https://example.org/#v=1&g=0,7&")
    );
}

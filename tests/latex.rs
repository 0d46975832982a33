//! What is exported for a paper compiles with pdfLaTeX, without a warning.

#![cfg(unix)]

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

const PROGRAM: &str = env!("CARGO_BIN_EXE_convex-extensions");
/// What llncs defines, without amsthm.
const LIKE_LLNCS: &str =
    r"\newtheorem{theorem}{Theorem}\newtheorem{proposition}{Proposition}\newtheorem{proof}{Proof}";
const TYPED: &str = "min(g(i)+h(A),g(V)-g(V-i));g(i)";

struct Paper(PathBuf);

impl Paper {
    fn new(name: &str) -> Self {
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("latex-{name}"));
        let _ = fs::remove_dir_all(&folder);
        fs::create_dir_all(&folder).unwrap();
        Self(folder)
    }

    fn run(&self, program: &str, arguments: &[&str]) -> String {
        let output = Command::new(program).args(arguments).current_dir(&self.0).output().unwrap();
        let [text, errors] = [output.stdout, output.stderr]
            .map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
        assert!(!text.is_empty() || output.status.success(), "{program} {arguments:?}: {errors}");
        text
    }

    fn export(&self, arguments: &str) -> String {
        self.run(PROGRAM, &arguments.split(' ').collect::<Vec<_>>())
    }

    /// Gives the log, in which nothing is wrong. The second pass knows the labels.
    fn compile(&self, preamble: &str, body: &str) -> String {
        let source = format!(
            "\\documentclass{{article}}{preamble}\n\\begin{{document}}\n{body}\\end{{document}}\n"
        );
        fs::write(self.0.join("paper.tex"), source).unwrap();
        let [_, log] = [(); 2].map(|()| {
            self.run("pdflatex", &["-interaction=nonstopmode", "-halt-on-error", "paper.tex"])
        });
        assert!(log.contains("Output written") && !log.to_lowercase().contains("warning"), "{log}");
        assert!(!log.contains("Overfull"), "{log}");
        assert!(!self.run("pdffonts", &["paper.pdf"]).contains("Type 3"), "{log}");
        log
    }
}

#[test]
#[ignore = "it needs pdfLaTeX"]
fn pdflatex_sets_the_opening_proof_on_one_page() {
    let paper = Paper::new("opening");
    let proposition = paper.export("compare S M #v=1 --latex");
    for preamble in ["", r"\usepackage{amsmath,amsthm}", LIKE_LLNCS] {
        let log = paper.compile(preamble, &proposition);
        assert!(log.contains("(1 page,"), "{log}");
    }
}

#[test]
#[ignore = "it needs pdfLaTeX"]
fn pdflatex_sets_many_results_in_one_paper() {
    let paper = Paper::new("results");
    let results = [
        "compare S M #v=1 --corners --volumes",
        "compare C S+ #v=1",
        "compare C L #v=1",
        "compare J1 J2 #g=0,0,0,0,0,1,1,3&names=50%25_,Жук,é",
        "compare Max J1 #g=0,0.5,1.5,4,2,3,4.25,9&gamma=1/2",
        "compare S C #g=0,1,1,3",
        &format!("compare {TYPED} J1 #g=0,0,0,0,0,0,1,2"),
        &format!("prove {TYPED} S"),
        "prove J2 M",
        "prove g(i)+h(A)/3;g(i) M --elements 4",
        "prove M S",
        "prove g(A)-g(A-i)+(4-n)*h(A);g(i)",
    ];
    let body: String = results.map(|result| paper.export(&format!("{result} --latex"))).concat();
    paper.compile("", &body);
}

#[test]
#[ignore = "it needs pdfLaTeX"]
fn pdflatex_takes_figures_as_tikz_and_as_pdf() {
    let (paper, mut body) = (Paper::new("figures"), String::new());
    for picture in ["surfaces", "map", "profile"] {
        for extension in ["tex", "pdf"] {
            paper.export(&format!(
                "figure #v=1&compare=S%2B,M --picture {picture} -o {picture}.{extension}"
            ));
        }
        body += &format!(
            "\\noindent\\input{{{picture}.tex}}\n\n\\noindent\\includegraphics{{{picture}.pdf}}\n\n"
        );
    }
    assert!(
        body.contains("map.pdf")
            && fs::read_to_string(paper.0.join("map.tex")).unwrap().contains("dagger")
    );
    paper.compile(r"\usepackage{tikz}", &body);
}

//! Questions about one function, and claims.

use convex_extensions::Rational;
use convex_extensions::proof::Operand;
use serde_json::{Value, json};

use crate::{Folder, assert_as_in_sample, sample};

const THREE: &str = "'#g=0,0,0,1,0,1,1,3'";

#[test]
fn the_released_formats_are_still_printed() {
    let folder = Folder::new();
    for (name, arguments) in [
        ("report-1.json", r#"report "$SAMPLES/function-1.json""#),
        ("comparison-1.json", &format!("compare S M {THREE}")),
        ("value-1.json", "eval S g.csv --at 1/2,1/3"),
        ("minimum-1.json", "minimise M '#v=1' --budget 2"),
        ("pieces-1.json", "pieces C g.csv"),
        ("checked-1.json", r#"check "$SAMPLES/certificate-1.json""#),
    ] {
        assert_as_in_sample(&folder.text(&format!("{arguments} --json")), name);
    }
}

#[test]
fn a_comparison_is_one_of_the_reports() {
    let folder = Folder::new();
    for entry in folder.json("report '#v=1'")["comparisons"].as_array().unwrap() {
        let arguments = format!("compare {} {} '#v=1'", entry["first"], entry["second"]);
        let comparison = folder.json(&arguments);
        assert!(entry.as_object().unwrap().iter().all(|(key, value)| comparison[key] == *value));
    }
}

#[test]
fn a_link_brings_its_formula_parameters_operators_and_gamma() {
    let folder = Folder::new();
    let keys = "g=0,0,0,0&params=p:3:0:4&formula=p*ab&own1=p*g(A);0&at=1,3/4";
    folder.write("link.txt", format!("https://example.org/#{keys}\r\n"));
    // The plane of {a,b} has the height 3 and both slopes 9, so it is 3 − 9/4 at the probe.
    for input in [&format!("'#{keys}'"), &format!("'https://example.org/a?b#{keys}'"), "link.txt"] {
        assert_eq!(folder.json(&format!("eval U1 {input}"))["value"], "3/4");
        assert_eq!(folder.json(&format!("eval 'p*g(A);0' {input}"))["value"], "3/4");
    }
    assert_eq!(folder.json("eval M '#g=0,0,0,1&gamma=1/2' --at 1,3/4")["value"], "1/2");
    assert_eq!(folder.text("eval ML '#g=0,0,0,1' --at 1/2,1/3"), "1/6 at (a=1/2, b=1/3)\n");
    let notes = &folder.json("report '#g=0,0,0,1&gamma=1/2'")["notes"];
    assert!(notes[0].as_str().unwrap().contains("best γ"));
}

#[test]
fn each_piece_equals_its_operator_on_its_cell() {
    let folder = Folder::new();
    let g =
        serde_json::from_value(folder.json(&format!("report {THREE}"))["values"].take()).unwrap();
    let numbers = |list: &Value| serde_json::from_value::<Vec<Rational>>(list.clone()).unwrap();
    for text in ["C", "CC", "L", "Max", "-g(A);g(i)"] {
        let operator: Operand = text.parse().unwrap();
        let listing = folder.json(&format!("pieces '{text}' {THREE}"));
        assert_eq!(listing["pieces"], json!(operator.pieces(&g).unwrap()));
        for piece in listing["pieces"].as_array().unwrap() {
            let constant: Rational = piece["constant"].as_str().unwrap().parse().unwrap();
            let vertices = piece["vertices"].as_array().unwrap();
            assert!(vertices.len() > 3);
            for vertex in vertices.iter().map(numbers) {
                let slopes = numbers(&piece["slopes"]);
                let rise: Rational = slopes.iter().zip(&vertex).map(|(slope, x)| slope * x).sum();
                assert_eq!(&constant + rise, operator.evaluate(&g, &vertex).unwrap());
            }
        }
    }
}

#[test]
fn a_sweep_gives_the_gaps_of_a_comparison_at_each_value() {
    let folder = Folder::new();
    let link = |p, gamma| format!("'#formula=ab%2Bp*abc&params=p:{p}:0:2&gamma={gamma}'");
    let rule = "'g(i)+p*h(A);g(i)'";
    for (name, expected) in [("p", ["0", "1", "2"]), ("gamma", ["1/10", "21/20", "2"])] {
        let arguments =
            format!("sweep {rule} M {} --param {name} --steps 2 --json", link("1", "1"));
        let lines = folder.text(&arguments);
        assert_eq!(lines.lines().count(), expected.len());
        for (line, value) in lines.lines().zip(expected) {
            let link = if name == "p" { link(value, "1") } else { link("1", value) };
            let verdict = folder.json(&format!("compare {rule} M {link}"));
            let (above, below) = (&verdict["above"]["gap"], &verdict["below"]["gap"]);
            let is_extension = &verdict["is_extension"];
            let fields =
                format!(r#""above":{above},"below":{below},"is_extension":{is_extension}"#);
            assert_eq!(line, format!(r#"{{"value":"{value}",{fields},"notes":[]}}"#));
        }
    }
}

#[test]
fn a_sweep_and_the_pieces_keep_to_the_decimals_of_their_function() {
    let folder = Folder::new();
    let sweep =
        folder.text("sweep S M '#formula=0.5*ab%2Bp*abc&params=p:1:0:1.5' --param p --steps 1");
    assert!(sweep.contains("p = 1.5: S is up to 0.375 higher"), "{sweep}");
    let pieces = folder.text("pieces S+ '#g=0,0.5,0.5,2'");
    assert!(pieces.contains("(1, 0.25)"), "{pieces}");
}

#[test]
fn a_sweep_goes_on_past_a_value_that_fails() {
    let output =
        Folder::new().run("sweep S J1 '#formula=ab%2Babc/p&params=p:1:0:2' --steps 2 --json");
    assert_as_in_sample(&String::from_utf8(output.stdout).unwrap(), "sweep-1.jsonl");
    assert_eq!(output.status.code(), Some(1));
}

#[test]
fn a_decided_claim_is_written_as_latex() {
    let folder = Folder::new();
    for (claim, environment) in [("J2 S", "theorem"), ("S M", "proposition"), ("S+", "proposition")]
    {
        let latex = folder.text(&format!("prove {claim} --latex"));
        assert!(latex.contains(&format!("\\begin{{{environment}}}\\label")), "{latex}");
        assert!(latex.trim_end().ends_with("\\end{proof}"), "{latex}");
    }
    folder.assert_refuses("prove 'g(i)+k+1;g(i)' --elements 1 --latex", "no proof to write");
    folder.assert_refuses("prove J2 S --latex --json", "not both");
}

#[test]
fn a_claim_comes_from_arguments_or_from_a_link() {
    let folder = Folder::new();
    for (arguments, result, reach) in [
        ("J2 S", "proved", json!("all")),
        ("S M --elements 2", "proved", json!(2)),
        ("S M", "refuted", json!(2)),
        ("S+ --class non-negative", "proved", json!("all")),
        ("U1 M '#own1=g(V)-g(V-i);g(i)'", "proved", json!("all")),
        ("'#compare=S%2B,M&extends=1&class=non-negative&upto=3'", "proved", json!(3)),
    ] {
        let answer = folder.json(&format!("prove {arguments}"));
        assert_eq!([&answer["result"], &answer["holds_up_to"]], [&json!(result), &reach]);
    }
    folder.write(
        "forged.json",
        sample("certificate-1.json").replace("\"multiple\":\"", "\"multiple\":\"7"),
    );
    folder.assert_refuses("check forged.json", "step");
}

#[test]
fn bad_input_is_refused_with_its_cause_and_place() {
    let folder = Folder::new();
    folder.write("bad.csv", "set,value\na,1\nb,two\nab,4\n");
    folder.write("list.txt", "4 3 2 9 8 7 15");
    for (arguments, cause) in [
        ("report bad.csv", "bad.csv: line 3: cannot read “two”"),
        ("report - < bad.csv", "line 3"),
        ("report list.txt", "--order size"),
        ("report absent.csv", "absent.csv: No such file"),
        ("report - --lines < /dev/null", "empty"),
        ("report . --lines", "directory"),
        ("report '#g=0,1&gamma=x'", "in “gamma”"),
        ("report https://example.org/", "no #"),
        ("compare S X g.csv", "“X” is not an operator"),
        ("compare CC ML g.csv", "not piecewise affine"),
        ("prove S --clas increasing", "'--class'"),
        ("prove '-g(A);0' --clas increasing", "'--class'"),
        ("eval --jsn S g.csv", "'--json'"),
        ("compare S U2 g.csv", "own2"),
        ("compare S 'g(;0' g.csv", "character 3"),
        ("pieces '0;1/g(A)' g.csv", "division by zero for A = ∅"),
        ("eval S g.csv", "--at"),
        ("eval S g.csv --at 1/2", "2 elements"),
        ("eval S g.csv --at 1/2,2", "2 is not between 0 and 1"),
        ("eval S g.csv --at a=1", "“b” has no coordinate"),
        ("eval S g.csv --at a=1,a=0", "“a” is given twice"),
        ("eval S g.csv --at a=1,0", "every coordinate a name"),
        ("eval S g.csv --at 0,0 --at '{c}'", "not one of the elements a, b"),
        ("sweep S M g.csv --param q", "“q” is neither gamma"),
        ("sweep S M g.csv --steps 0", "--steps"),
        ("sweep S C g.csv", "neither g nor the pair"),
        ("sweep S M '#formula=p*ab&params=p:1:0:2'", "one of p, gamma"),
        ("prove S M C", "one operator or two"),
        ("check g.csv", "not a certificate"),
        ("exemplars '#v=1&data=1'", "give that file"),
    ] {
        folder.assert_refuses(arguments, cause);
    }
    assert_eq!(folder.text("eval C list.txt --order size --at 1,1,0"), "9 at (a=1, b=1, c=0)\n");
}

#[test]
fn a_misspelt_key_and_rounding_along_a_sweep_get_notes() {
    let notes = |arguments| String::from_utf8(Folder::new().run(arguments).stderr).unwrap();
    assert_eq!(notes("compare S M '#v=1&g=0,1,1,3&gama=2'"), "The link's “gama” is ignored.\n");
    assert_eq!(notes("compare S M '#v=1&g=0,1,1,3&gamma=2&embed=1'"), "");
    assert!(notes("sweep S M '#formula=|A|^p&params=p:1:1:2' --param p").contains("g is rounded"));
}

#[test]
fn a_point_may_have_brackets_or_names_and_each_gets_a_line() {
    let forms = ["1,1/3", "'(1, 1/3)'", "'[1,0;1/3]'", "b=1/3,a=1", "'(a=1, b=1/3)'", "'{b}'", "∅"];
    let lines = Folder::new().text(&format!("eval C g.csv --at {}", forms.join(" --at ")));
    let expected = "5/3 at (a=1, b=1/3)\n".repeat(5) + "3/2 at (a=0, b=1)\n0 at (a=0, b=0)\n";
    assert_eq!(lines, expected);
}

#[test]
fn json_says_all_that_the_text_warns_of() {
    let folder = Folder::new();
    for question in ["eval", "minimise", "pieces"] {
        let arguments = format!("{question} S+ '#v=1'");
        assert!(folder.text(&arguments).contains("is not an extension"), "{question}");
        assert_eq!(folder.json(&arguments)["is_extension"], false);
        assert_eq!(folder.json(&format!("{question} S '#v=1'"))["is_extension"], true);
    }
    let comparison = folder.json("compare S+ CC '#v=1'");
    assert_eq!(comparison["is_extension"], json!([false, true]));
    assert_eq!(comparison["is_convex"], json!([true, false]));
    assert_eq!(folder.json("pieces S g.csv")["domain"], "[0,1]^2");
}

#[test]
fn every_answer_in_json_has_the_readers_notes() {
    let folder = Folder::new();
    folder.write("shifted.csv", "set,value\n{},1\na,2\nb,2\nab,5\n");
    for arguments in [
        "report",
        "compare S M",
        "eval S --at 1,1",
        "minimise S",
        "pieces S",
        "sweep S M --steps 1",
        "figure -o g.svg",
        "open --page https://example.org/ --no-browser",
    ] {
        let lines = folder.text(&format!("{arguments} shifted.csv --json"));
        assert!(lines.contains("g(∅) was 1"), "{arguments}: {lines}");
    }
}

#[test]
fn a_loss_has_a_value_at_any_point_or_the_reason_why_there_is_none() {
    let folder = Folder::new();
    for operator in ["J2", "'g(A);0'"] {
        let answer = folder.json(&format!("eval {operator} '#g=0,1,1,3' --loss --at 15/2,-9"));
        assert_eq!([&answer["value"], &answer["loss"]], ["15/2", "1"]);
    }
    folder.assert_refuses("eval J2 '#g=0,1,1,3&layout=loss&at=2,0'", "--loss goes on beyond");
    folder.assert_refuses("eval C '#g=0,1' --loss", "C has no form as a loss");
    folder.assert_refuses("eval ML '#g=0,1' --loss", "ML has no form as a loss");
    folder.assert_refuses("eval L '#g=0,2,1,1' --loss", "This g is no loss");
    folder.assert_refuses("eval L '#g=0,1' --loss --at 1,2", "the point has 2 coordinates");
    folder.assert_refuses("figure '#layout=loss' -o loss.svg", "This g is no loss");
}

#[test]
fn a_comparison_adds_its_corners_on_request() {
    let folder = Folder::new();
    assert_eq!(folder.json("compare S M '#v=1'").get("corners"), None);
    let corners = folder.json(&format!("compare C S {THREE} --corners"))["corners"].take();
    assert_eq!(corners.as_array().unwrap().len(), 8);
    assert_eq!(corners[7], json!({ "relation": "above", "reach": null }));
    assert!(folder.text(&format!("compare S M {THREE} --corners")).lines().count() > 8);
}

#[test]
fn a_comparison_in_latex_is_a_proposition_with_its_proof() {
    let folder = Folder::new();
    let latex =
        |flags| folder.text(&format!("compare 'g(V)-g(V-i);g(i)' S {THREE} --latex {flags}"));
    let plain = latex("");
    assert!(plain.contains(r"\begin{proposition}") && plain.contains(r"\end{proof}"), "{plain}");
    assert!(latex("--corners").len() > plain.len() && latex("--volumes").len() > plain.len());
    folder.assert_refuses("compare S M g.csv --latex --json", "neither --json");
}

mod kinds;
mod properties;

use super::*;
use crate::set_function::floats::snapped;
use crate::testing::{for_random_cases, function};

const PAIR: &str = "0 1/2 3/2 4";
const TRIPLE: &str = "0 4 3 9 2 8 7 15";

#[track_caller]
fn assert_reads(texts: &[&str], values: &str) {
    let failure = |text: &&str| match read(text.as_bytes(), Some(Order::Size)) {
        Ok(import) if import.function == function(values) => None,
        Ok(import) => Some(format!("{text:?} gave {:?}", import.function.values())),
        Err(error) => Some(format!("{text:?} gave {error}")),
    };
    let failures: Vec<_> = texts.iter().filter_map(failure).collect();
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

#[track_caller]
fn assert_refuses(cases: &[(&str, &str)]) {
    let failure = |(text, expected): &(&str, &str)| match read(text.as_bytes(), None) {
        Err(error) if error.to_string().contains(expected) => None,
        outcome => Some(format!("{:?} gave {outcome:?}", excerpt(text))),
    };
    let failures: Vec<_> = cases.iter().filter_map(failure).collect();
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

fn import(text: &str) -> Import {
    read(text.as_bytes(), None).unwrap()
}

#[test]
fn labels_down_the_page() {
    assert_reads(
        &[
            "ab 4\nb 1.5\na 0.5",
            "Exercise 3\nset value\n{a} 0,5\n{b} 1,5\n{a, b} 4",
            "1,0.5\n2,1.5\n1,2,4",
            "(1,)\t0.5\n(2,)\t1.5\n(1, 2)\t4\n()\t0",
            "0;0\n1;0,5\n2;1,5\n12;4",
            "Title,,\n,,\n,set,value\n,a,\"0,5\"\n,b,\"1,5\"\n,\"a,b\",4\n",
            ",set,value\n0,,0\n1,a,0.5\n2,b,1.5\n3,ab,4",
            "\"\",\"set\",\"v\"\n\"1\",\"a\",0.5\n\"2\",\"b\",1.5\n\"3\",\"a b\",4",
            "New York;0.5\nBoston;1.5\nBoston + New York;4\nSource: a survey",
            "| set | g |\n|---|--:|\n| ∅ | 0 |\n| a | ½ |\n| b | 1½ |\n| a,b | 4 |",
            "set,value\na,1/2\nb,1 1/2\nab,4",
            "1 1/2\n2 3/2\n1,2 4",
            "x1 0.5\nx2 1.5\nx1x2 4",
            "00 0\n10 0.5\n01 1.5\n11 4",
            "a 0.5\nb 1.5\na b 4",
            "Jo's;0.5\nAl;1.5\nAl, Jo's;4",
        ],
        PAIR,
    );
}

#[test]
fn labels_across_the_page() {
    assert_reads(
        &[
            "a,b,ab\n0.5,1.5,4",
            "My game\nS;∅;{1};{2};{1,2}\nv(S);0;0,5;1,5;4",
            "1\t2\t12\n0.5\t1.5\t4",
            "\ta\tb\tab\n0\t0.5\t1.5\t4",
            "  a   b  ab \n0.5 1.5 4.0 ",
            "x,0,1,0,1\ny,0,0,1,1\nvalue,0,0.5,1.5,4",
            "A title of many words\n{a} {b} {a,b}\n0.5 1.5 4",
        ],
        PAIR,
    );
    assert_reads(
        &["a b c ab\n4 3 2 9\nac bc abc\n8 7 15", "1 2 3 12 13 23 123\n4 3 2 9 8 7 15"],
        TRIPLE,
    );
}

#[test]
fn assignments_and_dictionaries() {
    assert_reads(
        &[
            "v(1) = 0.5, v(2) = 1.5, v(N) = 4.",
            "g({a}) = 0,5; g({b}) = 1,5; g({a,b}) = 4",
            "1: 0.5\n2: 1.5\n1,2: 4",
            "{(): 0, (0,): 0.5, (1,): 1.5, (0, 1): 4}",
            "game = {\n  frozenset(): 0,\n  frozenset({'a'}): .5,\n  frozenset({'b'}): 1.5,\n  frozenset({'b', 'a'}): 4,\n}",
            "{'': 0, 'a': 0.5, 'b': 1.5, 'a,b': 4}",
            "{(): np.float64(0.0), (0,): np.float64(0.5), (1,): np.float64(1.5), (0, 1): np.float64(4.0)}",
            r#"{"a": 0.5, "b": "3/2", "ab": 4e0}"#,
            "v <- c(a = 0.5, b = 1.5, ab = 4)",
            "{a} -> 1/2\n{b} -> 3/2\n{a,b} -> 4",
        ],
        PAIR,
    );
    assert_reads(&["g(a) = g(b) = 0, g(ab) = 1"], "0 0 0 1");
}

#[test]
fn latex() {
    assert_reads(
        &[
            r"$g(\emptyset)=0$, $g(\{a\})=\frac12$, $g(\{b\})=\tfrac{3}{2}$, $g(\{a,b\})=4$.",
            "\\begin{align*}\ng(\\{1\\}) &= 0{,}5, & g(\\{2\\}) &= 1.5 \\\\\ng(\\left\\{1,2\\right\\}) &= 4\n\\end{align*}",
            "\\begin{tabular}{l|r}\\hline\n$A$ & $g(A)$ \\\\ \\hline\n$\\{b\\}$ & 1.5 \\\\ % note\n$\\{a\\}$ & 0.5 \\\\\n$\\{a,b\\}$ & $4$\n\\end{tabular}",
            r"\begin{array}{c|cccc} S & \varnothing & \{1\} & \{2\} & \{1,2\} \\ \hline v(S) & 0 & 1/2 & 3/2 & 4 \end{array}",
        ],
        PAIR,
    );
}

#[test]
fn indicator_columns() {
    assert_reads(
        &[
            ",rain,wind,loss\n0,False,False,0\n1,True,False,0.5\n2,False,True,1.5\n3,True,True,4",
            "      a     b   v\n1  TRUE FALSE 0.5\n2 FALSE  TRUE 1.5\n3  TRUE  TRUE 4.0",
            "1 1 4\n0 1 1.5\n1 0 0.5",
            "b;a;g\n1;0;1,5\n0;1;0,5\n1;1;4",
            "     [,1] [,2] [,3]\n[1,] 1 0 0.5\n[2,] 0 1 1.5\n[3,] 1 1 4",
        ],
        PAIR,
    );
}

#[test]
fn bare_lists() {
    assert_reads(
        &[
            "0,5\n1,5\n4",
            "0;0,5;1,5;4",
            "0,5 1,5 4",
            "0,0.5,1.5,4",
            "[0.  0.5 1.5 4. ]",
            "value\n0.5\n1.5\n4",
            "[0.5; 1.5; 4]'",
            "g;0.5;1.5;4",
            "[\"0\", \"1/2\", \"3/2\", \"4\"]",
        ],
        PAIR,
    );
    assert_reads(
        &[
            "> v <- c(4L, 3L, 2L, 9L,\n+ 8L, 7L, 15L)\n> v\n[1]  4  3  2  9  8  7 15",
            "> v <- c(4,3,2,9,\n+ 8,7,15)",
            ">> v\nv =\n Columns 1 through 5:\n 4 3 2 9 8\n Columns 6 and 7:\n 7 15",
            "v = [4, 3, 2, 9, ...\n 8, 7, 15];",
            "Out[3]: np.array([ 0,  4,  3,  2,  9,  8,  7, 15])",
            "[np.float64(4.0), np.float64(3.0), 2, 9, 8, 7, 15]",
            "4.0e+00\n3.0e+00\n2\n9\n8\n7\n1.500000000000000000e+01",
            "\"\",\"x\"\n\"1\",4\n\"2\",3\n\"3\",2\n\"4\",9\n\"5\",8\n\"6\",7\n\"7\",15",
            "4,3,2,9,8,7,15",
        ],
        TRIPLE,
    );
}

#[test]
fn tables_as_data_tools_write_them() {
    assert_reads(
        &[
            "[[1 0 0.5]\n [0 1 1.5]\n [1 1 4]]",
            "A = [1 0 .5; 0 1 1.5; 1 1 4];",
            "1.0e+00 0.0e+00 5.0e-01\n0.0e+00 1.0e+00 1.5e+00\n1.0e+00 1.0e+00 4.0e+00",
            ",coalition,value\n0,(),0.0\n1,\"(1,)\",0.5\n2,\"(2,)\",1.5\n3,\"(1, 2)\",4",
            ",0,1,2\n0,0,0,0.0\n1,1,0,0.5\n2,0,1,1.5\n3,1,1,4",
            ",0\n0,0.0\n1,0.5\n2,1.5\n3,4.0",
            "\"\",\"x\"\n\"1\",0.5\n\"2\",1.5\n\"3\",4",
            "Game 1\n{1} .5\n{2} 1.5\n{1,2} 4",
            "n = 2\nv(1)=.5\nv(2)=1.5 and v(1,2)=4",
            "[],0\n[0],.5\n[1],1.5\n\"[0, 1]\",4",
            "{(True, False): 0.5, (False, True): 1.5, (True, True): 4}",
            "v,set\n0.5,a\n1.5,b\n4,ab",
            "## [1] 0 0.5 1.5 4",
        ],
        PAIR,
    );
    assert_reads(&["0 4 3 2 9\n8 7 15", "v = [4 3 2 9 ...\n 8 7 15]; % by size"], TRIPLE);
}

#[test]
fn names_keep_their_natural_order_or_their_first_appearance() {
    assert_eq!(import("10;1\n9;2\n9,10;3").elements(), ["9", "10"]);
    assert_eq!(import("x10;1\nx9;2\nx9,x10;3").elements(), ["x9", "x10"]);
    assert_eq!(import("wind;1\nrain;2\nrain,wind;3").elements(), ["wind", "rain"]);
    let named = r#"{"metadata": {"player_names": ["z", "y"]}, "data": {"Empty": 0, "1": 2, "0": 1, "0,1": 5}}"#;
    assert_eq!(
        (import(named).elements(), import(named).function()),
        (&["z".to_string(), "y".into()][..], &function("0 1 2 5"))
    );
}

#[test]
fn changes_are_noted() {
    assert_eq!(
        import("10 11 12 15").notes(),
        ["g(∅) was 10, so that was subtracted from every value."]
    );
    assert!(import("Möbius\na 1\nb 2").notes().iter().any(|note| note.contains("Möbius")));
}

#[test]
fn refusals_name_the_cause_and_the_line() {
    assert_refuses(&[
        ("set,value\na,1\nb,oops\nab,4", "line 3: cannot read “oops”"),
        ("a;1\nb;2\nab;", "line 3: cannot read “”"),
        ("set;value\n1;4\n2;3\n3;2", "missing a value for {1,2}"),
        ("1 4\n2 3\n3 2\n12 9", "missing a value for {1,3}"),
        ("{1} 4\n{2} 3\n{3} 2\n{1,2} 9", "missing a value for {1,3}"),
        ("a,b,c,ab\n4,3,2,9", "missing a value for {a,c}"),
        ("a,b,f\n0,0,0\n1,0,1\n0,1,2", "missing a value for {a,b}"),
        ("a 1\nb 1\nc 1\nd 1\ne 1", "line 5: more than 4 elements"),
        ("a,1,2\nb,2,3\nab,4,5", "line 1: several columns"),
        ("1 2 3 4 5", "5 values"),
        ("0 1 NaN 3", "line 1: cannot read “NaN”"),
        ("{\n\"a\": 1,\n\"a\": 2}", "line 3: a second, different value for {a}"),
        (r#"{"format": 2, "values": [0, 1]}"#, "newer version"),
        ("a;NA\nb;NA\nab;5", "line 1: cannot read “NA”"),
        ("a;oops\nb;oops\nab;5", "line 2: cannot read “oops”"),
        ("set;v\na;10%\nb;2\nab;5", "line 2: cannot read “10%”"),
        ("c(NA, 1, 2, 5)", "cannot read “NA”"),
        ("0,1,,5", "line 1: cannot read “”"),
        ("g(a)=1\ng(b)=2\ng(ab)=3\\frac12", "line 3: cannot read"),
        ("a,b,v\n0,0,0\n1,0,1\n0,2,2\n1,1,5", "line 4: “2” stands in a column of 0 and 1"),
        (&"1\n".repeat(400_000), "more than 4 elements"),
        (r#"{"format": 2, "steps": [{"link": "v=1&g=0,1"}]}"#, "this is a lesson"),
        ("hello", "no set function"),
        ("", "no set function"),
        ("PK\u{3}\u{4}\0\0\0\0", "not a text file"),
        (&format!("{};1", "n".repeat(41)), "line 1: a name has more than 40"),
        (&"[".repeat(100), "nested"),
        (&"1 ".repeat(500_001), "1 MB"),
    ]);
}

#[test]
fn long_decimals_are_exact_and_can_be_snapped() {
    let g = import("0.3333333333333333 0.30000000000000004 0.123457").function;
    assert_eq!(g.values()[1].to_string(), "3333333333333333/10000000000000000");
    assert_eq!(snapped(&g), Some(function("0 1/3 3/10 10/81")));
    assert_eq!(snapped(&function("0 0.33 0.000001 0.7182818")), None);
}

#[test]
fn a_column_that_only_a_title_fills_is_no_subset() {
    assert_reads(&["Game,,of,two\n∅,{a},,{b},\"{a,b}\"\n0,1,,2,4"], "0 1 2 4");
    let fuzzed = Reading::new("x1,x2,,00,f\n,0,,10,1,4,\n", &Choices::default());
    assert!(fuzzed.outcome.is_err());
}

#[test]
fn no_text_makes_the_reader_panic() {
    let signs = "\n\n,;\t 012abé∅{}()[]\"'=:\\$&/-e.*N>".split_inclusive(|_| true);
    let words = ["\\frac", "\\text", "\\begin", "g(A)", "Mobius", "\"values\""];
    let pieces: Vec<_> = signs.chain(words).collect();
    for_random_cases(40, |_, random| {
        for _ in 0..500 {
            let text: String =
                (0..random.usize(..24)).map(|_| *random.choice(&pieces).unwrap()).collect();
            let noise: Vec<u8> = (0..random.usize(..24)).map(|_| random.u8(..)).collect();
            for outcome in [read(text.as_bytes(), None), read(&noise, None)] {
                assert!(outcome.map_or_else(
                    |error| !error.to_string().is_empty(),
                    |import| import.function.is_within_limit()
                ));
            }
        }
    });
}

//! Spreadsheets, mathematics, code and other tools, as people really write them.

use super::*;

const THOUSANDS: &str = "0 1200.5 750 2500";
const MAJORITY: &str = "0 0 0 1 0 1 1 1";

fn has_note(text: &str, words: &str) -> bool {
    read(text.as_bytes(), Some(Order::Size)).unwrap().notes.iter().any(|note| note.contains(words))
}

#[test]
fn extra_columns_and_rows() {
    assert_reads(
        &[
            "id,set,size,value,checked\n1,a,1,0.5,yes\n2,b,1,1.5,no\n3,ab,2,4,yes",
            "set,value,year\na,0.5,2024\nb,1.5,2024\nab,4,2024",
            "set,size,x\na,1,0.5\nb,1,1.5\nab,2,4",
            "set,value,remark\na,0.5\nb,1.5,\"two\nlines\"\nab,4,room 1",
            "remark;set;;v(S);\nalone;A;;0,5;\n;B;;1,5;\nboth;A+B;;4;",
            "a,0.5,first\nb,1.5\nab,4",
            "set,value\na,0.5\nb,1.5\nab,4\nTotal,6",
            "set,value\na,0.5\nb,1.5\nab,4\n,6",
            "a,b,v\n1,0,0.5\n0,1,1.5\n1,1,4\nSum,,6",
            "a,b,v,note\n1,0,0.5,x\n0,1,1.5,\n1,1,4,see 2",
            "a;b;v\nx;;0,5\n;x;1,5\nx;x;4",
            "1,2,value\n0,0,0\n1,0,0.5\n0,1,1.5\n1,1,4",
            "set,a,b,ab,Total\nvalue,0.5,1.5,4,6",
            "Coalition\t2024\na\t0.5\nb\t1.5\nab\t4",
            "2024\tCoalition\n0.5\ta\n1.5\tb\n4\tab",
            "Subset,a,b,ab\n2024,0.5,1.5,4",
            "Year,2024\nset,value\na,0.5\nb,1.5\nab,4",
            "set,value\nSingles,\na,0.5\nb,1.5\nPairs,\nab,4",
            "first,second,value\na,,0.5\nb,,1.5\na,b,4",
            "1,0.5,\n2,1.5,\n1,2,4",
            "Shop 1,0.5\nShop 2,1.5\nShop 1+Shop 2,4",
            "a 0.5 works alone\nb 1.5\nab 4 together",
            "  set  value\n0   a    0.5\n1   b    1.5\n2  ab    4.0",
            "0    0.0\n1    0.5\n2    1.5\n3    4.0\ndtype: float64",
            "| **Set** | **Value** |\n|:--|--:|\n| `{a}` | 0.5 |\n| `{b}` | 1.5 |\n| **{a,b}** | **4** |",
            "mask,value\n0,0\n1,0.5\n2,1.5\n3,4",
            "Coalition,Worth\nNobody,0\nAnn,0.5\nBob,1.5\nGrand coalition,4",
        ],
        PAIR,
    );
    assert_reads(
        &["a,b,v\n0,0,0\n1,0,0\n0,1,0\n1,1,1", "v,a,b\n0,0,0\n0,1,0\n0,0,1\n1,1,1"],
        "0 0 0 1",
    );
    assert_reads(
        &["1,4\n2,3\n12,9", "1,4\n2,3\n1,2,9", "Shop 1,4\nShop 2,3\nShop 1+Shop 2,9"],
        "0 4 3 9",
    );
}

#[test]
fn numbers_as_spreadsheets_format_them() {
    assert_reads(
        &[
            "a\t1,200.50\nb\t750\nab\t2,500",
            "a;1.200,50 €\nb;750,00 €\nab;2.500,00 €",
            "a;1'200.50\nb;750\nab;CHF 2’500",
            "a\t1\u{a0}200,5\nb\t750\nab\t2\u{202f}500",
            "a $ 1,200.50\nb $ 750\nab $ 2,500",
            "∅\t $-   \na\t $1,200.50 \nb\t $750.00 \nab\t $2,500.00 ",
            "1,200.50\n750\n2,500",
            "$1,200.50 $750 $2,500",
            "0;1 200,5;750;2 500",
            "v(1) = $1,200.50, v(2) = $750, v(12) = $2,500.",
            r"$v(1) = 1\,200{,}5$, $v(2) = 750$, $v(12) = 2\,500$",
        ],
        THOUSANDS,
    );
    assert_reads(
        &["a;50 %\nb;150 %\nab;400 %", "a 50 %\nb 150 %\nab 400 %", "50%\t150%\t400%"],
        PAIR,
    );
    assert_reads(
        &["a,($3.00)\nb,$(2.00)\nab,4", "a;3,00-\nb;-€2\nab;4,–", "0 (3) (2) 4"],
        "0 -3 -2 4",
    );
    assert_reads(&["a\t1,23,456\nb\t1\nab\t2"], "0 123456 1 2");
}

#[test]
fn what_has_two_readings_is_asked() {
    let marks = ("0 1200 750 2500", "0 1.2 750 2.5");
    let sums = ("0 1 2 5", "0 1 2 8");
    for (text, (first, second)) in [
        ("a\t1,200\nb\t750\nab\t2,500", marks),
        ("v(1) = 1,200; v(2) = 750; v(12) = 2,500", marks),
        ("a;1.200\nb;750\nab;2.500", (marks.1, marks.0)),
        ("a,1.200 €\nb,750 €\nab,2.500 €", (marks.1, marks.0)),
        ("Compute the Harsanyi dividends of this game.\nv(1)=1\nv(2)=2\nv(12)=5", sums),
        ("Coalition,Dividend\nA,1\nB,2\nAB,5", sums),
        ("m({a}) = 1, m({b}) = 2, m({a,b}) = 5", sums),
        ("A;m(A)\na;1\nb;2\nab;5", sums),
        ("term,estimate\na,1\nb,2\na:b,5", sums),
        (r#"{"masses": {"a": 1, "b": 2, "ab": 5}}"#, sums),
        ("{('x','x'): 1, ('y','y'): 2, ('y','x'): 5}", sums),
    ] {
        let open = read(text.as_bytes(), None).unwrap_err().open.expect(text);
        let read = |choices: Choices| choices.read(text.as_bytes()).unwrap().function;
        let functions = Choices::default().answers(open).unwrap().map(read);
        assert_eq!(functions, [first, second].map(function), "{text}");
    }
    assert_reads(&["a,1.125\nb,2\nab,4", "a\t1.125e0\nb\t2\nab\t4"], "0 1.125 2 4");
    let summed = Choices { numbers: Some(Numbers::Mobius), ..Choices::default() };
    let qubo = summed.read(b"Q = {(0,0): -3, (0,1): 2, (1,0): 2, (1,1): -2}").unwrap();
    assert_eq!((qubo.function, qubo.notes), (function("0 -3 -2 -1"), Vec::new()));
    assert!(read(b"1,200\n", None).unwrap_err().open.is_some());
    let entries = read(b"i,j,value\n0,0,-3\n0,1,2\n1,0,2\n1,1,-2", None).unwrap_err();
    assert!(entries.to_string().contains("QUBO"), "{entries}");
}

#[test]
fn a_list_called_q_keeps_its_values() {
    assert_reads(&["Q = [0, 0.5, 1.5, 4]", "Q\n0\n0.5\n1.5\n4"], PAIR);
}

#[test]
fn a_common_factor_multiplies_the_terms_of_a_qubo() {
    let summed = Choices { numbers: Some(Numbers::Mobius), ..Choices::default() };
    let qubo = summed.read(b"1.0e+03 *\nQ = {(0,0): -3, (0,1): 2, (1,1): -2}").unwrap();
    assert_eq!(qubo.function, function("0 -3000 -2000 -3000"));
}

#[test]
fn mathematics() {
    assert_reads(
        &[
            "Let N = {1,2} and let v be given by\nv(φ) = 0, v(1) = 1/2, v(2) = 3/2 and v(N) = 4.",
            "Example: v : 2^N → R with v(1) = 0.5, v(2) = 1.5, v(1,2) = 4",
            "```\n* v(1) = 0.5\n* v(2) = 1.5\n* v(12) = 4\n```",
            "1. v({1}) = 0.5\n2. v({2}) = 1.5\n3. v({1,2}) = 4",
            "- a: 0.5\n- b: 1.5\n- ab: 4",
            "// F([]) = 0; F([1]) = 0.5\n// F([2]) = 1.5; F([1 2]) = 4",
            "v(1) = 0.5 # alone\nv(2) = 1.5 % alone\nv(12) = 4 (together)",
            "Players: Ann, Bob\nAnn 0.5\nBob 1.5\nAnn and Bob 4",
            "Consider the game (N, v) with N = {1, 2}, v(1) = 0.5, v(2) = 1.5 and v(N) = 4. Is it convex?",
            "a = 0.5, b = 1.5, ab = 4",
            "0 0.5 1.5 4 % values",
            "2 players\n0.5 1.5 4",
            "2\n0.5 1.5 4",
            r"\[ v_{1} = 0.5, \quad v_{2} = 1.5, \quad v_{12} = 4 \]",
            "v(S) = { 0.5 if S = {1}\n 1.5 if S = {2}\n 4 if S = N\n 0 otherwise",
            r"v(S) = \left\{\begin{array}{ll} \frac12 & S = \{1\} \\ \frac32 & S = \{2\} \\ 4 & S = \{1,2\} \end{array}\right.",
            "<|{} -> 0, {1} -> 1/2, {2} -> 3/2, {1, 2} -> 4|>",
            "Dict([] => 0, [1] => 1//2, [2] => 3//2, [1, 2] => 4)",
        ],
        PAIR,
    );
    assert_reads(
        &[
            "n = 3\nv(S) = 1 if |S| ≥ 2, and 0 otherwise",
            r"Let $N=\{1,2,3\}$. $v(S)=\begin{cases}1 & \text{if $|S|\geq 2$}\\ 0 & \text{else}\end{cases}$",
            "v(12) = v(13) = v(23) = v(123) = 1 and v(S) = 0 for all other coalitions S.",
            r"v(S) = \begin{cases} 1, & S = \{1,2\}, \{1,3\}, \{2,3\} \text{ or } S = N \\ 0, & \text{otherwise} \end{cases}",
            "v({i}) = 0 for i = 1,2,3; v({1,2}) = v({1,3}) = v({2,3}) = 1; v(N) = 1",
            "v(i) = 0 for all i ∈ N, v(12) = v(13) = v(23) = v(N) = 1",
        ],
        MAJORITY,
    );
    assert_reads(&["N = {1,2,3}\nv(S) = 1 if 1 ∈ S and |S| > 1; 0 otherwise"], "0 0 0 1 0 1 0 1");
}

#[test]
fn code() {
    assert_reads(
        &[
            "v = -[0 -0.5 -1.5 -4]",
            "import numpy as np\nv = np.array([0, 1, 3, 8]) / 2\nprint(v)",
            "v <- 0.5 * c(0:1, 3, 8)\nmu <- game(v)",
            "[0, Fraction(1, 2), Fraction(3,2), 4]",
            "v = {0, 1/2, 3/2, 4};",
            "torch.tensor([0., .5, 1.5, 4.], dtype=torch.float64)",
            "In [1]: v\nOut[1]: array([0. , 0.5, 1.5, 4. ])",
            "4-element Vector{Float64}:\n 0.0\n 0.5\n 1.5\n 4.0",
            "v = [\n  0,  # nobody\n  0.5,  # a\n  1.5,\n  4,\n]",
            "v = 0 0.5 1.5 4",
            "[('a', 0.5), ('b', 1.5), ('ab', 4)]",
            "[((1,), 0.5), ((2,), 1.5), ((1, 2), 4)]",
            r"v = \begin{pmatrix} 0 & 0.5 & 1.5 & 4 \end{pmatrix}",
        ],
        PAIR,
    );
    assert_reads(&["v <- 0:3", "c(0, 1:3)", "c(1:3)"], "0 1 2 3");
    assert_reads(&["c(rep(0, 3), rep(1, times = 4))"], MAJORITY);
}

#[test]
fn other_tools() {
    assert_reads(
        &[
            r#"{"0": 0, "1": 0.5, "2": 1.5, "3": 4}"#,
            "{0b00: 0, 0b01: 0.5, 0b10: 1.5, 0b11: 4}",
            r#"{"format": 1, "elements": [7, 3], "values": [0, 0.5, 1.5, 4]}"#,
            r#"{"players": [1, 2], "values": {"": 0, "1": 0.5, "2": 1.5, "1,2": 4}}"#,
            r#"[{"set": [1], "value": 0.5}, {"set": [2], "value": 1.5}, {"set": [1, 2], "value": 4}]"#,
            r#"{"set": ["a", "b", "ab"], "value": [0.5, 1.5, 4]}"#,
            "\"  n\",2\n\"  k\",2\n\"{}\",0\n\"{1}\",0.5\n\"{2}\",1.5\n\"{1,2}\",4",
        ],
        PAIR,
    );
    let sparse =
        r#"{"metadata": {"n_players": 3, "index": "Moebius"}, "data": {"1": 2, "0,1": 1}}"#;
    assert_reads(&[sparse], "0 0 2 3 0 0 2 3");
}

#[test]
fn what_could_change_the_values_is_refused_by_name() {
    assert_refuses(&[
        ("np.sqrt([0, 1, 1, 4])", "line 1: cannot evaluate “np.sqrt”"),
        ("v <- cumsum(c(0, 1, 1, 4))", "“cumsum”"),
        ("np.array([0, 1.5, 1, 4], dtype=int)", "dtype=int"),
        ("[0, 1, 1, 4][::-1]", "[::-1]"),
        ("[0 1 1 4] .^ 2", ".^ 2"),
        ("[0, 1] * 2", "cannot evaluate"),
        ("[0 1 1 4] + 1", "+ 1"),
        ("[0 1 - 1 4 5]", "line 1"),
        ("c(0, 1, 1, sqrt(4))", "“sqrt”"),
        ("v = [0 1 1 4]\nv = -v", "line 2: “v = -v”"),
        ("v = [0 1 1 4];\nv(4) = 5", "line 1"),
        ("-\n[0 1 1 4]", "line 1: “-”"),
        ("v(1) = 1 million, v(2) = 2, v(12) = 4", "“million”"),
        ("v(1) = 1, -v(2) = 2, v(12) = 4", "“-”"),
        ("v(1) = 1, w(2) = 2, v(12) = 4", "another function"),
        ("v(1) =\nv(2) = 2\nv(12) = 4", "line 1: cannot read “”"),
        ("v(1) = 1\nv(2) = 2\nv(12) = 2 + 2", "line 3"),
        ("v(S) = 1 if S is winning, 0 otherwise", "winning"),
        ("v(S) = 1 if |S| > 1, 0 otherwise", "elements are not named"),
        ("n = 3\n0 1 1 4", "line 1: the text speaks of 3"),
        ("N = {1,2}\nv(1) = 1\nv(3) = 2", "line 3: “3” is not among"),
        ("set,2023,2024\na,1,2\nb,2,3\nab,4,5", "several columns"),
        ("set,value\na,1,200\nb,750\nab,900", "line 2"),
        ("a,1,5\nb,1,5\nab,2,5", "several columns"),
        ("set,value,\na,0,5\nb,1,5\nab,2,75", "several columns"),
        ("a 1 200\nb 1 750\nab 2 500", "several columns"),
        ("set,v\n\u{1b}[32ma,1\nb,2\nab,4", "left out: “"),
        ("H(X),1\nH(Y),2\nI(X;Y),1", "line 3: “I(X;Y)” belongs to another function"),
        ("X,1\nY,2\nX|Y,1", "conditional"),
        ("{(-1,-1): 0, (1,-1): 2, (-1,1): 2, (1,1): 9}", "spins"),
        ("[[-3, 4], [0, -2]]", "matrix"),
        ("[0, 1, ..., 2, 5]", "“...”"),
        ("1 100\n2 200\n3 300", "missing a value for {1,2}"),
        ("A: $10\nB: €20\nA,B: $50", "line 2: amounts in $ and in €"),
        ("f = 2a - ab + 1e-3b", "formula"),
        ("a\t1.200,50\nb\t1,200.50\nab\t4", "line 2: “1,200.50” does not fit"),
        ("a,b,v\n0,0,0\n1,0,\n0,1,2\n1,1,5", "line 3: cannot read “”"),
        ("a,b,v\n0,0,about 0\n1,0,1\n0,1,2\n1,1,5", "line 2: cannot read “about 0”"),
        ("set,value\n{},about 3\na,1\nb,2\nab,5", "line 2: cannot read “about 3”"),
        ("∅;3 or so\na;1\nb;2\nab;5", "line 1: cannot read “3 or so”"),
        ("set,value\nnobody,minus 3\na,1\nb,2\nab,5", "line 2: cannot read “minus 3”"),
        (
            "// saved\n{\"format\": 1,\n\"values\": [0 1]}",
            "not valid JSON: expected `,` or `]` at line 3",
        ),
        ("{\"format\": 1, \"values\": [0, 1/* or */2]}", "not valid JSON"),
        (r#"{"values": [0, 1, 2, 7], "values": [0, 1, 2, 9]}"#, "the key “values” stands twice"),
        ("set,value\na,#DIV/0!\nb,2\nab,4", "line 2"),
        ("0\n1\n\n4", "line 3: cannot read “”"),
        ("a 1\nb - 2\nab 4", "line 2: “-”"),
        ("a,1\nb,2\nab,4\nzed,3", "“zed” was taken for an element, but stands only on line 4"),
        ("Shapley interaction index\n{1} 1\n{2} 2\n{1,2} 4", "interaction"),
    ]);
}

#[test]
fn a_word_for_the_value_of_the_empty_set_is_noted() {
    assert!(has_note("set,value\n∅,three\na,1\nb,2\nab,5", "“∅,three” on line 2"));
}

#[test]
fn json_that_was_edited_by_hand() {
    let text = "// Week 3\n{\"format\": 1,\n  # was 5\n  \"values\": [0, 0.5, 1.5, 4,\n  ],\n}";
    assert_reads(&[text, &text.replace('\n', "\r\n")], "0 0.5 1.5 4");
    assert!(has_note(text, "“# was 5” on line 3"));
    let text = "% Week 3\n{\"format\": 1, // ours\n\"values\": [0, 0.5, /* 1, */ 1.5, 4,],}";
    assert_reads(&[text], "0 0.5 1.5 4");
    assert!(has_note(text, "“/* 1, */” on line 3"));
    assert_reads(&["{\"a\": 0.5, // \"a\": 5\n\"b\": 1.5, /* \"ab\": 9, */ \"ab\": 4,}"], PAIR);
}

#[test]
fn each_part_of_the_text_has_its_role() {
    let text = "Game 7\nset,v,note\na,1,ok\nb,x\nab,4";
    let reading = Reading::new(text, &Choices::default());
    let with_role = |role| -> Vec<_> {
        reading.runs(text).filter(|run| run.1 == Some(role)).map(|run| run.0).collect()
    };
    assert_eq!(with_role(Role::Label), ["a", "b", "ab"]);
    assert_eq!(with_role(Role::Value), ["1", "4"]);
    assert_eq!(with_role(Role::Heading), ["set", "v", "note"]);
    assert_eq!(with_role(Role::Remark), ["Game 7", "ok"]);
    assert_eq!(with_role(Role::Fault), ["x"]);
}

#[test]
fn choices_change_the_reading() {
    let text = "set\tp\tq\na\t1,200\t1\nb\t2\t2";
    let values =
        |choices: &Choices| Reading::new(text, choices).outcome.map(|import| import.function);
    let mut choices = Choices::default();
    assert_eq!(values(&choices).unwrap_err().kind(), ReadErrorKind::Ambiguous);
    (choices.column, choices.mark) = (Some(2), Some(DecimalMark::Point));
    assert_eq!(values(&choices).unwrap_err().kind(), ReadErrorKind::Incomplete);
    choices.filled.insert(crate::set_function::Subset::full(2), "1500".into());
    assert_eq!(values(&choices), Ok(function("0 1200 2 1500")));
    choices.mark = Some(DecimalMark::Comma);
    assert_eq!(values(&choices), Ok(function("0 1.2 2 1500")));
    (choices.column, choices.numbers, choices.is_negated) = (Some(3), Some(Numbers::Mobius), true);
    assert_eq!(values(&choices), Ok(function("0 -1 -2 -1503")));
}

#[test]
fn a_heading_says_that_the_numbers_are_coefficients() {
    let coefficients = [
        "Möbius coefficients\n{a} 1\n{b} 2\n{a,b} 3",
        "Harsanyi dividends:\n1 1\n2 2\n12 3",
        "The Möbius transform of the game\nm(1) = 1\nm(2) = 2\nm(12) = 3",
        "InteractionValues(\n    index=Moebius, max_order=2, min_order=0, estimated=False,\n    n_players=2, baseline_value=0.0,\n    Top 10 interactions:\n        (0, 1): 3.0\n        (1,): 2.0\n        (0,): 1.0\n        (): 0.0\n)",
    ];
    assert_reads(&coefficients, "0 1 2 6");
    assert!(!has_note(coefficients[0], "Left out"));
    assert_refuses(&[
        ("SII values\n{1} 1\n{2} 2\n{1,2} 3", "“SII values”"),
        ("InteractionValues(\n index=k-SII, n_players=1,\n (0,): 1.0\n)", "index “k-SII”"),
        (
            "InteractionValues(\n index=Moebius, max_order=2, n_players=2,\n (0,): 1.0\n (1,): 1.0\n)",
            "missing a value for {0,1}",
        ),
    ]);
}

#[test]
fn a_sentence_gives_the_other_subsets_their_value() {
    assert_reads(
        &[
            "v(1,2)=v(1,3)=v(1,2,3)=1 and 0 otherwise",
            "v(12)=1, v(13)=1, v(123)=1. All other coalitions have value 0.",
            "v(12)=1, v(13)=1, v(123)=1, all others are 0",
            "v(12)=1\nv(13)=1\nv(123)=1\nall other coalitions 0",
        ],
        "0 0 0 1 0 1 0 1",
    );
    assert_refuses(&[(
        "v(1)=1, v(12)=1. The other game is in section 2.",
        "missing a value for {2}",
    )]);
}

#[test]
fn labels_that_start_alike_and_spaced_fractions() {
    assert_reads(
        &[
            "v_1=0.5, v_2=1.5, v_{12}=4",
            "v1=0.5; v2=1.5; v12=4;",
            "Model,Accuracy\nbaseline,0\n+A,0.5\n+B,1.5\n+A+B,4",
            r"\mu(\{x_1\})=0.5, \mu(\{x_2\})=1.5, \mu(X)=4",
            "v(1) = 1 // 2\nv(2) = 3 // 2\nv(12) = 4 // 2 players",
        ],
        PAIR,
    );
}

mod forms;
mod ties;

use itertools::Itertools;

use super::*;
use crate::experiment::Points;
use crate::testing::for_random_cases;

const SQUARE: [f64; 6] = [1.5, 2.0, 3.0, -4.0, 5.0, 6.25];

fn read(text: &str) -> PointTable {
    PointTable::read(text.as_bytes(), &Layout::default())
        .unwrap_or_else(|error| panic!("{error}\n{text}"))
}

fn refusal(text: &str) -> String {
    PointTable::read(text.as_bytes(), &Layout::default()).unwrap_err().to_string()
}

#[test]
fn the_same_points_are_read_in_every_form() {
    let expected = Points::new(2, SQUARE.into()).unwrap();
    for text in [
        "1.5,2\n3,-4\n5,6.25",
        "\u{feff}x,y\r\n1.5,2\r\n3,-4\r\n5,6.25\r\n,\r\n",
        "x;y\n1,5;2\n3;−4\n5;6,25",
        "sep=;\nMy points\n\nx;y;\n1,5;2;\n3;-4;\n5;6,25;",
        "# from NumPy\n1.5e+00 2.0e+00\n3.0e+00 -4.0e+00\n5.0e+00 6.25e+00",
        "a\t1.5\t2\nb\t3\t-4\nc\t5\t6.25",
        "\"1,5\",2,\"a, b\"\n3,-4,c\n5,\"6,25\",d",
        ",0,1\n0,1.5,2\n1,3,-4\n2,5,6.25",
        "\"x\" \"y\"\n\"1\" 1.5 2\n\"2\" 3 -4\n\"3\" 5 6.25",
        "Id,x,y,Class\n1,1.5,2,0\n2,3,-4,1\n3,5,6.25,0",
        "name,2023,2024\na,$1.50,$2.00\nb,$3.00,($4.00)\nc,$5.00,$6.25\nTotal,$9.50,$4.25",
        "'t Zand,1.5,2\n[b,3,-4\nc,5,6.25",
        "| x | y |\n|---|---|\n| 1.5 | 2 |\n| 3 | -4 |\n| 5 | 6.25 |",
    ] {
        assert_eq!(read(text).points, expected, "{text}");
    }
}

#[test]
fn it_says_what_it_took_for_what() {
    let table = read("Survey\nx,y,label\n1,2,7\n3,4,8");
    assert_eq!(
        (table.labels, table.axes),
        (vec!["7".into(), "8".into()], vec!["x".into(), "y".into()])
    );
    assert_eq!(
        table.notes.join(" "),
        "The text above row 2 is left out. Row 2 is the header. Column 3 (“label”) holds labels, not coordinates."
    );
}

#[test]
fn the_user_can_overrule_it() {
    let shape = |text: &str, has_header, labels| {
        let layout = Layout { has_header, labels, ..Layout::default() };
        let table = PointTable::read(text.as_bytes(), &layout);
        table.map(|PointTable { points, .. }| (points.len(), points.get(0).to_vec()))
    };
    let numbers = "1,2,0\n3,4,1\n5,6,0";
    assert_eq!(shape(numbers, None, None), Ok((3, vec![1.0, 2.0, 0.0])));
    assert_eq!(shape(numbers, Some(true), Some(vec![3])), Ok((2, vec![3.0, 4.0])));
    assert_eq!(shape("x,id\n1,2\n3,4", None, Some(Vec::new())), Ok((2, vec![1.0, 2.0])));
    assert_eq!(shape("0,1,2,3,4\n5,5,5,5,5", Some(false), None).unwrap().0, 2);
    let error = shape(numbers, None, Some(vec![4])).unwrap_err();
    assert_eq!(error.to_string(), "there is no column 4 for the labels; the table has 3");
}

#[test]
fn a_bad_cell_is_named_by_row_and_column() {
    for (text, message) in [
        ("x,y\n1,2\n\n3,oops\n5,6", "row 4, column 2: “oops” is not a number"),
        ("1,2x\n3,4\n5,6", "row 1, column 2: “2x” is not a number"),
        ("1,2\n3,x", "row 2, column 2: “x” is not a number"),
        ("1,2\nNaN,4\n5,6", "row 2, column 1: “NaN” is not a number"),
        ("1,NA\n3,NA\n5,NA", "row 1, column 2: “NA” is not a number"),
        ("1,2\n,4\n5,6", "row 2, column 1: the cell is empty"),
        ("1,2,3\n4,5\n6,7,8", "row 2, column 3: the cell is missing; the other rows have 3"),
        ("1,2\n3,4,5\n6,7", "row 2, column 3: “5” stands where the other rows have nothing"),
        ("1,2\n3,1e999", "row 2, column 2: “1e999” is too large; the limit is 1e300"),
        (
            "1,5;2\n3.5;4",
            "row 2, column 1: “3.5” has another decimal mark than the numbers before it",
        ),
    ] {
        assert_eq!(refusal(text), message);
    }
}

#[test]
fn the_limits_are_4000_points_and_4096_coordinates() {
    let table = |rows: usize, columns: usize| (vec!["7"; columns].join(",") + "\n").repeat(rows);
    assert_eq!(read(&format!("x,y\n{}", table(4000, 2))).points.len(), 4000);
    assert_eq!(read(&table(2, 4096).replace('\n', ",a\n")).points.dimension(), 4096);
    for rows in [1, 4001, 50_000] {
        assert_eq!(
            refusal(&table(rows, 2)),
            format!("the experiment takes 2 to 4,000 points, not {rows}")
        );
    }
    for columns in [4097, 10_000] {
        assert_eq!(
            refusal(&table(2, columns)),
            format!("a point has 1 to 4,096 coordinates, not {columns}")
        );
    }
}

#[test]
fn any_text_gives_labelled_points_or_a_reason() {
    let pieces = [
        "1", "2", "5", "2.5", "-", ",", ",", ";", "\n", "\n", "\n", " ", "\"", "x", "id", "total",
        "é", "# ", "|", "[", "]", "(", ")", "{", "}", ":", "1,2\n", "3,4.5\n",
    ];
    for_random_cases(20_000, |_, random| {
        let text: String =
            (0..random.usize(..24)).map(|_| random.choice(pieces).unwrap()).collect();
        let mut columns = || {
            (random.u8(..4) == 0)
                .then(|| (0..random.usize(..3)).map(|_| random.usize(..4)).collect())
        };
        let layout = Layout {
            labels: columns(),
            coordinates: columns(),
            first_row: (random.u8(..4) == 0).then(|| random.usize(..4)),
            has_header: random.bool().then(|| random.bool()),
            skips_gaps: random.bool(),
            mark: None,
        };
        match PointTable::read(text.as_bytes(), &layout) {
            Ok(table) => assert_eq!(table.labels.len(), table.points.len()),
            Err(error) => assert!(!error.to_string().is_empty()),
        }
    });
}

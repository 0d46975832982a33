//! One cloud of twelve points, as programs and people write it.

use itertools::Itertools;

use super::super::*;
use super::{read, refusal};
use crate::experiment::Points;
use crate::number::DecimalMark;

const X: [f64; 12] = [3.5, 2.9, 2.7, 3.1, -3.5, 0.5, 6.4, 7.25, 1.5, 8.1, 4.4, 2.2];
const Y: [f64; 12] = [7.3, 7.2, 4.6, 6.6, 7.1, 6.9, 0.1, 1.75, 2.5, 3.3, -9.9, 4.2];

fn cloud() -> Points {
    Points::new(2, X.into_iter().interleave(Y).collect()).unwrap()
}

/// A row for each point, with `X` and `Y` its coordinates, `N` its number, `G` a number with gaps,
/// `P` a shuffled one, and `C` its class.
fn text(above: &str, row: &str, between: &str, below: &str) -> String {
    let row = |index: usize| {
        let fields = [
            ("X", X[index]),
            ("Y", Y[index]),
            ("N", index as f64 + 1.0),
            ("G", (1000 + index + index / 3) as f64),
            ("P", (index * 5 % 12) as f64),
            ("C", (index % 2) as f64),
        ];
        fields
            .iter()
            .fold(row.to_string(), |row, (name, value)| row.replace(name, &value.to_string()))
    };
    format!("{above}{}{below}", (0..X.len()).map(row).join(between))
}

fn table(above: &str, row: &str) -> String {
    text(above, row, "\n", "\n")
}

fn assert_is_the_cloud(text: &str) {
    assert_eq!(read(text).points, cloud(), "{text}");
}

#[test]
fn numbers_of_rows_and_classes_are_no_coordinates() {
    for (header, row) in [
        ("Customer No.,a,b\n", "P7P,X,Y"),
        ("", "X Y # pN"),
        (",nr,a,b\n", "N,G,X,Y"),
        ("PatientID,a,b\n", "N7N,X,Y"),
        ("a,b,cluster_id,true label\n", "X,Y,C,C"),
        ("No.,name,a,b,when\n", "N,town N,X,Y,2024-01-N"),
        ("     [,1] [,2]\n", "[N,] X Y"),
        ("# x y class\n", "X Y C"),
        ("# id, x, y\n", "N7N X Y"),
        ("Survey,,\n# x,y,label\n", "X,Y,C"),
        ("#x,y,label\n", "X,Y,C"),
        ("#,x,y\n", "#N,X,Y"),
        ("12,2,red,green\n", "X,Y,C"),
        ("", "10:3C,X,Y"),
    ] {
        assert_is_the_cloud(&table(header, row));
    }
}

#[test]
fn coordinates_that_count_up_stay_where_they_may_be_meant() {
    for (header, row, dimension) in [
        ("", "N", 1),
        ("", "N,0", 2),
        ("", "N,N", 2),
        ("", "N00,X,Y", 3),
        ("plot,a,b\n", "P,X,Y", 3),
        ("x,y\n", "Y,N", 2),
        ("row,column\n", "C,N", 2),
        ("a,refractive index\n", "X,Y", 2),
    ] {
        assert_eq!(read(&table(header, row)).points.dimension(), dimension, "{row}");
    }
    assert_eq!(read(&table("# cluster data\n", "X Y")).points, cloud());
}

#[test]
fn a_column_without_a_heading_that_may_be_a_label_is_asked() {
    for (row, column) in [("N,X,Y", 1), ("X Y N.0", 3), ("G;X;Y", 1), ("X,Y,C", 3)] {
        let read = |labels| {
            PointTable::read(table("", row).as_bytes(), &Layout { labels, ..Layout::default() })
        };
        assert_eq!(read(None).unwrap_err().remedy(), Some(Remedy::NameLabels));
        assert_eq!(read(Some(vec![column])).unwrap().points, cloud());
        assert_eq!(read(Some(Vec::new())).unwrap().points.dimension(), 3);
    }
}

#[test]
fn a_comma_that_could_be_a_decimal_mark_is_asked() {
    let read = |text: &str, mark| {
        let table = PointTable::read(text.as_bytes(), &Layout { mark, ..Layout::default() });
        table.map(|table| table.points.get(0).to_vec()).map_err(|error| error.remedy())
    };
    let asked = Err(Some(Remedy::DecimalMark));
    for (text, point, comma) in [
        ("Länge\n1,5\n2,25\n10,2", vec![1.0, 5.0], Ok(vec![1.5])),
        ("1,234;2\n3;4", vec![1234.0, 2.0], Ok(vec![1.234, 2.0])),
        ("x,y\n1,5,2,5\n3,5,4,5", vec![1.0, 5.0, 2.0, 5.0], asked.clone()),
    ] {
        let marks = [None, Some(DecimalMark::Point), Some(DecimalMark::Comma)];
        assert_eq!(marks.map(|mark| read(text, mark)), [asked.clone(), Ok(point), comma]);
    }
}

#[test]
fn a_statistic_is_a_point_unless_it_follows_a_total() {
    let points = |below| read(&text("", "tN,X,Y", "\n", below)).points.len();
    assert_eq!(points("\nMean,3,4\nSD,1,2"), 12);
    assert_eq!(points("\nMax,3,4"), 13);
    assert_eq!(points("\nMax,3,4\nTotal,9,9"), 13);
}

#[test]
fn the_table_is_found_between_a_preamble_and_a_footer() {
    for (above, row, below) in [
        ("12\n", "X Y", ""),
        ("12 2\n", "X Y", ""),
        ("2 12\n", "X Y", ""),
        ("2\n12\n", "X Y", ""),
        ("12\n2\n", "X Y", ""),
        ("12 2\nx y\n", "X Y", ""),
        ("12\nwater, step 7\n", "O X Y", ""),
        ("12 2\n", "N X Y", ""),
        ("0,1\n", "X,Y", ""),
        ("town,2023,2024\n", "tN,X,Y", ""),
        ("n = 12\n", "X Y", "\nEOF"),
        (
            "Survey of 2024, wave 3\nSamples,12\nDate,2024-03-01\n\nx,y\n",
            "X,Y",
            "\nSource: own data",
        ),
        ("NAME: a12\nTYPE: TSP\nDIMENSION: 12\nNODE_COORD_SECTION\n", " N  X  Y", "\nEOF\n"),
        ("% two sizes\n@relation r\n@attribute a1 real\n@attribute c {a,b}\n@data\n", "X,Y,a", ""),
        ("ply\nformat ascii 1.0\nelement vertex 12\nproperty float x\nend_header\n", "X Y", ""),
        ("x,y\ncm,cm\n", "X,Y", ""),
        ("  x | y\n----+---\n", "X | Y", "\n(12 rows)"),
        ("      x    y\n", "N  X  Y", "\n\n[12 rows x 2 columns]"),
        ("// made by hand\n", "X, Y", "\n// end"),
    ] {
        assert_is_the_cloud(&text(above, row, "\n", below));
    }
    assert_eq!(read(&table("12\n", "X")).points, Points::new(1, X.into()).unwrap());
}

#[test]
fn brackets_hold_the_rows() {
    for (above, row, between, below) in [
        ("[", "[X,Y]", ",", "]"),
        ("[\n", "  [\n    X,\n    Y\n  ]", ",\n", "\n]"),
        ("", "(X, Y)", "\n", ""),
        ("", "(X;Y)", " ", ""),
        ("[", "[X Y]", "\n ", "]"),
        ("points = np.array([", "[X, Y]", ",\n", "], dtype=float32)"),
        ("[", "(np.float64(X), np.float64(Y))", ", ", "]"),
        ("{", "{X, Y}", ", ", "}"),
        ("A = [", "X Y", "; ", "];"),
        ("A = [\n", "X, Y", "\n", "\n]"),
        ("{\"count\": 12, \"points\": [", "[X, Y]", ", ", "]}"),
        ("{", "\"pN\": [X, Y]", ", ", "}"),
        ("[", "{\"id\": N7, \"name\": \"a, b\", \"x\": X, \"y\": Y}", ",\n", "]"),
        ("", "{'x': X, 'y': Y}", "\n", ""),
        ("id,place\n", "N,\"(X, Y)\"", "\n", ""),
        ("", "point (X Y)", "\n", ""),
        ("name,x (m),y (m)\n", "town (N),X,Y", "\n", ""),
    ] {
        assert_is_the_cloud(&text(above, row, between, below));
    }
    assert_eq!(read(&text("[", "X", ", ", "]")).points, Points::new(1, X.into()).unwrap());
    assert_eq!(read("(1,2)\n(3,4)").points, Points::new(2, vec![1.0, 2.0, 3.0, 4.0]).unwrap());
}

#[test]
fn what_is_no_list_of_points_is_refused_by_name() {
    let distances = |above: &str, name: fn(usize) -> String, length: fn(usize) -> usize| {
        let row = |i: usize| {
            name(i) + &X[..length(i)].iter().map(|x| format!("{:.2}", (x - X[i]).abs())).join(",")
        };
        format!("{above}{}", (0..X.len()).map(row).join("\n"))
    };
    let columns = format!("{{\"x\": {X:?}, \"y\": {Y:?}}}");
    for (text, name) in [
        (distances("", |_| String::new(), |_| 12), "matrix of distances"),
        (
            distances(",1,2,3,4,5,6,7,8,9,10,11,12\n", |i| format!("{},", i + 1), |_| 12),
            "matrix of distances",
        ),
        (distances("12\n", |i| format!("town{i},"), |_| 12), "matrix of distances"),
        (distances("", |_| String::new(), |i| i + 1), "triangle of a distance matrix"),
        ("0,1,2,3\n0,0,4,5\n0,0,0,6\n0,0,0,0".into(), "matrix of distances"),
        ("1,0.5,0.2\n0.5,1,0.7\n0.2,0.7,1".into(), "similarities"),
        (table("", "C 1:X 2:Y"), "sparse"),
        (table("", "1:X 7:Y # N"), "sparse"),
        (table("%%MatrixMarket matrix coordinate real general\n", "N C X"), "sparse"),
        (columns, "seems to be a column"),
        (text("[", "{\"at\": [X, Y], \"weight\": Y}", ",", "]"), "more than a list of points"),
        ("[[1. 2.]\n [3. 4.]\n ...\n [5. 6.]]".into(), "shortened"),
        ("[{\"x\": 1, \"y\": 2}, {\"y\": 1, \"x\": 2}]".into(), "point 2 has other keys"),
        (
            table("", "N X Y") + "DEMAND_SECTION\n" + &table("", "N C").repeat(2),
            "another table above",
        ),
    ] {
        assert!(refusal(&text).contains(name), "{text}\n{}", refusal(&text));
    }
    assert_eq!(read("1,0,0\n0,1,0\n0,0,1").points.len(), 3);
}

#[test]
fn a_damaged_point_at_either_end_is_not_passed_over() {
    for (above, below, message) in [
        ("3.5\n", "", "row 1, column 2: the cell is missing"),
        ("x,y\n3.5,oops\n", "", "row 2, column 2: “oops” is not a number"),
        ("3.5x,1\n", "", "row 1, column 1: “3.5x” is not a number"),
        ("1,2,3\n", "", "row 1, column 3: “3” stands where"),
        ("", "\n3.5", "row 13, column 2: the cell is missing"),
        ("", "\nx,y", "row 13, column 1: “x” is not a number"),
    ] {
        let refusal = refusal(&text(above, "X,Y", "\n", below));
        assert!(refusal.starts_with(message), "{refusal}");
    }
}

#[test]
fn numbers_with_something_beside_them_are_not_taken_for_labels() {
    for row in ["N) X, Y", "X & Y \\\\", "X cm,Y cm", "X,N kg", "x = X, y = Y"] {
        assert!(refusal(&table("", row)).contains("is not a number"), "{row}");
    }
    assert_is_the_cloud(&table("", "X Y").replace('.', ","));
}

#[test]
fn floats_that_a_program_spelled_out_are_their_shortest_decimals() {
    assert_is_the_cloud(&X.iter().zip(Y).map(|(x, y)| format!("{x:.18e} {y:.18e}")).join("\n"));
}

#[test]
fn rows_with_gaps_are_left_out_on_request() {
    let text = text("x,y\n1,NaN\n", "X,Y", "\n", "\n?,2\n3");
    let reading = Reading::new(text.as_bytes(), &Layout::default());
    assert_eq!(reading.table.unwrap_err().remedy(), Some(Remedy::SkipGaps));
    assert_eq!(reading.preview.unwrap().rows[1].part, Part::Refused);

    let layout = Layout { skips_gaps: true, ..Layout::default() };
    let table = PointTable::read(text.as_bytes(), &layout).unwrap();
    assert_eq!(table.points, cloud());
    assert_eq!(table.notes.last().unwrap(), "Rows with gaps are left out: 2, 15, 16.");
    assert!(PointTable::read(b"1,2\n3,oops\n5,6\n7,8", &layout).is_err());
}

#[test]
fn the_preview_shows_the_reading_and_changes_one_role() {
    let text = table("Survey\n2024,7,7,1\nnr,a,b,kind\n", "N,X,Y,C");
    let read = |layout: &Layout| Reading::new(text.as_bytes(), layout);
    assert_eq!(read(&Layout::default()).table.unwrap_err().remedy(), Some(Remedy::FirstRowOrRoles));

    let layout = Layout { first_row: Some(3), ..Layout::default() };
    let preview = read(&layout).preview.unwrap();
    assert_eq!(preview.roles, [Role::Label, Role::Coordinate, Role::Coordinate, Role::Coordinate]);
    let rows =
        preview.rows.iter().map(|row| (row.number, row.part, row.cells.join("|"))).collect_vec();
    assert_eq!(
        rows[1..4],
        [
            (2, Part::Above, "2024,7,7,1".into()),
            (3, Part::Header, "nr|a|b|kind".into()),
            (4, Part::Point, "1|3.5|7.3|0".into())
        ]
    );

    let changed = read(&preview.with_role(layout, 3, Role::LeftOut));
    assert_eq!(
        changed.preview.unwrap().roles,
        [Role::Label, Role::Coordinate, Role::Coordinate, Role::LeftOut]
    );
    assert_eq!(changed.table.unwrap().points, cloud());
}

#[test]
fn a_count_may_be_called_a_header_or_a_point() {
    let count = |has_header| {
        let layout = Layout { has_header, ..Layout::default() };
        PointTable::read(table("12 2\n", "X Y").as_bytes(), &layout).unwrap().points.len()
    };
    assert_eq!([count(None), count(Some(true)), count(Some(false))], [12, 12, 13]);
}

//! The experiment through the public API: against independent figures, and its released format.

use convex_extensions::experiment::{ExperimentError, Points, Summary, run};
use serde_json::{Value, json};

/// On the numbers of a table, whose other cells are words.
fn summary(csv: &str, dimension: usize, quantile: &str) -> Summary {
    let cells = csv.lines().filter(|row| !row.starts_with('#')).flat_map(|row| row.split(','));
    let points =
        Points::new(dimension, cells.filter_map(|cell| cell.parse().ok()).collect()).unwrap();
    run(points, &quantile.parse().unwrap(), None).unwrap()
}

#[test]
fn the_digits_give_the_reference_figures() {
    let reference: Value = serde_json::from_str(include_str!("data/experiment.json")).unwrap();
    let summary = summary(include_str!("../assets/digits.csv"), 64, "0.1");
    assert_eq!((summary.points, summary.budgets.len()), (400, 160));
    assert_eq!(summary.eps, reference["eps_squared"].as_f64().unwrap().sqrt());
    assert_eq!(summary.inverse_gamma, reference["inverse_gamma"]);
    for expected in reference["budgets"].as_array().unwrap() {
        let figure = |name: &str| expected[name].as_f64().unwrap();
        let found = &summary.budgets[figure("budget") as usize - 1];
        assert!((found.margin_bound - figure("margin_bound")).abs() < 1e-6, "{found:?}");
        assert_eq!(found.greedy as f64, figure("greedy"));
        assert!(found.bound <= figure("optimum"), "{found:?}");
        assert!((found.bound / figure("bound") - 1.0).abs() < 0.05, "{found:?}");
        assert!(found.rounded as f64 >= figure("optimum"), "{found:?}");
        assert_eq!(found.chosen.len(), found.budget);
    }
}

#[test]
fn the_summary_is_written_as_in_the_sample() {
    let mut sample: Value =
        serde_json::from_str(include_str!("data/formats/experiment-1.json")).unwrap();
    // Which of several best sets is found, and after how many cuts, is the method's own affair.
    let ways = [(vec![1], 1), (vec![1, 6], 1), (vec![1, 6, 9], 4), (vec![1, 6, 9, 11], 4)];
    for (budget, (chosen, cuts)) in sample["budgets"].as_array_mut().unwrap().iter_mut().zip(ways) {
        (budget["chosen"], budget["cuts"]) = (json!(chosen), json!(cuts));
    }
    sample["cuts_from"] = json!(["M", "S", "J1", "J2"]);
    let written = json!(summary(include_str!("data/formats/points-1.csv"), 2, "0.2")).to_string();
    assert_eq!(serde_json::from_str::<Value>(&written).unwrap(), sample);
}

#[test]
fn tenths_are_equally_far_apart() {
    let points = Points::new(1, (1..=10).map(|tenths| f64::from(tenths) / 10.0).collect()).unwrap();
    let summary = run(points, &"0.1".parse().unwrap(), Some(3)).unwrap();
    assert_eq!(
        (summary.eps, summary.budgets[2].bound, summary.budgets[2].rounded),
        (0.1, -9.0, -9)
    );
}

#[test]
fn the_scale_of_the_points_changes_only_eps() {
    let budgets = |unit: f64| {
        let points = Points::new(1, [0.0, 1.0, 3.0, 7.0, 12.0].map(|x| x * unit).into()).unwrap();
        let summary = run(points, &"0.3".parse().unwrap(), Some(5)).unwrap();
        assert!((summary.eps / unit - 3.0).abs() < 1e-9);
        summary.budgets
    };
    assert_eq!(budgets(1e-250), budgets(1.0));
    assert_eq!(budgets(1e250), budgets(1.0));
}

#[test]
fn bad_settings_and_points_are_refused() {
    let refusal = |quantile: &str, budget| {
        let points = Points::new(1, vec![0.0, 1.0]).unwrap();
        run(points, &quantile.parse().unwrap(), Some(budget)).unwrap_err()
    };
    assert_eq!(refusal("0", 1), ExperimentError::Quantile);
    assert_eq!(refusal("1.1", 1), ExperimentError::Quantile);
    assert_eq!(refusal("1", 0), ExperimentError::Budget(2));
    assert_eq!(refusal("1", 3), ExperimentError::Budget(2));
    assert_eq!(Points::new(0, vec![]), Err(ExperimentError::Coordinates(0)));
    assert_eq!(Points::new(1, vec![0.0; 4001]), Err(ExperimentError::Points(4001)));
    assert_eq!(Points::new(2, vec![0.0; 3]), Err(ExperimentError::Value(1)));
    assert_eq!(Points::new(1, vec![f64::NAN, 0.0]), Err(ExperimentError::Value(0)));
}

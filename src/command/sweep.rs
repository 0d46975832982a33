//! `sweep`: a pair's two gaps along a parameter, or along γ.

use clap::{Args, value_parser};
use itertools::Itertools;
use serde::Serialize;

use super::compare::Pair;
use super::input::Input;
use super::lines::map_in_order;
use super::output::{Outcome, Style, note, noted_json, print};
use super::progress::Progress;
use crate::content::changes::{ROUNDING, idle};
use crate::document::sweep::{Measured, Sample, Sweep};
use crate::document::{Along, Document};
use crate::formats::import::excerpt;
use crate::number::{Notation, Rational};

#[derive(Args)]
pub struct Sweeping {
    #[command(flatten)]
    pair: Pair,
    #[command(flatten)]
    input: Input,
    /// A parameter of the link, or gamma, as a multiple of the best γ; by default the link's sweep, or the only one in use
    #[arg(long, value_name = "NAME")]
    param: Option<String>,
    /// How many equal steps lead from its least value to its most
    #[arg(long, value_name = "COUNT", default_value_t = 30, value_parser = value_parser!(u32).range(1..))]
    steps: u32,
}

#[derive(Serialize)]
#[serde(untagged)]
enum Line<'a> {
    Gaps { value: &'a Rational, above: &'a Rational, below: &'a Rational, is_extension: [bool; 2] },
    Hole { value: &'a Rational, error: &'a str },
}

impl Sweeping {
    pub fn run(&self, style: Style) -> Outcome {
        let contents = self.input.read()?;
        let (sweep, notes) = self.sweep(contents.document())?;
        // The sweep's own document has a slider's decimals, which `compare` would not print.
        let notation = contents.document().table.notation();
        notes.iter().for_each(note);
        let steps = i64::from(self.steps);
        let ([least, most], sampler) = (sweep.range.clone(), sweep.clone());
        let values =
            (0..=steps).map(move |step| &least + (&most - &least) * Rational::new(step, steps));
        let (mut progress, mut holes, mut is_rounded) = (Progress::beside_output(), 0_u64, false);
        for (step, sample) in map_in_order(values, move |value| sampler.sample(value)).enumerate() {
            let is_sample_rounded = sample.outcome.as_ref().is_ok_and(|it| it.is_rounded);
            match style {
                Style::Json => {
                    let rounding = is_sample_rounded.then(|| ROUNDING.into());
                    let notes = notes.iter().cloned().chain(rounding).collect_vec();
                    print(noted_json(line(&sample), &notes)?)?
                }
                Style::Text => print(sentence(&sweep, &sample, notation))?,
            }
            holes += u64::from(sample.outcome.is_err());
            is_rounded |= is_sample_rounded;
            progress.show(|| format!("Steps done: {step} of {steps}"));
        }
        progress.wipe();
        if is_rounded {
            note(ROUNDING);
        }
        match holes {
            0 => Ok(()),
            _ => Err(format!("{holes} of {} values could not be answered", steps + 1).into()),
        }
    }

    /// With the notes that hold for every value.
    fn sweep(&self, source: &Document) -> Outcome<(Sweep, Vec<String>)> {
        let mut notes = source.table.notes.clone();
        let (mut document, pair) = source.with_operands(self.pair.texts())?;
        document.view.compare(pair);
        let along = self.along(&document)?;
        let Some(sweep) = Sweep::new(&document, along.clone()) else {
            let name = excerpt(along.key());
            return Err(format!("“{name}” is neither gamma nor in the link's “params”").into());
        };
        if !document.variables().contains(&along) {
            notes.push(idle(&along));
        }
        Ok((sweep, notes))
    }

    fn along(&self, document: &Document) -> Outcome<Along> {
        if let Some(along) = self.param.as_deref().map(Along::named).or(document.view.sweep.clone())
        {
            return Ok(along);
        }
        match &document.variables()[..] {
            [only] => Ok(only.clone()),
            [] => Err("neither g nor the pair depends on a parameter or on γ".into()),
            several => {
                let names = several.iter().map(Along::key).format(", ");
                Err(format!("choose one of {names} with --param").into())
            }
        }
    }
}

fn line(Sample { value, outcome }: &Sample) -> Line<'_> {
    match outcome {
        Ok(Measured { gaps: [above, below], are_extensions, .. }) => {
            Line::Gaps { value, above, below, is_extension: *are_extensions }
        }
        Err(error) => Line::Hole { value, error },
    }
}

fn sentence(
    Sweep { document, along, .. }: &Sweep,
    Sample { value, outcome }: &Sample,
    notation: Notation,
) -> String {
    let lead = |measured: &Measured, side: usize| {
        let symbol = document.operators.symbol(document.view.pair[side]);
        let caveat = if measured.are_extensions[side] { "" } else { ", which is no extension," };
        match &measured.gaps[side] {
            gap if gap.is_zero() => format!("{symbol}{caveat} is nowhere higher"),
            gap => format!("{symbol}{caveat} is up to {} higher", notation.brief(gap)),
        }
    };
    let result = match outcome {
        Ok(measured) => format!("{}; {}", lead(measured, 0), lead(measured, 1)),
        Err(cause) => cause.clone(),
    };
    format!("{along} = {}: {result}.", notation.given(value))
}

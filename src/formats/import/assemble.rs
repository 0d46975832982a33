//! Makes a function of the record, or says what stands in the way.

use itertools::Itertools;

use super::elements::GroundSet;
use super::error::Cause;
use super::record::{Condition, Record};
use super::{Choices, Import, Numbers, Order, PartialTable, ReadError, excerpt, values};
use crate::number::Rational;
use crate::set_function::{MAX_ELEMENTS, SetFunction, Subset, floats};

const NOISE_NOTE: &str = "Gains and second differences that were zero to within the precision of \
                          these floats were made zero, which moved only their last digits.";

/// For each subset in binary order, the index of its value in the record.
type Layout = Vec<Option<usize>>;
type Outcomes = [Result<Rational, ReadError>];

pub fn assemble(record: &mut Record, choices: &Choices) -> Result<Import, ReadError> {
    if record.values.is_empty() {
        return Err(Cause::NothingFound.into());
    }
    if let Some(heading) = &record.declared.other_index {
        return Err(Cause::InteractionIndex(excerpt(&heading.text)).at(heading.place));
    }
    let numbers = values::numbers(record, choices.mark)?;
    let laid_out = if record.conditions.is_empty() {
        // A list has no pairs to add up, even if it is called Q.
        record.declared.is_qubo = false;
        lay_out_list(record, &numbers, choices.order)
    } else {
        lay_out_labels(record, &numbers, choices.numbers == Some(Numbers::Mobius))
    };
    let kind = match (choices.numbers, &record.declared.mobius_hint) {
        (Some(chosen), _) => chosen,
        _ if record.declared.is_mobius => Numbers::Mobius,
        (_, Some(hint)) if !record.declared.is_own => {
            return Err(Cause::NumbersNeeded(excerpt(&hint.text)).at(hint.place));
        }
        _ => Numbers::Values,
    };
    record.findings.numbers = Some(kind);
    // A bad cell is the likelier cause of a count or a label that does not fit.
    let first_bad = numbers.iter().find_map(|number| number.clone().err());
    let (ground_set, layout) = laid_out.map_err(|error| first_bad.unwrap_or(error))?;

    let notation = values::notation(record);
    let factor = record.declared.factor.clone().unwrap_or(Rational::ONE);
    let scaled = |number: &Result<Rational, ReadError>| Some(number.as_ref().ok()? * &factor);
    let mut partial = Subset::all(ground_set.size)
        .zip(&layout)
        .map(|(subset, index)| match index {
            _ if record.declared.is_qubo => {
                let terms =
                    ground_set.subsets.iter().zip(&numbers).filter(|term| *term.0 == subset);
                terms.map(|(_, number)| scaled(number)).sum()
            }
            Some(index) => scaled(&numbers[*index]),
            None => subset.is_empty().then_some(Rational::ZERO),
        })
        .collect_vec();
    record.findings.table =
        Some(PartialTable { names: ground_set.names.clone(), numbers: partial.clone(), notation });
    fill_in_choices(record, &ground_set, &mut partial, choices);
    if kind == Numbers::Mobius {
        fill_in_zeros(record, &layout, &mut partial);
    }

    let gaps = Subset::in_size_order(ground_set.size)
        .into_iter()
        .filter(|subset| partial[subset.position()].is_none())
        .collect_vec();
    let is_gap = |(index, number): (usize, &Result<Rational, ReadError>)| {
        let is_used =
            record.declared.is_qubo || gaps.iter().any(|gap| layout[gap.position()] == Some(index));
        number.clone().err().filter(|_| is_used)
    };
    if let Some(error) = numbers.iter().enumerate().find_map(is_gap) {
        return Err(error);
    } else if !gaps.is_empty() {
        return Err(missing(record, &ground_set, &gaps));
    }
    // Whole numbers, fractions, typed values and our own exports are meant as they stand.
    let is_printed = !record.declared.is_own
        && choices.filled.is_empty()
        && record.values.iter().any(|value| value.cell.text.contains(['.', ',']))
        && !record.values.iter().any(|value| value.cell.text.contains('/'));
    let precision = is_printed.then(|| floats::precision(numbers.iter().flatten())).flatten();
    let function = convert(record, partial.into_iter().flatten().collect(), precision, choices)?;
    let mut notes = record.notes.clone();
    notes.extend(record.remarks().map(|remarks| format!("Left out: {remarks}.")));
    Ok(Import { function, names: ground_set.names, notes, notation, formula: None })
}

fn lay_out_list(
    record: &mut Record,
    numbers: &Outcomes,
    order: Option<Order>,
) -> Result<(GroundSet, Layout), ReadError> {
    let count = numbers.len();
    if let Some(extra) = record.values.get(1 << MAX_ELEMENTS) {
        let reason = format!("the list has {count} values, and 16 is the most");
        return Err(Cause::TooManyElements(reason).at(extra.cell.place));
    }
    let size = (1..=MAX_ELEMENTS)
        .find(|size| count == 1 << size || count + 1 == 1 << size)
        .ok_or(Cause::Count(count))?;
    let ground_set = GroundSet::of_list(&record.declared, size)?;
    let binary =
        (0..1usize << size).map(|position| (position + count).checked_sub(1 << size)).collect_vec();
    let mut by_size = binary.clone();
    for (subset, index) in Subset::in_size_order(size).into_iter().zip(&binary) {
        by_size[subset.position()] = *index;
    }
    let number = |index: &Option<usize>| index.map(|index| &numbers[index]);
    let does_order_matter = !by_size.iter().map(number).eq(binary.iter().map(number));
    match record.declared.order.or(order) {
        None if does_order_matter => Err(Cause::OrderNeeded.into()),
        Some(Order::Size) => Ok((ground_set, by_size)),
        _ => Ok((ground_set, binary)),
    }
}

fn lay_out_labels(
    record: &mut Record,
    numbers: &Outcomes,
    is_summed: bool,
) -> Result<(GroundSet, Layout), ReadError> {
    let ground_set = GroundSet::of_labels(record, is_summed)?;
    let place = |index: usize| record.values[index].cell.place;
    let value_of = |subset| {
        let conditions = || record.conditions.iter();
        let mut indices =
            conditions().positions(|rule| rule.holds(subset, &ground_set.subsets)).collect_vec();
        if indices.is_empty() {
            indices.extend(conditions().positions(|rule| matches!(rule, Condition::Otherwise)));
        }
        let Some(&first) = indices.first() else { return Ok(None) };
        match indices.iter().find(|&&other| numbers[other] != numbers[first]) {
            Some(&second) if !record.declared.is_qubo => {
                let (subset, first_line) = (ground_set.names.of(subset), place(first).line);
                Err(Cause::Conflict { subset, first_line }.at(place(second)))
            }
            _ => Ok(Some(first)),
        }
    };
    let layout = Subset::all(ground_set.size).map(value_of).try_collect()?;
    Ok((ground_set, layout))
}

impl Condition {
    /// `labels` holds the subset that each label names.
    fn holds(&self, subset: Subset, labels: &[Subset]) -> bool {
        match self {
            Self::Is(label) => subset == labels[*label],
            Self::Contains(label) => labels[*label].is_within(subset),
            Self::IsWithin(label) => subset.is_within(labels[*label]),
            Self::SizeAtLeast(size) => subset.len() >= *size,
            Self::Not(condition) => !condition.holds(subset, labels),
            Self::All(conditions) => conditions.iter().all(|part| part.holds(subset, labels)),
            Self::Any(conditions) => conditions.iter().any(|part| part.holds(subset, labels)),
            Self::Otherwise => false,
        }
    }
}

/// A table of Möbius coefficients stops at the size beyond which all are 0.
fn fill_in_zeros(record: &mut Record, layout: &Layout, partial: &mut [Option<Rational>]) {
    let size_at = |position| Subset::at(position).len();
    let listed = layout.iter().positions(Option::is_some).map(size_at).max();
    let largest = record.declared.largest_size.or(listed).expect("there is a value");
    for (position, gap) in partial.iter_mut().enumerate() {
        if gap.is_some() || layout[position].is_some() {
            continue;
        }
        if size_at(position) > largest {
            record.note(format!("Coefficients of sets larger than {largest} were taken as 0."));
        } else if record.declared.omits_zeros {
            record.note("Coefficients that are not listed were taken as 0.");
        } else {
            continue;
        }
        *gap = Some(Rational::ZERO);
    }
}

fn fill_in_choices(
    record: &mut Record,
    ground_set: &GroundSet,
    partial: &mut [Option<Rational>],
    choices: &Choices,
) {
    let mut filled = Vec::new();
    for (&subset, typed) in &choices.filled {
        if let Some(gap @ None) = partial.get_mut(subset.position())
            && let Ok(number) = typed.parse::<Rational>()
        {
            filled.push(format!("{} = {}", ground_set.names.of(subset), number.as_typed()));
            *gap = Some(number);
        }
    }
    if !filled.is_empty() {
        record.note(format!("Filled in by hand: {}.", filled.join(", ")));
    }
}

/// A name that stands in one label only may be no element at all, so the refusal points to it.
fn missing(record: &Record, ground_set: &GroundSet, gaps: &[Subset]) -> ReadError {
    let mut list = gaps.iter().map(|&gap| ground_set.names.of(gap)).join(", ");
    let lone = (0..ground_set.size).filter_map(|element| {
        let labels = ground_set.subsets.iter().positions(|subset| subset.contains(element));
        let label = labels.exactly_one().ok()?;
        Some((ground_set.names.get(element), record.labels[label].place().line))
    });
    if let Ok((name, line)) = lone.exactly_one() {
        list += &format!("; “{name}” was taken for an element, but stands only on line {line}");
    }
    list.extend(record.remarks().map(|remarks| format!("; left out: {remarks}")));
    Cause::Missing(list).into()
}

/// Takes all the numbers in binary order, ∅'s too.
fn convert(
    record: &mut Record,
    mut numbers: Vec<Rational>,
    precision: Option<f64>,
    choices: &Choices,
) -> Result<SetFunction, ReadError> {
    if choices.is_negated {
        record.note("Every value was negated.");
        numbers = numbers.into_iter().map(|number| -number).collect();
    }
    let (size, offset) = (numbers.len().ilog2() as usize, &numbers[0]);
    let mut function = if record.findings.numbers == Some(Numbers::Mobius) {
        if choices.numbers.is_none() {
            record.note("The numbers were read as Möbius coefficients, and summed to values.");
        }
        SetFunction::from_fn(size, |subset| numbers[subset.position()].clone()).inverse_mobius()
    } else {
        SetFunction::from_fn(size, |subset| &numbers[subset.position()] - offset)
    };
    if !offset.is_zero() {
        record.note(format!(
            "g(∅) was {}, so that was subtracted from every value.",
            offset.as_typed()
        ));
    }
    if let Some(precision) = precision {
        let clean = floats::without_noise(&function, offset, precision);
        record.findings.has_noise = clean != function && clean.is_within_limit();
        if record.findings.has_noise && !choices.is_exact {
            record.note(NOISE_NOTE);
            function = clean;
        }
    }
    if function.is_within_limit() { Ok(function) } else { Err(Cause::ConvertedTooLong.into()) }
}

use itertools::Itertools;
use kurbo::{Line, Rect, Size, Vec2};

use super::axes::Axes;
use super::floats;
use super::legend::Legend;
use super::series::{Series, gap_colour};
use crate::experiment::{Figures, Results};
use crate::plot::flat::Xy;
use crate::plot::frame::Frame;
use crate::plot::labels::{Labels, Tag};
use crate::plot::scene::{Align, Scene, Text};
use crate::plot::style::{Palette, Pen};

/// Every bound and every set's value, over the budget.
#[derive(Clone, Debug, PartialEq)]
pub struct Chart {
    figures: Vec<Figures>,
    series: Vec<Series>,
    /// Whether the run has stopped before its end.
    is_cut_short: bool,
}

impl Chart {
    pub fn new(results: &Results, is_running: bool) -> Self {
        let is_shown = |series: &Series| !series.is_mixed() || !results.cutters.is_empty();
        Self {
            figures: results.figures().collect(),
            series: Series::ALL.into_iter().filter(is_shown).collect(),
            is_cut_short: !is_running && !results.is_complete(),
        }
    }

    /// The budget nearest to a place in a picture of this size.
    pub fn budget_at(&self, size: Size, at: Xy) -> usize {
        self.axes(size).budget_at(at)
    }

    /// The chart in words, with the values under the `pointed` budget.
    pub fn description(&self, pointed: usize) -> String {
        let figures = self.under(pointed);
        let reading =
            |series: &Series| Some(format!("{} {}", series.name(), series.reading(figures)?));
        let (last, readings) =
            (self.figures.len(), self.series.iter().filter_map(reading).join("; "));
        format!("Bounds and sets for the budgets 1 to {last}. At {}: {readings}.", figures.budget)
    }

    fn under(&self, budget: usize) -> &Figures {
        &self.figures[budget.clamp(1, self.figures.len()) - 1]
    }

    /// The legend gives the values under the `pointed` budget.
    pub fn scene(&self, size: Size, palette: &Palette, pointed: usize) -> Scene {
        let (mut scene, axes) = (Scene::new(size, palette.paper), self.axes(size));
        let pointed = self.under(pointed);
        axes.draw(&mut scene, palette);
        scene.fill(self.gap(&axes), gap_colour(palette));
        draw_cursor(&mut scene, &axes, pointed.budget, palette);
        for &series in self.series.iter().rev() {
            self.draw_curve(&mut scene, &axes, series, palette);
        }
        for &series in self.series.iter().rev() {
            let place = series.value(pointed).map(|value| axes.place(pointed.budget, value));
            place
                .into_iter()
                .for_each(|at| scene.dot(at, 3.5, series.pen(palette).colour, palette.paper));
        }
        self.draw_notes(&mut scene, &axes, palette);
        self.legend(size).draw(&mut scene, pointed, palette);
        scene
    }

    fn last(&self) -> &Figures {
        self.figures.last().expect("there is a budget")
    }

    fn legend(&self, size: Size) -> Legend {
        Legend::new(&self.series, self.last(), size.width)
    }

    fn axes(&self, size: Size) -> Axes {
        let last = self.last();
        let widest = Text::new(
            floats::label(last.margin_bound.min(last.greedy_bound), 1.0),
            Palette::LIGHT.ink,
        );
        let margins = [self.legend(size).height() + 36.0, 18.0, 42.0, widest.width() + 18.0];
        let frame = Frame::inside(size, margins);
        Axes::new(frame, last.budget, last.greedy_bound, last.margin_bound)
    }

    /// Between the best set found and the best bound, as far as the cuts have come.
    fn gap(&self, axes: &Axes) -> Vec<Xy> {
        let edges = |figures: &Figures| {
            let found = figures.greedy.min(figures.margin_rounded);
            let (found, bound) = match figures.mixed {
                Some(mixed) => (found.min(mixed.rounded), mixed.bound),
                None if self.series.contains(&Series::MixedBound) => return None,
                None => (found, figures.margin_bound),
            };
            let bound = bound.max(figures.greedy_bound);
            Some((axes.place(figures.budget, found), axes.place(figures.budget, bound)))
        };
        let (upper, lower): (Vec<Xy>, Vec<Xy>) = self.figures.iter().map_while(edges).unzip();
        upper.into_iter().chain(lower.into_iter().rev()).collect()
    }

    fn draw_curve(&self, scene: &mut Scene, axes: &Axes, series: Series, palette: &Palette) {
        let place = |figures: &Figures| Some(axes.place(figures.budget, series.value(figures)?));
        let curve: Vec<Xy> = self.figures.iter().map_while(place).collect();
        if curve.len() > 1 {
            scene.stroke(curve.clone(), series.pen(palette));
        }
        for &at in axes.labelled_budgets().iter().filter_map(|budget| curve.get(budget - 1)) {
            series.mark(scene, at, palette);
        }
    }

    /// Names the strip, the end of M_γ's bound in it, and where the run was stopped.
    fn draw_notes(&self, scene: &mut Scene, axes: &Axes, palette: &Palette) {
        let last = self.last();
        let mut labels = Labels::new(palette);
        if axes.is_in_strip(last.margin_bound) {
            let corner = axes.frame.screen((0.0, 0.0)) + (64.0, -11.0);
            labels.on(scene, corner, Text::new("compressed scale", palette.muted), None);
            let end = axes.place(last.budget, last.margin_bound);
            let words = format!("{} at {}", floats::label(last.margin_bound, 1.0), last.budget);
            scene.dot(end, 3.0, Series::MarginBound.pen(palette).colour, palette.paper);
            let tag = Tag { text: Text::new(words, palette.ink).bold(), rim: None };
            let is_above_ticks = |rect: Rect| rect.y1 <= axes.frame.rect.y1;
            labels.try_near(scene, &[end], Vec2::new(-0.4, -1.0), &tag, is_above_ticks);
        }
        let reached =
            self.figures.iter().map_while(|figures| Some((figures.budget, figures.mixed?)));
        if self.is_cut_short
            && let Some((budget, mixed)) = reached.last()
        {
            let at = axes.place(budget, mixed.bound);
            scene.circle(at, 7.0, Pen::new(palette.ink, 1.75));
            labels.avoid(at, 8.0);
            let text = Text::new("cut short, still valid", palette.ink).bold();
            labels.beside(scene, at, Vec2::new(0.0, 1.0), text, None);
        }
    }
}

fn draw_cursor(scene: &mut Scene, axes: &Axes, budget: usize, palette: &Palette) {
    let Xy { x, y: top } = axes.place(budget, 0.0);
    scene.line(Line::new((x, top - 4.0), (x, axes.frame.rect.y1)), Pen::new(palette.muted, 1.0));
    let (side, align) =
        if x < scene.size.width / 2.0 { (6.0, Align::Left) } else { (-6.0, Align::Right) };
    let text = Text::new(format!("budget {budget}"), palette.ink).bold().aligned(align);
    scene.text((x + side, top + 11.0), text);
}

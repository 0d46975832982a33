//! The command line, and its help.

use std::env::args_os;
use std::process::ExitCode;

use clap::error::ErrorKind;
use clap::{CommandFactory, FromArgMatches, Parser, Subcommand};
use clap_complete::Shell;

use super::check::Check;
use super::compare::Compare;
use super::eval::Eval;
use super::exemplars::Exemplars;
use super::figure::Draw;
use super::minimise::Minimise;
use super::open::Open;
use super::output::{Outcome, Style, is_closed_pipe, note, print};
use super::pieces::Pieces;
use super::prove::Prove;
use super::question::{Asked, Functions};
use super::report;
use super::sweep::Sweeping;

const NAME: &str = "convex-extensions";
/// One for each subcommand, whose name comes first.
const EXAMPLES: &[&str] = &[
    "report g.csv",
    "compare S M '#g=0,0,0,1,0,1,1,3'",
    "eval 'g(V)-g(V-i);g(i)' g.csv --at 1/2,1/3",
    "minimise M g.csv --budget 1",
    "pieces C g.csv --json",
    "sweep S M '#formula=|A|^2%2Bp*abc&params=p:1:0:3' --param p --steps 6",
    "figure g.csv --picture map --width 8cm --output map.pdf",
    "prove J2 S --certificate proof.json",
    "check proof.json",
    "exemplars points.csv --budget 2",
    "open g.csv",
    "completions bash",
];

/// Exact convex extensions of set functions on up to four elements
#[derive(Parser)]
#[command(name = NAME, version)]
struct Arguments {
    #[command(subcommand)]
    task: Task,
    /// Print JSON, for programs
    #[arg(long, global = true, display_order = 100)]
    json: bool,
}

#[derive(Subcommand)]
enum Task {
    /// Compare and minimise the paper's six operators
    Report(Functions),
    /// Say which of two operators is higher, where and by how much
    Compare(Asked<Compare>),
    /// Give an operator's value at a point
    Eval(Asked<Eval>),
    /// Find an operator's least value
    #[command(alias = "minimize")]
    Minimise(Asked<Minimise>),
    /// List an operator's affine pieces, with the vertices of their cells
    Pieces(Asked<Pieces>),
    /// Give two operators' gaps along a parameter of a link, or along γ
    Sweep(Sweeping),
    /// Draw a picture as SVG, TikZ, PDF or PNG, or draw a figure's file again
    Figure(Draw),
    /// Prove or refute a claim about every function of a class
    Prove(Prove),
    /// Succeed only if a certificate proves its claim
    Check(Check),
    /// Run the paper's experiment on a table of points
    Exemplars(Exemplars),
    /// Show the page in a browser
    Open(Open),
    /// Print a shell's script for completing this command
    Completions {
        /// The shell
        shell: Shell,
    },
}

fn command() -> clap::Command {
    let (mut command, mut all) = (Arguments::command(), String::from("Examples:"));
    for example in EXAMPLES {
        let (name, _) = example.split_once(' ').expect("an example has arguments");
        let line = format!("\n  {NAME} {example}");
        command = command.mut_subcommand(name, |task| task.after_help(format!("Example:{line}")));
        all += &line;
    }
    command.after_help(all)
}

/// An operator may start with a minus, so clap would take a misspelt flag for one. Only rules do,
/// and they have a semicolon. Without them, the line can be read strictly.
fn refuse_unknown_flags() {
    let strict = |argument: clap::Arg| match argument.is_positional() {
        true => argument.allow_hyphen_values(false),
        false => argument,
    };
    let is_rule = |word: &str| word.split('=').next().is_some_and(|start| start.contains(';'));
    let words =
        args_os().map(|word| if is_rule(&word.to_string_lossy()) { "rule".into() } else { word });
    let outcome =
        command().mut_subcommands(|task| task.mut_args(strict)).try_get_matches_from(words);
    if let Err(error) = outcome
        && error.kind() == ErrorKind::UnknownArgument
    {
        error.exit();
    }
}

/// Runs the command line. `built_page` is the one-file app, or empty in a build that lacks it.
pub fn run_command(built_page: &str) -> ExitCode {
    refuse_unknown_flags();
    let arguments = Arguments::from_arg_matches(&command().get_matches());
    match run(arguments.unwrap_or_else(|error| error.exit()), built_page) {
        Err(error) if !is_closed_pipe(&*error) => {
            note(format_args!("error: {error}"));
            ExitCode::FAILURE
        }
        _ => ExitCode::SUCCESS,
    }
}

fn run(Arguments { task, json }: Arguments, built_page: &str) -> Outcome {
    let style = if json { Style::Json } else { Style::Text };
    match task {
        Task::Report(functions) => report::run(&functions, style),
        Task::Compare(asked) => asked.run(style),
        Task::Eval(asked) => asked.run(style),
        Task::Minimise(asked) => asked.run(style),
        Task::Pieces(asked) => asked.run(style),
        Task::Sweep(sweeping) => sweeping.run(style),
        Task::Figure(draw) => draw.run(style),
        Task::Prove(prove) => prove.run(style),
        Task::Check(check) => check.run(style),
        Task::Exemplars(exemplars) => exemplars.run(style),
        Task::Open(open) => open.run(built_page, style),
        Task::Completions { shell } => {
            // The generator panics on a closed pipe, so it writes to memory.
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut command(), NAME, &mut script);
            print(String::from_utf8(script)?.trim_end())
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_subcommand_has_an_example() {
        command().debug_assert();
        assert!(command().get_subcommands().all(|task| task.get_after_help().is_some()));
    }
}

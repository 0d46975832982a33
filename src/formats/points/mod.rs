//! Points for the experiment, from a table of numbers.

//! The paper's experiment at its real size, in floating point.

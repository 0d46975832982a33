//! The diagram of an order on operators.

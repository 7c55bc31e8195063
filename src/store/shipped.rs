//! The certificates built into the program.

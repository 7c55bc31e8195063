//! All tests are one program, so that what they share is compiled and linked once.

mod checker;
mod construct;
mod enumeration;
mod inspect;
mod lp;
mod prove;
mod sat;
mod search;
mod strangers;
mod tables;

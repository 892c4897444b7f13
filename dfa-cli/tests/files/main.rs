//! The file formats and the pictures, through the library that the command is built on.

mod grammar;
mod jflap;
mod json;
mod pictures;
mod round_trip;
mod samples;
mod support;
mod table;
mod textbook;

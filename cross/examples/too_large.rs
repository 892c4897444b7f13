//! Each of these has a table that no 16-bit target can hold, and has to say so there. The last two
//! are too long even to be counted in 16 bits.

#![no_std]

regex_macros::regex! { pub struct Search = "[a-c]{1,2500}x"; }
regex_macros::regex! { pub struct LongerSearch = "^[ab]{8000}cdefg"; }
regex_macros::dfa! { pub struct Machine = regex("([a-c]{9000}x)*y"); }

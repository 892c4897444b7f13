//! Tables as bytes, in the forms that `regex-engine` reads.

pub(crate) mod rows;
pub(crate) mod trie;

use crate::classes::Classes;

/// `values` at `bits` bits each, least significant first. `bits` is a power of two.
pub(crate) fn pack(values: &[u32], bits: usize) -> Vec<u8> {
    let mut bytes = vec![0; (values.len() * bits).div_ceil(8)];
    let (out, mut i) = (bytes.as_mut_slice(), 0);
    while i < values.len() {
        let (mut at, mut rest) = (i * bits / 8, values[i] << (i * bits % 8));
        while rest != 0 {
            out[at] |= rest as u8;
            (at, rest) = (at + 1, rest >> 8);
        }
        i += 1;
    }
    bytes
}

/// The least power of two of bits that holds the numbers below `count`.
pub(crate) fn bits_for(count: usize) -> usize {
    (count.next_power_of_two().ilog2() as usize).next_power_of_two()
}

/// For `text::packed::Packed`.
#[derive(Clone)]
pub(crate) struct Packed {
    pub(crate) bytes: Vec<u8>,
    pub(crate) bits: usize,
}

impl Packed {
    pub(crate) fn new(values: &[u32], bits: usize) -> Self {
        Self { bytes: pack(values, bits), bits }
    }
}

/// The class of each symbol below 256. Classes are numbered in order, so those numbers fit a byte.
pub(crate) fn byte_classes(classes: &Classes) -> [u8; 256] {
    let mut table = [0; 256];
    for (low, _, class) in classes.runs().take_while(|run| run.0 < 256) {
        table[low as usize..].fill(class as u8);
    }
    table
}

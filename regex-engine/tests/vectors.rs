//! Each vector operation against plain arithmetic, on whichever instruction set runs the test.

#![cfg(feature = "engines")]

use std::array::from_fn;

use regex_engine::vector::bits::Bits;
use regex_engine::vector::digits::Digits;
use regex_engine::vector::dispatch::{Native, with_vectors};
use regex_engine::vector::simd::Simd;

#[test]
fn aarch64_has_vectors() {
    if cfg!(all(target_arch = "aarch64", target_endian = "little", not(miri))) {
        assert!(with_vectors(|_| ()).is_some());
    }
}

#[test]
fn every_bit_is_seen_and_has_its_place() {
    with_vectors(|simd| {
        assert!(!simd.any(simd.splat(0)));
        for (place, bit) in (0..256).map(|n| (n / 8, 1 << (n % 8))) {
            let bytes = simd.load(&from_fn(|at| if at == place { bit } else { 0 }));
            assert!(simd.any(bytes));
            assert_eq!(simd.places(simd.equal(bytes, simd.splat(bit))), 1 << place);
            assert_eq!(simd.places(simd.equal(bytes, simd.splat(0))), !(1 << place));
        }
    });
}

#[test]
fn digits_join_in_every_radix() {
    with_vectors(|simd| {
        for (radix, count) in (1..128).flat_map(|radix| [(radix, 2), (radix, 4)]) {
            let digits: [u8; 32] = from_fn(|at| radix - 1 - (at * at / 16) as u8 % radix);
            let joined = simd.join(simd.load(&digits), radix, count);
            let value = |digits: &[u8], radix: u32| {
                digits.iter().rev().fold(0, |sum, &digit| sum * radix + u32::from(digit))
            };
            for (digits, joined) in digits.chunks(count).zip(joined.chunks(count)) {
                assert_eq!(value(joined, 256), value(digits, radix.into()), "radix {radix}");
            }
        }
    });
}

#[test]
fn two_symbols_are_packed_and_any_other_is_noticed() {
    const LEN: usize = 32 * Native::GROUP;
    with_vectors(|simd| {
        let pack = |bytes: &[u8; LEN], symbols| {
            let mut bits = [[0; 4]; Native::GROUP];
            let live = simd.pack(bytes.as_chunks().0, symbols, &mut bits);
            (simd.places(live) == u32::MAX).then_some(bits)
        };
        let bit = |at: usize| (at * at / 3 + at / 7) % 2;
        let bits = from_fn(|chunk| {
            (0..32).map(|at| (bit(32 * chunk + at) as u32) << at).sum::<u32>().to_le_bytes()
        });
        for symbols in [*b"01", *b"ab", *b"ba", *b"ac", *b"Aa", *b"Az", [0x45, 0xC5], [255, 0]] {
            let word = from_fn(|at| symbols[bit(at)]);
            assert_eq!(pack(&word, symbols), Some(bits), "{symbols:?}");
            for foreign in (0..=255).filter(|byte| !symbols.contains(byte)) {
                let mut word = word;
                word[usize::from(foreign) % LEN] = foreign;
                assert_eq!(pack(&word, symbols), None, "{foreign} among {symbols:?}");
            }
        }
    });
}

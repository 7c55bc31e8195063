//! NumPy's `.npy`: a row, a matrix, or a stack of matrices.

use crate::algebra::code::Word;
use crate::read::fault::Fault;
use crate::read::matrix::found::Found;
use crate::read::matrix::source::Source;
use crate::read::matrix::syntax::rows;
use npyz::{DType, Endianness, NpyHeader, TypeChar};

/// NumPy needs about a tenth of this for an array of three dimensions.
const MAX_HEADER: usize = 1 << 10;

pub fn is_binary(bytes: &[u8]) -> bool {
    bytes.starts_with(b"\x93NUMPY")
}

pub fn recognises(source: &Source) -> bool {
    is_binary(source.bytes)
}

/// `npyz` allocates the header's declared length, recurses on its brackets and multiplies its sizes,
/// whose product fits 64 bits if they have 18 digits in all.
fn is_modest(bytes: &[u8]) -> bool {
    let ([1, _, a, b, ref rest @ ..] | [2 | 3, _, a, b, 0, 0, ref rest @ ..]) = bytes[6..] else {
        return false;
    };
    let header = rest.get(..usize::from(u16::from_le_bytes([a, b]))).map(String::from_utf8_lossy);
    let plain = pattern!(r"^\{[^\[({]*\((?:[L, ]*\d){0,18}[L, ]*\)[^\[({]*$");
    header.is_some_and(|header| header.len() <= MAX_HEADER && plain.is_match(&header))
}

/// The bytes of the number 1. Those of 0 are all zero in every type.
fn one(dtype: &DType) -> Option<Vec<u8>> {
    let DType::Plain(kind) = dtype else { return None };
    let mut bytes = match (kind.type_char(), kind.num_bytes()?) {
        (TypeChar::Bool | TypeChar::Int | TypeChar::Uint, size @ 1..=8) => {
            1u64.to_le_bytes()[..size].to_vec()
        }
        (TypeChar::Float, 2) => vec![0, 0x3c],
        (TypeChar::Float, 4) => 1f32.to_le_bytes().to_vec(),
        (TypeChar::Float, 8) => 1f64.to_le_bytes().to_vec(),
        _ => return None,
    };
    if kind.endianness() == Endianness::Big {
        bytes.reverse();
    }
    Some(bytes)
}

/// The values of the three dimensions of a stack, where `missing` stands for those that it lacks.
fn of_stack(values: &[u64], missing: u64) -> Option<[usize; 3]> {
    let mut all = [missing; 3];
    all.get_mut(3usize.checked_sub(values.len())?..)?.copy_from_slice(values);
    Some(all.map(|value| usize::try_from(value).unwrap_or(usize::MAX)))
}

pub fn parse<'a>(source: &'a Source) -> Result<Vec<Found<'a>>, Fault> {
    let mut data = source.bytes;
    let Some(header) = is_modest(data).then(|| NpyHeader::from_reader(&mut data).ok()).flatten()
    else {
        refuse!(None, "expected a NumPy array of numbers, found a damaged one or one of records");
    };
    let dtype = header.dtype();
    let Some(one) = one(&dtype) else {
        refuse!(None, "expected booleans, integers or floats, found the type {}", dtype.descr());
    };
    let Some(([count, height, width], strides)) =
        of_stack(header.shape(), 1).zip(of_stack(header.strides(), 0))
    else {
        refuse!(None, "expected at most three dimensions, found the shape {:?}", header.shape());
    };
    rows::require_size(count.saturating_mul(height), width, 0)?;
    let wanted = count * height * width * one.len();
    if data.len() != wanted {
        refuse!(None, "the header announces {wanted} bytes of entries, but {} follow", data.len());
    }
    let bit = |index: [usize; 3]| {
        let position: usize = index.iter().zip(strides).map(|(i, stride)| i * stride).sum();
        let entry = &data[position * one.len()..][..one.len()];
        // The float -0.0 has only its sign bit.
        let bits = || entry.iter().map(|byte| byte.count_ones()).sum::<u32>();
        let sign = one.iter().position(|&byte| byte == 0x3f || byte == 0x3c);
        if entry == one || bits() == u32::from(sign.is_some_and(|i| entry[i] == 0x80)) {
            return Ok(entry == one);
        }
        let index = &index[3 - header.shape().len()..];
        let cause = format!("the entry at {index:?} is neither 0 nor 1, so not in the field GF(2)");
        Err(Fault { is_foreign: true, ..Fault::new(cause) })
    };
    let row = |layer, i| (0..width).map(|j| bit([layer, i, j])).collect::<Result<Word, Fault>>();
    Ok((0..count)
        .map(|layer| Found::of_words(0..0, (0..height).map(|i| row(layer, i)).collect()))
        .collect())
}

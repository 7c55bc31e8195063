//! NumPy's `.npy`: a row, a matrix, or a stack of matrices.

use crate::algebra::code::Word;
use crate::check::Field;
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

/// The bytes of a number from -1 to 3, if the type has it. Those of 0 are all zero in every type.
fn bytes_of(value: i8, dtype: &DType) -> Option<Vec<u8>> {
    let DType::Plain(kind) = dtype else { return None };
    let mut bytes = match (kind.type_char(), kind.num_bytes()?, value) {
        (TypeChar::Bool, size @ 1..=8, 1)
        | (TypeChar::Uint, size @ 1..=8, 1..)
        | (TypeChar::Int, size @ 1..=8, _) => i64::from(value).to_le_bytes()[..size].to_vec(),
        (TypeChar::Float, 2, _) => vec![0, [0xbc, 0, 0x3c, 0x40, 0x42][(value + 1) as usize]],
        (TypeChar::Float, 4, _) => f32::from(value).to_le_bytes().to_vec(),
        (TypeChar::Float, 8, _) => f64::from(value).to_le_bytes().to_vec(),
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
    let Some(one) = bytes_of(1, &dtype) else {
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
    let field = source.field;
    let minus_one = (field == Field::Ternary).then_some((2, -1));
    let values = field.units().map(|digit| (digit, digit as i8)).chain(minus_one);
    let units = Vec::from_iter(values.map(|(digit, value)| (digit, bytes_of(value, &dtype))));
    let digit = |index: [usize; 3]| {
        let position: usize = index.iter().zip(strides).map(|(i, stride)| i * stride).sum();
        let entry = &data[position * one.len()..][..one.len()];
        // The float -0.0 has only its sign bit.
        let bits = || entry.iter().map(|byte| byte.count_ones()).sum::<u32>();
        let sign = one.iter().position(|&byte| byte == 0x3f || byte == 0x3c);
        if let Some((digit, _)) = units.iter().find(|own| own.1.as_deref() == Some(entry)) {
            return Ok(*digit);
        } else if bits() == u32::from(sign.is_some_and(|i| entry[i] == 0x80)) {
            return Ok(0);
        }
        let index = &index[3 - header.shape().len()..];
        let none = if field.is_binary() {
            "neither 0 nor 1"
        } else {
            &format!("not from 0 to {}", field.order() - 1)
        };
        let cause = format!("the entry at {index:?} is {none}, so not in the field {field}");
        Err(Fault { is_foreign: true, ..Fault::new(cause) })
    };
    let row = |layer, i| {
        let digits: Result<Vec<u8>, Fault> = (0..width).map(|j| digit([layer, i, j])).collect();
        digits.map(|digits| Word::from_digits(field, digits))
    };
    Ok((0..count)
        .map(|layer| Found::of_words(0..0, (0..height).map(|i| row(layer, i)).collect()))
        .collect())
}

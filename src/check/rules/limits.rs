//! The limits that the parts of the rule `cover` share.

/// The greatest length of a family in a cover: a word fits in 64 bits.
pub const MAX_COVER_LENGTH: usize = 64;

/// The greatest redundancy at which all cosets are held in a table.
pub const MAX_TABLE_REDUNDANCY: usize = 22;

/// The greatest dimension at a higher redundancy, where all codewords are listed instead.
pub const MAX_LISTED_DIMENSION: usize = 12;

/// The most table look-ups in gluing onto one code.
pub const MAX_GLUE_WORK: u64 = 1 << 36;

//! The files that the build script packed into the program.

static PACK: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/pack"));
static INDEX: &str = include_str!(concat!(env!("OUT_DIR"), "/index"));

/// Each file's path below `certificates/`, with its bytes.
pub(super) fn files() -> impl Iterator<Item = (&'static str, &'static [u8])> {
    let mut rest = PACK;
    INDEX.lines().map_while(move |line| {
        let (length, name) = line.split_once(' ')?;
        Some((name, rest.split_off(..length.parse::<usize>().ok()?)?))
    })
}

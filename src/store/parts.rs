//! Writes a long certificate in parts, and joins them again.

use super::cut::{branch_bytes, cut, move_branch};
use super::write::{packed, to_json, write_atomically};
use crate::check::driver::part::{PART_VERSION, PartFile, part_beside, read_part};
use crate::check::driver::read::{Disk, MAX_BYTES, sha256};
use crate::check::rules::cover::{Cover, Part};
use crate::check::{Certificate, Rule, Scale};
use crate::failure::Failure;
use std::path::Path;

/// What a part holds beside its branches, with the longest name of a step.
const FRAME_BYTES: usize = 128;

/// A checker holds the tree of a whole branch, and gives a branch to one thread.
const LONGEST_BRANCH: usize = 1 << 20;

/// The entry for a part would be as long as a cover of this size.
const SHORTEST_PART: usize = 256;

pub fn cover_bytes(cover: &Cover) -> usize {
    cover.branches.iter().map(|branch| branch_bytes(branch, &cover.lrat)).sum()
}

/// Writes the certificate, and returns the number of its parts. If it is longer than `size`, its
/// longest covers go into parts of that size until the rest fits. The first file is written last.
pub fn write_in_parts(
    path: &Path,
    mut certificate: Certificate,
    size: usize,
) -> Result<usize, Failure> {
    let mut covers = Vec::new();
    for (i, step) in certificate.proof.iter_mut().enumerate() {
        if let Rule::Cover(cover) = &mut step.rule {
            covers.push((cover_bytes(cover), i, std::mem::take(cover)));
        }
    }
    covers.sort_by_key(|&(bytes, i, _)| (bytes, i));
    let mut total = to_json(&certificate).len() + covers.iter().map(|own| own.0).sum::<usize>();
    let mut count = 0;
    while let Some((bytes, i, mut cover)) = covers.pop() {
        let step = &mut certificate.proof[i];
        if total > size && bytes > SHORTEST_PART {
            let parts = write_cover(path, &step.name, cover, size)?;
            count += parts.len();
            cover = Cover { parts: Some(parts), ..Cover::default() };
            total = total - bytes + serde_json::to_vec(&cover).map_or(0, |index| index.len());
            certificate.version = certificate.version.max(PART_VERSION);
        }
        step.rule = Rule::Cover(cover);
    }
    write_file(path, path, to_json(&certificate).into_bytes()).map(|()| count)
}

fn write_cover(
    path: &Path,
    step: &str,
    mut cover: Cover,
    size: usize,
) -> Result<Vec<Part>, Failure> {
    if path.exists() && !path.is_file() {
        return Err(Failure::about(
            path,
            "a proof in parts needs a regular file, to put them beside",
        ));
    }
    let room = size.saturating_sub(FRAME_BYTES);
    let mut branches =
        cut(cover.branches, &cover.lrat, room.min(LONGEST_BRANCH)).into_iter().peekable();
    let mut parts = Vec::new();
    while branches.peek().is_some() {
        let mut own = Cover::default();
        let mut filled = 0;
        while let Some(branch) =
            branches.next_if(|next| filled == 0 || filled + branch_bytes(next, &cover.lrat) <= room)
        {
            filled += branch_bytes(&branch, &cover.lrat);
            move_branch(branch, &mut cover.lrat, &mut own);
        }
        let paths = own.branches.iter().map(|branch| branch.path.clone()).collect();
        let file = PartFile { version: PART_VERSION, step: step.to_owned(), cover: own };
        // These types have no maps and no fallible fields, so serialising them cannot fail.
        let json = serde_json::to_vec(&file).unwrap_or_default();
        let sha256 = sha256(&json);
        write_file(&part_beside(path, &sha256), path, json)?;
        parts.push(Part { sha256, paths });
    }
    Ok(parts)
}

/// The file is gzipped if the `first` one is.
fn write_file(file: &Path, first: &Path, json: Vec<u8>) -> Result<(), Failure> {
    if json.len() > MAX_BYTES {
        let cause =
            format!("one node or step alone is past the limit of {MAX_BYTES} bytes for a file");
        return Err(Failure::about(first, cause));
    }
    write_atomically(file, &packed(first, json))
}

/// The certificate that was read from `file`, with the branches of its parts in their covers.
pub fn join(file: &Path, mut certificate: Certificate, scale: Scale) -> Option<Certificate> {
    for step in &mut certificate.proof {
        let Rule::Cover(cover) = &mut step.rule else { continue };
        for part in cover.parts.take().into_iter().flatten() {
            let (mut own, _) = read_part(&Disk, file, &step.name, &part.sha256, scale).ok()?;
            for branch in own.branches {
                move_branch(branch, &mut own.lrat, cover);
            }
        }
    }
    Some(certificate)
}

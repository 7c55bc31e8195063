//! The XML parts of a workbook.

use crate::read::fault::Fault;
use crate::read::table::field::{MAX_FIELDS, within};
use crate::read::text::{MAX_BYTES, Text, excerpt};
use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};
use std::fmt::Display;
use std::io::{Cursor, Read};

pub(super) fn damaged(cause: impl Display) -> Fault {
    let advice = "save the table as .xlsx without a password, or as CSV";
    let cause = excerpt(&cause.to_string(), 100);
    Fault::new(format!("not a readable .xlsx workbook ({cause}); {advice}"))
}

/// No part that we read nests nearly as deep.
const MAX_DEPTH: usize = 64;

pub(super) struct Element {
    tag: BytesStart<'static>,
    pub text: String,
    pub children: Vec<Element>,
}

impl Element {
    fn new(tag: BytesStart) -> Element {
        Element { tag: tag.into_owned(), text: String::new(), children: Vec::new() }
    }

    /// The elements at the end of a path of names, such as `sheetData/row`.
    pub fn all(&self, path: &str) -> Vec<&Element> {
        path.split('/').fold(vec![self], |parents, name| {
            let children = parents.into_iter().flat_map(|parent| &parent.children);
            children.filter(|child| child.tag.local_name().as_ref() == name).collect()
        })
    }

    /// An attribute, which is empty if it is absent.
    pub fn get(&self, name: &str) -> String {
        let mut attributes = self.tag.attributes();
        let mut all = attributes.with_checks(false).map_while(Result::ok);
        let found = all.find(|own| own.key.local_name().as_ref() == name);
        found.and_then(|own| Some(unescape(&own.value).ok()?.into_owned())).unwrap_or_default()
    }

    pub fn number(&self, name: &str) -> Option<usize> {
        self.get(name).parse::<u32>().ok().map(|number| number as usize)
    }

    pub fn is_on(&self, name: &str) -> bool {
        ["1", "true"].contains(&self.get(name).as_str())
    }
}

pub(super) struct Archive<'a> {
    zip: zip::ZipArchive<Cursor<&'a [u8]>>,
    /// What has been read so far. The archive's own word on sizes is not believed.
    bytes: usize,
    elements: usize,
}

impl Archive<'_> {
    pub fn open(bytes: &[u8]) -> Result<Archive<'_>, Fault> {
        let zip = zip::ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
        Ok(Archive { zip, bytes: 0, elements: 0 })
    }

    pub fn optional(&mut self, name: &str) -> Result<Option<Element>, Fault> {
        self.zip.index_for_name(name).map(|_| self.part(name)).transpose()
    }

    /// The root of a part.
    pub fn part(&mut self, name: &str) -> Result<Element, Fault> {
        let failed = |cause: &dyn Display| damaged(format_args!("{name}: {cause}"));
        let mut bytes = Vec::new();
        let part = self.zip.by_name(name).map_err(|cause| failed(&cause))?;
        part.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes).map_err(|cause| failed(&cause))?;
        self.bytes += bytes.len();
        within(self.bytes.div_ceil(1 << 20), MAX_BYTES >> 20, "MiB when unpacked")?;
        let xml = Text::decode(name, &bytes).map_err(damaged)?.content;
        let mut reader = quick_xml::Reader::from_str(&xml);
        reader.config_mut().expand_empty_elements = true;
        let mut open: Vec<Element> = Vec::new();
        while open.len() < MAX_DEPTH {
            match (reader.read_event().map_err(|cause| failed(&cause))?, open.last_mut()) {
                (Event::Start(tag), _) => open.push(Element::new(tag)),
                (Event::Text(text), Some(last)) => last.text += &text,
                (Event::CData(text), Some(last)) => last.text += &text,
                (Event::GeneralRef(name), Some(last)) => {
                    last.text +=
                        &unescape(&format!("&{};", &*name)).map_err(|cause| failed(&cause))?;
                }
                (Event::End(_), Some(_)) => {
                    let mut done = open.remove(open.len() - 1);
                    done.children.shrink_to_fit();
                    let Some(parent) = open.last_mut() else { return Ok(done) };
                    parent.children.push(done);
                    self.elements += 1;
                    within(self.elements, 3 * MAX_FIELDS, "XML elements")?;
                }
                (Event::Eof, _) => break,
                _ => {}
            }
        }
        Err(failed(&"it is cut short, or nested too deeply"))
    }
}

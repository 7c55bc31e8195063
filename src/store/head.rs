//! What the opening of a heavy lemma tells, without unpacking the rest.

use super::Technique;
use crate::check::{Statement, VERSION};
use serde::de::{DeserializeSeed, Deserializer, Error, IgnoredAny, MapAccess, SeqAccess, Visitor};
use std::fmt;
use std::io::Read;

/// Enough of a file to hold its claim and the names of its premises.
const HEAD_BYTES: u64 = 8192;

#[derive(Clone)]
pub struct Head {
    pub claim: Statement,
    /// The premises and the kind of the first step, which in our lemmas is the only one.
    pub uses: Vec<String>,
    pub technique: Technique,
}

impl Head {
    /// `None` unless a valid claim comes before the first rule, as in our files.
    pub fn read(content: impl Read) -> Option<Head> {
        let mut bytes = Vec::new();
        content.take(HEAD_BYTES).read_to_end(&mut bytes).ok()?;
        let mut seen = Seen::default();
        // The text is cut short, so this always ends in an error.
        let _ = seen.deserialize(&mut serde_json::Deserializer::from_slice(&bytes));
        let is_known = (1..=VERSION).contains(&seen.version);
        let claim = seen.claim.filter(|_| is_known)?;
        Some(Head {
            claim,
            uses: seen.uses,
            technique: seen.technique.unwrap_or(Technique::Enumeration),
        })
    }
}

/// Descends into the first step of a certificate, and stops at the name of its rule.
#[derive(Default)]
struct Seen {
    version: u64,
    claim: Option<Statement>,
    uses: Vec<String>,
    technique: Option<Technique>,
}

impl<'de> DeserializeSeed<'de> for &mut Seen {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, json: D) -> Result<(), D::Error> {
        json.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for &mut Seen {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("the opening of a certificate")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<(), A::Error> {
        while let Some(key) = map.next_key::<String>()? {
            match key.as_str() {
                "version" => self.version = map.next_value()?,
                "claim" if self.claim.is_none() => self.claim = map.next_value()?,
                "claim" | "name" => drop(map.next_value::<IgnoredAny>()?),
                "uses" => self.uses = map.next_value()?,
                "proof" | "rule" if self.claim.is_some() => map.next_value_seed(&mut *self)?,
                rule => {
                    self.technique = match rule {
                        "farkas" => Some(Technique::Lp),
                        "sdp" => Some(Technique::Sdp),
                        "witness" | "shifts" => Some(Technique::Elementary),
                        _ => None,
                    };
                    break;
                }
            }
        }
        Err(Error::custom("enough was read"))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut steps: A) -> Result<(), A::Error> {
        steps.next_element_seed(self).map(drop)
    }
}

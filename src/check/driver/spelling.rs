//! Refuses the spellings that serde would take and the format does not have: an array in place of
//! an object, and `{"word":null}` in place of `"word"`. So a certificate has one reading.

use serde::de::{DeserializeSeed, Deserializer, Error, MapAccess, SeqAccess, Visitor};
use std::fmt;

/// What may stand at one place, besides a string, a number, a boolean or an object.
#[derive(Clone, Copy, Default)]
pub struct Spelling {
    /// How many arrays may open here, one inside the other.
    arrays: u8,
    null: bool,
}

impl Spelling {
    fn of(key: &str) -> Spelling {
        let arrays = match key {
            "proof" | "uses" | "rows" | "tree" | "split" | "branches" | "lrat" | "blocks"
            | "weights" | "locators" | "multipliers" | "parts" | "paths" | "codes" | "copies"
            | "cycles" | "generators" => 1,
            "leaf" | "point" | "dual" | "next" | "terms" | "factor" => 2,
            _ => 0,
        };
        Spelling { arrays, null: matches!(key, "hull" | "next") }
    }
}

impl<'de> DeserializeSeed<'de> for Spelling {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, json: D) -> Result<(), D::Error> {
        json.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for Spelling {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a part of a certificate")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<(), A::Error> {
        while let Some(key) = map.next_key::<String>()? {
            map.next_value_seed(Spelling::of(&key))?;
        }
        Ok(())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<(), A::Error> {
        let arrays = self.arrays.checked_sub(1);
        let arrays = arrays.ok_or_else(|| Error::custom("expected an object, found an array"))?;
        while items.next_element_seed(Spelling { arrays, null: false })?.is_some() {}
        Ok(())
    }

    fn visit_unit<E: Error>(self) -> Result<(), E> {
        self.null.then_some(()).ok_or_else(|| E::custom("expected a bare string, found null"))
    }

    fn visit_str<E: Error>(self, _: &str) -> Result<(), E> {
        Ok(())
    }

    fn visit_u64<E: Error>(self, _: u64) -> Result<(), E> {
        Ok(())
    }

    fn visit_bool<E: Error>(self, _: bool) -> Result<(), E> {
        Ok(())
    }
}

//! Keeps the Linux CoolProp library from loading every fluid on its first call.
//!
//! That takes a second or more, and a table needs a few of them. The fluids are one CBOR array in
//! the library. The embedded copy is told that the array ends after the first, and the rest are
//! indexed where they lie, so that each can be added when it is wanted.

use object::{Object, ObjectSection, ObjectSymbol};
use serde::Deserialize;
use std::{error::Error, ops::Range};

/// CBOR's mark for an array whose length is in the next byte.
const SHORT_ARRAY: u8 = 0x98;

/// A fluid's names, and where its definition lies in the library.
pub type Deferred = (Vec<String>, Range<usize>);

#[derive(Deserialize)]
#[serde(rename_all = "UPPERCASE")]
struct Fluid {
    info: Info,
}

#[derive(Deserialize)]
#[serde(rename_all = "UPPERCASE")]
struct Info {
    name: String,
    aliases: Vec<String>,
}

pub fn defer(library: &mut [u8]) -> Result<Vec<Deferred>, Box<dyn Error>> {
    let (array, size) =
        (offset(library, "gall_fluids_CBORData")?, offset(library, "gall_fluids_CBORSize")?);
    let size = size..size + size_of::<u32>();
    let end = array + u32::from_le_bytes(library[size.clone()].try_into()?) as usize;
    let [SHORT_ARRAY, count, ref rest @ ..] = library[array..end] else {
        return Err("CoolProp's fluids are not a CBOR array of 24 to 255".into());
    };
    let (mut rest, mut fluids) = (rest, Vec::new());
    for _ in 0..count {
        let start = end - rest.len();
        let Fluid { info } = ciborium::from_reader(&mut rest)?;
        fluids.push(([vec![info.name], info.aliases].concat(), start..end - rest.len()));
    }
    library[array + 1] = 1;
    library[size].copy_from_slice(&u32::try_from(fluids[0].1.end - array)?.to_le_bytes());
    Ok(fluids)
}

/// Where in the file an exported constant is.
fn offset(library: &[u8], name: &str) -> Result<usize, Box<dyn Error>> {
    let file = object::File::parse(library)?;
    let symbol = file.dynamic_symbols().find(|symbol| symbol.name() == Ok(name));
    let symbol = symbol.ok_or_else(|| format!("CoolProp does not export {name}"))?;
    let section = file.section_by_index(symbol.section_index().ok_or("no section")?)?;
    let (start, _) = section.file_range().ok_or("no bytes in the file")?;
    Ok(usize::try_from(start + symbol.address() - section.address())?)
}

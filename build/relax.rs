//! Lets the Linux CoolProp library load on Debian 12, Ubuntu 22.04 and RHEL 9.
//!
//! The library that coolprop-sys ships asks for GLIBC_2.38 and GLIBCXX_3.4.32, for the sake of
//! six symbols that all have older equivalents. This edits the copy that is embedded in the
//! binary, and nothing else. Any other symbol that is too new fails the build.

use object::{
    LittleEndian as LE, elf,
    read::elf::{FileHeader, Sym},
};
use std::error::Error;

/// The newest symbol versions that all the systems above provide.
const NEWEST: [(&str, [u32; 3]); 3] =
    [("GLIBC_", [2, 34, 0]), ("GLIBCXX_", [3, 4, 29]), ("CXXABI_", [1, 3, 13])];
const C23_PREFIX: &str = "__isoc23_";

/// Returns the library with its too-new version requirements lifted.
pub fn relax(library: &[u8]) -> Result<Vec<u8>, Box<dyn Error>> {
    let sections = elf::FileHeader64::<LE>::parse(library)?.sections(LE, library)?;
    let symbols = sections.symbols(LE, library, elf::SHT_DYNSYM)?;
    let (versions, _) = sections.gnu_versym(LE, library)?.ok_or("no .gnu.version")?;
    let (mut needs, _) = sections.gnu_verneed(LE, library)?.ok_or("no .gnu.version_r")?;
    let mut copy = Patched { original: library, bytes: library.to_vec() };

    // A requirement cannot be removed in place, so it becomes a repeat of an older one.
    let mut lifted: Vec<u16> = Vec::new();
    while let Some((_, mut entries)) = needs.next()? {
        let (mut old, mut new) = (Vec::new(), Vec::new());
        while let Some(entry) = entries.next()? {
            let name = str::from_utf8(entry.name(LE, symbols.strings())?)?;
            if too_new(name) { new.push(entry) } else { old.push(entry) }
        }
        for entry in new {
            let older = old.first().ok_or("no older version to fall back on")?;
            copy.set(&entry.vna_name, &older.vna_name.get(LE).to_le_bytes());
            copy.set(&entry.vna_hash, &older.vna_hash.get(LE).to_le_bytes());
            lifted.push(entry.vna_other.get(LE));
        }
    }

    for (symbol, version) in symbols.iter().zip(versions) {
        if !lifted.contains(&version.0.get(LE)) {
            continue;
        }
        copy.set(version, &elf::VER_NDX_GLOBAL.to_le_bytes());
        match str::from_utf8(symbol.name(LE, symbols.strings())?)? {
            // The C23 forms differ from the plain ones only in reading a "0b" prefix.
            "__isoc23_strtol" | "__isoc23_strtoll" | "__isoc23_strtoul" | "__isoc23_strtoull" => {
                let plain_name = symbol.st_name.get(LE) + C23_PREFIX.len() as u32;
                copy.set(&symbol.st_name, &plain_name.to_le_bytes());
            }
            // A marker that is never called. The loader sets up the C++ streams in its place.
            "_ZSt21ios_base_library_initv" => {
                copy.set(&symbol.st_info, &[elf::STB_WEAK << 4 | symbol.st_type()]);
            }
            "fmod" => {}
            other => {
                return Err(format!("CoolProp needs {other}, which older systems lack").into());
            }
        }
    }
    Ok(copy.bytes)
}

fn too_new(version: &str) -> bool {
    NEWEST.iter().any(|(prefix, newest)| {
        version.strip_prefix(prefix).is_some_and(|number| {
            number.split('.').filter_map(|part| part.parse::<u32>().ok()).gt(*newest)
        })
    })
}

/// A copy of the library, edited through references into the parsed original.
struct Patched<'a> {
    original: &'a [u8],
    bytes: Vec<u8>,
}

impl Patched<'_> {
    fn set<T>(&mut self, field: &T, value: &[u8]) {
        let offset = std::ptr::from_ref(field).addr() - self.original.as_ptr().addr();
        self.bytes[offset..offset + value.len()].copy_from_slice(value);
    }
}

//! The build steps that edit the embedded CoolProp library.
#![cfg(target_os = "linux")]

#[path = "../build/relax.rs"]
mod relax;

use object::{LittleEndian, Object, read::elf::ElfFile64};

fn imports(library: &[u8]) -> Vec<String> {
    let file = ElfFile64::<LittleEndian>::parse(library).unwrap();
    let text = |import: &object::Import| String::from_utf8_lossy(import.name()).into_owned();
    file.imports().unwrap().iter().map(text).collect()
}

#[test]
fn the_c23_symbols_get_their_plain_names_and_little_else_changes() {
    let original = std::fs::read(coolprop_sys::COOLPROP_PATH).unwrap();
    let relaxed = relax::relax(&original).unwrap();
    assert!(imports(&original).contains(&"__isoc23_strtoull".to_string()));
    assert!(imports(&relaxed).iter().all(|name| !name.starts_with("__isoc23_")));
    assert!(imports(&relaxed).contains(&"strtoull".to_string()));
    assert!(original.iter().zip(&relaxed).filter(|(a, b)| a != b).count() < 60);
    assert!(relax::relax(&relaxed).unwrap() == relaxed, "nothing too new is left");
}

#[test]
fn an_unknown_new_symbol_fails_by_name() {
    let mut library = std::fs::read(coolprop_sys::COOLPROP_PATH).unwrap();
    let at = library.windows(17).position(|bytes| bytes == b"__isoc23_strtoll\0").unwrap();
    library[at..at + 16].copy_from_slice(b"__isoc23_vsscanf");
    assert!(relax::relax(&library).unwrap_err().to_string().contains("__isoc23_vsscanf"));
}

/// R22's conductivity needs a reference fluid, and R438A has estimated pairs.
#[test]
fn fluids_added_on_demand_give_what_the_whole_library_does() {
    let folder = tempfile::tempdir().unwrap();
    let whole = folder.path().join("whole.so");
    let original = std::fs::read(coolprop_sys::COOLPROP_PATH).unwrap();
    std::fs::write(&whole, relax::relax(&original).unwrap()).unwrap();
    for fluid in ["R22", "R438A"] {
        let [embedded, unchanged] = ["".as_ref(), whole.as_os_str()].map(|library| {
            let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_microfin"));
            command.args(["curve", fluid, "--pressure", "6 bar"]);
            command.env("MICROFIN_CACHE_DIR", folder.path()).env("MICROFIN_COOLPROP_LIB", library);
            command.output().unwrap()
        });
        assert!(embedded.status.success(), "{embedded:?}");
        assert_eq!(embedded, unchanged);
    }
}

//! Prepares the CoolProp library for embedding, and versions the property cache.

#[path = "build/defer.rs"]
mod defer;
#[path = "build/relax.rs"]
mod relax;

use std::{
    env,
    error::Error,
    fs,
    path::{Path, PathBuf},
};

/// The sources that decide what a property table holds.
const TABLE_SOURCES: [&str; 2] = ["src/fluid", "src/numeric"];

fn main() -> Result<(), Box<dyn Error>> {
    if env::var("HOST")? != env::var("TARGET")? {
        return Err("cross-compiling would embed the host's CoolProp; build on the target".into());
    }
    let mut library = fs::read(coolprop_sys::COOLPROP_PATH)?;
    let mut deferred = Vec::new();
    if env::var("CARGO_CFG_TARGET_OS")? == "linux" {
        library = relax::relax(&library)?;
        deferred = defer::defer(&mut library)?;
    }
    let out = PathBuf::from(env::var("OUT_DIR")?);
    fs::write(out.join("coolprop.bin"), &library)?;
    let rows: String =
        deferred.iter().map(|(names, bytes)| format!("(&{names:?}, {bytes:?}),\n")).collect();
    fs::write(out.join("deferred.rs"), format!("&[{rows}]"))?;

    let mut version = crc32fast::Hasher::new();
    version.update(&library);
    for folder in TABLE_SOURCES {
        println!("cargo:rerun-if-changed={folder}");
        hash_tree(Path::new(folder), &mut version)?;
    }
    println!("cargo:rustc-env=MICROFIN_TABLE_VERSION={:08x}", version.finalize());
    Ok(())
}

fn hash_tree(path: &Path, hasher: &mut crc32fast::Hasher) -> std::io::Result<()> {
    if path.is_file() {
        hasher.update(&fs::read(path)?);
        return Ok(());
    }
    let mut entries: Vec<PathBuf> =
        fs::read_dir(path)?.map(|entry| Ok(entry?.path())).collect::<std::io::Result<_>>()?;
    entries.sort();
    entries.iter().try_for_each(|entry| hash_tree(entry, hasher))
}

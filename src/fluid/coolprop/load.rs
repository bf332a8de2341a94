//! Opens the embedded CoolProp library, once.
//!
//! `coolprop_sys::COOLPROP` is not used: it opens the library by a path in the build folder,
//! which `cargo install` deletes.

use crate::error::{Error, Result};
use coolprop_sys::bindings::CoolProp;
use std::{
    error::Error as StdError,
    ffi::{OsString, c_int},
    io::Write,
    path::Path,
    sync::LazyLock,
};

pub static EMBEDDED: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/coolprop.bin"));
const OVERRIDE: &str = "MICROFIN_COOLPROP_LIB";

type Opened = std::result::Result<CoolProp, Box<dyn StdError>>;

/// The path of the user's own build of CoolProp, if one is named.
pub fn own_library() -> Option<OsString> {
    std::env::var_os(OVERRIDE).filter(|path| !path.is_empty())
}

pub fn library() -> Result<&'static CoolProp> {
    static LIBRARY: LazyLock<Result<CoolProp>> = LazyLock::new(|| {
        own_library().map_or_else(open_embedded, |path| open(Path::new(&path))).map_err(|cause| {
            Error::system(format!(
                "CoolProp could not be loaded ({cause}); set {OVERRIDE} to a CoolProp 8 shared \
                 library built for this system, or unset it to use the built-in one"
            ))
        })
    });
    LIBRARY.as_ref().map_err(Error::clone)
}

fn open_embedded() -> Opened {
    #[cfg(target_os = "linux")]
    if let Ok(library) = open_from_memory() {
        return Ok(library);
    }
    let mut file = tempfile::Builder::new().suffix(std::env::consts::DLL_SUFFIX).tempfile()?;
    file.write_all(EMBEDDED)?;
    open(&file.into_temp_path())
}

#[cfg(target_os = "linux")]
fn open_from_memory() -> Opened {
    use std::os::fd::AsRawFd;
    let mut file = memfd::MemfdOptions::default().create("coolprop")?.into_file();
    file.write_all(EMBEDDED)?;
    open(Path::new(&format!("/proc/self/fd/{}", file.as_raw_fd())))
}

fn open(path: &Path) -> Opened {
    #[cfg(target_os = "linux")]
    start_cpp_streams()?;
    // SAFETY: the file is CoolProp, whose initialisers only set up its own statics.
    let library = unsafe { CoolProp::new(path)? };
    // CoolProp fills its global tables on first use, which must not happen on two threads at once.
    let mut list = [0u8; 1 << 14];
    // SAFETY: the name is NUL-terminated, and the length is within the buffer's.
    unsafe {
        library.get_global_param_string(
            c"FluidsList".as_ptr(),
            list.as_mut_ptr().cast(),
            list.len() as c_int - 1,
        )
    };
    if list[0] == 0 { Err("it lists no fluids".into()) } else { Ok(library) }
}

/// CoolProp expects libstdc++ to set up `cout` itself, which versions before 13 do not do.
#[cfg(target_os = "linux")]
fn start_cpp_streams() -> std::result::Result<(), libloading::Error> {
    // SAFETY: `std::ios_base::Init::Init` takes only `this`, an empty object, and may be called
    // any number of times. The library is never closed.
    unsafe {
        let runtime = Box::leak(Box::new(libloading::Library::new("libstdc++.so.6")?));
        let construct =
            runtime.get::<unsafe extern "C" fn(*mut u64)>(b"_ZNSt8ios_base4InitC1Ev\0")?;
        construct(&mut 0);
    }
    Ok(())
}

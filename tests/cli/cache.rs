//! The property cache changes nothing but the time.

use crate::common::*;
use std::fs;

#[test]
fn a_cold_damaged_stale_or_unwritable_cache_gives_the_same_result() {
    let sandbox = Sandbox::new();
    let command = |folder: &str| {
        let mut command = sandbox.command("run glide.yaml --json --set fluid=R454B");
        command.env("MICROFIN_CACHE_DIR", sandbox.path(folder));
        command
    };
    let run = |folder: &str| finish(&mut command(folder), "").ok();
    let racers = [command("cache").spawn().unwrap(), command("cache").spawn().unwrap()];
    let [first, second] =
        racers.map(|racer| String::from_utf8(racer.wait_with_output().unwrap().stdout).unwrap());
    assert!(first.contains("duty_W") && first == second);

    let files: Vec<_> =
        fs::read_dir(sandbox.path("cache")).unwrap().map(|entry| entry.unwrap().path()).collect();
    let [file] = &files[..] else { panic!("{files:?}") };
    let (sound, written) =
        (fs::read(file).unwrap(), fs::metadata(file).unwrap().modified().unwrap());
    assert_eq!(run("cache"), first);
    assert_eq!(
        fs::metadata(file).unwrap().modified().unwrap(),
        written,
        "a warm run builds nothing"
    );

    let flipped = |at: usize| [&sound[..at], &[sound[at] ^ 1], &sound[at + 1..]].concat();
    let (bit_rot, other_version) = (flipped(sound.len() / 3), flipped("microfin ".len()));
    for damaged in [bit_rot, other_version, sound[..sound.len() / 2].to_vec()] {
        fs::write(file, damaged).unwrap();
        assert_eq!(run("cache"), first);
        assert!(fs::read(file).unwrap() == sound);
    }
    // No folder can be made under a file, even by root.
    assert_eq!(run("glide.yaml/cache"), first);
}

#[test]
fn a_coolprop_that_will_not_load_is_an_error() {
    let sandbox = Sandbox::new();
    let mut command = sandbox.command("run evaporator.yaml");
    command.env("MICROFIN_COOLPROP_LIB", sandbox.path("absent.so"));
    finish(&mut command, "").refused(1, &["CoolProp could not be loaded", "MICROFIN_COOLPROP_LIB"]);
}

use std::env::var;

fn main() {
    napi_build::setup();
    // The workspace's Cargo.toml says why Cargo does not do the stripping.
    let strip = match var("CARGO_CFG_TARGET_OS").as_deref() {
        Ok("linux") => "-Wl,-s",
        Ok("macos") => "-Wl,-S,-x",
        _ => return,
    };
    if var("PROFILE").as_deref() == Ok("release") {
        println!("cargo::rustc-link-arg-cdylib={strip}");
    }
}

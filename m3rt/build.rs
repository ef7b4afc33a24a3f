//! `include_dir!` notices edits, but not files that come and go.

fn main() {
    for folder in ["core", "libm3", "packages", "os"] {
        println!("cargo::rerun-if-changed={folder}");
    }
}

//! The runtime and the standard library as source text, so that `m3` needs no files beside it.

use std::path::{Path, PathBuf};

use include_dir::{Dir, DirEntry, include_dir};

/// The folders of the library, each with its name.
pub static FOLDERS: [(&str, Dir); 4] = [
    ("core", include_dir!("$CARGO_MANIFEST_DIR/core")),
    ("libm3", include_dir!("$CARGO_MANIFEST_DIR/libm3")),
    ("os", include_dir!("$CARGO_MANIFEST_DIR/os")),
    ("packages", include_dir!("$CARGO_MANIFEST_DIR/packages")),
];

/// Every file, with a path such as `core/text/Text.i3`.
pub fn files() -> Vec<(PathBuf, &'static [u8])> {
    let mut files = Vec::new();
    for (name, folder) in &FOLDERS {
        collect(Path::new(name), folder, &mut files);
    }
    files
}

fn collect(top: &Path, folder: &'static Dir, files: &mut Vec<(PathBuf, &'static [u8])>) {
    for entry in folder.entries() {
        match entry {
            DirEntry::Dir(below) => collect(top, below, files),
            DirEntry::File(file) => files.push((top.join(file.path()), file.contents())),
        }
    }
}

//! `m3 new`: a package to start from.

use std::path::Path;

use crate::failure::{Failure, IoContext, Result};
use crate::files::{self, Mode};

pub fn program(folder: &Path) -> Result<()> {
    let makefile = format!("import(\"libm3\")\n\nimplementation(\"Main\")\n\nProgram(\"{}\")\n", name(folder)?);
    let main = "MODULE Main;\n\nIMPORT IO;\n\nBEGIN\n  IO.Put(\"Hello, world!\\n\")\nEND Main.\n";
    create(folder, &[("src/m3makefile", &makefile), ("src/Main.m3", main)])
}

pub fn library(folder: &Path) -> Result<()> {
    let makefile = format!("import(\"libm3\")\n\nModule(\"Greeting\")\n\nlibrary(\"{}\")\n", name(folder)?);
    let interface = "INTERFACE Greeting;\n\nPROCEDURE For (name: TEXT): TEXT;\n\nEND Greeting.\n";
    let module = "MODULE Greeting;\n\nPROCEDURE For (name: TEXT): TEXT =\n  BEGIN\n    \
                  RETURN \"Hello, \" & name & \"!\"\n  END For;\n\nBEGIN\nEND Greeting.\n";
    create(folder, &[("src/m3makefile", &makefile), ("src/Greeting.i3", interface), ("src/Greeting.m3", module)])
}

fn name(folder: &Path) -> Result<String> {
    let name = files::name_of(&files::normalize(&files::absolute(folder)?));
    if name.is_empty() || name.contains(|c: char| c.is_control() || "\"\\".contains(c)) {
        return Err(Failure::Usage(format!("`{name}` cannot be a package's name")));
    }
    Ok(name)
}

fn create(folder: &Path, sources: &[(&str, &str)]) -> Result<()> {
    if folder.exists() && !files::list(folder).is_ok_and(|entries| entries.is_empty()) {
        return Err(Failure::Package(format!("`{}` exists already, and is not an empty folder", folder.display())));
    }
    let mut contents = sources.iter().chain(&[(".gitignore", "/*_LINUX/\n")]);
    contents
        .try_for_each(|(name, text)| files::replace(&folder.join(name), text.as_bytes(), Mode::Data))
        .doing("write in", folder)
}

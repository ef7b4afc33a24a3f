//! The variables that an m3makefile can count on.

use std::env;

use m3_backend::Target;
use m3_frontend::ByteOrder;

use super::evaluation::Evaluation;
use super::{build_folder_name, layout};
use crate::quake::{Machine, Value};

/// The release of CM3 whose builder we follow.
const CM3_VERSION: &str = "d5.12.0";

/// The file that tells stub generators where each interface is.
pub const SEARCH_TABLE: &str = ".M3IMPTAB";

/// Unless it is empty, WIDECHAR holds all of Unicode.
pub const UNICODE: &str = "Unicode_WIDECHAR";

/// For `import_sys_lib`.
const SYSTEM_LIBRARIES: &[(&str, &str)] = &[
    ("LIBC", "-lm"),
    ("TCP", ""),
    ("BLAS-LAPACK", "-llapack -lblas"),
    ("FLEX-BISON", "-lfl"),
    ("MOTIF", "-lXm"),
    ("MPFR", "-lmpfr -lgmp"),
    ("MYSQL", "-lmysqlclient"),
    ("ODBC", "-lodbc"),
    ("OPENGL", "-lGLU -lGL -lXext"),
    ("POSTGRES95", "-lpq"),
    ("POSTGRESQL", "-lpq"),
    ("READLINE", "-lreadline"),
    ("X11", "-lXft -lfontconfig -lXaw -lXmu -lXext -lXt -lSM -lICE -lXpm -lX11"),
    ("Z", "-lz"),
];

pub fn define(machine: &mut Machine, evaluation: &Evaluation) {
    define_target(machine, evaluation.target);
    define_folders(machine, evaluation);
    let constants = [("CR", "\n"), ("EOL", "\n"), ("SL", "/"), ("TRUE", "TRUE"), ("FALSE", "")];
    let modes = [("VISIBLE", "VISIBLE"), ("HIDDEN", "HIDDEN"), ("_all", "TRUE"), ("M3_MODE", "build")];
    for (name, value) in constants.into_iter().chain(modes).chain([("CM3", "TRUE"), ("CM3_VERSION", CM3_VERSION)]) {
        machine.define(name, value);
    }
    machine.define("SYSTEM_CC", env::var("M3_CC").ok().filter(|name| !name.is_empty()).unwrap_or("cc".into()));
    machine.define("M3SEARCH_TABLES", format!("-T{SEARCH_TABLE}"));
    let libraries = SYSTEM_LIBRARIES.iter().map(|&(name, flags)| (name.into(), Value::array(flags.split_whitespace())));
    machine.define("SYSTEM_LIBS", Value::table(libraries));
    machine.define("SYSTEM_LIBORDER", Value::array(SYSTEM_LIBRARIES.iter().map(|&(name, _)| name)));
    for (name, value) in evaluation.packages.definitions().filter(|&(name, _)| name != UNICODE) {
        machine.define(name, value);
    }
    if evaluation.package().is_unicode {
        machine.define(UNICODE, "TRUE");
    }
}

fn define_target(machine: &mut Machine, target: &Target) {
    let name = build_folder_name(target);
    machine.define("TARGET_ARCH", name.split('_').next().unwrap_or_default());
    machine.define("TARGET", &*name);
    machine.define("BUILD_DIR", name);
    machine.define("HOST", build_folder_name(Target::host().unwrap_or(target)));
    machine.define("OS_TYPE", "POSIX");
    machine.define("HOST_OS_TYPE", "POSIX");
    machine.define("TARGET_OS", "LINUX");
    machine.define("WORD_SIZE", format!("{}BITS", target.model.word_bits));
    machine.define("TARGET_ENDIAN", if target.model.byte_order == ByteOrder::Big { "BIG" } else { "LITTLE" });
}

fn define_folders(machine: &mut Machine, Evaluation { layout, packages, .. }: &Evaluation) {
    machine.define("PACKAGE", &*layout.name);
    machine.define("PACKAGE_DIR", layout.root.clone());
    machine.define("WDROOT", env::home_dir().unwrap_or_default().join("m3/pkg"));
    machine.define("INSTALL_ROOT", layout::home());
    for folder in ["bin", "lib", "pkg", "doc", "emacs", "html", "man"] {
        for suffix in ["INSTALL", "USE"] {
            machine.define(&format!("{}_{suffix}", folder.to_uppercase()), layout::home().join(folder));
        }
    }
    // In trees laid out like CM3's, each m3overrides includes the one at ROOT.
    let with_overrides = layout.root.ancestors().skip(1).filter(|folder| folder.join("m3overrides").is_file()).last();
    if let Some(root) = with_overrides.or(packages.workspace.root.as_deref()) {
        machine.define("ROOT", root.to_owned());
    }
}

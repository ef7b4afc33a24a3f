//! The machines that we compile for. Adding one takes an entry here and its calling convention in `abi`.

use m3_frontend::{ByteOrder, DataModel};
use target_lexicon::{Environment, OperatingSystem, Triple};

#[derive(Debug, PartialEq, Eq, Hash)]
pub struct Target {
    /// The architecture, as `uname -m` prints it.
    pub name: &'static str,
    /// What LLVM and clang call it. Debian keeps its cross C library in `/usr/<triple>`.
    pub triple: &'static str,
    pub cm3_name: Option<&'static str>,
    /// As in the package `libc6-dev-<debian_name>-cross`.
    pub debian_name: &'static str,
    /// The qemu-user command that runs its programs.
    pub emulator: &'static str,
    /// With a 16-bit WIDECHAR. [`Options::model`](crate::Options::model) is that of a build.
    pub model: DataModel,
    /// The oldest processor that Debian supports.
    pub(crate) baseline_cpu: &'static str,
    pub(crate) features: &'static str,
    /// LLVM's name for the calling convention, where there is a choice.
    pub(crate) abi_name: &'static str,
    pub(crate) architecture: Architecture,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Architecture {
    X86_64,
    AArch64,
    RiscV64,
    I686,
    S390x,
}

impl Target {
    pub const ALL: &[Target] = &[
        Target {
            name: "x86_64",
            triple: "x86_64-linux-gnu",
            cm3_name: Some("AMD64_LINUX"),
            debian_name: "amd64",
            emulator: "qemu-x86_64",
            model: DataModel::LITTLE_64,
            baseline_cpu: "x86-64",
            features: "+64bit,+sse2",
            abi_name: "",
            architecture: Architecture::X86_64,
        },
        Target {
            name: "aarch64",
            triple: "aarch64-linux-gnu",
            cm3_name: Some("ARM64_LINUX"),
            debian_name: "arm64",
            emulator: "qemu-aarch64",
            model: DataModel::LITTLE_64,
            baseline_cpu: "generic",
            features: "+neon",
            abi_name: "",
            architecture: Architecture::AArch64,
        },
        Target {
            name: "riscv64",
            triple: "riscv64-linux-gnu",
            cm3_name: Some("RISCV64_LINUX"),
            debian_name: "riscv64",
            emulator: "qemu-riscv64",
            model: DataModel::LITTLE_64,
            baseline_cpu: "generic-rv64",
            features: "+m,+a,+f,+d,+c",
            abi_name: "lp64d",
            architecture: Architecture::RiscV64,
        },
        Target {
            name: "i686",
            triple: "i686-linux-gnu",
            cm3_name: Some("I386_LINUX"),
            debian_name: "i386",
            emulator: "qemu-i386",
            model: DataModel { word_bits: 32, wide_alignment: 32, ..DataModel::LITTLE_64 },
            // Without SSE2, floats would be rounded twice.
            baseline_cpu: "pentium4",
            features: "",
            abi_name: "",
            architecture: Architecture::I686,
        },
        Target {
            name: "s390x",
            triple: "s390x-linux-gnu",
            cm3_name: None,
            debian_name: "s390x",
            emulator: "qemu-s390x",
            model: DataModel { byte_order: ByteOrder::Big, ..DataModel::LITTLE_64 },
            baseline_cpu: "z196",
            features: "",
            abi_name: "",
            architecture: Architecture::S390x,
        },
    ];

    /// The machine that this compiler runs on, if it is a target.
    pub fn host() -> Option<&'static Target> {
        Self::of_triple(&Triple::host())
    }

    /// The target with this architecture name, CM3 name or triple.
    pub fn find(name: &str) -> Option<&'static Target> {
        let is_named = |target: &&Target| [target.name, target.triple].contains(&name) || target.cm3_name == Some(name);
        Self::ALL.iter().find(is_named).or_else(|| Self::of_triple(&name.parse().ok()?))
    }

    fn of_triple(triple: &Triple) -> Option<&'static Target> {
        let is_ours = triple.operating_system == OperatingSystem::Linux
            && matches!(triple.environment, Environment::Gnu | Environment::Unknown);
        let architecture = triple.architecture.to_string();
        Self::ALL.iter().find(|target| is_ours && architecture.trim_end_matches("gc") == target.name)
    }
}

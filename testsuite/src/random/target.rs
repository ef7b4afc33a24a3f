//! The machines that programs can be made for. What a program prints depends on the size and the order of a word's bytes.

use std::env::consts::ARCH;
use std::str::FromStr;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Target {
    pub name: &'static str,
    pub word_bits: u32,
    pub is_big_endian: bool,
    emulator: &'static str,
}

impl Target {
    pub const ALL: [Self; 5] = [
        Self { name: "x86_64", word_bits: 64, is_big_endian: false, emulator: "qemu-x86_64" },
        Self { name: "aarch64", word_bits: 64, is_big_endian: false, emulator: "qemu-aarch64" },
        Self { name: "riscv64", word_bits: 64, is_big_endian: false, emulator: "qemu-riscv64" },
        Self { name: "i686", word_bits: 32, is_big_endian: false, emulator: "qemu-i386" },
        Self { name: "s390x", word_bits: 64, is_big_endian: true, emulator: "qemu-s390x" },
    ];

    /// # Panics
    /// If `m3` does not compile for this machine.
    pub fn host() -> Self {
        let name = if ARCH == "x86" { "i686" } else { ARCH };
        name.parse().expect("m3 compiles for this machine")
    }

    /// `None` if this machine runs its programs by itself.
    pub(super) fn emulator(self) -> Option<&'static str> {
        let is_native = self == Self::host() || (self.name, ARCH) == ("i686", "x86_64");
        (!is_native).then_some(self.emulator)
    }

    pub(super) fn prints_like(self, other: Self) -> bool {
        (self.word_bits, self.is_big_endian) == (other.word_bits, other.is_big_endian)
    }
}

impl FromStr for Target {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        let known = Self::ALL.into_iter().find(|target| target.name == name);
        known.ok_or_else(|| format!("the targets are {}", Self::ALL.map(|target| target.name).join(", ")))
    }
}

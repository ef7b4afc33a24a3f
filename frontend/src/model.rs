//! What the language can observe of a target.

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ByteOrder {
    Little,
    Big,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct DataModel {
    /// The size of INTEGER and of addresses: 32 or 64.
    pub word_bits: u32,
    /// The alignment, in bits, that C gives to 64-bit integers and floats in a struct.
    pub wide_alignment: u32,
    pub byte_order: ByteOrder,
    /// The size of WIDECHAR: 16, or 32 when it holds all of Unicode.
    pub widechar_bits: u32,
}

impl DataModel {
    /// The model of x86-64, AArch64 and RISC-V 64.
    pub const LITTLE_64: Self =
        Self { word_bits: 64, wide_alignment: 64, byte_order: ByteOrder::Little, widechar_bits: 16 };

    pub fn last_integer(self) -> i64 {
        i64::MAX >> (64 - self.word_bits)
    }

    pub fn last_widechar(self) -> i64 {
        if self.widechar_bits == 16 { 0xFFFF } else { 0x10_FFFF }
    }
}

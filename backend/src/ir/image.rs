//! The initial contents of static data.

use std::collections::BTreeMap;

use m3_frontend::ByteOrder;

use super::Value;

/// Bytes, some of which are addresses for the linker to fill in. What is not written is zero, and costs nothing if it
/// comes last.
pub struct Image<'ll> {
    pub(super) size: u64,
    pub(super) bytes: Vec<u8>,
    pub(super) addresses: BTreeMap<u64, Value<'ll>>,
    order: ByteOrder,
}

impl<'ll> Image<'ll> {
    pub fn new(size: u64, order: ByteOrder) -> Self {
        Self { size, bytes: Vec::new(), addresses: BTreeMap::new(), order }
    }

    pub fn put_address(&mut self, byte: u64, address: Value<'ll>) {
        if !address.is_null() {
            self.addresses.insert(byte, address);
        }
    }

    pub fn put_bytes(&mut self, byte: u64, bytes: &[u8]) {
        self.slice(byte, bytes.len() as u64).copy_from_slice(bytes);
    }

    /// Writes the low `width` bits of `value`, at most 64, into a bit-field that is zero or has them already.
    pub fn put_bits(&mut self, offset: u64, width: u64, value: u64) {
        if value == 0 || width == 0 {
            return;
        }
        let value = u128::from(value & (u64::MAX >> (64 - width)));
        let field = match self.order {
            ByteOrder::Little => (value << (offset % 8)).to_le_bytes(),
            ByteOrder::Big => (value << (128 - width - offset % 8)).to_be_bytes(),
        };
        for (byte, bits) in self.slice(offset / 8, (offset % 8 + width).div_ceil(8)).iter_mut().zip(field) {
            *byte |= bits;
        }
    }

    /// Repeats the `period` bytes from `start` until they fill `total` bytes.
    pub fn repeat(&mut self, start: u64, period: u64, total: u64) {
        let addresses: Vec<_> = self.addresses.range(start..start + period).map(|(&at, &to)| (at, to)).collect();
        for (at, address) in addresses {
            self.addresses.extend((at..start + total).step_by(period as usize).map(|at| (at, address)));
        }
        let (bytes, mut filled) = (self.slice(start, total), period as usize);
        while filled < bytes.len() {
            let count = filled.min(bytes.len() - filled);
            bytes.copy_within(..count, filled);
            filled += count;
        }
    }

    fn slice(&mut self, start: u64, len: u64) -> &mut [u8] {
        let (start, end) = (start as usize, (start + len) as usize);
        if self.bytes.len() < end {
            self.bytes.resize(end, 0);
        }
        &mut self.bytes[start..end]
    }
}

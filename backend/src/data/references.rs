//! Where variables hold traced references: `RT0.RefMap`.

use m3_frontend::deep;
use m3_frontend::types::{TypeId, TypeKind};

use crate::ir::Value;
use crate::object::Object;
use crate::runtime::Datum;

/// `count` items, `stride` bytes apart, from byte `offset`.
struct Run {
    offset: u64,
    count: u64,
    stride: u64,
    /// None if an item is one reference.
    item: Option<TypeId>,
}

impl<'ll> Object<'ll> {
    /// The map of a variable of type `ty`, if it has references.
    pub(super) fn reference_map(&mut self, ty: TypeId) -> Option<Value<'ll>> {
        let class = self.types.class(ty);
        if let Some(&map) = self.literals.reference_maps.get(&class) {
            return Some(map);
        }
        let map = deep(|| self.reference_map_of(&[(ty, 0)]))?;
        Some(*self.literals.reference_maps.entry(class).or_insert(map))
    }

    /// The map of several variables, each at an offset in bits.
    pub(super) fn reference_map_of(&mut self, parts: &[(TypeId, u64)]) -> Option<Value<'ll>> {
        let runs = self.runs(parts);
        let record = |(position, run): (usize, &Run)| {
            [
                ("offset", Datum::Count(run.offset)),
                ("count", Datum::Count(run.count)),
                ("stride", Datum::Count(run.stride)),
                ("item", Datum::Optional(run.item.and_then(|item| self.reference_map(item)))),
                ("last", Datum::Boolean(position + 1 == runs.len())),
            ]
        };
        let records: Vec<_> = runs.iter().enumerate().map(record).collect();
        (!records.is_empty()).then(|| self.table(&self.records("RefRun", &records)))
    }

    /// A bit for each word that is a reference, if one word has enough.
    pub(super) fn reference_words(&self, parts: &[(TypeId, u64)]) -> Option<u64> {
        let (word, mut mask) = (self.word_bytes(), 0);
        for run in self.runs(parts) {
            let item = run.item.map_or(Some(1), |item| self.reference_words(&[(item, 0)]))?;
            for offset in (0..run.count).map(|position| run.offset + position * run.stride) {
                let end = offset / word + u64::from(u64::BITS - item.leading_zeros());
                mask |= (offset.is_multiple_of(word) && end <= word * 8).then(|| item << (offset / word))?;
            }
        }
        Some(mask)
    }

    fn runs(&self, parts: &[(TypeId, u64)]) -> Vec<Run> {
        let mut runs = Vec::new();
        parts.iter().for_each(|&(ty, offset)| self.add_runs(&mut runs, ty, offset));
        runs
    }

    fn add_runs(&self, runs: &mut Vec<Run>, ty: TypeId, offset: u64) {
        let types = self.types;
        if !types.is_traced(ty) || types.least_bits(ty) == 0 {
            return;
        }
        match types.base_kind(ty) {
            TypeKind::Record(fields) => {
                for (index, field) in fields.iter().enumerate() {
                    deep(|| self.add_runs(runs, field.ty, offset + types.field_offset(ty, index)));
                }
            }
            &TypeKind::Array { element, .. } => {
                let (count, stride) = (types.length(ty).unwrap_or(0), types.component_bits(element) / 8);
                runs.push(Run {
                    offset: offset / 8,
                    count,
                    stride,
                    item: Some(element).filter(|&ty| !types.is_reference(ty)),
                });
            }
            _ => match runs.last_mut() {
                Some(run) if run.item.is_none() && run.offset + run.count * run.stride == offset / 8 => run.count += 1,
                _ => runs.push(Run { offset: offset / 8, count: 1, stride: self.word_bytes(), item: None }),
            },
        }
    }
}

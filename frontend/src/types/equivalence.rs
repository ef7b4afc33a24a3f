//! Structural equivalence: two types are the same if their infinite expansions are.
//!
//! Each type is a node with a label (all but its component types) and children. Two nodes are compared by assuming them
//! equal while their children are compared, which ends on cycles. Once a batch of declarations is complete,
//! [`Types::settle`] sorts its nodes into classes, and from then on comparing them takes one step. A node whose children
//! have their classes is simply looked up. For one that closes a cycle, a hash of the first few levels of its expansion,
//! on which equal types must agree, finds the candidates.

use std::hash::BuildHasher;
use std::ops::Range;

use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use super::{Brand, Field, Inst, Raises, TypeId, TypeKind, Types};
use crate::Name;
use crate::hir::{Const, ExceptionId, ProcId, Text};

const HASHED_LEVELS: usize = 4;

/// How many pairs of nodes one batch may compare. Only a long cycle of types that look alike takes more than a few for
/// each node: it takes the square of its length.
pub const MAX_COMPARISONS: usize = 1 << 20;

/// Equal for two IDs exactly when they are the same type.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct TypeClass(u32);

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Atom {
    Tag(&'static str),
    Number(i64),
    Name(Name),
    Text(Text),
    Proc(ProcId),
    Exception(ExceptionId),
}

/// All that makes a type what it is.
#[derive(Debug, Default)]
pub struct Structure {
    pub label: Vec<Atom>,
    pub children: Vec<TypeId>,
}

#[derive(Debug, Default)]
pub(super) struct Classes {
    /// By node. Later nodes are not settled yet.
    class: Vec<Option<TypeClass>>,
    /// By node, for each depth.
    hashes: Vec<[u64; HASHED_LEVELS]>,
    /// The first node of each class, by its deepest hash.
    similar: FxHashMap<u64, Vec<usize>>,
    /// The same nodes, by their label and their children's classes.
    exact: FxHashMap<ExactKey, usize>,
}

type ExactKey = (Vec<Atom>, Vec<TypeClass>);

impl Types {
    pub fn same(&self, a: TypeId, b: TypeId) -> bool {
        self.same_nodes(self.node_index(a), self.node_index(b), &mut 0)
    }

    /// Whether two constants of one type are the same, as far as they make types the same.
    pub(crate) fn same_constant(&self, a: &Const, b: &Const) -> bool {
        let (a, b) = (Structure::of_constant(a), Structure::of_constant(b));
        a.label == b.label && a.children.into_iter().zip(b.children).all(|(a, b)| self.same(a, b))
    }

    /// # Panics
    /// If the checker is still at work on the type.
    pub fn class(&self, ty: TypeId) -> TypeClass {
        self.class_of(self.node_index(ty)).expect("the type is settled")
    }

    /// Gives a class to each type that lacks one. All must be complete. If that takes over [`MAX_COMPARISONS`], returns
    /// false, and types that are the same may be left in different classes.
    pub(crate) fn settle(&mut self) -> bool {
        let fresh = self.classes.class.len()..self.nodes.len();
        let structures: Vec<_> = fresh.clone().map(|node| self.structure(self.nodes[node].id)).collect();
        for structure in &structures {
            self.classes.hashes.push([FxBuildHasher.hash_one(&structure.label); HASHED_LEVELS]);
        }
        for level in 1..HASHED_LEVELS {
            for (node, structure) in fresh.clone().zip(&structures) {
                let below = |&child| self.classes.hashes[self.node_index(child)][level - 1];
                let children: Vec<_> = structure.children.iter().map(below).collect();
                self.classes.hashes[node][level] = FxBuildHasher.hash_one((self.classes.hashes[node][0], children));
            }
        }
        self.classes.class.resize(fresh.end, None);
        let structure = |node: usize| &structures[node - fresh.start];
        // Those that closed a cycle, and so were classed before their children.
        let mut early: Vec<usize> = Vec::new();
        let mut comparisons = 0;
        for node in self.children_first(fresh.clone(), &structure) {
            let hash = self.classes.hashes[node][HASHED_LEVELS - 1];
            let key = self.exact_key(structure(node));
            let candidates = match &key {
                Some(key) => self
                    .classes
                    .exact
                    .get(key)
                    .into_iter()
                    .chain(early.iter().filter(|&&other| self.classes.hashes[other][HASHED_LEVELS - 1] == hash))
                    .collect(),
                None => self.classes.similar.get(&hash).into_iter().flatten().collect::<Vec<_>>(),
            };
            let twin = candidates.into_iter().copied().find(|&candidate| {
                comparisons <= MAX_COMPARISONS && self.same_nodes(candidate, node, &mut comparisons)
            });
            self.classes.class[node] = Some(TypeClass(twin.unwrap_or(node) as u32));
            if twin.is_none() {
                self.classes.similar.entry(hash).or_default().push(node);
                match key {
                    Some(key) => _ = self.classes.exact.insert(key, node),
                    None => early.push(node),
                }
            }
        }
        for node in early {
            self.classes.exact.extend(self.exact_key(structure(node)).map(|key| (key, node)));
        }
        comparisons <= MAX_COMPARISONS
    }

    /// The fresh nodes, each after its children unless they lead back to it.
    fn children_first<'s>(&self, fresh: Range<usize>, structure: &impl Fn(usize) -> &'s Structure) -> Vec<usize> {
        let (mut order, mut is_seen) = (Vec::new(), vec![false; fresh.len()]);
        let mut open: Vec<_> = fresh.clone().rev().map(|node| (node, false)).collect();
        while let Some((node, is_finished)) = open.pop() {
            if is_finished {
                order.push(node);
            } else if fresh.contains(&node) && !std::mem::replace(&mut is_seen[node - fresh.start], true) {
                open.push((node, true));
                open.extend(structure(node).children.iter().map(|&child| (self.node_index(child), false)));
            }
        }
        order
    }

    /// None until all of the node's children have a class.
    fn exact_key(&self, structure: &Structure) -> Option<ExactKey> {
        let children = structure.children.iter().map(|&child| self.class_of(self.node_index(child)));
        Some((structure.label.clone(), children.collect::<Option<_>>()?))
    }

    fn class_of(&self, node: usize) -> Option<TypeClass> {
        *self.classes.class.get(node)?
    }

    fn same_nodes(&self, a: usize, b: usize, comparisons: &mut usize) -> bool {
        let known = |a: usize, b: usize| match (self.class_of(a), self.class_of(b)) {
            (Some(a), Some(b)) => Some(a == b),
            _ => (a == b).then_some(true),
        };
        if let Some(answer) = known(a, b) {
            return answer;
        }
        let (mut assumed, mut open) = (FxHashSet::default(), vec![(a, b)]);
        while let Some((a, b)) = open.pop() {
            match known(a, b) {
                Some(false) => return false,
                None if assumed.insert((a, b)) => {
                    *comparisons += 1;
                    let (a, b) = (self.structure(self.nodes[a].id), self.structure(self.nodes[b].id));
                    if a.label != b.label {
                        return false;
                    }
                    open.extend(
                        a.children.iter().zip(b.children).map(|(&a, b)| (self.node_index(a), self.node_index(b))),
                    );
                }
                _ => {}
            }
        }
        true
    }

    /// The label tells how many children there are.
    pub fn structure(&self, ty: TypeId) -> Structure {
        let mut out = Structure::default();
        match self.kind(ty) {
            TypeKind::Error => out.tag("?", []),
            TypeKind::Integer => out.tag("INTEGER", []),
            TypeKind::Longint => out.tag("LONGINT", []),
            TypeKind::Char => out.tag("CHAR", []),
            TypeKind::WideChar => out.tag("WIDECHAR", []),
            TypeKind::Null => out.tag("NULL", []),
            TypeKind::Refany => out.tag("REFANY", []),
            TypeKind::Address => out.tag("ADDRESS", []),
            TypeKind::Float(kind) => out.tag("float", [*kind as i64]),
            TypeKind::Root { is_traced } => out.tag("ROOT", [i64::from(*is_traced)]),
            TypeKind::Opaque { name, .. } => out.label.extend([Atom::Tag("<:"), Atom::Name(*name)]),
            TypeKind::Enum(names) => {
                out.tag("{}", []);
                out.label.extend(names.iter().copied().map(Atom::Name));
            }
            TypeKind::Subrange { base, range } => {
                // Named apart so that CARDINAL has one structure on all targets.
                match self.range(*base) {
                    Some(whole) if self.is_integer(*base) && whole.last == range.last => {
                        out.tag("..LAST", [range.first])
                    }
                    _ => out.tag("..", [range.first, range.last]),
                }
                out.children.push(*base);
            }
            TypeKind::Array { index, element } => out.with("ARRAY", [*index, *element]),
            TypeKind::OpenArray { element } => out.with("ARRAY OF", [*element]),
            TypeKind::Set { element } => out.with("SET", [*element]),
            TypeKind::Packed { bits, base } => {
                out.tag("BITS", [*bits as i64]);
                out.children.push(*base);
            }
            TypeKind::Record(fields) => {
                out.tag("RECORD", []);
                fields.iter().for_each(|field| out.field(field));
            }
            TypeKind::Ref { is_traced, brand, referent } => {
                out.with(if *is_traced { "REF" } else { "UNTRACED REF" }, [*referent]);
                out.brand(brand);
            }
            TypeKind::Procedure(signature) => {
                out.tag("PROCEDURE", []);
                for formal in &signature.formals {
                    out.tag("mode", [formal.mode as i64]);
                    out.field(&formal.field);
                    out.inst(formal.inst);
                }
                signature.result.into_iter().for_each(|result| out.with("result", [result]));
                out.inst(signature.result_inst);
                match &signature.raises {
                    Raises::Any => out.tag("RAISES ANY", []),
                    Raises::Listed(listed) => out.label.extend(listed.iter().copied().map(Atom::Exception)),
                }
            }
            TypeKind::Union(union) => {
                out.label.extend([Atom::Tag("UNION"), Atom::Name(union.name)]);
                union.supertype.into_iter().for_each(|supertype| out.with("<", [supertype]));
                for variant in &union.variants {
                    out.label.extend([Atom::Tag("|"), Atom::Name(variant.name)]);
                    variant.fields.iter().for_each(|field| out.field(field));
                }
            }
            TypeKind::Bound(bound) => {
                out.tag("INST", []);
                for (tag, fields) in &bound.variants {
                    out.tag("|", [*tag as i64]);
                    for &inst in fields {
                        out.tag("field", []);
                        out.inst(inst);
                    }
                }
            }
            TypeKind::Object(object) => {
                out.with("OBJECT", [object.supertype]);
                out.brand(&object.brand);
                object.fields.iter().for_each(|field| out.field(field));
                for method in &object.methods {
                    out.with("method", [method.signature]);
                    out.label.push(Atom::Name(method.name));
                    out.constant(&method.value);
                }
                for replaced in &object.overrides {
                    out.with("override", [replaced.method.owner]);
                    out.label.push(Atom::Number(replaced.method.index as i64));
                    out.constant(&replaced.value);
                }
            }
        }
        out
    }
}

impl Structure {
    fn of_constant(value: &Const) -> Self {
        let mut out = Self::default();
        out.constant(value);
        out
    }

    fn tag<const N: usize>(&mut self, tag: &'static str, numbers: [i64; N]) {
        self.label.push(Atom::Tag(tag));
        self.label.extend(numbers.map(Atom::Number));
    }

    fn with<const N: usize>(&mut self, tag: &'static str, children: [TypeId; N]) {
        self.label.push(Atom::Tag(tag));
        self.children.extend(children);
    }

    fn inst(&mut self, inst: Inst) {
        inst.into_iter().for_each(|inst| self.with("IS", [inst]));
    }

    fn brand(&mut self, brand: &Option<Brand>) {
        self.label.extend(brand.as_ref().map(|brand| match brand {
            Brand::Spelled(text) => Atom::Text(text.clone()),
            Brand::Supplied(name) => Atom::Name(*name),
        }));
    }

    fn field(&mut self, field: &Field) {
        self.with("field", [field.ty]);
        self.label.push(Atom::Name(field.name));
        field.default.iter().for_each(|default| self.constant(default));
    }

    fn constant(&mut self, value: &Const) {
        match value {
            Const::Ordinal(value) => self.tag("ordinal", [*value]),
            Const::Float(value) => self.tag("number", [value.to_bits() as i64]),
            Const::Nil => self.tag("NIL", []),
            Const::Text(text) => self.label.push(Atom::Text(text.clone())),
            Const::Proc(proc) => self.label.push(Atom::Proc(*proc)),
            Const::Method { object, method } => {
                self.with("T.m", [*object, method.owner]);
                self.label.push(Atom::Number(method.index as i64));
            }
            Const::Set(ranges) => {
                self.tag("set", []);
                ranges.iter().for_each(|range| self.tag("members", [range.first, range.last]));
            }
            Const::Variant { tag, fields } => {
                self.tag("variant", [*tag as i64]);
                fields.iter().for_each(|field| crate::deep(|| self.constant(field)));
            }
            Const::Record(fields) => {
                self.tag("record", []);
                fields.iter().for_each(|field| crate::deep(|| self.constant(field)));
            }
            Const::Array(array) => {
                // `{1, 2, 2}` and `{1, 2, ..}` are one value, so repeats at the end are left out.
                let mut items: Vec<_> =
                    array.items.iter().map(|item| crate::deep(|| Self::of_constant(item))).collect();
                while matches!(&items[..], [.., a, b] if a.label == b.label && a.children.is_empty()) {
                    items.pop();
                }
                self.tag("array", [array.len as i64, items.len() as i64]);
                for item in items {
                    self.label.extend(item.label);
                    self.children.extend(item.children);
                }
            }
        }
    }
}

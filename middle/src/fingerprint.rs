//! A name for each type that is the same in every program that holds the type.
//!
//! It hashes the type's structure, seen through opaque types. TEXT, MUTEX and, except as supertypes, the types with a
//! spelled-out brand are leaves, so that a change inside them leaves stored pickles of other types readable.
//!
//! The graph of type classes has no two nodes alike, so a
//! type reaches the same graph in every program. Its strongly connected components are hashed from the leaves up. A
//! cycle is written out from a starting node that its content alone selects, and each of its nodes is then known by that
//! text and its position in it.

use std::fmt;

use blake3::{Hash, Hasher};
use indexmap::IndexSet;
use m3_frontend::hir::{Program, Text};
use m3_frontend::types::{Atom, Brand, Object, Revealed, TypeClass, TypeId, TypeKind};
use petgraph::algo::kosaraju_scc;
use petgraph::graph::{DiGraph, NodeIndex};
use rustc_hash::FxHashMap;

/// Pickles store these, so the way that they are computed is a stored format.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Fingerprint(pub [u8; 8]);

impl fmt::Display for Fingerprint {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{:016x}", u64::from_be_bytes(self.0))
    }
}

const FEW_STARTS: usize = 8;

struct Node {
    label: Hash,
    children: Vec<NodeIndex>,
    /// Set once its component is done.
    hash: Option<Hash>,
}

impl Node {
    fn new(label: Hash) -> Self {
        Self { label, children: Vec::new(), hash: None }
    }
}

pub fn compute(program: &Program, revealed: &Revealed) -> FxHashMap<TypeClass, Fingerprint> {
    let types = &program.types;
    let (mut graph, mut nodes, mut children) = (DiGraph::<Node, ()>::new(), FxHashMap::default(), Vec::new());
    for ty in types.all() {
        nodes.entry(types.class(ty)).or_insert_with(|| {
            let structure = types.structure(ty);
            children.push((ty, structure.children));
            graph.add_node(Node::new(hash_label(program, &structure.label)))
        });
    }
    for (node, (parent, children)) in graph.node_indices().zip(children) {
        for (position, child) in children.into_iter().enumerate() {
            let is_supertype = position == 0 && matches!(types.kind(parent), TypeKind::Object(_));
            let is_seen_through = matches!(types.kind(child), TypeKind::Opaque { .. })
                && ![TypeId::TEXT, TypeId::MUTEX].iter().any(|&builtin| types.same(child, builtin));
            let child = if is_seen_through { revealed.concrete(types, child) } else { child };
            let child = match spelled_brand(types.kind(child)).filter(|_| !is_supertype) {
                Some(brand) => graph.add_node(Node::new(hash_label(program, &[Atom::Text(brand.clone())]))),
                None => nodes[&types.class(child)],
            };
            graph[node].children.push(child);
            graph.add_edge(node, child, ());
        }
    }
    for component in kosaraju_scc(&graph) {
        hash_component(&mut graph, &component);
    }
    let fingerprint = |node: NodeIndex| graph[node].hash?.as_bytes().first_chunk().copied().map(Fingerprint);
    nodes.into_iter().filter_map(|(class, node)| Some((class, fingerprint(node)?))).collect()
}

fn spelled_brand(kind: &TypeKind) -> Option<&Text> {
    match kind {
        TypeKind::Ref { brand: Some(Brand::Spelled(text)), .. }
        | TypeKind::Object(Object { brand: Some(Brand::Spelled(text)), .. }) => Some(text),
        _ => None,
    }
}

fn hash_component(graph: &mut DiGraph<Node, ()>, component: &[NodeIndex]) {
    let mut counts = FxHashMap::<_, usize>::default();
    component.iter().for_each(|&node| *counts.entry(*graph[node].label.as_bytes()).or_default() += 1);
    // The cycle is written out from every node with the chosen label, so a common label is a last resort.
    let chosen = counts.into_iter().map(|(label, count)| (count.max(FEW_STARTS), label)).min().map(|(_, label)| label);
    let starts = component.iter().filter(|&&node| Some(*graph[node].label.as_bytes()) == chosen);
    let Some((text, order)) = starts.map(|&start| write_out(graph, start)).min_by_key(|(text, _)| *text.as_bytes())
    else {
        return;
    };
    for (position, node) in (0u64..).zip(order) {
        graph[node].hash = Some(Hasher::new().update(text.as_bytes()).update(&position.to_le_bytes()).finalize());
    }
}

/// Hashes the unfinished nodes that `start` reaches, breadth first, and returns them in that order.
fn write_out(graph: &DiGraph<Node, ()>, start: NodeIndex) -> (Hash, IndexSet<NodeIndex>) {
    let (mut hasher, mut order, mut next) = (Hasher::new(), IndexSet::from([start]), 0);
    while let Some(&node) = order.get_index(next) {
        hasher.update(graph[node].label.as_bytes());
        for &child in &graph[node].children {
            match graph[child].hash {
                Some(hash) => hasher.update(b"=").update(hash.as_bytes()),
                None => hasher.update(b"#").update(&(order.insert_full(child).0 as u64).to_le_bytes()),
            };
        }
        next += 1;
    }
    (hasher.finalize(), order)
}

fn hash_label(program: &Program, label: &[Atom]) -> Hash {
    let mut hasher = Hasher::new();
    let mut put = |kind: u8, bytes: &[u8]| {
        hasher.update(&[kind]).update(&(bytes.len() as u64).to_le_bytes()).update(bytes);
    };
    for atom in label {
        match atom {
            Atom::Tag(tag) => put(b't', tag.as_bytes()),
            Atom::Number(number) => put(b'i', &number.to_le_bytes()),
            Atom::Name(name) => put(b'n', name.as_bytes()),
            Atom::Text(Text::Narrow(bytes)) => put(b's', bytes),
            Atom::Text(Text::Wide(codes)) => {
                put(b'w', &codes.iter().flat_map(|code| code.to_le_bytes()).collect::<Vec<_>>())
            }
            Atom::Proc(proc) => {
                let proc = &program.procs[*proc];
                let unit = &program.units[proc.unit];
                match proc.external {
                    Some(symbol) => put(b'c', symbol.as_bytes()),
                    None => put(b'p' + unit.kind as u8, format!("{}.{}", unit.symbol, proc.name).as_bytes()),
                }
            }
            Atom::Exception(exception) => {
                let exception = &program.exceptions[*exception];
                let unit = &program.units[exception.unit];
                put(b'e' + unit.kind as u8, format!("{}.{}", unit.symbol, exception.name).as_bytes());
            }
        }
    }
    hasher.finalize()
}

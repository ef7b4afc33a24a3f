//! Which unit depends on which, and the two orders that follow: of checking and of initialization.

use std::fmt::Write;

use m3_frontend::source::Span;
use m3_frontend::syntax::ast::{Ident, UnitKind};
use m3_frontend::{Diagnostic, Name};
use petgraph::algo::{astar, kosaraju_scc};
use petgraph::graph::{DiGraph, EdgeReference, NodeIndex};
use petgraph::visit::{DfsPostOrder, EdgeFiltered, EdgeRef, IntoNeighbors, Visitable};

use crate::catalog::Catalog;
use crate::{ProgramError, RUNTIME_INTERFACE};

/// A node's index is its unit's position in the catalog.
#[derive(Debug)]
pub struct UnitGraph {
    graph: DiGraph<Node, Edge>,
    runtime: Option<NodeIndex>,
    main: Option<NodeIndex>,
}

#[derive(Debug)]
struct Node {
    name: Name,
    symbol: Name,
    kind: UnitKind,
    is_library: bool,
}

#[derive(Clone, Copy, Debug)]
enum Edge {
    Imports(Span),
    Exports,
    /// From an interface to a module that exports it.
    ExportedBy,
}

type EdgeFilter = fn(EdgeReference<Edge>) -> bool;

impl UnitGraph {
    pub(crate) fn new(catalog: &Catalog, main: Option<Name>, diagnostics: &mut Vec<Diagnostic>) -> Self {
        let mut graph = DiGraph::new();
        for unit in &catalog.units {
            let (name, kind) = (unit.header.name.name, unit.header.kind);
            graph.add_node(Node { name, symbol: unit.symbol, kind, is_library: unit.is_library });
        }
        let mut find = |name: Ident, is_exported| {
            let found = catalog.interface(name).map(NodeIndex::new);
            diagnostics.extend(found.is_none().then(|| missing_interface(catalog, name, is_exported)));
            found
        };
        let mut exports = Vec::new();
        for (node, unit) in graph.node_indices().zip(&catalog.units) {
            for interface in unit.header.exports.iter().filter_map(|&name| find(name, true)) {
                graph.add_edge(node, interface, Edge::Exports);
                exports.push((interface, node));
            }
            for name in unit.imported_interfaces() {
                if let Some(interface) = find(name, false) {
                    graph.add_edge(node, interface, Edge::Imports(name.span));
                }
            }
        }
        for (interface, module) in exports {
            graph.add_edge(interface, module, Edge::ExportedBy);
        }
        let runtime = catalog.library_interface(RUNTIME_INTERFACE).map(NodeIndex::new);
        let this = Self { graph, runtime, main: main.and_then(|main| catalog.user_module(main)).map(NodeIndex::new) };
        this.report_import_cycles(diagnostics);
        this
    }

    /// The graph without [`Edge::ExportedBy`]: what each unit needs to be checked.
    fn uses(&self) -> EdgeFiltered<&DiGraph<Node, Edge>, EdgeFilter> {
        EdgeFiltered(&self.graph, |edge| !matches!(edge.weight(), Edge::ExportedBy))
    }

    fn report_import_cycles(&self, diagnostics: &mut Vec<Diagnostic>) {
        let uses = self.uses();
        for component in kosaraju_scc(&uses) {
            let Some(&start) = component.iter().min() else { continue };
            let into_cycle = self.graph.edges(start).filter(|edge| component.contains(&edge.target()));
            let Some(first) = into_cycle.last() else { continue };
            let way_back = astar(&uses, first.target(), |node| node == start, |_| 1, |_| 0);
            let cycle: Vec<_> = [start].into_iter().chain(way_back.into_iter().flat_map(|(_, path)| path)).collect();
            diagnostics.extend(self.import_cycle(&cycle));
        }
    }

    /// `cycle` ends with the interface that it starts with.
    fn import_cycle(&self, cycle: &[NodeIndex]) -> Option<Diagnostic> {
        let name = |node: NodeIndex| self.graph[node].name.as_str();
        let mut steps =
            cycle.windows(2).filter_map(|step| match self.graph[self.graph.find_edge(step[0], step[1])?] {
                Edge::Imports(span) => Some((span, format!("`{}` imports `{}` here", name(step[0]), name(step[1])))),
                Edge::Exports | Edge::ExportedBy => None,
            });
        let path = cycle.iter().map(|&node| name(node)).collect::<Vec<_>>().join(" -> ");
        let mut error = Diagnostic::error(steps.next()?.0, ProgramError::ImportCycle { path });
        for (span, text) in steps {
            error.note(span, text);
        }
        error.help(
            "move what they share to a new interface, or import it from a module instead: modules may form cycles",
        );
        Some(error)
    }

    /// The interfaces, each after those that it imports, and then the modules.
    pub(crate) fn checking_order(&self) -> Vec<usize> {
        let mut order = post_order(&self.uses(), self.graph.node_indices());
        order.sort_by_key(|&node| self.graph[node].kind);
        order.into_iter().map(NodeIndex::index).collect()
    }

    /// The interfaces that a unit imports or exports.
    pub(crate) fn used_by(&self, unit: usize) -> Vec<usize> {
        self.uses().neighbors(NodeIndex::new(unit)).map(NodeIndex::index).collect()
    }

    /// The modules, each after those that it depends on unless they depend on it too. The runtime's come first and the
    /// main module last. Within a cycle, a module follows what it imports as far as that is possible.
    pub(crate) fn initialized_modules(&self) -> Vec<usize> {
        let roots = self.runtime.into_iter().chain(self.main).chain(self.graph.node_indices());
        let mut order = post_order(&self.graph, roots);
        let mut finished = vec![0; order.len()];
        for (time, node) in order.iter().enumerate() {
            finished[node.index()] = time;
        }
        // The search leaves a component only after all that the component leads to.
        let mut component_finished = finished.clone();
        for component in kosaraju_scc(&self.graph) {
            let last = component.iter().map(|node| finished[node.index()]).max().unwrap_or(0);
            component.iter().for_each(|node| component_finished[node.index()] = last);
        }
        order.retain(|&node| self.graph[node].kind == UnitKind::Module);
        order.sort_by_key(|&node| (Some(node) == self.main, component_finished[node.index()]));
        order.into_iter().map(NodeIndex::index).collect()
    }

    /// The modules' names in the order of initialization. The library's are left out unless `with_library`.
    pub fn initialization_order(&self, with_library: bool) -> Vec<Name> {
        let modules = self.initialized_modules().into_iter().map(|module| &self.graph[NodeIndex::new(module)]);
        modules.filter(|module| with_library || !module.is_library).map(|module| module.name).collect()
    }

    /// The graph in Graphviz's language. Unless `with_library`, only the interfaces that the user's units name stand
    /// for the library.
    pub fn to_dot(&self, with_library: bool) -> String {
        let is_shown = |node: NodeIndex| with_library || !self.graph[node].is_library;
        let mut edges: Vec<_> = (self.graph.edge_references())
            .filter(|edge| is_shown(edge.source()) && !matches!(edge.weight(), Edge::ExportedBy))
            .map(|edge| (edge.source(), edge.target(), matches!(edge.weight(), Edge::Exports)))
            .collect();
        edges.sort();
        edges.dedup();
        let mut nodes: Vec<_> = self.graph.node_indices().filter(|&node| is_shown(node)).collect();
        nodes.extend(edges.iter().map(|&(_, target, _)| target));
        nodes.sort();
        nodes.dedup();

        let mut dot = String::from("digraph program {\n");
        for node in nodes {
            let shape = if self.graph[node].kind == UnitKind::Module { "box" } else { "ellipse" };
            let color = if self.graph[node].is_library { ", color=gray" } else { "" };
            let _ = writeln!(dot, "  {} [shape={shape}{color}];", self.label(node));
        }
        for (source, target, is_export) in edges {
            let style = if is_export { " [style=dashed, label=exports]" } else { "" };
            let _ = writeln!(dot, "  {} -> {}{style};", self.label(source), self.label(target));
        }
        dot + "}\n"
    }

    fn label(&self, node: NodeIndex) -> String {
        let Node { symbol, kind, .. } = &self.graph[node];
        format!("\"{symbol}.{}\"", if *kind == UnitKind::Module { "m3" } else { "i3" })
    }
}

/// A depth-first search that follows edges in the order in which they were added.
fn post_order<G>(graph: G, roots: impl Iterator<Item = NodeIndex>) -> Vec<NodeIndex>
where
    G: IntoNeighbors<NodeId = NodeIndex> + Visitable,
{
    let (mut search, mut order) = (DfsPostOrder::empty(graph), Vec::new());
    for root in roots {
        search.move_to(root);
        order.extend(std::iter::from_fn(|| search.next(graph)));
    }
    order
}

fn missing_interface(catalog: &Catalog, name: Ident, is_exported: bool) -> Diagnostic {
    let mut error = Diagnostic::error(name.span, ProgramError::MissingInterface(name.name));
    let Ident { name: text, .. } = name;
    error.help(if catalog.has_generic_interface(name) {
        format!("`{text}` is generic, so import an instance of it: `INTERFACE My{text} = {text}(...) END My{text}.`")
    } else if is_exported {
        format!("write the interface in `{text}.i3`, or make this the main module with `EXPORTS Main`")
    } else {
        format!("it belongs in a file named `{text}.i3`")
    });
    error
}

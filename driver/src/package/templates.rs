//! The calls that write units: instances of generics, and bundles of resources.

use std::fmt::Write;
use std::rc::Rc;

use super::Unit;
use super::calls::{Context, Procedure, procedure};
use super::declarations::is_hidden;
use crate::failure::IoContext;
use crate::files::{self, Mode};
use crate::quake::{Host, Result, Value};

pub const ALL: &[Procedure] = &[
    procedure("build_generic_intf", 4, |it| generic(it, "INTERFACE", is_hidden(&it.call.arguments[3]))),
    procedure("build_generic_impl", 3, |it| generic(it, "MODULE", true)),
    procedure("table Table", 3, |it| {
        instances(it, &["INTERFACE $1Tbl = Table($2, $3)", "MODULE $1Tbl = Table($2, $3)"])
    }),
    procedure("sorted_table Sorted_table", 3, |it| {
        let interface = "INTERFACE Sorted$1Tbl = SortedTable($2, $1Tbl)";
        instances(it, &[interface, "MODULE Sorted$1Tbl = SortedTable($2, $3, $1Tbl)"])
    }),
    procedure("list List", 2, |it| instances(it, &["INTERFACE $1List = List($2)", "MODULE $1List = List($2)"])),
    procedure("list_sort List_sort", 2, |it| {
        instances(it, &["INTERFACE $1ListSort = ListSort($2, $1List)", "MODULE $1ListSort = ListSort($2)"])
    }),
    procedure("array_sort Array_sort", 2, |it| {
        instances(it, &["INTERFACE $1ArraySort = ArraySort($2)", "MODULE $1ArraySort = ArraySort($2)"])
    }),
    procedure("sequence Sequence", 2, |it| {
        let representation = "INTERFACE $1SeqRep = SequenceRep($2, $1Seq)";
        instances(
            it,
            &["INTERFACE $1Seq = Sequence($2)", representation, "MODULE $1Seq = Sequence($2, $1Seq, $1SeqRep)"],
        )
    }),
    procedure("pqueue Pqueue", 2, |it| {
        let representation = "INTERFACE $1PQRep = PQueueRep($1PQ)";
        instances(it, &["INTERFACE $1PQ = PQueue($2)", representation, "MODULE $1PQ = PQueue($2, $1PQ, $1PQRep)"])
    }),
    procedure("mkSet MkSet", 2, |it| instances(it, &["INTERFACE $1Set = Set($2)", "MODULE $1Set = Set($2)"])),
    procedure("mkSetDef MkSetDef", 2, |it| {
        instances(it, &["INTERFACE $1SetDef = SetDef($1Set)", "MODULE $1SetDef = SetDef($2, $1Set, $1RefTbl)"])
    }),
    procedure("mkSetList MkSetList", 2, |it| {
        instances(it, &["INTERFACE $1SetList = SetList($1Set)", "MODULE $1SetList = SetList($2, $1Set, $1List)"])
    }),
    procedure("resource", 1, |it| {
        it.evaluation.resources.borrow_mut().push((it.text(0), it.source("")));
        Ok(())
    }),
    procedure("derived_resource", 1, |it| {
        it.evaluation.resources.borrow_mut().push((it.text(0), it.derived("")));
        Ok(())
    }),
    procedure("resource_named", 2, |it| {
        it.evaluation.resources.borrow_mut().push((it.text(0), it.machine.source_path(&it.text(1))));
        Ok(())
    }),
    procedure("bundle Bundle", 1, bundle),
];

/// The arguments are the instance, the generic and its actuals.
fn generic(it: &Context, keyword: &str, is_hidden: bool) -> Result<()> {
    let actuals = it.call.arguments[2].texts().join(", ");
    instance(it, &format!("{keyword} {} = {}({actuals})", it.text(0), it.text(1)), is_hidden)
}

/// In each heading, `$1` stands for the call's first argument, and so on.
fn instances(it: &Context, headings: &[&str]) -> Result<()> {
    let fill =
        |heading: String, (number, argument): (usize, &Value)| heading.replace(&format!("${number}"), &argument.text());
    let filled = headings.iter().map(|&heading| (1..).zip(&it.call.arguments).fold(heading.to_owned(), fill));
    filled.into_iter().try_for_each(|heading| instance(it, &heading, !it.is_capitalized()))
}

fn instance(it: &Context, heading: &str, is_hidden: bool) -> Result<()> {
    let name = heading.split(' ').nth(1).unwrap_or_default();
    let extension = if heading.starts_with("MODULE") { "m3" } else { "i3" };
    generate(it, &format!("{name}.{extension}"), &format!("{heading} END {name}.\n"), is_hidden)
}

fn bundle(it: &mut Context) -> Result<()> {
    let (name, mut elements) = (it.text(0), Vec::new());
    let resources: indexmap::IndexMap<Rc<str>, _> = it.evaluation.resources.take().into_iter().collect();
    for (resource, path) in resources {
        let contents = files::read_bounded(&path).doing("read the resource", &files::shown(&path))?;
        elements.push(format!("\n  BundleTable.Element{{{}, {}}}", literal(resource.as_bytes()), literal(&contents)));
    }
    let interface = format!("INTERFACE {name};\nIMPORT Bundle;\nPROCEDURE Get (): Bundle.T;\nEND {name}.\n");
    generate(it, &format!("{name}.i3"), &interface, !it.is_capitalized())?;
    let module = format!(
        "MODULE {name};\nIMPORT Bundle, BundleTable;\n\
         VAR bundle := BundleTable.New(ARRAY OF BundleTable.Element{{{}}});\n\
         PROCEDURE Get (): Bundle.T = BEGIN RETURN bundle END Get;\nBEGIN END {name}.\n",
        elements.join(",")
    );
    generate(it, &format!("{name}.m3"), &module, true)
}

fn literal(bytes: &[u8]) -> String {
    let mut literal = String::from('"');
    for &byte in bytes {
        let is_plain = (b' '..=b'~').contains(&byte) && !b"\"'\\".contains(&byte);
        let _ = if is_plain { literal.write_char(byte.into()) } else { write!(literal, "\\{byte:03o}") };
    }
    literal + "\""
}

fn generate(it: &Context, file_name: &str, text: &str, is_hidden: bool) -> Result<()> {
    let (path, contents) = (it.in_build_folder(file_name), format!("(* Generated by m3. *)\n{text}").into_bytes());
    it.evaluation.will_change(&path)?;
    // The file is for people and other tools. The build uses the copy in memory, so a read-only package works too.
    let _ = files::update(&path, &contents, Mode::Data);
    it.evaluation.package().units.insert(path, Unit { is_hidden, contents: Some(contents) });
    Ok(())
}

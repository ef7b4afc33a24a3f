//! Paths as texts. These are the operations of the library's `Pathname`, which keep `.` and empty arcs.

use super::{Builtin, fixed};
use crate::{Fault, Result, Value};

pub const ALL: &[Builtin] = &[
    fixed("pn_valid", 1, |_, call| Ok((!call.text(0).contains('\0')).into())),
    fixed("pn_absolute", 1, |_, call| Ok(call.text(0).starts_with('/').into())),
    fixed("pn_compose", 1, |_, call| {
        let words = call.words();
        Ok(words.split_first().map(|(root, arcs)| format!("{root}{}", arcs.join("/"))).unwrap_or_default().into())
    }),
    fixed("pn_decompose", 1, |_, call| {
        let path = call.text(0);
        let (root, arcs) = path.split_at(path.starts_with('/').into());
        Ok(Value::array([root].into_iter().chain(arcs.split('/').filter(|_| !arcs.is_empty()))))
    }),
    fixed("pn_prefix", 1, |_, call| {
        let path = call.text(0);
        Ok(path[..path.rfind('/').map_or(0, |slash| slash.max(1))].into())
    }),
    fixed("pn_last", 1, |_, call| Ok(last(&call.text(0)).into())),
    fixed("pn_base", 1, |_, call| Ok(split_extension(&call.text(0)).0.into())),
    fixed("pn_lastbase", 1, |_, call| Ok(split_extension(last(&call.text(0))).0.into())),
    fixed("pn_lastext", 1, |_, call| Ok(split_extension(&call.text(0)).1.into())),
    fixed("pn_join", 2, |_, call| Ok(join(&call.text(0), &call.text(1))?.into())),
    fixed("pn_join2", 3, |_, call| Ok(format!("{}.{}", join(&call.text(0), &call.text(1))?, call.text(2)).into())),
    fixed("pn_replace_ext", 2, |_, call| Ok(replace_extension(&call.text(0), &call.text(1)))),
    // The manual spells it this way.
    fixed("pn_replace_text", 2, |_, call| Ok(replace_extension(&call.text(0), &call.text(1)))),
    fixed("pn_current", 0, |_, _| Ok(".".into())),
    fixed("pn_parent", 0, |_, _| Ok("..".into())),
    fixed("normalize", 2, |_, call| {
        let path = call.text(1);
        Ok(match std::path::Path::new(&*path).strip_prefix(&*call.text(0)) {
            Ok(rest) if rest.as_os_str().is_empty() => ".".into(),
            Ok(rest) => rest.to_owned().into(),
            Err(_) => path.into(),
        })
    }),
];

fn last(path: &str) -> &str {
    path.rsplit('/').next().unwrap_or(path)
}

fn split_extension(path: &str) -> (&str, &str) {
    path.rsplit_once('.')
        .filter(|_| !path.ends_with('.') && last(path).trim_start_matches('.').contains('.'))
        .unwrap_or((path, ""))
}

fn replace_extension(path: &str, extension: &str) -> Value {
    format!("{}.{extension}", split_extension(path).0).into()
}

fn join(folder: &str, rest: &str) -> Result<String> {
    if rest.starts_with('/') {
        return Err(Fault::BadCall(format!("`{rest}` is absolute, so it cannot follow another path")).into());
    }
    Ok(if folder.is_empty() || folder.ends_with('/') { format!("{folder}{rest}") } else { format!("{folder}/{rest}") })
}

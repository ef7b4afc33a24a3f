//! Files and folders. Relative paths start from the machine's working folder.

use std::mem;
use std::path::{Path, PathBuf};

use super::{Builtin, Call, fixed};
use crate::{Access, Change, EntryKind, Fault, Machine, Result, Value};

pub const ALL: &[Builtin] = &[
    fixed("stale", 2, stale),
    fixed("fs_exists", 1, |machine, call| Ok(kind(machine, call).is_some().into())),
    fixed("fs_isdir", 1, |machine, call| Ok((kind(machine, call) == Some(EntryKind::Folder)).into())),
    fixed("fs_isfile", 1, |machine, call| Ok((kind(machine, call) == Some(EntryKind::File)).into())),
    fixed("fs_readable", 1, |machine, call| permits(machine, call, Access::Read)),
    fixed("fs_writable", 1, |machine, call| permits(machine, call, Access::Write)),
    fixed("fs_executable", 1, |machine, call| permits(machine, call, Access::Execute)),
    fixed("fs_lsdirs", 2, |machine, call| list(machine, call, EntryKind::Folder)),
    fixed("fs_lsfiles", 2, |machine, call| list(machine, call, EntryKind::File)),
    fixed("fs_contents", 1, |machine, call| {
        Ok((*String::from_utf8_lossy(&machine.system.read(&path(machine, call))?)).into())
    }),
    fixed("fs_putfile", 2, |machine, call| {
        machine.write_file(&path(machine, call), call.text(1).as_bytes()).map(Into::into)
    }),
    fixed("fs_cp", 2, |machine, call| copy(machine, call, |_, _| true)),
    fixed("cp_if", 2, |machine, call| {
        copy(machine, call, |new, old| machine.system.read(old).ok().as_deref() != Some(new))
    }),
    fixed("fs_touch", 1, |machine, call| match kind(machine, call) {
        Some(_) => machine.change(&path(machine, call), Change::Touch).map(Into::into),
        None => machine.write_file(&path(machine, call), b"").map(Into::into),
    }),
    fixed("fs_mkdir", 1, |machine, call| machine.change(&path(machine, call), Change::CreateFolder).map(Into::into)),
    fixed("fs_rmfile", 1, |machine, call| remove(machine, call, Change::RemoveFile)),
    fixed("fs_rmdir", 1, |machine, call| remove(machine, call, Change::RemoveEmptyFolder)),
    fixed("fs_rmrec", 1, |machine, call| remove(machine, call, Change::RemoveTree)),
    fixed("unlink_file", 1, |machine, call| {
        let path = path(machine, call);
        machine.host.will_change(&path)?;
        Ok(machine.system.change(&path, Change::RemoveFile).is_ok().into())
    }),
    fixed("getwd", 0, |machine, _| Ok(machine.folder.clone().into())),
    fixed("cd", 1, |machine, call| enter(machine, call).map(|_| ().into())),
    fixed("pushd", 1, |machine, call| {
        let left = enter(machine, call)?;
        machine.saved_folders.push(left);
        Ok(().into())
    }),
    fixed("popd", 0, |machine, _| {
        machine.folder = machine.saved_folders.pop().ok_or(Fault::BadCall("no `pushd` matches this `popd`".into()))?;
        Ok(().into())
    }),
];

fn path(machine: &Machine, call: &Call) -> PathBuf {
    machine.path(&call.text(0))
}

fn kind(machine: &Machine, call: &Call) -> Option<EntryKind> {
    machine.kind_of(&path(machine, call))
}

fn stale(machine: &mut Machine, call: &Call) -> Result<Value> {
    let target = path(machine, call);
    let sources: Vec<_> = call.arguments[1].texts().iter().map(|source| machine.path(source)).collect();
    let is_distrusted = machine.host.distrusts(&target, &sources)?;
    let date = |path: &PathBuf| machine.system.status(path)?.modified;
    let is_fresh =
        date(&target).is_some_and(|made| sources.iter().all(|source| date(source).is_some_and(|at| at <= made)));
    Ok((is_distrusted || !is_fresh).into())
}

fn permits(machine: &Machine, call: &Call, access: Access) -> Result<Value> {
    Ok(machine.system.permits(&path(machine, call), access).into())
}

fn list(machine: &Machine, call: &Call, wanted: EntryKind) -> Result<Value> {
    let prefix = PathBuf::from(if call.arguments[1].is_true() { "".into() } else { call.text(0).to_string() });
    let mut paths = machine.system.list(&path(machine, call))?;
    paths.retain(|path| machine.kind_of(path) == Some(wanted));
    Ok(Value::array(paths.iter().filter_map(|path| Some(prefix.join(path.file_name()?)))))
}

fn copy(machine: &Machine, call: &Call, is_needed: impl Fn(&[u8], &Path) -> bool) -> Result<Value> {
    let (from, mut to) = (path(machine, call), machine.path(&call.text(1)));
    if machine.kind_of(&to) == Some(EntryKind::Folder) {
        to.extend(from.file_name());
    }
    let contents = machine.system.read(&from)?;
    if is_needed(&contents, &to) {
        machine.change(&to, Change::Write { contents: &contents, like: &from })?;
    }
    Ok(().into())
}

/// It is no error if there is nothing to remove.
fn remove(machine: &Machine, call: &Call, removal: Change) -> Result<Value> {
    let path = path(machine, call);
    // An unset variable leaves an empty name, which would mean the working folder.
    let exists = !call.text(0).is_empty() && machine.system.has_entry(&path);
    if exists { machine.change(&path, removal).map(Into::into) } else { Ok(().into()) }
}

/// Gives the folder that was left.
fn enter(machine: &mut Machine, call: &Call) -> Result<PathBuf> {
    let folder = path(machine, call);
    machine.system.check_folder(&folder)?;
    Ok(mem::replace(&mut machine.folder, folder))
}

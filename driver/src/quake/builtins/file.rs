//! Files and folders. Relative paths start from the machine's working folder.

use std::path::{Path, PathBuf};
use std::time::SystemTime;
use std::{fs, io, mem};

use rustix::fs::Access;

use super::{Builtin, Call, fixed};
use crate::failure::IoContext;
use crate::files::{self, Mode};
use crate::quake::{Fault, Machine, Result, Value};

pub const ALL: &[Builtin] = &[
    fixed("stale", 2, stale),
    fixed("fs_exists", 1, |machine, call| Ok(path(machine, call).exists().into())),
    fixed("fs_isdir", 1, |machine, call| Ok(path(machine, call).is_dir().into())),
    fixed("fs_isfile", 1, |machine, call| Ok(path(machine, call).is_file().into())),
    fixed("fs_readable", 1, |machine, call| permits(machine, call, Access::READ_OK)),
    fixed("fs_writable", 1, |machine, call| permits(machine, call, Access::WRITE_OK)),
    fixed("fs_executable", 1, |machine, call| permits(machine, call, Access::EXEC_OK)),
    fixed("fs_lsdirs", 2, |machine, call| list(machine, call, Path::is_dir)),
    fixed("fs_lsfiles", 2, |machine, call| list(machine, call, Path::is_file)),
    fixed("fs_contents", 1, |machine, call| Ok((*String::from_utf8_lossy(&read(&path(machine, call))?)).into())),
    fixed("fs_putfile", 2, |machine, call| {
        let path = path(machine, call);
        machine.write_file(&path, call.text(1).as_bytes(), Mode::of(&path)).map(Into::into)
    }),
    fixed("fs_cp", 2, |machine, call| copy(machine, call, |_, _| true)),
    fixed("cp_if", 2, |machine, call| copy(machine, call, |new, old| fs::read(old).ok().as_deref() != Some(new))),
    fixed("fs_touch", 1, |machine, call| match path(machine, call) {
        path if path.exists() => {
            change(machine, &path, "touch", |path| fs::File::open(path)?.set_modified(SystemTime::now()))
        }
        path => machine.write_file(&path, b"", Mode::Data).map(Into::into),
    }),
    fixed("fs_mkdir", 1, |machine, call| {
        change(machine, &path(machine, call), "create", |path| fs::create_dir_all(path))
    }),
    fixed("fs_rmfile", 1, |machine, call| remove(machine, call, |path| fs::remove_file(path))),
    fixed("fs_rmdir", 1, |machine, call| remove(machine, call, |path| fs::remove_dir(path))),
    fixed("fs_rmrec", 1, |machine, call| {
        remove(machine, call, |path| if path.is_dir() { fs::remove_dir_all(path) } else { fs::remove_file(path) })
    }),
    fixed("unlink_file", 1, |machine, call| {
        let path = path(machine, call);
        machine.host.will_change(&path)?;
        Ok(fs::remove_file(path).is_ok().into())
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

fn read(path: &Path) -> Result<Vec<u8>> {
    Ok(files::read_bounded(path).doing("read", &files::shown(path))?)
}

fn stale(machine: &mut Machine, call: &Call) -> Result<Value> {
    let target = path(machine, call);
    let sources: Vec<_> = call.arguments[1].texts().iter().map(|source| machine.path(source)).collect();
    let is_distrusted = machine.host.distrusts(&target, &sources)?;
    let date = |path: &PathBuf| fs::metadata(path).and_then(|file| file.modified()).ok();
    let is_fresh =
        date(&target).is_some_and(|made| sources.iter().all(|source| date(source).is_some_and(|at| at <= made)));
    Ok((is_distrusted || !is_fresh).into())
}

fn permits(machine: &Machine, call: &Call, access: Access) -> Result<Value> {
    Ok(rustix::fs::access(path(machine, call), access).is_ok().into())
}

fn list(machine: &Machine, call: &Call, is_wanted: fn(&Path) -> bool) -> Result<Value> {
    let folder = path(machine, call);
    let prefix = PathBuf::from(if call.arguments[1].is_true() { "".into() } else { call.text(0).to_string() });
    let paths = files::list(&folder).doing("read the folder", &files::shown(&folder))?;
    Ok(Value::array(
        paths.iter().filter(|path| is_wanted(path)).filter_map(|path| Some(prefix.join(path.file_name()?))),
    ))
}

fn copy(machine: &Machine, call: &Call, is_needed: fn(&[u8], &Path) -> bool) -> Result<Value> {
    let (from, mut to) = (path(machine, call), machine.path(&call.text(1)));
    if to.is_dir() {
        to.extend(from.file_name());
    }
    let contents = read(&from)?;
    if is_needed(&contents, &to) {
        machine.write_file(&to, &contents, Mode::of(&from))?;
    }
    Ok(().into())
}

fn change(machine: &Machine, path: &Path, action: &'static str, act: fn(&Path) -> io::Result<()>) -> Result<Value> {
    machine.host.will_change(path)?;
    Ok(act(path).doing(action, &files::shown(path))?.into())
}

/// It is no error if there is nothing to remove.
fn remove(machine: &Machine, call: &Call, act: fn(&Path) -> io::Result<()>) -> Result<Value> {
    let path = path(machine, call);
    // An unset variable leaves an empty name, which would mean the working folder.
    let exists = !call.text(0).is_empty() && path.symlink_metadata().is_ok();
    if exists { change(machine, &path, "remove", act) } else { Ok(().into()) }
}

/// Gives the folder that was left.
fn enter(machine: &mut Machine, call: &Call) -> Result<PathBuf> {
    let folder = path(machine, call);
    fs::read_dir(&folder).doing("enter", &files::shown(&folder))?;
    Ok(mem::replace(&mut machine.folder, folder))
}

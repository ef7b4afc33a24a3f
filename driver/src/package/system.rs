//! The files and processes of this computer, for quake.

use std::io::{Read, Seek, Write};
use std::os::unix::process::ExitStatusExt;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::SystemTime;
use std::{env, fs};

use m3_quake::{Access, Change, EntryKind, Fault, Result, Status, Stop, Streams, System};

use crate::failure::{Failure, IoContext};
use crate::files::{self, Mode};

pub struct RealSystem;

impl System for RealSystem {
    fn status(&self, path: &Path) -> Option<Status> {
        let metadata = fs::metadata(path).ok()?;
        let kind = match metadata.file_type() {
            kind if kind.is_file() => EntryKind::File,
            kind if kind.is_dir() => EntryKind::Folder,
            _ => EntryKind::Other,
        };
        Some(Status { kind, modified: metadata.modified().ok() })
    }

    fn has_entry(&self, path: &Path) -> bool {
        path.symlink_metadata().is_ok()
    }

    fn permits(&self, path: &Path, access: Access) -> bool {
        let access = match access {
            Access::Read => rustix::fs::Access::READ_OK,
            Access::Write => rustix::fs::Access::WRITE_OK,
            Access::Execute => rustix::fs::Access::EXEC_OK,
        };
        rustix::fs::access(path, access).is_ok()
    }

    fn check_folder(&self, folder: &Path) -> Result<()> {
        Ok(fs::read_dir(folder).map(drop).doing("enter", &files::shown(folder))?)
    }

    fn list(&self, folder: &Path) -> Result<Vec<PathBuf>> {
        Ok(files::list(folder).doing("read the folder", &files::shown(folder))?)
    }

    fn read(&self, path: &Path) -> Result<Vec<u8>> {
        Ok(files::read_bounded(path).doing("read", &files::shown(path))?)
    }

    fn read_script(&self, path: &Path) -> Result<Vec<u8>> {
        Ok(files::read_source(path).doing("read", &files::shown(path))?)
    }

    fn change(&self, path: &Path, change: Change) -> Result<()> {
        let (action, outcome) = match change {
            Change::Write { contents, like } => ("write", files::replace(path, contents, Mode::of(like))),
            Change::Touch => ("touch", fs::File::open(path).and_then(|file| file.set_modified(SystemTime::now()))),
            Change::CreateFolder => ("create", fs::create_dir_all(path)),
            Change::RemoveEmptyFolder => ("remove", fs::remove_dir(path)),
            Change::RemoveTree if path.is_dir() => ("remove", fs::remove_dir_all(path)),
            Change::RemoveFile | Change::RemoveTree => ("remove", fs::remove_file(path)),
        };
        Ok(outcome.doing(action, &files::shown(path))?)
    }

    fn run(&self, mut command: Command, streams: Streams) -> Result<i64> {
        let folder = &env::temp_dir();
        let scratch_file = || tempfile::tempfile().doing("write in", folder);
        match streams {
            Streams::Inherited => wait_for(&mut command),
            Streams::Input(text) => {
                let mut file = scratch_file()?;
                file.write_all(text.as_bytes()).and_then(|()| file.rewind()).doing("write in", folder)?;
                wait_for(command.stdin(file))
            }
            Streams::Output(output) => {
                let mut file = scratch_file()?;
                let handle = || file.try_clone().doing("write in", folder);
                let status = wait_for(command.stdout(handle()?).stderr(handle()?))?;
                file.rewind().and_then(|()| file.read_to_end(output)).doing("read in", folder)?;
                Ok(status)
            }
        }
    }

    fn print_error(&self, text: &str) {
        eprint!("{text}");
    }

    fn shown(&self, path: &Path) -> String {
        files::shown(path).display().to_string()
    }
}

fn wait_for(command: &mut Command) -> Result<i64> {
    let status = command.status().doing("run", Path::new(command.get_program()))?;
    Ok(status.code().or(status.signal().map(|signal| 128 + signal)).unwrap_or(1).into())
}

impl From<Failure> for Stop {
    fn from(failure: Failure) -> Self {
        match failure {
            Failure::Blocked(package) => Self::Blocked(package),
            _ => Fault::File(failure.to_string()).into(),
        }
    }
}

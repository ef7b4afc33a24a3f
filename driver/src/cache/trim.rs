//! Keeping the cache below its limit.
//!
//! Measuring the whole cache is too slow to do in each build. So writers keep a tally, a file that grows by one byte
//! for each block that they are about to write. When it stands for an eighth of the limit, the cache is cut down to
//! three quarters.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::PathBuf;

use walkdir::WalkDir;

use super::Cache;

const BLOCK: u64 = 4096;

impl Cache {
    pub(super) fn make_room(&self, bytes: usize) {
        // If this fails, then so will the write that follows.
        let _ = self.count(bytes as u64);
    }

    pub(super) fn tally(&self) -> PathBuf {
        self.folder.join("tally")
    }

    fn count(&self, bytes: u64) -> io::Result<()> {
        self.remove_obstacles(&self.tally());
        fs::create_dir_all(&self.folder)?;
        let mut tally = File::options().create(true).append(true).open(self.tally())?;
        if (tally.metadata()?.len() * BLOCK + bytes) > self.limit / 8 && tally.try_lock().is_ok() {
            self.trim();
            tally.set_len(0)?;
        }
        tally.write_all(&vec![b'.'; bytes.div_ceil(BLOCK) as usize])
    }

    fn trim(&self) {
        let entries = WalkDir::new(&self.folder).min_depth(2).into_iter().filter_map(|entry| {
            let entry = entry.ok()?;
            let metadata = entry.metadata().ok().filter(|metadata| metadata.is_file())?;
            Some((metadata.modified().ok()?, metadata.len().next_multiple_of(BLOCK), entry))
        });
        let mut entries: Vec<_> = entries.collect();
        entries.sort_by_key(|&(used, ..)| std::cmp::Reverse(used));
        let mut kept = 0;
        for (_, size, entry) in entries {
            kept += size;
            if kept > self.limit / 4 * 3 && fs::remove_file(entry.path()).is_ok() && entry.depth() > 2 {
                // A program has a folder to itself.
                let _ = entry.path().parent().map(fs::remove_dir);
            }
        }
    }
}

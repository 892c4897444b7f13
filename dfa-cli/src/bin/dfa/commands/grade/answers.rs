//! Finds the answers under the paths given.

use std::path::{Path, PathBuf};
use std::{fs, io};

use super::report;
use crate::output;

pub(super) struct Found {
    pub(super) path: PathBuf,
    /// Why it is not to be opened.
    pub(super) fault: Option<String>,
}

/// Every answer once, in order of path.
pub(super) fn find(paths: &[PathBuf]) -> Vec<Found> {
    let mut found = Vec::new();
    let mut pending: Vec<_> = paths.iter().map(|path| (path.clone(), true)).collect();
    while let Some((path, named)) = pending.pop() {
        let fault = match fs::metadata(&path) {
            Ok(kind) if kind.is_file() => None,
            // A link that was handed in could lead round in a circle, or anywhere on the disk.
            Ok(kind) if kind.is_dir() && !named && path.is_symlink() => {
                Some("this is a link to a folder; name it on the command line to search it".into())
            }
            Ok(kind) if kind.is_dir() => match entries(&path) {
                Ok(entries) => {
                    pending.extend(entries.into_iter().map(|entry| (entry, false)));
                    continue;
                }
                Err(error) => Some(error.to_string()),
            },
            // Reading a pipe or a device might never end.
            Ok(_) => Some("this is not an ordinary file".into()),
            Err(error) => Some(error.to_string()),
        };
        found.push(Found { path, fault });
    }
    found.sort_by(|a, b| a.path.as_os_str().cmp(b.path.as_os_str()));
    found.dedup_by(|a, b| a.path == b.path);
    found
}

/// What `folder` holds, without the likes of `.git` and `.DS_Store`.
fn entries(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut entries = Vec::new();
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        if entry.file_name().as_encoded_bytes().starts_with(b".") {
            output::note(&format!("{} is hidden, and not graded", report::path(&entry.path())));
        } else {
            entries.push(entry.path());
        }
    }
    Ok(entries)
}

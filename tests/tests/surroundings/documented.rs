//! What rustdoc shows of a call.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

const SOURCE: &str = r#"
    regex_macros::regex! {
        #[cfg_attr(all(), doc(hidden))]
        pub struct Hidden = "a", backend = "match";
        pub struct Shown = "a", backend = "match";
    }
    regex_macros::dfa! { #[doc(hidden)] pub struct HiddenAlone = "a", backend = "match"; }
"#;

#[test]
fn a_hidden_struct_hides_its_companions() {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("documented");
    fs::create_dir_all(&folder).unwrap();
    fs::write(folder.join("user.rs"), SOURCE).unwrap();
    let document = |macros: &PathBuf| {
        let mut rustdoc = Command::new("rustdoc");
        rustdoc.args(["user.rs", "--edition=2024", "--out-dir=.", "--extern"]);
        rustdoc.arg(format!("regex_macros={}", macros.display())).current_dir(&folder);
        rustdoc.status().unwrap().success()
    };

    // Builds of the macros lie beside this test. Take the newest that this compiler can load.
    let beside = fs::read_dir(env::current_exe().unwrap().parent().unwrap()).unwrap();
    let mut builds: Vec<PathBuf> = beside.map(|file| file.unwrap().path()).collect();
    builds.retain(|path| {
        let name = path.file_name().unwrap().to_string_lossy();
        name.contains("regex_macros-") && name.ends_with(env::consts::DLL_SUFFIX)
    });
    builds.sort_by_key(|path| path.metadata().unwrap().modified().unwrap());
    assert!(builds.iter().rev().any(document));

    let index = fs::read_to_string(folder.join("user/all.html")).unwrap();
    assert!(index.contains("ShownCaptures") && index.contains("ShownSplit"));
    assert!(!index.contains("Hidden"), "{index}");
}

//! Counts results, in the form that `run` adds up.

#[derive(Default)]
pub struct Tally {
    passed: usize,
    failed: usize,
}

impl Tally {
    pub fn record(&mut self, result: Result<(), String>) {
        match result {
            Ok(()) => self.passed += 1,
            Err(fault) => {
                println!("FAILED {fault}");
                self.failed += 1;
            }
        }
    }

    pub fn print(self, name: &str) {
        println!("{name}: {} passed, {} failed", self.passed, self.failed);
    }
}

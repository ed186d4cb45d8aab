//! The native `sassy` program: the machine's files, terminal and cores, given to the command.

mod batch;
mod machine;
mod watch;

use std::process::ExitCode;

use sassy::command::{self, Outcome};

fn main() -> ExitCode {
    match command::run(machine::Machine, std::env::args_os().skip(1)) {
        Outcome::Exit(status) => status.into(),
        Outcome::Watch(watched) => watch::run(watched),
        _ => ExitCode::FAILURE,
    }
}

//! The `sassy` command, for any [`Host`]. The native program and the npm package both run this.

mod arguments;
mod build;
mod console;
mod host;
mod issues;
mod job;
mod resolve;
mod watch;

use std::{ffi::OsString, path::Path};

use clap::Parser;
pub use console::printable_lines;
pub use host::{Host, Stream};
pub use job::{Job, Stage};
pub use watch::{TICK, Watch};

use self::{
    arguments::{Arguments, Command, Import},
    console::{Console, Ink, counted},
};
use crate::{
    diagnostic::{Diagnostic, Result, printable},
    source::Source,
};

/// What is left to do when [`run`] returns.
#[derive(Debug)]
#[non_exhaustive]
pub enum Outcome<H> {
    /// Exit with this status.
    Exit(u8),
    /// Keep this going.
    Watch(Watch<H>),
}

/// Runs the command with `arguments`, which leave out the program's name.
pub fn run<H: Host>(
    host: H,
    arguments: impl IntoIterator<Item = impl Into<OsString>>,
) -> Outcome<H> {
    let arguments = std::iter::once("sassy".into()).chain(arguments.into_iter().map(Into::into));
    let Arguments { command, nerd } = match Arguments::try_parse_from(arguments) {
        Ok(arguments) => arguments,
        Err(usage) => {
            let stream = if usage.use_stderr() { Stream::Stderr } else { Stream::Stdout };
            host.print(stream, &printable_lines(&usage.to_string()));
            return Outcome::Exit(usage.use_stderr().into());
        }
    };
    let console = Console::new(host, nerd);
    // Node compiles a function when it is first called, so those that `build` skips are not inlined.
    let result = match command {
        Command::Build(options) => match build::sources(&console, &options) {
            Ok(sources) if options.watch => {
                return Outcome::Watch(Watch::new(console, options, sources));
            }
            sources => sources.map(|sources| drop(build::run(&console, &options, sources, false))),
        },
        Command::Lint { file, strict } => issues::lint(&console, &file, strict),
        Command::Proof { file } => proof(&console, &file),
        Command::Resolve(arguments) => resolve::run(&console, &arguments),
        Command::Import(arguments) => import(&console, &arguments),
        Command::Audit(arguments) => issues::audit(&console, arguments),
    };
    result.unwrap_or_else(|error| console.error(error));
    Outcome::Exit(console.exit_status())
}

#[inline(never)]
fn proof<H: Host>(console: &Console<H>, file: &Path) -> Result<()> {
    let workspace = console.workspace();
    console
        .document(&Source::load_entry(&workspace, file)?.compose(&workspace)?.proof()?.to_yaml());
    Ok(())
}

#[inline(never)]
fn import<H: Host>(console: &Console<H>, Import { theme, output, force }: &Import) -> Result<()> {
    let workspace = console.workspace();
    let imported = crate::import::import(&workspace, theme)?;
    console.report(&imported.warnings);
    let Some(output) = output.as_ref().map(|output| workspace.resolve(output)) else {
        console.document(&imported.source);
        return Ok(());
    };
    let label = workspace.label(&output);
    if !force && console.host.stamp(&output).is_some() {
        return Err(Diagnostic::error(format!("`{label}` exists already"))
            .help("`--force` overwrites it")
            .into());
    }
    workspace.write(&output, &imported.source, true)?;
    let (status, colours) =
        (console.paint(Ink::Green, " written"), counted(imported.palette_size, "colour"));
    console.line(&format!("{status} {} (a palette of {colours})", printable(&label)));
    Ok(())
}

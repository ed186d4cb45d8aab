//! The command line.

use std::path::PathBuf;

use clap::{ArgGroup, Args, Parser, Subcommand};

use crate::{colour::Hex, number};

/// Compiles palettes, variables and colour functions to VS Code themes
#[derive(Parser)]
#[command(name = "sassy", bin_name = "sassy", version, propagate_version = true)]
#[command(mut_subcommands = |command| command.display_name("sassy"))]
pub(super) struct Arguments {
    #[command(subcommand)]
    pub(super) command: Command,
    /// Give more detail on errors
    #[arg(long, global = true, overrides_with = "nerd")]
    pub(super) nerd: bool,
}

#[derive(Subcommand)]
#[command(defer = true)]
pub(super) enum Command {
    /// Compile sources to <name>.color-theme.json
    Build(Build),
    /// Check a source's rules, selectors and variables
    Lint {
        /// The source
        file: PathBuf,
        /// Fail on warnings too
        #[arg(long)]
        strict: bool,
    },
    /// Print a source with its imports folded in
    Proof {
        /// The source
        file: PathBuf,
    },
    /// Explain where a colour came from
    Resolve(Resolve),
    /// Turn a compiled theme into a source with a named palette
    Import(Import),
    /// Find what VS Code would ignore, or a reader could not see
    Audit(Audit),
}

#[derive(Args, Clone, Debug)]
#[command(args_override_self = true)]
pub(super) struct Build {
    /// The sources
    #[arg(required = true, value_name = "FILE")]
    pub(super) files: Vec<PathBuf>,
    /// Write the themes here
    #[arg(short, long, value_name = "DIR", default_value = ".")]
    pub(super) output_dir: PathBuf,
    /// Print the themes, and write nothing
    #[arg(short = 'n', long)]
    pub(super) dry_run: bool,
    /// Print only errors and dry-run text
    #[arg(short, long)]
    pub(super) silent: bool,
    /// Rebuild when a file changes; r rebuilds, q quits
    #[arg(short, long)]
    pub(super) watch: bool,
    /// Write nothing, and fail if a theme file is missing or stale
    #[arg(long, conflicts_with_all = ["watch", "dry_run"])]
    pub(super) check: bool,
}

#[derive(Args)]
#[command(group = ArgGroup::new("query").required(true))]
pub(super) struct Resolve {
    /// The source
    pub(super) file: PathBuf,
    /// A workbench colour, a variable or palette.<name>
    #[arg(short, long, group = "query", value_name = "KEY")]
    pub(super) color: Option<String>,
    /// A TextMate scope
    #[arg(short, long = "tokenColor", group = "query", value_name = "SCOPE")]
    pub(super) token_color: Option<String>,
    /// A semantic selector
    #[arg(short, long = "semanticTokenColor", group = "query", value_name = "SCOPE")]
    pub(super) semantic_token_color: Option<String>,
    /// Show translucent swatches over this, not over black and white
    #[arg(long, value_name = "HEX", value_parser = hex)]
    pub(super) bg: Option<Hex>,
}

#[derive(Args)]
pub(super) struct Import {
    /// A theme in JSON, or a .tmTheme
    pub(super) theme: PathBuf,
    /// Write the source here, not to stdout
    #[arg(short, long, value_name = "FILE")]
    pub(super) output: Option<PathBuf>,
    /// Overwrite that file if it exists
    #[arg(long)]
    pub(super) force: bool,
}

#[derive(Args)]
#[command(override_usage = "sassy audit [OPTIONS] <FILE>...")]
pub(super) struct Audit {
    /// Sources or compiled themes
    #[arg(value_name = "FILE", required_unless_present = "allow")]
    pub(super) files: Vec<PathBuf>,
    /// Report text under this WCAG 2 ratio, such as 4.5
    #[arg(long, value_name = "RATIO", value_parser = ratio)]
    pub(super) contrast: Option<f64>,
    /// Pass over the ids and scopes that start with these
    #[arg(long, value_name = "PREFIX", num_args = 1.., value_delimiter = ',')]
    pub(super) allow: Vec<String>,
    /// Fail on warnings too
    #[arg(long)]
    pub(super) strict: bool,
    /// Print the issues as JSON
    #[arg(long)]
    pub(super) json: bool,
}

fn hex(text: &str) -> Result<Hex, &'static str> {
    Hex::from_digits(text.strip_prefix('#').unwrap_or(text))
        .ok_or("it is not a hex colour, such as 1e1e1e")
}

fn ratio(text: &str) -> Result<f64, &'static str> {
    let ratio = number::decimal(text.strip_suffix(":1").unwrap_or(text));
    ratio
        .filter(|ratio| (1.0..=21.0).contains(ratio))
        .ok_or("a contrast ratio is a number from 1 to 21")
}

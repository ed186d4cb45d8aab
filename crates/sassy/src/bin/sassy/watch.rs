//! Feeds a watch its ticks and keys, until a key or a signal ends it.

use std::{
    io::{self, IsTerminal, Read},
    process::ExitCode,
    sync::{
        Arc,
        atomic::{AtomicBool, Ordering},
        mpsc::{self, Sender},
    },
    thread,
};

use crossterm::terminal::{disable_raw_mode, enable_raw_mode};
use sassy::command::{TICK, Watch};
use signal_hook::consts::{SIGINT, SIGTERM};

use crate::machine::Machine;

/// Restores the terminal, even after a panic.
struct RawTerminal;

impl Drop for RawTerminal {
    fn drop(&mut self) {
        let _ = disable_raw_mode();
    }
}

pub(crate) fn run(mut watch: Watch<Machine>) -> ExitCode {
    let is_ended = Arc::new(AtomicBool::new(false));
    #[cfg(unix)]
    let signals = [SIGINT, SIGTERM, signal_hook::consts::SIGHUP];
    #[cfg(not(unix))]
    let signals = [SIGINT, SIGTERM];
    for signal in signals {
        signal_hook::flag::register(signal, is_ended.clone()).expect("these signals can be caught");
    }
    let _raw = (io::stdin().is_terminal() && enable_raw_mode().is_ok()).then(|| RawTerminal);

    // This sender stays, so that the end of the input does not end the waiting.
    let (sender, keys) = mpsc::channel();
    let reader = sender.clone();
    thread::spawn(move || read_keys(&reader));

    watch.start();
    while !is_ended.load(Ordering::Relaxed)
        && watch.keys(&keys.recv_timeout(TICK).unwrap_or_default())
    {
        watch.tick();
    }
    watch.finish();
    ExitCode::SUCCESS
}

fn read_keys(sender: &Sender<Vec<u8>>) {
    let mut typed = [0; 64];
    while let Ok(count @ 1..) = io::stdin().read(&mut typed)
        && sender.send(typed[..count].to_vec()).is_ok()
    {}
}

//! The watch's timing, on a fake clock.

use std::{
    cell::Cell,
    io,
    path::{Path, PathBuf},
    time::Duration,
};

use sassy::{
    Files, Memory,
    command::{Host, Outcome, Stream, run},
};

#[derive(Default)]
struct World {
    files: Memory,
    ms: Cell<u64>,
    writes: Cell<usize>,
}

impl Files for &World {
    fn read(&self, path: &Path, limit: usize) -> io::Result<Vec<u8>> {
        self.files.read(path, limit)
    }

    fn write(&self, path: &Path, bytes: &[u8]) -> io::Result<()> {
        self.writes.set(self.writes.get() + 1);
        self.files.write(path, bytes)
    }
}

impl Host for &World {
    fn directory(&self) -> PathBuf {
        PathBuf::new()
    }

    fn variable(&self, _: &str) -> Option<String> {
        None
    }

    fn is_terminal(&self, _: Stream) -> bool {
        false
    }

    fn print(&self, _: Stream, _: &str) -> bool {
        true
    }

    fn now(&self) -> Duration {
        Duration::from_millis(self.ms.get())
    }

    fn stamp(&self, path: &Path) -> Option<String> {
        String::from_utf8(self.read(path, usize::MAX).ok()?).ok()
    }
}

#[test]
fn a_burst_of_saves_gives_one_build_100_ms_after_the_last() {
    let world = &World::default();
    let save = |n: u64| {
        world.files.write("a.yaml".as_ref(), format!("config: {{name: {n}}}").as_bytes()).unwrap()
    };
    save(0);
    let Outcome::Watch(mut watch) = run(world, ["build", "-w", "a.yaml"]) else {
        panic!("it should watch")
    };
    watch.start();
    let writes = [50, 100, 150, 200, 249, 250, 300, 1000].map(|ms| {
        world.ms.set(ms);
        if ms <= 150 {
            save(ms);
        }
        watch.tick();
        world.writes.get()
    });
    assert_eq!(writes, [1, 1, 1, 1, 1, 2, 2, 2]);
}

//! Another party's server, which a test starts on loopback.

use std::{
    net::TcpStream,
    process::{Child, Command},
    time::Duration,
};

pub struct Daemon(Child);

impl Daemon {
    /// Starts the command, and waits until it listens on this port of 127.0.0.1.
    pub fn start(command: &mut Command, port: u16) -> Self {
        let mut daemon = Self(command.spawn().unwrap());
        for _ in 0..300 {
            assert!(daemon.0.try_wait().unwrap().is_none(), "{command:?} has ended");
            if TcpStream::connect(("127.0.0.1", port)).is_ok() {
                return daemon;
            }
            std::thread::sleep(Duration::from_millis(50));
        }
        panic!("{command:?} does not listen");
    }
}

impl Drop for Daemon {
    fn drop(&mut self) {
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

pub fn free_port() -> u16 {
    std::net::TcpListener::bind("127.0.0.1:0").unwrap().local_addr().unwrap().port()
}

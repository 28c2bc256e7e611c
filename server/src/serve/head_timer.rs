//! The time limit on a request's headers.
//!
//! hyper has one limit for the headers and for the idle time before them. An idle connection must
//! outlast a load balancer's 60 seconds, and dripping headers must not.

use std::{
    io,
    pin::Pin,
    sync::{
        Arc,
        atomic::{AtomicU64, Ordering::Relaxed},
    },
    task::{Context, Poll},
    time::Duration,
};

use tokio::{
    io::{AsyncRead, AsyncWrite, ReadBuf},
    time::{Instant, Sleep, sleep_until},
};

const HEAD_TIME: Duration = Duration::from_secs(30);

/// A count of each start and each end of a connection's requests, which is odd while one is being answered.
#[derive(Clone, Default)]
pub(super) struct Progress(Arc<AtomicU64>);

/// A socket whose reads fail once a head has been on its way for too long.
pub(super) struct HeadTimer<S> {
    socket: S,
    progress: Progress,
    /// The progress at which the present head began, and when its time is up.
    head: Option<(u64, Instant)>,
    /// The timer, which is made only when a head has to be waited for.
    alarm: Option<Pin<Box<Sleep>>>,
}

impl Progress {
    pub(super) fn advance(&self) {
        self.0.fetch_add(1, Relaxed);
    }
}

impl<S> HeadTimer<S> {
    /// Wraps a socket. The first head's time begins at once.
    pub(super) fn new(socket: S, progress: Progress) -> Self {
        Self { socket, progress, head: Some((0, Instant::now() + HEAD_TIME)), alarm: None }
    }
}

impl<S: AsyncRead + Unpin> AsyncRead for HeadTimer<S> {
    fn poll_read(
        mut self: Pin<&mut Self>,
        context: &mut Context<'_>,
        buffer: &mut ReadBuf<'_>,
    ) -> Poll<io::Result<()>> {
        let progress = self.progress.0.load(Relaxed);
        if self.head.is_some_and(|(began_at, _)| began_at != progress) {
            (self.head, self.alarm) = (None, None);
        }
        let read = Pin::new(&mut self.socket).poll_read(context, buffer);
        match self.head {
            None if read.is_ready() && progress.is_multiple_of(2) => {
                self.head = Some((progress, Instant::now() + HEAD_TIME))
            }
            Some((_, deadline)) if read.is_pending() => {
                let alarm = self.alarm.get_or_insert_with(|| Box::pin(sleep_until(deadline)));
                return alarm.as_mut().poll(context).map(|()| Err(io::ErrorKind::TimedOut.into()));
            }
            _ => {}
        }
        read
    }
}

impl<S: AsyncWrite + Unpin> AsyncWrite for HeadTimer<S> {
    fn poll_write(
        mut self: Pin<&mut Self>,
        context: &mut Context<'_>,
        bytes: &[u8],
    ) -> Poll<io::Result<usize>> {
        Pin::new(&mut self.socket).poll_write(context, bytes)
    }

    fn poll_write_vectored(
        mut self: Pin<&mut Self>,
        context: &mut Context<'_>,
        slices: &[io::IoSlice<'_>],
    ) -> Poll<io::Result<usize>> {
        Pin::new(&mut self.socket).poll_write_vectored(context, slices)
    }

    fn is_write_vectored(&self) -> bool {
        self.socket.is_write_vectored()
    }

    fn poll_flush(mut self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<io::Result<()>> {
        Pin::new(&mut self.socket).poll_flush(context)
    }

    fn poll_shutdown(mut self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<io::Result<()>> {
        Pin::new(&mut self.socket).poll_shutdown(context)
    }
}

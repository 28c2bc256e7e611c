//! Group commit, for the writes that make something happen once: a nonce, a code, a token.
//!
//! Those that arrive while one commit waits for the disk share the next. None is answered before it is
//! durable.

use sea_orm::{ConnectionTrait, DatabaseConnection, DbErr, Statement};
use tokio::sync::{mpsc, oneshot};

use super::begin;
use crate::base::{Error, Result};

const MOST_AT_ONCE: usize = 256;

#[derive(Clone)]
pub(crate) struct GroupCommit(mpsc::Sender<Job>);

struct Job {
    statements: Vec<Statement>,
    reply: oneshot::Sender<Result<bool, DbErr>>,
}

impl GroupCommit {
    pub(crate) fn start(writer: DatabaseConnection) -> Self {
        let (sender, mut receiver) = mpsc::channel::<Job>(MOST_AT_ONCE);
        tokio::spawn(async move {
            let mut jobs = Vec::new();
            while receiver.recv_many(&mut jobs, MOST_AT_ONCE).await > 0 {
                answer(&writer, std::mem::take(&mut jobs)).await;
            }
        });
        Self(sender)
    }

    /// Runs the statements as one, and tells whether the first changed a row. If it did not, the rest are
    /// left out.
    ///
    /// The caller must hold no transaction.
    pub(crate) async fn once(&self, statements: Vec<Statement>) -> Result<bool> {
        let (reply, answer) = oneshot::channel();
        self.0.send(Job { statements, reply }).await.map_err(|_| Error::Busy)?;
        Ok(answer.await.map_err(|_| Error::Busy)??)
    }
}

async fn answer(writer: &DatabaseConnection, jobs: Vec<Job>) {
    match commit(writer, &jobs).await {
        Ok(changed) => jobs
            .into_iter()
            .zip(changed)
            .for_each(|(job, changed)| drop(job.reply.send(Ok(changed)))),
        // One job's row may refer to something that has just been deleted. That must not fail the others.
        Err(error) if error.sql_err().is_some() && jobs.len() > 1 => {
            for job in jobs {
                Box::pin(answer(writer, vec![job])).await;
            }
        }
        Err(error) => jobs.into_iter().for_each(|job| drop(job.reply.send(Err(error.clone())))),
    }
}

async fn commit(writer: &DatabaseConnection, jobs: &[Job]) -> Result<Vec<bool>, DbErr> {
    let (transaction, mut changed) = (begin(writer).await?, Vec::with_capacity(jobs.len()));
    for (first, rest) in jobs.iter().filter_map(|job| job.statements.split_first()) {
        let is_first = transaction.execute_raw(first.clone()).await?.rows_affected() > 0;
        for statement in rest.iter().filter(|_| is_first) {
            transaction.execute_raw(statement.clone()).await?;
        }
        changed.push(is_first);
    }
    transaction.commit().await?;
    Ok(changed)
}

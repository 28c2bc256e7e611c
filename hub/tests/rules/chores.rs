//! The work that one node does for all, and when it is due.

use std::time::Duration;

use hub::ops::{CLAIM_TIME, CertificateOrder, Chore};

use crate::fixture::*;

const SECOND: Duration = Duration::from_secs(1);
const DAY: Duration = Duration::from_hours(24);

#[tokio::test]
async fn a_claim_lasts_while_it_is_renewed_and_each_failure_lengthens_the_pause() {
    let world = World::new().await;
    let claim = async |at_once| world.ops.claim_chore(Chore::Certificate, at_once).await.unwrap();
    let (first, second) = tokio::join!(claim(true), claim(true));
    assert!(first != second);
    world.wait(CLAIM_TIME);
    world.ops.renew_claim(Chore::Certificate).await.unwrap();
    world.wait(CLAIM_TIME);
    assert!(!claim(true).await);
    world.wait(SECOND);
    assert!(claim(false).await);

    for seconds in [5, 20, 80, 320, 1280, 3600, 3600] {
        world.ops.settle_chore(Chore::Certificate, Err("down".into())).await.unwrap();
        world.wait(SECOND * seconds);
        assert!(!claim(false).await, "{seconds}");
        world.wait(SECOND);
        assert!(claim(false).await, "{seconds}");
    }
    world.ops.settle_chore(Chore::Certificate, Err("down".into())).await.unwrap();
    assert!(claim(true).await);
    world.ops.settle_chore(Chore::Certificate, Ok(())).await.unwrap();
    assert!(claim(false).await);
}

#[tokio::test]
async fn a_certificate_is_due_when_a_third_of_its_time_is_left_or_another_is_wanted() {
    let world = World::new().await;
    let order =
        CertificateOrder { host: "hub.example".into(), directory: "https://ca.example/".into() };
    let now = world.clock.now();
    world.ops.save_certificate(order.clone(), "chain".into(), "key", now + DAY * 90).await.unwrap();
    let stored = world.ops.certificate().await.unwrap().unwrap();
    assert!(!stored.is_due(&order, now + DAY * 60 - SECOND));
    assert!(stored.is_due(&order, now + DAY * 60));
    assert!(stored.is_due(&CertificateOrder { host: "moved.example".into(), ..order }, now));
}

use std::time::Duration;

use hub::{Error, Hub, base::Browser};
use tokio::task::JoinSet;

use crate::fixture::*;

/// How many guesses are looked at before one is refused.
async fn guesses(hub: &Hub, name: &str, browser: &Browser) -> usize {
    for count in 0..50 {
        match hub.accounts.log_in(name, "a wrong guess", browser).await {
            Err(Error::WrongLogin) => {}
            Err(Error::Throttled(_)) => return count,
            other => panic!("{other:?}"),
        }
    }
    panic!("never slowed")
}

#[tokio::test]
async fn a_network_gets_five_guesses_and_then_one_in_three_minutes_at_any_name() {
    let world = World::new().await;
    for name in ["ada", "ghost"] {
        assert_eq!(guesses(&world, name, &from("2001:db8::1")).await, 5);
        assert_eq!(guesses(&world, &name.to_uppercase(), &from("2001:db8:0:1::2")).await, 0);
        world.wait(Duration::from_mins(3));
        assert_eq!(guesses(&world, name, &from("2001:db8::1")).await, 1);
    }
}

#[tokio::test]
async fn guesses_from_everywhere_slow_each_guesser_but_not_the_owner() {
    let world = World::new().await;
    let device = world.enter("192.0.2.1").await.device;
    let mut counts = Vec::new();
    for n in 1..=6 {
        counts.push(guesses(&world, "ada", &from(&format!("192.0.2.{n}"))).await);
    }
    assert_eq!(counts, [5, 5, 5, 5, 1, 1]);
    assert!(world.accounts.log_in("ada", PASSWORD, &from("192.0.2.99")).await.is_ok());
    assert!(
        world
            .accounts
            .log_in("ada", PASSWORD, &Browser { device, ..from("192.0.2.1") })
            .await
            .is_ok()
    );
}

#[tokio::test]
async fn one_address_cannot_try_every_account_and_a_device_vouches_for_its_own_alone() {
    let world = World::new().await;
    let device = world.enter("192.0.2.1").await.device;
    let (browser, mut total) = (Browser { device, ..from("192.0.2.1") }, 0);
    for n in 0..8 {
        total += guesses(&world, &format!("name{n}"), &browser).await;
    }
    assert_eq!(total, 30);
    assert_eq!(guesses(&world, "ada", &browser).await, 5);
}

#[tokio::test]
async fn right_passwords_cost_nothing() {
    let world = World::new().await;
    for _ in 0..8 {
        world.accounts.log_in("ada", PASSWORD, &from("192.0.2.1")).await.unwrap();
    }
    assert_eq!(guesses(&world, "ada", &from("192.0.2.1")).await, 5);
}

#[tokio::test(flavor = "multi_thread")]
async fn guesses_in_parallel_gain_nothing() {
    let world = World::new().await;
    let racers = (0..20).map(|_| Hub::clone(&world)).map(|hub| async move {
        hub.accounts.log_in("ada", "a wrong guess", &from("192.0.2.1")).await
    });
    let results = racers.collect::<JoinSet<_>>().join_all().await;
    assert_eq!(results.iter().filter(|result| matches!(result, Err(Error::WrongLogin))).count(), 5);
}

#[tokio::test]
async fn an_unknown_name_takes_as_long_as_a_wrong_password() {
    let world = World::new().await;
    // The quickest of several, taken in turns, is little disturbed by other work on the machine.
    let mut quickest = [Duration::MAX; 2];
    for n in 0..15 {
        for (name, best) in ["ada", "ghost"].into_iter().zip(&mut quickest) {
            let start = tokio::time::Instant::now();
            assert!(matches!(
                world.accounts.log_in(name, "a wrong guess", &from(&format!("192.0.2.{n}"))).await,
                Err(Error::WrongLogin)
            ));
            *best = start.elapsed().min(*best);
        }
    }
    assert!(quickest[0] < quickest[1] * 2 && quickest[1] < quickest[0] * 2, "{quickest:?}");
}

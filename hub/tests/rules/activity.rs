use std::time::Duration;

use hub::audit::{ActivityFilter, ActivityKind};

use crate::fixture::*;

#[tokio::test]
async fn a_silent_sign_in_writes_nothing_itself_and_its_record_is_folded_by_day_and_kept_ninety() {
    let world = World::new().await;
    let (browser, request) = world.trusting("https://site.example/").await;
    world.registry.snapshot().await.unwrap();
    let counts = async || {
        let (events, _) = world
            .audit
            .activity(
                &world.ada.id,
                &ActivityFilter { kind: Some(ActivityKind::SignIn), ..ActivityFilter::default() },
            )
            .await
            .unwrap();
        events.iter().map(|event| event.count).collect::<Vec<_>>()
    };
    for (hours, expected) in [(1, &[2, 1][..]), (1, &[4, 1]), (24, &[2, 4, 1])] {
        world.wait(Duration::from_hours(hours));
        let stored = world.stored();
        for _ in 0..2 {
            world.sign_in(&request, &browser).await.unwrap();
        }
        tokio::time::sleep(Duration::from_millis(50)).await;
        assert!(stored == world.stored());
        assert_eq!(counts().await, expected);
    }
    world.wait(Duration::from_hours(90 * 24));
    world.ops.clean_up().await.unwrap();
    assert_eq!(counts().await, [2]);
}

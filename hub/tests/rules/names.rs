//! Usernames and handles, as people really type them.

use hub::base::{Actor, Handle};

use crate::{fixture::*, mail::with_recovery_address};

#[test]
fn a_handle_takes_dots_and_underscores_inside_it() {
    for (typed, handle) in [
        ("Ada.Quill", Some("ada.quill")),
        ("ada_quill\u{200b}", Some("ada_quill")),
        ("ａｄａ", Some("ada")),
        (".ada", None),
        ("ada_", None),
        ("..", None),
        ("ada/x", None),
    ] {
        assert_eq!(typed.parse::<Handle>().ok().as_ref().map(Handle::as_str), handle, "{typed}");
    }
}

#[tokio::test]
async fn handles_that_differ_only_in_their_signs_count_as_one_even_after_deletion() {
    let world = World::new().await;
    let give = async |handle| world.personas.give_persona(Actor::Operator, "ada", handle).await;
    give("ada.quill").await.unwrap();
    world.personas.delete_persona(&world.ada.id, "ada.quill").await.unwrap();
    for handle in ["ada_quill", "ada-quill", "adaquill", "a.da"] {
        assert!(give(handle).await.unwrap_err().to_string().contains("differs from another only"));
    }
    give("ada.quill").await.unwrap();
}

#[tokio::test]
async fn a_member_logs_in_by_their_recovery_address_and_by_no_other() {
    let world = with_recovery_address().await;
    world
        .personas
        .set_attributes("ada", &[("email".parse().unwrap(), "typed@example.org".into())])
        .await
        .unwrap();
    let log_in =
        async |name, password| world.accounts.log_in(name, password, &from("::1")).await.is_ok();
    assert!(log_in(" Ada@Example.org\u{200b}", PASSWORD).await && log_in("Áda ", PASSWORD).await);
    assert!(!log_in("ada@example.org", "wrong").await);
    for other in ["typed@example.org", "ada@example.net", "ada@"] {
        assert!(!log_in(other, PASSWORD).await, "{other}");
    }
}

use std::time::Duration;

use hub::{
    account::{InviteTerms, NeedsNoInvite},
    admin::app::ClientEdit,
    base::{
        Actor::{Admin, Operator},
        Token,
    },
    ops::{DeliveryFailure, OutgoingMail},
};

use crate::fixture::*;

fn token(mail: &OutgoingMail) -> Token {
    Token::parse(mail.body.trim().rsplit('/').next().unwrap()).unwrap()
}

pub async fn deliver(world: &World) -> OutgoingMail {
    let mail = world.ops.claim_mail().await.unwrap().unwrap();
    world.ops.settle_mail(&mail, Ok(())).await.unwrap();
    mail
}

pub async fn with_recovery_address() -> World {
    let world = World::new().await;
    let session = world.session().await;
    world.accounts.ask_to_confirm(&session, "ada@example.org", true).await.unwrap();
    world.accounts.confirm(&session, &token(&deliver(&world).await)).await.unwrap();
    world
}

#[tokio::test]
async fn a_reset_link_lasts_an_hour_from_its_sending_however_long_it_waited() {
    let world = with_recovery_address().await;
    world.accounts.ask_for_reset("ada", &from("::1")).await.unwrap();
    let failed = world.ops.claim_mail().await.unwrap().unwrap();
    world.ops.settle_mail(&failed, Err(DeliveryFailure::Deferred("down".into()))).await.unwrap();
    assert!(!String::from_utf8_lossy(&world.stored()).contains(token(&failed).reveal()));
    world.wait(Duration::from_hours(20 * 24));
    world.ops.clean_up().await.unwrap();
    let sent = token(&deliver(&world).await);
    world.wait(Duration::from_mins(59));
    assert!(
        world.accounts.check_recovery_link(&sent).await.is_ok()
            && world.accounts.check_recovery_link(&token(&failed)).await.is_err()
    );
    world.wait(Duration::from_mins(1));
    assert!(world.accounts.check_recovery_link(&sent).await.is_err());
}

#[tokio::test]
async fn a_claim_is_one_nodes_until_it_lapses_and_a_cancelled_link_is_not_sent() {
    let world = with_recovery_address().await;
    world.accounts.ask_for_reset("ada", &from("::1")).await.unwrap();
    assert!(
        world.ops.claim_mail().await.unwrap().is_some()
            && world.ops.claim_mail().await.unwrap().is_none()
    );
    world.wait(Duration::from_mins(1));
    assert!(world.ops.claim_mail().await.unwrap().is_some());
    world.accounts.forget_address(&world.session().await, "ada@example.org").await.unwrap();
    world.wait(Duration::from_mins(1));
    assert!(deliver(&world).await.body.contains("Removed the recovery address"));
    assert!(world.ops.claim_mail().await.unwrap().is_none());
    assert_eq!(world.audit.overview().await.unwrap().mail.waiting, 0);
}

#[tokio::test]
async fn a_reset_needs_the_second_factor() {
    let world = with_recovery_address().await;
    let (_, codes) = crate::second_factor::enrolled(&world).await;
    deliver(&world).await;
    world.accounts.ask_for_reset("ADA@example.org", &from("::1")).await.unwrap();
    let link = token(&deliver(&world).await);
    assert!(
        world.accounts.recover(&link, "another long phrase", "000000", &from("::1")).await.is_err()
    );
    world.accounts.recover(&link, "another long phrase", &codes[0], &from("::1")).await.unwrap();
}

#[tokio::test]
async fn a_flood_of_resets_sends_five_mails_and_answers_alike() {
    let world = with_recovery_address().await;
    for _ in 0..7 {
        world.accounts.ask_for_reset("ada", &from("::1")).await.unwrap();
    }
    assert_eq!(world.audit.overview().await.unwrap().mail.waiting, 5);
}

#[tokio::test]
async fn an_invite_expires_and_what_has_expired_is_swept_by_one_node() {
    let world = World::new().await;
    let link = world
        .accounts
        .invite(
            Operator,
            "swept-note",
            5,
            &Default::default(),
            &InviteTerms { days: 2, groups: vec![], vouch: false, app: None },
        )
        .await
        .unwrap();
    let invite = Token::parse(link.rsplit('/').next().unwrap()).unwrap();
    world.wait(Duration::from_hours(47));
    world.accounts.check_invite(&invite).await.unwrap();
    let id = world.accounts.invites(0).await.unwrap().0.remove(0).id;
    world.wait(Duration::from_hours(2));
    assert!(world.accounts.check_invite(&invite).await.is_err());
    world.wait(Duration::from_hours(30 * 24));
    let sweep = async || world.ops.clean_up_if_due(Duration::from_mins(5)).await.unwrap();
    let (first, second) = tokio::join!(sweep(), sweep());
    assert!(first != second);
    assert!(world.accounts.revoke_invite(Operator, &id).await.is_err());
}

#[tokio::test]
async fn an_invite_is_mailed_once_and_its_days_count_from_its_sending() {
    let world = World::new().await;
    for _ in 0..2 {
        world
            .accounts
            .invite_each(
                Operator,
                &["guest@example.org".into()],
                &InviteTerms { days: 1, groups: vec![], vouch: false, app: None },
            )
            .await
            .unwrap();
    }
    world.wait(Duration::from_hours(10 * 24));
    world.ops.clean_up().await.unwrap();
    let mail = deliver(&world).await;
    assert!(mail.body.contains("The link works once, and expires in one day."), "{}", mail.body);
    let invite = token(&mail);
    assert!(world.ops.claim_mail().await.unwrap().is_none());
    world.wait(Duration::from_hours(23));
    assert_eq!(
        world.accounts.why_not_invite("Guest@example.org").await.unwrap(),
        Some(NeedsNoInvite::IsInvited)
    );
    world.wait(Duration::from_hours(1));
    assert!(world.accounts.check_invite(&invite).await.is_err());
}

#[tokio::test]
async fn an_invites_mail_names_its_inviter_and_its_app() {
    let world = World::new().await;
    let wiki = ClientEdit {
        name: Some("Wiki".into()),
        home: Some("https://app.example/".into()),
        redirect_uris: Some(vec!["https://app.example/".into()]),
        ..ClientEdit::default()
    };
    world.admin.add_client(Operator, wiki).await.unwrap();
    world.sql("UPDATE account SET admin = true");
    let session = world.session().await;
    let terms = InviteTerms { days: 7, groups: vec![], vouch: false, app: Some("wiki".into()) };
    world
        .accounts
        .invite_each(Admin(&session), &["guest@example.org".into()], &terms)
        .await
        .unwrap();
    let body = deliver(&world).await.body;
    let expected = "ada has invited you to make an account at openid-hub. With it you can sign in to \
        Wiki.\n\nThe link works once, and expires in 7 days. Open it to join:\n\nhttp";
    assert!(body.starts_with(expected), "{body}");
}

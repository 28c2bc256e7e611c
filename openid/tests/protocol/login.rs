//! Logins that should work, with providers as they really behave.

use std::time::{Duration, UNIX_EPOCH};

use openid2::{
    AssocType, Version,
    consumer::{BeginError, Callback, Check, Options, Preference},
    extension::{Responses, ax, pape, sreg, teams},
    fetch::{FetchError, Response},
    provider::{CheckId, Identity},
};

use crate::{fixture::*, pair::*};

#[tokio::test]
async fn every_kind_of_identifier_signs_in_with_and_without_an_association() {
    for preference in
        [Preference::Strongest, Preference::Type(AssocType::HmacSha1), Preference::Stateless]
    {
        for (typed, claimed_id, version) in [
            (ADA, ADA, Version::V2_0),
            (PROVIDER, ADA, Version::V2_0),
            ("old.example", "http://old.example/", Version::V1_1),
        ] {
            let pair = Pair::on(Web::default(), preference);
            let reply = pair.assertion(typed).await;
            let verified = pair.verify(&reply).await.unwrap();
            assert_eq!(
                (verified.claimed_id(), verified.version(), verified.endpoint().as_str()),
                (claimed_id, version, ENDPOINT)
            );
            assert_eq!(
                pair.traffic().contains(&"check_authentication".into()),
                preference == Preference::Stateless
            );
            assert_eq!(
                pair.rejection(&reply).await,
                if preference == Preference::Stateless { "NotConfirmed" } else { "Replayed" }
            );
        }
    }
}

#[tokio::test]
async fn the_four_steps_report_the_four_checks_of_an_answer_by_post() {
    let (pair, mut passed) = (Pair::new(), Vec::new());
    let associated =
        pair.consumer.associate(&pair.consumer.discover(ADA).await.unwrap()).await.unwrap();
    let (request, login) = pair.consumer.authenticate(&associated, &Options::default()).unwrap();
    let body = pair.net.op.approve(request.message().clone()).to_form();
    let callback = Callback::read(
        &format!("extra=1&openid.mode=cancel&rp_token={}", login.token()),
        Some(body.as_bytes()),
    )
    .unwrap();
    assert_eq!(
        pair.consumer.verify_reporting(&callback, &login, &mut passed).await.unwrap().claimed_id(),
        ADA
    );
    assert_eq!(passed, [Check::ReturnUrl, Check::Discovery, Check::Signature, Check::Nonce]);
}

#[tokio::test]
async fn negative_answers_have_their_own_names_in_both_versions() {
    let pair = Pair::new();
    let deny =
        |request| pair.net.op.provider.deny(&CheckId::read(request).unwrap()).message().clone();
    for typed in [ADA, "old.example"] {
        assert_eq!(
            pair.rejection(&pair.exchange(typed, &Options::default(), deny).await).await,
            "Cancelled"
        );
        assert_eq!(
            pair.rejection(&pair.exchange(typed, &Options::default().immediate(), deny).await)
                .await,
            "SetupNeeded"
        );
    }
    assert_eq!(
        pair.rejection(&pair.assertion(ADA).await.with(&[("mode", "error"), ("error", "no")]))
            .await,
        "ErrorReply"
    );
}

#[tokio::test]
async fn a_1_1_answer_may_have_extra_fields_but_must_be_about_the_delegate() {
    let pair = Pair::new();
    let reply = pair.assertion("old.example").await;
    assert_eq!(
        [reply.request.get("ns"), reply.request.get("claimed_id"), reply.request.get("identity")],
        [None, None, Some(ADA)]
    );
    let extra =
        reply.with(&[("response_nonce", "whatever"), ("claimed_id", EVE), ("op_endpoint", ROGUE)]);
    assert_eq!(pair.verify(&extra).await.unwrap().claimed_id(), "http://old.example/");
    let other = pair
        .exchange("old.example", &Options::default(), |request| {
            pair.net.op.assert_as(request, &Identity::new(EVE))
        })
        .await;
    assert_eq!(pair.rejection(&other).await, "NotAuthoritative");
}

#[tokio::test]
async fn an_association_and_a_providers_document_are_reused_while_they_last() {
    let pair = Pair::new();
    for (wait, traffic) in
        [(0, &[PROVIDER, "associate"][..]), (599, &[]), (85_300, &[PROVIDER, "associate"])]
    {
        pair.net.op.clock.advance(wait);
        pair.assertion(PROVIDER).await;
        assert_eq!(pair.traffic(), traffic);
    }
}

#[tokio::test]
async fn an_offered_pair_is_taken_up_if_it_is_safe() {
    for (endpoint, offer, asked) in [
        (ENDPOINT, "DH-SHA1", 2),
        (ENDPOINT, "no-encryption", 2),
        ("http://op.example/openid", "no-encryption", 1),
        (ENDPOINT, "DH-SHA256", 1),
    ] {
        let pair = Pair::on(
            Web::default()
                .html("http://me.example/", format!("<link rel=openid2.provider href={endpoint}>")),
            Preference::Strongest,
        );
        let refusal = format!(
            "\u{feff}\r\nerror_code: unsupported-type\r\nassoc_type:HMAC-SHA1\r\nsession_type:{offer}\r\n"
        );
        pair.fault(move |request| {
            request
                .form
                .as_ref()?
                .contains("HMAC-SHA256")
                .then(|| Ok(Response::new(400, Vec::new(), refusal.clone().into())))
        });
        let reply = pair.assertion("me.example").await;
        assert_eq!(
            (pair.traffic().len() - 1, reply.request.get("assoc_handle").is_some()),
            (asked, asked == 2),
            "{offer}"
        );
    }
}

#[tokio::test]
async fn a_provider_that_will_not_associate_is_used_statelessly_and_not_asked_again_soon() {
    let plain = "assoc_handle:h\nassoc_type:HMAC-SHA256\nexpires_in:9999\nmac_key:AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA=\n";
    for (status, body) in [
        (200, "error_code:unsupported-type\n"),
        (200, "<html>"),
        (200, plain),
        (403, "<html>"),
        (302, ""),
    ] {
        let pair = Pair::new();
        pair.intercept("mode=associate", status, body);
        for expected in
            [&[ADA, "associate", "check_authentication"][..], &[ADA, "check_authentication"]]
        {
            assert_eq!(pair.verify(&pair.assertion(ADA).await).await.unwrap().claimed_id(), ADA);
            assert_eq!(pair.traffic(), expected);
        }
    }
}

#[tokio::test]
async fn the_next_service_is_tried_only_while_the_first_is_down() {
    let service = |uri: &str, priority: u8| {
        format!(
            "<Service priority='{priority}'><Type>{NS2}/signon</Type><URI>{uri}</URI></Service>"
        )
    };
    let pair = Pair::on(
        Web::default()
            .xrds("http://me.example/", xrds(&(service(ENDPOINT, 2) + &service(ROGUE, 1)))),
        Preference::Strongest,
    );
    let begin = async || {
        pair.consumer
            .begin("me.example", &Options::default())
            .await
            .map(|(_, login)| login.endpoint().to_string())
    };
    pair.fault(|request| request.form.is_some().then_some(Err(FetchError::Timeout)));
    assert!(matches!(begin().await, Err(BeginError::Provider(_))));
    pair.intercept("mode=associate", 503, "");
    assert!(begin().await.unwrap_err().to_string().contains("status 503"));
    for down in [
        Err(FetchError::Timeout),
        Ok(Response::new(503, Vec::new(), Vec::new())),
        Ok(Response::new(200, Vec::new(), "<p>For sale".into())),
    ] {
        pair.fault(move |request| (request.url.as_str() == ROGUE).then(|| down.clone()));
        assert_eq!(begin().await.unwrap(), ENDPOINT);
    }
    pair.fault(|_| None);
    assert_eq!(begin().await.unwrap(), ROGUE);
}

#[tokio::test]
async fn a_blocked_confirmation_is_provider_trouble_and_no_bad_signature() {
    for (status, body) in [
        (403, "<html>Access denied"),
        (429, ""),
        (302, "is_valid:true\n"),
        (400, "is_valid:true\n"),
        (200, "<html>"),
    ] {
        let pair = Pair::stateless();
        pair.intercept("check_authentication", status, body);
        assert_eq!(pair.rejection(&pair.assertion(ADA).await).await, "Provider", "{status}");
    }
}

#[tokio::test]
async fn a_handle_is_dropped_only_on_the_providers_own_word() {
    let pair = Pair::new();
    let first = pair.assertion(ADA).await;
    let handle = first.request.get("assoc_handle").unwrap();
    let forget = |request| {
        with(
            pair.net.op.approve(with(request, &[("assoc_handle", "-")])),
            &[("invalidate_handle", handle)],
        )
    };
    let _ = pair.verify(&pair.exchange(ADA, &Options::default(), forget).await).await.unwrap();
    assert_eq!(pair.assertion(ADA).await.request.get("assoc_handle"), Some(handle));

    pair.intercept(
        "check_authentication",
        200,
        format!("is_valid:true\ninvalidate_handle:{handle}\n"),
    );
    let _ = pair.verify(&pair.exchange(ADA, &Options::default(), forget).await).await.unwrap();
    assert_ne!(pair.assertion(ADA).await.request.get("assoc_handle"), Some(handle));
}

#[tokio::test]
async fn a_nonce_may_be_five_minutes_off_either_way() {
    let pair = Pair::new();
    let (first, second) = (pair.assertion(ADA).await, pair.assertion(ADA).await);
    pair.net.op.clock.advance(299);
    assert!(pair.verify(&first).await.is_ok());
    pair.net.op.clock.advance(2);
    assert!(pair.verify(&second).await.unwrap_err().to_string().contains("clock skew"));
    for (nonce, name) in [
        ("2026-01-01T00:11:00Zx", "StaleNonce"),
        ("2026-01-01T00:05:00+00:00", "BadNonce"),
        ("é", "BadNonce"),
    ] {
        assert_eq!(pair.rejection(&second.with(&[("response_nonce", nonce)])).await, name);
    }
    pair.net.op.clock.advance(3600);
    assert_eq!(pair.rejection(&second).await, "LoginExpired");
}

#[tokio::test]
async fn extensions_arrive_as_they_were_sent_in_both_directions_and_versions() {
    let fetch = ax::Fetch::default().with("urn:one", true, ax::Count::Single).with(
        "urn:many",
        false,
        ax::Count::UpTo(2),
    );
    let offered = ax::Attributes::default()
        .with("urn:one", vec!["a".into()])
        .with("urn:many", vec!["b".into(), "c".into()]);
    for typed in [ADA, "old.example"] {
        for (request, response) in [
            (
                ax::Request::Fetch(fetch.clone()),
                ax::Response::Fetched(fetch.answer(|_| vec!["ü".into(), "b+".into(), "c".into()])),
            ),
            (ax::Request::Store(offered.clone()), ax::Response::Stored),
            (ax::Request::Store(offered.clone()), ax::Response::NotStored("full".into())),
        ] {
            let options =
                (Options::default().with_ax(request).with_teams(teams::Request::new(["a", "b"])))
                    .with_sreg(sreg::Request::new(&[sreg::Field::Email], &[sreg::Field::Dob]))
                    .with_pape(pape::Request::within(Duration::from_secs(60)));
            let mut responses = Responses::default();
            responses.sreg =
                Some(sreg::Response::default().with(sreg::Field::Email, "a@b.example"));
            responses.pape.get_or_insert_default().auth_time =
                Some(UNIX_EPOCH + Duration::from_secs(86_400));
            (responses.ax, responses.teams) = (Some(response), Some(teams::Response::new(["b"])));

            let pair = Pair::new();
            let reply = pair
                .exchange(typed, &options, |request| pair.net.op.answer(request, &responses))
                .await;
            assert_eq!(
                CheckId::read(reply.request.clone()).unwrap().extensions(),
                &options.extensions
            );
            assert_eq!(pair.verify(&reply).await.unwrap().extensions(), &responses);
        }
    }
}

#[tokio::test]
async fn an_update_is_an_unsolicited_assertion_that_names_what_is_gone() {
    let pair = Pair::new();
    let mut fetch = ax::Fetch::default().with("urn:kept", true, ax::Count::Single).with(
        "urn:gone",
        true,
        ax::Count::Single,
    );
    fetch.update_url = Some(BACK.parse().unwrap());
    let reply = pair
        .exchange(ADA, &Options::default().with_ax(ax::Request::Fetch(fetch.clone())), |request| {
            request
        })
        .await;
    let mut responses = Responses::default();
    responses.ax = Some(ax::Response::Fetched(fetch.answer_all(|wanted| {
        wanted.type_uri.strip_suffix("kept").map(Into::into).into_iter().collect()
    })));
    let update = pair.net.op.answer(
        CheckId::read(reply.request).unwrap().for_update().unwrap().message().clone(),
        &responses,
    );
    assert_eq!((update.get("return_to"), update.get("ax.count.a1")), (Some(BACK), Some("0")));
    let accepted = pair
        .consumer
        .verify_unsolicited(&Callback::read("", Some(update.to_form().as_bytes())).unwrap())
        .await
        .unwrap();
    assert_eq!(accepted.unconfirmed().extensions(), &responses);
}

#[tokio::test]
async fn an_unknown_extension_can_be_asked_for_but_no_field_overwritten() {
    let pair = Pair::new();
    let options = Options::default().with_field("ns.ui", "urn:ui").with_field("ui.lang", "nb");
    assert_eq!(
        pair.exchange(ADA, &options, |request| request).await.request.get("ui.lang"),
        Some("nb")
    );
    assert!(matches!(
        pair.consumer.begin(ADA, &options.with_field("realm", "x")).await,
        Err(BeginError::Request(_))
    ));
}

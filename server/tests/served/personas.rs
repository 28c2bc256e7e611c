use crate::{client::pairs, server::Hub};

#[tokio::test]
async fn a_mistake_is_marked_beside_its_field_and_the_rest_is_kept() {
    let (_hub, ada, _) = Hub::with_ada(&[]).await;
    let editor = ada.get("/personas/work").await;
    let form = "nickname=two\nlines&email=a@example.org&email=oops&dob=03/04/1985&country=de\
        &public=country&type.0=no uri&value.0=kept";
    let page = ada.submit(&editor, &pairs(form)).await;
    page.says(400, "3 April 1985 or 4 March 1985");
    let marked: Vec<_> = page
        .elements("input")
        .into_iter()
        .filter(|input| input.contains_key("aria-invalid"))
        .map(|input| input["id"].clone())
        .collect();
    assert_eq!(marked, ["email-1", "nickname", "dob", "type.0"]);
    assert_eq!(
        [page.inputs("email"), page.inputs("country"), page.inputs("value.0")].concat(),
        ["a@example.org", "oops", "", "de", "kept", ""]
    );
    assert!(page.inputs("public").contains(&"country*".into()));
    assert_eq!(ada.get("/personas/work").await.inputs("email"), ["al@work.example", ""]);
}

#[tokio::test]
async fn a_stale_form_does_not_silently_undo_a_change() {
    let (hub, ada, _) = Hub::with_ada(&[]).await;
    let editor = ada.get("/personas/work").await;
    hub.ok(&["persona", "set", "work", "city=Oslo"]);
    let warned = ada.submit(&editor, &[("nickname", "Al")]).await;
    warned.says(400, "changed elsewhere");
    assert_eq!(
        ada.follow(ada.submit(&warned, &[("nickname", "Al")]).await).await.inputs("nickname"),
        ["Al"]
    );
}

#[tokio::test]
async fn deleting_a_persona_keeps_its_handle_from_others_and_makes_its_sites_ask() {
    let (hub, ada, site) = Hub::with_ada(&[]).await;
    let bob = hub.member("bob").await;
    ada.post("/api/make-default", &[("handle", "work")]).await;
    assert_eq!(ada.ask(&site.request("")).await.inputs("persona"), ["work*", "ada"]);
    ada.consent(&site.request(""), "persona=work&decision=always").await;

    ada.post("/api/delete-persona", &[("handle", "work")]).await;
    assert_eq!(ada.ask(&site.request("")).await.inputs("persona"), ["ada*"]);
    ada.get("/personas").await.says(200, "Default");
    assert_eq!(bob.get("/u/work").await.status, 404);
    bob.post("/new-persona", &[("handle", "WORK")])
        .await
        .says(400, "The persona name work is taken");
    ada.post("/api/delete-persona", &[("handle", "ada")]).await.says(400, "at least one persona");
    assert_eq!(ada.post("/new-persona", &[("handle", "work")]).await.status, 303);
}

#[tokio::test]
async fn only_its_owner_reaches_a_persona() {
    let (hub, _ada, _) = Hub::with_ada(&[]).await;
    for (browser, status) in [(hub.member("bob").await, 404), (hub.browser(), 303)] {
        let stored = hub.stored();
        for path in ["/personas/work", "/personas/work/delete"] {
            assert_eq!(browser.get(path).await.status, status, "{path}");
        }
        for path in ["/personas/work", "/api/make-default", "/api/delete-persona"] {
            assert_eq!(
                browser.post(path, &[("handle", "work"), ("revision", "1")]).await.status,
                status,
                "{path}"
            );
        }
        assert!(stored == hub.stored());
    }
}

#[tokio::test]
async fn an_account_has_at_most_twenty_personas() {
    let hub = Hub::start(&[]);
    let ada = hub.member("ada").await;
    for n in 2..=20 {
        assert_eq!(ada.post("/new-persona", &[("handle", &format!("p{n}"))]).await.status, 303);
    }
    ada.post("/new-persona", &[("handle", "p21")]).await.says(400, "at most 20 personas");
    let sheet = ada
        .get("/")
        .await
        .elements("link")
        .into_iter()
        .find(|link| link["rel"] == "stylesheet")
        .unwrap();
    ada.get(&sheet["href"]).await.says(200, ".pick-19:checked");
}

#[tokio::test]
async fn siblings_get_colours_of_their_own_which_no_public_page_shows() {
    let (hub, ada, _) = Hub::with_ada(&[]).await;
    for handle in ["one", "two", "three", "four"] {
        ada.post("/new-persona", &[("handle", handle)]).await;
    }
    let colours = async || -> Vec<i64> {
        let data: serde_json::Value = ada.get("/security/data").await.body.parse().unwrap();
        let personas = data["personas"].as_array().unwrap();
        personas.iter().map(|persona| persona["colour"].as_i64().unwrap()).collect()
    };
    let picked = colours().await;
    assert_eq!(picked.iter().collect::<std::collections::BTreeSet<_>>().len(), 6);

    let hues = async |browser: &crate::client::Client| {
        let page = browser.get("/u/work").await;
        page.body
            .split("hue-")
            .skip(1)
            .map(|rest| rest.split('"').next().unwrap())
            .collect::<String>()
    };
    let alone = Hub::start(&[]);
    let expected = hues(&alone.member("work").await).await;
    assert!(!expected.is_empty() && hues(&hub.browser()).await == expected);
    for colour in [3, 7] {
        let editor = ada.get("/personas/work").await;
        assert_eq!(ada.submit(&editor, &[("colour", &colour.to_string())]).await.status, 303);
        assert_eq!(colours().await[1], colour);
        assert_eq!(hues(&hub.browser()).await, expected);
    }

    let editor = ada.get("/personas/work").await;
    ada.submit(&editor, &[("colour", "12")]).await.says(400, "no such colour");
    assert_eq!(ada.submit(&editor, &[("nickname", "Al")]).await.status, 303);
    assert_eq!(colours().await[1], 7);
}

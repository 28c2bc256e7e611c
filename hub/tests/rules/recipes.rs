//! Holds `docs/recipes.md` to the presets.

use hub::{
    protocol::oidc::Setup,
    registry::{Matching, Preset},
};

const PATH: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../docs/recipes.md");
const MARK: &str = "<!-- What follows is made from hub/presets. See developing.md. -->\n";
const HOME: &str = "https://app.example.org";

fn row(preset: &Preset) -> String {
    let matching = |by: &Matching| if *by == Matching::Address { "address" } else { "user name" };
    format!(
        "| [{}](#{}) | `{}` | {} | {} |\n",
        preset.title,
        preset.title.to_lowercase().replace(' ', "-"),
        preset.name,
        preset.tested.as_ref().map_or("Not run".into(), |version| format!("Run, at {version}")),
        preset.matches_by.iter().map(matching).collect::<Vec<_>>().join(", "),
    )
}

fn recipe(preset: &'static Preset) -> String {
    let setup = Setup::example(preset, &"https://id.example.org".parse().unwrap(), HOME).unwrap();
    let trial = if preset.tested.is_some() {
        "The tests run this recipe."
    } else {
        "**This recipe has not been run.**"
    };
    let roles = match (&preset.roles, preset.single_role) {
        (None, _) => "",
        (Some(_), false) => " --claim admins:roles=admin",
        (Some(_), true) => " --claim admins:roles=admin --single-claim roles",
    };
    let mut text = format!(
        "\n### {0}\n\n{trial} Check it against [its manual]({1}).\n\n```sh\nopenid-hub client add {0} --preset {2} --home {HOME}{roles}\n```\n",
        preset.title, preset.manual, preset.name
    );
    setup.warnings.iter().for_each(|warning| text += &format!("\n**Warning.** {warning}\n"));
    for step in &setup.steps {
        text += &format!("\n{}\n\n```{}\n{}\n```\n", step.text, step.language, step.code);
    }
    text + "\n" + &setup.notes.iter().map(|note| format!("- {note}\n")).collect::<String>()
}

/// With `HUB_WRITE_RECIPES` set, it writes the manual first.
#[test]
fn the_recipes_are_those_of_the_presets() {
    let head =
        "\n| Program | Preset | Tested | Matches accounts by |\n|---|---|---|---|\n".to_owned();
    let made = head
        + &Preset::all()
            .iter()
            .map(row)
            .chain(Preset::all().iter().map(recipe))
            .collect::<String>();
    let read = || std::fs::read_to_string(PATH).unwrap();
    if std::env::var_os("HUB_WRITE_RECIPES").is_some() {
        std::fs::write(PATH, format!("{}{MARK}{made}", read().split_once(MARK).unwrap().0))
            .unwrap();
    }
    assert!(read().split_once(MARK).unwrap().1 == made, "run this test with HUB_WRITE_RECIPES=1");
}

//! A plan as the fields of a form, in both directions.

use hub::playground::{AxRow, Plan};
use openid2::extension::{pape, sreg};

use crate::web::{FromPairs, Pairs};

pub(super) const POLICIES: [&str; 3] =
    [pape::PHISHING_RESISTANT, pape::MULTI_FACTOR, pape::MULTI_FACTOR_PHYSICAL];
const AX_ROWS: usize = 4;

impl FromPairs for Plan {
    fn from_pairs(form: &Pairs) -> Self {
        let asked = |field: &sreg::Field| match form.text(&format!("sreg.{}", field.as_str())) {
            "" => None,
            need => Some((field.as_str().to_owned(), need == "required")),
        };
        let row = |index: usize| {
            let text = |name: &str| form.text(&format!("{name}.{index}")).to_owned();
            AxRow {
                type_uri: text("type"),
                required: !text("need").is_empty(),
                count: text("count"),
                value: text("value"),
            }
        };
        Plan {
            identifier: form.text("openid_identifier").to_owned(),
            immediate: form.text("mode") == "immediate",
            association: form.get("association").unwrap_or("HMAC-SHA256").to_owned(),
            sreg: sreg::Field::ALL.iter().filter_map(asked).collect(),
            store: form.text("ax") == "store",
            ax: (0..AX_ROWS).map(row).collect(),
            max_auth_age: form.text("max_auth_age").to_owned(),
            policies: POLICIES
                .into_iter()
                .filter(|uri| form.all("policy").any(|ticked| ticked == *uri))
                .map(str::to_owned)
                .collect(),
        }
    }
}

/// Returns the fields from which [`Plan::from_pairs`] reads this plan again.
pub(super) fn fields(plan: &Plan) -> Vec<(String, String)> {
    let mut fields = vec![
        ("openid_identifier".to_owned(), plan.identifier.clone()),
        ("association".to_owned(), plan.association.clone()),
    ];
    let mut add = |name: &str, value: &str| {
        if !value.is_empty() {
            fields.push((name.to_owned(), value.to_owned()));
        }
    };
    add("mode", if plan.immediate { "immediate" } else { "" });
    for (name, required) in &plan.sreg {
        add(&format!("sreg.{name}"), if *required { "required" } else { "optional" });
    }
    add("ax", if plan.store { "store" } else { "" });
    for (index, row) in plan.ax.iter().enumerate() {
        add(&format!("type.{index}"), &row.type_uri);
        add(&format!("need.{index}"), if row.required { "on" } else { "" });
        add(&format!("count.{index}"), &row.count);
        add(&format!("value.{index}"), &row.value);
    }
    add("max_auth_age", &plan.max_auth_age);
    for policy in &plan.policies {
        add("policy", policy);
    }
    fields
}

//! QR codes.

use fast_qr::QRBuilder;
use leptos::prelude::*;

/// The blank margin that scanners need, in modules.
const QUIET_ZONE: usize = 4;

/// A QR code as inline SVG. `label` says what it holds, for screen readers.
#[component]
pub fn QrCode<'a>(text: &'a str, label: String) -> impl IntoView + use<> {
    let code = QRBuilder::new(text).build().ok()?;
    let modules = code.data.iter().take(code.size * code.size).enumerate();
    let path: String = modules
        .filter(|(_, module)| module.value())
        .map(|(at, _)| {
            format!("M{} {}h1v1h-1z", at % code.size + QUIET_ZONE, at / code.size + QUIET_ZONE)
        })
        .collect();
    let side = code.size + 2 * QUIET_ZONE;
    let frame = format!("0 0 {side} {side}");
    Some(
        view! { <svg class="qr" viewBox=frame role="img" aria-label=label><path d=path /></svg> }
            .into_any(),
    )
}

# shellcheck shell=bash
# Sourced by the other scripts, from the root of the checkout: installs what is missing.

wasm_target=wasm32-unknown-unknown
oldest_rust=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)
export PATH="$PATH:${CARGO_HOME:-$HOME/.cargo}/bin"
export HUB_REQUIRE_ISLANDS=1

fail() {
    echo "$0: $*" >&2
    exit 1
}

have() {
    command -v "$1" >/dev/null
}

as_root() {
    if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

# Installs those of the named Debian packages that are missing.
install_packages() {
    have apt-get || fail "please install your system's equivalents of: $*"
    local package missing=()
    for package; do
        [ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null)" = installed ] || missing+=("$package")
    done
    [ ${#missing[@]} -gt 0 ] || return 0
    echo "Installing ${missing[*]}" >&2
    as_root apt-get update -qq
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "${missing[@]}" >&2
}

rust_is_recent() {
    printf '%s\n' "$oldest_rust" "$(rustc --version 2>/dev/null | cut -d ' ' -f 2)" | sort --check=quiet --version-sort
}

rust_is_ready() {
    rust_is_recent && [ -d "$(rustc --print target-libdir --target $wasm_target)" ]
}

# Leaves one toolchain selected that builds both the server and the islands.
set_up_rust() {
    have cc || install_packages build-essential
    rust_is_ready && return
    if ! have rustup; then
        have curl || install_packages curl ca-certificates
        curl --proto '=https' -sSf https://sh.rustup.rs | sh -s -- -y --no-modify-path ||
            fail "Rust could not be installed; see https://rustup.rs"
    fi
    if RUSTUP_AUTO_INSTALL=0 RUSTUP_TOOLCHAIN=debian-wasm rust_is_ready; then
        export RUSTUP_TOOLCHAIN=debian-wasm
        return
    fi
    if ! rust_is_recent && rustup toolchain install stable; then
        export RUSTUP_TOOLCHAIN=stable
    fi
    if ! rustup target add $wasm_target; then
        echo "rustup cannot fetch $wasm_target; building it for Debian's compiler instead" >&2
        assemble_debian_toolchain
        export RUSTUP_TOOLCHAIN=debian-wasm
    fi
    rust_is_ready || fail "Rust $oldest_rust or later is needed, with the $wasm_target target"
}

# For a machine that reaches package registries but not rustup's server. Debian ships a recent
# compiler and the source of its standard library; cargo, rustfmt and the wasm linker come from
# the toolchain that rustup already has.
assemble_debian_toolchain() {
    local donor host scratch linked tool
    donor=$(rustc --print sysroot)
    host=$(rustc --print host-tuple)
    install_packages rustc-web cargo-web rust-web-src rust-web-clippy

    scratch=$(mktemp -d)
    mkdir "$scratch/src"
    touch "$scratch/src/lib.rs"
    printf '[package]\nname = "placeholder"\nedition = "2024"\n' >"$scratch/Cargo.toml"
    # Link-time optimization of the islands needs bitcode in the standard library.
    env -C "$scratch" RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 RUSTFLAGS='-C embed-bitcode=yes' CARGO_TARGET_DIR=out \
        /usr/bin/cargo build --quiet --release -Z build-std=std,panic_abort --target $wasm_target
    rm "$scratch/out/$wasm_target/release/deps"/libplaceholder-*
    as_root rm -rf "/usr/lib/rustlib/$wasm_target"
    as_root install -D -m 644 -t "/usr/lib/rustlib/$wasm_target/lib" "$scratch/out/$wasm_target/release/deps"/*.rlib
    rm -rf "$scratch"

    as_root mkdir -p "/usr/lib/rustlib/$host/bin"
    as_root ln -sf "$donor/lib/rustlib/$host/bin/rust-lld" "/usr/lib/rustlib/$host/bin/rust-lld"
    linked=${XDG_DATA_HOME:-$HOME/.local/share}/openid-hub/toolchain
    mkdir -p "$linked/bin" "$linked/lib"
    for tool in /usr/bin/{rustc,rustdoc,clippy-driver,cargo-clippy} "$donor"/bin/{cargo,rustfmt,cargo-fmt}; do
        ln -sf "$tool" "$linked/bin/"
    done
    rustup toolchain link debian-wasm "$linked"
}

# Puts cargo-deny on the path if it is installed, or if micromamba can get it from conda-forge.
set_up_cargo_deny() {
    local folder=$PWD/target/cargo-deny
    PATH=$PATH:$folder/bin
    if have cargo-deny || ! have micromamba; then return; fi
    rm -rf "$folder"
    micromamba create --quiet --yes --prefix "$folder" --override-channels --channel conda-forge 'cargo-deny=0.19' ||
        echo "cargo-deny could not be installed from conda-forge" >&2
}

# The browser, other people's OpenID libraries, and the test runner.
set_up_end2end() {
    install_packages chromium fonts-dejavu-core python3-openid libopenid4java-java libatinject-jsr330-api-java \
        libaopalliance-java libguava-java oathtool zbar-tools python3-aiosmtpd nginx-light openssl sqlite3 \
        pebble apache2-bin libapache2-mod-auth-openidc python3-authlib python3-requests
    have javac || install_packages default-jdk-headless
    have npm || install_packages nodejs npm
    if ! cmp -s end2end/package-lock.json end2end/node_modules/.installed; then
        npm --prefix end2end ci
        cp end2end/package-lock.json end2end/node_modules/.installed
    fi
    local jar classpath=
    for jar in openid4java commons-logging guice guava atinject-jsr330-api aopalliance httpclient httpcore \
        commons-codec xercesImpl nekohtml; do
        classpath+=/usr/share/java/$jar.jar:
    done
    mkdir -p end2end/build
    echo "$classpath$PWD/end2end/build" >end2end/build/classpath
    javac -Xlint:all,-path -Werror -cp "$classpath" -d end2end/build end2end/peers/java/*.java
}

# The real apps that the browser tests sign in to. Each folder keeps a copy of the list that it was
# made from, and is made again when the list changes.
set_up_apps() {
    local list=end2end/peers/requirements.txt folder=$PWD/end2end/build/pypi
    if ! cmp -s $list "$folder/.installed"; then
        install_packages python3-venv
        /usr/bin/python3 -m venv --clear "$folder"
        "$folder/bin/pip" install --quiet --requirement $list
        cp $list "$folder/.installed"
    fi

    list=end2end/peers/conda-packages.txt folder=$PWD/end2end/build/conda
    cmp -s $list "$folder/.installed" && return
    rm -rf "$folder"
    if have micromamba; then
        micromamba create --quiet --yes --prefix "$folder" --override-channels --channel conda-forge --file $list
        cp $list "$folder/.installed"
    elif [ -n "${HUB_REQUIRE_APPS:-}" ]; then
        fail "micromamba is needed to install Gitea, oauth2-proxy, Caddy, Traefik and Compose, since HUB_REQUIRE_APPS is set"
    else
        echo "micromamba is missing, so the tests of Gitea, oauth2-proxy, Caddy, Traefik and Compose will be skipped" >&2
    fi
}

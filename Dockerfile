FROM rust:1-bookworm AS build
RUN rustup target add wasm32-unknown-unknown
WORKDIR /source
COPY . .
RUN HUB_REQUIRE_ISLANDS=1 cargo build --locked --release --package openid-hub

FROM debian:bookworm-slim
RUN apt-get update \
    && apt-get install -y --no-install-recommends ca-certificates \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --uid 10001 --home-dir /data --no-create-home --shell /usr/sbin/nologin hub \
    && install -d -o hub -g hub -m 700 /data /keys
COPY --from=build /source/target/release/openid-hub /usr/local/lib/
COPY packaging/container-command /usr/local/bin/openid-hub
USER 10001
WORKDIR /data
ENV HUB_LISTEN=0.0.0.0:3000 HUB_DATA_DIR=/data
VOLUME /data
EXPOSE 3000
HEALTHCHECK --interval=30s --timeout=10s --start-period=30s CMD ["openid-hub", "health"]
ENTRYPOINT ["openid-hub"]
CMD ["serve"]

services:
  hub:
    build: .
    restart: unless-stopped
    stop_grace_period: 30s
    read_only: true
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    # On loopback alone: a proxy with TLS goes in front. docs/running.md says how to do without one.
    ports: ["127.0.0.1:3000:3000"]
    # The key has a volume of its own, so that a copy of the data does not hold it.
    volumes: ["data:/data", "keys:/keys"]
    environment:
      KEY_FOLDER: /keys
    # A later file overrides an earlier one.
    env_file:
      - path: packaging/compose.env
      # Compose takes a $ in this file for the start of a variable, so put no password here.
      - path: .env
        required: false
      # Any setting goes here, and is passed on to the letter. See docs/reference.md.
      - path: hub.env
        required: false
        format: raw

networks:
  default:
    ipam:
      # The gateway is fixed so that the hub can trust it alone. If this range is in use on your
      # machine, choose another, and set HUB_TRUSTED_PROXIES to its gateway.
      config:
        - subnet: 172.29.113.0/24
          gateway: 172.29.113.1

volumes:
  data:
  keys:

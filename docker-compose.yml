# One node:     docker compose up -d
# Three nodes:  docker compose --profile cluster up -d simulators      (first make .env: see docs/operations.md)
# HOME_FILE names a file in config/. Every port is published on this machine's loopback only, since none of them has TLS.

x-program: &program
  image: ambientcare
  build: .
  read_only: true
  tmpfs: [/tmp]
  security_opt: ["no-new-privileges:true"]

x-service: &service
  <<: *program
  cap_drop: [ALL]
  restart: unless-stopped
  stop_grace_period: 15s

x-home: &home /config/${HOME_FILE:-example-home.yaml}

x-shared: &shared
  AMBIENTCARE_STORE: postgres://ambientcare:${POSTGRES_PASSWORD:-}@postgres:5432/ambientcare?sslmode=disable
  AMBIENTCARE_BROKER: mqtt://platform:${BROKER_PASSWORD:-}@mosquitto:1883

x-node: &node
  <<: *service
  profiles: [cluster]
  command: [run, *home, --allow-plaintext, "--seed=node-1:2551", "--seed=node-2:2551", "--seed=node-3:2551"]
  volumes: ["./config:/config:ro", "certificates:/certificates:ro"]
  depends_on:
    prepare: { condition: service_completed_successfully }
    mosquitto: { condition: service_started }

services:
  ambientcare:
    <<: *service
    command: [run, *home, --allow-plaintext]
    volumes: ["./config:/config:ro", "data:/data"]
    ports: ["127.0.0.1:8080:8080", "127.0.0.1:1883:1883"]

  node-1:
    <<: *node
    environment: { <<: *shared, AMBIENTCARE_CLUSTER: "node-1:2551", AMBIENTCARE_CLUSTER_TLS: /certificates/node-1 }
    ports: ["127.0.0.1:8081:8080"]

  node-2:
    <<: *node
    environment: { <<: *shared, AMBIENTCARE_CLUSTER: "node-2:2551", AMBIENTCARE_CLUSTER_TLS: /certificates/node-2 }
    ports: ["127.0.0.1:8082:8080"]

  node-3:
    <<: *node
    environment: { <<: *shared, AMBIENTCARE_CLUSTER: "node-3:2551", AMBIENTCARE_CLUSTER_TLS: /certificates/node-3 }
    ports: ["127.0.0.1:8083:8080"]

  # Runs once, as root so that it can hand each file to the one user who needs it.
  prepare:
    <<: *program
    profiles: [cluster]
    user: root
    entrypoint: [prepare-cluster.sh]
    command: [*home, /certificates, /keys, /mosquitto/access, node-1, node-2, node-3]
    environment: { <<: *shared, NODE_OWNER: "1654", BROKER_OWNER: "1883" }
    volumes: ["./config:/config:ro", "certificates:/certificates", "keys:/keys", "broker-access:/mosquitto/access"]
    healthcheck: { disable: true }
    depends_on:
      postgres: { condition: service_healthy }

  simulators:
    <<: *service
    profiles: [cluster]
    entrypoint: [sh, -c, 'AMBIENTCARE_BROKER="mqtt://simulators:$$(cat /keys/simulators)@mosquitto:1883" exec ambientcare emulate "$$0"']
    command: [*home]
    volumes: ["./config:/config:ro", "keys:/keys:ro"]
    healthcheck: { disable: true }
    depends_on:
      node-1: { condition: service_healthy }
      node-2: { condition: service_healthy }
      node-3: { condition: service_healthy }

  mosquitto:
    image: eclipse-mosquitto:2.0
    profiles: [cluster]
    restart: unless-stopped
    volumes:
      - ./deploy/mosquitto.conf:/mosquitto/config/mosquitto.conf:ro
      - broker-access:/mosquitto/access
      - broker-data:/mosquitto/data
    ports: ["127.0.0.1:1884:1884"]
    depends_on:
      prepare: { condition: service_completed_successfully }

  # With no password it refuses to start, and so does everything that waits for it.
  postgres:
    image: postgres:15
    profiles: [cluster]
    restart: unless-stopped
    environment: { POSTGRES_USER: ambientcare, POSTGRES_PASSWORD: "${POSTGRES_PASSWORD:-}" }
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck: { test: [CMD, pg_isready, --host, 127.0.0.1, --username, ambientcare], interval: 2s, retries: 30 }

volumes:
  data:
  certificates:
  keys:
  broker-access:
  broker-data:
  postgres:

# The gateway behind Traefik, on Neo4j, Postgres and Qdrant. See docs/deploying.md.

x-gateway: &gateway
  build:
    context: ..
    dockerfile: deploy/Dockerfile
  init: true
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  volumes:
    # The folder and not its files, so that an editor's atomic save is seen.
    - ../policy:/app/config:ro
  # Every setting in .env reaches the gateway. One that is listed below is taken from there only where it says so.
  env_file: [{ path: .env, required: false }]
  environment:
    # Traefik, the volumes and the networks rely on these.
    GATEWAY_HOST: 0.0.0.0
    PORT: "8000"
    GATEWAY_CLIENT_HOST: 0.0.0.0
    GATEWAY_CLIENT_PORT: "8001"
    GATEWAY_BASE_PATH: /coverage
    GATEWAY_POLICY_DIR: /app/config
    GATEWAY_TRUSTED_PROXIES: 172.30.0.2
    GATEWAY_USER_HEADER: X-authentik-username
    GATEWAY_GROUPS_HEADER: X-authentik-groups
    # These come from .env or the shell, and most have a default.
    GATEWAY_AUTH: ${GATEWAY_AUTH:-proxy}
    GATEWAY_PUBLIC_URL: ${GATEWAY_PUBLIC_URL:-https://${GATEWAY_DOMAIN:-api.local}/coverage}
    # This is the stores' network, which Traefik is not on.
    GATEWAY_METRICS_NETWORKS: ${GATEWAY_METRICS_NETWORKS:-172.30.1.0/24}
    DATABASE_URL: ${DATABASE_URL:-postgres://gateway:${POSTGRES_PASSWORD}@postgres/coverage}
    GATEWAY_MASTER_KEY: ${GATEWAY_MASTER_KEY:-}
    NEO4J_PASSWORD: ${NEO4J_PASSWORD}
    NEO4J_URI: ${NEO4J_URI:-bolt://neo4j:7687}
    QDRANT_URL: ${QDRANT_URL:-http://qdrant:6333}

services:
  svc-coverage:
    <<: *gateway
    restart: unless-stopped
    # Longer than GATEWAY_STOP_SECONDS.
    stop_grace_period: 30s
    networks: [edge, stores]
    depends_on:
      postgres: { condition: service_healthy }
      load-graph: { condition: service_completed_successfully }
    labels:
      - traefik.enable=true
      - traefik.docker.network=coverage-edge
      - traefik.http.services.svc-coverage.loadbalancer.server.port=8000
      - traefik.http.services.svc-coverage-clients.loadbalancer.server.port=8001
      # Staff sign in through Authentik or, with GATEWAY_AUTH=oidc, through the gateway itself.
      - traefik.http.routers.svc-coverage.rule=Host(`${GATEWAY_DOMAIN:-api.local}`) && PathPrefix(`/coverage`)
      - traefik.http.routers.svc-coverage.service=svc-coverage
      - traefik.http.routers.svc-coverage.entrypoints=websecure
      - traefik.http.routers.svc-coverage.tls=true
      - traefik.http.routers.svc-coverage.priority=1
      - traefik.http.routers.svc-coverage.middlewares=rate-limit@file,staff-${GATEWAY_AUTH:-proxy}@file
      # The gateway checks API keys itself.
      - traefik.http.routers.svc-coverage-keys.rule=Host(`${GATEWAY_DOMAIN:-api.local}`) && PathPrefix(`/coverage`)
        && HeaderRegexp(`Authorization`, `^Bearer cgk_`)
      - traefik.http.routers.svc-coverage-keys.service=svc-coverage
      - traefik.http.routers.svc-coverage-keys.entrypoints=websecure
      - traefik.http.routers.svc-coverage-keys.tls=true
      - traefik.http.routers.svc-coverage-keys.priority=2
      - traefik.http.routers.svc-coverage-keys.middlewares=rate-limit@file,no-identity@file
      # Clients' links go to a listener that has no other route, so no trick with a path can reach one.
      - traefik.http.routers.svc-coverage-clients.rule=Host(`${GATEWAY_DOMAIN:-api.local}`)
        && PathPrefix(`/coverage/c/`)
      - traefik.http.routers.svc-coverage-clients.service=svc-coverage-clients
      - traefik.http.routers.svc-coverage-clients.entrypoints=websecure
      - traefik.http.routers.svc-coverage-clients.tls=true
      - traefik.http.routers.svc-coverage-clients.priority=3
      - traefik.http.routers.svc-coverage-clients.middlewares=rate-limit@file,no-identity@file

  load-graph:
    <<: *gateway
    command: [graph, load]
    networks: [stores, outbound]
    depends_on:
      neo4j: { condition: service_healthy }

  # Nothing waits for this: without search, reports cite the graph and the policy.
  index-guidance:
    <<: *gateway
    command: [guidance, index]
    restart: on-failure:5
    networks: [stores, outbound]
    depends_on: [qdrant]

  traefik:
    image: traefik:v3.6
    restart: unless-stopped
    command:
      - --entrypoints.websecure.address=:443
      # Traefik's own limit of a minute would cut off a photo that is sent over a weak signal.
      - --entrypoints.websecure.transport.respondingtimeouts.readtimeout=300s
      - --providers.docker.exposedbydefault=false
      - --providers.file.filename=/etc/traefik/dynamic.yaml
    environment:
      # Only proxy mode needs it. Without it, that mode lets no member of staff in.
      AUTHENTIK_URL: ${AUTHENTIK_URL:-http://authentik.invalid}
    ports: ["443:443"]
    volumes:
      - /var/run/docker.sock:/var/run/docker.sock:ro
      - ./traefik.yaml:/etc/traefik/dynamic.yaml:ro
      - ./certs:/certs:ro
    networks:
      edge: { ipv4_address: 172.30.0.2 }

  neo4j:
    image: neo4j:5.26-community
    restart: unless-stopped
    environment:
      NEO4J_AUTH: neo4j/${NEO4J_PASSWORD:?set it in deploy/.env}
    volumes: ["neo4j:/data"]
    networks: [stores]
    healthcheck:
      test: [CMD, wget, -q, -O, /dev/null, "http://127.0.0.1:7474"]
      interval: 5s
      retries: 30

  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: gateway
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in deploy/.env}
      POSTGRES_DB: coverage
    volumes: ["postgres:/var/lib/postgresql/data"]
    networks: [stores]
    healthcheck:
      # Over TCP, which stays closed while the image makes its first database.
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, gateway, -d, coverage]
      interval: 5s
      retries: 30

  qdrant:
    image: qdrant/qdrant:v1.18.0
    restart: unless-stopped
    volumes: ["qdrant:/qdrant/storage"]
    networks: [stores]

networks:
  edge:
    name: coverage-edge
    ipam:
      # Traefik's address is outside ip_range, so no other container is ever given it.
      config: [{ subnet: 172.30.0.0/24, ip_range: 172.30.0.128/25 }]
  stores:
    internal: true
    ipam:
      config: [{ subnet: 172.30.1.0/24 }]
  # The jobs reach a service outside, such as an embeddings endpoint, through this.
  outbound: {}

volumes:
  neo4j: {}
  postgres: {}
  qdrant: {}

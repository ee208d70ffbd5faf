# One node with PostgreSQL. docs/install.md says what the folder 'secrets' must hold.
name: quakebrake

services:
  quakebrake:
    image: quakebrake:0.1.0
    pull_policy: never
    # The node calls itself by the name in its certificate.
    hostname: ${QUAKEBRAKE_HOST:?the host name in the certificate}
    command:
      - serve
      - --home=/var/lib/quakebrake/home
      - --port=8080
      - --settings=/run/secrets/settings
      - --set=listen.address=0.0.0.0
      - --set=listen.name=${QUAKEBRAKE_HOST}
      - --set=tls.keystore=/run/secrets/keystore
      - --set=database.url=jdbc:postgresql://database:5432/quakebrake
      - --set=database.user=quakebrake
    ports:
      - ${QUAKEBRAKE_ADDRESS:-127.0.0.1}:8080:8080
      - ${QUAKEBRAKE_ADDRESS:-127.0.0.1}:8081:8081
    networks: [default, storage]
    volumes:
      - home:/var/lib/quakebrake
    secrets: [settings, keystore]
    cap_drop: [ALL]
    init: true
    oom_score_adj: -500
    restart: unless-stopped
    stop_grace_period: 30s
    depends_on:
      database:
        condition: service_healthy

  database:
    image: postgres:17
    environment:
      POSTGRES_USER: quakebrake
      POSTGRES_PASSWORD_FILE: /run/secrets/database-password
    networks: [storage]
    volumes:
      - database:/var/lib/postgresql/data
    secrets: [database-password]
    restart: unless-stopped
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=quakebrake]
      interval: 2s
      retries: 60

networks:
  storage:
    internal: true

volumes:
  home:
  database:

secrets:
  settings:
    file: secrets/settings.properties
  keystore:
    file: secrets/host.p12
  database-password:
    file: secrets/database-password

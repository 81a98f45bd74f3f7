# One API node, workers and PostgreSQL. docs/reference/operations.md shows how to make the two secrets.
#   docker compose up --build --scale worker=3

x-node: &node
  build: .
  restart: unless-stopped
  stop_grace_period: 45s
  depends_on:
    postgres:
      condition: service_healthy

x-settings: &settings
  SPRING_DATASOURCE_URL: jdbc:postgresql://postgres:5432/snell
  SPRING_DATASOURCE_USERNAME: snell
  SPRING_DATASOURCE_PASSWORD: ${SNELL_DB_PASSWORD:?set it in .env, as docs/reference/operations.md shows}
  SNELL_API_KEYS: ${SNELL_API_KEYS:?set it to name:secret in .env, as docs/reference/operations.md shows}
  # The same on every node, so that the API accepts exactly what the workers can run.
  SNELL_LIMITS_JOB_MEMORY: 1GB

services:
  api:
    <<: *node
    mem_limit: 1500m
    environment:
      <<: *settings
      SNELL_ROLE: api
    ports:
      - ${SNELL_LISTEN:-127.0.0.1:8080}:8080

  worker:
    <<: *node
    mem_limit: 3g
    environment:
      <<: *settings
      SNELL_ROLE: worker

  postgres:
    image: postgres:17
    restart: unless-stopped
    # Each node opens up to 16 connections.
    command: ["postgres", "-c", "max_connections=300"]
    environment:
      POSTGRES_DB: snell
      POSTGRES_USER: snell
      POSTGRES_PASSWORD: ${SNELL_DB_PASSWORD:?set it in .env, as docs/reference/operations.md shows}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, since the image first starts a temporary server on a socket alone.
      test: ["CMD", "pg_isready", "-h", "127.0.0.1", "-U", "snell"]
      interval: 2s
      retries: 30

volumes:
  postgres:

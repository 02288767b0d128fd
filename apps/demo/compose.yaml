# POSTGRES_PASSWORD=… docker compose -f apps/demo/compose.yaml up --build
name: flight-booking

services:
  app:
    build:
      context: ../..
      dockerfile: apps/demo/Dockerfile
    environment:
      DATABASE_URL: postgres://flights@db:5432/flights
      # Apart from the URL, so that it needs no escaping.
      PGPASSWORD: ${POSTGRES_PASSWORD:?choose a password for the database}
      FRAMEWORK: ${FRAMEWORK:-express}
      TRUST_PROXY: ${TRUST_PROXY:-0}
      LOG_LEVEL: ${LOG_LEVEL:-info}
    ports:
      - 127.0.0.1:${PORT:-3000}:3000
    depends_on:
      db:
        condition: service_healthy
    init: true
    restart: unless-stopped

  db:
    image: postgres:17
    environment:
      POSTGRES_USER: flights
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?choose a password for the database}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, since the server that sets up a new volume listens only on its socket.
      test: pg_isready --host 127.0.0.1 --username flights
      interval: 2s
      retries: 30
    restart: unless-stopped

volumes:
  database:

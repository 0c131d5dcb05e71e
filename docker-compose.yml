# Put POSTGRES_PASSWORD, FAULTCAST_SECRET_KEY and FAULTCAST_ADMIN_TOKEN in .env; `openssl rand -hex 32` makes each.

x-faultcast: &faultcast
  build: .
  restart: unless-stopped
  init: true
  read_only: true
  environment:
    DATABASE_URL: postgres://faultcast:${POSTGRES_PASSWORD:?set it in .env}@postgres:5432/faultcast
    REDIS_URL: redis://redis:6379
    FAULTCAST_SECRET_KEY: ${FAULTCAST_SECRET_KEY:?set it in .env}
    FAULTCAST_ADMIN_TOKEN: ${FAULTCAST_ADMIN_TOKEN:-}
    FAULTCAST_TRUSTED_PROXIES: ${FAULTCAST_TRUSTED_PROXIES:-}
    PUBLIC_URL: ${PUBLIC_URL:-}
  depends_on:
    postgres: { condition: service_healthy }
    redis: { condition: service_healthy }

services:
  api:
    <<: *faultcast
    command: [serve, --no-worker]
    deploy: { replicas: 2 }
    # One port for each replica, for a reverse proxy on the host.
    ports: ['127.0.0.1:3000-3001:3000']

  worker:
    <<: *faultcast
    command: [worker, --monitor-port, '3000']
    deploy: { replicas: 2 }

  postgres:
    image: postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_USER: faultcast
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes: ['postgres:/var/lib/postgresql']
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, faultcast]
      interval: 5s
      retries: 12

  redis:
    image: redis:7
    restart: unless-stopped
    command: [redis-server, --maxmemory-policy, noeviction]
    volumes: ['redis:/data']
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 5s
      retries: 12

volumes:
  postgres:
  redis:

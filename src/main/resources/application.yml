# Snell's own settings and their defaults are in docs/reference/operations.md.
server:
  address: 127.0.0.1
  shutdown: graceful
  tomcat:
    # A proxy may have rewritten the Host, which an absolute redirect would name.
    use-relative-redirects: true
    # Many clients read no answer until they have sent all, so a refused body is read and dropped.
    max-swallow-size: 1GB
    # Browsers and curl send these as they were typed.
    relaxed-query-chars: ['"', '<', '>', '[', '\', ']', '^', '`', '{', '|', '}']
  compression:
    enabled: true
    mime-types: application/json, application/yaml, text/csv, text/css, text/html, text/javascript

spring:
  application:
    name: snell
  main:
    banner-mode: off
  mvc:
    async:
      # Longer than any ?wait=, which ends by itself.
      request-timeout: 15m
  lifecycle:
    timeout-per-shutdown-phase: 20s
  datasource:
    hikari:
      pool-name: snell
      minimum-idle: 4
      maximum-pool-size: 12
      # How long a caller waits for its 503 while the database is away.
      connection-timeout: 3000
      validation-timeout: 2000
      # A node that freezes inside a transaction must not keep its locks. The second setting
      # exists from PostgreSQL 17.
      connection-init-sql: >-
        select set_config(name, value, false)
        from (values ('idle_in_transaction_session_timeout', '20s'), ('transaction_timeout', '120s'))
        as wanted (name, value) join pg_settings using (name)
      data-source-properties:
        ApplicationName: snell
        # Keeps the contents of rows out of exceptions, and so out of the log.
        logServerErrorDetail: false
        socketTimeout: 130
        tcpKeepAlive: true
  flyway:
    # A node waits for another's migration, however long that takes.
    lock-retry-count: -1
  jpa:
    open-in-view: false
    hibernate:
      ddl-auto: validate
    properties:
      hibernate.jdbc.batch_size: 100
      hibernate.xml_mapping_enabled: false

management:
  endpoints:
    web:
      exposure:
        include: health, prometheus
  endpoint:
    health:
      probes:
        enabled: true
      group:
        readiness:
          include: readinessState, db
  metrics:
    data:
      repository:
        autotime:
          enabled: false

logging:
  pattern:
    correlation: "%replace([job %X{job}] ){'\\[job \\] ', ''}"
  level:
    com.github.kagkarlsson: warn
    com.zaxxer.hikari: warn
    io.zonky: warn
    org.apache.catalina: warn
    org.flywaydb: warn
    org.hibernate: warn
    # It repeats each exception, which in an outage is two lines for every call.
    org.hibernate.orm.jdbc.error: error
    org.springframework.data: warn
    org.springframework.orm: warn

FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /build
COPY . .
RUN --mount=type=cache,target=/root/.m2 mvn -B -q -Dquick -Dmaven.test.skip package

FROM eclipse-temurin:25-jre
RUN useradd --uid 10001 --no-create-home snell && install -d -o snell -m 700 /data
COPY --from=build /build/target/snell.jar /opt/snell.jar
USER 10001
# On this address Snell starts only with SNELL_API_KEYS, or as a worker.
ENV SERVER_ADDRESS=0.0.0.0 SNELL_DATA_DIR=/data
VOLUME /data
EXPOSE 8080
# Snell renews the file while it is ready, whatever its port, context path or TLS.
ENV SNELL_READY_FILE=/tmp/snell.ready
HEALTHCHECK --interval=10s --start-period=60s \
  CMD find "$SNELL_READY_FILE" -newermt '30 seconds ago' | grep -q .
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=70", "-jar", "/opt/snell.jar"]

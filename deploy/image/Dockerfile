# From the checkout's root:
#   docker build -f deploy/image/Dockerfile --build-arg SERVICE=routing -t vendplan/routing:0.1.0 .
# Maven opens more than the 1,024 files that buildah allows by default, so give that --ulimit nofile=8192.
ARG BUILD_BASE=eclipse-temurin:17-jdk
ARG BASE=eclipse-temurin:17-jre

FROM ${BUILD_BASE} AS build
WORKDIR /source
COPY . .
RUN --mount=type=cache,target=/root/.m2 \
  ./mvnw -B -q -Dquick -DskipTests -DskipITs -pl allocation-service,routing-service,simulation-service -am package

FROM ${BASE}
ARG SERVICE
COPY --from=build /source/${SERVICE}-service/target/quarkus-app /app
USER 10001:10001
EXPOSE 8080
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=70", "-Dfile.encoding=UTF-8", "-jar", "/app/quarkus-run.jar"]

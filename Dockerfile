FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
WORKDIR /source
COPY . .
RUN dotnet publish src/AmbientCare.Cli --configuration Release --output /app

FROM mcr.microsoft.com/dotnet/aspnet:10.0
# curl is for the health check, openssl for the nodes' certificates, and tzdata for each home's night.
RUN apt-get update \
    && apt-get install --yes --no-install-recommends curl openssl tzdata \
    && rm -rf /var/lib/apt/lists/* \
    && install --directory --owner "$APP_UID" --group "$APP_UID" --mode 700 /data
COPY --from=build /app /app
COPY --chmod=755 deploy/*.sh /app/
ENV PATH="/app:$PATH" AMBIENTCARE_DATA=/data AMBIENTCARE_LISTEN=0.0.0.0
USER $APP_UID
WORKDIR /data
EXPOSE 8080 1883
# It speaks HTTPS if it was given a certificate, which will not be one for this address.
HEALTHCHECK --interval=5s --timeout=4s --start-period=60s \
    CMD curl --fail --silent http://127.0.0.1:8080/health/ready || curl --fail --silent --insecure https://127.0.0.1:8080/health/ready
ENTRYPOINT ["ambientcare"]

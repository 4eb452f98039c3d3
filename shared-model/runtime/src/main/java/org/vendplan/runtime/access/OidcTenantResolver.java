package org.vendplan.runtime.access;

import io.quarkus.oidc.OidcRequestContext;
import io.quarkus.oidc.OidcTenantConfig;
import io.quarkus.oidc.OidcTenantConfigBuilder;
import io.quarkus.oidc.TenantConfigResolver;
import io.quarkus.oidc.runtime.OidcTenantConfig.ApplicationType;
import io.quarkus.security.identity.SecurityIdentity;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import org.eclipse.microprofile.config.Config;

/** The OIDC provider, if there is one. It is first asked at the first request that needs it. */
@Singleton
class OidcTenantResolver implements TenantConfigResolver {
  private final Optional<OidcTenantConfig> tenant;

  private final boolean signsIn;

  OidcTenantResolver(Config config) {
    tenant =
        config.getOptionalValue("vendplan.oidc.url", String.class).map(url -> tenant(url, config));
    signsIn =
        exists()
            && config.getOptionalValue("vendplan.oidc.client-secret", String.class).isPresent();
  }

  /** Whether people can sign in to the console through it. */
  boolean signsIn() {
    return signsIn;
  }

  boolean exists() {
    return tenant.isPresent();
  }

  @Override
  public Uni<OidcTenantConfig> resolve(
      RoutingContext request, OidcRequestContext<OidcTenantConfig> context) {
    return Uni.createFrom().optional(tenant);
  }

  static Optional<Role> roleOf(SecurityIdentity identity) {
    return Arrays.stream(Role.values())
        .filter(role -> identity.hasRole("vendplan-" + role))
        .max(Comparator.naturalOrder());
  }

  private static OidcTenantConfig tenant(String url, Config config) {
    String audience =
        config.getOptionalValue("vendplan.oidc.audience", String.class).orElse("vendplan");
    OidcTenantConfigBuilder builder =
        OidcTenantConfig.authServerUrl(url)
            .tenantId("vendplan")
            .clientId(audience)
            .token()
            .audience(audience)
            .allowOpaqueTokenIntrospection(false)
            .allowJwtIntrospection(false)
            .end();
    config
        .getOptionalValue("vendplan.oidc.roles-claim", String.class)
        .ifPresent(claim -> builder.roles().roleClaimPath(claim).end());
    config
        .getOptionalValue("vendplan.oidc.client-secret", String.class)
        .ifPresent(
            secret -> {
              String console =
                  config.getValue("vendplan.url", String.class).replaceFirst("/+$", "");
              builder
                  .applicationType(ApplicationType.HYBRID)
                  .credentials(secret)
                  .token()
                  .refreshExpired(true)
                  .end()
                  .authentication()
                  .redirectPath(console + AccessGate.SINGLE_SIGN_ON)
                  .removeRedirectParameters(false)
                  .pkceRequired(true)
                  .cookieForceSecure(console.startsWith("https:"))
                  .sessionAgeExtension(AccessGate.SESSION)
                  .end();
            });
    return builder.build();
  }
}

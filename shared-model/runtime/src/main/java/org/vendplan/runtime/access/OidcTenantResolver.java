package org.vendplan.runtime.access;

import io.quarkus.oidc.OidcRequestContext;
import io.quarkus.oidc.OidcTenantConfig;
import io.quarkus.oidc.TenantConfigResolver;
import io.quarkus.oidc.runtime.OidcTenantConfig.ApplicationType;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.eclipse.microprofile.config.Config;

/**
 * Configures Quarkus for the OIDC provider, if any. The first request that needs it contacts it.
 */
@Singleton
public class OidcTenantResolver implements TenantConfigResolver {
  private final Optional<String> clientSecret;
  private final Optional<OidcTenantConfig> tenant;

  OidcTenantResolver(Config config) {
    clientSecret = setting("client-secret", config);
    tenant = setting("url", config).map(url -> buildTenant(url, config));
  }

  boolean isConfigured() {
    return tenant.isPresent();
  }

  /** Whether people can sign in to the console through the provider. */
  public boolean offersSignIn() {
    return isConfigured() && clientSecret.isPresent();
  }

  @Override
  public Uni<OidcTenantConfig> resolve(
      RoutingContext request, OidcRequestContext<OidcTenantConfig> context) {
    return Uni.createFrom().optional(tenant);
  }

  private OidcTenantConfig buildTenant(String url, Config config) {
    String audience = setting("audience", config).orElse("vendplan");
    var builder = OidcTenantConfig.authServerUrl(url).tenantId("vendplan").clientId(audience);
    var token = builder.token().audience(audience);
    token.allowOpaqueTokenIntrospection(false).allowJwtIntrospection(false).end();
    setting("roles-claim", config).ifPresent(claim -> builder.roles().roleClaimPath(claim).end());
    if (clientSecret.isPresent()) {
      String console = config.getValue("vendplan.url", String.class).replaceFirst("/+$", "");
      builder.applicationType(ApplicationType.HYBRID).credentials(clientSecret.get());
      builder.token().refreshExpired(true).end();
      builder
          .authentication()
          .redirectPath(console + BrowserRequestChecks.SINGLE_SIGN_ON_PATH)
          .removeRedirectParameters(false)
          .pkceRequired(true)
          .cookieForceSecure(console.startsWith("https:"))
          .sessionAgeExtension(BrowserRequestChecks.LIFETIME)
          .end();
    }
    return builder.build();
  }

  private static Optional<String> setting(String name, Config config) {
    return config.getOptionalValue("vendplan.oidc." + name, String.class);
  }
}

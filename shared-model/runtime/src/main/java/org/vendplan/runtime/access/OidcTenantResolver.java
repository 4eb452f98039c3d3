package org.vendplan.runtime.access;

import io.quarkus.oidc.OidcRequestContext;
import io.quarkus.oidc.OidcTenantConfig;
import io.quarkus.oidc.OidcTenantConfigBuilder;
import io.quarkus.oidc.TenantConfigResolver;
import io.quarkus.oidc.runtime.OidcTenantConfig.ApplicationType;
import io.quarkus.oidc.runtime.OidcTenantConfig.TokenStateManager.Strategy;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.Config;
import org.vendplan.formats.json.ContentDigest;

/**
 * Configures Quarkus for the OIDC provider, if any. The first request that needs it contacts it.
 */
@Singleton
public class OidcTenantResolver implements TenantConfigResolver {
  private final Config config;
  private final String audience;
  private final Optional<OidcTenantConfig> forPrograms;

  /** Apart from that for programs, since an ID token's audience is the client, and not the API. */
  private final Optional<OidcTenantConfig> forPeople;

  OidcTenantResolver(Config config) {
    this.config = config;
    audience = setting("audience").orElse("vendplan");
    forPrograms = setting("url").map(url -> tenant(url, "vendplan-api", audience).build());
    forPeople =
        setting("url")
            .flatMap(url -> setting("client-secret").map(secret -> signInTenant(url, secret)));
  }

  boolean isConfigured() {
    return forPrograms.isPresent();
  }

  /** Whether people can sign in to the console through the provider. */
  public boolean offersSignIn() {
    return forPeople.isPresent();
  }

  @Override
  public Uni<OidcTenantConfig> resolve(
      RoutingContext request, OidcRequestContext<OidcTenantConfig> context) {
    boolean hasBearer =
        String.valueOf(request.request().getHeader("Authorization")).matches("(?i)Bearer .*");
    return Uni.createFrom().optional(hasBearer ? forPrograms : forPeople.or(() -> forPrograms));
  }

  private OidcTenantConfigBuilder tenant(String url, String id, String tokensAudience) {
    var builder = OidcTenantConfig.authServerUrl(url).tenantId(id).clientId(clientId());
    builder
        .token()
        .audience(tokensAudience)
        .allowOpaqueTokenIntrospection(false)
        .allowJwtIntrospection(false)
        .end();
    // Quarkus reads a slash as a step into a claim, unless the name is in quotes.
    setting("roles-claim")
        .map(claim -> claim.matches("https?://.*") ? '"' + claim + '"' : claim)
        .ifPresent(claim -> builder.roles().roleClaimPath(claim).end());
    return builder;
  }

  private OidcTenantConfig signInTenant(String url, String secret) {
    String console = config.getValue("vendplan.url", String.class).replaceFirst("/+$", "");
    // Given a short secret, Quarkus would make up a key of its own in each replica.
    String cookieKey = ContentDigest.of("cookies " + setting("cookie-secret").orElse(secret));
    List<String> scopes =
        Stream.of(setting("scopes").orElse("").split("[\\s,]+", -1))
            .filter(scope -> !scope.isEmpty() && !scope.equals("openid"))
            .toList();
    var builder =
        tenant(url, "vendplan", clientId())
            .applicationType(ApplicationType.WEB_APP)
            .credentials(secret);
    builder.token().refreshExpired(true).end();
    // With the access token too, the cookie would pass the 4 kB that proxies allow for headers.
    builder
        .tokenStateManager()
        .strategy(Strategy.ID_REFRESH_TOKENS)
        .encryptionSecret(cookieKey)
        .end();
    var signIn =
        builder
            .authentication()
            .redirectPath(console + BrowserRequestChecks.SINGLE_SIGN_ON_PATH)
            .removeRedirectParameters(false)
            .pkceRequired(true)
            .stateSecret(cookieKey)
            .cookieForceSecure(console.startsWith("https:"))
            .sessionAgeExtension(BrowserRequestChecks.LIFETIME);
    return (scopes.isEmpty() ? signIn : signIn.scopes(scopes)).end().build();
  }

  private String clientId() {
    return setting("client-id").orElse(audience);
  }

  private Optional<String> setting(String name) {
    return config.getOptionalValue("vendplan.oidc." + name, String.class);
  }
}

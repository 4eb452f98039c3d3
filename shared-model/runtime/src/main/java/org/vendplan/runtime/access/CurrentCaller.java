package org.vendplan.runtime.access;

import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vendplan.formats.value.BadValueException;

/** Tells an endpoint who has sent the request that it is answering. */
@Singleton
public class CurrentCaller {
  private static final Pattern VERSION = Pattern.compile("(?:W/)?\"?(\\d{1,9})\"?");

  @Inject CurrentVertxRequest currentRequest;

  public Caller get() {
    RoutingContext request = currentRequest.getCurrent();
    String name =
        request.user() instanceof QuarkusHttpUser user
            ? user.getSecurityIdentity().getPrincipal().getName()
            : "unknown";
    String stated = request.request().getHeader("If-Match");
    if (stated == null || stated.equals("*")) {
      return Caller.named(name);
    }
    Matcher version = VERSION.matcher(stated.strip());
    if (!version.matches()) {
      throw new BadValueException(stated, "is not a version for If-Match, such as \"12\"");
    }
    return new Caller(name, Integer.valueOf(version.group(1)));
  }
}

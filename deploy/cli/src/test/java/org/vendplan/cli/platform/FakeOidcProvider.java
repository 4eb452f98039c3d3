package org.vendplan.cli.platform;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpServer;
import java.net.InetSocketAddress;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.security.interfaces.RSAPublicKey;
import java.time.Instant;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vendplan.formats.json.Json;

/** A small OIDC provider on loopback, which signs whatever claims a test asks for. */
final class FakeOidcProvider implements AutoCloseable {
  private final KeyPair keys = newKeys();
  private final HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);

  /** The role of whoever signs in next, which they do without being asked anything. */
  volatile String signedInAs = "";

  FakeOidcProvider() throws Exception {
    RSAPublicKey key = (RSAPublicKey) keys.getPublic();
    serve(
        "/.well-known/openid-configuration",
        () ->
            Map.of(
                "issuer",
                url(),
                "jwks_uri",
                url() + "/keys",
                "token_endpoint",
                url() + "/token",
                "authorization_endpoint",
                url() + "/authorize"));
    serve(
        "/keys",
        () ->
            Map.of(
                "keys",
                List.of(
                    Map.of(
                        "kty",
                        "RSA",
                        "kid",
                        "1",
                        "use",
                        "sig",
                        "n",
                        encode(key.getModulus().toByteArray()),
                        "e",
                        encode(key.getPublicExponent().toByteArray())))));
    server.createContext(
        "/authorize",
        exchange -> {
          Map<String, String> asked =
              Stream.of(exchange.getRequestURI().getQuery().split("&"))
                  .map(pair -> pair.split("=", 2))
                  .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
          exchange
              .getResponseHeaders()
              .set("Location", asked.get("redirect_uri") + "?code=1&state=" + asked.get("state"));
          exchange.sendResponseHeaders(302, -1);
          exchange.close();
        });
    serve(
        "/token",
        () ->
            Map.of(
                "id_token",
                token(signedInAs, Map.of()),
                "access_token",
                token(signedInAs, Map.of()),
                "token_type",
                "Bearer"));
    server.start();
  }

  String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  /** A valid token with this role, unless {@code changes} spoils it. */
  String token(String role, Map<String, Object> changes) {
    return sign(keys, role, changes);
  }

  String forged(String role) {
    return sign(newKeys(), role, Map.of());
  }

  private String sign(KeyPair signer, String role, Map<String, Object> changes) {
    long now = Instant.now().getEpochSecond();
    Map<String, Object> claims =
        new HashMap<>(
            Map.of(
                "iss",
                url(),
                "aud",
                "vendplan",
                "sub",
                "someone",
                "iat",
                now,
                "exp",
                now + 600,
                "groups",
                List.of(role)));
    claims.putAll(changes);
    String text =
        encode("{\"alg\":\"RS256\",\"kid\":\"1\"}".getBytes(UTF_8))
            + "."
            + encode(Json.write(claims).getBytes(UTF_8));
    try {
      Signature signature = Signature.getInstance("SHA256withRSA");
      signature.initSign(signer.getPrivate());
      signature.update(text.getBytes(UTF_8));
      return text + "." + encode(signature.sign());
    } catch (GeneralSecurityException e) {
      throw new AssertionError(e);
    }
  }

  private void serve(String path, Supplier<Object> answer) {
    server.createContext(
        path,
        exchange -> {
          byte[] body = Json.write(answer.get()).getBytes(UTF_8);
          exchange.getResponseHeaders().set("Content-Type", "application/json");
          exchange.sendResponseHeaders(200, body.length);
          exchange.getResponseBody().write(body);
          exchange.close();
        });
  }

  private static KeyPair newKeys() {
    try {
      return KeyPairGenerator.getInstance("RSA").generateKeyPair();
    } catch (GeneralSecurityException e) {
      throw new AssertionError(e);
    }
  }

  private static String encode(byte[] bytes) {
    return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
  }

  @Override
  public void close() {
    server.stop(0);
  }
}

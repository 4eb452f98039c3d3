package org.vendplan.runtime.sample;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;

/** Calls the sample service over HTTP with one of its static tokens. */
public record SampleClient(URI service, String role) {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  public HttpResponse<String> get(String path) throws Exception {
    return send("GET", path, "application/json");
  }

  public HttpResponse<String> send(String method, String path, String contentType)
      throws Exception {
    HttpRequest request =
        HttpRequest.newBuilder(service.resolve(path))
            .headers("Authorization", "Bearer token-that-may-" + role, "Content-Type", contentType)
            .method(method, HttpRequest.BodyPublishers.ofString(method.equals("GET") ? "" : "{}"))
            .build();
    return HTTP.send(request, HttpResponse.BodyHandlers.ofString());
  }
}

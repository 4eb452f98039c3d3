package org.vendplan.stack;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;

/** Finds free ports on 127.0.0.1, and calls the servers there. */
final class Loopback {
  static final String HOST = "127.0.0.1";
  static final HttpClient HTTP =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .connectTimeout(Duration.ofSeconds(5))
          .build();

  private static final Set<Integer> RESERVED_PORTS = ConcurrentHashMap.newKeySet();

  private Loopback() {}

  /** Picks below the ephemeral range, where an outgoing connection could take the port first. */
  static int freePort() throws IOException {
    for (int attempt = 0; attempt < 100; attempt++) {
      int port = ThreadLocalRandom.current().nextInt(11_000, 32_000);
      if (reserve(port)) {
        return port;
      }
    }
    throw new BindException("no loopback port is free");
  }

  /** Returns false if the port is in use, or this process has reserved it before. */
  static boolean reserve(int port) throws IOException {
    return isFree(port) && RESERVED_PORTS.add(port);
  }

  static boolean isFree(int port) throws IOException {
    try (var socket = new ServerSocket()) {
      socket.bind(address(port));
      return true;
    } catch (BindException taken) {
      return false;
    }
  }

  static boolean isReady(String serviceUrl) throws InterruptedException {
    URI health = URI.create(serviceUrl + "/q/health/ready");
    HttpRequest request = HttpRequest.newBuilder(health).timeout(Duration.ofSeconds(5)).build();
    try {
      return HTTP.send(request, HttpResponse.BodyHandlers.discarding()).statusCode() == 200;
    } catch (IOException notListening) {
      return false;
    }
  }

  static InetSocketAddress address(int port) throws IOException {
    return new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port);
  }

  static String url(int port) {
    return "http://" + HOST + ":" + port;
  }
}

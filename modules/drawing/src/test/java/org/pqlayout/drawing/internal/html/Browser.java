package org.pqlayout.drawing.internal.html;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Headless Chromium, through the chromedriver on the PATH. It downloads nothing and resolves no
 * host.
 */
final class Browser {
  private static final Pattern STARTED = Pattern.compile("started successfully on port (\\d+)");
  private static final int TOUCH_STEPS = 5;

  private final HttpClient http = HttpClient.newHttpClient();
  private final Process driver;
  private String address;

  Browser() throws IOException, InterruptedException {
    driver =
        new ProcessBuilder(System.getProperty("pqn.chromedriver", "chromedriver"), "--port=0")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      address = "http://127.0.0.1:" + awaitPort() + "/session";
      List<String> flags =
          new ArrayList<>(
              List.of(
                  "--headless",
                  "--disable-gpu",
                  "--disable-quic",
                  "--no-first-run",
                  "--disable-background-networking",
                  "--disable-component-update",
                  "--disable-sync",
                  "--disable-dev-shm-usage",
                  "--host-resolver-rules=MAP * ~NOTFOUND",
                  "--window-size=1400,900"));
      if ("root".equals(System.getProperty("user.name"))) {
        flags.add("--no-sandbox");
      }
      Map<String, Object> wanted =
          Map.of(
              "goog:chromeOptions",
              Map.of("args", flags),
              "goog:loggingPrefs",
              Map.of("browser", "ALL"));
      address +=
          "/"
              + post("", Map.of("capabilities", Map.of("alwaysMatch", wanted)))
                  .getAsJsonObject()
                  .get("sessionId")
                  .getAsString();
    } catch (IOException | RuntimeException e) {
      driver.destroy();
      throw e;
    }
  }

  void open(Path file) throws IOException, InterruptedException {
    post("/url", Map.of("url", file.toUri().toString()));
  }

  /** Returns the value of a JavaScript expression, once it has settled if it is a promise. */
  JsonElement evaluate(String expression) throws IOException, InterruptedException {
    return post("/execute/sync", Map.of("script", "return " + expression, "args", List.of()));
  }

  List<String> texts(String selector) throws IOException, InterruptedException {
    return evaluate("[...document.querySelectorAll('" + selector + "')].map(e => e.textContent)")
        .getAsJsonArray()
        .asList()
        .stream()
        .map(JsonElement::getAsString)
        .toList();
  }

  void click(String selector) throws IOException, InterruptedException {
    post(find(selector) + "/click", Map.of());
  }

  void type(String selector, String keys) throws IOException, InterruptedException {
    post(find(selector) + "/value", Map.of("text", keys));
  }

  /** Moves the mouse to the place in the window that a JavaScript expression gives as [x, y]. */
  void pointAt(String expression) throws IOException, InterruptedException {
    List<JsonElement> place = evaluate(expression + ".map(Math.round)").getAsJsonArray().asList();
    Map<String, Object> move = Map.of("type", "pointerMove", "x", place.get(0), "y", place.get(1));
    post(
        "/actions",
        Map.of(
            "actions",
            List.of(Map.of("type", "pointer", "id", "mouse", "actions", List.of(move)))));
  }

  /** Clicks where the mouse is. */
  void clickHere() throws IOException, InterruptedException {
    List<Map<String, Object>> click =
        List.of(
            Map.of("type", "pointerDown", "button", 0), Map.of("type", "pointerUp", "button", 0));
    post(
        "/actions",
        Map.of("actions", List.of(Map.of("type", "pointer", "id", "mouse", "actions", click))));
  }

  /** Presses keys, wherever the focus is. */
  void press(String keys) throws IOException, InterruptedException {
    List<Map<String, String>> strokes = new ArrayList<>();
    for (String key : keys.split("")) {
      strokes.add(Map.of("type", "keyDown", "value", key));
      strokes.add(Map.of("type", "keyUp", "value", key));
    }
    post(
        "/actions",
        Map.of("actions", List.of(Map.of("type", "key", "id", "keys", "actions", strokes))));
  }

  /** Gives the window a size, and with {@code isPhone} a touch screen. */
  void emulate(int width, int height, boolean isPhone) throws IOException, InterruptedException {
    devTools(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", isPhone));
    devTools("Emulation.setTouchEmulationEnabled", Map.of("enabled", isPhone, "maxTouchPoints", 2));
  }

  void preferScheme(String scheme) throws IOException, InterruptedException {
    devTools(
        "Emulation.setEmulatedMedia",
        Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
  }

  /** Puts fingers down, moves each in a line and lifts them. A finger is {x, y, dx, dy}. */
  void touch(double[]... fingers) throws IOException, InterruptedException {
    int steps = fingers[0][2] == 0 && fingers[0][3] == 0 ? 0 : TOUCH_STEPS;
    for (int step = 0; step <= steps; step++) {
      List<Map<String, Number>> points = new ArrayList<>();
      for (double[] finger : fingers) {
        double x = finger[0] + finger[2] * step / TOUCH_STEPS;
        double y = finger[1] + finger[3] * step / TOUCH_STEPS;
        points.add(Map.of("id", points.size(), "x", x, "y", y));
      }
      devTools(
          "Input.dispatchTouchEvent",
          Map.of("type", step == 0 ? "touchStart" : "touchMove", "touchPoints", points));
    }
    devTools("Input.dispatchTouchEvent", Map.of("type", "touchEnd", "touchPoints", List.of()));
  }

  void back() throws IOException, InterruptedException {
    post("/back", Map.of());
  }

  void reload() throws IOException, InterruptedException {
    post("/refresh", Map.of());
  }

  /** Returns the first sheet of the page, printed as a PDF. */
  byte[] print() throws IOException, InterruptedException {
    return Base64.getDecoder()
        .decode(post("/print", Map.of("pageRanges", List.of(1))).getAsString());
  }

  private void devTools(String command, Map<String, ?> parameters)
      throws IOException, InterruptedException {
    post("/goog/cdp/execute", Map.of("cmd", command, "params", parameters));
  }

  /** Returns and clears the console, which also lists script errors and blocked requests. */
  List<JsonElement> console() throws IOException, InterruptedException {
    return post("/se/log", Map.of("type", "browser")).getAsJsonArray().asList();
  }

  void quit() throws IOException, InterruptedException {
    try {
      send(HttpRequest.newBuilder(URI.create(address)).DELETE());
    } finally {
      driver.destroy();
    }
  }

  private String awaitPort() throws IOException {
    BufferedReader output = driver.inputReader();
    for (String line = output.readLine(); line != null; line = output.readLine()) {
      Matcher started = STARTED.matcher(line);
      if (started.find()) {
        return started.group(1);
      }
    }
    throw new IOException("chromedriver ended before it named its port");
  }

  private String find(String selector) throws IOException, InterruptedException {
    JsonElement found = post("/element", Map.of("using", "css selector", "value", selector));
    return "/element/" + found.getAsJsonObject().asMap().values().iterator().next().getAsString();
  }

  private JsonElement post(String path, Object body) throws IOException, InterruptedException {
    return send(
        HttpRequest.newBuilder(URI.create(address + path))
            .POST(HttpRequest.BodyPublishers.ofString(new Gson().toJson(body))));
  }

  private JsonElement send(HttpRequest.Builder request) throws IOException, InterruptedException {
    HttpResponse<String> response =
        http.send(
            request.version(HttpClient.Version.HTTP_1_1).timeout(Duration.ofMinutes(2)).build(),
            HttpResponse.BodyHandlers.ofString());
    if (response.statusCode() != 200) {
      throw new IOException(response.body());
    }
    return JsonParser.parseString(response.body()).getAsJsonObject().get("value");
  }
}

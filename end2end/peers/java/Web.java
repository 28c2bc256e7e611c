import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;

/** The HTTP plumbing that the Java peers share. */
abstract class Web {
    static final String HTML = "text/html; charset=utf-8";

    /** Set once the server runs. */
    protected String base;

    /** Gets the query's and the form's parameters together. */
    abstract void route(HttpExchange exchange, String path, Map<String, String> params) throws Exception;

    /** Serves on a free port, and prints the URL. */
    final void serve() throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        base = "http://127.0.0.1:" + server.getAddress().getPort();
        server.createContext("/", exchange -> {
            try {
                route(exchange, exchange.getRequestURI().getPath(), params(exchange));
            } catch (Exception error) {
                error.printStackTrace();
                send(exchange, 500, "text/plain", error.toString());
            }
        });
        server.setExecutor(Executors.newCachedThreadPool());
        server.start();
        System.out.println(base);
    }

    static void send(HttpExchange exchange, int status, String type, String body) throws IOException {
        exchange.getResponseHeaders().set("Content-Type", type);
        boolean head = exchange.getRequestMethod().equals("HEAD");
        exchange.sendResponseHeaders(status, head ? -1 : 0);
        if (!head) {
            exchange.getResponseBody().write(body.getBytes(StandardCharsets.UTF_8));
        }
        exchange.close();
    }

    static void redirect(HttpExchange exchange, String url) throws IOException {
        exchange.getResponseHeaders().set("Location", url);
        send(exchange, 302, HTML, "");
    }

    static String escape(Object text) {
        return text.toString().replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
    }

    static String json(Object value) {
        if (value instanceof Map) {
            return ((Map<?, ?>) value).entrySet().stream().map(e -> json(e.getKey()) + ":" + json(e.getValue()))
                .collect(Collectors.joining(",", "{", "}"));
        }
        if (value instanceof List) {
            return ((List<?>) value).stream().map(Web::json).collect(Collectors.joining(",", "[", "]"));
        }
        if (value instanceof String) {
            return '"' + ((String) value).replace("\\", "\\\\").replace("\"", "\\\"") + '"';
        }
        return String.valueOf(value);
    }

    private static Map<String, String> params(HttpExchange exchange) throws IOException {
        String form = new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8);
        Map<String, String> params = new LinkedHashMap<>();
        for (String pair : (exchange.getRequestURI().getRawQuery() + "&" + form).split("&")) {
            String[] halves = pair.split("=", 2);
            if (halves.length == 2) {
                params.put(decode(halves[0]), decode(halves[1]));
            }
        }
        return params;
    }

    private static String decode(String text) {
        return URLDecoder.decode(text, StandardCharsets.UTF_8);
    }
}

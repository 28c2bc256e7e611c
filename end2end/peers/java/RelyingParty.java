import com.sun.net.httpserver.HttpExchange;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.openid4java.association.AssociationSessionType;
import org.openid4java.consumer.ConsumerManager;
import org.openid4java.consumer.VerificationResult;
import org.openid4java.discovery.DiscoveryInformation;
import org.openid4java.message.AuthImmediateFailure;
import org.openid4java.message.AuthRequest;
import org.openid4java.message.AuthSuccess;
import org.openid4java.message.ParameterList;
import org.openid4java.message.ax.AxMessage;
import org.openid4java.message.ax.FetchRequest;
import org.openid4java.message.ax.FetchResponse;
import org.openid4java.message.pape.PapeMessage;
import org.openid4java.message.pape.PapeRequest;
import org.openid4java.message.pape.PapeResponse;
import org.openid4java.message.sreg.SRegMessage;
import org.openid4java.message.sreg.SRegRequest;
import org.openid4java.message.sreg.SRegResponse;

/** A site on OpenID4Java. Its /login takes the options that support/site.ts describes. */
public final class RelyingParty extends Web {
    /** Both by the token in each return URL. */
    private final Map<String, ConsumerManager> managers = new ConcurrentHashMap<>();
    private final Map<String, DiscoveryInformation> services = new ConcurrentHashMap<>();

    public static void main(String[] arguments) throws Exception {
        new RelyingParty().serve();
    }

    @Override
    void route(HttpExchange exchange, String path, Map<String, String> params) throws Exception {
        if (path.equals("/login")) {
            begin(exchange, params);
        } else if (path.equals("/back")) {
            Map<String, Object> result = complete(base + exchange.getRequestURI(), params);
            result.put("method", exchange.getRequestMethod());
            send(exchange, 200, HTML, "<!doctype html><pre id=result>" + escape(json(result)) + "</pre>");
        } else {
            send(exchange, 200, HTML, "<!doctype html><title>A site on OpenID4Java</title>");
        }
    }

    private void begin(HttpExchange exchange, Map<String, String> params) throws Exception {
        ConsumerManager manager = new ConsumerManager();
        manager.setMaxAssocAttempts(params.containsKey("stateless") ? 0 : 4);
        manager.setImmediateAuth(params.containsKey("immediate"));
        manager.setPrefAssocSessEnc(
            params.containsKey("sha256") ? AssociationSessionType.DH_SHA256 : AssociationSessionType.DH_SHA1);
        List<?> found = new ArrayList<Object>((List<?>) manager.discover(params.get("openid_identifier")));
        found.removeIf(service -> ((DiscoveryInformation) service).isVersion2() == "1.1".equals(params.get("version")));
        String token = UUID.randomUUID().toString();
        managers.put(token, manager);
        services.put(token, manager.associate(found));

        AuthRequest request = manager.authenticate(services.get(token), base + "/back?token=" + token, base + "/");
        addExtensions(request, params);
        if (!params.containsKey("post")) {
            redirect(exchange, request.getDestinationUrl(true));
            return;
        }
        StringBuilder form = new StringBuilder("<form method=post action='" + request.getDestinationUrl(false) + "'>");
        ((Map<?, ?>) request.getParameterMap()).forEach((name, value) ->
            form.append("<input type=hidden name=" + name + " value=\"" + escape(value) + "\">"));
        send(exchange, 200, HTML, form + "<button>Continue</button></form>");
    }

    private static void addExtensions(AuthRequest request, Map<String, String> params) throws Exception {
        if (params.containsKey("required") || params.containsKey("optional")) {
            SRegRequest profile = SRegRequest.createFetchRequest();
            items(params, "required").forEach(field -> profile.addAttribute(field, true));
            items(params, "optional").forEach(field -> profile.addAttribute(field, false));
            request.addExtension(profile);
        }
        if (params.containsKey("ax")) {
            FetchRequest fetch = FetchRequest.createFetchRequest();
            int count = Integer.parseInt(params.getOrDefault("count", "1"));
            for (String uri : items(params, "ax")) {
                fetch.addAttribute("a" + fetch.getAttributes().size(), uri, true, count);
            }
            request.addExtension(fetch);
        }
        if (params.containsKey("max_auth_age")) {
            PapeRequest policy = PapeRequest.createPapeRequest();
            policy.setMaxAuthAge(Integer.parseInt(params.get("max_auth_age")));
            request.addExtension(policy);
        }
    }

    private Map<String, Object> complete(String url, Map<String, String> params) throws Exception {
        ConsumerManager manager = managers.get(params.get("token"));
        DiscoveryInformation service = services.get(params.get("token"));
        VerificationResult verdict = manager.verify(url, new ParameterList(params), service);
        Map<String, Object> result = new HashMap<>();
        if (verdict.getVerifiedId() == null) {
            boolean later = verdict.getAuthResponse() instanceof AuthImmediateFailure;
            boolean cancel = "cancel".equals(params.get("openid.mode"));
            result.put("status", later ? "setup_needed" : cancel ? "cancel" : "failure");
            result.put("error", verdict.getStatusMsg());
            return result;
        }
        AuthSuccess success = (AuthSuccess) verdict.getAuthResponse();
        String endpoint = service.getOPEndpoint().toString();
        result.put("status", "success");
        result.put("identifier", verdict.getVerifiedId().getIdentifier());
        result.put("version", success.isVersion2() ? "2.0" : "1.1");
        result.put("stateful", manager.getAssociations().load(endpoint, success.getHandle()) != null);
        result.put("sreg", Map.of());
        for (String uri : List.of(SRegMessage.OPENID_NS_SREG, SRegMessage.OPENID_NS_SREG11)) {
            if (success.hasExtension(uri)) {
                result.put("sreg", ((SRegResponse) success.getExtension(uri)).getAttributes());
            }
        }
        Map<Object, Object> values = new HashMap<>();
        if (success.hasExtension(AxMessage.OPENID_NS_AX)) {
            FetchResponse fetched = (FetchResponse) success.getExtension(AxMessage.OPENID_NS_AX);
            ((Map<?, ?>) fetched.getAttributeTypes()).forEach((alias, uri) ->
                values.put(uri, fetched.getAttributeValues((String) alias)));
        }
        result.put("ax", values);
        result.put("authTime", success.hasExtension(PapeMessage.OPENID_NS_PAPE)
            ? ((PapeResponse) success.getExtension(PapeMessage.OPENID_NS_PAPE)).getAuthTime() : null);
        return result;
    }

    private static List<String> items(Map<String, String> params, String name) {
        return params.containsKey(name) ? List.of(params.get(name).split(",")) : List.of();
    }
}

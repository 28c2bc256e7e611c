import com.sun.net.httpserver.HttpExchange;
import java.util.Map;
import org.openid4java.message.AuthRequest;
import org.openid4java.message.AuthSuccess;
import org.openid4java.message.Message;
import org.openid4java.message.ParameterList;
import org.openid4java.message.ax.AxMessage;
import org.openid4java.message.ax.FetchRequest;
import org.openid4java.message.ax.FetchResponse;
import org.openid4java.server.InMemoryServerAssociationStore;
import org.openid4java.server.ServerManager;

/** A provider on OpenID4Java, which says yes at once. Its one identity is /id/duke, and it knows AX alone. */
public final class Provider extends Web {
    private final ServerManager manager = new ServerManager();

    public static void main(String[] arguments) throws Exception {
        Provider provider = new Provider();
        // A store's handles are its birth millisecond and a counter. The two default stores are mostly born
        // together, and OpenID4Java then takes its private handles for shared ones and refuses to confirm them.
        Thread.sleep(2);
        provider.manager.setPrivateAssociations(new InMemoryServerAssociationStore());
        provider.serve();
    }

    @Override
    void route(HttpExchange exchange, String path, Map<String, String> params) throws Exception {
        manager.setOPEndpointUrl(base + "/openid");
        ParameterList request = new ParameterList(params);
        String mode = params.getOrDefault("openid.mode", "");
        if (mode.equals("associate")) {
            send(exchange, 200, "text/plain", manager.associationResponse(request).keyValueFormEncoding());
        } else if (mode.equals("check_authentication")) {
            send(exchange, 200, "text/plain", manager.verify(request).keyValueFormEncoding());
        } else if (mode.startsWith("checkid")) {
            redirect(exchange, approve(request).getDestinationUrl(true));
        } else if (path.equals("/xrds")) {
            send(exchange, 200, "application/xrds+xml", "<XRDS xmlns='xri://$xrds'><XRD xmlns='xri://$xrd*($v*2.0)'>"
                + "<Service><Type>http://specs.openid.net/auth/2.0/signon</Type><URI>" + base + "/openid</URI>"
                + "</Service></XRD></XRDS>");
        } else {
            exchange.getResponseHeaders().set("X-XRDS-Location", base + "/xrds");
            send(exchange, 200, HTML, "<!doctype html><title>Duke</title>");
        }
    }

    private Message approve(ParameterList params) throws Exception {
        AuthRequest request = AuthRequest.createAuthRequest(params, manager.getRealmVerifier());
        AuthSuccess success = (AuthSuccess) manager.authResponse(params, null, null, true, false);
        if (request.hasExtension(AxMessage.OPENID_NS_AX)) {
            FetchResponse fetched = FetchResponse.createFetchResponse();
            Map<?, ?> asked = ((FetchRequest) request.getExtension(AxMessage.OPENID_NS_AX)).getAttributes();
            if (asked.containsValue("http://schema.openid.net/contact/email")) {
                fetched.addAttribute("mail", "http://schema.openid.net/contact/email", "duke+1@example.org");
            }
            success.addExtension(fetched);
        }
        manager.sign(success);
        return success;
    }
}

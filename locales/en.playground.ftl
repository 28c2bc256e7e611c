## Playground: its two pages. "Site" is the playground itself, and "provider" is who signs one in to it.

playground-title = Playground
playground-lead = A real site that shows its work. Sign in to it, and see each message that goes between it and the provider.
# The playground's two names as a site, on consent pages and in lists of sites.
playground-site-openid2 = Playground (OpenID 2.0)
playground-site-connect = Playground (Connect)
playground-realm-about = This address belongs to the hub's playground, a site on which one can watch OpenID at work.
playground-realm-open = Open the playground
playground-modes = Protocol
playground-mode-openid2 = OpenID 2.0 mode
playground-mode-connect = Connect mode
playground-as = Sign in as
playground-as-sample = Robin, a sample persona
playground-as-sample-about = Has made-up values to show. Your own personas are not touched.
playground-as-own = One of my personas
playground-as-own-about = A real sign-in at this hub, with the values that you allow.
playground-as-visitor = You need no account. You sign in as Robin, a sample persona that works only here, and nothing is saved.
playground-latest = Your latest runs
# $protocol is "OpenID 2.0 mode" or "Connect mode", and $provider is an address.
playground-latest-run = { $protocol }, at { $provider }
playground-visitors = Visitors
playground-visitors-about = While the playground is open, people with no account can use it as the sample persona. They reach no member and no other site, and nothing that they do is stored. Only admins see this switch.
playground-visitors-on = Open
playground-visitors-off = Closed
playground-visitors-open = Open to visitors
playground-visitors-close = Close to visitors
done-playground-opened = The playground is now open to visitors.
done-playground-closed = The playground is now closed to visitors.

## Playground: the examples

playground-examples = Run an example
playground-example-sreg = A first sign-in
playground-example-sreg-about = Asks for a nickname and an email by Simple Registration.
playground-example-fetch = Fetch attributes
playground-example-fetch-about = Attribute Exchange, with several values for one attribute.
playground-example-store = Store an attribute
playground-example-store-about = The site offers a value, and you decide whether to keep it.
playground-example-stateless = With no association
playground-example-stateless-about = The site asks the provider to check the signature.
playground-example-immediate = With no page
playground-example-immediate-about = Immediate mode succeeds only with a persona of your own that always allows the playground.
playground-example-pape = With a fresh login
playground-example-pape-about = PAPE asks for a new login, and the answer says when it took place.

## Playground: the forms for a request

playground-compose = Or compose a request
playground-identifier = Identifier
playground-identifier-hint = Any provider's address, or one person's OpenID. The sample persona is at { $sample }.
playground-identifier-hint-visitor = Without an account, you can reach only the sample provider, { $sample }.
playground-mode = Mode
playground-setup = Setup: the provider may show pages
playground-immediate = Immediate: no pages
playground-association = Association
# $algorithm is a name such as HMAC-SHA256.
playground-association-key = A key for { $algorithm }
playground-association-none = None: stateless
# The names of two protocols, which need no translation.
playground-sreg = Simple Registration
playground-ax = Attribute Exchange
playground-not-asked = Not asked
playground-optional = Optional
playground-required = Required
playground-direction = Direction
playground-fetch = Fetch from the provider
playground-store = Store at the provider
playground-type-uri = Type URI
# How many values of an attribute are wanted.
playground-count = Count
playground-value-to-store = Value to store
# The name of an input in one of several rows, for screen readers.
playground-ax-row = { $label } { $number }
playground-pape = Login policy (PAPE)
playground-max-age = Greatest age of the login, in seconds
playground-policy-phishing = Phishing-resistant
playground-policy-multi = Multi-factor
playground-policy-physical = With a physical factor
playground-send = Send the request
playground-connect-title = Sign in by OpenID Connect, and compare the protocols
playground-scopes = Scopes to ask for
playground-scope-profile = Names, picture, website, date of birth and the like
playground-scope-email = An email address
playground-scope-address = A postal address
playground-scope-phone = A phone number
playground-scope-groups = The groups that you are in
playground-scope-linked = Linked accounts
playground-scope-offline = Access while you are away
playground-connect-send = Sign in by Connect

## Playground: the consent page of the sample provider

playground-sample-title = Sample consent
# $site is one of the playground's two names.
playground-sample-heading = Sign in to { $site } as Robin?
playground-sample-about = This is a sample provider's consent page. Robin is made up, and can sign in nowhere else.
playground-sample-gets = What the site gets
playground-sample-saves = What the site would like to save
# $reason is a whole sentence.
playground-sample-cannot-keep = { $attribute } cannot be kept. { $reason }
playground-sample-allow = Allow once
playground-sample-too-long = A request for the sample persona must fit in { $max } bytes. Shorten its values.

## Playground: the result of a run, which is one sign-in

playground-run-title = A run in the playground
playground-run-openid2 = One sign-in by OpenID 2.0
playground-run-connect = One sign-in by Connect
playground-run-lead = Nobody was logged in by this, and nothing was linked.
playground-run-lead-sample = Robin is a sample persona. The messages and the checks are real, but they never leave this hub.
playground-run-again = Change and run again
playground-verified = Verified: { $identifier }
# $reason and $cause are whole sentences, always in English.
playground-rejected = Not accepted. { $reason }
playground-stopped = No request was sent. { $cause }
playground-cancelled = The sign-in was refused at the provider, so the site learned nothing about you.
playground-setup-needed = The provider cannot answer without showing a page. A site would now ask again, not in immediate mode.
playground-no-answer = The provider has not answered.
playground-passed = passed
playground-failed = failed
playground-not-reached = not reached
playground-attributes = Attributes
playground-attribute = Attribute
playground-custom-attribute = Custom attribute
playground-colour = Favourite colour
playground-asked = Asked
playground-answer = Answer
playground-asked-sreg-required = SReg, required
playground-asked-sreg-optional = SReg, optional
playground-asked-fetch-required = AX fetch, required
playground-asked-fetch-optional = AX fetch, optional
playground-asked-store = AX store
# What became of an attribute.
playground-released = released
playground-withheld = withheld
playground-kept = kept
playground-not-kept = not kept
playground-attributes-withheld = A site cannot tell a value that you withheld from one that you do not have.
playground-attributes-kept = A site learns that something was kept, but not which of the values.
playground-attributes-kept-sample = A site learns that something was kept, but not which of the values. The sample persona forgets them after this run.
playground-attributes-not-kept = A value is kept only if you tick it on the consent page.
playground-compare = Compare the protocols
playground-compare-ticked = What you ticked
playground-compare-claims = Connect claims
playground-compare-nothing = You released nothing, so the site got only its name for you: sub.
# The protocol has no way to send this attribute.
playground-not-carried = Not carried

## Playground: the diagram

playground-diagram = Message by message
playground-diagram-hint = Open a step to see what was sent.
playground-party-browser = Browser
playground-party-site = Site
playground-party-provider = Provider
playground-step = { $number }. { $title }
playground-step-identifier = Identifier
playground-step-identifier-about = You tell the site who you are, or just who your provider is.
playground-step-normalization = Normalization
playground-step-normalization-about = The site brings what you typed into one form, so that each person has one identifier.
playground-step-discovery = Discovery
playground-step-discovery-about = The site fetches the identifier to learn which provider may speak for it.
playground-step-association = Association
playground-step-association-about = The site and the provider agree on a key by Diffie-Hellman, so that the site can check signatures itself.
playground-step-request = Request
playground-step-request-about = The site sends your browser to the provider with its question.
playground-step-authorize-about = The site sends your browser to the provider with its question, and keeps three random values to check the answer by.
playground-step-consent = Consent
playground-step-consent-about = The provider asks whether to sign you in, and which attributes to release. It may skip the page if you always allow the site. The site sees none of this, only the answer.
playground-step-response = Response
playground-step-response-about = The provider sends your browser back with its answer. It passes through your hands, which is why it is signed.
playground-step-code-about = The provider sends your browser back with a code. No attribute passes through the browser.
playground-step-tokens = Tokens
playground-step-tokens-about = The site takes the code straight to the provider, proves that it made the request, and gets tokens.
playground-step-id-token = ID token
playground-step-id-token-about = The ID token is JSON with a signature. The site verifies it with the keys that the provider publishes.
playground-step-userinfo = Userinfo
playground-step-userinfo-about = The site shows the access token, and gets today's values of the attributes that you released.
playground-step-verification = Verification
playground-step-verification-about = The site makes four checks before it believes anything.
playground-step-checks-about = The site checks the response, the provider checks the code, and the site checks the tokens.
playground-consent-given = You allowed the sign-in, and the site got no attribute.
# $names is a list of attributes, such as "Nickname and Email".
playground-consent-released = You allowed the sign-in, and released: { $names }.
playground-consent-refused = The sign-in was refused.
playground-consent-remembered = The request allowed no page, so the provider went by what you had allowed before.
playground-consent-needed = The request allowed no page, and the provider had no earlier consent to go by.
playground-fact-typed = Typed
playground-fact-normal = Normal form
playground-fact-endpoint = Endpoint
playground-fact-version = Version
playground-fact-claimed = Claimed identifier
playground-fact-issuer = Provider (issuer)
playground-no-claimed-id = There is no claimed identifier yet. You will pick one at the provider.
playground-no-association = None was asked for, so the site will have the provider check the signature.
playground-json-tokens = The provider's answer
playground-json-claims = Its claims
playground-json-header = Its header
playground-json-keys = The provider's keys
playground-json-userinfo = The claims about you
# A badge on a field that the signature covers.
playground-signed = signed
# Opens a message as it was really encoded.
playground-raw = Raw

## Playground: the labels of the diagram's arrows, which have room for about 20 letters

playground-arrow-typed = what you typed
playground-arrow-normal = normal form
playground-arrow-found = XRDS or links
playground-arrow-not-found = nothing of use
playground-arrow-stateless = stateless
playground-arrow-key = shared key
playground-arrow-no-key = no key
playground-arrow-redirect = redirect
playground-arrow-form = form
playground-arrow-consent-page = consent page
playground-arrow-no-page = no page
playground-arrow-allowed = allow
playground-arrow-released = { $count ->
        [one] allow { $count } attribute
       *[other] allow { $count } attributes
    }
playground-arrow-refused = refuse
playground-arrow-no-verdict = no verdict
playground-arrow-redeem = code, verifier
playground-arrow-tokens = tokens
playground-arrow-keys = public keys
playground-arrow-claims = claims
playground-arrow-checks = { $count ->
        [one] { $count } check
       *[other] { $count } checks
    }

## Playground: tampering

playground-cheat = Try to cheat
playground-cheat-openid2 = The answer passed through your browser, so you could have altered it, or kept it for later. See which check would notice.
playground-cheat-connect = Alter a message as an attacker on its way might, or use the code a second time. See which check would notice.
playground-cheat-stateless = This run is stateless, and a provider confirms an answer only once. So even a plain replay fails at the signature here.
playground-cheat-copy = Each attempt is made on a copy of the run, so it changes no real token.
playground-cheat-field = Field
playground-cheat-value = New value
playground-cheat-change = Change a field
playground-cheat-replay = Replay
playground-replayed = Replayed as it was
playground-changed = With { $field } changed to “{ $value }”

## Playground: the checks. Each has a name, and says what holds if it passes.

playground-check-message = Message
playground-check-message-about = The answer can be read as an OpenID answer at all.
playground-check-return-url = Return URL
playground-check-return-url-about = The answer was made for this site and this request.
playground-check-discovery = Discovery
playground-check-discovery-about = The identifier names this provider.
playground-check-signature = Signature
playground-check-signature-about = The provider made the answer, and nobody changed it.
playground-check-nonce = Nonce
playground-check-nonce-about = The answer is recent, and has not been used before.
playground-check-state = State
playground-check-state-about = The site finds that the answer belongs to its own request.
playground-check-response-issuer = Provider
playground-check-response-issuer-about = The site finds that the answer comes from the provider that it asked.
playground-check-code = Code
playground-check-code-about = The provider issued the code, and it has not been used before.
playground-check-redirect-uri = Redirect URI
playground-check-redirect-uri-about = The provider sent the code to this very address.
playground-check-pkce = PKCE verifier
playground-check-pkce-about = Whoever brings the code is the one who made the request.
playground-check-token-signature = Signature
playground-check-token-signature-about = The provider made the ID token, and nobody changed it.
playground-check-token-issuer = Issuer
playground-check-token-issuer-about = The ID token names the provider that was asked.
playground-check-audience = Audience
playground-check-audience-about = The ID token was made for this site.
playground-check-expiry = Expiry
playground-check-expiry-about = The ID token has not expired.
playground-check-token-nonce = Nonce
playground-check-token-nonce-about = The ID token was made for this request.
playground-check-access-token = Access token
playground-check-access-token-about = The access token is the one that the ID token names.
playground-check-subject = Subject
playground-check-subject-about = Userinfo is about the same person as the ID token.

## Playground: the meaning of each field of an OpenID 2.0 message. A key ends with the field's name.

playground-field-alias = Binds this alias to an extension.
playground-field-extension = A field of another extension.
playground-field-ns = Marks the message as OpenID 2.0.
playground-field-mode = What kind of message this is.
playground-field-claimed-id = The identifier by which the site knows you. identifier_select leaves the choice to you.
playground-field-identity = The name by which the provider knows you. It differs if you delegate.
playground-field-realm = The site that you are asked to trust.
playground-field-return-to = Where the answer goes. Its token ties the answer to this one request.
playground-field-op-endpoint = The provider that says it is speaking.
playground-field-response-nonce = The time and a unique part, so that the answer can be used once.
playground-field-assoc-handle = Names the key that signs the answer.
playground-field-invalidate-handle = A key that the provider no longer knows.
playground-field-signed = The fields that the signature covers, in order.
playground-field-sig = The signature: an HMAC of the signed fields.
playground-field-assoc-type = The signature algorithm.
playground-field-session-type = How the key is hidden on its way.
playground-field-dh-consumer-public = The site's half of the Diffie-Hellman exchange.
playground-field-dh-server-public = The provider's half of the Diffie-Hellman exchange.
playground-field-enc-mac-key = The shared key, hidden under the Diffie-Hellman secret.
playground-field-mac-key = The shared key, protected by https alone.
playground-field-expires-in = How many seconds the key lasts.
playground-field-is-valid = Whether the provider stands by the signature. It says true only once.
playground-field-user-setup-url = OpenID 1.1's way to say that a page is needed.
playground-field-error = What went wrong.
playground-field-contact = Where to ask about the error.
playground-field-other = Not a field that OpenID defines.
playground-sreg-field-required = Profile fields that the site says it needs. You may still withhold them.
playground-sreg-field-optional = Profile fields that the site would use.
playground-sreg-field-policy-url = Where the site says how it uses them.
playground-sreg-field-other = Not a field that Simple Registration defines.
# $attribute is a name such as "Email", here and below.
playground-field-value = { $attribute }: a value of this attribute.
playground-ax-field-type = { $attribute }: the attribute that this alias stands for.
playground-ax-field-count = { $attribute }: how many values are wanted, or follow.
playground-ax-field-mode = Whether attributes are fetched or stored, or how that went.
playground-ax-field-required = The aliases of attributes that the site says it needs.
playground-ax-field-if-available = The aliases of attributes that the site would use.
playground-ax-field-update-url = Where changes are to be sent.
playground-ax-field-error = Why nothing was stored.
playground-ax-field-other = Not a field that Attribute Exchange defines.
playground-pape-field-max-auth-age = How many seconds ago you may last have logged in.
playground-pape-field-preferred-auth-policies = The kinds of login that the site would like.
playground-pape-field-auth-policies = The kinds of login that took place.
playground-pape-field-auth-time = When you last logged in.
playground-pape-field-other = A level of assurance.

## Playground: the meaning of each parameter and claim of Connect. A key ends with its name.

# $attributes is a list of names such as "Email".
playground-claim-released = Made from what you released: { $attributes }.
playground-claim-response-type = Asks for a code, which the site then exchanges for tokens.
playground-claim-client-id = The name under which the provider knows the site.
playground-claim-redirect-uri = Where the answer goes. The provider accepts only an address that is registered for the site.
playground-claim-scope = The sets of attributes that the site asks for, or was given.
playground-claim-prompt = Has the provider show its consent page, even if you have allowed the site before.
playground-claim-state = A random value that ties the answer to this one request.
playground-claim-nonce = A random value that ties the ID token to this one request.
playground-claim-code-challenge = The hash of a secret that the site keeps until it redeems the code (PKCE).
playground-claim-code-challenge-method = How the challenge was made from the secret.
playground-claim-code = Stands for your consent. It can be redeemed once, within a minute.
playground-claim-iss = The provider that says it is speaking.
playground-claim-error = What went wrong.
playground-claim-grant-type = What the site hands in for the tokens.
playground-claim-code-verifier = The secret behind the challenge. Somebody who stole the code does not have it.
playground-claim-access-token = Lets the site read userinfo. It is cut short here.
playground-claim-refresh-token = Gets new tokens while you are away. It is cut short here.
playground-claim-token-type = Bearer means that whoever holds the access token can use it.
playground-claim-expires-in = How many seconds the access token lasts.
playground-claim-id-token = The provider's signed statement of who signed in. The next step takes it apart.
playground-claim-alg = The signature algorithm.
playground-claim-kid = Names the key that signed the token.
playground-claim-typ = What kind of token this is.
playground-claim-keys = The provider's public keys, with which anyone can verify its signatures.
playground-claim-sub = The name by which the site knows you. It stays the same when your attributes change.
playground-claim-aud = The site that the token was made for.
playground-claim-iat = When the token was made, in seconds since 1970.
playground-claim-exp = When the token expires, in seconds since 1970.
playground-claim-at-hash = Half the hash of the access token, which ties the two tokens together.
playground-claim-amr = How you logged in, such as pwd for a password.
playground-claim-email-verified = Whether the provider has checked that this is yours.
playground-claim-updated-at = When the persona last changed, in seconds since 1970.
playground-claim-other = A field that the playground does not know.

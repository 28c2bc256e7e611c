## The names of a persona's details, and of their categories

attribute-nickname = Nickname
attribute-fullname = Full name
attribute-firstname = First name
attribute-middlename = Middle name
attribute-lastname = Last name
attribute-email = Email
attribute-phone = Phone
attribute-website = Website
attribute-picture = Picture URL
attribute-address = Street address
attribute-address2 = Address line 2
attribute-city = City
attribute-region = State or region
attribute-postcode = Postcode
attribute-country = Country
attribute-dob = Date of birth
attribute-gender = Gender
attribute-timezone = Time zone
attribute-language = Language
attribute-handle = Persona name
attribute-groups = Groups
attribute-linked = Linked account
attribute-openid2-id = Your earlier OpenID here
# What an app needs if it must read a member's details while they are away.
attribute-offline-access = Offline access
attribute-category-name = Name
attribute-category-contact = Contact
attribute-category-address = Postal address
attribute-category-about = About

## Values of details. The editor also reads these words when they are typed.

value-male = Male
value-female = Female
value-month = { $month ->
        [1] January
        [2] February
        [3] March
        [4] April
        [5] May
        [6] June
        [7] July
        [8] August
        [9] September
        [10] October
        [11] November
       *[12] December
    }
# Dates of birth, of which the day or the year may be withheld. $month is a value-month message.
value-date = { $day } { $month } { $year }
value-date-no-day = { $month } { $year }
value-date-no-year = { $day } { $month }

## Why a request was refused

reason-signup-not-open = This hub is not open for sign-up.
reason-name-taken = The username { $name } is taken.
reason-no-such-account = There is no account named "{ $typed }".
reason-account-suspended = This account is suspended. Ask an admin.
reason-session-over = That login has ended already.
reason-pending-mfa-over = This login has lapsed. Start again.
reason-admins-only = Only an admin can do this.
reason-last-way-in = This is your last way in, so it stays. Add another one first.
reason-not-confirmed-by-name = Type { $name } to confirm.
reason-last-admin-leaving = You are the hub's last admin, and it has other members. Another admin is needed first.
reason-last-admin = { $name } is the last admin. Make somebody else an admin first.
reason-recovery-of-suspended = { $name } is suspended. Restore the account first.
reason-password-length = Use a password of { $min } to { $max } characters.
reason-password-line-break = A password cannot hold a line break.
reason-password-too-common = That password is too common: it is among the first that anyone would try.
reason-unknown-passkey = This hub does not know that passkey. It may have been removed.
reason-too-many-passkeys = An account has at most { $max } passkeys.
reason-passkey-in-use = That passkey is in use already.
reason-no-such-passkey = You have no such passkey.
reason-passkey-name = Give the passkey a name of 1 to { $max } characters.
# $cause is one of the passkey-cause messages, or a library's English.
reason-passkey-refused = The passkey's answer was not accepted ({ $cause }). Try again.
reason-passkeys-need-host-name = Passkeys need a host name, and this hub's address, { $url }, is an IP address (HUB_URL).
reason-passkeys-need-https = Passkeys need https, and this hub's address is { $url } (HUB_URL).
reason-totp-already-on = An authenticator app is set up already.
reason-no-totp-to-confirm = No authenticator app is waiting to be confirmed. The Account page shows whether one is on, and makes new recovery codes.
reason-wrong-code = That code is wrong, or has been used. Wait for the next one, and check the clock of your device.
reason-totp-off = The account has no authenticator app.
reason-link-of-another-account = This link is for another account than { $name }. If that is yours, log in to it and open the link again.
reason-not-your-address = That is not one of your confirmed addresses.
reason-too-many-addresses = An account has at most { $max } confirmed addresses. Withdraw one first.
reason-look-alike-address = Another account has confirmed an address that some apps cannot tell from { $address }. Ask an admin.
reason-no-mail = This hub sends no mail. Ask an admin.
reason-address-not-confirmed = { $address } is not confirmed for { $member }.
reason-no-address-to-confirm = Type the address that you want to confirm.
reason-personal-invite-has-one-use = An invite with a name or an address is for one person, so it has one use.
reason-no-address-to-vouch-for = Give the address that you vouch for.
reason-invite-list-length = Give 1 to { $max } addresses.
# $problem, here and below, is a whole sentence.
reason-listed-address = { $typed }: { $problem }
reason-invite-app-has-no-address = An invite cannot lead to { $app }, because that app has no address.
reason-invite-lacks-group = { $app } is only for these groups: { $groups }. Let the invite join one of them.
reason-pick-members = Tick 1 to { $max } members.
reason-no-such-invite = There is no such invite.
reason-invite-uses = An invite has 1 to { $max } uses.
reason-invite-days = An invite lasts 1 to { $max } days.
reason-signup-closed = This hub takes no new members, even by invite (HUB_SIGNUP is closed).
reason-invite-over = This invite has been used up, has expired, or was revoked. Ask an admin for a new one.
reason-no-such-persona = There is no persona with the name "{ $handle }".
reason-not-your-persona = You have no persona with that name.
reason-last-persona = An account keeps at least one persona. Make another one first.
reason-persona-changed-elsewhere = This persona was changed elsewhere after you opened it. Save again to replace that change with what is here.
reason-too-many-personas = An account has at most { $max } personas.
reason-too-many-handles = An account can take at most { $max } persona names, deleted ones included.
reason-handle-taken = The persona name { $handle } is taken.
reason-handle-reserved = The persona name { $handle } is reserved. Choose another, or ask an admin for it.
reason-no-persona-chosen = Choose one of your personas.
reason-too-many-sites = An account has at most { $max } sites. Forget some under “Who knows what”, and then try again.
reason-too-many-private-identifiers = An account has at most { $max } private OpenIDs. Deleting a persona frees its own.
reason-not-your-site = That site is not among yours. It may have been forgotten.
reason-not-your-identifier = The site asked for an OpenID that is not yours.
reason-sign-in-over = This sign-in has been answered, or has expired. Go back to the site to start again.
# $attribute, here and below, is the name of a detail, such as "Email".
reason-no-room-for-value = { $attribute }: this persona has { $max } values, which is the most. Edit it, and remove one first.
reason-no-such-app = There is no app with the name or ID "{ $typed }".
reason-too-many-apps = A hub has at most { $max } apps.
reason-app-name-taken = There is an app named { $name } already.
reason-bad-client-id = The ID "{ $id }" will not do. Use 1 to { $max } letters (A to Z, a to z), digits and any of . _ -
reason-client-id-taken = The ID { $id } is in use by the app { $app }.
reason-client-id-of-playground = The ID { $id } is in use by the hub's own playground.
reason-bad-app-address = The app's address "{ $typed }" cannot be used. { $problem }
reason-unknown-need = An app cannot need "{ $typed }". It can need any of: { $known }.
reason-too-many-roles = An app has at most { $max } roles.
reason-single-claim-without-role = No role has the claim "{ $claim }", so it cannot be a single claim.
# "groups" is the name of the claim.
reason-groups-claim-used-twice = The claim groups cannot hold both the roles and the member's own groups. Give the roles another claim, or let the app not need groups.
reason-secret-for-public-app = A public app has no secret. Any that it sends is ignored.
reason-public-app-has-no-secret = A public app has no secret.
reason-no-such-preset = There is no preset named "{ $typed }". These exist: { $known }.
reason-preset-needs-address = The preset for { $program } needs the app's address, such as https://app.example.org.
reason-preset-address-has-query = Give the address of the app's front page, with no ? or # in it.
reason-bad-upstream = The upstream "{ $typed }" is not a plain URL, such as { $example }.
reason-bad-host = "{ $typed }" is not a host name. Give one whole, such as login.example.org.
reason-not-blocked = { $host } is not blocked.
reason-not-a-partner = { $host } is not a partner.
reason-bad-welcome-text = The welcome text can have at most { $max } characters, and no control character.
reason-bad-group-name = A group's name has 1 to { $max } letters (a to z), digits and any of - _ . +, with no spaces.
reason-group-name-taken = There is a group named { $name } already.
reason-too-many-groups = A hub has at most { $max } groups.
reason-no-such-group = There is no group named "{ $typed }". An admin must make it first.
reason-too-many-reserved-handles = A hub has at most { $max } reserved persona names.
reason-handle-not-reserved = The persona name { $handle } is not on the list.
reason-database-not-empty = The database { $database } has accounts, and an import needs one with none. Nothing was changed.
reason-bad-scopes = Give the scopes as words of ASCII with no quotes, { $max } bytes at most.
reason-bad-issuer-url = The issuer must be an https URL with no query, and not this hub's own.
reason-bad-issuer-credentials = Give the client ID, and any secret, each on one line.
reason-issuer-listed = That issuer is listed already, as { $name }.
reason-no-such-issuer = There is no issuer named "{ $name }".
reason-upstream-request-unknown = This answer is for a sign-in that is over, or that was begun in another browser. Start again.
reason-linker-logged-out = You are no longer logged in to the account that began this. Nothing was linked.
reason-upstream-request-answered = This sign-in has had its answer.
reason-upstream-response-expired = The provider's answer has expired. Start again.
reason-other-protocol = The answer is of another protocol than the request.
reason-unlinked-while-logged-in = { $name } is not linked to any account, and you are logged in as { $account }. Link it under Account, or log out first.
reason-identity-unknown = No account here is linked to { $name }. Log in another way, and link it under Account.
reason-own-open-id = That OpenID is provided by this hub itself, so it cannot be a way in to the hub.
reason-partners-only = This hub takes OpenIDs only from its partner providers, over https, and { $endpoint } is not one.
reason-identity-of-suspended = { $identity } belonged to an account that is suspended. Ask an admin.
reason-too-many-identities-ever = An account can link at most { $max } outside accounts, unlinked ones included.
reason-too-many-identities = An account has at most { $max } linked accounts.
reason-identity-of-another = { $identity } is linked to another account here.
reason-not-your-identity = That account is not linked to yours.
reason-nothing-to-copy = Tick at least one value to copy.
reason-token-refused = The token endpoint said { $code }: { $description }.
reason-run-has-no-answer = This run has no answer to verify.
reason-run-answered = This run has had its answer. You will find it in the playground.
reason-no-such-run = You have no such run. The playground keeps your last { $max } for a day.
reason-bad-max-auth-age = The login's age must be a whole number of seconds.
reason-not-an-attribute = "{ $typed }" is no attribute. { $problem }
reason-not-carried-by-ax = Attribute Exchange does not carry { $key }.
reason-no-value-to-store = Give a value to store for { $typed }.
# The word unlimited is not translated.
reason-bad-count = A count is a number above zero, or the word unlimited.
reason-bad-handle = Use 2 to 32 letters (a to z), digits and hyphens, with no spaces.
reason-no-login-name-yet = Enter a username first. Use 2 to 32 letters (a to z), digits and hyphens, with no spaces.
reason-bad-issuer-name = The issuer needs a short name. Use 2 to 32 letters (a to z), digits and hyphens, with no spaces.
reason-setup-link-over = This link has been used, or has expired. If the hub has no admin yet, start it again for a new one.
reason-confirmation-link-over = This link has been used, or has expired. The Account page sends a new one.
reason-recovery-link-over = This link has been used, or has expired. Ask for a new one.
reason-address-held-by-another = Another account holds that address. If you take it over, this member may get that account's place in your apps. Tick the box below only if you are sure.
reason-invite-takes-address = A member holds that address. Whoever uses this invite would take it over, and may get that member's place in your apps. Tick the box below only if you are sure.
reason-unknown-action = This form names no known action.
# The words get, add and join are not translated.
reason-unknown-passkey-purpose = The purpose must be get, add or join.
reason-url-changed = HUB_URL is { $new }, but this hub's members are known by { $old }. Another URL changes every identifier, so sites would take each member for a stranger, and passkeys made under another host name would stop working. Set HUB_URL={ $old }, or to move all the same, serve once with HUB_MOVED_FROM={ $old }
reason-secret-not-ascii = The secret must be one line of ASCII characters. The command “openssl rand -hex 32” makes a good one.
reason-secret-length = The secret has { $length } characters, and must have { $min } to { $max }. The command “openssl rand -hex 32” makes a good one.
reason-secret-predictable = The secret is too easy to guess, because it repeats itself or counts along. The command “openssl rand -hex 32” makes a good one.
# GROUP:CLAIM=VALUE and the example are typed as they stand.
reason-role-form = The role "{ $typed }" is not of the form GROUP:CLAIM=VALUE, such as staff:roles=admin.
reason-role-claim = The role "{ $typed }" needs a claim of 1 to { $max } letters, digits and any of _ - . : /.
reason-role-names-protocol-claim = The role "{ $typed }" names { $claim }, which is a claim of the protocol. Use a claim of its own, such as roles.
reason-role-names-persona-claim = The role "{ $typed }" names { $claim }, which is a claim of a persona. Use a claim of its own, such as roles.
reason-role-value = The role "{ $typed }" needs a value of 1 to { $max } characters on one line.
reason-one-persona-only = This app takes one persona for each member. Use the persona and the OpenID that you first used there.
reason-need-unmet = This app needs a detail that you have not given it: { $need }.
reason-not-allowed = You have not allowed this site.
reason-site-blocked = The hub's admins have blocked this site.
reason-not-in-group = This app is for members of certain groups, and your account is in none of them. Ask an admin.
reason-weak-login = This app needs a login with two factors. Add a passkey or an authenticator app under Account, and then log in with it.
reason-pinned-persona-deleted = This app takes one persona for each member, and you have deleted the one that you used there. Ask an admin to let you in again.
reason-offer-speaks-for-the-hub = A site cannot set what is verified, or a group.
reason-offer-empty = It is empty.
reason-detail-problem = { $attribute }: { $problem }
reason-needed-address-held = This app needs an email address, and { $address } cannot be sent, because another account has confirmed it.
reason-needed-address-given = This app needs an email address, and { $address } cannot be sent, because another account already uses it in this app.
reason-needed-address-unconfirmed = This app needs an email address, and { $address } cannot be sent, because it is not confirmed.
reason-needed-address-over-limit = This app needs an email address, and { $address } cannot be sent, because this app has had too many unconfirmed addresses from you.
reason-redirect-uri-count = An app has { $min } to { $max } redirect URIs.
reason-logout-uri-count = An app has { $min } to { $max } logout URIs.
reason-bad-redirect-uri = The redirect URI "{ $typed }" cannot be used. { $problem }
reason-bad-logout-uri = The logout URI "{ $typed }" cannot be used. { $problem }
reason-bad-backchannel-uri = The back-channel logout URI "{ $typed }" cannot be used. { $problem }
reason-name-length = The name must have { $min } to { $max } characters, and no control character.
reason-description-length = The description must have { $min } to { $max } characters, and no control character.
reason-note-length = The note must have { $min } to { $max } characters, and no control character.
reason-line-length = This must have { $min } to { $max } characters, and no control character.
# $text is a protocol's failure, in English. Another language should say so first, as in "That failed. The cause, in English: …".
reason-technical = { $text }

## Notes beside an email address that a site is not sent

withheld-held = Not sent, because another account has confirmed it.
withheld-given = Not sent, because another account already uses it in this app.
withheld-unconfirmed = Not sent, because it is not confirmed.
withheld-over-limit = Not sent, because this app has had too many unconfirmed addresses from you.

## What is wrong with a typed value

value-error-line-break = This must be on one line: OpenID cannot carry a line break.
value-error-control-character = This holds a control character. Type it again.
value-error-too-long = This is longer than { $max } characters.
value-error-not-an-email-address = This is not an email address. Enter one, such as name@example.org.
value-error-not-a-phone-number = This is not a phone number. Enter one, such as +44 20 7946 0000.
value-error-not-a-web-address = This is not a web address. Enter one, such as https://example.org/me.
value-error-ambiguous-date = This could be { $day_first } or { $month_first }. Write the month as a word.
value-error-short-year = Write the year with four digits, as in 10 Dec 1985.
value-error-no-such-day = There is no such day in the calendar.
value-error-future-date = This date lies in the future.
# The hub knows countries by their English names.
value-error-unknown-country = This is not a country that the hub knows. Enter its English name or two-letter code, such as DE.
value-error-unknown-language = This is not a language that the hub knows. Enter its code, such as en or pt-BR.
value-error-unknown-time-zone = This is not a time zone. Enter a region and city, such as Europe/Berlin.
value-error-unknown-key = Use a type URI of at most { $max } bytes, such as https://example.org/schema/team, or one of: { $known }.
value-error-persona-too-large = A persona holds at most { $kib } KiB of values.
value-error-takes-one-value = { $attribute } takes one value.
value-error-too-many-values = A detail takes at most { $max } values.
value-error-given-by-the-hub = The hub vouches for this itself, so it cannot be typed in.
value-error-speaks-for-the-hub = A site would take this type for a group or a check that the hub vouches for, so it cannot be typed in. Clear its values.
value-error-repeated-key = This persona already has { $attribute }. Put all its values in one place.
value-error-too-many-custom-attributes = A persona has at most { $max } custom attributes.
value-error-not-a-date = Enter a date such as 1985-12-10 or 10 Dec 1985, or a year alone.

## What is wrong with a URI of an app. Each follows a sentence that names the URI.

uri-error-not-a-url = It is not a whole URL, such as https://app.example.org/callback.
uri-error-browser-scheme = It has a scheme that a browser runs or opens itself. Use https, or the app's own scheme.
uri-error-bad-characters = It must be at most 1,000 ASCII characters, with no space or backslash.
uri-error-fragment-or-user = It cannot have a fragment or a user.
uri-error-wildcard = It cannot have a wildcard: it is matched exactly.
uri-error-no-slashes = It needs :// after its scheme.
uri-error-public-app-needs-https = It must use https, unless it is on loopback, because the app has no secret.
uri-error-needs-https = It must use https, unless it is on loopback or on a private network.
uri-error-mistyped-https = It seems to have a mistyped https:// at its start.
uri-error-no-scheme = It must begin with https://, or with an app's own scheme, such as org.example.app:/callback.
uri-error-not-on-the-web = It must begin with https:// or http://.
uri-error-user = It cannot have a user.
uri-error-address-too-long = It is longer than 500 characters.
uri-error-shell-characters = It cannot have a quote, a backslash, $ or *.
uri-error-not-an-address = It is not a URL, such as https://wiki.example.org.

## What is wrong with a file

file-error-picture-too-large = The picture is larger than 10 MiB.
file-error-not-a-picture = This file is not a PNG, JPEG or WebP image.
file-error-damaged-picture = This image is damaged or cut off.
file-error-too-many-pixels = The picture has too many pixels: at most { $max } million are taken, and fewer in some formats. A picture of 10 million always fits. Scale it down.
file-error-too-large = The file is larger than 10 MiB.
file-error-not-a-vcard = This file is not a vCard: it has no BEGIN:VCARD line.
file-error-too-many-properties = The vCard has more than { $max } properties.
file-error-vcard-cut-off = The vCard is cut off: it has no END:VCARD line.
file-error-unreadable-list = The list cannot be read: { $error }.
file-error-too-many-addresses = The list has more than { $max } addresses. Split it.
file-error-spreadsheet = This is a spreadsheet's own format. Save it as CSV, or copy the cells and paste them.
file-error-list-too-large = The list is larger than 1 MiB.
file-error-not-text = This file is not text in UTF-8, UTF-16 or Windows-1252. Save it as CSV in UTF-8.
file-error-vcard-line-without-colon = Line { $line } of the vCard has no colon.
file-error-vcard-line-badly-encoded = Line { $line } of the vCard is not valid quoted-printable.
file-error-pasted-and-uploaded = Paste a list or choose a file, but not both.
file-error-export-empty = The file is empty. Nothing was imported.
file-error-export-in-utf16 = The file was saved again as UTF-16; it must be in UTF-8, as it was written. Nothing was imported.
file-error-export-compressed = The file is compressed; unpack it first. Nothing was imported.
file-error-not-an-export = The file is not an export of openid-hub. Nothing was imported.
file-error-export-from-newer-version = The file is from a newer version of openid-hub, which must be the one to import it. Nothing was imported.
file-error-export-cut-off = The file is cut off after line { $line }. Nothing was imported.
file-error-export-checksum = The file is damaged: its checksum does not match. Nothing was imported.
file-error-export-unreadable = The file cannot be read: { $cause }. Nothing was imported.
file-error-export-damaged = The file is damaged or cut off at line { $line }. Nothing was imported.
file-error-no-addresses = The list holds no email address.

## Warnings and notes

warning-site-knows-another-persona = This site has already seen you as { $others }. It may be able to tell that { $handle } is the same person.
warning-private-unless-unticked = This site knows { $handle } by a private OpenID. Unless “Use a private OpenID” is ticked, it gets the public one.
warning-public-from-now-on = This site knows { $handle } by a private OpenID. Allowing this gives it the public one, now and from now on.
warning-group-in-use = These apps name the group { $group }: { $apps }. Without it, its members lose the access and the roles that it gives there, and a new group of that name would get them.
warning-several-cards = The file holds several cards. This is the first.
warning-vcard-charset-guessed = The file is not UTF-8, and names no known charset that fits. It was read as Windows-1252: check any accented letters.
# $problem and $reason are whole sentences.
warning-value-left-out = Left out “{ $value }”. { $problem }
warning-photo-left-out = Left out the photo. { $reason }
warning-row-without-address = A row with no address was passed over: { $row }
warning-several-address-columns = This row has addresses in several columns; check that all are meant: { $row }
warning-list-charset-guessed = The file is not in UTF-8, and was read as Windows-1252. Check any address with an accent.
warning-listed-twice = { $address } is listed twice, and gets one invite.
warning-not-an-address = This is not an email address, and was passed over: { $typed }
warning-more-passed-over = More was passed over than is listed here.
# $handle and $other are two personas of one member.
warning-shared-value = { $handle } shares its { $key ->
        [email] email
        [fullname] full name
        [lastname] first and last name
        [nickname] nickname
        [phone] phone
        [website] website
        [picture] picture
       *[linked] linked account
    } with { $other }. If you send it, whoever sees both can tie them together.
# In the editor of a persona. $other is another persona of the member.
warning-same-value = The same { $key ->
        [email] email
        [fullname] full name
        [lastname] first and last name
        [nickname] nickname
        [phone] phone
        [website] website
        [picture] picture
       *[linked] linked account
    } as { $other }: whoever sees both can tie the two together.

## A member's activity. Where a line has no subject, the member did it.

event-recovery-address-set = Made { $address } the recovery address.
event-address-confirmed = Confirmed the address { $address }.
event-recovery-address-removed = Removed the recovery address.
event-address-withdrawn = Withdrew the confirmation of { $address }.
event-address-taken-over = The address { $address } was confirmed for another account, so it is no longer sent for yours. If it is your address, confirm it again or ask an admin.
event-address-vouched = An admin vouched that { $address } is your address.
event-address-withdrawn-by-admin = An admin withdrew the confirmation of { $address }.
event-password-set = Set a new password.
event-password-removed = Removed the password.
event-passkey-added = Added the passkey “{ $name }”.
event-passkey-renamed = Renamed the passkey “{ $old_name }” to “{ $name }”.
event-passkey-removed = Removed the passkey “{ $name }”.
event-totp-enabled = Set up an authenticator app.
event-totp-disabled = Turned off the authenticator app.
event-recovery-codes-renewed = Made new recovery codes.
event-recovery-code-used = Used a recovery code.
event-session-ended = Ended another login.
event-other-sessions-ended = Ended all other logins.
event-identity-linked = Linked { $identity }
event-identity-unlinked = Unlinked { $identity }
event-group-left-with-identity = Left the group { $group }, which came with { $identity }
event-persona-created = Made the persona { $handle }.
event-persona-deleted = Deleted the persona { $handle }.
event-readmitted = An admin let you choose a persona for the app { $app } afresh.
event-suspended = An admin suspended your account.
event-restored = An admin restored your account.
event-promoted = You were made an admin.
event-demoted = You are no longer an admin.
event-recovery-link-issued = An admin made a recovery link for your account.
event-recovery-link-used = A recovery link was used to set a new password.
event-second-factor-reset = An admin removed your authenticator app and recovery codes.
event-signed-in-silently = Signed in to { $site } as { $handle }, without being asked.
event-details-read = Gave { $site } the present details of { $handle }.
event-update-sent = Sent { $site } an update of { $handle }.
event-site-refused-silently = Refused { $site } without being asked.
event-sign-in-cancelled = Cancelled a sign-in to { $site }
event-wrong-password = A wrong password was tried.
event-wrong-code = A wrong code was tried, after a right first step.
event-site-forgotten = Forgot { $site }
event-logged-in-password = Logged in with a password, from { $browser } at { $address }.
event-logged-in-password-code = Logged in with a password and a code, from { $browser } at { $address }.
event-logged-in-passkey = Logged in with a passkey, from { $browser } at { $address }.
event-logged-in-linked = Logged in with a linked account, from { $browser } at { $address }.
event-logged-in-linked-code = Logged in with a linked account and a code, from { $browser } at { $address }.
event-logged-in-recovery = Logged in with a recovery link, from { $browser } at { $address }.
event-logged-in-recovery-code = Logged in with a recovery link and a code, from { $browser } at { $address }.
event-groups-changed = An admin changed your groups to: { $groups }.
event-groups-cleared = An admin took you out of all your groups.
# $choice is one of the three event-choice messages.
event-signed-in = Signed in to { $site } with the choice “{ $choice }”.
event-site-refused = Refused { $site } with the choice “{ $choice }”.
event-trust-changed = Changed { $site } to “{ $choice }”.
event-choice-always = Always
event-choice-once = Ask each time
event-choice-never = Block
# One of these four follows a sentence about a site. $handle is a persona's name, and $details a list of the names of details.
event-allowed = It knows you as { $handle }, and gets: { $details }.
event-allowed-nothing = It knows you as { $handle }, and gets no details.
event-allowed-private = It knows { $handle } by a private OpenID, and gets: { $details }.
event-allowed-private-nothing = It knows { $handle } by a private OpenID, and gets no details.
event-too-many-sign-ins = More sign-ins, too many to list one by one.
event-too-many-refusals = More refusals, too many to list one by one.
event-too-many-choices = More changes of your choices, too many to list one by one.
event-too-many-changes = More changes to your account, too many to list one by one.
event-too-many-recoveries = More steps to recover your account, too many to list one by one.

## How and where a member logged in

method-password = Password
method-password-code = Password and code
method-passkey = Passkey
method-linked = Linked account
method-linked-code = Linked account and code
method-recovery = Recovery link
method-recovery-code = Recovery link and code
# Such as "Firefox on Linux".
browser-on-system = { $browser } on { $system }
browser-unknown = A browser
# $address is an IP address.
browser-at-address = { $browser } at { $address }
# $subject is the number or name by which the provider $issuer knows the member.
linked-account-at-issuer = { $subject } at { $issuer }

## The admin's log. Where a line has no subject, an admin did it.

admin-event-member-suspended = Suspended { $member }.
admin-event-member-restored = Restored { $member }.
admin-event-member-promoted = Made { $member } an admin.
admin-event-member-demoted = Took the admin role from { $member }.
admin-event-member-deleted = Deleted { $member }.
admin-event-recovery-link-issued = Made a recovery link for { $member }.
admin-event-second-factor-reset = Removed the second factor of { $member }.
admin-event-address-vouched = Vouched for an address at { $domain } of { $member }.
admin-event-address-withdrawn = Withdrew the confirmation of an address at { $domain } from { $member }.
admin-event-handle-given = Gave { $member } the persona name { $handle }.
admin-event-member-readmitted = Let { $member } choose a persona for { $app } afresh.
admin-event-member-joined = { $member } joined.
admin-event-member-joined-by-invite = { $member } joined by an invite.
admin-event-member-left = { $member } deleted their account.
admin-event-member-noted = Changed the note on { $member }.
admin-event-group-renamed = Renamed the group { $group } to { $name }.
admin-event-invite-renewed = Gave an invite a new link.
admin-event-invite-revoked = Revoked an invite.
admin-event-group-created = Made the group { $group }.
admin-event-group-deleted = Deleted the group { $group }.
admin-event-app-registered = Registered the app { $app }.
admin-event-app-secret-replaced = Gave the app { $app } a new secret.
admin-event-app-removed = Removed the app { $app }.
admin-event-site-blocked = Blocked the site { $host }.
admin-event-site-unblocked = Unblocked the site { $host }.
admin-event-handle-reserved = Reserved the persona name { $handle }.
admin-event-handle-released = Released the persona name { $handle }.
admin-event-partner-removed = Removed the partner { $host }.
admin-event-limited-to-partners = Limited outside logins to partners.
admin-event-opened-to-all-providers = Allowed outside logins from any provider.
admin-event-issuer-removed = Removed the issuer { $name }.
admin-event-branding-changed = Changed the hub's name, logo or welcome text.
admin-event-playground-opened = Opened the playground to visitors.
admin-event-playground-closed = Closed the playground to visitors.
admin-event-keys-rotated = Rotated the signing keys.
admin-event-keys-revoked = Replaced the signing keys, and revoked the old ones.
admin-event-url-changed = Moved the hub from { $old } to { $new }
admin-event-account-created = Made the account { $member }.
admin-event-admin-created = Made the account { $member }, as an admin.
admin-event-invite-created = Made an invite for { $count ->
        [one] { $count } person
       *[other] { $count } people
    }.
admin-event-list-invited = Invited a list of { $count ->
        [one] { $count } address
       *[other] { $count } addresses
    }.
# The next three follow one of the two above.
admin-event-invite-groups = New members join: { $groups }.
admin-event-invite-vouched = Vouched for an address at { $domain }.
admin-event-list-vouched = Vouched for each address.
admin-event-groups-changed = Changed the groups of { $member } to: { $groups }.
admin-event-groups-cleared = Took { $member } out of all groups.
admin-event-app-changed = Changed the app { $app }.
admin-event-app-renamed = Changed the app { $app }, and named it { $name }.
admin-event-partner-listed = Listed the partner { $host }.
admin-event-partner-listed-with-group = Listed the partner { $host }, whose people join { $group }.
admin-event-issuer-listed = Listed the issuer { $url } as { $name }.
admin-event-partner-issuer-listed = Listed the issuer { $url } as { $name }, a partner.

## Why an app was refused, on its admin's page: what happened, and what the admin can do. Words in `backticks` are commands.

cause-client-id = A request had a client ID that is not registered.
cause-client-id-mend = Paste the client ID into the app again. Capitals count.
cause-redirect-uri = The app sent a redirect URI that is not registered.
cause-redirect-uri-mend = If that is the app's own address, add it to the redirect URIs. If it is not, mend the app's setting of its public URL. Every letter counts, a final slash too.
cause-scope = The app asked for a scope that the hub cannot take.
cause-scope-mend = Set the app's scopes to openid profile email, with spaces between them.
cause-request = The app's request was faulty.
cause-request-mend = Set the app to use the authorization code flow, with PKCE by S256 if it offers that.
cause-secret = The app sent a wrong secret, or none.
cause-secret-mend = Paste the secret into the app again, or make a new one. An app that cannot keep a secret must be registered as public.
cause-code = The app's code was refused.
cause-code-mend = The app must redeem a code once, within a minute, with the redirect URI and PKCE verifier that it began with. Check the app's public URL and its cookies.
cause-unredeemed = A member was sent back to the app, but the app never redeemed the code.
cause-unredeemed-mend = A wrong secret or a refused code has this effect too, so mend those first. Otherwise check that the app's server can reach the hub and trusts its certificate. The app's own log should name the cause.
cause-refresh = The app's refresh token was refused.
cause-refresh-mend = This is usual after a member withdraws access. If it goes on, check that the app keeps each new refresh token that it is given.
cause-group = A member who is in none of the app's groups was stopped.
cause-group-mend = If they should get in, put them in one of these groups.
cause-second-factor = A login with one factor was stopped.
cause-second-factor-mend = The member must add a passkey or an authenticator app under Account, and log in with it.
cause-persona = A member could not use the one persona that the app knows them by.
cause-persona-mend = If they have deleted it, let them choose afresh, on the app's page or with `client readmit`.
cause-address = A member had no confirmed address to give.
cause-address-mend = Vouch for their address, on their page or with `user vouch`. On a hub with mail they can confirm it themselves.
cause-need = A member had not given a detail that the app needs.
cause-need-mend = They are asked for it at their next sign-in.
cause-blocked = The app's host is among the blocked sites.
cause-blocked-mend = Unblock the host.
cause-logout-uri = After a logout, the app wanted to return to a URI that is not registered.
cause-logout-uri-mend = The member could still log out, and stayed at the hub. To send members back, add it to the logout URIs.
cause-logout-token = The app did not take a logout token.
cause-logout-token-mend = Unless the status is 400, the hub tries again for about 17 hours. Check the back-channel logout URI, and that back-channel logout is turned on in the app.
# The labels of what a refusal shows beside its cause.
cause-label-sent = Sent
cause-label-fault = Fault
cause-label-groups = Groups
cause-label-needed = Needed

## Refusals that can come of any request

hub-error-wrong-login = That username and password do not match.
hub-error-throttled = There have been too many attempts. Try again in { $minutes ->
        [one] a minute
       *[other] { $minutes } minutes
    }.
hub-error-not-recent = This needs a login of the last ten minutes. Log in again.
hub-error-busy = The hub is busy. Try again in a moment.
form-error-not-utf8 = The form is not in UTF-8.
form-error-nul = The form holds a NUL character.
form-error-too-many-fields = The form has more than { $max } fields.
# Two whole sentences, one after the other.
two-sentences = { $first } { $second }

## Why a site is not answered

site-rejection-return-url = The site { $realm } publishes the addresses to which sign-ins may return, and { $return_to } is not among them. Somebody may be posing as the site.
# One of the next three follows this.
site-rejection-delegation = The site asked for you as { $claimed_id }, which should name the provider { $endpoint } and the identifier { $identity }.
site-rejection-names-other = But it names the provider { $endpoint } and the identifier { $identity }.
site-rejection-is-provider = But it is a provider's address, not a person's.
# $problem is a whole sentence.
site-rejection-unchecked = But that cannot be checked. { $problem }
# The line under the name of an app.
site-subtitle-app = An app that an admin set up

## Why a passkey was refused. Each stands in brackets in reason-passkey-refused.

passkey-cause-other-account = it was made for another account
passkey-cause-not-for-login = its challenge was not for logging in
passkey-cause-other-purpose = its challenge was for another purpose
passkey-cause-over = its challenge has expired, or has been answered
passkey-cause-unreadable = its answer cannot be read
# The name of the passkey with which an account was made.
passkey-name-of-first = First passkey

## Mail. Each message is a subject or a paragraph. A link follows the one that ends in a colon.

mail-confirm-subject = Confirm your address
mail-confirm-asked = Somebody asked to confirm this address as theirs. If that was not you, do nothing.
mail-confirm-link = Otherwise open this link within a day, logged in to your account:
mail-reset-subject = Resetting your password
mail-reset-asked = Somebody asked to reset the password of your account { $name }. If that was not you, do nothing.
mail-reset-link = To set a new one, open this link within an hour:
mail-reset-no-password = The account has no password, and mail cannot give it one. Log in with your passkey or linked account. If you have lost those, ask an admin for a recovery link.
mail-notice-subject = A change to how you log in
# A line of the member's activity follows this.
mail-notice-recorded = This was recorded for your account { $name } on { $time }:
mail-notice-advice = If it was not at your wish, check how you log in at { $page } and tell an admin.
mail-digest-subject = More changes to how you log in
mail-digest-intro = Many changes were made to your account. Some are below, and { $page } has them all. If they were not at your wish, tell an admin.
# $contact is an email address, a web address or a few words.
mail-admin-contact = To reach an admin: { $contact }
mail-invite-subject = You are invited
# $hub is the name of the community's hub, and $inviter an admin's username.
mail-invite-by = { $inviter } has invited you to make an account at { $hub }.
mail-invite-by-nobody = You are invited to make an account at { $hub }.
mail-invite-for-app = With it you can sign in to { $app }.
mail-invite-for-sites = With it you can sign in to its apps, and to other sites.
mail-invite-link = The link works once, and expires in { $days ->
        [one] one day
       *[other] { $days } days
    }. Open it to join:
# For the admin. $cause is what the mail server said.
mail-latest-failure = The latest to fail is to an address at { $domain }: { $cause }

## What a change to an app did, which the admin may not have meant

app-change-for-everyone = { $app }: it was only for members of { $groups }, and is now for everyone.
app-change-confirmed-only = { $app }: it now gets confirmed addresses only.
app-change-need-dropped = { $app }: it no longer needs { $need }.
app-change-role-dropped = { $app }: it is no longer sent the role { $role }.
app-change-uri-dropped = { $app }: { $uri } is no longer registered.

## Setting up an app. $program is the name of its software. Words in `backticks` are commands.

app-setup-no-mail = It gets confirmed addresses only, and this hub has no mail. Vouch for each member's address, and for your own: in their invite, on their page, or with `user vouch`.
app-setup-other-redirect = { $program } returns to { $uri }, which is not one of this app's redirect URIs.
app-setup-roles-later = If you give the app roles, set it up again, because these steps then change.
app-setup-matches-address = { $program } matches accounts by email address, so whoever is sent under an address gets its account. Send it confirmed addresses only, and vouch for one only when you are sure.
app-setup-matches-name = { $program } matches accounts by user name, so whoever takes a persona name gets the account of that name. Reserve the name of each account that it has already, with `handle reserve`.
app-setup-reads-no-roles = These steps do not make { $program } read roles.
app-setup-role-other-claim = The role { $role } has no effect, because these steps make { $program } read only the claim { $claim }.
app-setup-role-other-value = The role { $role } has no effect, because these steps know only the values { $values }.
app-setup-single-role = { $program } reads one role and no list, so make { $claim } a single claim.
# The labels of values to paste. Use the terms that apps' own settings use, which are often the English ones.
app-setup-label-client-id = Client ID
app-setup-label-client-secret = Client secret
app-setup-label-issuer = Issuer
app-setup-label-scopes = Scopes
app-setup-label-discovery = Discovery URL
app-setup-label-authorization = Authorization endpoint
app-setup-label-token = Token endpoint
app-setup-label-userinfo = Userinfo endpoint
app-setup-label-keys = Keys (JWKS)
app-setup-label-logout = Logout endpoint
app-setup-label-revocation = Revocation endpoint
app-setup-label-introspection = Introspection endpoint

## What the check of a member's own web page found. $version is 2.0 or 1.1, and a tag is the name of an HTML link.

finding-is-provider = That is a provider's address, not a person's page. Enter the page that has the tags.
finding-no-provider = OpenID { $version }: no provider is named. Add the { $provider_tag } and { $identity_tag } tags.
finding-right = OpenID { $version }: the page names this hub and this persona.
finding-other-provider = OpenID { $version }: the provider is { $given }. Change { $provider_tag } to { $endpoint }.
finding-other-identifier = OpenID { $version }: the identifier is { $given }. Set { $identity_tag } to { $identity }.
finding-no-identifier = OpenID { $version }: the identifier is missing. Set { $identity_tag } to { $identity }.
finding-known-as = Sites will know you as { $claimed_id }
finding-xrds = The page has an XRDS document, which sites read in place of its tags. Mend or remove that.

## Why a login with an OpenID from elsewhere failed

outside-empty = The identifier is empty; enter a web address such as https://you.example/.
outside-is-email = That looks like an email address; an OpenID is a web address such as https://you.example/.
# $cause, here and in outside-unreachable, is a fetch-cause message or a library's English.
outside-not-fetched = { $url } could not be fetched: { $cause }.
outside-not-allowed = { $url } could not be fetched: { $cause } (HUB_FETCH_ALLOW).
outside-page-status = { $url } answered with HTTP status { $status }.
outside-link-in-body = The OpenID links at { $url } do not count, as they stand in the page's body; move them into its head, before any text.
outside-no-provider = No OpenID provider was found at { $url }; add a <link rel="openid2.provider"> to that page's head, or enter your provider's address.
outside-unreachable = The provider { $endpoint } could not be reached: { $cause }.
outside-provider-status = The provider { $endpoint } answered with HTTP status { $status }; it may be down, or blocking this site.
outside-garbled = The provider { $endpoint } gave an answer that is not OpenID's.
outside-cancelled = The sign-in was cancelled at the provider.
outside-error-reply = The provider reported an error: { $error }.
outside-other-login = The answer belongs to another login than the one that this browser began.
outside-expired = The login was begun too long ago.
outside-not-confirmed = The provider does not confirm the assertion: it was changed, has expired, or was confirmed before.
outside-spent = This login has been completed before.
outside-limiting = It may be limiting how often the hub asks, so try again in some minutes.
outside-down = It seems to be down, so try again in some minutes.
fetch-cause-forbidden = its address { $address } is not public, and not among those allowed
fetch-cause-timeout = it did not answer in time

## Why a login at an OpenID Connect provider failed. $reason is in the provider's own words.

issuer-answer-of-another = The answer comes from another provider than the one that was asked.
issuer-answer-faulty = The answer is faulty: { $reason }.
issuer-no-code = The provider gave no code, and no reason.
issuer-cancelled = The sign-in was cancelled at the provider, or refused there with no reason given.
# One of the next five follows this.
issuer-refused = The provider refused the sign-in ({ $reason }).
issuer-mend-denied = Unless you cancelled it yourself, ask the provider's admin to let you use this hub.
issuer-mend-scope = An admin of this hub can set the scopes that it asks for.
issuer-mend-later = Try again in some minutes.
issuer-mend-log-in = Log in at the provider, and try again.
issuer-mend-registration = An admin of this hub may have to check how it is registered there.
issuer-code-refused = The provider refused the code ({ $reason }). Start again. If it goes on, an admin must check the redirect URI that is registered there.
issuer-client-refused = The provider refused the code ({ $reason }). An admin may have to check the client ID and secret, and how the secret is sent.
# The reasons for two attempts, one after the other.
issuer-reason-then = { $first }; then { $second }
issuer-reason-status = HTTP status { $status }
issuer-no-id-token = The provider gave no ID token. It must allow this client the scope openid.
issuer-details-unsigned = The provider gave details whose signature is not sound.
issuer-details-of-another = The provider gave the details of another subject than its ID token's.
issuer-endpoint-not-https = The provider's { $name } is not on https.
issuer-no-key = The provider publishes no signing key. Choose one in its settings for this client.
issuer-no-key-or-secret = The provider publishes no signing key. Choose one in its settings for this client, or give the hub the client secret.
# In these four, $cause is an issuer-cause message: a whole clause with its full stop, and any advice.
issuer-failed-discovery = The provider cannot be discovered: { $cause }
issuer-failed-keys = The provider gave no signing keys: { $cause }
issuer-failed-tokens = The provider gave no tokens: { $cause }
issuer-failed-details = The provider gave no details: { $cause }
issuer-cause-bad-url = its URL cannot be read ({ $reason }).
issuer-cause-not-https = { $url } is not on https.
issuer-cause-not-fetched = at { $url }, { $cause }.
issuer-cause-not-json = the answer of { $url } is not a JSON object.
issuer-cause-status = { $url } answered with HTTP status { $status }.
issuer-cause-status-and-reason = { $url } answered with HTTP status { $status } ({ $reason }).
issuer-cause-lacks = { $url } names no usable { $name }.
issuer-cause-other-name = it calls itself { $stated } instead. If that is the provider that is meant, add the issuer under that URL.
issuer-cause-any-tenant = it calls itself { $stated } instead. That stands for every tenant of Microsoft Entra, and the hub needs one. Add the issuer under that URL with the directory (tenant) ID in place of { $placeholder }.
issuer-mend-allow = An admin can allow it (HUB_FETCH_ALLOW).
issuer-mend-down = It may be down.
issuer-mend-redirect = The hub follows no redirect here, so an admin must check the issuer's URL.
issuer-mend-url = An admin must check the issuer's URL.
issuer-mend-limiting = It may be down, or limiting the hub. Try again in some minutes.
# $cause is an id-token message: a whole clause about the token, with its full stop.
issuer-token-unsound = The provider gave an ID token that is not sound: { $cause }
id-token-not-jwt = it is not a signed JWT. If the provider encrypts ID tokens, turn that off.
id-token-needs-secret = it is signed with the client secret, and the hub has none. Choose a signing key at the provider, or give the hub the secret.
id-token-signature = its signature is wrong.
id-token-other-kind = its header marks it as another kind of token (typ, cty or crit).
id-token-unsigned = it is not signed.
id-token-algorithm = its algorithm, { $algorithm }, is not one that both the provider lists and the hub knows.
id-token-unknown-key = the provider does not publish the key that signed it.
id-token-unnamed-key = it does not say which of the provider's keys signed it.
id-token-other-issuer = it names { $stated }, not { $issuer }.
id-token-no-issuer = it names no issuer, not { $issuer }.
id-token-nonce = it lacks the nonce of this sign-in.
id-token-no-times = it does not say when it was issued and when it expires.
id-token-future = it was issued in the future, so the hub's clock or its own is wrong.
id-token-expired = it expired over five minutes ago, so the hub's clock or its own is wrong.
id-token-subject = its subject is not a line of 1 to 255 bytes.
id-token-audience = it was not issued to the hub's client ID (aud, azp).

## How to mend the certificate of another server

certificate-is-authority = Its certificate is marked as a certificate authority, and a server's own must not be. Make it again, adding `-addext basicConstraints=CA:FALSE` to `openssl req -x509`.
certificate-unknown-issuer = Its certificate is not from an authority that this machine trusts. Add the authority, or a self-signed certificate itself, to the system's or to the file in SSL_CERT_FILE.
certificate-other-name = Its certificate is for another name. Use a host name that its subjectAltName lists.
certificate-expired = Its certificate has expired. Renew it, or check this machine's clock.
certificate-not-yet-valid = Its certificate is not valid yet. Check this machine's clock.

## Inputs that several pages use

field-password-hint = At least 8 characters. A few unrelated words make a good one.
field-show-password = Show password
passkey-known = This device has a passkey for your account already.
passkey-unused = No passkey was used. You can try again.
openid-label = OpenID
openid-hint = The address of your OpenID, or of its provider.
# $partners is a list of host names.
openid-hint-partners = The address of your OpenID, or of its provider. This hub works with { $partners }.
# Under a value that would be copied into a persona. $value is the one that it would overwrite.
replaces-value = In place of { $value }
replaces-public-value = In place of { $value }, which is public

## Login page

login-again = Log in again
# The line under the heading "Log in".
login-for-site = to go on to { $site }
login-username = Username
login-password = Password
login-with-passkey = Use a passkey
# Between the hub's own login and the buttons of other providers.
login-or = or
login-other-ways = Other ways to log in
login-with-openid = Continue with OpenID
login-sign-up = Make an account
login-reset = Locked out?
login-ask-admin = Locked out? Ask an admin for a link.
# $address is the hub's own web address.
login-phishing = Type your password only at { $address }
login-why-again = Some steps need a login of the last ten minutes. If you just sent a form, nothing was changed, so send it again afterwards.
login-undated = This needs a recent login, and your provider did not say when you last logged in there. If it never does, log in another way.
login-needs-passkey = This app needs a login with a passkey.
login-needs-two-factors = This app needs a login with two factors: a passkey, or a code from your authenticator app.
login-wants-passkey = The site asks for a login with a passkey, and will be told whether you used one.
login-wants-two-factors = The site asks for a login with two factors, and will be told whether you used one. That is a passkey, or a code from your authenticator app.
# A link that declines the stronger login.
login-as-is = Go on without one
done-logged-out = You are logged out.
done-account-deleted = Your account was deleted.

## The second step of a login

code-title = Enter your code
code-label = Code
code-hint = From your authenticator app, or a recovery code.
code-submit = Go on
code-start-again = Start again

## Asking for a recovery link, and using it

reset-title = Reset your password
reset-lead = The link goes to the recovery address of your account.
reset-name = Username or recovery address
reset-send = Send a link
reset-back = Back to the login
reset-sent-title = Check your mail
reset-sent = If that account exists and has a recovery address, a mail is on its way there. If none comes, ask an admin for a link.
recover-title = Set a new password
recover-lead = This logs you out in every other browser. Your passkeys and linked accounts stay, so check them next.
recover-code-hint = From your authenticator app, or a recovery code. If you have neither, ask an admin to reset it.
recover-submit = Set password and log in

## Coming back from another provider

upstream-not-linked = Nothing was linked
upstream-not-logged-in = You were not logged in
upstream-back = Go back
upstream-unasked-title = Log in with this OpenID?
upstream-unasked = A provider sent you here unasked. Go on only if this OpenID is yours.
# $fault is technical, and in English.
upstream-unreadable = The provider's answer is faulty: { $fault }.

## Personas

personas-title = Personas
personas-lead = A persona is a profile that you show to apps and sites. Keep one, or one for each side of your life.
personas-new = New persona
# A badge on the persona that is offered first.
personas-default = Default
personas-make-default = Make default
# A verb.
personas-duplicate = Duplicate
personas-duplicate-one = Duplicate { $persona }
personas-no-details = No details yet. Add those that sites may ask for.
# $details is a list, such as "Email, Phone and 3 more".
personas-details = Details: { $details }
# The last item of that list.
personas-more-details = { $count } more
personas-openid-title = When a site asks for an OpenID
personas-openid-about = Enter the address on a persona's card. Or enter this one, and pick the persona afterwards.
personas-copy-address = Copy address
done-created = The persona was created.
done-default = The default persona was changed.
done-deleted = The persona was deleted.

## Persona editor

editor-title = Edit { $persona }
editor-lead = A site gets a detail only if you allow it. Anyone can read what you mark as public.
editor-name = Persona name
editor-name-hint = Sites see it, and it cannot be changed. Use 2 to 32 letters, digits and hyphens.
editor-picture = Picture
editor-picture-hint = PNG, JPEG or WebP. It is cut square, and its metadata is removed.
editor-picture-by-url = Use a web address
editor-remove-picture = Remove picture
# The checkbox beside a detail, and its name for screen readers.
editor-public = Public
editor-public-detail = Public: { $detail }
# The name of a detail's second or later input for screen readers, such as "Email 2".
editor-nth-value = { $detail } { $number }
editor-add-another = Add another
editor-another-value = Another value for { $detail }
editor-add-detail = Add a detail
# The hub reads month names and countries only in English, so these examples keep their values.
editor-date-example = Such as 1985-12-10, or a year
editor-language-example = Such as English or pt-BR
editor-zone-example = Such as Europe/Berlin
editor-custom = Custom attribute
editor-custom-hint = For a site that asks by an Attribute Exchange type URI of its own. After saving, you can add another.
editor-type-uri = Type URI
editor-type-uri-example = Such as https://example.org/schema/team
editor-value = Value
editor-colour = Colour
editor-colour-hint = It helps you tell your personas apart. Nobody else sees it.
editor-colour-name = { $number ->
        [0] Red
        [1] Orange
        [2] Ochre
        [3] Olive
        [4] Green
        [5] Jade
        [6] Teal
        [7] Sky blue
        [8] Blue
        [9] Violet
        [10] Purple
       *[11] Pink
    }
editor-create = Create persona
editor-save-and-return = Save and go back to the sign-in
editor-view-public = View public page
editor-delete = Delete this persona…
editor-mistakes = Nothing was saved yet. Correct the marked fields, and save again.
editor-no-revision = The form lacks the persona's revision.
editor-unknown-colour = There is no such colour.
preview = Preview
preview-public = What anyone can see
preview-site = What a site gets, if you allow it
preview-empty = Only its OpenID, until you fill something in.
# $other is the name of another persona of the same member.
preview-shared = { $detail ->
        [email] The same email as { $other }: whoever sees both can tie the two together.
        [fullname] The same full name as { $other }: whoever sees both can tie the two together.
        [lastname] The same first and last name as { $other }: whoever sees both can tie the two together.
        [nickname] The same nickname as { $other }: whoever sees both can tie the two together.
        [phone] The same phone as { $other }: whoever sees both can tie the two together.
        [website] The same website as { $other }: whoever sees both can tie the two together.
        [picture] The same picture as { $other }: whoever sees both can tie the two together.
       *[linked] The same linked account as { $other }: whoever sees both can tie the two together.
    }

## A persona as a vCard

vcard-title = Import or export a contact card
vcard-file = A contact file (vCard)
vcard-file-hint = From a phone or a mail program. You see it before anything is saved.
vcard-preview = Preview import
vcard-export = Export
vcard-import-title = Import into { $persona }
vcard-import-lead = Nothing is saved yet. Untick what you do not want.
vcard-empty = This card holds nothing that a persona can take.
vcard-save = Save the ticked values

## Delegation, by which a member's own web page becomes an OpenID

delegation-title = Use your own site as your OpenID
delegation-about = Paste these tags into the head of a page of yours. You can then sign in with that page's address, as this persona.
delegation-copy = Copy tags
delegation-address = Address of your page
delegation-check = Check my page
delegation-right = Your page is set up correctly
delegation-wrong = Your page needs a change
delegation-found-at = What sites find at { $address }
delegation-back = Back to the persona
delegation-is-provider = That is a provider's address, not a person's page. Enter the page that has the tags.
# $number is a version, such as 2.0. The tags are names in HTML, and $found and $wanted are web addresses.
delegation-no-tags = OpenID { $number }: no provider is named. Add the { $provider_tag } and { $identity_tag } tags.
delegation-tags-right = OpenID { $number }: the page names this hub and this persona.
delegation-other-provider = OpenID { $number }: the provider is { $found }. Change { $tag } to { $wanted }.
delegation-other-identifier = OpenID { $number }: the identifier is { $found }. Set { $tag } to { $wanted }.
delegation-no-identifier = OpenID { $number }: the identifier is missing. Set { $tag } to { $wanted }.
delegation-known-as = Sites will know you as { $address }
delegation-has-xrds = The page has an XRDS document, which sites read in place of its tags. Correct or remove that.

## Deleting a persona

persona-delete-title = Delete this persona?
persona-delete-about = Its details and its private identifiers are erased for good. You can no longer sign in to the sites that know you by them. Nobody else can ever take its name.
persona-delete-in-use = It is in use at { $sites }.
# The last item of that list, if it is cut short.
persona-delete-more = other sites
persona-delete-pinned = It is the only persona that you can use at { $apps }. Without it, only an admin can let you in there again.
persona-delete = Delete persona
persona-delete-keep = Keep it

## Public pages

public-about = This address is an OpenID. Its owner can sign in with it.
private-page-title = A private identifier
private-page-about = An address of this kind is an OpenID for use at one site. It says nothing about its owner.

## Account. The four tabs share one row on a phone, so keep them short.

account-title = Account
account-tab-login = Login
account-tab-linked = Linked accounts
account-tab-activity = Activity
account-tab-settings = Settings

## Account: Login

security-not-recent = To change how you log in, you must have logged in within the last ten minutes.
security-linked-about = Each of these can log in to your account here.
security-linked-manage = Manage linked accounts
passkeys-title = Passkeys
passkeys-about = Log in with your device's fingerprint, face or PIN. No look-alike page can steal one.
passkeys-offer = You log in with a password. A passkey is quicker and safer, and your password goes on working.
passkeys-new-name = Name of a new passkey (optional)
passkeys-add = Add a passkey
passkeys-need-scripts = Adding a passkey needs a browser that has them, with scripts on.
passkeys-name = Name of the passkey { $name }
passkeys-rename = Rename
# $added and $used are dates with times.
passkeys-added = Added { $added }
passkeys-added-and-used = Added { $added }; last used { $used }
done-passkey = The passkey was added.
password-about = Changing it logs you out in other browsers. With a passkey or a linked account, you can do without one.
password-new = New password
password-change = Change password
password-set = Set password
password-remove = Remove password
password-none = This account has no password.
done-password = The password was set, and you were logged out in other browsers.
totp-title = Authenticator app
totp-about = A six-digit code, which you enter after a password, a linked account or a recovery link.
totp-begin = Set up an app
# A badge: the authenticator app is in use.
totp-on = On
totp-codes-left = Recovery codes left: { $count }
totp-renew-codes = Make new recovery codes
totp-turn-off = Turn off
totp-setup-title = Set up an authenticator app
totp-setup-lead = Scan this with the app, or type in the key below it.
totp-qr-code = QR code for the app
totp-copy-key = Copy key
totp-code = Code from the app
totp-turn-on = Turn on
totp-codes-title = Keep these recovery codes
totp-codes-lead = Each stands in for the app once. They are shown only now, and any earlier ones no longer work.
totp-copy-codes = Copy codes
totp-codes-saved = I have saved them
addresses-title = Email addresses
addresses-about = Password resets and security notices go to your recovery address alone. No site sees it, unless it is in a persona too.
addresses-about-without-mail = Some apps take only a confirmed address. This hub sends no mail, so ask an admin to vouch for yours.
addresses-recovery = Recovery address
addresses-confirmed = Confirmed
addresses-unconfirmed = Not confirmed
addresses-confirm = Confirm
# A button that takes an address's confirmation back.
addresses-withdraw = Withdraw
addresses-new = New recovery address
addresses-send = Send a link
confirm-title = Confirm your address
confirm-for-recovery = It becomes your recovery address: whoever reads it can reset your password.
confirm-for-apps = Apps that you give it to are told that it is verified.
done-mailed = A link is on its way to that address. Open it in a browser that is logged in here.
done-confirmed = The address is confirmed.
sessions-title = Where you are logged in
sessions-about = End any login that you do not recognize.
sessions-this-browser = This browser
# A verb: a button that ends one login.
sessions-end = End
sessions-end-others = End all other logins
# Such as "Firefox on Linux at 192.0.2.1".
sessions-place-with-system = { $browser } on { $system } at { $address }
sessions-place = { $browser } at { $address }
sessions-unknown-browser = A browser
# What the member logged in with.
sessions-by-password = Password
sessions-by-passkey = Passkey
sessions-by-linked-account = Linked account
sessions-by-recovery-link = Recovery link
# $first is one of those four.
sessions-with-code = { $first } and code
done-ended = The login was ended.

## Account: Linked accounts

linked-lead = Link an account that you have elsewhere, and you can log in here with it. No site learns of it unless you allow that.
linked-empty = No linked accounts yet
linked-empty-hint = You need none. To add one, pick its provider or enter its OpenID.
linked-none-offered = This hub offers no logins from elsewhere.
linked-add-title = Link an account
# A verb.
linked-add = Link
linked-last-used = Last used { $time }
linked-details = Details
linked-details-of = Details of { $name }
linked-unlink = Unlink
linked-one-title = Linked account
linked-provider = Vouched for by { $provider }
linked-all = All linked accounts
linked-nothing-sent = The provider sent no details, so there is nothing to copy.
linked-copy-into = Copy into a persona
linked-sent = What the provider sent
linked-copy = Copy the ticked values
linked-verified-title = As a verified detail
linked-verified-about = The hub vouches that this account is yours, to each site that you allow. On two personas, it ties them together.
# A checkbox that puts the linked account on this persona.
linked-on-persona = On { $persona }
done-linked = The account is linked. You can log in with it from now on.
done-unlinked = The account was unlinked.
done-copied = The values were copied.

## Account: Activity

activity-lead = Sign-ins, refusals and changes to your account are kept for { $days ->
        [one] one day
       *[other] { $days } days
    }.
# The label of a menu of the kinds below.
activity-show = Show
activity-everything = Everything
activity-sign-ins = Sign-ins
activity-refusals = Refusals
activity-site-changes = Changes to sites
activity-account-changes = Logins and account changes
activity-recoveries = Recovery links and resets
activity-search = Site, persona or other text
# A verb.
activity-filter = Filter
# The badges of single events.
activity-sign-in = Sign-in
activity-refusal = Refusal
activity-site = Site
activity-account = Account
activity-recovery = Recovery
activity-repeats = { $count ->
        [one] once that day
       *[other] { $count } times that day
    }
activity-empty = Nothing here
activity-empty-hint = Try another filter, or sign in to a site.
# Under a list of recent recovery links and resets. $link is the next message.
activity-recovery-advice = If you did not ask for that, tell an admin and set a new password, which cancels the link. Either way, check { $link }.
activity-recovery-link = how you log in

## Account: Settings

settings-language = Language
settings-language-about = For the hub's pages and mail. Light or dark follows your device.
settings-language-of-browser = Same as the browser
settings-translations = The translations were made by a language model, and may have mistakes.
settings-unknown-language = The hub does not speak that language.
settings-data = Your data
settings-data-about = All that the hub holds on you, as one JSON file, without your secrets.
settings-download = Download my data
settings-leave = Leave this hub
settings-leave-about = Erases your account and all your personas.
settings-delete = Delete account…
leave-title = Delete your account?
leave-about = Every persona is erased for good, and you can no longer sign in to the sites that know you by it. Sites keep what they have received. Nobody can take your personas' names and pose as you.
leave-name = Your username
leave-name-hint = Type { $name } to confirm.
leave-delete = Delete account
leave-keep = Keep it

### English. Every other language has the same messages, with the same variables.

-language-name = English

## Lists and dates

list-next = { $before }, { $next }
list-last = { $before } and { $last }
date = { $day } { $month ->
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
    } { $year }
date-and-time = { $date }, { $time } UTC

## Words that many pages use

save = Save
cancel = Cancel
remove = Remove
edit = Edit
search = Search
copy = Copy
copied = Copied
none = None
log-in = Log in
log-out = Log out
# The name of a row's button for screen readers, such as "Remove wiki.example".
row-action = { $verb } { $what }

## Notices after an action. A page shows the one that its address names with ?done=.

done-saved = Saved.
done-removed = Removed.
done-forgotten = The site was forgotten. It keeps what it has already received.
paging = Pages
paging-newer = Newer
paging-older = Older
paging-previous = Previous
paging-next = Next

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
login-address-hint = An email address works here only if it is the confirmed recovery address of one account. Otherwise, use your username.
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
recover-code-hint = From your authenticator app, or a recovery code. If you have neither, ask an admin to reset your second factor.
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
editor-name-hint = Sites see it, and it cannot be changed. Use 2 to 32 letters, digits, hyphens, dots and underscores.
editor-picture = Picture
editor-picture-hint = PNG, JPEG, GIF or WebP. It is cut square, and its metadata is removed.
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
editor-delete = Retire this persona…
editor-mistakes = Nothing was saved yet. Correct the marked fields, and save again.
editor-no-revision = The form lacks the persona's revision.
editor-unknown-colour = There is no such colour.
preview = Preview
preview-public = What anyone can see
preview-site = What a site gets, if you allow it
preview-empty = Only its OpenID, until you fill something in.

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
delegation-about = Paste these tags into the head of a page of yours. You can then sign in with that page's address, as this persona, at sites that take OpenID or IndieAuth.
delegation-copy = Copy tags
delegation-address = Address of your page
delegation-check = Check my page
delegation-right = Your page is set up correctly
delegation-wrong = Your page needs a change
delegation-found-at = What sites find at { $address }
delegation-back = Back to the persona

## Deleting a persona

persona-delete-title = Retire this persona?
persona-delete-about = Its details and its private identifiers are erased for good. You can no longer sign in to the sites that know you by them. Nobody else can ever take its name.
persona-delete-in-use = It is in use at { $sites }.
# The last item of that list, if it is cut short.
persona-delete-more = other sites
persona-delete-pinned = It is the only persona that you can use at { $apps }. Without it, only an admin can let you in there again.
persona-delete = Retire and delete
persona-delete-keep = Keep it
persona-delete-after = Its tokens end, and so do its sessions at every app that the hub can tell. You then get a request for erasure to send to each site that knew it.
personas-retired = Retired personas
personas-retired-about = Sites still have what they were given. Open one to get a request for erasure for each site.
erasure-title = Requests for erasure
erasure-lead = These sites were given details of { $persona }. The hub cannot erase them there, but you can ask each site to.
erasure-none = No site has been given any details of { $persona }.
erasure-several = This site knows you under several identifiers, and may not know that they are one person. Send each request by itself, so that it does not find out.
erasure-sender = Send each request through the site's contact form, or from an address that it already has. Another address would tell it more about you.
erasure-told = The hub ends this persona's sessions there.
erasure-not-told = The hub cannot end a session there. If you are still signed in, sign out at the site.
erasure-copy = Copy request
erasure-identifier = Identifier
erasure-line = { $name }: { $value }
erasure-letter-opening = To the operators of { $site }: please erase my account and all personal data that you hold about me. When I signed in, you were given the following:
erasure-letter-closing = Please also erase any earlier values, and confirm to me when it is done. Where the GDPR applies, this is a request under its Article 17.

## An email address for each site. {"{random}"} and {"{site}"} are typed as they stand, in every language.

pattern-title = An email address for each site
pattern-lead = Sites can match their users by email address. With a pattern, { $persona } can give each site an address of its own.
pattern = Pattern
pattern-about = The hub forwards no mail, so you need a domain or a service that delivers every such address to you. A site keeps its address, even if you change the pattern.
pattern-allowed-before = A site that you have already allowed an email address goes on getting the usual one, until you change that on the site's page.
pattern-label = Pattern, or blank for none
pattern-hint = For example {"{random}"}@me.example or ada+{"{site}"}@example.org. Type the words in braces as they stand.
pattern-confirmation = Confirmation
pattern-confirmation-about = Some apps take only confirmed addresses. One confirmation covers every address of the pattern.
pattern-confirmed = The addresses of this pattern count as confirmed.
pattern-unconfirmed = This pattern is not confirmed yet.
pattern-ask-admin = This hub sends no mail. Ask an admin to vouch for { $pattern }, as for an address.
done-pattern-mailed = A link is on its way to a random address of the pattern. Open it in a browser that is logged in here.
pattern-limits = What it does not hide
pattern-limits-about = A random address on a domain that many people share hides the most.
pattern-limits-plus = An address with a plus sign hides nothing: anyone can cut off the tag and has your real address. It only shows you who passed it on.
pattern-limits-domain = A domain that only you use names you as well as one address does. So does a word of your own in the pattern. Two sites can match you by either.
pattern-who = Who was given this address?
pattern-who-about = If unwanted mail arrives, the address that it was sent to tells you which site it came from.
pattern-who-label = Address
pattern-who-search = Find the site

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

## Joining and setting up

join-signup-title = Make an account
join-setup-title = Set up your hub
join-setup-lead = This first account will be the hub's admin.
join-invite-title = You are invited
# $hub is the community's name.
join-lead = One account lets you into the apps of { $hub }.
join-lead-to-app = Make your account at { $hub }, and go straight on to { $app }.
join-by-invite-only = This hub is by invitation. Ask an admin for an invite.
join-closed = Sign-up is closed: this hub takes no new members.
join-hub-name = Name of your hub (optional)
join-hub-name-hint = Usually your community's name. You can change it later.
join-username = Username
join-username-hint = Use 2 to 32 letters (a to z), digits, hyphens, dots and underscores. Apps see it, and it cannot be changed.
join-username-rule = Use 2 to 32 letters (a to z), digits, hyphens, dots and underscores, with no spaces. A dot or an underscore cannot be first or last.
join-username-free = Your username will be { $username }. Apps see it, and it cannot be changed.
join-username-taken = { $username } is not available. Choose another username.
join-username-suggested = A username has only letters (a to z), digits, hyphens, dots and underscores. How about { $username }?
join-persona-name = Persona name
join-persona-name-hint = Apps see this instead of your username. It cannot be changed.
join-password = Password
join-fullname = Full name (optional)
join-email = Email (optional)
join-email-hint = An app gets your name and email only after you allow it.
join-email-hint-admin = Most apps need one before they let you in.
join-make-account = Make account
join-passkey = Use a passkey instead
# $link is "Log in".
join-have-account = Have an account already? { $link }
# $link is the next message.
join-already-in = You are logged in as { $member }, so you need no new account. { $link }
join-already-in-link = Continue
join-over-title = This invite is no longer valid
join-over = It has been used, has expired or was revoked. If you have joined already, log in. Otherwise ask an admin for a new invite.
join-over-logged-in = You are logged in already, so you do not need it.
join-to-apps = Go to your apps

## Admin: what all pages share

# The name of the row of tabs, for screen readers.
admin-tabs = Admin
# The browser's title for a page below a tab, such as "maria · Members".
admin-page-title = { $subject } · { $tab }
admin-manual = Manual
admin-manual-in-english = The manual is in English only.
# $link is the next message.
admin-stale = Most changes here need a login of the last ten minutes, and yours is older. { $link } before you fill in a form.
admin-stale-link = Log in again
admin-copy-link = Copy link
admin-delete-for-good = Delete for good
# "It" is an email address.
admin-take-over = Take it from the other account
admin-take-over-meaning = That member is told.
admin-logo = Logo (PNG, JPEG, GIF or WebP)
admin-logo-present = The present logo
admin-logo-remove = Remove the logo
admin-advanced = Advanced
admin-advanced-lead = What most hubs seldom need.

## Admin: overview

admin-overview = Overview
admin-overview-lead = How the hub is doing. These pages never show which sites a member visits.
# These three stand under a number, or under "Off".
admin-overview-sign-ins = Sign-ins in 30 days
admin-overview-mail-waiting = Mails waiting
admin-overview-mail = Mail
admin-overview-mail-off = Off
# $error is a whole sentence.
admin-overview-mail-error = Some mail was not taken, and will be tried again. { $error }
admin-overview-backup = Last backup: { $time }
admin-overview-backup-none = The hub has made no backup
admin-overview-backup-failed = The last attempt at a backup failed.
admin-overview-backup-manual = About backups
admin-overview-latest = Latest changes
admin-overview-whole-log = See the whole log
admin-overview-bounces = Mail that bounced
admin-overview-bounces-about = { $count ->
        [one] The mail server refused one mail for good in the last 30 days.
       *[other] The mail server refused { $count } mails for good in the last 30 days.
    } Such mail is not tried again. An invite that bounces is cancelled, so you can send it anew.
admin-chart = Sign-ins by day
admin-chart-label = A bar for each day. The most in a day was { $most }.
admin-chart-most = Most in a day: { $most }
admin-chart-today = Today (UTC)
admin-chart-numbers = The numbers
admin-checklist = First steps
admin-checklist-progress = { $done } of { $total } done
admin-checklist-dismiss = Hide this list
admin-checklist-done = Done
admin-checklist-to-do = To do
admin-checklist-name = Name your hub
admin-checklist-name-about = Members see its name and logo on every page and in every mail.
admin-checklist-app = Add your first app
admin-checklist-app-about = A wiki, a forum or a chat that members will sign in to.
admin-checklist-sign-in = Sign in to the app yourself
admin-checklist-sign-in-about = The app's page here shows whether it worked, and what to mend if it did not.
admin-checklist-mail = Set up mail
admin-checklist-mail-about = This is optional. With mail, members can reset their passwords without your help.
admin-checklist-invite = Invite your members
admin-checklist-invite-about = Make a link for one person or many, or paste a list of addresses.

## Admin: members

admin-members = Members
admin-members-lead = Everyone with an account here.
admin-members-search = Username, email, invite or note
admin-members-none = Nobody matches. Try a part of the name or address.
# $invite is what the admin wrote on the invite that the member joined by.
admin-members-invite = Invite: { $invite }
# $when is a date, or words such as "3 days ago".
admin-members-last-login = Last login: { $when }
admin-members-no-login = No login on record
# $kinds is a list, such as "password and passkey".
admin-members-logins = Logs in with: { $kinds }
# These four are joined into a list of the ways in which a member logs in.
admin-login-password = password
admin-login-passkey = passkey
admin-login-linked = linked account
admin-login-authenticator = authenticator app
admin-member-username = The member's username
admin-member-is-admin = Admin
admin-member-is-suspended = Suspended
admin-member-status = Status
admin-member-joined = Joined
admin-member-invite = Invite
admin-member-last-login = Last login
admin-member-no-login = None on record
admin-member-logins = Logs in with
admin-member-recovery-address = Recovery address
admin-member-blocked = Has blocked
admin-member-blocked-hint = They cannot sign in to a blocked app until they unblock it on their Apps page.
admin-member-note = Note
admin-member-note-about = Every admin sees it. The member finds it in the download of their data.
admin-member-note-label = Who this is
admin-member-note-save = Save note
admin-member-groups = Member of
admin-member-groups-about = They decide which apps the member can use, and with which role.
admin-member-groups-none = Make the first group
admin-member-groups-save = Save groups
admin-member-vouched = Addresses that admins vouch for
admin-member-vouched-about = Apps are told that such an address is verified, and many then open the account that has this address. Vouch only when you are sure.
admin-member-address = Email address
admin-member-vouch = Vouch for it
admin-member-withdraw = Withdraw
admin-member-withdraw-one = Withdraw { $address }
admin-member-recovery = Locked out?
admin-member-recovery-about = A recovery link sets a new password, once, within a day. The member is told that it was made.
admin-member-recovery-make = Make a recovery link
admin-member-recovery-made = Recovery link for { $name }
admin-member-recovery-hand-over = Hand it over yourself. It is shown only now.
admin-member-role = Role
admin-member-role-about = An admin can do all that you can.
admin-member-promote = Make admin…
admin-member-promote-question = Make { $name } an admin? They can then change every app and member, and take your own role away.
admin-member-promote-yes = Yes, make admin
admin-member-demote = Remove admin role…
admin-member-demote-question = Take the admin role from { $name }? The invites and recovery links that they made stop working.
admin-member-demote-yes = Yes, remove the role
admin-member-suspension = Suspension
admin-member-suspension-about = Logs them out here, and keeps them out. They may stay logged in to apps.
admin-member-suspend = Suspend
admin-member-restore = Restore
admin-member-deletion = Deletion
admin-member-deletion-about = Erases the account and its personas. Nobody else can ever take their persona names.
admin-member-delete = Delete member…
admin-member-delete-question = Delete { $name }? This cannot be undone.
admin-member-delete-confirm = Type the username to confirm
done-member-deleted = The member was deleted.
done-vouched = The address is confirmed for this member.
done-taken-over = The address is confirmed for this member. Another account held it until now, and has been told.

## Admin: invites

admin-invites = Invites
admin-invites-lead = Links by which people make their own accounts.
admin-invites-link = One link
admin-invites-link-about = For one person, or for a whole class. What you write here stays with each member who joins by it, so that you can tell who is who.
admin-invites-note = What it is for
admin-invites-note-hint = Whoever joins by it finds this in the download of their data.
admin-invites-name = Name, if it is for one person
admin-invites-email = Email, if it is for one person
admin-invites-vouch = I vouch that this email is theirs
admin-invites-vouch-meaning = Apps then take it as confirmed for whoever uses the link, so hand the link to that person alone.
admin-invites-uses = How many can join by it
admin-invites-days = Days until it expires
admin-invites-app = After joining, go on to
admin-invites-no-app = The list of apps
admin-invites-groups = Groups to join
admin-invites-make = Make a link
admin-invites-list = A list of addresses
admin-invites-list-mail = Each address is mailed an invite of its own. You see the list first.
admin-invites-list-no-mail = The hub sends no mail, so you get a link for each address to hand over. You see the list first.
admin-invites-paste = Paste addresses
admin-invites-file = Or choose a file: CSV, xlsx, ods, vCard or LDIF
admin-invites-preview = Preview
admin-invites-made = Here is the link
admin-invites-made-each = Here are the links
admin-invites-shown-once = Copy this now. The hub cannot show it again.
admin-invites-qr = The link as a QR code
admin-invites-mailed = { $count ->
        [one] One invite is on its way by mail.
       *[other] { $count } invites are on their way by mail.
    }
admin-invites-open = Open invites
admin-invites-open-none = No invite is open. Make one above.
admin-invites-no-note = An invite with no note
# $left and $uses count uses, and $until is a date with a time.
admin-invites-left = { $left } of { $uses } left, until { $until }
admin-invites-leads-to = Leads to { $app }
admin-invites-vouches = Vouches for { $address }
admin-invites-renew = Replace link
# $what is the invite's note.
admin-invites-renew-one = Replace link of { $what }
admin-invites-revoke = Revoke
admin-invites-used = Used invites
admin-invites-used-none = Nobody has joined by an invite yet.
admin-invites-used-all = See all
# It stands beside an invite's note.
admin-invites-used-by = Used by { $member }
admin-preview-title = { $count ->
        [one] One address found
       *[other] { $count } addresses found
    }
admin-preview-lead = Nobody is invited yet. Untick whom you do not want.
admin-preview-is-member = already a member
admin-preview-is-invited = already invited
admin-preview-vouch = I vouch that each email belongs to the person who gets its link
admin-preview-invite = Invite the ticked

## Admin: groups

admin-groups = Groups
admin-groups-lead = A group decides who may use an app, and with which role.
admin-groups-new = Name of a new group
admin-groups-make = Make group
admin-groups-choose-name = Choose the name that apps get
admin-groups-for-apps-hint = Up to 64 letters (a to z), digits and any of - _ . +. If you leave it blank, “Wiki Editors” becomes wiki-editors. It cannot be changed later.
admin-groups-none = There are no groups yet. Name one above.
admin-groups-members = { $count ->
        [one] { $count } member
       *[other] { $count } members
    }
admin-groups-apps = { $count ->
        [one] { $count } app
       *[other] { $count } apps
    }
admin-group-for-apps = Name that apps get
admin-group-apps = Apps that use it
admin-group-no-apps = None yet. Tick the group in an app's settings.
admin-group-empty = Nobody is in this group yet. Add members here, or by an invite.
admin-group-take-out = Take out
admin-group-take-out-one = Take out { $name }
admin-group-picker = Add members
admin-group-everyone = Every member is in this group.
admin-group-no-match = Nobody outside this group matches.
admin-group-more = These are the first { $count }. Search to find others.
admin-group-add = Add the ticked
admin-group-renaming = Name
admin-group-renaming-about = The admin's pages show this name. Apps go on getting the same one.
admin-group-display-name = Display name
admin-group-rename = Rename
admin-group-deletion = Deletion
admin-group-deletion-about = Its members keep their accounts, and lose what the group gave them.
admin-group-delete = Delete group…
admin-group-delete-question = Delete { $name }? This cannot be undone.
done-group-made = The group was made. Apps get its name in lower case and compare it letter for letter, so give them the one below.

## Admin: apps

admin-apps = Apps
admin-apps-lead = The programs that members sign in to with this hub, by OpenID Connect (OIDC).
admin-apps-none = There are no apps yet. Add one below.
admin-apps-everyone = For everyone
# The names of groups follow, as badges.
admin-apps-only = Only for:
admin-apps-new = Add an app
admin-apps-new-about = For a program on the list, its address is all that you need. The next page shows what to paste into it.
admin-apps-add = Add app
admin-apps-strays = Requests from no known app
admin-apps-strays-about = An app that was given a wrong ID shows up here.
admin-app-program = Program
admin-app-other-program = Another program
admin-app-home = Address
admin-app-home-hint = Where members open it, such as https://wiki.example.org
admin-app-name = Name
admin-app-name-hint = Members see it. Leave it blank to use the program's. You can change it later.
admin-app-description = Description
admin-app-moves-uris = If the address changes, move the app's URIs with it
admin-app-moves-uris-meaning = Those that begin with the old address then begin with the new one.
admin-app-redirect-uris = Redirect URIs
admin-app-redirect-uris-hint = One to a line, such as https://wiki.example.org/oidc/callback. The app's manual may call it the callback URL.
admin-app-other-ways = For an app with no login, or on a device
admin-app-gate = Put a gate in front of this address
admin-app-gate-hint = Such as https://files.example.org. Its proxy (nginx, Caddy or Traefik) then asks the hub about each request. It needs no redirect URI.
admin-app-device = Device flow
admin-app-device-meaning = For a command line or a television, which shows a code to type in here. It needs no redirect URI.
admin-gate = Paste into the proxy
admin-gate-about = Choose the proxy that stands in front of the app. Reload it, and then open the app.
admin-app-groups = Only for these groups; with none ticked, for everyone
admin-app-email = Email addresses that it gets
admin-app-email-confirmed = Only confirmed ones
admin-app-email-any = Also those that members only typed
admin-app-email-hint = Many apps let a member into the account that has their address. An address is confirmed by mail, or by an admin who vouches for it.
admin-app-protocol = Logout and tokens
admin-app-logout-uris = Post-logout redirect URIs
admin-app-logout-uris-hint = One to a line. Leave this blank if the app has none.
admin-app-backchannel = Back-channel logout URI, if it has one
admin-app-algorithm = ID tokens are signed with
admin-app-full-id-token = Put the claims into the ID token too
admin-app-full-id-token-meaning = For an app that never calls the userinfo endpoint.
admin-app-public = Public
admin-app-public-meaning = It runs in a browser or on a phone, so it gets no secret and must use PKCE.
admin-app-more = Roles and more
admin-app-needs = What it needs
admin-app-needs-hint = A member cannot untick these, and is asked for any that is missing. Choosing a program adds what it needs.
admin-app-roles = Roles, one to a line
# GROUP:CLAIM=VALUE may be translated. The words staff, roles and admin are an example, and stay.
admin-app-roles-hint = Each is GROUP:CLAIM=VALUE. With staff:roles=admin, members of staff are sent admin in the claim roles. A member cannot withhold a role.
admin-app-single-claims = Claims that hold one role, and not a list
admin-app-single-claims-hint = Such a claim is the first role that applies.
admin-app-one-persona = One persona for each member
admin-app-one-persona-meaning = A member keeps the persona that they first use here, so nobody can be two users.
admin-app-mfa = Two factors
admin-app-mfa-meaning = Members must log in with a passkey, or with a code from an authenticator app.
admin-app-chosen-id = A chosen ID
admin-app-chosen-id-hint = For an app that comes with a fixed one. Changing it ends the app's tokens.
admin-app-chosen-secret = A chosen secret
admin-app-chosen-secret-hint = Leave this blank, unless the app has one already. It takes effect at once.
admin-app-settings = Settings
admin-app-settings-about = A change holds from the next request, for tokens already issued too.
admin-app-readmission = Another persona for a member
admin-app-readmission-about = For a member who has deleted the persona that they used here. The app will see a new user.
admin-app-readmit = Let them choose afresh
admin-app-secret = Secret
admin-app-secret-about = The old one works for a day more, so that you can change it in the app.
admin-app-secret-revoke = Stop the old one at once
admin-app-secret-revoke-meaning = Do this if it has leaked.
admin-app-secret-new = Make a new secret
admin-app-removal = Removal
admin-app-removal-about = Ends the app's tokens. Members who use it with a private OpenID lose their accounts there for good.
admin-app-remove = Remove app…
admin-app-remove-question = Remove { $name }? This cannot be undone.
admin-app-remove-confirm = Type its name to confirm
admin-app-remove-yes = Remove for good
admin-setup = Paste into the app
admin-setup-about-preset = Follow the steps in order, and then sign in to the app.
admin-setup-about-generic = Most apps need only the discovery URL, the ID and the secret.
admin-setup-secret-now = Copy the secret now. It cannot be shown again.
admin-setup-public = It has no secret, and must use PKCE with S256.
admin-setup-secret-gone = The hub cannot show a secret again. Make a new one below if it is lost.
admin-setup-secret-placeholder = Put the app's secret in place of { $placeholder }. The hub cannot show a secret again. Make a new one below if it is lost.
admin-setup-step = Step { $number }
# In these two, $link is "Its own manual".
admin-setup-tested = These steps are tested with { $program } { $version }. { $link }
admin-setup-untested = These steps have not been run against { $program }. { $link }
admin-setup-own-manual = Its own manual
admin-setup-endpoints = Every endpoint
admin-report = Sign-ins and refusals
admin-report-about = No member is named. Anyone can send a request in an app's name, so register only an address that you know to be the app's.
admin-report-success = The last sign-in succeeded on { $when }.
admin-report-no-success = No sign-in has succeeded yet.
admin-report-no-refusals = Nothing was refused in the last 30 days.
admin-report-open = Open { $name } to try it
# The label of the value that the hub has, beside the one that the app sent.
admin-report-registered = Registered
admin-report-times = { $count ->
        [one] Once, on { $when }
       *[other] { $count } times, last on { $when }
    }
admin-claims = Preview of the claims
admin-claims-about = What the app would get for your own personas, with the scopes openid profile email groups and your ticks.
admin-claims-as = As { $persona }
admin-claims-denied = This persona would be told: { $reason }
done-readmitted = The member can choose a persona for this app afresh.

## Admin: name and logo

admin-look = Name and logo
admin-look-lead = Make the hub look like your community's own.
admin-look-identity = Appearance
admin-look-identity-about = The name and logo head every page, and the name heads every mail.
admin-look-name = Name
admin-look-accent = Colour of buttons and links
admin-look-indigo = Indigo
admin-look-blue = Blue
admin-look-teal = Teal
admin-look-green = Green
admin-look-orange = Orange
admin-look-pink = Pink
admin-look-purple = Purple
admin-look-grey = Grey
admin-look-words = Welcome and help
admin-look-words-about = Anyone who opens the hub can read these.
admin-look-welcome = Welcome text
admin-look-welcome-hint = It is shown on the front page.
admin-look-contact = How to reach an admin
admin-look-contact-hint = An email address, a web address or a few words. It is shown at the foot of every page.
admin-look-logins = Login page
admin-look-logins-about = Members can also log in with an account elsewhere that they have linked. Untick what yours do not use. This only hides a button; to forbid such logins, see Partners under Advanced.
admin-look-logins-shown = Outside logins to show
admin-look-any-openid = A field for any OpenID

## Admin: log

admin-log = Log
admin-log-lead = Who joined and left, and what admins changed. It is kept for a year.
admin-log-empty = Nothing has happened yet.
# It stands in place of an admin's name.
admin-log-command = Command line

## Admin: outside logins

admin-issuers = Outside logins
admin-issuers-lead = OpenID Connect providers, such as a university's, that members can link and log in with.
admin-issuers-none = There are no outside logins yet. Add one below.
admin-issuers-new = Add an outside login
admin-issuers-new-about = To change one, save it again under its name.
admin-issuers-is-partner = Partner
admin-issuers-redirect-uri = Redirect URI: { $uri }
admin-issuers-name = Short name
admin-issuers-name-hint = Register the hub there with the redirect URI { $uri }, with this name in small letters in place of NAME.
admin-issuers-url = Issuer URL
admin-issuers-client-id = Client ID
admin-issuers-secret = Client secret
admin-issuers-partner = A partner
admin-issuers-partner-meaning = Everyone there may join without an invite.
admin-issuers-dialect = If the provider needs more
admin-issuers-scopes = Scopes
admin-issuers-scopes-hint = If this is empty, the hub asks for profile and email where the provider has them.
admin-issuers-auth-method = How the secret is sent
admin-issuers-response-mode = How the answer comes
admin-issuers-as-it-says = As the provider says

## Admin: partners

admin-partners = Partners
admin-partners-lead = OpenID 2.0 providers, such as Steam, whose people can join without an invite.
admin-partners-host = Host, such as steamcommunity.com
admin-partner-group = Group that its people join
admin-partners-add = Add partner
admin-partners-none = There are no partners yet. Add one above.
admin-partners-others = Other providers
admin-partners-others-about = Under a limit, a member whose only way in is elsewhere needs a recovery link.
admin-partners-limited = Only partners can be used.
admin-partners-unlimited = Members can link and log in with any provider.
admin-partners-limit = Limit to partners
admin-partners-allow-any = Allow any provider

## Admin: blocked sites

admin-blocked = Blocked sites
admin-blocked-lead = The hub signs nobody in to these hosts, or to any below them.
admin-blocked-host = Host or address of a site
admin-blocked-block = Block
admin-blocked-unblock = Unblock
admin-blocked-none = No site is blocked. Name one above.

## Admin: reserved names

admin-handles = Reserved names
admin-handles-lead = Some apps grant rights by name alone. Only an admin can take or give a reserved persona name.
admin-handles-reserving = Reserve a name
admin-handles-reserving-about = Reserve the names of accounts that your apps already have.
admin-handles-to-reserve = Name to reserve
admin-handles-reserve = Reserve
admin-handles-giving = Give a name
admin-handles-giving-about = The member gets a new, empty persona with that name.
admin-handles-to-give = Name to give
admin-handles-give = Give
admin-handles-now = Reserved now
admin-handles-release = Release
admin-handles-none = No name is reserved. Add one above.
done-kept = The name is reserved. A member has it already, and keeps it.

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
reason-totp-key-lost = The hub has lost the key of your authenticator app. Log in with a recovery code, then turn the app off and set it up again. If you have no code left, ask an admin.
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
reason-handle-too-alike = The name { $handle } is taken: it differs from another only in hyphens, dots or underscores, and apps mix those up.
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
reason-comma-in-gate-role = The role "{ $role }" has a comma, which an app behind the gate would read as two roles. Give each role by itself.
# "groups" is the name of the claim.
reason-groups-claim-used-twice = The claim groups cannot hold both the roles and the member's own groups. Give the roles another claim, or let the app not need groups.
reason-secret-for-public-app = A public app has no secret. Any that it sends is ignored.
reason-public-app-has-no-secret = A public app has no secret.
reason-no-such-preset = There is no preset named "{ $typed }". These exist: { $known }.
reason-preset-needs-address = The preset for { $program } needs the app's address, such as https://app.example.org.
reason-preset-address-has-query = Give the address of the app's front page, with no ? or # in it.
reason-bad-upstream = The upstream "{ $typed }" is not a plain URL, such as { $example }.
reason-bad-origin = The address “{ $typed }” cannot be used. { $problem }
reason-no-gate = The hub has no gate for this app at this address. Tell its admin.
reason-gate-sign-in-over = This sign-in has expired, or was begun in another browser. Open the app's address again, with cookies allowed.
reason-gate-headers-too-large = Your name, address and groups together are too long to pass to this app. Withhold your groups from it under “Who knows what”, or ask an admin to give it roles in their place.
reason-not-a-user-code = A code has eight letters, with no vowel or digit, such as BCDF-GHJK.
reason-unknown-user-code = No device is waiting with this code. Check each letter, or start again on the device: a code lasts ten minutes.
reason-bad-address-pattern = A pattern is an email address with {"{random}"}, {"{site}"} or both before the @, each once. Up to { $max } letters, digits and + - _ . = may stand beside them.
reason-pattern-for-recovery = A recovery address must be one address, and not a pattern.
reason-too-many-site-addresses = An account can have at most { $max } addresses made for sites.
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
reason-run-has-no-answer = This run has no answer to verify.
reason-run-answered = This run has had its answer. You will find it in the playground.
reason-no-such-run = You have no such run. The playground keeps your last { $max } for a day.
reason-bad-max-auth-age = The login's age must be a whole number of seconds.
reason-not-an-attribute = "{ $typed }" is no attribute. { $problem }
reason-not-carried-by-ax = Attribute Exchange does not carry { $key }.
reason-no-value-to-store = Give a value to store for { $typed }.
# The word unlimited is not translated.
reason-bad-count = A count is a number above zero, or the word unlimited.
reason-bad-handle = Use 2 to 32 letters (a to z), digits, hyphens, dots and underscores, with no spaces. A dot or an underscore cannot be first or last.
reason-no-login-name-yet = Enter a username first. Use 2 to 32 letters (a to z), digits, hyphens, dots and underscores, with no spaces. A dot or an underscore cannot be first or last.
reason-bad-issuer-name = The issuer needs a short name. Use 2 to 32 letters (a to z), digits, hyphens, dots and underscores, with no spaces. A dot or an underscore cannot be first or last.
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
reason-too-many-blocked = A hub can block at most { $max } hosts. A host covers all names below it.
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
value-error-unknown-country = This is not a country that the hub knows. Enter its full name or its two-letter code, such as DE.
value-error-unknown-language = This is not a language that the hub knows. Enter its code, such as en or pt-BR.
value-error-unknown-time-zone = The hub knows no time zone by this name. Enter the region and the main city of your zone, such as Europe/Berlin.
value-error-zone-needs-place = An offset or an abbreviation is not enough, since it does not say when summer time applies. Enter a city, such as Europe/Berlin.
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
uri-error-not-an-origin = It must have only a scheme, a host and perhaps a port, such as https://files.example.org.
uri-error-hubs-own-host = It needs another host name than the hub's, or the app would be sent members' login cookies.

## What is wrong with a file

file-error-picture-too-large = The picture is larger than 20 MiB.
file-error-not-a-picture = This file is not a PNG, JPEG, GIF, WebP, BMP or TIFF image.
file-error-empty = The file is empty.
file-error-other-format = This file is { $format }, which the hub does not take. Export it as PNG, or take a screenshot of it.
file-error-phone-format = This picture is { $format }, which the hub cannot read. Export it as JPEG from your photo app, or take a screenshot of it.
file-error-damaged-picture = This image is damaged or cut off.
file-error-unsupported-picture = The hub cannot read this kind of { $format } image. Export it as PNG, or take a screenshot of it.
file-error-too-many-pixels = The picture has too many pixels. A camera's JPEG or a PNG may have { $max } million, but a progressive JPEG or another format fewer. Scale it down to 8 million.
file-error-too-large = The file is larger than 10 MiB.
file-error-not-a-vcard = This file is not a vCard: it has no BEGIN:VCARD line.
file-error-too-many-properties = The vCard has more than { $max } properties.
file-error-vcard-cut-off = The vCard is cut off: it has no END:VCARD line.
file-error-unreadable-list = The list cannot be read: { $error }.
file-error-unclosed-quote = The quote (") on line { $line } of the list is not closed. Close it, or remove it.
file-error-too-many-addresses = The list has more than { $max } addresses. Split it.
file-error-list-too-large = The list is larger than 1 MiB.
file-error-spreadsheet-too-large = The spreadsheet is too large: it may unpack to 8 MiB, with 30 sheets and 1 MiB of text. Copy the column of addresses, and paste it.
file-error-unreadable-spreadsheet = This file is damaged, or is not an xlsx or ods spreadsheet. Save it as CSV, or copy the cells and paste them.
file-error-old-spreadsheet = This is an old .xls file, or one with a password. Save it as xlsx or as CSV, with no password.
file-error-not-text = This file is not text in UTF-8, UTF-16 or Windows-1252. Save it as CSV in UTF-8.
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
warning-postal-address-left-out = A persona has one postal address, so this one was left out: { $address }
warning-fax-left-out = Left out the fax number { $number }.
warning-doubtful-folds = These lines of the vCard begin with a space that may or may not belong to the text, so check the spaces: { $lines }
warning-country-from-format = The hub does not know the country “{ $typed }”, and took { $code } from the address's format. Check it.
warning-broken-vcard-lines = These lines of the vCard cannot be read, and were left out: { $lines }
warning-vcard-charset-guessed = The file is not UTF-8, and names no known charset that fits. It was read as Windows-1252: check any accented letters.
# $problem and $reason are whole sentences.
warning-value-left-out = Left out “{ $value }”. { $problem }
warning-photo-left-out = Left out the photo. { $reason }
warning-row-without-address = A row with no address was passed over: { $row }
warning-several-address-columns = This row has addresses in several columns; check that all are meant: { $row }
warning-list-charset-guessed = The file is not in UTF-8, and was read as Windows-1252. Check any address with an accent.
warning-listed-twice = { $address } is listed twice, and gets one invite.
warning-not-an-address = This is not an email address, and was passed over: { $typed }
warning-doubtful-address = This may not be meant as it stands, and was passed over. If it is, list the bare address on a line of its own: { $typed }
warning-sheet-passed-over = Only the first visible sheet with addresses is read, so this one was passed over: { $name }
warning-cut-at-separator = This was read as a name and an address. Check that it is not one mistyped address: { $typed }
warning-more-passed-over = More was passed over than is listed here.
warning-similar-address = The address that is made here for { $handle } resembles an address of { $other }. If you send it, whoever sees both can tie them together.
warning-pattern-unconfirmed = This app takes only confirmed addresses, and the pattern { $pattern } is not confirmed. If the app should not get the usual address of { $handle }, have the pattern confirmed before you go on.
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
event-address-pattern-changed = Changed the pattern for email addresses of the persona { $handle }.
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
admin-event-sealing-key-changed = Sealed the stored secrets with a new key.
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
cause-device = The app tried the device flow, for which it is not registered.
cause-device-mend = If it should use it, turn that on in its settings, or with `client edit --device`.
cause-gate-origin = The proxy asked about another address than the gate's.
cause-gate-origin-mend = If that is the app's address, make it the gate's. If it is the hub's own, another proxy on the way has replaced the headers: name the hub's direct address with `client config --hub`.
cause-gate-headers = A member was stopped, because their name, address and groups do not fit into the headers.
cause-gate-headers-mend = Give the app roles for the groups that it cares about. It then gets those in place of all the groups.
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
app-setup-label-device = Device endpoint
gate-place-nginx = Put these blocks into the app's `server` block, in place of its `location` blocks. Any other `location` there is not guarded.
gate-place-caddy = Put this site block into the Caddyfile, in place of the app's own.
gate-place-traefik = Save this as a .yml file for Traefik's file provider, and remove any other router for this host. For https, name your `certResolver` under each `tls`.
gate-note-upstream = It expects the app at { $upstream }; change that if it is elsewhere. The app believes the headers that it is sent, so only the proxy may be able to reach it.
gate-note-hub = It reaches the hub at { $hub }. From another machine or a container, `client config --hub URL` names an address with no other proxy on the way.

## What the check of a member's own web page found. $version is 2.0 or 1.1, and a tag is the name of an HTML link.

finding-is-provider = That is a provider's address, not a person's page. Enter the page that has the tags.
finding-no-provider = OpenID { $version }: no provider is named. Add the { $provider_tag } and { $identity_tag } tags.
finding-right = OpenID { $version }: the page names this hub and this persona.
finding-other-provider = OpenID { $version }: the provider is { $given }. Change { $provider_tag } to { $endpoint }.
finding-other-identifier = OpenID { $version }: the identifier is { $given }. Set { $identity_tag } to { $identity }.
finding-no-identifier = OpenID { $version }: the identifier is missing. Set { $identity_tag } to { $identity }.
finding-known-as = Sites will know you as { $claimed_id }
finding-xrds = The page has an XRDS document, which sites read in place of its tags. Mend or remove that.
finding-indieauth-right = IndieAuth: the page names this hub and this persona.
finding-indieauth-missing = IndieAuth: the { $tag } tag is missing. Add it, with the address { $wanted }.
finding-indieauth-other = IndieAuth: the { $tag } tag names { $given }. Change it to { $wanted }.

## Why a login with an OpenID from elsewhere failed

outside-empty = The identifier is empty; enter a web address such as https://you.example/.
outside-is-email = That looks like an email address; an OpenID is a web address such as https://you.example/.
# $cause, here and in outside-unreachable, is a fetch-cause message or a library's English.
outside-not-fetched = { $url } could not be fetched: { $cause }.
outside-not-allowed = { $url } could not be fetched: { $cause } (HUB_FETCH_ALLOW).
outside-page-status = { $url } answered with HTTP status { $status }.
outside-link-in-body = The OpenID links at { $url } do not count, as they stand in the page's body: { $end } ends the head; move them into its head, before that point.
outside-stray-text = the text “{ $text }”
outside-invisible = the invisible character { $code }
outside-local-id-in-body = The { $rel } link at { $url } does not count, as it stands in the page's body: { $end } ends the head; move it into the head, before that point.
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
id-token-no-issuer = it should name { $issuer } as its issuer, and names none.
id-token-nonce = it lacks the nonce of this sign-in.
id-token-no-times = it does not say when it was issued and when it expires.
id-token-future = it was issued in the future, so the hub's clock or the provider's is wrong.
id-token-expired = it expired over five minutes ago, so the hub's clock or the provider's is wrong.
id-token-subject = its subject is not a line of 1 to 255 bytes.
id-token-audience = it was not issued to the hub's client ID (aud, azp).

## How to mend the certificate of another server

certificate-is-authority = Its certificate is marked as a certificate authority, and a server's own must not be. Make it again, adding `-addext basicConstraints=CA:FALSE` to `openssl req -x509`.
certificate-unknown-issuer = Its certificate is not from an authority that this machine trusts. Add the authority, or a self-signed certificate itself, to the system's or to the file in SSL_CERT_FILE.
certificate-other-name = Its certificate is for another name. Use a host name that its subjectAltName lists.
certificate-expired = Its certificate has expired. Renew it, or check this machine's clock.
certificate-not-yet-valid = Its certificate is not valid yet. Check this machine's clock.

## Navigation

nav-main = Main
nav-apps = Apps
nav-personas = Personas
nav-playground = Playground
nav-admin = Admin
nav-menu = Menu
nav-skip = Skip to the content
nav-contact = To reach an admin: { $contact }

## Requests that fail

failure-title-not-found = Not found
failure-title-forbidden = Not allowed
failure-title-throttled = Too many attempts
failure-title-server = The hub has a problem
failure-title-unusable = This request cannot be used
failure-title-sign-in-over = This sign-in is over
failure-go-home = Go to the hub's front page
failure-no-page = There is no page at this address.
failure-disk-full = The hub's disk is full, so nothing was changed. Tell its admin.
failure-internal = The hub could not finish this. Try again; if it goes on, tell its admin.
failure-damaged-link = This link is damaged. Check that all of it was copied, and nothing more.
failure-form-size = The form is larger than { $kib } KiB, or was cut off.
failure-text-size = The form's text is larger than { $kib } KiB. Nothing was changed.
failure-header-size = The request's headers are larger than { $kib } KiB.
failure-file-size = The file is larger than 20 MiB. Nothing was changed.
failure-log-in-first = Log in first.
failure-no-file = The form holds no file.
failure-many-fields = The form has too many fields.
failure-nul = The form holds a NUL character.
failure-not-utf8 = The form is not in UTF-8.
failure-upload-cut = The upload was cut off. Nothing was changed.
failure-request-cut = The request was cut off.
failure-slow = The request took more than { $seconds } seconds.
failure-method = This address does not take that kind of request.
failure-admins-only = This page is for the hub's admins.
failure-unknown-action = This form names no known action, or lacks a field.
failure-cross-site = This form was not sent from the hub's own pages, so nothing was changed. Open the hub at { $url } and try again.
failure-decision = The decision must be always, once, never or cancel.
failure-choice = Choose always, once or never.
failure-needs-post = This OpenID request must be sent as a POST.
# $fault is a protocol's own error, which stays in English.
failure-site-request = The site's OpenID request is faulty: { $fault }. Nothing was sent to the site.
failure-app-request = The app's request is faulty: { $fault }. Nothing was sent to the app.
failure-app-logout = The app's request is faulty: { $fault }. You can still log out here.
failure-app-redirect = The app's request is faulty: its redirect_uri, { $uri }, is not one of those that are registered for it. Nothing was sent to the app. An admin can mend this on the app's page.
failure-app-changed = This sign-in can no longer be answered. Go back to the app to start again.
failure-indieauth-request = The site's IndieAuth request is faulty: { $fault }. Nothing was sent to the site.

## The pages of the protocol endpoints

endpoint-title = OpenID endpoint
endpoint-heading = This is an OpenID server endpoint
endpoint-about = Sites send their sign-in requests here. For more about OpenID, see { $link }.
logout-question = Log out?
logout-app-asks = { $app } asks you to log out here too.
logout-about = This ends your login at the hub, and at the apps that it can tell. Other sites keep their own.
logout-stay = Stay logged in
forward-title = Going on
forward-heading = Going on to { $site }
forward-continue = Continue

## The front page

front-title = Welcome
front-heading = One login, many personas
front-lead = One login for your community's apps. Each learns only what you let it.
front-sign-up = Make an account
front-apps = One login for every app
front-apps-about = Log in once, with a passkey or a password, and open any of your apps.
front-personas = Keep several personas
front-personas-about = Each has its own name and its own details. Nothing public ties two of them together.
front-consent = Decide what each site gets
front-consent-about = You see each detail before it leaves, and can change your mind at any time.
front-playground = See how a sign-in works
front-playground-about = The playground shows each message of a real sign-in. It needs no account.
front-playground-open = Open the playground
front-address = Where a site asks for an OpenID, enter this address
front-copy-address = Copy address

## A member's home

home-title = Your apps
home-lead = Open one, and sign in there with this account.
home-no-apps = No apps yet
home-no-apps-about = When an admin adds an app that you may use, it appears here.
home-add-app = Add an app
home-openid = You can also sign in at any site that takes OpenID. Enter { $address } there.
home-known-as = Knows you as { $persona }
home-known-privately-as = Knows { $persona } under a private name
home-unused = Will ask you first
home-blocked = Blocked by you
home-unblock = Unblock
done-unblocked = The app is unblocked. It will ask you at its next sign-in.
home-map = Your personas and their sites
home-account = Your account, { $name }
home-no-persona = No persona
home-more-sites = { $count ->
        [one] and { $count } more site
       *[other] and { $count } more sites
    }

## The consent page

consent-title = Sign in to { $site }
# The site's name follows these two, on a line of its own.
consent-sign-in-to = Sign in to
consent-share-with = Share details with
consent-returns-to = Returns to { $host }
consent-verified = Verified return address
consent-unverified = Unverified site: it does not publish where its sign-ins return. Go on only if you came from there.
consent-wildcard = Your choice covers every site under this name.
consent-unencrypted = This site does not use https, so others on the network can read what it gets.
consent-asks-for = The site asks for you as { $identifier }
consent-known-user = the user that it knows
consent-policy = How the site says it uses your details
consent-always = Always allow
consent-once = Allow once
consent-never = Never allow
consent-logged-in = Logged in as { $name }.
consent-not-you = Not you?
consent-cancel-and-return = Cancel and go back to the site
consent-not-yours = The site asks for { $identifier }, which is not an OpenID that the account { $name } can use there.
consent-other-account = Log in to another account
consent-link-sent = A link is on its way to { $address }. Open it in this browser, then come back to this page and allow the app.
warning-new-user = { $site } will treat { $handle } as a new user. Your work there stays with { $others }. It may still be able to tell that they are the same person.
warning-other-user = { $site } keeps { $handle } and { $others } as separate users. It may still be able to tell that they are the same person.
stopped-title = This sign-in was stopped
# The site's name follows, on a line of its own.
stopped-lead = The hub stopped a sign-in to
stopped-nothing-sent = Nothing was sent to the site.
stopped-open-account = Open Account in a new tab
stopped-added-factor = I have added one
consent-calls-itself = It calls itself { $name }.
consent-typed = You entered { $address } at the site. If you go on as somebody else, it can tell that both are you.
consent-device = This signs in the device that shows { $code }. Go on only if that device is in front of you. If somebody sent you the code, cancel.
refused-title = You were not signed in
refused-lead = You were not signed in to
refused-about = You cancelled, or you have blocked this app, so it was sent nothing. You can unblock an app on its tile.
refused-again = Try again
device-title = Sign in on a device
device-code = Code
device-code-hint = The eight letters that your television or command line shows.
device-allowed-lead = Your device is signing in to
device-allowed = Go back to your device. It will go on in a few seconds, and you can close this page.

## Choosing a persona and its details

chooser-continue-as = Continue as
chooser-sign-in-as = Sign in as
chooser-change = Change
chooser-new-persona = New persona
chooser-known-privately = Known privately
chooser-private = Use a private OpenID
chooser-private-about = Made for this site alone, so that it cannot match you with other sites. To the site, it is a separate user.
chooser-site-address = An email address made for this site
chooser-site-address-about = It stays the same here, and no other site gets it.
chooser-unconfirmed-pattern = You can confirm its pattern on the persona's page.
chooser-gets = It gets
chooser-asks-nothing = The site asks for no details.
chooser-gets-nothing = None of your details. To share some, press Change.
chooser-more-details = { $count ->
        [one] { $count } more optional detail
       *[other] { $count } more optional details
    }
chooser-required = required
chooser-needed = needed
chooser-no-value = No value.
chooser-add-value = Add one
chooser-asks-groups = It asks whether you are in: { $groups }
chooser-note-random = (with a private OpenID, it gets a random name)
chooser-note-private = (never with a private OpenID)
chooser-note-more = (only if it asks for more)
chooser-note-withheld = (withheld so far)
chooser-note-sreg = (Simple Registration cannot carry this)
chooser-offline = Keep access while I am away
chooser-offline-about = The app can read these details with no new sign-in, until you turn this off or forget the app.
chooser-offline-needed = It keeps access while you are away
chooser-offline-needed-about = The app can read these details with no new sign-in, until you forget the app.
chooser-updates = Keep this site up to date
chooser-updates-about = If you always allow it, the hub signs in for you in the background whenever one of these details changes.
chooser-role = Your role there
chooser-set-by-admin = set by an admin
chooser-one-persona-first = This app takes one persona for each member. You cannot change the persona, or whether it is private, later.
chooser-one-persona-private = This app takes one persona for each member. It knows this one by a private OpenID.
chooser-one-persona = This app takes one persona for each member, and this is yours there.
chooser-type = { $detail } to send
chooser-type-about = Once the app is allowed, it is added to the persona.
chooser-confirmed = Confirmed for your account: { $addresses }
chooser-only-confirmed = This app takes only a confirmed address.
chooser-in-use = An address that is in use here is sent only once it is confirmed.
chooser-confirm-by-mail = Send yourself a link and open it, then come back to this page.
chooser-unconfirmed-by-admin = An admin can confirm it for you.
chooser-unconfirmed-by-mail = You can confirm it under Account.
chooser-confirm-by-admin = Ask an admin to vouch for your address, then open this page again.
chooser-send-link = Send a link to confirm it
chooser-vouch = You are an admin, so you can { $link }.
chooser-vouch-link = vouch for it yourself
chooser-offers = What it would like to save in the persona
chooser-offers-about = Only what you tick is saved. Other sites that get a detail then get its new value.
chooser-offer-refused = Cannot be kept. { $reason }
chooser-offer-now = Now: { $value }
chooser-offer-now-public = Now: { $value } (public)
chooser-offer-now-empty = Now: no value
chooser-offer-new = New: { $value }

## Who knows what

choice-always = Always
choice-once = Ask each time
choice-never = Block
choice-always-about = Sign me in without asking, unless it wants something new.
choice-once-about = Show me what it gets at every sign-in.
choice-never-about = Refuse it without asking.
sites-title = Who knows what
sites-lead = Where you have signed in, as whom, and what each site has received.
sites-none = No sites yet
sites-none-about = Open one of your apps, or enter { $address } at a site that takes OpenID. It will be listed here afterwards.
sites-search-hint = A site, persona or value
sites-persona = Persona
sites-detail = Detail
sites-value = Value
sites-all = All
sites-custom-details = Other details
sites-more-filters = Filter and sort
sites-sort = Sort by
sites-by-use = Last use
sites-by-name = Name
sites-count = { $count ->
        [one] { $count } site
       *[other] { $count } sites
    }
sites-found = { $count ->
        [0] No site matches. Try fewer letters, or another filter.
       *[other] { $count } of { $total } sites
    }
sites-with-persona = { $count ->
        [0] No site knows you as { $persona }
        [one] { $count } site knows you as { $persona }
       *[other] { $count } sites know you as { $persona }
    }
sites-with-detail = { $detail }: { $count ->
        [0] no site has it
        [one] { $count } site has it
       *[other] { $count } sites have it
    }
sites-detail-of = { $detail } of { $persona }
sites-with-value = { $count ->
        [0] No site has “{ $value }”
        [one] { $count } site has “{ $value }”
       *[other] { $count } sites have “{ $value }”
    }
sites-others = Other sites
sites-has-value = { $detail }: { $value }
sites-no-details = No details
sites-private = private
sites-outdated = changed since
sites-forgotten = forgotten
sites-other-access = It also keeps access as { $personas }. Forgetting it ends that.
sites-now-always = { $site } is always allowed. It asks only if it wants something new.
sites-now-once = { $site } will ask you each time.
sites-now-never = { $site } is blocked. It keeps what it has already received.
sites-now-never-app = { $site } is blocked, and admins can see that. Its access has ended, so after Undo you sign in to it again.
sites-undo = Undo
sites-close = Close
sites-failed = That did not go through, and nothing was changed. Your login may have ended, so reload the page.
site-when = When it asks
site-received = What it has received
site-received-about = The last value of each detail, for each persona that it has seen.
site-identifiers = The IDs that it knows this persona by
site-persona-deleted = deleted
site-older-details = { $count ->
        [one] One older detail is in your data download.
       *[other] { $count } older details are in your data download.
    }
site-is-forgotten = You have forgotten this site. It keeps what it has already received, and will ask afresh at its next sign-in.
site-forget-question = Forget this site…
site-forget-about = This erases your choices for the site and ends its access. It keeps what it has already received. This cannot be undone.
site-forget = Forget

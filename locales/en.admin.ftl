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
join-username-hint = Use 2 to 32 letters (a to z), digits and hyphens. Apps see it, and it cannot be changed.
join-username-rule = Use 2 to 32 letters (a to z), digits and hyphens, with no spaces.
join-username-free = Your username will be { $username }. Apps see it, and it cannot be changed.
join-username-taken = { $username } is not available. Choose another username.
join-username-suggested = A username has only letters (a to z), digits and hyphens. How about { $username }?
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
admin-logo = Logo (PNG, JPEG or WebP)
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
admin-member-vouched-about = Apps are told that such an address is verified, and many let it into the account that has it. Vouch only when you are sure.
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
admin-invites-file = Or choose a CSV file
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

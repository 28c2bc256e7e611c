### German. This translation is model-made, and corrections are welcome.

-language-name = Deutsch

## Lists and dates

list-next = { $before }, { $next }
list-last = { $before } und { $last }
date = { $day }. { $month ->
        [1] Januar
        [2] Februar
        [3] März
        [4] April
        [5] Mai
        [6] Juni
        [7] Juli
        [8] August
        [9] September
        [10] Oktober
        [11] November
       *[12] Dezember
    } { $year }
date-and-time = { $date }, { $time } UTC

## Words that many pages use

save = Speichern
cancel = Abbrechen
remove = Entfernen
edit = Bearbeiten
search = Suchen
copy = Kopieren
copied = Kopiert
none = Keine
log-in = Anmelden
log-out = Abmelden
row-action = { $verb }: { $what }

## Notices after an action. A page shows the one that its address names with ?done=.

done-saved = Gespeichert.
done-removed = Entfernt.
done-forgotten = Die Website wurde vergessen. Was sie schon erhalten hat, behält sie.
paging = Seiten
paging-newer = Neuere
paging-older = Ältere
paging-previous = Zurück
paging-next = Weiter

## Inputs that several pages use

field-password-hint = Mindestens 8 Zeichen. Gut sind ein paar Wörter ohne Zusammenhang.
field-show-password = Passwort anzeigen
passkey-known = Dieses Gerät hat schon einen Passkey für dein Konto.
passkey-unused = Es wurde kein Passkey verwendet. Du kannst es noch einmal versuchen.
openid-label = OpenID
openid-hint = Die Adresse deiner OpenID oder ihres Anbieters.
openid-hint-partners = Die Adresse deiner OpenID oder ihres Anbieters. Dieser Hub arbeitet mit { $partners } zusammen.
replaces-value = Ersetzt { $value }
replaces-public-value = Ersetzt die öffentliche Angabe { $value }

## Login page

login-again = Erneut anmelden
login-for-site = und weiter zu { $site }
login-username = Benutzername
login-password = Passwort
login-with-passkey = Passkey verwenden
login-or = oder
login-address-hint = Eine E-Mail-Adresse funktioniert hier nur, wenn sie die bestätigte Wiederherstellungsadresse genau eines Kontos ist. Nimm sonst deinen Benutzernamen.
login-other-ways = Anders anmelden
login-with-openid = Weiter mit OpenID
login-sign-up = Konto erstellen
login-reset = Ausgesperrt?
login-ask-admin = Ausgesperrt? Bitte einen Admin um einen Link.
login-phishing = Gib dein Passwort nur auf { $address } ein
login-why-again = Für manche Schritte darf dein Login höchstens zehn Minuten her sein. Falls du gerade ein Formular gesendet hast, wurde nichts geändert. Sende es danach noch einmal.
login-undated = Dafür ist ein frischer Login nötig, und dein Anbieter hat nicht mitgeteilt, wann du dich dort zuletzt angemeldet hast. Falls er das nie tut, melde dich anders an.
login-needs-passkey = Diese App verlangt einen Login mit Passkey.
login-needs-two-factors = Diese App verlangt einen Login mit zwei Faktoren: mit einem Passkey oder einem Code aus deiner Authenticator-App.
login-wants-passkey = Die Website bittet um einen Login mit Passkey und erfährt, ob du einen verwendet hast.
login-wants-two-factors = Die Website bittet um einen Login mit zwei Faktoren und erfährt, ob du dich so angemeldet hast. Das geht mit einem Passkey oder einem Code aus deiner Authenticator-App.
login-as-is = Ohne fortfahren
done-logged-out = Du bist abgemeldet.
done-account-deleted = Dein Konto wurde gelöscht.

## The second step of a login

code-title = Gib deinen Code ein
code-label = Code
code-hint = Aus deiner Authenticator-App oder ein Wiederherstellungscode.
code-submit = Weiter
code-start-again = Neu beginnen

## Asking for a recovery link, and using it

reset-title = Passwort zurücksetzen
reset-lead = Der Link geht an die Wiederherstellungsadresse deines Kontos.
reset-name = Benutzername oder Wiederherstellungsadresse
reset-send = Link senden
reset-back = Zurück zum Login
reset-sent-title = Sieh in dein Postfach
reset-sent = Wenn es das Konto gibt und es eine Wiederherstellungsadresse hat, ist eine E-Mail dorthin unterwegs. Kommt keine an, bitte einen Admin um einen Link.
recover-title = Neues Passwort festlegen
recover-lead = Damit wirst du in allen anderen Browsern abgemeldet. Deine Passkeys und verknüpften Konten bleiben, also prüfe sie danach.
recover-code-hint = Aus deiner Authenticator-App oder ein Wiederherstellungscode. Hast du beides nicht, bitte einen Admin ums Zurücksetzen.
recover-submit = Festlegen und anmelden

## Coming back from another provider

upstream-not-linked = Es wurde nichts verknüpft
upstream-not-logged-in = Du wurdest nicht angemeldet
upstream-back = Zurück
upstream-unasked-title = Mit dieser OpenID anmelden?
upstream-unasked = Ein Anbieter hat dich ungefragt hierher geschickt. Mach nur weiter, wenn diese OpenID dir gehört.
upstream-unreadable = Die Antwort des Anbieters ist fehlerhaft. Die Ursache, auf Englisch: { $fault }.

## Personas

personas-title = Personas
personas-lead = Eine Persona ist ein Profil, das du Apps und Websites zeigst. Nutze eine für alles oder eine für jeden Lebensbereich.
personas-new = Neue Persona
personas-default = Standard
personas-make-default = Als Standard
personas-duplicate = Duplizieren
personas-duplicate-one = Duplizieren: { $persona }
personas-no-details = Noch keine Angaben. Trage ein, wonach Websites fragen könnten.
personas-details = Angaben: { $details }
personas-more-details = { $count } weitere
personas-openid-title = Wenn eine Website nach einer OpenID fragt
personas-openid-about = Gib die Adresse von der Karte einer Persona ein. Oder gib diese hier ein und wähle die Persona danach.
personas-copy-address = Adresse kopieren
done-created = Die Persona wurde erstellt.
done-default = Die Standard-Persona wurde geändert.
done-deleted = Die Persona wurde gelöscht.

## Persona editor

editor-title = { $persona } bearbeiten
editor-lead = Eine Website erhält eine Angabe nur, wenn du es erlaubst. Was du als öffentlich markierst, können alle lesen.
editor-name = Persona-Name
editor-name-hint = Websites sehen ihn, und er lässt sich nicht ändern. Verwende 2 bis 32 Buchstaben (a bis z), Ziffern, Bindestriche, Punkte und Unterstriche.
editor-picture = Bild
editor-picture-hint = PNG, JPEG, GIF oder WebP. Es wird quadratisch zugeschnitten, und seine Metadaten werden entfernt.
editor-picture-by-url = Webadresse verwenden
editor-remove-picture = Bild entfernen
editor-public = Öffentlich
editor-public-detail = Öffentlich: { $detail }
editor-nth-value = { $detail } { $number }
editor-add-another = Weiterer Wert
editor-another-value = Weiterer Wert für { $detail }
editor-add-detail = Angabe hinzufügen
editor-date-example = Etwa 1985-12-10 oder ein Jahr
editor-language-example = Etwa English oder pt-BR
editor-zone-example = Etwa Europe/Berlin
editor-custom = Eigenes Attribut
editor-custom-hint = Für eine Website, die per Attribute Exchange mit einer eigenen Typ-URI fragt. Nach dem Speichern kannst du ein weiteres hinzufügen.
editor-type-uri = Typ-URI
editor-type-uri-example = Etwa https://example.org/schema/team
editor-value = Wert
editor-colour = Farbe
editor-colour-hint = Sie hilft dir, deine Personas zu unterscheiden. Sonst sieht sie niemand.
editor-colour-name = { $number ->
        [0] Rot
        [1] Orange
        [2] Ocker
        [3] Oliv
        [4] Grün
        [5] Jade
        [6] Petrol
        [7] Himmelblau
        [8] Blau
        [9] Violett
        [10] Lila
       *[11] Pink
    }
editor-create = Persona erstellen
editor-save-and-return = Speichern und zur Anmeldung
editor-view-public = Öffentliche Seite
editor-delete = Persona stilllegen…
editor-mistakes = Es wurde noch nichts gespeichert. Korrigiere die markierten Felder und speichere erneut.
editor-no-revision = Im Formular fehlt die Revision der Persona.
editor-unknown-colour = Diese Farbe gibt es nicht.
preview = Vorschau
preview-public = Was alle sehen können
preview-site = Was eine Website erhält, wenn du es erlaubst
preview-empty = Nur die OpenID, bis du etwas einträgst.

## A persona as a vCard

vcard-title = Visitenkarte importieren oder exportieren
vcard-file = Eine Kontaktdatei (vCard)
vcard-file-hint = Vom Handy oder aus einem E-Mail-Programm. Du siehst sie, bevor etwas gespeichert wird.
vcard-preview = Import-Vorschau
vcard-export = Exportieren
vcard-import-title = In { $persona } importieren
vcard-import-lead = Noch ist nichts gespeichert. Wähle ab, was du nicht möchtest.
vcard-empty = Diese Karte enthält nichts, was eine Persona übernehmen kann.
vcard-save = Auswahl speichern

## Delegation, by which a member's own web page becomes an OpenID

delegation-title = Deine eigene Website als OpenID nutzen
delegation-about = Füge diese Tags in den Head einer deiner Seiten ein. Dann kannst du dich mit der Adresse dieser Seite als diese Persona anmelden, wo OpenID oder IndieAuth angeboten wird.
delegation-copy = Tags kopieren
delegation-address = Adresse deiner Seite
delegation-check = Seite prüfen
delegation-right = Deine Seite ist richtig eingerichtet
delegation-wrong = Deine Seite braucht eine Änderung
delegation-found-at = Was Websites unter { $address } finden
delegation-back = Zurück zur Persona

## Deleting a persona

persona-delete-title = Diese Persona stilllegen?
persona-delete-about = Ihre Angaben und ihre privaten Kennungen werden endgültig gelöscht. Bei Websites, die dich darunter kennen, kannst du dich nicht mehr anmelden. Ihren Namen kann nie jemand anderes übernehmen.
persona-delete-in-use = Sie wird bei { $sites } verwendet.
persona-delete-more = weiteren Websites
persona-delete-pinned = Sie ist die einzige Persona, die du bei { $apps } verwenden kannst. Ohne sie kann dich nur ein Admin dort wieder zulassen.
persona-delete = Stilllegen und löschen
persona-delete-keep = Behalten
persona-delete-after = Ihre Tokens enden, ebenso ihre Sitzungen bei jeder App, die der Hub benachrichtigen kann. Danach bekommst du für jede Website, die sie kannte, einen Löschantrag zum Verschicken.
personas-retired = Stillgelegte Personas
personas-retired-about = Websites haben noch, was sie bekommen haben. Öffne eine, um für jede Website einen Löschantrag zu erhalten.
erasure-title = Löschanträge
erasure-lead = Diese Websites haben Angaben von { $persona } bekommen. Der Hub kann sie dort nicht löschen, aber du kannst jede Website darum bitten.
erasure-none = Keine Website hat Angaben von { $persona } erhalten.
erasure-several = Diese Website kennt dich unter mehreren Kennungen und weiß vielleicht nicht, dass sie zu einer Person gehören. Sende jeden Antrag einzeln, damit sie es nicht erfährt.
erasure-sender = Sende jeden Antrag über das Kontaktformular der Website oder von einer Adresse, die sie schon hat. Eine andere Adresse würde ihr mehr über dich verraten.
erasure-told = Der Hub beendet dort die Sitzungen dieser Persona.
erasure-not-told = Der Hub kann dort keine Sitzung beenden. Bist du noch angemeldet, melde dich auf der Website ab.
erasure-copy = Antrag kopieren
erasure-identifier = Kennung
erasure-line = { $name }: { $value }
erasure-letter-opening = An die Betreiber von { $site }: Bitte löschen Sie mein Konto und alle personenbezogenen Daten, die Sie über mich haben. Bei meiner Anmeldung haben Sie Folgendes erhalten:
erasure-letter-closing = Bitte löschen Sie auch frühere Werte, und bestätigen Sie mir die Löschung. Soweit die DSGVO gilt, ist dies ein Antrag nach Artikel 17.

## An email address for each site. {"{random}"} and {"{site}"} are typed as they stand, in every language.

pattern-title = Eine E-Mail-Adresse für jede Website
pattern-lead = Websites können ihre Benutzer anhand der E-Mail-Adresse abgleichen. Mit einem Muster kann { $persona } jeder Website eine eigene Adresse geben.
pattern = Muster
pattern-about = Der Hub leitet keine E-Mails weiter. Du brauchst also eine Domain oder einen Dienst, der dir jede solche Adresse zustellt. Eine Website behält ihre Adresse, auch wenn du das Muster änderst.
pattern-allowed-before = Eine Website, der du schon eine E-Mail-Adresse erlaubt hast, erhält weiter die gewohnte, bis du das auf ihrer Seite änderst.
pattern-label = Muster, oder leer für keines
pattern-hint = Zum Beispiel {"{random}"}@me.example oder ada+{"{site}"}@example.org. Schreibe die Wörter in Klammern genau so.
pattern-confirmation = Bestätigung
pattern-confirmation-about = Manche Apps nehmen nur bestätigte Adressen. Eine Bestätigung gilt für alle Adressen des Musters.
pattern-confirmed = Die Adressen dieses Musters gelten als bestätigt.
pattern-unconfirmed = Dieses Muster ist noch nicht bestätigt.
pattern-ask-admin = Dieser Hub verschickt keine E-Mails. Bitte einen Admin, { $pattern } wie eine Adresse zu bestätigen.
done-pattern-mailed = Ein Link ist an eine zufällige Adresse des Musters unterwegs. Öffne ihn in einem Browser, der hier angemeldet ist.
pattern-limits = Was es nicht verbirgt
pattern-limits-about = Am meisten verbirgt eine zufällige Adresse auf einer Domain, die viele Menschen nutzen.
pattern-limits-plus = Eine Adresse mit Pluszeichen verbirgt nichts: Jeder kann den Zusatz abschneiden und hat deine echte Adresse. Sie zeigt dir nur, wer sie weitergegeben hat.
pattern-limits-domain = Eine Domain, die nur du nutzt, verrät dich ebenso wie eine einzige Adresse. Dasselbe gilt für ein eigenes Wort im Muster. Zwei Websites können dich an beidem wiedererkennen.
pattern-who = Wer hat diese Adresse bekommen?
pattern-who-about = Kommt unerwünschte Post, verrät dir die Empfängeradresse, von welcher Website sie stammt.
pattern-who-label = Adresse
pattern-who-search = Website finden

## Public pages

public-about = Diese Adresse ist eine OpenID. Wem sie gehört, kann sich damit anmelden.
private-page-title = Eine private Kennung
private-page-about = Eine solche Adresse ist eine OpenID für eine einzige Website. Sie verrät nichts darüber, wem sie gehört.

## Account. The four tabs share one row on a phone, so keep them short.

account-title = Konto
account-tab-login = Login
account-tab-linked = Verknüpft
account-tab-activity = Aktivität
account-tab-settings = Einstellungen

## Account: Login

security-not-recent = Um zu ändern, wie du dich anmeldest, darf dein Login höchstens zehn Minuten her sein.
security-linked-about = Jedes davon kann sich hier bei deinem Konto anmelden.
security-linked-manage = Verknüpfte Konten verwalten
passkeys-title = Passkeys
passkeys-about = Melde dich mit Fingerabdruck, Gesicht oder Geräte-PIN an. Keine gefälschte Seite kann einen Passkey stehlen.
passkeys-offer = Du meldest dich mit einem Passwort an. Ein Passkey ist schneller und sicherer, und dein Passwort gilt weiter.
passkeys-new-name = Name des neuen Passkeys (optional)
passkeys-add = Passkey hinzufügen
passkeys-need-scripts = Zum Hinzufügen brauchst du einen Browser, der Passkeys unterstützt und Skripte zulässt.
passkeys-name = Name des Passkeys { $name }
passkeys-rename = Umbenennen
passkeys-added = Hinzugefügt am { $added }
passkeys-added-and-used = Hinzugefügt am { $added }; zuletzt verwendet am { $used }
done-passkey = Der Passkey wurde hinzugefügt.
password-about = Wenn du es änderst, wirst du in anderen Browsern abgemeldet. Mit einem Passkey oder einem verknüpften Konto geht es auch ohne.
password-new = Neues Passwort
password-change = Passwort ändern
password-set = Passwort festlegen
password-remove = Passwort entfernen
password-none = Dieses Konto hat kein Passwort.
done-password = Das Passwort wurde festgelegt, und du wurdest in anderen Browsern abgemeldet.
totp-title = Authenticator-App
totp-about = Ein sechsstelliger Code, den du nach einem Passwort, einem verknüpften Konto oder einem Wiederherstellungslink eingibst.
totp-begin = App einrichten
totp-on = An
totp-codes-left = Übrige Wiederherstellungscodes: { $count }
totp-renew-codes = Neue Codes erstellen
totp-turn-off = Ausschalten
totp-setup-title = Authenticator-App einrichten
totp-setup-lead = Scanne das mit der App oder tippe den Schlüssel darunter ein.
totp-qr-code = QR-Code für die App
totp-copy-key = Schlüssel kopieren
totp-code = Code aus der App
totp-turn-on = Einschalten
totp-codes-title = Bewahre diese Wiederherstellungscodes auf
totp-codes-lead = Jeder ersetzt die App einmal. Sie werden nur jetzt angezeigt, und frühere gelten nicht mehr.
totp-copy-codes = Codes kopieren
totp-codes-saved = Ich habe sie gesichert
addresses-title = E-Mail-Adressen
addresses-about = Links zum Zurücksetzen des Passworts und Sicherheitshinweise gehen nur an deine Wiederherstellungsadresse. Keine Website sieht sie, außer sie steht auch in einer Persona.
addresses-about-without-mail = Manche Apps nehmen nur eine bestätigte Adresse an. Dieser Hub sendet keine E-Mails, also bitte einen Admin, für deine zu bürgen.
addresses-recovery = Wiederherstellungsadresse
addresses-confirmed = Bestätigt
addresses-unconfirmed = Nicht bestätigt
addresses-confirm = Bestätigen
addresses-withdraw = Zurückziehen
addresses-new = Neue Wiederherstellungsadresse
addresses-send = Link senden
confirm-title = Bestätige deine Adresse
confirm-for-recovery = Sie wird deine Wiederherstellungsadresse: Wer dort mitliest, kann dein Passwort zurücksetzen.
confirm-for-apps = Apps, denen du sie gibst, erfahren, dass sie verifiziert ist.
done-mailed = Ein Link ist an diese Adresse unterwegs. Öffne ihn in einem Browser, in dem du hier angemeldet bist.
done-confirmed = Die Adresse ist bestätigt.
sessions-title = Wo du angemeldet bist
sessions-about = Beende jeden Login, den du nicht kennst.
sessions-this-browser = Dieser Browser
sessions-end = Beenden
sessions-end-others = Alle anderen beenden
sessions-place-with-system = { $browser } auf { $system } über { $address }
sessions-place = { $browser } über { $address }
sessions-unknown-browser = Ein Browser
done-ended = Der Login wurde beendet.

## Account: Linked accounts

linked-lead = Verknüpfe ein Konto, das du woanders hast, und melde dich hier damit an. Keine Website erfährt davon, wenn du es nicht erlaubst.
linked-empty = Noch keine verknüpften Konten
linked-empty-hint = Du brauchst keins. Um eins hinzuzufügen, wähle seinen Anbieter oder gib seine OpenID ein.
linked-none-offered = Dieser Hub bietet keine externen Logins an.
linked-add-title = Konto verknüpfen
linked-add = Verknüpfen
linked-last-used = Zuletzt verwendet: { $time }
linked-details = Angaben
linked-details-of = Angaben von { $name }
linked-unlink = Trennen
linked-one-title = Verknüpftes Konto
linked-provider = Dafür bürgt { $provider }
linked-all = Alle verknüpften Konten
linked-nothing-sent = Der Anbieter hat keine Angaben gesendet, also gibt es nichts zu kopieren.
linked-copy-into = In eine Persona kopieren
linked-sent = Was der Anbieter gesendet hat
linked-copy = Auswahl kopieren
linked-verified-title = Als verifizierte Angabe
linked-verified-about = Der Hub bürgt bei jeder Website, der du es erlaubst, dafür, dass dieses Konto dir gehört. Steht es in zwei Personas, lassen sie sich einander zuordnen.
linked-on-persona = In { $persona }
done-linked = Das Konto ist verknüpft. Du kannst dich ab jetzt damit anmelden.
done-unlinked = Das Konto wurde getrennt.
done-copied = Die Werte wurden kopiert.

## Account: Activity

activity-lead = Anmeldungen, Ablehnungen und Änderungen an deinem Konto bleiben { $days ->
        [one] einen Tag
       *[other] { $days } Tage
    } lang gespeichert.
activity-show = Anzeigen
activity-everything = Alles
activity-sign-ins = Anmeldungen
activity-refusals = Ablehnungen
activity-site-changes = Änderungen bei Websites
activity-account-changes = Logins und Kontoänderungen
activity-recoveries = Wiederherstellung und Zurücksetzen
activity-search = Website, Persona oder anderer Text
activity-filter = Filtern
activity-sign-in = Anmeldung
activity-refusal = Ablehnung
activity-site = Website
activity-account = Konto
activity-recovery = Wiederherstellung
activity-repeats = { $count ->
        [one] einmal an diesem Tag
       *[other] { $count }-mal an diesem Tag
    }
activity-empty = Hier ist nichts
activity-empty-hint = Probiere einen anderen Filter oder melde dich bei einer Website an.
activity-recovery-advice = Wenn du das nicht wolltest, sag einem Admin Bescheid und lege ein neues Passwort fest. Das macht den Link ungültig. Prüfe in jedem Fall, { $link }.
activity-recovery-link = wie du dich anmeldest

## Account: Settings

settings-language = Sprache
settings-language-about = Für die Seiten und E-Mails des Hubs. Hell oder dunkel richtet sich nach deinem Gerät.
settings-language-of-browser = Wie im Browser
settings-translations = Die Übersetzungen stammen von einem Sprachmodell und können Fehler enthalten.
settings-unknown-language = Diese Sprache spricht der Hub nicht.
settings-data = Deine Daten
settings-data-about = Alles, was der Hub über dich speichert, als eine JSON-Datei, ohne deine geheimen Zugangsdaten.
settings-download = Daten herunterladen
settings-leave = Diesen Hub verlassen
settings-leave-about = Löscht dein Konto und alle deine Personas.
settings-delete = Konto löschen…
leave-title = Dein Konto löschen?
leave-about = Jede Persona wird endgültig gelöscht, und bei Websites, die dich darunter kennen, kannst du dich nicht mehr anmelden. Websites behalten, was sie erhalten haben. Niemand kann die Namen deiner Personas übernehmen und sich als du ausgeben.
leave-name = Dein Benutzername
leave-name-hint = Gib zur Bestätigung { $name } ein.
leave-delete = Konto löschen
leave-keep = Behalten

## Joining and setting up

join-signup-title = Konto erstellen
join-setup-title = Richte deinen Hub ein
join-setup-lead = Dieses erste Konto wird Admin des Hubs.
join-invite-title = Du bist eingeladen
join-lead = Mit einem Konto kommst du in die Apps von { $hub }.
join-lead-to-app = Erstelle dein Konto bei { $hub }, dann geht es direkt weiter zu { $app }.
join-by-invite-only = Für diesen Hub brauchst du eine Einladung. Bitte einen Admin darum.
join-closed = Die Registrierung ist geschlossen: Dieser Hub nimmt keine neuen Mitglieder auf.
join-hub-name = Name deines Hubs (optional)
join-hub-name-hint = Meist der Name deiner Community. Du kannst ihn später ändern.
join-username = Benutzername
join-username-hint = Verwende 2 bis 32 Buchstaben (a bis z), Ziffern, Bindestriche, Punkte und Unterstriche. Apps sehen ihn, und er lässt sich nicht ändern.
join-username-rule = Verwende 2 bis 32 Buchstaben (a bis z), Ziffern, Bindestriche, Punkte und Unterstriche, ohne Leerzeichen. Punkt und Unterstrich dürfen nicht am Anfang oder Ende stehen.
join-username-free = Dein Benutzername wird { $username }. Apps sehen ihn, und er lässt sich nicht ändern.
join-username-taken = { $username } ist nicht verfügbar. Wähle einen anderen Benutzernamen.
join-username-suggested = Ein Benutzername hat nur Buchstaben (a bis z), Ziffern, Bindestriche, Punkte und Unterstriche. Wie wäre es mit { $username }?
join-persona-name = Persona-Name
join-persona-name-hint = Apps sehen ihn statt deines Benutzernamens. Er lässt sich nicht ändern.
join-password = Passwort
join-fullname = Vollständiger Name (optional)
join-email = E-Mail (optional)
join-email-hint = Eine App erhält deinen Namen und deine E-Mail-Adresse erst, wenn du es erlaubst.
join-email-hint-admin = Die meisten Apps lassen dich nur mit einer Adresse hinein.
join-make-account = Konto erstellen
join-passkey = Lieber mit Passkey
join-have-account = Du hast schon ein Konto? { $link }
join-already-in = Du bist als { $member } angemeldet und brauchst kein neues Konto. { $link }
join-already-in-link = Weiter
join-over-title = Diese Einladung gilt nicht mehr
join-over = Sie wurde schon verwendet, ist abgelaufen oder wurde widerrufen. Wenn du schon beigetreten bist, melde dich an. Sonst bitte einen Admin um eine neue Einladung.
join-over-logged-in = Du bist schon angemeldet und brauchst sie nicht.
join-to-apps = Zu deinen Apps

## Admin: what all pages share

admin-tabs = Admin
admin-page-title = { $subject } · { $tab }
admin-manual = Handbuch
admin-manual-in-english = Das Handbuch gibt es nur auf Englisch.
admin-stale = Für die meisten Änderungen hier darf dein Login höchstens zehn Minuten her sein, und deiner ist älter. { $link }, bevor du ein Formular ausfüllst.
admin-stale-link = Melde dich erneut an
admin-copy-link = Link kopieren
admin-delete-for-good = Endgültig löschen
admin-take-over = Dem anderen Konto entziehen
admin-take-over-meaning = Das Mitglied wird benachrichtigt.
admin-logo = Logo (PNG, JPEG, GIF oder WebP)
admin-logo-present = Das aktuelle Logo
admin-logo-remove = Logo entfernen
admin-advanced = Erweitert
admin-advanced-lead = Was die meisten Hubs selten brauchen.

## Admin: overview

admin-overview = Übersicht
admin-overview-lead = Wie es dem Hub geht. Diese Seiten zeigen nie, welche Websites ein Mitglied besucht.
admin-overview-sign-ins = Anmeldungen in 30 Tagen
admin-overview-mail-waiting = Wartende E-Mails
admin-overview-mail = E-Mail
admin-overview-mail-off = Aus
admin-overview-mail-error = Manche E-Mails wurden nicht angenommen. Der Hub versucht es erneut. { $error }
admin-overview-backup = Letzte Sicherung: { $time }
admin-overview-backup-none = Der Hub hat noch keine Sicherung erstellt
admin-overview-backup-failed = Der letzte Sicherungsversuch ist fehlgeschlagen.
admin-overview-backup-manual = Über Sicherungen
admin-overview-latest = Letzte Änderungen
admin-overview-whole-log = Ganzes Protokoll
admin-overview-bounces = Unzustellbare E-Mails
admin-overview-bounces-about = { $count ->
        [one] Der Mailserver hat in den letzten 30 Tagen eine E-Mail endgültig abgelehnt.
       *[other] Der Mailserver hat in den letzten 30 Tagen { $count } E-Mails endgültig abgelehnt.
    } Solche E-Mails werden nicht erneut gesendet. Eine unzustellbare Einladung wird ungültig, sodass du sie neu senden kannst.
admin-chart = Anmeldungen pro Tag
admin-chart-label = Ein Balken pro Tag. Der Tageshöchstwert war { $most }.
admin-chart-most = Tageshöchstwert: { $most }
admin-chart-today = Heute (UTC)
admin-chart-numbers = Die Zahlen
admin-checklist = Erste Schritte
admin-checklist-progress = { $done } von { $total } erledigt
admin-checklist-dismiss = Liste ausblenden
admin-checklist-done = Erledigt
admin-checklist-to-do = Offen
admin-checklist-name = Gib deinem Hub einen Namen
admin-checklist-name-about = Mitglieder sehen Name und Logo auf jeder Seite und in jeder E-Mail.
admin-checklist-app = Füge deine erste App hinzu
admin-checklist-app-about = Ein Wiki, ein Forum oder ein Chat, bei dem sich Mitglieder anmelden.
admin-checklist-sign-in = Melde dich selbst bei der App an
admin-checklist-sign-in-about = Die Seite der App hier zeigt, ob es geklappt hat und was sonst zu beheben ist.
admin-checklist-mail = Richte E-Mail ein
admin-checklist-mail-about = Das ist optional. Mit E-Mail können Mitglieder ihr Passwort ohne deine Hilfe zurücksetzen.
admin-checklist-invite = Lade deine Mitglieder ein
admin-checklist-invite-about = Erstelle einen Link für eine oder viele Personen, oder füge eine Adressliste ein.

## Admin: members

admin-members = Mitglieder
admin-members-lead = Alle, die hier ein Konto haben.
admin-members-search = Benutzername, E-Mail, Einladung oder Notiz
admin-members-none = Kein Treffer. Versuche es mit einem Teil des Namens oder der Adresse.
admin-members-invite = Einladung: { $invite }
admin-members-last-login = Letzter Login: { $when }
admin-members-no-login = Kein Login erfasst
admin-members-logins = Login per: { $kinds }
admin-login-password = Passwort
admin-login-passkey = Passkey
admin-login-linked = verknüpftes Konto
admin-login-authenticator = Authenticator-App
admin-member-username = Benutzername des Mitglieds
admin-member-is-admin = Admin
admin-member-is-suspended = Gesperrt
admin-member-status = Status
admin-member-joined = Beigetreten
admin-member-invite = Einladung
admin-member-last-login = Letzter Login
admin-member-no-login = Keiner erfasst
admin-member-logins = Login per
admin-member-recovery-address = Wiederherstellungsadresse
admin-member-blocked = Hat blockiert
admin-member-blocked-hint = Bei einer blockierten App kann sich das Mitglied erst wieder anmelden, wenn es sie auf seiner Seite „Apps“ freigibt.
admin-member-note = Notiz
admin-member-note-about = Alle Admins sehen sie. Das Mitglied findet sie im Download seiner Daten.
admin-member-note-label = Wer das ist
admin-member-note-save = Notiz speichern
admin-member-groups = Mitglied in
admin-member-groups-about = Gruppen bestimmen, welche Apps das Mitglied nutzen kann und mit welcher Rolle.
admin-member-groups-none = Erste Gruppe erstellen
admin-member-groups-save = Gruppen speichern
admin-member-vouched = Adressen, für die Admins bürgen
admin-member-vouched-about = Apps wird eine solche Adresse als verifiziert gemeldet, und viele öffnen dann das Konto mit dieser Adresse. Bürge nur, wenn du sicher bist.
admin-member-address = E-Mail-Adresse
admin-member-vouch = Dafür bürgen
admin-member-withdraw = Zurückziehen
admin-member-withdraw-one = Zurückziehen: { $address }
admin-member-recovery = Ausgesperrt?
admin-member-recovery-about = Mit einem Wiederherstellungslink lässt sich innerhalb eines Tages einmal ein neues Passwort festlegen. Das Mitglied erfährt, dass er erstellt wurde.
admin-member-recovery-make = Link erstellen
admin-member-recovery-made = Wiederherstellungslink für { $name }
admin-member-recovery-hand-over = Gib ihn selbst weiter. Er wird nur jetzt angezeigt.
admin-member-role = Rolle
admin-member-role-about = Ein Admin kann alles, was du kannst.
admin-member-promote = Zum Admin machen…
admin-member-promote-question = { $name } zum Admin machen? Das Mitglied kann dann alle Apps und Mitglieder ändern und auch dir deine Rolle entziehen.
admin-member-promote-yes = Ja, zum Admin machen
admin-member-demote = Admin-Rolle entziehen…
admin-member-demote-question = { $name } die Admin-Rolle entziehen? Einladungen und Wiederherstellungslinks, die das Mitglied erstellt hat, werden ungültig.
admin-member-demote-yes = Ja, Rolle entziehen
admin-member-suspension = Sperre
admin-member-suspension-about = Meldet das Mitglied hier ab und lässt es nicht mehr herein. In Apps bleibt es womöglich angemeldet.
admin-member-suspend = Sperren
admin-member-restore = Entsperren
admin-member-deletion = Löschen
admin-member-deletion-about = Löscht das Konto und seine Personas. Die Persona-Namen kann nie jemand anderes übernehmen.
admin-member-delete = Mitglied löschen…
admin-member-delete-question = { $name } löschen? Das lässt sich nicht rückgängig machen.
admin-member-delete-confirm = Gib zur Bestätigung den Benutzernamen ein
done-member-deleted = Das Mitglied wurde gelöscht.
done-vouched = Die Adresse ist für dieses Mitglied bestätigt.
done-taken-over = Die Adresse ist für dieses Mitglied bestätigt. Bisher gehörte sie zu einem anderen Konto, das benachrichtigt wurde.

## Admin: invites

admin-invites = Einladungen
admin-invites-lead = Links, mit denen Leute ihr Konto selbst erstellen.
admin-invites-link = Ein Link
admin-invites-link-about = Für eine Person oder eine ganze Klasse. Was du hier schreibst, bleibt bei jedem Mitglied vermerkt, das darüber beitritt. So weißt du, wer wer ist.
admin-invites-note = Wofür er ist
admin-invites-note-hint = Wer darüber beitritt, findet diesen Text im Download seiner Daten.
admin-invites-name = Name, falls für eine Person
admin-invites-email = E-Mail, falls für eine Person
admin-invites-vouch = Ich bürge dafür, dass diese E-Mail-Adresse der Person gehört
admin-invites-vouch-meaning = Für Apps gilt sie dann als bestätigt, egal wer den Link verwendet. Gib ihn also nur dieser Person.
admin-invites-uses = Wie viele damit beitreten können
admin-invites-days = Tage bis zum Ablauf
admin-invites-app = Nach dem Beitritt weiter zu
admin-invites-no-app = Liste der Apps
admin-invites-groups = In diese Gruppen aufnehmen
admin-invites-make = Link erstellen
admin-invites-list = Eine Adressliste
admin-invites-list-mail = Jede Adresse erhält eine eigene Einladung per E-Mail. Vorher siehst du die Liste.
admin-invites-list-no-mail = Der Hub sendet keine E-Mails, daher erhältst du für jede Adresse einen Link zum Weitergeben. Vorher siehst du die Liste.
admin-invites-paste = Adressen einfügen
admin-invites-file = Oder wähle eine Datei: CSV, xlsx, ods, vCard oder LDIF
admin-invites-preview = Vorschau
admin-invites-made = Hier ist der Link
admin-invites-made-each = Hier sind die Links
admin-invites-shown-once = Kopiere das jetzt. Der Hub kann es nicht noch einmal anzeigen.
admin-invites-qr = Der Link als QR-Code
admin-invites-mailed = { $count ->
        [one] Eine Einladung ist per E-Mail unterwegs.
       *[other] { $count } Einladungen sind per E-Mail unterwegs.
    }
admin-invites-open = Offene Einladungen
admin-invites-open-none = Keine Einladung ist offen. Erstelle oben eine.
admin-invites-no-note = Eine Einladung ohne Notiz
admin-invites-left = Noch { $left } von { $uses }, bis { $until }
admin-invites-leads-to = Führt zu { $app }
admin-invites-vouches = Bürgt für { $address }
admin-invites-renew = Link ersetzen
admin-invites-renew-one = Link ersetzen: { $what }
admin-invites-revoke = Widerrufen
admin-invites-used = Verwendete Einladungen
admin-invites-used-none = Noch ist niemand per Einladung beigetreten.
admin-invites-used-all = Alle anzeigen
admin-invites-used-by = Verwendet von { $member }
admin-preview-title = { $count ->
        [one] Eine Adresse gefunden
       *[other] { $count } Adressen gefunden
    }
admin-preview-lead = Noch ist niemand eingeladen. Wähle ab, wen du nicht einladen möchtest.
admin-preview-is-member = schon Mitglied
admin-preview-is-invited = schon eingeladen
admin-preview-vouch = Ich bürge dafür, dass jede E-Mail-Adresse der Person gehört, die den Link dazu erhält
admin-preview-invite = Auswahl einladen

## Admin: groups

admin-groups = Gruppen
admin-groups-lead = Eine Gruppe bestimmt, wer eine App nutzen darf und mit welcher Rolle.
admin-groups-new = Name der neuen Gruppe
admin-groups-make = Gruppe erstellen
admin-groups-choose-name = Namen für Apps wählen
admin-groups-for-apps-hint = Bis zu 64 Buchstaben (a bis z), Ziffern und die Zeichen - _ . +. Lässt du das Feld leer, wird aus „Wiki Team“ wiki-team. Er lässt sich später nicht ändern.
admin-groups-none = Es gibt noch keine Gruppen. Gib oben einen Namen ein.
admin-groups-members = { $count ->
        [one] { $count } Mitglied
       *[other] { $count } Mitglieder
    }
admin-groups-apps = { $count ->
        [one] { $count } App
       *[other] { $count } Apps
    }
admin-group-for-apps = Name für Apps
admin-group-apps = Apps, die sie nutzen
admin-group-no-apps = Noch keine. Wähle die Gruppe in den Einstellungen einer App aus.
admin-group-empty = Noch ist niemand in dieser Gruppe. Füge Mitglieder hier oder per Einladung hinzu.
admin-group-take-out = Entfernen
admin-group-take-out-one = Entfernen: { $name }
admin-group-picker = Mitglieder hinzufügen
admin-group-everyone = Alle Mitglieder sind in dieser Gruppe.
admin-group-no-match = Kein Treffer außerhalb dieser Gruppe.
admin-group-more = Das sind die ersten { $count }. Weitere findest du über die Suche.
admin-group-add = Auswahl hinzufügen
admin-group-renaming = Name
admin-group-renaming-about = Die Admin-Seiten zeigen diesen Namen. Apps erhalten weiter den bisherigen.
admin-group-display-name = Anzeigename
admin-group-rename = Umbenennen
admin-group-deletion = Löschen
admin-group-deletion-about = Ihre Mitglieder behalten ihre Konten und verlieren, was die Gruppe ihnen gab.
admin-group-delete = Gruppe löschen…
admin-group-delete-question = { $name } löschen? Das lässt sich nicht rückgängig machen.
done-group-made = Die Gruppe wurde erstellt. Apps erhalten ihren Namen kleingeschrieben und vergleichen ihn Zeichen für Zeichen. Trage dort also den Namen unten ein.

## Admin: apps

admin-apps = Apps
admin-apps-lead = Die Programme, bei denen sich Mitglieder mit diesem Hub anmelden, per OpenID Connect (OIDC).
admin-apps-none = Es gibt noch keine Apps. Füge unten eine hinzu.
admin-apps-everyone = Für alle
admin-apps-only = Nur für:
admin-apps-new = App hinzufügen
admin-apps-new-about = Für ein Programm aus der Liste genügt seine Adresse. Die nächste Seite zeigt, was du dort einfügen musst.
admin-apps-add = App hinzufügen
admin-apps-strays = Anfragen unbekannter Apps
admin-apps-strays-about = Hier erscheint eine App, bei der eine falsche ID eingetragen ist.
admin-app-program = Programm
admin-app-other-program = Anderes Programm
admin-app-home = Adresse
admin-app-home-hint = Wo Mitglieder sie öffnen, etwa https://wiki.example.org
admin-app-name = Name
admin-app-name-hint = Mitglieder sehen ihn. Bleibt das Feld leer, gilt der Name des Programms. Du kannst ihn später ändern.
admin-app-description = Beschreibung
admin-app-moves-uris = Bei neuer Adresse die URIs der App mit anpassen
admin-app-moves-uris-meaning = Was mit der alten Adresse beginnt, beginnt dann mit der neuen.
admin-app-redirect-uris = Redirect-URIs
admin-app-redirect-uris-hint = Eine pro Zeile, etwa https://wiki.example.org/oidc/callback. Im Handbuch der App heißt sie vielleicht Callback-URL.
admin-app-other-ways = Für eine App ohne Anmeldung oder auf einem Gerät
admin-app-gate = Eine Schranke vor diese Adresse setzen
admin-app-gate-hint = Etwa https://files.example.org. Ihr Proxy (nginx, Caddy oder Traefik) fragt dann bei jeder Anfrage den Hub. Sie braucht keine Redirect-URI.
admin-app-device = Device Flow
admin-app-device-meaning = Für eine Kommandozeile oder einen Fernseher, die einen Code zum Eingeben zeigen. Sie braucht keine Redirect-URI.
admin-gate = In den Proxy einfügen
admin-gate-about = Wähle den Proxy, der vor der App steht. Lade ihn neu und öffne dann die App.
admin-app-groups = Nur für diese Gruppen; ohne Auswahl für alle
admin-app-email = E-Mail-Adressen, die sie erhält
admin-app-email-confirmed = Nur bestätigte
admin-app-email-any = Auch solche, die Mitglieder nur eingetippt haben
admin-app-email-hint = Viele Apps lassen ein Mitglied in das Konto, das seine Adresse hat. Eine Adresse wird per E-Mail bestätigt oder durch einen Admin, der für sie bürgt.
admin-app-protocol = Logout und Tokens
admin-app-logout-uris = Post-Logout-Redirect-URIs
admin-app-logout-uris-hint = Eine pro Zeile. Lass das Feld leer, wenn die App keine hat.
admin-app-backchannel = Back-Channel-Logout-URI, falls vorhanden
admin-app-algorithm = ID-Tokens werden signiert mit
admin-app-full-id-token = Claims auch ins ID-Token aufnehmen
admin-app-full-id-token-meaning = Für eine App, die den Userinfo-Endpunkt nie aufruft.
admin-app-public = Öffentlich
admin-app-public-meaning = Sie läuft im Browser oder auf dem Handy, erhält daher kein Secret und muss PKCE verwenden.
admin-app-more = Rollen und mehr
admin-app-needs = Was sie braucht
admin-app-needs-hint = Mitglieder können diese Angaben nicht abwählen und werden nach fehlenden gefragt. Wählst du ein Programm, kommt hinzu, was es braucht.
admin-app-roles = Rollen, eine pro Zeile
admin-app-roles-hint = Jede hat die Form GRUPPE:CLAIM=WERT. Mit staff:roles=admin wird für Mitglieder von staff der Wert admin im Claim roles gesendet. Ein Mitglied kann eine Rolle nicht zurückhalten.
admin-app-single-claims = Claims mit einer einzelnen Rolle statt einer Liste
admin-app-single-claims-hint = Ein solcher Claim enthält die erste passende Rolle.
admin-app-one-persona = Eine Persona pro Mitglied
admin-app-one-persona-meaning = Ein Mitglied behält die Persona, die es hier zuerst verwendet. So kann niemand als zwei Benutzer auftreten.
admin-app-mfa = Zwei Faktoren
admin-app-mfa-meaning = Mitglieder müssen sich mit einem Passkey oder mit einem Code aus einer Authenticator-App anmelden.
admin-app-chosen-id = Eigene ID
admin-app-chosen-id-hint = Für eine App mit fest vorgegebener ID. Eine Änderung macht die Tokens der App ungültig.
admin-app-chosen-secret = Eigenes Secret
admin-app-chosen-secret-hint = Lass das Feld leer, außer die App hat schon eins. Es gilt sofort.
admin-app-settings = Einstellungen
admin-app-settings-about = Eine Änderung gilt ab der nächsten Anfrage, auch für schon ausgestellte Tokens.
admin-app-readmission = Andere Persona für ein Mitglied
admin-app-readmission-about = Für ein Mitglied, das seine hier verwendete Persona gelöscht hat. Die App sieht dann einen neuen Benutzer.
admin-app-readmit = Neu wählen lassen
admin-app-secret = Secret
admin-app-secret-about = Das alte gilt noch einen Tag, damit du es in der App ändern kannst.
admin-app-secret-revoke = Das alte sofort ungültig machen
admin-app-secret-revoke-meaning = Tu das, wenn es in fremde Hände geraten ist.
admin-app-secret-new = Neues Secret erstellen
admin-app-removal = Entfernen
admin-app-removal-about = Macht die Tokens der App ungültig. Mitglieder, die sie mit einer privaten OpenID nutzen, verlieren ihr Konto dort endgültig.
admin-app-remove = App entfernen…
admin-app-remove-question = { $name } entfernen? Das lässt sich nicht rückgängig machen.
admin-app-remove-confirm = Gib zur Bestätigung ihren Namen ein
admin-app-remove-yes = Endgültig entfernen
admin-setup = In die App einfügen
admin-setup-about-preset = Folge den Schritten der Reihe nach und melde dich dann bei der App an.
admin-setup-about-generic = Die meisten Apps brauchen nur die Discovery-URL, die ID und das Secret.
admin-setup-secret-now = Kopiere das Secret jetzt. Es kann nicht noch einmal angezeigt werden.
admin-setup-public = Sie hat kein Secret und muss PKCE mit S256 verwenden.
admin-setup-secret-gone = Der Hub kann ein Secret nicht noch einmal anzeigen. Ist es verloren, erstelle unten ein neues.
admin-setup-secret-placeholder = Ersetze { $placeholder } durch das Secret der App. Der Hub kann ein Secret nicht noch einmal anzeigen. Ist es verloren, erstelle unten ein neues.
admin-setup-step = Schritt { $number }
admin-setup-tested = Diese Schritte sind mit { $program } { $version } getestet. { $link }
admin-setup-untested = Diese Schritte wurden nicht mit { $program } ausprobiert. { $link }
admin-setup-own-manual = Handbuch des Programms
admin-setup-endpoints = Alle Endpunkte
admin-report = Anmeldungen und Ablehnungen
admin-report-about = Kein Mitglied wird genannt. Jeder kann im Namen einer App eine Anfrage senden. Registriere also nur Adressen, die sicher zur App gehören.
admin-report-success = Die letzte erfolgreiche Anmeldung war am { $when }.
admin-report-no-success = Noch war keine Anmeldung erfolgreich.
admin-report-no-refusals = In den letzten 30 Tagen wurde nichts abgelehnt.
admin-report-open = { $name } zum Testen öffnen
admin-report-registered = Registriert
admin-report-times = { $count ->
        [one] Einmal, am { $when }
       *[other] { $count }-mal, zuletzt am { $when }
    }
admin-claims = Vorschau der Claims
admin-claims-about = Was die App für deine eigenen Personas erhalten würde, mit den Scopes openid profile email groups und deiner Auswahl.
admin-claims-as = Als { $persona }
admin-claims-denied = Diese Persona bekäme die Meldung: { $reason }
done-readmitted = Das Mitglied kann für diese App neu eine Persona wählen.

## Admin: name and logo

admin-look = Name und Logo
admin-look-lead = Gib dem Hub das Aussehen deiner Community.
admin-look-identity = Aussehen
admin-look-identity-about = Name und Logo stehen oben auf jeder Seite, der Name auch in jeder E-Mail.
admin-look-name = Name
admin-look-accent = Farbe von Buttons und Links
admin-look-indigo = Indigo
admin-look-blue = Blau
admin-look-teal = Petrol
admin-look-green = Grün
admin-look-orange = Orange
admin-look-pink = Pink
admin-look-purple = Lila
admin-look-grey = Grau
admin-look-words = Begrüßung und Hilfe
admin-look-words-about = Das können alle lesen, die den Hub öffnen.
admin-look-welcome = Begrüßungstext
admin-look-welcome-hint = Er steht auf der Startseite.
admin-look-contact = So erreicht man einen Admin
admin-look-contact-hint = Eine E-Mail-Adresse, eine Webadresse oder ein paar Worte. Das steht unten auf jeder Seite.
admin-look-logins = Login-Seite
admin-look-logins-about = Mitglieder können sich auch mit einem verknüpften Konto anmelden. Wähle ab, was deine nicht nutzen. Das blendet nur einen Button aus; verbieten kannst du solche Logins unter „Erweitert“ bei „Partner“.
admin-look-logins-shown = Angezeigte externe Logins
admin-look-any-openid = Ein Feld für beliebige OpenIDs

## Admin: log

admin-log = Protokoll
admin-log-lead = Wer kam und ging und was Admins geändert haben. Es bleibt ein Jahr gespeichert.
admin-log-empty = Noch ist nichts passiert.
admin-log-command = Kommandozeile

## Admin: outside logins

admin-issuers = Externe Logins
admin-issuers-lead = Anbieter für OpenID Connect, etwa der einer Uni, die Mitglieder verknüpfen und zum Anmelden nutzen können.
admin-issuers-none = Es gibt noch keine externen Logins. Füge unten einen hinzu.
admin-issuers-new = Externen Login hinzufügen
admin-issuers-new-about = Um einen zu ändern, speichere ihn erneut unter seinem Namen.
admin-issuers-is-partner = Partner
admin-issuers-redirect-uri = Redirect-URI: { $uri }
admin-issuers-name = Kurzname
admin-issuers-name-hint = Registriere den Hub dort mit der Redirect-URI { $uri } und ersetze NAME durch diesen Namen in Kleinbuchstaben.
admin-issuers-url = Issuer-URL
admin-issuers-client-id = Client-ID
admin-issuers-secret = Client-Secret
admin-issuers-partner = Ein Partner
admin-issuers-partner-meaning = Alle dort dürfen ohne Einladung beitreten.
admin-issuers-dialect = Falls der Anbieter mehr braucht
admin-issuers-scopes = Scopes
admin-issuers-scopes-hint = Ist das Feld leer, fragt der Hub nach profile und email, sofern der Anbieter sie hat.
admin-issuers-auth-method = Wie das Secret gesendet wird
admin-issuers-response-mode = Wie die Antwort kommt
admin-issuers-as-it-says = Wie vom Anbieter angegeben

## Admin: partners

admin-partners = Partner
admin-partners-lead = Anbieter für OpenID 2.0, etwa Steam, deren Leute ohne Einladung beitreten können.
admin-partners-host = Host, etwa steamcommunity.com
admin-partner-group = Gruppe, in die seine Leute kommen
admin-partners-add = Partner hinzufügen
admin-partners-none = Es gibt noch keine Partner. Füge oben einen hinzu.
admin-partners-others = Andere Anbieter
admin-partners-others-about = Bei einer Beschränkung braucht ein Mitglied, das nur über einen anderen Anbieter hereinkommt, einen Wiederherstellungslink.
admin-partners-limited = Nur Partner können verwendet werden.
admin-partners-unlimited = Mitglieder können jeden Anbieter verknüpfen und sich damit anmelden.
admin-partners-limit = Auf Partner beschränken
admin-partners-allow-any = Alle Anbieter erlauben

## Admin: blocked sites

admin-blocked = Blockierte Websites
admin-blocked-lead = Der Hub meldet niemanden bei diesen Hosts oder ihren Subdomains an.
admin-blocked-host = Host oder Adresse einer Website
admin-blocked-block = Blockieren
admin-blocked-unblock = Freigeben
admin-blocked-none = Keine Website ist blockiert. Gib oben eine ein.

## Admin: reserved names

admin-handles = Reservierte Namen
admin-handles-lead = Manche Apps vergeben Rechte allein nach dem Namen. Nur ein Admin kann einen reservierten Persona-Namen nehmen oder vergeben.
admin-handles-reserving = Namen reservieren
admin-handles-reserving-about = Reserviere die Namen der Konten, die es in deinen Apps schon gibt.
admin-handles-to-reserve = Zu reservierender Name
admin-handles-reserve = Reservieren
admin-handles-giving = Namen vergeben
admin-handles-giving-about = Das Mitglied erhält eine neue, leere Persona mit diesem Namen.
admin-handles-to-give = Zu vergebender Name
admin-handles-give = Vergeben
admin-handles-now = Derzeit reserviert
admin-handles-release = Freigeben
admin-handles-none = Kein Name ist reserviert. Füge oben einen hinzu.
done-kept = Der Name ist reserviert. Ein Mitglied hat ihn schon und behält ihn.

## Playground: its two pages. "Site" is the playground itself, and "provider" is who signs one in to it.

playground-title = Spielwiese
playground-lead = Eine echte Website, die zeigt, was sie tut. Melde dich an und sieh jede Nachricht zwischen ihr und dem Anbieter.
playground-site-openid2 = Spielwiese (OpenID 2.0)
playground-site-connect = Spielwiese (Connect)
playground-realm-about = Diese Adresse gehört zur Spielwiese des Hubs, einer Website, auf der man OpenID bei der Arbeit zusehen kann.
playground-realm-open = Spielwiese öffnen
playground-modes = Protokoll
playground-mode-openid2 = Modus OpenID 2.0
playground-mode-connect = Modus Connect
playground-as = Anmelden als
playground-as-sample = Robin, eine Beispiel-Persona
playground-as-sample-about = Hat erfundene Werte zum Vorzeigen. Deine eigenen Personas bleiben unberührt.
playground-as-own = Eine meiner Personas
playground-as-own-about = Eine echte Anmeldung über diesen Hub, mit den Werten, die du erlaubst.
playground-as-visitor = Du brauchst kein Konto. Du meldest dich als Robin an, eine Beispiel-Persona, die nur hier funktioniert. Nichts wird gespeichert.
playground-latest = Deine letzten Durchläufe
playground-latest-run = { $protocol }, bei { $provider }
playground-visitors = Gäste
playground-visitors-about = Solange die Spielwiese offen ist, können Leute ohne Konto sie als Beispiel-Persona nutzen. Sie erreichen kein Mitglied und keine andere Website, und nichts, was sie tun, wird gespeichert. Nur Admins sehen diesen Schalter.
playground-visitors-on = Offen
playground-visitors-off = Geschlossen
playground-visitors-open = Für Gäste öffnen
playground-visitors-close = Für Gäste schließen
done-playground-opened = Die Spielwiese ist jetzt für Gäste offen.
done-playground-closed = Die Spielwiese ist jetzt für Gäste geschlossen.

## Playground: the examples

playground-examples = Ein Beispiel starten
playground-example-sreg = Eine erste Anmeldung
playground-example-sreg-about = Fragt per Simple Registration nach Spitzname und E-Mail.
playground-example-fetch = Attribute abrufen
playground-example-fetch-about = Attribute Exchange, mit mehreren Werten für ein Attribut.
playground-example-store = Ein Attribut speichern
playground-example-store-about = Die Website bietet einen Wert an, und du entscheidest, ob du ihn übernimmst.
playground-example-stateless = Ohne Assoziation
playground-example-stateless-about = Die Website lässt den Anbieter die Signatur prüfen.
playground-example-immediate = Ohne Seite
playground-example-immediate-about = Der Immediate-Modus klappt nur mit einer eigenen Persona, die die Spielwiese immer erlaubt.
playground-example-pape = Mit frischem Login
playground-example-pape-about = PAPE verlangt einen neuen Login, und die Antwort sagt, wann er stattfand.

## Playground: the forms for a request

playground-compose = Oder eine Anfrage zusammenstellen
playground-identifier = Kennung
playground-identifier-hint = Die Adresse eines Anbieters oder die OpenID einer Person. Die Beispiel-Persona findest du unter { $sample }.
playground-identifier-hint-visitor = Ohne Konto erreichst du nur den Beispiel-Anbieter, { $sample }.
playground-mode = Modus
playground-setup = Setup: Der Anbieter darf Seiten zeigen
playground-immediate = Immediate: keine Seiten
playground-association = Assoziation
playground-association-key = Ein Schlüssel für { $algorithm }
playground-association-none = Keine: zustandslos
playground-sreg = Simple Registration
playground-ax = Attribute Exchange
playground-not-asked = Nicht gefragt
playground-optional = Optional
playground-required = Erforderlich
playground-direction = Richtung
playground-fetch = Vom Anbieter abrufen
playground-store = Beim Anbieter speichern
playground-type-uri = Typ-URI
playground-count = Anzahl
playground-value-to-store = Zu speichernder Wert
playground-ax-row = { $label } { $number }
playground-pape = Login-Richtlinie (PAPE)
playground-max-age = Höchstalter des Logins in Sekunden
playground-policy-phishing = Phishing-resistent
playground-policy-multi = Mehrere Faktoren
playground-policy-physical = Mit physischem Faktor
playground-send = Anfrage senden
playground-connect-title = Per OpenID Connect anmelden und die Protokolle vergleichen
playground-scopes = Anzufragende Scopes
playground-scope-profile = Namen, Bild, Website, Geburtsdatum und Ähnliches
playground-scope-email = Eine E-Mail-Adresse
playground-scope-address = Eine Postanschrift
playground-scope-phone = Eine Telefonnummer
playground-scope-groups = Die Gruppen, in denen du bist
playground-scope-linked = Verknüpfte Konten
playground-scope-offline = Zugriff in deiner Abwesenheit
playground-connect-send = Per Connect anmelden

## Playground: the consent page of the sample provider

playground-sample-title = Beispiel-Zustimmung
playground-sample-heading = Bei { $site } als Robin anmelden?
playground-sample-about = Das ist die Zustimmungsseite eines Beispiel-Anbieters. Robin ist erfunden und kann sich sonst nirgends anmelden.
playground-sample-gets = Was die Website erhält
playground-sample-saves = Was die Website speichern möchte
playground-sample-cannot-keep = { $attribute } kann nicht übernommen werden. { $reason }
playground-sample-allow = Einmal erlauben
playground-sample-too-long = Eine Anfrage für die Beispiel-Persona muss in { $max } Bytes passen. Kürze ihre Werte.

## Playground: the result of a run, which is one sign-in

playground-run-title = Ein Durchlauf auf der Spielwiese
playground-run-openid2 = Eine Anmeldung per OpenID 2.0
playground-run-connect = Eine Anmeldung per Connect
playground-run-lead = Dabei wurde niemand am Hub angemeldet und nichts verknüpft.
playground-run-lead-sample = Robin ist eine Beispiel-Persona. Die Nachrichten und Prüfungen sind echt, verlassen diesen Hub aber nie.
playground-run-again = Ändern und neu starten
playground-verified = Verifiziert: { $identifier }
playground-rejected = Nicht angenommen. Der Grund, auf Englisch: { $reason }
playground-stopped = Es wurde keine Anfrage gesendet. Die Ursache, auf Englisch: { $cause }
playground-cancelled = Die Anmeldung wurde beim Anbieter abgelehnt, also hat die Website nichts über dich erfahren.
playground-setup-needed = Der Anbieter kann nicht antworten, ohne eine Seite zu zeigen. Eine Website würde jetzt erneut fragen, ohne Immediate-Modus.
playground-no-answer = Der Anbieter hat nicht geantwortet.
playground-passed = bestanden
playground-failed = nicht bestanden
playground-not-reached = nicht erreicht
playground-attributes = Attribute
playground-attribute = Attribut
playground-custom-attribute = Eigenes Attribut
playground-colour = Lieblingsfarbe
playground-asked = Gefragt
playground-answer = Antwort
playground-asked-sreg-required = SReg, erforderlich
playground-asked-sreg-optional = SReg, optional
playground-asked-fetch-required = AX fetch, erforderlich
playground-asked-fetch-optional = AX fetch, optional
playground-asked-store = AX store
playground-released = freigegeben
playground-withheld = zurückgehalten
playground-kept = übernommen
playground-not-kept = nicht übernommen
playground-attributes-withheld = Eine Website kann nicht erkennen, ob du einen Wert zurückhältst oder gar nicht hast.
playground-attributes-kept = Eine Website erfährt, dass etwas übernommen wurde, aber nicht, welche Werte.
playground-attributes-kept-sample = Eine Website erfährt, dass etwas übernommen wurde, aber nicht, welche Werte. Die Beispiel-Persona vergisst sie nach diesem Durchlauf.
playground-attributes-not-kept = Ein Wert wird nur übernommen, wenn du ihn auf der Zustimmungsseite auswählst.
playground-compare = Protokolle vergleichen
playground-compare-ticked = Deine Auswahl
playground-compare-claims = Connect-Claims
playground-compare-nothing = Du hast nichts freigegeben, also hat die Website nur ihren Namen für dich erhalten: sub.
playground-not-carried = Nicht übertragbar

## Playground: the diagram

playground-diagram = Nachricht für Nachricht
playground-diagram-hint = Öffne einen Schritt, um zu sehen, was gesendet wurde.
playground-party-browser = Browser
playground-party-site = Website
playground-party-provider = Anbieter
playground-step = { $number }. { $title }
playground-step-identifier = Kennung
playground-step-identifier-about = Du sagst der Website, wer du bist, oder nur, wer dein Anbieter ist.
playground-step-normalization = Normalisierung
playground-step-normalization-about = Die Website bringt deine Eingabe in eine einheitliche Form, damit jede Person genau eine Kennung hat.
playground-step-discovery = Discovery
playground-step-discovery-about = Die Website ruft die Kennung ab, um zu erfahren, welcher Anbieter für sie sprechen darf.
playground-step-association = Assoziation
playground-step-association-about = Website und Anbieter vereinbaren per Diffie-Hellman einen Schlüssel, damit die Website Signaturen selbst prüfen kann.
playground-step-request = Anfrage
playground-step-request-about = Die Website schickt deinen Browser mit ihrer Frage zum Anbieter.
playground-step-authorize-about = Die Website schickt deinen Browser mit ihrer Frage zum Anbieter und merkt sich drei Zufallswerte, um die Antwort zu prüfen.
playground-step-consent = Zustimmung
playground-step-consent-about = Der Anbieter fragt, ob er dich anmelden und welche Attribute er freigeben soll. Wenn du die Website immer erlaubst, kann er die Seite überspringen. Die Website sieht davon nichts, nur die Antwort.
playground-step-response = Antwort
playground-step-response-about = Der Anbieter schickt deinen Browser mit seiner Antwort zurück. Sie geht durch deine Hände und ist deshalb signiert.
playground-step-code-about = Der Anbieter schickt deinen Browser mit einem Code zurück. Kein Attribut geht durch den Browser.
playground-step-tokens = Tokens
playground-step-tokens-about = Die Website bringt den Code direkt zum Anbieter, beweist, dass die Anfrage von ihr kam, und erhält Tokens.
playground-step-id-token = ID-Token
playground-step-id-token-about = Das ID-Token ist JSON mit einer Signatur. Die Website prüft es mit den Schlüsseln, die der Anbieter veröffentlicht.
playground-step-userinfo = Userinfo
playground-step-userinfo-about = Die Website zeigt das Access-Token vor und erhält die aktuellen Werte der Attribute, die du freigegeben hast.
playground-step-verification = Prüfung
playground-step-verification-about = Die Website prüft vier Dinge, bevor sie etwas glaubt.
playground-step-checks-about = Die Website prüft die Antwort, der Anbieter den Code und die Website die Tokens.
playground-consent-given = Du hast die Anmeldung erlaubt, und die Website hat kein Attribut erhalten.
playground-consent-released = Du hast die Anmeldung erlaubt und freigegeben: { $names }.
playground-consent-refused = Die Anmeldung wurde abgelehnt.
playground-consent-remembered = Die Anfrage ließ keine Seite zu, also hielt sich der Anbieter an das, was du früher erlaubt hast.
playground-consent-needed = Die Anfrage ließ keine Seite zu, und dem Anbieter lag keine frühere Zustimmung vor.
playground-fact-typed = Eingabe
playground-fact-normal = Normalform
playground-fact-endpoint = Endpunkt
playground-fact-version = Version
playground-fact-claimed = Beanspruchte Kennung
playground-fact-issuer = Anbieter (Issuer)
playground-no-claimed-id = Es gibt noch keine beanspruchte Kennung. Du wählst sie beim Anbieter.
playground-no-association = Es wurde keine angefragt, also lässt die Website den Anbieter die Signatur prüfen.
playground-json-tokens = Die Antwort des Anbieters
playground-json-claims = Seine Claims
playground-json-header = Sein Header
playground-json-keys = Die Schlüssel des Anbieters
playground-json-userinfo = Die Claims über dich
playground-signed = signiert
playground-raw = Rohdaten

## Playground: the labels of the diagram's arrows, which have room for about 20 letters

playground-arrow-typed = deine Eingabe
playground-arrow-normal = Normalform
playground-arrow-found = XRDS oder Links
playground-arrow-not-found = nichts Brauchbares
playground-arrow-stateless = zustandslos
playground-arrow-key = geteilter Schlüssel
playground-arrow-no-key = kein Schlüssel
playground-arrow-redirect = Weiterleitung
playground-arrow-form = Formular
playground-arrow-consent-page = Zustimmungsseite
playground-arrow-no-page = keine Seite
playground-arrow-allowed = erlauben
playground-arrow-released = { $count ->
        [one] { $count } Attribut erlauben
       *[other] { $count } Attribute erlauben
    }
playground-arrow-refused = ablehnen
playground-arrow-no-verdict = keine Entscheidung
playground-arrow-redeem = Code, Verifier
playground-arrow-tokens = Tokens
playground-arrow-keys = öffentl. Schlüssel
playground-arrow-claims = Claims
playground-arrow-checks = { $count ->
        [one] { $count } Prüfung
       *[other] { $count } Prüfungen
    }

## Playground: tampering

playground-cheat = Versuch zu schummeln
playground-cheat-openid2 = Die Antwort ging durch deinen Browser, du hättest sie also ändern oder für später aufheben können. Sieh, welche Prüfung das merken würde.
playground-cheat-connect = Ändere eine Nachricht, wie es ein Angreifer unterwegs könnte, oder verwende den Code ein zweites Mal. Sieh, welche Prüfung das merken würde.
playground-cheat-stateless = Dieser Durchlauf ist zustandslos, und ein Anbieter bestätigt eine Antwort nur einmal. Hier scheitert also schon bloßes Wiederholen an der Signatur.
playground-cheat-copy = Jeder Versuch läuft auf einer Kopie des Durchlaufs und ändert kein echtes Token.
playground-cheat-field = Feld
playground-cheat-value = Neuer Wert
playground-cheat-change = Feld ändern
playground-cheat-replay = Wiederholen
playground-replayed = Unverändert wiederholt
playground-changed = { $field } geändert in „{ $value }“

## Playground: the checks. Each has a name, and says what holds if it passes.

playground-check-message = Nachricht
playground-check-message-about = Die Antwort lässt sich überhaupt als OpenID-Antwort lesen.
playground-check-return-url = Rückkehr-URL
playground-check-return-url-about = Die Antwort wurde für diese Website und diese Anfrage erstellt.
playground-check-discovery = Discovery
playground-check-discovery-about = Die Kennung nennt diesen Anbieter.
playground-check-signature = Signatur
playground-check-signature-about = Die Antwort stammt vom Anbieter, und niemand hat sie verändert.
playground-check-nonce = Nonce
playground-check-nonce-about = Die Antwort ist frisch und wurde noch nicht verwendet.
playground-check-state = State
playground-check-state-about = Die Website stellt fest, dass die Antwort zu ihrer eigenen Anfrage gehört.
playground-check-response-issuer = Anbieter
playground-check-response-issuer-about = Die Website stellt fest, dass die Antwort von dem Anbieter kommt, den sie gefragt hat.
playground-check-code = Code
playground-check-code-about = Der Anbieter hat den Code ausgestellt, und er wurde noch nicht verwendet.
playground-check-redirect-uri = Redirect-URI
playground-check-redirect-uri-about = Der Anbieter hat den Code an genau diese Adresse gesendet.
playground-check-pkce = PKCE-Verifier
playground-check-pkce-about = Wer den Code bringt, hat auch die Anfrage gestellt.
playground-check-token-signature = Signatur
playground-check-token-signature-about = Das ID-Token stammt vom Anbieter, und niemand hat es verändert.
playground-check-token-issuer = Issuer
playground-check-token-issuer-about = Das ID-Token nennt den Anbieter, der gefragt wurde.
playground-check-audience = Audience
playground-check-audience-about = Das ID-Token wurde für diese Website erstellt.
playground-check-expiry = Ablauf
playground-check-expiry-about = Das ID-Token ist nicht abgelaufen.
playground-check-token-nonce = Nonce
playground-check-token-nonce-about = Das ID-Token wurde für diese Anfrage erstellt.
playground-check-access-token = Access-Token
playground-check-access-token-about = Das Access-Token ist das, welches das ID-Token nennt.
playground-check-subject = Subject
playground-check-subject-about = Userinfo betrifft dieselbe Person wie das ID-Token.

## Playground: the meaning of each field of an OpenID 2.0 message. A key ends with the field's name.

playground-field-alias = Bindet diesen Alias an eine Erweiterung.
playground-field-extension = Ein Feld einer anderen Erweiterung.
playground-field-ns = Kennzeichnet die Nachricht als OpenID 2.0.
playground-field-mode = Was für eine Nachricht das ist.
playground-field-claimed-id = Die Kennung, unter der die Website dich kennt. identifier_select überlässt dir die Wahl.
playground-field-identity = Der Name, unter dem der Anbieter dich kennt. Er weicht ab, wenn du delegierst.
playground-field-realm = Die Website, der du vertrauen sollst.
playground-field-return-to = Wohin die Antwort geht. Das Token darin bindet die Antwort an genau diese Anfrage.
playground-field-op-endpoint = Der Anbieter, der nach eigener Aussage hier spricht.
playground-field-response-nonce = Die Zeit und ein einmaliger Teil, damit die Antwort nur einmal verwendbar ist.
playground-field-assoc-handle = Nennt den Schlüssel, der die Antwort signiert.
playground-field-invalidate-handle = Ein Schlüssel, den der Anbieter nicht mehr kennt.
playground-field-signed = Die Felder, die die Signatur abdeckt, der Reihe nach.
playground-field-sig = Die Signatur: ein HMAC der signierten Felder.
playground-field-assoc-type = Der Signaturalgorithmus.
playground-field-session-type = Wie der Schlüssel unterwegs verborgen wird.
playground-field-dh-consumer-public = Der Anteil der Website am Diffie-Hellman-Austausch.
playground-field-dh-server-public = Der Anteil des Anbieters am Diffie-Hellman-Austausch.
playground-field-enc-mac-key = Der geteilte Schlüssel, verborgen mit dem Diffie-Hellman-Geheimnis.
playground-field-mac-key = Der geteilte Schlüssel, nur durch https geschützt.
playground-field-expires-in = Wie viele Sekunden der Schlüssel gilt.
playground-field-is-valid = Ob der Anbieter zur Signatur steht. Er sagt nur einmal true.
playground-field-user-setup-url = So sagt OpenID 1.1, dass eine Seite nötig ist.
playground-field-error = Was schiefging.
playground-field-contact = Wo man wegen des Fehlers nachfragen kann.
playground-field-other = Kein Feld, das OpenID definiert.
playground-sreg-field-required = Profilfelder, die die Website nach eigener Aussage braucht. Du kannst sie trotzdem zurückhalten.
playground-sreg-field-optional = Profilfelder, die die Website nutzen würde.
playground-sreg-field-policy-url = Wo die Website erklärt, wie sie sie nutzt.
playground-sreg-field-other = Kein Feld, das Simple Registration definiert.
playground-field-value = { $attribute }: ein Wert dieses Attributs.
playground-ax-field-type = { $attribute }: das Attribut, für das dieser Alias steht.
playground-ax-field-count = { $attribute }: wie viele Werte gewünscht sind oder folgen.
playground-ax-field-mode = Ob Attribute abgerufen oder gespeichert werden, oder wie das ausging.
playground-ax-field-required = Die Aliase der Attribute, die die Website nach eigener Aussage braucht.
playground-ax-field-if-available = Die Aliase der Attribute, die die Website nutzen würde.
playground-ax-field-update-url = Wohin Änderungen gesendet werden sollen.
playground-ax-field-error = Warum nichts gespeichert wurde.
playground-ax-field-other = Kein Feld, das Attribute Exchange definiert.
playground-pape-field-max-auth-age = Wie viele Sekunden dein letzter Login her sein darf.
playground-pape-field-preferred-auth-policies = Die Login-Arten, die sich die Website wünscht.
playground-pape-field-auth-policies = Die Login-Arten, die verwendet wurden.
playground-pape-field-auth-time = Wann du dich zuletzt angemeldet hast.
playground-pape-field-other = Ein Vertrauensniveau.

## Playground: the meaning of each parameter and claim of Connect. A key ends with its name.

playground-claim-released = Gebildet aus dem, was du freigegeben hast: { $attributes }.
playground-claim-response-type = Bittet um einen Code, den die Website dann gegen Tokens tauscht.
playground-claim-client-id = Der Name, unter dem der Anbieter die Website kennt.
playground-claim-redirect-uri = Wohin die Antwort geht. Der Anbieter akzeptiert nur eine Adresse, die für die Website registriert ist.
playground-claim-scope = Die Bündel von Attributen, die die Website anfragt oder erhalten hat.
playground-claim-prompt = Lässt den Anbieter seine Zustimmungsseite zeigen, auch wenn du die Website schon erlaubt hast.
playground-claim-state = Ein Zufallswert, der die Antwort an genau diese Anfrage bindet.
playground-claim-nonce = Ein Zufallswert, der das ID-Token an genau diese Anfrage bindet.
playground-claim-code-challenge = Der Hash eines Geheimnisses, das die Website für sich behält, bis sie den Code einlöst (PKCE).
playground-claim-code-challenge-method = Wie die Challenge aus dem Geheimnis gebildet wurde.
playground-claim-code = Steht für deine Zustimmung. Er lässt sich einmal einlösen, innerhalb einer Minute.
playground-claim-iss = Der Anbieter, der nach eigener Aussage hier spricht.
playground-claim-error = Was schiefging.
playground-claim-grant-type = Was die Website für die Tokens einreicht.
playground-claim-code-verifier = Das Geheimnis hinter der Challenge. Wer den Code gestohlen hat, kennt es nicht.
playground-claim-access-token = Lässt die Website Userinfo lesen. Es ist hier gekürzt.
playground-claim-refresh-token = Holt in deiner Abwesenheit neue Tokens. Es ist hier gekürzt.
playground-claim-token-type = Bearer heißt: Wer das Access-Token hat, kann es verwenden.
playground-claim-expires-in = Wie viele Sekunden das Access-Token gilt.
playground-claim-id-token = Die signierte Aussage des Anbieters, wer sich angemeldet hat. Der nächste Schritt zerlegt sie.
playground-claim-alg = Der Signaturalgorithmus.
playground-claim-kid = Nennt den Schlüssel, der das Token signiert hat.
playground-claim-typ = Was für ein Token das ist.
playground-claim-keys = Die öffentlichen Schlüssel des Anbieters, mit denen alle seine Signaturen prüfen können.
playground-claim-sub = Der Name, unter dem die Website dich kennt. Er bleibt gleich, wenn sich deine Attribute ändern.
playground-claim-aud = Die Website, für die das Token erstellt wurde.
playground-claim-iat = Wann das Token erstellt wurde, in Sekunden seit 1970.
playground-claim-exp = Wann das Token abläuft, in Sekunden seit 1970.
playground-claim-at-hash = Der halbe Hash des Access-Tokens. Er bindet die beiden Tokens aneinander.
playground-claim-amr = Wie du dich angemeldet hast, etwa pwd für ein Passwort.
playground-claim-email-verified = Ob der Anbieter geprüft hat, dass das dir gehört.
playground-claim-updated-at = Wann die Persona zuletzt geändert wurde, in Sekunden seit 1970.
playground-claim-other = Ein Feld, das die Spielwiese nicht kennt.

## The names of a persona's details, and of their categories

attribute-nickname = Spitzname
attribute-fullname = Vollständiger Name
attribute-firstname = Vorname
attribute-middlename = Zweiter Vorname
attribute-lastname = Nachname
attribute-email = E-Mail
attribute-phone = Telefon
attribute-website = Website
attribute-picture = Bild-URL
attribute-address = Straße und Hausnummer
attribute-address2 = Adresszusatz
attribute-city = Ort
attribute-region = Bundesland oder Region
attribute-postcode = Postleitzahl
attribute-country = Land
attribute-dob = Geburtsdatum
attribute-gender = Geschlecht
attribute-timezone = Zeitzone
attribute-language = Sprache
attribute-handle = Persona-Name
attribute-groups = Gruppen
attribute-linked = Verknüpftes Konto
attribute-openid2-id = Deine frühere OpenID hier
attribute-offline-access = Offline-Zugriff
attribute-category-name = Name
attribute-category-contact = Kontakt
attribute-category-address = Postanschrift
attribute-category-about = Zur Person

## Values of details. The editor also reads these words when they are typed.

value-male = Männlich
value-female = Weiblich
value-month = { $month ->
        [1] Januar
        [2] Februar
        [3] März
        [4] April
        [5] Mai
        [6] Juni
        [7] Juli
        [8] August
        [9] September
        [10] Oktober
        [11] November
       *[12] Dezember
    }
value-date = { $day }. { $month } { $year }
value-date-no-day = { $month } { $year }
value-date-no-year = { $day }. { $month }

## Why a request was refused

reason-signup-not-open = Bei diesem Hub kann man sich nicht selbst registrieren.
reason-name-taken = Der Benutzername { $name } ist vergeben.
reason-no-such-account = Es gibt kein Konto namens „{ $typed }“.
reason-account-suspended = Dieses Konto ist gesperrt. Wende dich an einen Admin.
reason-session-over = Dieser Login ist schon beendet.
reason-pending-mfa-over = Dieser Login ist abgelaufen. Beginne neu.
reason-admins-only = Das kann nur ein Admin.
reason-last-way-in = Das ist dein letzter Zugang, deshalb bleibt er. Füge zuerst einen anderen hinzu.
reason-not-confirmed-by-name = Gib zur Bestätigung { $name } ein.
reason-last-admin-leaving = Du bist der letzte Admin des Hubs, und er hat noch andere Mitglieder. Zuerst braucht es einen weiteren Admin.
reason-last-admin = { $name } ist der letzte Admin. Mach zuerst jemand anderen zum Admin.
reason-recovery-of-suspended = { $name } ist gesperrt. Entsperre zuerst das Konto.
reason-password-length = Verwende ein Passwort mit { $min } bis { $max } Zeichen.
reason-password-line-break = Ein Passwort darf keinen Zeilenumbruch enthalten.
reason-password-too-common = Dieses Passwort ist zu verbreitet: Es gehört zu den ersten, die man ausprobieren würde.
reason-unknown-passkey = Dieser Hub kennt den Passkey nicht. Vielleicht wurde er entfernt.
reason-too-many-passkeys = Ein Konto hat höchstens { $max } Passkeys.
reason-passkey-in-use = Dieser Passkey wird schon verwendet.
reason-no-such-passkey = Einen solchen Passkey hast du nicht.
reason-passkey-name = Gib dem Passkey einen Namen mit 1 bis { $max } Zeichen.
reason-passkey-refused = Die Antwort des Passkeys wurde nicht angenommen ({ $cause }). Versuche es noch einmal.
reason-passkeys-need-host-name = Passkeys brauchen einen Hostnamen, und die Adresse dieses Hubs, { $url }, ist eine IP-Adresse (HUB_URL).
reason-passkeys-need-https = Passkeys brauchen https, und die Adresse dieses Hubs ist { $url } (HUB_URL).
reason-totp-already-on = Es ist schon eine Authenticator-App eingerichtet.
reason-no-totp-to-confirm = Keine Authenticator-App wartet auf Bestätigung. Unter „Konto“ siehst du, ob eine eingeschaltet ist, und kannst neue Wiederherstellungscodes erstellen.
reason-wrong-code = Der Code ist falsch oder wurde schon verwendet. Warte auf den nächsten und prüfe die Uhr deines Geräts.
reason-totp-off = Das Konto hat keine Authenticator-App.
reason-totp-key-lost = Der Hub hat den Schlüssel deiner Authenticator-App verloren. Melde dich mit einem Wiederherstellungscode an, schalte die App aus und richte sie neu ein. Wenn du keinen Code mehr hast, frag einen Admin.
reason-link-of-another-account = Dieser Link ist für ein anderes Konto als { $name }. Wenn es dir gehört, melde dich damit an und öffne den Link erneut.
reason-not-your-address = Das ist keine deiner bestätigten Adressen.
reason-too-many-addresses = Ein Konto hat höchstens { $max } bestätigte Adressen. Ziehe zuerst eine zurück.
reason-look-alike-address = Ein anderes Konto hat eine Adresse bestätigt, die manche Apps nicht von { $address } unterscheiden können. Wende dich an einen Admin.
reason-no-mail = Dieser Hub sendet keine E-Mails. Wende dich an einen Admin.
reason-address-not-confirmed = { $address } ist für { $member } nicht bestätigt.
reason-no-address-to-confirm = Gib die Adresse ein, die du bestätigen möchtest.
reason-personal-invite-has-one-use = Eine Einladung mit Name oder Adresse ist für eine Person und daher nur einmal verwendbar.
reason-no-address-to-vouch-for = Gib die Adresse an, für die du bürgst.
reason-invite-list-length = Gib 1 bis { $max } Adressen an.
reason-listed-address = { $typed }: { $problem }
reason-invite-app-has-no-address = Eine Einladung kann nicht zu { $app } führen, weil diese App keine Adresse hat.
reason-invite-lacks-group = { $app } ist nur für diese Gruppen: { $groups }. Wähle eine davon für die Einladung aus.
reason-pick-members = Wähle 1 bis { $max } Mitglieder aus.
reason-no-such-invite = Diese Einladung gibt es nicht.
reason-invite-uses = Eine Einladung ist 1- bis { $max }-mal verwendbar.
reason-invite-days = Eine Einladung gilt 1 bis { $max } Tage.
reason-signup-closed = Dieser Hub nimmt keine neuen Mitglieder auf, auch nicht per Einladung (HUB_SIGNUP ist closed).
reason-invite-over = Diese Einladung ist aufgebraucht, abgelaufen oder widerrufen. Bitte einen Admin um eine neue.
reason-no-such-persona = Es gibt keine Persona namens „{ $handle }“.
reason-not-your-persona = Du hast keine Persona mit diesem Namen.
reason-last-persona = Ein Konto behält mindestens eine Persona. Erstelle zuerst eine weitere.
reason-persona-changed-elsewhere = Diese Persona wurde woanders geändert, nachdem du sie geöffnet hast. Speichere erneut, um jene Änderung mit diesem Stand zu überschreiben.
reason-too-many-personas = Ein Konto hat höchstens { $max } Personas.
reason-too-many-handles = Ein Konto kann höchstens { $max } Persona-Namen belegen, gelöschte mitgezählt.
reason-handle-taken = Der Persona-Name { $handle } ist vergeben.
reason-handle-too-alike = Der Name { $handle } ist vergeben: Er unterscheidet sich von einem anderen nur durch Bindestriche, Punkte oder Unterstriche, und die verwechseln Apps.
reason-handle-reserved = Der Persona-Name { $handle } ist reserviert. Wähle einen anderen oder bitte einen Admin darum.
reason-no-persona-chosen = Wähle eine deiner Personas.
reason-too-many-sites = Ein Konto hat höchstens { $max } Websites. Lass unter „Wer weiß was“ einige vergessen und versuche es dann erneut.
reason-too-many-private-identifiers = Ein Konto hat höchstens { $max } private OpenIDs. Löschst du eine Persona, werden ihre Plätze frei.
reason-not-your-site = Diese Website ist nicht in deiner Liste. Vielleicht wurde sie vergessen.
reason-not-your-identifier = Die Website hat nach einer OpenID gefragt, die nicht dir gehört.
reason-sign-in-over = Diese Anmeldung wurde schon beantwortet oder ist abgelaufen. Geh zurück zur Website und beginne neu.
reason-no-room-for-value = { $attribute }: Diese Persona hat { $max } Werte, mehr geht nicht. Bearbeite sie und entferne zuerst einen.
reason-no-such-app = Es gibt keine App mit dem Namen oder der ID „{ $typed }“.
reason-too-many-apps = Ein Hub hat höchstens { $max } Apps.
reason-app-name-taken = Es gibt schon eine App namens { $name }.
reason-bad-client-id = Die ID „{ $id }“ geht nicht. Verwende 1 bis { $max } Buchstaben (A bis Z, a bis z), Ziffern und die Zeichen . _ -
reason-client-id-taken = Die ID { $id } wird von der App { $app } verwendet.
reason-client-id-of-playground = Die ID { $id } wird von der Spielwiese des Hubs verwendet.
reason-bad-app-address = Die Adresse der App, „{ $typed }“, ist nicht verwendbar. { $problem }
reason-unknown-need = Eine App kann „{ $typed }“ nicht verlangen. Möglich sind: { $known }.
reason-too-many-roles = Eine App hat höchstens { $max } Rollen.
reason-single-claim-without-role = Keine Rolle hat den Claim „{ $claim }“, also kann er kein Claim mit einzelner Rolle sein.
reason-comma-in-gate-role = Die Rolle „{ $role }“ enthält ein Komma, das eine App hinter der Schranke als zwei Rollen lesen würde. Gib jede Rolle einzeln an.
reason-groups-claim-used-twice = Der Claim groups kann nicht zugleich die Rollen und die Gruppen des Mitglieds enthalten. Gib den Rollen einen anderen Claim oder lass die App groups nicht verlangen.
reason-secret-for-public-app = Eine öffentliche App hat kein Secret. Sendet sie eins, wird es ignoriert.
reason-public-app-has-no-secret = Eine öffentliche App hat kein Secret.
reason-no-such-preset = Es gibt keine Vorlage namens „{ $typed }“. Diese gibt es: { $known }.
reason-preset-needs-address = Die Vorlage für { $program } braucht die Adresse der App, etwa https://app.example.org.
reason-preset-address-has-query = Gib die Adresse der Startseite der App an, ohne ? oder #.
reason-bad-upstream = Der Upstream „{ $typed }“ ist keine einfache URL wie { $example }.
reason-bad-origin = Die Adresse „{ $typed }“ kann nicht verwendet werden. { $problem }
reason-no-gate = Der Hub hat für diese App unter dieser Adresse keine Schranke. Sag es seinem Admin.
reason-gate-sign-in-over = Diese Anmeldung ist abgelaufen oder wurde in einem anderen Browser begonnen. Öffne die Adresse der App erneut, und erlaube Cookies.
reason-gate-headers-too-large = Name, Adresse und Gruppen sind zusammen zu lang für diese App. Halte unter „Wer weiß was“ deine Gruppen zurück, oder bitte einen Admin, ihr stattdessen Rollen zu geben.
reason-not-a-user-code = Ein Code hat acht Buchstaben, ohne Vokale und Ziffern, etwa BCDF-GHJK.
reason-unknown-user-code = Kein Gerät wartet mit diesem Code. Prüfe jeden Buchstaben, oder beginne am Gerät neu: Ein Code gilt zehn Minuten.
reason-bad-address-pattern = Ein Muster ist eine E-Mail-Adresse mit {"{random}"}, {"{site}"} oder beiden vor dem @, jeweils einmal. Daneben dürfen bis zu { $max } Buchstaben, Ziffern und + - _ . = stehen.
reason-pattern-for-recovery = Eine Wiederherstellungsadresse muss eine einzelne Adresse sein, kein Muster.
reason-too-many-site-addresses = Für ein Konto können höchstens { $max } Adressen für Websites erzeugt werden.
reason-bad-host = „{ $typed }“ ist kein Hostname. Gib einen vollständigen an, etwa login.example.org.
reason-not-blocked = { $host } ist nicht blockiert.
reason-not-a-partner = { $host } ist kein Partner.
reason-bad-welcome-text = Der Begrüßungstext darf höchstens { $max } Zeichen und keine Steuerzeichen enthalten.
reason-bad-group-name = Ein Gruppenname besteht aus 1 bis { $max } Buchstaben (a bis z), Ziffern und den Zeichen - _ . +, ohne Leerzeichen.
reason-group-name-taken = Es gibt schon eine Gruppe namens { $name }.
reason-too-many-groups = Ein Hub hat höchstens { $max } Gruppen.
reason-no-such-group = Es gibt keine Gruppe namens „{ $typed }“. Ein Admin muss sie zuerst erstellen.
reason-too-many-reserved-handles = Ein Hub hat höchstens { $max } reservierte Persona-Namen.
reason-handle-not-reserved = Der Persona-Name { $handle } steht nicht auf der Liste.
reason-database-not-empty = Die Datenbank { $database } enthält Konten, und ein Import braucht eine ohne. Es wurde nichts geändert.
reason-bad-scopes = Gib die Scopes als ASCII-Wörter ohne Anführungszeichen an, höchstens { $max } Bytes.
reason-bad-issuer-url = Der Issuer muss eine https-URL ohne Query sein und darf nicht die dieses Hubs sein.
reason-bad-issuer-credentials = Gib die Client-ID und, falls vorhanden, das Secret jeweils einzeilig an.
reason-issuer-listed = Dieser Issuer ist schon als { $name } eingetragen.
reason-no-such-issuer = Es gibt keinen Issuer namens „{ $name }“.
reason-upstream-request-unknown = Diese Antwort gehört zu einer Anmeldung, die vorbei ist oder in einem anderen Browser begonnen wurde. Beginne neu.
reason-linker-logged-out = Du bist nicht mehr mit dem Konto angemeldet, mit dem du begonnen hast. Es wurde nichts verknüpft.
reason-upstream-request-answered = Diese Anmeldung wurde schon beantwortet.
reason-upstream-response-expired = Die Antwort des Anbieters ist abgelaufen. Beginne neu.
reason-other-protocol = Die Antwort nutzt ein anderes Protokoll als die Anfrage.
reason-unlinked-while-logged-in = { $name } ist mit keinem Konto verknüpft, und du bist als { $account } angemeldet. Verknüpfe es unter „Konto“ oder melde dich zuerst ab.
reason-identity-unknown = Hier ist kein Konto mit { $name } verknüpft. Melde dich anders an und verknüpfe es unter „Konto“.
reason-own-open-id = Diese OpenID stammt von diesem Hub selbst und kann daher kein Zugang zum Hub sein.
reason-partners-only = Dieser Hub nimmt OpenIDs nur von seinen Partner-Anbietern und über https an. { $endpoint } gehört nicht dazu.
reason-identity-of-suspended = { $identity } gehörte zu einem Konto, das gesperrt ist. Wende dich an einen Admin.
reason-too-many-identities-ever = Ein Konto kann höchstens { $max } externe Konten verknüpfen, getrennte mitgezählt.
reason-too-many-identities = Ein Konto hat höchstens { $max } verknüpfte Konten.
reason-identity-of-another = { $identity } ist hier mit einem anderen Konto verknüpft.
reason-not-your-identity = Dieses Konto ist nicht mit deinem verknüpft.
reason-nothing-to-copy = Wähle mindestens einen Wert zum Kopieren aus.
reason-run-has-no-answer = Dieser Durchlauf hat keine Antwort, die sich prüfen ließe.
reason-run-answered = Dieser Durchlauf wurde schon beantwortet. Du findest ihn auf der Spielwiese.
reason-no-such-run = Einen solchen Durchlauf hast du nicht. Die Spielwiese behält deine letzten { $max } einen Tag lang.
reason-bad-max-auth-age = Das Alter des Logins muss eine ganze Zahl von Sekunden sein.
reason-not-an-attribute = „{ $typed }“ ist kein Attribut. { $problem }
reason-not-carried-by-ax = Attribute Exchange überträgt { $key } nicht.
reason-no-value-to-store = Gib für { $typed } einen Wert zum Speichern an.
reason-bad-count = Eine Anzahl ist eine Zahl über null oder das Wort unlimited.
reason-bad-handle = Verwende 2 bis 32 Buchstaben (a bis z), Ziffern, Bindestriche, Punkte und Unterstriche, ohne Leerzeichen. Punkt und Unterstrich dürfen nicht am Anfang oder Ende stehen.
reason-no-login-name-yet = Gib zuerst einen Benutzernamen ein. Verwende 2 bis 32 Buchstaben (a bis z), Ziffern, Bindestriche, Punkte und Unterstriche, ohne Leerzeichen. Punkt und Unterstrich dürfen nicht am Anfang oder Ende stehen.
reason-bad-issuer-name = Der Issuer braucht einen Kurznamen. Verwende 2 bis 32 Buchstaben (a bis z), Ziffern, Bindestriche, Punkte und Unterstriche, ohne Leerzeichen. Punkt und Unterstrich dürfen nicht am Anfang oder Ende stehen.
reason-setup-link-over = Dieser Link wurde schon verwendet oder ist abgelaufen. Hat der Hub noch keinen Admin, starte ihn neu, um einen neuen Link zu erhalten.
reason-confirmation-link-over = Dieser Link wurde schon verwendet oder ist abgelaufen. Unter „Konto“ kannst du dir einen neuen senden lassen.
reason-recovery-link-over = Dieser Link wurde schon verwendet oder ist abgelaufen. Fordere einen neuen an.
reason-address-held-by-another = Diese Adresse gehört zu einem anderen Konto. Wenn du sie überträgst, kann dieses Mitglied in deinen Apps den Platz jenes Kontos einnehmen. Setze das Häkchen unten nur, wenn du sicher bist.
reason-invite-takes-address = Diese Adresse gehört einem Mitglied. Wer die Einladung verwendet, würde sie übernehmen und kann in deinen Apps den Platz dieses Mitglieds einnehmen. Setze das Häkchen unten nur, wenn du sicher bist.
reason-unknown-action = Dieses Formular nennt keine bekannte Aktion.
reason-unknown-passkey-purpose = Der Zweck muss get, add oder join sein.
reason-url-changed = HUB_URL ist { $new }, aber die Mitglieder dieses Hubs sind unter { $old } bekannt. Eine andere URL ändert jede Kennung: Websites hielten jedes Mitglied für fremd, und Passkeys, die unter einem anderen Hostnamen erstellt wurden, funktionierten nicht mehr. Setze HUB_URL={ $old } oder, um trotzdem umzuziehen, starte serve einmal mit HUB_MOVED_FROM={ $old }
reason-secret-not-ascii = Das Secret muss eine Zeile aus ASCII-Zeichen sein. Der Befehl „openssl rand -hex 32“ erzeugt ein gutes.
reason-secret-length = Das Secret hat { $length } Zeichen, muss aber { $min } bis { $max } haben. Der Befehl „openssl rand -hex 32“ erzeugt ein gutes.
reason-secret-predictable = Das Secret ist zu leicht zu erraten, weil es sich wiederholt oder einfach weiterzählt. Der Befehl „openssl rand -hex 32“ erzeugt ein gutes.
reason-role-form = Die Rolle „{ $typed }“ hat nicht die Form GROUP:CLAIM=VALUE, etwa staff:roles=admin.
reason-role-claim = Die Rolle „{ $typed }“ braucht einen Claim aus 1 bis { $max } Buchstaben, Ziffern und den Zeichen _ - . : /.
reason-role-names-protocol-claim = Die Rolle „{ $typed }“ nennt { $claim }, einen Claim des Protokolls. Verwende einen eigenen Claim, etwa roles.
reason-role-names-persona-claim = Die Rolle „{ $typed }“ nennt { $claim }, einen Claim einer Persona. Verwende einen eigenen Claim, etwa roles.
reason-role-value = Die Rolle „{ $typed }“ braucht einen einzeiligen Wert mit 1 bis { $max } Zeichen.
reason-one-persona-only = Diese App erlaubt eine Persona pro Mitglied. Nimm die Persona und die OpenID, die du dort zuerst verwendet hast.
reason-need-unmet = Diese App braucht eine Angabe, die du ihr nicht gegeben hast: { $need }.
reason-not-allowed = Du hast diese Website nicht erlaubt.
reason-site-blocked = Die Admins des Hubs haben diese Website blockiert.
reason-too-many-blocked = Ein Hub kann höchstens { $max } Hosts blockieren. Ein Host umfasst alle Namen darunter.
reason-not-in-group = Diese App ist für Mitglieder bestimmter Gruppen, und dein Konto ist in keiner davon. Wende dich an einen Admin.
reason-weak-login = Diese App verlangt einen Login mit zwei Faktoren. Füge unter „Konto“ einen Passkey oder eine Authenticator-App hinzu und melde dich dann damit an.
reason-pinned-persona-deleted = Diese App erlaubt eine Persona pro Mitglied, und du hast die dort verwendete gelöscht. Bitte einen Admin, dich wieder zuzulassen.
reason-offer-speaks-for-the-hub = Eine Website kann weder Verifiziertes noch eine Gruppe festlegen.
reason-offer-empty = Der Wert ist leer.
reason-detail-problem = { $attribute }: { $problem }
reason-needed-address-held = Diese App braucht eine E-Mail-Adresse. { $address } kann nicht gesendet werden, weil ein anderes Konto sie bestätigt hat.
reason-needed-address-given = Diese App braucht eine E-Mail-Adresse. { $address } kann nicht gesendet werden, weil ein anderes Konto sie in dieser App schon verwendet.
reason-needed-address-unconfirmed = Diese App braucht eine E-Mail-Adresse. { $address } kann nicht gesendet werden, weil sie nicht bestätigt ist.
reason-needed-address-over-limit = Diese App braucht eine E-Mail-Adresse. { $address } kann nicht gesendet werden, weil die App schon zu viele unbestätigte Adressen von dir erhalten hat.
reason-redirect-uri-count = Eine App hat { $min } bis { $max } Redirect-URIs.
reason-logout-uri-count = Eine App hat { $min } bis { $max } Logout-URIs.
reason-bad-redirect-uri = Die Redirect-URI „{ $typed }“ ist nicht verwendbar. { $problem }
reason-bad-logout-uri = Die Logout-URI „{ $typed }“ ist nicht verwendbar. { $problem }
reason-bad-backchannel-uri = Die Back-Channel-Logout-URI „{ $typed }“ ist nicht verwendbar. { $problem }
reason-name-length = Der Name muss { $min } bis { $max } Zeichen haben, ohne Steuerzeichen.
reason-description-length = Die Beschreibung muss { $min } bis { $max } Zeichen haben, ohne Steuerzeichen.
reason-note-length = Die Notiz muss { $min } bis { $max } Zeichen haben, ohne Steuerzeichen.
reason-line-length = Die Eingabe muss { $min } bis { $max } Zeichen haben, ohne Steuerzeichen.
reason-technical = Das hat nicht geklappt. Die Ursache, auf Englisch: { $text }

## Notes beside an email address that a site is not sent

withheld-held = Wird nicht gesendet, weil ein anderes Konto sie bestätigt hat.
withheld-given = Wird nicht gesendet, weil ein anderes Konto sie in dieser App schon verwendet.
withheld-unconfirmed = Wird nicht gesendet, weil sie nicht bestätigt ist.
withheld-over-limit = Wird nicht gesendet, weil diese App schon zu viele unbestätigte Adressen von dir erhalten hat.

## What is wrong with a typed value

value-error-line-break = Das muss in einer Zeile stehen: OpenID kann keinen Zeilenumbruch übertragen.
value-error-control-character = Das enthält ein Steuerzeichen. Tippe es neu ein.
value-error-too-long = Das ist länger als { $max } Zeichen.
value-error-not-an-email-address = Das ist keine E-Mail-Adresse. Gib eine ein, etwa name@example.org.
value-error-not-a-phone-number = Das ist keine Telefonnummer. Gib eine ein, etwa +44 20 7946 0000.
value-error-not-a-web-address = Das ist keine Webadresse. Gib eine ein, etwa https://example.org/me.
value-error-ambiguous-date = Das kann { $day_first } oder { $month_first } heißen. Schreib den Monat als Wort.
value-error-short-year = Schreib das Jahr vierstellig, wie in 10. Dezember 1985.
value-error-no-such-day = Diesen Tag gibt es im Kalender nicht.
value-error-future-date = Dieses Datum liegt in der Zukunft.
value-error-unknown-country = Dieses Land kennt der Hub nicht. Gib seinen vollen Namen oder sein Kürzel aus zwei Buchstaben ein, etwa DE.
value-error-unknown-language = Diese Sprache kennt der Hub nicht. Gib ihr Kürzel ein, etwa de oder pt-BR.
value-error-unknown-time-zone = Der Hub kennt keine Zeitzone mit diesem Namen. Gib die Region und die wichtigste Stadt deiner Zone ein, etwa Europe/Berlin.
value-error-zone-needs-place = Ein Zeitversatz oder eine Abkürzung reicht nicht, weil daraus die Sommerzeit nicht hervorgeht. Gib eine Stadt ein, etwa Europe/Berlin.
value-error-unknown-key = Verwende eine Typ-URI mit höchstens { $max } Bytes, etwa https://example.org/schema/team, oder eins davon: { $known }.
value-error-persona-too-large = Eine Persona fasst höchstens { $kib } KiB an Werten.
value-error-takes-one-value = { $attribute } kann nur einen Wert haben.
value-error-too-many-values = Eine Angabe hat höchstens { $max } Werte.
value-error-given-by-the-hub = Dafür bürgt der Hub selbst, deshalb lässt es sich nicht eingeben.
value-error-speaks-for-the-hub = Eine Website hielte diesen Typ für eine Gruppe oder eine Prüfung, für die der Hub bürgt. Deshalb lässt er sich nicht eingeben. Leere seine Werte.
value-error-repeated-key = Diese Persona hat { $attribute } schon. Trage alle Werte dazu an einer Stelle ein.
value-error-too-many-custom-attributes = Eine Persona hat höchstens { $max } eigene Attribute.
value-error-not-a-date = Gib ein Datum wie 1985-12-10 oder 10. Dezember 1985 ein, oder nur ein Jahr.

## What is wrong with a URI of an app. Each follows a sentence that names the URI.

uri-error-not-a-url = Sie ist keine vollständige URL wie https://app.example.org/callback.
uri-error-browser-scheme = Sie hat ein Schema, das ein Browser selbst ausführt oder öffnet. Verwende https oder das eigene Schema der App.
uri-error-bad-characters = Sie darf höchstens 1.000 ASCII-Zeichen haben, ohne Leerzeichen und Backslash.
uri-error-fragment-or-user = Sie darf weder ein Fragment noch einen Benutzer enthalten.
uri-error-wildcard = Sie darf keinen Platzhalter enthalten: Sie wird exakt verglichen.
uri-error-no-slashes = Sie braucht :// nach dem Schema.
uri-error-public-app-needs-https = Sie muss https verwenden, außer auf Loopback, weil die App kein Secret hat.
uri-error-needs-https = Sie muss https verwenden, außer auf Loopback oder in einem privaten Netz.
uri-error-mistyped-https = Das https:// am Anfang scheint einen Tippfehler zu haben.
uri-error-no-scheme = Sie muss mit https:// beginnen oder mit dem eigenen Schema einer App, etwa org.example.app:/callback.
uri-error-not-on-the-web = Sie muss mit https:// oder http:// beginnen.
uri-error-user = Sie darf keinen Benutzer enthalten.
uri-error-address-too-long = Sie ist länger als 500 Zeichen.
uri-error-shell-characters = Sie darf kein Anführungszeichen, keinen Backslash, kein $ und kein * enthalten.
uri-error-not-an-address = Sie ist keine URL wie https://wiki.example.org.
uri-error-not-an-origin = Sie darf nur Schema, Host und eventuell einen Port haben, etwa https://files.example.org.
uri-error-hubs-own-host = Sie braucht einen anderen Hostnamen als der Hub, sonst bekäme die App die Anmelde-Cookies der Mitglieder.

## What is wrong with a file

file-error-picture-too-large = Das Bild ist größer als 20 MiB.
file-error-not-a-picture = Diese Datei ist kein PNG-, JPEG-, GIF-, WebP-, BMP- oder TIFF-Bild.
file-error-empty = Die Datei ist leer.
file-error-other-format = Diese Datei ist { $format }, das der Hub nicht annimmt. Exportiere sie als PNG, oder mach einen Screenshot davon.
file-error-phone-format = Dieses Bild ist { $format }, das der Hub nicht lesen kann. Exportiere es in deiner Foto-App als JPEG, oder mach einen Screenshot davon.
file-error-damaged-picture = Dieses Bild ist beschädigt oder unvollständig.
file-error-unsupported-picture = Der Hub kann diese Art von { $format }-Bild nicht lesen. Exportiere es als PNG oder mach ein Bildschirmfoto davon.
file-error-too-many-pixels = Das Bild hat zu viele Pixel. Ein JPEG aus der Kamera oder ein PNG darf { $max } Millionen haben, progressive JPEGs und andere Formate weniger. Verkleinere es auf 8 Millionen.
file-error-too-large = Die Datei ist größer als 10 MiB.
file-error-not-a-vcard = Diese Datei ist keine vCard: Die Zeile BEGIN:VCARD fehlt.
file-error-too-many-properties = Die vCard hat mehr als { $max } Eigenschaften.
file-error-vcard-cut-off = Die vCard ist unvollständig: Die Zeile END:VCARD fehlt.
file-error-unreadable-list = Die Liste lässt sich nicht lesen: { $error }.
file-error-unclosed-quote = Das Anführungszeichen (") in Zeile { $line } der Liste wird nicht geschlossen. Schließe oder entferne es.
file-error-too-many-addresses = Die Liste hat mehr als { $max } Adressen. Teile sie auf.
file-error-list-too-large = Die Liste ist größer als 1 MiB.
file-error-spreadsheet-too-large = Die Tabelle ist zu groß: Erlaubt sind entpackt 8 MiB, 30 Blätter und 1 MiB Text. Kopiere die Spalte mit den Adressen und füge sie ein.
file-error-unreadable-spreadsheet = Diese Datei ist beschädigt oder keine xlsx- oder ods-Tabelle. Speichere sie als CSV, oder kopiere die Zellen und füge sie ein.
file-error-old-spreadsheet = Das ist eine alte .xls-Datei oder eine mit Passwort. Speichere sie ohne Passwort als xlsx oder CSV.
file-error-not-text = Diese Datei ist kein Text in UTF-8, UTF-16 oder Windows-1252. Speichere sie als CSV in UTF-8.
file-error-pasted-and-uploaded = Füge eine Liste ein oder wähle eine Datei, aber nicht beides.
file-error-export-empty = Die Datei ist leer. Es wurde nichts importiert.
file-error-export-in-utf16 = Die Datei wurde als UTF-16 neu gespeichert; sie muss wie ursprünglich in UTF-8 vorliegen. Es wurde nichts importiert.
file-error-export-compressed = Die Datei ist komprimiert; entpacke sie zuerst. Es wurde nichts importiert.
file-error-not-an-export = Die Datei ist kein Export von openid-hub. Es wurde nichts importiert.
file-error-export-from-newer-version = Die Datei stammt aus einer neueren Version von openid-hub und muss mit dieser importiert werden. Es wurde nichts importiert.
file-error-export-cut-off = Die Datei bricht nach Zeile { $line } ab. Es wurde nichts importiert.
file-error-export-checksum = Die Datei ist beschädigt: Ihre Prüfsumme stimmt nicht. Es wurde nichts importiert.
file-error-export-unreadable = Die Datei lässt sich nicht lesen: { $cause }. Es wurde nichts importiert.
file-error-export-damaged = Die Datei ist in Zeile { $line } beschädigt oder bricht dort ab. Es wurde nichts importiert.
file-error-no-addresses = Die Liste enthält keine E-Mail-Adresse.

## Warnings and notes

warning-site-knows-another-persona = Diese Website kennt dich schon als { $others }. Sie kann vielleicht erkennen, dass { $handle } dieselbe Person ist.
warning-private-unless-unticked = Diese Website kennt { $handle } unter einer privaten OpenID. Ohne Häkchen bei „Private OpenID verwenden“ erhält sie die öffentliche.
warning-public-from-now-on = Diese Website kennt { $handle } unter einer privaten OpenID. Wenn du das erlaubst, erhält sie jetzt und künftig die öffentliche.
warning-group-in-use = Diese Apps nennen die Gruppe { $group }: { $apps }. Ohne sie verlieren ihre Mitglieder den Zugang und die Rollen, die sie dort gibt, und eine neue Gruppe dieses Namens würde beides erhalten.
warning-several-cards = Die Datei enthält mehrere Karten. Das ist die erste.
warning-postal-address-left-out = Eine Persona hat nur eine Postanschrift. Diese wurde ausgelassen: { $address }
warning-fax-left-out = Die Faxnummer { $number } wurde ausgelassen.
warning-doubtful-folds = Diese Zeilen der vCard beginnen mit einem Leerzeichen, das vielleicht nicht zum Text gehört. Prüfe die Leerzeichen: { $lines }
warning-country-from-format = Der Hub kennt das Land „{ $typed }“ nicht und hat { $code } aus dem Adressformat übernommen. Bitte prüfen.
warning-broken-vcard-lines = Diese Zeilen der vCard sind nicht lesbar und wurden ausgelassen: { $lines }
warning-vcard-charset-guessed = Die Datei ist nicht in UTF-8 und nennt keinen bekannten Zeichensatz, der passt. Sie wurde als Windows-1252 gelesen: Prüfe Umlaute und Akzente.
warning-value-left-out = „{ $value }“ wurde ausgelassen. { $problem }
warning-photo-left-out = Das Foto wurde ausgelassen. { $reason }
warning-row-without-address = Eine Zeile ohne Adresse wurde übersprungen: { $row }
warning-several-address-columns = Diese Zeile hat Adressen in mehreren Spalten; prüfe, ob alle gemeint sind: { $row }
warning-list-charset-guessed = Die Datei ist nicht in UTF-8 und wurde als Windows-1252 gelesen. Prüfe Adressen mit Umlauten oder Akzenten.
warning-listed-twice = { $address } steht zweimal auf der Liste und erhält nur eine Einladung.
warning-not-an-address = Das ist keine E-Mail-Adresse und wurde übersprungen: { $typed }
warning-doubtful-address = Das ist vielleicht nicht so gemeint und wurde übersprungen. Falls doch, schreib nur die Adresse in eine eigene Zeile: { $typed }
warning-sheet-passed-over = Nur das erste sichtbare Blatt mit Adressen wird gelesen. Dieses wurde übersprungen: { $name }
warning-cut-at-separator = Das wurde als Name und Adresse gelesen. Prüfe, ob es nicht eine vertippte Adresse ist: { $typed }
warning-more-passed-over = Es wurde mehr übersprungen, als hier steht.
warning-similar-address = Die Adresse, die hier für { $handle } erzeugt wird, ähnelt einer Adresse von { $other }. Wenn du sie sendest, kann jeder, der beide sieht, sie miteinander verbinden.
warning-pattern-unconfirmed = Diese App nimmt nur bestätigte Adressen, und das Muster { $pattern } ist nicht bestätigt. Soll die App die eigene Adresse von { $handle } nicht erhalten, lass zuerst das Muster bestätigen.
warning-shared-value = { $handle } hat { $key ->
        [email] dieselbe E-Mail-Adresse
        [fullname] denselben vollständigen Namen
        [lastname] denselben Vor- und Nachnamen
        [nickname] denselben Spitznamen
        [phone] dieselbe Telefonnummer
        [website] dieselbe Website
        [picture] dasselbe Bild
       *[linked] dasselbe verknüpfte Konto
    } wie { $other }. Wenn du das sendest, gilt: Wer beide sieht, kann sie einander zuordnen.
warning-same-value = { $key ->
        [email] Dieselbe E-Mail-Adresse
        [fullname] Derselbe vollständige Name
        [lastname] Derselbe Vor- und Nachname
        [nickname] Derselbe Spitzname
        [phone] Dieselbe Telefonnummer
        [website] Dieselbe Website
        [picture] Dasselbe Bild
       *[linked] Dasselbe verknüpfte Konto
    } wie bei { $other }: Wer beide sieht, kann sie einander zuordnen.

## A member's activity. Where a line has no subject, the member did it.

event-recovery-address-set = { $address } als Wiederherstellungsadresse festgelegt.
event-address-confirmed = Adresse { $address } bestätigt.
event-recovery-address-removed = Wiederherstellungsadresse entfernt.
event-address-withdrawn = Bestätigung von { $address } zurückgezogen.
event-address-taken-over = Die Adresse { $address } wurde für ein anderes Konto bestätigt und wird daher für deins nicht mehr gesendet. Wenn sie dir gehört, bestätige sie erneut oder wende dich an einen Admin.
event-address-vouched = Ein Admin hat dafür gebürgt, dass { $address } deine Adresse ist.
event-address-withdrawn-by-admin = Ein Admin hat die Bestätigung von { $address } zurückgezogen.
event-password-set = Neues Passwort festgelegt.
event-password-removed = Passwort entfernt.
event-passkey-added = Passkey „{ $name }“ hinzugefügt.
event-passkey-renamed = Passkey „{ $old_name }“ in „{ $name }“ umbenannt.
event-passkey-removed = Passkey „{ $name }“ entfernt.
event-totp-enabled = Authenticator-App eingerichtet.
event-totp-disabled = Authenticator-App ausgeschaltet.
event-recovery-codes-renewed = Neue Wiederherstellungscodes erstellt.
event-recovery-code-used = Wiederherstellungscode verwendet.
event-session-ended = Einen anderen Login beendet.
event-other-sessions-ended = Alle anderen Logins beendet.
event-identity-linked = { $identity } verknüpft.
event-identity-unlinked = { $identity } getrennt.
event-group-left-with-identity = Gruppe { $group } verlassen, die an { $identity } gebunden war.
event-persona-created = Persona { $handle } erstellt.
event-persona-deleted = Persona { $handle } gelöscht.
event-address-pattern-changed = Muster für E-Mail-Adressen der Persona { $handle } geändert.
event-readmitted = Ein Admin hat dir erlaubt, für die App { $app } neu eine Persona zu wählen.
event-suspended = Ein Admin hat dein Konto gesperrt.
event-restored = Ein Admin hat dein Konto entsperrt.
event-promoted = Du wurdest zum Admin gemacht.
event-demoted = Du bist nicht mehr Admin.
event-recovery-link-issued = Ein Admin hat einen Wiederherstellungslink für dein Konto erstellt.
event-recovery-link-used = Mit einem Wiederherstellungslink wurde ein neues Passwort festgelegt.
event-second-factor-reset = Ein Admin hat deine Authenticator-App und deine Wiederherstellungscodes entfernt.
event-signed-in-silently = Ohne Nachfrage bei { $site } als { $handle } angemeldet.
event-details-read = Aktuelle Angaben von { $handle } an { $site } gegeben.
event-update-sent = Aktualisierung von { $handle } an { $site } gesendet.
event-site-refused-silently = { $site } ohne Nachfrage abgelehnt.
event-sign-in-cancelled = Anmeldung bei { $site } abgebrochen.
event-wrong-password = Ein falsches Passwort wurde eingegeben.
event-wrong-code = Nach einem richtigen ersten Schritt wurde ein falscher Code eingegeben.
event-site-forgotten = { $site } vergessen.
event-logged-in-password = Login mit Passwort: { $browser } über { $address }.
event-logged-in-password-code = Login mit Passwort und Code: { $browser } über { $address }.
event-logged-in-passkey = Login mit Passkey: { $browser } über { $address }.
event-logged-in-linked = Login mit verknüpftem Konto: { $browser } über { $address }.
event-logged-in-linked-code = Login mit verknüpftem Konto und Code: { $browser } über { $address }.
event-logged-in-recovery = Login mit Wiederherstellungslink: { $browser } über { $address }.
event-logged-in-recovery-code = Login mit Wiederherstellungslink und Code: { $browser } über { $address }.
event-groups-changed = Ein Admin hat deine Gruppen geändert auf: { $groups }.
event-groups-cleared = Ein Admin hat dich aus allen Gruppen entfernt.
event-signed-in = Bei { $site } angemeldet, mit der Wahl „{ $choice }“.
event-site-refused = { $site } abgelehnt, mit der Wahl „{ $choice }“.
event-trust-changed = { $site } auf „{ $choice }“ umgestellt.
event-choice-always = Immer
event-choice-once = Jedes Mal fragen
event-choice-never = Blockieren
event-allowed = Die Website kennt dich als { $handle } und erhält: { $details }.
event-allowed-nothing = Die Website kennt dich als { $handle } und erhält keine Angaben.
event-allowed-private = Die Website kennt { $handle } unter einer privaten OpenID und erhält: { $details }.
event-allowed-private-nothing = Die Website kennt { $handle } unter einer privaten OpenID und erhält keine Angaben.
event-too-many-sign-ins = Weitere Anmeldungen, zu viele, um sie einzeln aufzuführen.
event-too-many-refusals = Weitere Ablehnungen, zu viele, um sie einzeln aufzuführen.
event-too-many-choices = Weitere Änderungen deiner Entscheidungen, zu viele, um sie einzeln aufzuführen.
event-too-many-changes = Weitere Änderungen an deinem Konto, zu viele, um sie einzeln aufzuführen.
event-too-many-recoveries = Weitere Schritte zur Wiederherstellung deines Kontos, zu viele, um sie einzeln aufzuführen.

## How and where a member logged in

method-password = Passwort
method-password-code = Passwort und Code
method-passkey = Passkey
method-linked = Verknüpftes Konto
method-linked-code = Verknüpftes Konto und Code
method-recovery = Wiederherstellungslink
method-recovery-code = Wiederherstellungslink und Code
browser-on-system = { $browser } auf { $system }
browser-unknown = Ein Browser
browser-at-address = { $browser } über { $address }
linked-account-at-issuer = { $subject } bei { $issuer }

## The admin's log. Where a line has no subject, an admin did it.

admin-event-member-suspended = { $member } gesperrt.
admin-event-member-restored = { $member } entsperrt.
admin-event-member-promoted = { $member } zum Admin gemacht.
admin-event-member-demoted = { $member } die Admin-Rolle entzogen.
admin-event-member-deleted = { $member } gelöscht.
admin-event-recovery-link-issued = Wiederherstellungslink für { $member } erstellt.
admin-event-second-factor-reset = Zweiten Faktor von { $member } entfernt.
admin-event-address-vouched = Für eine Adresse von { $member } bei { $domain } gebürgt.
admin-event-address-withdrawn = Bestätigung einer Adresse von { $member } bei { $domain } zurückgezogen.
admin-event-handle-given = Persona-Namen { $handle } an { $member } vergeben.
admin-event-member-readmitted = { $member } erlaubt, für { $app } neu eine Persona zu wählen.
admin-event-member-joined = { $member } ist beigetreten.
admin-event-member-joined-by-invite = { $member } ist per Einladung beigetreten.
admin-event-member-left = { $member } hat das eigene Konto gelöscht.
admin-event-member-noted = Notiz zu { $member } geändert.
admin-event-group-renamed = Gruppe { $group } in { $name } umbenannt.
admin-event-invite-renewed = Link einer Einladung ersetzt.
admin-event-invite-revoked = Einladung widerrufen.
admin-event-group-created = Gruppe { $group } erstellt.
admin-event-group-deleted = Gruppe { $group } gelöscht.
admin-event-app-registered = App { $app } registriert.
admin-event-app-secret-replaced = Der App { $app } ein neues Secret gegeben.
admin-event-app-removed = App { $app } entfernt.
admin-event-site-blocked = Website { $host } blockiert.
admin-event-site-unblocked = Website { $host } freigegeben.
admin-event-handle-reserved = Persona-Namen { $handle } reserviert.
admin-event-handle-released = Persona-Namen { $handle } freigegeben.
admin-event-partner-removed = Partner { $host } entfernt.
admin-event-limited-to-partners = Externe Logins auf Partner beschränkt.
admin-event-opened-to-all-providers = Externe Logins von allen Anbietern erlaubt.
admin-event-issuer-removed = Issuer { $name } entfernt.
admin-event-branding-changed = Name, Logo oder Begrüßungstext des Hubs geändert.
admin-event-playground-opened = Spielwiese für Gäste geöffnet.
admin-event-playground-closed = Spielwiese für Gäste geschlossen.
admin-event-keys-rotated = Signaturschlüssel gewechselt.
admin-event-keys-revoked = Signaturschlüssel ersetzt und die alten widerrufen.
admin-event-sealing-key-changed = Gespeicherte Geheimnisse mit einem neuen Schlüssel verschlüsselt.
admin-event-url-changed = Hub von { $old } nach { $new } umgezogen.
admin-event-account-created = Konto { $member } erstellt.
admin-event-admin-created = Konto { $member } mit Admin-Rolle erstellt.
admin-event-invite-created = Einladung für { $count ->
        [one] { $count } Person
       *[other] { $count } Personen
    } erstellt.
admin-event-list-invited = Liste mit { $count ->
        [one] { $count } Adresse
       *[other] { $count } Adressen
    } eingeladen.
admin-event-invite-groups = Neue Mitglieder kommen in: { $groups }.
admin-event-invite-vouched = Für eine Adresse bei { $domain } gebürgt.
admin-event-list-vouched = Für jede Adresse gebürgt.
admin-event-groups-changed = Gruppen von { $member } geändert auf: { $groups }.
admin-event-groups-cleared = { $member } aus allen Gruppen entfernt.
admin-event-app-changed = App { $app } geändert.
admin-event-app-renamed = App { $app } geändert und in { $name } umbenannt.
admin-event-partner-listed = Partner { $host } eingetragen.
admin-event-partner-listed-with-group = Partner { $host } eingetragen, dessen Leute in die Gruppe { $group } kommen.
admin-event-issuer-listed = Issuer { $url } als { $name } eingetragen.
admin-event-partner-issuer-listed = Issuer { $url } unter dem Namen { $name } als Partner eingetragen.

## Why an app was refused, on its admin's page: what happened, and what the admin can do. Words in `backticks` are commands.

cause-client-id = Eine Anfrage hatte eine Client-ID, die nicht registriert ist.
cause-client-id-mend = Füge die Client-ID erneut in die App ein. Groß- und Kleinschreibung zählt.
cause-redirect-uri = Die App hat eine Redirect-URI gesendet, die nicht registriert ist.
cause-redirect-uri-mend = Ist das die eigene Adresse der App, füge sie den Redirect-URIs hinzu. Sonst korrigiere in der App ihre öffentliche URL. Jedes Zeichen zählt, auch ein Schrägstrich am Ende.
cause-scope = Die App hat einen Scope angefragt, den der Hub nicht annehmen kann.
cause-scope-mend = Setze die Scopes der App auf openid profile email, mit Leerzeichen dazwischen.
cause-request = Die Anfrage der App war fehlerhaft.
cause-request-mend = Stelle die App auf den Authorization Code Flow, mit PKCE per S256, falls sie das anbietet.
cause-secret = Die App hat ein falsches oder gar kein Secret gesendet.
cause-secret-mend = Füge das Secret erneut in die App ein oder erstelle ein neues. Eine App, die kein Secret geheim halten kann, muss als öffentlich registriert sein.
cause-code = Der Code der App wurde abgelehnt.
cause-code-mend = Die App muss einen Code einmal und innerhalb einer Minute einlösen, mit der Redirect-URI und dem PKCE-Verifier, mit denen sie begonnen hat. Prüfe die öffentliche URL der App und ihre Cookies.
cause-unredeemed = Ein Mitglied wurde zur App zurückgeschickt, aber die App hat den Code nie eingelöst.
cause-unredeemed-mend = Das passiert auch bei einem falschen Secret oder einem abgelehnten Code, also behebe das zuerst. Prüfe sonst, ob der Server der App den Hub erreicht und seinem Zertifikat vertraut. Das Log der App sollte die Ursache nennen.
cause-refresh = Das Refresh-Token der App wurde abgelehnt.
cause-refresh-mend = Das ist normal, nachdem ein Mitglied den Zugriff entzogen hat. Passiert es weiter, prüfe, ob die App jedes neue Refresh-Token speichert, das sie erhält.
cause-group = Ein Mitglied, das in keiner Gruppe der App ist, wurde abgewiesen.
cause-group-mend = Soll es hineinkommen, nimm es in eine dieser Gruppen auf.
cause-second-factor = Ein Login mit nur einem Faktor wurde abgewiesen.
cause-second-factor-mend = Das Mitglied muss unter „Konto“ einen Passkey oder eine Authenticator-App hinzufügen und sich damit anmelden.
cause-persona = Ein Mitglied konnte die eine Persona nicht verwenden, unter der die App es kennt.
cause-persona-mend = Hat es sie gelöscht, lass es neu wählen, auf der Seite der App oder mit `client readmit`.
cause-address = Ein Mitglied hatte keine bestätigte Adresse.
cause-address-mend = Bürge für seine Adresse, auf seiner Seite oder mit `user vouch`. Auf einem Hub mit E-Mail kann es sie selbst bestätigen.
cause-need = Ein Mitglied hatte eine Angabe nicht gemacht, die die App braucht.
cause-need-mend = Es wird bei der nächsten Anmeldung danach gefragt.
cause-blocked = Der Host der App gehört zu den blockierten Websites.
cause-blocked-mend = Gib den Host frei.
cause-logout-uri = Nach einem Logout wollte die App zu einer URI zurückkehren, die nicht registriert ist.
cause-logout-uri-mend = Das Mitglied konnte sich trotzdem abmelden und blieb beim Hub. Um Mitglieder zurückzuschicken, füge sie den Logout-URIs hinzu.
cause-logout-token = Die App hat ein Logout-Token nicht angenommen.
cause-logout-token-mend = Außer bei Status 400 versucht es der Hub etwa 17 Stunden lang erneut. Prüfe die Back-Channel-Logout-URI und ob Back-Channel-Logout in der App eingeschaltet ist.
cause-device = Die App hat den Device Flow versucht, für den sie nicht registriert ist.
cause-device-mend = Soll sie ihn nutzen, schalte ihn in ihren Einstellungen oder mit `client edit --device` ein.
cause-gate-origin = Der Proxy hat nach einer anderen Adresse als der der Schranke gefragt.
cause-gate-origin-mend = Ist das die Adresse der App, trage sie für die Schranke ein. Ist es die des Hubs, hat ein weiterer Proxy unterwegs die Header ersetzt: Nenne die direkte Adresse des Hubs mit `client config --hub`.
cause-gate-headers = Ein Mitglied wurde abgewiesen, weil Name, Adresse und Gruppen nicht in die Header passen.
cause-gate-headers-mend = Gib der App Rollen für die Gruppen, die sie braucht. Sie bekommt dann diese statt aller Gruppen.
cause-label-sent = Gesendet
cause-label-fault = Fehler
cause-label-groups = Gruppen
cause-label-needed = Benötigt

## Refusals that can come of any request

hub-error-wrong-login = Benutzername und Passwort passen nicht zusammen.
hub-error-throttled = Es gab zu viele Versuche. Probiere es in { $minutes ->
        [one] einer Minute
       *[other] { $minutes } Minuten
    } noch einmal.
hub-error-not-recent = Dafür darf dein Login höchstens zehn Minuten her sein. Melde dich erneut an.
hub-error-busy = Der Hub ist ausgelastet. Versuche es gleich noch einmal.
form-error-not-utf8 = Das Formular ist nicht in UTF-8.
form-error-nul = Das Formular enthält ein NUL-Zeichen.
form-error-too-many-fields = Das Formular hat mehr als { $max } Felder.
two-sentences = { $first } { $second }

## Why a site is not answered

site-rejection-return-url = Die Website { $realm } veröffentlicht die Adressen, zu denen Anmeldungen zurückkehren dürfen, und { $return_to } gehört nicht dazu. Vielleicht gibt sich jemand als die Website aus.
site-rejection-delegation = Die Website hat nach dir als { $claimed_id } gefragt. Diese Adresse sollte den Anbieter { $endpoint } und die Kennung { $identity } nennen.
site-rejection-names-other = Sie nennt aber den Anbieter { $endpoint } und die Kennung { $identity }.
site-rejection-is-provider = Sie ist aber die Adresse eines Anbieters, nicht die einer Person.
site-rejection-unchecked = Das lässt sich aber nicht prüfen. { $problem }

## Why a passkey was refused. Each stands in brackets in reason-passkey-refused.

passkey-cause-other-account = er wurde für ein anderes Konto erstellt
passkey-cause-not-for-login = seine Challenge war nicht zum Anmelden gedacht
passkey-cause-other-purpose = seine Challenge war für einen anderen Zweck gedacht
passkey-cause-over = seine Challenge ist abgelaufen oder wurde schon beantwortet
passkey-cause-unreadable = seine Antwort lässt sich nicht lesen
passkey-name-of-first = Erster Passkey

## Mail. Each message is a subject or a paragraph. A link follows the one that ends in a colon.

mail-confirm-subject = Bestätige deine Adresse
mail-confirm-asked = Jemand möchte diese Adresse als die eigene bestätigen. Wenn du das nicht warst, unternimm nichts.
mail-confirm-link = Sonst öffne diesen Link innerhalb eines Tages, während du bei deinem Konto angemeldet bist:
mail-reset-subject = Dein Passwort zurücksetzen
mail-reset-asked = Jemand möchte das Passwort deines Kontos { $name } zurücksetzen. Wenn du das nicht warst, unternimm nichts.
mail-reset-link = Um ein neues festzulegen, öffne diesen Link innerhalb einer Stunde:
mail-reset-no-password = Das Konto hat kein Passwort, und per E-Mail lässt sich keins festlegen. Melde dich mit deinem Passkey oder deinem verknüpften Konto an. Hast du beides verloren, bitte einen Admin um einen Wiederherstellungslink.
mail-notice-subject = Eine Änderung an deinem Login
mail-notice-recorded = Das wurde am { $time } für dein Konto { $name } erfasst:
mail-notice-advice = Wenn du das nicht wolltest, prüfe unter { $page } deine Login-Einstellungen und sag einem Admin Bescheid.
mail-digest-subject = Weitere Änderungen an deinem Login
mail-digest-intro = An deinem Konto wurde vieles geändert. Einiges steht unten, alles findest du unter { $page } aufgelistet. Wenn du das nicht wolltest, sag einem Admin Bescheid.
mail-admin-contact = So erreichst du einen Admin: { $contact }
mail-invite-subject = Du bist eingeladen
mail-invite-by = { $inviter } hat dich eingeladen, bei { $hub } ein Konto zu erstellen.
mail-invite-by-nobody = Du bist eingeladen, bei { $hub } ein Konto zu erstellen.
mail-invite-for-app = Damit kannst du dich bei { $app } anmelden.
mail-invite-for-sites = Damit kannst du dich bei den Apps dort und bei anderen Websites anmelden.
mail-invite-link = Der Link funktioniert einmal und läuft in { $days ->
        [one] einem Tag
       *[other] { $days } Tagen
    } ab. Öffne ihn, um beizutreten:
mail-latest-failure = Zuletzt scheiterte eine an eine Adresse bei { $domain }: { $cause }

## What a change to an app did, which the admin may not have meant

app-change-for-everyone = { $app }: Die App war nur für Mitglieder von { $groups } und ist jetzt für alle.
app-change-confirmed-only = { $app }: Die App erhält jetzt nur noch bestätigte Adressen.
app-change-need-dropped = { $app }: Die App braucht { $need } nicht mehr.
app-change-role-dropped = { $app }: Die App erhält die Rolle { $role } nicht mehr.
app-change-uri-dropped = { $app }: { $uri } ist nicht mehr registriert.

## Setting up an app. $program is the name of its software. Words in `backticks` are commands.

app-setup-no-mail = Die App erhält nur bestätigte Adressen, und dieser Hub sendet keine E-Mails. Bürge für die Adresse jedes Mitglieds und für deine eigene: in der Einladung, auf der Seite des Mitglieds oder mit `user vouch`.
app-setup-other-redirect = { $program } kehrt zu { $uri } zurück, und das ist keine Redirect-URI dieser App.
app-setup-roles-later = Wenn du der App Rollen gibst, richte sie erneut ein, denn diese Schritte ändern sich dann.
app-setup-matches-address = { $program } ordnet Konten nach der E-Mail-Adresse zu: Wer mit einer Adresse ankommt, erhält deren Konto. Sende nur bestätigte Adressen und bürge nur für eine, wenn du sicher bist.
app-setup-matches-name = { $program } ordnet Konten nach dem Benutzernamen zu: Wer einen Persona-Namen nimmt, erhält das Konto dieses Namens. Reserviere mit `handle reserve` den Namen jedes Kontos, das es dort schon gibt.
app-setup-reads-no-roles = Mit diesen Schritten liest { $program } keine Rollen.
app-setup-role-other-claim = Die Rolle { $role } hat keine Wirkung, weil { $program } mit diesen Schritten nur den Claim { $claim } liest.
app-setup-role-other-value = Die Rolle { $role } hat keine Wirkung, weil diese Schritte nur die Werte { $values } kennen.
app-setup-single-role = { $program } liest eine Rolle und keine Liste. Mach { $claim } also zu einem Claim mit einzelner Rolle.
app-setup-label-client-id = Client-ID
app-setup-label-client-secret = Client-Secret
app-setup-label-issuer = Issuer
app-setup-label-scopes = Scopes
app-setup-label-discovery = Discovery-URL
app-setup-label-authorization = Authorization-Endpunkt
app-setup-label-token = Token-Endpunkt
app-setup-label-userinfo = Userinfo-Endpunkt
app-setup-label-keys = Schlüssel (JWKS)
app-setup-label-logout = Logout-Endpunkt
app-setup-label-revocation = Revocation-Endpunkt
app-setup-label-introspection = Introspection-Endpunkt
app-setup-label-device = Device-Endpunkt
gate-place-nginx = Setze diese Blöcke anstelle der `location`-Blöcke in den `server`-Block der App. Jede andere `location` dort ist ungeschützt.
gate-place-caddy = Setze diesen Site-Block anstelle des bisherigen der App ins Caddyfile.
gate-place-traefik = Speichere dies als .yml-Datei für Traefiks File-Provider, und entferne jeden anderen Router für diesen Host. Nenne für https unter jedem `tls` deinen `certResolver`.
gate-note-upstream = Die App wird unter { $upstream } erwartet; ändere das, wenn sie woanders läuft. Die App vertraut den Headern, die sie bekommt, darum darf nur der Proxy sie erreichen können.
gate-note-hub = Der Hub wird unter { $hub } erreicht. Für einen anderen Rechner oder einen Container nennt `client config --hub URL` eine Adresse ohne weiteren Proxy dazwischen.

## What the check of a member's own web page found. $version is 2.0 or 1.1, and a tag is the name of an HTML link.

finding-is-provider = Das ist die Adresse eines Anbieters, nicht die Seite einer Person. Gib die Seite mit den Tags ein.
finding-no-provider = OpenID { $version }: Es ist kein Anbieter genannt. Füge die Tags { $provider_tag } und { $identity_tag } hinzu.
finding-right = OpenID { $version }: Die Seite nennt diesen Hub und diese Persona.
finding-other-provider = OpenID { $version }: Der Anbieter ist { $given }. Ändere { $provider_tag } in { $endpoint }.
finding-other-identifier = OpenID { $version }: Die Kennung ist { $given }. Setze { $identity_tag } auf { $identity }.
finding-no-identifier = OpenID { $version }: Die Kennung fehlt. Setze { $identity_tag } auf { $identity }.
finding-known-as = Websites kennen dich dann als { $claimed_id }
finding-xrds = Die Seite hat ein XRDS-Dokument, das Websites statt ihrer Tags lesen. Korrigiere oder entferne es.
finding-indieauth-right = IndieAuth: Die Seite nennt diesen Hub und diese Persona.
finding-indieauth-missing = IndieAuth: Das Tag { $tag } fehlt. Füge es mit der Adresse { $wanted } hinzu.
finding-indieauth-other = IndieAuth: Das Tag { $tag } nennt { $given }. Ändere es zu { $wanted }.

## Why a login with an OpenID from elsewhere failed

outside-empty = Die Kennung ist leer; gib eine Webadresse wie https://you.example/ ein.
outside-is-email = Das sieht nach einer E-Mail-Adresse aus; eine OpenID ist eine Webadresse wie https://you.example/.
outside-not-fetched = { $url } ließ sich nicht abrufen: { $cause }.
outside-not-allowed = { $url } ließ sich nicht abrufen: { $cause } (HUB_FETCH_ALLOW).
outside-page-status = { $url } hat mit HTTP-Status { $status } geantwortet.
outside-link-in-body = Die OpenID-Links auf { $url } zählen nicht, weil sie im Body der Seite stehen: { $end } beendet den Head. Verschiebe sie in den Head, vor diese Stelle.
outside-stray-text = der Text „{ $text }“
outside-invisible = das unsichtbare Zeichen { $code }
outside-local-id-in-body = Der Link { $rel } auf { $url } zählt nicht, weil er im Body der Seite steht: { $end } beendet den Head. Verschiebe ihn in den Head, vor diese Stelle.
outside-no-provider = Unter { $url } wurde kein OpenID-Anbieter gefunden; füge im Head der Seite ein <link rel="openid2.provider"> hinzu oder gib die Adresse deines Anbieters ein.
outside-unreachable = Der Anbieter { $endpoint } war nicht erreichbar: { $cause }.
outside-provider-status = Der Anbieter { $endpoint } hat mit HTTP-Status { $status } geantwortet; vielleicht ist er ausgefallen oder blockiert diese Website.
outside-garbled = Der Anbieter { $endpoint } hat keine OpenID-Antwort gegeben.
outside-cancelled = Die Anmeldung wurde beim Anbieter abgebrochen.
outside-error-reply = Der Anbieter hat einen Fehler gemeldet: { $error }.
outside-other-login = Die Antwort gehört zu einem anderen Login als dem, den dieser Browser begonnen hat.
outside-expired = Der Login wurde vor zu langer Zeit begonnen.
outside-not-confirmed = Der Anbieter bestätigt die Antwort nicht: Sie wurde verändert, ist abgelaufen oder wurde schon einmal bestätigt.
outside-spent = Dieser Login wurde schon abgeschlossen.
outside-limiting = Vielleicht begrenzt er, wie oft der Hub fragen darf. Versuche es in ein paar Minuten noch einmal.
outside-down = Er scheint ausgefallen zu sein. Versuche es in ein paar Minuten noch einmal.
fetch-cause-forbidden = die Adresse { $address } ist nicht öffentlich und gehört nicht zu den erlaubten
fetch-cause-timeout = die Antwort kam nicht rechtzeitig

## Why a login at an OpenID Connect provider failed. $reason is in the provider's own words.

issuer-answer-of-another = Die Antwort kommt von einem anderen Anbieter als dem gefragten.
issuer-answer-faulty = Die Antwort ist fehlerhaft: { $reason }.
issuer-no-code = Der Anbieter hat weder einen Code noch einen Grund geliefert.
issuer-cancelled = Die Anmeldung wurde beim Anbieter abgebrochen oder dort ohne Begründung abgelehnt.
issuer-refused = Der Anbieter hat die Anmeldung abgelehnt ({ $reason }).
issuer-mend-denied = Falls du nicht selbst abgebrochen hast, bitte den Admin des Anbieters, dir diesen Hub zu erlauben.
issuer-mend-scope = Ein Admin dieses Hubs kann einstellen, welche Scopes er anfragt.
issuer-mend-later = Versuche es in ein paar Minuten noch einmal.
issuer-mend-log-in = Melde dich beim Anbieter an und versuche es noch einmal.
issuer-mend-registration = Vielleicht muss ein Admin dieses Hubs prüfen, wie der Hub dort registriert ist.
issuer-code-refused = Der Anbieter hat den Code abgelehnt ({ $reason }). Beginne neu. Passiert es weiter, muss ein Admin die dort registrierte Redirect-URI prüfen.
issuer-client-refused = Der Anbieter hat den Code abgelehnt ({ $reason }). Vielleicht muss ein Admin Client-ID und Secret prüfen und wie das Secret gesendet wird.
issuer-reason-then = { $first }; dann { $second }
issuer-reason-status = HTTP-Status { $status }
issuer-no-id-token = Der Anbieter hat kein ID-Token geliefert. Er muss diesem Client den Scope openid erlauben.
issuer-details-unsigned = Der Anbieter hat Angaben mit ungültiger Signatur geliefert.
issuer-details-of-another = Der Anbieter hat Angaben zu einem anderen Subject geliefert als dem seines ID-Tokens.
issuer-endpoint-not-https = { $name } des Anbieters verwendet kein https.
issuer-no-key = Der Anbieter veröffentlicht keinen Signaturschlüssel. Wähle in seinen Einstellungen für diesen Client einen aus.
issuer-no-key-or-secret = Der Anbieter veröffentlicht keinen Signaturschlüssel. Wähle in seinen Einstellungen für diesen Client einen aus oder gib dem Hub das Client-Secret.
issuer-failed-discovery = Die Discovery des Anbieters ist fehlgeschlagen: { $cause }
issuer-failed-keys = Der Anbieter hat keine Signaturschlüssel geliefert: { $cause }
issuer-failed-tokens = Der Anbieter hat keine Tokens geliefert: { $cause }
issuer-failed-details = Der Anbieter hat keine Angaben geliefert: { $cause }
issuer-cause-bad-url = Seine URL lässt sich nicht lesen ({ $reason }).
issuer-cause-not-https = { $url } verwendet kein https.
issuer-cause-not-fetched = { $url } ließ sich nicht abrufen ({ $cause }).
issuer-cause-not-json = Die Antwort von { $url } ist kein JSON-Objekt.
issuer-cause-status = { $url } hat mit HTTP-Status { $status } geantwortet.
issuer-cause-status-and-reason = { $url } hat mit HTTP-Status { $status } geantwortet ({ $reason }).
issuer-cause-lacks = { $url } nennt keinen brauchbaren Wert für { $name }.
issuer-cause-other-name = Er nennt sich stattdessen { $stated }. Ist dieser Anbieter gemeint, füge den Issuer unter dieser URL hinzu.
issuer-cause-any-tenant = Er nennt sich stattdessen { $stated }. Das steht für alle Mandanten von Microsoft Entra, und der Hub braucht einen bestimmten. Füge den Issuer unter dieser URL hinzu, mit der Verzeichnis-ID (Mandanten-ID) anstelle von { $placeholder }.
issuer-mend-allow = Ein Admin kann das erlauben (HUB_FETCH_ALLOW).
issuer-mend-down = Vielleicht ist er ausgefallen.
issuer-mend-redirect = Der Hub folgt hier keiner Weiterleitung, also muss ein Admin die Issuer-URL prüfen.
issuer-mend-url = Ein Admin muss die Issuer-URL prüfen.
issuer-mend-limiting = Vielleicht ist er ausgefallen oder drosselt den Hub. Versuche es in ein paar Minuten noch einmal.
issuer-token-unsound = Der Anbieter hat ein ungültiges ID-Token geliefert: { $cause }
id-token-not-jwt = Es ist kein signiertes JWT. Falls der Anbieter ID-Tokens verschlüsselt, schalte das aus.
id-token-needs-secret = Es ist mit dem Client-Secret signiert, und der Hub hat keins. Wähle beim Anbieter einen Signaturschlüssel oder gib dem Hub das Secret.
id-token-signature = Seine Signatur ist falsch.
id-token-other-kind = Sein Header weist es als andere Art von Token aus (typ, cty oder crit).
id-token-unsigned = Es ist nicht signiert.
id-token-algorithm = Sein Algorithmus, { $algorithm }, gehört nicht zu denen, die der Anbieter nennt und der Hub kennt.
id-token-unknown-key = Der Anbieter veröffentlicht den Schlüssel nicht, mit dem es signiert ist.
id-token-unnamed-key = Es sagt nicht, mit welchem Schlüssel des Anbieters es signiert ist.
id-token-other-issuer = Es nennt { $stated } statt { $issuer }.
id-token-no-issuer = Es nennt keinen Issuer, erwartet war { $issuer }.
id-token-nonce = Ihm fehlt die Nonce dieser Anmeldung.
id-token-no-times = Es sagt nicht, wann es ausgestellt wurde und wann es abläuft.
id-token-future = Es wurde in der Zukunft ausgestellt, also geht die Uhr des Hubs oder die des Anbieters falsch.
id-token-expired = Es ist seit über fünf Minuten abgelaufen, also geht die Uhr des Hubs oder die des Anbieters falsch.
id-token-subject = Sein Subject ist keine Zeile von 1 bis 255 Bytes.
id-token-audience = Es wurde nicht für die Client-ID des Hubs ausgestellt (aud, azp).

## How to mend the certificate of another server

certificate-is-authority = Das Zertifikat des Servers ist als Zertifizierungsstelle markiert, und das darf es nicht sein. Erstelle es neu und ergänze `openssl req -x509` um `-addext basicConstraints=CA:FALSE`.
certificate-unknown-issuer = Das Zertifikat des Servers stammt von keiner Stelle, der dieser Rechner vertraut. Füge die Stelle oder das selbstsignierte Zertifikat den Zertifikaten des Systems oder der Datei in SSL_CERT_FILE hinzu.
certificate-other-name = Das Zertifikat des Servers gilt für einen anderen Namen. Verwende einen Hostnamen, der in seinem subjectAltName steht.
certificate-expired = Das Zertifikat des Servers ist abgelaufen. Erneuere es oder prüfe die Uhr dieses Rechners.
certificate-not-yet-valid = Das Zertifikat des Servers ist noch nicht gültig. Prüfe die Uhr dieses Rechners.

## Navigation

nav-main = Hauptmenü
nav-apps = Apps
nav-personas = Personas
nav-playground = Spielwiese
nav-admin = Admin
nav-menu = Menü
nav-skip = Zum Inhalt springen
nav-contact = So erreichst du einen Admin: { $contact }

## Requests that fail

failure-title-not-found = Nicht gefunden
failure-title-forbidden = Nicht erlaubt
failure-title-throttled = Zu viele Versuche
failure-title-server = Der Hub hat ein Problem
failure-title-unusable = Diese Anfrage ist nicht verwendbar
failure-title-sign-in-over = Diese Anmeldung ist beendet
failure-go-home = Zur Startseite des Hubs
failure-no-page = Unter dieser Adresse gibt es keine Seite.
failure-disk-full = Die Festplatte des Hubs ist voll, daher wurde nichts geändert. Sag dem Admin Bescheid.
failure-internal = Der Hub konnte das nicht abschließen. Versuche es noch einmal. Klappt es weiterhin nicht, sag dem Admin Bescheid.
failure-damaged-link = Dieser Link ist beschädigt. Prüfe, ob er vollständig und ohne Zusätze kopiert wurde.
failure-form-size = Das Formular ist größer als { $kib } KiB oder kam unvollständig an.
failure-text-size = Der Text des Formulars ist größer als { $kib } KiB. Es wurde nichts geändert.
failure-header-size = Die Header der Anfrage sind größer als { $kib } KiB.
failure-file-size = Die Datei ist größer als 20 MiB. Es wurde nichts geändert.
failure-log-in-first = Melde dich zuerst an.
failure-no-file = Das Formular enthält keine Datei.
failure-many-fields = Das Formular hat zu viele Felder.
failure-nul = Das Formular enthält ein NUL-Zeichen.
failure-not-utf8 = Das Formular ist nicht in UTF-8 kodiert.
failure-upload-cut = Der Upload wurde unterbrochen. Es wurde nichts geändert.
failure-request-cut = Die Anfrage wurde unterbrochen.
failure-slow = Die Anfrage hat länger als { $seconds } Sekunden gedauert.
failure-method = Diese Adresse nimmt solche Anfragen nicht an.
failure-admins-only = Diese Seite ist nur für die Admins des Hubs.
failure-unknown-action = Dieses Formular nennt keine bekannte Aktion, oder ein Feld fehlt.
failure-cross-site = Dieses Formular kam nicht von den Seiten des Hubs, daher wurde nichts geändert. Öffne den Hub unter { $url } und versuche es noch einmal.
failure-decision = Die Entscheidung muss always, once, never oder cancel sein.
failure-choice = Wähle always, once oder never.
failure-needs-post = Diese OpenID-Anfrage muss per POST gesendet werden.
failure-site-request = Die OpenID-Anfrage der Website ist fehlerhaft: { $fault }. An die Website wurde nichts gesendet.
failure-app-request = Die Anfrage der App ist fehlerhaft: { $fault }. An die App wurde nichts gesendet.
failure-app-logout = Die Anfrage der App ist fehlerhaft: { $fault }. Du kannst dich hier trotzdem abmelden.
failure-app-redirect = Die Anfrage der App ist fehlerhaft: Ihre redirect_uri, { $uri }, ist nicht für sie registriert. An die App wurde nichts gesendet. Ein Admin kann das auf der Seite der App beheben.
failure-app-changed = Diese Anmeldung lässt sich nicht mehr abschließen. Geh zurück zur App und beginne von vorn.
failure-indieauth-request = Die IndieAuth-Anfrage der Website ist fehlerhaft: { $fault }. Es wurde nichts an die Website gesendet.

## The pages of the protocol endpoints

endpoint-title = OpenID-Endpunkt
endpoint-heading = Dies ist der Endpunkt eines OpenID-Servers
endpoint-about = Websites senden ihre Anmeldeanfragen hierher. Mehr über OpenID findest du unter { $link }.
logout-question = Abmelden?
logout-app-asks = { $app } bittet dich, dich auch hier abzumelden.
logout-about = Das meldet dich beim Hub ab und bei den Apps, die er benachrichtigen kann. Bei anderen Websites bleibst du angemeldet.
logout-stay = Angemeldet bleiben
forward-title = Weiterleitung
forward-heading = Weiter zu { $site }
forward-continue = Weiter

## The front page

front-title = Willkommen
front-heading = Ein Login, viele Personas
front-lead = Ein Login für die Apps deiner Community. Jede erfährt nur, was du erlaubst.
front-sign-up = Konto erstellen
front-apps = Ein Login für alle Apps
front-apps-about = Melde dich einmal an, mit Passkey oder Passwort, und öffne jede deiner Apps.
front-personas = Nutze mehrere Personas
front-personas-about = Jede hat ihren eigenen Namen und eigene Angaben. Nichts Öffentliches verbindet sie miteinander.
front-consent = Entscheide, was jede Website erhält
front-consent-about = Du siehst jede Angabe, bevor sie gesendet wird, und kannst dich jederzeit umentscheiden.
front-playground = Sieh, wie eine Anmeldung abläuft
front-playground-about = Die Spielwiese zeigt jede Nachricht einer echten Anmeldung. Du brauchst dafür kein Konto.
front-playground-open = Spielwiese öffnen
front-address = Fragt eine Website nach einer OpenID, gib diese Adresse ein
front-copy-address = Adresse kopieren

## A member's home

home-title = Deine Apps
home-lead = Öffne eine und melde dich dort mit diesem Konto an.
home-no-apps = Noch keine Apps
home-no-apps-about = Sobald ein Admin eine App hinzufügt, die du nutzen darfst, erscheint sie hier.
home-add-app = App hinzufügen
home-openid = Du kannst dich auch bei jeder Website anmelden, die OpenID unterstützt. Gib dort { $address } ein.
home-known-as = Kennt dich als { $persona }
home-known-privately-as = Kennt { $persona } unter einem privaten Namen
home-unused = Fragt dich zuerst
home-blocked = Von dir blockiert
home-unblock = Freigeben
done-unblocked = Die App ist freigegeben. Bei der nächsten Anmeldung wirst du gefragt.
home-map = Deine Personas und ihre Websites
home-account = Dein Konto, { $name }
home-no-persona = Keine Persona
home-more-sites = { $count ->
        [one] und { $count } weitere Website
       *[other] und { $count } weitere Websites
    }

## The consent page

consent-title = Bei { $site } anmelden
consent-sign-in-to = Anmelden bei
consent-share-with = Angaben teilen mit
consent-returns-to = Führt zurück zu { $host }
consent-verified = Geprüfte Rückkehradresse
consent-unverified = Ungeprüfte Website: Sie gibt nicht bekannt, wohin ihre Anmeldungen zurückführen. Mach nur weiter, wenn du von dort kommst.
consent-wildcard = Deine Wahl gilt für alle Websites unter diesem Namen.
consent-unencrypted = Diese Website nutzt kein https. Andere im Netzwerk können daher mitlesen, was sie erhält.
consent-asks-for = Die Website erwartet dich als { $identifier }
consent-known-user = die ihr bekannte Person
consent-policy = Wie die Website deine Angaben nach eigener Aussage nutzt
consent-always = Immer erlauben
consent-once = Einmal erlauben
consent-never = Nie erlauben
consent-logged-in = Angemeldet als { $name }.
consent-not-you = Nicht du?
consent-cancel-and-return = Abbrechen und zurück zur Website
consent-not-yours = Die Website erwartet { $identifier }. Das ist keine OpenID, die das Konto { $name } dort verwenden kann.
consent-other-account = Mit anderem Konto anmelden
consent-link-sent = Ein Link ist an { $address } unterwegs. Öffne ihn in diesem Browser, komm dann auf diese Seite zurück und erlaube der App den Zugriff.
warning-new-user = { $site } wird { $handle } als neuen Benutzer behandeln. Deine Inhalte dort bleiben bei { $others }. Die Website kann womöglich trotzdem erkennen, dass es dieselbe Person ist.
warning-other-user = { $site } führt { $handle } und { $others } als getrennte Benutzer. Trotzdem kann dort erkennbar sein, dass es dieselbe Person ist.
stopped-title = Diese Anmeldung wurde gestoppt
stopped-lead = Der Hub hat eine Anmeldung gestoppt bei
stopped-nothing-sent = An die Website wurde nichts gesendet.
stopped-open-account = „Konto“ in neuem Tab öffnen
stopped-added-factor = Habe ich hinzugefügt
consent-calls-itself = Sie nennt sich { $name }.
consent-typed = Du hast auf der Website { $address } eingegeben. Machst du als jemand anderes weiter, erkennt sie, dass du beides bist.
consent-device = Damit wird das Gerät angemeldet, das { $code } zeigt. Mach nur weiter, wenn es vor dir steht. Hat dir jemand den Code geschickt, brich ab.
refused-title = Du wurdest nicht angemeldet
refused-lead = Du wurdest nicht angemeldet bei
refused-about = Du hast abgebrochen oder diese App blockiert, darum wurde ihr nichts gesendet. Eine Blockierung hebst du auf der Kachel der App auf.
refused-again = Erneut versuchen
device-title = Auf einem Gerät anmelden
device-code = Code
device-code-hint = Die acht Buchstaben, die dein Fernseher oder deine Kommandozeile zeigt.
device-allowed-lead = Dein Gerät meldet sich an bei
device-allowed = Geh zurück zu deinem Gerät. Es macht in wenigen Sekunden weiter, und du kannst diese Seite schließen.

## Choosing a persona and its details

chooser-continue-as = Weiter als
chooser-sign-in-as = Anmelden als
chooser-change = Ändern
chooser-new-persona = Neue Persona
chooser-known-privately = Mit privater OpenID bekannt
chooser-private = Private OpenID verwenden
chooser-private-about = Sie gilt nur für diese Website, damit diese dich nicht mit anderen Websites abgleichen kann. Für die Website ist das ein eigener Benutzer.
chooser-site-address = Eine E-Mail-Adresse nur für diese Website
chooser-site-address-about = Sie bleibt hier gleich, und keine andere Website bekommt sie.
chooser-unconfirmed-pattern = Du kannst ihr Muster auf der Seite der Persona bestätigen.
chooser-gets = Das wird übermittelt
chooser-asks-nothing = Die Website fragt nach keinen Angaben.
chooser-gets-nothing = Keine deiner Angaben. Um welche zu teilen, wähle „Ändern“.
chooser-more-details = { $count ->
        [one] { $count } weitere optionale Angabe
       *[other] { $count } weitere optionale Angaben
    }
chooser-required = erforderlich
chooser-needed = benötigt
chooser-no-value = Kein Wert.
chooser-add-value = Hinzufügen
chooser-asks-groups = Fragt, ob du in diesen Gruppen bist: { $groups }
chooser-note-random = (mit privater OpenID wird ein zufälliger Name gesendet)
chooser-note-private = (nie mit privater OpenID)
chooser-note-more = (nur wenn mehr angefragt wird)
chooser-note-withheld = (bisher zurückgehalten)
chooser-note-sreg = (Simple Registration kann das nicht übertragen)
chooser-offline = Zugriff in meiner Abwesenheit erlauben
chooser-offline-about = Die App kann diese Angaben ohne neue Anmeldung lesen, bis du das ausschaltest oder „Vergessen“ für die App wählst.
chooser-offline-needed = Die App behält Zugriff in deiner Abwesenheit
chooser-offline-needed-about = Die App kann diese Angaben ohne neue Anmeldung lesen, bis du „Vergessen“ für die App wählst.
chooser-updates = Diese Website auf dem Laufenden halten
chooser-updates-about = Wenn du „Immer erlauben“ wählst, meldet der Hub dich im Hintergrund an, sobald sich eine dieser Angaben ändert.
chooser-role = Deine Rolle dort
chooser-set-by-admin = von einem Admin festgelegt
chooser-one-persona-first = Diese App erlaubt nur eine Persona pro Mitglied. Du kannst später weder die Persona ändern noch, ob sie privat ist.
chooser-one-persona-private = Diese App erlaubt nur eine Persona pro Mitglied. Sie kennt diese unter einer privaten OpenID.
chooser-one-persona = Diese App erlaubt nur eine Persona pro Mitglied, und dies ist deine.
chooser-type = { $detail } zum Senden
chooser-type-about = Sobald du der App den Zugriff erlaubst, wird die Angabe zur Persona hinzugefügt.
chooser-confirmed = Für dein Konto bestätigt: { $addresses }
chooser-only-confirmed = Diese App akzeptiert nur eine bestätigte Adresse.
chooser-in-use = Eine Adresse, die hier schon verwendet wird, wird erst nach ihrer Bestätigung gesendet.
chooser-confirm-by-mail = Sende dir einen Link, öffne ihn und komm dann auf diese Seite zurück.
chooser-unconfirmed-by-admin = Ein Admin kann sie für dich bestätigen.
chooser-unconfirmed-by-mail = Du kannst sie unter „Konto“ bestätigen.
chooser-confirm-by-admin = Bitte einen Admin, für deine Adresse zu bürgen, und öffne diese Seite dann erneut.
chooser-send-link = Bestätigungslink senden
chooser-vouch = Du bist Admin und kannst daher { $link }.
chooser-vouch-link = selbst dafür bürgen
chooser-offers = Was die Website in der Persona speichern möchte
chooser-offers-about = Nur was du auswählst, wird gespeichert. Andere Websites, die eine Angabe erhalten, bekommen dann den neuen Wert.
chooser-offer-refused = Kann nicht gespeichert werden. { $reason }
chooser-offer-now = Jetzt: { $value }
chooser-offer-now-public = Jetzt: { $value } (öffentlich)
chooser-offer-now-empty = Jetzt: kein Wert
chooser-offer-new = Neu: { $value }

## Who knows what

choice-always = Immer
choice-once = Jedes Mal fragen
choice-never = Blockieren
choice-always-about = Ohne Nachfrage anmelden, außer die Website will etwas Neues.
choice-once-about = Bei jeder Anmeldung zeigen, was die Website erhält.
choice-never-about = Ohne Nachfrage ablehnen.
sites-title = Wer weiß was
sites-lead = Wo und als wer du dich angemeldet hast und was jede Website erhalten hat.
sites-none = Noch keine Websites
sites-none-about = Öffne eine deiner Apps oder gib { $address } auf einer Website ein, die OpenID unterstützt. Danach erscheint sie hier.
sites-search-hint = Website, Persona oder Wert
sites-persona = Persona
sites-detail = Angabe
sites-value = Wert
sites-all = Alle
sites-custom-details = Andere Angaben
sites-more-filters = Filtern und sortieren
sites-sort = Sortieren nach
sites-by-use = Zuletzt verwendet
sites-by-name = Name
sites-count = { $count ->
        [one] { $count } Website
       *[other] { $count } Websites
    }
sites-found = { $count ->
        [0] Keine Website passt. Versuche es mit weniger Buchstaben oder einem anderen Filter.
       *[other] { $count } von { $total } Websites
    }
sites-with-persona = { $count ->
        [0] Keine Website kennt dich als { $persona }
        [one] { $count } Website kennt dich als { $persona }
       *[other] { $count } Websites kennen dich als { $persona }
    }
sites-with-detail = { $detail }: { $count ->
        [0] keine Website hat diese Angabe
        [one] { $count } Website hat diese Angabe
       *[other] { $count } Websites haben diese Angabe
    }
sites-detail-of = { $detail } von { $persona }
sites-with-value = { $count ->
        [0] Keine Website hat „{ $value }“
        [one] { $count } Website hat „{ $value }“
       *[other] { $count } Websites haben „{ $value }“
    }
sites-others = Andere Websites
sites-has-value = { $detail }: { $value }
sites-no-details = Keine Angaben
sites-private = privat
sites-outdated = inzwischen geändert
sites-forgotten = vergessen
sites-other-access = Die Website behält auch Zugriff als { $personas }. „Vergessen“ beendet das.
sites-now-always = { $site } ist immer erlaubt und fragt nur, wenn etwas Neues gewünscht wird.
sites-now-once = { $site } fragt dich künftig jedes Mal.
sites-now-never = { $site } ist blockiert. Was die Website schon erhalten hat, behält sie.
sites-now-never-app = { $site } ist blockiert, was Admins sehen können. Der Zugriff ist beendet; nach „Rückgängig“ meldest du dich dort neu an.
sites-undo = Rückgängig
sites-close = Schließen
sites-failed = Das hat nicht geklappt, und nichts wurde geändert. Vielleicht bist du abgemeldet; lade die Seite neu.
site-when = Wenn die Website anfragt
site-received = Was sie erhalten hat
site-received-about = Der letzte Wert jeder Angabe, für jede Persona, die sie kennt.
site-identifiers = Die IDs, unter denen sie diese Persona kennt
site-persona-deleted = gelöscht
site-older-details = { $count ->
        [one] Eine ältere Angabe findest du im Download deiner Daten.
       *[other] { $count } ältere Angaben findest du im Download deiner Daten.
    }
site-is-forgotten = Du hast für diese Website „Vergessen“ gewählt. Was sie schon erhalten hat, behält sie. Bei der nächsten Anmeldung wirst du neu gefragt.
site-forget-question = Diese Website vergessen…
site-forget-about = Das löscht deine Entscheidungen für die Website und beendet ihren Zugriff. Was sie schon erhalten hat, behält sie. Das lässt sich nicht rückgängig machen.
site-forget = Vergessen

### French. This translation is model-made, and corrections are welcome.

-language-name = Français

## Lists and dates

list-next = { $before }, { $next }
list-last = { $before } et { $last }
date = { $day } { $month ->
        [1] janvier
        [2] février
        [3] mars
        [4] avril
        [5] mai
        [6] juin
        [7] juillet
        [8] août
        [9] septembre
        [10] octobre
        [11] novembre
       *[12] décembre
    } { $year }
date-and-time = { $date } à { $time } UTC

## Words that many pages use

save = Enregistrer
cancel = Annuler
remove = Retirer
edit = Modifier
search = Rechercher
copy = Copier
copied = Copié
none = Aucun
log-in = Se connecter
log-out = Se déconnecter
row-action = { $verb } { $what }

## Notices after an action. A page shows the one that its address names with ?done=.

done-saved = Enregistré.
done-removed = Retiré.
done-forgotten = Le site a été oublié. Il garde ce qu’il a déjà reçu.
paging = Pages
paging-newer = Plus récents
paging-older = Plus anciens
paging-previous = Précédent
paging-next = Suivant

## Inputs that several pages use

field-password-hint = Au moins 8 caractères. Quelques mots sans rapport entre eux font l’affaire.
field-show-password = Afficher le mot de passe
passkey-known = Cet appareil a déjà une clé d’accès pour votre compte.
passkey-unused = Aucune clé d’accès n’a été utilisée. Vous pouvez réessayer.
openid-label = OpenID
openid-hint = L’adresse de votre OpenID ou de son fournisseur.
openid-hint-partners = L’adresse de votre OpenID ou de son fournisseur. Ce hub fonctionne avec { $partners }.
replaces-value = À la place de { $value }
replaces-public-value = À la place de { $value }, qui est une information publique

## Login page

login-again = Se reconnecter
login-for-site = pour continuer vers { $site }
login-username = Nom d’utilisateur
login-password = Mot de passe
login-with-passkey = Utiliser une clé d’accès
login-or = ou
login-address-hint = Une adresse e-mail ne fonctionne ici que si elle est l’adresse de récupération confirmée d’un seul compte. Sinon, utilisez votre nom d’utilisateur.
login-other-ways = Autres moyens de connexion
login-with-openid = Continuer avec OpenID
login-sign-up = Créer un compte
login-reset = Accès perdu ?
login-ask-admin = Accès perdu ? Demandez un lien à un admin.
login-phishing = Ne saisissez votre mot de passe que sur { $address }
login-why-again = Certaines étapes exigent une connexion de moins de dix minutes. Si vous venez d’envoyer un formulaire, rien n’a été modifié : renvoyez-le ensuite.
login-undated = Il faut une connexion récente, et votre fournisseur n’a pas indiqué la date de votre dernière connexion chez lui. S’il ne l’indique jamais, connectez-vous autrement.
login-needs-passkey = Cette appli exige une connexion par clé d’accès.
login-needs-two-factors = Cette appli exige une connexion à deux facteurs : une clé d’accès ou un code de votre appli d’authentification.
login-wants-passkey = Le site demande une connexion par clé d’accès, et saura si vous en avez utilisé une.
login-wants-two-factors = Le site demande une connexion à deux facteurs, et saura si c’est le cas. Il s’agit d’une clé d’accès ou d’un code de votre appli d’authentification.
login-as-is = Continuer sans
done-logged-out = Déconnexion effectuée.
done-account-deleted = Votre compte a été supprimé.

## The second step of a login

code-title = Saisissez votre code
code-label = Code
code-hint = Celui de votre appli d’authentification, ou un code de récupération.
code-submit = Continuer
code-start-again = Recommencer

## Asking for a recovery link, and using it

reset-title = Réinitialiser votre mot de passe
reset-lead = Le lien est envoyé à l’adresse de récupération de votre compte.
reset-name = Nom d’utilisateur ou adresse de récupération
reset-send = Envoyer un lien
reset-back = Retour à la connexion
reset-sent-title = Consultez vos e-mails
reset-sent = Si ce compte existe et a une adresse de récupération, un e-mail est en route. Si rien n’arrive, demandez un lien à un admin.
recover-title = Définir un nouveau mot de passe
recover-lead = Cela vous déconnecte de tous les autres navigateurs. Vos clés d’accès et vos comptes liés restent : vérifiez-les ensuite.
recover-code-hint = Celui de votre appli d’authentification, ou un code de récupération. Si vous n’avez ni l’un ni l’autre, demandez à un admin de réinitialiser ce second facteur.
recover-submit = Définir et se connecter

## Coming back from another provider

upstream-not-linked = Rien n’a été lié
upstream-not-logged-in = La connexion n’a pas abouti
upstream-back = Retour
upstream-unasked-title = Se connecter avec cet OpenID ?
upstream-unasked = Un fournisseur vous envoie ici sans qu’on le lui ait demandé. Ne continuez que si cet OpenID est le vôtre.
upstream-unreadable = La réponse du fournisseur est incorrecte. La cause, en anglais : { $fault }.

## Personas

personas-title = Profils
personas-lead = Un profil, c’est ce que vous montrez de vous aux applis et aux sites. Ayez-en un seul, ou un par facette de votre vie.
personas-new = Nouveau profil
personas-default = Par défaut
personas-make-default = Utiliser par défaut
personas-duplicate = Dupliquer
personas-duplicate-one = Dupliquer { $persona }
personas-no-details = Pas encore d’informations. Ajoutez celles que les sites peuvent demander.
personas-details = Informations : { $details }
personas-more-details = { $count } de plus
personas-openid-title = Quand un site demande un OpenID
personas-openid-about = Saisissez l’adresse figurant sur la carte d’un profil. Ou saisissez celle-ci, et choisissez le profil ensuite.
personas-copy-address = Copier l’adresse
done-created = Le profil a été créé.
done-default = Le profil par défaut a été changé.
done-deleted = Le profil a été supprimé.

## Persona editor

editor-title = Modifier { $persona }
editor-lead = Un site ne reçoit une information que si vous l’autorisez. Tout le monde peut lire ce que vous marquez comme public.
editor-name = Nom du profil
editor-name-hint = Les sites le voient, et il n’est pas modifiable. Utilisez de 2 à 32 lettres, chiffres, traits d’union, points et tirets bas.
editor-picture = Photo
editor-picture-hint = PNG, JPEG, GIF ou WebP. Elle est recadrée en carré, et ses métadonnées sont retirées.
editor-picture-by-url = Utiliser une adresse web
editor-remove-picture = Retirer la photo
editor-public = Public
editor-public-detail = Public : { $detail }
editor-nth-value = { $detail } { $number }
editor-add-another = Ajouter une valeur
editor-another-value = Autre valeur pour { $detail }
editor-add-detail = Ajouter une information
editor-date-example = Par exemple 1985-12-10, ou une année
editor-language-example = Par exemple English ou pt-BR
editor-zone-example = Par exemple Europe/Berlin
editor-custom = Attribut personnalisé
editor-custom-hint = Pour un site qui utilise son propre URI de type Attribute Exchange. Après l’enregistrement, vous pourrez en ajouter un autre.
editor-type-uri = URI de type
editor-type-uri-example = Par exemple https://example.org/schema/team
editor-value = Valeur
editor-colour = Couleur
editor-colour-hint = Elle vous aide à distinguer vos profils. Personne d’autre ne la voit.
editor-colour-name = { $number ->
        [0] Rouge
        [1] Orange
        [2] Ocre
        [3] Olive
        [4] Vert
        [5] Jade
        [6] Bleu canard
        [7] Bleu ciel
        [8] Bleu
        [9] Violet
        [10] Pourpre
       *[11] Rose
    }
editor-create = Créer le profil
editor-save-and-return = Enregistrer et reprendre la connexion
editor-view-public = Voir la page publique
editor-delete = Retirer ce profil…
editor-mistakes = Rien n’a encore été enregistré. Corrigez les champs signalés, puis réessayez.
editor-no-revision = Il manque au formulaire la révision du profil.
editor-unknown-colour = Cette couleur n’existe pas.
preview = Aperçu
preview-public = Ce que tout le monde peut voir
preview-site = Ce qu’un site reçoit, si vous l’autorisez
preview-empty = Seulement son OpenID, tant que vous ne remplissez rien.

## A persona as a vCard

vcard-title = Importer ou exporter une fiche de contact
vcard-file = Un fichier de contact (vCard)
vcard-file-hint = Issu d’un téléphone ou d’une messagerie. Vous le verrez avant tout enregistrement.
vcard-preview = Aperçu de l’import
vcard-export = Exporter
vcard-import-title = Importer dans { $persona }
vcard-import-lead = Rien n’est encore enregistré. Décochez ce que vous ne voulez pas.
vcard-empty = Cette fiche ne contient rien d’utilisable dans un profil.
vcard-save = Enregistrer la sélection

## Delegation, by which a member's own web page becomes an OpenID

delegation-title = Utiliser votre propre site comme OpenID
delegation-about = Collez ces balises dans l’en-tête (head) d’une de vos pages. Vous pourrez alors vous connecter avec l’adresse de cette page, sous ce profil, aux sites qui acceptent OpenID ou IndieAuth.
delegation-copy = Copier les balises
delegation-address = Adresse de votre page
delegation-check = Vérifier ma page
delegation-right = Votre page est bien configurée
delegation-wrong = Votre page doit être modifiée
delegation-found-at = Ce que les sites trouvent sur { $address }
delegation-back = Retour au profil

## Deleting a persona

persona-delete-title = Retirer ce profil ?
persona-delete-about = Ses informations et ses identifiants privés sont effacés définitivement. Vous ne pourrez plus vous connecter aux sites qui vous connaissent par eux. Personne d’autre ne pourra jamais prendre son nom.
persona-delete-in-use = Il est utilisé sur { $sites }.
persona-delete-more = d’autres sites
persona-delete-pinned = C’est le seul profil que vous pouvez utiliser sur { $apps }. Sans lui, seul un admin pourra vous y redonner accès.
persona-delete = Retirer et supprimer
persona-delete-keep = Le garder
persona-delete-after = Ses jetons prennent fin, ainsi que ses sessions dans chaque appli que le hub peut prévenir. Vous obtenez ensuite une demande d’effacement à envoyer à chaque site qui le connaissait.
personas-retired = Profils retirés
personas-retired-about = Les sites ont encore ce qu’ils ont reçu. Ouvrez-en un pour obtenir une demande d’effacement pour chaque site.
erasure-title = Demandes d’effacement
erasure-lead = Ces sites ont reçu des informations de { $persona }. Le hub ne peut pas les y effacer, mais vous pouvez le demander à chaque site.
erasure-none = Aucun site n’a reçu d’informations de { $persona }.
erasure-several = Ce site vous connaît sous plusieurs identifiants et ignore peut-être qu’il s’agit d’une seule personne. Envoyez chaque demande séparément pour qu’il ne l’apprenne pas.
erasure-sender = Envoyez chaque demande par le formulaire de contact du site, ou depuis une adresse qu’il a déjà. Une autre adresse lui en apprendrait plus sur vous.
erasure-told = Le hub y met fin aux sessions de ce profil.
erasure-not-told = Le hub ne peut pas y fermer de session. Si votre session est encore ouverte, déconnectez-vous sur le site.
erasure-copy = Copier la demande
erasure-identifier = Identifiant
erasure-line = { $name } : { $value }
erasure-letter-opening = Aux responsables de { $site } : veuillez effacer mon compte et toutes les données personnelles que vous détenez sur moi. Lors de ma connexion, vous avez reçu ceci :
erasure-letter-closing = Veuillez effacer aussi les valeurs antérieures, et me le confirmer une fois fait. Là où le RGPD s’applique, ceci est une demande au titre de son article 17.

## An email address for each site. {"{random}"} and {"{site}"} are typed as they stand, in every language.

pattern-title = Une adresse e-mail pour chaque site
pattern-lead = Les sites peuvent rapprocher leurs utilisateurs par l’adresse e-mail. Avec un modèle, { $persona } peut donner à chaque site sa propre adresse.
pattern = Modèle
pattern-about = Le hub ne transfère aucun courrier : il vous faut un domaine ou un service qui vous remet celui de toutes ces adresses. Un site garde son adresse, même si vous changez de modèle.
pattern-allowed-before = Un site auquel vous avez déjà accordé une adresse e-mail continue de recevoir l’adresse habituelle, jusqu’à ce que vous changiez cela sur sa page.
pattern-label = Modèle, ou vide pour aucun
pattern-hint = Par exemple {"{random}"}@me.example ou ada+{"{site}"}@example.org. Saisissez tels quels les mots entre accolades.
pattern-confirmation = Confirmation
pattern-confirmation-about = Certaines applis n’acceptent que des adresses confirmées. Une seule confirmation vaut pour toutes les adresses du modèle.
pattern-confirmed = Les adresses de ce modèle comptent comme confirmées.
pattern-unconfirmed = Ce modèle n’est pas encore confirmé.
pattern-ask-admin = Ce hub n’envoie pas de courrier. Demandez à un admin de se porter garant de { $pattern }, comme pour une adresse.
done-pattern-mailed = Un lien est en route vers une adresse aléatoire du modèle. Ouvrez-le dans un navigateur connecté ici.
pattern-limits = Ce que cela ne cache pas
pattern-limits-about = C’est une adresse aléatoire sur un domaine partagé par beaucoup de monde qui cache le plus.
pattern-limits-plus = Une adresse avec un signe plus ne cache rien : n’importe qui peut retirer le suffixe et obtenir votre vraie adresse. Elle montre seulement qui l’a transmise.
pattern-limits-domain = Un domaine que personne d’autre n’utilise vous désigne aussi bien qu’une adresse unique. Il en va de même d’un mot à vous dans le modèle. Deux sites peuvent vous reconnaître par l’un ou l’autre.
pattern-who = Qui a reçu cette adresse ?
pattern-who-about = Si un courrier indésirable arrive, l’adresse à laquelle il a été envoyé vous dit de quel site elle vient.
pattern-who-label = Adresse
pattern-who-search = Trouver le site

## Public pages

public-about = Cette adresse est un OpenID. Son propriétaire peut s’en servir pour se connecter.
private-page-title = Un identifiant privé
private-page-about = Une adresse de ce type est un OpenID destiné à un seul site. Elle ne dit rien de son propriétaire.

## Account. The four tabs share one row on a phone, so keep them short.

account-title = Compte
account-tab-login = Connexion
account-tab-linked = Comptes liés
account-tab-activity = Activité
account-tab-settings = Réglages

## Account: Login

security-not-recent = Pour modifier vos moyens de connexion, il faut une connexion de moins de dix minutes.
security-linked-about = Chacun d’eux permet de se connecter à votre compte ici.
security-linked-manage = Gérer les comptes liés
passkeys-title = Clés d’accès
passkeys-about = Connectez-vous avec votre empreinte, votre visage ou le code PIN de votre appareil. Aucune fausse page ne peut voler une clé d’accès.
passkeys-offer = Vous vous connectez par mot de passe. Une clé d’accès est plus rapide et plus sûre, et votre mot de passe reste valable.
passkeys-new-name = Nom de la nouvelle clé d’accès (facultatif)
passkeys-add = Ajouter une clé d’accès
passkeys-need-scripts = Pour ajouter une clé d’accès, il faut un navigateur compatible, avec les scripts activés.
passkeys-name = Nom de la clé d’accès { $name }
passkeys-rename = Renommer
passkeys-added = Ajoutée le { $added }
passkeys-added-and-used = Ajoutée le { $added } ; dernière utilisation le { $used }
done-passkey = La clé d’accès a été ajoutée.
password-about = Le changer vous déconnecte des autres navigateurs. Avec une clé d’accès ou un compte lié, vous pouvez vous en passer.
password-new = Nouveau mot de passe
password-change = Changer le mot de passe
password-set = Définir le mot de passe
password-remove = Retirer le mot de passe
password-none = Ce compte n’a pas de mot de passe.
done-password = Le mot de passe a été défini, et vos sessions dans les autres navigateurs ont été fermées.
totp-title = Appli d’authentification
totp-about = Un code à six chiffres, à saisir après un mot de passe, un compte lié ou un lien de récupération.
totp-begin = Configurer une appli
totp-on = Activée
totp-codes-left = Codes de récupération restants : { $count }
totp-renew-codes = Créer de nouveaux codes
totp-turn-off = Désactiver
totp-setup-title = Configurer une appli d’authentification
totp-setup-lead = Scannez ceci avec l’appli, ou saisissez la clé affichée dessous.
totp-qr-code = Code QR pour l’appli
totp-copy-key = Copier la clé
totp-code = Code de l’appli
totp-turn-on = Activer
totp-codes-title = Conservez ces codes de récupération
totp-codes-lead = Chacun remplace l’appli une fois. Ils ne seront plus affichés, et les précédents ne fonctionnent plus.
totp-copy-codes = Copier les codes
totp-codes-saved = Je les ai conservés
addresses-title = Adresses e-mail
addresses-about = Les réinitialisations de mot de passe et les alertes de sécurité ne vont qu’à votre adresse de récupération. Aucun site ne la voit, sauf si elle figure aussi dans un profil.
addresses-about-without-mail = Certaines applis n’acceptent qu’une adresse confirmée. Ce hub n’envoie pas d’e-mails : demandez à un admin de certifier la vôtre.
addresses-recovery = Adresse de récupération
addresses-confirmed = Confirmée
addresses-unconfirmed = Non confirmée
addresses-confirm = Confirmer
addresses-withdraw = Révoquer
addresses-new = Nouvelle adresse de récupération
addresses-send = Envoyer un lien
confirm-title = Confirmez votre adresse
confirm-for-recovery = Elle devient votre adresse de récupération : quiconque en lit les e-mails peut réinitialiser votre mot de passe.
confirm-for-apps = Les applis auxquelles vous la donnez sauront qu’elle est vérifiée.
done-mailed = Un lien est en route vers cette adresse. Ouvrez-le dans un navigateur connecté ici.
done-confirmed = L’adresse est confirmée.
sessions-title = Vos sessions ouvertes
sessions-about = Fermez toute session que vous ne reconnaissez pas.
sessions-this-browser = Ce navigateur
sessions-end = Fermer
sessions-end-others = Fermer les autres sessions
sessions-place-with-system = { $browser } sur { $system } depuis { $address }
sessions-place = { $browser } depuis { $address }
sessions-unknown-browser = Un navigateur
done-ended = La session a été fermée.

## Account: Linked accounts

linked-lead = Liez un compte que vous avez ailleurs pour vous connecter ici avec lui. Aucun site n’en saura rien sans votre accord.
linked-empty = Pas encore de compte lié
linked-empty-hint = Ce n’est pas obligatoire. Pour en ajouter un, choisissez son fournisseur ou saisissez son OpenID.
linked-none-offered = Ce hub ne propose aucune connexion externe.
linked-add-title = Lier un compte
linked-add = Lier
linked-last-used = Dernière utilisation : { $time }
linked-details = Informations
linked-details-of = Informations de { $name }
linked-unlink = Délier
linked-one-title = Compte lié
linked-provider = Certifié par { $provider }
linked-all = Tous les comptes liés
linked-nothing-sent = Le fournisseur n’a envoyé aucune information : il n’y a rien à copier.
linked-copy-into = Copier dans un profil
linked-sent = Ce que le fournisseur a envoyé
linked-copy = Copier la sélection
linked-verified-title = Comme information vérifiée
linked-verified-about = Le hub certifie à chaque site que vous autorisez que ce compte est le vôtre. Placé sur deux profils, il permet de faire le rapprochement.
linked-on-persona = Sur { $persona }
done-linked = Le compte est lié. Vous pouvez désormais vous connecter avec lui.
done-unlinked = Le compte a été délié.
done-copied = Les valeurs ont été copiées.

## Account: Activity

activity-lead = Les connexions, les refus et les modifications de votre compte sont conservés { $days ->
        [one] { $days } jour
       *[other] { $days } jours
    }.
activity-show = Afficher
activity-everything = Tout
activity-sign-ins = Connexions aux sites
activity-refusals = Refus
activity-site-changes = Modifications des sites
activity-account-changes = Connexions au hub et modifications du compte
activity-recoveries = Liens de récupération et réinitialisations
activity-search = Site, profil ou autre texte
activity-filter = Filtrer
activity-sign-in = Connexion
activity-refusal = Refus
activity-site = Site
activity-account = Compte
activity-recovery = Récupération
activity-repeats = { $count ->
        [one] une fois ce jour-là
       *[other] { $count } fois ce jour-là
    }
activity-empty = Rien ici
activity-empty-hint = Essayez un autre filtre, ou connectez-vous à un site.
activity-recovery-advice = Si vous ne l’avez pas demandé, prévenez un admin et définissez un nouveau mot de passe, ce qui annule le lien. Dans tous les cas, vérifiez { $link }.
activity-recovery-link = vos moyens de connexion

## Account: Settings

settings-language = Langue
settings-language-about = Pour les pages et les e-mails du hub. Le thème clair ou sombre suit votre appareil.
settings-language-of-browser = Celle du navigateur
settings-translations = Les traductions ont été faites par un modèle de langage et peuvent contenir des erreurs.
settings-unknown-language = Le hub ne parle pas cette langue.
settings-data = Vos données
settings-data-about = Tout ce que le hub détient sur vous, en un fichier JSON, sans vos secrets.
settings-download = Télécharger mes données
settings-leave = Quitter ce hub
settings-leave-about = Efface votre compte et tous vos profils.
settings-delete = Supprimer le compte…
leave-title = Supprimer votre compte ?
leave-about = Chaque profil est effacé définitivement, et vous ne pourrez plus vous connecter aux sites qui vous connaissent par lui. Les sites gardent ce qu’ils ont reçu. Personne ne pourra prendre les noms de vos profils et se faire passer pour vous.
leave-name = Votre nom d’utilisateur
leave-name-hint = Saisissez { $name } pour confirmer.
leave-delete = Supprimer le compte
leave-keep = Le garder

## Joining and setting up

join-signup-title = Créer un compte
join-setup-title = Configurez votre hub
join-setup-lead = Ce premier compte sera l’admin du hub.
join-invite-title = Vous avez une invitation
join-lead = Un seul compte vous ouvre les applis de { $hub }.
join-lead-to-app = Créez votre compte sur { $hub }, puis passez directement à { $app }.
join-by-invite-only = Ce hub est sur invitation. Demandez-en une à un admin.
join-closed = Les inscriptions sont fermées : ce hub n’accepte pas de nouveaux membres.
join-hub-name = Nom de votre hub (facultatif)
join-hub-name-hint = En général, celui de votre communauté. Vous pourrez le changer plus tard.
join-username = Nom d’utilisateur
join-username-hint = Utilisez de 2 à 32 lettres (a à z), chiffres, traits d’union, points et tirets bas. Les applis le voient, et il n’est pas modifiable.
join-username-rule = Utilisez de 2 à 32 lettres (a à z), chiffres, traits d’union, points et tirets bas, sans espace. Ni point ni tiret bas au début ou à la fin.
join-username-free = Votre nom d’utilisateur sera { $username }. Les applis le voient, et il n’est pas modifiable.
join-username-taken = { $username } n’est pas disponible. Choisissez un autre nom d’utilisateur.
join-username-suggested = Un nom d’utilisateur ne contient que des lettres (a à z), des chiffres, des traits d’union, des points et des tirets bas. Pourquoi pas { $username } ?
join-persona-name = Nom du profil
join-persona-name-hint = Les applis le voient à la place de votre nom d’utilisateur. Il n’est pas modifiable.
join-password = Mot de passe
join-fullname = Nom complet (facultatif)
join-email = E-mail (facultatif)
join-email-hint = Une appli ne reçoit votre nom et votre e-mail qu’avec votre accord.
join-email-hint-admin = La plupart des applis en exigent un pour vous laisser entrer.
join-make-account = Créer le compte
join-passkey = Utiliser plutôt une clé d’accès
join-have-account = Vous avez déjà un compte ? { $link }
join-already-in = Votre session est ouverte en tant que { $member } : inutile de créer un compte. { $link }
join-already-in-link = Continuer
join-over-title = Cette invitation n’est plus valable
join-over = Elle a été utilisée, a expiré ou a été révoquée. Si vous êtes déjà membre, connectez-vous. Sinon, demandez une nouvelle invitation à un admin.
join-over-logged-in = Votre session est déjà ouverte : vous n’en avez pas besoin.
join-to-apps = Voir vos applis

## Admin: what all pages share

admin-tabs = Administration
admin-page-title = { $subject } · { $tab }
admin-manual = Manuel
admin-manual-in-english = Le manuel n’existe qu’en anglais.
admin-stale = Ici, la plupart des modifications exigent une connexion de moins de dix minutes, et la vôtre est plus ancienne. { $link } avant de remplir un formulaire.
admin-stale-link = Reconnectez-vous
admin-copy-link = Copier le lien
admin-delete-for-good = Supprimer définitivement
admin-take-over = La retirer à l’autre compte
admin-take-over-meaning = Ce membre en sera informé.
admin-logo = Logo (PNG, JPEG, GIF ou WebP)
admin-logo-present = Le logo actuel
admin-logo-remove = Retirer le logo
admin-advanced = Avancé
admin-advanced-lead = Ce dont la plupart des hubs ont rarement besoin.

## Admin: overview

admin-overview = Vue d’ensemble
admin-overview-lead = L’état du hub. Ces pages ne montrent jamais quels sites un membre visite.
admin-overview-sign-ins = Connexions en 30 jours
admin-overview-mail-waiting = E-mails en attente
admin-overview-mail = E-mail
admin-overview-mail-off = Désactivé
admin-overview-mail-error = Certains e-mails n’ont pas été acceptés et seront renvoyés. { $error }
admin-overview-backup = Dernière sauvegarde : { $time }
admin-overview-backup-none = Le hub n’a fait aucune sauvegarde
admin-overview-backup-failed = La dernière tentative de sauvegarde a échoué.
admin-overview-backup-manual = À propos des sauvegardes
admin-overview-latest = Dernières modifications
admin-overview-whole-log = Voir tout le journal
admin-overview-bounces = E-mails rejetés
admin-overview-bounces-about = { $count ->
        [one] Le serveur de messagerie a refusé définitivement { $count } e-mail ces 30 derniers jours.
       *[other] Le serveur de messagerie a refusé définitivement { $count } e-mails ces 30 derniers jours.
    } Ces e-mails ne sont pas renvoyés. Une invitation rejetée est annulée : vous pouvez donc la refaire.
admin-chart = Connexions par jour
admin-chart-label = Une barre par jour. Le maximum en un jour est de { $most }.
admin-chart-most = Maximum en un jour : { $most }
admin-chart-today = Aujourd’hui (UTC)
admin-chart-numbers = Les chiffres
admin-checklist = Premiers pas
admin-checklist-progress = Progression : { $done } sur { $total }
admin-checklist-dismiss = Masquer cette liste
admin-checklist-done = Fait
admin-checklist-to-do = À faire
admin-checklist-name = Nommez votre hub
admin-checklist-name-about = Les membres voient son nom et son logo sur chaque page et dans chaque e-mail.
admin-checklist-app = Ajoutez votre première appli
admin-checklist-app-about = Un wiki, un forum ou un chat auquel les membres se connecteront.
admin-checklist-sign-in = Connectez-vous vous-même à l’appli
admin-checklist-sign-in-about = Ici, la page de l’appli indique si cela a marché et, sinon, quoi corriger.
admin-checklist-mail = Configurez l’envoi d’e-mails
admin-checklist-mail-about = C’est facultatif. Avec les e-mails, les membres peuvent réinitialiser leur mot de passe sans votre aide.
admin-checklist-invite = Invitez vos membres
admin-checklist-invite-about = Créez un lien pour une ou plusieurs personnes, ou collez une liste d’adresses.

## Admin: members

admin-members = Membres
admin-members-lead = Toutes les personnes qui ont un compte ici.
admin-members-search = Nom d’utilisateur, e-mail, invitation ou note
admin-members-none = Personne ne correspond. Essayez une partie du nom ou de l’adresse.
admin-members-invite = Invitation : { $invite }
admin-members-last-login = Dernière connexion : { $when }
admin-members-no-login = Aucune connexion enregistrée
admin-members-logins = Se connecte avec : { $kinds }
admin-login-password = mot de passe
admin-login-passkey = clé d’accès
admin-login-linked = compte lié
admin-login-authenticator = appli d’authentification
admin-member-username = Nom d’utilisateur du membre
admin-member-is-admin = Admin
admin-member-is-suspended = Suspendu
admin-member-status = Statut
admin-member-joined = Inscription
admin-member-invite = Invitation
admin-member-last-login = Dernière connexion
admin-member-no-login = Aucune enregistrée
admin-member-logins = Se connecte avec
admin-member-recovery-address = Adresse de récupération
admin-member-blocked = A bloqué
admin-member-blocked-hint = Ce membre ne peut pas se connecter à une appli bloquée tant qu’il ne la débloque pas sur sa page Applis.
admin-member-note = Note
admin-member-note-about = Tous les admins la voient. Le membre la trouve en téléchargeant ses données.
admin-member-note-label = De qui il s’agit
admin-member-note-save = Enregistrer la note
admin-member-groups = Membre de
admin-member-groups-about = Les groupes déterminent quelles applis le membre peut utiliser, et avec quel rôle.
admin-member-groups-none = Créer le premier groupe
admin-member-groups-save = Enregistrer les groupes
admin-member-vouched = Adresses certifiées par les admins
admin-member-vouched-about = Une telle adresse est présentée aux applis comme vérifiée, et beaucoup lui ouvrent le compte qui la porte. Ne certifiez qu’en cas de certitude.
admin-member-address = Adresse e-mail
admin-member-vouch = Certifier
admin-member-withdraw = Révoquer
admin-member-withdraw-one = Révoquer { $address }
admin-member-recovery = Accès perdu ?
admin-member-recovery-about = Un lien de récupération permet de définir un nouveau mot de passe, une fois, sous 24 heures. Le membre est informé de sa création.
admin-member-recovery-make = Créer un lien de récupération
admin-member-recovery-made = Lien de récupération pour { $name }
admin-member-recovery-hand-over = Remettez-le vous-même. Il ne sera plus affiché.
admin-member-role = Rôle
admin-member-role-about = Un admin a les mêmes pouvoirs que vous.
admin-member-promote = Nommer admin…
admin-member-promote-question = Nommer { $name } admin ? Ce membre pourra modifier toutes les applis et tous les membres, et vous retirer votre propre rôle.
admin-member-promote-yes = Oui, nommer admin
admin-member-demote = Retirer le rôle d’admin…
admin-member-demote-question = Retirer le rôle d’admin à { $name } ? Les invitations et les liens de récupération créés par ce membre cesseront de fonctionner.
admin-member-demote-yes = Oui, retirer le rôle
admin-member-suspension = Suspension
admin-member-suspension-about = Déconnecte le membre du hub et l’empêche d’y revenir. Il peut rester connecté à des applis.
admin-member-suspend = Suspendre
admin-member-restore = Rétablir
admin-member-deletion = Suppression
admin-member-deletion-about = Efface le compte et ses profils. Personne d’autre ne pourra jamais prendre leurs noms.
admin-member-delete = Supprimer le membre…
admin-member-delete-question = Supprimer { $name } ? C’est irréversible.
admin-member-delete-confirm = Saisissez le nom d’utilisateur pour confirmer
done-member-deleted = Le membre a été supprimé.
done-vouched = L’adresse est confirmée pour ce membre.
done-taken-over = L’adresse est confirmée pour ce membre. Un autre compte la détenait jusqu’ici et en a été informé.

## Admin: invites

admin-invites = Invitations
admin-invites-lead = Des liens qui permettent à chacun de créer son compte.
admin-invites-link = Un lien
admin-invites-link-about = Pour une personne ou pour toute une classe. Ce que vous écrivez ici reste associé à chaque membre inscrit par ce lien, pour que vous sachiez qui est qui.
admin-invites-note = À quoi il sert
admin-invites-note-hint = Les personnes qui s’en servent trouvent ce texte dans le téléchargement de leurs données.
admin-invites-name = Nom, si c’est pour une seule personne
admin-invites-email = E-mail, si c’est pour une seule personne
admin-invites-vouch = Je certifie que cet e-mail est le sien
admin-invites-vouch-meaning = Les applis le tiendront pour confirmé, quelle que soit la personne qui utilise le lien : ne le remettez qu’à celle-ci.
admin-invites-uses = Nombre d’inscriptions possibles
admin-invites-days = Jours avant expiration
admin-invites-app = Après l’inscription, continuer vers
admin-invites-no-app = La liste des applis
admin-invites-groups = Groupes à rejoindre
admin-invites-make = Créer un lien
admin-invites-list = Une liste d’adresses
admin-invites-list-mail = Chaque adresse reçoit sa propre invitation par e-mail. Vous verrez d’abord la liste.
admin-invites-list-no-mail = Le hub n’envoie pas d’e-mails : vous obtenez un lien par adresse, à remettre vous-même. Vous verrez d’abord la liste.
admin-invites-paste = Collez des adresses
admin-invites-file = Ou choisissez un fichier : CSV, xlsx, ods, vCard ou LDIF
admin-invites-preview = Aperçu
admin-invites-made = Voici le lien
admin-invites-made-each = Voici les liens
admin-invites-shown-once = Copiez ceci maintenant. Le hub ne pourra plus l’afficher.
admin-invites-qr = Le lien sous forme de code QR
admin-invites-mailed = { $count ->
        [one] { $count } invitation est en route par e-mail.
       *[other] { $count } invitations sont en route par e-mail.
    }
admin-invites-open = Invitations en cours
admin-invites-open-none = Aucune invitation en cours. Créez-en une ci-dessus.
admin-invites-no-note = Une invitation sans note
admin-invites-left = Encore { $left } sur { $uses }, jusqu’au { $until }
admin-invites-leads-to = Mène à { $app }
admin-invites-vouches = Certifie { $address }
admin-invites-renew = Remplacer le lien
admin-invites-renew-one = Remplacer le lien de { $what }
admin-invites-revoke = Révoquer
admin-invites-used = Invitations utilisées
admin-invites-used-none = Personne ne s’est encore inscrit sur invitation.
admin-invites-used-all = Tout voir
admin-invites-used-by = Utilisée par { $member }
admin-preview-title = { $count ->
        [one] { $count } adresse trouvée
       *[other] { $count } adresses trouvées
    }
admin-preview-lead = Personne n’est encore invité. Décochez les personnes à ne pas inviter.
admin-preview-is-member = déjà membre
admin-preview-is-invited = déjà invité
admin-preview-vouch = Je certifie que chaque e-mail appartient à la personne qui reçoit son lien
admin-preview-invite = Inviter la sélection

## Admin: groups

admin-groups = Groupes
admin-groups-lead = Un groupe détermine qui peut utiliser une appli, et avec quel rôle.
admin-groups-new = Nom du nouveau groupe
admin-groups-make = Créer le groupe
admin-groups-choose-name = Choisir le nom transmis aux applis
admin-groups-for-apps-hint = Jusqu’à 64 lettres (a à z), chiffres et signes parmi - _ . +. Si vous laissez vide, « Auteurs Wiki » devient auteurs-wiki. Il ne sera plus modifiable.
admin-groups-none = Pas encore de groupe. Créez-en un ci-dessus.
admin-groups-members = { $count ->
        [one] { $count } membre
       *[other] { $count } membres
    }
admin-groups-apps = { $count ->
        [one] { $count } appli
       *[other] { $count } applis
    }
admin-group-for-apps = Nom transmis aux applis
admin-group-apps = Applis qui l’utilisent
admin-group-no-apps = Aucune pour l’instant. Cochez le groupe dans les réglages d’une appli.
admin-group-empty = Ce groupe est encore vide. Ajoutez des membres ici, ou par une invitation.
admin-group-take-out = Retirer
admin-group-take-out-one = Retirer { $name }
admin-group-picker = Ajouter des membres
admin-group-everyone = Tous les membres sont dans ce groupe.
admin-group-no-match = Personne ne correspond hors de ce groupe.
admin-group-more = Voici les { $count } premiers. Lancez une recherche pour en trouver d’autres.
admin-group-add = Ajouter la sélection
admin-group-renaming = Nom
admin-group-renaming-about = Les pages d’administration affichent ce nom. Celui que reçoivent les applis ne change pas.
admin-group-display-name = Nom affiché
admin-group-rename = Renommer
admin-group-deletion = Suppression
admin-group-deletion-about = Ses membres gardent leur compte et perdent ce que le groupe leur donnait.
admin-group-delete = Supprimer le groupe…
admin-group-delete-question = Supprimer { $name } ? C’est irréversible.
done-group-made = Le groupe a été créé. Les applis reçoivent son nom en minuscules et le comparent lettre à lettre : donnez-leur celui ci-dessous.

## Admin: apps

admin-apps = Applis
admin-apps-lead = Les logiciels auxquels les membres se connectent avec ce hub, par OpenID Connect (OIDC).
admin-apps-none = Pas encore d’appli. Ajoutez-en une ci-dessous.
admin-apps-everyone = Pour tout le monde
admin-apps-only = Seulement pour :
admin-apps-new = Ajouter une appli
admin-apps-new-about = Pour un logiciel de la liste, son adresse suffit. La page suivante indique quoi y coller.
admin-apps-add = Ajouter l’appli
admin-apps-strays = Requêtes d’applis inconnues
admin-apps-strays-about = Une appli configurée avec un mauvais ID apparaît ici.
admin-app-program = Logiciel
admin-app-other-program = Un autre logiciel
admin-app-home = Adresse
admin-app-home-hint = Là où les membres l’ouvrent, par exemple https://wiki.example.org
admin-app-name = Nom
admin-app-name-hint = Les membres le voient. Laissez vide pour reprendre celui du logiciel. Vous pourrez le changer plus tard.
admin-app-description = Description
admin-app-moves-uris = Si l’adresse change, adapter aussi les URI de l’appli
admin-app-moves-uris-meaning = Ceux qui commencent par l’ancienne adresse commenceront par la nouvelle.
admin-app-redirect-uris = URI de redirection
admin-app-redirect-uris-hint = Un par ligne, par exemple https://wiki.example.org/oidc/callback. Le manuel de l’appli parle peut-être de « callback URL ».
admin-app-other-ways = Pour une appli sans connexion, ou sur un appareil
admin-app-gate = Placer un portail devant cette adresse
admin-app-gate-hint = Par exemple https://files.example.org. Son proxy (nginx, Caddy ou Traefik) consulte alors le hub à chaque requête. Aucune URI de redirection n’est nécessaire.
admin-app-device = Flux d’appareil
admin-app-device-meaning = Pour une ligne de commande ou un téléviseur, qui affiche un code à saisir ici. Aucune URI de redirection n’est nécessaire.
admin-gate = À coller dans le proxy
admin-gate-about = Choisissez le proxy placé devant l’appli. Rechargez-le, puis ouvrez l’appli.
admin-app-groups = Seulement pour ces groupes ; si aucun n’est coché, pour tout le monde
admin-app-email = Adresses e-mail qu’elle reçoit
admin-app-email-confirmed = Seulement les adresses confirmées
admin-app-email-any = Aussi celles que les membres ont simplement saisies
admin-app-email-hint = Beaucoup d’applis ouvrent à un membre le compte qui porte son adresse. Une adresse est confirmée par e-mail, ou par un admin qui la certifie.
admin-app-protocol = Déconnexion et jetons
admin-app-logout-uris = URI de redirection après déconnexion
admin-app-logout-uris-hint = Un par ligne. Laissez vide si l’appli n’en a pas.
admin-app-backchannel = URI de déconnexion back-channel, le cas échéant
admin-app-algorithm = Les jetons d’identité sont signés avec
admin-app-full-id-token = Mettre aussi les claims dans le jeton d’identité
admin-app-full-id-token-meaning = Pour une appli qui n’appelle jamais l’endpoint userinfo.
admin-app-public = Publique
admin-app-public-meaning = Elle tourne dans un navigateur ou sur un téléphone : elle n’a donc pas de secret et doit utiliser PKCE.
admin-app-more = Rôles et autres options
admin-app-needs = Ce qu’elle exige
admin-app-needs-hint = Un membre ne peut pas décocher ces informations, et celles qui manquent lui sont demandées. Choisir un logiciel ajoute ce qu’il exige.
admin-app-roles = Rôles, un par ligne
admin-app-roles-hint = Chacun s’écrit GROUP:CLAIM=VALUE. Avec staff:roles=admin, la valeur admin est envoyée dans le claim roles pour les membres de staff. Un membre ne peut pas masquer un rôle.
admin-app-single-claims = Claims contenant un seul rôle, et non une liste
admin-app-single-claims-hint = Un tel claim contient le premier rôle qui s’applique.
admin-app-one-persona = Un seul profil par membre
admin-app-one-persona-meaning = Un membre garde le premier profil qu’il utilise ici : personne ne peut être deux utilisateurs.
admin-app-mfa = Deux facteurs
admin-app-mfa-meaning = Les membres doivent se connecter avec une clé d’accès ou un code d’une appli d’authentification.
admin-app-chosen-id = ID personnalisé
admin-app-chosen-id-hint = Pour une appli dont l’ID est imposé. Le changer invalide les jetons de l’appli.
admin-app-chosen-secret = Secret personnalisé
admin-app-chosen-secret-hint = Laissez vide, sauf si l’appli en a déjà un. Il prend effet immédiatement.
admin-app-settings = Réglages
admin-app-settings-about = Une modification s’applique dès la requête suivante, y compris aux jetons déjà émis.
admin-app-readmission = Un autre profil pour un membre
admin-app-readmission-about = Pour un membre qui a supprimé le profil qu’il utilisait ici. L’appli verra un nouvel utilisateur.
admin-app-readmit = Permettre un nouveau choix
admin-app-secret = Secret
admin-app-secret-about = L’ancien reste valable un jour, le temps de le changer dans l’appli.
admin-app-secret-revoke = Invalider l’ancien tout de suite
admin-app-secret-revoke-meaning = À faire s’il a été divulgué.
admin-app-secret-new = Créer un nouveau secret
admin-app-removal = Retrait
admin-app-removal-about = Invalide les jetons de l’appli. Les membres qui l’utilisent avec un OpenID privé y perdent leur compte définitivement.
admin-app-remove = Retirer l’appli…
admin-app-remove-question = Retirer { $name } ? C’est irréversible.
admin-app-remove-confirm = Saisissez son nom pour confirmer
admin-app-remove-yes = Retirer définitivement
admin-setup = À coller dans l’appli
admin-setup-about-preset = Suivez les étapes dans l’ordre, puis connectez-vous à l’appli.
admin-setup-about-generic = La plupart des applis n’ont besoin que de l’URL de découverte, de l’ID et du secret.
admin-setup-secret-now = Copiez le secret maintenant. Il ne pourra plus être affiché.
admin-setup-public = Elle n’a pas de secret et doit utiliser PKCE avec S256.
admin-setup-secret-gone = Le hub ne peut pas réafficher un secret. S’il est perdu, créez-en un nouveau ci-dessous.
admin-setup-secret-placeholder = Remplacez { $placeholder } par le secret de l’appli. Le hub ne peut pas réafficher un secret. S’il est perdu, créez-en un nouveau ci-dessous.
admin-setup-step = Étape { $number }
admin-setup-tested = Ces étapes sont testées avec { $program } { $version }. { $link }
admin-setup-untested = Ces étapes n’ont pas été testées avec { $program }. { $link }
admin-setup-own-manual = Son manuel
admin-setup-endpoints = Tous les endpoints
admin-report = Connexions et refus
admin-report-about = Aucun membre n’est nommé. N’importe qui peut envoyer une requête au nom d’une appli : n’enregistrez une adresse que si vous savez que c’est la sienne.
admin-report-success = La dernière connexion réussie date du { $when }.
admin-report-no-success = Aucune connexion n’a encore réussi.
admin-report-no-refusals = Aucun refus ces 30 derniers jours.
admin-report-open = Ouvrir { $name } pour essayer
admin-report-registered = Enregistré
admin-report-times = { $count ->
        [one] Une fois, le { $when }
       *[other] { $count } fois, la dernière le { $when }
    }
admin-claims = Aperçu des claims
admin-claims-about = Ce que l’appli recevrait pour vos propres profils, avec les scopes openid profile email groups et les cases que vous avez cochées.
admin-claims-as = En tant que { $persona }
admin-claims-denied = Ce profil recevrait ce message : { $reason }
done-readmitted = Le membre peut de nouveau choisir un profil pour cette appli.

## Admin: name and logo

admin-look = Nom et logo
admin-look-lead = Mettez le hub aux couleurs de votre communauté.
admin-look-identity = Apparence
admin-look-identity-about = Le nom et le logo figurent en tête de chaque page, et le nom en tête de chaque e-mail.
admin-look-name = Nom
admin-look-accent = Couleur des boutons et des liens
admin-look-indigo = Indigo
admin-look-blue = Bleu
admin-look-teal = Bleu canard
admin-look-green = Vert
admin-look-orange = Orange
admin-look-pink = Rose
admin-look-purple = Pourpre
admin-look-grey = Gris
admin-look-words = Accueil et aide
admin-look-words-about = Quiconque ouvre le hub peut lire ces textes.
admin-look-welcome = Texte de bienvenue
admin-look-welcome-hint = Il s’affiche sur la page d’accueil.
admin-look-contact = Comment joindre un admin
admin-look-contact-hint = Une adresse e-mail, une adresse web ou quelques mots. Cela s’affiche en bas de chaque page.
admin-look-logins = Page de connexion
admin-look-logins-about = Les membres peuvent aussi se connecter avec un compte externe qu’ils ont lié. Décochez ce que les vôtres n’utilisent pas. Cela masque seulement un bouton ; pour interdire ces connexions, voyez Partenaires, sous Avancé.
admin-look-logins-shown = Connexions externes à afficher
admin-look-any-openid = Un champ pour n’importe quel OpenID

## Admin: log

admin-log = Journal
admin-log-lead = Les arrivées, les départs et les modifications faites par les admins. Il est conservé un an.
admin-log-empty = Il ne s’est encore rien passé.
admin-log-command = Ligne de commande

## Admin: outside logins

admin-issuers = Connexions externes
admin-issuers-lead = Des fournisseurs OpenID Connect, comme celui d’une université, que les membres peuvent lier et utiliser pour se connecter.
admin-issuers-none = Pas encore de connexion externe. Ajoutez-en une ci-dessous.
admin-issuers-new = Ajouter une connexion externe
admin-issuers-new-about = Pour en modifier une, réenregistrez-la sous le même nom.
admin-issuers-is-partner = Partenaire
admin-issuers-redirect-uri = URI de redirection : { $uri }
admin-issuers-name = Nom court
admin-issuers-name-hint = Enregistrez le hub chez le fournisseur avec l’URI de redirection { $uri }, en remplaçant NAME par ce nom en minuscules.
admin-issuers-url = URL de l’émetteur (issuer)
admin-issuers-client-id = ID client
admin-issuers-secret = Secret client
admin-issuers-partner = Un partenaire
admin-issuers-partner-meaning = Tous ses utilisateurs peuvent s’inscrire sans invitation.
admin-issuers-dialect = Si le fournisseur en demande plus
admin-issuers-scopes = Scopes
admin-issuers-scopes-hint = Si ce champ est vide, le hub demande profile et email quand le fournisseur les propose.
admin-issuers-auth-method = Mode d’envoi du secret
admin-issuers-response-mode = Mode de réponse
admin-issuers-as-it-says = Selon le fournisseur

## Admin: partners

admin-partners = Partenaires
admin-partners-lead = Des fournisseurs OpenID 2.0, comme Steam, dont les utilisateurs peuvent s’inscrire sans invitation.
admin-partners-host = Hôte, par exemple steamcommunity.com
admin-partner-group = Groupe que rejoignent ses utilisateurs
admin-partners-add = Ajouter le partenaire
admin-partners-none = Pas encore de partenaire. Ajoutez-en un ci-dessus.
admin-partners-others = Autres fournisseurs
admin-partners-others-about = En cas de limitation, un membre qui ne peut se connecter que par un autre fournisseur aura besoin d’un lien de récupération.
admin-partners-limited = Seuls les partenaires sont utilisables.
admin-partners-unlimited = Les membres peuvent lier un compte de n’importe quel fournisseur et se connecter avec lui.
admin-partners-limit = Limiter aux partenaires
admin-partners-allow-any = Autoriser tout fournisseur

## Admin: blocked sites

admin-blocked = Sites bloqués
admin-blocked-lead = Le hub ne connecte personne à ces hôtes, ni à leurs sous-domaines.
admin-blocked-host = Hôte ou adresse d’un site
admin-blocked-block = Bloquer
admin-blocked-unblock = Débloquer
admin-blocked-none = Aucun site n’est bloqué. Indiquez-en un ci-dessus.

## Admin: reserved names

admin-handles = Noms réservés
admin-handles-lead = Certaines applis accordent des droits d’après le seul nom. Seul un admin peut prendre ou attribuer un nom de profil réservé.
admin-handles-reserving = Réserver un nom
admin-handles-reserving-about = Réservez les noms des comptes qui existent déjà dans vos applis.
admin-handles-to-reserve = Nom à réserver
admin-handles-reserve = Réserver
admin-handles-giving = Attribuer un nom
admin-handles-giving-about = Le membre reçoit un nouveau profil, vide, portant ce nom.
admin-handles-to-give = Nom à attribuer
admin-handles-give = Attribuer
admin-handles-now = Actuellement réservés
admin-handles-release = Libérer
admin-handles-none = Aucun nom n’est réservé. Ajoutez-en un ci-dessus.
done-kept = Le nom est réservé. Un membre l’a déjà, et le garde.

## Playground: its two pages. "Site" is the playground itself, and "provider" is who signs one in to it.

playground-title = Bac à sable
playground-lead = Un vrai site qui montre ses rouages. Connectez-vous-y et voyez chaque message qu’il échange avec le fournisseur.
playground-site-openid2 = Bac à sable (OpenID 2.0)
playground-site-connect = Bac à sable (Connect)
playground-realm-about = Cette adresse appartient au bac à sable du hub, un site où l’on peut voir OpenID à l’œuvre.
playground-realm-open = Ouvrir le bac à sable
playground-modes = Protocole
playground-mode-openid2 = Mode OpenID 2.0
playground-mode-connect = Mode Connect
playground-as = Se connecter en tant que
playground-as-sample = Robin, un profil de démo
playground-as-sample-about = Ses valeurs sont fictives. Vos propres profils ne sont pas touchés.
playground-as-own = Un de mes profils
playground-as-own-about = Une vraie connexion par ce hub, avec les valeurs que vous autorisez.
playground-as-visitor = Pas besoin de compte. Vous vous connectez en tant que Robin, un profil de démo qui ne fonctionne qu’ici, et rien n’est enregistré.
playground-latest = Vos derniers essais
playground-latest-run = { $protocol }, chez { $provider }
playground-visitors = Visiteurs
playground-visitors-about = Quand le bac à sable est ouvert, les personnes sans compte peuvent l’utiliser avec le profil de démo. Elles n’atteignent aucun membre ni aucun autre site, et rien de ce qu’elles font n’est conservé. Seuls les admins voient ce réglage.
playground-visitors-on = Ouvert
playground-visitors-off = Fermé
playground-visitors-open = Ouvrir aux visiteurs
playground-visitors-close = Fermer aux visiteurs
done-playground-opened = Le bac à sable est maintenant ouvert aux visiteurs.
done-playground-closed = Le bac à sable est maintenant fermé aux visiteurs.

## Playground: the examples

playground-examples = Lancer un exemple
playground-example-sreg = Une première connexion
playground-example-sreg-about = Demande un pseudo et un e-mail par Simple Registration.
playground-example-fetch = Lire des attributs
playground-example-fetch-about = Attribute Exchange, avec plusieurs valeurs pour un attribut.
playground-example-store = Stocker un attribut
playground-example-store-about = Le site propose une valeur, et vous décidez de la garder ou non.
playground-example-stateless = Sans association
playground-example-stateless-about = Le site demande au fournisseur de vérifier la signature.
playground-example-immediate = Sans page
playground-example-immediate-about = Le mode immédiat ne réussit qu’avec un de vos profils qui autorise toujours le bac à sable.
playground-example-pape = Avec reconnexion
playground-example-pape-about = PAPE demande une nouvelle connexion, et la réponse indique quand elle a eu lieu.

## Playground: the forms for a request

playground-compose = Ou composer une requête
playground-identifier = Identifiant
playground-identifier-hint = L’adresse d’un fournisseur, ou l’OpenID d’une personne. Le profil de démo est à l’adresse { $sample }.
playground-identifier-hint-visitor = Sans compte, vous n’avez accès qu’au fournisseur de démo, { $sample }.
playground-mode = Mode
playground-setup = Interactif (setup) : le fournisseur peut afficher des pages
playground-immediate = Immédiat : aucune page
playground-association = Association
playground-association-key = Une clé pour { $algorithm }
playground-association-none = Aucune : sans état
playground-sreg = Simple Registration
playground-ax = Attribute Exchange
playground-not-asked = Non demandé
playground-optional = Facultatif
playground-required = Obligatoire
playground-direction = Sens
playground-fetch = Lire chez le fournisseur
playground-store = Stocker chez le fournisseur
playground-type-uri = URI de type
playground-count = Nombre
playground-value-to-store = Valeur à stocker
playground-ax-row = { $label } { $number }
playground-pape = Politique de connexion (PAPE)
playground-max-age = Ancienneté maximale de la connexion, en secondes
playground-policy-phishing = Résistante à l’hameçonnage
playground-policy-multi = Multifacteur
playground-policy-physical = Avec un facteur physique
playground-send = Envoyer la requête
playground-connect-title = Se connecter par OpenID Connect et comparer les protocoles
playground-scopes = Scopes à demander
playground-scope-profile = Noms, photo, site web, date de naissance, etc.
playground-scope-email = Une adresse e-mail
playground-scope-address = Une adresse postale
playground-scope-phone = Un numéro de téléphone
playground-scope-groups = Les groupes dont vous faites partie
playground-scope-linked = Les comptes liés
playground-scope-offline = L’accès en votre absence
playground-connect-send = Se connecter par Connect

## Playground: the consent page of the sample provider

playground-sample-title = Consentement de démo
playground-sample-heading = Se connecter à « { $site } » en tant que Robin ?
playground-sample-about = Ceci est la page de consentement d’un fournisseur de démo. Robin est un profil fictif, qui ne peut se connecter nulle part ailleurs.
playground-sample-gets = Ce que le site reçoit
playground-sample-saves = Ce que le site voudrait enregistrer
playground-sample-cannot-keep = Impossible de garder « { $attribute } ». { $reason }
playground-sample-allow = Autoriser une fois
playground-sample-too-long = Une requête pour le profil de démo doit tenir en { $max } octets. Raccourcissez ses valeurs.

## Playground: the result of a run, which is one sign-in

playground-run-title = Un essai dans le bac à sable
playground-run-openid2 = Une connexion par OpenID 2.0
playground-run-connect = Une connexion par Connect
playground-run-lead = Cet essai n’a ouvert aucune session et n’a rien lié.
playground-run-lead-sample = Robin est un profil de démo. Les messages et les contrôles sont réels, mais ne quittent jamais ce hub.
playground-run-again = Modifier et relancer
playground-verified = Vérifié : { $identifier }
playground-rejected = Non accepté. La cause, en anglais : { $reason }
playground-stopped = Aucune requête n’a été envoyée. La cause, en anglais : { $cause }
playground-cancelled = La connexion a été refusée chez le fournisseur : le site n’a rien appris sur vous.
playground-setup-needed = Le fournisseur ne peut pas répondre sans afficher de page. Un site referait alors sa demande, hors mode immédiat.
playground-no-answer = Le fournisseur n’a pas répondu.
playground-passed = réussi
playground-failed = échoué
playground-not-reached = non atteint
playground-attributes = Attributs
playground-attribute = Attribut
playground-custom-attribute = Attribut personnalisé
playground-colour = Couleur préférée
playground-asked = Demande
playground-answer = Réponse
playground-asked-sreg-required = SReg, obligatoire
playground-asked-sreg-optional = SReg, facultatif
playground-asked-fetch-required = AX fetch, obligatoire
playground-asked-fetch-optional = AX fetch, facultatif
playground-asked-store = AX store
playground-released = transmis
playground-withheld = non transmis
playground-kept = gardé
playground-not-kept = non gardé
playground-attributes-withheld = Un site ne peut pas distinguer une valeur que vous n’avez pas transmise d’une valeur que vous n’avez pas.
playground-attributes-kept = Un site apprend que quelque chose a été gardé, mais pas quelles valeurs.
playground-attributes-kept-sample = Un site apprend que quelque chose a été gardé, mais pas quelles valeurs. Le profil de démo les oublie après cet essai.
playground-attributes-not-kept = Une valeur n’est gardée que si vous la cochez sur la page de consentement.
playground-compare = Comparer les protocoles
playground-compare-ticked = Ce que vous avez coché
playground-compare-claims = Claims Connect
playground-compare-nothing = Vous n’avez rien transmis : le site n’a reçu que le nom sous lequel il vous connaît, sub.
playground-not-carried = Non pris en charge

## Playground: the diagram

playground-diagram = Message par message
playground-diagram-hint = Ouvrez une étape pour voir ce qui a été envoyé.
playground-party-browser = Navigateur
playground-party-site = Site
playground-party-provider = Fournisseur
playground-step = { $number }. { $title }
playground-step-identifier = Identifiant
playground-step-identifier-about = Vous dites au site qui vous êtes, ou seulement qui est votre fournisseur.
playground-step-normalization = Normalisation
playground-step-normalization-about = Le site ramène votre saisie à une forme unique, pour que chaque personne ait un seul identifiant.
playground-step-discovery = Découverte
playground-step-discovery-about = Le site consulte l’identifiant pour savoir quel fournisseur peut parler en son nom.
playground-step-association = Association
playground-step-association-about = Le site et le fournisseur conviennent d’une clé par Diffie-Hellman, pour que le site puisse vérifier lui-même les signatures.
playground-step-request = Requête
playground-step-request-about = Le site envoie votre navigateur chez le fournisseur avec sa question.
playground-step-authorize-about = Le site envoie votre navigateur chez le fournisseur avec sa question, et garde trois valeurs aléatoires pour vérifier la réponse.
playground-step-consent = Consentement
playground-step-consent-about = Le fournisseur demande s’il doit vous connecter, et quels attributs transmettre. Il peut sauter cette page si vous autorisez toujours le site. Le site n’en voit rien, à part la réponse.
playground-step-response = Réponse
playground-step-response-about = Le fournisseur renvoie votre navigateur avec sa réponse. Elle passe entre vos mains : c’est pourquoi elle est signée.
playground-step-code-about = Le fournisseur renvoie votre navigateur avec un code. Aucun attribut ne passe par le navigateur.
playground-step-tokens = Jetons
playground-step-tokens-about = Le site présente le code directement au fournisseur, prouve qu’il a fait la requête et obtient des jetons.
playground-step-id-token = Jeton d’identité
playground-step-id-token-about = Le jeton d’identité (ID token) est du JSON signé. Le site le vérifie avec les clés que publie le fournisseur.
playground-step-userinfo = Userinfo
playground-step-userinfo-about = Le site présente le jeton d’accès et obtient les valeurs actuelles des attributs que vous avez transmis.
playground-step-verification = Vérification
playground-step-verification-about = Le site fait quatre contrôles avant de croire quoi que ce soit.
playground-step-checks-about = Le site contrôle la réponse, le fournisseur contrôle le code, et le site contrôle les jetons.
playground-consent-given = Vous avez autorisé la connexion, et le site n’a reçu aucun attribut.
playground-consent-released = Vous avez autorisé la connexion et transmis : { $names }.
playground-consent-refused = La connexion a été refusée.
playground-consent-remembered = La requête ne permettait aucune page : le fournisseur s’est fondé sur ce que vous aviez déjà autorisé.
playground-consent-needed = La requête ne permettait aucune page, et le fournisseur n’avait aucun consentement antérieur sur lequel se fonder.
playground-fact-typed = Saisie
playground-fact-normal = Forme normale
playground-fact-endpoint = Endpoint
playground-fact-version = Version
playground-fact-claimed = Identifiant revendiqué
playground-fact-issuer = Fournisseur (émetteur)
playground-no-claimed-id = Il n’y a pas encore d’identifiant revendiqué. Vous en choisirez un chez le fournisseur.
playground-no-association = Aucune n’a été demandée : le site fera vérifier la signature par le fournisseur.
playground-json-tokens = La réponse du fournisseur
playground-json-claims = Ses claims
playground-json-header = Son en-tête
playground-json-keys = Les clés du fournisseur
playground-json-userinfo = Les claims qui vous concernent
playground-signed = signé
playground-raw = Brut

## Playground: the labels of the diagram's arrows, which have room for about 20 letters

playground-arrow-typed = votre saisie
playground-arrow-normal = forme normale
playground-arrow-found = XRDS ou liens
playground-arrow-not-found = rien d’utile
playground-arrow-stateless = sans état
playground-arrow-key = clé partagée
playground-arrow-no-key = pas de clé
playground-arrow-redirect = redirection
playground-arrow-form = formulaire
playground-arrow-consent-page = page de consentement
playground-arrow-no-page = pas de page
playground-arrow-allowed = accord
playground-arrow-released = { $count ->
        [one] accord : { $count } attribut
       *[other] accord : { $count } attributs
    }
playground-arrow-refused = refus
playground-arrow-no-verdict = pas de verdict
playground-arrow-redeem = code, vérificateur
playground-arrow-tokens = jetons
playground-arrow-keys = clés publiques
playground-arrow-claims = claims
playground-arrow-checks = { $count ->
        [one] { $count } contrôle
       *[other] { $count } contrôles
    }

## Playground: tampering

playground-cheat = Essayez de tricher
playground-cheat-openid2 = La réponse est passée par votre navigateur : vous auriez pu la modifier ou la garder pour plus tard. Voyez quel contrôle le remarquerait.
playground-cheat-connect = Modifiez un message comme le ferait un attaquant en chemin, ou utilisez le code une seconde fois. Voyez quel contrôle le remarquerait.
playground-cheat-stateless = Cet essai est sans état, et un fournisseur ne confirme une réponse qu’une fois. Ici, même un simple rejeu échoue donc à la signature.
playground-cheat-copy = Chaque tentative porte sur une copie de l’essai et ne change aucun vrai jeton.
playground-cheat-field = Champ
playground-cheat-value = Nouvelle valeur
playground-cheat-change = Modifier un champ
playground-cheat-replay = Rejouer
playground-replayed = Rejoué tel quel
playground-changed = Avec { $field } changé en « { $value } »

## Playground: the checks. Each has a name, and says what holds if it passes.

playground-check-message = Message
playground-check-message-about = La réponse se lit bien comme une réponse OpenID.
playground-check-return-url = URL de retour
playground-check-return-url-about = La réponse a été faite pour ce site et cette requête.
playground-check-discovery = Découverte
playground-check-discovery-about = L’identifiant désigne ce fournisseur.
playground-check-signature = Signature
playground-check-signature-about = La réponse vient du fournisseur, et personne ne l’a modifiée.
playground-check-nonce = Nonce
playground-check-nonce-about = La réponse est récente et n’a jamais servi.
playground-check-state = State
playground-check-state-about = Le site constate que la réponse correspond à sa propre requête.
playground-check-response-issuer = Fournisseur
playground-check-response-issuer-about = Le site constate que la réponse vient du fournisseur interrogé.
playground-check-code = Code
playground-check-code-about = Le code a été émis par le fournisseur et n’a jamais servi.
playground-check-redirect-uri = URI de redirection
playground-check-redirect-uri-about = Le fournisseur a envoyé le code à cette adresse précise.
playground-check-pkce = Vérificateur PKCE
playground-check-pkce-about = Celui qui présente le code est celui qui a fait la requête.
playground-check-token-signature = Signature
playground-check-token-signature-about = Le jeton d’identité vient du fournisseur, et personne ne l’a modifié.
playground-check-token-issuer = Émetteur
playground-check-token-issuer-about = Le jeton d’identité désigne le fournisseur interrogé.
playground-check-audience = Audience
playground-check-audience-about = Le jeton d’identité a été créé pour ce site.
playground-check-expiry = Expiration
playground-check-expiry-about = Le jeton d’identité n’a pas expiré.
playground-check-token-nonce = Nonce
playground-check-token-nonce-about = Le jeton d’identité a été créé pour cette requête.
playground-check-access-token = Jeton d’accès
playground-check-access-token-about = Le jeton d’accès est celui que désigne le jeton d’identité.
playground-check-subject = Sujet
playground-check-subject-about = Userinfo concerne la même personne que le jeton d’identité.

## Playground: the meaning of each field of an OpenID 2.0 message. A key ends with the field's name.

playground-field-alias = Associe cet alias à une extension.
playground-field-extension = Un champ d’une autre extension.
playground-field-ns = Indique que le message est en OpenID 2.0.
playground-field-mode = Le type de ce message.
playground-field-claimed-id = L’identifiant sous lequel le site vous connaît. identifier_select vous laisse le choix.
playground-field-identity = Le nom sous lequel le fournisseur vous connaît. Il diffère en cas de délégation.
playground-field-realm = Le site auquel on vous demande de faire confiance.
playground-field-return-to = Où va la réponse. Son jeton lie la réponse à cette seule requête.
playground-field-op-endpoint = Le fournisseur dont le message dit provenir.
playground-field-response-nonce = L’heure et une partie unique, pour que la réponse ne serve qu’une fois.
playground-field-assoc-handle = Désigne la clé qui signe la réponse.
playground-field-invalidate-handle = Une clé que le fournisseur ne connaît plus.
playground-field-signed = Les champs couverts par la signature, dans l’ordre.
playground-field-sig = La signature : un HMAC des champs signés.
playground-field-assoc-type = L’algorithme de signature.
playground-field-session-type = Comment la clé est masquée en chemin.
playground-field-dh-consumer-public = La part du site dans l’échange Diffie-Hellman.
playground-field-dh-server-public = La part du fournisseur dans l’échange Diffie-Hellman.
playground-field-enc-mac-key = La clé partagée, masquée par le secret Diffie-Hellman.
playground-field-mac-key = La clé partagée, protégée par https seulement.
playground-field-expires-in = La durée de validité de la clé, en secondes.
playground-field-is-valid = Indique si le fournisseur reconnaît la signature. Il ne répond true qu’une fois.
playground-field-user-setup-url = La façon dont OpenID 1.1 indique qu’une page est nécessaire.
playground-field-error = Ce qui n’a pas marché.
playground-field-contact = Où se renseigner sur l’erreur.
playground-field-other = Ce champ n’est pas défini par OpenID.
playground-sreg-field-required = Les champs de profil que le site dit exiger. Vous pouvez quand même ne pas les transmettre.
playground-sreg-field-optional = Les champs de profil que le site utiliserait.
playground-sreg-field-policy-url = Où le site explique l’usage qu’il en fait.
playground-sreg-field-other = Ce champ n’est pas défini par Simple Registration.
playground-field-value = { $attribute } : une valeur de cet attribut.
playground-ax-field-type = { $attribute } : l’attribut que cet alias représente.
playground-ax-field-count = { $attribute } : le nombre de valeurs demandées, ou qui suivent.
playground-ax-field-mode = Indique si les attributs sont lus ou stockés, ou le résultat de l’opération.
playground-ax-field-required = Les alias des attributs que le site dit exiger.
playground-ax-field-if-available = Les alias des attributs que le site utiliserait.
playground-ax-field-update-url = Où envoyer les modifications.
playground-ax-field-error = Pourquoi rien n’a été stocké.
playground-ax-field-other = Ce champ n’est pas défini par Attribute Exchange.
playground-pape-field-max-auth-age = L’ancienneté maximale de votre dernière connexion, en secondes.
playground-pape-field-preferred-auth-policies = Les types de connexion que le site souhaite.
playground-pape-field-auth-policies = Les types de connexion qui ont eu lieu.
playground-pape-field-auth-time = La date de votre dernière connexion.
playground-pape-field-other = Un niveau de garantie.

## Playground: the meaning of each parameter and claim of Connect. A key ends with its name.

playground-claim-released = Tiré de ce que vous avez transmis : { $attributes }.
playground-claim-response-type = Demande un code, que le site échange ensuite contre des jetons.
playground-claim-client-id = Le nom sous lequel le fournisseur connaît le site.
playground-claim-redirect-uri = Où va la réponse. Le fournisseur n’accepte qu’une adresse enregistrée pour le site.
playground-claim-scope = Les ensembles d’attributs que le site demande, ou a obtenus.
playground-claim-prompt = Fait afficher la page de consentement du fournisseur, même si vous avez déjà autorisé le site.
playground-claim-state = Une valeur aléatoire qui lie la réponse à cette seule requête.
playground-claim-nonce = Une valeur aléatoire qui lie le jeton d’identité à cette seule requête.
playground-claim-code-challenge = L’empreinte d’un secret que le site garde jusqu’à l’échange du code (PKCE).
playground-claim-code-challenge-method = Comment le défi a été tiré du secret.
playground-claim-code = Représente votre consentement. Il s’échange une seule fois, dans la minute.
playground-claim-iss = Le fournisseur dont le message dit provenir.
playground-claim-error = Ce qui n’a pas marché.
playground-claim-grant-type = Ce que le site remet contre les jetons.
playground-claim-code-verifier = Le secret derrière le défi. Quelqu’un qui aurait volé le code ne l’a pas.
playground-claim-access-token = Permet au site de lire userinfo. Il est tronqué ici.
playground-claim-refresh-token = Permet d’obtenir de nouveaux jetons en votre absence. Il est tronqué ici.
playground-claim-token-type = Bearer signifie que quiconque détient le jeton d’accès peut l’utiliser.
playground-claim-expires-in = La durée de validité du jeton d’accès, en secondes.
playground-claim-id-token = La déclaration signée du fournisseur, qui dit qui s’est connecté. L’étape suivante la décortique.
playground-claim-alg = L’algorithme de signature.
playground-claim-kid = Désigne la clé qui a signé le jeton.
playground-claim-typ = Le type de ce jeton.
playground-claim-keys = Les clés publiques du fournisseur, avec lesquelles chacun peut vérifier ses signatures.
playground-claim-sub = Le nom sous lequel le site vous connaît. Il reste le même quand vos attributs changent.
playground-claim-aud = Le site pour lequel le jeton a été créé.
playground-claim-iat = La date de création du jeton, en secondes depuis 1970.
playground-claim-exp = La date d’expiration du jeton, en secondes depuis 1970.
playground-claim-at-hash = La moitié de l’empreinte du jeton d’accès, qui lie les deux jetons.
playground-claim-amr = Votre moyen de connexion, par exemple pwd pour un mot de passe.
playground-claim-email-verified = Indique si le fournisseur a vérifié que cela vous appartient.
playground-claim-updated-at = La date de la dernière modification du profil, en secondes depuis 1970.
playground-claim-other = Un champ que le bac à sable ne connaît pas.

## The names of a persona's details, and of their categories

attribute-nickname = Pseudo
attribute-fullname = Nom complet
attribute-firstname = Prénom
attribute-middlename = Deuxième prénom
attribute-lastname = Nom de famille
attribute-email = E-mail
attribute-phone = Téléphone
attribute-website = Site web
attribute-picture = URL de la photo
attribute-address = Numéro et rue
attribute-address2 = Complément d’adresse
attribute-city = Ville
attribute-region = État ou région
attribute-postcode = Code postal
attribute-country = Pays
attribute-dob = Date de naissance
attribute-gender = Genre
attribute-timezone = Fuseau horaire
attribute-language = Langue
attribute-handle = Nom du profil
attribute-groups = Groupes
attribute-linked = Compte lié
attribute-openid2-id = Votre ancien OpenID ici
attribute-offline-access = Accès hors ligne
attribute-category-name = Nom
attribute-category-contact = Contact
attribute-category-address = Adresse postale
attribute-category-about = À propos

## Values of details. The editor also reads these words when they are typed.

value-male = Homme
value-female = Femme
value-month = { $month ->
        [1] janvier
        [2] février
        [3] mars
        [4] avril
        [5] mai
        [6] juin
        [7] juillet
        [8] août
        [9] septembre
        [10] octobre
        [11] novembre
       *[12] décembre
    }
value-date = { $day } { $month } { $year }
value-date-no-day = { $month } { $year }
value-date-no-year = { $day } { $month }

## Why a request was refused

reason-signup-not-open = Ce hub n’est pas ouvert aux inscriptions.
reason-name-taken = Le nom d’utilisateur { $name } est déjà pris.
reason-no-such-account = Aucun compte ne s’appelle « { $typed } ».
reason-account-suspended = Ce compte est suspendu. Contactez un admin.
reason-session-over = Cette session est déjà fermée.
reason-pending-mfa-over = Cette connexion a expiré. Recommencez.
reason-admins-only = Seul un admin peut faire cela.
reason-last-way-in = C’est votre dernier moyen de connexion : il est donc conservé. Ajoutez-en d’abord un autre.
reason-not-confirmed-by-name = Saisissez { $name } pour confirmer.
reason-last-admin-leaving = Vous êtes le dernier admin du hub, qui a d’autres membres. Il faut d’abord un autre admin.
reason-last-admin = { $name } est le dernier admin. Nommez d’abord quelqu’un d’autre admin.
reason-recovery-of-suspended = Le compte { $name } est suspendu. Rétablissez-le d’abord.
reason-password-length = Utilisez un mot de passe de { $min } à { $max } caractères.
reason-password-line-break = Un mot de passe ne peut pas contenir de saut de ligne.
reason-password-too-common = Ce mot de passe est trop courant : c’est l’un des premiers qu’on essaierait.
reason-unknown-passkey = Ce hub ne connaît pas cette clé d’accès. Elle a peut-être été retirée.
reason-too-many-passkeys = Un compte peut avoir au plus { $max } clés d’accès.
reason-passkey-in-use = Cette clé d’accès est déjà utilisée.
reason-no-such-passkey = Vous n’avez pas cette clé d’accès.
reason-passkey-name = Donnez à la clé d’accès un nom de 1 à { $max } caractères.
reason-passkey-refused = La réponse de la clé d’accès n’a pas été acceptée ({ $cause }). Réessayez.
reason-passkeys-need-host-name = Les clés d’accès exigent un nom d’hôte, or l’adresse de ce hub, { $url }, est une adresse IP (HUB_URL).
reason-passkeys-need-https = Les clés d’accès exigent https, or l’adresse de ce hub est { $url } (HUB_URL).
reason-totp-already-on = Une appli d’authentification est déjà configurée.
reason-no-totp-to-confirm = Aucune appli d’authentification n’attend de confirmation. La page Compte indique s’il y en a une d’activée, et permet de créer de nouveaux codes de récupération.
reason-wrong-code = Ce code est incorrect ou a déjà servi. Attendez le suivant, et vérifiez l’horloge de votre appareil.
reason-totp-off = Le compte n’a pas d’appli d’authentification.
reason-totp-key-lost = Le hub a perdu la clé de votre appli d’authentification. Connectez-vous avec un code de récupération, puis désactivez l’appli et configurez-la de nouveau. S’il ne vous reste aucun code, demandez à un admin.
reason-link-of-another-account = Ce lien est destiné à un autre compte que { $name }. Si c’est le vôtre, connectez-vous-y et rouvrez le lien.
reason-not-your-address = Ce n’est pas l’une de vos adresses confirmées.
reason-too-many-addresses = Un compte peut avoir au plus { $max } adresses confirmées. Révoquez-en d’abord une.
reason-look-alike-address = Un autre compte a confirmé une adresse que certaines applis ne distinguent pas de { $address }. Contactez un admin.
reason-no-mail = Ce hub n’envoie pas d’e-mails. Contactez un admin.
reason-address-not-confirmed = { $address } n’est pas confirmée pour { $member }.
reason-no-address-to-confirm = Saisissez l’adresse à confirmer.
reason-personal-invite-has-one-use = Une invitation avec un nom ou une adresse est personnelle : elle ne sert qu’une fois.
reason-no-address-to-vouch-for = Indiquez l’adresse que vous certifiez.
reason-invite-list-length = Indiquez de 1 à { $max } adresses.
reason-listed-address = { $typed } : { $problem }
reason-invite-app-has-no-address = Une invitation ne peut pas mener à { $app }, car cette appli n’a pas d’adresse.
reason-invite-lacks-group = L’appli { $app } est réservée à ces groupes : { $groups }. Ajoutez l’un d’eux à l’invitation.
reason-pick-members = Cochez de 1 à { $max } membres.
reason-no-such-invite = Cette invitation n’existe pas.
reason-invite-uses = Une invitation peut servir de 1 à { $max } fois.
reason-invite-days = Une invitation dure de 1 à { $max } jours.
reason-signup-closed = Ce hub n’accepte pas de nouveaux membres, même sur invitation (HUB_SIGNUP vaut closed).
reason-invite-over = Cette invitation est épuisée, a expiré ou a été révoquée. Demandez-en une nouvelle à un admin.
reason-no-such-persona = Aucun profil ne s’appelle « { $handle } ».
reason-not-your-persona = Vous n’avez pas de profil de ce nom.
reason-last-persona = Un compte garde au moins un profil. Créez-en d’abord un autre.
reason-persona-changed-elsewhere = Ce profil a été modifié ailleurs depuis que vous l’avez ouvert. Enregistrez de nouveau pour remplacer cette modification par ce qui figure ici.
reason-too-many-personas = Un compte peut avoir au plus { $max } profils.
reason-too-many-handles = Un compte peut prendre au plus { $max } noms de profil, profils supprimés compris.
reason-handle-taken = Le nom de profil { $handle } est déjà pris.
reason-handle-too-alike = Le nom { $handle } est pris : il ne diffère d’un autre que par des traits d’union, des points ou des tirets bas, que les applis confondent.
reason-handle-reserved = Le nom de profil { $handle } est réservé. Choisissez-en un autre, ou demandez-le à un admin.
reason-no-persona-chosen = Choisissez un de vos profils.
reason-too-many-sites = Un compte peut avoir au plus { $max } sites. Oubliez-en quelques-uns dans « Qui sait quoi », puis réessayez.
reason-too-many-private-identifiers = Un compte peut avoir au plus { $max } OpenID privés. Supprimer un profil libère les siens.
reason-not-your-site = Ce site ne fait pas partie des vôtres. Il a peut-être été oublié.
reason-not-your-identifier = Le site a demandé un OpenID qui n’est pas le vôtre.
reason-sign-in-over = Cette demande de connexion a déjà reçu une réponse ou a expiré. Retournez sur le site pour recommencer.
reason-no-room-for-value = { $attribute } : ce profil a { $max } valeurs, soit le maximum. Modifiez-le pour en retirer d’abord une.
reason-no-such-app = Aucune appli n’a pour nom ou ID « { $typed } ».
reason-too-many-apps = Un hub peut avoir au plus { $max } applis.
reason-app-name-taken = Une appli s’appelle déjà { $name }.
reason-bad-client-id = L’ID « { $id } » ne convient pas. Utilisez de 1 à { $max } lettres (A à Z, a à z), chiffres et signes parmi . _ -
reason-client-id-taken = L’ID { $id } est déjà utilisé par l’appli { $app }.
reason-client-id-of-playground = L’ID { $id } est déjà utilisé par le bac à sable du hub.
reason-bad-app-address = L’adresse de l’appli, « { $typed } », est inutilisable. { $problem }
reason-unknown-need = Une appli ne peut pas exiger « { $typed } ». Elle peut exiger : { $known }.
reason-too-many-roles = Une appli peut avoir au plus { $max } rôles.
reason-single-claim-without-role = Aucun rôle n’utilise le claim « { $claim } » : il ne peut donc pas être un claim à un seul rôle.
reason-comma-in-gate-role = Le rôle « { $role } » contient une virgule, qu’une application derrière le portail lirait comme deux rôles. Indiquez chaque rôle séparément.
reason-groups-claim-used-twice = Le claim groups ne peut pas contenir à la fois les rôles et les groupes du membre. Donnez un autre claim aux rôles, ou faites que l’appli n’exige pas les groupes.
reason-secret-for-public-app = Une appli publique n’a pas de secret. Si elle en envoie un, il est ignoré.
reason-public-app-has-no-secret = Une appli publique n’a pas de secret.
reason-no-such-preset = Aucun préréglage ne s’appelle « { $typed } ». Voici ceux qui existent : { $known }.
reason-preset-needs-address = Le préréglage pour { $program } exige l’adresse de l’appli, par exemple https://app.example.org.
reason-preset-address-has-query = Indiquez l’adresse de la page d’accueil de l’appli, sans ? ni #.
reason-bad-upstream = Le serveur amont « { $typed } » n’est pas une URL simple, comme { $example }.
reason-bad-origin = L’adresse « { $typed } » ne peut pas être utilisée. { $problem }
reason-no-gate = Le hub n’a pas de portail pour cette appli à cette adresse. Prévenez son admin.
reason-gate-sign-in-over = Cette connexion a expiré, ou a commencé dans un autre navigateur. Rouvrez l’adresse de l’appli, en autorisant les cookies.
reason-gate-headers-too-large = Votre nom, votre adresse et vos groupes sont ensemble trop longs pour cette appli. Retirez-lui vos groupes dans « Qui sait quoi », ou demandez à un admin de lui donner des rôles à la place.
reason-not-a-user-code = Un code a huit lettres, sans voyelle ni chiffre, comme BCDF-GHJK.
reason-unknown-user-code = Aucun appareil n’attend avec ce code. Vérifiez chaque lettre, ou recommencez sur l’appareil : un code dure dix minutes.
reason-bad-address-pattern = Un modèle est une adresse e-mail avec {"{random}"}, {"{site}"} ou les deux avant le @, une fois chacun. Jusqu’à { $max } lettres, chiffres et + - _ . = peuvent les accompagner.
reason-pattern-for-recovery = Une adresse de récupération doit être une seule adresse, pas un modèle.
reason-too-many-site-addresses = Un compte peut avoir au plus { $max } adresses créées pour des sites.
reason-bad-host = « { $typed } » n’est pas un nom d’hôte. Indiquez-en un complet, par exemple login.example.org.
reason-not-blocked = { $host } n’est pas bloqué.
reason-not-a-partner = { $host } n’est pas un partenaire.
reason-bad-welcome-text = Le texte de bienvenue peut compter au plus { $max } caractères, sans caractère de contrôle.
reason-bad-group-name = Un nom de groupe compte de 1 à { $max } lettres (a à z), chiffres et signes parmi - _ . +, sans espace.
reason-group-name-taken = Un groupe s’appelle déjà { $name }.
reason-too-many-groups = Un hub peut avoir au plus { $max } groupes.
reason-no-such-group = Aucun groupe ne s’appelle « { $typed } ». Un admin doit d’abord le créer.
reason-too-many-reserved-handles = Un hub peut avoir au plus { $max } noms de profil réservés.
reason-handle-not-reserved = Le nom de profil { $handle } n’est pas dans la liste.
reason-database-not-empty = La base de données { $database } contient des comptes, or un import exige une base qui n’en a aucun. Rien n’a été modifié.
reason-bad-scopes = Indiquez les scopes sous forme de mots ASCII sans guillemets, en { $max } octets au plus.
reason-bad-issuer-url = L’émetteur doit être une URL https sans paramètres, autre que celle de ce hub.
reason-bad-issuer-credentials = Indiquez l’ID client et l’éventuel secret, chacun sur une seule ligne.
reason-issuer-listed = Cet émetteur est déjà dans la liste, sous le nom { $name }.
reason-no-such-issuer = Aucun émetteur ne s’appelle « { $name } ».
reason-upstream-request-unknown = Cette réponse concerne une connexion terminée, ou commencée dans un autre navigateur. Recommencez.
reason-linker-logged-out = La session du compte qui a lancé cette opération est fermée. Rien n’a été lié.
reason-upstream-request-answered = Cette demande de connexion a déjà reçu sa réponse.
reason-upstream-response-expired = La réponse du fournisseur a expiré. Recommencez.
reason-other-protocol = La réponse n’utilise pas le même protocole que la requête.
reason-unlinked-while-logged-in = { $name } n’est lié à aucun compte, et votre session est ouverte en tant que { $account }. Liez-le dans Compte, ou déconnectez-vous d’abord.
reason-identity-unknown = Aucun compte ici n’est lié à { $name }. Connectez-vous autrement, puis liez-le dans Compte.
reason-own-open-id = Cet OpenID est fourni par ce hub lui-même : il ne peut donc pas servir à s’y connecter.
reason-partners-only = Ce hub n’accepte que les OpenID de ses fournisseurs partenaires, en https, et { $endpoint } n’en fait pas partie.
reason-identity-of-suspended = { $identity } appartenait à un compte qui est suspendu. Contactez un admin.
reason-too-many-identities-ever = Un compte peut lier au plus { $max } comptes externes, comptes déliés compris.
reason-too-many-identities = Un compte peut avoir au plus { $max } comptes liés.
reason-identity-of-another = { $identity } est lié à un autre compte ici.
reason-not-your-identity = Ce compte n’est pas lié au vôtre.
reason-nothing-to-copy = Cochez au moins une valeur à copier.
reason-run-has-no-answer = Cet essai n’a pas de réponse à vérifier.
reason-run-answered = Cet essai a déjà reçu sa réponse. Vous la trouverez dans le bac à sable.
reason-no-such-run = Cet essai est introuvable. Le bac à sable garde vos { $max } derniers essais pendant un jour.
reason-bad-max-auth-age = L’ancienneté de la connexion doit être un nombre entier de secondes.
reason-not-an-attribute = « { $typed } » n’est pas un attribut. { $problem }
reason-not-carried-by-ax = Attribute Exchange ne prend pas en charge { $key }.
reason-no-value-to-store = Indiquez une valeur à stocker pour { $typed }.
reason-bad-count = Indiquez un nombre supérieur à zéro, ou le mot unlimited.
reason-bad-handle = Utilisez de 2 à 32 lettres (a à z), chiffres, traits d’union, points et tirets bas, sans espace. Ni point ni tiret bas au début ou à la fin.
reason-no-login-name-yet = Saisissez d’abord un nom d’utilisateur. Utilisez de 2 à 32 lettres (a à z), chiffres, traits d’union, points et tirets bas, sans espace. Ni point ni tiret bas au début ou à la fin.
reason-bad-issuer-name = Il faut un nom court pour l’émetteur. Utilisez de 2 à 32 lettres (a à z), chiffres, traits d’union, points et tirets bas, sans espace. Ni point ni tiret bas au début ou à la fin.
reason-setup-link-over = Ce lien a déjà servi ou a expiré. Si le hub n’a pas encore d’admin, redémarrez-le pour en obtenir un nouveau.
reason-confirmation-link-over = Ce lien a déjà servi ou a expiré. La page Compte permet d’en recevoir un nouveau.
reason-recovery-link-over = Ce lien a déjà servi ou a expiré. Demandez-en un nouveau.
reason-address-held-by-another = Un autre compte détient cette adresse. Si vous la lui retirez, ce membre pourrait prendre la place de ce compte dans vos applis. Ne cochez la case ci-dessous qu’en cas de certitude.
reason-invite-takes-address = Un membre détient cette adresse. La personne qui utilisera cette invitation la lui prendrait, et pourrait prendre sa place dans vos applis. Ne cochez la case ci-dessous qu’en cas de certitude.
reason-unknown-action = Ce formulaire n’indique aucune action connue.
reason-unknown-passkey-purpose = L’usage doit être get, add ou join.
reason-url-changed = HUB_URL vaut { $new }, mais les membres de ce hub sont connus sous { $old }. Une autre URL change tous les identifiants : les sites prendraient chaque membre pour un inconnu, et les clés d’accès créées sous un autre nom d’hôte cesseraient de fonctionner. Définissez HUB_URL={ $old } ou, pour déménager quand même, lancez serve une fois avec HUB_MOVED_FROM={ $old }
reason-secret-not-ascii = Le secret doit être une seule ligne de caractères ASCII. La commande « openssl rand -hex 32 » en crée un bon.
reason-secret-length = Le secret compte { $length } caractères, et doit en compter de { $min } à { $max }. La commande « openssl rand -hex 32 » en crée un bon.
reason-secret-predictable = Le secret est trop facile à deviner, car il se répète ou forme une suite. La commande « openssl rand -hex 32 » en crée un bon.
reason-role-form = Le rôle « { $typed } » n’est pas de la forme GROUP:CLAIM=VALUE, comme staff:roles=admin.
reason-role-claim = Le rôle « { $typed } » exige un claim de 1 à { $max } lettres, chiffres et signes parmi _ - . : /.
reason-role-names-protocol-claim = Le rôle « { $typed } » utilise { $claim }, qui est un claim du protocole. Utilisez un claim dédié, comme roles.
reason-role-names-persona-claim = Le rôle « { $typed } » utilise { $claim }, qui est un claim de profil. Utilisez un claim dédié, comme roles.
reason-role-value = Le rôle « { $typed } » exige une valeur de 1 à { $max } caractères sur une seule ligne.
reason-one-persona-only = Cette appli n’accepte qu’un profil par membre. Utilisez le profil et l’OpenID que vous y avez utilisés en premier.
reason-need-unmet = Cette appli exige une information que vous ne lui avez pas donnée : { $need }.
reason-not-allowed = Vous n’avez pas autorisé ce site.
reason-site-blocked = Les admins du hub ont bloqué ce site.
reason-too-many-blocked = Un hub peut bloquer au plus { $max } hôtes. Un hôte couvre tous les noms en dessous de lui.
reason-not-in-group = Cette appli est réservée à certains groupes, et votre compte n’est dans aucun d’eux. Contactez un admin.
reason-weak-login = Cette appli exige une connexion à deux facteurs. Ajoutez une clé d’accès ou une appli d’authentification dans Compte, puis connectez-vous avec elle.
reason-pinned-persona-deleted = Cette appli n’accepte qu’un profil par membre, et vous avez supprimé celui que vous y utilisiez. Demandez à un admin de vous y redonner accès.
reason-offer-speaks-for-the-hub = Un site ne peut définir ni ce qui est vérifié, ni un groupe.
reason-offer-empty = La valeur est vide.
reason-detail-problem = { $attribute } : { $problem }
reason-needed-address-held = Cette appli exige une adresse e-mail, et { $address } ne peut pas être envoyée, car un autre compte l’a confirmée.
reason-needed-address-given = Cette appli exige une adresse e-mail, et { $address } ne peut pas être envoyée, car un autre compte l’utilise déjà dans cette appli.
reason-needed-address-unconfirmed = Cette appli exige une adresse e-mail, et { $address } ne peut pas être envoyée, car elle n’est pas confirmée.
reason-needed-address-over-limit = Cette appli exige une adresse e-mail, et { $address } ne peut pas être envoyée, car cette appli a reçu de vous trop d’adresses non confirmées.
reason-redirect-uri-count = Une appli a de { $min } à { $max } URI de redirection.
reason-logout-uri-count = Une appli a de { $min } à { $max } URI de déconnexion.
reason-bad-redirect-uri = L’URI de redirection « { $typed } » est inutilisable. { $problem }
reason-bad-logout-uri = L’URI de déconnexion « { $typed } » est inutilisable. { $problem }
reason-bad-backchannel-uri = L’URI de déconnexion back-channel « { $typed } » est inutilisable. { $problem }
reason-name-length = Le nom doit compter de { $min } à { $max } caractères, sans caractère de contrôle.
reason-description-length = La description doit compter de { $min } à { $max } caractères, sans caractère de contrôle.
reason-note-length = La note doit compter de { $min } à { $max } caractères, sans caractère de contrôle.
reason-line-length = Ce texte doit compter de { $min } à { $max } caractères, sans caractère de contrôle.
reason-technical = L’opération a échoué. La cause, en anglais : { $text }

## Notes beside an email address that a site is not sent

withheld-held = Non envoyée, car un autre compte l’a confirmée.
withheld-given = Non envoyée, car un autre compte l’utilise déjà dans cette appli.
withheld-unconfirmed = Non envoyée, car elle n’est pas confirmée.
withheld-over-limit = Non envoyée, car cette appli a reçu de vous trop d’adresses non confirmées.

## What is wrong with a typed value

value-error-line-break = Ce texte doit tenir sur une ligne : OpenID ne peut pas transmettre de saut de ligne.
value-error-control-character = Ce texte contient un caractère de contrôle. Saisissez-le de nouveau.
value-error-too-long = Ce texte dépasse { $max } caractères.
value-error-not-an-email-address = Ce n’est pas une adresse e-mail. Saisissez-en une, par exemple name@example.org.
value-error-not-a-phone-number = Ce n’est pas un numéro de téléphone. Saisissez-en un, par exemple +33 1 99 00 12 34.
value-error-not-a-web-address = Ce n’est pas une adresse web. Saisissez-en une, par exemple https://example.org/me.
value-error-ambiguous-date = Cela peut être le { $day_first } ou le { $month_first }. Écrivez le mois en lettres.
value-error-short-year = Écrivez l’année sur quatre chiffres, comme dans 10 décembre 1985.
value-error-no-such-day = Ce jour n’existe pas dans le calendrier.
value-error-future-date = Cette date est dans le futur.
value-error-unknown-country = Le hub ne connaît pas ce pays. Saisissez son nom complet ou son code à deux lettres, par exemple FR.
value-error-unknown-language = Le hub ne connaît pas cette langue. Saisissez son code, par exemple fr ou pt-BR.
value-error-unknown-time-zone = Le hub ne connaît aucun fuseau horaire de ce nom. Saisissez la région et la ville principale de votre fuseau, par exemple Europe/Paris.
value-error-zone-needs-place = Un décalage ou une abréviation ne suffit pas, car l’heure d’été n’en découle pas. Saisissez une ville, par exemple Europe/Paris.
value-error-unknown-key = Utilisez un URI de type de { $max } octets au plus, comme https://example.org/schema/team, ou l’un de ces noms : { $known }.
value-error-persona-too-large = Un profil contient au plus { $kib } Kio de valeurs.
value-error-takes-one-value = « { $attribute } » n’accepte qu’une valeur.
value-error-too-many-values = Une information accepte au plus { $max } valeurs.
value-error-given-by-the-hub = Le hub certifie lui-même cette information : elle ne peut pas être saisie.
value-error-speaks-for-the-hub = Un site prendrait ce type pour un groupe ou une vérification que le hub certifie : il ne peut pas être saisi. Effacez ses valeurs.
value-error-repeated-key = Ce profil a déjà « { $attribute } ». Mettez toutes ses valeurs au même endroit.
value-error-too-many-custom-attributes = Un profil peut avoir au plus { $max } attributs personnalisés.
value-error-not-a-date = Saisissez une date comme 1985-12-10 ou 10 décembre 1985, ou une année seule.

## What is wrong with a URI of an app. Each follows a sentence that names the URI.

uri-error-not-a-url = Ce n’est pas une URL complète, comme https://app.example.org/callback.
uri-error-browser-scheme = Son schéma est de ceux qu’un navigateur exécute ou ouvre lui-même. Utilisez https, ou le schéma propre à l’appli.
uri-error-bad-characters = Il faut au plus 1 000 caractères ASCII, sans espace ni barre oblique inverse.
uri-error-fragment-or-user = Il ne peut y avoir ni fragment ni utilisateur.
uri-error-wildcard = Il ne peut pas y avoir de joker : la correspondance est exacte.
uri-error-no-slashes = Il faut :// après le schéma.
uri-error-public-app-needs-https = Il faut utiliser https, sauf en loopback, car l’appli n’a pas de secret.
uri-error-needs-https = Il faut utiliser https, sauf en loopback ou sur un réseau privé.
uri-error-mistyped-https = Le https:// du début semble mal saisi.
uri-error-no-scheme = Il faut commencer par https://, ou par le schéma propre à une appli, comme org.example.app:/callback.
uri-error-not-on-the-web = Il faut commencer par https:// ou http://.
uri-error-user = Il ne peut pas y avoir d’utilisateur.
uri-error-address-too-long = Sa longueur dépasse 500 caractères.
uri-error-shell-characters = Il ne peut y avoir ni guillemet, ni apostrophe, ni barre oblique inverse, ni $, ni *.
uri-error-not-an-address = Ce n’est pas une URL, comme https://wiki.example.org.
uri-error-not-an-origin = Elle ne doit avoir qu’un schéma, un hôte et éventuellement un port, comme https://files.example.org.
uri-error-hubs-own-host = Il lui faut un autre nom d’hôte que celui du hub, sinon l’appli recevrait les cookies de connexion des membres.

## What is wrong with a file

file-error-picture-too-large = L’image dépasse 20 Mio.
file-error-not-a-picture = Ce fichier n’est pas une image PNG, JPEG, GIF, WebP, BMP ou TIFF.
file-error-empty = Le fichier est vide.
file-error-other-format = Ce fichier est au format { $format }, que le hub n’accepte pas. Exportez-le en PNG, ou faites-en une capture d’écran.
file-error-phone-format = Cette image est au format { $format }, que le hub ne lit pas. Exportez-la en JPEG depuis votre appli photo, ou faites-en une capture d’écran.
file-error-damaged-picture = Cette image est endommagée ou tronquée.
file-error-unsupported-picture = Le hub ne peut pas lire ce type d’image { $format }. Exportez-la en PNG, ou faites-en une capture d’écran.
file-error-too-many-pixels = L’image a trop de pixels. Un JPEG d’appareil photo ou un PNG peut en avoir { $max } millions, un JPEG progressif ou un autre format moins. Réduisez-la à 8 millions.
file-error-too-large = Le fichier dépasse 10 Mio.
file-error-not-a-vcard = Ce fichier n’est pas une vCard : il n’a pas de ligne BEGIN:VCARD.
file-error-too-many-properties = La vCard a plus de { $max } propriétés.
file-error-vcard-cut-off = La vCard est tronquée : elle n’a pas de ligne END:VCARD.
file-error-unreadable-list = La liste est illisible : { $error }.
file-error-unclosed-quote = Le guillemet (") de la ligne { $line } de la liste n’est pas fermé. Fermez-le ou retirez-le.
file-error-too-many-addresses = La liste contient plus de { $max } adresses. Scindez-la.
file-error-list-too-large = La liste dépasse 1 Mio.
file-error-spreadsheet-too-large = Le tableur est trop gros : au plus 8 Mio décompressés, 30 feuilles et 1 Mio de texte. Copiez-collez la colonne des adresses.
file-error-unreadable-spreadsheet = Ce fichier est endommagé, ou n’est pas un tableur xlsx ou ods. Enregistrez-le en CSV, ou copiez-collez les cellules.
file-error-old-spreadsheet = C’est un ancien fichier .xls, ou un fichier protégé. Enregistrez-le en xlsx ou en CSV, sans mot de passe.
file-error-not-text = Ce fichier n’est pas du texte en UTF-8, UTF-16 ou Windows-1252. Enregistrez-le en CSV UTF-8.
file-error-pasted-and-uploaded = Collez une liste ou choisissez un fichier, mais pas les deux.
file-error-export-empty = Le fichier est vide. Rien n’a été importé.
file-error-export-in-utf16 = Le fichier a été réenregistré en UTF-16 ; il doit être en UTF-8, comme à l’origine. Rien n’a été importé.
file-error-export-compressed = Le fichier est compressé ; décompressez-le d’abord. Rien n’a été importé.
file-error-not-an-export = Le fichier n’est pas un export d’openid-hub. Rien n’a été importé.
file-error-export-from-newer-version = Le fichier vient d’une version plus récente d’openid-hub, et c’est elle qui doit l’importer. Rien n’a été importé.
file-error-export-cut-off = Le fichier est tronqué après la ligne { $line }. Rien n’a été importé.
file-error-export-checksum = Le fichier est endommagé : sa somme de contrôle ne correspond pas. Rien n’a été importé.
file-error-export-unreadable = Le fichier est illisible : { $cause }. Rien n’a été importé.
file-error-export-damaged = Le fichier est endommagé ou tronqué à la ligne { $line }. Rien n’a été importé.
file-error-no-addresses = La liste ne contient aucune adresse e-mail.

## Warnings and notes

warning-site-knows-another-persona = Ce site vous connaît déjà en tant que { $others }. Il pourrait deviner que { $handle } est la même personne.
warning-private-unless-unticked = Ce site connaît { $handle } par un OpenID privé. Si « Utiliser un OpenID privé » n’est pas coché, il recevra l’OpenID public.
warning-public-from-now-on = Ce site connaît { $handle } par un OpenID privé. Si vous autorisez ceci, il recevra l’OpenID public, maintenant et par la suite.
warning-group-in-use = Ces applis utilisent le groupe { $group } : { $apps }. Sans lui, ses membres perdent l’accès et les rôles qu’il y donne, et un nouveau groupe du même nom les obtiendrait.
warning-several-cards = Le fichier contient plusieurs fiches. Voici la première.
warning-postal-address-left-out = Un profil n’a qu’une adresse postale ; celle-ci a été ignorée : { $address }
warning-fax-left-out = Le numéro de fax { $number } a été ignoré.
warning-doubtful-folds = Ces lignes de la vCard commencent par une espace qui ne fait peut-être pas partie du texte. Vérifiez les espaces : { $lines }
warning-country-from-format = Le hub ne connaît pas le pays « { $typed } » et a repris { $code } du format de l’adresse. Vérifiez-le.
warning-broken-vcard-lines = Ces lignes de la vCard sont illisibles et ont été ignorées : { $lines }
warning-vcard-charset-guessed = Le fichier n’est pas en UTF-8 et n’indique aucun encodage connu qui convienne. Il a été lu en Windows-1252 : vérifiez les lettres accentuées.
warning-value-left-out = Valeur ignorée : « { $value } ». { $problem }
warning-photo-left-out = La photo a été ignorée. { $reason }
warning-row-without-address = Une ligne sans adresse a été ignorée : { $row }
warning-several-address-columns = Cette ligne a des adresses dans plusieurs colonnes ; vérifiez qu’elles sont toutes voulues : { $row }
warning-list-charset-guessed = Le fichier n’est pas en UTF-8 et a été lu en Windows-1252. Vérifiez les adresses accentuées.
warning-listed-twice = { $address } figure deux fois, et reçoit une seule invitation.
warning-not-an-address = Ceci n’est pas une adresse e-mail et a été ignoré : { $typed }
warning-doubtful-address = Ceci n’est peut-être pas voulu tel quel, et a été ignoré. Si c’est le cas, mettez l’adresse seule sur sa propre ligne : { $typed }
warning-sheet-passed-over = Seule la première feuille visible contenant des adresses est lue ; celle-ci a été ignorée : { $name }
warning-cut-at-separator = Ceci a été lu comme un nom et une adresse. Vérifiez que ce n’est pas une seule adresse mal tapée : { $typed }
warning-more-passed-over = D’autres éléments, non listés ici, ont été ignorés.
warning-similar-address = L’adresse créée ici pour { $handle } ressemble à une adresse de { $other }. Si vous l’envoyez, quiconque voit les deux peut faire le lien.
warning-pattern-unconfirmed = Cette appli n’accepte que des adresses confirmées, et le modèle { $pattern } ne l’est pas. Pour qu’elle ne reçoive pas la propre adresse de { $handle }, faites confirmer le modèle avant de continuer.
warning-shared-value = { $handle } a { $key ->
        [email] le même e-mail
        [fullname] le même nom complet
        [lastname] les mêmes prénom et nom
        [nickname] le même pseudo
        [phone] le même téléphone
        [website] le même site web
        [picture] la même photo
       *[linked] le même compte lié
    } que { $other }. Si vous envoyez cette information, qui voit les deux peut faire le rapprochement.
warning-same-value = { $key ->
        [email] Même e-mail
        [fullname] Même nom complet
        [lastname] Mêmes prénom et nom
        [nickname] Même pseudo
        [phone] Même téléphone
        [website] Même site web
        [picture] Même photo
       *[linked] Même compte lié
    } que { $other } : qui voit les deux peut faire le rapprochement.

## A member's activity. Where a line has no subject, the member did it.

event-recovery-address-set = { $address } définie comme adresse de récupération.
event-address-confirmed = Adresse { $address } confirmée.
event-recovery-address-removed = Adresse de récupération retirée.
event-address-withdrawn = Confirmation de { $address } révoquée.
event-address-taken-over = L’adresse { $address } a été confirmée pour un autre compte : elle n’est plus envoyée pour le vôtre. Si c’est votre adresse, confirmez-la de nouveau ou contactez un admin.
event-address-vouched = Un admin a certifié que { $address } est votre adresse.
event-address-withdrawn-by-admin = Un admin a révoqué la confirmation de { $address }.
event-password-set = Nouveau mot de passe défini.
event-password-removed = Mot de passe retiré.
event-passkey-added = Clé d’accès « { $name } » ajoutée.
event-passkey-renamed = Clé d’accès « { $old_name } » renommée en « { $name } ».
event-passkey-removed = Clé d’accès « { $name } » retirée.
event-totp-enabled = Appli d’authentification configurée.
event-totp-disabled = Appli d’authentification désactivée.
event-recovery-codes-renewed = Nouveaux codes de récupération créés.
event-recovery-code-used = Code de récupération utilisé.
event-session-ended = Une autre session a été fermée.
event-other-sessions-ended = Toutes les autres sessions ont été fermées.
event-identity-linked = Compte lié : { $identity }
event-identity-unlinked = Compte délié : { $identity }
event-group-left-with-identity = Sortie du groupe { $group }, qui dépendait de { $identity }
event-persona-created = Profil { $handle } créé.
event-persona-deleted = Profil { $handle } supprimé.
event-address-pattern-changed = Modèle d’adresses e-mail du profil { $handle } modifié.
event-readmitted = Un admin vous a permis de choisir de nouveau un profil pour l’appli { $app }.
event-suspended = Un admin a suspendu votre compte.
event-restored = Un admin a rétabli votre compte.
event-promoted = Vous avez reçu le rôle d’admin.
event-demoted = Vous n’êtes plus admin.
event-recovery-link-issued = Un admin a créé un lien de récupération pour votre compte.
event-recovery-link-used = Un lien de récupération a servi à définir un nouveau mot de passe.
event-second-factor-reset = Un admin a retiré votre appli d’authentification et vos codes de récupération.
event-signed-in-silently = Connexion automatique à { $site } en tant que { $handle }.
event-details-read = Informations actuelles de { $handle } transmises à { $site }.
event-update-sent = Mise à jour de { $handle } envoyée à { $site }.
event-site-refused-silently = Refus automatique de { $site }.
event-sign-in-cancelled = Annulation d’une connexion à { $site }
event-wrong-password = Un mot de passe incorrect a été essayé.
event-wrong-code = Un code incorrect a été essayé, après une première étape réussie.
event-site-forgotten = Site oublié : { $site }
event-logged-in-password = Connexion par mot de passe, depuis { $browser } à l’adresse { $address }.
event-logged-in-password-code = Connexion par mot de passe et code, depuis { $browser } à l’adresse { $address }.
event-logged-in-passkey = Connexion par clé d’accès, depuis { $browser } à l’adresse { $address }.
event-logged-in-linked = Connexion par compte lié, depuis { $browser } à l’adresse { $address }.
event-logged-in-linked-code = Connexion par compte lié et code, depuis { $browser } à l’adresse { $address }.
event-logged-in-recovery = Connexion par lien de récupération, depuis { $browser } à l’adresse { $address }.
event-logged-in-recovery-code = Connexion par lien de récupération et code, depuis { $browser } à l’adresse { $address }.
event-groups-changed = Un admin a modifié vos groupes, qui sont désormais : { $groups }.
event-groups-cleared = Un admin a retiré votre compte de tous ses groupes.
event-signed-in = Connexion à { $site } avec le choix « { $choice } ».
event-site-refused = Refus de { $site } avec le choix « { $choice } ».
event-trust-changed = { $site } réglé sur « { $choice } ».
event-choice-always = Toujours
event-choice-once = Demander à chaque fois
event-choice-never = Bloquer
event-allowed = Ce site vous connaît en tant que { $handle } et reçoit : { $details }.
event-allowed-nothing = Ce site vous connaît en tant que { $handle } et ne reçoit aucune information.
event-allowed-private = Ce site connaît { $handle } par un OpenID privé et reçoit : { $details }.
event-allowed-private-nothing = Ce site connaît { $handle } par un OpenID privé et ne reçoit aucune information.
event-too-many-sign-ins = D’autres connexions, trop nombreuses pour être détaillées.
event-too-many-refusals = D’autres refus, trop nombreux pour être détaillés.
event-too-many-choices = D’autres modifications de vos choix, trop nombreuses pour être détaillées.
event-too-many-changes = D’autres modifications de votre compte, trop nombreuses pour être détaillées.
event-too-many-recoveries = D’autres démarches de récupération de votre compte, trop nombreuses pour être détaillées.

## How and where a member logged in

method-password = Mot de passe
method-password-code = Mot de passe et code
method-passkey = Clé d’accès
method-linked = Compte lié
method-linked-code = Compte lié et code
method-recovery = Lien de récupération
method-recovery-code = Lien de récupération et code
browser-on-system = { $browser } sur { $system }
browser-unknown = Un navigateur
browser-at-address = { $browser } depuis { $address }
linked-account-at-issuer = { $subject } chez { $issuer }

## The admin's log. Where a line has no subject, an admin did it.

admin-event-member-suspended = Compte { $member } suspendu.
admin-event-member-restored = Compte { $member } rétabli.
admin-event-member-promoted = Rôle d’admin donné à { $member }.
admin-event-member-demoted = Rôle d’admin retiré à { $member }.
admin-event-member-deleted = Compte { $member } supprimé.
admin-event-recovery-link-issued = Lien de récupération créé pour { $member }.
admin-event-second-factor-reset = Second facteur de { $member } retiré.
admin-event-address-vouched = Adresse chez { $domain } certifiée pour { $member }.
admin-event-address-withdrawn = Confirmation d’une adresse chez { $domain } révoquée pour { $member }.
admin-event-handle-given = Nom de profil { $handle } attribué à { $member }.
admin-event-member-readmitted = Nouveau choix de profil pour { $app } accordé à { $member }.
admin-event-member-joined = { $member } a rejoint le hub.
admin-event-member-joined-by-invite = { $member } a rejoint le hub sur invitation.
admin-event-member-left = { $member } a supprimé son compte.
admin-event-member-noted = Note sur { $member } modifiée.
admin-event-group-renamed = Groupe { $group } renommé en { $name }.
admin-event-invite-renewed = Lien d’une invitation remplacé.
admin-event-invite-revoked = Invitation révoquée.
admin-event-group-created = Groupe { $group } créé.
admin-event-group-deleted = Groupe { $group } supprimé.
admin-event-app-registered = Appli { $app } enregistrée.
admin-event-app-secret-replaced = Nouveau secret donné à l’appli { $app }.
admin-event-app-removed = Appli { $app } retirée.
admin-event-site-blocked = Site { $host } bloqué.
admin-event-site-unblocked = Site { $host } débloqué.
admin-event-handle-reserved = Nom de profil { $handle } réservé.
admin-event-handle-released = Nom de profil { $handle } libéré.
admin-event-partner-removed = Partenaire { $host } retiré.
admin-event-limited-to-partners = Connexions externes limitées aux partenaires.
admin-event-opened-to-all-providers = Connexions externes autorisées pour tout fournisseur.
admin-event-issuer-removed = Émetteur { $name } retiré.
admin-event-branding-changed = Nom, logo ou texte de bienvenue du hub modifié.
admin-event-playground-opened = Bac à sable ouvert aux visiteurs.
admin-event-playground-closed = Bac à sable fermé aux visiteurs.
admin-event-keys-rotated = Clés de signature renouvelées.
admin-event-keys-revoked = Clés de signature remplacées, et anciennes clés révoquées.
admin-event-sealing-key-changed = Secrets enregistrés chiffrés avec une nouvelle clé.
admin-event-url-changed = Hub déplacé de { $old } vers { $new }
admin-event-account-created = Compte { $member } créé.
admin-event-admin-created = Compte { $member } créé, avec le rôle d’admin.
admin-event-invite-created = Invitation créée pour { $count ->
        [one] { $count } personne
       *[other] { $count } personnes
    }.
admin-event-list-invited = Invitation d’une liste de { $count ->
        [one] { $count } adresse
       *[other] { $count } adresses
    }.
admin-event-invite-groups = Les nouveaux membres rejoignent : { $groups }.
admin-event-invite-vouched = Adresse chez { $domain } certifiée.
admin-event-list-vouched = Chaque adresse a été certifiée.
admin-event-groups-changed = Groupes de { $member } remplacés par : { $groups }.
admin-event-groups-cleared = Compte { $member } retiré de tous les groupes.
admin-event-app-changed = Appli { $app } modifiée.
admin-event-app-renamed = Appli { $app } modifiée et renommée en { $name }.
admin-event-partner-listed = Partenaire { $host } ajouté.
admin-event-partner-listed-with-group = Partenaire { $host } ajouté ; ses utilisateurs rejoignent { $group }.
admin-event-issuer-listed = Émetteur { $url } ajouté sous le nom { $name }.
admin-event-partner-issuer-listed = Émetteur { $url } ajouté sous le nom { $name }, comme partenaire.

## Why an app was refused, on its admin's page: what happened, and what the admin can do. Words in `backticks` are commands.

cause-client-id = Une requête portait un ID client non enregistré.
cause-client-id-mend = Collez de nouveau l’ID client dans l’appli. Les majuscules comptent.
cause-redirect-uri = L’appli a envoyé un URI de redirection non enregistré.
cause-redirect-uri-mend = Si c’est bien l’adresse de l’appli, ajoutez-la aux URI de redirection. Sinon, corrigez l’URL publique dans les réglages de l’appli. Chaque caractère compte, même une barre oblique finale.
cause-scope = L’appli a demandé un scope que le hub ne peut pas accepter.
cause-scope-mend = Réglez les scopes de l’appli sur openid profile email, séparés par des espaces.
cause-request = La requête de l’appli était incorrecte.
cause-request-mend = Réglez l’appli sur le flux « authorization code », avec PKCE en S256 si elle le propose.
cause-secret = L’appli a envoyé un mauvais secret, ou aucun.
cause-secret-mend = Collez de nouveau le secret dans l’appli, ou créez-en un nouveau. Une appli qui ne peut pas garder un secret doit être enregistrée comme publique.
cause-code = Le code de l’appli a été refusé.
cause-code-mend = L’appli doit échanger un code une seule fois, dans la minute, avec l’URI de redirection et le vérificateur PKCE du départ. Vérifiez l’URL publique de l’appli et ses cookies.
cause-unredeemed = Un membre a été renvoyé vers l’appli, mais celle-ci n’a jamais échangé le code.
cause-unredeemed-mend = Un mauvais secret ou un code refusé a le même effet : corrigez-les d’abord. Sinon, vérifiez que le serveur de l’appli peut joindre le hub et fait confiance à son certificat. Le journal de l’appli devrait indiquer la cause.
cause-refresh = Le jeton d’actualisation de l’appli a été refusé.
cause-refresh-mend = C’est normal quand un membre a retiré l’accès. Si cela persiste, vérifiez que l’appli garde chaque nouveau jeton d’actualisation (refresh token) qu’elle reçoit.
cause-group = Un membre qui n’est dans aucun des groupes de l’appli a été refusé.
cause-group-mend = S’il doit y avoir accès, mettez-le dans l’un de ces groupes.
cause-second-factor = Une connexion à un seul facteur a été refusée.
cause-second-factor-mend = Le membre doit ajouter une clé d’accès ou une appli d’authentification dans Compte, puis se connecter avec elle.
cause-persona = Un membre n’a pas pu utiliser le seul profil sous lequel l’appli le connaît.
cause-persona-mend = S’il l’a supprimé, permettez-lui un nouveau choix, sur la page de l’appli ou avec `client readmit`.
cause-address = Un membre n’avait pas d’adresse confirmée à donner.
cause-address-mend = Certifiez son adresse, sur sa page ou avec `user vouch`. Si le hub envoie des e-mails, il peut la confirmer lui-même.
cause-need = Un membre n’avait pas donné une information que l’appli exige.
cause-need-mend = Elle lui sera demandée à sa prochaine connexion.
cause-blocked = L’hôte de l’appli fait partie des sites bloqués.
cause-blocked-mend = Débloquez l’hôte.
cause-logout-uri = Après une déconnexion, l’appli voulait revenir à un URI non enregistré.
cause-logout-uri-mend = Le membre a quand même pu se déconnecter, et est resté sur le hub. Pour renvoyer les membres vers l’appli, ajoutez cet URI aux URI de déconnexion.
cause-logout-token = L’appli n’a pas accepté un jeton de déconnexion.
cause-logout-token-mend = Sauf si le statut est 400, le hub réessaie pendant environ 17 heures. Vérifiez l’URI de déconnexion back-channel, et que la déconnexion back-channel est activée dans l’appli.
cause-device = L’appli a tenté le flux d’appareil, pour lequel elle n’est pas enregistrée.
cause-device-mend = Si elle doit l’utiliser, activez-le dans ses réglages, ou avec `client edit --device`.
cause-gate-origin = Le proxy a posé la question pour une autre adresse que celle du portail.
cause-gate-origin-mend = Si c’est l’adresse de l’appli, donnez-la au portail. Si c’est celle du hub, un autre proxy sur le chemin a remplacé les en-têtes : indiquez l’adresse directe du hub avec `client config --hub`.
cause-gate-headers = Un membre a été refusé, car son nom, son adresse et ses groupes ne tiennent pas dans les en-têtes.
cause-gate-headers-mend = Donnez à l’appli des rôles pour les groupes qui la concernent. Elle les recevra à la place de tous les groupes.
cause-label-sent = Envoyé
cause-label-fault = Erreur
cause-label-groups = Groupes
cause-label-needed = Exigé

## Refusals that can come of any request

hub-error-wrong-login = Nom d’utilisateur ou mot de passe incorrect.
hub-error-throttled = Il y a eu trop de tentatives. Réessayez dans { $minutes ->
        [one] une minute
       *[other] { $minutes } minutes
    }.
hub-error-not-recent = Il faut une connexion de moins de dix minutes. Reconnectez-vous.
hub-error-busy = Le hub est occupé. Réessayez dans un instant.
form-error-not-utf8 = Le formulaire n’est pas en UTF-8.
form-error-nul = Le formulaire contient un caractère NUL.
form-error-too-many-fields = Le formulaire a plus de { $max } champs.
two-sentences = { $first } { $second }

## Why a site is not answered

site-rejection-return-url = Le site { $realm } publie les adresses de retour permises après une connexion, et { $return_to } n’en fait pas partie. Quelqu’un se fait peut-être passer pour ce site.
site-rejection-delegation = Le site a demandé à vous identifier par l’adresse { $claimed_id }, qui devrait désigner le fournisseur { $endpoint } et l’identifiant { $identity }.
site-rejection-names-other = Mais elle désigne le fournisseur { $endpoint } et l’identifiant { $identity }.
site-rejection-is-provider = Mais c’est l’adresse d’un fournisseur, pas celle d’une personne.
site-rejection-unchecked = Mais c’est impossible à vérifier. { $problem }

## Why a passkey was refused. Each stands in brackets in reason-passkey-refused.

passkey-cause-other-account = elle a été créée pour un autre compte
passkey-cause-not-for-login = son défi n’était pas destiné à une connexion
passkey-cause-other-purpose = son défi était destiné à un autre usage
passkey-cause-over = son défi a expiré ou a déjà reçu une réponse
passkey-cause-unreadable = sa réponse est illisible
passkey-name-of-first = Première clé d’accès

## Mail. Each message is a subject or a paragraph. A link follows the one that ends in a colon.

mail-confirm-subject = Confirmez votre adresse
mail-confirm-asked = Quelqu’un a demandé à confirmer cette adresse comme étant la sienne. Si ce n’est pas vous, ne faites rien.
mail-confirm-link = Sinon, connectez-vous à votre compte et ouvrez ce lien sous 24 heures :
mail-reset-subject = Réinitialisation de votre mot de passe
mail-reset-asked = Quelqu’un a demandé à réinitialiser le mot de passe de votre compte { $name }. Si ce n’est pas vous, ne faites rien.
mail-reset-link = Pour en définir un nouveau, ouvrez ce lien dans l’heure :
mail-reset-no-password = Le compte n’a pas de mot de passe, et ne peut pas en obtenir par e-mail. Connectez-vous avec votre clé d’accès ou votre compte lié. Si vous les avez perdus, demandez un lien de récupération à un admin.
mail-notice-subject = Modification de vos moyens de connexion
mail-notice-recorded = Ceci a été enregistré pour votre compte { $name } le { $time } :
mail-notice-advice = Si vous ne l’avez pas voulu, vérifiez vos moyens de connexion sur { $page } et prévenez un admin.
mail-digest-subject = Autres modifications de vos moyens de connexion
mail-digest-intro = De nombreuses modifications ont été apportées à votre compte. En voici quelques-unes ; elles sont toutes sur { $page }. Si vous ne les avez pas voulues, prévenez un admin.
mail-admin-contact = Pour joindre un admin : { $contact }
mail-invite-subject = Vous avez une invitation
mail-invite-by = { $inviter } vous invite à créer un compte sur { $hub }.
mail-invite-by-nobody = Nous vous invitons à créer un compte sur { $hub }.
mail-invite-for-app = Il vous permettra de vous connecter à { $app }.
mail-invite-for-sites = Il vous permettra de vous connecter aux applis du hub et à d’autres sites.
mail-invite-link = Le lien ne sert qu’une fois et expire dans { $days ->
        [one] { $days } jour
       *[other] { $days } jours
    }. Ouvrez-le pour vous inscrire :
mail-latest-failure = Le dernier échec concerne une adresse chez { $domain } : { $cause }

## What a change to an app did, which the admin may not have meant

app-change-for-everyone = { $app } : l’appli était réservée aux membres de { $groups }, et est maintenant ouverte à tout le monde.
app-change-confirmed-only = { $app } : l’appli ne reçoit plus que des adresses confirmées.
app-change-need-dropped = { $app } : l’appli n’exige plus { $need }.
app-change-role-dropped = { $app } : l’appli ne reçoit plus le rôle { $role }.
app-change-uri-dropped = { $app } : { $uri } n’est plus enregistré.

## Setting up an app. $program is the name of its software. Words in `backticks` are commands.

app-setup-no-mail = L’appli ne reçoit que des adresses confirmées, et ce hub n’envoie pas d’e-mails. Certifiez l’adresse de chaque membre, et la vôtre : dans son invitation, sur sa page ou avec `user vouch`.
app-setup-other-redirect = { $program } revient à { $uri }, qui n’est pas un des URI de redirection de cette appli.
app-setup-roles-later = Si vous donnez des rôles à l’appli, reconfigurez-la, car ces étapes changent alors.
app-setup-matches-address = { $program } reconnaît les comptes par leur adresse e-mail : quiconque est présenté sous une adresse obtient le compte correspondant. Ne lui envoyez que des adresses confirmées, et n’en certifiez une qu’en cas de certitude.
app-setup-matches-name = { $program } reconnaît les comptes par leur nom d’utilisateur : quiconque prend un nom de profil obtient le compte de ce nom. Réservez le nom de chaque compte qui y existe déjà, avec `handle reserve`.
app-setup-reads-no-roles = Avec ces étapes, { $program } ne lit pas les rôles.
app-setup-role-other-claim = Le rôle { $role } est sans effet, car avec ces étapes { $program } ne lit que le claim { $claim }.
app-setup-role-other-value = Le rôle { $role } est sans effet, car ces étapes ne connaissent que les valeurs { $values }.
app-setup-single-role = { $program } lit un seul rôle, pas une liste : faites de { $claim } un claim à un seul rôle.
app-setup-label-client-id = ID client
app-setup-label-client-secret = Secret client
app-setup-label-issuer = Émetteur (issuer)
app-setup-label-scopes = Scopes
app-setup-label-discovery = URL de découverte (discovery)
app-setup-label-authorization = Authorization endpoint
app-setup-label-token = Token endpoint
app-setup-label-userinfo = Userinfo endpoint
app-setup-label-keys = Clés (JWKS)
app-setup-label-logout = Logout endpoint
app-setup-label-revocation = Revocation endpoint
app-setup-label-introspection = Introspection endpoint
app-setup-label-device = Endpoint d’appareil
gate-place-nginx = Placez ces blocs dans le bloc `server` de l’appli, à la place de ses blocs `location`. Tout autre `location` n’y est pas protégé.
gate-place-caddy = Placez ce bloc de site dans le Caddyfile, à la place de celui de l’appli.
gate-place-traefik = Enregistrez ceci comme fichier .yml pour le fournisseur de fichiers de Traefik, et retirez tout autre routeur pour cet hôte. Pour https, indiquez votre `certResolver` sous chaque `tls`.
gate-note-upstream = L’appli est attendue à { $upstream } ; modifiez cela si elle est ailleurs. Elle croit les en-têtes qu’elle reçoit, donc seul le proxy doit pouvoir la joindre.
gate-note-hub = Le hub est joint à { $hub }. Depuis une autre machine ou un conteneur, `client config --hub URL` indique une adresse sans autre proxy sur le chemin.

## What the check of a member's own web page found. $version is 2.0 or 1.1, and a tag is the name of an HTML link.

finding-is-provider = C’est l’adresse d’un fournisseur, pas la page d’une personne. Indiquez la page qui contient les balises.
finding-no-provider = OpenID { $version } : aucun fournisseur n’est désigné. Ajoutez les balises { $provider_tag } et { $identity_tag }.
finding-right = OpenID { $version } : la page désigne ce hub et ce profil.
finding-other-provider = OpenID { $version } : le fournisseur est { $given }. Réglez { $provider_tag } sur { $endpoint }.
finding-other-identifier = OpenID { $version } : l’identifiant est { $given }. Réglez { $identity_tag } sur { $identity }.
finding-no-identifier = OpenID { $version } : l’identifiant manque. Réglez { $identity_tag } sur { $identity }.
finding-known-as = Les sites vous connaîtront en tant que { $claimed_id }
finding-xrds = La page a un document XRDS, que les sites lisent à la place de ses balises. Corrigez-le ou retirez-le.
finding-indieauth-right = IndieAuth : la page désigne ce hub et ce profil.
finding-indieauth-missing = IndieAuth : la balise { $tag } manque. Ajoutez-la, avec l’adresse { $wanted }.
finding-indieauth-other = IndieAuth : la balise { $tag } désigne { $given }. Remplacez cela par { $wanted }.

## Why a login with an OpenID from elsewhere failed

outside-empty = L’identifiant est vide ; saisissez une adresse web comme https://you.example/.
outside-is-email = Cela ressemble à une adresse e-mail ; un OpenID est une adresse web comme https://you.example/.
outside-not-fetched = Impossible de charger { $url } : { $cause }.
outside-not-allowed = Impossible de charger { $url } : { $cause } (HUB_FETCH_ALLOW).
outside-page-status = { $url } a répondu avec le statut HTTP { $status }.
outside-link-in-body = Les liens OpenID de { $url } ne comptent pas, car ils sont dans le corps de la page : { $end } met fin à l’en-tête. Placez-les dans l’en-tête, avant ce point.
outside-stray-text = le texte « { $text } »
outside-invisible = le caractère invisible { $code }
outside-local-id-in-body = Le lien { $rel } de { $url } ne compte pas, car il est dans le corps de la page : { $end } met fin à l’en-tête. Placez-le dans l’en-tête, avant ce point.
outside-no-provider = Aucun fournisseur OpenID n’a été trouvé sur { $url } ; ajoutez un <link rel="openid2.provider"> à l’en-tête (head) de cette page, ou saisissez l’adresse de votre fournisseur.
outside-unreachable = Le fournisseur { $endpoint } est injoignable : { $cause }.
outside-provider-status = Le fournisseur { $endpoint } a répondu avec le statut HTTP { $status } ; il est peut-être en panne, ou bloque ce site.
outside-garbled = Le fournisseur { $endpoint } a donné une réponse qui n’est pas une réponse OpenID.
outside-cancelled = La connexion a été annulée chez le fournisseur.
outside-error-reply = Le fournisseur a signalé une erreur : { $error }.
outside-other-login = La réponse concerne une autre connexion que celle commencée dans ce navigateur.
outside-expired = La connexion a été commencée il y a trop longtemps.
outside-not-confirmed = Le fournisseur ne confirme pas l’assertion : elle a été modifiée, a expiré ou a déjà été confirmée.
outside-spent = Cette connexion a déjà été effectuée.
outside-limiting = Il limite peut-être la fréquence des demandes du hub : réessayez dans quelques minutes.
outside-down = Il semble en panne : réessayez dans quelques minutes.
fetch-cause-forbidden = son adresse { $address } n’est ni publique, ni parmi celles autorisées
fetch-cause-timeout = le serveur n’a pas répondu à temps

## Why a login at an OpenID Connect provider failed. $reason is in the provider's own words.

issuer-answer-of-another = La réponse vient d’un autre fournisseur que celui qui a été interrogé.
issuer-answer-faulty = La réponse est incorrecte : { $reason }.
issuer-no-code = Le fournisseur n’a donné ni code ni motif.
issuer-cancelled = La connexion a été annulée chez le fournisseur, ou y a été refusée sans motif.
issuer-refused = Le fournisseur a refusé la connexion ({ $reason }).
issuer-mend-denied = Si vous ne l’avez pas annulée vous-même, demandez à l’admin du fournisseur de vous autoriser à utiliser ce hub.
issuer-mend-scope = Un admin de ce hub peut régler les scopes demandés.
issuer-mend-later = Réessayez dans quelques minutes.
issuer-mend-log-in = Connectez-vous chez le fournisseur, puis réessayez.
issuer-mend-registration = Un admin de ce hub devra peut-être vérifier comment le hub y est enregistré.
issuer-code-refused = Le fournisseur a refusé le code ({ $reason }). Recommencez. Si cela persiste, un admin doit vérifier l’URI de redirection qui y est enregistré.
issuer-client-refused = Le fournisseur a refusé le code ({ $reason }). Un admin devra peut-être vérifier l’ID client, le secret et son mode d’envoi.
issuer-reason-then = { $first } ; puis { $second }
issuer-reason-status = statut HTTP { $status }
issuer-no-id-token = Le fournisseur n’a pas donné de jeton d’identité. Il doit accorder le scope openid à ce client.
issuer-details-unsigned = Le fournisseur a donné des informations dont la signature n’est pas valide.
issuer-details-of-another = Le fournisseur a donné les informations d’un autre sujet que celui de son jeton d’identité.
issuer-endpoint-not-https = L’adresse { $name } du fournisseur n’est pas en https.
issuer-no-key = Le fournisseur ne publie aucune clé de signature. Choisissez-en une dans ses réglages pour ce client.
issuer-no-key-or-secret = Le fournisseur ne publie aucune clé de signature. Choisissez-en une dans ses réglages pour ce client, ou donnez le secret client au hub.
issuer-failed-discovery = La découverte du fournisseur a échoué : { $cause }
issuer-failed-keys = Le fournisseur n’a pas donné de clés de signature : { $cause }
issuer-failed-tokens = Le fournisseur n’a pas donné de jetons : { $cause }
issuer-failed-details = Le fournisseur n’a pas donné d’informations : { $cause }
issuer-cause-bad-url = son URL est illisible ({ $reason }).
issuer-cause-not-https = { $url } n’est pas en https.
issuer-cause-not-fetched = sur { $url }, { $cause }.
issuer-cause-not-json = la réponse de { $url } n’est pas un objet JSON.
issuer-cause-status = { $url } a répondu avec le statut HTTP { $status }.
issuer-cause-status-and-reason = { $url } a répondu avec le statut HTTP { $status } ({ $reason }).
issuer-cause-lacks = { $url } n’indique aucun { $name } utilisable.
issuer-cause-other-name = il se présente sous un autre nom, { $stated }. Si c’est bien le fournisseur voulu, ajoutez l’émetteur sous cette URL.
issuer-cause-any-tenant = il se présente sous un autre nom, { $stated }. Ce nom désigne tous les locataires de Microsoft Entra, or le hub en exige un seul. Ajoutez l’émetteur sous cette URL, avec l’ID de l’annuaire (locataire) à la place de { $placeholder }.
issuer-mend-allow = Un admin peut l’autoriser (HUB_FETCH_ALLOW).
issuer-mend-down = Il est peut-être en panne.
issuer-mend-redirect = Le hub ne suit aucune redirection ici : un admin doit vérifier l’URL de l’émetteur.
issuer-mend-url = Un admin doit vérifier l’URL de l’émetteur.
issuer-mend-limiting = Il est peut-être en panne, ou limite les demandes du hub. Réessayez dans quelques minutes.
issuer-token-unsound = Le fournisseur a donné un jeton d’identité non valide : { $cause }
id-token-not-jwt = ce n’est pas un JWT signé. Si le fournisseur chiffre les jetons d’identité, désactivez cette option.
id-token-needs-secret = il est signé avec le secret client, et le hub n’en a pas. Choisissez une clé de signature chez le fournisseur, ou donnez le secret au hub.
id-token-signature = sa signature est incorrecte.
id-token-other-kind = son en-tête le désigne comme un autre type de jeton (typ, cty ou crit).
id-token-unsigned = il n’est pas signé.
id-token-algorithm = son algorithme, { $algorithm }, n’est pas à la fois annoncé par le fournisseur et connu du hub.
id-token-unknown-key = le fournisseur ne publie pas la clé qui l’a signé.
id-token-unnamed-key = il n’indique pas quelle clé du fournisseur l’a signé.
id-token-other-issuer = il désigne { $stated }, et non { $issuer }.
id-token-no-issuer = il ne désigne aucun émetteur, alors qu’il devrait désigner { $issuer }.
id-token-nonce = il lui manque le nonce de cette connexion.
id-token-no-times = il n’indique pas quand il a été émis et quand il expire.
id-token-future = il a été émis dans le futur : l’horloge du hub ou celle du fournisseur est déréglée.
id-token-expired = il a expiré il y a plus de cinq minutes : l’horloge du hub ou celle du fournisseur est déréglée.
id-token-subject = son sujet n’est pas une ligne de 1 à 255 octets.
id-token-audience = il n’a pas été émis pour l’ID client du hub (aud, azp).

## How to mend the certificate of another server

certificate-is-authority = Son certificat est marqué comme autorité de certification, ce que celui d’un serveur ne doit pas être. Refaites-le en ajoutant `-addext basicConstraints=CA:FALSE` à `openssl req -x509`.
certificate-unknown-issuer = Son certificat ne vient pas d’une autorité reconnue par cette machine. Ajoutez l’autorité, ou le certificat lui-même s’il est autosigné, à celles du système ou au fichier indiqué par SSL_CERT_FILE.
certificate-other-name = Son certificat est établi pour un autre nom. Utilisez un nom d’hôte figurant dans son subjectAltName.
certificate-expired = Son certificat a expiré. Renouvelez-le, ou vérifiez l’horloge de cette machine.
certificate-not-yet-valid = Son certificat n’est pas encore valide. Vérifiez l’horloge de cette machine.

## Navigation

nav-main = Menu principal
nav-apps = Applis
nav-personas = Profils
nav-playground = Bac à sable
nav-admin = Administration
nav-menu = Menu
nav-skip = Aller au contenu
nav-contact = Pour joindre un admin : { $contact }

## Requests that fail

failure-title-not-found = Introuvable
failure-title-forbidden = Non autorisé
failure-title-throttled = Trop de tentatives
failure-title-server = Le hub a un problème
failure-title-unusable = Cette requête est inutilisable
failure-title-sign-in-over = Cette connexion a pris fin
failure-go-home = Aller à l’accueil du hub
failure-no-page = Il n’y a pas de page à cette adresse.
failure-disk-full = Le disque du hub est plein : rien n’a été modifié. Prévenez son admin.
failure-internal = Le hub n’a pas pu terminer. Réessayez ; si le problème persiste, prévenez son admin.
failure-damaged-link = Ce lien est endommagé. Vérifiez qu’il a été copié en entier, sans rien de plus.
failure-form-size = Le formulaire dépasse { $kib } Kio, ou a été tronqué.
failure-text-size = Le texte du formulaire dépasse { $kib } Kio. Rien n’a été modifié.
failure-header-size = Les en-têtes de la requête dépassent { $kib } Kio.
failure-file-size = Le fichier dépasse 20 Mio. Rien n’a été modifié.
failure-log-in-first = Connectez-vous d’abord.
failure-no-file = Le formulaire ne contient aucun fichier.
failure-many-fields = Le formulaire a trop de champs.
failure-nul = Le formulaire contient un caractère NUL.
failure-not-utf8 = Le formulaire n’est pas en UTF-8.
failure-upload-cut = L’envoi a été interrompu. Rien n’a été modifié.
failure-request-cut = La requête a été interrompue.
failure-slow = La requête a pris plus de { $seconds } secondes.
failure-method = Cette adresse n’accepte pas ce type de requête.
failure-admins-only = Cette page est réservée aux admins du hub.
failure-unknown-action = Ce formulaire n’indique aucune action connue, ou il lui manque un champ.
failure-cross-site = Ce formulaire n’a pas été envoyé depuis les pages du hub : rien n’a été modifié. Ouvrez le hub à l’adresse { $url } et réessayez.
failure-decision = La décision doit être always, once, never ou cancel.
failure-choice = Choisissez always, once ou never.
failure-needs-post = Cette requête OpenID doit être envoyée en POST.
failure-site-request = La requête OpenID du site est incorrecte : { $fault }. Rien n’a été envoyé au site.
failure-app-request = La requête de l’appli est incorrecte : { $fault }. Rien n’a été envoyé à l’appli.
failure-app-logout = La requête de l’appli est incorrecte : { $fault }. Vous pouvez quand même vous déconnecter ici.
failure-app-redirect = La requête de l’appli est incorrecte : son redirect_uri, { $uri }, n’est pas enregistré pour elle. Rien n’a été envoyé à l’appli. Un admin peut corriger cela sur la page de l’appli.
failure-app-changed = Cette connexion ne peut plus aboutir. Retournez à l’appli pour recommencer.
failure-indieauth-request = La requête IndieAuth du site est incorrecte : { $fault }. Rien n’a été envoyé au site.

## The pages of the protocol endpoints

endpoint-title = Endpoint OpenID
endpoint-heading = Ceci est l’endpoint d’un serveur OpenID
endpoint-about = Les sites envoient ici leurs requêtes de connexion. Pour en savoir plus sur OpenID, consultez { $link }.
logout-question = Se déconnecter ?
logout-app-asks = { $app } vous demande de vous déconnecter ici aussi.
logout-about = Cela ferme votre session sur le hub et dans les applis qu’il peut prévenir. Sur les autres sites, elle reste ouverte.
logout-stay = Garder ma session
forward-title = Redirection
forward-heading = Redirection vers { $site }
forward-continue = Continuer

## The front page

front-title = Bienvenue
front-heading = Un seul compte, plusieurs profils
front-lead = Un seul compte pour les applis de votre communauté. Chacune ne sait que ce que vous voulez bien lui dire.
front-sign-up = Créer un compte
front-apps = Un compte pour toutes les applis
front-apps-about = Connectez-vous une fois, par clé d’accès ou mot de passe, puis ouvrez l’appli de votre choix.
front-personas = Ayez plusieurs profils
front-personas-about = Chacun a son nom et ses informations. Rien de public ne les relie entre eux.
front-consent = Décidez de ce que reçoit chaque site
front-consent-about = Vous voyez chaque information avant son envoi, et pouvez changer d’avis à tout moment.
front-playground = Voyez comment se passe une connexion
front-playground-about = Le bac à sable montre chaque message d’une vraie connexion. Pas besoin de compte.
front-playground-open = Ouvrir le bac à sable
front-address = Quand un site demande un OpenID, saisissez cette adresse
front-copy-address = Copier l’adresse

## A member's home

home-title = Vos applis
home-lead = Ouvrez-en une et connectez-vous-y avec ce compte.
home-no-apps = Pas encore d’appli
home-no-apps-about = Dès qu’un admin ajoute une appli à laquelle vous avez accès, elle apparaît ici.
home-add-app = Ajouter une appli
home-openid = Vous pouvez aussi vous connecter à tout site qui accepte OpenID. Saisissez-y { $address }.
home-known-as = Vous connaît comme { $persona }
home-known-privately-as = Connaît { $persona } sous un nom privé
home-unused = Vous demandera d’abord
home-blocked = Bloquée par vous
home-unblock = Débloquer
done-unblocked = L’appli est débloquée. Elle demandera votre accord à la prochaine connexion.
home-map = Vos profils et leurs sites
home-account = Votre compte, { $name }
home-no-persona = Aucun profil
home-more-sites = { $count ->
        [one] et { $count } autre site
       *[other] et { $count } autres sites
    }

## The consent page

consent-title = Se connecter à { $site }
consent-sign-in-to = Se connecter à
consent-share-with = Partager des informations avec
consent-returns-to = Retour vers { $host }
consent-verified = Adresse de retour vérifiée
consent-unverified = Site non vérifié : il ne publie pas ses adresses de retour. Ne continuez que si vous venez de ce site.
consent-wildcard = Votre choix vaut pour tous les sites sous ce nom.
consent-unencrypted = Ce site n’utilise pas https : d’autres personnes sur le réseau peuvent lire ce qu’il reçoit.
consent-asks-for = Le site vous attend en tant que { $identifier }
consent-known-user = la personne qu’il connaît
consent-policy = Ce que le site dit faire de vos informations
consent-always = Toujours autoriser
consent-once = Autoriser une fois
consent-never = Ne jamais autoriser
consent-logged-in = Session ouverte en tant que { $name }.
consent-not-you = Ce n’est pas vous ?
consent-cancel-and-return = Annuler et revenir au site
consent-not-yours = Le site demande { $identifier }, qui n’est pas un OpenID que le compte { $name } peut y utiliser.
consent-other-account = Utiliser un autre compte
consent-link-sent = Un lien est en route vers { $address }. Ouvrez-le dans ce navigateur, puis revenez sur cette page et autorisez l’appli.
warning-new-user = { $site } traitera { $handle } comme un nouvel utilisateur. Ce que vous y avez fait reste lié à { $others }. Le site pourra peut-être quand même voir qu’il s’agit de la même personne.
warning-other-user = { $site } traite { $handle } et { $others } comme des utilisateurs distincts, mais peut deviner qu’il s’agit de la même personne.
stopped-title = Cette connexion a été arrêtée
stopped-lead = Le hub a arrêté une connexion à
stopped-nothing-sent = Rien n’a été envoyé au site.
stopped-open-account = Ouvrir Compte dans un nouvel onglet
stopped-added-factor = C’est fait
consent-calls-itself = Il se présente comme { $name }.
consent-typed = Vous avez saisi { $address } sur le site. Si vous continuez sous une autre identité, il saura que les deux sont vous.
consent-device = Ceci connecte l’appareil qui affiche { $code }. Ne continuez que s’il est devant vous. Si quelqu’un vous a envoyé ce code, annulez.
refused-title = Aucune connexion n’a eu lieu
refused-lead = Pas de connexion à
refused-about = Vous avez annulé, ou bloqué cette appli : rien ne lui a été envoyé. Vous pouvez débloquer une appli sur sa tuile.
refused-again = Réessayer
device-title = Se connecter sur un appareil
device-code = Code
device-code-hint = Les huit lettres qu’affiche votre téléviseur ou votre ligne de commande.
device-allowed-lead = Votre appareil se connecte à
device-allowed = Retournez à votre appareil. Il continuera dans quelques secondes, et vous pouvez fermer cette page.

## Choosing a persona and its details

chooser-continue-as = Continuer en tant que
chooser-sign-in-as = Se connecter en tant que
chooser-change = Modifier
chooser-new-persona = Nouveau profil
chooser-known-privately = Connu par un OpenID privé
chooser-private = Utiliser un OpenID privé
chooser-private-about = Créé pour ce seul site, afin qu’il ne puisse pas faire le rapprochement avec d’autres sites. Pour lui, c’est un utilisateur distinct.
chooser-site-address = Une adresse e-mail créée pour ce site
chooser-site-address-about = Elle reste la même ici, et aucun autre site ne la reçoit.
chooser-unconfirmed-pattern = Vous pouvez confirmer son modèle sur la page du profil.
chooser-gets = Ce qui est transmis
chooser-asks-nothing = Le site ne demande aucune information.
chooser-gets-nothing = Aucune de vos informations. Pour en partager, appuyez sur Modifier.
chooser-more-details = { $count ->
        [one] { $count } autre information facultative
       *[other] { $count } autres informations facultatives
    }
chooser-required = obligatoire
chooser-needed = exigé
chooser-no-value = Aucune valeur.
chooser-add-value = Ajouter
chooser-asks-groups = Demande si vous faites partie de : { $groups }
chooser-note-random = (avec un OpenID privé, un nom aléatoire est envoyé)
chooser-note-private = (jamais avec un OpenID privé)
chooser-note-more = (seulement s’il en demande plus)
chooser-note-withheld = (non transmis jusqu’ici)
chooser-note-sreg = (Simple Registration ne peut pas le transmettre)
chooser-offline = Garder l’accès en mon absence
chooser-offline-about = L’appli peut lire ces informations sans nouvelle connexion, jusqu’à ce que vous désactiviez cette option ou choisissiez d’oublier l’appli.
chooser-offline-needed = L’appli garde l’accès en votre absence
chooser-offline-needed-about = L’appli peut lire ces informations sans nouvelle connexion, jusqu’à ce que vous choisissiez de l’oublier.
chooser-updates = Tenir ce site à jour
chooser-updates-about = Si vous l’autorisez toujours, le hub vous y connecte en arrière-plan dès qu’une de ces informations change.
chooser-role = Votre rôle dans l’appli
chooser-set-by-admin = défini par un admin
chooser-one-persona-first = Cette appli n’accepte qu’un profil par membre. Vous ne pourrez plus changer ni de profil, ni son caractère privé ou non.
chooser-one-persona-private = Cette appli n’accepte qu’un profil par membre. Elle connaît celui-ci par un OpenID privé.
chooser-one-persona = Cette appli n’accepte qu’un profil par membre, et voici le vôtre.
chooser-type = { $detail } à envoyer
chooser-type-about = Une fois l’appli autorisée, cette information est ajoutée au profil.
chooser-confirmed = Adresses confirmées pour votre compte : { $addresses }
chooser-only-confirmed = Cette appli n’accepte qu’une adresse confirmée.
chooser-in-use = Une adresse déjà utilisée ici n’est envoyée qu’une fois confirmée.
chooser-confirm-by-mail = Envoyez-vous un lien, ouvrez-le, puis revenez sur cette page.
chooser-unconfirmed-by-admin = Un admin peut la confirmer pour vous.
chooser-unconfirmed-by-mail = Vous pouvez la confirmer sous Compte.
chooser-confirm-by-admin = Demandez à un admin de certifier votre adresse, puis rouvrez cette page.
chooser-send-link = Envoyer un lien de confirmation
chooser-vouch = Vous êtes admin, vous pouvez donc { $link }.
chooser-vouch-link = la certifier vous-même
chooser-offers = Ce que le site souhaite enregistrer dans le profil
chooser-offers-about = Seul ce que vous cochez est enregistré. Les autres sites qui reçoivent cette information auront ensuite sa nouvelle valeur.
chooser-offer-refused = Enregistrement impossible. { $reason }
chooser-offer-now = Actuellement : { $value }
chooser-offer-now-public = Actuellement : { $value } (public)
chooser-offer-now-empty = Actuellement : aucune valeur
chooser-offer-new = Nouvelle valeur : { $value }

## Who knows what

choice-always = Toujours
choice-once = Demander à chaque fois
choice-never = Bloquer
choice-always-about = Me connecter sans me demander, sauf si le site veut autre chose.
choice-once-about = Me montrer ce qu’il reçoit à chaque connexion.
choice-never-about = Refuser sans me demander.
sites-title = Qui sait quoi
sites-lead = Les sites où vous avez ouvert une session, sous quel profil, et ce que chacun a reçu.
sites-none = Pas encore de site
sites-none-about = Ouvrez une de vos applis, ou saisissez { $address } sur un site qui accepte OpenID. Vous le retrouverez ensuite ici.
sites-search-hint = Site, profil ou valeur
sites-persona = Profil
sites-detail = Information
sites-value = Valeur
sites-all = Tout
sites-custom-details = Autres informations
sites-more-filters = Filtrer et trier
sites-sort = Trier par
sites-by-use = Dernière utilisation
sites-by-name = Nom
sites-count = { $count ->
        [one] { $count } site
       *[other] { $count } sites
    }
sites-found = { $count ->
        [0] Aucun site ne correspond. Essayez avec moins de lettres, ou un autre filtre.
        [one] { $count } site sur { $total }
       *[other] { $count } sites sur { $total }
    }
sites-with-persona = { $count ->
        [0] Aucun site ne vous connaît comme { $persona }
        [one] { $count } site vous connaît comme { $persona }
       *[other] { $count } sites vous connaissent comme { $persona }
    }
sites-with-detail = { $detail } : { $count ->
        [0] aucun site n’a cette information
        [one] { $count } site a cette information
       *[other] { $count } sites ont cette information
    }
sites-detail-of = { $detail } de { $persona }
sites-with-value = { $count ->
        [0] Aucun site n’a « { $value } »
        [one] { $count } site a « { $value } »
       *[other] { $count } sites ont « { $value } »
    }
sites-others = Autres sites
sites-has-value = { $detail } : { $value }
sites-no-details = Aucune information
sites-private = privé
sites-outdated = modifié depuis
sites-forgotten = oublié
sites-other-access = Ce site garde aussi l’accès en tant que { $personas }. L’oublier y met fin.
sites-now-always = { $site } est toujours autorisé, et ne demandera que s’il veut autre chose.
sites-now-once = { $site } demandera votre accord à chaque fois.
sites-now-never = Le site { $site } est bloqué. Il garde ce qu’il a déjà reçu.
sites-now-never-app = { $site } est bloqué, ce que les admins peuvent voir. Son accès a pris fin : si vous annulez, il faudra vous y reconnecter.
sites-undo = Annuler
sites-close = Fermer
sites-failed = Cela n’a pas abouti, et rien n’a changé. Votre session a peut-être pris fin : rechargez la page.
site-when = Quand le site demande
site-received = Ce qu’il a reçu
site-received-about = La dernière valeur de chaque information, pour chaque profil qu’il a vu.
site-identifiers = Les ID sous lesquels il connaît ce profil
site-persona-deleted = supprimé
site-older-details = { $count ->
        [one] { $count } information plus ancienne figure dans vos données à télécharger.
       *[other] { $count } informations plus anciennes figurent dans vos données à télécharger.
    }
site-is-forgotten = Vous avez choisi d’oublier ce site. Il garde ce qu’il a déjà reçu, et redemandera votre accord à la prochaine connexion.
site-forget-question = Oublier ce site…
site-forget-about = Cela efface vos choix pour ce site et met fin à son accès. Il garde ce qu’il a déjà reçu. C’est irréversible.
site-forget = Oublier

### Spanish. This translation is model-made, and corrections are welcome.

-language-name = Español

## Lists and dates

list-next = { $before }, { $next }
list-last = { $before } y { $last }
date = { $day } de { $month ->
        [1] enero
        [2] febrero
        [3] marzo
        [4] abril
        [5] mayo
        [6] junio
        [7] julio
        [8] agosto
        [9] septiembre
        [10] octubre
        [11] noviembre
       *[12] diciembre
    } de { $year }
date-and-time = { $date }, { $time } UTC

## Words that many pages use

save = Guardar
cancel = Cancelar
remove = Quitar
edit = Editar
search = Buscar
copy = Copiar
copied = Copiado
none = Nada
log-in = Iniciar sesión
log-out = Cerrar sesión
row-action = { $verb } { $what }

## Notices after an action. A page shows the one that its address names with ?done=.

done-saved = Guardado.
done-removed = Se quitó.
done-forgotten = Se olvidó el sitio. Conserva lo que ya recibió.
paging = Páginas
paging-newer = Más recientes
paging-older = Más antiguos
paging-previous = Anterior
paging-next = Siguiente

## Inputs that several pages use

field-password-hint = Al menos 8 caracteres. Unas cuantas palabras sin relación hacen una buena contraseña.
field-show-password = Mostrar contraseña
passkey-known = Este dispositivo ya tiene una llave de acceso para tu cuenta.
passkey-unused = No se usó ninguna llave de acceso. Puedes reintentarlo.
openid-label = OpenID
openid-hint = La dirección de tu OpenID o de su proveedor.
openid-hint-partners = La dirección de tu OpenID o de su proveedor. Este hub funciona con { $partners }.
replaces-value = En lugar de { $value }
replaces-public-value = En lugar de { $value }, que es público

## Login page

login-again = Vuelve a iniciar sesión
login-for-site = para continuar a { $site }
login-username = Nombre de usuario
login-password = Contraseña
login-with-passkey = Usar llave de acceso
login-or = o
login-address-hint = Un correo solo sirve aquí si es la dirección de recuperación confirmada de una sola cuenta. Si no, usa tu nombre de usuario.
login-other-ways = Otras formas de iniciar sesión
login-with-openid = Continuar con OpenID
login-sign-up = Crear una cuenta
login-reset = ¿No puedes entrar?
login-ask-admin = ¿No puedes entrar? Pide un enlace a un administrador.
login-phishing = Escribe tu contraseña solo en { $address }
login-why-again = Algunos pasos requieren haber iniciado sesión en los últimos diez minutos. Si acabas de enviar un formulario, no cambió nada: envíalo de nuevo después.
login-undated = Esto requiere un inicio de sesión reciente, y tu proveedor no dijo cuándo fue el último. Si nunca lo dice, inicia sesión de otra forma.
login-needs-passkey = Esta app requiere iniciar sesión con una llave de acceso.
login-needs-two-factors = Esta app requiere iniciar sesión con dos factores: una llave de acceso o un código de tu app de autenticación.
login-wants-passkey = El sitio pide iniciar sesión con una llave de acceso, y sabrá si la usaste.
login-wants-two-factors = El sitio pide iniciar sesión con dos factores, y sabrá si lo hiciste. Sirve una llave de acceso o un código de tu app de autenticación.
login-as-is = Continuar sin hacerlo
done-logged-out = Cerraste la sesión.
done-account-deleted = Se eliminó tu cuenta.

## The second step of a login

code-title = Escribe tu código
code-label = Código
code-hint = El de tu app de autenticación, o un código de recuperación.
code-submit = Continuar
code-start-again = Empezar de nuevo

## Asking for a recovery link, and using it

reset-title = Restablece tu contraseña
reset-lead = El enlace se envía a la dirección de recuperación de tu cuenta.
reset-name = Nombre de usuario o dirección de recuperación
reset-send = Enviar enlace
reset-back = Volver a iniciar sesión
reset-sent-title = Revisa tu correo
reset-sent = Si esa cuenta existe y tiene dirección de recuperación, hay un correo en camino. Si no llega, pide un enlace a un administrador.
recover-title = Elige una contraseña nueva
recover-lead = Esto cierra tu sesión en los demás navegadores. Tus llaves de acceso y cuentas vinculadas se conservan, así que revísalas después.
recover-code-hint = El de tu app de autenticación, o un código de recuperación. Si no tienes ninguno, pide a un administrador que lo restablezca.
recover-submit = Guardar y entrar

## Coming back from another provider

upstream-not-linked = No se vinculó nada
upstream-not-logged-in = No se inició la sesión
upstream-back = Volver
upstream-unasked-title = ¿Iniciar sesión con este OpenID?
upstream-unasked = Un proveedor te envió aquí sin que se le pidiera. Continúa solo si este OpenID es tuyo.
upstream-unreadable = La respuesta del proveedor tiene un error (en inglés): { $fault }.

## Personas

personas-title = Perfiles
personas-lead = Un perfil es lo que muestras de ti a las apps y los sitios. Ten uno solo, o uno para cada faceta de tu vida.
personas-new = Nuevo perfil
personas-default = Principal
personas-make-default = Hacer principal
personas-duplicate = Duplicar
personas-duplicate-one = Duplicar { $persona }
personas-no-details = Aún no tiene datos. Añade los que puedan pedir los sitios.
personas-details = Datos: { $details }
personas-more-details = { $count } más
personas-openid-title = Si un sitio te pide un OpenID
personas-openid-about = Escribe la dirección que aparece en la tarjeta de un perfil. O escribe esta y elige el perfil después.
personas-copy-address = Copiar dirección
done-created = Se creó el perfil.
done-default = Se cambió el perfil principal.
done-deleted = Se eliminó el perfil.

## Persona editor

editor-title = Editar { $persona }
editor-lead = Un sitio solo recibe un dato si tú lo permites. Cualquiera puede leer lo que marques como público.
editor-name = Nombre del perfil
editor-name-hint = Los sitios lo ven y no se puede cambiar. Usa de 2 a 32 letras, números, guiones, puntos y guiones bajos.
editor-picture = Imagen
editor-picture-hint = PNG, JPEG, GIF o WebP. Se recorta en cuadrado y se le quitan los metadatos.
editor-picture-by-url = Usar una dirección web
editor-remove-picture = Quitar imagen
editor-public = Público
editor-public-detail = Público: { $detail }
editor-nth-value = { $detail } { $number }
editor-add-another = Añadir otro
editor-another-value = Otro valor para { $detail }
editor-add-detail = Añadir un dato
editor-date-example = Por ejemplo, 1985-12-10, o un año
editor-language-example = Por ejemplo, English o pt-BR
editor-zone-example = Por ejemplo, Europe/Berlin
editor-custom = Atributo personalizado
editor-custom-hint = Para un sitio que pide datos con su propia URI de tipo de Attribute Exchange. Después de guardar, puedes añadir otro.
editor-type-uri = URI de tipo
editor-type-uri-example = Por ejemplo, https://example.org/schema/team
editor-value = Valor
editor-colour = Color
editor-colour-hint = Te ayuda a distinguir tus perfiles. Nadie más lo ve.
editor-colour-name = { $number ->
        [0] Rojo
        [1] Naranja
        [2] Ocre
        [3] Oliva
        [4] Verde
        [5] Jade
        [6] Verde azulado
        [7] Celeste
        [8] Azul
        [9] Violeta
        [10] Morado
       *[11] Rosa
    }
editor-create = Crear perfil
editor-save-and-return = Guardar y volver al acceso
editor-view-public = Ver página pública
editor-delete = Retirar este perfil…
editor-mistakes = Aún no se guardó nada. Corrige los campos marcados y vuelve a guardar.
editor-no-revision = Al formulario le falta la revisión del perfil.
editor-unknown-colour = Ese color no existe.
preview = Vista previa
preview-public = Lo que cualquiera puede ver
preview-site = Lo que recibe un sitio, si lo permites
preview-empty = Solo su OpenID, hasta que escribas algo.

## A persona as a vCard

vcard-title = Importar o exportar una tarjeta de contacto
vcard-file = Un archivo de contacto (vCard)
vcard-file-hint = De un teléfono o un programa de correo. Lo verás antes de que se guarde nada.
vcard-preview = Vista previa
vcard-export = Exportar
vcard-import-title = Importar a { $persona }
vcard-import-lead = Aún no se guardó nada. Desmarca lo que no quieras.
vcard-empty = Esta tarjeta no tiene nada que sirva para un perfil.
vcard-save = Guardar lo marcado

## Delegation, by which a member's own web page becomes an OpenID

delegation-title = Usa tu propio sitio como OpenID
delegation-about = Pega estas etiquetas en el head de una página tuya. Así podrás acceder con la dirección de esa página, como este perfil, en los sitios que aceptan OpenID o IndieAuth.
delegation-copy = Copiar etiquetas
delegation-address = Dirección de tu página
delegation-check = Comprobar mi página
delegation-right = Tu página está bien configurada
delegation-wrong = Tu página necesita un cambio
delegation-found-at = Lo que los sitios encuentran en { $address }
delegation-back = Volver al perfil

## Deleting a persona

persona-delete-title = ¿Retirar este perfil?
persona-delete-about = Sus datos y sus identificadores privados se borran para siempre. Ya no podrás acceder a los sitios que te conocen por ellos. Nadie más podrá usar nunca su nombre.
persona-delete-in-use = Está en uso en { $sites }.
persona-delete-more = otros sitios
persona-delete-pinned = Es el único perfil que puedes usar en { $apps }. Sin él, solo un administrador podrá dejarte entrar allí de nuevo.
persona-delete = Retirar y eliminar
persona-delete-keep = Conservarlo
persona-delete-after = Sus tokens terminan, y también sus sesiones en cada app a la que el hub puede avisar. Después recibirás una solicitud de supresión para cada sitio que lo conocía.
personas-retired = Perfiles retirados
personas-retired-about = Los sitios aún tienen lo que recibieron. Abre uno para obtener una solicitud de supresión para cada sitio.
erasure-title = Solicitudes de supresión
erasure-lead = Estos sitios recibieron datos de { $persona }. El hub no puede borrarlos allí, pero puedes pedírselo a cada sitio.
erasure-none = Ningún sitio ha recibido datos de { $persona }.
erasure-several = Este sitio te conoce por varios identificadores y quizá no sepa que son de una misma persona. Envía cada solicitud por separado para que no lo descubra.
erasure-sender = Envía cada solicitud por el formulario de contacto del sitio, o desde una dirección que ya tenga. Otra dirección le diría más sobre ti.
erasure-told = El hub cierra allí las sesiones de este perfil.
erasure-not-told = El hub no puede cerrar una sesión allí. Si sigues dentro, sal en el propio sitio.
erasure-copy = Copiar solicitud
erasure-identifier = Identificador
erasure-line = { $name }: { $value }
erasure-letter-opening = A los responsables de { $site }: les ruego que supriman mi cuenta y todos los datos personales que tengan sobre mí. Cuando accedí, recibieron lo siguiente:
erasure-letter-closing = Supriman también los valores anteriores y confírmenmelo cuando esté hecho. Donde se aplique el RGPD, esta es una solicitud conforme a su artículo 17.

## An email address for each site. {"{random}"} and {"{site}"} are typed as they stand, in every language.

pattern-title = Una dirección de correo para cada sitio
pattern-lead = Los sitios pueden relacionar a sus usuarios por la dirección de correo. Con un patrón, { $persona } puede dar a cada sitio una dirección propia.
pattern = Patrón
pattern-about = El hub no reenvía correo, así que necesitas un dominio o un servicio que te entregue el de todas esas direcciones. Un sitio conserva su dirección aunque cambies el patrón.
pattern-allowed-before = Un sitio al que ya has permitido una dirección de correo sigue recibiendo la habitual, hasta que lo cambies en su página.
pattern-label = Patrón, o en blanco para ninguno
pattern-hint = Por ejemplo, {"{random}"}@me.example o ada+{"{site}"}@example.org. Escribe tal cual las palabras entre llaves.
pattern-confirmation = Confirmación
pattern-confirmation-about = Algunas apps solo aceptan direcciones confirmadas. Una confirmación vale para todas las direcciones del patrón.
pattern-confirmed = Las direcciones de este patrón cuentan como confirmadas.
pattern-unconfirmed = Este patrón aún no está confirmado.
pattern-ask-admin = Este hub no envía correo. Pide a un administrador que avale { $pattern }, igual que una dirección.
done-pattern-mailed = Hay un enlace en camino a una dirección aleatoria del patrón. Ábrelo en un navegador con sesión iniciada aquí.
pattern-limits = Lo que no oculta
pattern-limits-about = Lo que más oculta es una dirección aleatoria en un dominio que comparte mucha gente.
pattern-limits-plus = Una dirección con un signo más no oculta nada: cualquiera puede quitar la etiqueta y tener tu dirección real. Solo te muestra quién la difundió.
pattern-limits-domain = Un dominio que solo usas tú te identifica igual que una sola dirección. Lo mismo pasa con una palabra tuya en el patrón. Dos sitios pueden relacionarte por cualquiera de los dos.
pattern-who = ¿Quién recibió esta dirección?
pattern-who-about = Si te llega correo no deseado, la dirección a la que se envió te dice de qué sitio salió.
pattern-who-label = Dirección
pattern-who-search = Buscar el sitio

## Public pages

public-about = Esta dirección es un OpenID. Su titular puede acceder a sitios con ella.
private-page-title = Un identificador privado
private-page-about = Una dirección de este tipo es un OpenID para un solo sitio. No dice nada de su titular.

## Account. The four tabs share one row on a phone, so keep them short.

account-title = Cuenta
account-tab-login = Sesión
account-tab-linked = Vinculadas
account-tab-activity = Actividad
account-tab-settings = Ajustes

## Account: Login

security-not-recent = Para cambiar cómo inicias sesión, debes haberla iniciado en los últimos diez minutos.
security-linked-about = Con cualquiera de ellas se puede iniciar sesión en tu cuenta de aquí.
security-linked-manage = Gestionar cuentas vinculadas
passkeys-title = Llaves de acceso
passkeys-about = Inicia sesión con la huella, el rostro o el PIN de tu dispositivo. Ninguna página falsa puede robarlas.
passkeys-offer = Inicias sesión con contraseña. Una llave de acceso es más rápida y segura, y tu contraseña seguirá funcionando.
passkeys-new-name = Nombre de la nueva llave de acceso (opcional)
passkeys-add = Añadir llave de acceso
passkeys-need-scripts = Para añadir una llave de acceso hace falta un navegador compatible, con los scripts activados.
passkeys-name = Nombre de la llave de acceso { $name }
passkeys-rename = Renombrar
passkeys-added = Añadida el { $added }
passkeys-added-and-used = Añadida el { $added }; último uso: { $used }
done-passkey = Se añadió la llave de acceso.
password-about = Al cambiarla se cierra tu sesión en otros navegadores. Con una llave de acceso o una cuenta vinculada, no la necesitas.
password-new = Contraseña nueva
password-change = Cambiar contraseña
password-set = Crear contraseña
password-remove = Quitar contraseña
password-none = Esta cuenta no tiene contraseña.
done-password = Se guardó la contraseña y se cerró tu sesión en otros navegadores.
totp-title = App de autenticación
totp-about = Un código de seis dígitos que escribes tras usar una contraseña, una cuenta vinculada o un enlace de recuperación.
totp-begin = Configurar una app
totp-on = Activada
totp-codes-left = Códigos de recuperación restantes: { $count }
totp-renew-codes = Crear códigos nuevos
totp-turn-off = Desactivar
totp-setup-title = Configura una app de autenticación
totp-setup-lead = Escanea esto con la app, o escribe la clave que aparece debajo.
totp-qr-code = Código QR para la app
totp-copy-key = Copiar clave
totp-code = Código de la app
totp-turn-on = Activar
totp-codes-title = Guarda estos códigos de recuperación
totp-codes-lead = Cada uno sustituye a la app una vez. Solo se muestran ahora, y los anteriores ya no sirven.
totp-copy-codes = Copiar códigos
totp-codes-saved = Ya los guardé
addresses-title = Direcciones de correo
addresses-about = Los enlaces para restablecer la contraseña y los avisos de seguridad van solo a tu dirección de recuperación. Ningún sitio la ve, salvo que también esté en un perfil.
addresses-about-without-mail = Algunas apps solo aceptan una dirección confirmada. Este hub no envía correo, así que pide a un administrador que avale la tuya.
addresses-recovery = Dirección de recuperación
addresses-confirmed = Confirmada
addresses-unconfirmed = Sin confirmar
addresses-confirm = Confirmar
addresses-withdraw = Retirar
addresses-new = Nueva dirección de recuperación
addresses-send = Enviar enlace
confirm-title = Confirma tu dirección
confirm-for-recovery = Será tu dirección de recuperación: quien lea ese correo podrá restablecer tu contraseña.
confirm-for-apps = Las apps a las que se la des sabrán que está verificada.
done-mailed = Hay un enlace en camino a esa dirección. Ábrelo en un navegador con tu sesión de aquí iniciada.
done-confirmed = La dirección está confirmada.
sessions-title = Tus sesiones abiertas
sessions-about = Cierra las sesiones que no reconozcas.
sessions-this-browser = Este navegador
sessions-end = Cerrar
sessions-end-others = Cerrar las demás sesiones
sessions-place-with-system = { $browser } en { $system } desde { $address }
sessions-place = { $browser } desde { $address }
sessions-unknown-browser = Un navegador
done-ended = Se cerró la sesión.

## Account: Linked accounts

linked-lead = Vincula una cuenta que tengas en otro lugar y podrás iniciar sesión aquí con ella. Ningún sitio lo sabrá, salvo que lo permitas.
linked-empty = Aún no hay cuentas vinculadas
linked-empty-hint = No necesitas ninguna. Para añadir una, elige su proveedor o escribe su OpenID.
linked-none-offered = Este hub no permite iniciar sesión con cuentas externas.
linked-add-title = Vincular una cuenta
linked-add = Vincular
linked-last-used = Último uso: { $time }
linked-details = Datos
linked-details-of = Datos de { $name }
linked-unlink = Desvincular
linked-one-title = Cuenta vinculada
linked-provider = Avalada por { $provider }
linked-all = Todas las cuentas vinculadas
linked-nothing-sent = El proveedor no envió datos, así que no hay nada que copiar.
linked-copy-into = Copiar a un perfil
linked-sent = Lo que envió el proveedor
linked-copy = Copiar lo marcado
linked-verified-title = Como dato verificado
linked-verified-about = El hub avala que esta cuenta es tuya ante cada sitio que permitas. Si está en dos perfiles, los relaciona.
linked-on-persona = En { $persona }
done-linked = La cuenta está vinculada. Ya puedes iniciar sesión con ella.
done-unlinked = Se desvinculó la cuenta.
done-copied = Se copiaron los valores.

## Account: Activity

activity-lead = Los accesos, los rechazos y los cambios en tu cuenta se guardan durante { $days ->
        [one] un día
       *[other] { $days } días
    }.
activity-show = Mostrar
activity-everything = Todo
activity-sign-ins = Accesos
activity-refusals = Rechazos
activity-site-changes = Cambios en sitios
activity-account-changes = Sesiones y cambios en la cuenta
activity-recoveries = Recuperaciones y restablecimientos
activity-search = Sitio, perfil u otro texto
activity-filter = Filtrar
activity-sign-in = Acceso
activity-refusal = Rechazo
activity-site = Sitio
activity-account = Cuenta
activity-recovery = Recuperación
activity-repeats = { $count ->
        [one] una vez ese día
       *[other] { $count } veces ese día
    }
activity-empty = No hay nada
activity-empty-hint = Prueba otro filtro o accede a un sitio.
activity-recovery-advice = Si no lo pediste tú, avisa a un administrador y elige una contraseña nueva, lo que anula el enlace. En todo caso, revisa { $link }.
activity-recovery-link = cómo inicias sesión

## Account: Settings

settings-language = Idioma
settings-language-about = Para las páginas y los correos del hub. El modo claro u oscuro depende de tu dispositivo.
settings-language-of-browser = El del navegador
settings-translations = Las traducciones las hizo un modelo de lenguaje y pueden tener errores.
settings-unknown-language = El hub no habla ese idioma.
settings-data = Tus datos
settings-data-about = Todo lo que el hub guarda sobre ti, en un archivo JSON, sin tus secretos.
settings-download = Descargar mis datos
settings-leave = Dejar este hub
settings-leave-about = Borra tu cuenta y todos tus perfiles.
settings-delete = Eliminar cuenta…
leave-title = ¿Eliminar tu cuenta?
leave-about = Todos tus perfiles se borran para siempre, y ya no podrás acceder a los sitios que te conocen por ellos. Los sitios conservan lo que recibieron. Nadie podrá usar los nombres de tus perfiles para hacerse pasar por ti.
leave-name = Tu nombre de usuario
leave-name-hint = Escribe { $name } para confirmar.
leave-delete = Eliminar cuenta
leave-keep = Conservarla

## Joining and setting up

join-signup-title = Crea una cuenta
join-setup-title = Configura tu hub
join-setup-lead = Esta primera cuenta administrará el hub.
join-invite-title = Tienes una invitación
join-lead = Con una sola cuenta entras en las apps de { $hub }.
join-lead-to-app = Crea tu cuenta en { $hub } y pasa directamente a { $app }.
join-by-invite-only = A este hub se entra por invitación. Pide una a un administrador.
join-closed = El registro está cerrado: este hub no acepta miembros nuevos.
join-hub-name = Nombre de tu hub (opcional)
join-hub-name-hint = Suele ser el nombre de tu comunidad. Puedes cambiarlo después.
join-username = Nombre de usuario
join-username-hint = Usa de 2 a 32 letras (a-z, sin ñ ni tildes), números, guiones, puntos y guiones bajos. Las apps lo ven y no se puede cambiar.
join-username-rule = Usa de 2 a 32 letras (a-z, sin ñ ni tildes), números, guiones, puntos y guiones bajos, sin espacios. No puede empezar ni terminar con punto o guion bajo.
join-username-free = Tu nombre de usuario será { $username }. Las apps lo ven y no se puede cambiar.
join-username-taken = { $username } no está disponible. Elige otro nombre de usuario.
join-username-suggested = Un nombre de usuario solo lleva letras (a-z, sin ñ ni tildes), números, guiones, puntos y guiones bajos. ¿Qué tal { $username }?
join-persona-name = Nombre del perfil
join-persona-name-hint = Las apps lo ven en lugar de tu nombre de usuario. No se puede cambiar.
join-password = Contraseña
join-fullname = Nombre completo (opcional)
join-email = Correo (opcional)
join-email-hint = Una app solo recibe tu nombre y tu correo si lo permites.
join-email-hint-admin = La mayoría de las apps lo piden para dejarte entrar.
join-make-account = Crear cuenta
join-passkey = Usar llave de acceso
join-have-account = ¿Ya tienes cuenta? { $link }
join-already-in = Ya iniciaste sesión como { $member }, así que no necesitas otra cuenta. { $link }
join-already-in-link = Continuar
join-over-title = Esta invitación ya no es válida
join-over = Ya se usó, caducó o fue revocada. Si ya te uniste, inicia sesión. Si no, pide otra a un administrador.
join-over-logged-in = Ya iniciaste sesión, así que no la necesitas.
join-to-apps = Ir a tus apps

## Admin: what all pages share

admin-tabs = Administración
admin-page-title = { $subject } · { $tab }
admin-manual = Manual
admin-manual-in-english = El manual solo está en inglés.
admin-stale = Casi todos los cambios de aquí requieren una sesión iniciada en los últimos diez minutos, y la tuya es anterior. { $link } antes de completar un formulario.
admin-stale-link = Vuelve a iniciar sesión
admin-copy-link = Copiar enlace
admin-delete-for-good = Eliminar para siempre
admin-take-over = Quitársela a la otra cuenta
admin-take-over-meaning = Se avisará a ese miembro.
admin-logo = Logo (PNG, JPEG, GIF o WebP)
admin-logo-present = El logo actual
admin-logo-remove = Quitar el logo
admin-advanced = Avanzado
admin-advanced-lead = Lo que un hub rara vez necesita.

## Admin: overview

admin-overview = Resumen
admin-overview-lead = Cómo va el hub. Estas páginas nunca muestran qué sitios visita un miembro.
admin-overview-sign-ins = Accesos en 30 días
admin-overview-mail-waiting = Correos en espera
admin-overview-mail = Correo
admin-overview-mail-off = Inactivo
admin-overview-mail-error = Algunos correos no fueron aceptados y se reintentarán. { $error }
admin-overview-backup = Última copia de seguridad: { $time }
admin-overview-backup-none = El hub no ha hecho ninguna copia de seguridad
admin-overview-backup-failed = El último intento de copia de seguridad falló.
admin-overview-backup-manual = Sobre las copias de seguridad
admin-overview-latest = Últimos cambios
admin-overview-whole-log = Ver todo el historial
admin-overview-bounces = Correos devueltos
admin-overview-bounces-about = { $count ->
        [one] El servidor de correo rechazó definitivamente un correo en los últimos 30 días.
       *[other] El servidor de correo rechazó definitivamente { $count } correos en los últimos 30 días.
    } Los correos devueltos no se reintentan. Una invitación devuelta se cancela, para que puedas enviarla de nuevo.
admin-chart = Accesos por día
admin-chart-label = Una barra por día. El máximo en un día fue { $most }.
admin-chart-most = Máximo en un día: { $most }
admin-chart-today = Hoy (UTC)
admin-chart-numbers = Las cifras
admin-checklist = Primeros pasos
admin-checklist-progress = Hechos: { $done } de { $total }
admin-checklist-dismiss = Ocultar esta lista
admin-checklist-done = Hecho
admin-checklist-to-do = Pendiente
admin-checklist-name = Ponle nombre a tu hub
admin-checklist-name-about = Los miembros ven su nombre y su logo en cada página y cada correo.
admin-checklist-app = Añade tu primera app
admin-checklist-app-about = Una wiki, un foro o un chat al que accederán los miembros.
admin-checklist-sign-in = Accede tú a la app
admin-checklist-sign-in-about = La página de la app en el hub muestra si funcionó y, si no, qué corregir.
admin-checklist-mail = Configura el correo
admin-checklist-mail-about = Es opcional. Con correo, los miembros pueden restablecer su contraseña sin tu ayuda.
admin-checklist-invite = Invita a tus miembros
admin-checklist-invite-about = Crea un enlace para una o varias personas, o pega una lista de direcciones.

## Admin: members

admin-members = Miembros
admin-members-lead = Todas las personas con cuenta aquí.
admin-members-search = Nombre de usuario, correo, invitación o nota
admin-members-none = Nadie coincide. Prueba con una parte del nombre o de la dirección.
admin-members-invite = Invitación: { $invite }
admin-members-last-login = Última sesión: { $when }
admin-members-no-login = No consta ninguna sesión
admin-members-logins = Inicia sesión con: { $kinds }
admin-login-password = contraseña
admin-login-passkey = llave de acceso
admin-login-linked = cuenta vinculada
admin-login-authenticator = app de autenticación
admin-member-username = Nombre de usuario del miembro
admin-member-is-admin = Administrador
admin-member-is-suspended = Suspendido
admin-member-status = Estado
admin-member-joined = Se unió
admin-member-invite = Invitación
admin-member-last-login = Última sesión
admin-member-no-login = No consta
admin-member-logins = Inicia sesión con
admin-member-recovery-address = Dirección de recuperación
admin-member-blocked = Ha bloqueado
admin-member-blocked-hint = No puede acceder a una app bloqueada hasta que la desbloquee en su página Apps.
admin-member-note = Nota
admin-member-note-about = Todos los administradores la ven. El miembro la encuentra al descargar sus datos.
admin-member-note-label = Quién es
admin-member-note-save = Guardar nota
admin-member-groups = Miembro de
admin-member-groups-about = Los grupos deciden qué apps puede usar y con qué rol.
admin-member-groups-none = Crear el primer grupo
admin-member-groups-save = Guardar grupos
admin-member-vouched = Direcciones avaladas por administradores
admin-member-vouched-about = A las apps se les dice que esa dirección está verificada, y muchas le abren la cuenta que la tenga. Avala solo si no tienes dudas.
admin-member-address = Dirección de correo
admin-member-vouch = Avalar
admin-member-withdraw = Retirar
admin-member-withdraw-one = Retirar { $address }
admin-member-recovery = ¿No puede entrar?
admin-member-recovery-about = Un enlace de recuperación permite elegir una contraseña nueva, una vez y en el plazo de un día. Se avisa al miembro de que se creó.
admin-member-recovery-make = Crear enlace de recuperación
admin-member-recovery-made = Enlace de recuperación para { $name }
admin-member-recovery-hand-over = Entrégaselo tú. Solo se muestra ahora.
admin-member-role = Rol
admin-member-role-about = Un administrador puede hacer lo mismo que tú.
admin-member-promote = Hacer administrador…
admin-member-promote-question = ¿Hacer administrador a { $name }? Podrá modificar cualquier app y cualquier miembro, y quitarte a ti el rol.
admin-member-promote-yes = Sí, hacer administrador
admin-member-demote = Quitar rol de administrador…
admin-member-demote-question = ¿Quitar el rol de administrador a { $name }? Las invitaciones y los enlaces de recuperación que creó dejarán de funcionar.
admin-member-demote-yes = Sí, quitar el rol
admin-member-suspension = Suspensión
admin-member-suspension-about = Cierra su sesión aquí y le impide entrar. Su sesión en las apps puede seguir abierta.
admin-member-suspend = Suspender
admin-member-restore = Reactivar
admin-member-deletion = Eliminación
admin-member-deletion-about = Borra la cuenta y sus perfiles. Nadie más podrá usar nunca sus nombres de perfil.
admin-member-delete = Eliminar miembro…
admin-member-delete-question = ¿Eliminar a { $name }? No se puede deshacer.
admin-member-delete-confirm = Escribe el nombre de usuario para confirmar
done-member-deleted = Se eliminó al miembro.
done-vouched = La dirección está confirmada para este miembro.
done-taken-over = La dirección está confirmada para este miembro. Hasta ahora la tenía otra cuenta, a la que ya se avisó.

## Admin: invites

admin-invites = Invitaciones
admin-invites-lead = Enlaces con los que cada persona crea su propia cuenta.
admin-invites-link = Un enlace
admin-invites-link-about = Para una persona o para toda una clase. Lo que escribas aquí queda asociado a cada miembro que se una con él, para que sepas quién es quién.
admin-invites-note = Para qué es
admin-invites-note-hint = Quien se una con él verá este texto en la descarga de sus datos.
admin-invites-name = Nombre, si es para una persona
admin-invites-email = Correo, si es para una persona
admin-invites-vouch = Avalo que este correo es suyo
admin-invites-vouch-meaning = Las apps lo darán por confirmado para quien use el enlace, así que entrégalo solo a esa persona.
admin-invites-uses = Cuántas personas pueden unirse
admin-invites-days = Días hasta que caduque
admin-invites-app = Tras unirse, ir a
admin-invites-no-app = La lista de apps
admin-invites-groups = Grupos a los que se unen
admin-invites-make = Crear enlace
admin-invites-list = Una lista de direcciones
admin-invites-list-mail = Cada dirección recibe su propia invitación por correo. Antes verás la lista.
admin-invites-list-no-mail = El hub no envía correo, así que recibirás un enlace por dirección para entregarlo tú. Antes verás la lista.
admin-invites-paste = Pega las direcciones
admin-invites-file = O elige un archivo: CSV, xlsx, ods, vCard o LDIF
admin-invites-preview = Vista previa
admin-invites-made = Aquí está el enlace
admin-invites-made-each = Aquí están los enlaces
admin-invites-shown-once = Copia esto ahora. El hub no puede volver a mostrarlo.
admin-invites-qr = El enlace como código QR
admin-invites-mailed = { $count ->
        [one] Una invitación va en camino por correo.
       *[other] { $count } invitaciones van en camino por correo.
    }
admin-invites-open = Invitaciones abiertas
admin-invites-open-none = No hay invitaciones abiertas. Crea una arriba.
admin-invites-no-note = Una invitación sin nota
admin-invites-left = Usos restantes: { $left } de { $uses }, hasta el { $until }
admin-invites-leads-to = Lleva a { $app }
admin-invites-vouches = Avala { $address }
admin-invites-renew = Cambiar enlace
admin-invites-renew-one = Cambiar enlace de { $what }
admin-invites-revoke = Revocar
admin-invites-used = Invitaciones usadas
admin-invites-used-none = Aún no se ha unido nadie por invitación.
admin-invites-used-all = Ver todas
admin-invites-used-by = Usada por { $member }
admin-preview-title = { $count ->
        [one] Una dirección encontrada
       *[other] { $count } direcciones encontradas
    }
admin-preview-lead = Aún no se invitó a nadie. Desmarca a quien no quieras invitar.
admin-preview-is-member = ya es miembro
admin-preview-is-invited = ya tiene invitación
admin-preview-vouch = Avalo que cada correo es de la persona que recibe su enlace
admin-preview-invite = Invitar a los marcados

## Admin: groups

admin-groups = Grupos
admin-groups-lead = Un grupo decide quién puede usar una app y con qué rol.
admin-groups-new = Nombre del nuevo grupo
admin-groups-make = Crear grupo
admin-groups-choose-name = Elegir el nombre que reciben las apps
admin-groups-for-apps-hint = Hasta 64 letras (a-z, sin ñ ni tildes), números y los signos - _ . +. Si lo dejas en blanco, «Editores Wiki» pasa a ser editores-wiki. No se puede cambiar después.
admin-groups-none = Aún no hay grupos. Crea uno arriba.
admin-groups-members = { $count ->
        [one] { $count } miembro
       *[other] { $count } miembros
    }
admin-groups-apps = { $count ->
        [one] { $count } app
       *[other] { $count } apps
    }
admin-group-for-apps = Nombre que reciben las apps
admin-group-apps = Apps que lo usan
admin-group-no-apps = Ninguna aún. Marca el grupo en los ajustes de una app.
admin-group-empty = Aún no hay nadie en este grupo. Añade miembros aquí o con una invitación.
admin-group-take-out = Sacar
admin-group-take-out-one = Sacar a { $name }
admin-group-picker = Añadir miembros
admin-group-everyone = Todos los miembros están en este grupo.
admin-group-no-match = Nadie de fuera de este grupo coincide.
admin-group-more = Estos son los primeros { $count }. Busca para encontrar a otros.
admin-group-add = Añadir a los marcados
admin-group-renaming = Nombre
admin-group-renaming-about = Este nombre se ve en las páginas de administración. Las apps siguen recibiendo el de siempre.
admin-group-display-name = Nombre visible
admin-group-rename = Renombrar
admin-group-deletion = Eliminación
admin-group-deletion-about = Sus miembros conservan sus cuentas y pierden lo que les daba el grupo.
admin-group-delete = Eliminar grupo…
admin-group-delete-question = ¿Eliminar { $name }? No se puede deshacer.
done-group-made = Se creó el grupo. Las apps reciben su nombre en minúsculas y lo comparan letra por letra, así que dales el de abajo.

## Admin: apps

admin-apps = Apps
admin-apps-lead = Los programas a los que acceden los miembros con este hub, mediante OpenID Connect (OIDC).
admin-apps-none = Aún no hay apps. Añade una abajo.
admin-apps-everyone = Para todos
admin-apps-only = Solo para:
admin-apps-new = Añadir una app
admin-apps-new-about = Si el programa está en la lista, solo necesitas su dirección. La página siguiente muestra qué pegar en él.
admin-apps-add = Añadir app
admin-apps-strays = Solicitudes de apps desconocidas
admin-apps-strays-about = Aquí aparecen las apps configuradas con un ID incorrecto.
admin-app-program = Programa
admin-app-other-program = Otro programa
admin-app-home = Dirección
admin-app-home-hint = Donde la abren los miembros, como https://wiki.example.org
admin-app-name = Nombre
admin-app-name-hint = Los miembros lo ven. Déjalo en blanco para usar el del programa. Puedes cambiarlo después.
admin-app-description = Descripción
admin-app-moves-uris = Si cambia la dirección, cambiar también las URI de la app
admin-app-moves-uris-meaning = Las que empiezan por la dirección anterior empezarán por la nueva.
admin-app-redirect-uris = URI de redirección
admin-app-redirect-uris-hint = Una por línea, como https://wiki.example.org/oidc/callback. El manual de la app quizá la llame «callback URL».
admin-app-other-ways = Para una app sin inicio de sesión, o en un dispositivo
admin-app-gate = Poner una puerta delante de esta dirección
admin-app-gate-hint = Por ejemplo, https://files.example.org. Su proxy (nginx, Caddy o Traefik) consulta al hub en cada solicitud. No necesita URI de redirección.
admin-app-device = Flujo de dispositivo
admin-app-device-meaning = Para una línea de comandos o un televisor, que muestra un código para escribirlo aquí. No necesita URI de redirección.
admin-gate = Pegar en el proxy
admin-gate-about = Elige el proxy que está delante de la app. Recárgalo y luego abre la app.
admin-app-groups = Solo para estos grupos; si no marcas ninguno, para todos
admin-app-email = Direcciones de correo que recibe
admin-app-email-confirmed = Solo las confirmadas
admin-app-email-any = También las que los miembros solo escribieron
admin-app-email-hint = Muchas apps dejan entrar a un miembro en la cuenta que tenga su dirección. Una dirección se confirma por correo o con el aval de un administrador.
admin-app-protocol = Cierre de sesión y tokens
admin-app-logout-uris = URI de redirección tras cerrar sesión
admin-app-logout-uris-hint = Una por línea. Déjalo en blanco si la app no tiene.
admin-app-backchannel = URI de cierre de sesión back-channel, si la tiene
admin-app-algorithm = Los tokens de ID se firman con
admin-app-full-id-token = Incluir los claims también en el token de ID
admin-app-full-id-token-meaning = Para una app que nunca llama al endpoint userinfo.
admin-app-public = Pública
admin-app-public-meaning = Se ejecuta en un navegador o un teléfono, así que no recibe secreto y debe usar PKCE.
admin-app-more = Roles y más
admin-app-needs = Lo que necesita
admin-app-needs-hint = Un miembro no puede desmarcar estos datos, y se le piden los que falten. Al elegir un programa se añade lo que necesita.
admin-app-roles = Roles, uno por línea
admin-app-roles-hint = Cada uno es GROUP:CLAIM=VALUE (grupo, claim y valor). Con staff:roles=admin, para los miembros de staff se envía admin en el claim roles. Un miembro no puede ocultar un rol.
admin-app-single-claims = Claims con un solo rol, no una lista
admin-app-single-claims-hint = Un claim así lleva el primer rol que corresponda.
admin-app-one-persona = Un perfil por miembro
admin-app-one-persona-meaning = Cada miembro se queda con el primer perfil que use aquí, para que nadie pueda ser dos usuarios.
admin-app-mfa = Dos factores
admin-app-mfa-meaning = Los miembros deben iniciar sesión con una llave de acceso o con un código de una app de autenticación.
admin-app-chosen-id = ID propio
admin-app-chosen-id-hint = Para una app que viene con uno fijo. Cambiarlo anula los tokens de la app.
admin-app-chosen-secret = Secreto propio
admin-app-chosen-secret-hint = Déjalo en blanco, salvo que la app ya tenga uno. Se aplica de inmediato.
admin-app-settings = Ajustes
admin-app-settings-about = Los cambios se aplican desde la siguiente solicitud, también a los tokens ya emitidos.
admin-app-readmission = Otro perfil para un miembro
admin-app-readmission-about = Para un miembro que eliminó el perfil que usaba aquí. La app verá un usuario nuevo.
admin-app-readmit = Dejarle elegir de nuevo
admin-app-secret = Secreto
admin-app-secret-about = El anterior funciona un día más, para que puedas cambiarlo en la app.
admin-app-secret-revoke = Anular el anterior de inmediato
admin-app-secret-revoke-meaning = Hazlo si se filtró.
admin-app-secret-new = Crear secreto nuevo
admin-app-removal = Quitar la app
admin-app-removal-about = Anula los tokens de la app. Los miembros que la usan con un OpenID privado pierden para siempre sus cuentas allí.
admin-app-remove = Quitar app…
admin-app-remove-question = ¿Quitar { $name }? No se puede deshacer.
admin-app-remove-confirm = Escribe su nombre para confirmar
admin-app-remove-yes = Quitar para siempre
admin-setup = Pega esto en la app
admin-setup-about-preset = Sigue los pasos en orden y luego accede a la app.
admin-setup-about-generic = La mayoría de las apps solo necesitan la URL de descubrimiento, el ID y el secreto.
admin-setup-secret-now = Copia el secreto ahora. No se podrá volver a mostrar.
admin-setup-public = No tiene secreto y debe usar PKCE con S256.
admin-setup-secret-gone = El hub no puede volver a mostrar un secreto. Si se perdió, crea otro abajo.
admin-setup-secret-placeholder = Pon el secreto de la app en lugar de { $placeholder }. El hub no puede volver a mostrar un secreto. Si se perdió, crea otro abajo.
admin-setup-step = Paso { $number }
admin-setup-tested = Estos pasos están probados con { $program } { $version }. { $link }
admin-setup-untested = Estos pasos no se han probado con { $program }. { $link }
admin-setup-own-manual = Su manual
admin-setup-endpoints = Todos los endpoints
admin-report = Accesos y rechazos
admin-report-about = No se nombra a ningún miembro. Cualquiera puede enviar una solicitud en nombre de una app, así que registra solo direcciones que sepas que son de ella.
admin-report-success = Último acceso correcto: { $when }.
admin-report-no-success = Aún no hay ningún acceso correcto.
admin-report-no-refusals = No se rechazó nada en los últimos 30 días.
admin-report-open = Abrir { $name } para probar
admin-report-registered = Registrado
admin-report-times = { $count ->
        [one] Una vez, el { $when }
       *[other] { $count } veces, la última el { $when }
    }
admin-claims = Vista previa de los claims
admin-claims-about = Lo que la app recibiría de tus propios perfiles, con los scopes openid profile email groups y lo que hayas marcado.
admin-claims-as = Como { $persona }
admin-claims-denied = A este perfil se le diría: { $reason }
done-readmitted = El miembro puede elegir de nuevo un perfil para esta app.

## Admin: name and logo

admin-look = Nombre y logo
admin-look-lead = Dale al hub el aspecto de tu comunidad.
admin-look-identity = Apariencia
admin-look-identity-about = El nombre y el logo encabezan cada página, y el nombre, cada correo.
admin-look-name = Nombre
admin-look-accent = Color de botones y enlaces
admin-look-indigo = Índigo
admin-look-blue = Azul
admin-look-teal = Verde azulado
admin-look-green = Verde
admin-look-orange = Naranja
admin-look-pink = Rosa
admin-look-purple = Morado
admin-look-grey = Gris
admin-look-words = Bienvenida y ayuda
admin-look-words-about = Cualquiera que abra el hub puede leer esto.
admin-look-welcome = Texto de bienvenida
admin-look-welcome-hint = Se muestra en la portada.
admin-look-contact = Cómo contactar con un administrador
admin-look-contact-hint = Una dirección de correo, una dirección web o unas palabras. Se muestra al pie de cada página.
admin-look-logins = Página de inicio de sesión
admin-look-logins-about = Los miembros también pueden iniciar sesión con una cuenta externa que hayan vinculado. Desmarca lo que los tuyos no usen. Esto solo oculta un botón; para prohibir su uso, ve a Socios, en Avanzado.
admin-look-logins-shown = Proveedores externos visibles
admin-look-any-openid = Un campo para cualquier OpenID

## Admin: log

admin-log = Historial
admin-log-lead = Quién se unió, quién se fue y qué cambiaron los administradores. Se guarda un año.
admin-log-empty = Aún no ha pasado nada.
admin-log-command = Línea de comandos

## Admin: outside logins

admin-issuers = Proveedores externos
admin-issuers-lead = Proveedores de OpenID Connect, como el de una universidad, que los miembros pueden vincular y usar para iniciar sesión.
admin-issuers-none = Aún no hay proveedores externos. Añade uno abajo.
admin-issuers-new = Añadir un proveedor externo
admin-issuers-new-about = Para modificar uno, guárdalo de nuevo con el mismo nombre.
admin-issuers-is-partner = Socio
admin-issuers-redirect-uri = URI de redirección: { $uri }
admin-issuers-name = Nombre corto
admin-issuers-name-hint = Registra el hub allí con la URI de redirección { $uri }, poniendo este nombre en minúsculas en lugar de NAME.
admin-issuers-url = URL del emisor
admin-issuers-client-id = ID de cliente
admin-issuers-secret = Secreto de cliente
admin-issuers-partner = Es un socio
admin-issuers-partner-meaning = Cualquiera de sus usuarios puede unirse sin invitación.
admin-issuers-dialect = Si el proveedor necesita más
admin-issuers-scopes = Scopes
admin-issuers-scopes-hint = Si lo dejas vacío, el hub pide profile y email cuando el proveedor los ofrece.
admin-issuers-auth-method = Cómo se envía el secreto
admin-issuers-response-mode = Cómo llega la respuesta
admin-issuers-as-it-says = Como indique el proveedor

## Admin: partners

admin-partners = Socios
admin-partners-lead = Proveedores de OpenID 2.0, como Steam, cuyos usuarios pueden unirse sin invitación.
admin-partners-host = Host, como steamcommunity.com
admin-partner-group = Grupo al que se unen sus usuarios
admin-partners-add = Añadir socio
admin-partners-none = Aún no hay socios. Añade uno arriba.
admin-partners-others = Otros proveedores
admin-partners-others-about = Con el límite, un miembro que solo pueda entrar con otro proveedor necesitará un enlace de recuperación.
admin-partners-limited = Solo se pueden usar los socios.
admin-partners-unlimited = Los miembros pueden vincular cualquier proveedor e iniciar sesión con él.
admin-partners-limit = Limitar a socios
admin-partners-allow-any = Permitir cualquiera

## Admin: blocked sites

admin-blocked = Sitios bloqueados
admin-blocked-lead = El hub no da acceso a nadie a estos hosts ni a sus subdominios.
admin-blocked-host = Host o dirección de un sitio
admin-blocked-block = Bloquear
admin-blocked-unblock = Desbloquear
admin-blocked-none = No hay sitios bloqueados. Indica uno arriba.

## Admin: reserved names

admin-handles = Nombres reservados
admin-handles-lead = Algunas apps dan permisos solo por el nombre. Solo un administrador puede usar o asignar un nombre de perfil reservado.
admin-handles-reserving = Reservar un nombre
admin-handles-reserving-about = Reserva los nombres de las cuentas que ya existen en tus apps.
admin-handles-to-reserve = Nombre para reservar
admin-handles-reserve = Reservar
admin-handles-giving = Asignar un nombre
admin-handles-giving-about = El miembro recibe un perfil nuevo y vacío con ese nombre.
admin-handles-to-give = Nombre para asignar
admin-handles-give = Asignar
admin-handles-now = Reservados ahora
admin-handles-release = Liberar
admin-handles-none = No hay nombres reservados. Añade uno arriba.
done-kept = El nombre está reservado. Un miembro ya lo tiene y lo conserva.

## Playground: its two pages. "Site" is the playground itself, and "provider" is who signs one in to it.

playground-title = Laboratorio
playground-lead = Un sitio real que muestra cómo trabaja. Accede a él y mira cada mensaje que intercambia con el proveedor.
playground-site-openid2 = Laboratorio (OpenID 2.0)
playground-site-connect = Laboratorio (Connect)
playground-realm-about = Esta dirección es del laboratorio del hub, un sitio donde se puede ver OpenID en acción.
playground-realm-open = Abrir el laboratorio
playground-modes = Protocolo
playground-mode-openid2 = Modo OpenID 2.0
playground-mode-connect = Modo Connect
playground-as = Acceder como
playground-as-sample = Robin, un perfil de ejemplo
playground-as-sample-about = Tiene valores inventados. Tus perfiles no se tocan.
playground-as-own = Uno de mis perfiles
playground-as-own-about = Un acceso real con este hub, con los valores que permitas.
playground-as-visitor = No necesitas cuenta. Accedes como Robin, un perfil de ejemplo que solo funciona aquí, y no se guarda nada.
playground-latest = Tus últimas pruebas
playground-latest-run = { $protocol }, en { $provider }
playground-visitors = Visitantes
playground-visitors-about = Mientras el laboratorio esté abierto, las personas sin cuenta pueden usarlo con el perfil de ejemplo. No llegan a ningún miembro ni a otro sitio, y no se guarda nada de lo que hacen. Solo los administradores ven esta opción.
playground-visitors-on = Abierto
playground-visitors-off = Cerrado
playground-visitors-open = Abrir a visitantes
playground-visitors-close = Cerrar a visitantes
done-playground-opened = El laboratorio ya está abierto a visitantes.
done-playground-closed = El laboratorio ya está cerrado a visitantes.

## Playground: the examples

playground-examples = Prueba un ejemplo
playground-example-sreg = Un primer acceso
playground-example-sreg-about = Pide un apodo y un correo mediante Simple Registration.
playground-example-fetch = Obtener atributos
playground-example-fetch-about = Attribute Exchange, con varios valores para un atributo.
playground-example-store = Guardar un atributo
playground-example-store-about = El sitio ofrece un valor y tú decides si lo guardas.
playground-example-stateless = Sin asociación
playground-example-stateless-about = El sitio pide al proveedor que compruebe la firma.
playground-example-immediate = Sin página
playground-example-immediate-about = El modo inmediato solo funciona con un perfil tuyo que permita siempre el laboratorio.
playground-example-pape = Con una sesión nueva
playground-example-pape-about = PAPE pide iniciar sesión de nuevo, y la respuesta dice cuándo ocurrió.

## Playground: the forms for a request

playground-compose = O crea una solicitud
playground-identifier = Identificador
playground-identifier-hint = La dirección de cualquier proveedor o el OpenID de una persona. El perfil de ejemplo está en { $sample }.
playground-identifier-hint-visitor = Sin cuenta, solo puedes usar el proveedor de ejemplo, { $sample }.
playground-mode = Modo
playground-setup = Setup: el proveedor puede mostrar páginas
playground-immediate = Inmediato: sin páginas
playground-association = Asociación
playground-association-key = Una clave para { $algorithm }
playground-association-none = Ninguna: sin estado
playground-sreg = Simple Registration
playground-ax = Attribute Exchange
playground-not-asked = No se pide
playground-optional = Opcional
playground-required = Obligatorio
playground-direction = Sentido
playground-fetch = Obtener del proveedor
playground-store = Guardar en el proveedor
playground-type-uri = URI de tipo
playground-count = Cantidad
playground-value-to-store = Valor para guardar
playground-ax-row = { $label } { $number }
playground-pape = Política de inicio de sesión (PAPE)
playground-max-age = Antigüedad máxima de la sesión, en segundos
playground-policy-phishing = Resistente al phishing
playground-policy-multi = Multifactor
playground-policy-physical = Con un factor físico
playground-send = Enviar solicitud
playground-connect-title = Accede con OpenID Connect y compara los protocolos
playground-scopes = Scopes que se piden
playground-scope-profile = Nombres, imagen, sitio web, fecha de nacimiento y similares
playground-scope-email = Una dirección de correo
playground-scope-address = Una dirección postal
playground-scope-phone = Un número de teléfono
playground-scope-groups = Los grupos en los que estás
playground-scope-linked = Cuentas vinculadas
playground-scope-offline = Acceso cuando no estás
playground-connect-send = Acceder con Connect

## Playground: the consent page of the sample provider

playground-sample-title = Consentimiento de ejemplo
playground-sample-heading = ¿Acceder a { $site } como Robin?
playground-sample-about = Esta es la página de consentimiento de un proveedor de ejemplo. Robin no existe y no puede acceder a ningún otro sitio.
playground-sample-gets = Lo que recibe el sitio
playground-sample-saves = Lo que el sitio quiere guardar
playground-sample-cannot-keep = No se puede guardar { $attribute }. { $reason }
playground-sample-allow = Permitir una vez
playground-sample-too-long = Una solicitud para el perfil de ejemplo debe caber en { $max } bytes. Acorta sus valores.

## Playground: the result of a run, which is one sign-in

playground-run-title = Una prueba en el laboratorio
playground-run-openid2 = Un acceso con OpenID 2.0
playground-run-connect = Un acceso con Connect
playground-run-lead = Con esto no se inició ninguna sesión ni se vinculó nada.
playground-run-lead-sample = Robin es un perfil de ejemplo. Los mensajes y las comprobaciones son reales, pero nunca salen de este hub.
playground-run-again = Cambiar y repetir
playground-verified = Verificado: { $identifier }
playground-rejected = No se aceptó. El motivo, en inglés: { $reason }
playground-stopped = No se envió ninguna solicitud. La causa, en inglés: { $cause }
playground-cancelled = El acceso se rechazó en el proveedor, así que el sitio no supo nada de ti.
playground-setup-needed = El proveedor no puede responder sin mostrar una página. Un sitio volvería a preguntar ahora, sin el modo inmediato.
playground-no-answer = El proveedor no ha respondido.
playground-passed = superada
playground-failed = fallida
playground-not-reached = sin realizar
playground-attributes = Atributos
playground-attribute = Atributo
playground-custom-attribute = Atributo personalizado
playground-colour = Color favorito
playground-asked = Pedido
playground-answer = Respuesta
playground-asked-sreg-required = SReg, obligatorio
playground-asked-sreg-optional = SReg, opcional
playground-asked-fetch-required = AX fetch, obligatorio
playground-asked-fetch-optional = AX fetch, opcional
playground-asked-store = AX store
playground-released = compartido
playground-withheld = no compartido
playground-kept = guardado
playground-not-kept = no guardado
playground-attributes-withheld = Un sitio no distingue un valor que no compartiste de uno que no tienes.
playground-attributes-kept = El sitio sabe que se guardó algo, pero no qué valores.
playground-attributes-kept-sample = El sitio sabe que se guardó algo, pero no qué valores. El perfil de ejemplo los olvida tras esta prueba.
playground-attributes-not-kept = Un valor solo se guarda si lo marcas en la página de consentimiento.
playground-compare = Compara los protocolos
playground-compare-ticked = Lo que marcaste
playground-compare-claims = Claims de Connect
playground-compare-nothing = No compartiste nada, así que el sitio solo recibió el nombre por el que te conoce: sub.
playground-not-carried = No se transmite

## Playground: the diagram

playground-diagram = Mensaje a mensaje
playground-diagram-hint = Abre un paso para ver qué se envió.
playground-party-browser = Navegador
playground-party-site = Sitio
playground-party-provider = Proveedor
playground-step = { $number }. { $title }
playground-step-identifier = Identificador
playground-step-identifier-about = Le dices al sitio quién eres, o solo cuál es tu proveedor.
playground-step-normalization = Normalización
playground-step-normalization-about = El sitio da una forma única a lo que escribiste, para que cada persona tenga un solo identificador.
playground-step-discovery = Descubrimiento
playground-step-discovery-about = El sitio consulta el identificador para saber qué proveedor puede hablar por él.
playground-step-association = Asociación
playground-step-association-about = El sitio y el proveedor acuerdan una clave mediante Diffie-Hellman, para que el sitio compruebe las firmas por sí mismo.
playground-step-request = Solicitud
playground-step-request-about = El sitio envía tu navegador al proveedor con su pregunta.
playground-step-authorize-about = El sitio envía tu navegador al proveedor con su pregunta, y guarda tres valores aleatorios para comprobar la respuesta.
playground-step-consent = Consentimiento
playground-step-consent-about = El proveedor pregunta si quieres acceder y qué atributos compartir. Puede omitir la página si permites siempre el sitio. El sitio no ve nada de esto, solo la respuesta.
playground-step-response = Respuesta
playground-step-response-about = El proveedor envía tu navegador de vuelta con su respuesta. Pasa por tus manos, y por eso va firmada.
playground-step-code-about = El proveedor envía tu navegador de vuelta con un código. Ningún atributo pasa por el navegador.
playground-step-tokens = Tokens
playground-step-tokens-about = El sitio lleva el código directamente al proveedor, demuestra que hizo la solicitud y recibe tokens.
playground-step-id-token = Token de ID
playground-step-id-token-about = El token de ID es JSON con una firma. El sitio lo verifica con las claves que publica el proveedor.
playground-step-userinfo = Userinfo
playground-step-userinfo-about = El sitio presenta el token de acceso y recibe los valores actuales de los atributos que compartiste.
playground-step-verification = Verificación
playground-step-verification-about = El sitio hace cuatro comprobaciones antes de creer nada.
playground-step-checks-about = El sitio comprueba la respuesta, el proveedor comprueba el código y el sitio comprueba los tokens.
playground-consent-given = Permitiste el acceso, y el sitio no recibió ningún atributo.
playground-consent-released = Permitiste el acceso y compartiste: { $names }.
playground-consent-refused = Se rechazó el acceso.
playground-consent-remembered = La solicitud no admitía páginas, así que el proveedor se guio por lo que habías permitido antes.
playground-consent-needed = La solicitud no admitía páginas, y el proveedor no tenía un consentimiento anterior por el que guiarse.
playground-fact-typed = Escrito
playground-fact-normal = Forma normal
playground-fact-endpoint = Endpoint
playground-fact-version = Versión
playground-fact-claimed = Identificador declarado
playground-fact-issuer = Proveedor (emisor)
playground-no-claimed-id = Aún no hay identificador declarado. Elegirás uno en el proveedor.
playground-no-association = No se pidió ninguna, así que el sitio hará que el proveedor compruebe la firma.
playground-json-tokens = La respuesta del proveedor
playground-json-claims = Sus claims
playground-json-header = Su cabecera
playground-json-keys = Las claves del proveedor
playground-json-userinfo = Los claims sobre ti
playground-signed = firmado
playground-raw = En bruto

## Playground: the labels of the diagram's arrows, which have room for about 20 letters

playground-arrow-typed = lo que escribiste
playground-arrow-normal = forma normal
playground-arrow-found = XRDS o enlaces
playground-arrow-not-found = nada útil
playground-arrow-stateless = sin estado
playground-arrow-key = clave compartida
playground-arrow-no-key = sin clave
playground-arrow-redirect = redirección
playground-arrow-form = formulario
playground-arrow-consent-page = consentimiento
playground-arrow-no-page = sin página
playground-arrow-allowed = permitir
playground-arrow-released = { $count ->
        [one] permitir { $count } atributo
       *[other] permitir { $count } atributos
    }
playground-arrow-refused = rechazar
playground-arrow-no-verdict = sin veredicto
playground-arrow-redeem = código, verificador
playground-arrow-tokens = tokens
playground-arrow-keys = claves públicas
playground-arrow-claims = claims
playground-arrow-checks = { $count ->
        [one] { $count } comprobación
       *[other] { $count } comprobaciones
    }

## Playground: tampering

playground-cheat = Intenta hacer trampa
playground-cheat-openid2 = La respuesta pasó por tu navegador, así que podrías haberla alterado o guardado para después. Mira qué comprobación lo notaría.
playground-cheat-connect = Altera un mensaje como lo haría un atacante en el camino, o usa el código por segunda vez. Mira qué comprobación lo notaría.
playground-cheat-stateless = Esta prueba es sin estado, y un proveedor solo confirma una respuesta una vez. Por eso, aquí hasta un simple reenvío falla en la firma.
playground-cheat-copy = Cada intento se hace sobre una copia de la prueba, así que no cambia ningún token real.
playground-cheat-field = Campo
playground-cheat-value = Valor nuevo
playground-cheat-change = Cambiar un campo
playground-cheat-replay = Reenviar
playground-replayed = Reenvío sin cambios
playground-changed = Con { $field } cambiado a «{ $value }»

## Playground: the checks. Each has a name, and says what holds if it passes.

playground-check-message = Mensaje
playground-check-message-about = La respuesta se puede leer como una respuesta de OpenID.
playground-check-return-url = URL de retorno
playground-check-return-url-about = La respuesta se hizo para este sitio y esta solicitud.
playground-check-discovery = Descubrimiento
playground-check-discovery-about = El identificador señala a este proveedor.
playground-check-signature = Firma
playground-check-signature-about = El proveedor creó la respuesta y nadie la cambió.
playground-check-nonce = Nonce
playground-check-nonce-about = La respuesta es reciente y no se usó antes.
playground-check-state = State
playground-check-state-about = El sitio ve que la respuesta corresponde a su propia solicitud.
playground-check-response-issuer = Proveedor
playground-check-response-issuer-about = El sitio ve que la respuesta viene del proveedor al que preguntó.
playground-check-code = Código
playground-check-code-about = El proveedor emitió el código, y no se usó antes.
playground-check-redirect-uri = URI de redirección
playground-check-redirect-uri-about = El proveedor envió el código a esta misma dirección.
playground-check-pkce = Verificador PKCE
playground-check-pkce-about = Quien trae el código es quien hizo la solicitud.
playground-check-token-signature = Firma
playground-check-token-signature-about = El proveedor creó el token de ID y nadie lo cambió.
playground-check-token-issuer = Emisor
playground-check-token-issuer-about = El token de ID nombra al proveedor al que se preguntó.
playground-check-audience = Destinatario
playground-check-audience-about = El token de ID se hizo para este sitio.
playground-check-expiry = Caducidad
playground-check-expiry-about = El token de ID no ha caducado.
playground-check-token-nonce = Nonce
playground-check-token-nonce-about = El token de ID se hizo para esta solicitud.
playground-check-access-token = Token de acceso
playground-check-access-token-about = El token de acceso es el que indica el token de ID.
playground-check-subject = Sujeto
playground-check-subject-about = Userinfo habla de la misma persona que el token de ID.

## Playground: the meaning of each field of an OpenID 2.0 message. A key ends with the field's name.

playground-field-alias = Asocia este alias a una extensión.
playground-field-extension = Un campo de otra extensión.
playground-field-ns = Marca el mensaje como OpenID 2.0.
playground-field-mode = Qué tipo de mensaje es.
playground-field-claimed-id = El identificador por el que te conoce el sitio. identifier_select te deja elegir.
playground-field-identity = El nombre por el que te conoce el proveedor. Es distinto si delegas.
playground-field-realm = El sitio en el que se te pide confiar.
playground-field-return-to = Adónde va la respuesta. Su token la liga a esta solicitud concreta.
playground-field-op-endpoint = El proveedor que dice estar hablando.
playground-field-response-nonce = La hora y una parte única, para que la respuesta solo se use una vez.
playground-field-assoc-handle = Indica la clave que firma la respuesta.
playground-field-invalidate-handle = Una clave que el proveedor ya no conoce.
playground-field-signed = Los campos que cubre la firma, en orden.
playground-field-sig = La firma: un HMAC de los campos firmados.
playground-field-assoc-type = El algoritmo de firma.
playground-field-session-type = Cómo se oculta la clave en el camino.
playground-field-dh-consumer-public = La mitad del sitio en el intercambio Diffie-Hellman.
playground-field-dh-server-public = La mitad del proveedor en el intercambio Diffie-Hellman.
playground-field-enc-mac-key = La clave compartida, oculta con el secreto Diffie-Hellman.
playground-field-mac-key = La clave compartida, protegida solo por https.
playground-field-expires-in = Cuántos segundos dura la clave.
playground-field-is-valid = Si el proveedor respalda la firma. Solo dice true una vez.
playground-field-user-setup-url = La forma en que OpenID 1.1 dice que hace falta una página.
playground-field-error = Qué salió mal.
playground-field-contact = Dónde preguntar por el error.
playground-field-other = No es un campo definido por OpenID.
playground-sreg-field-required = Campos del perfil que el sitio dice necesitar. Aun así, puedes no compartirlos.
playground-sreg-field-optional = Campos del perfil que el sitio usaría.
playground-sreg-field-policy-url = Dónde explica el sitio cómo los usa.
playground-sreg-field-other = No es un campo definido por Simple Registration.
playground-field-value = { $attribute }: un valor de este atributo.
playground-ax-field-type = { $attribute }: el atributo que representa este alias.
playground-ax-field-count = { $attribute }: cuántos valores se piden o vienen a continuación.
playground-ax-field-mode = Si los atributos se obtienen o se guardan, o cuál fue el resultado.
playground-ax-field-required = Los alias de los atributos que el sitio dice necesitar.
playground-ax-field-if-available = Los alias de los atributos que el sitio usaría.
playground-ax-field-update-url = Adónde enviar los cambios.
playground-ax-field-error = Por qué no se guardó nada.
playground-ax-field-other = No es un campo definido por Attribute Exchange.
playground-pape-field-max-auth-age = Cuántos segundos pueden haber pasado desde que iniciaste sesión.
playground-pape-field-preferred-auth-policies = Los tipos de inicio de sesión que prefiere el sitio.
playground-pape-field-auth-policies = Los tipos de inicio de sesión que se usaron.
playground-pape-field-auth-time = Cuándo iniciaste sesión por última vez.
playground-pape-field-other = Un nivel de garantía.

## Playground: the meaning of each parameter and claim of Connect. A key ends with its name.

playground-claim-released = Creado con lo que compartiste: { $attributes }.
playground-claim-response-type = Pide un código, que el sitio canjea después por tokens.
playground-claim-client-id = El nombre por el que el proveedor conoce al sitio.
playground-claim-redirect-uri = Adónde va la respuesta. El proveedor solo acepta una dirección registrada para el sitio.
playground-claim-scope = Los conjuntos de atributos que el sitio pide o recibió.
playground-claim-prompt = Hace que el proveedor muestre su página de consentimiento, aunque ya hayas permitido el sitio.
playground-claim-state = Un valor aleatorio que liga la respuesta a esta solicitud concreta.
playground-claim-nonce = Un valor aleatorio que liga el token de ID a esta solicitud concreta.
playground-claim-code-challenge = El hash de un secreto que el sitio guarda hasta canjear el código (PKCE).
playground-claim-code-challenge-method = Cómo se creó el desafío a partir del secreto.
playground-claim-code = Representa tu consentimiento. Se puede canjear una vez, en el plazo de un minuto.
playground-claim-iss = El proveedor que dice estar hablando.
playground-claim-error = Qué salió mal.
playground-claim-grant-type = Lo que el sitio entrega a cambio de los tokens.
playground-claim-code-verifier = El secreto detrás del desafío. Quien robe el código no lo tiene.
playground-claim-access-token = Permite al sitio leer userinfo. Aquí aparece recortado.
playground-claim-refresh-token = Obtiene tokens nuevos cuando no estás. Aquí aparece recortado.
playground-claim-token-type = Bearer significa que quien tenga el token de acceso puede usarlo.
playground-claim-expires-in = Cuántos segundos dura el token de acceso.
playground-claim-id-token = La declaración firmada del proveedor sobre quién accedió. El paso siguiente la desglosa.
playground-claim-alg = El algoritmo de firma.
playground-claim-kid = Indica la clave que firmó el token.
playground-claim-typ = Qué tipo de token es.
playground-claim-keys = Las claves públicas del proveedor, con las que cualquiera puede verificar sus firmas.
playground-claim-sub = El nombre por el que te conoce el sitio. No cambia aunque cambien tus atributos.
playground-claim-aud = El sitio para el que se hizo el token.
playground-claim-iat = Cuándo se creó el token, en segundos desde 1970.
playground-claim-exp = Cuándo caduca el token, en segundos desde 1970.
playground-claim-at-hash = La mitad del hash del token de acceso, que liga los dos tokens.
playground-claim-amr = Cómo iniciaste sesión; por ejemplo, pwd si fue con contraseña.
playground-claim-email-verified = Si el proveedor comprobó que esto es tuyo.
playground-claim-updated-at = Cuándo cambió el perfil por última vez, en segundos desde 1970.
playground-claim-other = Un campo que el laboratorio no conoce.

## The names of a persona's details, and of their categories

attribute-nickname = Apodo
attribute-fullname = Nombre completo
attribute-firstname = Nombre
attribute-middlename = Segundo nombre
attribute-lastname = Apellidos
attribute-email = Correo
attribute-phone = Teléfono
attribute-website = Sitio web
attribute-picture = URL de la imagen
attribute-address = Calle y número
attribute-address2 = Dirección, línea 2
attribute-city = Ciudad
attribute-region = Estado o región
attribute-postcode = Código postal
attribute-country = País
attribute-dob = Fecha de nacimiento
attribute-gender = Género
attribute-timezone = Zona horaria
attribute-language = Idioma
attribute-handle = Nombre del perfil
attribute-groups = Grupos
attribute-linked = Cuenta vinculada
attribute-openid2-id = Tu OpenID anterior aquí
attribute-offline-access = Acceso cuando no estás
attribute-category-name = Nombre
attribute-category-contact = Contacto
attribute-category-address = Dirección postal
attribute-category-about = Información personal

## Values of details. The editor also reads these words when they are typed.

value-male = Masculino
value-female = Femenino
value-month = { $month ->
        [1] enero
        [2] febrero
        [3] marzo
        [4] abril
        [5] mayo
        [6] junio
        [7] julio
        [8] agosto
        [9] septiembre
        [10] octubre
        [11] noviembre
       *[12] diciembre
    }
value-date = { $day } de { $month } de { $year }
value-date-no-day = { $month } de { $year }
value-date-no-year = { $day } de { $month }

## Why a request was refused

reason-signup-not-open = Este hub no tiene el registro abierto.
reason-name-taken = El nombre de usuario { $name } ya está en uso.
reason-no-such-account = No hay ninguna cuenta llamada «{ $typed }».
reason-account-suspended = Esta cuenta está suspendida. Consulta a un administrador.
reason-session-over = Esa sesión ya se cerró.
reason-pending-mfa-over = Este inicio de sesión caducó. Empieza de nuevo.
reason-admins-only = Solo un administrador puede hacer esto.
reason-last-way-in = Es tu última forma de entrar, así que no se puede quitar. Añade otra primero.
reason-not-confirmed-by-name = Escribe { $name } para confirmar.
reason-last-admin-leaving = Eres el último administrador del hub, y hay otros miembros. Antes hace falta otro administrador.
reason-last-admin = { $name } es el último administrador. Haz administrador a alguien más primero.
reason-recovery-of-suspended = La cuenta de { $name } está suspendida. Reactívala primero.
reason-password-length = Usa una contraseña de { $min } a { $max } caracteres.
reason-password-line-break = Una contraseña no puede tener saltos de línea.
reason-password-too-common = Esa contraseña es demasiado común: es de las primeras que cualquiera probaría.
reason-unknown-passkey = Este hub no conoce esa llave de acceso. Puede que se haya quitado.
reason-too-many-passkeys = Una cuenta puede tener hasta { $max } llaves de acceso.
reason-passkey-in-use = Esa llave de acceso ya está en uso.
reason-no-such-passkey = No tienes esa llave de acceso.
reason-passkey-name = Ponle a la llave de acceso un nombre de 1 a { $max } caracteres.
reason-passkey-refused = No se aceptó la respuesta de la llave de acceso ({ $cause }). Inténtalo de nuevo.
reason-passkeys-need-host-name = Las llaves de acceso necesitan un nombre de host, y la dirección de este hub, { $url }, es una dirección IP (HUB_URL).
reason-passkeys-need-https = Las llaves de acceso necesitan https, y la dirección de este hub es { $url } (HUB_URL).
reason-totp-already-on = Ya hay una app de autenticación configurada.
reason-no-totp-to-confirm = No hay ninguna app de autenticación pendiente de confirmar. En la página Cuenta puedes ver si hay una activada y crear códigos de recuperación nuevos.
reason-wrong-code = Ese código es incorrecto o ya se usó. Espera al siguiente y revisa el reloj de tu dispositivo.
reason-totp-off = La cuenta no tiene app de autenticación.
reason-totp-key-lost = El hub perdió la clave de tu app de autenticación. Inicia sesión con un código de recuperación, desactiva la app y vuelve a configurarla. Si no te quedan códigos, pide ayuda a un administrador.
reason-link-of-another-account = Este enlace es para una cuenta distinta de { $name }. Si es tuya, inicia sesión en ella y vuelve a abrir el enlace.
reason-not-your-address = Esa no es una de tus direcciones confirmadas.
reason-too-many-addresses = Una cuenta puede tener hasta { $max } direcciones confirmadas. Retira una primero.
reason-look-alike-address = Otra cuenta confirmó una dirección que algunas apps no distinguen de { $address }. Consulta a un administrador.
reason-no-mail = Este hub no envía correo. Consulta a un administrador.
reason-address-not-confirmed = { $address } no está confirmada para { $member }.
reason-no-address-to-confirm = Escribe la dirección que quieres confirmar.
reason-personal-invite-has-one-use = Una invitación con nombre o dirección es para una persona, así que tiene un solo uso.
reason-no-address-to-vouch-for = Indica la dirección que avalas.
reason-invite-list-length = Indica de 1 a { $max } direcciones.
reason-listed-address = { $typed }: { $problem }
reason-invite-app-has-no-address = Una invitación no puede llevar a { $app }, porque esa app no tiene dirección.
reason-invite-lacks-group = { $app } es solo para estos grupos: { $groups }. Incluye uno de ellos en la invitación.
reason-pick-members = Marca de 1 a { $max } miembros.
reason-no-such-invite = Esa invitación no existe.
reason-invite-uses = Una invitación tiene de 1 a { $max } usos.
reason-invite-days = Una invitación dura de 1 a { $max } días.
reason-signup-closed = Este hub no acepta miembros nuevos, ni con invitación (HUB_SIGNUP es closed).
reason-invite-over = Esta invitación se agotó, caducó o fue revocada. Pide otra a un administrador.
reason-no-such-persona = No hay ningún perfil llamado «{ $handle }».
reason-not-your-persona = No tienes ningún perfil con ese nombre.
reason-last-persona = Una cuenta debe tener al menos un perfil. Crea otro primero.
reason-persona-changed-elsewhere = Este perfil se modificó en otro lugar después de que lo abrieras. Guarda de nuevo para sustituir ese cambio por lo que hay aquí.
reason-too-many-personas = Una cuenta puede tener hasta { $max } perfiles.
reason-too-many-handles = Una cuenta puede usar hasta { $max } nombres de perfil, incluidos los eliminados.
reason-handle-taken = El nombre de perfil { $handle } ya está en uso.
reason-handle-too-alike = El nombre { $handle } está ocupado: solo difiere de otro en guiones, puntos o guiones bajos, y las apps los confunden.
reason-handle-reserved = El nombre de perfil { $handle } está reservado. Elige otro o pídeselo a un administrador.
reason-no-persona-chosen = Elige uno de tus perfiles.
reason-too-many-sites = Una cuenta puede tener hasta { $max } sitios. Olvida algunos en «Quién sabe qué» y vuelve a intentarlo.
reason-too-many-private-identifiers = Una cuenta puede tener hasta { $max } OpenID privados. Al eliminar un perfil se liberan los suyos.
reason-not-your-site = Ese sitio no está entre los tuyos. Puede que se haya olvidado.
reason-not-your-identifier = El sitio pidió un OpenID que no es tuyo.
reason-sign-in-over = Este acceso ya se respondió o caducó. Vuelve al sitio para empezar de nuevo.
reason-no-room-for-value = { $attribute }: este perfil ya tiene { $max } valores, que es el máximo. Edítalo y quita uno primero.
reason-no-such-app = No hay ninguna app con el nombre o ID «{ $typed }».
reason-too-many-apps = Un hub puede tener hasta { $max } apps.
reason-app-name-taken = Ya hay una app llamada { $name }.
reason-bad-client-id = El ID «{ $id }» no sirve. Usa de 1 a { $max } letras (A-Z, a-z), números y los signos . _ -
reason-client-id-taken = El ID { $id } ya lo usa la app { $app }.
reason-client-id-of-playground = El ID { $id } ya lo usa el laboratorio del hub.
reason-bad-app-address = No se puede usar «{ $typed }» como dirección de la app. { $problem }
reason-unknown-need = Una app no puede necesitar «{ $typed }». Las opciones son: { $known }.
reason-too-many-roles = Una app puede tener hasta { $max } roles.
reason-single-claim-without-role = Ningún rol tiene el claim «{ $claim }», así que no puede ser un claim de un solo rol.
reason-comma-in-gate-role = El rol «{ $role }» tiene una coma, que una aplicación tras la puerta leería como dos roles. Indica cada rol por separado.
reason-groups-claim-used-twice = El claim groups no puede llevar a la vez los roles y los grupos del miembro. Usa otro claim para los roles, o haz que la app no necesite los grupos.
reason-secret-for-public-app = Una app pública no tiene secreto. Si envía alguno, se ignora.
reason-public-app-has-no-secret = Una app pública no tiene secreto.
reason-no-such-preset = No hay ninguna plantilla llamada «{ $typed }». Existen estas: { $known }.
reason-preset-needs-address = La plantilla de { $program } necesita la dirección de la app, como https://app.example.org.
reason-preset-address-has-query = Indica la dirección de la portada de la app, sin ? ni #.
reason-bad-upstream = El upstream «{ $typed }» no es una URL simple, como { $example }.
reason-bad-origin = No se puede usar la dirección «{ $typed }». { $problem }
reason-no-gate = El hub no tiene una puerta para esta app en esta dirección. Avisa a su administrador.
reason-gate-sign-in-over = Este acceso caducó o se inició en otro navegador. Abre de nuevo la dirección de la app, con las cookies permitidas.
reason-gate-headers-too-large = Tu nombre, tu dirección y tus grupos juntos son demasiado largos para esta app. Retén tus grupos en «Quién sabe qué», o pide a un administrador que le dé roles en su lugar.
reason-not-a-user-code = Un código tiene ocho letras, sin vocales ni cifras, como BCDF-GHJK.
reason-unknown-user-code = Ningún dispositivo espera con este código. Revisa cada letra o empieza de nuevo en el dispositivo: un código dura diez minutos.
reason-bad-address-pattern = Un patrón es una dirección de correo con {"{random}"}, {"{site}"} o ambos antes de la @, una vez cada uno. Pueden acompañarlos hasta { $max } letras, cifras y + - _ . =
reason-pattern-for-recovery = Una dirección de recuperación debe ser una sola dirección, no un patrón.
reason-too-many-site-addresses = Una cuenta puede tener como máximo { $max } direcciones creadas para sitios.
reason-bad-host = «{ $typed }» no es un nombre de host. Indica uno completo, como login.example.org.
reason-not-blocked = { $host } no está bloqueado.
reason-not-a-partner = { $host } no es un socio.
reason-bad-welcome-text = El texto de bienvenida puede tener hasta { $max } caracteres, y ninguno de control.
reason-bad-group-name = El nombre de un grupo lleva de 1 a { $max } letras (a-z, sin ñ ni tildes), números y los signos - _ . +, sin espacios.
reason-group-name-taken = Ya hay un grupo llamado { $name }.
reason-too-many-groups = Un hub puede tener hasta { $max } grupos.
reason-no-such-group = No hay ningún grupo llamado «{ $typed }». Un administrador debe crearlo primero.
reason-too-many-reserved-handles = Un hub puede tener hasta { $max } nombres de perfil reservados.
reason-handle-not-reserved = El nombre de perfil { $handle } no está en la lista.
reason-database-not-empty = La base de datos { $database } tiene cuentas, y para importar hace falta una que no tenga. No se cambió nada.
reason-bad-scopes = Indica los scopes como palabras ASCII sin comillas, con un máximo de { $max } bytes.
reason-bad-issuer-url = El emisor debe ser una URL https sin parámetros de consulta, y no la de este hub.
reason-bad-issuer-credentials = Indica el ID de cliente y el secreto, si lo hay, cada uno en una sola línea.
reason-issuer-listed = Ese emisor ya está en la lista, como { $name }.
reason-no-such-issuer = No hay ningún emisor llamado «{ $name }».
reason-upstream-request-unknown = Esta respuesta es de un acceso que ya terminó o que empezó en otro navegador. Empieza de nuevo.
reason-linker-logged-out = Ya no tienes abierta la sesión de la cuenta que empezó esto. No se vinculó nada.
reason-upstream-request-answered = Este acceso ya recibió su respuesta.
reason-upstream-response-expired = La respuesta del proveedor caducó. Empieza de nuevo.
reason-other-protocol = La respuesta usa un protocolo distinto del de la solicitud.
reason-unlinked-while-logged-in = La cuenta { $name } no está vinculada a ninguna de aquí, y tienes la sesión iniciada como { $account }. Vincúlala en Cuenta o cierra sesión primero.
reason-identity-unknown = Ninguna cuenta de aquí está vinculada a { $name }. Inicia sesión de otra forma y vincúlala en Cuenta.
reason-own-open-id = Ese OpenID lo da este mismo hub, así que no sirve para entrar en él.
reason-partners-only = Este hub solo acepta OpenID de sus proveedores socios, por https, y { $endpoint } no es uno de ellos.
reason-identity-of-suspended = { $identity } pertenecía a una cuenta que está suspendida. Consulta a un administrador.
reason-too-many-identities-ever = Una cuenta puede vincular hasta { $max } cuentas externas, incluidas las desvinculadas.
reason-too-many-identities = Una cuenta puede tener hasta { $max } cuentas vinculadas.
reason-identity-of-another = { $identity } ya está vinculada a otra cuenta de aquí.
reason-not-your-identity = Esa cuenta no está vinculada a la tuya.
reason-nothing-to-copy = Marca al menos un valor para copiar.
reason-run-has-no-answer = Esta prueba no tiene ninguna respuesta que verificar.
reason-run-answered = Esta prueba ya recibió su respuesta. La encontrarás en el laboratorio.
reason-no-such-run = No tienes esa prueba. El laboratorio guarda tus últimas { $max } durante un día.
reason-bad-max-auth-age = La antigüedad de la sesión debe ser un número entero de segundos.
reason-not-an-attribute = «{ $typed }» no es un atributo. { $problem }
reason-not-carried-by-ax = Attribute Exchange no transmite { $key }.
reason-no-value-to-store = Indica el valor que se guardará en { $typed }.
reason-bad-count = La cantidad es un número mayor que cero o la palabra unlimited.
reason-bad-handle = Usa de 2 a 32 letras (a-z, sin ñ ni tildes), números, guiones, puntos y guiones bajos, sin espacios. No puede empezar ni terminar con punto o guion bajo.
reason-no-login-name-yet = Escribe primero un nombre de usuario. Usa de 2 a 32 letras (a-z, sin ñ ni tildes), números, guiones, puntos y guiones bajos, sin espacios. No puede empezar ni terminar con punto o guion bajo.
reason-bad-issuer-name = El emisor necesita un nombre corto. Usa de 2 a 32 letras (a-z, sin ñ ni tildes), números, guiones, puntos y guiones bajos, sin espacios. No puede empezar ni terminar con punto o guion bajo.
reason-setup-link-over = Este enlace ya se usó o caducó. Si el hub aún no tiene administrador, reinícialo para obtener otro.
reason-confirmation-link-over = Este enlace ya se usó o caducó. Puedes pedir otro en la página Cuenta.
reason-recovery-link-over = Este enlace ya se usó o caducó. Pide otro.
reason-address-held-by-another = Otra cuenta tiene esa dirección. Si se la quitas, este miembro podría ocupar el lugar de esa cuenta en tus apps. Marca la casilla de abajo solo si no tienes dudas.
reason-invite-takes-address = Un miembro tiene esa dirección. Quien use esta invitación se la quitaría y podría ocupar su lugar en tus apps. Marca la casilla de abajo solo si no tienes dudas.
reason-unknown-action = Este formulario no indica ninguna acción conocida.
reason-unknown-passkey-purpose = El propósito debe ser get, add o join.
reason-url-changed = HUB_URL es { $new }, pero a los miembros de este hub se los conoce por { $old }. Otra URL cambia todos los identificadores, así que los sitios tomarían a cada miembro por un desconocido, y las llaves de acceso creadas con otro nombre de host dejarían de funcionar. Define HUB_URL={ $old } o, para trasladarlo de todos modos, ejecuta serve una vez con HUB_MOVED_FROM={ $old }
reason-secret-not-ascii = El secreto debe ser una sola línea de caracteres ASCII. El comando «openssl rand -hex 32» genera uno bueno.
reason-secret-length = El secreto tiene { $length } caracteres y debe tener de { $min } a { $max }. El comando «openssl rand -hex 32» genera uno bueno.
reason-secret-predictable = El secreto es demasiado fácil de adivinar, porque se repite o sigue una secuencia. El comando «openssl rand -hex 32» genera uno bueno.
reason-role-form = El rol «{ $typed }» no tiene la forma GROUP:CLAIM=VALUE, como staff:roles=admin.
reason-role-claim = El rol «{ $typed }» necesita un claim de 1 a { $max } letras, números y los signos _ - . : /.
reason-role-names-protocol-claim = El rol «{ $typed }» indica { $claim }, que es un claim del protocolo. Usa uno propio, como roles.
reason-role-names-persona-claim = El rol «{ $typed }» indica { $claim }, que es un claim de los perfiles. Usa uno propio, como roles.
reason-role-value = El rol «{ $typed }» necesita un valor de 1 a { $max } caracteres en una sola línea.
reason-one-persona-only = Esta app acepta un solo perfil por miembro. Usa el perfil y el OpenID que usaste allí la primera vez.
reason-need-unmet = Esta app necesita un dato que no le has dado: { $need }.
reason-not-allowed = No has permitido este sitio.
reason-site-blocked = Los administradores del hub bloquearon este sitio.
reason-too-many-blocked = Un hub puede bloquear como máximo { $max } hosts. Un host abarca todos los nombres bajo él.
reason-not-in-group = Esta app es para miembros de ciertos grupos, y tu cuenta no está en ninguno. Consulta a un administrador.
reason-weak-login = Esta app requiere iniciar sesión con dos factores. Añade una llave de acceso o una app de autenticación en Cuenta, y luego inicia sesión con ella.
reason-pinned-persona-deleted = Esta app acepta un solo perfil por miembro, y eliminaste el que usabas allí. Pide a un administrador que te deje entrar de nuevo.
reason-offer-speaks-for-the-hub = Un sitio no puede definir qué está verificado, ni un grupo.
reason-offer-empty = Está vacío.
reason-detail-problem = { $attribute }: { $problem }
reason-needed-address-held = Esta app necesita una dirección de correo, y no se puede enviar { $address } porque otra cuenta la confirmó.
reason-needed-address-given = Esta app necesita una dirección de correo, y no se puede enviar { $address } porque otra cuenta ya la usa en esta app.
reason-needed-address-unconfirmed = Esta app necesita una dirección de correo, y no se puede enviar { $address } porque no está confirmada.
reason-needed-address-over-limit = Esta app necesita una dirección de correo, y no se puede enviar { $address } porque ya recibió demasiadas direcciones tuyas sin confirmar.
reason-redirect-uri-count = Una app tiene de { $min } a { $max } URI de redirección.
reason-logout-uri-count = Una app tiene de { $min } a { $max } URI de cierre de sesión.
reason-bad-redirect-uri = No se puede usar la URI de redirección «{ $typed }». { $problem }
reason-bad-logout-uri = No se puede usar la URI de cierre de sesión «{ $typed }». { $problem }
reason-bad-backchannel-uri = No se puede usar la URI de cierre de sesión back-channel «{ $typed }». { $problem }
reason-name-length = El nombre debe tener de { $min } a { $max } caracteres, y ninguno de control.
reason-description-length = La descripción debe tener de { $min } a { $max } caracteres, y ninguno de control.
reason-note-length = La nota debe tener de { $min } a { $max } caracteres, y ninguno de control.
reason-line-length = Debe tener de { $min } a { $max } caracteres, y ninguno de control.
reason-technical = Algo falló. La causa, en inglés: { $text }

## Notes beside an email address that a site is not sent

withheld-held = No se envía, porque otra cuenta la confirmó.
withheld-given = No se envía, porque otra cuenta ya la usa en esta app.
withheld-unconfirmed = No se envía, porque la dirección no está confirmada.
withheld-over-limit = No se envía, porque esta app ya recibió demasiadas direcciones tuyas sin confirmar.

## What is wrong with a typed value

value-error-line-break = Debe ir en una sola línea: OpenID no admite saltos de línea.
value-error-control-character = Contiene un carácter de control. Escríbelo de nuevo.
value-error-too-long = Tiene más de { $max } caracteres.
value-error-not-an-email-address = No es una dirección de correo. Escribe una, como name@example.org.
value-error-not-a-phone-number = No es un número de teléfono. Escribe uno, como +44 20 7946 0000.
value-error-not-a-web-address = No es una dirección web. Escribe una, como https://example.org/me.
value-error-ambiguous-date = Podría ser el { $day_first } o el { $month_first }. Escribe el mes con letras.
value-error-short-year = Escribe el año con cuatro cifras, como en 10 dic 1985.
value-error-no-such-day = Ese día no existe en el calendario.
value-error-future-date = Esta fecha está en el futuro.
value-error-unknown-country = El hub no conoce ese país. Escribe su nombre completo o su código de dos letras, como ES.
value-error-unknown-language = El hub no conoce ese idioma. Escribe su código, como «en» o «pt-BR».
value-error-unknown-time-zone = El hub no conoce ninguna zona horaria con este nombre. Escribe la región y la ciudad principal de tu zona, como Europe/Madrid.
value-error-zone-needs-place = Un desfase o una abreviatura no basta, porque no indica el horario de verano. Escribe una ciudad, como Europe/Madrid.
value-error-unknown-key = Usa una URI de tipo de hasta { $max } bytes, como https://example.org/schema/team, o una de estas opciones: { $known }.
value-error-persona-too-large = Un perfil admite hasta { $kib } KiB de valores.
value-error-takes-one-value = { $attribute } admite un solo valor.
value-error-too-many-values = Un dato admite hasta { $max } valores.
value-error-given-by-the-hub = Esto lo avala el propio hub, así que no se puede escribir.
value-error-speaks-for-the-hub = Un sitio tomaría este tipo por un grupo o una comprobación que avala el hub, así que no se puede escribir. Borra sus valores.
value-error-repeated-key = Este perfil ya tiene { $attribute }. Pon todos sus valores en un mismo lugar.
value-error-too-many-custom-attributes = Un perfil puede tener hasta { $max } atributos personalizados.
value-error-not-a-date = Escribe una fecha como 1985-12-10 o 10 de diciembre de 1985, o solo el año.

## What is wrong with a URI of an app. Each follows a sentence that names the URI.

uri-error-not-a-url = No es una URL completa, como https://app.example.org/callback.
uri-error-browser-scheme = Tiene un esquema que el navegador ejecuta o abre por sí mismo. Usa https o el esquema propio de la app.
uri-error-bad-characters = Debe tener como máximo 1000 caracteres ASCII, sin espacios ni barras invertidas.
uri-error-fragment-or-user = No puede llevar fragmento ni usuario.
uri-error-wildcard = No puede llevar comodines: debe coincidir exactamente.
uri-error-no-slashes = Necesita :// después del esquema.
uri-error-public-app-needs-https = Debe usar https, salvo en loopback, porque la app no tiene secreto.
uri-error-needs-https = Debe usar https, salvo en loopback o en una red privada.
uri-error-mistyped-https = Parece que el https:// del principio está mal escrito.
uri-error-no-scheme = Debe empezar por https:// o por el esquema propio de una app, como org.example.app:/callback.
uri-error-not-on-the-web = Debe empezar por https:// o http://.
uri-error-user = No puede llevar usuario.
uri-error-address-too-long = Tiene más de 500 caracteres.
uri-error-shell-characters = No puede llevar comillas, barras invertidas, $ ni *.
uri-error-not-an-address = No es una URL, como https://wiki.example.org.
uri-error-not-an-origin = Solo debe tener un esquema, un host y quizá un puerto, como https://files.example.org.
uri-error-hubs-own-host = Necesita un nombre de host distinto al del hub; si no, la app recibiría las cookies de sesión de los miembros.

## What is wrong with a file

file-error-picture-too-large = La imagen ocupa más de 20 MiB.
file-error-not-a-picture = Este archivo no es una imagen PNG, JPEG, GIF, WebP, BMP ni TIFF.
file-error-empty = El archivo está vacío.
file-error-other-format = Este archivo es { $format }, que el hub no admite. Expórtalo como PNG o haz una captura.
file-error-phone-format = Esta imagen es { $format }, que el hub no puede leer. Expórtala como JPEG desde tu app de fotos o haz una captura.
file-error-damaged-picture = Esta imagen está dañada o incompleta.
file-error-unsupported-picture = El hub no puede leer este tipo de imagen { $format }. Expórtala como PNG o haz una captura de pantalla.
file-error-too-many-pixels = La imagen tiene demasiados píxeles. Un JPEG de cámara o un PNG puede tener { $max } millones; un JPEG progresivo u otro formato, menos. Redúcela a 8 millones.
file-error-too-large = El archivo ocupa más de 10 MiB.
file-error-not-a-vcard = Este archivo no es una vCard: no tiene la línea BEGIN:VCARD.
file-error-too-many-properties = La vCard tiene más de { $max } propiedades.
file-error-vcard-cut-off = La vCard está incompleta: no tiene la línea END:VCARD.
file-error-unreadable-list = No se puede leer la lista: { $error }.
file-error-unclosed-quote = Las comillas (") de la línea { $line } de la lista no están cerradas. Ciérralas o quítalas.
file-error-too-many-addresses = La lista tiene más de { $max } direcciones. Divídela.
file-error-list-too-large = La lista ocupa más de 1 MiB.
file-error-spreadsheet-too-large = La hoja de cálculo es demasiado grande: el máximo es 8 MiB descomprimida, 30 hojas y 1 MiB de texto. Copia la columna de direcciones y pégala.
file-error-unreadable-spreadsheet = El archivo está dañado o no es una hoja xlsx u ods. Guárdalo como CSV, o copia las celdas y pégalas.
file-error-old-spreadsheet = Es un archivo .xls antiguo o con contraseña. Guárdalo como xlsx o CSV, sin contraseña.
file-error-not-text = Este archivo no es texto en UTF-8, UTF-16 ni Windows-1252. Guárdalo como CSV en UTF-8.
file-error-pasted-and-uploaded = Pega una lista o elige un archivo, pero no ambas cosas.
file-error-export-empty = El archivo está vacío. No se importó nada.
file-error-export-in-utf16 = El archivo se volvió a guardar como UTF-16; debe estar en UTF-8, como se creó. No se importó nada.
file-error-export-compressed = El archivo está comprimido; descomprímelo primero. No se importó nada.
file-error-not-an-export = El archivo no es una exportación de openid-hub. No se importó nada.
file-error-export-from-newer-version = El archivo es de una versión más reciente de openid-hub, y hay que importarlo con ella. No se importó nada.
file-error-export-cut-off = El archivo se corta después de la línea { $line }. No se importó nada.
file-error-export-checksum = El archivo está dañado: su suma de comprobación no coincide. No se importó nada.
file-error-export-unreadable = No se puede leer el archivo: { $cause }. No se importó nada.
file-error-export-damaged = El archivo está dañado o se corta en la línea { $line }. No se importó nada.
file-error-no-addresses = La lista no tiene ninguna dirección de correo.

## Warnings and notes

warning-site-knows-another-persona = Este sitio ya te vio como { $others }. Podría darse cuenta de que { $handle } es la misma persona.
warning-private-unless-unticked = Este sitio conoce a { $handle } por un OpenID privado. Si no está marcado «Usar un OpenID privado», recibirá el público.
warning-public-from-now-on = Este sitio conoce a { $handle } por un OpenID privado. Si permites esto, recibirá el público, ahora y en adelante.
warning-group-in-use = Estas apps usan el grupo { $group }: { $apps }. Sin él, sus miembros pierden el acceso y los roles que les da allí, y un grupo nuevo con ese nombre los obtendría.
warning-several-cards = El archivo tiene varias tarjetas. Esta es la primera.
warning-postal-address-left-out = Un perfil tiene una sola dirección postal, así que se omitió esta: { $address }
warning-fax-left-out = Se omitió el número de fax { $number }.
warning-doubtful-folds = Estas líneas de la vCard empiezan con un espacio que quizá no sea parte del texto. Comprueba los espacios: { $lines }
warning-country-from-format = El hub no conoce el país «{ $typed }» y tomó { $code } del formato de la dirección. Compruébalo.
warning-broken-vcard-lines = Estas líneas de la vCard no se pueden leer y se omitieron: { $lines }
warning-vcard-charset-guessed = El archivo no está en UTF-8 ni indica una codificación conocida que encaje. Se leyó como Windows-1252: revisa las tildes y las eñes.
warning-value-left-out = Se omitió «{ $value }». { $problem }
warning-photo-left-out = Se omitió la foto. { $reason }
warning-row-without-address = Se omitió una fila sin dirección: { $row }
warning-several-address-columns = Esta fila tiene direcciones en varias columnas; comprueba que las quieres todas: { $row }
warning-list-charset-guessed = El archivo no está en UTF-8 y se leyó como Windows-1252. Revisa las direcciones con tildes o eñes.
warning-listed-twice = { $address } aparece dos veces y recibirá una sola invitación.
warning-not-an-address = Esto no es una dirección de correo y se omitió: { $typed }
warning-doubtful-address = Puede que esto no sea lo que se quería, y se omitió. Si lo es, pon solo la dirección en una línea aparte: { $typed }
warning-sheet-passed-over = Solo se lee la primera hoja visible con direcciones, así que se omitió esta: { $name }
warning-cut-at-separator = Se leyó como un nombre y una dirección. Comprueba que no sea una sola dirección mal escrita: { $typed }
warning-more-passed-over = Se omitió más de lo que aparece aquí.
warning-similar-address = La dirección que se crea aquí para { $handle } se parece a una dirección de { $other }. Si la envías, quien vea ambas podrá relacionarlas.
warning-pattern-unconfirmed = Esta app solo acepta direcciones confirmadas, y el patrón { $pattern } no está confirmado. Para que la app no reciba la dirección propia de { $handle }, haz que se confirme el patrón antes de seguir.
warning-shared-value = { $handle } tiene { $key ->
        [email] el mismo correo
        [fullname] el mismo nombre completo
        [lastname] el mismo nombre y apellido
        [nickname] el mismo apodo
        [phone] el mismo teléfono
        [website] el mismo sitio web
        [picture] la misma imagen
       *[linked] la misma cuenta vinculada
    } que { $other }. Si envías ese dato, quien vea ambos perfiles puede relacionarlos.
warning-same-value = { $key ->
        [email] El mismo correo
        [fullname] El mismo nombre completo
        [lastname] El mismo nombre y apellido
        [nickname] El mismo apodo
        [phone] El mismo teléfono
        [website] El mismo sitio web
        [picture] La misma imagen
       *[linked] La misma cuenta vinculada
    } que { $other }: quien vea ambos perfiles puede relacionarlos.

## A member's activity. Where a line has no subject, the member did it.

event-recovery-address-set = Elegiste { $address } como dirección de recuperación.
event-address-confirmed = Confirmaste la dirección { $address }.
event-recovery-address-removed = Quitaste la dirección de recuperación.
event-address-withdrawn = Retiraste la confirmación de { $address }.
event-address-taken-over = La dirección { $address } se confirmó para otra cuenta, así que ya no se envía con la tuya. Si es tu dirección, confírmala de nuevo o consulta a un administrador.
event-address-vouched = Un administrador avaló que { $address } es tu dirección.
event-address-withdrawn-by-admin = Un administrador retiró la confirmación de { $address }.
event-password-set = Elegiste una contraseña nueva.
event-password-removed = Quitaste la contraseña.
event-passkey-added = Añadiste la llave de acceso «{ $name }».
event-passkey-renamed = Renombraste la llave de acceso «{ $old_name }» como «{ $name }».
event-passkey-removed = Quitaste la llave de acceso «{ $name }».
event-totp-enabled = Configuraste una app de autenticación.
event-totp-disabled = Desactivaste la app de autenticación.
event-recovery-codes-renewed = Creaste códigos de recuperación nuevos.
event-recovery-code-used = Usaste un código de recuperación.
event-session-ended = Cerraste otra sesión.
event-other-sessions-ended = Cerraste todas las demás sesiones.
event-identity-linked = Vinculaste { $identity }
event-identity-unlinked = Desvinculaste { $identity }
event-group-left-with-identity = Saliste del grupo { $group }, que venía con { $identity }
event-persona-created = Creaste el perfil { $handle }.
event-persona-deleted = Eliminaste el perfil { $handle }.
event-address-pattern-changed = Cambiaste el patrón de direcciones de correo del perfil { $handle }.
event-readmitted = Un administrador te dejó elegir de nuevo un perfil para la app { $app }.
event-suspended = Un administrador suspendió tu cuenta.
event-restored = Un administrador reactivó tu cuenta.
event-promoted = Recibiste el rol de administrador.
event-demoted = Ya no tienes el rol de administrador.
event-recovery-link-issued = Un administrador creó un enlace de recuperación para tu cuenta.
event-recovery-link-used = Se usó un enlace de recuperación para elegir una contraseña nueva.
event-second-factor-reset = Un administrador quitó tu app de autenticación y tus códigos de recuperación.
event-signed-in-silently = Accediste a { $site } como { $handle }, sin que se te preguntara.
event-details-read = Diste a { $site } los datos actuales de { $handle }.
event-update-sent = Enviaste a { $site } una actualización de { $handle }.
event-site-refused-silently = Rechazaste { $site } sin que se te preguntara.
event-sign-in-cancelled = Cancelaste un acceso a { $site }
event-wrong-password = Hubo un intento con una contraseña incorrecta.
event-wrong-code = Hubo un intento con un código incorrecto, tras un primer paso correcto.
event-site-forgotten = Olvidaste { $site }
event-logged-in-password = Iniciaste sesión con contraseña ({ $browser }, desde { $address }).
event-logged-in-password-code = Iniciaste sesión con contraseña y código ({ $browser }, desde { $address }).
event-logged-in-passkey = Iniciaste sesión con una llave de acceso ({ $browser }, desde { $address }).
event-logged-in-linked = Iniciaste sesión con una cuenta vinculada ({ $browser }, desde { $address }).
event-logged-in-linked-code = Iniciaste sesión con una cuenta vinculada y un código ({ $browser }, desde { $address }).
event-logged-in-recovery = Iniciaste sesión con un enlace de recuperación ({ $browser }, desde { $address }).
event-logged-in-recovery-code = Iniciaste sesión con un enlace de recuperación y un código ({ $browser }, desde { $address }).
event-groups-changed = Un administrador cambió tus grupos a: { $groups }.
event-groups-cleared = Un administrador te sacó de todos tus grupos.
event-signed-in = Accediste a { $site } con la opción «{ $choice }».
event-site-refused = Rechazaste { $site } con la opción «{ $choice }».
event-trust-changed = Cambiaste { $site } a «{ $choice }».
event-choice-always = Siempre
event-choice-once = Preguntar cada vez
event-choice-never = Bloquear
event-allowed = Te conoce como { $handle } y recibe: { $details }.
event-allowed-nothing = Te conoce como { $handle } y no recibe datos.
event-allowed-private = Conoce a { $handle } por un OpenID privado y recibe: { $details }.
event-allowed-private-nothing = Conoce a { $handle } por un OpenID privado y no recibe datos.
event-too-many-sign-ins = Más accesos, demasiados para mostrarlos uno a uno.
event-too-many-refusals = Más rechazos, demasiados para mostrarlos uno a uno.
event-too-many-choices = Más cambios en tus opciones, demasiados para mostrarlos uno a uno.
event-too-many-changes = Más cambios en tu cuenta, demasiados para mostrarlos uno a uno.
event-too-many-recoveries = Más pasos para recuperar tu cuenta, demasiados para mostrarlos uno a uno.

## How and where a member logged in

method-password = Contraseña
method-password-code = Contraseña y código
method-passkey = Llave de acceso
method-linked = Cuenta vinculada
method-linked-code = Cuenta vinculada y código
method-recovery = Enlace de recuperación
method-recovery-code = Enlace de recuperación y código
browser-on-system = { $browser } en { $system }
browser-unknown = Un navegador
browser-at-address = { $browser } desde { $address }
linked-account-at-issuer = { $subject } en { $issuer }

## The admin's log. Where a line has no subject, an admin did it.

admin-event-member-suspended = Suspendió a { $member }.
admin-event-member-restored = Reactivó a { $member }.
admin-event-member-promoted = Dio el rol de administrador a { $member }.
admin-event-member-demoted = Quitó el rol de administrador a { $member }.
admin-event-member-deleted = Eliminó a { $member }.
admin-event-recovery-link-issued = Creó un enlace de recuperación para { $member }.
admin-event-second-factor-reset = Quitó el segundo factor de { $member }.
admin-event-address-vouched = Avaló una dirección de { $member } en { $domain }.
admin-event-address-withdrawn = Retiró la confirmación de una dirección de { $member } en { $domain }.
admin-event-handle-given = Asignó a { $member } el nombre de perfil { $handle }.
admin-event-member-readmitted = Dejó a { $member } elegir de nuevo un perfil para { $app }.
admin-event-member-joined = { $member } se unió.
admin-event-member-joined-by-invite = { $member } se unió por invitación.
admin-event-member-left = { $member } eliminó su cuenta.
admin-event-member-noted = Cambió la nota sobre { $member }.
admin-event-group-renamed = Renombró el grupo { $group } como { $name }.
admin-event-invite-renewed = Cambió el enlace de una invitación.
admin-event-invite-revoked = Revocó una invitación.
admin-event-group-created = Creó el grupo { $group }.
admin-event-group-deleted = Eliminó el grupo { $group }.
admin-event-app-registered = Registró la app { $app }.
admin-event-app-secret-replaced = Dio un secreto nuevo a la app { $app }.
admin-event-app-removed = Quitó la app { $app }.
admin-event-site-blocked = Bloqueó el sitio { $host }.
admin-event-site-unblocked = Desbloqueó el sitio { $host }.
admin-event-handle-reserved = Reservó el nombre de perfil { $handle }.
admin-event-handle-released = Liberó el nombre de perfil { $handle }.
admin-event-partner-removed = Quitó el socio { $host }.
admin-event-limited-to-partners = Limitó los proveedores externos a los socios.
admin-event-opened-to-all-providers = Permitió iniciar sesión con cualquier proveedor externo.
admin-event-issuer-removed = Quitó el emisor { $name }.
admin-event-branding-changed = Cambió el nombre, el logo o el texto de bienvenida del hub.
admin-event-playground-opened = Abrió el laboratorio a visitantes.
admin-event-playground-closed = Cerró el laboratorio a visitantes.
admin-event-keys-rotated = Rotó las claves de firma.
admin-event-keys-revoked = Sustituyó las claves de firma y revocó las anteriores.
admin-event-sealing-key-changed = Cifró los secretos guardados con una clave nueva.
admin-event-url-changed = Trasladó el hub de { $old } a { $new }
admin-event-account-created = Creó la cuenta { $member }.
admin-event-admin-created = Creó la cuenta { $member }, con rol de administrador.
admin-event-invite-created = Creó una invitación para { $count ->
        [one] { $count } persona
       *[other] { $count } personas
    }.
admin-event-list-invited = Invitó a una lista de { $count ->
        [one] { $count } dirección
       *[other] { $count } direcciones
    }.
admin-event-invite-groups = Los miembros nuevos se unen a: { $groups }.
admin-event-invite-vouched = Avaló una dirección en { $domain }.
admin-event-list-vouched = Avaló todas las direcciones.
admin-event-groups-changed = Cambió los grupos de { $member } a: { $groups }.
admin-event-groups-cleared = Sacó a { $member } de todos los grupos.
admin-event-app-changed = Modificó la app { $app }.
admin-event-app-renamed = Modificó la app { $app } y la llamó { $name }.
admin-event-partner-listed = Añadió el socio { $host }.
admin-event-partner-listed-with-group = Añadió el socio { $host }, cuyos usuarios se unen a { $group }.
admin-event-issuer-listed = Añadió el emisor { $url } como { $name }.
admin-event-partner-issuer-listed = Añadió el emisor { $url } como { $name }, en calidad de socio.

## Why an app was refused, on its admin's page: what happened, and what the admin can do. Words in `backticks` are commands.

cause-client-id = Una solicitud traía un ID de cliente que no está registrado.
cause-client-id-mend = Vuelve a pegar el ID de cliente en la app. Las mayúsculas importan.
cause-redirect-uri = La app envió una URI de redirección que no está registrada.
cause-redirect-uri-mend = Si esa dirección es de la app, añádela a las URI de redirección. Si no, corrige la URL pública en los ajustes de la app. Cada carácter cuenta, también la barra final.
cause-scope = La app pidió un scope que el hub no puede aceptar.
cause-scope-mend = Configura los scopes de la app como openid profile email, separados por espacios.
cause-request = La solicitud de la app tenía errores.
cause-request-mend = Configura la app para usar el flujo de código de autorización (authorization code), con PKCE S256 si lo ofrece.
cause-secret = La app envió un secreto incorrecto, o ninguno.
cause-secret-mend = Vuelve a pegar el secreto en la app o crea otro. Una app que no puede guardar un secreto debe registrarse como pública.
cause-code = Se rechazó el código de la app.
cause-code-mend = La app debe canjear cada código una vez, en el plazo de un minuto, con la URI de redirección y el verificador PKCE con los que empezó. Revisa su URL pública y sus cookies.
cause-unredeemed = Se envió a un miembro de vuelta a la app, pero la app nunca canjeó el código.
cause-unredeemed-mend = Un secreto incorrecto o un código rechazado también causan esto, así que corrígelos primero. Si no es eso, comprueba que el servidor de la app llega al hub y confía en su certificado. El log de la app debería indicar la causa.
cause-refresh = Se rechazó el token de actualización de la app.
cause-refresh-mend = Es normal después de que un miembro retire el acceso. Si sigue pasando, comprueba que la app guarda cada nuevo token de actualización que recibe.
cause-group = No se dejó pasar a un miembro que no está en ningún grupo de la app.
cause-group-mend = Si debe entrar, ponlo en uno de estos grupos.
cause-second-factor = No se dejó pasar una sesión con un solo factor.
cause-second-factor-mend = El miembro debe añadir una llave de acceso o una app de autenticación en Cuenta e iniciar sesión con ella.
cause-persona = Un miembro no pudo usar el único perfil por el que lo conoce la app.
cause-persona-mend = Si lo eliminó, déjale elegir de nuevo, en la página de la app o con `client readmit`.
cause-address = Un miembro no tenía una dirección confirmada que dar.
cause-address-mend = Avala su dirección, en su página o con `user vouch`. Si el hub tiene correo, puede confirmarla por su cuenta.
cause-need = Un miembro no había dado un dato que la app necesita.
cause-need-mend = Se le pedirá en su próximo acceso.
cause-blocked = El host de la app está entre los sitios bloqueados.
cause-blocked-mend = Desbloquea el host.
cause-logout-uri = Tras un cierre de sesión, la app quiso volver a una URI que no está registrada.
cause-logout-uri-mend = El miembro pudo cerrar sesión igualmente y se quedó en el hub. Para que los miembros vuelvan a la app, añádela a las URI de cierre de sesión.
cause-logout-token = La app no aceptó un token de cierre de sesión.
cause-logout-token-mend = Salvo que el estado sea 400, el hub lo reintenta durante unas 17 horas. Revisa la URI de cierre de sesión back-channel y que esa función esté activada en la app.
cause-device = La app intentó el flujo de dispositivo, para el que no está registrada.
cause-device-mend = Si debe usarlo, actívalo en sus ajustes o con `client edit --device`.
cause-gate-origin = El proxy preguntó por una dirección distinta de la de la puerta.
cause-gate-origin-mend = Si es la dirección de la app, ponla en la puerta. Si es la del hub, otro proxy intermedio reemplazó las cabeceras: indica la dirección directa del hub con `client config --hub`.
cause-gate-headers = No se dejó pasar a un miembro porque su nombre, dirección y grupos no caben en las cabeceras.
cause-gate-headers-mend = Da a la app roles para los grupos que le importan. Así recibirá esos en lugar de todos los grupos.
cause-label-sent = Enviado
cause-label-fault = Error
cause-label-groups = Grupos
cause-label-needed = Necesario

## Refusals that can come of any request

hub-error-wrong-login = El nombre de usuario y la contraseña no coinciden.
hub-error-throttled = Hubo demasiados intentos. Vuelve a intentarlo en { $minutes ->
        [one] un minuto
       *[other] { $minutes } minutos
    }.
hub-error-not-recent = Esto requiere haber iniciado sesión en los últimos diez minutos. Vuelve a iniciar sesión.
hub-error-busy = El hub está ocupado. Vuelve a intentarlo en un momento.
form-error-not-utf8 = El formulario no está en UTF-8.
form-error-nul = El formulario contiene un carácter NUL.
form-error-too-many-fields = El formulario tiene más de { $max } campos.
two-sentences = { $first } { $second }

## Why a site is not answered

site-rejection-return-url = El sitio { $realm } publica las direcciones a las que puede volver un acceso, y { $return_to } no está entre ellas. Puede que alguien se esté haciendo pasar por el sitio.
site-rejection-delegation = El sitio preguntó por ti como { $claimed_id }, que debería indicar el proveedor { $endpoint } y el identificador { $identity }.
site-rejection-names-other = Pero indica el proveedor { $endpoint } y el identificador { $identity }.
site-rejection-is-provider = Pero es la dirección de un proveedor, no de una persona.
site-rejection-unchecked = Pero no se puede comprobar. { $problem }

## Why a passkey was refused. Each stands in brackets in reason-passkey-refused.

passkey-cause-other-account = se creó para otra cuenta
passkey-cause-not-for-login = su desafío no era para iniciar sesión
passkey-cause-other-purpose = su desafío era para otro fin
passkey-cause-over = su desafío caducó o ya se respondió
passkey-cause-unreadable = su respuesta no se puede leer
passkey-name-of-first = Primera llave de acceso

## Mail. Each message is a subject or a paragraph. A link follows the one that ends in a colon.

mail-confirm-subject = Confirma tu dirección
mail-confirm-asked = Alguien pidió confirmar esta dirección como suya. Si no fuiste tú, no hagas nada.
mail-confirm-link = Si fuiste tú, abre este enlace en el plazo de un día, con la sesión de tu cuenta iniciada:
mail-reset-subject = Restablecer tu contraseña
mail-reset-asked = Alguien pidió restablecer la contraseña de tu cuenta { $name }. Si no fuiste tú, no hagas nada.
mail-reset-link = Para elegir una nueva, abre este enlace en el plazo de una hora:
mail-reset-no-password = La cuenta no tiene contraseña, y no se puede crear una por correo. Inicia sesión con tu llave de acceso o tu cuenta vinculada. Si las perdiste, pide un enlace de recuperación a un administrador.
mail-notice-subject = Un cambio en cómo inicias sesión
mail-notice-recorded = Esto se registró en tu cuenta { $name } el { $time }:
mail-notice-advice = Si no fue decisión tuya, revisa cómo inicias sesión en { $page } y avisa a un administrador.
mail-digest-subject = Más cambios en cómo inicias sesión
mail-digest-intro = Se hicieron muchos cambios en tu cuenta. Abajo hay algunos, y en { $page } están todos. Si no fueron decisión tuya, avisa a un administrador.
mail-admin-contact = Para contactar con un administrador: { $contact }
mail-invite-subject = Tienes una invitación
mail-invite-by = { $inviter } te invita a crear una cuenta en { $hub }.
mail-invite-by-nobody = Te invitamos a crear una cuenta en { $hub }.
mail-invite-for-app = Con ella podrás acceder a { $app }.
mail-invite-for-sites = Con ella podrás acceder a sus apps y a otros sitios.
mail-invite-link = El enlace funciona una sola vez y caduca en { $days ->
        [one] un día
       *[other] { $days } días
    }. Ábrelo para unirte:
mail-latest-failure = El último que falló iba a una dirección de { $domain }: { $cause }

## What a change to an app did, which the admin may not have meant

app-change-for-everyone = { $app }: era solo para miembros de { $groups } y ahora es para todos.
app-change-confirmed-only = { $app }: ahora solo recibe direcciones confirmadas.
app-change-need-dropped = { $app }: ya no necesita { $need }.
app-change-role-dropped = { $app }: ya no recibe el rol { $role }.
app-change-uri-dropped = { $app }: { $uri } ya no está registrada.

## Setting up an app. $program is the name of its software. Words in `backticks` are commands.

app-setup-no-mail = Solo recibe direcciones confirmadas, y este hub no tiene correo. Avala la dirección de cada miembro, y la tuya: en su invitación, en su página o con `user vouch`.
app-setup-other-redirect = { $program } vuelve a { $uri }, que no es una de las URI de redirección de esta app.
app-setup-roles-later = Si das roles a la app, configúrala de nuevo, porque estos pasos cambiarán.
app-setup-matches-address = { $program } identifica las cuentas por la dirección de correo, así que quien llegue con una dirección obtiene su cuenta. Envíale solo direcciones confirmadas, y avala una solo si no tienes dudas.
app-setup-matches-name = { $program } identifica las cuentas por el nombre de usuario, así que quien tome un nombre de perfil obtiene la cuenta con ese nombre. Reserva el nombre de cada cuenta que ya tenga, con `handle reserve`.
app-setup-reads-no-roles = Estos pasos no hacen que { $program } lea roles.
app-setup-role-other-claim = El rol { $role } no tiene efecto, porque con estos pasos { $program } solo lee el claim { $claim }.
app-setup-role-other-value = El rol { $role } no tiene efecto, porque estos pasos solo contemplan los valores { $values }.
app-setup-single-role = { $program } lee un rol y no una lista, así que haz de { $claim } un claim de un solo rol.
app-setup-label-client-id = Client ID
app-setup-label-client-secret = Client secret
app-setup-label-issuer = Issuer
app-setup-label-scopes = Scopes
app-setup-label-discovery = Discovery URL
app-setup-label-authorization = Authorization endpoint
app-setup-label-token = Token endpoint
app-setup-label-userinfo = Userinfo endpoint
app-setup-label-keys = Claves (JWKS)
app-setup-label-logout = Logout endpoint
app-setup-label-revocation = Revocation endpoint
app-setup-label-introspection = Introspection endpoint
app-setup-label-device = Endpoint de dispositivo
gate-place-nginx = Pon estos bloques en el bloque `server` de la app, en lugar de sus bloques `location`. Cualquier otro `location` queda sin proteger.
gate-place-caddy = Pon este bloque de sitio en el Caddyfile, en lugar del de la app.
gate-place-traefik = Guárdalo como archivo .yml para el proveedor de archivos de Traefik, y quita cualquier otro router de este host. Para https, indica tu `certResolver` en cada `tls`.
gate-note-upstream = Espera la app en { $upstream }; cámbialo si está en otro lugar. La app se fía de las cabeceras que recibe, así que solo el proxy debe poder llegar a ella.
gate-note-hub = Llega al hub en { $hub }. Desde otra máquina o un contenedor, `client config --hub URL` indica una dirección sin otro proxy en medio.

## What the check of a member's own web page found. $version is 2.0 or 1.1, and a tag is the name of an HTML link.

finding-is-provider = Esa es la dirección de un proveedor, no la página de una persona. Indica la página que tiene las etiquetas.
finding-no-provider = OpenID { $version }: no se indica ningún proveedor. Añade las etiquetas { $provider_tag } y { $identity_tag }.
finding-right = OpenID { $version }: la página indica este hub y este perfil.
finding-other-provider = OpenID { $version }: el proveedor es { $given }. Cambia { $provider_tag } a { $endpoint }.
finding-other-identifier = OpenID { $version }: el identificador es { $given }. Cambia { $identity_tag } a { $identity }.
finding-no-identifier = OpenID { $version }: falta el identificador. Define { $identity_tag } como { $identity }.
finding-known-as = Los sitios te conocerán como { $claimed_id }
finding-xrds = La página tiene un documento XRDS, que los sitios leen en lugar de sus etiquetas. Corrígelo o quítalo.
finding-indieauth-right = IndieAuth: la página indica este hub y este perfil.
finding-indieauth-missing = IndieAuth: falta la etiqueta { $tag }. Añádela con la dirección { $wanted }.
finding-indieauth-other = IndieAuth: la etiqueta { $tag } indica { $given }. Cámbiala a { $wanted }.

## Why a login with an OpenID from elsewhere failed

outside-empty = El identificador está vacío; escribe una dirección web como https://you.example/.
outside-is-email = Eso parece una dirección de correo; un OpenID es una dirección web como https://you.example/.
outside-not-fetched = No se pudo obtener { $url }: { $cause }.
outside-not-allowed = No se pudo obtener { $url }: { $cause } (HUB_FETCH_ALLOW).
outside-page-status = { $url } respondió con el estado HTTP { $status }.
outside-link-in-body = Los enlaces OpenID de { $url } no cuentan porque están en el cuerpo de la página: { $end } cierra la cabecera. Muévelos a la cabecera, antes de ese punto.
outside-stray-text = el texto «{ $text }»
outside-invisible = el carácter invisible { $code }
outside-local-id-in-body = El enlace { $rel } de { $url } no cuenta porque está en el cuerpo de la página: { $end } cierra la cabecera. Muévelo a la cabecera, antes de ese punto.
outside-no-provider = No se encontró ningún proveedor de OpenID en { $url }; añade un <link rel="openid2.provider"> al head de esa página, o escribe la dirección de tu proveedor.
outside-unreachable = No se pudo contactar con el proveedor { $endpoint }: { $cause }.
outside-provider-status = El proveedor { $endpoint } respondió con el estado HTTP { $status }; puede estar caído o bloqueando este sitio.
outside-garbled = El proveedor { $endpoint } dio una respuesta que no es de OpenID.
outside-cancelled = El acceso se canceló en el proveedor.
outside-error-reply = El proveedor informó de un error: { $error }.
outside-other-login = La respuesta es de un inicio de sesión distinto del que empezó este navegador.
outside-expired = El inicio de sesión empezó hace demasiado tiempo.
outside-not-confirmed = El proveedor no confirma la aserción: se modificó, caducó o ya se confirmó antes.
outside-spent = Este inicio de sesión ya se completó antes.
outside-limiting = Puede que esté limitando las consultas del hub, así que vuelve a intentarlo en unos minutos.
outside-down = Parece estar caído, así que vuelve a intentarlo en unos minutos.
fetch-cause-forbidden = su dirección { $address } no es pública ni está entre las permitidas
fetch-cause-timeout = no respondió a tiempo

## Why a login at an OpenID Connect provider failed. $reason is in the provider's own words.

issuer-answer-of-another = La respuesta viene de un proveedor distinto del consultado.
issuer-answer-faulty = La respuesta tiene un error: { $reason }.
issuer-no-code = El proveedor no dio ningún código ni motivo.
issuer-cancelled = El acceso se canceló en el proveedor, o se rechazó allí sin dar motivo.
issuer-refused = El proveedor rechazó el acceso ({ $reason }).
issuer-mend-denied = Si no lo cancelaste tú, pide al administrador del proveedor que te deje usar este hub.
issuer-mend-scope = Un administrador de este hub puede ajustar los scopes que se piden.
issuer-mend-later = Vuelve a intentarlo en unos minutos.
issuer-mend-log-in = Inicia sesión en el proveedor y vuelve a intentarlo.
issuer-mend-registration = Quizá un administrador deba revisar cómo está registrado allí este hub.
issuer-code-refused = El proveedor rechazó el código ({ $reason }). Empieza de nuevo. Si sigue pasando, un administrador debe revisar la URI de redirección registrada allí.
issuer-client-refused = El proveedor rechazó el código ({ $reason }). Quizá un administrador deba revisar el ID y el secreto de cliente, y cómo se envía el secreto.
issuer-reason-then = { $first }; luego, { $second }
issuer-reason-status = estado HTTP { $status }
issuer-no-id-token = El proveedor no dio un token de ID. Debe permitir a este cliente el scope openid.
issuer-details-unsigned = El proveedor dio datos cuya firma no es válida.
issuer-details-of-another = El proveedor dio los datos de un sujeto distinto del de su token de ID.
issuer-endpoint-not-https = El { $name } del proveedor no usa https.
issuer-no-key = El proveedor no publica ninguna clave de firma. Elige una en sus ajustes para este cliente.
issuer-no-key-or-secret = El proveedor no publica ninguna clave de firma. Elige una en sus ajustes para este cliente, o dale al hub el secreto de cliente.
issuer-failed-discovery = Falló el descubrimiento del proveedor: { $cause }
issuer-failed-keys = El proveedor no dio claves de firma: { $cause }
issuer-failed-tokens = El proveedor no dio tokens: { $cause }
issuer-failed-details = El proveedor no dio datos: { $cause }
issuer-cause-bad-url = su URL no se puede leer ({ $reason }).
issuer-cause-not-https = { $url } no usa https.
issuer-cause-not-fetched = en { $url }, { $cause }.
issuer-cause-not-json = la respuesta de { $url } no es un objeto JSON.
issuer-cause-status = { $url } respondió con el estado HTTP { $status }.
issuer-cause-status-and-reason = { $url } respondió con el estado HTTP { $status } ({ $reason }).
issuer-cause-lacks = { $url } no indica ningún { $name } utilizable.
issuer-cause-other-name = dice llamarse { $stated }. Si ese es el proveedor que buscas, añade el emisor con esa URL.
issuer-cause-any-tenant = dice llamarse { $stated }. Eso representa a todos los inquilinos de Microsoft Entra, y el hub necesita uno solo. Añade el emisor con esa URL, poniendo el ID de directorio (inquilino) en lugar de { $placeholder }.
issuer-mend-allow = Un administrador puede permitirlo (HUB_FETCH_ALLOW).
issuer-mend-down = Puede que esté caído.
issuer-mend-redirect = El hub no sigue redirecciones aquí, así que un administrador debe revisar la URL del emisor.
issuer-mend-url = Un administrador debe revisar la URL del emisor.
issuer-mend-limiting = Puede que esté caído o limitando al hub. Vuelve a intentarlo en unos minutos.
issuer-token-unsound = El proveedor dio un token de ID que no es válido: { $cause }
id-token-not-jwt = no es un JWT firmado. Si el proveedor cifra los tokens de ID, desactiva el cifrado.
id-token-needs-secret = está firmado con el secreto de cliente, y el hub no lo tiene. Elige una clave de firma en el proveedor o dale el secreto al hub.
id-token-signature = su firma es incorrecta.
id-token-other-kind = su cabecera lo marca como otro tipo de token (typ, cty o crit).
id-token-unsigned = no está firmado.
id-token-algorithm = su algoritmo, { $algorithm }, no está entre los que el proveedor anuncia y el hub conoce.
id-token-unknown-key = el proveedor no publica la clave que lo firmó.
id-token-unnamed-key = no dice qué clave del proveedor lo firmó.
id-token-other-issuer = indica { $stated }, no { $issuer }.
id-token-no-issuer = no indica ningún emisor, y debería indicar { $issuer }.
id-token-nonce = le falta el nonce de este acceso.
id-token-no-times = no dice cuándo se emitió y cuándo caduca.
id-token-future = se emitió en el futuro, así que el reloj del hub o el del proveedor está mal.
id-token-expired = caducó hace más de cinco minutos, así que el reloj del hub o el del proveedor está mal.
id-token-subject = su sujeto no es una línea de 1 a 255 bytes.
id-token-audience = no se emitió para el ID de cliente del hub (aud, azp).

## How to mend the certificate of another server

certificate-is-authority = Su certificado está marcado como autoridad de certificación, y el de un servidor no debe estarlo. Créalo de nuevo, añadiendo `-addext basicConstraints=CA:FALSE` a `openssl req -x509`.
certificate-unknown-issuer = Su certificado no es de una autoridad en la que confíe esta máquina. Añade la autoridad, o el propio certificado si es autofirmado, a los del sistema o al archivo de SSL_CERT_FILE.
certificate-other-name = Su certificado es para otro nombre. Usa un nombre de host que figure en su subjectAltName.
certificate-expired = Su certificado caducó. Renuévalo o revisa el reloj de esta máquina.
certificate-not-yet-valid = Su certificado aún no es válido. Revisa el reloj de esta máquina.

## Navigation

nav-main = Principal
nav-apps = Apps
nav-personas = Perfiles
nav-playground = Laboratorio
nav-admin = Administración
nav-menu = Menú
nav-skip = Saltar al contenido
nav-contact = Para contactar con un administrador: { $contact }

## Requests that fail

failure-title-not-found = No encontrado
failure-title-forbidden = No permitido
failure-title-throttled = Demasiados intentos
failure-title-server = El hub tiene un problema
failure-title-unusable = No se puede usar esta solicitud
failure-title-sign-in-over = Este acceso ya terminó
failure-go-home = Ir a la portada del hub
failure-no-page = No hay ninguna página en esta dirección.
failure-disk-full = El disco del hub está lleno, así que no se cambió nada. Avisa a su administrador.
failure-internal = El hub no pudo completar esto. Vuelve a intentarlo; si sigue fallando, avisa a su administrador.
failure-damaged-link = Este enlace está dañado. Comprueba que se copió entero y sin nada más.
failure-form-size = El formulario ocupa más de { $kib } KiB o llegó incompleto.
failure-text-size = El texto del formulario ocupa más de { $kib } KiB. No se cambió nada.
failure-header-size = Las cabeceras de la solicitud ocupan más de { $kib } KiB.
failure-file-size = El archivo ocupa más de 20 MiB. No se cambió nada.
failure-log-in-first = Inicia sesión primero.
failure-no-file = El formulario no contiene ningún archivo.
failure-many-fields = El formulario tiene demasiados campos.
failure-nul = El formulario contiene un carácter NUL.
failure-not-utf8 = El formulario no está en UTF-8.
failure-upload-cut = La subida se interrumpió. No se cambió nada.
failure-request-cut = La solicitud se interrumpió.
failure-slow = La solicitud tardó más de { $seconds } segundos.
failure-method = Esta dirección no acepta ese tipo de solicitud.
failure-admins-only = Esta página es para los administradores del hub.
failure-unknown-action = Este formulario no indica ninguna acción conocida, o le falta un campo.
failure-cross-site = Este formulario no se envió desde las páginas del hub, así que no se cambió nada. Abre el hub en { $url } y vuelve a intentarlo.
failure-decision = La decisión debe ser always, once, never o cancel.
failure-choice = Elige always, once o never.
failure-needs-post = Esta solicitud OpenID debe enviarse por POST.
failure-site-request = La solicitud OpenID del sitio tiene un error: { $fault }. No se envió nada al sitio.
failure-app-request = La solicitud de la app tiene un error: { $fault }. No se envió nada a la app.
failure-app-logout = La solicitud de la app tiene un error: { $fault }. Aun así, puedes cerrar sesión aquí.
failure-app-redirect = La solicitud de la app tiene un error: su redirect_uri, { $uri }, no está entre las que tiene registradas. No se envió nada a la app. Un administrador puede corregirlo en la página de la app.
failure-app-changed = Este acceso ya no se puede completar. Vuelve a la app para empezar de nuevo.
failure-indieauth-request = La solicitud IndieAuth del sitio es incorrecta: { $fault }. No se envió nada al sitio.

## The pages of the protocol endpoints

endpoint-title = Endpoint de OpenID
endpoint-heading = Este es el endpoint de un servidor OpenID
endpoint-about = Los sitios envían aquí sus solicitudes de acceso. Para saber más de OpenID, consulta { $link }.
logout-question = ¿Cerrar sesión?
logout-app-asks = { $app } te pide que cierres sesión también aquí.
logout-about = Se cerrará tu sesión en el hub y en las apps a las que pueda avisar. En los demás sitios seguirá abierta.
logout-stay = Mantener la sesión
forward-title = Redirigiendo
forward-heading = Redirigiendo a { $site }
forward-continue = Continuar

## The front page

front-title = Te damos la bienvenida
front-heading = Una cuenta, muchos perfiles
front-lead = Una sola cuenta para las apps de tu comunidad. Cada una sabe solo lo que tú le permites.
front-sign-up = Crear una cuenta
front-apps = Una cuenta para todas las apps
front-apps-about = Inicia sesión una vez, con llave de acceso o contraseña, y abre cualquiera de tus apps.
front-personas = Ten varios perfiles
front-personas-about = Cada uno tiene su nombre y sus datos. Nada público los relaciona entre sí.
front-consent = Decide qué recibe cada sitio
front-consent-about = Ves cada dato antes de que se envíe y puedes cambiar de idea cuando quieras.
front-playground = Mira cómo funciona un acceso
front-playground-about = El laboratorio muestra cada mensaje de un acceso real. No necesitas cuenta.
front-playground-open = Abrir el laboratorio
front-address = Si un sitio te pide un OpenID, escribe esta dirección
front-copy-address = Copiar dirección

## A member's home

home-title = Tus apps
home-lead = Abre una y accede con esta cuenta.
home-no-apps = Aún no hay apps
home-no-apps-about = Cuando un administrador añada una app que puedas usar, aparecerá aquí.
home-add-app = Añadir una app
home-openid = También puedes acceder a cualquier sitio que acepte OpenID. Escribe allí { $address }.
home-known-as = Te conoce como { $persona }
home-known-privately-as = Conoce a { $persona } con un nombre privado
home-unused = Te preguntará primero
home-blocked = Bloqueada por ti
home-unblock = Desbloquear
done-unblocked = La app está desbloqueada. Te preguntará en el próximo acceso.
home-map = Tus perfiles y sus sitios
home-account = Tu cuenta, { $name }
home-no-persona = Sin perfil
home-more-sites = { $count ->
        [one] y { $count } sitio más
       *[other] y { $count } sitios más
    }

## The consent page

consent-title = Acceder a { $site }
consent-sign-in-to = Acceder a
consent-share-with = Compartir datos con
consent-returns-to = Vuelve a { $host }
consent-verified = Dirección de retorno verificada
consent-unverified = Sitio sin verificar: no publica adónde vuelven sus accesos. Continúa solo si vienes de allí.
consent-wildcard = Tu elección se aplica a todos los sitios bajo este nombre.
consent-unencrypted = Este sitio no usa https, así que otras personas en la red pueden leer lo que recibe.
consent-asks-for = El sitio pide que accedas como { $identifier }
consent-known-user = el usuario que ya conoce
consent-policy = Cómo dice el sitio que usa tus datos
consent-always = Permitir siempre
consent-once = Permitir una vez
consent-never = No permitir nunca
consent-logged-in = Sesión iniciada como { $name }.
consent-not-you = ¿No eres tú?
consent-cancel-and-return = Cancelar y volver al sitio
consent-not-yours = El sitio pide { $identifier }, que no es un OpenID que la cuenta { $name } pueda usar allí.
consent-other-account = Usar otra cuenta
consent-link-sent = Hay un enlace en camino a { $address }. Ábrelo en este navegador, vuelve a esta página y da permiso a la app.
warning-new-user = { $site } tratará a { $handle } como un usuario nuevo. Lo que hiciste allí se queda con { $others }. Aun así, el sitio podría darse cuenta de que son la misma persona.
warning-other-user = { $site } trata a { $handle } y a { $others } como usuarios distintos. Aun así, puede notar que son la misma persona.
stopped-title = Se detuvo este acceso
stopped-lead = El hub detuvo un acceso a
stopped-nothing-sent = No se envió nada al sitio.
stopped-open-account = Abrir Cuenta en otra pestaña
stopped-added-factor = Ya lo añadí
consent-calls-itself = Dice llamarse { $name }.
consent-typed = Escribiste { $address } en el sitio. Si continúas como otra persona, sabrá que ambas eres tú.
consent-device = Esto da acceso al dispositivo que muestra { $code }. Continúa solo si lo tienes delante. Si alguien te envió el código, cancela.
refused-title = No has accedido
refused-lead = No has accedido a
refused-about = Cancelaste o tienes bloqueada esta app, así que no se le envió nada. Puedes desbloquear una app en su tarjeta.
refused-again = Intentar de nuevo
device-title = Acceder en un dispositivo
device-code = Código
device-code-hint = Las ocho letras que muestra tu televisor o tu línea de comandos.
device-allowed-lead = Tu dispositivo está accediendo a
device-allowed = Vuelve a tu dispositivo. Continuará en unos segundos, y puedes cerrar esta página.

## Choosing a persona and its details

chooser-continue-as = Continuar como
chooser-sign-in-as = Acceder como
chooser-change = Cambiar
chooser-new-persona = Nuevo perfil
chooser-known-privately = Conocido por OpenID privado
chooser-private = Usar un OpenID privado
chooser-private-about = Se crea solo para este sitio, para que no pueda relacionarte con otros. Para el sitio, es un usuario distinto.
chooser-site-address = Una dirección de correo creada para este sitio
chooser-site-address-about = Aquí será siempre la misma, y ningún otro sitio la recibe.
chooser-unconfirmed-pattern = Puedes confirmar su patrón en la página del perfil.
chooser-gets = Recibe
chooser-asks-nothing = El sitio no pide ningún dato.
chooser-gets-nothing = Ninguno de tus datos. Para compartir alguno, pulsa Cambiar.
chooser-more-details = { $count ->
        [one] { $count } dato opcional más
       *[other] { $count } datos opcionales más
    }
chooser-required = obligatorio
chooser-needed = necesario
chooser-no-value = Sin valor.
chooser-add-value = Añadir
chooser-asks-groups = Pregunta si estás en: { $groups }
chooser-note-random = (con un OpenID privado, recibe un nombre aleatorio)
chooser-note-private = (nunca con un OpenID privado)
chooser-note-more = (solo si pide más)
chooser-note-withheld = (no compartido hasta ahora)
chooser-note-sreg = (Simple Registration no puede enviar esto)
chooser-offline = Mantener el acceso cuando no estoy
chooser-offline-about = La app puede leer estos datos sin que vuelvas a acceder, hasta que lo desactives o elijas Olvidar para esta app.
chooser-offline-needed = Mantiene el acceso cuando no estás
chooser-offline-needed-about = La app puede leer estos datos sin que vuelvas a acceder, hasta que elijas Olvidar para esta app.
chooser-updates = Mantener este sitio al día
chooser-updates-about = Si lo permites siempre, el hub accede por ti en segundo plano cada vez que cambia uno de estos datos.
chooser-role = Tu rol allí
chooser-set-by-admin = asignado por un administrador
chooser-one-persona-first = Esta app admite un solo perfil por miembro. Después no podrás cambiar el perfil, ni si es privado o no.
chooser-one-persona-private = Esta app admite un solo perfil por miembro. Conoce este por un OpenID privado.
chooser-one-persona = Esta app admite un solo perfil por miembro, y este es el tuyo.
chooser-type = { $detail } para enviar
chooser-type-about = Cuando des permiso a la app, el dato se añadirá al perfil.
chooser-confirmed = Confirmadas en tu cuenta: { $addresses }
chooser-only-confirmed = Esta app solo acepta una dirección confirmada.
chooser-in-use = Una dirección que ya se usa aquí solo se envía una vez confirmada.
chooser-confirm-by-mail = Envíate un enlace, ábrelo y vuelve a esta página.
chooser-unconfirmed-by-admin = Un administrador puede confirmarla por ti.
chooser-unconfirmed-by-mail = Puedes confirmarla en Cuenta.
chooser-confirm-by-admin = Pide a un administrador que avale tu dirección y vuelve a abrir esta página.
chooser-send-link = Enviar enlace de confirmación
chooser-vouch = Eres administrador, así que puedes { $link }.
chooser-vouch-link = avalarla tú
chooser-offers = Lo que el sitio quiere guardar en el perfil
chooser-offers-about = Solo se guarda lo que marques. Los demás sitios que reciben ese dato recibirán el nuevo valor.
chooser-offer-refused = No se puede guardar. { $reason }
chooser-offer-now = Ahora: { $value }
chooser-offer-now-public = Ahora: { $value } (público)
chooser-offer-now-empty = Ahora: sin valor
chooser-offer-new = Nuevo: { $value }

## Who knows what

choice-always = Siempre
choice-once = Preguntar cada vez
choice-never = Bloquear
choice-always-about = Acceder sin preguntarme, salvo que pida algo nuevo.
choice-once-about = Mostrarme lo que recibe en cada acceso.
choice-never-about = Rechazarlo sin preguntarme.
sites-title = Quién sabe qué
sites-lead = Dónde has accedido, con qué perfil y qué ha recibido cada sitio.
sites-none = Aún no hay sitios
sites-none-about = Abre una de tus apps o escribe { $address } en un sitio que acepte OpenID. Después aparecerá aquí.
sites-search-hint = Sitio, perfil o valor
sites-persona = Perfil
sites-detail = Dato
sites-value = Valor
sites-all = Todos
sites-custom-details = Otros datos
sites-more-filters = Filtrar y ordenar
sites-sort = Ordenar por
sites-by-use = Último uso
sites-by-name = Nombre
sites-count = { $count ->
        [one] { $count } sitio
       *[other] { $count } sitios
    }
sites-found = { $count ->
        [0] Ningún sitio coincide. Prueba con menos letras u otro filtro.
       *[other] { $count } de { $total } sitios
    }
sites-with-persona = { $count ->
        [0] Ningún sitio te conoce como { $persona }
        [one] { $count } sitio te conoce como { $persona }
       *[other] { $count } sitios te conocen como { $persona }
    }
sites-with-detail = { $detail }: { $count ->
        [0] ningún sitio tiene este dato
        [one] { $count } sitio tiene este dato
       *[other] { $count } sitios tienen este dato
    }
sites-detail-of = { $detail } de { $persona }
sites-with-value = { $count ->
        [0] Ningún sitio tiene «{ $value }»
        [one] { $count } sitio tiene «{ $value }»
       *[other] { $count } sitios tienen «{ $value }»
    }
sites-others = Otros sitios
sites-has-value = { $detail }: { $value }
sites-no-details = Sin datos
sites-private = privado
sites-outdated = cambió después
sites-forgotten = olvidado
sites-other-access = También mantiene el acceso como { $personas }. Si eliges Olvidar, lo pierde.
sites-now-always = { $site } tiene permiso siempre. Solo preguntará si quiere algo nuevo.
sites-now-once = { $site } te preguntará cada vez.
sites-now-never = Se bloqueó { $site }. Conserva lo que ya recibió.
sites-now-never-app = Has bloqueado { $site }, y los administradores pueden verlo. Su acceso ha terminado: si lo deshaces, tendrás que volver a acceder.
sites-undo = Deshacer
sites-close = Cerrar
sites-failed = No se pudo hacer y no se cambió nada. Puede que tu sesión haya terminado: recarga la página.
site-when = Cuando pida acceso
site-received = Lo que ha recibido
site-received-about = El último valor de cada dato, por cada perfil que ha visto.
site-identifiers = Los ID por los que conoce este perfil
site-persona-deleted = eliminado
site-older-details = { $count ->
        [one] Hay un dato más antiguo en la descarga de tus datos.
       *[other] Hay { $count } datos más antiguos en la descarga de tus datos.
    }
site-is-forgotten = Elegiste olvidar este sitio. Conserva lo que ya recibió y volverá a preguntarte en el próximo acceso.
site-forget-question = Olvidar este sitio…
site-forget-about = Esto borra tus elecciones para el sitio y le quita el acceso. El sitio conserva lo que ya recibió. No se puede deshacer.
site-forget = Olvidar

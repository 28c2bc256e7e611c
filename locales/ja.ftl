### Japanese. This translation is model-made, and corrections are welcome.

-language-name = 日本語

## Lists and dates

list-next = { $before }、{ $next }
list-last = { $before }、{ $last }
date = { $year }年{ $month }月{ $day }日
date-and-time = { $date } { $time } UTC

## Words that many pages use

save = 保存
cancel = キャンセル
remove = 削除
edit = 編集
search = 検索
copy = コピー
copied = コピーしました
none = なし
log-in = ログイン
log-out = ログアウト
row-action = { $verb }：{ $what }

## Notices after an action. A page shows the one that its address names with ?done=.

done-saved = 保存しました。
done-removed = 削除しました。
done-forgotten = サイトの記録を削除しました。すでに渡した情報はサイトに残ります。
paging = ページ
paging-newer = 新しいもの
paging-older = 古いもの
paging-previous = 前へ
paging-next = 次へ

## Inputs that several pages use

field-password-hint = 8文字以上。関連のない単語をいくつか並べるのがおすすめです。
field-show-password = パスワードを表示
passkey-known = この端末には、すでにあなたのアカウントのパスキーがあります。
passkey-unused = パスキーは使われませんでした。もう一度お試しください。
openid-label = OpenID
openid-hint = あなたのOpenID、またはそのプロバイダーのアドレスです。
openid-hint-partners = あなたのOpenID、またはそのプロバイダーのアドレスです。このハブは{ $partners }に対応しています。
replaces-value = 「{ $value }」を置き換えます
replaces-public-value = 公開中の「{ $value }」を置き換えます

## Login page

login-again = もう一度ログイン
login-for-site = ログイン後、{ $site }に進みます
login-username = ユーザー名
login-password = パスワード
login-with-passkey = パスキーを使う
login-or = または
login-address-hint = メールアドレスでログインできるのは、1つのアカウントの確認済み復旧用アドレスである場合だけです。それ以外はユーザー名を使ってください。
login-other-ways = ほかのログイン方法
login-with-openid = OpenIDで続ける
login-sign-up = アカウントを作成
login-reset = ログインできない場合
login-ask-admin = ログインできない場合は、管理者にリンクを依頼してください。
login-phishing = パスワードは { $address } でのみ入力してください
login-why-again = 一部の操作には、10分以内のログインが必要です。フォームを送信した直後の場合、まだ何も変更されていません。ログイン後にもう一度送信してください。
login-undated = この操作には最近のログインが必要ですが、プロバイダーから最終ログイン日時が届きませんでした。毎回届かない場合は、別の方法でログインしてください。
login-needs-passkey = このアプリには、パスキーでのログインが必要です。
login-needs-two-factors = このアプリには、2要素認証（パスキー、または認証アプリのコード）でのログインが必要です。
login-wants-passkey = サイトがパスキーでのログインを求めています。使ったかどうかはサイトに伝わります。
login-wants-two-factors = サイトが2要素認証（パスキー、または認証アプリのコード）でのログインを求めています。使ったかどうかはサイトに伝わります。
login-as-is = 使わずに続ける
done-logged-out = ログアウトしました。
done-account-deleted = アカウントを削除しました。

## The second step of a login

code-title = コードを入力
code-label = コード
code-hint = 認証アプリのコード、または復旧コードです。
code-submit = 続ける
code-start-again = やり直す

## Asking for a recovery link, and using it

reset-title = パスワードの再設定
reset-lead = アカウントの復旧用アドレスにリンクを送ります。
reset-name = ユーザー名または復旧用アドレス
reset-send = リンクを送信
reset-back = ログインに戻る
reset-sent-title = メールをご確認ください
reset-sent = そのアカウントが存在し、復旧用アドレスがあれば、メールが届きます。届かない場合は、管理者にリンクを依頼してください。
recover-title = 新しいパスワードの設定
recover-lead = ほかのすべてのブラウザーでログアウトします。パスキーと連携アカウントは残るので、このあと確認してください。
recover-code-hint = 認証アプリのコード、または復旧コードです。どちらもない場合は、管理者にリセットを依頼してください。
recover-submit = 設定してログイン

## Coming back from another provider

upstream-not-linked = 連携されませんでした
upstream-not-logged-in = ログインできませんでした
upstream-back = 戻る
upstream-unasked-title = このOpenIDでログインしますか？
upstream-unasked = こちらから要求していないのに、プロバイダーから転送されました。ご自分のOpenIDの場合のみ続けてください。
upstream-unreadable = プロバイダーの応答に問題があります（英語）：{ $fault }。

## Personas

personas-title = ペルソナ
personas-lead = ペルソナは、アプリやサイトに見せるプロフィールです。1つだけでも、場面ごとに使い分けてもかまいません。
personas-new = 新しいペルソナ
personas-default = 既定
personas-make-default = 既定にする
personas-duplicate = 複製
personas-duplicate-one = { $persona }を複製
personas-no-details = 情報はまだありません。サイトに求められそうなものを追加してください。
personas-details = 情報：{ $details }
personas-more-details = ほか{ $count }件
personas-openid-title = サイトでOpenIDを求められたら
personas-openid-about = ペルソナのカードにあるアドレスを入力します。このアドレスを入力して、あとからペルソナを選ぶこともできます。
personas-copy-address = アドレスをコピー
done-created = ペルソナを作成しました。
done-default = 既定のペルソナを変更しました。
done-deleted = ペルソナを削除しました。

## Persona editor

editor-title = { $persona }を編集
editor-lead = サイトに渡るのは、あなたが許可した情報だけです。「公開」にした情報は誰でも見られます。
editor-name = ペルソナ名
editor-name-hint = サイトに表示され、あとから変更できません。半角英数字、ハイフン、ドット、アンダースコアで2～32文字です。
editor-picture = 画像
editor-picture-hint = PNG、JPEG、GIF、WebPが使えます。正方形に切り抜かれ、メタデータは削除されます。
editor-picture-by-url = URLで指定
editor-remove-picture = 画像を削除
editor-public = 公開
editor-public-detail = 公開：{ $detail }
editor-nth-value = { $detail } { $number }
editor-add-another = もう1つ追加
editor-another-value = { $detail }の別の値
editor-add-detail = 情報を追加
editor-date-example = 例：1985-12-10、または年のみ
editor-language-example = 例：English、pt-BR
editor-zone-example = 例：Europe/Berlin
editor-custom = カスタム属性
editor-custom-hint = 独自のAttribute ExchangeタイプURIで情報を求めるサイト向けです。保存すると、さらに追加できます。
editor-type-uri = タイプURI
editor-type-uri-example = 例：https://example.org/schema/team
editor-value = 値
editor-colour = 色
editor-colour-hint = ペルソナを見分けるための色です。ほかの人には見えません。
editor-colour-name = { $number ->
        [0] 赤
        [1] オレンジ
        [2] 黄土色
        [3] オリーブ
        [4] 緑
        [5] ひすい色
        [6] 青緑
        [7] 空色
        [8] 青
        [9] すみれ色
        [10] 紫
       *[11] ピンク
    }
editor-create = ペルソナを作成
editor-save-and-return = 保存してサインインに戻る
editor-view-public = 公開ページを見る
editor-delete = このペルソナを廃止…
editor-mistakes = まだ保存されていません。印の付いた項目を直して、もう一度保存してください。
editor-no-revision = フォームにペルソナのリビジョンがありません。
editor-unknown-colour = その色はありません。
preview = プレビュー
preview-public = 誰でも見られる情報
preview-site = 許可するとサイトに渡る情報
preview-empty = 何か入力するまでは、OpenIDだけです。

## A persona as a vCard

vcard-title = 連絡先カードのインポートとエクスポート
vcard-file = 連絡先ファイル（vCard）
vcard-file-hint = スマートフォンやメールソフトのファイルです。保存する前に内容を確認できます。
vcard-preview = 内容を確認
vcard-export = エクスポート
vcard-import-title = { $persona }にインポート
vcard-import-lead = まだ保存されていません。不要なものはチェックを外してください。
vcard-empty = このカードには、ペルソナに取り込める情報がありません。
vcard-save = 選んだ値を保存

## Delegation, by which a member's own web page becomes an OpenID

delegation-title = 自分のサイトをOpenIDにする
delegation-about = これらのタグを自分のページのheadに貼り付けてください。OpenIDかIndieAuthに対応したサイトに、そのページのアドレスで、このペルソナとしてサインインできるようになります。
delegation-copy = タグをコピー
delegation-address = ページのアドレス
delegation-check = ページを確認
delegation-right = ページは正しく設定されています
delegation-wrong = ページの修正が必要です
delegation-found-at = サイトが { $address } から読み取る内容
delegation-back = ペルソナに戻る

## Deleting a persona

persona-delete-title = このペルソナを廃止しますか？
persona-delete-about = 情報と専用の識別子は完全に消去され、それらを使っていたサイトにはサインインできなくなります。この名前をほかの人が使うことは今後もできません。
persona-delete-in-use = { $sites }で使用中です。
persona-delete-more = その他のサイト
persona-delete-pinned = { $apps }で使えるのは、このペルソナだけです。削除すると、再び使うには管理者の許可が必要です。
persona-delete = 廃止して削除
persona-delete-keep = 削除しない
persona-delete-after = トークンは無効になり、ハブから通知できるアプリのセッションも終了します。その後、このペルソナを知っていた各サイトに送る消去依頼文が表示されます。
personas-retired = 廃止したペルソナ
personas-retired-about = サイトには渡した情報が残っています。ペルソナを開くと、各サイト宛ての消去依頼文が表示されます。
erasure-title = 消去の依頼
erasure-lead = これらのサイトには{ $persona }の情報が渡っています。ハブからは消去できませんが、各サイトに依頼できます。
erasure-none = { $persona } の情報を受け取ったサイトはありません。
erasure-several = このサイトはあなたを複数の識別子で知っていますが、同一人物だとは知らないかもしれません。知られないよう、依頼は一つずつ別々に送ってください。
erasure-sender = 依頼はサイトの問い合わせフォームか、サイトがすでに知っているアドレスから送ってください。別のアドレスを使うと、新たな情報が伝わります。
erasure-told = このペルソナのセッションは、ハブが終了します。
erasure-not-told = ハブからはセッションを終了できません。サインインしたままの場合は、サイトでサインアウトしてください。
erasure-copy = 依頼文をコピー
erasure-identifier = 識別子
erasure-line = { $name }：{ $value }
erasure-letter-opening = { $site }の運営者様：私のアカウントと、保有されている私の個人データをすべて消去してください。サインインの際に、次の情報をお渡ししています。
erasure-letter-closing = 以前の値もあわせて消去し、完了しましたらお知らせください。GDPRが適用される場合、これは同規則第17条に基づく請求です。

## An email address for each site. {"{random}"} and {"{site}"} are typed as they stand, in every language.

pattern-title = サイトごとのメールアドレス
pattern-lead = サイトはメールアドレスでユーザーを照合できます。パターンを設定すると、{ $persona }はサイトごとに別のアドレスを渡せます。
pattern = パターン
pattern-about = ハブはメールを転送しないため、これらのアドレス宛てのメールがすべて届くドメインかサービスが必要です。パターンを変えても、各サイトのアドレスは変わりません。
pattern-allowed-before = すでにメールアドレスを許可したサイトには、そのサイトのページで変更するまで、通常のアドレスが送られます。
pattern-label = パターン（使わない場合は空欄）
pattern-hint = 例：{"{random}"}@me.example、ada+{"{site}"}@example.org。波かっこの語はそのまま入力します。
pattern-confirmation = 確認
pattern-confirmation-about = 確認済みのアドレスしか受け付けないアプリもあります。1回の確認で、パターンのすべてのアドレスが確認済みになります。
pattern-confirmed = このパターンのアドレスは確認済みとして扱われます。
pattern-unconfirmed = このパターンはまだ確認されていません。
pattern-ask-admin = このハブはメールを送信しません。アドレスと同じように { $pattern } を保証するよう、管理者に依頼してください。
done-pattern-mailed = パターンのランダムなアドレスにリンクを送りました。ここにログインしているブラウザーで開いてください。
pattern-limits = 隠せないこと
pattern-limits-about = 多くの人が使うドメインのランダムなアドレスが、最も身元を隠せます。
pattern-limits-plus = プラス記号付きのアドレスでは何も隠せません。タグを取り除けば誰でも本来のアドレスがわかります。わかるのは、誰がアドレスを漏らしたかだけです。
pattern-limits-domain = 自分だけが使うドメインは、1つのアドレスと同じようにあなたを特定します。パターンに含めた独自の語も同様です。どちらからでも、サイト間で照合できます。
pattern-who = このアドレスを渡した相手は？
pattern-who-about = 迷惑メールが届いたら、宛先のアドレスから、どのサイトに渡したものかがわかります。
pattern-who-label = アドレス
pattern-who-search = サイトを探す

## Public pages

public-about = このアドレスはOpenIDです。持ち主はこれを使ってサインインできます。
private-page-title = 専用の識別子
private-page-about = この種類のアドレスは、1つのサイト専用のOpenIDです。持ち主については何もわかりません。

## Account. The four tabs share one row on a phone, so keep them short.

account-title = アカウント
account-tab-login = ログイン
account-tab-linked = 連携アカウント
account-tab-activity = 履歴
account-tab-settings = 設定

## Account: Login

security-not-recent = ログイン方法を変更するには、10分以内のログインが必要です。
security-linked-about = どれを使っても、このアカウントにログインできます。
security-linked-manage = 連携アカウントを管理
passkeys-title = パスキー
passkeys-about = 端末の指紋、顔、PINでログインします。偽のページに盗まれることはありません。
passkeys-offer = 現在はパスワードでログインしています。パスキーならもっと速く安全です。パスワードも引き続き使えます。
passkeys-new-name = 新しいパスキーの名前（任意）
passkeys-add = パスキーを追加
passkeys-need-scripts = パスキーの追加には、対応するブラウザーでスクリプトを有効にする必要があります。
passkeys-name = パスキー「{ $name }」の名前
passkeys-rename = 名前を変更
passkeys-added = 追加：{ $added }
passkeys-added-and-used = 追加：{ $added }、最終使用：{ $used }
done-passkey = パスキーを追加しました。
password-about = 変更すると、ほかのブラウザーでログアウトします。パスキーか連携アカウントがあれば、パスワードはなくてもかまいません。
password-new = 新しいパスワード
password-change = パスワードを変更
password-set = パスワードを設定
password-remove = パスワードを削除
password-none = このアカウントにパスワードはありません。
done-password = パスワードを設定し、ほかのブラウザーでログアウトしました。
totp-title = 認証アプリ
totp-about = パスワード、連携アカウント、復旧リンクのあとに入力する6桁のコードです。
totp-begin = アプリを設定
totp-on = オン
totp-codes-left = 残りの復旧コード：{ $count }個
totp-renew-codes = 復旧コードを再発行
totp-turn-off = オフにする
totp-setup-title = 認証アプリの設定
totp-setup-lead = アプリでこれを読み取るか、下のキーを入力してください。
totp-qr-code = アプリ用のQRコード
totp-copy-key = キーをコピー
totp-code = アプリのコード
totp-turn-on = オンにする
totp-codes-title = 復旧コードを保管してください
totp-codes-lead = 各コードは、アプリの代わりに1回使えます。表示されるのは今だけです。以前のコードはもう使えません。
totp-copy-codes = コードをコピー
totp-codes-saved = 保管しました
addresses-title = メールアドレス
addresses-about = パスワードの再設定とセキュリティの通知は、復旧用アドレスにのみ届きます。ペルソナにも登録しない限り、サイトには見えません。
addresses-about-without-mail = 確認済みのアドレスしか受け付けないアプリもあります。このハブはメールを送らないため、管理者にアドレスの保証を依頼してください。
addresses-recovery = 復旧用アドレス
addresses-confirmed = 確認済み
addresses-unconfirmed = 未確認
addresses-confirm = 確認する
addresses-withdraw = 取り消す
addresses-new = 新しい復旧用アドレス
addresses-send = リンクを送信
confirm-title = アドレスの確認
confirm-for-recovery = これが復旧用アドレスになります。このアドレスのメールを読める人は、あなたのパスワードを再設定できます。
confirm-for-apps = このアドレスを渡したアプリには、確認済みと伝わります。
done-mailed = そのアドレスにリンクを送りました。ここにログインしているブラウザーで開いてください。
done-confirmed = アドレスを確認しました。
sessions-title = ログイン中の場所
sessions-about = 心当たりのないログインは終了してください。
sessions-this-browser = このブラウザー
sessions-end = 終了
sessions-end-others = ほかのログインをすべて終了
sessions-place-with-system = { $system }の{ $browser }（{ $address }）
sessions-place = { $browser }（{ $address }）
sessions-unknown-browser = ブラウザー
done-ended = ログインを終了しました。

## Account: Linked accounts

linked-lead = ほかのサービスのアカウントを連携すると、それでここにログインできます。許可しない限り、サイトには伝わりません。
linked-empty = 連携アカウントはまだありません
linked-empty-hint = なくてもかまいません。追加するには、プロバイダーを選ぶかOpenIDを入力してください。
linked-none-offered = このハブでは外部ログインを利用できません。
linked-add-title = アカウントを連携
linked-add = 連携する
linked-last-used = 最終使用：{ $time }
linked-details = 情報
linked-details-of = { $name }の情報
linked-unlink = 連携を解除
linked-one-title = 連携アカウント
linked-provider = { $provider }が保証
linked-all = すべての連携アカウント
linked-nothing-sent = プロバイダーから情報が届いていないため、コピーできるものはありません。
linked-copy-into = ペルソナにコピー
linked-sent = プロバイダーから届いた情報
linked-copy = 選んだ値をコピー
linked-verified-title = 確認済みの情報として使う
linked-verified-about = 許可したサイトに対して、このアカウントがあなたのものだとハブが保証します。2つのペルソナに付けると、同一人物だとわかります。
linked-on-persona = { $persona }に付ける
done-linked = アカウントを連携しました。今後はこれでログインできます。
done-unlinked = 連携を解除しました。
done-copied = 値をコピーしました。

## Account: Activity

activity-lead = サインイン、拒否、アカウントの変更は{ $days }日間保存されます。
activity-show = 表示
activity-everything = すべて
activity-sign-ins = サインイン
activity-refusals = 拒否
activity-site-changes = サイトの変更
activity-account-changes = ログインとアカウントの変更
activity-recoveries = 復旧リンクと再設定
activity-search = サイト、ペルソナなどの語句
activity-filter = 絞り込む
activity-sign-in = サインイン
activity-refusal = 拒否
activity-site = サイト
activity-account = アカウント
activity-recovery = 復旧
activity-repeats = この日に{ $count }回
activity-empty = 履歴はありません
activity-empty-hint = 条件を変えるか、サイトにサインインしてみてください。
activity-recovery-advice = 心当たりがない場合は、管理者に連絡し、新しいパスワードを設定してください。リンクは無効になります。いずれの場合も、{ $link }を確認してください。
activity-recovery-link = ログイン方法

## Account: Settings

settings-language = 言語
settings-language-about = ハブのページとメールの言語です。ライト／ダーク表示は端末の設定に従います。
settings-language-of-browser = ブラウザーと同じ
settings-translations = 翻訳は言語モデルによるもので、誤りを含む場合があります。
settings-unknown-language = ハブはその言語に対応していません。
settings-data = あなたのデータ
settings-data-about = ハブにあるあなたの全データを、1つのJSONファイルにまとめます。パスワードなどの秘密は含みません。
settings-download = データをダウンロード
settings-leave = このハブを退会
settings-leave-about = アカウントとすべてのペルソナを消去します。
settings-delete = アカウントを削除…
leave-title = アカウントを削除しますか？
leave-about = すべてのペルソナが完全に消去され、それらを使っていたサイトにはサインインできなくなります。すでに渡した情報はサイトに残ります。ほかの人があなたのペルソナ名を使ってなりすますことはできません。
leave-name = あなたのユーザー名
leave-name-hint = 確認のため「{ $name }」と入力してください。
leave-delete = アカウントを削除
leave-keep = 削除しない

## Joining and setting up

join-signup-title = アカウントの作成
join-setup-title = ハブの初期設定
join-setup-lead = この最初のアカウントがハブの管理者になります。
join-invite-title = 招待が届いています
join-lead = アカウント1つで、{ $hub }のアプリを使えます。
join-lead-to-app = { $hub }のアカウントを作成して、そのまま{ $app }に進みます。
join-by-invite-only = このハブは招待制です。管理者に招待を依頼してください。
join-closed = このハブは新しいメンバーの登録を受け付けていません。
join-hub-name = ハブの名前（任意）
join-hub-name-hint = 通常はコミュニティの名前です。あとから変更できます。
join-username = ユーザー名
join-username-hint = 半角英数字（a～z、0～9）、ハイフン、ドット、アンダースコアで2～32文字です。アプリに表示され、あとから変更できません。
join-username-rule = 半角英数字（a～z、0～9）、ハイフン、ドット、アンダースコアで2～32文字にしてください。空白は使えません。ドットとアンダースコアは先頭と末尾には使えません。
join-username-free = ユーザー名は「{ $username }」になります。アプリに表示され、あとから変更できません。
join-username-taken = 「{ $username }」は使えません。別のユーザー名を選んでください。
join-username-suggested = ユーザー名に使えるのは、半角英数字（a～z、0～9）、ハイフン、ドット、アンダースコアだけです。「{ $username }」はいかがですか？
join-persona-name = ペルソナ名
join-persona-name-hint = ユーザー名の代わりにアプリに表示されます。あとから変更できません。
join-password = パスワード
join-fullname = 氏名（任意）
join-email = メールアドレス（任意）
join-email-hint = 氏名とメールアドレスは、あなたが許可するまでアプリに渡りません。
join-email-hint-admin = ほとんどのアプリで必要になります。
join-make-account = アカウントを作成
join-passkey = 代わりにパスキーを使う
join-have-account = アカウントをお持ちですか？ { $link }
join-already-in = { $member }としてログイン中のため、新しいアカウントは不要です。{ $link }
join-already-in-link = 続ける
join-over-title = この招待は無効です
join-over = 使用済み、期限切れ、または取り消されています。すでに参加している場合はログインしてください。まだの場合は、管理者に新しい招待を依頼してください。
join-over-logged-in = すでにログインしているため、招待は不要です。
join-to-apps = アプリ一覧へ

## Admin: what all pages share

admin-tabs = 管理
admin-page-title = { $subject } · { $tab }
admin-manual = マニュアル
admin-manual-in-english = マニュアルは英語のみです。
admin-stale = ここでの変更の多くには10分以内のログインが必要ですが、すでに10分を過ぎています。フォームに入力する前に{ $link }してください。
admin-stale-link = もう一度ログイン
admin-copy-link = リンクをコピー
admin-delete-for-good = 完全に削除
admin-take-over = ほかのアカウントから移す
admin-take-over-meaning = そのメンバーに通知されます。
admin-logo = ロゴ（PNG、JPEG、GIF、WebP）
admin-logo-present = 現在のロゴ
admin-logo-remove = ロゴを削除
admin-advanced = 詳細設定
admin-advanced-lead = 多くのハブでは、めったに使わない設定です。

## Admin: overview

admin-overview = 概要
admin-overview-lead = ハブの状況です。メンバーがどのサイトを利用したかは、管理ページには表示されません。
admin-overview-sign-ins = 30日間のサインイン
admin-overview-mail-waiting = 送信待ちのメール
admin-overview-mail = メール
admin-overview-mail-off = オフ
admin-overview-mail-error = 受け付けられなかったメールがあり、あとで再送します。{ $error }
admin-overview-backup = 前回のバックアップ：{ $time }
admin-overview-backup-none = ハブはまだバックアップを作成していません
admin-overview-backup-failed = 前回のバックアップに失敗しました。
admin-overview-backup-manual = バックアップについて
admin-overview-latest = 最近の変更
admin-overview-whole-log = ログをすべて見る
admin-overview-bounces = 届かなかったメール
admin-overview-bounces-about = 過去30日間に、メールサーバーが{ $count }通のメールを恒久的に拒否しました。これらは再送されません。届かなかった招待は取り消されるので、改めて送れます。
admin-chart = 日別のサインイン
admin-chart-label = 日ごとの棒グラフです。1日の最多は{ $most }回でした。
admin-chart-most = 1日の最多：{ $most }
admin-chart-today = 今日（UTC）
admin-chart-numbers = 数値
admin-checklist = はじめにすること
admin-checklist-progress = { $total }件中{ $done }件完了
admin-checklist-dismiss = このリストを隠す
admin-checklist-done = 完了
admin-checklist-to-do = 未完了
admin-checklist-name = ハブに名前を付ける
admin-checklist-name-about = 名前とロゴは、すべてのページとメールでメンバーに表示されます。
admin-checklist-app = 最初のアプリを追加する
admin-checklist-app-about = メンバーがサインインするWiki、フォーラム、チャットなどです。
admin-checklist-sign-in = 自分でアプリにサインインする
admin-checklist-sign-in-about = 成功したかどうかと、失敗した場合の直し方は、ハブのアプリのページでわかります。
admin-checklist-mail = メールを設定する
admin-checklist-mail-about = 任意です。メールがあれば、メンバーは自分でパスワードを再設定できます。
admin-checklist-invite = メンバーを招待する
admin-checklist-invite-about = 1人用や複数人用のリンクを作るか、アドレスのリストを貼り付けます。

## Admin: members

admin-members = メンバー
admin-members-lead = ここにアカウントを持つ全員です。
admin-members-search = ユーザー名、メールアドレス、招待、メモ
admin-members-none = 該当する人はいません。名前やアドレスの一部でお試しください。
admin-members-invite = 招待：{ $invite }
admin-members-last-login = 最終ログイン：{ $when }
admin-members-no-login = ログインの記録なし
admin-members-logins = ログイン方法：{ $kinds }
admin-login-password = パスワード
admin-login-passkey = パスキー
admin-login-linked = 連携アカウント
admin-login-authenticator = 認証アプリ
admin-member-username = メンバーのユーザー名
admin-member-is-admin = 管理者
admin-member-is-suspended = 利用停止中
admin-member-status = 状態
admin-member-joined = 参加日
admin-member-invite = 招待
admin-member-last-login = 最終ログイン
admin-member-no-login = 記録なし
admin-member-logins = ログイン方法
admin-member-recovery-address = 復旧用アドレス
admin-member-blocked = ブロック中のアプリ
admin-member-blocked-hint = 本人が「アプリ」ページで解除するまで、ブロックしたアプリにはサインインできません。
admin-member-note = メモ
admin-member-note-about = 管理者全員が見られます。本人がダウンロードするデータにも含まれます。
admin-member-note-label = この人について
admin-member-note-save = メモを保存
admin-member-groups = 所属グループ
admin-member-groups-about = 使えるアプリと、そこでのロールが決まります。
admin-member-groups-none = 最初のグループを作成
admin-member-groups-save = グループを保存
admin-member-vouched = 管理者が保証するアドレス
admin-member-vouched-about = アプリには確認済みと伝わり、多くのアプリでは同じアドレスのアカウントに入れるようになります。確実な場合のみ保証してください。
admin-member-address = メールアドレス
admin-member-vouch = 保証する
admin-member-withdraw = 取り消す
admin-member-withdraw-one = { $address }の確認を取り消す
admin-member-recovery = ログインできない場合
admin-member-recovery-about = 復旧リンクを使うと、1日以内に1回だけ新しいパスワードを設定できます。作成したことは本人に通知されます。
admin-member-recovery-make = 復旧リンクを作成
admin-member-recovery-made = { $name }の復旧リンク
admin-member-recovery-hand-over = 本人に直接渡してください。表示されるのは今だけです。
admin-member-role = ロール
admin-member-role-about = 管理者は、あなたと同じ操作をすべて行えます。
admin-member-promote = 管理者にする…
admin-member-promote-question = { $name }を管理者にしますか？すべてのアプリとメンバーを変更でき、あなたを管理者から外すこともできるようになります。
admin-member-promote-yes = 管理者にする
admin-member-demote = 管理者から外す…
admin-member-demote-question = { $name }を管理者から外しますか？この人が作成した招待と復旧リンクは使えなくなります。
admin-member-demote-yes = 管理者から外す
admin-member-suspension = 利用停止
admin-member-suspension-about = ハブからログアウトさせ、ログインできなくします。アプリではログインしたままの場合があります。
admin-member-suspend = 利用を停止
admin-member-restore = 停止を解除
admin-member-deletion = 削除
admin-member-deletion-about = アカウントとそのペルソナを消去します。そのペルソナ名をほかの人が使うことは今後もできません。
admin-member-delete = メンバーを削除…
admin-member-delete-question = { $name }を削除しますか？元に戻せません。
admin-member-delete-confirm = 確認のためユーザー名を入力
done-member-deleted = メンバーを削除しました。
done-vouched = このメンバーのアドレスとして確認済みにしました。
done-taken-over = このメンバーのアドレスとして確認済みにしました。これまで使っていた別のアカウントには通知しました。

## Admin: invites

admin-invites = 招待
admin-invites-lead = 各自がアカウントを作成するためのリンクです。
admin-invites-link = 1つのリンク
admin-invites-link-about = 1人用にも、クラス全員用にも使えます。ここに書いた内容は参加した各メンバーに残るので、誰なのかを見分けられます。
admin-invites-note = 用途
admin-invites-note-hint = このリンクで参加した人は、自分のデータのダウンロードでこの内容を読めます。
admin-invites-name = 名前（1人用の場合）
admin-invites-email = メールアドレス（1人用の場合）
admin-invites-vouch = このアドレスが本人のものだと保証する
admin-invites-vouch-meaning = リンクを使った人の確認済みアドレスとしてアプリに伝わります。リンクは本人にだけ渡してください。
admin-invites-uses = 参加できる人数
admin-invites-days = 有効日数
admin-invites-app = 参加後の移動先
admin-invites-no-app = アプリ一覧
admin-invites-groups = 参加するグループ
admin-invites-make = リンクを作成
admin-invites-list = アドレスのリスト
admin-invites-list-mail = 各アドレスに個別の招待をメールで送ります。先にリストを確認できます。
admin-invites-list-no-mail = ハブはメールを送らないため、アドレスごとのリンクをご自分で渡してください。先にリストを確認できます。
admin-invites-paste = アドレスを貼り付け
admin-invites-file = またはファイルを選択（CSV、xlsx、ods、vCard、LDIF）
admin-invites-preview = プレビュー
admin-invites-made = リンクを作成しました
admin-invites-made-each = 全員分のリンクを作成しました
admin-invites-shown-once = 今すぐコピーしてください。再表示はできません。
admin-invites-qr = リンクのQRコード
admin-invites-mailed = { $count }件の招待をメールで送信しています。
admin-invites-open = 有効な招待
admin-invites-open-none = 有効な招待はありません。上で作成してください。
admin-invites-no-note = メモのない招待
admin-invites-left = { $uses }回中残り{ $left }回、{ $until }まで
admin-invites-leads-to = 移動先：{ $app }
admin-invites-vouches = { $address }を保証
admin-invites-renew = リンクを再発行
admin-invites-renew-one = { $what }のリンクを再発行
admin-invites-revoke = 取り消す
admin-invites-used = 使用済みの招待
admin-invites-used-none = 招待で参加した人はまだいません。
admin-invites-used-all = すべて見る
admin-invites-used-by = { $member }が使用
admin-preview-title = { $count }件のアドレスが見つかりました
admin-preview-lead = まだ誰も招待していません。招待しない人はチェックを外してください。
admin-preview-is-member = 参加済み
admin-preview-is-invited = 招待済み
admin-preview-vouch = 各アドレスが、リンクを受け取る本人のものだと保証する
admin-preview-invite = 選んだ人を招待

## Admin: groups

admin-groups = グループ
admin-groups-lead = アプリを使える人と、そのロールをグループで決めます。
admin-groups-new = 新しいグループの名前
admin-groups-make = グループを作成
admin-groups-choose-name = アプリに渡す名前を指定
admin-groups-for-apps-hint = 半角英数字（a～z、0～9）と - _ . + で64文字までです。空欄の場合、「Wiki Editors」は wiki-editors になります。あとから変更できません。
admin-groups-none = グループはまだありません。上で名前を入力してください。
admin-groups-members = メンバー{ $count }人
admin-groups-apps = アプリ{ $count }件
admin-group-for-apps = アプリに渡す名前
admin-group-apps = 使用しているアプリ
admin-group-no-apps = まだありません。アプリの設定でこのグループにチェックを入れてください。
admin-group-empty = このグループにはまだ誰もいません。ここで、または招待でメンバーを追加してください。
admin-group-take-out = 外す
admin-group-take-out-one = { $name }を外す
admin-group-picker = メンバーを追加
admin-group-everyone = 全メンバーがこのグループに入っています。
admin-group-no-match = グループ外に該当する人はいません。
admin-group-more = 最初の{ $count }人です。ほかの人は検索してください。
admin-group-add = 選んだ人を追加
admin-group-renaming = 名前
admin-group-renaming-about = 管理ページに表示される名前です。アプリに渡す名前は変わりません。
admin-group-display-name = 表示名
admin-group-rename = 名前を変更
admin-group-deletion = 削除
admin-group-deletion-about = メンバーのアカウントは残りますが、グループによる権限はなくなります。
admin-group-delete = グループを削除…
admin-group-delete-question = { $name }を削除しますか？元に戻せません。
done-group-made = グループを作成しました。アプリには名前が小文字で渡され、完全一致で比較されます。アプリには下の名前を設定してください。

## Admin: apps

admin-apps = アプリ
admin-apps-lead = メンバーがこのハブからOpenID Connect（OIDC）でサインインするソフトウェアです。
admin-apps-none = アプリはまだありません。下で追加してください。
admin-apps-everyone = 全員が対象
admin-apps-only = 対象を限定：
admin-apps-new = アプリの追加
admin-apps-new-about = 一覧にあるソフトウェアなら、必要なのはアドレスだけです。貼り付ける内容は次のページに表示されます。
admin-apps-add = アプリを追加
admin-apps-strays = 不明なアプリからのリクエスト
admin-apps-strays-about = 誤ったIDを設定したアプリは、ここに表示されます。
admin-app-program = ソフトウェア
admin-app-other-program = その他のソフトウェア
admin-app-home = アドレス
admin-app-home-hint = メンバーが開くアドレスです。例：https://wiki.example.org
admin-app-name = 名前
admin-app-name-hint = メンバーに表示されます。空欄ならソフトウェアの名前になります。あとから変更できます。
admin-app-description = 説明
admin-app-moves-uris = アドレスの変更に合わせて、アプリのURIも変更する
admin-app-moves-uris-meaning = 古いアドレスで始まるURIが、新しいアドレスで始まるようになります。
admin-app-redirect-uris = リダイレクトURI
admin-app-redirect-uris-hint = 1行に1つ入力します（例：https://wiki.example.org/oidc/callback）。アプリのマニュアルでは、コールバックURLと呼ばれることもあります。
admin-app-other-ways = ログイン機能のないアプリ、またはデバイス上のアプリ
admin-app-gate = このアドレスの前にゲートを置く
admin-app-gate-hint = 例：https://files.example.org。プロキシ（nginx、Caddy、Traefik）がリクエストごとにハブに問い合わせます。リダイレクトURIは不要です。
admin-app-device = デバイスフロー
admin-app-device-meaning = ここに入力するコードを表示するコマンドラインやテレビ向けです。リダイレクトURIは不要です。
admin-gate = プロキシに貼り付ける
admin-gate-about = アプリの前にあるプロキシを選んでください。プロキシを再読み込みしてから、アプリを開きます。
admin-app-groups = 対象のグループ（チェックがなければ全員）
admin-app-email = 渡すメールアドレス
admin-app-email-confirmed = 確認済みのみ
admin-app-email-any = メンバーが入力しただけのものも含む
admin-app-email-hint = 多くのアプリでは、同じアドレスのアカウントにそのまま入れます。アドレスは、メールでの確認か管理者の保証で確認済みになります。
admin-app-protocol = ログアウトとトークン
admin-app-logout-uris = ログアウト後のリダイレクトURI
admin-app-logout-uris-hint = 1行に1つ入力します。アプリになければ空欄にしてください。
admin-app-backchannel = バックチャネルログアウトURI（ある場合）
admin-app-algorithm = IDトークンの署名方式
admin-app-full-id-token = クレームをIDトークンにも含める
admin-app-full-id-token-meaning = userinfoエンドポイントを呼び出さないアプリ向けです。
admin-app-public = パブリック
admin-app-public-meaning = ブラウザーやスマートフォンで動作するため、シークレットは発行されず、PKCEが必須です。
admin-app-more = ロールとその他
admin-app-needs = 必須の情報
admin-app-needs-hint = メンバーはこれらのチェックを外せず、足りないものは入力を求められます。ソフトウェアを選ぶと、必須の情報が追加されます。
admin-app-roles = ロール（1行に1つ）
admin-app-roles-hint = 形式は GROUP:CLAIM=VALUE です。staff:roles=admin なら、staff のメンバーについて、クレーム roles で admin を送ります。メンバーはロールの送信を拒否できません。
admin-app-single-claims = リストではなくロールを1つだけ持つクレーム
admin-app-single-claims-hint = 最初に該当したロールが値になります。
admin-app-one-persona = 1人につきペルソナは1つ
admin-app-one-persona-meaning = 最初に使ったペルソナに固定されるため、1人で2つのユーザーにはなれません。
admin-app-mfa = 2要素認証
admin-app-mfa-meaning = メンバーは、パスキーか認証アプリのコードでログインする必要があります。
admin-app-chosen-id = IDを指定
admin-app-chosen-id-hint = IDが固定されているアプリ向けです。変更すると、アプリのトークンは無効になります。
admin-app-chosen-secret = シークレットを指定
admin-app-chosen-secret-hint = アプリにすでにある場合を除き、空欄にしてください。すぐに反映されます。
admin-app-settings = 設定
admin-app-settings-about = 変更は次のリクエストから反映され、発行済みのトークンにも適用されます。
admin-app-readmission = メンバーのペルソナの選び直し
admin-app-readmission-about = ここで使っていたペルソナを削除したメンバー向けです。アプリでは新しいユーザーになります。
admin-app-readmit = 選び直しを許可
admin-app-secret = シークレット
admin-app-secret-about = アプリ側で差し替えられるよう、古いものはあと1日使えます。
admin-app-secret-revoke = 古いものをすぐに無効にする
admin-app-secret-revoke-meaning = 漏えいした場合に選んでください。
admin-app-secret-new = シークレットを再発行
admin-app-removal = 削除
admin-app-removal-about = アプリのトークンを無効にします。専用OpenIDで使っているメンバーは、そのアプリのアカウントを永久に失います。
admin-app-remove = アプリを削除…
admin-app-remove-question = { $name }を削除しますか？元に戻せません。
admin-app-remove-confirm = 確認のためアプリ名を入力
admin-app-remove-yes = 完全に削除
admin-setup = アプリに貼り付ける内容
admin-setup-about-preset = 手順どおりに進めてから、アプリにサインインしてください。
admin-setup-about-generic = ほとんどのアプリで必要なのは、ディスカバリーURL、ID、シークレットだけです。
admin-setup-secret-now = シークレットを今すぐコピーしてください。再表示はできません。
admin-setup-public = シークレットはありません。S256のPKCEが必須です。
admin-setup-secret-gone = シークレットは再表示できません。なくした場合は、下で再発行してください。
admin-setup-secret-placeholder = { $placeholder }をアプリのシークレットに置き換えてください。シークレットは再表示できません。なくした場合は、下で再発行してください。
admin-setup-step = 手順{ $number }
admin-setup-tested = この手順は{ $program } { $version }でテスト済みです。{ $link }
admin-setup-untested = この手順は{ $program }ではテストされていません。{ $link }
admin-setup-own-manual = 公式マニュアル
admin-setup-endpoints = すべてのエンドポイント
admin-report = サインインと拒否
admin-report-about = メンバーの名前は表示されません。アプリを名乗るリクエストは誰でも送れるため、アプリのものだと確かなアドレスだけを登録してください。
admin-report-success = 最後に成功したサインイン：{ $when }
admin-report-no-success = 成功したサインインはまだありません。
admin-report-no-refusals = 過去30日間に拒否はありません。
admin-report-open = { $name }を開いて試す
admin-report-registered = 登録済みの値
admin-report-times = { $count }回（最新：{ $when }）
admin-claims = クレームのプレビュー
admin-claims-about = スコープ openid profile email groups とあなたのチェック内容で、あなたのペルソナについてアプリに渡る内容です。
admin-claims-as = { $persona }の場合
admin-claims-denied = このペルソナには次のように表示されます：{ $reason }
done-readmitted = このメンバーは、このアプリで使うペルソナを選び直せます。

## Admin: name and logo

admin-look = 名前とロゴ
admin-look-lead = ハブをコミュニティらしい見た目にします。
admin-look-identity = 外観
admin-look-identity-about = 名前とロゴは各ページの上部に、名前は各メールの冒頭にも表示されます。
admin-look-name = 名前
admin-look-accent = ボタンとリンクの色
admin-look-indigo = 藍色
admin-look-blue = 青
admin-look-teal = 青緑
admin-look-green = 緑
admin-look-orange = オレンジ
admin-look-pink = ピンク
admin-look-purple = 紫
admin-look-grey = グレー
admin-look-words = あいさつと連絡先
admin-look-words-about = ハブを開いた人は誰でも読めます。
admin-look-welcome = あいさつ文
admin-look-welcome-hint = トップページに表示されます。
admin-look-contact = 管理者の連絡先
admin-look-contact-hint = メールアドレス、URL、または短い文です。各ページの下部に表示されます。
admin-look-logins = ログインページ
admin-look-logins-about = メンバーは連携アカウントでもログインできます。使わないものはチェックを外してください。これはボタンを隠すだけです。禁止するには、「詳細設定」の「パートナー」をご覧ください。
admin-look-logins-shown = 表示する外部ログイン
admin-look-any-openid = 任意のOpenIDの入力欄

## Admin: log

admin-log = ログ
admin-log-lead = 参加、退会、管理者による変更の記録です。1年間保存されます。
admin-log-empty = 記録はまだありません。
admin-log-command = コマンドライン

## Admin: outside logins

admin-issuers = 外部ログイン
admin-issuers-lead = メンバーが連携してログインに使える、大学などのOpenID Connectプロバイダーです。
admin-issuers-none = 外部ログインはまだありません。下で追加してください。
admin-issuers-new = 外部ログインの追加
admin-issuers-new-about = 変更するには、同じ名前で保存し直してください。
admin-issuers-is-partner = パートナー
admin-issuers-redirect-uri = リダイレクトURI：{ $uri }
admin-issuers-name = 短い名前
admin-issuers-name-hint = プロバイダーに、リダイレクトURI { $uri } でハブを登録してください。NAMEの部分には、この名前を小文字で入れます。
admin-issuers-url = 発行者（Issuer）のURL
admin-issuers-client-id = クライアントID
admin-issuers-secret = クライアントシークレット
admin-issuers-partner = パートナーにする
admin-issuers-partner-meaning = そのプロバイダーの利用者は、誰でも招待なしで参加できます。
admin-issuers-dialect = 追加の設定が必要な場合
admin-issuers-scopes = スコープ
admin-issuers-scopes-hint = 空欄の場合、プロバイダーが対応していれば profile と email を要求します。
admin-issuers-auth-method = シークレットの送信方法
admin-issuers-response-mode = 応答の受け取り方
admin-issuers-as-it-says = プロバイダーの指定に従う

## Admin: partners

admin-partners = パートナー
admin-partners-lead = 利用者が招待なしで参加できる、SteamなどのOpenID 2.0プロバイダーです。
admin-partners-host = ホスト（例：steamcommunity.com）
admin-partner-group = 利用者が参加するグループ
admin-partners-add = パートナーを追加
admin-partners-none = パートナーはまだありません。上で追加してください。
admin-partners-others = その他のプロバイダー
admin-partners-others-about = 限定すると、その他のプロバイダーでしかログインできないメンバーには復旧リンクが必要になります。
admin-partners-limited = 使えるのはパートナーだけです。
admin-partners-unlimited = メンバーは、どのプロバイダーでも連携してログインできます。
admin-partners-limit = パートナーに限定
admin-partners-allow-any = すべて許可

## Admin: blocked sites

admin-blocked = ブロック中のサイト
admin-blocked-lead = これらのホストとそのサブドメインには、誰もハブからサインインできません。
admin-blocked-host = サイトのホストまたはアドレス
admin-blocked-block = ブロック
admin-blocked-unblock = ブロック解除
admin-blocked-none = ブロック中のサイトはありません。上で指定してください。

## Admin: reserved names

admin-handles = 予約済みの名前
admin-handles-lead = 名前だけで権限を与えるアプリもあります。予約済みのペルソナ名は、管理者だけが使用または付与できます。
admin-handles-reserving = 名前の予約
admin-handles-reserving-about = アプリにすでにあるアカウントの名前を予約してください。
admin-handles-to-reserve = 予約する名前
admin-handles-reserve = 予約
admin-handles-giving = 名前の付与
admin-handles-giving-about = その名前の空のペルソナが、メンバーに追加されます。
admin-handles-to-give = 付与する名前
admin-handles-give = 付与
admin-handles-now = 予約中
admin-handles-release = 解除
admin-handles-none = 予約済みの名前はありません。上で追加してください。
done-kept = 名前を予約しました。すでに使っているメンバーは、そのまま使えます。

## Playground: its two pages. "Site" is the playground itself, and "provider" is who signs one in to it.

playground-title = プレイグラウンド
playground-lead = 仕組みが見える本物のサイトです。サインインすると、プロバイダーとの間のメッセージを1つずつ確認できます。
playground-site-openid2 = プレイグラウンド（OpenID 2.0）
playground-site-connect = プレイグラウンド（Connect）
playground-realm-about = これはハブのプレイグラウンドのアドレスです。OpenIDが動く様子を見られるサイトです。
playground-realm-open = プレイグラウンドを開く
playground-modes = プロトコル
playground-mode-openid2 = OpenID 2.0モード
playground-mode-connect = Connectモード
playground-as = サインインするペルソナ
playground-as-sample = Robin（サンプルペルソナ）
playground-as-sample-about = 架空の値を使います。あなたのペルソナには影響しません。
playground-as-own = 自分のペルソナ
playground-as-own-about = あなたが許可した値を使い、このハブで実際にサインインします。
playground-as-visitor = アカウントは不要です。ここでだけ使えるサンプルペルソナのRobinとしてサインインします。何も保存されません。
playground-latest = 最近の実行
playground-latest-run = { $protocol }（{ $provider }）
playground-visitors = ゲスト
playground-visitors-about = 公開中は、アカウントのない人もサンプルペルソナでプレイグラウンドを使えます。メンバーやほかのサイトにはアクセスできず、操作も保存されません。この切り替えは管理者にだけ表示されます。
playground-visitors-on = 公開中
playground-visitors-off = 非公開
playground-visitors-open = ゲストに公開
playground-visitors-close = 公開を停止
done-playground-opened = プレイグラウンドをゲストに公開しました。
done-playground-closed = プレイグラウンドのゲストへの公開を停止しました。

## Playground: the examples

playground-examples = 例を実行
playground-example-sreg = はじめてのサインイン
playground-example-sreg-about = Simple Registrationでニックネームとメールアドレスを要求します。
playground-example-fetch = 属性を取得
playground-example-fetch-about = Attribute Exchangeで、1つの属性の複数の値を取得します。
playground-example-store = 属性を保存
playground-example-store-about = サイトが値を提示し、保存するかどうかをあなたが決めます。
playground-example-stateless = アソシエーションなし
playground-example-stateless-about = サイトがプロバイダーに署名の検証を依頼します。
playground-example-immediate = ページ表示なし
playground-example-immediate-about = 即時モードは、プレイグラウンドを常に許可している自分のペルソナでのみ成功します。
playground-example-pape = ログインし直す
playground-example-pape-about = PAPEで再ログインを要求します。応答にはその日時が含まれます。

## Playground: the forms for a request

playground-compose = またはリクエストを作成
playground-identifier = 識別子
playground-identifier-hint = 任意のプロバイダーのアドレス、または個人のOpenIDです。サンプルペルソナは { $sample } にあります。
playground-identifier-hint-visitor = アカウントがない場合、使えるのはサンプルプロバイダー（{ $sample }）だけです。
playground-mode = モード
playground-setup = セットアップ：プロバイダーがページを表示できる
playground-immediate = 即時：ページ表示なし
playground-association = アソシエーション
playground-association-key = { $algorithm }用の鍵
playground-association-none = なし：ステートレス
playground-sreg = Simple Registration
playground-ax = Attribute Exchange
playground-not-asked = 要求しない
playground-optional = 任意
playground-required = 必須
playground-direction = 方向
playground-fetch = プロバイダーから取得
playground-store = プロバイダーに保存
playground-type-uri = タイプURI
playground-count = 個数
playground-value-to-store = 保存する値
playground-ax-row = { $label } { $number }
playground-pape = ログインポリシー（PAPE）
playground-max-age = ログインからの経過時間の上限（秒）
playground-policy-phishing = フィッシング耐性
playground-policy-multi = 多要素
playground-policy-physical = 物理的な要素を含む
playground-send = リクエストを送信
playground-connect-title = OpenID Connectでサインインし、プロトコルを比較
playground-scopes = 要求するスコープ
playground-scope-profile = 名前、画像、ウェブサイト、生年月日など
playground-scope-email = メールアドレス
playground-scope-address = 住所
playground-scope-phone = 電話番号
playground-scope-groups = 所属グループ
playground-scope-linked = 連携アカウント
playground-scope-offline = 利用していない間のアクセス
playground-connect-send = Connectでサインイン

## Playground: the consent page of the sample provider

playground-sample-title = 同意ページのサンプル
playground-sample-heading = Robinとして{ $site }にサインインしますか？
playground-sample-about = これはサンプルプロバイダーの同意ページです。Robinは架空の人物で、ほかの場所にはサインインできません。
playground-sample-gets = サイトに渡る情報
playground-sample-saves = サイトが保存を求めている情報
playground-sample-cannot-keep = { $attribute }は保存できません。{ $reason }
playground-sample-allow = 今回のみ許可
playground-sample-too-long = サンプルペルソナへのリクエストは{ $max }バイトまでです。値を短くしてください。

## Playground: the result of a run, which is one sign-in

playground-run-title = プレイグラウンドの実行結果
playground-run-openid2 = OpenID 2.0でのサインイン
playground-run-connect = Connectでのサインイン
playground-run-lead = この実行では、ログインも連携も行われていません。
playground-run-lead-sample = Robinはサンプルペルソナです。メッセージと検証は本物ですが、このハブの外には出ません。
playground-run-again = 変更して再実行
playground-verified = 検証済み：{ $identifier }
playground-rejected = 受理されませんでした。理由（英語）：{ $reason }
playground-stopped = リクエストは送信されませんでした。原因（英語）：{ $cause }
playground-cancelled = プロバイダーでサインインが拒否されたため、サイトにはあなたについて何も伝わっていません。
playground-setup-needed = プロバイダーは、ページを表示しないと応答できません。通常のサイトなら、即時モードを使わずに要求し直します。
playground-no-answer = プロバイダーから応答がありません。
playground-passed = 成功
playground-failed = 失敗
playground-not-reached = 未実施
playground-attributes = 属性
playground-attribute = 属性
playground-custom-attribute = カスタム属性
playground-colour = 好きな色
playground-asked = 要求
playground-answer = 応答
playground-asked-sreg-required = SReg、必須
playground-asked-sreg-optional = SReg、任意
playground-asked-fetch-required = AX取得、必須
playground-asked-fetch-optional = AX取得、任意
playground-asked-store = AX保存
playground-released = 提供
playground-withheld = 提供せず
playground-kept = 保存
playground-not-kept = 保存せず
playground-attributes-withheld = 提供しなかった値と、もともとない値を、サイトは区別できません。
playground-attributes-kept = 何かが保存されたことはサイトに伝わりますが、どの値かは伝わりません。
playground-attributes-kept-sample = 何かが保存されたことはサイトに伝わりますが、どの値かは伝わりません。サンプルペルソナでは、この実行のあと値は消えます。
playground-attributes-not-kept = 値は、同意ページでチェックを入れた場合にのみ保存されます。
playground-compare = プロトコルの比較
playground-compare-ticked = チェックした情報
playground-compare-claims = Connectのクレーム
playground-compare-nothing = 何も提供しなかったため、サイトに渡ったのは、あなたを識別する名前（sub）だけです。
playground-not-carried = 非対応

## Playground: the diagram

playground-diagram = メッセージの流れ
playground-diagram-hint = ステップを開くと、送信された内容を見られます。
playground-party-browser = ブラウザー
playground-party-site = サイト
playground-party-provider = プロバイダー
playground-step = { $number }. { $title }
playground-step-identifier = 識別子
playground-step-identifier-about = あなたが誰か、またはどのプロバイダーを使うかだけをサイトに伝えます。
playground-step-normalization = 正規化
playground-step-normalization-about = 1人の識別子が1つになるよう、サイトが入力内容を決まった形式に整えます。
playground-step-discovery = ディスカバリー
playground-step-discovery-about = サイトが識別子にアクセスし、それを保証できるプロバイダーを調べます。
playground-step-association = アソシエーション
playground-step-association-about = サイトが自分で署名を検証できるよう、プロバイダーとDiffie-Hellmanで鍵を共有します。
playground-step-request = リクエスト
playground-step-request-about = サイトが問い合わせを添えて、ブラウザーをプロバイダーに転送します。
playground-step-authorize-about = サイトが問い合わせを添えてブラウザーをプロバイダーに転送し、応答の検証用に3つのランダムな値を保持します。
playground-step-consent = 同意
playground-step-consent-about = サインインするかどうかと、どの属性を提供するかを、プロバイダーが尋ねます。サイトを常に許可している場合、このページは省略されることがあります。サイトに見えるのは応答だけです。
playground-step-response = 応答
playground-step-response-about = プロバイダーが応答を添えて、ブラウザーをサイトに戻します。あなたの手元を通るため、応答には署名が付きます。
playground-step-code-about = プロバイダーがコードを添えて、ブラウザーをサイトに戻します。属性はブラウザーを通りません。
playground-step-tokens = トークン
playground-step-tokens-about = サイトがコードをプロバイダーに直接渡し、自分がリクエスト元だと証明して、トークンを受け取ります。
playground-step-id-token = IDトークン
playground-step-id-token-about = IDトークンは署名付きのJSONです。サイトは、プロバイダーが公開している鍵で検証します。
playground-step-userinfo = Userinfo
playground-step-userinfo-about = サイトがアクセストークンを提示し、あなたが提供した属性の現在の値を受け取ります。
playground-step-verification = 検証
playground-step-verification-about = サイトは、内容を信用する前に4つの検証を行います。
playground-step-checks-about = サイトが応答を、プロバイダーがコードを、最後にサイトがトークンを検証します。
playground-consent-given = サインインを許可しました。属性はサイトに渡っていません。
playground-consent-released = サインインを許可し、{ $names }を提供しました。
playground-consent-refused = サインインは拒否されました。
playground-consent-remembered = ページを表示できないリクエストのため、プロバイダーは以前の許可に従いました。
playground-consent-needed = ページを表示できないリクエストで、プロバイダーには以前の同意もありませんでした。
playground-fact-typed = 入力内容
playground-fact-normal = 正規形
playground-fact-endpoint = エンドポイント
playground-fact-version = バージョン
playground-fact-claimed = 主張された識別子
playground-fact-issuer = プロバイダー（発行者）
playground-no-claimed-id = 主張された識別子はまだありません。プロバイダーで選びます。
playground-no-association = 要求しなかったため、サイトはプロバイダーに署名の検証を依頼します。
playground-json-tokens = プロバイダーの応答
playground-json-claims = クレーム
playground-json-header = ヘッダー
playground-json-keys = プロバイダーの鍵
playground-json-userinfo = あなたについてのクレーム
playground-signed = 署名対象
playground-raw = 生データ

## Playground: the labels of the diagram's arrows, which have room for about 20 letters

playground-arrow-typed = 入力内容
playground-arrow-normal = 正規形
playground-arrow-found = XRDSまたはリンク
playground-arrow-not-found = 該当なし
playground-arrow-stateless = ステートレス
playground-arrow-key = 共有鍵
playground-arrow-no-key = 鍵なし
playground-arrow-redirect = リダイレクト
playground-arrow-form = フォーム
playground-arrow-consent-page = 同意ページ
playground-arrow-no-page = ページなし
playground-arrow-allowed = 許可
playground-arrow-released = 属性{ $count }件を許可
playground-arrow-refused = 拒否
playground-arrow-no-verdict = 判定なし
playground-arrow-redeem = コード、検証値
playground-arrow-tokens = トークン
playground-arrow-keys = 公開鍵
playground-arrow-claims = クレーム
playground-arrow-checks = 検証{ $count }件

## Playground: tampering

playground-cheat = 不正を試す
playground-cheat-openid2 = 応答はブラウザーを通ったので、書き換えたり、あとで使い回したりすることもできました。どの検証で見つかるか試してみましょう。
playground-cheat-connect = 通信途中の攻撃者のようにメッセージを書き換えたり、コードを再利用したりして、どの検証で見つかるか試してみましょう。
playground-cheat-stateless = この実行はステートレスで、プロバイダーは応答を1回しか認めません。そのため、そのまま再送しても署名の検証で失敗します。
playground-cheat-copy = 実行結果のコピーで試すため、実際のトークンには影響しません。
playground-cheat-field = フィールド
playground-cheat-value = 新しい値
playground-cheat-change = フィールドを変更
playground-cheat-replay = 再送
playground-replayed = そのまま再送した場合
playground-changed = { $field }を「{ $value }」に変更した場合

## Playground: the checks. Each has a name, and says what holds if it passes.

playground-check-message = メッセージ
playground-check-message-about = 応答をOpenIDの応答として読み取れます。
playground-check-return-url = 戻り先URL
playground-check-return-url-about = 応答は、このサイトのこのリクエストに対するものです。
playground-check-discovery = ディスカバリー
playground-check-discovery-about = 識別子がこのプロバイダーを指定しています。
playground-check-signature = 署名
playground-check-signature-about = 応答はプロバイダーが作成したもので、改ざんされていません。
playground-check-nonce = Nonce
playground-check-nonce-about = 応答は新しく、まだ使われていません。
playground-check-state = State
playground-check-state-about = 応答は、サイト自身のリクエストに対するものです。
playground-check-response-issuer = プロバイダー
playground-check-response-issuer-about = 応答は、サイトが問い合わせたプロバイダーからのものです。
playground-check-code = コード
playground-check-code-about = コードはプロバイダーが発行したもので、まだ使われていません。
playground-check-redirect-uri = リダイレクトURI
playground-check-redirect-uri-about = プロバイダーがコードを送った先は、このアドレスです。
playground-check-pkce = PKCEの検証値
playground-check-pkce-about = コードを持ってきたのは、リクエストの送信元です。
playground-check-token-signature = 署名
playground-check-token-signature-about = IDトークンはプロバイダーが作成したもので、改ざんされていません。
playground-check-token-issuer = 発行者
playground-check-token-issuer-about = IDトークンの発行者は、問い合わせたプロバイダーです。
playground-check-audience = 発行先
playground-check-audience-about = IDトークンは、このサイト向けのものです。
playground-check-expiry = 有効期限
playground-check-expiry-about = IDトークンは有効期限内です。
playground-check-token-nonce = Nonce
playground-check-token-nonce-about = IDトークンは、このリクエストに対するものです。
playground-check-access-token = アクセストークン
playground-check-access-token-about = アクセストークンは、IDトークンが示すものと一致します。
playground-check-subject = サブジェクト
playground-check-subject-about = UserinfoとIDトークンは、同じ人のものです。

## Playground: the meaning of each field of an OpenID 2.0 message. A key ends with the field's name.

playground-field-alias = この別名を拡張に結び付けます。
playground-field-extension = ほかの拡張のフィールドです。
playground-field-ns = OpenID 2.0のメッセージであることを示します。
playground-field-mode = メッセージの種類です。
playground-field-claimed-id = サイトがあなたを見分ける識別子です。identifier_select の場合は、あなたが選びます。
playground-field-identity = プロバイダーでのあなたの名前です。委任している場合は別の値になります。
playground-field-realm = 信頼を求めているサイトです。
playground-field-return-to = 応答の送り先です。含まれるトークンが、応答をこのリクエストに結び付けます。
playground-field-op-endpoint = 送信元を名乗るプロバイダーです。
playground-field-response-nonce = 時刻と一意の値です。応答を1回しか使えないようにします。
playground-field-assoc-handle = 応答に署名する鍵を示します。
playground-field-invalidate-handle = プロバイダーがもう持っていない鍵です。
playground-field-signed = 署名対象のフィールドを順に並べたものです。
playground-field-sig = 署名です。署名対象フィールドのHMACです。
playground-field-assoc-type = 署名アルゴリズムです。
playground-field-session-type = 送信中の鍵を隠す方法です。
playground-field-dh-consumer-public = Diffie-Hellman交換のサイト側の値です。
playground-field-dh-server-public = Diffie-Hellman交換のプロバイダー側の値です。
playground-field-enc-mac-key = Diffie-Hellmanの秘密の値で隠した共有鍵です。
playground-field-mac-key = httpsだけで保護された共有鍵です。
playground-field-expires-in = 鍵が有効な秒数です。
playground-field-is-valid = プロバイダーが署名を認めるかどうかです。true を返すのは1回だけです。
playground-field-user-setup-url = ページの表示が必要なことを伝える、OpenID 1.1の方法です。
playground-field-error = エラーの内容です。
playground-field-contact = エラーの問い合わせ先です。
playground-field-other = OpenIDで定義されていないフィールドです。
playground-sreg-field-required = サイトが必須とするプロフィール項目です。提供しないこともできます。
playground-sreg-field-optional = あればサイトが使うプロフィール項目です。
playground-sreg-field-policy-url = サイトが利用目的を説明しているページです。
playground-sreg-field-other = Simple Registrationで定義されていないフィールドです。
playground-field-value = { $attribute }：この属性の値です。
playground-ax-field-type = { $attribute }：この別名が表す属性です。
playground-ax-field-count = { $attribute }：要求する値、またはあとに続く値の個数です。
playground-ax-field-mode = 属性の取得か保存か、またはその結果です。
playground-ax-field-required = サイトが必須とする属性の別名です。
playground-ax-field-if-available = あればサイトが使う属性の別名です。
playground-ax-field-update-url = 変更の送り先です。
playground-ax-field-error = 保存されなかった理由です。
playground-ax-field-other = Attribute Exchangeで定義されていないフィールドです。
playground-pape-field-max-auth-age = 最後のログインから何秒以内ならよいかを示します。
playground-pape-field-preferred-auth-policies = サイトが希望するログインの種類です。
playground-pape-field-auth-policies = 実際に行われたログインの種類です。
playground-pape-field-auth-time = 最後にログインした日時です。
playground-pape-field-other = 保証レベルです。

## Playground: the meaning of each parameter and claim of Connect. A key ends with its name.

playground-claim-released = 提供した情報（{ $attributes }）から作られます。
playground-claim-response-type = コードを要求します。サイトはそれをトークンと交換します。
playground-claim-client-id = プロバイダーがサイトを見分ける名前です。
playground-claim-redirect-uri = 応答の送り先です。プロバイダーは、そのサイト用に登録されたアドレスしか受け付けません。
playground-claim-scope = サイトが要求した、または許可された属性のまとまりです。
playground-claim-prompt = 以前にサイトを許可していても、プロバイダーに同意ページを表示させます。
playground-claim-state = 応答をこのリクエストに結び付けるランダムな値です。
playground-claim-nonce = IDトークンをこのリクエストに結び付けるランダムな値です。
playground-claim-code-challenge = コードを交換するまでサイトが保持する、秘密の値のハッシュです（PKCE）。
playground-claim-code-challenge-method = 秘密の値からチャレンジを作った方法です。
playground-claim-code = あなたの同意を表します。1分以内に1回だけ交換できます。
playground-claim-iss = 送信元を名乗るプロバイダーです。
playground-claim-error = エラーの内容です。
playground-claim-grant-type = トークンと引き換えにサイトが渡すものです。
playground-claim-code-verifier = チャレンジの元になった秘密の値です。コードを盗んだ人はこれを持っていません。
playground-claim-access-token = サイトがuserinfoを読むためのトークンです。ここでは一部を省略しています。
playground-claim-refresh-token = あなたが利用していない間に新しいトークンを取得します。ここでは一部を省略しています。
playground-claim-token-type = Bearer は、アクセストークンを持つ人なら誰でも使えるという意味です。
playground-claim-expires-in = アクセストークンが有効な秒数です。
playground-claim-id-token = 誰がサインインしたかを示す、プロバイダーの署名付きの証明です。次のステップで中身を見ます。
playground-claim-alg = 署名アルゴリズムです。
playground-claim-kid = トークンに署名した鍵を示します。
playground-claim-typ = トークンの種類です。
playground-claim-keys = プロバイダーの公開鍵です。これで誰でも署名を検証できます。
playground-claim-sub = サイトがあなたを見分ける名前です。属性が変わっても変わりません。
playground-claim-aud = トークンの発行先のサイトです。
playground-claim-iat = トークンの作成日時です（1970年からの秒数）。
playground-claim-exp = トークンの有効期限です（1970年からの秒数）。
playground-claim-at-hash = アクセストークンのハッシュの半分です。2つのトークンを結び付けます。
playground-claim-amr = ログイン方法です。パスワードなら pwd です。
playground-claim-email-verified = あなたのものだとプロバイダーが確認したかどうかです。
playground-claim-updated-at = ペルソナの最終更新日時です（1970年からの秒数）。
playground-claim-other = プレイグラウンドが認識できないフィールドです。

## The names of a persona's details, and of their categories

attribute-nickname = ニックネーム
attribute-fullname = 氏名
attribute-firstname = 名
attribute-middlename = ミドルネーム
attribute-lastname = 姓
attribute-email = メールアドレス
attribute-phone = 電話番号
attribute-website = ウェブサイト
attribute-picture = 画像のURL
attribute-address = 町名・番地
attribute-address2 = 建物名・部屋番号
attribute-city = 市区町村
attribute-region = 都道府県・州
attribute-postcode = 郵便番号
attribute-country = 国
attribute-dob = 生年月日
attribute-gender = 性別
attribute-timezone = タイムゾーン
attribute-language = 言語
attribute-handle = ペルソナ名
attribute-groups = グループ
attribute-linked = 連携アカウント
attribute-openid2-id = ここで以前使っていたOpenID
attribute-offline-access = オフラインアクセス
attribute-category-name = 名前
attribute-category-contact = 連絡先
attribute-category-address = 住所
attribute-category-about = 基本情報

## Values of details. The editor also reads these words when they are typed.

value-male = 男性
value-female = 女性
value-month = { $month ->
        [1] 1月
        [2] 2月
        [3] 3月
        [4] 4月
        [5] 5月
        [6] 6月
        [7] 7月
        [8] 8月
        [9] 9月
        [10] 10月
        [11] 11月
       *[12] 12月
    }
value-date = { $year }年{ $month }{ $day }日
value-date-no-day = { $year }年{ $month }
value-date-no-year = { $month }{ $day }日

## Why a request was refused

reason-signup-not-open = このハブは新規登録を受け付けていません。
reason-name-taken = ユーザー名「{ $name }」はすでに使われています。
reason-no-such-account = 「{ $typed }」というアカウントはありません。
reason-account-suspended = このアカウントは利用停止中です。管理者にお問い合わせください。
reason-session-over = そのログインはすでに終了しています。
reason-pending-mfa-over = このログインは時間切れです。やり直してください。
reason-admins-only = この操作は管理者だけが行えます。
reason-last-way-in = 最後のログイン方法は削除できません。先に別の方法を追加してください。
reason-not-confirmed-by-name = 確認のため「{ $name }」と入力してください。
reason-last-admin-leaving = あなたは最後の管理者で、ハブにはほかのメンバーがいます。先に別の管理者が必要です。
reason-last-admin = { $name }は最後の管理者です。先にほかの人を管理者にしてください。
reason-recovery-of-suspended = { $name }は利用停止中です。先に停止を解除してください。
reason-password-length = パスワードは{ $min }～{ $max }文字にしてください。
reason-password-line-break = パスワードに改行は使えません。
reason-password-too-common = よく使われるパスワードのため、すぐに推測されてしまいます。
reason-unknown-passkey = そのパスキーはこのハブに登録されていません。削除された可能性があります。
reason-too-many-passkeys = パスキーは1アカウントにつき{ $max }個までです。
reason-passkey-in-use = そのパスキーはすでに使われています。
reason-no-such-passkey = そのパスキーはありません。
reason-passkey-name = パスキーの名前は1～{ $max }文字にしてください。
reason-passkey-refused = パスキーの応答は受理されませんでした（{ $cause }）。もう一度お試しください。
reason-passkeys-need-host-name = パスキーにはホスト名が必要ですが、このハブのアドレス { $url } はIPアドレスです（HUB_URL）。
reason-passkeys-need-https = パスキーにはhttpsが必要ですが、このハブのアドレスは { $url } です（HUB_URL）。
reason-totp-already-on = 認証アプリはすでに設定されています。
reason-no-totp-to-confirm = 確認待ちの認証アプリはありません。オンかどうかの確認と復旧コードの再発行は、「アカウント」ページで行えます。
reason-wrong-code = コードが違うか、使用済みです。次のコードを待ち、端末の時刻も確認してください。
reason-totp-off = このアカウントに認証アプリは設定されていません。
reason-totp-key-lost = ハブが認証アプリの鍵を失いました。復旧コードでログインし、認証アプリをオフにしてから設定し直してください。コードが残っていない場合は、管理者に連絡してください。
reason-link-of-another-account = このリンクは、{ $name }とは別のアカウント用です。それもあなたのアカウントなら、そちらにログインしてリンクを開き直してください。
reason-not-your-address = あなたの確認済みアドレスではありません。
reason-too-many-addresses = 確認済みアドレスは1アカウントにつき{ $max }件までです。先にどれかを取り消してください。
reason-look-alike-address = 一部のアプリで{ $address }と区別できないアドレスを、別のアカウントが確認済みです。管理者にお問い合わせください。
reason-no-mail = このハブはメールを送信しません。管理者にお問い合わせください。
reason-address-not-confirmed = { $address }は{ $member }の確認済みアドレスではありません。
reason-no-address-to-confirm = 確認するアドレスを入力してください。
reason-personal-invite-has-one-use = 名前やアドレスを指定した招待は1人用のため、使えるのは1回だけです。
reason-no-address-to-vouch-for = 保証するアドレスを入力してください。
reason-invite-list-length = アドレスは1～{ $max }件にしてください。
reason-listed-address = { $typed }：{ $problem }
reason-invite-app-has-no-address = { $app }にはアドレスがないため、招待の移動先にできません。
reason-invite-lacks-group = { $app }は次のグループ限定です：{ $groups }。いずれかを招待の参加グループに指定してください。
reason-pick-members = メンバーを1～{ $max }人選んでください。
reason-no-such-invite = その招待はありません。
reason-invite-uses = 招待の使用回数は1～{ $max }回です。
reason-invite-days = 招待の有効日数は1～{ $max }日です。
reason-signup-closed = このハブは、招待があっても新しいメンバーを受け付けません（HUB_SIGNUP が closed です）。
reason-invite-over = この招待は使用済み、期限切れ、または取り消されています。管理者に新しい招待を依頼してください。
reason-no-such-persona = 「{ $handle }」というペルソナはありません。
reason-not-your-persona = その名前のペルソナをお持ちではありません。
reason-last-persona = アカウントにはペルソナが1つ以上必要です。先に別のペルソナを作成してください。
reason-persona-changed-elsewhere = このペルソナは、開いたあとに別の場所で変更されました。もう一度保存すると、この内容で上書きします。
reason-too-many-personas = ペルソナは1アカウントにつき{ $max }個までです。
reason-too-many-handles = ペルソナ名は、削除したものも含めて1アカウントにつき{ $max }個までです。
reason-handle-taken = ペルソナ名「{ $handle }」はすでに使われています。
reason-handle-too-alike = 名前「{ $handle }」は使えません。ハイフン、ドット、アンダースコアだけが違う名前がすでにあり、アプリが取り違えるためです。
reason-handle-reserved = ペルソナ名「{ $handle }」は予約されています。別の名前を選ぶか、管理者に依頼してください。
reason-no-persona-chosen = ペルソナを1つ選んでください。
reason-too-many-sites = サイトは1アカウントにつき{ $max }件までです。「共有した情報」でいくつかの記録を削除してから、もう一度お試しください。
reason-too-many-private-identifiers = 専用OpenIDは1アカウントにつき{ $max }個までです。ペルソナを削除すると、その分が空きます。
reason-not-your-site = そのサイトは一覧にありません。記録が削除された可能性があります。
reason-not-your-identifier = サイトが求めたOpenIDは、あなたのものではありません。
reason-sign-in-over = このサインインは応答済みか、期限切れです。サイトに戻ってやり直してください。
reason-no-room-for-value = { $attribute }：このペルソナの値は上限の{ $max }個に達しています。先にペルソナを編集して1つ削除してください。
reason-no-such-app = 名前またはIDが「{ $typed }」のアプリはありません。
reason-too-many-apps = ハブに登録できるアプリは{ $max }件までです。
reason-app-name-taken = 「{ $name }」というアプリはすでにあります。
reason-bad-client-id = ID「{ $id }」は使えません。半角英数字（A～Z、a～z、0～9）と . _ - で1～{ $max }文字にしてください。
reason-client-id-taken = ID「{ $id }」はアプリ「{ $app }」が使っています。
reason-client-id-of-playground = ID「{ $id }」はハブのプレイグラウンドが使っています。
reason-bad-app-address = アプリのアドレス「{ $typed }」は使えません。{ $problem }
reason-unknown-need = 「{ $typed }」はアプリの必須の情報にできません。指定できるもの：{ $known }。
reason-too-many-roles = ロールは1アプリにつき{ $max }個までです。
reason-single-claim-without-role = クレーム「{ $claim }」を使うロールがないため、単一値のクレームにはできません。
reason-comma-in-gate-role = ロール「{ $role }」にはカンマがあり、ゲートの内側のアプリは二つのロールとして読みます。ロールは一つずつ指定してください。
reason-groups-claim-used-twice = クレーム groups に、ロールとメンバーのグループの両方は入れられません。ロールに別のクレームを使うか、アプリの必須の情報からグループを外してください。
reason-secret-for-public-app = パブリックアプリにシークレットはありません。送られても無視されます。
reason-public-app-has-no-secret = パブリックアプリにシークレットはありません。
reason-no-such-preset = 「{ $typed }」というプリセットはありません。使えるもの：{ $known }。
reason-preset-needs-address = { $program }のプリセットには、アプリのアドレスが必要です（例：https://app.example.org）。
reason-preset-address-has-query = アプリのトップページのアドレスを、? や # を含めずに指定してください。
reason-bad-upstream = アップストリーム「{ $typed }」は、{ $example } のような単純なURLではありません。
reason-bad-origin = アドレス「{ $typed }」は使えません。{ $problem }
reason-no-gate = このアドレスには、このアプリのゲートがありません。管理者に連絡してください。
reason-gate-sign-in-over = このサインインは期限切れか、別のブラウザーで開始されたものです。Cookieを許可して、アプリのアドレスを開き直してください。
reason-gate-headers-too-large = 名前、アドレス、グループの合計が長すぎて、このアプリに渡せません。「共有した情報」でグループの送信をやめるか、代わりにロールを設定するよう管理者に依頼してください。
reason-not-a-user-code = コードは BCDF-GHJK のような、母音や数字を含まない8文字です。
reason-unknown-user-code = このコードで待機しているデバイスはありません。文字を確認するか、デバイスでやり直してください。コードの有効期間は10分です。
reason-bad-address-pattern = パターンは、@ の前に {"{random}"} か {"{site}"}、またはその両方を1回ずつ含むメールアドレスです。ほかに英数字と + - _ . = を{ $max }文字まで使えます。
reason-pattern-for-recovery = 復旧用アドレスには、パターンではなく1つのアドレスを指定してください。
reason-too-many-site-addresses = サイト用に作成できるアドレスは、1アカウントにつき{ $max }件までです。
reason-bad-host = 「{ $typed }」はホスト名ではありません。login.example.org のように省略せず入力してください。
reason-not-blocked = { $host }はブロックされていません。
reason-not-a-partner = { $host }はパートナーではありません。
reason-bad-welcome-text = あいさつ文は{ $max }文字までです。制御文字は使えません。
reason-bad-group-name = グループ名は、半角英数字（a～z、0～9）と - _ . + で1～{ $max }文字にしてください。空白は使えません。
reason-group-name-taken = 「{ $name }」というグループはすでにあります。
reason-too-many-groups = ハブに作成できるグループは{ $max }個までです。
reason-no-such-group = 「{ $typed }」というグループはありません。先に管理者が作成する必要があります。
reason-too-many-reserved-handles = ハブで予約できるペルソナ名は{ $max }個までです。
reason-handle-not-reserved = ペルソナ名「{ $handle }」は一覧にありません。
reason-database-not-empty = データベース { $database } にはアカウントがあります。インポートには、アカウントのないデータベースが必要です。何も変更されていません。
reason-bad-scopes = スコープは、引用符を含まないASCIIの単語で、{ $max }バイト以内で指定してください。
reason-bad-issuer-url = 発行者は、クエリのないhttpsのURLにしてください。このハブ自身のURLは使えません。
reason-bad-issuer-credentials = クライアントIDとシークレット（ある場合）は、それぞれ1行で入力してください。
reason-issuer-listed = その発行者は「{ $name }」として登録済みです。
reason-no-such-issuer = 「{ $name }」という発行者はありません。
reason-upstream-request-unknown = この応答は、終了したサインインか、別のブラウザーで始めたサインインのものです。やり直してください。
reason-linker-logged-out = この操作を始めたアカウントからログアウトしています。連携されませんでした。
reason-upstream-request-answered = このサインインは応答済みです。
reason-upstream-response-expired = プロバイダーの応答は期限切れです。やり直してください。
reason-other-protocol = 応答のプロトコルがリクエストと異なります。
reason-unlinked-while-logged-in = { $name }はどのアカウントにも連携されておらず、現在は{ $account }としてログイン中です。「アカウント」で連携するか、先にログアウトしてください。
reason-identity-unknown = { $name }と連携しているアカウントはありません。別の方法でログインし、「アカウント」で連携してください。
reason-own-open-id = そのOpenIDはこのハブが提供しているため、ハブへのログインには使えません。
reason-partners-only = このハブは、httpsのパートナープロバイダーのOpenIDしか受け付けません。{ $endpoint } は該当しません。
reason-identity-of-suspended = { $identity } は、利用停止中のアカウントで使われていました。管理者にお問い合わせください。
reason-too-many-identities-ever = 連携できる外部アカウントは、解除したものも含めて{ $max }件までです。
reason-too-many-identities = 連携アカウントは{ $max }件までです。
reason-identity-of-another = { $identity } は、このハブの別のアカウントに連携されています。
reason-not-your-identity = そのアカウントは、あなたのアカウントに連携されていません。
reason-nothing-to-copy = コピーする値を1つ以上選んでください。
reason-run-has-no-answer = この実行には、検証できる応答がありません。
reason-run-answered = この実行は応答済みです。プレイグラウンドで確認できます。
reason-no-such-run = その実行はありません。プレイグラウンドは、最新の{ $max }件を1日だけ保存します。
reason-bad-max-auth-age = ログインからの経過時間は、整数の秒数で指定してください。
reason-not-an-attribute = 「{ $typed }」は属性ではありません。{ $problem }
reason-not-carried-by-ax = Attribute Exchangeでは{ $key }を送れません。
reason-no-value-to-store = { $typed }に保存する値を入力してください。
reason-bad-count = 個数には、1以上の数か unlimited を指定してください。
reason-bad-handle = 半角英数字（a～z、0～9）、ハイフン、ドット、アンダースコアで2～32文字にしてください。空白は使えません。ドットとアンダースコアは先頭と末尾には使えません。
reason-no-login-name-yet = 先にユーザー名を入力してください。半角英数字（a～z、0～9）、ハイフン、ドット、アンダースコアで2～32文字です。空白は使えません。ドットとアンダースコアは先頭と末尾には使えません。
reason-bad-issuer-name = 発行者には短い名前が必要です。半角英数字（a～z、0～9）、ハイフン、ドット、アンダースコアで2～32文字です。空白は使えません。ドットとアンダースコアは先頭と末尾には使えません。
reason-setup-link-over = このリンクは使用済みか、期限切れです。管理者がまだいない場合は、ハブを再起動すると新しいリンクが発行されます。
reason-confirmation-link-over = このリンクは使用済みか、期限切れです。「アカウント」ページから新しいリンクを送信できます。
reason-recovery-link-over = このリンクは使用済みか、期限切れです。新しいリンクを依頼してください。
reason-address-held-by-another = そのアドレスは別のアカウントが使っています。移すと、このメンバーがアプリでそのアカウントに成り代わる可能性があります。確実な場合のみ、下にチェックを入れてください。
reason-invite-takes-address = そのアドレスはメンバーが使っています。この招待を使った人にアドレスが移り、アプリでそのメンバーに成り代わる可能性があります。確実な場合のみ、下にチェックを入れてください。
reason-unknown-action = フォームで指定された操作が不明です。
reason-unknown-passkey-purpose = 用途は get、add、join のいずれかにしてください。
reason-url-changed = HUB_URL は { $new } ですが、このハブのメンバーは { $old } で識別されています。URLを変えるとすべての識別子が変わるため、サイトは各メンバーを別人とみなし、別のホスト名で作成したパスキーも使えなくなります。HUB_URL={ $old } を設定してください。それでも移転する場合は、HUB_MOVED_FROM={ $old } を指定して一度起動してください。
reason-secret-not-ascii = シークレットはASCII文字の1行にしてください。コマンド「openssl rand -hex 32」で適切なものを作成できます。
reason-secret-length = シークレットが{ $length }文字です。{ $min }～{ $max }文字にしてください。コマンド「openssl rand -hex 32」で適切なものを作成できます。
reason-secret-predictable = シークレットが繰り返しや連番のため、簡単に推測できます。コマンド「openssl rand -hex 32」で適切なものを作成できます。
reason-role-form = ロール「{ $typed }」は GROUP:CLAIM=VALUE の形式ではありません（例：staff:roles=admin）。
reason-role-claim = ロール「{ $typed }」のクレームは、半角英数字と _ - . : / で1～{ $max }文字にしてください。
reason-role-names-protocol-claim = ロール「{ $typed }」の { $claim } は、プロトコルのクレームです。roles などの専用のクレームを使ってください。
reason-role-names-persona-claim = ロール「{ $typed }」の { $claim } は、ペルソナのクレームです。roles などの専用のクレームを使ってください。
reason-role-value = ロール「{ $typed }」の値は、1行で1～{ $max }文字にしてください。
reason-one-persona-only = このアプリで使えるペルソナは1人につき1つです。最初に使ったペルソナとOpenIDを使ってください。
reason-need-unmet = このアプリに必須の情報を渡していません：{ $need }。
reason-not-allowed = このサイトを許可していません。
reason-site-blocked = このサイトは、ハブの管理者がブロックしています。
reason-too-many-blocked = ブロックできるホストは{ $max }件までです。1つのホストで、その下のすべての名前が対象になります。
reason-not-in-group = このアプリは特定のグループ限定で、あなたはどれにも入っていません。管理者にお問い合わせください。
reason-weak-login = このアプリには2要素認証でのログインが必要です。「アカウント」でパスキーか認証アプリを追加し、それでログインしてください。
reason-pinned-persona-deleted = このアプリで使えるペルソナは1人につき1つですが、使っていたペルソナは削除されています。再び使えるよう、管理者に依頼してください。
reason-offer-speaks-for-the-hub = 確認済みかどうかやグループを、サイトが設定することはできません。
reason-offer-empty = 値が空です。
reason-detail-problem = { $attribute }：{ $problem }
reason-needed-address-held = このアプリにはメールアドレスが必要ですが、{ $address }は別のアカウントが確認済みのため送れません。
reason-needed-address-given = このアプリにはメールアドレスが必要ですが、{ $address }は別のアカウントがこのアプリで使っているため送れません。
reason-needed-address-unconfirmed = このアプリにはメールアドレスが必要ですが、{ $address }は未確認のため送れません。
reason-needed-address-over-limit = このアプリにはメールアドレスが必要ですが、これまでに渡した未確認のアドレスが多すぎるため、{ $address }は送れません。
reason-redirect-uri-count = アプリのリダイレクトURIは{ $min }～{ $max }件にしてください。
reason-logout-uri-count = アプリのログアウトURIは{ $min }～{ $max }件にしてください。
reason-bad-redirect-uri = リダイレクトURI「{ $typed }」は使えません。{ $problem }
reason-bad-logout-uri = ログアウトURI「{ $typed }」は使えません。{ $problem }
reason-bad-backchannel-uri = バックチャネルログアウトURI「{ $typed }」は使えません。{ $problem }
reason-name-length = 名前は{ $min }～{ $max }文字にしてください。制御文字は使えません。
reason-description-length = 説明は{ $min }～{ $max }文字にしてください。制御文字は使えません。
reason-note-length = メモは{ $min }～{ $max }文字にしてください。制御文字は使えません。
reason-line-length = { $min }～{ $max }文字にしてください。制御文字は使えません。
reason-technical = 失敗しました。原因（英語）：{ $text }

## Notes beside an email address that a site is not sent

withheld-held = 別のアカウントが確認済みのため、送られません。
withheld-given = 別のアカウントがこのアプリで使っているため、送られません。
withheld-unconfirmed = 未確認のため、送られません。
withheld-over-limit = このアプリに渡した未確認のアドレスが多すぎるため、送られません。

## What is wrong with a typed value

value-error-line-break = 1行で入力してください。OpenIDでは改行を送れません。
value-error-control-character = 制御文字が含まれています。入力し直してください。
value-error-too-long = { $max }文字を超えています。
value-error-not-an-email-address = メールアドレスではありません。name@example.org のように入力してください。
value-error-not-a-phone-number = 電話番号ではありません。+44 20 7946 0000 のように入力してください。
value-error-not-a-web-address = URLではありません。https://example.org/me のように入力してください。
value-error-ambiguous-date = { $day_first }とも{ $month_first }とも読めます。1985-12-10 のように年、月、日の順で入力してください。
value-error-short-year = 1985-12-10 のように、年は4桁で入力してください。
value-error-no-such-day = その日付は存在しません。
value-error-future-date = 未来の日付です。
value-error-unknown-country = ハブが認識できない国です。正式な国名か、JP などの2文字のコードを入力してください。
value-error-unknown-language = ハブが認識できない言語です。en や pt-BR などのコードを入力してください。
value-error-unknown-time-zone = この名前のタイムゾーンは見つかりません。Asia/Tokyo のように、地域とそのタイムゾーンの主要都市を入力してください。
value-error-zone-needs-place = 時差や略称だけでは夏時間がわかりません。Asia/Tokyo のように都市を入力してください。
value-error-unknown-key = { $max }バイト以内のタイプURI（例：https://example.org/schema/team）か、次のいずれかを指定してください：{ $known }。
value-error-persona-too-large = ペルソナに保存できる値は合計{ $kib } KiBまでです。
value-error-takes-one-value = { $attribute }の値は1つだけです。
value-error-too-many-values = 1つの情報に登録できる値は{ $max }個までです。
value-error-given-by-the-hub = これはハブが保証する情報のため、入力できません。
value-error-speaks-for-the-hub = このタイプは、ハブが保証するグループや確認結果だとサイトに受け取られるため、入力できません。値を消してください。
value-error-repeated-key = このペルソナにはすでに{ $attribute }があります。値は1か所にまとめてください。
value-error-too-many-custom-attributes = カスタム属性は1ペルソナにつき{ $max }個までです。
value-error-not-a-date = 1985-12-10 のような日付か、年だけを入力してください。

## What is wrong with a URI of an app. Each follows a sentence that names the URI.

uri-error-not-a-url = https://app.example.org/callback のような完全なURLではありません。
uri-error-browser-scheme = ブラウザー自身が実行したり開いたりするスキームです。httpsかアプリ独自のスキームを使ってください。
uri-error-bad-characters = ASCIIで1,000文字以内にしてください。空白とバックスラッシュは使えません。
uri-error-fragment-or-user = フラグメントやユーザー部分は含められません。
uri-error-wildcard = 完全一致で照合されるため、ワイルドカードは使えません。
uri-error-no-slashes = スキームのあとに :// が必要です。
uri-error-public-app-needs-https = シークレットのないアプリのため、ループバック以外ではhttpsが必要です。
uri-error-needs-https = ループバックとプライベートネットワーク以外では、httpsが必要です。
uri-error-mistyped-https = 先頭の https:// に入力ミスがあるようです。
uri-error-no-scheme = https:// か、org.example.app:/callback のようなアプリ独自のスキームで始めてください。
uri-error-not-on-the-web = https:// か http:// で始めてください。
uri-error-user = ユーザー部分は含められません。
uri-error-address-too-long = 500文字を超えています。
uri-error-shell-characters = 引用符、バックスラッシュ、$、* は使えません。
uri-error-not-an-address = https://wiki.example.org のようなURLではありません。
uri-error-not-an-origin = https://files.example.org のように、スキーム、ホスト、必要ならポートだけを指定してください。
uri-error-hubs-own-host = ハブとは別のホスト名が必要です。同じだと、メンバーのログインCookieがアプリに送られてしまいます。

## What is wrong with a file

file-error-picture-too-large = 画像が20 MiBを超えています。
file-error-not-a-picture = このファイルは PNG、JPEG、GIF、WebP、BMP、TIFF の画像ではありません。
file-error-empty = ファイルが空です。
file-error-other-format = このファイルは { $format } 形式のため使えません。PNG で書き出すか、スクリーンショットを撮ってください。
file-error-phone-format = この画像は { $format } 形式のため読み取れません。写真アプリから JPEG で書き出すか、スクリーンショットを撮ってください。
file-error-damaged-picture = この画像は壊れているか、途中で切れています。
file-error-unsupported-picture = この種類の { $format } 画像は読み込めません。PNG で書き出すか、スクリーンショットを撮ってください。
file-error-too-many-pixels = 画素数が多すぎます。カメラの JPEG と PNG は { $max } メガピクセルまでで、プログレッシブ JPEG やほかの形式はそれより少なくなります。8メガピクセルに縮小してください。
file-error-too-large = ファイルが10 MiBを超えています。
file-error-not-a-vcard = このファイルはvCardではありません。BEGIN:VCARD の行がありません。
file-error-too-many-properties = vCardのプロパティが{ $max }個を超えています。
file-error-vcard-cut-off = vCardが途中で切れています。END:VCARD の行がありません。
file-error-unreadable-list = リストを読み取れません：{ $error }。
file-error-unclosed-quote = リストの { $line } 行目の引用符（"）が閉じられていません。閉じるか削除してください。
file-error-too-many-addresses = リストのアドレスが{ $max }件を超えています。分割してください。
file-error-list-too-large = リストが1 MiBを超えています。
file-error-spreadsheet-too-large = スプレッドシートが大きすぎます（上限は展開後8 MiB、30シート、テキスト1 MiB）。アドレスの列をコピーして貼り付けてください。
file-error-unreadable-spreadsheet = ファイルが壊れているか、xlsx・ods 形式ではありません。CSV で保存するか、セルをコピーして貼り付けてください。
file-error-old-spreadsheet = 古い .xls 形式か、パスワード付きのファイルです。パスワードなしの xlsx または CSV で保存してください。
file-error-not-text = このファイルは、UTF-8、UTF-16、Windows-1252のテキストではありません。UTF-8のCSVで保存してください。
file-error-pasted-and-uploaded = リストの貼り付けとファイルの選択は、どちらか一方にしてください。
file-error-export-empty = ファイルが空です。何もインポートされていません。
file-error-export-in-utf16 = ファイルがUTF-16で保存し直されています。元のUTF-8のままにしてください。何もインポートされていません。
file-error-export-compressed = ファイルが圧縮されています。先に展開してください。何もインポートされていません。
file-error-not-an-export = openid-hubのエクスポートファイルではありません。何もインポートされていません。
file-error-export-from-newer-version = 新しいバージョンのopenid-hubのファイルです。そのバージョンでインポートしてください。何もインポートされていません。
file-error-export-cut-off = ファイルが{ $line }行目のあとで切れています。何もインポートされていません。
file-error-export-checksum = ファイルが壊れています（チェックサムの不一致）。何もインポートされていません。
file-error-export-unreadable = ファイルを読み取れません：{ $cause }。何もインポートされていません。
file-error-export-damaged = ファイルが{ $line }行目で壊れているか、切れています。何もインポートされていません。
file-error-no-addresses = リストにメールアドレスがありません。

## Warnings and notes

warning-site-knows-another-persona = このサイトでは、すでに{ $others }を使っています。{ $handle }も同一人物だとわかる可能性があります。
warning-private-unless-unticked = このサイトは{ $handle }を専用OpenIDで識別しています。「専用OpenIDを使う」にチェックを入れないと、公開のOpenIDが渡ります。
warning-public-from-now-on = このサイトは{ $handle }を専用OpenIDで識別しています。許可すると、今回以降は公開のOpenIDが渡ります。
warning-group-in-use = グループ「{ $group }」は次のアプリで使われています：{ $apps }。削除すると、メンバーはそこでのアクセス権とロールを失い、同じ名前の新しいグループがそれらを引き継ぎます。
warning-several-cards = ファイルに複数のカードがあります。これは1枚目です。
warning-postal-address-left-out = ペルソナの住所は1つだけのため、この住所は省きました: { $address }
warning-fax-left-out = FAX番号 { $number } は省きました。
warning-doubtful-folds = vCardの次の行は、本文かどうか不明な空白で始まっています。空白を確認してください: { $lines }
warning-country-from-format = 国「{ $typed }」を認識できないため、住所の書式から { $code } としました。確認してください。
warning-broken-vcard-lines = vCardの次の行は読み取れないため、省きました: { $lines }
warning-vcard-charset-guessed = ファイルがUTF-8ではなく、対応する文字コードの指定もありません。Windows-1252として読み込んだので、文字化けがないか確認してください。
warning-value-left-out = 「{ $value }」は除外しました。{ $problem }
warning-photo-left-out = 写真は除外しました。{ $reason }
warning-row-without-address = アドレスのない行をスキップしました：{ $row }
warning-several-address-columns = この行は複数の列にアドレスがあります。すべて対象でよいか確認してください：{ $row }
warning-list-charset-guessed = ファイルがUTF-8ではないため、Windows-1252として読み込みました。アドレスに文字化けがないか確認してください。
warning-listed-twice = { $address }は重複しています。招待は1件だけです。
warning-not-an-address = メールアドレスではないため、スキップしました：{ $typed }
warning-doubtful-address = 意図したものか判断できないため、スキップしました。必要ならアドレスだけを1行に書いてください: { $typed }
warning-sheet-passed-over = アドレスのある最初の表示シートだけを読み取るため、このシートはスキップしました: { $name }
warning-cut-at-separator = 名前とアドレスとして読み取りました。1つのアドレスの入力ミスでないか確認してください: { $typed }
warning-more-passed-over = このほかにもスキップしたものがあります。
warning-similar-address = ここで { $handle } 用に作られるアドレスは、{ $other } のアドレスに似ています。送信すると、両方を見た人が二つを結び付けられます。
warning-pattern-unconfirmed = このアプリは確認済みのアドレスしか受け付けませんが、パターン { $pattern } は未確認です。{ $handle } 自身のアドレスを渡したくない場合は、先にパターンの確認を済ませてください。
warning-shared-value = { $handle }の{ $key ->
        [email] メールアドレス
        [fullname] 氏名
        [lastname] 姓と名
        [nickname] ニックネーム
        [phone] 電話番号
        [website] ウェブサイト
        [picture] 画像
       *[linked] 連携アカウント
    }は{ $other }と同じです。送ると、両方を見た人には同一人物だとわかります。
warning-same-value = { $other }と同じ{ $key ->
        [email] メールアドレス
        [fullname] 氏名
        [lastname] 姓と名
        [nickname] ニックネーム
        [phone] 電話番号
        [website] ウェブサイト
        [picture] 画像
       *[linked] 連携アカウント
    }です。両方を見た人には同一人物だとわかります。

## A member's activity. Where a line has no subject, the member did it.

event-recovery-address-set = { $address }を復旧用アドレスにしました。
event-address-confirmed = アドレス{ $address }を確認しました。
event-recovery-address-removed = 復旧用アドレスを削除しました。
event-address-withdrawn = { $address }の確認を取り消しました。
event-address-taken-over = アドレス{ $address }は別のアカウントで確認されたため、あなたのものとしては送られなくなりました。ご自分のアドレスなら、確認し直すか管理者にお問い合わせください。
event-address-vouched = 管理者が{ $address }をあなたのアドレスとして保証しました。
event-address-withdrawn-by-admin = 管理者が{ $address }の確認を取り消しました。
event-password-set = 新しいパスワードを設定しました。
event-password-removed = パスワードを削除しました。
event-passkey-added = パスキー「{ $name }」を追加しました。
event-passkey-renamed = パスキー「{ $old_name }」の名前を「{ $name }」に変更しました。
event-passkey-removed = パスキー「{ $name }」を削除しました。
event-totp-enabled = 認証アプリを設定しました。
event-totp-disabled = 認証アプリをオフにしました。
event-recovery-codes-renewed = 復旧コードを再発行しました。
event-recovery-code-used = 復旧コードを使いました。
event-session-ended = ほかのログインを終了しました。
event-other-sessions-ended = ほかのログインをすべて終了しました。
event-identity-linked = { $identity } を連携しました。
event-identity-unlinked = { $identity } の連携を解除しました。
event-group-left-with-identity = { $identity } の連携で参加していたグループ「{ $group }」から外れました。
event-persona-created = ペルソナ「{ $handle }」を作成しました。
event-persona-deleted = ペルソナ「{ $handle }」を削除しました。
event-address-pattern-changed = ペルソナ「{ $handle }」のメールアドレスのパターンを変更しました。
event-readmitted = 管理者が、アプリ「{ $app }」で使うペルソナの選び直しを許可しました。
event-suspended = 管理者があなたのアカウントを利用停止にしました。
event-restored = 管理者があなたのアカウントの利用停止を解除しました。
event-promoted = 管理者になりました。
event-demoted = 管理者ではなくなりました。
event-recovery-link-issued = 管理者があなたのアカウントの復旧リンクを作成しました。
event-recovery-link-used = 復旧リンクで新しいパスワードが設定されました。
event-second-factor-reset = 管理者があなたの認証アプリと復旧コードを削除しました。
event-signed-in-silently = 確認なしで、{ $site }に{ $handle }としてサインインしました。
event-details-read = { $site }に{ $handle }の現在の情報を渡しました。
event-update-sent = { $site }に{ $handle }の更新を送りました。
event-site-refused-silently = 確認なしで{ $site }を拒否しました。
event-sign-in-cancelled = { $site }へのサインインをキャンセルしました。
event-wrong-password = 誤ったパスワードが入力されました。
event-wrong-code = 最初の認証に成功したあと、誤ったコードが入力されました。
event-site-forgotten = { $site }の記録を削除しました。
event-logged-in-password = { $browser }（{ $address }）から、パスワードでログインしました。
event-logged-in-password-code = { $browser }（{ $address }）から、パスワードとコードでログインしました。
event-logged-in-passkey = { $browser }（{ $address }）から、パスキーでログインしました。
event-logged-in-linked = { $browser }（{ $address }）から、連携アカウントでログインしました。
event-logged-in-linked-code = { $browser }（{ $address }）から、連携アカウントとコードでログインしました。
event-logged-in-recovery = { $browser }（{ $address }）から、復旧リンクでログインしました。
event-logged-in-recovery-code = { $browser }（{ $address }）から、復旧リンクとコードでログインしました。
event-groups-changed = 管理者があなたのグループを{ $groups }に変更しました。
event-groups-cleared = 管理者があなたをすべてのグループから外しました。
event-signed-in = 「{ $choice }」を選んで{ $site }にサインインしました。
event-site-refused = 「{ $choice }」を選んで{ $site }を拒否しました。
event-trust-changed = { $site }を「{ $choice }」に変更しました。
event-choice-always = 常に許可
event-choice-once = 毎回確認
event-choice-never = ブロック
event-allowed = サイトはあなたを{ $handle }として識別し、{ $details }を受け取ります。
event-allowed-nothing = サイトはあなたを{ $handle }として識別し、情報は受け取りません。
event-allowed-private = サイトは{ $handle }を専用OpenIDで識別し、{ $details }を受け取ります。
event-allowed-private-nothing = サイトは{ $handle }を専用OpenIDで識別し、情報は受け取りません。
event-too-many-sign-ins = ほかにもサインインがありますが、多いため省略します。
event-too-many-refusals = ほかにも拒否がありますが、多いため省略します。
event-too-many-choices = ほかにも選択の変更がありますが、多いため省略します。
event-too-many-changes = ほかにもアカウントの変更がありますが、多いため省略します。
event-too-many-recoveries = ほかにもアカウントの復旧操作がありますが、多いため省略します。

## How and where a member logged in

method-password = パスワード
method-password-code = パスワードとコード
method-passkey = パスキー
method-linked = 連携アカウント
method-linked-code = 連携アカウントとコード
method-recovery = 復旧リンク
method-recovery-code = 復旧リンクとコード
browser-on-system = { $system }の{ $browser }
browser-unknown = ブラウザー
browser-at-address = { $browser }（{ $address }）
linked-account-at-issuer = { $issuer }の{ $subject }

## The admin's log. Where a line has no subject, an admin did it.

admin-event-member-suspended = { $member }を利用停止にしました。
admin-event-member-restored = { $member }の利用停止を解除しました。
admin-event-member-promoted = { $member }を管理者にしました。
admin-event-member-demoted = { $member }を管理者から外しました。
admin-event-member-deleted = { $member }を削除しました。
admin-event-recovery-link-issued = { $member }の復旧リンクを作成しました。
admin-event-second-factor-reset = { $member }の2要素認証を解除しました。
admin-event-address-vouched = { $member }のアドレス（{ $domain }）を保証しました。
admin-event-address-withdrawn = { $member }のアドレス（{ $domain }）の確認を取り消しました。
admin-event-handle-given = { $member }にペルソナ名「{ $handle }」を付与しました。
admin-event-member-readmitted = { $member }に、{ $app }で使うペルソナの選び直しを許可しました。
admin-event-member-joined = { $member }が参加しました。
admin-event-member-joined-by-invite = { $member }が招待で参加しました。
admin-event-member-left = { $member }が自分のアカウントを削除しました。
admin-event-member-noted = { $member }のメモを変更しました。
admin-event-group-renamed = グループ「{ $group }」の名前を「{ $name }」に変更しました。
admin-event-invite-renewed = 招待のリンクを再発行しました。
admin-event-invite-revoked = 招待を取り消しました。
admin-event-group-created = グループ「{ $group }」を作成しました。
admin-event-group-deleted = グループ「{ $group }」を削除しました。
admin-event-app-registered = アプリ「{ $app }」を登録しました。
admin-event-app-secret-replaced = アプリ「{ $app }」のシークレットを再発行しました。
admin-event-app-removed = アプリ「{ $app }」を削除しました。
admin-event-site-blocked = サイト「{ $host }」をブロックしました。
admin-event-site-unblocked = サイト「{ $host }」のブロックを解除しました。
admin-event-handle-reserved = ペルソナ名「{ $handle }」を予約しました。
admin-event-handle-released = ペルソナ名「{ $handle }」の予約を解除しました。
admin-event-partner-removed = パートナー「{ $host }」を削除しました。
admin-event-limited-to-partners = 外部ログインをパートナーに限定しました。
admin-event-opened-to-all-providers = すべてのプロバイダーからの外部ログインを許可しました。
admin-event-issuer-removed = 発行者「{ $name }」を削除しました。
admin-event-branding-changed = ハブの名前、ロゴ、またはあいさつ文を変更しました。
admin-event-playground-opened = プレイグラウンドをゲストに公開しました。
admin-event-playground-closed = プレイグラウンドのゲストへの公開を停止しました。
admin-event-keys-rotated = 署名鍵をローテーションしました。
admin-event-keys-revoked = 署名鍵を交換し、古い鍵を失効させました。
admin-event-sealing-key-changed = 保存されたシークレットを新しい鍵で暗号化しました。
admin-event-url-changed = ハブを { $old } から { $new } に移転しました。
admin-event-account-created = アカウント「{ $member }」を作成しました。
admin-event-admin-created = アカウント「{ $member }」を管理者として作成しました。
admin-event-invite-created = { $count }人用の招待を作成しました。
admin-event-list-invited = リストから{ $count }件のアドレスを招待しました。
admin-event-invite-groups = 新しいメンバーは{ $groups }に参加します。
admin-event-invite-vouched = アドレス（{ $domain }）を保証しました。
admin-event-list-vouched = 各アドレスを保証しました。
admin-event-groups-changed = { $member }のグループを{ $groups }に変更しました。
admin-event-groups-cleared = { $member }をすべてのグループから外しました。
admin-event-app-changed = アプリ「{ $app }」を変更しました。
admin-event-app-renamed = アプリ「{ $app }」を変更し、名前を「{ $name }」にしました。
admin-event-partner-listed = パートナー「{ $host }」を登録しました。
admin-event-partner-listed-with-group = パートナー「{ $host }」を登録しました。その利用者は{ $group }に参加します。
admin-event-issuer-listed = 発行者 { $url } を「{ $name }」として登録しました。
admin-event-partner-issuer-listed = 発行者 { $url } をパートナー「{ $name }」として登録しました。

## Why an app was refused, on its admin's page: what happened, and what the admin can do. Words in `backticks` are commands.

cause-client-id = リクエストのクライアントIDが登録されていません。
cause-client-id-mend = クライアントIDをアプリに貼り付け直してください。大文字と小文字は区別されます。
cause-redirect-uri = アプリが、未登録のリダイレクトURIを送りました。
cause-redirect-uri-mend = アプリ自身のアドレスなら、リダイレクトURIに追加してください。違う場合は、アプリの公開URLの設定を直してください。末尾のスラッシュまで完全に一致する必要があります。
cause-scope = アプリが、ハブで受け付けられないスコープを要求しました。
cause-scope-mend = アプリのスコープを、空白区切りで openid profile email に設定してください。
cause-request = アプリのリクエストに問題がありました。
cause-request-mend = 認可コードフローを使うようアプリを設定してください。対応していれば、S256のPKCEも使ってください。
cause-secret = アプリが送ったシークレットが違うか、送られていません。
cause-secret-mend = シークレットをアプリに貼り付け直すか、再発行してください。シークレットを安全に保持できないアプリは、パブリックとして登録する必要があります。
cause-code = アプリのコードが拒否されました。
cause-code-mend = コードは、開始時と同じリダイレクトURIとPKCEの検証値で、1分以内に1回だけ交換する必要があります。アプリの公開URLとCookieを確認してください。
cause-unredeemed = メンバーはアプリに戻りましたが、アプリがコードを交換しませんでした。
cause-unredeemed-mend = シークレットの誤りやコードの拒否でもこうなるため、先にそちらを直してください。それ以外の場合は、アプリのサーバーがハブに接続でき、証明書を信頼しているか確認してください。原因はアプリのログでわかるはずです。
cause-refresh = アプリのリフレッシュトークンが拒否されました。
cause-refresh-mend = メンバーが許可を取り消したあとなら正常です。続く場合は、新しいリフレッシュトークンをアプリが毎回保存しているか確認してください。
cause-group = アプリのどの対象グループにも入っていないメンバーを拒否しました。
cause-group-mend = 利用させる場合は、いずれかのグループに追加してください。
cause-second-factor = 1要素だけのログインを拒否しました。
cause-second-factor-mend = メンバーが「アカウント」でパスキーか認証アプリを追加し、それでログインする必要があります。
cause-persona = メンバーが、このアプリに固定されたペルソナを使えませんでした。
cause-persona-mend = 本人が削除した場合は、アプリのページか `client readmit` で選び直しを許可してください。
cause-address = メンバーに、渡せる確認済みアドレスがありませんでした。
cause-address-mend = メンバーのページか `user vouch` でアドレスを保証してください。メールが使えるハブなら、本人が確認することもできます。
cause-need = メンバーが、アプリに必須の情報を渡していませんでした。
cause-need-mend = 次回のサインイン時に、本人に入力を求めます。
cause-blocked = アプリのホストが、ブロック中のサイトに含まれています。
cause-blocked-mend = ホストのブロックを解除してください。
cause-logout-uri = ログアウト後の戻り先として、アプリが未登録のURIを指定しました。
cause-logout-uri-mend = メンバーはログアウトでき、ハブにとどまりました。アプリに戻すには、そのURIをログアウトURIに追加してください。
cause-logout-token = アプリがログアウトトークンを受け付けませんでした。
cause-logout-token-mend = ステータスが400以外なら、ハブは約17時間再試行します。バックチャネルログアウトURIと、アプリでバックチャネルログアウトがオンになっているかを確認してください。
cause-device = アプリが、登録されていないデバイスフローを使おうとしました。
cause-device-mend = 使わせる場合は、アプリの設定か `client edit --device` で有効にしてください。
cause-gate-origin = プロキシが、ゲートとは別のアドレスについて問い合わせました。
cause-gate-origin-mend = アプリのアドレスであれば、ゲートに設定してください。ハブ自身のアドレスであれば、途中の別のプロキシがヘッダーを書き換えています。`client config --hub` でハブの直接のアドレスを指定してください。
cause-gate-headers = 名前、アドレス、グループがヘッダーに収まらないため、メンバーを拒否しました。
cause-gate-headers-mend = 必要なグループについてロールを設定してください。すべてのグループの代わりに、そのロールが送られます。
cause-label-sent = 送られた値
cause-label-fault = 問題点
cause-label-groups = グループ
cause-label-needed = 必須の情報

## Refusals that can come of any request

hub-error-wrong-login = ユーザー名またはパスワードが違います。
hub-error-throttled = 試行回数が多すぎます。{ $minutes }分後にもう一度お試しください。
hub-error-not-recent = この操作には10分以内のログインが必要です。もう一度ログインしてください。
hub-error-busy = ハブが混み合っています。少し待ってからお試しください。
form-error-not-utf8 = フォームがUTF-8ではありません。
form-error-nul = フォームにNUL文字が含まれています。
form-error-too-many-fields = フォームの項目が{ $max }個を超えています。
two-sentences = { $first }{ $second }

## Why a site is not answered

site-rejection-return-url = サイト { $realm } が公開しているサインインの戻り先に、{ $return_to } は含まれていません。誰かがサイトになりすましている可能性があります。
site-rejection-delegation = サイトはあなたを { $claimed_id } として問い合わせました。そこには、プロバイダー { $endpoint } と識別子 { $identity } が指定されている必要があります。
site-rejection-names-other = しかし、指定されているのはプロバイダー { $endpoint } と識別子 { $identity } です。
site-rejection-is-provider = しかし、これは個人ではなくプロバイダーのアドレスです。
site-rejection-unchecked = しかし、それを確認できません。{ $problem }

## Why a passkey was refused. Each stands in brackets in reason-passkey-refused.

passkey-cause-other-account = 別のアカウント用に作成されています
passkey-cause-not-for-login = チャレンジがログイン用ではありません
passkey-cause-other-purpose = チャレンジの用途が異なります
passkey-cause-over = チャレンジが期限切れか、応答済みです
passkey-cause-unreadable = 応答を読み取れません
passkey-name-of-first = 最初のパスキー

## Mail. Each message is a subject or a paragraph. A link follows the one that ends in a colon.

mail-confirm-subject = メールアドレスの確認
mail-confirm-asked = このアドレスを確認する依頼がありました。心当たりがない場合は、何もしないでください。
mail-confirm-link = ご本人の場合は、アカウントにログインした状態で、1日以内に次のリンクを開いてください：
mail-reset-subject = パスワードの再設定
mail-reset-asked = あなたのアカウント「{ $name }」のパスワードを再設定する依頼がありました。心当たりがない場合は、何もしないでください。
mail-reset-link = 新しいパスワードを設定するには、1時間以内に次のリンクを開いてください：
mail-reset-no-password = このアカウントにはパスワードがなく、メールから設定することはできません。パスキーか連携アカウントでログインしてください。どちらも使えない場合は、管理者に復旧リンクを依頼してください。
mail-notice-subject = ログイン方法の変更のお知らせ
mail-notice-recorded = { $time }に、あなたのアカウント「{ $name }」で次の操作が記録されました：
mail-notice-advice = 心当たりがない場合は、{ $page } でログイン方法を確認し、管理者に連絡してください。
mail-digest-subject = ログイン方法のその他の変更のお知らせ
mail-digest-intro = あなたのアカウントに多数の変更がありました。以下はその一部で、すべての変更は { $page } で確認できます。心当たりがない場合は、管理者に連絡してください。
mail-admin-contact = 管理者の連絡先：{ $contact }
mail-invite-subject = 招待のお知らせ
mail-invite-by = { $inviter }さんから、{ $hub }のアカウント作成の招待が届いています。
mail-invite-by-nobody = { $hub }のアカウント作成の招待が届いています。
mail-invite-for-app = このアカウントで{ $app }にサインインできます。
mail-invite-for-sites = このアカウントで、ハブのアプリやほかのサイトにサインインできます。
mail-invite-link = リンクは1回だけ使え、有効期間は{ $days }日です。次のリンクを開いて参加してください：
mail-latest-failure = 最後に失敗したのは、{ $domain }のアドレス宛てです：{ $cause }

## What a change to an app did, which the admin may not have meant

app-change-for-everyone = { $app }：{ $groups }のメンバー限定でしたが、全員が対象になりました。
app-change-confirmed-only = { $app }：確認済みのアドレスだけが渡るようになりました。
app-change-need-dropped = { $app }：{ $need }は必須ではなくなりました。
app-change-role-dropped = { $app }：ロール { $role } は送られなくなりました。
app-change-uri-dropped = { $app }：{ $uri } の登録が解除されました。

## Setting up an app. $program is the name of its software. Words in `backticks` are commands.

app-setup-no-mail = このアプリには確認済みのアドレスだけが渡りますが、このハブではメールを使えません。招待、メンバーのページ、または `user vouch` で、各メンバーとご自分のアドレスを保証してください。
app-setup-other-redirect = { $program }の戻り先 { $uri } は、このアプリのリダイレクトURIに含まれていません。
app-setup-roles-later = アプリにロールを追加すると手順が変わるため、設定し直してください。
app-setup-matches-address = { $program }はメールアドレスでアカウントを照合するため、そのアドレスが送られた人がアカウントを使えます。確認済みのアドレスだけを送り、保証は確実な場合のみ行ってください。
app-setup-matches-name = { $program }はユーザー名でアカウントを照合するため、ペルソナ名を取得した人が同じ名前のアカウントを使えます。既存のアカウントの名前は、すべて `handle reserve` で予約してください。
app-setup-reads-no-roles = この手順では、{ $program }はロールを読み取りません。
app-setup-role-other-claim = この手順では{ $program }がクレーム { $claim } しか読み取らないため、ロール { $role } は効果がありません。
app-setup-role-other-value = この手順で使える値は { $values } だけのため、ロール { $role } は効果がありません。
app-setup-single-role = { $program }はリストではなくロールを1つだけ読み取るため、{ $claim } を単一値のクレームにしてください。
app-setup-label-client-id = クライアントID
app-setup-label-client-secret = クライアントシークレット
app-setup-label-issuer = 発行者（Issuer）
app-setup-label-scopes = スコープ
app-setup-label-discovery = ディスカバリーURL
app-setup-label-authorization = 認可エンドポイント
app-setup-label-token = トークンエンドポイント
app-setup-label-userinfo = Userinfoエンドポイント
app-setup-label-keys = 鍵（JWKS）
app-setup-label-logout = ログアウトエンドポイント
app-setup-label-revocation = 失効（Revocation）エンドポイント
app-setup-label-introspection = イントロスペクションエンドポイント
app-setup-label-device = デバイスエンドポイント
gate-place-nginx = これらのブロックを、アプリの `server` ブロック内の `location` ブロックと置き換えてください。ほかの `location` は保護されません。
gate-place-caddy = このサイトブロックを、Caddyfileにあるアプリのブロックと置き換えてください。
gate-place-traefik = Traefikのファイルプロバイダー用の .yml ファイルとして保存し、このホストのほかのルーターは削除してください。httpsでは、各 `tls` に `certResolver` を指定します。
gate-note-upstream = アプリは { $upstream } にあるものとしています。違う場合は変更してください。アプリは受け取ったヘッダーを信用するため、プロキシ以外からは接続できないようにしてください。
gate-note-hub = ハブには { $hub } で接続します。別のマシンやコンテナーからは、ほかのプロキシを経由しないアドレスを `client config --hub URL` で指定してください。

## What the check of a member's own web page found. $version is 2.0 or 1.1, and a tag is the name of an HTML link.

finding-is-provider = これは個人のページではなく、プロバイダーのアドレスです。タグのあるページを入力してください。
finding-no-provider = OpenID { $version }：プロバイダーが指定されていません。{ $provider_tag } と { $identity_tag } のタグを追加してください。
finding-right = OpenID { $version }：ページはこのハブとこのペルソナを指定しています。
finding-other-provider = OpenID { $version }：プロバイダーが { $given } になっています。{ $provider_tag } を { $endpoint } に変更してください。
finding-other-identifier = OpenID { $version }：識別子が { $given } になっています。{ $identity_tag } を { $identity } に設定してください。
finding-no-identifier = OpenID { $version }：識別子がありません。{ $identity_tag } を { $identity } に設定してください。
finding-known-as = サイトはあなたを { $claimed_id } として識別します
finding-xrds = ページにXRDS文書があり、サイトはタグの代わりにそれを読みます。修正するか削除してください。
finding-indieauth-right = IndieAuth：ページはこのハブとこのペルソナを指定しています。
finding-indieauth-missing = IndieAuth：{ $tag } のタグがありません。アドレスを { $wanted } にして追加してください。
finding-indieauth-other = IndieAuth：{ $tag } のタグは { $given } を指しています。{ $wanted } に変更してください。

## Why a login with an OpenID from elsewhere failed

outside-empty = 識別子が空です。https://you.example/ のようなURLを入力してください。
outside-is-email = メールアドレスのようです。OpenIDは https://you.example/ のようなURLです。
outside-not-fetched = { $url } を取得できませんでした：{ $cause }。
outside-not-allowed = { $url } を取得できませんでした：{ $cause }（HUB_FETCH_ALLOW）。
outside-page-status = { $url } がHTTPステータス{ $status }を返しました。
outside-link-in-body = { $url } の OpenID リンクは本文内にあるため無効です。{ $end } で head が終わっています。それより前の head 内に移してください。
outside-stray-text = テキスト「{ $text }」
outside-invisible = 見えない文字 { $code }
outside-local-id-in-body = { $url } の { $rel } リンクは本文内にあるため無効です。{ $end } で head が終わっています。それより前の head 内に移してください。
outside-no-provider = { $url } にOpenIDプロバイダーが見つかりません。そのページのheadに <link rel="openid2.provider"> を追加するか、プロバイダーのアドレスを入力してください。
outside-unreachable = プロバイダー { $endpoint } に接続できませんでした：{ $cause }。
outside-provider-status = プロバイダー { $endpoint } がHTTPステータス{ $status }を返しました。停止中か、このサイトをブロックしている可能性があります。
outside-garbled = プロバイダー { $endpoint } の応答は、OpenIDのものではありません。
outside-cancelled = プロバイダーでサインインがキャンセルされました。
outside-error-reply = プロバイダーがエラーを返しました：{ $error }。
outside-other-login = この応答は、このブラウザーで始めたログインのものではありません。
outside-expired = ログインを始めてから時間がたちすぎています。
outside-not-confirmed = プロバイダーが認証結果を認めませんでした。改ざんされたか、期限切れか、すでに使われています。
outside-spent = このログインはすでに完了しています。
outside-limiting = ハブからの問い合わせが制限されている可能性があります。数分後にもう一度お試しください。
outside-down = 停止中のようです。数分後にもう一度お試しください。
fetch-cause-forbidden = アドレス { $address } は公開アドレスではなく、許可もされていません
fetch-cause-timeout = 時間内に応答がありませんでした

## Why a login at an OpenID Connect provider failed. $reason is in the provider's own words.

issuer-answer-of-another = 問い合わせ先とは別のプロバイダーからの応答です。
issuer-answer-faulty = 応答に問題があります：{ $reason }。
issuer-no-code = プロバイダーは、コードも理由も返しませんでした。
issuer-cancelled = プロバイダーでサインインがキャンセルされたか、理由なく拒否されました。
issuer-refused = プロバイダーがサインインを拒否しました（{ $reason }）。
issuer-mend-denied = ご自分でキャンセルしていない場合は、このハブを使えるようプロバイダーの管理者に依頼してください。
issuer-mend-scope = 要求するスコープは、このハブの管理者が設定できます。
issuer-mend-later = 数分後にもう一度お試しください。
issuer-mend-log-in = プロバイダーにログインしてから、もう一度お試しください。
issuer-mend-registration = このハブの管理者が、プロバイダーでの登録内容を確認する必要があるかもしれません。
issuer-code-refused = プロバイダーがコードを拒否しました（{ $reason }）。やり直してください。続く場合は、プロバイダーに登録したリダイレクトURIを管理者が確認する必要があります。
issuer-client-refused = プロバイダーがコードを拒否しました（{ $reason }）。クライアントID、シークレット、その送信方法を、管理者が確認する必要があるかもしれません。
issuer-reason-then = { $first }、続いて{ $second }
issuer-reason-status = HTTPステータス{ $status }
issuer-no-id-token = プロバイダーがIDトークンを返しませんでした。このクライアントにスコープ openid を許可する必要があります。
issuer-details-unsigned = プロバイダーが返した情報の署名が正しくありません。
issuer-details-of-another = プロバイダーが、IDトークンとは別のサブジェクトの情報を返しました。
issuer-endpoint-not-https = プロバイダーの { $name } がhttpsではありません。
issuer-no-key = プロバイダーが署名鍵を公開していません。プロバイダー側のクライアント設定で鍵を選んでください。
issuer-no-key-or-secret = プロバイダーが署名鍵を公開していません。プロバイダー側のクライアント設定で鍵を選ぶか、ハブにクライアントシークレットを設定してください。
issuer-failed-discovery = プロバイダーのディスカバリーに失敗しました：{ $cause }
issuer-failed-keys = プロバイダーから署名鍵を取得できませんでした：{ $cause }
issuer-failed-tokens = プロバイダーからトークンを取得できませんでした：{ $cause }
issuer-failed-details = プロバイダーから情報を取得できませんでした：{ $cause }
issuer-cause-bad-url = URLを読み取れません（{ $reason }）。
issuer-cause-not-https = { $url } はhttpsではありません。
issuer-cause-not-fetched = { $url } でエラーが発生しました（{ $cause }）。
issuer-cause-not-json = { $url } の応答がJSONオブジェクトではありません。
issuer-cause-status = { $url } がHTTPステータス{ $status }を返しました。
issuer-cause-status-and-reason = { $url } がHTTPステータス{ $status }を返しました（{ $reason }）。
issuer-cause-lacks = { $url } には、使える { $name } がありません。
issuer-cause-other-name = プロバイダーは { $stated } と名乗っています。それが目的のプロバイダーなら、そのURLで発行者を追加してください。
issuer-cause-any-tenant = プロバイダーは { $stated } と名乗っています。これはMicrosoft Entraの全テナントを表しますが、ハブには特定の1つが必要です。{ $placeholder } をディレクトリ（テナント）IDに置き換えたURLで、発行者を追加してください。
issuer-mend-allow = 管理者が許可できます（HUB_FETCH_ALLOW）。
issuer-mend-down = 停止中の可能性があります。
issuer-mend-redirect = ハブはここではリダイレクトに従わないため、管理者が発行者のURLを確認する必要があります。
issuer-mend-url = 管理者が発行者のURLを確認する必要があります。
issuer-mend-limiting = 停止中か、ハブからのアクセスを制限している可能性があります。数分後にもう一度お試しください。
issuer-token-unsound = プロバイダーが返したIDトークンに問題があります：{ $cause }
id-token-not-jwt = 署名付きのJWTではありません。プロバイダーがIDトークンを暗号化している場合は、オフにしてください。
id-token-needs-secret = クライアントシークレットで署名されていますが、ハブにシークレットがありません。プロバイダーで署名鍵を選ぶか、ハブにシークレットを設定してください。
id-token-signature = 署名が正しくありません。
id-token-other-kind = ヘッダーが別の種類のトークンを示しています（typ、cty、crit のいずれか）。
id-token-unsigned = 署名されていません。
id-token-algorithm = アルゴリズム { $algorithm } は、プロバイダーとハブの両方が対応しているものではありません。
id-token-unknown-key = 署名に使われた鍵を、プロバイダーが公開していません。
id-token-unnamed-key = プロバイダーのどの鍵で署名されたかが示されていません。
id-token-other-issuer = 発行者が { $issuer } ではなく { $stated } です。
id-token-no-issuer = 発行者が示されていません。{ $issuer } である必要があります。
id-token-nonce = このサインインのnonceがありません。
id-token-no-times = 発行日時と有効期限が示されていません。
id-token-future = 発行日時が未来です。ハブかプロバイダーの時刻がずれています。
id-token-expired = 有効期限を5分以上過ぎています。ハブかプロバイダーの時刻がずれています。
id-token-subject = サブジェクトが1～255バイトの1行ではありません。
id-token-audience = ハブのクライアントID宛てに発行されていません（aud、azp）。

## How to mend the certificate of another server

certificate-is-authority = 証明書が認証局用になっており、サーバー自身の証明書には使えません。`openssl req -x509` に `-addext basicConstraints=CA:FALSE` を付けて作り直してください。
certificate-unknown-issuer = このマシンが信頼する認証局の証明書ではありません。その認証局（自己署名なら証明書自体）を、システムの証明書ストアか SSL_CERT_FILE のファイルに追加してください。
certificate-other-name = 別の名前用の証明書です。subjectAltName に記載されたホスト名を使ってください。
certificate-expired = 証明書の有効期限が切れています。更新するか、このマシンの時刻を確認してください。
certificate-not-yet-valid = 証明書がまだ有効ではありません。このマシンの時刻を確認してください。

## Navigation

nav-main = メイン
nav-apps = アプリ
nav-personas = ペルソナ
nav-playground = プレイグラウンド
nav-admin = 管理
nav-menu = メニュー
nav-skip = 本文へ移動
nav-contact = 管理者の連絡先：{ $contact }

## Requests that fail

failure-title-not-found = 見つかりません
failure-title-forbidden = 許可されていません
failure-title-throttled = 試行回数が多すぎます
failure-title-server = ハブで問題が発生しました
failure-title-unusable = このリクエストは処理できません
failure-title-sign-in-over = このサインインは終了しています
failure-go-home = ハブのトップページへ
failure-no-page = このアドレスにページはありません。
failure-disk-full = ハブのディスクがいっぱいのため、何も変更されていません。管理者に知らせてください。
failure-internal = 処理を完了できませんでした。もう一度試し、解決しない場合は管理者に知らせてください。
failure-damaged-link = このリンクは壊れています。過不足なくコピーされているか確認してください。
failure-form-size = フォームが{ $kib } KiBを超えているか、途中で切れています。
failure-text-size = フォームのテキストが{ $kib } KiBを超えています。何も変更されていません。
failure-header-size = リクエストのヘッダーが{ $kib } KiBを超えています。
failure-file-size = ファイルが20 MiBを超えています。何も変更されていません。
failure-log-in-first = 先にログインしてください。
failure-no-file = フォームにファイルがありません。
failure-many-fields = フォームの項目が多すぎます。
failure-nul = フォームにNUL文字が含まれています。
failure-not-utf8 = フォームの文字コードがUTF-8ではありません。
failure-upload-cut = アップロードが中断されました。何も変更されていません。
failure-request-cut = リクエストが中断されました。
failure-slow = リクエストが{ $seconds }秒以内に完了しませんでした。
failure-method = このアドレスでは、その種類のリクエストは受け付けていません。
failure-admins-only = このページはハブの管理者専用です。
failure-unknown-action = フォームの操作が不明か、項目が足りません。
failure-cross-site = このフォームはハブのページ以外から送信されたため、何も変更されていません。{ $url } でハブを開き、もう一度お試しください。
failure-decision = always、once、never、cancelのいずれかを指定してください。
failure-choice = always、once、neverのいずれかを選んでください。
failure-needs-post = このOpenIDリクエストはPOSTで送信する必要があります。
failure-site-request = サイトのOpenIDリクエストに誤りがあります：{ $fault }。サイトには何も送信していません。
failure-app-request = アプリのリクエストに誤りがあります：{ $fault }。アプリには何も送信していません。
failure-app-logout = アプリのリクエストに誤りがあります：{ $fault }。ここでのログアウトは可能です。
failure-app-redirect = アプリのリクエストに誤りがあります：redirect_uri（{ $uri }）がこのアプリに登録されていません。アプリには何も送信していません。管理者がアプリのページで修正できます。
failure-app-changed = このサインインはもう続けられません。アプリに戻ってやり直してください。
failure-indieauth-request = サイトのIndieAuthリクエストに誤りがあります：{ $fault }。サイトには何も送られていません。

## The pages of the protocol endpoints

endpoint-title = OpenIDエンドポイント
endpoint-heading = ここはOpenIDサーバーのエンドポイントです
endpoint-about = サイトはここにサインインのリクエストを送ります。OpenIDについて詳しくは { $link } をご覧ください。
logout-question = ログアウトしますか？
logout-app-asks = { $app }が、ここでもログアウトするよう求めています。
logout-about = ハブと、ハブから通知できるアプリからログアウトします。ほかのサイトではログインしたままです。
logout-stay = ログインしたままにする
forward-title = 移動中
forward-heading = { $site }に移動します
forward-continue = 続ける

## The front page

front-title = ようこそ
front-heading = ログインは1つ、ペルソナはいくつも
front-lead = コミュニティのアプリを1つのログインで。各アプリに伝わるのは、許可した情報だけです。
front-sign-up = アカウントを作成
front-apps = すべてのアプリに1つのログイン
front-apps-about = パスキーかパスワードで一度ログインすれば、どのアプリも開けます。
front-personas = ペルソナを使い分ける
front-personas-about = それぞれが別の名前と情報を持ちます。ペルソナ同士のつながりは公開されません。
front-consent = サイトごとに渡す情報を決める
front-consent-about = どの情報も送る前に確認でき、選択はいつでも変えられます。
front-playground = サインインの仕組みを見る
front-playground-about = プレイグラウンドでは、実際のサインインのメッセージを1つずつ見られます。アカウントは不要です。
front-playground-open = プレイグラウンドを開く
front-address = サイトでOpenIDを求められたら、このアドレスを入力してください
front-copy-address = アドレスをコピー

## A member's home

home-title = あなたのアプリ
home-lead = アプリを開き、このアカウントでサインインしてください。
home-no-apps = アプリはまだありません
home-no-apps-about = あなたが使えるアプリを管理者が追加すると、ここに表示されます。
home-add-app = アプリを追加
home-openid = OpenIDに対応したサイトにもサインインできます。サイトで { $address } を入力してください。
home-known-as = { $persona }として利用中
home-known-privately-as = { $persona } を専用の名前で認識しています
home-unused = 最初に確認します
home-blocked = あなたがブロック中
home-unblock = ブロック解除
done-unblocked = アプリのブロックを解除しました。次回のサインイン時に確認します。
home-map = ペルソナと利用サイト
home-account = あなたのアカウント：{ $name }
home-no-persona = ペルソナなし
home-more-sites = ほか{ $count }件のサイト

## The consent page

consent-title = { $site }にサインイン
consent-sign-in-to = サインイン先
consent-share-with = 情報の共有先
consent-returns-to = 戻り先：{ $host }
consent-verified = 検証済みの戻り先
consent-unverified = 未検証のサイトです。サインイン後の戻り先を公開していません。このサイトから来た場合のみ続けてください。
consent-wildcard = この選択は、このドメイン配下のすべてのサイトに適用されます。
consent-unencrypted = このサイトはhttpsを使っていないため、渡す情報をネットワーク上の第三者に読まれるおそれがあります。
consent-asks-for = サイトは{ $identifier }としてのサインインを求めています
consent-known-user = 既知のユーザー
consent-policy = サイトによる情報の取り扱いの説明
consent-always = 常に許可
consent-once = 今回のみ許可
consent-never = 今後も許可しない
consent-logged-in = { $name }としてログイン中です。
consent-not-you = 別の方ですか？
consent-cancel-and-return = キャンセルしてサイトに戻る
consent-not-yours = サイトは{ $identifier }を求めていますが、アカウント{ $name }がこのサイトで使えるOpenIDではありません。
consent-other-account = 別のアカウントでログイン
consent-link-sent = { $address }にリンクを送りました。このブラウザーで開いてから、このページに戻ってアプリを許可してください。
warning-new-user = { $site }は{ $handle }を新しいユーザーとして扱います。これまでのデータは{ $others }のほうに残ります。それでも、同一人物だとサイトにわかる場合があります。
warning-other-user = { $site } では { $handle } と { $others } は別のユーザーです。それでも同一人物だとわかる場合があります。
stopped-title = サインインを中止しました
stopped-lead = ハブが次のサイトへのサインインを中止しました
stopped-nothing-sent = サイトには何も送信していません。
stopped-open-account = 「アカウント」を新しいタブで開く
stopped-added-factor = 追加しました
consent-calls-itself = { $name }と名乗っています。
consent-typed = サイトで{ $address }と入力しました。別の名義で続けると、両方があなたであることがサイトにわかります。
consent-device = { $code }と表示しているデバイスをサインインさせます。そのデバイスが目の前にある場合だけ続けてください。誰かから送られたコードなら、キャンセルしてください。
refused-title = サインインしていません
refused-lead = サインインしなかったアプリ
refused-about = キャンセルしたか、このアプリをブロックしているため、何も送られていません。ブロックはアプリのタイルで解除できます。
refused-again = もう一度試す
device-title = デバイスでサインイン
device-code = コード
device-code-hint = テレビやコマンドラインに表示されている8文字です。
device-allowed-lead = デバイスがサインインするアプリ
device-allowed = デバイスに戻ってください。数秒で先に進みます。このページは閉じてかまいません。

## Choosing a persona and its details

chooser-continue-as = このペルソナで続ける
chooser-sign-in-as = サインインするペルソナ
chooser-change = 変更
chooser-new-persona = 新しいペルソナ
chooser-known-privately = 専用OpenIDで利用中
chooser-private = 専用OpenIDを使う
chooser-private-about = このサイトだけのOpenIDなので、ほかのサイトのあなたと照合されません。サイトでは別のユーザーとして扱われます。
chooser-site-address = このサイト専用のメールアドレス
chooser-site-address-about = このサイトでは常に同じで、ほかのサイトには渡されません。
chooser-unconfirmed-pattern = ペルソナのページでパターンを確認できます。
chooser-gets = 渡す情報
chooser-asks-nothing = サイトは情報を求めていません。
chooser-gets-nothing = 何も渡しません。共有するには「変更」を押してください。
chooser-more-details = ほかに任意の情報が{ $count }件
chooser-required = 必須
chooser-needed = 必須
chooser-no-value = 未入力です。
chooser-add-value = 追加する
chooser-asks-groups = 所属の確認を求められているグループ：{ $groups }
chooser-note-random = （専用OpenIDではランダムな名前を渡します）
chooser-note-private = （専用OpenIDでは渡しません）
chooser-note-more = （追加で求められた場合のみ）
chooser-note-withheld = （これまで提供せず）
chooser-note-sreg = （Simple Registrationでは送れません）
chooser-offline = 利用していない間もアクセスを許可
chooser-offline-about = これをオフにするかアプリの記録を削除するまで、アプリは新たなサインインなしでこれらの情報を読み取れます。
chooser-offline-needed = 利用していない間もアクセスします
chooser-offline-needed-about = アプリの記録を削除するまで、アプリは新たなサインインなしでこれらの情報を読み取れます。
chooser-updates = このサイトに最新の情報を送る
chooser-updates-about = 「常に許可」を選ぶと、これらの情報が変わるたびに、ハブがバックグラウンドで代わりにサインインします。
chooser-role = アプリでのロール
chooser-set-by-admin = 管理者が設定
chooser-one-persona-first = このアプリで使えるペルソナは1人につき1つです。ペルソナも、専用OpenIDを使うかどうかも、あとから変更できません。
chooser-one-persona-private = このアプリで使えるペルソナは1人につき1つです。このペルソナは専用OpenIDで識別されています。
chooser-one-persona = このアプリで使えるペルソナは1人につき1つで、あなたはこのペルソナを使っています。
chooser-type = 送信する{ $detail }
chooser-type-about = アプリを許可すると、この情報がペルソナに追加されます。
chooser-confirmed = アカウントで確認済み：{ $addresses }
chooser-only-confirmed = このアプリでは確認済みのアドレスのみ使えます。
chooser-in-use = ここですでに使われているアドレスは、確認が済むまで送信されません。
chooser-confirm-by-mail = 自分宛てにリンクを送って開き、このページに戻ってください。
chooser-unconfirmed-by-admin = 管理者に確認してもらえます。
chooser-unconfirmed-by-mail = 「アカウント」で確認できます。
chooser-confirm-by-admin = 管理者にアドレスを保証してもらってから、このページを開き直してください。
chooser-send-link = 確認リンクを送信
chooser-vouch = あなたは管理者なので、{ $link }こともできます。
chooser-vouch-link = 自分で保証する
chooser-offers = サイトがペルソナへの保存を求めている情報
chooser-offers-about = チェックした情報だけが保存されます。その情報を受け取るほかのサイトにも、以後は新しい値が渡ります。
chooser-offer-refused = 保存できません。{ $reason }
chooser-offer-now = 現在：{ $value }
chooser-offer-now-public = 現在：{ $value }（公開）
chooser-offer-now-empty = 現在：未入力
chooser-offer-new = 変更後：{ $value }

## Who knows what

choice-always = 常に許可
choice-once = 毎回確認
choice-never = ブロック
choice-always-about = 新しい情報を求められない限り、確認なしでサインインします。
choice-once-about = サインインのたびに、渡す情報を表示します。
choice-never-about = 確認なしで拒否します。
sites-title = 共有した情報
sites-lead = どのサイトにどのペルソナでサインインし、何を渡したかの一覧です。
sites-none = サイトはまだありません
sites-none-about = アプリを開くか、OpenIDに対応したサイトで { $address } を入力すると、ここに表示されます。
sites-search-hint = サイト、ペルソナ、値
sites-persona = ペルソナ
sites-detail = 情報
sites-value = 値
sites-all = すべて
sites-custom-details = その他の情報
sites-more-filters = 絞り込みと並べ替え
sites-sort = 並べ替え
sites-by-use = 最終使用
sites-by-name = 名前
sites-count = { $count }件のサイト
sites-found = { $count ->
        [0] 該当するサイトはありません。文字数を減らすか、絞り込みを変えてください。
       *[other] { $total }件中{ $count }件のサイト
    }
sites-with-persona = { $count ->
        [0] { $persona }として利用したサイトはありません
       *[other] { $persona }として利用したサイトは{ $count }件です
    }
sites-with-detail = { $detail }：{ $count ->
        [0] 渡したサイトはありません
       *[other] { $count }件のサイトに渡しています
    }
sites-detail-of = { $persona } の{ $detail }
sites-with-value = { $count ->
        [0] 「{ $value }」を渡したサイトはありません
       *[other] 「{ $value }」を{ $count }件のサイトに渡しています
    }
sites-others = その他のサイト
sites-has-value = { $detail }：{ $value }
sites-no-details = 情報なし
sites-private = 専用
sites-outdated = その後変更あり
sites-forgotten = 記録削除済み
sites-other-access = { $personas }としてのアクセスも続いています。記録を削除すると終了します。
sites-now-always = { $site } を常に許可しました。新しい情報を求めるときだけ確認します。
sites-now-once = 今後、{ $site }へのサインインは毎回確認します。
sites-now-never = { $site }をブロックしました。すでに渡した情報はサイトに残ります。
sites-now-never-app = { $site } をブロックしました。管理者にもわかります。アクセスは終了したため、元に戻した後は再度サインインが必要です。
sites-undo = 元に戻す
sites-close = 閉じる
sites-failed = 処理できず、何も変更されていません。ログインが終了した可能性があります。ページを再読み込みしてください。
site-when = サインインを求められたとき
site-received = 渡した情報
site-received-about = このサイトで使ったペルソナごとに、最後に渡した値を表示します。
site-identifiers = サイトがこのペルソナの識別に使うID
site-persona-deleted = 削除済み
site-older-details = これより古い{ $count }件の情報は、データをダウンロードすると確認できます。
site-is-forgotten = このサイトの記録は削除済みです。すでに渡した情報はサイトに残ります。次回のサインイン時に改めて確認します。
site-forget-question = このサイトの記録を削除…
site-forget-about = このサイトに対する選択を消去し、アクセスを終了します。すでに渡した情報はサイトに残ります。元に戻せません。
site-forget = 記録を削除

import type { Translation } from '../messages.js'

export const japanese: Translation = {
  parse_error: 'リクエストを読み取れませんでした。',
  invalid_request: 'リクエストが正しくありません。',
  method_not_found: 'そのメソッドは存在しません。',
  invalid_arg_name: '不明な引数があります。',
  missing_arg: '必須の引数がありません。',
  invalid_arg: '引数が正しくありません。',
  unauthorized: '認証が必要です。',
  forbidden: 'この操作は許可されていません。',
  not_found: '見つかりませんでした。',
  method_not_allowed: 'このHTTPメソッドは許可されていません。',
  payload_too_large: 'リクエストが大きすぎます。',
  unsupported_media_type: 'このコンテンツ形式には対応していません。',
  timeout: '呼び出しがタイムアウトしました。',
  unavailable: 'サービスを利用できません。',
  cancelled: '呼び出しはキャンセルされました。',
  internal_error: '内部エラーが発生しました。',
  codec: '変換できませんでした: {reason}',
  safeInteger: 'JSONの数値で正確に表すには大きすぎます。BigIntStringコーデックを使い、文字列で送ってください',
  minByteLength: '{limit}バイト以上でなければなりません',
  maxByteLength: '{limit}バイト以下でなければなりません',
}

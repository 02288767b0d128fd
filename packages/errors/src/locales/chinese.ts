import type { Translation } from '../messages.js'

export const chinese: Translation = {
  parse_error: '无法读取请求。',
  invalid_request: '请求无效。',
  method_not_found: '该方法不存在。',
  invalid_arg_name: '存在未知参数。',
  missing_arg: '缺少必需的参数。',
  invalid_arg: '参数无效。',
  unauthorized: '需要身份验证。',
  forbidden: '不允许此操作。',
  not_found: '未找到任何内容。',
  method_not_allowed: '不允许使用此 HTTP 方法。',
  payload_too_large: '请求过大。',
  unsupported_media_type: '不支持此内容类型。',
  timeout: '调用超时。',
  unavailable: '服务不可用。',
  cancelled: '调用已取消。',
  internal_error: '发生内部错误。',
  codec: '无法转换：{reason}',
  safeInteger: '过大，无法用 JSON 数字精确表示；请使用 BigIntString 编解码器以文本形式发送',
  minByteLength: '不应少于 {limit} 个字节',
  maxByteLength: '不应多于 {limit} 个字节',
}

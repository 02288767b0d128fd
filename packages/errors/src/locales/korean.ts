import type { Translation } from '../messages.js'

export const korean: Translation = {
  parse_error: '요청을 읽을 수 없습니다.',
  invalid_request: '요청이 올바르지 않습니다.',
  method_not_found: '해당 메서드가 없습니다.',
  invalid_arg_name: '알 수 없는 인수가 있습니다.',
  missing_arg: '필수 인수가 누락되었습니다.',
  invalid_arg: '인수가 올바르지 않습니다.',
  unauthorized: '인증이 필요합니다.',
  forbidden: '권한이 없습니다.',
  not_found: '찾을 수 없습니다.',
  method_not_allowed: '허용되지 않는 HTTP 메서드입니다.',
  payload_too_large: '요청이 너무 큽니다.',
  unsupported_media_type: '지원하지 않는 콘텐츠 형식입니다.',
  timeout: '호출 시간이 초과되었습니다.',
  unavailable: '서비스를 사용할 수 없습니다.',
  cancelled: '호출이 취소되었습니다.',
  internal_error: '내부 오류가 발생했습니다.',
  codec: '변환할 수 없습니다: {reason}',
  safeInteger: 'JSON 숫자로 정확히 나타내기에는 너무 큽니다. BigIntString 코덱을 사용해 문자열로 보내십시오',
  minByteLength: '{limit}바이트 이상이어야 합니다',
  maxByteLength: '{limit}바이트 이하여야 합니다',
}

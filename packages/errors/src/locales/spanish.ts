import type { Translation } from '../messages.js'

export const spanish: Translation = {
  parse_error: 'No se ha podido leer la solicitud.',
  invalid_request: 'La solicitud no es válida.',
  method_not_found: 'Ese método no existe.',
  invalid_arg_name: 'Hay un argumento desconocido.',
  missing_arg: 'Falta un argumento obligatorio.',
  invalid_arg: 'Un argumento no es válido.',
  unauthorized: 'Se requiere autenticación.',
  forbidden: 'Esta acción no está permitida.',
  not_found: 'No se ha encontrado nada.',
  method_not_allowed: 'Este verbo HTTP no está permitido.',
  payload_too_large: 'La solicitud es demasiado grande.',
  unsupported_media_type: 'Este tipo de contenido no se admite.',
  timeout: 'La llamada ha tardado demasiado.',
  unavailable: 'El servicio no está disponible.',
  cancelled: 'La llamada se ha cancelado.',
  internal_error: 'Se ha producido un error interno.',
  codec: 'no se ha podido convertir: {reason}',
  safeInteger: 'es demasiado grande para un número JSON exacto; envíelo como texto, con el códec BigIntString',
  minByteLength: 'debe tener al menos {limit} byte(s)',
  maxByteLength: 'debe tener como máximo {limit} byte(s)',
}

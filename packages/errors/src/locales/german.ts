import type { Translation } from '../messages.js'

export const german: Translation = {
  parse_error: 'Die Anfrage konnte nicht gelesen werden.',
  invalid_request: 'Die Anfrage ist ungültig.',
  method_not_found: 'Diese Methode gibt es nicht.',
  invalid_arg_name: 'Ein Argument ist unbekannt.',
  missing_arg: 'Ein erforderliches Argument fehlt.',
  invalid_arg: 'Ein Argument ist ungültig.',
  unauthorized: 'Eine Anmeldung ist erforderlich.',
  forbidden: 'Das ist nicht erlaubt.',
  not_found: 'Es wurde nichts gefunden.',
  method_not_allowed: 'Dieses HTTP-Verb ist nicht erlaubt.',
  payload_too_large: 'Die Anfrage ist zu groß.',
  unsupported_media_type: 'Dieser Inhaltstyp wird nicht unterstützt.',
  timeout: 'Der Aufruf hat zu lange gedauert.',
  unavailable: 'Der Dienst ist nicht verfügbar.',
  cancelled: 'Der Aufruf wurde abgebrochen.',
  internal_error: 'Ein interner Fehler ist aufgetreten.',
  codec: 'konnte nicht umgewandelt werden: {reason}',
  safeInteger: 'ist zu groß für eine exakte JSON-Zahl; bitte als Text senden, mit dem Codec BigIntString',
  minByteLength: 'muss mindestens {limit} Byte lang sein',
  maxByteLength: 'darf höchstens {limit} Byte lang sein',
}

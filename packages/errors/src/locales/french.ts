import type { Translation } from '../messages.js'

export const french: Translation = {
  parse_error: 'La requête est illisible.',
  invalid_request: 'La requête n’est pas valide.',
  method_not_found: 'Cette méthode n’existe pas.',
  invalid_arg_name: 'Un argument est inconnu.',
  missing_arg: 'Il manque un argument obligatoire.',
  invalid_arg: 'Un argument n’est pas valide.',
  unauthorized: 'Une authentification est requise.',
  forbidden: 'Cette action n’est pas autorisée.',
  not_found: 'Rien n’a été trouvé.',
  method_not_allowed: 'Ce verbe HTTP n’est pas autorisé.',
  payload_too_large: 'La requête est trop volumineuse.',
  unsupported_media_type: 'Ce type de contenu n’est pas pris en charge.',
  timeout: 'L’appel a pris trop de temps.',
  unavailable: 'Le service est indisponible.',
  cancelled: 'L’appel a été annulé.',
  internal_error: 'Une erreur interne s’est produite.',
  codec: 'n’a pas pu être converti : {reason}',
  safeInteger: 'est trop grand pour un nombre JSON exact ; envoyez-le sous forme de texte, avec le codec BigIntString',
  minByteLength: 'doit contenir au moins {limit} octet(s)',
  maxByteLength: 'doit contenir au plus {limit} octet(s)',
}

export const inline = ['ajv-i18n']

// What the client needs, without the locales.
export const apart = { 'call-error': /src[\\/]call-error\.ts$/, 'define-error': /src[\\/]define-error\.ts$/ }

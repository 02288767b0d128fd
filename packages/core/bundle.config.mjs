// A front end may share the file that declares the errors.
export const apart = { 'define-error': /src[\\/]define-error\.ts$/ }

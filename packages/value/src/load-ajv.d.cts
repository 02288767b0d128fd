export function loadAjv(): typeof import('ajv').Ajv
export function loadAjv2019(): typeof import('ajv/dist/2019.js').Ajv2019
export function loadAjv2020(): typeof import('ajv/dist/2020.js').Ajv2020

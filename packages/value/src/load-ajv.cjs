// Good values of usual schemas never need Ajv, so its modules are not run until something does. Only CommonJS can do
// that without waiting. The build copies them in, each wrapped in a function.
exports.loadAjv = () => require('ajv').Ajv
exports.loadAjv2019 = () => require('ajv/dist/2019.js').Ajv2019
exports.loadAjv2020 = () => require('ajv/dist/2020.js').Ajv2020
